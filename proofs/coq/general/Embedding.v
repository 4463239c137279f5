(** A gadget that holds the agent gives an adversary on the path that keeps it from node 0. *)

From Coq Require Import Bool PeanoNat List Lia.
From Dualmem Require Import statements.Paths general.Heading general.Crossings.

Section Lies.
  Context {State Symbol : Type} (A : algorithm State Symbol) (n : nat) (D : adversary Symbol).

  (** The list describes inner nodes of the path, from v onwards. *)
  Fixpoint lies (symbols : nat -> Symbol) heading v (nodes : list (Symbol * port)) : Prop :=
    match nodes with
    | nil => True
    | x :: nodes => 0 < v < n - 1 /\ x = (symbols v, towards D heading v) /\
                    lies symbols heading (next heading v) nodes
    end.

  Lemma lies_write symbols heading u y nodes : forall v, beyond heading u v ->
    lies symbols heading v nodes -> lies (write symbols u y) heading v nodes.
  Proof.
    induction nodes as [|x nodes IH]; [easy|]. intros v Beyond (Inner & -> & Rest). simpl.
    rewrite write_elsewhere by (destruct heading; simpl in *; lia).
    repeat split; [lia..|]. apply IH; [destruct heading; simpl in *; lia|easy].
  Qed.

  (** The agent has left v, and [passed] are the nodes on the other side of v. *)
  Lemma lies_after_move symbols heading v y passed coming : 0 < v < n - 1 ->
    lies symbols (negb heading) (next (negb heading) v) passed ->
    lies symbols heading (next heading v) coming ->
    lies (write symbols v y) (negb heading) (next (negb heading) (next heading v))
      ((y, other (towards D heading v)) :: passed) /\
    lies (write symbols v y) heading (next heading v) coming.
  Proof.
    intros Inner Passed Coming.
    replace (next (negb heading) (next heading v)) with v by (destruct heading; simpl; lia).
    simpl. rewrite write_here, towards_back.
    repeat split; try lia; apply lies_write; auto; destruct heading; simpl; lia.
  Qed.

  Lemma stays_inside t behind s ahead : stays A t behind s ahead -> forall symbols heading v,
    lies symbols (negb heading) (next (negb heading) v) behind /\ lies symbols heading v ahead ->
    0 < position (later (move A n D) t (Build_configuration s v symbols)).
  Proof.
    induction 1 as [|? ? ? ? ? ? ? ? Rule _ IH|? ? ? ? ? ? ? ? Rule _ IH];
      intros symbols heading v (Behind & Inner & Node & Ahead); [easy|injection Node as -> Port..].
    - assert (p = towards D (negb heading) v) as ->
        by now rewrite towards_back, <- Port, other_other.
      cbn [later]. rewrite (move_inner A n D _ _ _ _ _ _ Inner Rule).
      apply (IH _ (negb heading)), lies_after_move; now rewrite ?negb_involutive.
    - subst p. cbn [later]. rewrite (move_inner A n D _ _ _ _ _ _ Inner Rule).
      now apply (IH _ heading), lies_after_move.
  Qed.

  Lemma lies_by_index symbols (heading : bool) spare nodes : forall v,
    (forall i, i < length nodes -> let u := if heading then v + i else v - i in
       0 < u < n - 1 /\ nth i nodes spare = (symbols u, towards D heading u)) ->
    lies symbols heading v nodes.
  Proof.
    induction nodes as [|x nodes IH]; [easy|]. intros v All.
    pose proof (All 0 (Nat.lt_0_succ _)) as First. simpl in First.
    replace (if heading then v + 0 else v - 0) with v in First by (destruct heading; lia).
    split; [easy|]. split; [easy|]. apply IH. intros i Index.
    replace (if heading then _ else _) with (if heading then v + S i else v - S i)
      by (destruct heading; simpl; lia).
    apply (All (S i)). simpl. lia.
  Qed.
End Lies.

Lemma embed {State Symbol} (A : algorithm State Symbol) (blank : Symbol) n moves behind ahead :
  length behind + length ahead + 2 <= n -> stays A moves behind (start_state A) ahead ->
  exists D, start_node D < n /\ forall t, t <= moves -> ~ explores_within A n D t.
Proof.
  intros Size Stays. set (b := length behind) in *. set (spare := (blank, port0)).
  set (at_node v := if v <=? b then nth (b - v) behind spare else nth (v - S b) ahead spare).
  set (D := {| port_to_next v := if v <=? b then other (snd (at_node v)) else snd (at_node v);
               dirty_memory v := fst (at_node v);
               start_node := S b |}).
  exists D. split; [simpl; lia|]. intros t Early Explores.
  destruct (Explores 0) as (u & Earlier & Zero); [lia|]. rewrite after_later in Zero.
  apply (Nat.lt_irrefl 0). rewrite <- Zero at 2.
  apply (stays_inside A n D u behind _ ahead) with (heading := true).
  { apply (stays_less A _ _ _ _ Stays). lia. }
  split; apply (lies_by_index n D _ _ spare); intros i Index; fold b in Index;
    cbn [negb next towards D start_node dirty_memory port_to_next]; (split; [lia|]); unfold at_node.
  - destruct (Nat.leb_spec (S b - 1 - i) b); [|lia].
    replace (b - (S b - 1 - i)) with i by lia. rewrite other_other. apply surjective_pairing.
  - destruct (Nat.leb_spec (S b + i) b); [lia|].
    replace (S b + i - S b) with i by lia. apply surjective_pairing.
Qed.
