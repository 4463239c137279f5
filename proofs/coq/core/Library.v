(** Facts that the standard library has renamed since Coq 8.16. No name of them is good in every
    version, so they are proved here. *)

From Coq Require Import PeanoNat List Lia.

Lemma length_app {A} (u v : list A) : length (u ++ v) = length u + length v.
Proof. induction u; simpl; congruence. Qed.

Lemma length_map {A B} (f : A -> B) u : length (map f u) = length u.
Proof. induction u; simpl; congruence. Qed.

Lemma length_rev {A} (u : list A) : length (rev u) = length u.
Proof. induction u; simpl; rewrite ?length_app; simpl; lia. Qed.

Lemma length_seq n start : length (seq start n) = n.
Proof. revert start. induction n; simpl; auto. Qed.

Lemma length_prod {A B} (u : list A) (v : list B) : length (list_prod u v) = length u * length v.
Proof. induction u; simpl; rewrite ?length_app, ?length_map; congruence. Qed.

Lemma mul_div_le a b : b <> 0 -> b * (a / b) <= a.
Proof. intros Positive%(Nat.div_mod a). lia. Qed.

Lemma mod_same a : a <> 0 -> a mod a = 0.
Proof. intros Positive. symmetry. apply (Nat.mod_unique a a 1); lia. Qed.
