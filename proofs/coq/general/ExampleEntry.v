(** An agent that is told its port of entry explores every path within 2 * n moves. *)

From Coq Require Import Bool PeanoNat Lia.
From Dualmem Require Import statements.Paths general.Heading general.Reach.

(** A move on the path, after which the agent's state is set to the port by which it came in. *)
Definition told_move {Symbol} (A : algorithm port Symbol) n D c : configuration port Symbol :=
  let c' := move A n D c in
  {| state := towards D (position c' <? position c) (position c');
     position := position c';
     memory := memory c' |}.

(** It leaves by the other port, and the nodes hold nothing. *)
Definition onward : algorithm port unit := {|
  start_state := port0;
  at_degree_2 entry _ := (entry, tt, other entry);
  at_degree_1 entry _ := (entry, tt) |}.

Section Onward.
  Variables (n : nat) (D : adversary unit).
  Hypothesis Long : 2 <= n.

  Definition bound_for heading (c : configuration port unit) : Prop :=
    position c < n /\ (0 < position c < n - 1 -> other (state c) = towards D heading (position c)).

  Lemma onward_sweeps heading c : bound_for heading c ->
    reaches (told_move onward n D) (1 * n)
      (fun c => bound_for heading c /\ position c = endpoint n heading) c.
  Proof.
    apply sweep; [now intros ? []|]. intros [s v symbols] [Inside Port] Away.
    simpl in Inside, Port, Away. apply reaches_step, reaches_now. unfold told_move.
    replace (move _ _ _ _) with (Build_configuration s (next heading v) (write symbols v tt)).
    - repeat split; simpl; [destruct heading; simpl in *; lia|]. intros _. rewrite <- towards_back.
      f_equal. destruct (Nat.ltb_spec (next heading v) v), heading; simpl in *; easy || lia.
    - symmetry. destruct (Nat.eq_dec v (endpoint n (negb heading))); [now apply move_endpoint|].
      assert (0 < v < n - 1) by (destruct heading; simpl in *; lia).
      apply move_inner; [easy|]. simpl. now rewrite Port.
  Qed.

  Lemma onward_is_linear v : start_node D < n -> v < n ->
    exists t, t <= 2 * n /\ position (later (told_move onward n D) t (after onward n D 0)) = v.
  Proof.
    intros Start. apply (both_ends (told_move onward n D) (move_along_edges onward n D)).
    intros heading. destruct (some_heading D (start_node D) port1) as [initial Port].
    apply (reaches_then _ _ n _ _ _ _ (onward_sweeps initial (after onward n D 0)
      (conj Start (fun _ => Port)))); [|lia].
    intros c [[Inside _] End]. destruct (onward_sweeps heading c) as (t & ? & _ & ?).
    - split; [easy|]. destruct initial; simpl in End; lia.
    - exists t. split; [lia|easy].
  Qed.
End Onward.
