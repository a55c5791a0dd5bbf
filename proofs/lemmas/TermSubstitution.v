(** Typing survives more variables, types for type variables, and closed values for variables. *)
From EOC Require Export FilterSubstitution Typing.

Scheme val_type_min := Minimality for val_type Sort Prop
with vals_type_min := Minimality for vals_type Sort Prop
with method_ok_min := Minimality for method_ok Sort Prop
with exp_type_min := Minimality for exp_type Sort Prop
with clauses_ok_min := Minimality for clauses_ok Sort Prop.
Combined Scheme typing_ind from val_type_min, vals_type_min, method_ok_min, exp_type_min, clauses_ok_min.

Notation typed_val := (val_type repaired_filter).
Notation typed_vals := (vals_type repaired_filter).
Notation typed_method := (method_ok repaired_filter).
Notation typed := (exp_type repaired_filter).
Notation typed_clauses := (clauses_ok repaired_filter).
Notation subst_env σ := (map (on_snd (subst_ty σ))).

Lemma signatures_subst σ (ds : list (string * definition)) :
  map (on_snd signature_of) (map (on_snd (subst_def σ)) ds) = map (on_snd (subst_sig σ)) (map (on_snd signature_of) ds).
Proof. rewrite !map_map. apply map_ext. now intros [m [[]]]. Qed.

Lemma signatures_put θ (ds : list (string * definition)) :
  map (on_snd signature_of) (map (on_snd (put_def θ)) ds) = map (on_snd signature_of) ds.
Proof. rewrite map_map. apply map_ext. now intros [m []]. Qed.

Lemma combine_subst σ xs Ts : subst_env σ (combine xs Ts) = combine (xs : list string) (map (subst_ty σ) Ts).
Proof. revert Ts. induction xs; intros []; simpl; f_equal; auto. Qed.

Lemma bind_subst σ n xs Ts Γ :
  subst_env (up n σ) (bind n xs Ts Γ) = bind n xs (map (subst_ty (up n σ)) Ts) (subst_env σ Γ).
Proof.
  unfold bind. rewrite map_app, combine_subst, !map_map. f_equal. apply map_ext. intros []. simpl.
  now rewrite (up_shift subst_ty).
Qed.

Lemma bind_one x T Γ : (x, T) :: Γ = bind 0 [x] [T] Γ.
Proof. unfold bind. rewrite map_fixed; auto. intros [] _. simpl. now rewrite subst_same. Qed.

