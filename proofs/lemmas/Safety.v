(** Progress and subject reduction, for pure steps. *)
From EOC Require Export FilterSoundness.

Section Program.
  Context {P : program}.
  Hypothesis checked : well_typed_program.

  (** The last rule before any (t-sub), with the subsumption pushed into its premises. *)
  Definition parts_typed e T E :=
    match e with
    | Invoke v m Ts vs => exists M, ⊢ v ∶ type_of v /\ mtype (type_of v) m = Some M /\
        within nothing Ts (bounds_of M) /\
        typed_vals nothing [] vs (parameters_at Ts M) /\ result_at Ts M <: T /\ Call (type_of v) m Ts ⊑ E
    | Return v => ⊢ v ∶ T
    | Do x e1 e2 => exists T1, ⊢ e1 ∶ T1 ! E /\ typed nothing [(x, T1)] e2 T E
    | Try e1 cs x e2 => exists T1 E1 T2 E2 Cs F, ⊢ e1 ∶ T1 ! E1 /\ typed nothing [(x, T1)] e2 T2 E2 /\
        typed_clauses nothing [] T2 cs Cs /\ repaired_filter nothing Cs E1 F /\ T2 <: T /\ F ⊑ E /\ E2 ⊑ E
    end.

  Lemma union_left Φ E F : Φ ⊢ E ⊑ Union E F.
  Proof. apply sub_union_right_1, sub_eff_refl. Qed.

  Lemma union_right Φ E F : Φ ⊢ F ⊑ Union E F.
  Proof. apply sub_union_right_2, sub_eff_refl. Qed.

  Lemma wider_effect Φ Γ e T E F : typed Φ Γ e T E -> Φ ⊢ E ⊑ F -> typed Φ Γ e T F.
  Proof. eauto using t_sub, subtype_refl. Qed.

  Lemma do_typed Φ Γ x e1 e2 T1 T E : typed Φ Γ e1 T1 E -> typed Φ ((x, T1) :: Γ) e2 T E -> typed Φ Γ (Do x e1 e2) T E.
  Proof. intros. eapply wider_effect; [eapply t_do; eauto|]. apply sub_union_left; apply sub_eff_refl. Qed.

  Lemma return_typed Φ Γ v T E : typed_val Φ Γ v T -> typed Φ Γ (Return v) T E.
  Proof. intros. eapply wider_effect; [apply t_ret; eauto | apply sub_empty]. Qed.

  Lemma arguments_served M M' Ts vs : serves M M' -> within nothing Ts (bounds_of M) ->
    typed_vals nothing [] vs (parameters_at Ts M) <-> typed_vals nothing [] vs (parameters_at Ts M').
  Proof.
    intros served each%(same_parameters _ _ served).
    split; intros; eapply vals_sub; eauto; [apply (Forall2_impl _ _ _ _ each) | apply (Forall2_flip _ _ _ _ each)];
      now intros ? ? [].
  Qed.

  Lemma exp_inversion e T E : ⊢ e ∶ T ! E -> parts_typed e T E.
  Proof.
    remember nothing as Φ. remember [] as Γ.
    induction 1 as [? ? v m Ts vs T U M' receiver ? found fits| | | |? ? e S T E F _ IH]; subst; simpl; auto.
    - destruct (object_inversion _ _ receiver) as (_ & _ & _ & ? & ? & _).
      destruct (subtype_method (type_of v) U m M') as (M & ? & served); eauto using subtype_trans.
      apply (same_bounds _ _ served) in fits. exists M. repeat apply conj; auto; try apply fits.
      + now apply (arguments_served _ _ _ _ served).
      + now apply served.
      + apply subeffect_call; auto. exists U. split; congruence.
    - eauto 7 using wider_effect, union_left, union_right.
    - exists T, E, T', E', Cs, F. auto 10 using subtype_refl, union_left, union_right.
    - specialize (IH eq_refl eq_refl). destruct e; simpl in *.
      + destruct IH as (M & ? & ? & ? & ? & ? & ?). eauto 10 using subtype_trans, subeffect_trans.
      + eauto using t_val_sub.
      + destruct IH as (T1 & ? & ?). eauto using t_sub, subtype_refl.
      + destruct IH as (T1 & E1 & T2 & E2 & Cs & F' & ? & ? & ? & ? & ? & ? & ?). exists T1, E1, T2, E2, Cs, F'.
        eauto 10 using subtype_trans, subeffect_trans.
  Qed.

  Lemma body_typed U M self xs e T E v Ts vs :
    typed (extend (bounds_of M) nothing)
      (bind (arity M) (self :: xs) (subst_ty (shift (arity M)) U :: parameters_of M) []) e T E ->
    within nothing Ts (bounds_of M) -> ⊢ v ∶ U -> typed_vals nothing [] vs (parameters_at Ts M) ->
    ⊢ instantiate Ts (self :: xs) (v :: vs) e ∶ subst_ty (inst Ts) T ! subst_eff (inst Ts) E.
  Proof.
    unfold bind. cbn [map]. rewrite app_nil_r. intros ? fits ? ?. eapply instantiate_typed; eauto using respects_inst.
    constructor; auto. rewrite (inst_shift subst_ty); auto. symmetry. apply fits.
  Qed.

  Lemma parameters_count Ts vs M (xs : list string) :
    typed_vals nothing [] vs (parameters_at Ts M) -> length xs = length (parameters_of M) -> length vs = length xs.
  Proof. intros ->%vals_length ->. apply map_length. Qed.

  (** A call is magic, or its step is well typed. *)
  Lemma call_typed v m Ts vs T E : ⊢ Invoke v m Ts vs ∶ T ! E ->
    (is_magic_call v m /\ magic (type_of v) m) \/
    exists M self xs e, mbody v m = Some (Defined (Method M self xs e)) /\ length Ts = arity M /\
      length vs = length xs /\
      ⊢ instantiate Ts (self :: xs) (v :: vs) e ∶ T ! E.
  Proof.
    intros (M & receiver & found & fits & arguments & ? & ?)%exp_inversion.
    pose proof (lookup_agrees checked _ _ _ _ receiver found) as lookup.
    destruct (is_magic M) eqn:magic; [left; split; now eauto; exists M|right].
    destruct lookup as ([M0 self xs e] & ? & U & method & ? & served). inv method. exists M0, self, xs, e.
    pose proof (proj2 (same_bounds _ _ served Ts) fits) as fits0.
    apply (arguments_served _ _ _ _ served fits0) in arguments.
    pose proof (lower_result _ _ served _ fits0). pose proof (lower_effect _ _ served _ fits0).
    destruct M0 as [k Us Ps R F]. split; auto. split; [apply fits0|]. split; [eapply parameters_count; eauto|].
    eapply t_sub; [eapply body_typed; eauto using t_val_sub | eapply subtype_trans; eauto|].
    eapply subeffect_trans; [eassumption|]. eapply subeffect_trans; [eapply subeffect_unfolded|]; eauto.
  Qed.

  Lemma magic_typed v m Ts vs T E : ⊢ Invoke v m Ts vs ∶ T ! E -> is_magic_call v m -> magic (type_of v) m.
  Proof. intros [[]|(? & ? & ? & ? & ? & _)]%call_typed []; congruence. Qed.

  Lemma clauses_name_magic Φ Γ T cs Cs : typed_clauses Φ Γ T cs Cs -> Forall names_magic Cs.
  Proof. induction 1; constructor; auto. exists M. now rewrite mtype_nominal. Qed.

  Lemma cmatch_typed Ns ds m T cs Cs found :
    cmatch (Obj Ns ds) m cs found -> typed_clauses nothing [] T cs Cs ->
    let catching := matches Ns (map (on_snd signature_of) ds) m in
    match found with
    | None => forall C, In C Cs -> ~ catching C
    | Some c => exists earlier C later, Cs = earlier ++ C :: later /\ (forall C', In C' earlier -> ~ catching C') /\
        catching C /\ typed_clauses nothing [] T [c] [C]
    end.
  Proof.
    intros H. revert Cs. induction H as [| |c cs found misses _ IH]; intros Cs clauses; inv clauses; [easy|..].
    - eexists [], _, _. split; [reflexivity|]. repeat apply conj; try apply H; try easy.
      apply t_clause; auto using t_no_clauses.
    - specialize (IH _ ltac:(eassumption)). destruct found; [|intros ? C [<-|]; auto; now apply IH].
      destruct IH as (earlier & C & later & -> & none & ?). eexists (_ :: earlier), C, later. split; [reflexivity|].
      split; auto. intros C' [<-|]; auto.
  Qed.

  (** What the clause that catches a call runs is well typed. *)
  Lemma catch_typed v m Ts vs T1 E1 T2 cs Cs F how N m' n self xs e :
    ⊢ Invoke v m Ts vs ∶ T1 ! E1 -> is_magic_call v m -> typed_clauses nothing [] T2 cs Cs ->
      repaired_filter nothing Cs E1 F ->
    cmatch v m cs (Some (Clause how N m' n self xs e)) ->
    m' = m /\ n = length Ts /\ length vs = length xs /\
    ⊢ instantiate Ts (self :: xs) (v :: vs) e ∶ (match how with Continue => T1 | Stop => T2 end) ! F.
  Proof.
    intros call magic%(magic_typed _ _ _ _ _ _ call) clauses filter found.
    apply exp_inversion in call as (M & receiver & own & fits & arguments & ? & ?).
    destruct (object_inversion _ _ receiver) as (Ns & ds & -> & _ & _ & wf & _).
    destruct (cmatch_typed _ _ _ _ _ _ _ found clauses) as (earlier & C & later & -> & ? & first & clause).
    pose proof (caught_counts checked _ _ _ Ts wf magic _ _ _ _ _ filter (clauses_name_magic _ _ _ _ _ clauses)) as
      counts.
    inversion clause as [|? ? ? ? ? ? ? ? ? M' E' ? ? offers]; subst. destruct (first) as [name instance].
    simpl in name. subst m'.
    apply (below_descended checked _ _ _ _ wf) in instance. rewrite <- mtype_nominal in offers.
    destruct (subtype_method _ _ _ _ instance offers) as (M0 & own0 & served).
    assert (M0 = M) as -> by (simpl in *; congruence).
    pose proof (proj1 (same_bounds _ _ served Ts) fits) as fits'.
    apply (arguments_served _ _ _ _ served fits) in arguments.
    split; auto. split; [symmetry; apply fits'|]. split; [eapply parameters_count; eauto|].
    eapply t_sub; [eapply body_typed; eauto using t_val_sub | | now apply counts]. destruct how.
    - eapply subtype_trans; [apply (magic_result _ _ served)|]; auto. now rewrite (same_magic _ _ served).
    - rewrite (inst_shift subst_ty); [apply subtype_refl | symmetry; apply fits'].
  Qed.

  Lemma filter_narrower Cs E E' F : repaired_filter nothing Cs E F -> E' ⊑ E -> repaired_filter nothing Cs E' F.
  Proof. intros (effect & reach & ? & ? & ?) ?. exists effect, reach. eauto using subeffect_trans. Qed.

  Lemma pure_step_typed e e' : pure_step e e' -> forall T E, ⊢ e ∶ T ! E -> ⊢ e' ∶ T ! E.
  Proof.
    induction 1 as [| | | | |v m Ts vs cs x e' magic none|]; intros T E whole.
    1: { apply call_typed in whole as [[[] _]|(? & ? & ? & ? & ? & _ & _ & ?)]; congruence. }
    all: apply exp_inversion in whole as (T1 & E1 & T2 & E2 & Cs & F & body & final & clauses & filter & ? & ? & ?).
    - apply exp_inversion in body. eapply do_typed; eauto using return_typed, t_sub.
    - apply exp_inversion in body as (T0 & ? & ?). eapply t_sub; [eapply t_try with (E' := Union F E2); eauto | auto |].
      + eapply t_try; eauto; eapply typing_weakens; eauto; [apply included_cons|]; easy.
      + repeat apply sub_union_left; auto.
    - edestruct catch_typed as (_ & _ & _ & ?); eauto. eapply do_typed; eauto using wider_effect, t_sub.
    - edestruct catch_typed as (_ & _ & _ & ?); eauto using t_sub.
    - apply (magic_typed _ _ _ _ _ _ body) in magic. apply exp_inversion in body as (M & receiver & ? & ? & ? & ? & ?).
      eapply do_typed; [|eapply t_sub; eauto]. eapply t_sub; [eapply t_invk; eauto using subtype_refl | auto |].
      destruct (object_inversion _ _ receiver) as (Ns & ds & -> & _). eapply subeffect_trans; [|apply H0].
      eapply uncaught_passes; eauto using clauses_name_magic. apply (cmatch_typed _ _ _ _ _ _ _ none clauses).
    - eapply t_sub; [eapply t_try; eauto | auto | now apply sub_union_left].
  Qed.

  Lemma cmatch_total v m cs : exists found, cmatch v m cs found.
  Proof.
    induction cs as [|c cs [found ?]]; [|destruct (classic (catches v m c))];
      eauto using cmatch_none, cmatch_here, cmatch_later.
  Qed.

  (** The normal forms of pure reduction. *)
  Lemma pure_progress e : forall T E, ⊢ e ∶ T ! E ->
    (exists e', pure_step e e') \/
    match e with Invoke v m _ _ => is_magic_call v m | Try _ _ _ _ => False | _ => True end.
  Proof.
    induction e as [v m Ts vs| | |e1 IH cs x e2 _]; auto; intros T E whole.
    - apply call_typed in whole as [[]|(? & ? & ? & ? & ? & ? & ? & _)]; eauto using invk.
    - left. apply exp_inversion in whole as (T1 & E1 & T2 & E2 & Cs & F & body & _ & ? & ? & _).
      destruct (IH _ _ body) as [[]|normal]; [eauto using try_ctx|].
      destruct e1 as [v m Ts vs| | |]; [|eauto using try_ret | eauto using try_do | easy].
      destruct (cmatch_total v m cs) as [[[how]|] ?]; [|eauto using fwd].
      edestruct catch_typed as (name & count & ? & _); eauto. subst.
      destruct how; eauto using catch_continue, catch_stop.
  Qed.
End Program.
