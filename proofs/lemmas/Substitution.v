(** The algebra of substitution in types. *)
From EOC Require Export Lists.

Section Induction.
  Variables (Pt : ty -> Prop) (Pn : nty -> Prop) (Pm : msig -> Prop) (Pe : eff -> Prop).
  Hypothesis var : forall x, Pt (TVar x).
  Hypothesis obj : forall Ns Ms, (forall N, In N Ns -> Pn N) -> (forall m M, In (m, M) Ms -> Pm M) -> Pt (TObj Ns Ms).
  Hypothesis named : forall c Ts, (forall T, In T Ts -> Pt T) -> Pn (Nominal c Ts).
  Hypothesis method : forall k Us Ps T E,
    (forall U, In U Us -> Pt U) -> (forall U, In U Ps -> Pt U) -> Pt T -> Pe E -> Pm (Sig k Us Ps T E).
  Hypothesis pure : Pe Pure.
  Hypothesis any : Pe Any.
  Hypothesis union : forall E F, Pe E -> Pe F -> Pe (Union E F).
  Hypothesis call : forall T m Ts, Pt T -> (forall U, In U Ts -> Pt U) -> Pe (Call T m Ts).

  Let each {A} {Q : A -> Prop} (f : forall a, Q a) :=
    fix go l : Forall Q l := match l with [] => Forall_nil _ | a :: l => Forall_cons _ (f a) (go l) end.
  Let all {A} {Q : A -> Prop} {l} := proj1 (Forall_forall Q l).

  Fixpoint ty_all T : Pt T :=
    match T with
    | TVar x => var x
    | TObj Ns Ms =>
        obj Ns Ms (all (each nty_all Ns))
          (fun m M => all (each (Q := fun entry => Pm (snd entry)) (fun '(_, M) => sig_all M) Ms) (m, M))
    end
  with nty_all N : Pn N := let 'Nominal c Ts := N in named c Ts (all (each ty_all Ts))
  with sig_all M : Pm M :=
    let 'Sig k Us Ps T E := M in method k Us Ps T E (all (each ty_all Us)) (all (each ty_all Ps)) (ty_all T) (eff_all E)
  with eff_all E : Pe E :=
    match E with
    | Pure => pure
    | Any => any
    | Union E F => union E F (eff_all E) (eff_all F)
    | Call T m Ts => call T m Ts (ty_all T) (all (each ty_all Ts))
    end.

  Lemma types_ind : (forall T, Pt T) /\ (forall N, Pn N) /\ (forall M, Pm M) /\ (forall E, Pe E).
  Proof. auto using ty_all, nty_all, sig_all, eff_all. Qed.
End Induction.

(** Proves that two traversals agree, given the lemma that their premise survives a binder. *)
Ltac traverse binder :=
  apply types_ind; intros; simpl; rewrite ?map_length, ?map_map; try (now auto); f_equal;
  try (apply map_ext_in; first [intros [m M] ?; simpl; f_equal; now eauto | intros]); eauto using binder.

Lemma up_ren_comp n r r' r'' : (forall x, r' (r x) = r'' x) -> forall x, up_ren n r' (up_ren n r x) = up_ren n r'' x.
Proof.
  intros H x. unfold up_ren. destruct (Nat.ltb_spec x n); compare_numbers. rewrite <- H. do 2 f_equal. lia.
Qed.

Lemma ren_ren :
  (forall T r r' r'', (forall x, r' (r x) = r'' x) -> ren_ty r' (ren_ty r T) = ren_ty r'' T) /\
  (forall N r r' r'', (forall x, r' (r x) = r'' x) -> ren_nty r' (ren_nty r N) = ren_nty r'' N) /\
  (forall M r r' r'', (forall x, r' (r x) = r'' x) -> ren_sig r' (ren_sig r M) = ren_sig r'' M) /\
  (forall E r r' r'', (forall x, r' (r x) = r'' x) -> ren_eff r' (ren_eff r E) = ren_eff r'' E).
Proof. traverse up_ren_comp. Qed.

Lemma up_after_ren n r σ σ' : (forall x, σ (r x) = σ' x) -> forall x, up n σ (up_ren n r x) = up n σ' x.
Proof.
  intros H x. unfold up, up_ren. destruct (Nat.ltb_spec x n); compare_numbers; auto. rewrite <- H. do 2 f_equal. lia.
Qed.

Lemma subst_ren :
  (forall T r σ σ', (forall x, σ (r x) = σ' x) -> subst_ty σ (ren_ty r T) = subst_ty σ' T) /\
  (forall N r σ σ', (forall x, σ (r x) = σ' x) -> subst_nty σ (ren_nty r N) = subst_nty σ' N) /\
  (forall M r σ σ', (forall x, σ (r x) = σ' x) -> subst_sig σ (ren_sig r M) = subst_sig σ' M) /\
  (forall E r σ σ', (forall x, σ (r x) = σ' x) -> subst_eff σ (ren_eff r E) = subst_eff σ' E).
Proof. traverse up_after_ren. Qed.

Lemma ren_after_up n r σ σ' : (forall x, ren_ty r (σ x) = σ' x) -> forall x, ren_ty (up_ren n r) (up n σ x) = up n σ' x.
Proof.
  intros H x. unfold up. compare_numbers.
  - simpl. unfold up_ren. now compare_numbers.
  - rewrite <- H. rewrite !(proj1 ren_ren) with (r'' := fun y => n + r y); auto.
    intros y. unfold up_ren. compare_numbers. do 2 f_equal. lia.
