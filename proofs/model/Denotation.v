(** What an effect means: whether unfolding it leads to one given magic call.

    A type denotes a closure. A method does not take its type arguments as they come, but cuts each down to its
    bound. So (sub-var-call) holds for any argument, and comparing two methods assumes nothing of their
    callers. That breaks the circle in which an override holds because of bounds that hold because of it. *)
From Coq Require Export Classical_Prop.
From EOC Require Export Inversion.

Inductive meaning :=
| Free (x : nat)
| Closure (Ns : list nty) (Ms : list (string * msig)) (ρ : nat -> meaning)
(** For these methods, d raises only what its bound does too. *)
| Cut (methods : string -> Prop) (d bound : meaning).

Definition eval ρ T := match T with TVar x => ρ x | TObj Ns Ms => Closure Ns Ms ρ end.

Fixpoint erase d :=
  match d with
  | Free x => TVar x
  | Closure Ns Ms ρ => subst_ty (fun x => erase (ρ x)) (TObj Ns Ms)
  | Cut _ d _ => erase d
  end.

Notation erased ρ := (fun x : nat => erase (ρ x)).

Lemma erase_eval ρ T : erase (eval ρ T) = subst_ty (erased ρ) T.
Proof. now destruct T. Qed.

Lemma erase_evals ρ Ts : map erase (map (eval ρ) Ts) = map (subst_ty (erased ρ)) Ts.
Proof. rewrite map_map. apply map_ext, erase_eval. Qed.

Class magic_call := { its_receiver : ty; its_method : string; its_arguments : list ty }.

Definition calls := meaning -> string -> list meaning -> Prop.

Fixpoint raises (H : calls) ρ E : Prop :=
  match E with
  | Pure => False
  | Any => True
  | Union E F => raises H ρ E \/ raises H ρ F
  | Call T m Ts => H (eval ρ T) m (map (eval ρ) Ts)
  end.

Lemma raises_impl (H H' : calls) ρ E : (forall d m ds, H d m ds -> H' d m ds) -> raises H ρ E -> raises H' ρ E.
Proof. induction E; simpl; intuition. Qed.

