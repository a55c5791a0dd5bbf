(** What a filter says of a generic handler, it says of each instance. *)
From EOC Require Export SubtypeSubstitution Filters.

Definition subst_filter σ C :=
  let σ' := up (length (clause_bounds C)) σ in
  ClauseFilter (subst_nty σ (caught C)) (caught_method C) (map (subst_ty σ') (clause_bounds C))
    (subst_eff σ' (clause_effect C)).

Lemma upper_subst σ n Ts T T' : upper n Ts T T' -> upper n (map (subst_ty σ) Ts) (subst_ty (up n σ) T) (subst_ty σ T').
Proof.
  destruct 1; [simpl; rewrite up_lt, <- only_map by auto | rewrite (up_shift subst_ty)]; now constructor.
Qed.

Lemma up_shift_all σ n Ts : map (subst_ty (up n σ)) (map (subst_ty (shift n)) Ts) = map (subst_ty (shift n))
  (map (subst_ty σ) Ts).
Proof. rewrite !map_map. apply map_ext, (up_shift subst_ty). Qed.

Section Program.
  Context {P : program}.

  Lemma may_descend_unsubst σ N N' : may_descend (subst_nty σ N) (subst_nty σ N') -> may_descend N N'.
  Proof.
    intros (? & (A & ? & ->)%ancestor_unsubst & name & each). autorewrite with parts in *. exists A. repeat split; auto.
    revert each. generalize (arguments_of N').
    induction (arguments_of A); intros [|T Ts] each; inv each; constructor; auto.
    intros ? ?. rewrite !closed_subst in * by auto. auto.
  Qed.

  Lemma cannot_catch_subst σ T m C : cannot_catch T m C -> cannot_catch (subst_ty σ T) m (subst_filter σ C).
  Proof.
    intros [|(N & ? & ? & ? & ?)]; [now left | right]. exists (subst_nty σ N). destruct T; [easy|].
    rewrite parent_offers_subst. simpl. repeat split; eauto using in_map, may_descend_unsubst.
  Qed.

  Variables (Φ Φ' : bounds) (σ : nat -> ty).
  Hypothesis H : respects Φ σ Φ'.

  Lemma sure_subst T m C : is_sure_to_catch Φ T m C -> is_sure_to_catch Φ' (subst_ty σ T) m (subst_filter σ C).
  Proof. intros [? below]. split; auto. apply (subtype_subst _ _ _ H _ _ below). Qed.

  Lemma at_upper_subst Us Ts G G' : let σ' := up (length Us) σ in
    at_upper Φ Us Ts G G' -> at_upper Φ' (map (subst_ty σ') Us) (map (subst_ty σ) Ts) (subst_eff σ' G) (subst_eff σ G').
  Proof.
    destruct 1 as [i m As|T T' m As As' ? ? ? each]; simpl; unfold σ'.
    - rewrite up_lt, up_shift_all, <- only_map by auto. rewrite <- (map_length (subst_ty (up (length Us) σ)) Us) at 2.
      constructor; autorewrite with parts; eauto using has_method_subst.
    - constructor; autorewrite with parts; eauto using has_magic_subst, has_method_subst, respects_up, upper_subst.
      apply (Forall2_map _ _ _ _ _ _ each), upper_subst.
  Qed.

  Lemma adds_subst C given F :
    adds Φ C given F -> adds Φ' (subst_filter σ C) (option_map (map (subst_ty σ)) given) (subst_eff σ F).
  Proof.
    intros each. apply (among_impl _ _ _ _ each). simpl. set (Us := clause_bounds C).
    destruct 1 as [G below|G below|Ts G G' which].
    - apply counted_as_any, (subeffect_subst _ _ _ H _ _ below).
    - rewrite (up_shift subst_eff). rewrite <- (map_length (subst_ty (up (length Us) σ)) Us) at 2.
      eapply counted_as_it_is, subeffect_subst; eauto.
    - eapply counted_at; eauto using at_upper_subst, subeffect_subst.
      destruct which as [-> | bounds]; [now left | right].
      now rewrite map_length, <- up_shift_all, <- bounds.
  Qed.

  Lemma filter_subst Cs E F :
    repaired_filter Φ Cs E F -> repaired_filter Φ' (map (subst_filter σ) Cs) (subst_eff σ E) (subst_eff σ F).
  Proof.
    intros (effect & reach & ? & ? & passes & reaches). exists (subst_eff σ effect), (subst_eff σ reach).
    repeat split; eauto using subeffect_subst.
    - apply (among_impl _ _ _ _ passes). destruct 1; [eapply passed_on, subeffect_subst; eauto|].
      eapply passed_caught; eauto using in_map, sure_subst.
    - apply (among_impl _ _ _ _ reaches). clear passes reaches. destruct 1 as [|T m Ts ? search]; constructor.
      + intros ? (C & <- & ?)%in_map_iff. apply (adds_subst C None). auto.
      + now apply magic_in_subst.
      + induction search; simpl; [apply no_clause | apply clause_cannot | apply clause_may | apply clause_sure];
        auto using cannot_catch_subst, sure_subst; now apply (adds_subst C (Some Ts)).
  Qed.
End Program.
