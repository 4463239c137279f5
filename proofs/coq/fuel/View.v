(** The path as the agent sees it: a row of nodes behind it and a row ahead. Only a node that it
    has not yet visited can lie about the way back. *)

From Dualmem Require Import statements.Paths core.Walk.
From Dualmem Require Export fuel.Reading.

(** Nearest first. Each fresh node comes with whether it lies. *)
Record row := Row { visited : list node; fresh : list (node * bool) }.

Definition entries r := map (fun v => (v, false)) (visited r) ++ fresh r.
Definition size r := length (visited r) + length (fresh r).
Definition push v r := Row (v :: visited r) (fresh r).
Definition pop r :=
  match visited r with [] => Row [] (tl (fresh r)) | _ :: rest => Row rest (fresh r) end.

Lemma length_entries r : length (entries r) = size r.
Proof. unfold entries, size. lengths. Qed.

Lemma entries_pop r : entries (pop r) = tl (entries r).
Proof. now destruct r as [[] ?]. Qed.

Lemma size_pop r : size (pop r) = size r - 1.
Proof. destruct r as [[] []]; unfold size; simpl; lia. Qed.

Definition goes_on w lies := match w with on => negb lies | back => lies end.

(** The agent, on the first node of A, visits every fresh node within T moves. *)
Fixpoint finishes T a B A : Prop :=
  (fresh B = [] /\ fresh A = []) \/
  match T, entries A with
  | S T, (v, lies) :: rest =>
    let '(a', v', w) := lower_layer a v (empty rest) in
    if negb (empty rest) && goes_on w lies then finishes T a' (push v' B) (pop A)
    else finishes T a' (push v' (pop A)) B
  | _, _ => False
  end.

