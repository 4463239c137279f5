(** On a true tape, the agent reaches an endpoint that lies r cells beyond a zone of z cells
    within 72 (z + r) L² moves, from any configuration. *)

From Dualmem Require Import fuel.Extension fuel.Recovery.

Section Arrival.
  Variable L : nat.
  Hypothesis Two : 2 <= L.

  Let soon x := within (8 * L * L * x).

  Lemma soon_le x y t : soon x t -> x <= y -> soon y t.
  Proof. intros Soon Later. now apply (within_le _ _ _ Soon), Nat.mul_le_mono_l. Qed.

  Lemma soon_extension x q t b c a g : length t + a < 2 ^ L -> closing q -> 0 < length t ->
    (forall e, e <= a -> e <= S (length t) ->
       (q = fill -> t = run (length t) -> e = a \/ S (length t) <= 2 * e) ->
       (g = true /\ e = a) \/
       forall c', soon x (At fill (run (length t + e)) (a - e) [c'] b (negb g))) ->
    soon (S (length t) + x) (At q t b [c] a g).
  Proof. unfold soon. rewrite Nat.mul_add_distr_l. now apply extension. Qed.

  Lemma fill_closes : closing fill.
  Proof. unfold closing, extending. auto. Qed.

  (** Each extension towards the goal gains half the zone at least. That pays for it, and for
      the extension at the other end. *)
  Lemma after_a_turn a : forall w b c, 0 < w -> w + a + b < 2 ^ L ->
    soon (S w + 9 * a) (At fill (run w) b [c] a true).
  Proof.
    induction a as [a IH] using Wf_nat.lt_wf_ind. intros w b c Behind Small.
    rewrite <- (length_run w) at 1 by easy.
    apply soon_extension; rewrite ?length_run by easy; [lia|apply fill_closes|easy|].
    intros e Room _ [->|Long]; [easy..|now left|]. right. intros c'.
    apply (soon_le (S (length (run (w + e))) + (2 * S (w + e) + 9 * (a - e))));
      [apply soon_extension|]; rewrite ?length_run by lia; [lia|apply fill_closes|lia| |lia].
    intros e' Room' Short _. right. intros c''. eapply soon_le; [apply IH|]; lia.
  Qed.

  Lemma facing_away q t b c a : closing q -> 0 < length t -> length t + a + b < 2 ^ L ->
    soon (S (length t) + (2 * S (length t) + 9 * b)) (At q t b [c] a false).
  Proof.
    intros Closing Behind Small. apply soon_extension; [lia|easy..|].
    intros e Room Short _. right. intros c'. eapply soon_le; [apply after_a_turn|]; lia.
  Qed.

  Lemma from_the_tip q t b c a (g : bool) :
    closing q -> 0 < length t -> length t + a + b < 2 ^ L ->
    soon (S (length t) + (6 * S (length t) + 9 * if g then a else b)) (At q t b [c] a g).
  Proof.
    intros Closing Behind Small. destruct g; [|eapply soon_le; [now apply facing_away|lia]].
    apply soon_extension; [lia|easy..|]. intros e Room Short _. right. intros c'.
    eapply soon_le; [apply facing_away; [apply fill_closes|..]|]; rewrite length_run; lia.
  Qed.

  Theorem arrival q B b A a (g : bool) :
    0 < length B -> 0 < length A -> length B + b + (length A + a) < 2 ^ L ->
    within (72 * L * L * (length B + length A + if g then a else b)) (At q B b A a g).
  Proof.
    intros Behind Ahead Small. set (z := length B + length A). set (r := if g then a else b).
    eapply within_le.
    - apply (recovery z L (8 * L * L * (z + (6 * z + 9 * r)))); [simpl; lia|].
      repeat split; try easy; intros q' t c Closing Size Nonempty;
        (eapply soon_le; [apply from_the_tip; [easy|destruct t; [easy|simpl; lia]|lia]|]);
        destruct g; simpl negb; cbv iota; lia.
    - assert (Cost : 2 * L + 5 <= 8 * L * L) by (clear - Two; nia).
      apply (Nat.mul_le_mono_r _ _ z) in Cost. clearbody z r. clear - Cost. lia.
  Qed.
End Arrival.
