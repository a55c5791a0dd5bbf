(** Meanings that are built alike from related parts are related (Howe's method). This one lemma gives
    monotonicity, and that substitution in a type is substitution in its environment. *)
From EOC Require Export Denotation.

Section Program.
  Context {P : program} {call : magic_call}.
  Hypothesis order : ordered declarations.

  Section Howe.
    Variable known : meaning -> meaning -> Prop.

    (** The premise of [like_closure] holds under any further binders, so that it can go under one. *)
    Inductive like : meaning -> meaning -> Prop :=
    | like_free x : like (Free x) (Free x)
    | like_closure Ns Ms σ ρ σ' ρ' :
        (forall x n θ n' θ', (forall y, θ (n + y) = ρ y) -> (forall y, θ' (n' + y) = ρ' y) ->
           like (eval θ (subst_ty (shift n) (σ x))) (eval θ' (subst_ty (shift n') (σ' x)))) ->
        like (eval ρ (subst_ty σ (TObj Ns Ms))) (eval ρ' (subst_ty σ' (TObj Ns Ms)))
    | like_cut (ms ms' : string -> Prop) d d' b b' :
        (forall m, ms' m -> ms m) -> like d d' -> like b b' -> like (Cut ms d b) (Cut ms' d' b')
    | like_uncut ms d b d' : like d d' -> like (Cut ms d b) d'
    | like_known d d' d'' : like d d' -> known d' d'' -> like d d''.

    Definition agree σ (ρ : nat -> meaning) σ' (ρ' : nat -> meaning) :=
      forall (x : nat) n θ n' θ', (forall y, θ (n + y) = ρ y) -> (forall y, θ' (n' + y) = ρ' y) ->
        like (eval θ (subst_ty (shift n) (σ x))) (eval θ' (subst_ty (shift n') (σ' x))).

    Lemma like_eval σ ρ σ' ρ' T : agree σ ρ σ' ρ' -> like (eval ρ (subst_ty σ T)) (eval ρ' (subst_ty σ' T)).
    Proof.
      intros H. destruct T; [|now apply like_closure]. specialize (H x 0 ρ 0 ρ'). rewrite !subst_same in H by auto.
      auto.
    Qed.

    Lemma agree_vars r r' ρ ρ' :
      (forall x, like (ρ (r x)) (ρ' (r' x))) -> agree (fun x => TVar (r x)) ρ (fun x => TVar (r' x)) ρ'.
    Proof. intros H x n θ n' θ' left right. simpl. now rewrite left, right. Qed.

    Lemma like_env ρ ρ' T : (forall x, like (ρ x) (ρ' x)) -> like (eval ρ T) (eval ρ' T).
    Proof.
      intros. rewrite <- (subst_same T TVar) by auto. now apply like_eval, (agree_vars (fun x => x) (fun x => x)).
    Qed.

    Lemma like_refl d : like d d.
    Proof. induction d; auto using like_free, like_cut. now apply (like_env _ _ (TObj Ns Ms)). Qed.

    Lemma agree_subst σ ρ ρ' : (forall x, ρ' x = eval ρ (σ x)) -> agree σ ρ TVar ρ' /\ agree TVar ρ' σ ρ.
    Proof.
      intros H. split; intros x n θ n' θ' left right; simpl; [rewrite right | rewrite left]; rewrite H;
      [rewrite <- (subst_same (σ x) TVar) at 2 by auto | rewrite <- (subst_same (σ x) TVar) at 1 by auto];
        apply like_eval.
      - apply (agree_vars (Nat.add n) (fun x => x)). intros. rewrite left. apply like_refl.
      - apply (agree_vars (fun x => x) (Nat.add n')). intros. rewrite right. apply like_refl.
    Qed.

    Lemma agree_up σ ρ σ' ρ' n θ θ' :
      agree σ ρ σ' ρ' -> (forall x, x < n -> like (θ x) (θ' x)) -> (forall y, θ (n + y) = ρ y) ->
        (forall y, θ' (n + y) = ρ' y) ->
      agree (up n σ) θ (up n σ') θ'.
    Proof.
      intros H own outer outer' x k ω k' ω' left right. bound_or_free n x.
      - rewrite !up_lt by auto. simpl. rewrite left, right. auto.
      - rewrite !up_plus.
        rewrite (subst_comp _ (shift n) (shift k) (shift (k + n))), (subst_comp _ (shift n) (shift k') (shift (k' + n)))
          by (intros; unfold shift; simpl; f_equal; lia).
        apply H; intros; rewrite <- Nat.add_assoc; [rewrite left | rewrite right]; auto.
    Qed.

    Definition keeps_types := forall d d', known d d' -> equiv nothing (erase d) (erase d').

    Lemma like_equiv d d' : keeps_types -> like d d' -> equiv nothing (erase d) (erase d').
    Proof.
      intros known_equiv.
      induction 1 as [|Ns Ms σ ρ σ' ρ' _ IH| | |]; eauto using equiv_refl, equiv_trans.
      rewrite !erase_eval, !(subst_then subst_ty). apply equiv_subst. intros x.
      specialize (IH x 0 ρ 0 ρ'). rewrite !(subst_same _ (shift 0)), !erase_eval in IH by auto. auto.
    Qed.

    Definition carries (H G : calls) :=
      forall d d' m ds ds', like d d' -> Forall2 like ds ds' -> H d m ds -> G d' m ds'.

    Lemma like_raises H G σ ρ σ' ρ' E :
      carries H G -> agree σ ρ σ' ρ' -> raises H ρ (subst_eff σ E) -> raises G ρ' (subst_eff σ' E).
    Proof.
      intros carry ?. induction E; simpl; try tauto. apply carry; auto using like_eval.
      rewrite !map_map. apply Forall2_both. auto using like_eval.
    Qed.

    Lemma like_runs H G σ ρ σ' ρ' M ds ds' :
      carries H G -> agree σ ρ σ' ρ' -> Forall2 like ds ds' -> length ds = arity M ->
      runs H ρ (subst_sig σ M) ds -> runs G ρ' (subst_sig σ' M) ds'.
    Proof.
      intros carry outer arguments size. unfold runs. autorewrite with parts. apply like_raises; auto.
      pose proof (Forall2_length _ _ _ arguments).
      assert (given : forall x, x < arity M -> like (before ds ρ x) (before ds' ρ' x)).
      { intros. rewrite !before_lt with (default := Free 0) by lia. apply Forall2_nth; auto using like_refl. }
      set (Us σ := map (subst_ty (up (arity M) σ)) (bounds_of M)).
      enough (forall k, k <= arity M ->
        agree (up (arity M) σ) (cut (Us σ) (before ds ρ) k) (up (arity M) σ') (cut (Us σ') (before ds' ρ') k)) by auto.
      subst Us. cbv beta.
      induction k as [k IH] using lt_wf_ind. intros.
      apply (agree_up _ _ _ _ _ _ _ outer); try (intros; apply cut_plus; lia).
      intros x ?. rewrite !cut_at. compare_numbers; auto. apply like_cut; auto.
      - intros m. unfold arity. now rewrite !founded_subst.
      - rewrite !only_map. apply like_eval, IH; lia.
    Qed.

    Hypothesis known_equiv : keeps_types.
    Variable G : nat -> calls.
    Hypothesis G_once : forall n d m ds, once (G n) d m ds -> G (S n) d m ds.
    Hypothesis G_known : forall n d d' m ds, known d d' -> G n d m ds -> G n d' m ds.

    Lemma like_leads n : carries (leads_in n) (G n).
    Proof.
      induction n as [|n IH]; [easy|]. intros d d' m ds ds' H arguments.
      assert (same_arguments : Forall2 (equiv nothing) (map erase ds) (map erase ds')).
      { apply (Forall2_map _ _ _ _ _ _ arguments). auto using like_equiv. }
      assert (by_unfolding : forall d d', like d d' ->
        (forall M, mtype (erase d) m = Some M -> is_magic M = false -> within nothing (map erase ds) (bounds_of M) ->
           unfolded (leads_in n) d m ds -> unfolded (G n) d' m ds') ->
        leads_in (S n) d m ds -> G (S n) d' m ds').
      { intros ? ? []%(like_equiv _ _ known_equiv) ? step. eapply G_once, once_above; eauto.
        destruct step as (M & ? & _). eapply subtype_offers; eauto. congruence. }
      induction H as [x|Ns Ms σ ρ σ' ρ' H _|ms ms' d d' b b' ? ? _ ? _|ms d b d' ? IHd|]; eauto.
      - apply by_unfolding; auto using like_free.
      - apply by_unfolding; [now apply like_closure|]. intros M1 found _ [size _] (M2 & found2 & inner).
        rewrite erase_eval in found. change (mtype (subst_ty σ (TObj Ns Ms)) m = Some M2) in found2.
        rewrite (mtype_subst _ _ _ _ found2) in found. rewrite mtype_object in found2.
        destruct (mtype (TObj Ns Ms) m) as [M|] eqn:own; inv found2. inv found. autorewrite with parts in size.
        exists (subst_sig σ' M). split; [apply (mtype_subst σ' _ _ _ own) | eapply like_runs; eauto].
      - apply by_unfolding; auto using like_cut. intros _ _ _ _ [? second]. split; eauto. intros ? offers.
        eapply IH, second; eauto. eapply subtype_offers; eauto. now destruct (like_equiv b b').
      - intros (M & found & inner). apply IHd. destruct (is_magic M) eqn:magic.
        + exists M. now rewrite magic.
        + apply (leads_later n); auto. apply inner.
    Qed.
  End Howe.

  (** ** With nothing else known, the number of unfoldings is kept *)

  Definition none_known (d d' : meaning) := False.

  Lemma like_keeps n : carries none_known (leads_in n) (leads_in n).
  Proof. now apply like_leads. Qed.

  Lemma like_uncuts Us ρ k x : like none_known (cut Us ρ k x) (ρ x).
  Proof. rewrite cut_at. compare_numbers; auto using like_refl, like_uncut. Qed.

  Lemma eval_inst ρ Ts x : before (map (eval ρ) Ts) ρ x = eval ρ (inst Ts x).
  Proof. symmetry. apply (before_map (eval ρ)). Qed.

  (** ** One meaning raises no more than another of an equal type *)

  Definition less d d' := equiv nothing (erase d) (erase d') /\ forall m ds, leads d m ds -> leads d' m ds.

  Lemma less_refl d : less d d.
  Proof. split; auto using equiv_refl. Qed.

  Lemma less_trans d1 d2 d3 : less d1 d2 -> less d2 d3 -> less d1 d3.
  Proof. intros [] []. split; eauto using equiv_trans. Qed.

  Lemma less_carries : carries less leads leads.
  Proof.
    intros d d' m ds ds' ? ? [n]. apply (like_leads less) with (G := fun _ => leads) (n := n) (d := d) (ds := ds); auto.
    - now intros ? ? [].
    - intros _ ? ? ?. apply leads_once.
    - intros _ ? ? ? ? []. auto.
  Qed.

  Lemma like_less d d' : like less d d' -> less d d'.
  Proof.
    split; [apply (like_equiv less); auto; now intros ? ? []|]. intros m ds. apply less_carries; auto.
    apply Forall2_diag, like_refl.
  Qed.

  Lemma less_like d d' : less d d' -> like less d d'.
  Proof. apply like_known, like_refl. Qed.

  Lemma less_eval ρ ρ' T : (forall x, less (ρ x) (ρ' x)) -> less (eval ρ T) (eval ρ' T).
  Proof. intros. apply like_less, like_env. auto using less_like. Qed.

  Lemma raises_env known H G ρ ρ' E :
    carries known H G -> (forall x, like known (ρ x) (ρ' x)) -> raises H ρ E -> raises G ρ' E.
  Proof.
    intros carry ?. rewrite <- (subst_same E TVar) by auto. apply (like_raises known); auto.
    now apply (agree_vars known (fun x => x) (fun x => x)).
  Qed.

  Lemma less_raises ρ ρ' E : (forall x, less (ρ x) (ρ' x)) -> raises leads ρ E -> raises leads ρ' E.
  Proof. intros. eapply (raises_env less); eauto using less_carries, less_like. Qed.

  Lemma eval_subst σ ρ ρ' T : (forall x, ρ' x = eval ρ (σ x)) ->
    less (eval ρ (subst_ty σ T)) (eval ρ' T) /\ less (eval ρ' T) (eval ρ (subst_ty σ T)).
  Proof.
    intros []%(agree_subst less). rewrite <- (subst_same T TVar) at 2 3 by auto. split; now apply like_less, like_eval.
  Qed.

  Lemma raises_subst known H σ ρ ρ' E : carries known H H -> (forall x, ρ' x = eval ρ (σ x)) ->
    raises H ρ (subst_eff σ E) <-> raises H ρ' E.
  Proof.
    intros ? []%(agree_subst known). rewrite <- (subst_same E TVar) at 2 by auto. split; now apply (like_raises known).
  Qed.
End Program.
