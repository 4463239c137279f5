(** The rotor-router explores every path within (n - 1)^2 moves.

    A node v that will next send the agent left owes 2v moves. Each move lowers what is owed, less
    the square of the agent's position, by exactly 1. The nodes between the start and the agent
    have last sent it right, so they still owe. *)

From Dualmem Require Import statements.Counts statements.Whole core.Ends.

Section Rotor.
  Variables (n : nat) (D : adversary bool).
  Let walk := after rotor_router n D.

  Let sends_left (symbols : nat -> bool) v := xorb (symbols v) (is_port1 (port_to_next D v)).

  Fixpoint owed (owes : nat -> bool) (k : nat) : nat :=
    match k with 0 => 0 | S v => owed owes v + if owes v then 2 * v else 0 end.

  Lemma owed_changes owes owes' v k : (forall u, u <> v -> owes' u = owes u) ->
    owed owes' k + (if (v <? k) &&& owes v then 2 * v else 0) =
    owed owes k + (if (v <? k) &&& owes' v then 2 * v else 0).
  Proof.
    intros Same. induction k as [|k IH]; [easy|]. cbn [owed].
    destruct (Nat.ltb_spec v k), (Nat.ltb_spec v (S k)); try lia;
      [rewrite (Same k); lia|replace k with v in * by lia; lia|rewrite (Same k); lia].
  Qed.

  Lemma owed_gap owes owes' start k : (forall v, 0 < v -> start <= v < k -> owes' v = true) ->
    let low := Nat.min start k in owed owes k + low <= owed owes' k + low * low.
  Proof.
    cbv zeta. induction k as [|k IH]; intros Owes; cbn [owed]; [lia|].
    specialize (IH ltac:(intros; apply Owes; lia)). destruct (le_lt_dec start k).
    - rewrite Nat.min_l in * by lia. destruct k; [destruct (owes 0), (owes' 0); lia|].
      rewrite Owes by lia. destruct (owes _); lia.
    - rewrite Nat.min_r in * by lia. destruct (owes k); lia.
  Qed.

  Let balanced t (c : configuration bool bool) : Prop :=
    position c < n /\
    t + owed (sends_left (memory c)) (n - 1) + start_node D * start_node D =
      owed (sends_left (dirty_memory D)) (n - 1) + position c * position c /\
    forall v, 0 < v -> start_node D <= v < position c -> sends_left (memory c) v = true.

  Lemma move_balanced t c : position c < n - 1 -> balanced t c ->
    balanced (S t) (move rotor_router n D c).
  Proof.
    intros Inside (_ & Sum & Behind).
    assert (exists s m (d : bool),
      move rotor_router n D c = {| state := s; memory := set_at (memory c) (position c) m;
                                   position := if d then S (position c) else position c - 1 |} /\
      (position c = 0 /\ d = true \/
       0 < position c /\ sends_left (memory c) (position c) = negb d /\
       sends_left (fun _ => m) (position c) = d)) as (s & m & d & -> & Turn).
    { destruct (Nat.eq_dec (position c) 0) as [Zero|].
      - rewrite move_first, Zero by easy. destruct (at_degree_1 _ _ _) as [s m].
        exists s, m, true. auto.
      - rewrite move_inner by lia. unfold sends_left.
        exists (state c), (negb (memory c (position c))),
               (negb (sends_left (memory c) (position c))).
        unfold sends_left. destruct (state c), (memory c _), (is_port1 (port_to_next D _));
          (split; [easy|right; repeat split; lia]). }
    set (written := set_at _ _ m).
    assert (Same : forall u, u <> position c -> sends_left written u = sends_left (memory c) u)
      by (intros u Other%Nat.eqb_neq; unfold sends_left, written, set_at; now rewrite Other).
    assert (Here : sends_left written (position c) = sends_left (fun _ => m) (position c))
      by (unfold sends_left, written, set_at; now rewrite Nat.eqb_refl).
    pose proof (owed_changes _ _ _ (n - 1) Same) as Change.
    rewrite (proj2 (Nat.ltb_lt _ _) Inside), Here in Change.
    unfold balanced. cbn [position memory]. split; [destruct d; lia|]. split.
    - destruct Turn as [[Zero ->]|(? & Before & After)].
      + destruct (sends_left (memory c) (position c)), (sends_left (fun _ => m) (position c));
          lia.
      + rewrite Before, After in Change. destruct (position c) as [|v]; [lia|].
        replace (S v - 1) with v by lia. destruct d; simpl negb in Change; cbv iota in Change; lia.
    - intros v Inner Between. destruct (Nat.eq_dec v (position c)) as [->|Other].
      + rewrite Here. destruct d; [|lia]. destruct Turn; easy || lia.
      + rewrite Same by easy. apply Behind; destruct d; lia.
  Qed.

  Lemma rotor_arrives : start_node D < n -> arrives_within rotor_router n D ((n - 1) * (n - 1)).
  Proof.
    intros Start.
    assert (Either : forall t, (exists u, balanced u (walk u) /\ position (walk u) = n - 1) \/
                               balanced t (walk t)).
    { induction t as [|t [|Balanced]];
        [right; unfold balanced, walk; simpl; repeat split; lia|auto|].
      destruct (Nat.eq_dec (position (walk t)) (n - 1)); [eauto|].
      right. apply (move_balanced t (walk t)); [destruct Balanced; lia|easy]. }
    set (first := sends_left (dirty_memory D)).
    destruct (Either (S (owed first (n - 1) + n * n)))
      as [(u & (_ & Sum & Behind) & Last)|(Near & Sum & _)].
    - exists u. split; [|easy]. rewrite Last in *.
      pose proof (owed_gap first _ _ _ Behind) as Gap. cbv zeta in Gap.
      rewrite Nat.min_l in Gap by lia. fold first in Sum. lia.
    - pose proof (Nat.mul_lt_mono _ _ _ _ Near Near). fold first in Sum. lia.
  Qed.
End Rotor.

Theorem rotor_within_n_squared : within_n_squared rotor_router.
Proof. intros n D Two Start. apply explores_by_ends; try apply rotor_arrives; simpl; lia. Qed.
