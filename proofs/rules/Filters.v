(** The figure "Filters", with repairs 1 to 3. Where the Java computes the result, these rules say that an effect F is
    at least that. In the Java: rules.Filters. *)
From EOC Require Export Subtyping.

(** The effect is under the clause's type parameters, whose bounds these are. *)
Record clause_filter := ClauseFilter { caught : nty; caught_method : string; clause_bounds : list ty; clause_effect :
  eff }.

(** Repair 3: T is one of n type parameters, and goes to its upper bound; or it mentions none of them. *)
Inductive upper n (Ts : list ty) : ty -> ty -> Prop :=
| upper_parameter i : i < n -> upper n Ts (TVar i) (only Ts i)
| upper_other T : upper n Ts (subst_ty (shift n) T) T.

Section Program.
  Context {P : program}.

  Definition is_sure_to_catch Φ T m C := caught_method C = m /\ Φ ⊢ T <: nominal (caught C).

  Definition may_be_equal S T := closed S -> closed T -> equal subtype nothing S T.

  Definition may_descend N N' :=
    exists A, ancestor N A /\ name_of A = name_of N' /\ Forall2 may_be_equal (arguments_of A) (arguments_of N').

  (** Repair 1: the opposite of "may catch". N is T's nominal type for m. *)
  Definition cannot_catch T m C :=
    caught_method C <> m \/
    exists N, In N (parents_of T) /\ ntype_sig m N <> None /\ ~ may_descend N (caught C) /\ ~ may_descend (caught C) N.

  (** Repair 3: upper bounds go only where effects are covariant. *)
  Inductive at_upper Φ Us Ts : eff -> eff -> Prop :=
  | at_receiver i m As : i < length Us -> has_method subtype Φ (only Ts i) m ->
      at_upper Φ Us Ts (Call (TVar i) m (map (subst_ty (shift (length Us))) As)) (Call (only Ts i) m As)
  | at_magic T T' m As As' :
      has_magic subtype (extend Us Φ) T m -> has_method subtype Φ T' m ->
      upper (length Us) Ts T T' -> Forall2 (upper (length Us) Ts) As As' ->
      at_upper Φ Us Ts (Call T m As) (Call T' m As').

  (** F has a call-effect of a clause: at the call's type arguments, if they are known, or else at the bounds. *)
  Inductive counted Φ Us (given : option (list ty)) F : eff -> Prop :=
  | counted_as_any G : Φ ⊢ Any ⊑ F -> counted Φ Us given F G
  | counted_as_it_is G : Φ ⊢ G ⊑ F -> counted Φ Us given F (subst_eff (shift (length Us)) G)
  | counted_at Ts G G' :
      given = Some Ts \/ Us = map (subst_ty (shift (length Us))) Ts ->
      at_upper Φ Us Ts G G' -> Φ ⊢ G' ⊑ F -> counted Φ Us given F G.

  Definition adds Φ C given F := among (counted Φ (clause_bounds C) given F) (clause_effect C).

  (** Repair 1: a clause that may catch adds its effect, and one that is sure to also ends the search. *)
  Inductive clauses_for Φ T m Ts F : list clause_filter -> Prop :=
  | no_clause : clauses_for Φ T m Ts F []
  | clause_cannot C Cs : cannot_catch T m C -> clauses_for Φ T m Ts F Cs -> clauses_for Φ T m Ts F (C :: Cs)
  | clause_may C Cs : adds Φ C (Some Ts) F -> clauses_for Φ T m Ts F Cs -> clauses_for Φ T m Ts F (C :: Cs)
  | clause_sure C Cs : adds Φ C (Some Ts) F -> is_sure_to_catch Φ T m C -> clauses_for Φ T m Ts F (C :: Cs).

  (** Repair 2: no rule here is for a variable call-effect. It must first be widened, through its bound. *)
  Inductive reached Φ Cs F : eff -> Prop :=
  | reached_any : (forall C, In C Cs -> adds Φ C None F) -> reached Φ Cs F Any
  | reached_magic T m Ts : magic T m -> clauses_for Φ T m Ts F Cs -> reached Φ Cs F (Call T m Ts).

  Inductive passed Φ Cs F : eff -> Prop :=
  | passed_on G : Φ ⊢ G ⊑ F -> passed Φ Cs F G
  | passed_caught T m Ts C : In C Cs -> is_sure_to_catch Φ T m C -> passed Φ Cs F (Call T m Ts).

  (** As core.Guarded: one effect above the body's decides what passes, and another which clauses count. *)
  Definition repaired_filter Φ Cs E F :=
    exists effect reach, Φ ⊢ E ⊑ effect /\ Φ ⊢ E ⊑ reach /\ among (passed Φ Cs F) effect /\
      among (reached Φ Cs F) reach.

  (** The filter as the paper prints it. *)
  Inductive printed_filter Φ : list clause_filter -> eff -> eff -> Prop :=
  | printed_empty Cs : printed_filter Φ Cs Pure Pure
  | printed_top Cs : printed_filter Φ Cs Any Any
  | printed_union Cs E1 E2 F1 F2 :
      printed_filter Φ Cs E1 F1 -> printed_filter Φ Cs E2 F2 -> printed_filter Φ Cs (Union E1 E2) (Union F1 F2)
  | printed_none T m Ts : printed_filter Φ [] (Call T m Ts) (Call T m Ts)
  | printed_here C Cs T m Ts :
      is_sure_to_catch Φ T m C -> printed_filter Φ (C :: Cs) (Call T m Ts) (subst_eff (inst Ts) (clause_effect C))
  | printed_later C Cs T m Ts F :
      ~ is_sure_to_catch Φ T m C -> printed_filter Φ Cs (Call T m Ts) F -> printed_filter Φ (C :: Cs) (Call T m Ts) F.
End Program.
