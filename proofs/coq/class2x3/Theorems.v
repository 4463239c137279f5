(** Theorem 3 for one bit at the agent and three symbols at each node. *)

From Dualmem Require Import checker.Kernel.
From Dualmem Require class2x3.Generated.Cover.

Theorem theorem_2x3 : claim_2x3.
Proof.
  refine (settles_sound 2 3 Cover.certificate _ bool_named three_named). vm_compute. reflexivity.
Qed.
