(** In a well-typed program, look-up finds what the signature promises. *)
From EOC Require Export TermSubstitution Inversion Reduction.

Lemma unique_map {A B} (f : A -> B) l : unique (map f l) = option_map f (unique l).
Proof. now destruct l as [|? []]. Qed.

Section Program.
  Context {P : program}.
  Hypothesis checked : well_typed_program.
  Let order : ordered declarations := proj1 checked.

  Lemma in_type_unfold m N d :
    find (name_of N) declarations = Some d -> length (arguments_of N) = length (class_bounds d) ->
    in_type m N = match find m (members d) with
                  | Some (Abstract _) | None => in_parents m (direct_parents N)
                  | Some own => Some (instance_of (N, own))
                  end.
  Proof.
    intros found size. unfold in_type at 1, owned_at, direct_parents. rewrite inherit_unfold, found; auto.
    - set (move := fun '(owner, d) => _).
      assert (above : forall Ns, option_map instance_of
        (option_map move (unique (offered (owned_at (inherit (in_declaration m) declarations)) Ns))) =
        in_parents m (map (subst_nty (only (arguments_of N))) Ns)).
      { intros. unfold in_parents. rewrite <- !unique_map. f_equal. induction Ns as [|parent Ns IH]; simpl; auto.
        rewrite !map_app. f_equal; [|apply IH]. unfold in_type, owned_at. autorewrite with parts.
        destruct inherit as [[owner ?]|]; auto. cbn [option_map map move]. now rewrite (subst_only subst_nty). }
      unfold in_declaration at 1. destruct (find m (members d)) as [[]|]; auto. cbn [option_map move].
      now rewrite <- size, <- as_instance.
    - intros c d' f g H. unfold in_declaration. erewrite offered_ext; [reflexivity|]. intros. unfold owned_at.
      now rewrite H.
  Qed.

  Lemma wf_unfolded Φ N : wf_ntype Φ N ->
    exists Ms, wf_otype Φ (direct_parents N) Ms /\ (forall m, mtype (TObj (direct_parents N) Ms) m = ntype_sig m N) /\
      forall m, find m Ms = option_map (fun d => subst_sig (only (arguments_of N)) (declared_signature d))
        (own_member m N).
  Proof.
    intros (d & found & _ & bounded). exists (map (on_snd (subst_sig (only (arguments_of N)))) (own_signatures d)).
    assert (own : forall m, find m (map (on_snd (subst_sig (only (arguments_of N)))) (own_signatures d)) =
      option_map (fun d => subst_sig (only (arguments_of N)) (declared_signature d)) (own_member m N)).
    { intros. unfold own_member, own_signatures. rewrite found, !find_map. now destruct (find m). }
    split; [|split]; auto.
    - unfold direct_parents. rewrite found.
      eapply (wf_otype_subst (only (class_bounds d))); [exact bounded | now apply (proj2 checked _ _ found)].
    - intros. simpl. now rewrite own, ntype_sig_unfold.
  Qed.

  Lemma below_parent Φ Ns Ms N : wf_otype Φ Ns Ms -> In N Ns -> Φ ⊢ TObj Ns Ms <: nominal N.
  Proof.
    intros [] ?. apply (subtype_fold _ always), sub_ntype;
      [now apply inherits_parent | intros; now apply (overrides N)].
  Qed.

  Lemma below_ancestor Φ N A : ancestor N A -> wf_ntype Φ N -> wf_ntype Φ A /\ Φ ⊢ nominal N <: nominal A.
  Proof.
    induction 1 as [|N N' A parent _ IH]; auto using subtype_refl. intros (Ms & [] & same & _)%wf_unfolded.
    destruct IH; auto. split; auto. eapply subtype_trans; eauto. apply (subtype_fold _ always), sub_ntype.
    - apply inherits_nominal. eauto using ancestor_self, ancestor_parent.
    - intros m M'. rewrite mtype_nominal, <- (same m). now apply overrides.
  Qed.

  Lemma below_descended Φ Ns Ms N :
    wf_otype Φ Ns Ms -> descends subtype Φ (TObj Ns Ms) N -> Φ ⊢ TObj Ns Ms <: nominal N.
  Proof.
    intros wf (A & (parent & ? & ?) & ?). eapply subtype_trans; [eapply below_parent; eauto|].
    eapply subtype_trans; [apply (below_ancestor _ _ A); auto; now apply wf | now apply same_subtype].
  Qed.

  (** ** Look-up and signatures *)

  Definition callable S d M := exists U, typed_method nothing [] U d /\ S <: U /\ serves (signature_of d) M.

  Definition answers S (found : option member) (signature : option msig) :=
    match option_map kind_of signature, signature with
    | Some Def, Some M => exists d, found = Some (Defined d) /\ callable S d M
    | Some Mgc, _ => exists M, found = Some (Magic M)
    | _, _ => found = None
    end.

  Lemma answers_below S T found signature : S <: T -> answers T found signature -> answers S found signature.
  Proof.
    unfold answers, callable. destruct signature as [[[]]|]; simpl; auto. intros ? (d & ? & U & ? & ? & ?).
    eauto 8 using subtype_trans.
  Qed.

  Definition not_abs M := match kind_of M with Abs => false | _ => true end.

  Lemma answers_each S m Ns : (forall N, In N Ns -> answers S (in_type m N) (ntype_sig m N)) ->
    Forall2 (fun M found => answers S (Some found) (Some M)) (filter not_abs (offered (ntype_sig m) Ns))
      (offered (in_type m) Ns).
  Proof.
    induction Ns as [|N Ns IH]; simpl; auto. intros each. rewrite filter_app. apply Forall2_app; auto.
    specialize (each N (or_introl eq_refl)). destruct (ntype_sig m N) as [[[]]|], (in_type m N); simpl; auto; try easy;
    now destruct each as (? & ?).
  Qed.

  Lemma answers_joined S m Ns Ms : wf_otype nothing Ns Ms ->
    (forall N, In N Ns -> answers S (in_type m N) (ntype_sig m N)) -> answers S (in_parents m Ns) (inherited m Ns).
  Proof.
    intros [_ conflicts _ _] each%answers_each. specialize (conflicts m). unfold in_parents, inherited.
    destruct (offered (ntype_sig m) Ns) as [|M others]; [now inv each|].
    specialize (fun M' => conflicts M others M' eq_refl).
    unfold symmetric_sum. destruct (is_magic M) eqn:magic.
    - destruct others as [|M']; [|destruct (conflicts M'); simpl; easy || auto].
      destruct M as [[]]; try easy. inversion each as [|? ? ? ? ? rest]. now inv rest.
    - assert (equal : forall M', In M' (M :: others) -> serves M' M).
      { intros M' [<-|(_ & _ & (? & [= <-] & ?)%refines_serves)%conflicts]; auto using serves_refl. }
      rewrite (filter_ext_in not_abs is_def) in each.
      2: { intros M' [same]%equal. rewrite magic in same. now destruct M' as [[]]. }
      destruct (filter is_def (M :: others)) as [|M' [|]] eqn:defs; [inv each; now destruct M | |].
      2: { inversion each as [|? ? ? ? _ rest]. inv rest. now destruct M. }
      destruct (proj1 (filter_In is_def M' (M :: others))) as [?%equal ?]; [rewrite defs; now left|].
      inversion each as [|? ? ? ? first rest]; inv rest. destruct M' as [[]]; try easy.
      destruct first as (d & found & U & ? & ? & ?).
      assert (serves M (with_kind Def M)) by (apply serves_kinds; rewrite magic; now destruct M).
      destruct M. exists d. split; auto. exists U. eauto using serves_trans.
  Qed.

  Lemma answers_nominal m N : wf_ntype nothing N -> answers (nominal N) (in_type m N) (ntype_sig m N).
  Proof.
    induction N as [N IH] using (hierarchy_ind order). intros wf.
    destruct (wf_unfolded _ _ wf) as (Ms & sums & _ & own).
    assert (above : answers (nominal N) (in_parents m (direct_parents N)) (inherited m (direct_parents N))).
    { apply (answers_joined _ _ _ _ sums). intros N' ?.
      destruct (below_ancestor nothing N N'); eauto using ancestor_self, ancestor_parent, answers_below. }
    destruct wf as (d & found & size & bounded). rewrite (in_type_unfold _ _ _ found size), ntype_sig_unfold by auto.
    pose proof (abs_overrides_abs _ _ _ sums m) as kinds. rewrite own in kinds. unfold own_member in *.
    rewrite found in *.
    destruct (find m (members d)) as [[[]|[]|[[] self xs e]]|] eqn:member; auto.
    - destruct inherited as [M'|]; auto. specialize (kinds _ M' eq_refl eq_refl eq_refl). unfold answers in above.
      simpl in above. now rewrite kinds in above.
    - now eexists.
    - eexists. split; [reflexivity|]. exists (nominal N). split; [|split; [apply subtype_refl | apply serves_refl]].
      apply (proj2 (proj2 checked _ _ found)) in member.
      apply (proj1 (proj2 (proj2 typing_subst))) with (σ := only (arguments_of N)) (Φ' := nothing) in member; auto.
      rewrite (as_instance N) at 1. now rewrite size.
  Qed.

  Lemma object_inversion v T : ⊢ v ∶ T ->
    exists Ns ds, v = Obj Ns ds /\ type_of v <: T /\ ⊢ v ∶ type_of v /\
      wf_otype nothing Ns (map (on_snd signature_of) ds) /\
      (forall m M, mtype (type_of v) m = Some M -> kind_of M <> Abs) /\
      (forall m d, find m ds = Some d -> typed_method nothing [] (type_of v) d).
  Proof.
    remember nothing as Φ. remember [] as Γ. induction 1; subst; [easy|..].
    - exists Ns, ds. simpl type_of. auto 8 using subtype_refl, t_obj.
    - destruct IHval_type as (Ns & ds & ? & ? & ?); auto. exists Ns, ds. eauto using subtype_trans.
  Qed.

  Theorem lookup_agrees v T m M : ⊢ v ∶ T -> mtype (type_of v) m = Some M ->
    if is_magic M then is_magic_call v m else exists d, mbody v m = Some (Defined d) /\ callable (type_of v) d M.
  Proof.
    intros (Ns & ds & -> & _ & _ & wf & concrete & methods)%object_inversion found. specialize (concrete _ _ found).
    enough (H : answers (type_of (Obj Ns ds)) (mbody (Obj Ns ds) m) (Some M)) by now destruct M as [[]].
    rewrite <- found. simpl. rewrite find_map. destruct (find m ds) as [[[]]|] eqn:own; simpl.
    - eexists. split; [reflexivity|]. eexists. split; [eauto | split; [apply subtype_refl | apply serves_refl]].
    - apply (answers_joined _ _ _ _ wf). intros. eapply answers_below; [eapply below_parent; eauto|].
      now apply answers_nominal, wf.
  Qed.

  (** ** A magic method is inherited along one path *)

  Lemma offered_single {A} (f : nty -> option A) Ns N N' :
    length (offered f Ns) <= 1 -> In N Ns -> In N' Ns -> f N <> None -> f N' <> None -> N = N'.
  Proof.
    assert (some : forall Ns N, In N Ns -> f N <> None -> length (offered f Ns) <> 0).
    { intros Ms M ? ?. destruct (f M) as [a|] eqn:?; [|easy].
      assert (In a (offered f Ms)) by (apply in_offered; eauto). now destruct (offered f Ms). }
    induction Ns as [|first Ns IH]; [easy|]. simpl. rewrite app_length. intros size [->|] [->|] ? ?; auto.
    - specialize (some Ns N'). destruct (f N); [simpl in size; intuition lia | easy].
    - specialize (some Ns N). destruct (f N'); [simpl in size; intuition lia | easy].
    - apply IH; auto. lia.
  Qed.

  Definition one_path T m := forall A B, inherits T A -> inherits T B -> ntype_sig m A <> None ->
    ntype_sig m B <> None ->
    ancestor A B \/ ancestor B A.

  Lemma one_path_joined Ns Ms m : wf_otype nothing Ns Ms -> magic (TObj Ns Ms) m ->
    (forall N, In N Ns -> magic (nominal N) m -> one_path (nominal N) m) -> one_path (TObj Ns Ms) m.
  Proof.
    intros wf (M & found & magic) IH A B (N & ? & ?) (N' & ? & ?) ? ?.
    assert (all : forall N M', In N Ns -> ntype_sig m N = Some M' -> is_magic M' = true).
    { intros ? M' parent offers.
    destruct (refines_serves _ _ _ (overrides _ _ _ wf _ _ _ parent offers)) as (? & ? & []). congruence. }
    assert (N' = N) as ->.
    { apply (offered_single (ntype_sig m) Ns); eauto using ancestor_offers.
      destruct offered as [|M1 [|M2]] eqn:offers; simpl; auto.
      destruct (no_conflict _ _ _ wf _ _ _ M2 offers) as [ordinary _]; [now left|].
      destruct (proj1 (in_offered (ntype_sig m) Ns M1)) as (N1 & ? & ?); [rewrite offers; now left|].
      now rewrite (all N1) in ordinary. }
    apply (IH N); auto; try now apply inherits_nominal. unfold Signatures.magic. rewrite mtype_nominal.
    destruct (ntype_sig m N) eqn:offers; eauto. now apply (ancestor_offers order m N A) in offers.
  Qed.

  Lemma one_path_nominal m N : wf_ntype nothing N -> magic (nominal N) m -> one_path (nominal N) m.
  Proof.
    induction N as [N IH] using (hierarchy_ind order). intros (Ms & wf & same & _)%wf_unfolded (M & found & ?).
    intros A B first%inherits_nominal second%inherits_nominal.
    inversion first; subst; auto. inversion second; subst; auto.
    apply (one_path_joined _ _ m wf); [exists M; now rewrite same, <- mtype_nominal | | now exists N' | now exists N'0].
    intros. apply IH; auto. now apply wf.
  Qed.

  Theorem magic_one_path Ns Ms m : wf_otype nothing Ns Ms -> magic (TObj Ns Ms) m -> one_path (TObj Ns Ms) m.
  Proof. intros wf ?. apply one_path_joined; auto. intros. apply one_path_nominal; auto. now apply wf. Qed.
End Program.
