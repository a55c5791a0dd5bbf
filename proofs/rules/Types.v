(** Types, effects and substitution: the figures "Effect-free syntax and types" and "Adding effects".
    In the Java: core.Type, core.NominalType, core.MethodSignature, core.Effect, core.TypeSubstitution. *)
From Coq Require Export String Arith Bool List.
Export ListNotations.

Inductive kind := Abs | Def | Mgc.

(** Type variables are de Bruijn indices. A method with n type parameters binds 0 to n-1, in the
    order written, in all of its signature. So a bound may mention any of them. *)
Inductive ty :=
| TVar (x : nat)
| TObj (parents : list nty) (methods : list (string * msig))
with nty :=
| Nominal (name : string) (arguments : list ty)
with msig :=
| Sig (k : kind) (bounds parameters : list ty) (result : ty) (effect : eff)
with eff :=
| Pure
| Any
| Union (E F : eff)
| Call (receiver : ty) (m : string) (arguments : list ty).

Definition Object := TObj [] [].
Definition nominal (N : nty) := TObj [N] [].

(** A declaration at its own n type parameters. *)
Definition generic c n := Nominal c (map TVar (seq 0 n)).

Definition name_of N := let 'Nominal c _ := N in c.
Definition arguments_of N := let 'Nominal _ Ts := N in Ts.
Definition parents_of T := match T with TObj Ns _ => Ns | TVar _ => [] end.
Definition kind_of M := let 'Sig k _ _ _ _ := M in k.
Definition bounds_of M := let 'Sig _ Us _ _ _ := M in Us.
Definition parameters_of M := let 'Sig _ _ Ps _ _ := M in Ps.
Definition result_of M := let 'Sig _ _ _ T _ := M in T.
Definition effect_of M := let 'Sig _ _ _ _ E := M in E.
Definition arity M := length (bounds_of M).
Definition with_kind k M := let 'Sig _ Us Ps T E := M in Sig k Us Ps T E.

Definition on_snd {A B C} (f : B -> C) (entry : A * B) := let (key, b) := entry in (key, f b).

Fixpoint find {A} (key : string) (entries : list (string * A)) : option A :=
  match entries with
  | [] => None
  | (other, a) :: rest => if String.eqb key other then Some a else find key rest
  end.

(** ** Substitution. Renaming is there only to define it. *)

Definition up_ren n (r : nat -> nat) x := if x <? n then x else n + r (x - n).

Fixpoint ren_ty r T :=
  match T with
  | TVar x => TVar (r x)
  | TObj Ns Ms => TObj (map (ren_nty r) Ns) (map (on_snd (ren_sig r)) Ms)
  end
with ren_nty r N := let 'Nominal c Ts := N in Nominal c (map (ren_ty r) Ts)
with ren_sig r M :=
  let 'Sig k Us Ps T E := M in
  let r := up_ren (length Us) r in
  Sig k (map (ren_ty r) Us) (map (ren_ty r) Ps) (ren_ty r T) (ren_eff r E)
with ren_eff r E :=
  match E with
  | Pure | Any => E
  | Union E F => Union (ren_eff r E) (ren_eff r F)
  | Call T m Ts => Call (ren_ty r T) m (map (ren_ty r) Ts)
  end.

(** The same substitution, under n binders. *)
Definition up n (σ : nat -> ty) x := if x <? n then TVar x else ren_ty (Nat.add n) (σ (x - n)).

Fixpoint subst_ty σ T :=
  match T with
  | TVar x => σ x
  | TObj Ns Ms => TObj (map (subst_nty σ) Ns) (map (on_snd (subst_sig σ)) Ms)
  end
with subst_nty σ N := let 'Nominal c Ts := N in Nominal c (map (subst_ty σ) Ts)
with subst_sig σ M :=
  let 'Sig k Us Ps T E := M in
  let σ := up (length Us) σ in
  Sig k (map (subst_ty σ) Us) (map (subst_ty σ) Ps) (subst_ty σ T) (subst_eff σ E)
with subst_eff σ E :=
  match E with
  | Pure | Any => E
  | Union E F => Union (subst_eff σ E) (subst_eff σ F)
  | Call T m Ts => Call (subst_ty σ T) m (map (subst_ty σ) Ts)
  end.

(** A list, followed by an endless one. *)
Definition before {A} (first : list A) (rest : nat -> A) x := nth x first (rest (x - length first)).

(** Moves a type under n binders. *)
Definition shift n x := TVar (n + x).

(** The paper's [Ts/Xs], for the type parameters of a method. *)
Definition inst Ts := before Ts TVar.

(** The same for those of a declaration, around which there is no variable. *)
Definition only Ts x := nth x Ts Object.

(** ** Whether a type mentions one of some variables. *)

Definition under n (wanted : nat -> bool) x := if x <? n then false else wanted (x - n).

Fixpoint in_ty wanted T :=
  match T with
  | TVar x => wanted x
  | TObj Ns Ms => existsb (in_nty wanted) Ns || existsb (fun '(_, M) => in_sig wanted M) Ms
  end
with in_nty wanted N := let 'Nominal _ Ts := N in existsb (in_ty wanted) Ts
with in_sig wanted M :=
  let 'Sig _ Us Ps T E := M in
  let wanted := under (length Us) wanted in
  existsb (in_ty wanted) Us || existsb (in_ty wanted) Ps || in_ty wanted T || in_eff wanted E
with in_eff wanted E :=
  match E with
  | Pure | Any => false
  | Union E F => in_eff wanted E || in_eff wanted F
  | Call T _ Ts => in_ty wanted T || existsb (in_ty wanted) Ts
  end.

Definition closed T := in_ty (fun _ => true) T = false.
