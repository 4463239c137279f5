(** The paper's Theorem 3: one bit at the agent and one bit at each node. *)

From Dualmem Require Import checker.Kernel.
From Dualmem Require class2x2.Generated.Cover.

Theorem theorem_2x2 : claim_2x2.
Proof.
  refine (settles_sound 2 2 Cover.certificate _ bool_named bool_named). vm_compute. reflexivity.
Qed.
