(** The comparisons of repair 5, where simplification does not end. *)
From EOC Require Import Derive Paper.
Open Scope string_scope.

Definition self_applied c effect := Abstract (Sig Abs [type c] [] Object effect).
Definition again T := Call T "m" [T].
Definition function effect := TObj [] [("apply", Sig Abs [] [] Object effect)].
Definition fails T := Call (nominal (Nominal "Failure" [T])) "fail" [].

#[local] Instance cycles : program := {| declarations := [
  ("A", class [] [("m", self_applied "A" (again (TVar 0)))]);
  ("B", class [] [("m", self_applied "B" (fails (function (again (TVar 0)))))]);
  ("C", class [] [("m", self_applied "C" (fails (function (again (TVar 0)))))]);
  ("Failure", {| class_bounds := [Object]; class_parents := []; members :=
    [("fail", Magic (plain [] Object Pure))] |})] |}.

Theorem cycles_are_well_typed : well_typed_program.
Proof. check_program fail. Qed.

Theorem through_unions : again (type "A") ⊑ Pure.
Proof.
  apply sub_simplify_left with (met := eq (again (type "A"))) (leaves := fun _ => False); try easy; [now left|].
  intros ? <-. eexists. split; [eapply simplify_non_mgc; [reflexivity.. | apply promoted_not] | now left].
Qed.

Theorem through_a_bound : extend [type "A"] nothing ⊢ again (TVar 0) ⊑ Pure.
Proof.
  pose (in_bound := Call (type "A") "m" [TVar 0]).
  apply subeffect_trans with in_bound;
    [apply subeffect_call; [exact (subtype_var (extend [type "A"] nothing) 0) | now apply has_own_method]|].
  apply sub_simplify_left with (met := eq in_bound) (leaves := fun _ => False); try easy; [now left|].
  intros ? <-. eexists. split; [eapply simplify_non_mgc; [reflexivity..
  | apply promoted_call] | now left]; simpl; auto; try easy.
  now intros M [= <-].
Qed.

(** Both unfold without end, and to the same. *)
Theorem through_a_type Φ : Φ ⊢ function (again (type "B")) <: function (again (type "C")).
Proof.
  pose (ours c := c = "B" \/ c = "C").
  pose (Z (_ : bounds) S T := S = T \/ exists c c', ours c /\ ours c' /\ S = function (again (type c)) /\
    T = function (again (type c'))).
  exists Z. split; [|right; exists "B", "C"; unfold ours; auto]. clear Φ.
  intros Φ S T [<-|(c & c' & left & right & -> & ->)]; [apply sub_refl|].
  apply sub_obj; [easy | | intros m M' H; now each_entry H]. intros m M' H. each_entry H. apply sub_mtypeff; try easy; [constructor | now left|].
  apply sub_eff_trans with (fails (function (again (type c))));
    [|apply sub_eff_trans with (fails (function (again (type c'))))].
  - destruct left; subst; (eapply unfold_once; [reflexivity.. | apply sub_eff_refl]).
  - apply sub_mgc_call; try now eexists. intros N [<-|[]] _. eexists. split; [apply inherits_parent; now left|].
    split; auto. constructor; [|constructor]. split; right; eauto 6.
  - apply (sub_simplify_right _ _ _ (type c') "m" [type c']
      (Sig Abs [type c'] [] Object (fails (function (again (TVar 0)))))); auto.
    + now destruct right; subst.
    + for_each_index. apply for_all, sub_refl.
Qed.
