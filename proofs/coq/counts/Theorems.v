(** The counts and coefficients of the one-bit tables. *)

From Dualmem Require Import counts.Verdicts counts.Reading.
From Dualmem Require checker.Lines.
From Dualmem Require counts.Generated.Cover.

Definition leaves : list (table * certificate).
Proof. Lines.result_of (read_leaves Cover.certificate). Defined.

Lemma leaves_accepted : forallb check_leaf leaves = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Theorem theorem_counts : claim_counts.
Proof.
  apply (counts_of leaves leaves_accepted).
  match goal with |- _ = ?counts => vm_cast_no_check (eq_refl counts) end.
Qed.
