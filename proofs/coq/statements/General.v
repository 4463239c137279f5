(** No agent with finitely many states explores dirty paths in linear time.
    With Paths.v, this file is all that a reader has to agree with. *)

From Coq Require Import PeanoNat List.
From Dualmem Require Import statements.Paths.

Set Implicit Arguments.

Definition has_at_most (K : nat) (T : Type) : Prop :=
  exists all : list T, length all <= K /\ forall x, In x all.

Definition finite (T : Type) : Prop := exists K, has_at_most K T.

(** If the agent has at most K states and 8 * K^L <= N, then some path of N + 2 nodes is not fully
    visited within L * N / 4 moves. The nodes may hold anything, and A may be chosen to suit N. *)
Definition claim_explicit : Prop :=
  forall State Symbol (A : algorithm State Symbol) (K L N : nat),
    inhabited Symbol -> has_at_most K State -> 2 <= K -> 8 * K ^ L <= N ->
    exists D, start_node D < N + 2 /\
      forall moves, 4 * moves <= L * N -> ~ explores_within A (N + 2) D moves.

(** As [needs_quadratic_time], with n * log n. [Nat.log2] rounds down. *)
Definition needs_n_log_n_time State Symbol (A : algorithm State Symbol) : Prop :=
  exists d n0, 0 < d /\ forall n, n0 <= n ->
    exists D, start_node D < n /\
      forall moves, d * moves <= n * Nat.log2 n -> ~ explores_within A n D moves.

Definition claim_n_log_n : Prop :=
  forall State Symbol (A : algorithm State Symbol),
    inhabited Symbol -> finite State -> needs_n_log_n_time A.

(** To explore every path of n nodes within c * n moves takes (log n - 3) / (5 * c) bits. *)
Definition claim_bits : Prop :=
  forall State Symbol (A : algorithm State Symbol) (bits c n : nat),
    inhabited Symbol -> has_at_most (2 ^ bits) State -> 1 <= bits ->
    (forall D, start_node D < n -> explores_within A n D (c * n)) ->
    Nat.log2 n <= 5 * c * bits + 3.

Definition claim_general : Prop := claim_explicit /\ claim_n_log_n /\ claim_bits.
