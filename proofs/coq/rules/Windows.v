(** The checker of potentials, and what it shows of a single move. Each window of [r] consecutive
    nodes holds credit; no move raises the credit of the first n windows, and a move from one of
    the first n nodes lowers it by [scale]. *)

From Dualmem Require Export rules.Credit core.Walk.

(** [None] is a fresh node: the agent has not yet moved from it. *)
Definition cell : Set := option node.

(** What a window shows of the agent, which stands on an edge with [gap] nodes to its left. *)
Inductive sight := AgentLeft | Between (gap state : nat) (facing_right : bool) | AgentRight.

Definition window : Set := list cell * sight.

Definition same_cell (a b : cell) :=
  match a, b with Some x, Some y => same_node x y | None, None => true | _, _ => false end.

Definition same_sight (a b : sight) :=
  match a, b with
  | AgentLeft, AgentLeft | AgentRight, AgentRight => true
  | Between i s d, Between i' s' d' => (i =? i') &&& (s =? s') &&& Bool.eqb d d'
  | _, _ => false
  end.

(** The nodes 0, 1, 2, ..., and the agent on its way to the one that it faces. *)
Record moment := Moment { cells : nat -> cell; gap : nat; agent : nat; facing : bool }.

Definition faced (m : moment) := if facing m then gap m else gap m - 1.

Definition moved (m : moment) s (x : node) (d : bool) :=
  Moment (set_at (cells m) (faced m) (Some x)) (if d then S (faced m) else faced m) s d.

Definition first_moment (start : nat) := Moment (fun _ => None) start 0 true.

Section Windows.
  Variables (T : table) (K M r : nat) (scale : N) (listed : list (window * (N * N))).

  Definition window_at (m : moment) (i : nat) : window :=
    (map (fun j => cells m (i + j)) (seq 0 r),
     match gap m - i with
     | 0 => AgentLeft
     | k => if r <=? k then AgentRight else Between k (agent m) (facing m)
     end).

  Definition entry_for (w : window) :=
    find (fun '(nodes, seen, _) => same_sight seen (snd w) &&& same_list same_cell nodes (fst w))
         listed.

  Definition is_listed w := if entry_for w then true else false.
  Definition weights w := match entry_for w with Some (_, both) => both | None => (0, 0)%N end.
  Definition slope m i := Z.of_N (fst (weights (window_at m i))).
  Definition base m i := Z.of_N (snd (weights (window_at m i))).

  Definition kinds : list node := list_prod (seq 0 M) [false; true].

  (** The move from the middle node of a scene of 2r - 1 nodes, if that node is [x]. *)
  Definition check_move (m : moment) (x : node) : bool :=
    match act T (agent m) x with None => false | Some (s, y, d) =>
      let m' := moved m s y d in
      let df j := (slope m j - slope m' j)%Z in
      let dg j := (base m j - base m' j)%Z in
      (s <? K) &&& (fst y <? M) &&& forallb (fun j => is_listed (window_at m' j)) (seq 0 r) &&&
      forallb (fun t => 0 <=? credit df dg t)%Z (seq 0 r) &&&
      (Z.of_N scale <=? credit df dg r)%Z &&& (0 <=? slopes df r)%Z
    end.

  Definition scene s (d : bool) (nodes : list cell) :=
    Moment (fun i => nth i nodes None) (if d then r - 1 else r) s d.

  (** Adds [more] nodes in every way that shows listed windows only. *)
  Fixpoint check_scenes s d (more : nat) (nodes : list cell) : bool :=
    let m := scene s d nodes in
    if (r <=? length nodes) &&& negb (is_listed (window_at m (length nodes - r))) then true else
    match more with
    | 0 => forallb (check_move m) match cells m (r - 1) with Some x => [x] | None => kinds end
    | S more => forallb (fun c => check_scenes s d more (nodes ++ [c])) (None :: map Some kinds)
    end.

  Definition first_windows := map (fun i => window_at (first_moment i) 0) (seq 0 (S r)).

  Definition check_potential : bool :=
    (2 <=? r) &&& (0 <? scale)%N &&& (0 <? K) &&& forallb is_listed first_windows &&&
    forallb (fun s => check_scenes s true (2 * r - 1) [] &&& check_scenes s false (2 * r - 1) [])
            (seq 0 K).

  Definition first_most (part : N * N -> N) : Z :=
    fold_right (fun w => Z.max (Z.of_N (part (weights w)))) 0%Z first_windows.

  (** * Soundness for one move *)

  Definition covered (m : moment) : Prop :=
    agent m < K /\ (forall i x, cells m i = Some x -> fst x < M) /\
    forall i, is_listed (window_at m i) = true.

  Definition worth (m : moment) := credit (slope m) (base m).

  Lemma window_same m i m' i' : (forall j, j < r -> cells m (i + j) = cells m' (i' + j)) ->
    Nat.min r (gap m - i) = Nat.min r (gap m' - i') ->
    (0 < gap m - i < r -> agent m = agent m' /\ facing m = facing m') -> 0 < r ->
    window_at m i = window_at m' i'.
  Proof.
    intros Cells Gap Agent Wide. unfold window_at. f_equal.
    - apply map_ext_in. intros j ?%in_seq. apply Cells. lia.
    - destruct (gap m - i) as [|k], (gap m' - i') as [|k']; try (easy || lia).
      destruct (Nat.leb_spec r (S k)), (Nat.leb_spec r (S k')); try (easy || lia).
      destruct Agent as [-> ->]; [lia|]. f_equal. lia.
  Qed.

  Lemma kinds_in x : fst x < M -> In x kinds.
  Proof. destruct x as [m []]; intros; apply in_prod; simpl in *; auto; apply in_seq; lia. Qed.

  Lemma first_window start i : 0 < r -> In (window_at (first_moment start) i) first_windows.
  Proof.
    intros Wide. apply in_map_iff. exists (Nat.min r (start - i)).
    split; [apply window_same; simpl; auto|apply in_seq]; lia.
  Qed.

  Lemma first_most_bounds part w : In w first_windows ->
    (Z.of_N (part (weights w)) <= first_most part)%Z.
  Proof. unfold first_most. induction first_windows; intros []; subst; simpl; intuition lia. Qed.

  Hypothesis accepted : check_potential = true.

  Lemma accepted_sizes : 2 <= r /\ (0 < scale)%N.
  Proof.
    pose proof accepted as H. unfold check_potential in H. split_checks.
    split; [now apply Nat.leb_le|now apply N.ltb_lt].
  Qed.

  Lemma first_covered start : covered (first_moment start).
  Proof.
    pose proof accepted as [[[_ Some%Nat.ltb_lt]%both First]%both _]%both.
    repeat split; try easy. intros i.
    apply (proj1 (forallb_forall _ _) First), first_window. pose proof accepted_sizes. lia.
  Qed.

  Section Move.
    Variables (m : moment) (p : nat).
    Hypotheses (Covered : covered m) (Faced : faced m = p + (r - 1)).

    Let around k := scene (agent m) (facing m) (map (fun j => cells m (p + j)) (seq 0 k)).

    Lemma around_cells k j : j < k -> cells (around k) j = cells m (p + j).
    Proof.
      intros Hj. simpl.
      rewrite (nth_indep _ _ (cells m (p + 0))) by now rewrite length_map, length_seq.
      now rewrite (map_nth (fun j => cells m (p + j))), seq_nth.
    Qed.

    Lemma around_window k j : j + r <= k -> window_at (around k) j = window_at m (p + j).
    Proof.
      intros Hj. pose proof accepted_sizes as [Wide _]. apply window_same; try (easy || lia).
      - intros i Hi. rewrite around_cells by lia. f_equal. lia.
      - unfold faced in Faced. simpl. destruct (facing m); lia.
    Qed.

    Lemma scene_checked (x : node) : fst x < M -> (forall y, cells m (faced m) = Some y -> y = x) ->
      check_move (around (2 * r - 1)) x = true.
    Proof.
      intros Kind Known. pose proof accepted_sizes as [Wide _].
      destruct Covered as (Agent & Kinds & Listed).
      assert (Unpruned : forall k,
        (r <=? k) &&& negb (is_listed (window_at (around k) (k - r))) = false).
      { intros k. destruct (Nat.leb_spec r k); [now rewrite around_window, Listed by lia|easy]. }
      assert (Grown : forall more k, k + more = 2 * r - 1 ->
        check_scenes (agent m) (facing m) more (map (fun j => cells m (p + j)) (seq 0 k)) = true ->
        check_move (around (2 * r - 1)) x = true).
      { induction more as [|more IH]; intros k Hk; cbn [check_scenes];
          rewrite length_map, length_seq; fold (around k);
          rewrite Unpruned, forallb_forall; intros All.
        - replace (2 * r - 1) with k by lia. apply All. rewrite around_cells, <- Faced by lia.
          destruct (cells m (faced m)); [left; now apply Known|now apply kinds_in].
        - apply (IH (S k)); [lia|]. rewrite seq_S, map_app. apply All. simpl.
          destruct (cells m (p + k)) eqn:Cell; eauto using in_map, kinds_in. }
      apply (Grown (2 * r - 1) 0 eq_refl). pose proof accepted as [_ All]%both.
      rewrite forallb_forall in All. destruct (both _ _ (All (agent m) ltac:(apply in_seq; lia))).
      now destruct (facing m).
    Qed.

    Lemma moved_inside s y d j : j < r ->
      window_at (moved (around (2 * r - 1)) s y d) j = window_at (moved m s y d) (p + j).
    Proof.
      intros Hj. unfold moved. rewrite Faced.
      replace (faced (around _)) with (r - 1) by (unfold faced; simpl; now destruct (facing m)).
      apply window_same; cbn [cells gap agent facing]; try (easy || destruct d; lia).
      intros i Hi. unfold set_at. rewrite around_cells, Nat.add_assoc by lia.
      destruct (Nat.eqb_spec (j + i) (r - 1)), (Nat.eqb_spec (p + j + i) (p + (r - 1)));
        easy || lia.
    Qed.

    Lemma moved_outside s y d i : i < p \/ p + r <= i ->
      window_at m i = window_at (moved m s y d) i.
    Proof.
      intros Hi. pose proof accepted_sizes as [Wide _]. unfold moved. rewrite Faced.
      unfold faced in Faced. apply window_same; simpl; try (destruct d, (facing m); lia).
      intros j Hj. unfold set_at. destruct (Nat.eqb_spec (i + j) (p + (r - 1))); easy || lia.
    Qed.

    Theorem move_pays (x : node) : fst x < M -> (forall y, cells m (faced m) = Some y -> y = x) ->
      exists s y d, act T (agent m) x = Some (s, y, d) /\ covered (moved m s y d) /\
        forall n, (worth (moved m s y d) n + (if (faced m <? n)%nat then Z.of_N scale else 0)
                   <= worth m n)%Z.
    Proof.
      intros Kind Known. pose proof (scene_checked x Kind Known) as Move.
      pose proof accepted_sizes as [Wide Positive]. destruct Covered as (_ & Kinds & Listed).
      unfold check_move in Move. change (agent (around _)) with (agent m) in Move.
      destruct (act T (agent m) x) as [[[s y] d]|]; [|easy]. exists s, y, d.
      apply both in Move as [[[[[Hs%Nat.ltb_lt Hy%Nat.ltb_lt]%both After]%both Near]%both
                              Paid%Z.leb_le]%both Deep%Z.leb_le].
      rewrite forallb_forall in After, Near. repeat split; [easy| | |].
      - intros i z. simpl. unfold set_at. destruct (i =? faced m); [now intros [= <-]|apply Kinds].
      - intros i. assert ((i < p \/ p + r <= i) \/ p <= i < p + r) as [|] by lia.
        + now rewrite <- moved_outside.
        + replace i with (p + (i - p)) by lia.
          rewrite <- moved_inside by lia. apply After, in_seq. lia.
      - intros n. unfold Nat.ltb. replace (S (faced m)) with (p + r) by lia.
        eapply credit_falls; [| | |exact Paid|exact Deep].
        + intros i Hi. unfold slope, base. now rewrite <- moved_outside.
        + intros j Hj. unfold slope, base. now rewrite moved_inside, around_window by lia.
        + intros t Ht. destruct (Nat.eq_dec t r) as [->|]; [lia|].
          apply Z.leb_le, Near, in_seq. lia.
    Qed.
  End Move.
End Windows.
