(** The rotor-router explores every dirty path, with one state, within 2 * n * n moves. *)

From Coq Require Import Bool PeanoNat Lia.
From Dualmem Require Import statements.Paths general.Heading general.Reach.

Definition rotor : algorithm unit port := {|
  start_state := tt;
  at_degree_2 _ p := (tt, other p, p);
  at_degree_1 _ p := (tt, p) |}.

Section Rotor.
  Variables (n : nat) (D : adversary port) (heading : bool).

  (** A node that sends the agent back sends it on the next time. *)
  Lemma rotor_advances k : forall s v symbols,
    v < n -> v <> endpoint n heading -> distance n (negb heading) v = k ->
    reaches (move rotor n D) (S (2 * k))
      (fun c => position c = next heading v /\
                forall u, beyond heading v u -> memory c u = symbols u)
      (Build_configuration s v symbols).
  Proof.
    assert (Kept : forall (symbols : nat -> port) v y u,
      beyond heading v u -> write symbols v y u = symbols u).
    { intros. apply write_elsewhere. destruct heading; simpl in *; lia. }
    induction k as [|k IH]; intros s v symbols Inside Away Behind; apply reaches_step.
    { erewrite (move_endpoint rotor n D heading);
        [|destruct heading; simpl in *; lia..|reflexivity].
      apply reaches_now. simpl. auto. }
    assert (Inner : 0 < v < n - 1) by (destruct heading; simpl in *; lia).
    destruct (same_or_other (towards D heading v) (symbols v)) as [Port|Port].
    { erewrite (move_inner rotor n D heading); [|easy|now rewrite Port].
      apply reaches_now. simpl. auto. }
    erewrite (move_inner rotor n D (negb heading)); [|easy|now rewrite Port, towards_back].
    eapply (reaches_then _ _ 1); [apply IH; destruct heading; simpl in *; lia| |lia].
    intros [s' v' symbols'] [Back Same]. simpl in Back, Same.
    replace v' with v by (destruct heading; simpl in *; lia).
    assert (Turned : symbols' v = towards D heading v).
    { rewrite Same, write_here by (destruct heading; simpl; lia). apply other_other. }
    apply reaches_step, reaches_now.
    erewrite (move_inner rotor n D heading); [|easy|now rewrite Turned].
    split; [easy|]. intros u Beyond. simpl.
    rewrite Kept, Same, Kept; auto. destruct heading; simpl in *; lia.
  Qed.
End Rotor.

Lemma rotor_is_quadratic n D : start_node D < n -> explores_within rotor n D (2 * n * n).
Proof.
  intros Start. apply explores_by_both_ends. intros heading.
  destruct (sweep (move rotor n D) n heading (2 * n) (fun c => position c < n))
    with (after rotor n D 0)
    as (t & ? & _ & ?); [easy| |easy|now exists t].
  intros [s v symbols] Inside Away. simpl in Inside, Away.
  destruct (rotor_advances n D heading _ s v symbols Inside Away eq_refl) as (t & Early & Next & _).
  exists t. rewrite Next. destruct heading; simpl in *; lia.
Qed.
