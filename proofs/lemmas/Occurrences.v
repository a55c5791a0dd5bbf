(** Which variables a type mentions, before and after a substitution. *)
From EOC Require Export Substitution.

Ltac search binder :=
  apply types_ind; intros; simpl; rewrite ?map_length, ?existsb_map; try (now auto); repeat apply (f_equal2 orb);
  try (apply existsb_ext; first [intros [m M] ?; simpl; now eauto | intros]); eauto using binder.

Lemma under_ren n r p q : (forall x, p (r x) = q x) -> forall x, under n p (up_ren n r x) = under n q x.
Proof.
  intros H x. unfold under, up_ren. destruct (Nat.ltb_spec x n); compare_numbers; auto. rewrite <- H. f_equal. lia.
Qed.

Lemma in_ren :
  (forall T r p q, (forall x, p (r x) = q x) -> in_ty p (ren_ty r T) = in_ty q T) /\
  (forall N r p q, (forall x, p (r x) = q x) -> in_nty p (ren_nty r N) = in_nty q N) /\
  (forall M r p q, (forall x, p (r x) = q x) -> in_sig p (ren_sig r M) = in_sig q M) /\
  (forall E r p q, (forall x, p (r x) = q x) -> in_eff p (ren_eff r E) = in_eff q E).
Proof. search under_ren. Qed.

Lemma under_up n σ p q : (forall x, in_ty p (σ x) = q x) -> forall x, in_ty (under n p) (up n σ x) = under n q x.
Proof.
  intros H x. unfold up. unfold under at 2. compare_numbers.
  - simpl. unfold under. now compare_numbers.
  - rewrite <- H. apply in_ren. intros y. unfold under. compare_numbers. f_equal. lia.
Qed.

Lemma in_subst :
  (forall T σ p q, (forall x, in_ty p (σ x) = q x) -> in_ty p (subst_ty σ T) = in_ty q T) /\
  (forall N σ p q, (forall x, in_ty p (σ x) = q x) -> in_nty p (subst_nty σ N) = in_nty q N) /\
  (forall M σ p q, (forall x, in_ty p (σ x) = q x) -> in_sig p (subst_sig σ M) = in_sig q M) /\
  (forall E σ p q, (forall x, in_ty p (σ x) = q x) -> in_eff p (subst_eff σ E) = in_eff q E).
Proof. search under_up. Qed.

Lemma under_none n p : (forall x, p x = false) -> forall x, under n p x = false.
Proof. intros H x. unfold under. now compare_numbers. Qed.

Lemma in_none :
  (forall T p, (forall x, p x = false) -> in_ty p T = false) /\
  (forall N p, (forall x, p x = false) -> in_nty p N = false) /\
  (forall M p, (forall x, p x = false) -> in_sig p M = false) /\
  (forall E p, (forall x, p x = false) -> in_eff p E = false).
Proof.
  apply types_ind; intros; simpl; auto; rewrite ?orb_false_iff, ?existsb_false; repeat split;
  try (intros [m M]; now eauto); eauto using under_none.
Qed.

Lemma up_unmentioned n p σ :
  (forall x, p x = false -> σ x = TVar x) -> forall x, under n p x = false -> up n σ x = TVar x.
Proof. intros H x. unfold up, under. compare_numbers; auto. intros. rewrite H by auto. simpl. f_equal. lia. Qed.

Lemma subst_unmentioned :
  (forall T p σ, (forall x, p x = false -> σ x = TVar x) -> in_ty p T = false -> subst_ty σ T = T) /\
  (forall N p σ, (forall x, p x = false -> σ x = TVar x) -> in_nty p N = false -> subst_nty σ N = N) /\
  (forall M p σ, (forall x, p x = false -> σ x = TVar x) -> in_sig p M = false -> subst_sig σ M = M) /\
  (forall E p σ, (forall x, p x = false -> σ x = TVar x) -> in_eff p E = false -> subst_eff σ E = E).
Proof.
  apply types_ind; simpl; intros; auto;
  match goal with H : _ = false |- _ => rewrite ?orb_false_iff, ?existsb_false in H; try decompose [and] H end;
  f_equal; try apply map_fixed; intros; eauto using up_unmentioned.
  destruct a as [m M]. simpl. f_equal. eapply H0; eauto. now apply (H4 (m, M)).
Qed.

Lemma closed_subst σ T : closed T -> subst_ty σ T = T.
Proof. now apply subst_unmentioned. Qed.
