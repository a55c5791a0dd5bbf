(** Terms and programs: the figure "Fine-grain syntax for the effectful language".
    In the Java: core.Value, core.Computation, core.Clause, core.TypeDeclaration. *)
From EOC Require Export Types.

Inductive mode := Continue | Stop.

Inductive val :=
| Var (x : string)
| Obj (parents : list nty) (methods : list (string * definition))
with definition :=
| Method (signature : msig) (self : string) (parameters : list string) (body : exp)
with exp :=
| Invoke (receiver : val) (m : string) (Ts : list ty) (arguments : list val)
| Return (v : val)
| Do (x : string) (first rest : exp)
| Try (body : exp) (clauses : list clause) (x : string) (final : exp)
with clause :=
(** It binds as many type variables as its method has. *)
| Clause (how : mode) (N : nty) (m : string) (n : nat) (self : string) (parameters : list string) (body : exp).

(** A magic method's effect is canonical, so no rule unfolds the one in its signature. *)
Inductive member :=
| Abstract (signature : msig)
| Magic (signature : msig)
| Defined (d : definition).

Record declaration := { class_bounds : list ty; class_parents : list nty; members : list (string * member) }.

(** A type stands before its parents. Anything else may name any type. *)
Class program := { declarations : list (string * declaration) }.

Definition signature_of d := let 'Method M _ _ _ := d in with_kind Def M.

Definition declared_signature (d : member) :=
  match d with
  | Abstract M => with_kind Abs M
  | Magic M => with_kind Mgc M
  | Defined d => signature_of d
  end.

(** The dynamic type of an object: it without its bodies. *)
Definition object_type Ns (ds : list (string * definition)) := TObj Ns (map (on_snd signature_of) ds).

(** ** Types for type variables *)

Fixpoint subst_val σ v :=
  match v with
  | Var _ => v
  | Obj Ns ds => Obj (map (subst_nty σ) Ns) (map (on_snd (subst_def σ)) ds)
  end
with subst_def σ d :=
  let 'Method M self xs e := d in Method (subst_sig σ M) self xs (subst_exp (up (arity M) σ) e)
with subst_exp σ e :=
  match e with
  | Invoke v m Ts vs => Invoke (subst_val σ v) m (map (subst_ty σ) Ts) (map (subst_val σ) vs)
  | Return v => Return (subst_val σ v)
  | Do x e1 e2 => Do x (subst_exp σ e1) (subst_exp σ e2)
  | Try e1 cs x e2 => Try (subst_exp σ e1) (map (subst_clause σ) cs) x (subst_exp σ e2)
  end
with subst_clause σ c :=
  let 'Clause how N m n self xs e := c in Clause how (subst_nty σ N) m n self xs (subst_exp (up n σ) e).

(** ** Values for variables. A run puts in only closed values, so nothing is captured. *)

Definition values := string -> option val.

(** The same values, under binders for n type variables and for xs. *)
Definition inside n (xs : list string) (θ : values) : values :=
  fun x => if existsb (String.eqb x) xs then None else option_map (subst_val (shift n)) (θ x).

Fixpoint put_val (θ : values) v :=
  match v with
  | Var x => match θ x with Some w => w | None => v end
  | Obj Ns ds => Obj Ns (map (on_snd (put_def θ)) ds)
  end
with put_def θ d :=
  let 'Method M self xs e := d in Method M self xs (put_exp (inside (arity M) (self :: xs) θ) e)
with put_exp θ e :=
  match e with
  | Invoke v m Ts vs => Invoke (put_val θ v) m Ts (map (put_val θ) vs)
  | Return v => Return (put_val θ v)
  | Do x e1 e2 => Do x (put_exp θ e1) (put_exp (inside 0 [x] θ) e2)
  | Try e1 cs x e2 => Try (put_exp θ e1) (map (put_clause θ) cs) x (put_exp (inside 0 [x] θ) e2)
  end
with put_clause θ c :=
  let 'Clause how N m n self xs e := c in Clause how N m n self xs (put_exp (inside n (self :: xs) θ) e).

(** The paper's e[Ts/Xs][vs/xs]. *)
Definition instantiate Ts xs vs e := put_exp (fun x => find x (combine xs vs)) (subst_exp (inst Ts) e).
