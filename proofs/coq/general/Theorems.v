(** The three claims of statements/General.v. The last two are arithmetic on the first. *)

From Coq Require Import PeanoNat List Lia.
From Dualmem Require Import core.Library.
From Dualmem Require Import statements.Paths statements.General general.Adversary general.Embedding.

Theorem explicit_bound : claim_explicit.
Proof.
  intros State Symbol A K L N [blank] Few Two Large.
  destruct (some_gadget_holds A blank K L N (L * N / 4) (start_state A) Few Two Large)
    as (behind & ahead & Size & Stays); [now apply mul_div_le|].
  destruct (embed A blank (N + 2) (L * N / 4) behind ahead) as (D & Start & Slow); [lia|easy|].
  exists D. split; [easy|]. intros moves Early. now apply Slow, Nat.div_le_lower_bound.
Qed.

Lemma bound_in_bits State Symbol (A : algorithm State Symbol) bits L n :
  inhabited Symbol -> has_at_most (2 ^ bits) State -> 1 <= bits -> bits * L + 3 < Nat.log2 n ->
  exists D, start_node D < n /\ forall moves, 5 * moves <= L * n -> ~ explores_within A n D moves.
Proof.
  intros Blank Few Bit Large.
  apply Nat.log2_le_pow2 in Large; [|destruct n; [easy|lia]].
  rewrite Nat.pow_succ_r', Nat.pow_add_r in Large. change (2 ^ 3) with 8 in Large.
  pose proof (Nat.pow_nonzero 2 (bits * L)).
  destruct (explicit_bound State Symbol A (2 ^ bits) L (n - 2) Blank Few) as (D & Start & Slow).
  - now apply (Nat.pow_le_mono_r 2 1).
  - rewrite <- Nat.pow_mul_r. lia.
  - replace (n - 2 + 2) with n in * by lia. exists D. split; [easy|]. intros moves Early.
    apply Slow. pose proof (Nat.mul_le_mono_l (4 * n) (5 * (n - 2)) L). lia.
Qed.

Theorem no_linear_time : claim_n_log_n.
Proof.
  intros State Symbol A Blank (K & all & Few & All). set (bits := S K).
  exists (10 * bits), (2 ^ (2 * bits + 8)). split; [lia|]. intros n Large.
  apply Nat.log2_le_mono in Large. rewrite Nat.log2_pow2 in Large by lia.
  pose proof (Nat.div_mod (Nat.log2 n - 4) bits). set (L := (Nat.log2 n - 4) / bits) in *.
  pose proof (Nat.mod_upper_bound (Nat.log2 n - 4) bits).
  destruct (bound_in_bits State Symbol A bits L n Blank) as (D & Start & Slow); [|lia..|].
  - exists all. split; [|easy]. pose proof (Nat.pow_gt_lin_r 2 bits). lia.
  - exists D. split; [easy|]. intros moves Early.
    apply Slow, (Nat.mul_le_mono_pos_l _ _ (2 * bits)); [lia|].
    pose proof (Nat.mul_le_mono_l (Nat.log2 n) (2 * (bits * L)) n). lia.
Qed.

Theorem linear_time_needs_log_bits : claim_bits.
Proof.
  intros State Symbol A bits c n Blank Few Bit Fast. apply Nat.le_ngt. intros Large.
  destruct (bound_in_bits State Symbol A bits (5 * c) n Blank Few Bit)
    as (D & Start & Slow); [lia|].
  apply (Slow (c * n)); [lia|auto].
Qed.

Theorem theorem_general : claim_general.
Proof. exact (conj explicit_bound (conj no_linear_time linear_time_needs_log_bits)). Qed.
