(** Every rule of subeffecting is true of the meanings. So a magic call that is below an effect is below one of
    its parts, and none is below [Pure]. *)
From EOC Require Export Cuts.

Section Program.
  Context {P : program} {call : magic_call}.
  Hypothesis order : ordered declarations.

  Lemma unfolded_object H ρ T m ds M : mtype T m = Some M -> unfolded H (eval ρ T) m ds <-> runs H ρ M ds.
  Proof. destruct T; [easy|]. unfold eval, unfolded. intros ->. split; [now intros (? & [= <-] & ?) | eauto]. Qed.

  Lemma mtype_eval ρ T m M : mtype T m = Some M -> mtype (erase (eval ρ T)) m = Some (subst_sig (erased ρ) M).
  Proof. rewrite erase_eval. apply mtype_subst. Qed.

  Definition runs_below ρ m S M' := forall M, mtype S m = Some M -> forall ds,
    within nothing (map erase ds) (bounds_of (subst_sig (erased ρ) M)) -> runs leads ρ M ds -> runs leads ρ M' ds.

  Lemma below_by_runs ρ m S T M M' : erase (eval ρ S) <: erase (eval ρ T) ->
    mtype S m = Some M -> mtype T m = Some M' -> runs_below ρ m S M' -> below m (eval ρ S) (eval ρ T).
  Proof.
    intros ? left right H0. apply below_by_unfolding; auto. intros M1 ds found _ fits _ _.
    rewrite (mtype_eval _ _ _ _ left) in found. inv found.
    rewrite (unfolded_object _ _ _ _ _ _ left), (unfolded_object _ _ _ _ _ _ right). now apply H0.
  Qed.

  Lemma equal_less Φ τ ρ S T : valid Φ τ ρ -> sub_ty subtype Φ τ S T -> sub_ty subtype Φ τ T S ->
    (forall m, below m (eval ρ S) (eval ρ T)) -> less (eval ρ S) (eval ρ T).
  Proof.
    intros ? ? ? each. assert (same : equiv nothing (erase (eval ρ S)) (erase (eval ρ T))).
    { split; eauto using valid_subtype, subtype_fold. }
    split; auto. intros. apply each; auto. eapply subtype_offers; [apply same | eauto using leads_offers].
  Qed.

  Lemma magic_leads d m ds : magic (erase d) m -> leads d m ds <-> covers_call (erase d) m (map erase ds).
  Proof.
    intros (M & found & magic). rewrite leads_once. unfold once. rewrite found. split.
    - intros (? & [= <-] & H). now rewrite magic in H.
    - exists M. now rewrite magic.
  Qed.

  Lemma simplified_raises ρ (met leaves : eff -> Prop) :
    (forall G, met G -> exists G', unfolds G G' /\ among (fun G => met G \/ leaves G) G') ->
    forall n E, among (fun G => met G \/ leaves G) E -> raises (leads_in n) ρ E ->
      exists G, leaves G /\ raises leads ρ G.
  Proof.
    intros next. induction n as [n IH] using lt_wf_ind. induction E as [| |E1 ? E2|T m Ts]; simpl; try tauto.
    - intros [(G & step & _)%next|]; [inv step | now exists Any].
    - intros [(G & step & ?)%next|] inner; [|exists (Call T m Ts); split; auto; now exists n].
      inversion step as [? ? ? M E found magic size promotion]; subst. destruct n; [easy|].
      destruct inner as (M1 & found1 & inner). rewrite (mtype_eval _ _ _ _ found) in found1. inv found1.
      rewrite magic_subst, magic, (unfolded_object _ _ _ _ _ _ found), within_instance in inner.
      destruct inner as [[_ bounded] inner]. apply (IH n) with (E := subst_eff (inst Ts) E); auto.
      apply (raises_subst none_known _ _ _ _ _ (like_keeps order n) (eval_inst ρ Ts)).
      eapply promoted_raises; eauto. intros i ?.
      rewrite erase_eval, (subst_ext subst_ty _ _ _ (before_map erase _ ρ)), (before_map erase), before_only
        by (rewrite !map_length; unfold arity in *; lia). auto.
  Qed.

  Theorem sub_sound :
    (forall Φ τ S T, sub_ty subtype Φ τ S T -> forall ρ, valid Φ τ ρ -> forall m, below m (eval ρ S) (eval ρ T)) /\
    (forall Φ τ ms S T, sub_for subtype Φ τ ms S T -> forall ρ, valid Φ τ ρ -> forall m, ms m ->
      below m (eval ρ S) (eval ρ T)) /\
    (forall Φ τ found M', sub_sig subtype Φ τ found M' -> forall ρ, valid Φ τ ρ -> forall m S, mtype S m = found ->
      runs_below ρ m S M') /\
    (forall Φ τ E F, sub_eff subtype Φ τ E F -> forall ρ, valid Φ τ ρ -> raises leads ρ E -> raises leads ρ F).
  Proof.
    apply subtyping_ind; try (simpl; now eauto).
    - intros Φ τ S T U _ IH ? IH' ρ ? m. eapply below_trans; eauto using valid_subtype, subtype_fold.
    - intros Φ τ x ? ρ [_ trusted] m. simpl. auto.
    - intros Φ τ T N ? each IH ρ ? m. destruct (ntype_sig m N) as [M'|] eqn:found.
      + destruct (sub_sig_some _ _ _ _ _ (each _ _ found)) as [M own].
        eapply below_by_runs; eauto; [|now rewrite mtype_nominal].
        eapply valid_subtype, subtype_fold, sub_ntype; eauto.
      + intros []. rewrite erase_eval. unfold nominal. rewrite mtype_object. fold (nominal N).
        now rewrite mtype_nominal, found.
    - intros Φ τ S Ns Ms parents IHparents each IH ? ρ ? m.
      assert (erase (eval ρ S) <: erase (eval ρ (TObj Ns Ms))) by (eapply valid_subtype, subtype_fold, sub_obj; eauto).
      destruct (mtype (TObj Ns Ms) m) as [M'|] eqn:found; [|intros []; now rewrite erase_eval, mtype_object, found].
      pose proof found as cases. simpl in cases. destruct (find m Ms) eqn:own.
      + inv cases. destruct (sub_sig_some _ _ _ _ _ (each _ _ own)) as [M ?]. eapply below_by_runs; eauto.
      + apply inherited_from in cases as (N & M0 & k & parent & offers & -> & _). rewrite <- mtype_nominal in offers.
        apply below_by_unfolding; auto. intros M ds left magic _ _ start _.
        pose proof (mtype_eval ρ _ _ _ offers) as right.
        apply (IHparents N parent ρ) in start; auto; [|congruence].
        edestruct (subtype_method (erase (eval ρ S))) as (M1 & ? & []); [|apply right|];
          [eauto using valid_subtype, subtype_fold|].
        eapply leads_unfolded in start; eauto; [|congruence].
        rewrite (unfolded_object _ _ _ _ _ _ offers) in start. rewrite (unfolded_object _ _ _ _ _ _ found).
        now destruct M0.
    - intros Φ τ σ σ' T ? IH ? _ ρ ? m. apply less_below.
      eapply less_trans; [apply (eval_subst order σ ρ (fun x => eval ρ (σ x))); auto|].
      eapply less_trans; [|apply (eval_subst order σ' ρ (fun x => eval ρ (σ' x))); auto].
      apply less_eval; eauto using equal_less.
    - intros Φ τ ms x ? ρ [_ trusted] m ?. simpl. auto.
    - intros Φ τ M M' Us Us' Φ' τ' _ size _ IHbounds _ _ _ _ _ IHeffect ρ outer m S found M0 found0 ds fits inner.
      assert (M0 = M) as -> by congruence.
      pose proof (cut_valid order _ _ _ _ _ outer fits) as own. apply (IHeffect _ own) in inner.
      revert inner. apply less_raises; auto. apply below_cut; auto using cut_less.
      intros i p ? ?. apply (IHbounds i); auto. now rewrite size.
    - intros Φ τ E1 E2 F _ ? _ ? ρ ? []; auto.
    - intros Φ τ S T m Ts _ IH (U & ? & ?) ρ ?. simpl. apply IH; auto.
      eapply subtype_offers; [eapply valid_subtype; eauto|]. rewrite erase_eval. now apply offers_subst.
    - intros Φ τ S T m Ts ? magic nominal ρ [? _]. simpl.
      rewrite !magic_leads by (rewrite erase_eval; now apply magic_in_subst). intros covered.
      eapply covers_above; eauto; [|apply Forall2_diag, subtype_refl].
      rewrite !erase_eval. destruct T; [now destruct magic|]. intros ? (N & <- & ?)%in_map_iff ?%parent_offers_subst.
      eapply descends_subst; eauto.
    - intros Φ τ T m Ts Us (U & ? & ?) each ρ ?. simpl.
      assert (magic (erase (eval ρ T)) m).
      { eapply subtype_magic; [eapply valid_subtype; eauto|]. rewrite erase_eval. now apply magic_in_subst. }
      rewrite !magic_leads by auto. intros covered.
      eapply covers_above; eauto using subtype_below_nominal, subtype_refl.
      rewrite !map_map. apply (Forall2_map _ _ _ _ _ _ each). eauto using valid_subtype.
    - intros Φ τ met leaves E F ? next _ IH ρ ? [n inner]%raises_soon.
      destruct (simplified_raises ρ _ _ next n E) as (G & ? & ?); eauto.
    - intros Φ τ T m Ts M found magic size each IH ρ outer inner.
      apply leads_once. exists (subst_sig (erased ρ) M). split; [now apply mtype_eval|]. rewrite magic_subst, magic.
      split.
      + rewrite erase_evals, bounds_subst. eapply within_subst; [apply outer|]. split; eauto using subtype_for.
      + rewrite (unfolded_object _ _ _ _ _ _ found).
        apply (raises_subst less _ _ _ _ _ (less_carries order) (eval_inst ρ Ts)) in inner. revert inner.
        apply less_raises; auto. apply below_cut; auto using less_refl. intros i p ? ?.
        rewrite eval_inst. unfold inst. rewrite before_only by (unfold arity in *; lia).
        eapply below_less; [now apply IH|]. apply eval_subst; auto using eval_inst.
    - intros Φ τ σ σ' E ? IH ? _ ρ ?.
      rewrite (raises_subst less leads σ ρ (fun x => eval ρ (σ x))),
        (raises_subst less leads σ' ρ (fun x => eval ρ (σ' x)))
        by auto using less_carries.
      apply less_raises; eauto using equal_less.
  Qed.

  (** ** The other way round *)

  Definition its_effect := Call its_receiver its_method its_arguments.

  Hypothesis is_a_magic_call : magic its_receiver its_method.

  Lemma raises_below (H : calls) ρ E :
    (forall d m ds, H d m ds -> its_effect ⊑ Call (erase d) m (map erase ds)) ->
    raises H ρ E -> its_effect ⊑ subst_eff (erased ρ) E.
  Proof.
    intros each. induction E; simpl; [easy | intros; apply sub_top | |].
    - intros []; [apply sub_union_right_1, IHE1 | apply sub_union_right_2, IHE2]; auto.
    - rewrite <- erase_eval, <- erase_evals. apply each.
  Qed.

  Lemma leads_below n : forall d m ds, leads_in n d m ds -> its_effect ⊑ Call (erase d) m (map erase ds).
  Proof.
    induction n as [|n IH]; [easy|]. intros d m ds (M & found & inner). destruct (is_magic M) eqn:magic.
    - destruct inner as (-> & ? & ?). eapply subeffect_trans.
      + apply sub_mgc_arguments; eauto. exists its_receiver. auto using subtype_refl.
      + apply sub_mgc_call; auto. now exists M.
    - destruct inner as [fits inner]. destruct d as [|Ns Ms ρ|]; [easy | | now apply (IH d1), inner].
      eapply subeffect_trans; [|eapply subeffect_unfolded; eauto]. destruct inner as (M0 & own & inner).
      assert (M = subst_sig (erased ρ) M0) as -> by (apply (mtype_eval ρ) in own; simpl in *; congruence).
      destruct fits as [size _]. autorewrite with parts in size |- *.
      rewrite (inst_up subst_eff) by now rewrite map_length.
      erewrite (subst_ext subst_eff); [apply (raises_below _ _ _ IH inner)|]. intros. symmetry. apply erased_cut.
  Qed.

  Lemma erase_free T : erase (eval Free T) = T.
  Proof. rewrite erase_eval. now apply subst_same. Qed.

  Lemma erase_frees Ts : map erase (map (eval Free) Ts) = Ts.
  Proof. rewrite map_map. apply map_fixed. auto using erase_free. Qed.

  Theorem adequacy E : its_effect ⊑ E <-> raises leads Free E.
  Proof.
    split.
    - intros H. eapply sub_sound; [apply H | split |].
      + intros x. rewrite nothing_at. apply subtype_top.
      + intros x m _. now rewrite nothing_at.
      + apply magic_leads; rewrite erase_free, ?erase_frees; auto.
        repeat split; [apply subtype_below_nominal, subtype_refl | apply Forall2_diag, subtype_refl].
    - intros H. rewrite <- (subst_same E (erased Free)) by auto. apply (raises_below leads); auto.
      intros ? ? ? [n]. now apply (leads_below n).
  Qed.

  Corollary not_below_pure : ~ its_effect ⊑ Pure.
  Proof. now rewrite adequacy. Qed.

  Corollary below_union E F : its_effect ⊑ Union E F -> its_effect ⊑ E \/ its_effect ⊑ F.
  Proof. now rewrite !adequacy. Qed.

  Corollary below_magic T m Ts : magic T m -> its_effect ⊑ Call T m Ts -> covers_call T m Ts.
  Proof. intros ?. rewrite adequacy. simpl. rewrite magic_leads; now rewrite erase_free, ?erase_frees. Qed.
End Program.
