(** A finite agent explores every dirty path in O(n log² n) moves.
    With Paths.v and the first two definitions of General.v, this is all that a reader has to
    agree with. *)

From Coq Require Import PeanoNat.
From Dualmem Require Import statements.Paths statements.General.

(** Seven bits at the agent and seven at each node are enough. Without a symbol there would be no
    adversary. [Nat.log2] rounds down. *)
Definition claim_n_log_squared_n : Prop :=
  exists State Symbol (A : algorithm State Symbol),
    inhabited Symbol /\ has_at_most (2 ^ 7) State /\ has_at_most (2 ^ 7) Symbol /\
    forall n D, 2 <= n -> start_node D < n ->
      explores_within A n D (300 * n * (Nat.log2 n + 1) ^ 2).

(** So Theorem 3 does not extend to all finite memories. *)
Definition claim_not_all_quadratic : Prop :=
  exists State Symbol (A : algorithm State Symbol),
    inhabited Symbol /\ finite State /\ finite Symbol /\ ~ needs_quadratic_time A.

Definition claim_fuel : Prop := claim_n_log_squared_n /\ claim_not_all_quadratic.
