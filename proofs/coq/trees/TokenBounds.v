(** Algorithm 2 at the start node: the sum over its children, the worst memory, and a star as the
    tree that needs 6n - 8 moves. *)

From Coq Require Import Bool PeanoNat List Lia.
From Dualmem Require Import core.Library.
From Dualmem Require Import statements.Trees trees.Subtrees trees.Walks trees.Turning.
From Dualmem Require Import trees.Token.
Import ListNotations.

Section Start.
  Context {G : graph} {r : nat} (R : rooting G r).
  Hypotheses (Htree : is_tree G) (Hr : r < nodes G) (Hd : 1 <= degree G r).

  Notation d := (degree G r).
  Notation worst := (6 * (nodes G - 1) - 2 * d).

  Lemma whole_run m least most : admissible G m -> all_ready R r m (downs R r) least most ->
    exists moves, explores_and_stops_after algorithm_2 G r m moves /\
      stays_in_range algorithm_2 G r m states_2 /\ least <= moves <= most.
  Proof.
    intros Hm Hready. set (m1 := write m r (Cell 1 NULL true (visited (m r)))).
    assert (E : seq 1 d = 1 :: seq 2 (d - 1)).
    { destruct d; [lia|]. simpl. now rewrite Nat.sub_0_r. }
    destruct (tour R r Hr 1 (seq 2 (d - 1)) 1 m1 least most)
      as (trace & m2 & Hwalk & Enext & Eparent & Eroot & _ & Hcover & Hlen);
      rewrite <- ?E in *; unfold m1 in *; rewrite ?write_same in *.
    - now rewrite downs_root.
    - apply seq_NoDup.
    - apply admissible_write; [easy|]. unfold fits. simpl. lia.
    - now apply turns_root.
    - now rewrite up_root.
    - rewrite in_seq. lia.
    - rewrite <- (downs_root R). apply (all_ready_later R _ _ _ _ _ _ Hready).
      intros u []%behind_in_subtree; [now apply write_other | easy..].
    - exists (length (r :: trace)). rewrite <- and_assoc. split; [|exact Hlen].
      eapply complete_walk with (s := Up) (k := None) (m := m2); try easy.
      + exact algorithm_2_keeps_pointers.
      + exact algorithm_2_keeps_states.
      + eapply walk_cons with (s' := Roam) (t := Here); [| easy | easy | | exact Hwalk].
        * now destruct d.
        * now split.
      + cbn [view]. now rewrite up_action, Enext, Eparent, Eroot, up_root.
      + intros v Hv%(subtree_root R). rewrite subtree_unfold, downs_root in Hv by easy.
        destruct Hv; [now left | right; now apply Hcover].
  Qed.

  (** Adds up bounds of the form a s - b and 6 s - 2 over the children of the start. *)
  Lemma children_ready m a b : b <= a ->
    (forall p, In p (downs R r) -> let s := size R (follow G r p) in
       ready R (follow G r p) m (a * s - b) (6 * s - 2)) ->
    all_ready R r m (downs R r) (a * (nodes G - 1) - b * d) worst.
  Proof.
    intros Hab Hready.
    assert (Hsum : forall l, incl l (downs R r) -> length l <= weight R r l /\
      all_ready R r m l (a * weight R r l - b * length l) (6 * weight R r l - 2 * length l)).
    { induction l as [|p l IH]; [cbn; rewrite !Nat.mul_0_r; now repeat constructor|].
      intros [Hp [Hlen Hrest]%IH]%incl_cons_inv. rewrite weight_cons. cbn [length].
      pose proof (more_ready R _ _ _ _ _ _ _ _ (Hready p Hp) Hrest) as Hall.
      assert (Hs : 1 <= size R (follow G r p))
        by (rewrite size_unfold by (now apply (to_child R)); lia).
      pose proof (Nat.mul_le_mono _ _ _ _ Hab Hs). pose proof (Nat.mul_le_mono _ _ _ _ Hab Hlen).
      split; [lia|]. revert Hall.
      match goal with |- ?have -> ?want => now replace want with have by (f_equal; lia) end. }
    pose proof (size_unfold R r Hr) as Hsize. rewrite size_root in Hsize by easy.
    replace (nodes G - 1) with (weight R r (downs R r)) by lia.
    rewrite <- (length_seq d 1), <- (downs_root R). now apply Hsum.
  Qed.

  Lemma any_memory m : admissible G m ->
    exists moves, explores_and_stops_after algorithm_2 G r m moves /\
      stays_in_range algorithm_2 G r m states_2 /\ 4 * (nodes G - 1) <= moves <= worst.
  Proof.
    intros Hm. apply whole_run; [easy|]. rewrite <- (Nat.sub_0_r (4 * _)).
    apply (children_ready m 4 0); [lia|]. intros p Hp. cbv zeta. rewrite Nat.sub_0_r.
    apply every_subtree; now apply (to_child R).
  Qed.

  (** Every node tries the port to its parent last. Roam leaves by the pointer, and RR turns
      it first. *)
  Definition worst_memory v :=
    Cell (if v =? r then 1
          else if in_dec Nat.eq_dec v (map (follow G r) (downs R r)) then next (degree G v) (up R v)
          else up R v) NULL false false.

  Lemma worst_admissible : admissible G worst_memory.
  Proof.
    intros v Hv. split; [|apply Nat.le_0_l]. unfold worst_memory. cbn [last].
    destruct (Nat.eqb_spec v r) as [->|]; [now split|].
    destruct (in_dec _ _ _); [apply next_port|]; now apply up_port.
  Qed.

  Lemma worst_is_slowest p : In p (downs R r) -> slowest R (follow G r p) worst_memory.
  Proof.
    intros Hp. destruct (to_child R r p Hr Hp) as (Hw & Hne%Nat.eqb_neq & _).
    unfold slowest, point_up, worst_memory. cbn [last]. split.
    - rewrite Hne. destruct (in_dec _ _ _) as [|[]]; [easy | now apply in_map].
    - intros u [Hu Hdeeper]%behind_in_subtree; [|easy..].
      destruct (child_in_subtree R r p u Hr Hp Hu) as [_ ->%Nat.eqb_neq].
      destruct (in_dec _ _ _) as [(q & <- & Hq)%in_map_iff|]; [|easy].
      destruct Hdeeper. f_equal. apply (children_apart R r q p (follow G r q)); try easy.
      now apply in_own_subtree, (to_child R).
  Qed.

  Lemma worst_run : explores_and_stops_after algorithm_2 G r worst_memory worst.
  Proof.
    destruct (whole_run worst_memory worst worst worst_admissible) as (moves & Hrun & _ & Hmoves).
    - apply children_ready; [lia|]. intros p Hp.
      apply slowest_ready; [now apply (to_child R).. | now apply worst_is_slowest].
    - now replace worst with moves by lia.
  Qed.
End Start.

Theorem algorithm_2_explores : claim_algorithm_2.
Proof.
  intros G r m (Htree & Hn & Hr) Hm. destruct (rooted_anywhere G r Htree Hr) as [R].
  pose proof (root_degree R Hr Hn) as Hd.
  destruct (any_memory R Htree Hr Hd m Hm) as (moves & Hrun & Hrange & Hmoves).
  split; [|exact Hrange]. exists moves. split; [exact Hrun | lia].
Qed.

Theorem algorithm_2_worst_case : claim_algorithm_2_worst.
Proof.
  intros G r (Htree & Hn & Hr). destruct (rooted_anywhere G r Htree Hr) as [R].
  pose proof (root_degree R Hr Hn) as Hd. split.
  - exists (worst_memory R). split; [now apply worst_admissible | now apply worst_run].
  - intros m moves Hm Hrun. destruct (any_memory R Htree Hr Hd m Hm) as (moves' & Hrun' & _ & ?).
    pose proof (stops_once _ _ _ _ _ _ Hrun Hrun'). lia.
Qed.

(** Node 0 is the centre, and its port p leads to node p. *)
Definition star n :=
  {| nodes := n; degree v := if v =? 0 then n - 1 else 1; follow v p := if v =? 0 then p else 0 |}.

Lemma star_is_tree n : 2 <= n -> is_tree (star n).
Proof.
  intros Hn. split.
  - unfold is_port. intros [|v] p; simpl; intros Hv Hp; (split; [lia|]).
    + exists 1. destruct p; simpl; lia.
    + exists (S v). lia.
  - intros u v _ Hv.
    assert (Hcentre : reaches (star n) u 0).
    { destruct u as [|u]; [constructor|].
      apply (reaches_further (star n) _ (S u) 1); now constructor. }
    destruct v as [|v]; [easy|]. apply (reaches_further (star n) u 0 (S v)); [easy|].
    unfold is_port. simpl in *. lia.
  - assert (Hleaves : forall k first, list_sum (map (degree (star n)) (seq (S first) k)) = k).
    { induction k as [|k IH]; intros first; simpl; [easy|]. f_equal. apply IH. }
    destruct n as [|n]; [easy|]. specialize (Hleaves n 0). simpl in *. lia.
Qed.

Theorem algorithm_2_tight : claim_algorithm_2_tight.
Proof.
  intros n Hn. assert (Hinstance : instance (star n) 1) by (split; [now apply star_is_tree | easy]).
  destruct (algorithm_2_worst_case _ _ Hinstance) as [(m & Hm & Hrun) _].
  exists (star n), 1, m. do 3 (split; [easy|]).
  now replace (6 * n - 8) with (6 * (n - 1) - 2 * 1) by lia.
Qed.
