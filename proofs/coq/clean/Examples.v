(** Guards against a vacuous or mistyped statements/Clean.v, by its own definitions. *)

From Coq Require Import Arith List Lia.
From Dualmem Require Import statements.Paths statements.Clean class2x2.Examples.
Import ListNotations.

(** The claim about clean paths is the stronger one. *)
Theorem clean_is_stronger State Symbol (A : algorithm State Symbol) blank :
  quadratic_on_clean_paths A blank -> needs_quadratic_time A.
Proof.
  intros (d & n0 & Positive & Slow). exists d, n0. split; [easy|].
  intros n (D & _ & Long)%Slow. now exists D.
Qed.

(** The two halves of the claim exclude each other, so the first is not true of every algorithm. *)
Theorem linear_is_not_quadratic State Symbol (A : algorithm State Symbol) blank c :
  (forall n D, 2 <= n -> is_clean blank D -> start_node D < n -> explores_within A n D (c * n)) ->
  ~ quadratic_on_clean_paths A blank.
Proof.
  intros Fast (d & n0 & _ & Slow). remember (2 + n0 + d * c) as n.
  destruct (Slow n) as (D & Clean & Start & Long); [lia|].
  apply (Long (c * n)); [nia|apply Fast; easy || lia].
Qed.

(** The explorer needs 21 moves on this clean path of 6 nodes. If every node starts with the second
    symbol, then 30 are too few on another, so the claim needs [is_clean]. *)
Definition path (symbol : three) (to_next : list port) (start : nat) : adversary three := {|
  port_to_next v := nth v to_next port0; dirty_memory _ := symbol; start_node := start |}.

Theorem explorer_needs_21_moves :
  let D := path first [port1; port1; port0; port1; port0; port1] 4 in
  is_clean first D /\ explores_within explorer 6 D 21 /\ ~ explores_within explorer 6 D 20.
Proof. split; [easy|]. rewrite <- !visits_all_spec. now vm_compute. Qed.

Theorem explorer_is_slower_on_dirty_memory :
  ~ explores_within explorer 6 (path second [port1; port1; port1; port1; port0; port1] 3) (5 * 6).
Proof. rewrite <- visits_all_spec. now vm_compute. Qed.

Definition examples := (clean_is_stronger, linear_is_not_quadratic, explorer_needs_21_moves,
                        explorer_is_slower_on_dirty_memory).
