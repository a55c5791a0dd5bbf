(** Facts about lists that the standard library lacks. *)
From Coq Require Export Lia.
From EOC Require Export Types.

Ltac inv H := inversion H; subst; clear H.

Ltac compare_numbers :=
  repeat match goal with
  | |- context [?a <? ?b] => destruct (Nat.ltb_spec a b)
  | |- context [?a <=? ?b] => destruct (Nat.leb_spec a b)
  end; try lia.

Lemma find_map {A B} (f : A -> B) key entries : find key (map (on_snd f) entries) = option_map f (find key entries).
Proof. induction entries as [|[other a] rest]; simpl; auto. destruct (String.eqb key other); auto. Qed.

Lemma find_In {A} key (entries : list (string * A)) a : find key entries = Some a -> In (key, a) entries.
Proof.
  induction entries as [|[other b] rest]; simpl; [easy|].
  destruct (String.eqb_spec key other); auto. intros [= ->]; subst; auto.
Qed.

Lemma find_app {A} key (first rest : list (string * A)) :
  find key (first ++ rest) = match find key first with Some a => Some a | None => find key rest end.
Proof. induction first as [|[other a] first]; simpl; auto. destruct (String.eqb key other); auto. Qed.

Lemma before_lt {A} (first : list A) rest x default : x < length first -> before first rest x = nth x first default.
Proof. apply nth_indep. Qed.

Lemma before_ge {A} (first : list A) rest x : length first <= x -> before first rest x = rest (x - length first).
Proof. apply nth_overflow. Qed.

Lemma before_plus {A} (first : list A) rest n x : n = length first -> before first rest (n + x) = rest x.
Proof. intros ->. rewrite before_ge by lia. f_equal; lia. Qed.

Lemma before_map {A B} (f : A -> B) first rest x :
  f (before first rest x) = before (map f first) (fun y => f (rest y)) x.
Proof. unfold before. now rewrite map_length, map_nth. Qed.

Lemma before_ext {A} (first : list A) f g x : (forall y, f y = g y) -> before first f x = before first g x.
Proof. unfold before. now intros ->. Qed.

Section Forall2.
  Context {A B : Type} (R : A -> B -> Prop).

  Lemma Forall2_length l l' : Forall2 R l l' -> length l = length l'.
  Proof. induction 1; simpl; auto. Qed.

  Lemma Forall2_impl (R' : A -> B -> Prop) l l' : Forall2 R l l' -> (forall a b, R a b -> R' a b) -> Forall2 R' l l'.
  Proof. induction 1; auto. Qed.

  Lemma Forall2_map {C D} (R' : C -> D -> Prop) f g l l' :
    Forall2 R l l' -> (forall a b, R a b -> R' (f a) (g b)) -> Forall2 R' (map f l) (map g l').
  Proof. induction 1; simpl; auto. Qed.

  Lemma Forall2_both {C} f g (l : list C) : (forall c, R (f c) (g c)) -> Forall2 R (map f l) (map g l).
  Proof. induction l; simpl; auto. Qed.

  Lemma Forall2_nth l l' a b : Forall2 R l l' -> R a b -> forall i, R (nth i l a) (nth i l' b).
  Proof. induction 1; intros ? [|i]; simpl; auto. Qed.

  Lemma Forall2_flip (R' : B -> A -> Prop) l l' : Forall2 R l l' -> (forall a b, R a b -> R' b a) -> Forall2 R' l' l.
  Proof. induction 1; auto. Qed.

  Lemma Forall2_compose {C} (R' : B -> C -> Prop) (R'' : A -> C -> Prop) l l' l'' :
    Forall2 R l l' -> Forall2 R' l' l'' -> (forall a b c, R a b -> R' b c -> R'' a c) -> Forall2 R'' l l''.
  Proof. intros H. revert l''. induction H; intros ? H'; inv H'; eauto. Qed.

  Lemma Forall2_before l l' f g :
    Forall2 R l l' -> (forall x, R (f x) (g x)) -> forall x, R (before l f x) (before l' g x).
  Proof. intros H ? x. unfold before. rewrite (Forall2_length _ _ H). now apply Forall2_nth. Qed.
End Forall2.

Lemma Forall2_diag {A} (R : A -> A -> Prop) l : (forall a, R a a) -> Forall2 R l l.
Proof. induction l; auto. Qed.

Lemma existsb_map {A B} (f : A -> B) p l : existsb p (map f l) = existsb (fun a => p (f a)) l.
Proof. induction l; simpl; congruence. Qed.

Lemma existsb_ext {A} (p q : A -> bool) l : (forall a, In a l -> p a = q a) -> existsb p l = existsb q l.
Proof. induction l; simpl; intros; f_equal; auto. Qed.

Lemma existsb_false {A} (p : A -> bool) l : existsb p l = false <-> forall a, In a l -> p a = false.
Proof.
  induction l; simpl; [easy|]. rewrite orb_false_iff, IHl. split; [intros [] ? [<-|]|]; auto.
Qed.

Lemma map_fixed {A} (f : A -> A) l : (forall a, In a l -> f a = a) -> map f l = l.
Proof. induction l; simpl; intros; f_equal; auto. Qed.