Section Program.
  Context {P : program} {call : magic_call}.

  (** The type arguments, the first k of them cut down, and then the variables around. *)
  Fixpoint cut Us (ρ : nat -> meaning) k : nat -> meaning :=
    match k with
    | 0 => ρ
    | S k => fun x => if x =? k then Cut (founded Us k) (ρ k) (eval (cut Us ρ k) (only Us k)) else cut Us ρ k x
    end.

  Definition runs H ρ M ds := raises H (cut (bounds_of M) (before ds ρ) (arity M)) (effect_of M).

  Definition unfolded (H : calls) d m ds : Prop :=
    match d with
    | Free _ => False
    | Closure Ns Ms ρ => exists M, mtype (TObj Ns Ms) m = Some M /\ runs H ρ M ds
    | Cut methods d bound => H d m ds /\ (methods m -> mtype (erase bound) m <> None -> H bound m ds)
    end.

  Definition covers_call T m Ts :=
    m = its_method /\ below_nominal_for subtype nothing m its_receiver T /\ Forall2 (subtype nothing) its_arguments Ts.

  Definition once (H : calls) : calls := fun d m ds =>
    exists M, mtype (erase d) m = Some M /\
      if is_magic M then covers_call (erase d) m (map erase ds)
      else within nothing (map erase ds) (bounds_of M) /\ unfolded H d m ds.

  Fixpoint leads_in n : calls := match n with 0 => fun _ _ _ => False | S n => once (leads_in n) end.

  Definition leads : calls := fun d m ds => exists n, leads_in n d m ds.

  Lemma cut_at Us ρ k x :
    cut Us ρ k x = if x <? k then Cut (founded Us x) (ρ x) (eval (cut Us ρ x) (only Us x)) else ρ x.
  Proof.
    induction k; auto. cbn [cut]. destruct (Nat.eqb_spec x k) as [->|]; [|rewrite IHk]; now compare_numbers.
  Qed.

  Lemma erase_cut Us ρ k x : erase (cut Us ρ k x) = erase (ρ x).
  Proof. rewrite cut_at. now compare_numbers. Qed.

  Lemma cut_plus Us ds ρ n k x : n = length ds -> k <= n -> cut Us (before ds ρ) k (n + x) = ρ x.
  Proof. intros. rewrite cut_at. compare_numbers. now apply before_plus. Qed.

  Lemma erased_cut Us ds ρ k x : erase (cut Us (before ds ρ) k x) = before (map erase ds) (erased ρ) x.
  Proof. rewrite erase_cut. apply (before_map erase). Qed.

  Lemma once_with (H H' : calls) d m ds : once H d m ds -> (unfolded H d m ds -> unfolded H' d m ds) -> once H' d m ds.
  Proof. intros (M & ? & ?) ?. exists M. destruct (is_magic M); tauto. Qed.

  Lemma once_impl (H H' : calls) d m ds : (forall d m ds, H d m ds -> H' d m ds) -> once H d m ds -> once H' d m ds.
  Proof.
    intros more step. apply (once_with _ _ _ _ _ step). destruct d; simpl; [auto | | intuition].
    intros (M & ? & ?). exists M. split; auto. eapply raises_impl; eauto.
  Qed.

  Lemma leads_later n k d m ds : n <= k -> leads_in n d m ds -> leads_in k d m ds.
  Proof.
    revert k d m ds. induction n; intros [|k]; simpl; try easy. intros ? ? ? ?. apply once_impl. intros ? ? ?.
    apply IHn. lia.
  Qed.

  Lemma raises_soon ρ E : raises leads ρ E -> exists n, raises (leads_in n) ρ E.
  Proof.
    induction E; simpl; auto; [easy | now exists 0 |]. intros [[n]%IHE1|[n]%IHE2]; eauto.
  Qed.

  Lemma leads_once d m ds : leads d m ds <-> once leads d m ds.
  Proof.
    split.
    - intros [[|n] H]; [easy|]. revert H. apply once_impl. now exists n.
    - intros H. enough (exists n, unfolded leads d m ds -> unfolded (leads_in n) d m ds) as [n ?].
      { exists (S n). eapply once_with; eauto. }
      destruct (classic (unfolded leads d m ds)) as [inner|]; [|now exists 0].
      destruct d as [|Ns Ms ρ|methods d bound]; [easy|..].
      + destruct inner as (M & ? & [n ?]%raises_soon). now exists n, M.
      + destruct inner as [[n ?] second]. destruct (classic (leads bound m ds)) as [[k ?]|].
        * exists (n + k). split; intros; (eapply leads_later; [|eassumption]); lia.
        * exists n. simpl. tauto.
  Qed.

  Hypothesis order : ordered declarations.

  Lemma covers_above S T m Ts Us :
    covers_call S m Ts -> below_nominal_for subtype nothing m S T -> Forall2 (subtype nothing) Ts Us ->
      covers_call T m Us.
  Proof.
    intros (? & ? & first) ? second. repeat split; eauto using below_nominal_trans.
    apply (Forall2_compose _ _ _ _ _ _ first second), subtype_trans.
  Qed.

  (** For a magic method, subtyping decides. For any other, what is left is to compare the unfoldings. *)
  Lemma once_above (H H' : calls) d d' m ds ds' :
    once H d m ds -> erase d <: erase d' -> mtype (erase d') m <> None ->
    Forall2 (equiv nothing) (map erase ds) (map erase ds') ->
    (forall M, mtype (erase d) m = Some M -> is_magic M = false -> within nothing (map erase ds) (bounds_of M) ->
       unfolded H d m ds -> unfolded H' d' m ds') ->
    once H' d' m ds'.
  Proof.
    intros (M & found & holds) below offers arguments inner. destruct (mtype (erase d') m) as [M'|] eqn:found'; [|easy].
    destruct (subtype_method _ _ _ _ below found') as (M0 & ? & []). assert (M0 = M) as -> by congruence.
    exists M'. split; auto. rewrite <- same_magic. destruct (is_magic M) eqn:?.
    - eapply covers_above; eauto using subtype_below_nominal. apply (Forall2_impl _ _ _ _ arguments). now intros ? ? [].
    - destruct holds. split; eauto. now apply same_bounds, (within_equiv _ _ _ _ arguments).
  Qed.
End Program.
