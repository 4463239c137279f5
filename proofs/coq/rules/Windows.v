(** What both kinds of potential share. Each window of q + 1 consecutive nodes has weights. A move
    changes only the windows of its scene, and the checker builds every scene of listed windows. *)

From Coq Require Export FMapPositive.
From Dualmem Require Export rules.Credit core.Walk.
From Dualmem Require rules.Context.

(** A node is fresh, and its content [None], until the agent moves from it. *)
Record cell := Cell { content : option node; near : bool; mark : list nat }.

Definition fresh := Cell None false [].

(** The agent's state, and its stamp: the state and the symbol of its latest move from the end. *)
Definition bearer : Set := nat * option (nat * nat).

(** What a window shows of the agent, which stands on an edge with [gap] nodes to its left. *)
Inductive sight :=
  AgentLeft | Between (gap : nat) (who : bearer) (facing_right : bool) | AgentRight.

(** A window is its stem, which is all but its last node, and that node. *)
Notation stem := (list cell * sight)%type.
Notation window := (stem * cell)%type.

Definition same_option {X} (same : X -> X -> bool) (a b : option X) :=
  match a, b with Some x, Some y => same x y | None, None => true | _, _ => false end.

Lemma option_exact {X same} : exact same -> exact (@same_option X same).
Proof. intros E [] [] H; try easy. f_equal. auto. Qed.
#[export] Hint Resolve option_exact : exact.

Definition same_cell (a b : cell) :=
  same_option same_node (content a) (content b) &&& Bool.eqb (near a) (near b) &&&
  same_list Nat.eqb (mark a) (mark b).

Definition same_bearer : bearer -> bearer -> bool :=
  same_pair Nat.eqb (same_option (same_pair Nat.eqb Nat.eqb)).

Definition same_sight (a b : sight) :=
  match a, b with
  | AgentLeft, AgentLeft | AgentRight, AgentRight => true
  | Between i s d, Between i' s' d' => (i =? i') &&& same_bearer s s' &&& Bool.eqb d d'
  | _, _ => false
  end.

Definition same_window (a b : window) :=
  same_cell (snd a) (snd b) &&& same_pair (same_list same_cell) same_sight (fst a) (fst b).

Lemma cell_exact : exact same_cell.
Proof.
  intros [] [] [[Content%(option_exact node_exact) Near%bool_exact]%both
                Mark%(list_exact nat_exact)]%both. simpl in *. congruence.
Qed.

Lemma bearer_exact : exact same_bearer.
Proof. apply pair_exact; auto with exact. Qed.

Lemma sight_exact : exact same_sight.
Proof.
  intros [] []; try easy. now intros [[->%nat_exact ->%bearer_exact]%both ->%bool_exact]%both.
Qed.

Lemma window_exact : exact same_window.
Proof.
  intros [] [] [Last%cell_exact Stem%(pair_exact (list_exact cell_exact) sight_exact)]%both.
  simpl in *. congruence.
Qed.

(** * The listed windows, by their stems. No proof needs the keys to differ. *)

Definition push := Context.push.
Definition push_bit (b : bool) (key : positive) := if b then xI key else xO key.

Definition push_cell (c : cell) (key : positive) : positive :=
  let key := push_bit (near c) (push (length (mark c)) (fold_right push key (mark c))) in
  match content c with None => xO key | Some (m, p) => xI (push m (push_bit p key)) end.

Definition stem_key (s : stem) : positive :=
  fold_right push_cell
    match snd s with
    | AgentLeft => 2%positive
    | AgentRight => 4%positive
    | Between i (s, stamp) d =>
        xI (push i (push_bit d (push s match stamp with
                                       | Some (s, m) => push s (push m xH)
                                       | None => xH
                                       end)))
    end (fst s).

Definition listing : Type := PositiveMap.t (list (window * (N * N * N * N))).

Definition with_stem (l : listing) (s : stem) := Context.listed (stem_key s) l.

