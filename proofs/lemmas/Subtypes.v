(** The rules of subtyping hold of [subtype], their largest solution. *)
From EOC Require Export Founded.

Scheme sub_ty_min := Minimality for sub_ty Sort Prop
with sub_for_min := Minimality for sub_for Sort Prop
with sub_sig_min := Minimality for sub_sig Sort Prop
with sub_eff_min := Minimality for sub_eff Sort Prop.
Combined Scheme subtyping_ind from sub_ty_min, sub_for_min, sub_sig_min, sub_eff_min.

Definition no_more (τ τ' : trust) := forall x m, τ x m -> τ' x m.

Lemma no_more_extend n own τ τ' : no_more τ τ' -> no_more (extend_trust n own τ) (extend_trust n own τ').
Proof. intros H x m. unfold extend_trust. compare_numbers; auto. Qed.

Lemma extend_lt Us Φ x : x < length Us -> extend Us Φ x = only Us x.
Proof. apply before_only. Qed.

Lemma extend_plus Us Φ n x : n = length Us -> extend Us Φ (n + x) = subst_ty (shift n) (Φ x).
Proof. intros ->. unfold extend. now rewrite before_plus. Qed.

Lemma trust_lt n own τ x : x < n -> extend_trust n own τ x = own x.
Proof. unfold extend_trust. now compare_numbers. Qed.

Lemma trust_plus n own τ x : extend_trust n own τ (n + x) = τ x.
Proof. unfold extend_trust. compare_numbers. f_equal. lia. Qed.

Lemma nothing_at x : nothing x = Object.
Proof. now destruct x. Qed.

Section Program.
  Context {P : program}.

  Section Monotone.
    Variables Z Z' : bounds -> ty -> ty -> Prop.
    Hypothesis more : forall Φ S T, Z Φ S T -> Z' Φ S T.

    Lemma equals_mono Φ Ts Us : Forall2 (equal Z Φ) Ts Us -> Forall2 (equal Z' Φ) Ts Us.
    Proof. intros H. apply (Forall2_impl _ _ _ _ H). intros ? ? []. split; auto. Qed.

    Lemma sub_mono :
      (forall Φ τ S T, sub_ty Z Φ τ S T -> forall τ', no_more τ τ' -> sub_ty Z' Φ τ' S T) /\
      (forall Φ τ ms S T, sub_for Z Φ τ ms S T -> forall τ', no_more τ τ' -> sub_for Z' Φ τ' ms S T) /\
      (forall Φ τ M M', sub_sig Z Φ τ M M' -> forall τ', no_more τ τ' -> sub_sig Z' Φ τ' M M') /\
      (forall Φ τ E F, sub_eff Z Φ τ E F -> forall τ', no_more τ τ' -> sub_eff Z' Φ τ' E F).
    Proof.
      apply subtyping_ind; intros.
      - apply sub_refl.
      - eapply sub_trans; eauto.
      - apply sub_var; auto.
      - apply sub_ntype; auto.
      - apply sub_obj; eauto.
      - apply sub_equal; auto.
      - apply for_all; auto.
      - apply for_trusted; auto.
      - apply sub_mtypeff; auto using equals_mono, no_more_extend.
        + intros. apply H2; auto. now apply no_more_extend.
        + apply H8. now apply no_more_extend.
      - apply sub_eff_refl.
      - eapply sub_eff_trans; eauto.
      - apply sub_empty.
      - apply sub_top.
      - apply sub_union_left; auto.
      - apply sub_union_right_1; auto.
      - apply sub_union_right_2; auto.
      - apply sub_call; auto. destruct H1 as (U & ? & ?). exists U. auto.
      - apply sub_mgc_call; auto. intros N ? ?. destruct (H1 N) as (A & ? & ? & ?); auto.
        exists A. repeat split; auto using equals_mono.
      - apply sub_mgc_arguments; eauto using Forall2_impl. destruct H as (U & ? & ?). exists U. auto.
      - eapply sub_simplify_left; eauto.
      - apply sub_simplify_right; auto.
      - apply sub_eff_equal; auto.
    Qed.
  End Monotone.

  Lemma subtype_unfold Φ S T : Φ ⊢ S <: T -> sub_ty subtype Φ always S T.
  Proof. intros (Z & closed & holds). eapply (sub_mono Z); [now exists Z | eauto | easy]. Qed.

  Lemma subtype_fold Φ τ S T : sub_ty subtype Φ τ S T -> Φ ⊢ S <: T.
  Proof.
    intros H. exists (fun Φ => sub_ty subtype Φ always). split.
    - intros ? ? ? ?. eapply (sub_mono subtype); [apply subtype_unfold | eassumption | easy].
    - eapply (sub_mono subtype); eauto. easy.
  Qed.

  Lemma subtype_var Φ x : Φ ⊢ TVar x <: Φ x.
  Proof. now apply (subtype_fold _ always), sub_var. Qed.

  Lemma subtype_for Φ τ ms S T : sub_for subtype Φ τ ms S T -> Φ ⊢ S <: T.
  Proof. destruct 1; eauto using subtype_fold, subtype_var. Qed.

  Lemma for_subtype Φ ms S T : Φ ⊢ S <: T -> sub_for subtype Φ always ms S T.
  Proof. auto using for_all, subtype_unfold. Qed.

  Lemma subeffect_fold Φ τ E F : sub_eff subtype Φ τ E F -> Φ ⊢ E ⊑ F.
  Proof. intros. eapply (sub_mono subtype); eauto. easy. Qed.

  Lemma refines_fold Φ τ M M' : sub_sig subtype Φ τ M M' -> refines Φ M M'.
  Proof. intros. eapply (sub_mono subtype); eauto. easy. Qed.

  Lemma subtype_refl Φ T : Φ ⊢ T <: T.
  Proof. apply (subtype_fold _ always), sub_refl. Qed.

  Lemma subtype_trans Φ S T U : Φ ⊢ S <: T -> Φ ⊢ T <: U -> Φ ⊢ S <: U.
  Proof. intros. apply (subtype_fold _ always), sub_trans with T; now apply subtype_unfold. Qed.

  Lemma subtype_top Φ T : Φ ⊢ T <: Object.
  Proof. now apply (subtype_fold _ always), sub_obj. Qed.

  Lemma subeffect_refl Φ E : Φ ⊢ E ⊑ E.
  Proof. apply sub_eff_refl. Qed.

  Lemma subeffect_trans Φ E F G : Φ ⊢ E ⊑ F -> Φ ⊢ F ⊑ G -> Φ ⊢ E ⊑ G.
  Proof. apply sub_eff_trans. Qed.

  Lemma subeffect_call Φ S T m Ts : Φ ⊢ S <: T -> has_method subtype Φ T m -> Φ ⊢ Call S m Ts ⊑ Call T m Ts.
  Proof. intros. apply sub_call; auto using for_subtype. Qed.

  Lemma has_own_method Φ T m : mtype T m <> None -> has_method subtype Φ T m.
  Proof. exists T. auto using subtype_refl. Qed.

  Lemma subeffect_unfolded Φ T m Ts M : mtype T m = Some M -> is_magic M = false -> within Φ Ts (bounds_of M) ->
    Φ ⊢ subst_eff (inst Ts) (effect_of M) ⊑ Call T m Ts.
  Proof. intros ? ? []. apply sub_simplify_right; auto using for_subtype. Qed.

  (** ** Equal types *)

  Notation equiv := (equal subtype).

  Lemma equiv_refl Φ T : equiv Φ T T.
  Proof. split; apply subtype_refl. Qed.

  Lemma equiv_sym Φ S T : equiv Φ S T -> equiv Φ T S.
  Proof. now intros []. Qed.

  Lemma equiv_trans Φ S T U : equiv Φ S T -> equiv Φ T U -> equiv Φ S U.
  Proof. intros [] []. split; eauto using subtype_trans. Qed.

  Lemma equiv_subst Φ σ σ' T : (forall x, equiv Φ (σ x) (σ' x)) -> equiv Φ (subst_ty σ T) (subst_ty σ' T).
  Proof. intros H. split; apply (subtype_fold _ always), sub_equal; intros; apply subtype_unfold, H. Qed.

  Lemma subeffect_equiv Φ σ σ' E : (forall x, equiv Φ (σ x) (σ' x)) -> Φ ⊢ subst_eff σ E ⊑ subst_eff σ' E.
  Proof. intros H. apply sub_eff_equal; intros; apply subtype_unfold, H. Qed.

  Lemma equiv_only Φ Ts Us : Forall2 (equiv Φ) Ts Us -> forall x, equiv Φ (only Ts x) (only Us x).
  Proof. intros. apply (Forall2_nth (equiv Φ)); auto using equiv_refl. Qed.

  Lemma within_equiv Φ Ts Ts' Us : Forall2 (equiv Φ) Ts Ts' -> within Φ Ts Us -> within Φ Ts' Us.
  Proof.
    intros same [size each]. split; [now rewrite <- (Forall2_length _ _ _ same)|]. intros i ?.
    eapply subtype_trans; [apply (equiv_only _ _ _ same)|]. eapply subtype_trans; [now apply each|].
    apply (equiv_subst Φ (inst Ts) (inst Ts')), Forall2_before; auto using equiv_refl.
  Qed.

  Notation same := (same_nominal subtype).

  Lemma same_refl Φ N : same Φ N N.
  Proof. split; auto. apply Forall2_diag, equiv_refl. Qed.

  Lemma same_sym Φ A B : same Φ A B -> same Φ B A.
  Proof. intros []. split; eauto using Forall2_flip, equiv_sym. Qed.

  Lemma same_trans Φ A B C : same Φ A B -> same Φ B C -> same Φ A C.
  Proof. intros [? H] [? H']. split; [congruence|]. apply (Forall2_compose _ _ _ _ _ _ H H'), equiv_trans. Qed.

  Lemma same_subst Φ σ σ' N : (forall x, equiv Φ (σ x) (σ' x)) -> same Φ (subst_nty σ N) (subst_nty σ' N).
  Proof. split; autorewrite with parts; auto using Forall2_both, equiv_subst. Qed.

  Lemma same_instances Φ A B : same Φ A B ->
    exists G σ σ', (forall x, equiv Φ (σ x) (σ' x)) /\ A = subst_nty σ G /\ B = subst_nty σ' G.
  Proof.
    intros [name arguments]. do 3 eexists. split; [apply (equiv_only _ _ _ arguments)|]. split; [apply as_instance|].
    rewrite name, (Forall2_length _ _ _ arguments). apply as_instance.
  Qed.

  Lemma same_subtype Φ A B : same Φ A B -> Φ ⊢ nominal A <: nominal B.
  Proof. intros (G & σ & σ' & H & -> & ->)%same_instances. apply (equiv_subst _ _ _ (nominal G) H). Qed.

  Lemma same_ancestor Φ A B B' : same Φ A B -> ancestor B B' -> exists A', ancestor A A' /\ same Φ A' B'.
  Proof.
    intros (G & σ & σ' & H & -> & ->)%same_instances (G' & ? & ->)%ancestor_unsubst.
    eauto using ancestor_subst, same_subst.
  Qed.

  Lemma same_offers Φ A B m : same Φ A B -> ntype_sig m B <> None -> ntype_sig m A <> None.
  Proof. intros (G & σ & σ' & H & -> & ->)%same_instances. now rewrite !parent_offers_subst. Qed.

  Lemma descends_inherits Φ T A : inherits T A -> descends subtype Φ T A.
  Proof. exists A. auto using same_refl. Qed.

  Lemma descends_same Φ T A B : descends subtype Φ T A -> same Φ A B -> descends subtype Φ T B.
  Proof. intros (C & ? & ?) ?. exists C. eauto using same_trans. Qed.

  Lemma descends_ancestor Φ T A B : descends subtype Φ T A -> ancestor A B -> descends subtype Φ T B.
  Proof.
    intros (C & ? & H) ?. destruct (same_ancestor _ _ _ B H) as (C' & ? & ?); auto. exists C'.
    eauto using inherits_ancestor.
  Qed.
End Program.

Notation equiv := (equal subtype).
Notation same := (same_nominal subtype).
