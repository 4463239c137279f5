(** The two claims of statements/Fuel.v. *)

From Dualmem Require Import statements.Paths statements.General statements.Fuel.
From Dualmem Require Import fuel.View fuel.Lies fuel.Finite.

Theorem agent_explores n D : 2 <= n -> start_node D < n ->
  explores_within agent n D (300 * n * (Nat.log2 n + 1) ^ 2).
Proof.
  intros Two Start v Node. set (L := Nat.log2 n + 1).
  assert (Log : 2 <= L) by (pose proof (Nat.log2_pos n); lia).
  assert (Small : n < 2 ^ L) by (unfold L; rewrite Nat.add_1_r; apply Nat.log2_spec; lia).
  destruct (finishes_explores n D _ Two Start (always_finishes n L Log Small) v Node)
    as (t & Early & Visit).
  exists t. split; [|easy]. rewrite Nat.pow_2_r.
  assert (Square : 1 <= L * L) by lia. apply (Nat.mul_le_mono_r _ _ n) in Square. lia.
Qed.

Theorem n_log_squared_n : claim_n_log_squared_n.
Proof.
  exists mind, node, agent. split; [exact (inhabits (Node port0 false false blank))|].
  split; [exists all_minds; split; [now apply Nat.leb_le|exact in_all_minds]|].
  split; [exists all_nodes; split; [now apply Nat.leb_le|exact in_all_nodes]|].
  exact agent_explores.
Qed.

Lemma log_squared_is_small c n0 : exists n, n0 <= n /\ c * (Nat.log2 n + 1) ^ 2 <= n.
Proof.
  set (m := 9 * c + n0). exists (2 ^ (m + m + m)).
  rewrite Nat.log2_pow2, !Nat.pow_add_r, Nat.pow_2_r by lia.
  assert (Large : S m <= 2 ^ m) by (apply Nat.pow_gt_lin_r; lia).
  pose proof (Nat.mul_le_mono _ _ _ _ (Nat.mul_le_mono _ _ _ _ Large Large) Large) as Cube.
  pose proof (Nat.mul_le_mono_r (9 * c) (S m) (S m * S m)). split; lia.
Qed.

Theorem not_all_quadratic : claim_not_all_quadratic.
Proof.
  destruct n_log_squared_n as (State & Symbol & A & Blank & States & Symbols & Fast).
  exists State, Symbol, A. unfold finite. do 3 (split; [eauto|]).
  intros (d & n0 & _ & Slow).
  destruct (log_squared_is_small (300 * d) (n0 + 2)) as (n & Large & Small).
  destruct (Slow n) as (D & Start & Unexplored); [lia|].
  apply (Unexplored (300 * n * (Nat.log2 n + 1) ^ 2)); [|apply Fast; lia].
  apply (Nat.mul_le_mono_l _ _ n) in Small. lia.
Qed.

Theorem theorem_fuel : claim_fuel.
Proof. exact (conj n_log_squared_n not_all_quadratic). Qed.