Section Path.
  Variables (n : nat) (D : adversary node).

  (** The node at distance i from the right endpoint, or from the left one. *)
  Definition place (right : bool) i := if right then n - 1 - i else i.

  Definition points_out right i v :=
    Bool.eqb (Bool.eqb (is_port1 (exit v)) (is_port1 (port_to_next D (place right i)))) right.

  (** The k nodes nearest to an endpoint, which comes last. *)
  Fixpoint outermost right (memory : nat -> node) k :=
    match k with
    | 0 => []
    | S i => let v := memory (place right i) in
             (v, negb (i =? 0) && points_out right i v) :: outermost right memory i
    end.

  Lemma length_outermost right m k : length (outermost right m k) = k.
  Proof. induction k; simpl; auto. Qed.

  Lemma outermost_elsewhere right m u v k : (forall i, i < k -> place right i <> u) ->
    outermost right (set_at m u v) k = outermost right m k.
  Proof.
    induction k as [|k IH]; intros Elsewhere; [easy|]. simpl. rewrite IH by auto. unfold set_at.
    now rewrite (proj2 (Nat.eqb_neq _ u)) by auto.
  Qed.

  Definition shows (c : configuration mind node) right B A :=
    0 < size B /\ 0 < size A /\ size B + size A = n /\ position c = place right (size A - 1) /\
    entries A = outermost right (memory c) (size A) /\
    entries B = outermost (negb right) (memory c) (size B).

  Lemma exit_after a v e a' v' w right i : lower_layer a v e = (a', v', w) ->
    points_out right i v' = goes_on w (points_out right i v).
  Proof.
    unfold lower_layer, points_out.
    destruct (upper_layer _ _ _ _) as [[q c] []]; intros [= _ <- <-]; [|easy].
    simpl. now destruct (exit v), (port_to_next D _), right.
  Qed.

  Lemma real_move c right i a' v' w : position c = place right i -> S i < n ->
    lower_layer (state c) (memory c (position c)) (i =? 0) = (a', v', w) ->
    move agent n D c =
    {| state := a'; memory := set_at (memory c) (position c) v';
       position := place right (if negb (i =? 0) && points_out right i v' then i - 1 else S i) |}.
  Proof.
    unfold place. intros Position Inside Rule. destruct (Nat.eqb_spec i 0) as [->|Inner].
    - destruct right; [rewrite Nat.sub_0_r in Position; rewrite move_last|rewrite move_first];
        try lia; rewrite Position in *; cbn [agent at_degree_1]; now rewrite Rule.
    - rewrite move_inner by (destruct right; lia). cbn [agent at_degree_2]. rewrite Rule.
      f_equal. unfold points_out, place. rewrite <- Position.
      destruct (Bool.eqb (is_port1 _) _), right; simpl; lia.
  Qed.

  Lemma shows_move c right B A v lies rest a' v' w : shows c right B A ->
    entries A = (v, lies) :: rest -> lower_layer (state c) v (empty rest) = (a', v', w) ->
    let c' := move agent n D c in
    state c' = a' /\
    if negb (empty rest) && goes_on w lies then shows c' right (push v' B) (pop A)
    else shows c' (negb right) (push v' (pop A)) B.
  Proof.
    intros (Behind & Ahead & Size & Position & Front & Back) First Rule. cbv zeta.
    pose proof (size_pop A) as Popped. pose proof (entries_pop A) as Rest. rewrite First in Rest.
    destruct (size A) as [|i]; [easy|]. replace (S i - 1) with i in * by lia.
    rewrite First in Front. cbn [outermost tl] in Front, Rest. rewrite <- Position in Front.
    injection Front as -> -> ->.
    replace (empty (outermost _ _ i)) with (i =? 0) in * by now destruct i.
    rewrite (real_move c right i a' v' w Position) by (easy || lia). split; [easy|].
    replace (negb (i =? 0) && goes_on _ _) with (negb (i =? 0) && points_out right i v')
      by (rewrite (exit_after _ _ _ _ _ _ _ _ Rule); now destruct i).
    assert (Same : place (negb right) (size B) = place right i) by (destruct right; simpl; lia).
    rewrite <- (outermost_elsewhere _ _ (position c) v') in Back
      by (rewrite Position; destruct right; simpl; lia).
    rewrite <- (outermost_elsewhere _ _ (position c) v') in Rest
      by (rewrite Position; destruct right; simpl; lia).
    unfold shows. change (size (push v' ?r)) with (S (size r)).
    change (entries (push v' ?r)) with ((v', false) :: entries r).
    rewrite Popped, negb_involutive, Rest, Back, Position. cbn [position memory outermost].
    assert (Written : set_at (memory c) (place right i) v' (place right i) = v').
    { unfold set_at. now rewrite Nat.eqb_refl. }
    rewrite Same, Written. destruct (negb (i =? 0) && points_out right i v') eqn:Way.
    - apply andb_prop in Way as [Inner%negb_true_iff%Nat.eqb_neq Out].
      replace (points_out (negb right) _ v') with false.
      + rewrite andb_false_r. repeat split; lia.
      + unfold points_out in *. rewrite Same, (eqb_prop _ _ Out). now destruct right.
    - repeat split; try lia. destruct right; simpl; lia.
  Qed.

  Definition is_fresh right r u := exists i, i < length (fresh r) /\ u = place right i.

  Lemma fresh_pop right r u : is_fresh right r u ->
    u = place right (size r - 1) \/ is_fresh right (pop r) u.
  Proof.
    intros (i & Fresh & ->). destruct r as [[] [|x f]]; try easy; [|right; now exists i].
    destruct (Nat.eq_dec i (length f)); [left; f_equal; unfold size|right; exists i; split];
      simpl in *; lia.
  Qed.

  Lemma finishes_visits T u : forall t right B A,
    shows (after agent n D t) right B A -> finishes T (state (after agent n D t)) B A ->
    is_fresh (negb right) B u \/ is_fresh right A u ->
    exists t', t' <= T + t /\ position (after agent n D t') = u.
  Proof.
    induction T as [|T IH]; intros t right B A Shows [[Behind Ahead]|Later] Fresh; try easy.
    1, 2: unfold is_fresh in Fresh; rewrite Behind, Ahead in Fresh; now destruct Fresh as [[]|[]].
    destruct (entries A) as [|[v lies] rest] eqn:First; [easy|].
    destruct (lower_layer _ _ _) as [[a' v'] w] eqn:Rule.
    destruct (shows_move _ _ _ _ _ _ _ _ _ _ Shows First Rule) as [<- Shows'].
    assert (u = place right (size A - 1) \/ is_fresh (negb right) B u \/ is_fresh right (pop A) u)
      as [->|Fresh'] by (pose proof (fresh_pop right A u); tauto).
    { exists t. split; [lia|apply Shows]. }
    rewrite Nat.add_succ_comm. destruct (_ && _); apply (IH (S t) _ _ _ Shows' Later); [easy|].
    rewrite negb_involutive. now apply or_comm.
  Qed.

  (** At the start every node is fresh. *)
  Theorem finishes_explores T : 2 <= n -> start_node D < n ->
    (forall B A, 0 < length B -> 0 < length A -> length B + length A = n ->
       finishes T (start_state agent) (Row [] B) (Row [] A)) ->
    explores_within agent n D T.
  Proof.
    intros Two Start Finishes u Node.
    assert (exists right i, S i < n /\ start_node D = place right i)
      as (right & i & Inside & Place).
    { destruct (start_node D) as [|s]; [exists false, 0|exists true, (n - 2 - s)]; simpl; lia. }
    set (B := outermost (negb right) (dirty_memory D) (n - S i)).
    set (A := outermost right (dirty_memory D) (S i)).
    assert (Behind : length B = n - S i) by apply length_outermost.
    assert (Ahead : length A = S i) by apply length_outermost.
    rewrite <- (Nat.add_0_r T). apply (finishes_visits T u 0 right (Row [] B) (Row [] A)).
    - unfold shows. change (size (Row [] ?r)) with (length r). rewrite Behind, Ahead.
      replace (S i - 1) with i by lia. repeat split; easy || lia.
    - apply Finishes; lia.
    - unfold is_fresh. cbn [fresh]. rewrite Behind, Ahead.
      destruct (Nat.le_gt_cases (place right u) i);
        [right; exists (place right u)|left; exists (place (negb right) u)];
        destruct right; simpl in *; lia.
  Qed.
End Path.
