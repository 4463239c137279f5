(** Theorem 3 for one bit at the agent and three symbols at each node. *)

From Dualmem Require Import Coverage.
From Dualmem Require Generated.Cover.

Theorem theorem_2x3 : Dualmem.Statement.claim_2x3.
Proof.
  refine (whole_class [false; true] first [second; third] _ _ Cover.settles);
    intros []; simpl; auto.
Qed.

Print Assumptions theorem_2x3.
