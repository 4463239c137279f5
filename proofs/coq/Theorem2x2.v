(** The paper's Theorem 3: one bit at the agent and one bit at each node. *)

From Dualmem Require Import Coverage.
From Dualmem Require Generated.Cover.

Theorem theorem_3 : Dualmem.Statement.claim_2x2.
Proof.
  refine (whole_class [false; true] false [true] _ _ Cover.settles);
    intros []; simpl; auto.
Qed.

Print Assumptions theorem_3.
