(** The figures "Typing rules for values and expressions" and "Typing rules for method and type declarations", and of
    "Well-formedness" what soundness needs. In the Java: checker.CoreChecker, checker.HandlerRules,
    rules.SignatureSums, rules.WellFormedness. *)
From EOC Require Export Filters.

Definition environment := list (string * ty).

(** Γ, under n type variables, with xs at the types Ts. *)
Definition bind n xs Ts (Γ : environment) := combine xs Ts ++ map (on_snd (subst_ty (shift n))) Γ.

Definition own_signatures d := map (on_snd declared_signature) (members d).

Section Program.
  Context {P : program}.

  (** (WF-ntype). *)
  Definition wf_ntype Φ N :=
    exists d, find (name_of N) declarations = Some d /\ length (arguments_of N) = length (class_bounds d) /\
      forall i, Φ ⊢ only (arguments_of N) i <: subst_ty (only (arguments_of N)) (only (class_bounds d) i).

  (** (WF-otype): both sums are defined. *)
  Record wf_otype Φ Ns Ms : Prop := {
    wf_parents : forall N, In N Ns -> wf_ntype Φ N;
    no_conflict : forall m M others M', offered (ntype_sig m) Ns = M :: others -> In M' others ->
      is_magic M = false /\ refines Φ (Some M) M' /\ refines Φ (Some M') M;
    abs_overrides_abs : forall m M M', find m Ms = Some M -> inherited m Ns = Some M' -> kind_of M = Abs ->
      kind_of M' = Abs;
    overrides : forall N m M', In N Ns -> ntype_sig m N = Some M' -> refines Φ (mtype (TObj Ns Ms) m) M' }.

  Section Rules.
    (** The repaired filter, but for the proof that the printed one is unsound. *)
    Variable filter : bounds -> list clause_filter -> eff -> eff -> Prop.

    Inductive val_type : bounds -> environment -> val -> ty -> Prop :=
    | t_var Φ Γ x T : find x Γ = Some T -> val_type Φ Γ (Var x) T
    | t_obj Φ Γ Ns ds :
        wf_otype Φ Ns (map (on_snd signature_of) ds) ->
        (forall m M, mtype (object_type Ns ds) m = Some M -> kind_of M <> Abs) ->
        (forall m d, find m ds = Some d -> method_ok Φ Γ (object_type Ns ds) d) ->
        val_type Φ Γ (Obj Ns ds) (object_type Ns ds)
    | t_val_sub Φ Γ v S T : val_type Φ Γ v S -> Φ ⊢ S <: T -> val_type Φ Γ v T

    with vals_type : bounds -> environment -> list val -> list ty -> Prop :=
    | t_no_vals Φ Γ : vals_type Φ Γ [] []
    | t_vals Φ Γ v vs T Ts : val_type Φ Γ v T -> vals_type Φ Γ vs Ts -> vals_type Φ Γ (v :: vs) (T :: Ts)

    with method_ok : bounds -> environment -> ty -> definition -> Prop :=
    | t_meth Φ Γ S M self xs e :
        length xs = length (parameters_of M) ->
        exp_type (extend (bounds_of M) Φ)
          (bind (arity M) (self :: xs) (subst_ty (shift (arity M)) S :: parameters_of M) Γ)
          e (result_of M) (effect_of M) ->
        method_ok Φ Γ S (Method M self xs e)

    with exp_type : bounds -> environment -> exp -> ty -> eff -> Prop :=
    (** The signature is that of U, the bound if T is a variable. (t-sub) simplifies the effect. *)
    | t_invk Φ Γ v m Ts vs T U M :
        val_type Φ Γ v T -> Φ ⊢ T <: U -> mtype U m = Some M -> within Φ Ts (bounds_of M) ->
        vals_type Φ Γ vs (map (subst_ty (inst Ts)) (parameters_of M)) ->
        exp_type Φ Γ (Invoke v m Ts vs) (subst_ty (inst Ts) (result_of M)) (Call T m Ts)
    | t_ret Φ Γ v T : val_type Φ Γ v T -> exp_type Φ Γ (Return v) T Pure
    | t_do Φ Γ x e e' T T' E E' :
        exp_type Φ Γ e T E -> exp_type Φ ((x, T) :: Γ) e' T' E' -> exp_type Φ Γ (Do x e e') T' (Union E E')
    (** With (t-handler). *)
    | t_try Φ Γ e cs x e' T T' E E' Cs F :
        exp_type Φ Γ e T E -> exp_type Φ ((x, T) :: Γ) e' T' E' -> clauses_ok Φ Γ T' cs Cs -> filter Φ Cs E F ->
        exp_type Φ Γ (Try e cs x e') T' (Union F E')
    | t_sub Φ Γ e S T E F : exp_type Φ Γ e S E -> Φ ⊢ S <: T -> Φ ⊢ E ⊑ F -> exp_type Φ Γ e T F

    with clauses_ok : bounds -> environment -> ty -> list clause -> list clause_filter -> Prop :=
    | t_no_clauses Φ Γ T : clauses_ok Φ Γ T [] []
    (** (t-continue) and (t-stop), which differ in the type that the body must have. *)
    | t_clause Φ Γ T how N m self xs e M E cs Cs :
        ntype_sig m N = Some M -> is_magic M = true -> length xs = length (parameters_of M) ->
        exp_type (extend (bounds_of M) Φ)
          (bind (arity M) (self :: xs) (subst_ty (shift (arity M)) (nominal N) :: parameters_of M) Γ)
          e (match how with Continue => result_of M | Stop => subst_ty (shift (arity M)) T end) E ->
        clauses_ok Φ Γ T cs Cs ->
        clauses_ok Φ Γ T (Clause how N m (arity M) self xs e :: cs) (ClauseFilter N m (bounds_of M) E :: Cs).

    Definition t_ntype c d :=
      let Φ := only (class_bounds d) in
      wf_otype Φ (class_parents d) (own_signatures d) /\
      forall m own, find m (members d) = Some (Defined own) ->
        method_ok Φ [] (nominal (generic c (length (class_bounds d)))) own.

    Definition t_prog := ordered declarations /\ forall c d, find c declarations = Some d -> t_ntype c d.
  End Rules.

  Definition well_typed_program := t_prog repaired_filter.
End Program.

(** For closed values and computations. *)
Notation "⊢ v ∶ T" := (val_type repaired_filter nothing [] v T) (at level 70, v at next level, T at next level).
Notation "⊢ e ∶ T ! E" := (exp_type repaired_filter nothing [] e T E) (at level 70, e at next level, T at next level).
