(** What subtyping says where no variable has a bound, as in a run. *)
From EOC Require Export SubtypeSubstitution.

Notation "S <: T" := (subtype nothing S T) (at level 70).
Notation "E ⊑ F" := (subeffect nothing E F) (at level 70).

Section Program.
  Context {P : program}.

  Definition parameters_at Ts M := map (subst_ty (inst Ts)) (parameters_of M).
  Definition result_at Ts M := subst_ty (inst Ts) (result_of M).
  Definition effect_at Ts M := subst_eff (inst Ts) (effect_of M).

  (** A method of type M can answer any call that was typed with M'. *)
  Record serves M M' : Prop := {
    same_magic : is_magic M = is_magic M';
    same_bounds : forall Ts, within nothing Ts (bounds_of M) <-> within nothing Ts (bounds_of M');
    same_parameters : forall Ts, within nothing Ts (bounds_of M) ->
      Forall2 (equiv nothing) (parameters_at Ts M) (parameters_at Ts M');
    lower_result : forall Ts, within nothing Ts (bounds_of M) -> result_at Ts M <: result_at Ts M';
    magic_result : forall Ts, within nothing Ts (bounds_of M) -> is_magic M = true -> result_at Ts M' <: result_at Ts M;
    lower_effect : forall Ts, within nothing Ts (bounds_of M) -> effect_at Ts M ⊑ effect_at Ts M' }.

  Lemma serves_kinds k M : is_magic (with_kind k M) = is_magic M ->
    serves M (with_kind k M) /\ serves (with_kind k M) M.
  Proof.
    destruct M. split; split; intros; auto; try easy;
    first [apply Forall2_diag, equiv_refl | apply subtype_refl | apply subeffect_refl].
  Qed.

  Lemma serves_refl M : serves M M.
  Proof. destruct M as [k Us Ps T E]. now apply (serves_kinds k (Sig k Us Ps T E)). Qed.

  Lemma serves_trans M1 M2 M3 : serves M1 M2 -> serves M2 M3 -> serves M1 M3.
  Proof.
    intros [magic bounds parameters ? ? ?] [magic' bounds' parameters' ? ? ?].
    split; [congruence | intros; now rewrite bounds | ..]; intros Ts fits; pose proof (proj1 (bounds Ts) fits) as fits'.
    - apply (Forall2_compose _ _ _ _ _ _ (parameters _ fits) (parameters' _ fits')), equiv_trans.
    - eauto using subtype_trans.
    - intros. apply subtype_trans with (result_at Ts M2); auto. rewrite magic in *. auto.
    - eauto using subeffect_trans.
  Qed.

  Lemma within_other Φ Ts Us Us' : length Us = length Us' ->
    (forall i, i < length Us -> extend Us Φ ⊢ TVar i <: only Us' i) -> within Φ Ts Us -> within Φ Ts Us'.
  Proof.
    intros size each fits. pose proof (proj1 fits). split; [lia|]. intros i ?.
    rewrite <- (before_only Ts TVar) by lia. apply (subtype_subst _ _ _ (respects_inst _ _ _ fits) (TVar i)), each. lia.
  Qed.

  Lemma refines_serves τ found M' : sub_sig subtype nothing τ found M' -> exists M, found = Some M /\ serves M M'.
  Proof.
    remember nothing as Φ. destruct 1 as [Φ τ M M' ? ? ? ? ? size forth back parameters]. subst. exists M. split; auto.
    split; auto; try (intros Ts fits%respects_inst).
    - split; apply within_other; auto; intros i ?; [eapply subtype_for, forth | apply back]; unfold arity in *; lia.
    - apply (Forall2_map _ _ _ _ _ _ parameters). intros ? ? []. split; eapply subtype_subst; eauto.
    - eapply subtype_subst; eauto.
    - intros. eapply subtype_subst; eauto.
    - eapply subeffect_subst; eauto using subeffect_fold.
  Qed.

  Lemma within_instance Φ σ Ts M :
    within Φ Ts (bounds_of (subst_sig σ M)) <->
    length Ts = arity M /\ forall i, i < arity M -> Φ ⊢ only Ts i <: subst_ty (before Ts σ) (only (bounds_of M) i).
  Proof.
    unfold within. autorewrite with parts.
    split; intros [size each]; split; auto; intros i bound; specialize (each i bound);
    now rewrite only_map, (inst_up subst_ty) in *.
  Qed.

  Lemma serves_equal σ σ' M : (forall x, equiv nothing (σ x) (σ' x)) -> serves (subst_sig σ M) (subst_sig σ' M).
  Proof.
    intros H.
    assert (all : forall Ts x, equiv nothing (before Ts σ x) (before Ts σ' x)).
    { intros. apply Forall2_before; auto. apply Forall2_diag, equiv_refl. }
    pose proof (fun Ts T => equiv_subst _ _ _ T (all Ts)) as types.
    split; [now autorewrite with parts | ..]; intros Ts; rewrite !within_instance.
    { split; intros [? each]; split; auto; intros; (eapply subtype_trans; [now apply each | apply types]). }
    all: intros [size _]; unfold parameters_at, result_at, effect_at; autorewrite with parts.
    - rewrite !map_map. apply Forall2_both. intros. now rewrite !(inst_up subst_ty).
    - rewrite !(inst_up subst_ty) by auto. apply types.
    - rewrite !(inst_up subst_ty) by auto. intros. apply types.
    - rewrite !(inst_up subst_eff) by auto. now apply subeffect_equiv.
  Qed.

  Definition supplies S T :=
    (forall A, inherits T A -> descends subtype nothing S A) /\
    (forall m M', mtype T m = Some M' -> exists M, mtype S m = Some M /\ serves M M').

  Lemma subtype_supplies S T : S <: T -> supplies S T.
  Proof.
    intros H%subtype_unfold. remember nothing as Φ eqn:empty.
    induction H as [| ? ? S T U _ IH _ IH' | | ? ? T N ? each | ? ? S Ns Ms _ IH each | ? ? σ σ' T forth IH back _];
      subst.
    - split; eauto using descends_inherits, serves_refl.
    - destruct IH as [parents methods], IH' as [parents' methods']; auto. split.
      + intros A (B & ? & ?)%parents'. eauto using descends_same.
      + intros m M'' (M' & (M & ? & ?)%methods & ?)%methods'. eauto using serves_trans.
    - rewrite nothing_at. split; [now intros ? (? & ? & ?) | easy].
    - split.
      + intros A ?%inherits_nominal. eauto using descends_inherits, inherits_ancestor.
      + intros m M'. rewrite mtype_nominal. eauto using refines_serves.
    - split.
      + intros A (N & ? & ?). eapply IH; eauto. now apply inherits_nominal.
      + intros m M'. simpl. destruct (find m Ms) eqn:own; simpl; [intros [= <-]; eauto using refines_serves|].
        intros (N & M0 & k & ? & found & -> & ?)%inherited_from. rewrite <- mtype_nominal in found.
        apply IH in found as (M & ? & ?); auto. exists M. split; auto. eapply serves_trans; eauto.
        now apply serves_kinds.
    - assert (forall x, equiv nothing (σ x) (σ' x)) by (split; eauto using subtype_fold).
      destruct T as [x|Ns Ms]; [now apply IH|]. split.
      + intros A (? & (N & <- & ?)%in_map_iff & (B & ? & ->)%ancestor_unsubst). exists (subst_nty σ B).
        split; auto using same_subst. apply inherits_subst. now exists N.
      + intros m M'. rewrite !mtype_object. destruct mtype; intros [= <-]. simpl. eauto using serves_equal.
  Qed.

  Lemma subtype_method S T m M' : S <: T -> mtype T m = Some M' -> exists M, mtype S m = Some M /\ serves M M'.
  Proof. intros H. now apply subtype_supplies. Qed.

  Lemma subtype_offers S T m : S <: T -> mtype T m <> None -> mtype S m <> None.
  Proof.
    destruct (mtype T m) eqn:found; [|easy]. intros H _. now destruct (subtype_method _ _ _ _ H found) as (? & -> & _).
  Qed.

  Lemma subtype_magic S T m : S <: T -> magic T m -> magic S m.
  Proof. intros H (M' & (M & ? & [])%(subtype_method _ _ _ _ H) & ?). exists M. split; congruence. Qed.

  Lemma subtype_descends S T A : S <: T -> descends subtype nothing T A -> descends subtype nothing S A.
  Proof. intros [H _]%subtype_supplies (B & ? & ?). eauto using descends_same. Qed.

  Lemma subtype_below_nominal m S T : S <: T -> below_nominal_for subtype nothing m S T.
  Proof. intros ? N ? _. eauto using subtype_descends, descends_inherits, inherits_parent. Qed.

  Lemma below_nominal_trans m S T U : ordered declarations ->
    below_nominal_for subtype nothing m S T -> below_nominal_for subtype nothing m T U ->
    below_nominal_for subtype nothing m S U.
  Proof.
    intros order first second N ? ?. destruct (second N) as (A & (parent & ? & ?) & ?); auto.
    eapply descends_same; eauto. eapply descends_ancestor; eauto using ancestor_offers, same_offers.
  Qed.
End Program.
