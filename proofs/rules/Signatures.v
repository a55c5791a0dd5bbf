(** The figure "Extraction of type-and-effect information", one method at a time. The conditions under
    which the sums are defined are in Typing.v. In the Java: rules.Signatures, rules.Ancestors. *)
From EOC Require Export Terms.

(** Computes something of a declaration from the same of its parents. *)
Fixpoint inherit {A} (rule : string -> declaration -> (string -> option A) -> option A)
    (table : list (string * declaration)) (c : string) : option A :=
  match table with
  | [] => None
  | (other, d) :: rest => if String.eqb c other then rule c d (inherit rule rest) else inherit rule rest c
  end.

(** What each of the parents has, of those that have it. *)
Definition offered {A} (of_parent : nty -> option A) (Ns : list nty) : list A :=
  flat_map (fun N => match of_parent N with Some a => [a] | None => [] end) Ns.

Definition is_def M := match kind_of M with Def => true | _ => false end.
Definition is_magic M := match kind_of M with Mgc => true | _ => false end.

(** (ntypes-sig): the symmetric sum, over all parents at once (repair 4). *)
Definition symmetric_sum (Ms : list msig) : option msig :=
  match Ms with
  | [] => None
  | M :: _ => Some (with_kind (if is_magic M then Mgc else if length (filter is_def Ms) =? 1 then Def else Abs) M)
  end.

(** The right-preferential sum. *)
Definition overriding {A} (own inherited : option A) := match own with Some _ => own | None => inherited end.

(** (ntype-sig). *)
Definition at_arguments (by_name : string -> option msig) N :=
  option_map (subst_sig (only (arguments_of N))) (by_name (name_of N)).

(** (tdec-sig). *)
Definition tdec_sig m (_ : string) d by_name :=
  overriding (option_map declared_signature (find m (members d)))
    (symmetric_sum (offered (at_arguments by_name) (class_parents d))).

Section Program.
  Context {P : program}.

  Definition ntype_sig m N := at_arguments (inherit (tdec_sig m) declarations) N.

  Definition inherited m Ns := symmetric_sum (offered (ntype_sig m) Ns).

  (** (obj-sig). A variable has none itself: the rules go to a supertype for it. *)
  Definition mtype T m : option msig :=
    match T with
    | TVar _ => None
    | TObj Ns Ms => overriding (find m Ms) (inherited m Ns)
    end.

  Definition magic T m := exists M, mtype T m = Some M /\ is_magic M = true.

  Definition direct_parents N :=
    match find (name_of N) declarations with
    | Some d => map (subst_nty (only (arguments_of N))) (class_parents d)
    | None => []
    end.

  Inductive ancestor : nty -> nty -> Prop :=
  | ancestor_self N : ancestor N N
  | ancestor_parent N N' A : In N' (direct_parents N) -> ancestor N' A -> ancestor N A.

  Definition inherits T A := exists N, In N (parents_of T) /\ ancestor N A.
End Program.

(** Names are distinct, and no type is its own ancestor. *)
Fixpoint ordered (table : list (string * declaration)) : Prop :=
  match table with
  | [] => True
  | (c, d) :: rest =>
      find c rest = None /\ Forall (fun N => find (name_of N) rest <> None) (class_parents d) /\ ordered rest
  end.
