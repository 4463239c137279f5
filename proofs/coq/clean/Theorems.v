(** Linear time on clean paths: not with one bit, but with three symbols. *)

From Dualmem Require Import clean.Cover clean.Explorer.
From Dualmem Require clean.Generated.Leaves.

Definition leaves : list (list word).
Proof. result_of (lines_of Leaves.lower_bounds). Defined.

Definition potential : list (list word).
Proof. result_of (lines_of Leaves.explorer). Defined.

Theorem theorem_clean : claim_clean.
Proof.
  split.
  - intros A blank. apply (check_cover_sound A blank leaves). vm_cast_no_check (eq_refl (Ok tt)).
  - apply (check_explorer_sound _ (hd [] potential)). vm_cast_no_check (eq_refl (Ok tt)).
Qed.
