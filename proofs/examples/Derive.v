(** Tactics that build derivations and reductions for given programs. *)
From EOC Require Export Safety Soundness Admissible.

Section Program.
  Context {P : program}.

  Definition method_names := nodup string_dec (flat_map (fun entry => map fst (members (snd entry))) declarations).

  (** A function on method names as a finite table, so that a claim about all methods can be split into cases. *)
  Definition tabulate {A} (f : string -> option A) names :=
    flat_map (fun m => match f m with Some a => [(m, a)] | None => [] end) names.

  Lemma tabulated {A} (f : string -> option A) names m a : f m = Some a -> In m names -> In (m, a) (tabulate f names).
  Proof. intros found ?. apply in_flat_map. exists m. rewrite found. simpl. auto. Qed.

  Lemma known_name m N M : ordered declarations -> ntype_sig m N = Some M -> In m method_names.
  Proof.
    intros order. unfold method_names. rewrite nodup_In. revert M. induction N as [N IH] using (hierarchy_ind order).
    intros M.
    rewrite ntype_sig_unfold by auto. unfold own_member.
    destruct (find (name_of N)) as [d|] eqn:declared; [destruct (find m) eqn:own|].
    2, 3: intros (N' & M' & _ & ? & ? & _)%inherited_from; eauto.
    intros _. apply in_flat_map. exists (name_of N, d).
    split; [now apply find_In | apply (in_map fst _ _ (find_In _ _ _ own))].
  Qed.

  Lemma known_method m N M :
    ordered declarations -> ntype_sig m N = Some M -> In (m, M) (tabulate (fun m => ntype_sig m N) method_names).
  Proof. intros. apply (tabulated (fun m => ntype_sig m N)); eauto using known_name. Qed.

  Lemma known_offered m Ns M others : ordered declarations -> offered (ntype_sig m) Ns = M :: others ->
    let several m := match offered (ntype_sig m) Ns with [] => None | M :: others => Some (M, others) end in
    In (m, (M, others)) (tabulate several method_names).
  Proof.
    intros ? all several. apply tabulated; [unfold several; now rewrite all|].
    destruct (proj1 (in_offered (ntype_sig m) Ns M)) as (N & _ & ?); [rewrite all; now left | eauto using known_name].
  Qed.

  Lemma known_of_type m Ns Ms M :
    ordered declarations -> mtype (TObj Ns Ms) m = Some M ->
    In (m, M) (tabulate (mtype (TObj Ns Ms)) (map fst Ms ++ method_names)).
  Proof.
    intros ? found. apply tabulated; auto. simpl in found. rewrite in_app_iff.
    destruct (find m Ms) eqn:own; [left; apply (in_map fst _ _ (find_In _ _ _ own))|].
    apply inherited_from in found as (N & M' & _ & _ & ? & _). eauto using known_name.
  Qed.

  Fixpoint ancestors n N := N :: match n with 0 => [] | S n => flat_map (ancestors n) (direct_parents N) end.

  Lemma listed_ancestor T A : In A (flat_map (ancestors (length declarations)) (parents_of T)) -> inherits T A.
  Proof.
    intros (N & ? & H)%in_flat_map. exists N. split; auto. clear -H. revert N H.
    induction (length declarations); intros N [<-|H]; try apply ancestor_self; [easy|].
    apply in_flat_map in H as (? & ? & ?). eauto using ancestor_parent.
  Qed.

  Lemma each_index (Q : nat -> Prop) n : Forall Q (seq 0 n) -> forall i, i < n -> Q i.
  Proof. rewrite Forall_forall. intros H i ?. apply H, in_seq. lia. Qed.

  Lemma wf_by_bounds Φ N d : find (name_of N) declarations = Some d ->
    length (arguments_of N) = length (class_bounds d) ->
    (forall i, i < length (class_bounds d) ->
      Φ ⊢ only (arguments_of N) i <: subst_ty (only (arguments_of N)) (only (class_bounds d) i)) ->
    wf_ntype Φ N.
  Proof.
    exists d. repeat split; auto. intros i. destruct (Nat.ltb_spec i (length (class_bounds d))); auto.
    unfold only at 3. rewrite nth_overflow by auto. apply subtype_top.
  Qed.
End Program.

Fixpoint is_ordered (table : list (string * declaration)) :=
  match table with
  | [] => true
  | (c, d) :: rest =>
      let known c := if find c rest then true else false in
      negb (known c) && forallb (fun N => known (name_of N)) (class_parents d) && is_ordered rest
  end.

Lemma is_ordered_sound table : is_ordered table = true -> ordered table.
Proof.
  induction table as [|[c d] rest IH]; simpl; auto. rewrite !andb_true_iff, forallb_forall, Forall_forall.
  intros [[? known] ?]. repeat split; auto;
    [now destruct (find c rest) | intros N ?%known; now destruct (find (name_of N) rest)].
Qed.

Ltac in_order := apply is_ordered_sound; vm_compute; reflexivity.

(** Splits on a hypothesis that something is in a given list. *)
Ltac each_in H := vm_compute in H;
  repeat (destruct H as [H|H]; [first [discriminate H | injection H; clear H; intros | idtac]; subst|]);
  try contradiction.

(** Splits on the method that a hypothesis is about. *)
Ltac each_method H lemma := apply lemma in H; [|in_order]; each_in H.

Ltac each_entry H := apply find_In in H; each_in H.
Ltac for_each_index := apply each_index; match goal with |- Forall ?Q ?l => let l :=
  eval cbv in l in change_no_check (Forall Q l) end; repeat apply Forall_cons; try apply Forall_nil.
Ltac listed := vm_compute; tauto.

(** Works out the two sides of a judgment, and leaves its environment alone. *)
Ltac sides := match goal with |- ?R ?a ?b => let a := eval cbv in a in let b :=
  eval cbv in b in change_no_check (R a b) end.
Ltac pairwise each := sides; repeat (apply Forall2_cons; [each|]); apply Forall2_nil.

Ltac subtypes := apply (subtype_fold _ always); sub_types
with sub_types :=
  sides;
  first
    [ apply sub_refl
    | solve [apply sub_obj; easy]
    | match goal with
      | |- sub_ty _ _ _ (TVar ?x) _ => eapply sub_trans; [apply sub_var; easy | sub_types]
      | |- sub_ty _ _ _ _ (TObj [?N] []) =>
          apply (sub_ntype _ _ _ _ N); [apply listed_ancestor; listed|];
          let H := fresh in intros ? ? H; each_method H known_method; sub_sigs
      end ]
with sub_sigs :=
  sides; apply sub_mtypeff;
  [ reflexivity | reflexivity
  | for_each_index; match goal with |- sub_for ?Z ?Φ ?τ ?ms (TVar ?x) _ => exact (for_trusted Z Φ τ ms x (fun _ H => H))
      end
  | for_each_index; subtypes
  | pairwise ltac:(split; subtypes)
  | subtypes
  | first [discriminate | intros _; subtypes]
  | sub_effects ]
with sub_effects :=
  sides;
  first
    [ apply sub_eff_refl | apply sub_empty | apply sub_top
    | apply sub_union_left; sub_effects
    | eapply unfold_once; [reflexivity | reflexivity | reflexivity | sub_effects]
    | apply sub_union_right_1; sub_effects
    | apply sub_union_right_2; sub_effects
    | apply sub_call; [apply for_all; sub_types | now apply has_own_method] ].

Ltac well_formed_type :=
  split;
  [ let H := fresh in intros ? H; each_in H;
    (eapply wf_by_bounds; [reflexivity | reflexivity | for_each_index; subtypes])
  | let H := fresh in let other := fresh in
    intros ? ? ? ? H other; each_method H known_offered; each_in other;
      (split; [reflexivity | split; unfold refines; sub_sigs])
  | let own := fresh in let H := fresh in intros ? ? ? own H; each_entry own; vm_compute in H; inversion H; easy
  | let parent := fresh in let H :=
      fresh in intros ? ? ? parent H; each_in parent; each_method H known_method; unfold refines; sub_sigs ].

(** [infer] leaves the type and the effect to the rules, and [check] has them given. A [try] is left to [on_try]. *)
Ltac infer_val on_try :=
  match goal with
  | |- val_type ?f ?Φ ?Γ ?v ?T => let v := eval cbv in v in change_no_check (val_type f Φ Γ v T)
  end;
  first
    [ apply t_var; reflexivity
    | apply t_obj;
      [ well_formed_type
      | let H := fresh in intros ? ? H; each_method H known_of_type; discriminate
      | let H := fresh in intros ? ? H; each_entry H; method on_try ] ]
with method on_try := apply t_meth; [reflexivity | check on_try]
with check on_try := eapply t_sub; [infer on_try | subtypes | unfold subeffect; sub_effects]
with infer on_try :=
  match goal with
  | |- exp_type ?f ?Φ ?Γ ?e ?T ?E => let e := eval cbv in e in change_no_check (exp_type f Φ Γ e T E)
  end;
  lazymatch goal with
  | |- exp_type _ _ _ (Return _) _ _ => apply t_ret; infer_val on_try
  | |- exp_type _ _ _ (Do _ _ _) _ _ => eapply t_do; infer on_try
  | |- exp_type _ _ _ (Try _ _ _ _) _ _ => on_try
  | |- _ =>
      eapply t_invk;
      [ infer_val on_try
      | match goal with |- ?Φ ⊢ ?T <: ?U => let T :=
          eval cbv in T in change_no_check (Φ ⊢ T <: U) end; first [apply subtype_var | apply subtype_refl]
      | reflexivity
      | split; [reflexivity | for_each_index; subtypes]
      | sides; repeat (apply t_vals; [eapply t_val_sub; [infer_val on_try | subtypes]|]); apply t_no_vals ]
  end.

Ltac check_program on_try :=
  split; [in_order|];
  let H := fresh in intros ? ? H; each_entry H;
  (split; [well_formed_type | intros ? ? H; each_entry H; method on_try]).

(** A [try] with one clause, for a method of that signature, whose body has the effect given. *)
Ltac one_clause signature effect :=
  eapply t_clause with (M := signature) (E :=
    effect); [reflexivity | reflexivity | reflexivity | check fail | apply t_no_clauses].

Ltac is_instance := apply descends_inherits, listed_ancestor; listed.
Ltac matching := repeat first [apply cmatch_here; split; [reflexivity | is_instance] | apply cmatch_later;
  [now intros []|] | apply cmatch_none].

Ltac one_pure_step :=
  first
    [ eapply invk; reflexivity
    | apply try_ret | apply try_do
    | eapply catch_stop; [eexists; reflexivity | solve [matching] | reflexivity]
    | eapply catch_continue; [eexists; reflexivity | solve [matching] | reflexivity]
    | apply fwd; [eexists; reflexivity | solve [matching | auto]]
    | apply try_ctx; one_pure_step ].

Ltac one_step := first [apply step_pure; one_pure_step | apply step_ret | apply step_do; one_step].

(** Takes steps until the computation returns, or is at a magic call. *)
Ltac reduce := repeat (sides; eapply reaches_step; [one_step|]); sides.

(** Goes on from the magic call with the value w. *)
Ltac answer K value :=
  eapply (reaches_result _ K _ _ _ _ value);
  [ split; [reflexivity | eexists; reflexivity]
  | eexists; split; [reflexivity | eapply t_val_sub; [infer_val fail | subtypes]]
  | ].