Qed.

Lemma ren_subst :
  (forall T r σ σ', (forall x, ren_ty r (σ x) = σ' x) -> ren_ty r (subst_ty σ T) = subst_ty σ' T) /\
  (forall N r σ σ', (forall x, ren_ty r (σ x) = σ' x) -> ren_nty r (subst_nty σ N) = subst_nty σ' N) /\
  (forall M r σ σ', (forall x, ren_ty r (σ x) = σ' x) -> ren_sig r (subst_sig σ M) = subst_sig σ' M) /\
  (forall E r σ σ', (forall x, ren_ty r (σ x) = σ' x) -> ren_eff r (subst_eff σ E) = subst_eff σ' E).
Proof. traverse ren_after_up. Qed.

Lemma up_lt n σ x : x < n -> up n σ x = TVar x.
Proof. unfold up. now compare_numbers. Qed.

Lemma up_comp n σ σ' σ'' :
  (forall x, subst_ty σ' (σ x) = σ'' x) -> forall x, subst_ty (up n σ') (up n σ x) = up n σ'' x.
Proof.
  intros H x. unfold up at 2 3. compare_numbers.
  - now apply up_lt.
  - rewrite <- H. set (lifted := fun y => ren_ty (Nat.add n) (σ' y)).
    rewrite (proj1 subst_ren) with (σ' := lifted), (proj1 ren_subst) with (σ' := lifted); auto.
    intros y. unfold up, lifted. compare_numbers. do 2 f_equal. lia.
Qed.

Lemma subst_subst :
  (forall T σ σ' σ'', (forall x, subst_ty σ' (σ x) = σ'' x) -> subst_ty σ' (subst_ty σ T) = subst_ty σ'' T) /\
  (forall N σ σ' σ'', (forall x, subst_ty σ' (σ x) = σ'' x) -> subst_nty σ' (subst_nty σ N) = subst_nty σ'' N) /\
  (forall M σ σ' σ'', (forall x, subst_ty σ' (σ x) = σ'' x) -> subst_sig σ' (subst_sig σ M) = subst_sig σ'' M) /\
  (forall E σ σ' σ'', (forall x, subst_ty σ' (σ x) = σ'' x) -> subst_eff σ' (subst_eff σ E) = subst_eff σ'' E).
Proof. traverse up_comp. Qed.

Lemma up_id n σ : (forall x, σ x = TVar x) -> forall x, up n σ x = TVar x.
Proof. intros H x. unfold up. compare_numbers; auto. rewrite H. simpl. f_equal. lia. Qed.

Lemma subst_id :
  (forall T σ, (forall x, σ x = TVar x) -> subst_ty σ T = T) /\
  (forall N σ, (forall x, σ x = TVar x) -> subst_nty σ N = N) /\
  (forall M σ, (forall x, σ x = TVar x) -> subst_sig σ M = M) /\
  (forall E σ, (forall x, σ x = TVar x) -> subst_eff σ E = E).
Proof.
  apply types_ind; intros; simpl; auto; f_equal;
  try (apply map_fixed; first [intros [m M] ?; simpl; f_equal; now eauto | intros]); eauto using up_id.
Qed.

(** ** The same laws for each sort of syntax *)

Class Laws {A} (subst : (nat -> ty) -> A -> A) : Prop := {
  subst_comp : forall a σ σ' σ'', (forall x, subst_ty σ' (σ x) = σ'' x) -> subst σ' (subst σ a) = subst σ'' a;
  subst_same : forall a σ, (forall x, σ x = TVar x) -> subst σ a = a }.

#[export] Instance ty_laws : Laws subst_ty. Proof. split; [apply subst_subst | apply subst_id]. Qed.
#[export] Instance nty_laws : Laws subst_nty. Proof. split; [apply subst_subst | apply subst_id]. Qed.
#[export] Instance sig_laws : Laws subst_sig. Proof. split; [apply subst_subst | apply subst_id]. Qed.
#[export] Instance eff_laws : Laws subst_eff. Proof. split; [apply subst_subst | apply subst_id]. Qed.

Lemma ren_shift n T : ren_ty (Nat.add n) T = subst_ty (shift n) T.
Proof. rewrite <- (subst_same T TVar) at 1 by auto. now apply ren_subst. Qed.

Lemma up_plus n σ x : up n σ (n + x) = subst_ty (shift n) (σ x).
Proof. unfold up. compare_numbers. rewrite ren_shift. do 2 f_equal. lia. Qed.

Lemma binder_cases n x : x < n \/ exists y, x = n + y.
Proof. destruct (Nat.ltb_spec x n); auto. right. exists (x - n). lia. Qed.

Ltac bound_or_free n x := destruct (binder_cases n x) as [?|[?y ->]].

Lemma only_map σ Ts x : only (map (subst_ty σ) Ts) x = subst_ty σ (only Ts x).
Proof. apply (map_nth (subst_ty σ) Ts Object). Qed.

Lemma before_only Ts σ x : x < length Ts -> before Ts σ x = only Ts x.
Proof. apply before_lt. Qed.

Section Laws.
  Context {A} (subst : (nat -> ty) -> A -> A) {laws : Laws subst}.

  Lemma subst_then a σ σ' : subst σ' (subst σ a) = subst (fun x => subst_ty σ' (σ x)) a.
  Proof. now apply subst_comp. Qed.

  Lemma subst_ext a σ σ' : (forall x, σ x = σ' x) -> subst σ a = subst σ' a.
  Proof. intros. rewrite <- (subst_same a TVar) at 1 by auto. now apply subst_comp. Qed.

  Lemma before_shift Ts σ n a : n = length Ts -> subst (before Ts σ) (subst (shift n) a) = subst σ a.
  Proof. intros. apply subst_comp. intros. now apply before_plus. Qed.

  Lemma inst_shift Ts n a : n = length Ts -> subst (inst Ts) (subst (shift n) a) = a.
  Proof. intros. unfold inst. rewrite before_shift by auto. now apply subst_same. Qed.

  Lemma up_shift n σ a : subst (up n σ) (subst (shift n) a) = subst (shift n) (subst σ a).
  Proof. rewrite !subst_then. apply subst_ext, up_plus. Qed.

  Lemma subst_only σ Ts a : subst σ (subst (only Ts) a) = subst (only (map (subst_ty σ) Ts)) a.
  Proof. apply subst_comp. intros. now rewrite only_map. Qed.

  Lemma subst_before σ Ts a : subst σ (subst (inst Ts) a) = subst (before (map (subst_ty σ) Ts) σ) a.
  Proof. apply subst_comp. intros. apply (before_map (subst_ty σ)). Qed.
End Laws.

Section Binders.
  Context {A} (subst : (nat -> ty) -> A -> A) {laws : Laws subst}.

  Lemma inst_up Ts n σ a : n = length Ts -> subst (inst Ts) (subst (up n σ) a) = subst (before Ts σ) a.
  Proof.
    intros H. apply subst_comp. intros x. bound_or_free n x.
    - rewrite up_lt by auto. simpl. unfold inst. now rewrite !before_only by lia.
    - now rewrite up_plus, (inst_shift subst_ty), before_plus.
  Qed.

  Lemma subst_inst σ Ts n a : n = length Ts ->
    subst σ (subst (inst Ts) a) = subst (inst (map (subst_ty σ) Ts)) (subst (up n σ) a).
  Proof. intros. rewrite inst_up by now rewrite map_length. now apply subst_before. Qed.
End Binders.

(** ** The parts of a signature *)

Lemma bounds_subst σ M : bounds_of (subst_sig σ M) = map (subst_ty (up (arity M) σ)) (bounds_of M).
Proof. now destruct M. Qed.
Lemma parameters_subst σ M : parameters_of (subst_sig σ M) = map (subst_ty (up (arity M) σ)) (parameters_of M).
Proof. now destruct M. Qed.
Lemma result_subst σ M : result_of (subst_sig σ M) = subst_ty (up (arity M) σ) (result_of M).
Proof. now destruct M. Qed.
Lemma effect_subst σ M : effect_of (subst_sig σ M) = subst_eff (up (arity M) σ) (effect_of M).
Proof. now destruct M. Qed.
Lemma arity_subst σ M : arity (subst_sig σ M) = arity M.
Proof. destruct M. apply map_length. Qed.
Lemma kind_subst σ M : kind_of (subst_sig σ M) = kind_of M.
Proof. now destruct M. Qed.
Lemma with_kind_subst σ k M : subst_sig σ (with_kind k M) = with_kind k (subst_sig σ M).
Proof. now destruct M. Qed.
Lemma name_subst σ N : name_of (subst_nty σ N) = name_of N.
Proof. now destruct N. Qed.
Lemma arguments_subst σ N : arguments_of (subst_nty σ N) = map (subst_ty σ) (arguments_of N).
Proof. now destruct N. Qed.

#[export] Hint Rewrite bounds_subst parameters_subst result_subst effect_subst arity_subst kind_subst
  name_subst arguments_subst only_map map_length : parts.
