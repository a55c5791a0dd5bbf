(** The theorems. Every notion in their statements is defined here or under rules/. *)
From EOC Require Import Safety.

Section Program.
  Context {P : program}.
  Hypothesis checked : well_typed_program.

  (** The computation is at a magic call that no handler catches: only [do]s are around it. *)
  Definition at_magic_call e K v m Ts vs := e = plug K (Invoke v m Ts vs) /\ is_magic_call v m.

  (** The value has the result type of the call. *)
  Definition is_result v m Ts w := exists M, mtype (type_of v) m = Some M /\ ⊢ w ∶ subst_ty (inst Ts) (result_of M).

  (** Where a run can get to, in any monad whose magic calls give values of their result types. *)
  Inductive reaches : exp -> exp -> Prop :=
  | reaches_here e : reaches e e
  | reaches_step e e' e'' : step e e' -> reaches e' e'' -> reaches e e''
  | reaches_result e K v m Ts vs w e' :
      at_magic_call e K v m Ts vs -> is_result v m Ts w -> reaches (plug K (Return w)) e' -> reaches e e'.

  (** ** 1. Progress *)

  Theorem progress e T E : ⊢ e ∶ T ! E ->
    (exists v, e = Return v) \/ (exists e', step e e') \/ (exists K v m Ts vs, at_magic_call e K v m Ts vs).
  Proof.
    revert T E. induction e as [v m Ts vs|v|x e1 IH e2 _|e1 _ cs x e2 _]; intros T E whole; eauto; right.
    - destruct (pure_progress checked _ _ _ whole) as [[]|]; eauto using step_pure. right. now exists [], v, m, Ts, vs.
    - apply exp_inversion in whole as (T1 & [[v ->]|[[]|(K & v & m & Ts & vs & -> & ?)]]%IH & _);
        eauto using step_ret, step_do.
      right. now exists ((x, e2) :: K), v, m, Ts, vs.
    - destruct (pure_progress checked _ _ _ whole) as [[]|[]]; eauto using step_pure.
  Qed.

  (** ** 2. Subject reduction. The rules have subsumption, so the very type and effect are kept. *)

  Theorem subject_reduction e e' T E : ⊢ e ∶ T ! E -> step e e' -> ⊢ e' ∶ T ! E.
  Proof.
    intros whole H. revert T whole. induction H; intros T whole; [eauto using pure_step_typed|..];
    apply exp_inversion in whole as (T1 & first & ?); [|eauto using do_typed].
    apply exp_inversion in first. assert (same : forall y, inst [] y = TVar y) by now intros [].
    rewrite <- (subst_same T _ same), <- (subst_same E _ same).
    apply (instantiate_typed nothing) with (Us := [T1]); auto.
    - intros y. rewrite nothing_at. apply subtype_top.
    - simpl. rewrite subst_same by auto. auto using t_vals, t_no_vals.
  Qed.

  Lemma plug_typed K e T E : ⊢ plug K e ∶ T ! E ->
    exists T0, ⊢ e ∶ T0 ! E /\ forall e', ⊢ e' ∶ T0 ! E -> ⊢ plug K e' ∶ T ! E.
  Proof.
    revert T. induction K as [|[x rest] K IH]; simpl; eauto.
    intros T (T1 & (T0 & ? & ?)%IH & ?)%exp_inversion. eauto using do_typed.
  Qed.

  Theorem subject_resumption e K v m Ts vs w T E :
    ⊢ e ∶ T ! E -> at_magic_call e K v m Ts vs -> is_result v m Ts w -> ⊢ plug K (Return w) ∶ T ! E.
  Proof.
    intros whole [-> _] (M & ? & ?).
    apply plug_typed in whole as (T0 & (M0 & _ & ? & _ & _ & ? & _)%exp_inversion & back).
    assert (M0 = M) as -> by congruence. eauto using return_typed, t_val_sub.
  Qed.

  Corollary reached_is_typed e e' T E : ⊢ e ∶ T ! E -> reaches e e' -> ⊢ e' ∶ T ! E.
  Proof. induction 2; eauto using subject_reduction, subject_resumption. Qed.

  (** ** 3. A magic call that reaches the monad lies within the static effect *)

  Theorem effect_soundness e e' K v m Ts vs T E :
    ⊢ e ∶ T ! E -> reaches e e' -> at_magic_call e' K v m Ts vs -> nothing ⊢ Call (type_of v) m Ts ⊑ E.
  Proof.
    intros whole ?%(reached_is_typed _ _ _ _ whole) [-> _].
    now apply plug_typed in H as (T0 & (M & _ & _ & _ & _ & _ & ?)%exp_inversion & _).
  Qed.

  (** That says something. Where the effect is a union of magic call-effects, the call is an instance of one of them. *)
  Definition magic_union := fold_right (fun '(N, m, Ts) E => Union (Call (nominal N) m Ts) E) Pure.

  Theorem raises_what_is_declared e e' K v m Ts vs T declared :
    (forall N p Us, In (N, p, Us) declared -> magic (nominal N) p) ->
    ⊢ e ∶ T ! magic_union declared -> reaches e e' -> at_magic_call e' K v m Ts vs ->
    exists N Us, In (N, m, Us) declared /\ descends subtype nothing (type_of v) N /\ Forall2 (subtype nothing) Ts Us.
  Proof.
    intros all whole run here. pose proof (effect_soundness _ _ _ _ _ _ _ _ _ whole run here) as below.
    apply (reached_is_typed _ _ _ _ whole) in run. destruct here as [-> magic].
    apply plug_typed in run as (T0 & call & _).
    apply (magic_typed checked _ _ _ _ _ _ call) in magic. clear call whole.
    set (this := {| its_receiver := type_of v; its_method := m; its_arguments := Ts |}). destruct checked as [order _].
    induction declared as [|[[N p] Us] others IH]; [now apply (not_below_pure (call := this)) in below|].
    destruct (below_union (call := this) order magic _ _ below) as [first|rest].
    - specialize (all N p Us (or_introl eq_refl)).
      destruct (below_magic (call := this) order magic _ _ _ all first) as (name & instance & ?).
      simpl in name. subst p. exists N, Us. repeat split; simpl; auto. apply instance; simpl; auto using magic_offers.
    - destruct IH as (N' & Us' & ? & ?); simpl in *; eauto.
  Qed.

  Corollary pure_raises_nothing e e' K v m Ts vs T : ⊢ e ∶ T ! Pure -> reaches e e' -> ~ at_magic_call e' K v m Ts vs.
  Proof. intros whole run here. now destruct (raises_what_is_declared e e' K v m Ts vs T []) as (? & ? & [] & _). Qed.

  (** In any monad, whatever interprets the magic calls, a pure computation only ever takes steps into the unit. *)
  Theorem pure_in_any_monad Mnd unit fmap run e next T :
    (forall A B (f : A -> B) a, fmap A B f (unit A a) = unit B (f a)) ->
    ⊢ e ∶ T ! Pure -> monadic_step Mnd unit fmap run e next -> exists e', next = unit exp e' /\ ⊢ e' ∶ T ! Pure.
  Proof.
    intros natural whole H. enough (exists e', next = unit exp e' /\
      step e e') as (e' & ? & ?) by eauto using subject_reduction.
    revert T whole. induction H; intros T whole; eauto using step_pure, step_ret.
    - now destruct (pure_raises_nothing _ _ [] v m Ts vs _ whole (reaches_here _)).
    - apply exp_inversion in whole as (T1 & (e' & -> & ?)%IHmonadic_step & _). rewrite natural. eauto using step_do.
  Qed.
End Program.
