(** The paper's examples of exceptions, of choice and of an effect-polymorphic [if], typed and reduced. *)
From EOC Require Import Derive.
Open Scope string_scope.

Definition type c := nominal (Nominal c []).
Definition object c := Obj [Nominal c []] [].
Definition class parents members := {| class_bounds := []; class_parents :=
  map (fun c => Nominal c []) parents; members := members |}.
Definition plain parameters result effect := Sig Def [] parameters result effect.
Definition define M self xs e := Defined (Method M self xs e).
Definition send x m := Invoke (Var x) m [].

Definition Bool := type "Bool".
Definition Nat := type "Nat".
Definition ThenElse T := nominal (Nominal "ThenElse" [T]).
Definition NatMatch T := nominal (Nominal "NatMatch" [T]).

Definition if_type effect := Sig Abs [Object; ThenElse (TVar 0)] [TVar 1] (TVar 0) effect.
Definition Y m := Call (TVar 1) m [].
Definition match_type := Sig Abs [Object] [NatMatch (TVar 0)] (TVar 0) Pure.
Definition throw_type := Sig Mgc [Object] [] (TVar 0) Pure.

Definition throws c := Call (type c) "throw" [Nat].
Definition throw c := Invoke (object c) "throw" [Nat] [].
Definition chooses := Call (type "Chooser") "choose" [].
Definition choose := Invoke (object "Chooser") "choose" [] [].

Definition Zero := object "Zero".
Definition Succ n := Obj [Nominal "Succ" []] [("pred", Method (plain [] Nat Pure) "_" [] (Return n))].
Definition One := Succ Zero.

Definition arms T yes effect no :=
  Obj [Nominal "ThenElse" [T]] [("then", Method (plain [] T Pure) "_" [] (Return yes));
    ("else", Method (plain [] T effect) "_" [] no)].
Definition branch b T two := Invoke b "if" [T; type_of two] [two].

#[local] Instance paper : program := {| declarations := [
  ("My", class [] [
    ("m", define (plain [Nat] Nat (throws "Exception")) "x" ["y"]
      (Do "b" (Invoke (Var "y") "match" [Bool] [object "Even"])
        (branch (Var "b") Nat (arms Nat One (throws "Exception") (throw "Exception")))));
    ("m1", define (plain [] Nat chooses) "_" []
      (Do "z" choose (branch (Var "z") Nat (arms Nat One Pure (Return Zero)))))]);
  ("Chooser", class [] [("choose", Magic (plain [] Bool Pure))]);
  ("MyException", class ["Exception"] [("throw", Magic throw_type)]);
  ("Exception", class [] [("throw", Magic throw_type)]);
  ("Even", {| class_bounds := []; class_parents := [Nominal "NatMatch" [Bool]]; members := [
    ("zero", define (plain [] Bool Pure) "_" [] (Return (object "True")));
    ("succ", define (plain [Nat] Bool Pure) "even" ["n"]
      (Do "b" (Invoke (Var "n") "match" [Bool] [Var "even"]) (send "b" "not" [])))] |});
  ("NatMatch", {| class_bounds := [Object]; class_parents := []; members := [
    ("zero", Abstract (plain [] (TVar 0) Pure)); ("succ", Abstract (plain [Nat] (TVar 0) Pure))] |});
  ("Zero", class ["Nat"] [("match", define match_type "_" ["nm"] (send "nm" "zero" []))]);
  ("Succ", class ["Nat"] [
    ("pred", Abstract (plain [] Nat Pure));
    ("match", define match_type "n" ["nm"] (Do "p" (send "n" "pred" []) (send "nm" "succ" [Var "p"])))]);
  ("Nat", class [] [("match", Abstract match_type)]);
  ("True", class ["Bool"] [("if", define (if_type (Y "then")) "_" ["te"] (send "te" "then" []))]);
  ("False", class ["Bool"] [("if", define (if_type (Y "else")) "_" ["te"] (send "te" "else" []))]);
  ("Bool", class [] [
    ("if", Abstract (if_type (Union (Y "then") (Y "else"))));
    ("not", define (plain [] Bool Pure) "b" []
      (branch (Var "b") Bool (arms Bool (object "False") Pure (Return (object "True")))))]);
  ("ThenElse", {| class_bounds := [Object]; class_parents := []; members := [
    ("then", Abstract (plain [] (TVar 0) Any)); ("else", Abstract (plain [] (TVar 0) Any))] |})] |}.

