(** The figures "Subtyping and subeffecting" and "Simplification of effects", with repairs 5 to 7.
    In the Java: rules.Subtyping, rules.Simplification, rules.Promotion, rules.Goals. *)
From EOC Require Export Signatures.

(** Φ gives each type variable its bound. One that nothing has bound has the bound Object. *)
Definition bounds := nat -> ty.
Definition nothing : bounds := only [].
Definition extend (Us : list ty) (Φ : bounds) : bounds := before Us (fun x => subst_ty (shift (length Us)) (Φ x)).

(** For each variable, the methods whose effects may be taken from its bound (repair 6). *)
Definition trust := nat -> string -> Prop.
Definition always : trust := fun _ _ => True.
Definition extend_trust n (own τ : trust) : trust := fun x => if x <? n then own x else τ (x - n).

(** Whether a method's effect, or a bound of its own, mentions one of some variables. *)
Definition rests_on wanted M :=
  let wanted := under (arity M) wanted in
  negb (is_magic M) && (existsb (in_ty wanted) (bounds_of M) || in_eff wanted (effect_of M)).

(** Whether each call-effect of the effect, and any [Any] in it, is among some. *)
Fixpoint among (some : eff -> Prop) E : Prop :=
  match E with
  | Pure => True
  | Union E F => among some E /\ among some F
  | _ => some E
  end.

Section Program.
  Context {P : program}.

  (** Repair 6: what the bound of type parameter i says of m rests on earlier parameters alone. *)
  Definition founded (Us : list ty) (i : nat) (m : string) : Prop :=
    let later x := (i <=? x) && (x <? length Us) in
    match only Us i with
    | TVar x => later x = false
    | U => forall M, mtype U m = Some M -> rests_on later M = false
    end.

  (** The effect of a method, where (sub-var-call) may have been applied to its own type parameters. *)
  Inductive promoted (Us : list ty) : eff -> eff -> Prop :=
  | promoted_not E : promoted Us E E
  | promoted_union E E' F F' : promoted Us E E' -> promoted Us F F' -> promoted Us (Union E F) (Union E' F')
  | promoted_call i m Ts : i < length Us -> founded Us i m -> mtype (only Us i) m <> None ->
      promoted Us (Call (TVar i) m Ts) (Call (only Us i) m Ts).

  (** (simplify-non-mgc), for one step. *)
  Inductive unfolds : eff -> eff -> Prop :=
  | simplify_non_mgc T m Ts M E :
      mtype T m = Some M -> is_magic M = false -> length Ts = arity M -> promoted (bounds_of M) (effect_of M) E ->
      unfolds (Call T m Ts) (subst_eff (inst Ts) E).

  (** Kinds are ordered by def ≤ abs alone. A method that two parents define is abs, yet the type is below either. *)
  Definition defines T m :=
    exists M, kind_of M = Def /\ (mtype T m = Some M \/ exists A, inherits T A /\ ntype_sig m A = Some M).

  Section Rules.
    (** A premise that is written with [Z] may rest on the very goal that it serves: types can be recursive
        (repair 5). Any other needs a finite derivation, so no effect is vouched for by itself (repair 6). *)
    Variable Z : bounds -> ty -> ty -> Prop.

    Definition equal Φ S T := Z Φ S T /\ Z Φ T S.

    Definition same_nominal Φ A B := name_of A = name_of B /\ Forall2 (equal Φ) (arguments_of A) (arguments_of B).

    Definition descends Φ T N := exists A, inherits T A /\ same_nominal Φ A N.

    (** A type variable has its bound's signature. *)
    Definition has_method Φ T m := exists U, Z Φ T U /\ mtype U m <> None.
    Definition has_magic Φ T m := exists U, Z Φ T U /\ magic U m.

    (** S is below T's nominal type for m. *)
    Definition below_nominal_for Φ m S T :=
      forall N, In N (parents_of T) -> ntype_sig m N <> None -> descends Φ S N.

    Inductive sub_ty : bounds -> trust -> ty -> ty -> Prop :=
    | sub_refl Φ τ T : sub_ty Φ τ T T
    | sub_trans Φ τ S T U : sub_ty Φ τ S T -> sub_ty Φ τ T U -> sub_ty Φ τ S U
    | sub_var Φ (τ : trust) x : (forall m, τ x m) -> sub_ty Φ τ (TVar x) (Φ x)
    (** With (sub-ntypes-left). The second premise holds of every well-formed type: see [Admissible.v]. *)
    | sub_ntype Φ τ T N :
        inherits T N ->
        (forall m M', ntype_sig m N = Some M' -> sub_sig Φ τ (mtype T m) M') ->
        sub_ty Φ τ T (nominal N)
    (** With (sub-ntypes-right). The left side offers its whole signature. *)
    | sub_obj Φ τ S Ns Ms :
        (forall N, In N Ns -> sub_ty Φ τ S (nominal N)) ->
        (forall m M', find m Ms = Some M' -> sub_sig Φ τ (mtype S m) M') ->
        (forall m M', find m Ms = Some M' -> kind_of M' = Def -> defines S m) ->
        sub_ty Φ τ S (TObj Ns Ms)
    (** Types are equal if each is below the other, and then either may stand for the other. *)
    | sub_equal Φ τ σ σ' T :
        (forall x, sub_ty Φ τ (σ x) (σ' x)) -> (forall x, sub_ty Φ τ (σ' x) (σ x)) ->
        sub_ty Φ τ (subst_ty σ T) (subst_ty σ' T)

    (** Subtyping, as far as the effects of some methods go. *)
    with sub_for : bounds -> trust -> (string -> Prop) -> ty -> ty -> Prop :=
    | for_all Φ τ methods S T : sub_ty Φ τ S T -> sub_for Φ τ methods S T
    | for_trusted Φ (τ : trust) (methods : string -> Prop) x :
        (forall m, methods m -> τ x m) -> sub_for Φ τ methods (TVar x) (Φ x)

    (** (sub-sig) for one method. The bounds must be equal under the variables of either side (repair 7). *)
    with sub_sig : bounds -> trust -> option msig -> msig -> Prop :=
    | sub_mtypeff Φ τ M M' :
        let Us := bounds_of M in
        let Us' := bounds_of M' in
        let Φ' := extend Us Φ in
        let τ' := extend_trust (arity M) (founded Us) τ in
        is_magic M = is_magic M' ->
        arity M = arity M' ->
        (forall i, i < arity M -> sub_for Φ' τ' (founded Us' i) (TVar i) (only Us' i)) ->
        (forall i, i < arity M -> Z (extend Us' Φ) (TVar i) (only Us i)) ->
        Forall2 (equal Φ') (parameters_of M) (parameters_of M') ->
        Z Φ' (result_of M) (result_of M') ->
        (is_magic M = true -> Z Φ' (result_of M') (result_of M)) ->
        sub_eff Φ' τ' (effect_of M) (effect_of M') ->
        sub_sig Φ τ (Some M) M'

    with sub_eff : bounds -> trust -> eff -> eff -> Prop :=
    | sub_eff_refl Φ τ E : sub_eff Φ τ E E
    | sub_eff_trans Φ τ E F G : sub_eff Φ τ E F -> sub_eff Φ τ F G -> sub_eff Φ τ E G
    | sub_empty Φ τ E : sub_eff Φ τ Pure E
    | sub_top Φ τ E : sub_eff Φ τ E Any
    | sub_union_left Φ τ E1 E2 F : sub_eff Φ τ E1 F -> sub_eff Φ τ E2 F -> sub_eff Φ τ (Union E1 E2) F
    | sub_union_right_1 Φ τ E F1 F2 : sub_eff Φ τ E F1 -> sub_eff Φ τ E (Union F1 F2)
    | sub_union_right_2 Φ τ E F1 F2 : sub_eff Φ τ E F2 -> sub_eff Φ τ E (Union F1 F2)
    (** (sub-var-call) where S is a variable. Substitution puts any subtype there. *)
    | sub_call Φ τ S T m Ts :
        sub_for Φ τ (eq m) S T -> has_method Φ T m -> sub_eff Φ τ (Call S m Ts) (Call T m Ts)
    (** (sub-mgc-call), for the receiver. It also takes a receiver to its nominal type for m, and back. *)
    | sub_mgc_call Φ τ S T m Ts :
        magic S m -> magic T m -> below_nominal_for Φ m S T -> sub_eff Φ τ (Call S m Ts) (Call T m Ts)
    (** (sub-mgc-call), for the type arguments. *)
    | sub_mgc_arguments Φ τ T m Ts Us :
        has_magic Φ T m -> Forall2 (Z Φ) Ts Us -> sub_eff Φ τ (Call T m Ts) (Call T m Us)
    (** Simplification on the left. It may come round, and then the cycle adds nothing (repair 5). *)
    | sub_simplify_left Φ τ (met leaves : eff -> Prop) E F :
        among (fun G => met G \/ leaves G) E ->
        (forall G, met G -> exists G', unfolds G G' /\ among (fun G => met G \/ leaves G) G') ->
        (forall G, leaves G -> sub_eff Φ τ G F) ->
        sub_eff Φ τ E F
    (** Simplification on the right, of a call-effect that is well formed by (WF-call). *)
    | sub_simplify_right Φ τ T m Ts M :
        mtype T m = Some M -> is_magic M = false -> length Ts = arity M ->
        (forall i, i < arity M ->
           sub_for Φ τ (founded (bounds_of M) i) (only Ts i) (subst_ty (inst Ts) (only (bounds_of M) i))) ->
        sub_eff Φ τ (subst_eff (inst Ts) (effect_of M)) (Call T m Ts)
    | sub_eff_equal Φ τ σ σ' E :
        (forall x, sub_ty Φ τ (σ x) (σ' x)) -> (forall x, sub_ty Φ τ (σ' x) (σ x)) ->
        sub_eff Φ τ (subst_eff σ E) (subst_eff σ' E).
  End Rules.

  (** The largest relation that the rules bear out. *)
  Definition subtype Φ S T :=
    exists Z : bounds -> ty -> ty -> Prop, (forall Φ S T, Z Φ S T -> sub_ty Z Φ always S T) /\ Z Φ S T.

  Definition subeffect Φ := sub_eff subtype Φ always.
  Definition refines Φ := sub_sig subtype Φ always.

  (** The side condition of (t-invk) and (WF-call). *)
  Definition within Φ Ts Us :=
    length Ts = length Us /\ forall i, i < length Us -> subtype Φ (only Ts i) (subst_ty (inst Ts) (only Us i)).
End Program.

Notation "Φ ⊢ S <: T" := (subtype Φ S T) (at level 70, S at next level).
Notation "Φ ⊢ E ⊑ F" := (subeffect Φ E F) (at level 70, E at next level).
