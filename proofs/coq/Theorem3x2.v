(** Theorem 3 for three states at the agent and one bit at each node. *)

From Dualmem Require Import Coverage.
From Dualmem Require Generated.Cover.

Theorem theorem_3x2 : Dualmem.Statement.claim_3x2.
Proof.
  refine (whole_class [first; second; third] false [true] _ _ Cover.settles);
    intros []; simpl; auto.
Qed.

Print Assumptions theorem_3x2.