Theorem paper_is_well_typed : well_typed_program.
Proof. check_program fail. Qed.

(** ** An effect-polymorphic [if] has the effects of its arms *)

Definition MyTE := arms Nat Zero (throws "MyException") (throw "MyException").

Theorem if_typed : typed nothing [("b", Bool)] (branch (Var "b") Nat MyTE) Nat (throws "MyException").
Proof. check fail. Qed.

Theorem if_true_is_pure : ⊢ branch (object "True") Nat MyTE ∶ Nat ! Pure.
Proof. check fail. Qed.

Theorem if_reduces :
  reaches (branch (object "True") Nat MyTE) (Return Zero) /\
    reaches (branch (object "False") Nat MyTE) (throw "MyException").
Proof. split; reduce; apply reaches_here. Qed.

(** ** Exceptions *)

Definition catching c := Try (Invoke (object "My") "m" [] [One])
  [Clause Stop (Nominal c []) "throw" 1 "x" [] (Return One)] "x" (Return (Var "x")).

Lemma catching_typed c F : c = "Exception" \/ c = "MyException" ->
  repaired_filter nothing [ClauseFilter (Nominal c []) "throw" [Object] Pure] (throws "Exception") F ->
    ⊢ catching c ∶ Nat ! F.
Proof.
  intros which ?. eapply wider_effect; [eapply t_try with (T := Nat) (E := throws "Exception") (T' := Nat) (E' :=
    Pure); [check fail | check fail | | eassumption]|].
  - destruct which; subst; one_clause throw_type Pure.
  - apply sub_union_left; [apply sub_eff_refl | apply sub_empty].
Qed.

Theorem caught_typed : ⊢ catching "Exception" ∶ Nat ! Pure.
Proof.
  apply catching_typed; auto. exists (throws "Exception"), (throws "Exception").
  repeat apply conj; try apply subeffect_refl.
  - eapply passed_caught; [now left | split; [reflexivity | subtypes]].
  - apply reached_magic; [now eexists|]. apply clause_sure; [easy | split; [reflexivity | subtypes]].
Qed.

Theorem caught_reduces : reaches (catching "Exception") (Return One).
Proof. reduce. apply reaches_here. Qed.

Theorem uncaught_typed : ⊢ catching "MyException" ∶ Nat ! throws "Exception".
Proof.
  apply catching_typed; auto. exists (throws "Exception"), (throws "Exception").
  repeat apply conj; try apply subeffect_refl.
  - apply passed_on, subeffect_refl.
  - apply reached_magic; [now eexists|]. apply clause_may; [easy | apply no_clause].
Qed.

Theorem uncaught_reduces : reaches (catching "MyException") (Do "x" (throw "Exception") (Return (Var "x"))).
Proof.
  reduce. eapply reaches_step; [|apply reaches_here]. apply step_pure, fwd; [now eexists|].
  apply cmatch_later; [|apply cmatch_none].
  intros (_ & A & (N & [<-|[]] & above) & name & _). now inv above.
Qed.

(** ** Choice *)

Definition m1 := Invoke (object "My") "m1" [] [].

Theorem choice_typed : ⊢ m1 ∶ Nat ! chooses.
Proof. check fail. Qed.

Theorem choice_reduces : reaches m1 (Return One) /\ reaches m1 (Return Zero).
Proof.
  pose (rest := branch (Var "z") Nat (arms Nat One Pure (Return Zero))).
  split; reduce; [answer [("z", rest)] (object "True") | answer [("z", rest)] (object "False")]; reduce;
    apply reaches_here.
Qed.

(** So the rules also refuse something: this computation is not pure. *)
Theorem choice_is_not_pure T : ~ ⊢ choose ∶ T ! Pure.
Proof.
  intros H. eapply (pure_raises_nothing paper_is_well_typed _ _ []);
    [apply H | apply reaches_here | split; [reflexivity | now eexists]].
Qed.
