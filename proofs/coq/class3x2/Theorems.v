(** Theorem 3 for three states at the agent and one bit at each node. *)

From Dualmem Require Import checker.Kernel.
From Dualmem Require class3x2.Generated.Cover.

Theorem theorem_3x2 : claim_3x2.
Proof.
  refine (settles_sound 3 2 Cover.certificate _ three_named bool_named). vm_compute. reflexivity.
Qed.