Definition included (Γ Γ' : environment) := forall x T, find x Γ = Some T -> find x Γ' = Some T.

Lemma included_bind n xs Ts Γ Γ' : included Γ Γ' -> included (bind n xs Ts Γ) (bind n xs Ts Γ').
Proof.
  intros H x T. unfold bind. rewrite !find_app, !find_map. destruct find; auto.
  destruct (find x Γ) eqn:found; [|easy]. now rewrite (H _ _ found).
Qed.

Lemma included_cons x T Γ Γ' : included Γ Γ' -> included ((x, T) :: Γ) ((x, T) :: Γ').
Proof. rewrite !bind_one. apply included_bind. Qed.

Lemma find_combine {A} x xs (items : list A) : length xs = length items ->
  existsb (String.eqb x) xs = match find x (combine xs items) with Some _ => true | None => false end.
Proof. revert items. induction xs; intros []; simpl; try easy. destruct String.eqb; simpl; auto. Qed.

Section Program.
  Context {P : program}.

  Lemma typing_weakens :
    (forall Φ Γ v T, typed_val Φ Γ v T -> forall Γ', included Γ Γ' -> typed_val Φ Γ' v T) /\
    (forall Φ Γ vs Ts, typed_vals Φ Γ vs Ts -> forall Γ', included Γ Γ' -> typed_vals Φ Γ' vs Ts) /\
    (forall Φ Γ S d, typed_method Φ Γ S d -> forall Γ', included Γ Γ' -> typed_method Φ Γ' S d) /\
    (forall Φ Γ e T E, typed Φ Γ e T E -> forall Γ', included Γ Γ' -> typed Φ Γ' e T E) /\
    (forall Φ Γ T cs Cs, typed_clauses Φ Γ T cs Cs -> forall Γ', included Γ Γ' -> typed_clauses Φ Γ' T cs Cs).
  Proof. apply typing_ind; intros; econstructor; now eauto using included_bind, included_cons. Qed.

  Lemma wf_ntype_subst Φ σ Φ' N : respects Φ σ Φ' -> wf_ntype Φ N -> wf_ntype Φ' (subst_nty σ N).
  Proof.
    intros ? (d & ? & ? & ?). exists d. autorewrite with parts. repeat split; auto. intros.
    rewrite only_map, <- (subst_only subst_ty). eauto using subtype_subst.
  Qed.

  Lemma wf_otype_subst Φ σ Φ' Ns Ms :
    respects Φ σ Φ' -> wf_otype Φ Ns Ms -> wf_otype Φ' (map (subst_nty σ) Ns) (map (on_snd (subst_sig σ)) Ms).
  Proof.
    intros H [parents conflicts kinds overrides]. split.
    - intros ? (N & <- & ?)%in_map_iff. eauto using wf_ntype_subst.
    - intros m M1 others1 M2. rewrite (offered_map _ _ _ _ (ntype_sig_subst σ m)).
      destruct offered as [|M others] eqn:all; [easy|].
      intros [= <- <-] (M' & <- & ?)%in_map_iff. destruct (conflicts _ _ _ M' all) as (? & ? & ?); auto.
      rewrite magic_subst. repeat apply conj; auto; now apply (refines_subst _ _ _ H (Some _)).
    - intros m ? ?. rewrite find_map, inherited_subst. destruct (find m Ms) eqn:?, (inherited m Ns) eqn:?; try easy.
      intros [= <-] [= <-]. rewrite !kind_subst. eauto.
    - intros ? m ? (N & <- & ?)%in_map_iff. rewrite ntype_sig_subst. destruct ntype_sig eqn:?; intros [= <-].
      change (TObj _ _) with (subst_ty σ (TObj Ns Ms)). rewrite mtype_object. eauto using refines_subst.
  Qed.

  Lemma typing_subst :
    (forall Φ Γ v T, typed_val Φ Γ v T ->
       forall σ Φ', respects Φ σ Φ' -> typed_val Φ' (subst_env σ Γ) (subst_val σ v) (subst_ty σ T)) /\
    (forall Φ Γ vs Ts, typed_vals Φ Γ vs Ts ->
       forall σ Φ', respects Φ σ Φ' -> typed_vals Φ' (subst_env σ Γ) (map (subst_val σ) vs) (map (subst_ty σ) Ts)) /\
    (forall Φ Γ S d, typed_method Φ Γ S d ->
       forall σ Φ', respects Φ σ Φ' -> typed_method Φ' (subst_env σ Γ) (subst_ty σ S) (subst_def σ d)) /\
    (forall Φ Γ e T E, typed Φ Γ e T E ->
       forall σ Φ', respects Φ σ Φ' -> typed Φ' (subst_env σ Γ) (subst_exp σ e) (subst_ty σ T) (subst_eff σ E)) /\
    (forall Φ Γ T cs Cs, typed_clauses Φ Γ T cs Cs ->
       forall σ Φ', respects Φ σ Φ' ->
       typed_clauses Φ' (subst_env σ Γ) (subst_ty σ T) (map (subst_clause σ) cs) (map (subst_filter σ) Cs)).
  Proof.
    apply typing_ind.
    - intros Φ Γ x T found σ Φ' _. apply t_var. now rewrite find_map, found.
    - intros Φ Γ Ns ds ? concrete _ IH σ Φ' ?.
      assert (type : subst_ty σ (object_type Ns ds) = object_type (map (subst_nty σ) Ns)
        (map (on_snd (subst_def σ)) ds)).
      { unfold object_type. now rewrite signatures_subst. }
      rewrite type. apply t_obj; rewrite <- ?type.
      + rewrite signatures_subst. eauto using wf_otype_subst.
      + intros m M. unfold object_type in *. rewrite mtype_object. destruct mtype eqn:?; intros [= <-].
        rewrite kind_subst. eauto.
      + intros m d. rewrite find_map. destruct find eqn:?; intros [= <-]. eauto.
    - intros. eapply t_val_sub; eauto using subtype_subst.
    - intros. apply t_no_vals.
    - intros. simpl. apply t_vals; auto.
    - intros Φ Γ S M self xs e ? _ IH σ Φ' ?. apply t_meth; autorewrite with parts; auto.
      specialize (IH _ _ (respects_up _ _ _ (bounds_of M) H0)). fold (arity M) in IH.
      rewrite bind_subst in IH. cbn [map] in IH. now rewrite (up_shift subst_ty) in IH.
    - intros Φ Γ v m Ts vs T U M _ ? ? ? fits _ IH σ Φ' ?. pose proof (proj1 fits).
      rewrite (subst_inst subst_ty) with (n := arity M), <- result_subst by auto.
      simpl. apply t_invk with (U :=
        subst_ty σ U); autorewrite with parts; eauto using subtype_subst, mtype_subst, within_subst.
      specialize (IH σ Φ' ltac:(assumption)). rewrite map_map in *.
      now rewrite <- (map_ext _ _ (fun T => subst_inst subst_ty σ Ts (arity M) T ltac:(auto))).
    - intros. apply t_ret; auto.
    - intros. eapply t_do; eauto.
    - intros. eapply t_try; eauto using filter_subst.
    - intros. eapply t_sub; eauto using subtype_subst, subeffect_subst.
    - intros. apply t_no_clauses.
    - intros Φ Γ T how N m self xs e M E cs Cs found ? ? _ IH _ ? σ Φ' respected.
      specialize (IH _ _ (respects_up _ _ _ (bounds_of M) respected)). fold (arity M) in IH.
      rewrite bind_subst in IH. cbn [map] in IH. rewrite (up_shift subst_ty) in IH.
      cbn [map subst_clause]. unfold subst_filter at 1. cbn [clause_bounds caught caught_method clause_effect].
      fold (arity M).
      rewrite <- bounds_subst. rewrite <- (arity_subst σ M) at 1. apply t_clause; autorewrite with parts; auto.
      + now rewrite ntype_sig_subst, found.
      + destruct how; [|rewrite (up_shift subst_ty) in IH]; apply IH.
  Qed.

  Definition fills Φ (Γ : environment) (θ : values) Γ' := forall x T, find x Γ = Some T ->
    match θ x with Some v => typed_val Φ [] v T | None => find x Γ' = Some T end.

  Lemma fills_bind Φ Φ' Γ θ Γ' n xs Ts : fills Φ Γ θ Γ' -> respects Φ (shift n) Φ' -> length xs = length Ts ->
    fills Φ' (bind n xs Ts Γ) (inside n xs θ) (bind n xs Ts Γ').
  Proof.
    intros H ? size x T. unfold bind, inside. rewrite !find_app, !find_map, (find_combine x xs Ts size).
    destruct find; auto. destruct (find x Γ) eqn:found; intros [= <-]. apply H in found.
    destruct (θ x); simpl; [|now rewrite found]. now apply (proj1 typing_subst Φ []).
  Qed.

  Lemma fills_cons Φ Γ θ Γ' x T : fills Φ Γ θ Γ' -> fills Φ ((x, T) :: Γ) (inside 0 [x] θ) ((x, T) :: Γ').
  Proof.
    intros. rewrite !bind_one. eapply fills_bind; eauto. intros y. rewrite subst_same by auto. apply subtype_var.
  Qed.

  Lemma typing_put :
    (forall Φ Γ v T, typed_val Φ Γ v T -> forall θ Γ', fills Φ Γ θ Γ' -> typed_val Φ Γ' (put_val θ v) T) /\
    (forall Φ Γ vs Ts, typed_vals Φ Γ vs Ts -> forall θ Γ', fills Φ Γ θ Γ' ->
      typed_vals Φ Γ' (map (put_val θ) vs) Ts) /\
    (forall Φ Γ S d, typed_method Φ Γ S d -> forall θ Γ', fills Φ Γ θ Γ' -> typed_method Φ Γ' S (put_def θ d)) /\
    (forall Φ Γ e T E, typed Φ Γ e T E -> forall θ Γ', fills Φ Γ θ Γ' -> typed Φ Γ' (put_exp θ e) T E) /\
    (forall Φ Γ T cs Cs, typed_clauses Φ Γ T cs Cs ->
       forall θ Γ', fills Φ Γ θ Γ' -> typed_clauses Φ Γ' T (map (put_clause θ) cs) Cs).
  Proof.
    apply typing_ind; try (intros; simpl; econstructor; now eauto using fills_cons).
    - intros Φ Γ x T found θ Γ' H. apply H in found. simpl. destruct (θ x); [|now apply t_var].
      now apply (proj1 typing_weakens _ []).
    - intros Φ Γ Ns ds ? ? _ IH θ Γ' ?.
      assert (type : object_type Ns ds = object_type Ns (map (on_snd (put_def θ)) ds)).
      { unfold object_type. now rewrite signatures_put. }
      rewrite type. apply t_obj; rewrite <- ?type, ?signatures_put; auto.
      intros m d. rewrite find_map. destruct find eqn:?; intros [= <-]. eauto.
    - intros Φ Γ S M self xs e ? _ IH θ Γ' ?. apply t_meth; auto. eapply IH, fills_bind; simpl; eauto.
      apply respects_shift.
    - intros Φ Γ T how N m self xs e M E cs Cs ? ? ? _ IH _ ? θ Γ' ?. simpl. apply t_clause; auto.
      eapply IH, fills_bind; simpl; eauto. apply respects_shift.
  Qed.

  Lemma vals_length Φ Γ vs Ts : typed_vals Φ Γ vs Ts -> length vs = length Ts.
  Proof. induction 1; simpl; auto. Qed.

  Lemma vals_sub Φ Γ vs Ts Us : typed_vals Φ Γ vs Ts -> Forall2 (subtype Φ) Ts Us -> typed_vals Φ Γ vs Us.
  Proof. intros H each. revert vs H. induction each; intros ? vals; inv vals; constructor; eauto using t_val_sub. Qed.

  Lemma instantiate_typed Φ Φ' Ts xs vs Us e T E :
    typed Φ (combine xs Us) e T E -> respects Φ (inst Ts) Φ' -> typed_vals Φ' [] vs (map (subst_ty (inst Ts)) Us) ->
    typed Φ' [] (instantiate Ts xs vs e) (subst_ty (inst Ts) T) (subst_eff (inst Ts) E).
  Proof.
    intros body ? vals. eapply typing_put; [eapply typing_subst; eauto|]. rewrite combine_subst. clear body.
    revert vs vals. generalize (map (subst_ty (inst Ts)) Us). induction xs; intros Vs vs vals x U; [easy|].
    inv vals; [easy|]. simpl. destruct String.eqb; [now intros [= <-] | now apply IHxs].
  Qed.
End Program.
