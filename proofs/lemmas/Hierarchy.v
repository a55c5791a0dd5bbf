(** Signatures and ancestors: how they unfold, and that they commute with substitution. *)
From EOC Require Export Occurrences Signatures.

Lemma ordered_parents table c d N :
  ordered table -> find c table = Some d -> In N (class_parents d) -> find (name_of N) table <> None.
Proof.
  induction table as [|[other d'] rest]; simpl; [easy|]. intros (_ & known & ?) found ?.
  destruct (String.eqb (name_of N) other); [easy|]. destruct (String.eqb c other); auto.
  inv found. rewrite Forall_forall in known. auto.
Qed.

Lemma inherit_unfold {A} rule table c :
  ordered table ->
  (forall c d (f g : string -> option A),
     (forall N, In N (class_parents d) -> f (name_of N) = g (name_of N)) -> rule c d f = rule c d g) ->
  inherit rule table c = match find c table with Some d => rule c d (inherit rule table) | None => None end.
Proof.
  intros order local. induction table as [|[other d'] rest IH]; simpl; auto. destruct order as (fresh & known & order).
  assert (skips : forall N, find (name_of N) rest <> None ->
    inherit rule rest (name_of N) = inherit rule ((other, d') :: rest) (name_of N)).
  { intros. simpl. destruct (String.eqb_spec (name_of N) other); congruence. }
  destruct (String.eqb c other).
  - rewrite Forall_forall in known. apply local. intros. apply skips. auto.
  - rewrite IH by auto. destruct (find c rest) eqn:?; auto. apply local. intros. apply skips.
    eauto using ordered_parents.
Qed.

Lemma table_ind (Q : string -> Prop) table :
  ordered table ->
  (forall c, (forall d N, find c table = Some d -> In N (class_parents d) -> Q (name_of N)) -> Q c) -> forall c, Q c.
Proof.
  intros order step.
  enough (known : forall rest, ordered rest -> (forall c d, find c rest = Some d -> find c table = Some d) ->
    forall c, find c rest <> None -> Q c).
  { intros c. apply step. intros. apply (known table); eauto using ordered_parents. }
  induction rest as [|[other d] rest IH]; simpl; [easy|]. intros (fresh & parents & ?) part c found.
  assert (forall c, find c rest <> None -> Q c).
  { apply IH; auto. intros c' d' ?. apply part. destruct (String.eqb_spec c' other); congruence. }
  specialize (part c d). destruct (String.eqb c other); auto.
  apply step. rewrite part by auto. intros ? ? [= <-]. rewrite Forall_forall in parents. auto.
Qed.

Lemma offered_ext {A} (f g : nty -> option A) Ns : (forall N, In N Ns -> f N = g N) -> offered f Ns = offered g Ns.
Proof. induction Ns; simpl; intros H; auto. now rewrite H, IHNs by auto. Qed.

Lemma offered_map {A} (f : nty -> option A) g h Ns :
  (forall N, f (g N) = option_map h (f N)) -> offered f (map g Ns) = map h (offered f Ns).
Proof. intros H. induction Ns; simpl; auto. rewrite H, IHNs. now destruct (f a). Qed.

Lemma in_offered {A} (f : nty -> option A) Ns a : In a (offered f Ns) <-> exists N, In N Ns /\ f N = Some a.
Proof.
  unfold offered. rewrite in_flat_map. split; intros (N & ? & H); exists N; split; auto.
  - destruct (f N); [destruct H as [<-|[]] | destruct H]; auto.
  - rewrite H. now left.
Qed.

Lemma magic_subst σ M : is_magic (subst_sig σ M) = is_magic M.
Proof. now destruct M. Qed.
#[export] Hint Rewrite magic_subst : parts.

Lemma sum_subst σ Ms : symmetric_sum (map (subst_sig σ) Ms) = option_map (subst_sig σ) (symmetric_sum Ms).
Proof.
  assert (defs : length (filter is_def (map (subst_sig σ) Ms)) = length (filter is_def Ms)).
  { induction Ms as [|[[]]]; simpl; auto. }
  unfold symmetric_sum. rewrite defs. destruct Ms; auto. cbn [map option_map]. now rewrite magic_subst, with_kind_subst.
Qed.

Section Program.
  Context {P : program}.

  Lemma ntype_sig_subst σ m N : ntype_sig m (subst_nty σ N) = option_map (subst_sig σ) (ntype_sig m N).
  Proof.
    unfold ntype_sig, at_arguments. autorewrite with parts. destruct inherit; simpl; auto.
    now rewrite (subst_only subst_sig).
  Qed.

  Lemma inherited_subst σ m Ns : inherited m (map (subst_nty σ) Ns) = option_map (subst_sig σ) (inherited m Ns).
  Proof. unfold inherited. rewrite <- sum_subst. f_equal. apply offered_map, ntype_sig_subst. Qed.

  Lemma mtype_object σ m Ns Ms : mtype (subst_ty σ (TObj Ns Ms)) m = option_map (subst_sig σ) (mtype (TObj Ns Ms) m).
  Proof. simpl. rewrite find_map, inherited_subst. now destruct (find m Ms). Qed.

  Lemma mtype_subst σ T m M : mtype T m = Some M -> mtype (subst_ty σ T) m = Some (subst_sig σ M).
  Proof. destruct T; [easy|]. rewrite mtype_object. now intros ->. Qed.

  Lemma offers_subst σ T m : mtype T m <> None -> mtype (subst_ty σ T) m <> None.
  Proof. destruct (mtype T m) eqn:found; [|easy]. now rewrite (mtype_subst _ _ _ _ found). Qed.

  Lemma magic_in_subst σ T m : magic T m -> magic (subst_ty σ T) m.
  Proof. intros (M & ? & ?). exists (subst_sig σ M). rewrite magic_subst. auto using mtype_subst. Qed.

  Lemma parent_offers_subst σ m N : ntype_sig m (subst_nty σ N) <> None <-> ntype_sig m N <> None.
  Proof. rewrite ntype_sig_subst. now destruct ntype_sig. Qed.

  Lemma mtype_nominal N m : mtype (nominal N) m = ntype_sig m N.
  Proof. simpl. unfold inherited. simpl. now destruct (ntype_sig m N) as [[[]]|]. Qed.

  Lemma inherited_from m Ns M : inherited m Ns = Some M ->
    exists N M0 k, In N Ns /\ ntype_sig m N = Some M0 /\ M = with_kind k M0 /\ is_magic M = is_magic M0.
  Proof.
    unfold inherited. destruct offered as [|M0 rest] eqn:all; [easy|]. unfold symmetric_sum.
    destruct (_ =? _); intros [= <-];
    destruct (proj1 (in_offered (ntype_sig m) Ns M0)) as (N & ? & ?); try (now rewrite all; left);
    exists N, M0; eexists; repeat split; auto; now destruct M0 as [[]].
  Qed.

  Lemma inherited_offers m Ns N : In N Ns -> ntype_sig m N <> None -> inherited m Ns <> None.
  Proof.
    destruct (ntype_sig m N) as [M|] eqn:?; [|easy]. intros ? _.
    assert (In M (offered (ntype_sig m) Ns)) by (apply in_offered; eauto). unfold inherited. now destruct offered.
  Qed.

  Lemma direct_parents_subst σ N : direct_parents (subst_nty σ N) = map (subst_nty σ) (direct_parents N).
  Proof.
    unfold direct_parents. autorewrite with parts. destruct find; auto. rewrite map_map. apply map_ext.
    intros. now rewrite (subst_only subst_nty).
  Qed.

  Lemma ancestor_trans A B C : ancestor A B -> ancestor B C -> ancestor A C.
  Proof. induction 1; eauto using ancestor_self, ancestor_parent. Qed.

  Lemma ancestor_subst σ N A : ancestor N A -> ancestor (subst_nty σ N) (subst_nty σ A).
  Proof. induction 1; econstructor; [|eassumption]. rewrite direct_parents_subst. now apply in_map. Qed.

  Lemma ancestor_unsubst σ N A : ancestor (subst_nty σ N) A -> exists B, ancestor N B /\ A = subst_nty σ B.
  Proof.
    intros H. remember (subst_nty σ N) as N0. revert N HeqN0.
    induction H; intros N0 ->; eauto using ancestor_self, ancestor_parent.
    rewrite direct_parents_subst, in_map_iff in H. destruct H as (parent & <- & ?).
    destruct (IHancestor parent) as (B & ? & ?); eauto using ancestor_self, ancestor_parent.
  Qed.

  Lemma inherits_subst σ T A : inherits T A -> inherits (subst_ty σ T) (subst_nty σ A).
  Proof. intros (N & ? & ?). destruct T; [easy|]. exists (subst_nty σ N). simpl. auto using in_map, ancestor_subst. Qed.

  Lemma inherits_ancestor T A B : inherits T A -> ancestor A B -> inherits T B.
  Proof. intros (N & ? & ?) ?. exists N. eauto using ancestor_trans. Qed.

  Lemma inherits_parent T N : In N (parents_of T) -> inherits T N.
  Proof. exists N. auto using ancestor_self. Qed.

  Lemma inherits_nominal N A : inherits (nominal N) A <-> ancestor N A.
  Proof. split; [now intros (? & [<-|[]] & ?) | exists N; simpl; auto]. Qed.

  Lemma as_instance N : N = subst_nty (only (arguments_of N)) (generic (name_of N) (length (arguments_of N))).
  Proof.
    destruct N as [c Ts]. simpl. f_equal. rewrite map_map. simpl. induction Ts; simpl; auto.
    now rewrite <- seq_shift, map_map, IHTs at 1.
  Qed.

  Definition own_member m N :=
    match find (name_of N) declarations with Some d => find m (members d) | None => None end.

  Hypothesis order : ordered declarations.

  Lemma hierarchy_ind (Q : nty -> Prop) :
    (forall N, (forall N', In N' (direct_parents N) -> Q N') -> Q N) -> forall N, Q N.
  Proof.
    intros step [c Ts]. revert Ts. pattern c. apply (table_ind _ _ order). clear c. intros c IH Ts. apply step.
    unfold direct_parents. simpl. destruct find eqn:?; [|easy]. intros N' ([c' Us] & <- & ?)%in_map_iff.
    now apply (IH d (Nominal c' Us)).
  Qed.

  Lemma ntype_sig_unfold m N :
    ntype_sig m N =
    overriding (option_map (fun d => subst_sig (only (arguments_of N)) (declared_signature d)) (own_member m N))
      (inherited m (direct_parents N)).
  Proof.
    unfold ntype_sig, at_arguments, own_member, direct_parents. rewrite inherit_unfold; auto.
    - destruct (find (name_of N)); auto. rewrite inherited_subst. unfold tdec_sig at 1. now destruct (find m).
    - intros c d f g H. unfold tdec_sig. do 2 f_equal. apply offered_ext. intros. unfold at_arguments. now rewrite H.
  Qed.

  Lemma ancestor_offers m N A : ancestor N A -> ntype_sig m A <> None -> ntype_sig m N <> None.
  Proof.
    induction 1; auto. intros. rewrite ntype_sig_unfold. destruct own_member; [easy|]. simpl.
    eauto using inherited_offers.
  Qed.
End Program.
