(** The filter as printed is unsound: the counterexample of repair 1. *)
From EOC Require Import Derive Paper.
Open Scope string_scope.

Definition throws_bool c := Call (type c) "throw" [Bool].
Definition stop_at c body := Clause Stop (Nominal c []) "throw" 1 "_" [] body.
Definition handle e c := Try e [c] "x" (Return (Var "x")).

#[local] Instance counterexample : program := {| declarations := [
  ("T", class [] [("m", define (plain [type "Exception"] Bool (throws_bool "Exception")) "_" ["e"]
     (handle (Invoke (Var "e") "throw" [Bool] []) (stop_at "Special" choose)))]);
  ("Special", class ["Exception"] []);
  ("Exception", class [] [("throw", Magic throw_type)]);
  ("Chooser", class [] [("choose", Magic (plain [] Bool Pure))]);
  ("True", class ["Bool"] []);
  ("Bool", class [] [])] |}.

Definition main := handle (Invoke (object "T") "m" [] [object "Special"])
  (stop_at "Exception" (Return (object "True"))).

Lemma not_special Φ : (forall x, Φ x = Object) -> ~ Φ ⊢ type "Exception" <: type "Special".
Proof.
  intros empty below%(subtype_subst Φ nothing TVar); [|intros x; rewrite empty; apply subtype_top].
  destruct (proj1 (subtype_supplies _ _ below) (Nominal "Special" [])) as (A & (N & [<-|[]] & above) & name & _).
  - apply inherits_parent. now left.
  - now inv above.
Qed.

Theorem accepted_as_printed : t_prog printed_filter /\ exp_type printed_filter nothing [] main Bool Pure.
Proof.
  split.
  - check_program ltac:(
      eapply t_try with (T := Bool) (E := throws_bool "Exception") (T' := Bool) (E' := Pure);
      [ check fail | check fail | one_clause throw_type chooses
      | apply printed_later; [intros [_ below]; revert below; apply not_special;
          now intros [|[]] | apply printed_none] ]).
  - check ltac:(
      eapply t_try with (T := Bool) (E := throws_bool "Exception") (T' := Bool) (E' := Pure);
      [check fail | check fail | one_clause throw_type Pure | apply printed_here; split; [reflexivity | subtypes]]).
Qed.

(** With the printed filter, [pure_raises_nothing] is false. *)
Theorem printed_filter_is_unsound :
  exists (P : program) e T e' K v m Ts vs,
    t_prog printed_filter /\ exp_type printed_filter nothing [] e T Pure /\ reaches e e' /\
      at_magic_call e' K v m Ts vs.
Proof.
  exists counterexample, main, Bool. eexists. exists [("x", Return (Var "x"))], (object "Chooser"), "choose", [], [].
  repeat apply conj; try apply accepted_as_printed; [|reflexivity | now eexists]. reduce. apply reaches_here.
Qed.

(** With the repaired one, the clause that may catch counts. *)
Theorem counted_when_repaired :
  typed nothing [("e", type "Exception")] (handle (Invoke (Var "e") "throw" [Bool] []) (stop_at "Special" choose))
    Bool (Union (throws_bool "Exception") chooses).
Proof.
  eapply wider_effect.
  - eapply t_try with (T := Bool) (E := throws_bool "Exception") (T' := Bool) (E' := Pure) (F :=
      Union (throws_bool "Exception") chooses);
      [check fail | check fail | one_clause throw_type chooses|].
    exists (throws_bool "Exception"), (throws_bool "Exception"). repeat apply conj; try apply subeffect_refl.
    + apply passed_on, union_left.
    + apply reached_magic; [now eexists|]. apply clause_may; [|apply no_clause].
      apply (counted_as_it_is _ [Object] _ _ chooses), union_right.
  - unfold subeffect. sub_effects.
Qed.
