(** Where a rule under rules/ is stated otherwise than the paper or the Java has it, theirs follows from ours. *)
From EOC Require Import Safety.

Section Program.
  Context {P : program}.

  (** The figure "Simplification of effects". (mgc) goes to the receiver's nominal type for the method. *)
  Inductive simplifies Φ : eff -> eff -> Prop :=
  | empty : simplifies Φ Pure Pure
  | top : simplifies Φ Any Any
  | var x m Ts : simplifies Φ (Call (TVar x) m Ts) (Call (TVar x) m Ts)
  | mgc T N m Ts :
      magic T m -> magic (nominal N) m -> (forall N', In N' (parents_of T) /\ ntype_sig m N' <> None <-> N' = N) ->
      simplifies Φ (Call T m Ts) (Call (nominal N) m Ts)
  | non_mgc T m Ts M E :
      mtype T m = Some M -> is_magic M = false -> within Φ Ts (bounds_of M) ->
      simplifies Φ (subst_eff (inst Ts) (effect_of M)) E -> simplifies Φ (Call T m Ts) E
  | union E1 E2 F1 F2 : simplifies Φ E1 F1 -> simplifies Φ E2 F2 -> simplifies Φ (Union E1 E2) (Union F1 F2).

  Lemma unfold_once Z Φ τ T m Ts M F : mtype T m = Some M -> is_magic M = false -> length Ts = arity M ->
    sub_eff Z Φ τ (subst_eff (inst Ts) (effect_of M)) F -> sub_eff Z Φ τ (Call T m Ts) F.
  Proof.
    intros ? ? ? below. apply sub_simplify_left with (met := eq (Call T m Ts)) (leaves :=
      fun G => sub_eff Z Φ τ G F); simpl; auto.
    intros ? <-. eexists. split; [eapply simplify_non_mgc; eauto using promoted_not|].
    induction (subst_eff (inst Ts) (effect_of M)); simpl; auto.
    split; [apply IHe1 | apply IHe2]; (eapply sub_eff_trans; [|apply below]);
      auto using sub_union_right_1, sub_union_right_2, sub_eff_refl.
  Qed.

  Theorem simplification_is_equality Φ E F : simplifies Φ E F -> Φ ⊢ E ⊑ F /\ Φ ⊢ F ⊑ E.
  Proof.
    induction 1 as [| | |T N m Ts ? ? one|T m Ts M E ? ? fits _ []|? ? ? ? _ [] _ []]; auto using subeffect_refl.
    - split; apply sub_mgc_call; auto; intros N' parent ?; apply descends_inherits, inherits_parent.
      + destruct parent as [<-|[]]. now apply one.
      + left. symmetry. now apply one.
    - split; [eapply unfold_once; eauto; apply fits | eauto using subeffect_trans, subeffect_unfolded].
    - split; apply sub_union_left; auto using sub_union_right_1, sub_union_right_2.
  Qed.

  Theorem sub_var_call Φ x m Ts E :
    has_method subtype Φ (Φ x) m -> simplifies Φ (Call (Φ x) m Ts) E -> Φ ⊢ Call (TVar x) m Ts ⊑ E.
  Proof. intros ? []%simplification_is_equality. eauto using subeffect_trans, subeffect_call, subtype_var. Qed.

  Theorem printed_sub_mgc_call Φ S T m Ts Us :
    has_magic subtype Φ T m -> Φ ⊢ S <: T -> Forall2 (subtype Φ) Ts Us -> Φ ⊢ Call S m Ts ⊑ Call T m Us.
  Proof.
    intros magic ? ?. apply subeffect_trans with (Call T m Ts); [|now apply sub_mgc_arguments].
    apply subeffect_call; auto. destruct magic as (U & ? & M & ? & _). exists U. split; congruence.
  Qed.

  Hypothesis checked : well_typed_program.

  Theorem printed_sub_ntype Φ N A : wf_ntype Φ N -> ancestor N A -> Φ ⊢ nominal N <: nominal A.
  Proof. intros. now apply below_ancestor. Qed.

  (** Subtyping.subObj. Neither rule looks at the methods that the right side inherits. *)
  Theorem printed_sub_obj Φ Ns Ms Ns' Ms' :
    wf_otype Φ Ns Ms ->
    (forall N, In N Ns' -> descends subtype Φ (TObj Ns Ms) N) ->
    (forall m M', find m Ms' = Some M' -> refines Φ (mtype (TObj Ns Ms) m) M') ->
    (forall m M', find m Ms' = Some M' -> kind_of M' = Def -> defines (TObj Ns Ms) m) ->
    Φ ⊢ TObj Ns Ms <: TObj Ns' Ms'.
  Proof. intros. apply (subtype_fold _ always), sub_obj; auto. intros. apply subtype_unfold, below_descended; auto. Qed.
End Program.
