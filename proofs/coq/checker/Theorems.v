(** The claims of statements/Checker.v. *)

From Dualmem Require Import statements.Classes statements.Checker checker.Answer.

Theorem files_theorem : claim_files.
Proof. intros files K M found. exact (ensures_ok (check_files_sound files)). Qed.

Theorem leaf_theorem : claim_single_leaf.
Proof. intros f G findings note. exact (ensures_ok (check_leaf_sound f)). Qed.

Theorem shards_theorem : claim_shards.
Proof. intros lines K M found Given. exact (ensures_ok (add_up_sound lines Given)). Qed.

Lemma exit_0 verdict output errors :
  (forall K M found, verdict = Ok (K, M, found) -> claim_class K M (undecided found)) ->
  answer_class verdict = (0, output, errors) ->
  exists K M found, output = report K M found /\ claim_class K M [].
Proof.
  unfold answer_class. destruct verdict as [[[K M] found]|[]]; try easy. intros Claim.
  specialize (Claim K M found eq_refl). destruct (undecided found) eqn:None; [|easy].
  intros Answer. exists K, M, found. split; [congruence|easy].
Qed.

Theorem theorem_checker : claim_checker.
Proof.
  refine (conj files_theorem (conj shards_theorem (conj leaf_theorem (conj _ _)))).
  - intros files output errors. apply exit_0, files_theorem.
  - intros lines output errors Given. apply exit_0. intros K M found. now apply shards_theorem.
Qed.
