(** Type arguments that have been cut down meet their bounds, and those that met them lose nothing. *)
From EOC Require Export Congruence.

Section Program.
  Context {P : program} {call : magic_call}.
  Hypothesis order : ordered declarations.

  Definition below m d d' := mtype (erase d') m <> None -> forall ds, leads d m ds -> leads d' m ds.

  Lemma less_below m d d' : less d d' -> below m d d'.
  Proof. intros [_ H] _. apply H. Qed.

  Lemma below_trans m d1 d2 d3 : below m d1 d2 -> erase d2 <: erase d3 -> below m d2 d3 -> below m d1 d3.
  Proof. intros first ? second ? ? ?. apply second, first; eauto using subtype_offers. Qed.

  Lemma below_less m d1 d2 d3 : below m d1 d2 -> less d2 d3 -> below m d1 d3.
  Proof. intros ? H. eapply below_trans; eauto using less_below. apply H. Qed.

  Lemma leads_offers d m ds : leads d m ds -> mtype (erase d) m <> None.
  Proof. now intros (M & -> & _)%leads_once. Qed.

  Lemma below_by_unfolding m d d' : erase d <: erase d' ->
    (forall M ds, mtype (erase d) m = Some M -> is_magic M = false -> within nothing (map erase ds) (bounds_of M) ->
       mtype (erase d') m <> None -> leads d m ds -> unfolded leads d m ds -> unfolded leads d' m ds) ->
    below m d d'.
  Proof.
    intros ? inner ? ds H1. apply leads_once. eapply (once_above order leads); eauto.
    - now apply leads_once.
    - apply Forall2_diag, equiv_refl.
  Qed.

  Lemma leads_unfolded d m ds M :
    leads d m ds -> mtype (erase d) m = Some M -> is_magic M = false -> unfolded leads d m ds.
  Proof. intros (M0 & -> & H)%leads_once [= ->] magic. rewrite magic in H. apply H. Qed.

  Lemma cut_below (ms : string -> Prop) d b m : erase d <: erase b -> ms m -> below m (Cut ms d b) b.
  Proof.
    intros sub ?. apply below_by_unfolding; auto. simpl. intros M ds found ? _ offers _ [_ second].
    destruct (mtype (erase b) m) as [M'|] eqn:found'; [|easy].
    destruct (subtype_method _ _ _ _ sub found') as (M0 & ? & []). eapply leads_unfolded; eauto. congruence.
  Qed.

  Lemma less_cut (ms : string -> Prop) d0 d b : less d0 d -> (forall m, ms m -> below m d0 b) -> less d0 (Cut ms d b).
  Proof.
    intros [? first] second. split; auto. intros m ds start. pose proof (first _ _ start) as whole.
    destruct (proj1 (leads_once _ _ _) whole) as (M & ? & inner). apply leads_once. exists M. split; auto.
    destruct (is_magic M); auto. split; [apply inner|]. split; auto. intros. now apply second.
  Qed.

  (** A method that does not rest on some variables runs the same whatever they are. *)
  Lemma runs_without wanted free ρ ρ' M ds :
    rests_on wanted M = false -> is_magic M = false -> wanted free = false -> length ds = arity M ->
    (forall x, wanted x = false -> ρ x = ρ' x) -> runs leads ρ M ds -> runs leads ρ' M ds.
  Proof.
    unfold rests_on. intros H magic ? size same. rewrite magic in H. apply orb_false_elim in H as [bounds effect].
    set (r := fun x => if wanted x then free else x). set (σ := fun x => TVar (r x)).
    assert (fixed : forall x, under (arity M) wanted x = false -> up (arity M) σ x = TVar x).
    { apply up_unmentioned. intros x. unfold σ, r. now intros ->. }
    assert (unchanged : forall ρ, runs leads ρ M ds = runs leads ρ (subst_sig σ M) ds).
    { intros. unfold runs. autorewrite with parts. rewrite existsb_false in bounds.
      rewrite map_fixed by (intros; eapply subst_unmentioned; eauto). f_equal. symmetry.
      eapply subst_unmentioned; eauto. }
    rewrite !unchanged. apply like_runs with (known := less); auto using less_carries; [|apply Forall2_diag, like_refl].
    apply agree_vars. intros x. rewrite same; [apply like_refl|]. unfold r. now destruct (wanted x) eqn:?.
  Qed.

  Lemma founded_bound Us ρ i m : i < length Us -> founded Us i m ->
    below m (eval (cut Us ρ i) (only Us i)) (eval (cut Us ρ (length Us)) (only Us i)).
  Proof.
    unfold founded. set (later := fun x => (i <=? x) && (x <? length Us)). intros ? H0.
    assert (same : forall x, later x = false -> cut Us ρ i x = cut Us ρ (length Us) x).
    { intros x. rewrite !cut_at. unfold later. now compare_numbers. }
    destruct (only Us i) as [x|Ns Ms].
    - simpl. rewrite same by auto. apply less_below, less_refl.
    - apply below_by_unfolding.
      + rewrite !erase_eval. erewrite (subst_ext subst_ty); [apply subtype_refl|]. intros. simpl.
        now rewrite !erase_cut.
      + intros M1 ds found magic [size _] _ _ (M & own & inner). exists M. split; auto.
        rewrite erase_eval, (mtype_subst _ _ _ _ own) in found. inv found. autorewrite with parts in *.
        apply (runs_without later (length Us)) with (ρ := cut Us ρ i); auto. unfold later. now compare_numbers.
  Qed.

  Definition valid (Φ : bounds) (τ : trust) ρ :=
    respects Φ (erased ρ) nothing /\ forall x m, τ x m -> below m (ρ x) (eval ρ (Φ x)).

  Lemma valid_subtype Φ τ ρ S T : valid Φ τ ρ -> Φ ⊢ S <: T -> erase (eval ρ S) <: erase (eval ρ T).
  Proof. intros [H _]. rewrite !erase_eval. now apply subtype_subst. Qed.

  Lemma cut_valid Φ τ ρ M ds :
    valid Φ τ ρ -> within nothing (map erase ds) (bounds_of (subst_sig (erased ρ) M)) ->
    valid (extend (bounds_of M) Φ) (extend_trust (arity M) (founded (bounds_of M)) τ)
      (cut (bounds_of M) (before ds ρ) (arity M)).
  Proof.
    intros [outer trusted] fits. pose proof (proj1 fits) as size. autorewrite with parts in size, fits.
    assert (bounded : forall k x,
      erase (before ds ρ x) <: erase (eval (cut (bounds_of M) (before ds ρ) k) (extend (bounds_of M) Φ x))).
    { intros. rewrite erase_eval, (subst_ext subst_ty _ _ _ (erased_cut _ _ _ _)), (before_map erase).
      now apply (respects_before _ _ _ outer). }
    split.
    - intros x. cbv beta. rewrite erase_cut, <- erase_eval. apply bounded.
    - intros x m. bound_or_free (arity M) x.
      + rewrite trust_lt by auto. intros ?. rewrite cut_at. compare_numbers.
        specialize (bounded x x). rewrite extend_lt in * by auto.
        eapply below_trans; [now apply cut_below; eauto | | now apply founded_bound].
        rewrite !erase_eval. erewrite (subst_ext subst_ty); [apply subtype_refl|]. intros. simpl.
        now rewrite !erase_cut.
      + rewrite trust_plus, extend_plus, cut_plus by auto. intros. eapply below_less; [now apply trusted|].
        apply eval_subst; auto. intros. symmetry. now apply cut_plus.
  Qed.

  Lemma below_cut Us θ ρ : (forall x, less (θ x) (ρ x)) ->
    (forall i m, i < length Us -> founded Us i m -> below m (θ i) (eval θ (only Us i))) ->
    forall k, k <= length Us -> forall x, less (θ x) (cut Us ρ k x).
  Proof.
    intros given meets. induction k; auto. intros ? x. cbn [cut].
    destruct (Nat.eqb_spec x k) as [->|]; [|apply IHk; lia].
    apply less_cut; auto. intros. eapply below_less; [now apply meets|]. apply less_eval; auto. apply IHk. lia.
  Qed.

  Lemma cut_less Us ρ k x : less (cut Us ρ k x) (ρ x).
  Proof. apply like_less; auto. rewrite cut_at. compare_numbers; auto using like_refl, like_uncut. Qed.

  (** (sub-var-call) on a method's own type parameter takes no more unfoldings. *)
  Lemma promoted_raises n Us ρ E F :
    (forall i, i < length Us -> erase (ρ i) <: erase (eval ρ (only Us i))) -> promoted Us E F ->
    raises (leads_in n) (cut Us ρ (length Us)) E -> raises (leads_in n) ρ F.
  Proof.
    intros bounded. induction 1 as [| |i m Ts ? ? offers]; [|simpl; tauto|].
    - apply (raises_env none_known); auto using like_keeps, like_uncuts.
    - simpl. rewrite cut_at. compare_numbers. intros step.
      set (bound := eval (cut Us ρ i) (only Us i)) in *. set (ds := map _ Ts) in step.
      assert (alike : like none_known bound (eval ρ (only Us i))) by apply like_env, like_uncuts.
      apply (like_keeps order n bound _ _ ds); auto; [apply Forall2_both; intros; apply like_env, like_uncuts|].
      assert (sub : erase (ρ i) <: erase bound).
      { eapply subtype_trans; [now apply bounded|]. now apply (like_equiv none_known). }
      assert (has : mtype (erase bound) m <> None) by (unfold bound; rewrite erase_eval; now apply offers_subst).
      destruct n; [easy|]. eapply once_above; eauto; [apply Forall2_diag, equiv_refl|].
      intros M found magic _ [_ second].
      destruct (leads_later n (S n) bound m ds (le_S _ _ (le_n n)) (second H0 has)) as (M' & found' & inner).
      destruct (subtype_method _ _ _ _ sub found') as (M0 & ? & []). simpl in found.
      replace (is_magic M') with false in inner by congruence. apply inner.
  Qed.
End Program.
