(** The paper's Theorems 1 and 2 with sharp constants, and the bound for the rotor-router. *)

From Dualmem Require Import statements.Trees.
From Dualmem Require trees.CleanMemory trees.TokenBounds trees.Rotor.

Theorem theorem_1 : claim_algorithm_1.
Proof. exact CleanMemory.algorithm_1_explores. Qed.

Theorem theorem_2 : claim_algorithm_2.
Proof. exact TokenBounds.algorithm_2_explores. Qed.

Theorem theorem_2_tight : claim_algorithm_2_tight.
Proof. exact TokenBounds.algorithm_2_tight. Qed.

Theorem theorem_2_worst : claim_algorithm_2_worst.
Proof. exact TokenBounds.algorithm_2_worst_case. Qed.

Theorem rotor_router_bound : claim_rotor_router.
Proof. exact Rotor.rotor_router_explores. Qed.

Theorem theorem_trees : claim_trees.
Proof.
  exact (conj theorem_1 (conj theorem_2 (conj theorem_2_tight
        (conj theorem_2_worst rotor_router_bound)))).
Qed.
