(** An agent explores a path by visiting its two endpoints, and these are mirror images. *)

From Dualmem Require Export core.Walk.

Section Ends.
  Context {State Symbol : Type} (A : algorithm State Symbol) (n : nat).

  Lemma moves_to_neighbour D c :
    position (move A n D c) <= S (position c) /\ position c <= S (position (move A n D c)).
  Proof.
    unfold move. destruct (at_degree_1 _ _ _), (at_degree_2 _ _ _) as [[] []], (port_to_next _ _),
      (position c =? 0), (position c =? n - 1); simpl; lia.
  Qed.

  Lemma passes D v t :
    start_node D <= v <= position (after A n D t) \/
    position (after A n D t) <= v <= start_node D ->
    exists u, u <= t /\ position (after A n D u) = v.
  Proof.
    induction t as [|t IH]; intros Between; [exists 0; simpl in *; lia|].
    destruct (Nat.eq_dec (position (after A n D (S t))) v); [now exists (S t)|].
    pose proof (moves_to_neighbour D (after A n D t)). cbn [after] in *.
    destruct IH as (u & ? & ?); [lia|]. exists u. lia.
  Qed.

  Definition arrives_within D moves := exists t, t <= moves /\ position (after A n D t) = n - 1.

  Theorem explores_by_ends D moves : 2 <= n -> start_node D < n ->
    arrives_within D moves -> arrives_within (mirror n D) moves -> explores_within A n D moves.
  Proof.
    intros Two Start (t & ? & Last) (t' & ? & First) v Node.
    pose proof (mirror_walk A n D t' Two Start).
    destruct (le_lt_dec (start_node D) v);
      [destruct (passes D v t) as (u & ? & ?)|destruct (passes D v t') as (u & ? & ?)];
      try exists u; lia.
  Qed.
End Ends.
