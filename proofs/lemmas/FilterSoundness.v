(** A magic call within the effect of a [try]'s body: if no clause catches it, it is within the filter's result; and if
    one does, so is that clause's effect. *)
From EOC Require Export Lookup Adequacy.

Section Program.
  Context {P : program}.
  Hypothesis checked : well_typed_program.
  Let order : ordered declarations := proj1 checked.

  Variables (Ns : list nty) (Ms : list (string * msig)) (m : string) (Ts : list ty).
  Let S := TObj Ns Ms.
  Hypothesis wf : wf_otype nothing Ns Ms.
  Hypothesis is_magic_there : magic S m.
  Let call := {| its_receiver := S; its_method := m; its_arguments := Ts |}.

  Definition matches C := caught_method C = m /\ descends subtype nothing S (caught C).
  Definition names_magic C := magic (nominal (caught C)) (caught_method C).

  Lemma among_below K E : among K E -> Call S m Ts ⊑ E -> exists G, K G /\ Call S m Ts ⊑ G.
  Proof.
    induction E; simpl; eauto.
    - now intros _ ?%(not_below_pure (call := call) order is_magic_there).
    - intros [] []%(below_union (call := call) order is_magic_there); auto.
  Qed.

  Lemma magic_offers N p : magic (nominal N) p -> ntype_sig p N <> None.
  Proof. rewrite <- mtype_nominal. now intros (? & -> & _). Qed.

  Lemma sure_matches T p Us C :
    names_magic C -> is_sure_to_catch nothing T p C -> Call S m Ts ⊑ Call T p Us -> matches C.
  Proof.
    intros magic [<- ?] ?. pose proof (magic_offers _ _ magic).
    destruct (below_magic (call := call) order is_magic_there _ _ Us magic) as (? & below & _).
    - eapply subeffect_trans; eauto. apply subeffect_call, has_own_method; auto. now rewrite mtype_nominal.
    - split; auto. apply below; simpl; auto.
  Qed.

  Theorem uncaught_passes Cs E F : repaired_filter nothing Cs E F -> Forall names_magic Cs -> Call S m Ts ⊑ E ->
    (forall C, In C Cs -> ~ matches C) -> Call S m Ts ⊑ F.
  Proof.
    intros (effect & _ & ? & _ & passes & _) magic ? none. rewrite Forall_forall in magic.
    destruct (among_below _ _ passes) as (G & [|T p Us C] & ?); eauto using subeffect_trans.
    destruct (none C); eauto using sure_matches.
  Qed.

  Lemma related_may_descend A B N N' : ancestor A B -> same nothing A N -> same nothing B N' -> may_descend N N'.
  Proof.
    intros ? first%same_sym second. destruct (same_ancestor _ _ _ B first) as (B' & ? & third); auto.
    destruct (same_trans _ _ _ _ third second) as [? each]. exists B'. repeat split; auto.
    apply (Forall2_impl _ _ _ _ each). now intros ? ? ? _ _.
  Qed.

  Lemma cannot_catch_sound T C :
    names_magic C -> below_nominal_for subtype nothing m S T -> cannot_catch T m C -> ~ matches C.
  Proof.
    intros offers%magic_offers below [|(N & ? & ? & ? & ?)] [name (B & ? & ?)]; [easy|]. rewrite name in offers.
    destruct (below N) as (A & ? & ?); auto.
    destruct (magic_one_path checked _ _ m wf is_magic_there A B); eauto using same_offers, related_may_descend.
  Qed.

  Section Clause.
    Variable Us : list ty.
    Hypothesis fits : within nothing Ts Us.

    Lemma upper_above Vs T T' : (forall i, i < length Us -> only Ts i <: only Vs i) -> upper (length Us) Vs T T' ->
      subst_ty (inst Ts) T <: T'.
    Proof.
      pose proof (proj1 fits). destruct 2; [simpl; unfold inst; rewrite before_only by lia; auto|].
      rewrite (inst_shift subst_ty) by auto. apply subtype_refl.
    Qed.

    Lemma at_upper_above Vs G G' : (forall i, i < length Us -> only Ts i <: only Vs i) -> at_upper nothing Us Vs G G' ->
      subst_eff (inst Ts) G ⊑ G'.
    Proof.
      pose proof (proj1 fits). intros above [i p As|T T' p As As' ? ? ? each].
      - cbn [subst_eff]. rewrite map_map, map_fixed by (intros; now apply (inst_shift subst_ty)).
        apply subeffect_call; auto. eapply upper_above; eauto. now constructor.
      - simpl. eapply subeffect_trans; [|apply subeffect_call; eauto using upper_above].
        apply sub_mgc_arguments; [eapply has_magic_subst; eauto using respects_inst|].
        rewrite <- (map_id As'). apply (Forall2_map _ _ _ _ _ _ each). eauto using upper_above.
    Qed.

    Lemma counted_above given F E : (forall Vs, given = Some Vs -> Forall2 (subtype nothing) Ts Vs) ->
      among (counted nothing Us given F) E -> subst_eff (inst Ts) E ⊑ F.
    Proof.
      intros above. destruct fits as [size bounded].
      assert (one : forall G, counted nothing Us given F G -> subst_eff (inst Ts) G ⊑ F).
      { destruct 1 as [| |Vs G G' which].
        - eapply subeffect_trans; [apply sub_top | eauto].
        - now rewrite (inst_shift subst_eff).
        - eapply subeffect_trans; eauto. eapply at_upper_above; eauto. intros i index.
          destruct which as [?%above | bounds].
          + apply (Forall2_nth (subtype nothing)); auto using subtype_refl.
          + specialize (bounded i index). now rewrite bounds, only_map, (inst_shift subst_ty) in bounded. }
      induction E; try apply one; intros; [apply sub_empty | apply sub_union_left; [apply IHE1 | apply IHE2]; apply H].
    Qed.
  End Clause.

  Theorem caught_counts earlier C later E F :
    repaired_filter nothing (earlier ++ C :: later) E F -> Forall names_magic (earlier ++ C :: later) ->
      Call S m Ts ⊑ E ->
    (forall C', In C' earlier -> ~ matches C') -> matches C -> within nothing Ts (clause_bounds C) ->
    subst_eff (inst Ts) (clause_effect C) ⊑ F.
  Proof.
    intros (_ & reach & _ & ? & _ & reaches) magic ? none first fits.
    destruct (among_below _ _ reaches) as (G & [every|T p Us its_magic search] & below); eauto using subeffect_trans.
    - apply (counted_above _ fits None); [easy | apply every, in_elt].
    - destruct (below_magic (call := call) order is_magic_there _ _ _ its_magic below) as (name & ? & ?). simpl in name.
      subst p.
      apply (counted_above _ fits (Some Us)); [now intros ? [= <-]|]. clear reaches.
      induction earlier as [|C' earlier IH]; inv magic; inv search; simpl in *; auto.
      + now destruct (cannot_catch_sound T C).
      + destruct (none C'); eauto using sure_matches.
  Qed.
End Program.
