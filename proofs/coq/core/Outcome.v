(** What a check returns: its result, or one of the three ways of not accepting, with the cause. *)

From Coq Require Export BinNat.
From Dualmem Require Export core.Table.

Inductive text := Text (bytes : list Byte.byte).

Definition bytes_of (t : text) := let 'Text bytes := t in bytes.

Declare Scope text_scope.
Bind Scope text_scope with text.
Delimit Scope text_scope with text.
String Notation text Text bytes_of : text_scope.

Definition joined (a b : text) := Text (rev_append (rev' (bytes_of a)) (bytes_of b)).
Infix "++" := joined : text_scope.

Inductive fault := Rejected | Unreadable | Incomplete.

Inductive outcome (A : Type) := Ok (result : A) | Fail (kind : fault) (cause : text).
Arguments Ok {A}. Arguments Fail {A}.

Notation reject cause := (Fail Rejected cause).
Notation malformed cause := (Fail Unreadable cause).
Notation past_limit what := (Fail Incomplete ("limit reached: more than " ++ what)).
Notation too_long := (past_limit "1048576 steps in one walk or search").
Notation undefined_entry := (reject "the agent reads an undefined entry").
Notation not_clean := (reject "on clean memory every node starts with symbol 0").

Notation "'do' x <- a ; b" := (match a with Ok x => b | Fail kind cause => Fail kind cause end)
  (at level 200, x pattern, a at level 100, b at level 200).
Notation "'require' test 'else' failure ; b" := (if test then b else failure)
  (at level 200, test at level 100, failure at level 100, b at level 200, only parsing).

(** Soundness says nothing of a failure. *)
Definition ensures {A} (o : outcome A) (Q : A -> Prop) : Prop :=
  match o with Ok result => Q result | Fail _ _ => True end.

Lemma ensures_ok {A} {o : outcome A} {Q result} : ensures o Q -> o = Ok result -> Q result.
Proof. now intros H ->. Qed.

Lemma ensures_weaken {A} (o : outcome A) (Q R : A -> Prop) :
  ensures o Q -> (forall result, Q result -> R result) -> ensures o R.
Proof. destruct o; simpl; auto. Qed.

(** Follows a check through its tests, and leaves the branches that do not fail. *)
Ltac follow_check :=
  repeat (cbv beta iota zeta;
          lazymatch goal with
          | |- ensures (Fail _ _) _ => exact I
          | |- ensures (match ?test with _ => _ end) _ => destruct test eqn:?
          end).
