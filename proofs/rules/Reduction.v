(** The figures "Pure reduction", "Method look-up and matching" and "Monadic (one-step) reduction".
    In the Java: reduction.PureReduction, reduction.MethodLookup, reduction.Stepper. *)
From EOC Require Export Subtyping.

Definition unique {A} (found : list A) := match found with [a] => Some a | _ => None end.

(** A method, and the instance of the type that declares it. *)
Definition owned := (nty * member)%type.

Definition owned_at (by_name : string -> option owned) N : option owned :=
  option_map (fun '(owner, d) => (subst_nty (only (arguments_of N)) owner, d)) (by_name (name_of N)).

Definition in_declaration m c d by_name : option owned :=
  match find m (members d) with
  | Some (Abstract _) | None => unique (offered (owned_at by_name) (class_parents d))
  | Some own => Some (generic c (length (class_bounds d)), own)
  end.

Definition instance_of (found : owned) :=
  match found with
  | (owner, Defined d) => Defined (subst_def (only (arguments_of owner)) d)
  | (_, other) => other
  end.

Definition type_of v := match v with Obj Ns ds => object_type Ns ds | Var _ => Object end.

(** An evaluation context: the [do]s that wait, outermost first. *)
Definition context := list (string * exp).
Definition plug (K : context) e := fold_right (fun '(x, rest) first => Do x first rest) e K.

Section Program.
  Context {P : program}.

  Definition in_type m N := option_map instance_of (owned_at (inherit (in_declaration m) declarations) N).

  Definition in_parents m Ns := unique (offered (in_type m) Ns).

  Definition mbody v m : option member :=
    match v with
    | Var _ => None
    | Obj Ns ds => overriding (option_map Defined (find m ds)) (in_parents m Ns)
    end.

  Definition is_magic_call v m := exists M, mbody v m = Some (Magic M).

  Definition catches v m c := let 'Clause _ N m' _ _ _ _ := c in m' = m /\ descends subtype nothing (type_of v) N.

  Inductive cmatch v m : list clause -> option clause -> Prop :=
  | cmatch_none : cmatch v m [] None
  | cmatch_here c cs : catches v m c -> cmatch v m (c :: cs) (Some c)
  | cmatch_later c cs found : ~ catches v m c -> cmatch v m cs found -> cmatch v m (c :: cs) found.

  Inductive pure_step : exp -> exp -> Prop :=
  | invk v m Ts vs M self xs e :
      mbody v m = Some (Defined (Method M self xs e)) -> length Ts = arity M -> length vs = length xs ->
      pure_step (Invoke v m Ts vs) (instantiate Ts (self :: xs) (v :: vs) e)
  | try_ret v cs x e' :
      pure_step (Try (Return v) cs x e') (Do x (Return v) e')
  | try_do y e1 e2 cs x e' :
      pure_step (Try (Do y e1 e2) cs x e') (Try e1 cs y (Try e2 cs x e'))
  | catch_continue v m Ts vs cs x e' N self xs e :
      is_magic_call v m -> cmatch v m cs (Some (Clause Continue N m (length Ts) self xs e)) -> length vs = length xs ->
      pure_step (Try (Invoke v m Ts vs) cs x e') (Do x (instantiate Ts (self :: xs) (v :: vs) e) e')
  | catch_stop v m Ts vs cs x e' N self xs e :
      is_magic_call v m -> cmatch v m cs (Some (Clause Stop N m (length Ts) self xs e)) -> length vs = length xs ->
      pure_step (Try (Invoke v m Ts vs) cs x e') (instantiate Ts (self :: xs) (v :: vs) e)
  | fwd v m Ts vs cs x e' :
      is_magic_call v m -> cmatch v m cs None ->
      pure_step (Try (Invoke v m Ts vs) cs x e') (Do x (Invoke v m Ts vs) e')
  | try_ctx e1 e2 cs x e' :
      pure_step e1 e2 -> pure_step (Try e1 cs x e') (Try e2 cs x e').

  (** The monadic steps that raise nothing: (pure), (ret), and (do) around those. *)
  Inductive step : exp -> exp -> Prop :=
  | step_pure e e' : pure_step e e' -> step e e'
  | step_ret x v e : step (Do x (Return v) e) (instantiate [] [x] [v] e)
  | step_do x e1 e1' e2 : step e1 e1' -> step (Do x e1 e2) (Do x e1' e2).

  (** The paper's reduction in a monad, of which it uses the unit and the map. [run] interprets the magic calls. *)
  Section Monadic.
    Variable Mnd : Type -> Type.
    Variable unit : forall A, A -> Mnd A.
    Variable fmap : forall A B, (A -> B) -> Mnd A -> Mnd B.
    Variable run : val -> string -> list val -> option (Mnd val).

    Inductive monadic_step : exp -> Mnd exp -> Prop :=
    | monadic_pure e e' : pure_step e e' -> monadic_step e (unit _ e')
    | monadic_mgc v m Ts vs results :
        is_magic_call v m -> run v m vs = Some results -> monadic_step (Invoke v m Ts vs) (fmap _ _ Return results)
    | monadic_ret x v e : monadic_step (Do x (Return v) e) (unit _ (instantiate [] [x] [v] e))
    | monadic_do x e1 e2 next : monadic_step e1 next -> monadic_step (Do x e1 e2) (fmap _ _ (fun e => Do x e e2) next).
  End Monadic.
End Program.
