(** On clean memory an agent with four states explores every path within 6 * n + 2 moves.

    It sweeps to an endpoint, and then to the other. In each sweep it marks a node with the sweep
    and the port by which it left. At a new node it tries port 0. If that leads to a mark of this
    sweep, it has gone backwards: it follows the mark, and takes port 1 instead. *)

From Coq Require Import Bool PeanoNat Lia.
From Dualmem Require Import statements.Paths general.Heading general.Reach.

(** [true] is the second sweep. A clean node holds [None]. *)
Definition mark : Type := option (bool * port).

(** The state is the sweep, and whether the agent is coming back from a wrong try. *)
Definition marker : algorithm (bool * bool) mark := {|
  start_state := (false, false);
  at_degree_2 '(round, corrected) y :=
    let leave p := ((round, false), Some (round, p), p) in
    match corrected, y with
    | true, _ => leave port1
    | false, Some (marked, p) => if eqb round marked then ((round, true), y, p) else leave port0
    | false, None => leave port0
    end;
  at_degree_1 '(round, _) y := ((true, round), y) |}.

Definition level (round : bool) : nat := if round then 2 else 1.

Definition age (y : mark) : nat := match y with None => 0 | Some (round, _) => level round end.

Lemma tries_port0 round y : age y < level round ->
  at_degree_2 marker (round, false) y = ((round, false), Some (round, port0), port0).
Proof. destruct round, y as [[[] ?]|]; simpl; easy || lia. Qed.

Section Marker.
  Variables (n : nat) (D : adversary mark).
  Hypothesis Long : 2 <= n.
  Notation step := (move marker n D).

  (** No mark is of a later sweep, and none beyond v is of this one. *)
  Definition unswept round heading v (symbols : nat -> mark) : Prop :=
    forall u, age (symbols u) <= level round /\
      (beyond heading v u -> age (symbols u) < level round).

  (** The agent has just entered a node that is new in this sweep, coming from v. *)
  Definition frontier round heading c : Prop := exists v symbols,
    c = Build_configuration (round, false) (next heading v) symbols /\
    unswept round heading v symbols /\
    (0 < v < n - 1 /\ symbols v = Some (round, towards D heading v) \/
     round = true /\ v = endpoint n (negb heading)).

  Lemma unswept_write round heading v symbols u y : unswept round heading v symbols ->
    ~ beyond heading v u -> age y <= level round -> unswept round heading v (write symbols u y).
  Proof.
    intros Old ? ? w. unfold write. destruct (Nat.eqb_spec w u) as [->|]; [tauto|apply Old].
  Qed.

  Lemma leaves round heading s v symbols : 0 < v < n - 1 -> unswept round heading v symbols ->
    at_degree_2 marker s (symbols v) =
      ((round, false), Some (round, towards D heading v), towards D heading v) ->
    let c := step (Build_configuration s v symbols) in
    frontier round heading c /\ position c = next heading v.
  Proof.
    intros Inner Unswept Rule. rewrite (move_inner _ _ _ _ _ _ _ _ _ Inner Rule).
    split; [|easy]. do 2 eexists. split; [reflexivity|]. rewrite write_here. split; [|auto].
    apply unswept_write; [easy|destruct heading; simpl; lia|easy].
  Qed.

  Lemma marker_sweeps round heading c : frontier round heading c ->
    reaches step (3 * n) (fun c => frontier round heading c /\ position c = endpoint n heading) c.
  Proof.
    apply sweep; intros ? (u & symbols & -> & Unswept & Behind); cbn [position].
    { destruct heading; simpl in *; lia. }
    intros Away. remember (next heading u) as v eqn:Next.
    assert (Inner : 0 < v < n - 1) by (destruct heading; simpl in *; lia).
    assert (Ahead : unswept round heading v symbols).
    { intros w. specialize (Unswept w). destruct heading; simpl in *; lia. }
    assert (Try : age (symbols v) < level round)
      by (apply Unswept; destruct heading; simpl in *; lia).
    apply tries_port0 in Try. apply reaches_step.
    destruct (same_or_other port0 (towards D heading v)) as [Port|Port].
    { apply reaches_now, leaves; now rewrite ?Port. }
    erewrite (move_inner marker n D (negb heading)); [|easy|rewrite towards_back, Port; exact Try].
    replace (next (negb heading) v) with u by (destruct heading; simpl in *; lia).
    set (tried := write symbols v _).
    assert (Same : tried u = symbols u)
      by (apply write_elsewhere; destruct heading; simpl in *; lia).
    apply reaches_step.
    replace (step _) with (Build_configuration (round, true) v (write tried u (symbols u))).
    - apply reaches_step, reaches_now, leaves; [easy| |now rewrite Port].
      repeat apply unswept_write; try apply Unswept; auto; destruct heading; simpl in *; lia.
    - symmetry. rewrite Next at 1. destruct Behind as [[? Mark]|[-> End]].
      + apply move_inner; [easy|]. rewrite Same, Mark. now destruct round.
      + apply move_endpoint; now rewrite ?Same.
  Qed.

  (** From an endpoint, the second sweep gets to both. *)
  Lemma second_sweep turn heading symbols : (forall u, age (symbols u) <= 1) ->
    reaches step (S (3 * n)) (fun c => position c = endpoint n heading)
      (Build_configuration (false, false) (endpoint n (negb turn)) symbols).
  Proof.
    intros Young. destruct (bool_dec turn heading) as [->|];
      [|apply reaches_now; now destruct turn, heading].
    apply reaches_step. erewrite (move_endpoint marker n D heading); [|easy|reflexivity..].
    eapply (reaches_then _ _ 0); [apply (marker_sweeps true heading)|..].
    - do 2 eexists. split; [reflexivity|]. split; [|auto].
      apply unswept_write;
        [intros u; specialize (Young u); simpl; lia|destruct heading; simpl; lia|].
      simpl. auto.
    - intros c []. now apply reaches_now.
    - lia.
  Qed.

  Lemma marker_is_linear : start_node D < n -> (forall v, dirty_memory D v = None) ->
    explores_within marker n D (6 * n + 2).
  Proof.
    intros Start Clean. apply explores_by_both_ends. intros heading. cbn [after marker start_state].
    destruct (inner_or_endpoint _ _ Start) as [Inner|[turn ->]].
    - destruct (some_heading D (start_node D) port0) as [initial Port].
      replace (6 * n + 2) with (S (3 * n + S (3 * n))) by lia. apply reaches_step.
      eapply reaches_then; [apply (marker_sweeps false initial), leaves| |reflexivity].
      + easy.
      + intros u. rewrite Clean. simpl. lia.
      + now rewrite Clean, <- Port.
      + intros ? [(u & symbols & -> & Unswept & _) End]. simpl in End.
        rewrite End, <- (negb_involutive initial). apply second_sweep, Unswept.
    - destruct (second_sweep turn heading (dirty_memory D)) as (t & ? & ?).
      + intros u. rewrite Clean. simpl. lia.
      + exists t. split; [lia|easy].
  Qed.
End Marker.
