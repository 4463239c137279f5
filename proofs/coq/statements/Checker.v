(** Whatever bytes the checker of certificate files is given, what it accepts is true in the sense
    of Classes.v and Leaves.v. This is the one statement about a program, which need not be read. *)

From Dualmem Require Import statements.Classes statements.Leaves checker.Answer.

Definition claim_files : Prop := forall files K M found,
  check_files files = Ok (K, M, found) -> claim_class K M (undecided found).

(** Shards may be checked apart. Each that is accepted gives a line, and [add_up] reads those. *)
Definition receipts (lines : list text) : Prop :=
  forall line, In line lines -> exists shard decided, check_shard shard = Ok (line, decided).

Definition claim_shards : Prop := forall lines K M found, receipts lines ->
  add_up lines = Ok (K, M, found) -> claim_class K M (undecided found).

Definition claim_single_leaf : Prop := forall lines G findings note,
  check_leaf lines = Ok (G, findings, note) -> Forall (claim_leaf G) findings.

(** Exit code 0 comes only with the report on a class that has no exception. *)
Definition claim_exit_0 : Prop := forall files output errors,
  answer_files files = (0, output, errors) ->
  exists K M found, output = report K M found /\ claim_class K M [].

Definition claim_shards_exit_0 : Prop := forall lines output errors, receipts lines ->
  answer_receipts lines = (0, output, errors) ->
  exists K M found, output = report K M found /\ claim_class K M [].

Definition claim_checker : Prop :=
  claim_files /\ claim_shards /\ claim_single_leaf /\ claim_exit_0 /\ claim_shards_exit_0.