Definition add_window (l : listing) (item : window * _) : listing :=
  PositiveMap.add (stem_key (fst (fst item))) (item :: with_stem l (fst (fst item))) l.

Definition listing_of items : listing := fold_left add_window items (PositiveMap.empty _).

Definition entry_for (l : listing) (w : window) :=
  find (fun item => same_window w (fst item)) (with_stem l (fst w)).

Definition is_listed l w := if entry_for l w then true else false.

Definition weight l w : weights :=
  match entry_for l w with
  | Some (_, (f, g, h, t)) => Weights (Z.of_N f) (Z.of_N g) (Z.of_N h) (Z.of_N t)
  | None => no_weights
  end.

Definition all_windows (l : listing) : list window :=
  flat_map (fun bucket => map fst (snd bucket)) (PositiveMap.elements l).

Lemma weight_nonnegative l w : nonnegative (weight l w).
Proof. unfold weight, nonnegative. destruct (entry_for l w) as [[? [[[]]]]|]; simpl; lia. Qed.

Lemma listed_with_stem l w : is_listed l w = true -> In w (map fst (with_stem l (fst w))).
Proof.
  unfold is_listed. destruct (entry_for l w) as [item|] eqn:Found; [intros _|easy].
  apply find_some in Found as [Item Same%window_exact]. apply in_map_iff. eauto.
Qed.

Lemma listed_among_all l w : is_listed l w = true -> In w (all_windows l).
Proof.
  intros Item%listed_with_stem. unfold with_stem, Context.listed in Item.
  destruct (PositiveMap.find _ l) eqn:Bucket; [|easy].
  apply PositiveMap.elements_correct in Bucket. apply in_flat_map. eauto.
Qed.

Definition with_bearer (w : window) (seen : list bearer) : list bearer :=
  match snd (fst w) with
  | Between _ a false => if existsb (same_bearer a) seen then seen else a :: seen
  | _ => seen
  end.

Definition facing_left (windows : list window) := fold_right with_bearer [] windows.

Lemma facing_left_in windows nodes i a c :
  In (nodes, Between i a false, c) windows -> In a (facing_left windows).
Proof.
  induction windows as [|w windows IH]; [easy|]. simpl. unfold with_bearer. intros [->|Later%IH].
  - simpl. destruct (existsb _ _) eqn:Seen; [now apply (member_exact _ _ bearer_exact)|now left].
  - destruct w as [[? [|? ? []|]] ?]; simpl; auto. destruct (existsb _ _); simpl; auto.
Qed.

(** * Moments *)

(** The nodes 0, 1, 2, ..., and the agent on its way to the one that it faces. *)
Record moment := Moment { cells : nat -> cell; gap : nat; who : bearer; facing : bool }.

Definition faced (m : moment) := if facing m then gap m else gap m - 1.

Definition moved (m : moment) a (c : cell) (d : bool) :=
  Moment (set_at (cells m) (faced m) c) (if d then S (faced m) else faced m) a d.

Definition first_moment (start : nat) := Moment (fun _ => fresh) start (0, None) true.

Lemma nth_of_range {X} (f : nat -> X) n j default : j < n -> nth j (map f (seq 0 n)) default = f j.
Proof.
  intros Hj. rewrite (nth_indep _ _ (f 0)) by now rewrite length_map, length_seq.
  now rewrite map_nth, seq_nth.
Qed.

