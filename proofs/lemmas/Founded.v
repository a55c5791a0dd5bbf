(** Substitution changes neither which bounds are founded nor how a call-effect unfolds. *)
From EOC Require Export Hierarchy Subtyping.

Lemma rests_on_subst σ p q M : (forall x, in_ty p (σ x) = q x) -> rests_on p (subst_sig σ M) = rests_on q M.
Proof.
  intros H. unfold rests_on. autorewrite with parts. rewrite existsb_map. f_equal. f_equal.
  - apply existsb_ext. intros. now apply in_subst, under_up.
  - now apply in_subst, under_up.
Qed.

Lemma rests_on_none p M : (forall x, p x = false) -> rests_on p M = false.
Proof.
  intros H. apply andb_false_intro2, orb_false_intro; [apply existsb_false; intros|]; now apply in_none, under_none.
Qed.

Lemma among_impl (K K' : eff -> Prop) σ E :
  among K E -> (forall G, K G -> K' (subst_eff σ G)) -> among K' (subst_eff σ E).
Proof. intros H step. induction E; simpl in *; try tauto; apply (step _ H). Qed.

Section Program.
  Context {P : program}.

  Lemma founded_subst σ Us i m : founded (map (subst_ty (up (length Us) σ)) Us) i m <-> founded Us i m.
  Proof.
    unfold founded. autorewrite with parts. set (n := length Us). set (later := fun x => (i <=? x) && (x <? n)).
    assert (outer : forall y, later (n + y) = false) by (intros; unfold later; now compare_numbers).
    destruct (only Us i) as [x|Ns Ms].
    - simpl. bound_or_free n x; [now rewrite up_lt|]. rewrite up_plus. split; intros _; [apply outer|].
      destruct (σ y) as [z|Ns Ms]; [apply outer|]. intros M.
      change (mtype (subst_ty (shift n) (TObj Ns Ms)) m = Some M -> rests_on later M = false).
      rewrite mtype_object. destruct mtype; intros [= <-].
      rewrite (rests_on_subst _ _ (fun _ => false)); auto using rests_on_none.
    - assert (same : forall M, rests_on later (subst_sig (up n σ) M) = rests_on later M).
      { intros. apply rests_on_subst. intros x. bound_or_free n x; [now rewrite up_lt|].
        rewrite up_plus, outer, (proj1 in_subst) with (q := fun _ => false); auto. now apply in_none. }
      change (
        (forall M, mtype (subst_ty (up n σ) (TObj Ns Ms)) m = Some M -> rests_on later M = false) <->
        (forall M, mtype (TObj Ns Ms) m = Some M -> rests_on later M = false)).
      rewrite mtype_object. destruct mtype; simpl; [|easy].
      split; intros H ? [= <-]; [rewrite <- same | rewrite same]; auto.
  Qed.

  Lemma defines_subst σ T m : defines T m -> defines (subst_ty σ T) m.
  Proof.
    intros (M & ? & which). exists (subst_sig σ M). rewrite kind_subst. split; auto.
    destruct which as [|(A & ? & found)]; auto using mtype_subst. right. exists (subst_nty σ A).
    rewrite ntype_sig_subst, found. auto using inherits_subst.
  Qed.

  Lemma promoted_subst σ Us E F : promoted Us E F ->
    let σ' := up (length Us) σ in promoted (map (subst_ty σ') Us) (subst_eff σ' E) (subst_eff σ' F).
  Proof.
    induction 1; simpl; auto using promoted_not, promoted_union. rewrite up_lt, <- only_map by auto.
    constructor; autorewrite with parts; auto using offers_subst. now apply founded_subst.
  Qed.

  Lemma unfolds_subst σ E F : unfolds E F -> unfolds (subst_eff σ E) (subst_eff σ F).
  Proof.
    destruct 1. simpl. rewrite (subst_inst subst_eff) with (n := arity M) by auto.
    apply simplify_non_mgc with (M := subst_sig σ M); autorewrite with parts; auto using mtype_subst.
    now apply promoted_subst.
  Qed.
End Program.
