(** The claims of statements/Checker.v. *)

From Dualmem Require Import statements.Classes statements.Checker checker.Answer.

Theorem files_theorem : claim_files.
Proof. intros files K M found. exact (ensures_ok (check_files_sound files)). Qed.

Theorem leaf_theorem : claim_single_leaf.
Proof. intros f G findings note. exact (ensures_ok (check_leaf_sound f)). Qed.

Theorem exit_0_theorem : claim_exit_0.
Proof.
  intros files output errors. unfold answer_files.
  destruct (check_files files) as [[[K M] found]|[]] eqn:Check; try easy.
  apply files_theorem in Check. destruct (undecided found) eqn:None; [|easy].
  intros Answer. exists K, M, found. split; [congruence|easy].
Qed.

Theorem theorem_checker : claim_checker.
Proof. exact (conj files_theorem (conj leaf_theorem exit_0_theorem)). Qed.