Section Windows.
  Variable q : nat.

  Definition stem_at (m : moment) (i : nat) : stem :=
    (map (fun j => cells m (i + j)) (seq 0 q),
     match gap m - i with
     | 0 => AgentLeft
     | k => if q <? k then AgentRight else Between k (who m) (facing m)
     end).

  Definition window_at (m : moment) (i : nat) : window := (stem_at m i, cells m (i + q)).

  Lemma stem_same m i m' i' : (forall j, j < q -> cells m (i + j) = cells m' (i' + j)) ->
    Nat.min (S q) (gap m - i) = Nat.min (S q) (gap m' - i') ->
    (0 < gap m - i <= q -> who m = who m' /\ facing m = facing m') -> stem_at m i = stem_at m' i'.
  Proof.
    intros Cells Gap Agent. unfold stem_at. f_equal.
    - apply map_ext_in. intros j ?%in_seq. apply Cells. lia.
    - destruct (gap m - i) as [|k], (gap m' - i') as [|k']; try (easy || lia).
      destruct (Nat.ltb_spec q (S k)), (Nat.ltb_spec q (S k')); try (easy || lia).
      destruct Agent as [-> ->]; [lia|]. f_equal. lia.
  Qed.

  Lemma window_same m i m' i' : (forall j, j <= q -> cells m (i + j) = cells m' (i' + j)) ->
    Nat.min (S q) (gap m - i) = Nat.min (S q) (gap m' - i') ->
    (0 < gap m - i <= q -> who m = who m' /\ facing m = facing m') ->
    window_at m i = window_at m' i'.
  Proof. intros. unfold window_at. f_equal; [apply stem_same|]; auto with arith. Qed.

  Lemma sight_between m i : 0 < gap m - i <= q ->
    snd (stem_at m i) = Between (gap m - i) (who m) (facing m).
  Proof.
    simpl. destruct (gap m - i) as [|k]; [lia|]. destruct (Nat.ltb_spec q (S k)); easy || lia.
  Qed.

  Lemma sight_right m i : q < gap m - i <-> snd (stem_at m i) = AgentRight.
  Proof.
    simpl. destruct (gap m - i) as [|k]; [|destruct (Nat.ltb_spec q (S k))]; split; easy || lia.
  Qed.

  Definition first_windows := map (fun i => window_at (first_moment i) 0) (seq 0 (q + 2)).

  Lemma first_window start i : In (window_at (first_moment start) i) first_windows.
  Proof.
    apply in_map_iff. exists (Nat.min (S q) (start - i)).
    split; [apply window_same; cbn [first_moment cells gap]; auto|apply in_seq]; lia.
  Qed.

  Lemma moved_outside m p a c d i : 0 < q -> faced m = p + q -> i < p \/ p + S q <= i ->
    window_at m i = window_at (moved m a c d) i.
  Proof.
    intros Wide Faced Hi. unfold moved. rewrite Faced. unfold faced in Faced.
    apply window_same; cbn [cells gap]; try (destruct d, (facing m); lia).
    intros j Hj. unfold set_at. destruct (Nat.eqb_spec (i + j) (p + q)); easy || lia.
  Qed.

  (** * Scenes *)

  Variable l : listing.

  Definition weight_at m i := weight l (window_at m i).

  (** What the first [k] windows from [p] on lose between two moments. *)
  Definition loss (m m' : moment) (p : nat) : nat -> weights :=
    total (fun j => minus (weight_at m (p + j)) (weight_at m' (p + j))).

  (** A scene stops at a node that [ends] it. [all_moves] applies a test to each move, given
      the agent, the node that it faces, the next and the last. [pays] gets the last node, the loss
      of all the scene's windows, and that of each smaller number of them. *)
  Variables (ends : cell -> bool) (pays : cell -> weights -> list weights -> bool).
  Variable all_moves :
    (bearer -> cell -> bool -> bool) -> bearer -> bool -> cell -> cell -> cell -> bool.

  Definition is_paid (m : moment) (p k : nat) a c d : bool :=
    let m' := moved m a c d in
    forallb (fun j => is_listed l (window_at m' (p + j))) (seq 0 (S k)) &&&
    pays (cells m (p + (k + q))) (loss m m' p (S k)) (map (loss m m' p) (seq 1 k)).

  (** The scene has the windows [p] to [p + k]. *)
  Definition check_moves (test : bearer -> cell -> bool -> bool) (m : moment) (p k : nat) : bool :=
    all_moves test (who m) (facing m) (cells m (p + q)) (cells m (p + (Nat.min 1 k + q)))
              (cells m (p + (k + q))).

  Definition with_cell (m : moment) (j : nat) (c : cell) :=
    Moment (set_at (cells m) j c) (gap m) (who m) (facing m).

  Fixpoint check_scenes (more k : nat) (m : moment) : bool :=
    match more, ends (cells m (k + q)) with
    | S more, false =>
        forallb (fun item => check_scenes more (S k) (with_cell m (S k + q) (snd (fst item))))
                (with_stem l (stem_at m (S k)))
    | _, _ => check_moves (is_paid m 0 k) m 0 k
    end.

  Definition scene_from (w : window) (a : bearer) (d : bool) :=
    Moment (fun j => nth j (fst (fst w)) (snd w)) (if d then q else S q) a d.

  (** An agent that faces left is not in the scene's first window, but in the second. *)
  Definition check_all_scenes : bool :=
    let windows := all_windows l in
    let bearers := facing_left windows in
    forallb (fun w : window =>
      match snd (fst w) with
      | Between i a true => if i =? q then check_scenes q 0 (scene_from w a true) else true
      | AgentRight =>
          if ends (snd w) then true
          else forallb (fun a => check_scenes q 0 (scene_from w a false)) bearers
      | _ => true
      end) windows.

  (** * Soundness *)

  Section Scene.
    Variables (m : moment) (p : nat).
    Hypotheses (Wide : 0 < q) (Faced : faced m = p + q).

    Let shows (k : nat) (e : moment) : Prop :=
      (forall j, j <= k + q -> cells e j = cells m (p + j)) /\
      gap m = p + gap e /\ who e = who m /\ facing e = facing m.

    Lemma shown_window k e j : shows k e -> j <= k -> window_at e j = window_at m (p + j).
    Proof.
      intros (Cells & Gap & ? & ?) Hj. apply window_same; auto; [|lia].
      intros i Hi. rewrite Cells by lia. f_equal. lia.
    Qed.

    Lemma shown_moved k e a c d j : shows k e -> j <= k ->
      window_at (moved e a c d) j = window_at (moved m a c d) (p + j).
    Proof.
      intros (Cells & Gap & _ & Facing) Hj. unfold moved. rewrite Faced.
      replace (faced e) with q by (unfold faced in *; rewrite Facing; destruct (facing m); lia).
      apply window_same; cbn [cells gap who facing]; try (easy || destruct d; lia).
      intros i Hi. unfold set_at. rewrite Cells, Nat.add_assoc by lia.
      destruct (Nat.eqb_spec (j + i) q), (Nat.eqb_spec (p + j + i) (p + q)); easy || lia.
    Qed.

    Lemma shown_paid k e a c d : shows k e -> is_paid e 0 k a c d = true ->
      is_paid m p k a c d = true.
    Proof.
      intros Shows. unfold is_paid.
      assert (Loss : forall t, t <= S k -> loss e (moved e a c d) 0 t = loss m (moved m a c d) p t).
      { intros t Ht. apply total_ext. intros j Hj. unfold weight_at. simpl.
        now rewrite (shown_window k e), (shown_moved k e) by (easy || lia). }
      intros [After Paid]%both. rewrite forallb_forall in After.
      rewrite (proj2 (forallb_forall _ _)).
      - rewrite <- Paid, Loss, <- (proj1 Shows) by lia. f_equal.
        apply map_ext_in. intros t ?%in_seq. symmetry. apply Loss. lia.
      - intros j Hj. rewrite <- (After j Hj). apply in_seq in Hj.
        now rewrite <- (shown_moved k e) by (easy || lia).
    Qed.

    Lemma paid_listed k a c d i : is_paid m p k a c d = true -> i <= p + k \/ k = q ->
      is_listed l (window_at m i) = true -> is_listed l (window_at (moved m a c d) i) = true.
    Proof.
      intros [After _]%both Hi Before.
      assert ((i < p \/ p + S q <= i) \/ p <= i <= p + k) as [|] by lia;
        [now rewrite <- (moved_outside m p)|].
      replace i with (p + (i - p)) by lia.
      apply (proj1 (forallb_forall _ _) After), in_seq. lia.
    Qed.

    (** The real scene has the windows [p] to [p + last]. *)
    Variable last : nat.
    Hypothesis Size : last <= q /\ (last = 0 -> facing m = true).
    Hypothesis Listed : forall j, j <= last -> is_listed l (window_at m (p + j)) = true.
    Hypothesis Inner : forall j, j < last -> ends (cells m (p + (j + q))) = false.
    Hypothesis Stops : last = q \/ ends (cells m (p + (last + q))) = true.

    Definition moves_are_paid : Prop := exists test, check_moves test m p last = true /\
      forall a c d, test a c d = true -> is_paid m p last a c d = true.

    Lemma scenes_reach more : forall k e, k + more = q -> k <= last -> shows k e ->
      check_scenes more k e = true -> moves_are_paid.
    Proof.
      assert (Done : forall e, shows last e -> check_moves (is_paid e 0 last) e 0 last = true ->
                               moves_are_paid).
      { intros e Shows Moves. exists (is_paid e 0 last). split; [|eauto using shown_paid].
        destruct Shows as (Cells & _ & Who & Facing). unfold check_moves in *.
        now rewrite <- Who, <- Facing, <- !Cells by lia. }
      induction more as [|more IH]; intros k e Hk Few Shows; cbn [check_scenes].
      { assert (k = last) as -> by lia. now apply Done. }
      pose proof Shows as (Cells & Gap & Who & Facing). rewrite Cells by lia.
      destruct (Nat.eq_dec k last) as [->|]; [destruct Stops as [| ->]; [lia|now apply Done]|].
      rewrite Inner, forallb_forall by lia. intros All.
      replace (stem_at e (S k)) with (stem_at m (p + S k)) in All.
      2: { apply stem_same; auto; [|lia]. intros j Hj. rewrite Cells by lia. f_equal. lia. }
      pose proof (Listed (S k) ltac:(lia)) as (item & Next & Item%All)%listed_with_stem%in_map_iff.
      rewrite Next in Item. refine (IH (S k) _ _ _ _ Item); try lia. split; [|easy].
      intros j Hj. cbn [with_cell cells window_at snd]. unfold set_at.
      destruct (Nat.eqb_spec j (S k + q)); [f_equal|apply Cells]; lia.
    Qed.

    Theorem scene_checked : check_all_scenes = true -> moves_are_paid.
    Proof.
      unfold check_all_scenes. rewrite forallb_forall. intros All.
      pose proof (Listed 0 (Nat.le_0_l _)) as First%listed_among_all%All. clear All.
      rewrite Nat.add_0_r in First. cbn [window_at fst snd] in First.
      assert (Shows : shows 0 (scene_from (window_at m p) (who m) (facing m))).
      { unfold faced in Faced. repeat split; [|simpl; destruct (facing m); lia].
        intros j Hj. simpl. destruct (Nat.eq_dec j q) as [->|];
          [|apply (nth_of_range (fun j => cells m (p + j))); lia].
        apply nth_overflow. now rewrite length_map, length_seq. }
      apply (scenes_reach q 0 _ eq_refl (Nat.le_0_l _) Shows). clear Shows.
      pose proof (sight_between m) as Between. unfold faced in Faced. destruct (facing m).
      - rewrite Between, (proj2 (Nat.eqb_eq _ _)) in First by lia. exact First.
      - assert (Second : 1 <= last) by (destruct last; [now destruct Size as [_ ?%eq_sym]|lia]).
        rewrite (proj1 (sight_right m p)), (Inner 0 Second : ends (cells m (p + q)) = _) in First
          by lia.
        apply (proj1 (forallb_forall _ _) First). apply Listed, listed_among_all in Second.
        unfold window_at in Second.
        rewrite (surjective_pairing (stem_at _ _)), Between in Second by lia.
        exact (facing_left_in _ _ _ _ _ Second).
    Qed.
  End Scene.
End Windows.
