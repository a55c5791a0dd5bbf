(** Subtyping survives a substitution that respects the bounds. *)
From EOC Require Export Subtypes.

Section Program.
  Context {P : program}.

  Definition weakening := forall Φ τ S T Us own,
    sub_ty subtype Φ τ S T ->
    let n := length Us in
    sub_ty subtype (extend Us Φ) (extend_trust n own τ) (subst_ty (shift n) S) (subst_ty (shift n) T).

  (** Each variable goes to a variable with its bound. Once weakening is known, it may go to any type below its bound.
      *)
  Definition maps (Φ : bounds) (τ : trust) σ (Φ' : bounds) (τ' : trust) := forall x,
    (exists y, σ x = TVar y /\ Φ' y = subst_ty σ (Φ x) /\ forall m, τ x m -> τ' y m) \/
    (weakening /\ sub_ty subtype Φ' τ' (σ x) (subst_ty σ (Φ x))).

  Lemma maps_always Φ τ σ Φ' τ' : maps Φ τ σ Φ' τ' -> maps Φ always σ Φ' always.
  Proof.
    intros H x. destruct (H x) as [(y & ? & ? & ?)|[]]; [left; now exists y | right].
    eauto using subtype_unfold, subtype_fold.
  Qed.

  Lemma maps_up Φ τ σ Φ' τ' Us n own own' : maps Φ τ σ Φ' τ' -> n = length Us -> no_more own own' ->
    maps (extend Us Φ) (extend_trust n own τ) (up n σ) (extend (map (subst_ty (up n σ)) Us) Φ')
      (extend_trust n own' τ').
  Proof.
    intros H size ? x. assert (size' : n = length (map (subst_ty (up n σ)) Us)) by now rewrite map_length.
    bound_or_free n x.
    - left. exists x. rewrite up_lt, !extend_lt, only_map, !trust_lt by lia. auto.
    - rewrite up_plus, extend_plus, trust_plus, (up_shift subst_ty) by auto.
      destruct (H y) as [(z & -> & <- & ?)|[weaken below]].
      + left. exists (n + z). rewrite extend_plus, trust_plus by auto. auto.
      + right. split; auto. apply (weaken _ _ _ _ (map (subst_ty (up n σ)) Us) own') in below.
        now rewrite <- size' in below.
  Qed.

  Lemma maps_for Z Φ τ σ Φ' τ' (ms : string -> Prop) x :
    (forall Φ S T, Φ ⊢ S <: T -> Z Φ S T : Prop) -> maps Φ τ σ Φ' τ' -> (forall m, ms m -> τ x m) ->
    sub_for Z Φ' τ' ms (σ x) (subst_ty σ (Φ x)).
  Proof.
    intros more H ?. destruct (H x) as [(y & -> & <- & ?)|[]]; [apply for_trusted; auto|].
    eapply for_all, (sub_mono subtype); eauto. easy.
  Qed.

  Lemma for_fewer Z Φ τ (ms ms' : string -> Prop) S T :
    sub_for Z Φ τ ms S T -> (forall m, ms' m -> ms m) -> sub_for Z Φ τ ms' S T.
  Proof. destruct 1; intros; [apply for_all | apply for_trusted]; auto. Qed.

  Lemma for_every Z Φ τ (ms : string -> Prop) S T : (forall m, ms m) -> sub_for Z Φ τ ms S T -> sub_ty Z Φ τ S T.
  Proof. destruct 2; auto. apply sub_var. auto. Qed.

  (** The relation that the proof shows the rules to bear out. *)
  Inductive image Φ' : ty -> ty -> Prop :=
  | image_known S T : Φ' ⊢ S <: T -> image Φ' S T
  | image_of Φ τ σ τ' S T : maps Φ τ σ Φ' τ' -> Φ ⊢ S <: T -> image Φ' (subst_ty σ S) (subst_ty σ T).

  Lemma equals_image Φ τ σ Φ' τ' Ts Us : maps Φ τ σ Φ' τ' -> Forall2 (equiv Φ) Ts Us ->
    Forall2 (equal image Φ') (map (subst_ty σ) Ts) (map (subst_ty σ) Us).
  Proof. intros ? H. apply (Forall2_map _ _ _ _ _ _ H). intros ? ? []. split; eauto using image_of. Qed.

  Lemma sub_sig_some Z Φ τ found M' : sub_sig Z Φ τ found M' -> exists M, found = Some M.
  Proof. destruct 1. eauto. Qed.

  Lemma sub_image :
    (forall Φ τ S T, sub_ty subtype Φ τ S T ->
       forall σ Φ' τ', maps Φ τ σ Φ' τ' -> sub_ty image Φ' τ' (subst_ty σ S) (subst_ty σ T)) /\
    (forall Φ τ ms S T, sub_for subtype Φ τ ms S T ->
       forall σ Φ' τ', maps Φ τ σ Φ' τ' -> sub_for image Φ' τ' ms (subst_ty σ S) (subst_ty σ T)) /\
    (forall Φ τ M M', sub_sig subtype Φ τ M M' ->
       forall σ Φ' τ', maps Φ τ σ Φ' τ' -> sub_sig image Φ' τ' (option_map (subst_sig σ) M) (subst_sig σ M')) /\
    (forall Φ τ E F, sub_eff subtype Φ τ E F ->
       forall σ Φ' τ', maps Φ τ σ Φ' τ' -> sub_eff image Φ' τ' (subst_eff σ E) (subst_eff σ F)).
  Proof.
    apply subtyping_ind.
    - intros. apply sub_refl.
    - intros. eapply sub_trans; eauto.
    - intros Φ τ x trusted σ Φ' τ' H. simpl.
      apply (for_every _ _ _ (τ x)); auto. eapply maps_for; eauto using image_known.
    - intros Φ τ T N parent each IH σ Φ' τ' H. apply sub_ntype; auto using inherits_subst. intros m M'.
      rewrite ntype_sig_subst. destruct (ntype_sig m N) eqn:found; intros [= <-].
      destruct (sub_sig_some _ _ _ _ _ (each _ _ found)) as [M own]. specialize (IH _ _ found _ _ _ H).
      rewrite own in IH. now rewrite (mtype_subst _ _ _ _ own).
    - intros Φ τ S Ns Ms _ parents each IH kinds σ Φ' τ' H. apply sub_obj.
      + intros ? (N & <- & ?)%in_map_iff. now apply parents.
      + intros m M'. rewrite find_map. destruct (find m Ms) eqn:found; intros [= <-].
        destruct (sub_sig_some _ _ _ _ _ (each _ _ found)) as [M own]. specialize (IH _ _ found _ _ _ H).
        rewrite own in IH. now rewrite (mtype_subst _ _ _ _ own).
      + intros m M'. rewrite find_map. destruct (find m Ms) eqn:found; intros [= <-].
        rewrite kind_subst. eauto using defines_subst.
    - intros. rewrite !(subst_then subst_ty). apply sub_equal; auto.
    - intros. apply for_all; auto.
    - intros. eapply maps_for; eauto using image_known.
    - intros Φ τ M M' Us Us' Φ1 τ1 magic size _ IHbounds back parameters result invariant _ IHeffect σ Φ' τ' H.
      assert (inner : forall Vs, length Vs = arity M ->
        maps (extend Vs Φ) (extend_trust (arity M) (founded Vs) τ) (up (arity M) σ)
          (extend (map (subst_ty (up (arity M) σ)) Vs) Φ')
          (extend_trust (arity M) (founded (map (subst_ty (up (arity M) σ)) Vs)) τ')).
      { intros Vs <-. apply maps_up; auto. intros x m. apply founded_subst. }
      pose proof (inner Us eq_refl) as left. pose proof (inner Us' (eq_sym size)) as right.
      apply sub_mtypeff; autorewrite with parts; rewrite <- ?size; eauto using equals_image, image_of.
      + intros i ?. rewrite only_map, <- (up_lt (arity M) σ i) by auto.
        eapply for_fewer; [apply (IHbounds i H0 _ _ _ left)|]. rewrite size. intros m. apply founded_subst.
      + intros i ?. rewrite only_map, <- (up_lt (arity M) σ i) by auto. apply (image_of _ _ _ _ _ (TVar i) _ right).
        auto.
    - intros. apply sub_eff_refl.
    - intros. eapply sub_eff_trans; eauto.
    - intros. apply sub_empty.
    - intros. apply sub_top.
    - intros. apply sub_union_left; auto.
    - intros. apply sub_union_right_1; auto.
    - intros. apply sub_union_right_2; auto.
    - intros Φ τ S T m Ts _ IH (U & ? & ?) σ Φ' τ' ?. apply sub_call; auto.
      exists (subst_ty σ U). eauto using image_of, offers_subst.
    - intros Φ τ S T m Ts ? magic below σ Φ' τ' ?. apply sub_mgc_call; auto using magic_in_subst.
      destruct T; [now destruct magic|]. intros ? (N & <- & ?)%in_map_iff ?%parent_offers_subst.
      destruct (below N) as (A & ? & ? & ?); auto. exists (subst_nty σ A).
      repeat split; autorewrite with parts; eauto using inherits_subst, equals_image.
    - intros Φ τ T m Ts Us (U & ? & ?) each σ Φ' τ' ?. apply sub_mgc_arguments.
      + exists (subst_ty σ U). eauto using image_of, magic_in_subst.
      + apply (Forall2_map _ _ _ _ _ _ each). eauto using image_of.
    - intros Φ τ met leaves E F start next _ IH σ Φ' τ' ?.
      set (after := fun (K : eff -> Prop) G' => exists G, K G /\ G' = subst_eff σ G).
      assert (forall G, among (fun G => met G \/ leaves G) G ->
        among (fun G => after met G \/ after leaves G) (subst_eff σ G)).
      { intros G all. apply (among_impl _ _ _ _ all). unfold after. intros ? []; eauto. }
      apply sub_simplify_left with (met := after met) (leaves := after leaves); auto; intros ? (G & known & ->); auto.
      destruct (next _ known) as (G' & ? & ?). eauto using unfolds_subst.
    - intros Φ τ T m Ts M ? ? size _ IH σ Φ' τ' ?.
      rewrite (subst_inst subst_eff) with (n := arity M), <- effect_subst by auto.
      apply sub_simplify_right; autorewrite with parts; auto using mtype_subst. intros i ?.
      rewrite !only_map, <- (subst_inst subst_ty) by auto. eapply for_fewer; [now apply IH|]. intros ?.
      apply founded_subst.
    - intros. rewrite !(subst_then subst_eff). apply sub_eff_equal; auto.
  Qed.

  Lemma image_subtype Φ S T : image Φ S T -> Φ ⊢ S <: T.
  Proof.
    exists image. split; auto. clear. intros Φ ? ? [S T H|Φ0 τ σ τ' S T ? H]; apply subtype_unfold in H.
    - eapply (sub_mono subtype); eauto using image_known. easy.
    - eapply sub_image; eauto using maps_always.
  Qed.

  Lemma weakens : weakening.
  Proof.
    intros Φ τ S T Us own H n. eapply (sub_mono image); [apply image_subtype | | intros ? ? trusted; exact trusted].
    eapply sub_image; eauto. intros x. left. exists (n + x). now rewrite extend_plus, trust_plus.
  Qed.

  (** ** What the rest of the proof uses *)

  Definition respects (Φ : bounds) σ Φ' := forall x, Φ' ⊢ σ x <: subst_ty σ (Φ x).

  Section Respecting.
    Variables (Φ Φ' : bounds) (σ : nat -> ty).
    Hypothesis H : respects Φ σ Φ'.

    Lemma respects_maps : maps Φ always σ Φ' always.
    Proof. right. auto using weakens, subtype_unfold. Qed.

    Lemma subtype_subst S T : Φ ⊢ S <: T -> Φ' ⊢ subst_ty σ S <: subst_ty σ T.
    Proof. eauto using image_subtype, image_of, respects_maps. Qed.

    Lemma subeffect_subst E F : Φ ⊢ E ⊑ F -> Φ' ⊢ subst_eff σ E ⊑ subst_eff σ F.
    Proof.
      intros. eapply (sub_mono image) with (τ := always); [apply image_subtype | | easy].
      eapply sub_image; eauto using respects_maps.
    Qed.

    Lemma refines_subst M M' : refines Φ M M' -> refines Φ' (option_map (subst_sig σ) M) (subst_sig σ M').
    Proof.
      intros. eapply (sub_mono image) with (τ := always); [apply image_subtype | | easy].
      eapply sub_image; eauto using respects_maps.
    Qed.

    Lemma within_subst Ts Us : within Φ Ts Us -> within Φ' (map (subst_ty σ) Ts) (map (subst_ty (up (length Us) σ)) Us).
    Proof.
      intros [size each]. split; autorewrite with parts; auto. intros.
      rewrite !only_map, <- (subst_inst subst_ty) by auto. auto using subtype_subst.
    Qed.

    Lemma has_method_subst T m : has_method subtype Φ T m -> has_method subtype Φ' (subst_ty σ T) m.
    Proof. intros (U & ? & ?). exists (subst_ty σ U). auto using subtype_subst, offers_subst. Qed.

    Lemma has_magic_subst T m : has_magic subtype Φ T m -> has_magic subtype Φ' (subst_ty σ T) m.
    Proof. intros (U & ? & ?). exists (subst_ty σ U). auto using subtype_subst, magic_in_subst. Qed.

    Lemma descends_subst T N : descends subtype Φ T N -> descends subtype Φ' (subst_ty σ T) (subst_nty σ N).
    Proof.
      intros (A & ? & ? & each). exists (subst_nty σ A).
      repeat split; autorewrite with parts; auto using inherits_subst.
      apply (Forall2_map _ _ _ _ _ _ each). intros ? ? []. split; now apply subtype_subst.
    Qed.

    Lemma respects_before Ts Us :
      within Φ' Ts (map (subst_ty (up (length Us) σ)) Us) -> respects (extend Us Φ) (before Ts σ) Φ'.
    Proof.
      intros [size each] x. rewrite map_length in *. bound_or_free (length Us) x.
      - rewrite before_only, extend_lt by lia. specialize (each x). rewrite only_map, (inst_up subst_ty) in each; auto.
      - now rewrite before_plus, extend_plus, (before_shift subst_ty).
    Qed.
  End Respecting.

  Lemma respects_shift Φ Us : respects Φ (shift (length Us)) (extend Us Φ).
  Proof. intros x. rewrite <- (extend_plus Us) by auto. apply subtype_var. Qed.

  Lemma respects_up Φ σ Φ' Us : respects Φ σ Φ' ->
    respects (extend Us Φ) (up (length Us) σ) (extend (map (subst_ty (up (length Us) σ)) Us) Φ').
  Proof.
    intros H x. eapply (subtype_for _ _ (fun _ => False)), maps_for; [auto | | easy].
    apply (maps_up _ always _ _ always _ _ always always); auto using respects_maps. easy.
  Qed.

  Lemma respects_inst Φ Ts Us : within Φ Ts Us -> respects (extend Us Φ) (inst Ts) Φ.
  Proof.
    intros. apply respects_before.
    - intros x. rewrite subst_same by auto. apply subtype_var.
    - rewrite map_fixed; auto. intros. now apply subst_same, up_id.
  Qed.
End Program.
