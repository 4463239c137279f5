(** An agent explores a path by visiting its two endpoints, and these are mirror images. *)

From Dualmem Require Export core.Walk.

(** What cannot go on for more than [bound] steps has a first step at which it fails. *)
Lemma first_time (P : nat -> Prop) bound : (forall t, P t \/ ~ P t) ->
  (forall t, (forall u, u < t -> P u) -> t <= bound) -> exists t, ~ P t /\ forall u, u < t -> P u.
Proof.
  intros Decide Bounded.
  assert (Search : forall t, (forall u, u < t -> P u) \/ exists t, ~ P t /\ forall u, u < t -> P u).
  { induction t as [|t [All|]]; [left; lia| |now right]. destruct (Decide t); [left|eauto].
    intros u ?. destruct (Nat.eq_dec u t) as [->|]; [easy|apply All; lia]. }
  destruct (Search (S bound)) as [?%Bounded|]; [lia|easy].
Qed.

Section Ends.
  Context {State Symbol : Type} (A : algorithm State Symbol) (n : nat).

  Lemma moves_to_neighbour D c :
    position (move A n D c) <= S (position c) /\ position c <= S (position (move A n D c)).
  Proof.
    unfold move. destruct (at_degree_1 _ _ _), (at_degree_2 _ _ _) as [[] []], (port_to_next _ _),
      (position c =? 0), (position c =? n - 1); simpl; lia.
  Qed.

  Lemma on_the_path D t : 2 <= n -> start_node D < n -> position (after A n D t) < n.
  Proof. intros Two Start. pose proof (mirror_walk A n D t Two Start). lia. Qed.

  Lemma passes_later D v early t : early <= t ->
    position (after A n D early) <= v <= position (after A n D t) \/
    position (after A n D t) <= v <= position (after A n D early) ->
    exists u, u <= t /\ position (after A n D u) = v.
  Proof.
    induction 1 as [|t _ IH]; intros Between; [exists early; lia|].
    destruct (Nat.eq_dec (position (after A n D (S t))) v); [now exists (S t)|].
    pose proof (moves_to_neighbour D (after A n D t)). cbn [after] in *.
    destruct IH as (u & ? & ?); [lia|]. exists u. lia.
  Qed.

  Lemma leftmost_visit D t : exists early, early <= t /\
    forall u, u <= t -> position (after A n D early) <= position (after A n D u).
  Proof.
    induction t as [|t (early & ? & Least)];
      [exists 0; split; [easy|]; now intros u ->%Nat.le_0_r|].
    destruct (le_lt_dec (position (after A n D early)) (position (after A n D (S t))));
      [exists early|exists (S t)]; (split; [lia|]); intros u [?%Least| ->]%Nat.le_succ_r; lia.
  Qed.

  Lemma explores_between D t t' moves : t <= moves -> t' <= moves ->
    position (after A n D t) = n - 1 -> position (after A n D t') = 0 ->
      explores_within A n D moves.
  Proof.
    intros ? ? Last First v Node. destruct (le_lt_dec (start_node D) v);
      [destruct (passes_later D v 0 t) as (u & ? & ?)|
       destruct (passes_later D v 0 t') as (u & ? & ?)];
      try exists u; simpl; lia.
  Qed.

  Definition arrives_within D moves := exists t, t <= moves /\ position (after A n D t) = n - 1.

  Theorem explores_by_ends D moves : 2 <= n -> start_node D < n ->
    arrives_within D moves -> arrives_within (mirror n D) moves -> explores_within A n D moves.
  Proof.
    intros Two Start (t & ? & Last) (t' & ? & First). pose proof (mirror_walk A n D t' Two Start).
    apply (explores_between D t t'); lia.
  Qed.
End Ends.
