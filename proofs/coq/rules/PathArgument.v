(** Why a whole algorithm with an accepted potential explores every path within its bound.

    The path has [size] inner nodes, of which the first [far] are not near. Window i ends in node
    i + 1, so window [size] ends in the endpoint. *)

From Dualmem Require Export rules.PathPotential.
From Dualmem Require Import statements.Leaves.

Section Arithmetic.
  Local Open Scope Z_scope.

  Lemma in_triangle a b m x y z : 0 <= a <= b -> b <= m -> 0 <= x -> 0 <= x + y -> 0 <= x + y + z ->
    0 <= m * x + b * y + a * z.
  Proof.
    intros. replace (m * x + b * y + a * z) with (a * (x + y + z) + (b - a) * (x + y) + (m - b) * x)
      by lia.
    apply Z.add_nonneg_nonneg; [apply Z.add_nonneg_nonneg|]; apply Z.mul_nonneg_nonneg; lia.
  Qed.

  Lemma peak_bounds a b c : let (top, below) := peak a b c in 0 < below /\
    forall x y, 0 <= x -> 0 <= y ->
      below * (a * x * x + b * x * y + c * y * y) <= top * (x + y) * (x + y).
  Proof.
    unfold peak. destruct (_ && _) eqn:Inside.
    - apply andb_prop in Inside as [?%Z.ltb_lt ?%Z.ltb_lt]. split; [lia|]. intros x y _ _.
      pose proof (Z.square_nonneg ((b - 2 * a) * x - (b - 2 * c) * y)). lia.
    - rewrite andb_false_iff, !Z.ltb_ge in Inside. split; [easy|]. intros x y ? ?.
      assert (a * (x * x) <= Z.max a c * (x * x) /\ c * (y * y) <= Z.max a c * (y * y) /\
              b * (x * y) <= 2 * Z.max a c * (x * y)); [|lia].
      repeat split; apply Z.mul_le_mono_nonneg_r; try apply Z.mul_nonneg_nonneg; lia.
  Qed.

  (** What slopes and tolls hold at first, with [k] near nodes and [l] others. *)
  Definition first_credit N2 F2 T k l :=
    N2 * k * (k + 1) + F2 * (l * (l + 1) + 2 * l * k) + 4 * T * k * l.

  Lemma first_credit_bound N2 F2 T k l : 0 <= k -> 0 <= l ->
    let (top, below) := peak N2 (2 * F2 + 4 * T) F2 in let m := k + l + 1 in
    0 < below /\ below * first_credit N2 F2 T k l <= top * m * m - below * Z.max N2 F2 * m.
  Proof.
    intros Hk Hl. pose proof (peak_bounds N2 (2 * F2 + 4 * T) F2) as Peak.
    destruct (peak _ _ _) as [top below], Peak as [Positive Peak]. split; [easy|].
    assert (Near : below * N2 <= top) by (specialize (Peak 1 0); lia).
    assert (Far : below * F2 <= top) by (specialize (Peak 0 1); lia).
    assert (Most : below * Z.max N2 F2 <= top) by now apply Z.max_case.
    specialize (Peak k l Hk Hl). apply (Z.mul_le_mono_nonneg_r _ _ k Hk) in Near.
    apply (Z.mul_le_mono_nonneg_r _ _ l Hl) in Far.
    apply (Z.mul_le_mono_nonneg_r _ _ (k + l + 1)) in Most; [|lia].
    unfold first_credit. generalize dependent (Z.max N2 F2). intros. lia.
  Qed.

  (** The windows from [wall] on also carry the first leg's [share]. *)
  Lemma first_total w (far wall size : nat) share N2 F2 G T :
    (forall i, (i < size)%nat ->
       2 * slope (w i) + (if (wall <=? i)%nat then share else 0) <=
         (if (far <=? i)%nat then N2 else F2) /\
       base (w i) <= G /\ reserve (w i) = 0 /\ toll (w i) <= if (far <=? i)%nat then 0 else T) ->
    let l := Z.of_nat (Nat.min size far) in let k := Z.of_nat (size - far) in
    let v := Z.of_nat (size - wall) in let W := total w size in
    2 * slope W + share * v <= F2 * l + N2 * k /\
    4 * base W + share * v * (v - 1) <=
      F2 * (l * (l - 1) + 2 * l * k) + N2 * k * (k - 1) + 4 * G * Z.of_nat size /\
    reserve W = 0 /\ toll W <= T * l.
  Proof.
    cbv zeta. induction size as [|j IH]; intros Each; [simpl; lia|].
    specialize (IH (fun i Hi => Each i (Nat.lt_lt_succ_r _ _ Hi))). specialize (Each j (le_n _)).
    cbn [total slope base reserve toll].
    assert (Step : forall a, (S j - a = if (a <=? j)%nat then S (j - a) else 0)%nat /\
                             ((a <=? j)%nat = false -> (j - a = 0)%nat))
      by (intros a; destruct (Nat.leb_spec a j); split; easy || lia).
    destruct (Step wall) as [-> Wall], (Step far) as [-> Far]. clear Step.
    destruct (Nat.leb_spec far j);
      [rewrite Nat.min_r in * by lia|rewrite Nat.min_l, Far in * by (easy || lia)];
      (destruct (wall <=? j)%nat; [|rewrite Wall in * by easy]); clear Wall Far;
      rewrite ?Nat2Z.inj_succ; generalize dependent (Z.of_nat (j - wall));
      generalize dependent (Z.of_nat (j - far)); intros; lia.
  Qed.
End Arithmetic.

Section Argument.
  Context {State Symbol : Type} (A : algorithm State Symbol).
  Variables (T : program) (L : likeness State Symbol) (firsts : list nat) (E : endpoints).
  Variables (q : nat) (scale : Z) (P : path_potential).
  Notation l := (second_leg P).
  Notation starts := (starts E q P).

  Hypotheses (accepted : check_path_potential T firsts E q scale P = true) (Like : is_like A T L).
  Hypothesis Ends : forall m, is_endpoint E m = is_end L m.
  Hypothesis Answers : forall answers a b, any_answer E = Some answers ->
    exists s m, In (s, m) answers /\ is_end L m = true /\ yields L s m (at_degree_1 A a b).

  Lemma path_sizes : 0 < q /\ (0 < scale)%Z.
  Proof. now pose proof accepted as [[[[?%Nat.ltb_lt ?%Z.ltb_lt]%both _]%both _]%both _]%both. Qed.

  Definition ends_with (D : adversary Symbol) : Prop :=
    forall v, exists m, In m (end_firsts E) /\ is_end L m = true /\
      symbol_is L m (dirty_memory D v).

  Variables (n size : nat).
  Hypothesis Size : size + 2 = n.

  Lemma inner_cell D c v x : cell_is L firsts D c v x -> ends E x = false /\
    forall y, content x = Some y -> port_to_next D v = port_of (xorb (ports_swapped L) (snd y)).
  Proof.
    unfold cell_is, ends, possible. destruct (content x); [|easy].
    intros (y & [<-|[]] & Inner & _ & Port). rewrite Ends. split; congruence.
  Qed.

  Section Walk.
    Variables (D : adversary Symbol) (far : nat).

    Notation has_port p v := (port_to_next D v = port_of (xorb (ports_swapped L) p)).

    Definition is_cut : Prop := far <= size /\
      match cut P with
      | None => far = size
      | Some p => (forall i, far <= i < size -> has_port p (S i)) /\ (0 < far -> ~ has_port p far)
      end.

    Hypothesis Cut : is_cut.

    Lemma really_fits i c next : i < size -> near c = (far <=? i) ->
      (near next || ends E next = true -> far <= S i) ->
      (forall x, content c = Some x -> has_port (snd x) (S i)) -> fits E P c next = true.
    Proof.
      intros Inner Near Next Port. unfold fits. apply orb_true_iff. right. rewrite Near.
      destruct Cut as [_ Run], (cut P) as [p|]; [|now rewrite Run, leb_correct_conv].
      destruct (content c) as [x|]; [specialize (Port x eq_refl)|easy].
      destruct (Nat.leb_spec far i).
      - pose proof (proj1 Run i ltac:(lia)) as Same. rewrite Port in Same.
        now destruct (ports_swapped L), (snd x), p.
      - destruct (_ || _); [|easy]. destruct (eqb_spec (snd x) p) as [<-|]; [|easy].
        replace far with (S i) in Run by (specialize (Next eq_refl); lia).
        destruct (proj2 Run); [lia|easy].
    Qed.

    Record on_path (c : configuration State Symbol) (m : moment) : Prop := {
      inner_shown : shows L firsts q n 0 D c m;
      near_shown : forall i, i < size -> near (cells m (i + q)) = (far <=? i);
      end_shown : exists w, cells m (size + q) = endpoint w /\ is_end L w = true /\
        symbol_is L w (memory c (n - 1)) /\ forall s w', snd (who m) = Some (s, w') -> w' = w;
      came_from_inside : position c < n /\ (facing m = false -> position c < n - 1) }.

    Lemma shown_cell c m i : on_path c m -> i < size ->
      cell_is L firsts D c (S i) (cells m (i + q)).
    Proof.
      intros [(_ & _ & Cells) _ _ _] Hi. specialize (Cells i). rewrite Nat.add_0_r in Cells.
      apply Cells. lia.
    Qed.

    Lemma shown_ends c m i : on_path c m -> i <= size -> ends E (cells m (i + q)) = (i =? size).
    Proof.
      intros On Hi. destruct (Nat.eqb_spec i size) as [->|].
      - destruct (end_shown _ _ On) as (w & -> & End & _). unfold ends. simpl. now rewrite Ends.
      - eapply inner_cell, shown_cell; [exact On|lia].
    Qed.

    Lemma shown_fits c m i x : on_path c m -> i < size -> near x = near (cells m (i + q)) ->
      (forall y, content x = Some y -> has_port (snd y) (S i)) ->
      fits E P x (cells m (S i + q)) = true.
    Proof.
      intros On Hi Near. apply really_fits; [easy|now rewrite Near, (near_shown _ _ On)|].
      destruct (Nat.eq_dec (S i) size) as [->|]; [intros _; apply Cut|].
      rewrite (shown_ends c), (near_shown _ _ On), orb_true_iff, Nat.leb_le, Nat.eqb_eq
        by (easy || lia).
      lia.
    Qed.

    (** * The second leg *)

    Lemma real_move c m p last test : on_path c m -> position c = S p ->
      last = Nat.min q (size - p) -> check_moves q (path_moves T firsts E P) test m p last = true ->
      exists a x d, test a x d = true /\ on_path (move A n D c) (moved m a x d).
    Proof.
      intros On Position Last. destruct path_sizes as [Wide _].
      pose proof On as [Shows Near (w & End & Kind & Symbol' & Stamp) [Inside _]].
      assert (Faced : faced m = p + q) by (destruct Shows as (_ & ? & _); lia).
      unfold check_moves, path_moves. rewrite !Nat.add_assoc.
      replace (belies E _ _) with false.
      2: { unfold belies. rewrite (shown_ends c) by (easy || lia).
           destruct (snd (who m)) as [[s w']|]; [rewrite (Stamp s w' eq_refl)|easy].
           destruct (Nat.eqb_spec (p + last) size) as [->|]; [|now destruct (content _)].
           rewrite End. simpl. now rewrite Nat.eqb_refl. }
      rewrite forallb_forall, (shown_ends c) by (easy || lia).
      destruct (Nat.eqb_spec p size) as [->|]; intros All.
      - specialize (All (w, true) ltac:(rewrite End; now left)). cbn [fst] in All.
        assert (exists s w', is_end L w' = true /\
                  yields L s w' (at_degree_1 A (state c) (memory c (n - 1))) /\
                  test (s, if stamped P then Some (s, w') else None) (endpoint w') false = true)
          as (s & w' & Kind' & Yields & Test).
        { destruct (T _ w) as [[[s w'] p]|] eqn:Entry;
            [|destruct (any_answer E) as [answers|]; [|easy]].
          - pose proof (proj2 Like _ _ _ _ _ _ _ Entry (proj1 Shows) Symbol') as Answer.
            rewrite Kind in Answer. now exists s, w'.
          - destruct (Answers answers (state c) (memory c (n - 1)) eq_refl)
              as (s & w' & Listed & ? & ?).
            exists s, w'. now apply (proj1 (forallb_forall _ _) All) in Listed. }
        assert (Here : position c = n - 1) by lia. rewrite <- Here in Yields.
        apply (last_move_yields A L n D) in Yields as Move; [|lia..].
        do 3 eexists. split; [exact Test|]. pose proof Move as (_ & To & Written & _). split.
        + apply (move_shows A) with w'; easy || lia.
        + intros i Hi. simpl. unfold set_at. rewrite (proj2 (Nat.eqb_neq _ _)) by lia. auto.
        + exists w'. simpl. unfold set_at. rewrite Faced, Nat.eqb_refl, <- Here. repeat split; auto.
          destruct (stamped P); congruence.
        + lia.
      - destruct (inner_move_shows A T L firsts q n 0 D c m Like Wide Shows ltac:(lia))
          as (x & Possible & [_ Port] & Move).
        rewrite Faced in Possible. specialize (All x Possible).
        replace (p + Nat.min 1 last) with (S p) in All by lia.
        rewrite (shown_fits c) in All; try (easy || lia);
          [|intros y [= <-]; now rewrite <- Position].
        destruct (act T _ x) as [[[s y] d]|]; [|easy]. do 3 eexists. split; [exact All|].
        specialize (fun stamp a b => Move s y d stamp a b eq_refl). split; [apply Move|..].
        + intros i Hi. simpl. unfold set_at. rewrite <- Near by easy.
          destruct (Nat.eqb_spec (i + q) (faced m)) as [->|]; [now rewrite Faced|easy].
        + exists w. simpl. unfold set_at.
          rewrite (proj2 (Nat.eqb_neq _ _)), memory_elsewhere by lia. auto.
        + destruct (Move None false []) as (_ & To & _). unfold faced at 1 in To. simpl in *.
          destruct d; split; easy || lia.
    Qed.

    Definition worth (m : moment) : Z :=
      let W := total (weight_at q l m) (S size) in
      (base W + Z.of_nat (S size) * reserve W + Z.of_nat (size - far) * toll W)%Z.

    Definition is_covered (m : moment) :=
      forall i, i <= size -> is_listed l (window_at q m i) = true.

    Lemma move_pays c m : on_path c m -> is_covered m -> 0 < position c ->
      exists m', on_path (move A n D c) m' /\ is_covered m' /\ (worth m' + scale <= worth m)%Z.
    Proof.
      intros On Listed Right. destruct path_sizes as [Wide _].
      pose proof accepted as [_ Scenes]%both.
      destruct (position c) as [|p] eqn:Position; [lia|]. remember (Nat.min q (size - p)) as last.
      pose proof On as [(_ & Faced & _) Near _ [Inside Came]].
      destruct (scene_checked q l) with (7 := Scenes) (m := m) (p := p) (last := last)
        as (test & Moves & Paid); try lia.
      { split; [lia|]. destruct (facing m); [easy|]. specialize (Came eq_refl). lia. }
      { intros j Hj. apply Listed. lia. }
      { intros j Hj. rewrite Nat.add_assoc, (shown_ends c) by (easy || lia).
        apply Nat.eqb_neq. lia. }
      { rewrite Nat.add_assoc, (shown_ends c), Nat.eqb_eq by (easy || lia). lia. }
      destruct (real_move c m p last test On Position Heqlast Moves)
        as (a & x & d & Pays%Paid & On').
      eexists. split; [exact On'|].
      split; [intros i Hi; eapply paid_listed with (3 := Pays); auto; lia|].
      apply both in Pays as [_ Pays]. set (m' := moved m a x d) in *.
      pose proof (total_falls (weight_at q l m) (weight_at q l m') p (S q)) as Falls.
      destruct Falls with (n := S size) as (_ & Base & Reserve & Toll).
      { intros i Hi. unfold weight_at, m'. now rewrite <- (moved_outside q m p) by (easy || lia). }
      clear Falls. replace (Nat.min (S size - p) (S q)) with (S last) in * by lia.
      fold (loss q l m m' p) in *. cbn [minus base reserve toll] in *. unfold worth.
      generalize dependent (loss q l m m' p (S last)). intros lost Pays Base Reserve Toll.
      enough (0 <= Z.of_nat (S size) * reserve lost + Z.of_nat (size - far) * toll lost +
                   Z.of_nat (S size - p - S last) * slope lost /\ scale <= base lost)%Z
        by (rewrite <- Reserve, <- Toll in *; lia).
      apply both in Pays as [[[?%Z.leb_le ?%Z.leb_le]%both Middle%Z.leb_le]%both Deep].
      split; [|easy]. rewrite Nat.add_assoc, (shown_ends c) in Middle, Deep by (easy || lia).
      destruct (Nat.eqb_spec (p + last) size); cbn [orb] in *.
      - replace (S size - p - S last) with 0 by lia.
        apply (in_triangle 0 _ _ _ _ 0); lia.
      - apply Z.leb_le in Deep. rewrite Near in Middle by lia.
        destruct (Nat.leb_spec far (p + last)).
        + apply in_triangle; lia.
        + rewrite Z.add_shuffle0. apply in_triangle; lia.
    Qed.

    Lemma reaches_node_0 t m : on_path (after A n D t) m -> is_covered m ->
      exists u, position (after A n D (u + t)) = 0 /\ (scale * Z.of_nat u <= worth m)%Z.
    Proof.
      intros On Listed. destruct path_sizes as [_ Positive].
      assert (Bound : forall u, (forall i, i < u -> 0 < position (after A n D (i + t))) ->
                                (scale * Z.of_nat u <= worth m)%Z).
      { intros u Held.
        assert (exists m', on_path (after A n D (u + t)) m' /\ is_covered m' /\
                           (worth m' + scale * Z.of_nat u <= worth m)%Z) as (m' & _ & _ & Spent).
        { induction u as [|u IH]; [exists m; repeat (split; [easy|]); lia|].
          destruct IH as (m1 & On1 & Listed1 & Spent); [auto|].
          destruct (move_pays _ m1 On1 Listed1 (Held u (le_n _))) as (m2 & ? & ? & ?).
          exists m2. repeat (split; [easy|]). lia. }
        enough (0 <= worth m')%Z by lia. unfold worth.
        destruct (total_nonnegative (weight_at q l m') (S size)) as (_ & ? & ? & ?);
          [intros; apply weight_nonnegative|].
        apply Z.add_nonneg_nonneg; [apply Z.add_nonneg_nonneg; [easy|]|];
          apply Z.mul_nonneg_nonneg; lia. }
      destruct (first_time (fun i => 0 < position (after A n D (i + t))) (Z.to_nat (worth m)))
        as (u & Out & Held%Bound); [intros; lia|intros u Held%Bound; nia|].
      exists u. split; [lia|easy].
    Qed.

    (** * Its start *)

    (** At time [t], the moment [m] shows the inner nodes, and those after [wall] are visited. *)
    Record launch (t wall : nat) (m : moment) : Prop := {
      launch_shows : shows L firsts q n 0 D (after A n D t) m;
      unstamped : snd (who m) = None;
      launch_place :
        position (after A n D t) < n /\ (facing m = false -> position (after A n D t) < n - 1);
      end_untouched : memory (after A n D t) (n - 1) = dirty_memory D (n - 1);
      padding_fresh : forall i, i < q -> content (cells m i) = None;
      visited : forall i, wall <= i < size -> content (cells m (i + q)) <> None;
      inner_start : forall i, i < size -> In (window_at q m i) (inner_starts q P);
      last_start : In (window_at q m size) (last_starts q P) }.

    Definition dress (m : moment) (w : nat) : moment :=
      Moment (fun j => if j =? size + q then endpoint w else flagged (far + q <=? j) (cells m j))
             (gap m) (who m) (facing m).

    Lemma dress_inner m w j : j < size + q ->
      cells (dress m w) j = flagged (far + q <=? j) (cells m j).
    Proof. intros Hj. simpl. now rewrite (proj2 (Nat.eqb_neq _ _)) by lia. Qed.

    Lemma dress_window m w i : i <= size ->
      window_at q (dress m w) i =
      dressed q (Nat.min (S q) (far + q - i)) (if i =? size then Some w else None)
        (window_at q m i).
    Proof.
      intros Hi. unfold dressed, window_at, stem_at. cbn [fst snd].
      assert (Flag : forall j, j <= q -> (far + q <=? i + j) = (Nat.min (S q) (far + q - i) <=? j))
        by (intros j Hj; apply eq_true_iff_eq; rewrite !Nat.leb_le; lia).
      f_equal; [f_equal|].
      - apply map_ext_in. intros j ?%in_seq. now rewrite dress_inner, nth_of_range, Flag by lia.
      - destruct (Nat.eqb_spec i size) as [->|]; [simpl; now rewrite Nat.eqb_refl|].
        now rewrite dress_inner, Flag by lia.
    Qed.

    Lemma all_fit_range (f : nat -> cell) k : forall a,
      (forall j, j <= k + a -> fits E P (f j) (f (S j)) = true) ->
      all_fit E P (map f (seq a k)) (f (k + a)) = true.
    Proof.
      induction k as [|k IH]; intros a Fits; cbn [seq map all_fit].
      - specialize (Fits a (le_n _)). revert Fits. unfold fits. simpl.
        now destruct (ends E (f a)), (cut P), (content (f a)), (near (f a)).
      - rewrite Nat.add_succ_comm in *. rewrite IH by easy.
        destruct k; simpl; now rewrite Fits by lia.
    Qed.

    Lemma launched t wall m : launch t wall m -> ends_with D ->
      exists m', on_path (after A n D t) m' /\
        (forall i, i <= size -> In (window_at q m' i) starts) /\
        forall i, wall <= i < size -> content (cells m' (i + q)) <> None.
    Proof.
      intros [(Agent & Faced & Cells) Stamp Place Untouched Padding Visited Inner Last] First.
      destruct (First (n - 1)) as (w & Listed & Kind & Symbol'). exists (dress m w).
      assert (On : on_path (after A n D t) (dress m w)).
      { split; [do 2 (split; [easy|])| | |easy].
        - intros i Hi. rewrite dress_inner by lia. exact (Cells i Hi).
        - intros i Hi. rewrite dress_inner by lia. apply eq_true_iff_eq. simpl.
          rewrite !Nat.leb_le. lia.
        - exists w. simpl. now rewrite Nat.eqb_refl, Untouched, Stamp. }
      split; [easy|]. split; [|intros i Hi; rewrite dress_inner by lia; now apply Visited].
      intros i Hi. apply filter_In. split.
      - rewrite dress_window by easy. apply in_flat_map. exists (Nat.min (S q) (far + q - i)).
        split; [apply in_seq; lia|]. apply in_or_app. destruct (Nat.eqb_spec i size) as [->|].
        + right. apply in_flat_map. eauto using in_map.
        + left. apply in_map, Inner. lia.
      - pose proof (all_fit_range (fun j => cells (dress m w) (i + j)) q 0) as Fit.
        rewrite Nat.add_0_r in Fit. apply Fit. intros j Hj. destruct (le_lt_dec q (i + j)).
        + rewrite Nat.add_succ_r. replace (i + j) with (i + j - q + q) by lia.
          destruct (Nat.eqb_spec (i + j - q) size) as [->|].
          * unfold fits. now rewrite (shown_ends _ _ _ On), Nat.eqb_refl.
          * apply (shown_fits _ _ _ _ On); [lia|easy|].
            eapply inner_cell, shown_cell; [exact On|lia].
        + rewrite (dress_inner m w (i + j)) by lia. unfold fits, ends. cbn [flagged content near].
          rewrite Padding, leb_correct_conv by lia. now destruct (cut P).
    Qed.

    Lemma first_worth c m wall : on_path c m ->
      (forall i, i <= size -> In (window_at q m i) starts) ->
      (forall i, wall <= i < size -> content (cells m (i + q)) <> None) ->
      let v := Z.of_nat (size - wall) in
      is_covered m /\
      (4 * worth m + square (leg_bound q scale P) * v * v <=
       first_credit (most (steepness E q scale P true) starts)
         (most (steepness E q scale P false) starts)
                    (start_most E q P toll) (Z.of_nat (size - far)) (Z.of_nat far) +
       4 * (start_most E q P base + start_most E q P reserve) * Z.of_nat (S size))%Z.
    Proof.
      intros On Starts Visited v. pose proof accepted as [[_ Checked]%both _]%both.
      pose proof (fun i Hi => proj1 (forallb_forall _ _) Checked _ (Starts i Hi)) as Each.
      split; [now intros i [[? _]%both _]%Each%both|].
      assert (Most : forall part i, i <= size ->
        (part (weight_at q l m i) <= start_most E q P part)%Z)
        by (intros part i Hi; now apply (most_bounds (fun w => part (weight l w))), Starts).
      pose proof (leg_bound_nonnegative q scale P (proj1 path_sizes)) as (Share & _).
      set (share := square _) in *.
      destruct (first_total (weight_at q l m) far wall size share
        (most (steepness E q scale P true) starts)
                  (most (steepness E q scale P false) starts) (start_most E q P base)
                  (start_most E q P toll)) as (Slope & Base & Reserve & Toll).
      { intros i Hi. pose proof (Nat.lt_le_incl _ _ Hi) as Le.
        pose proof (most_bounds (steepness E q scale P (far <=? i)) _ _ (Starts i Le)) as Steep.
        destruct (both _ _ (Each i Le)) as [[_ Reserve]%both Toll]. unfold steepness at 1 in Steep.
        cbn [window_at snd] in Steep, Reserve, Toll.
        fold share (weight_at q l m i) in Steep, Reserve, Toll.
        rewrite (shown_ends c), (proj2 (Nat.eqb_neq _ _)) in Steep, Reserve, Toll by (easy || lia).
        rewrite (near_shown _ _ On) in Steep, Toll by easy. rewrite xorb_nilpotent in Steep.
        cbn [orb] in Steep, Reserve, Toll. apply Z.eqb_eq in Reserve. repeat split; auto.
        - specialize (Visited i). destruct (far <=? i), (Nat.leb_spec wall i), (content _); try lia;
            now destruct Visited.
        - destruct (far <=? i); [apply Z.eqb_eq in Toll; lia|auto]. }
      destruct (both _ _ (Each size (le_n _))) as [_ NoToll]. cbn [window_at snd] in NoToll.
      rewrite (shown_ends c), Nat.eqb_refl in NoToll by easy. apply Z.eqb_eq in NoToll.
      pose proof (Most base size (le_n _)) as LastBase.
      pose proof (Most reserve size (le_n _)) as Last.
      unfold worth, first_credit. cbn [total base reserve toll].
      fold (weight_at q l m size) in NoToll.
      rewrite NoToll, Reserve. rewrite Nat.min_r in * by apply Cut. fold v in Slope, Base.
      apply (Z.mul_le_mono_nonneg_l _ _ (Z.of_nat (S size))) in Last; [|lia].
      apply (Z.mul_le_mono_nonneg_l _ _ (Z.of_nat (size - far))) in Toll; [|lia].
      assert (0 <= share * v)%Z by (apply Z.mul_nonneg_nonneg; lia).
      rewrite Nat2Z.inj_succ in *. clearbody v. generalize dependent (Z.of_nat (size - far)).
      intros. lia.
    Qed.
  End Walk.

  (** * Both legs *)

  Lemma some_cut D : exists far, is_cut D far.
  Proof.
    unfold is_cut. destruct (cut P) as [p|]; [|eauto].
    generalize (port_of (xorb (ports_swapped L) p)).
    intros wanted. clear.
    induction size as [|k (far & ? & Run & Before)]; [exists 0; repeat split; lia|].
    assert (port_to_next D (S k) = wanted \/ port_to_next D (S k) <> wanted) as [Same|]
      by (destruct (port_to_next D (S k)), wanted; auto; now right).
    - exists far. repeat split; auto. intros i ?.
      destruct (Nat.eq_dec i k) as [->|]; [easy|apply Run; lia].
    - exists (S k). repeat split; auto. lia.
  Qed.

  Let B := path_bound E q scale P.

  (** The first leg has taken [t] moves on the nodes after [wall]. *)
  Lemma reaches_node_0_within D t wall m : launch D t wall m -> ends_with D ->
    let v := Z.of_nat (size - wall) in let leg := leg_bound q scale P in
    (4 * scale * Z.of_nat t <= square leg * v * v + linear leg * v + constant leg)%Z ->
    exists moves, t <= moves /\ within B (n - 1) moves /\ position (after A n D moves) = 0.
  Proof.
    intros Launch First v leg Leg.
    destruct (some_cut D) as [far Cut], path_sizes as [Wide Positive].
    destruct (launched D far Cut t wall m Launch First) as (m' & On & Starts & Visited).
    destruct (first_worth D far Cut _ m' wall On Starts Visited) as [Listed Worth].
    destruct (reaches_node_0 D far Cut t m' On Listed) as (u & Arrived & Spent).
    exists (u + t). split; [lia|]. split; [|easy]. unfold within, B, path_bound.
    set (N2 := most (steepness _ _ _ _ true) _) in *.
    set (F2 := most (steepness _ _ _ _ false) _) in *.
    pose proof (first_credit_bound N2 F2 (start_most E q P toll) _ _ (Nat2Z.is_nonneg (size - far))
                                   (Nat2Z.is_nonneg far)) as Credit.
    destruct (peak _ _ _) as [top below], Credit as [Below Credit].
    cbn [square linear constant divisor]. split; [nia|]. fold v leg in Worth |- *.
    replace (n - 1) with (S size) by lia.
    replace (Z.of_nat (size - far) + Z.of_nat far + 1)%Z with (Z.of_nat (S size)) in Credit
      by (destruct Cut; lia).
    assert (Edges : (0 <= v <= Z.of_nat (S size))%Z) by lia.
    generalize dependent (Z.of_nat (S size)). intros edges Worth Credit Edges.
    set (credit := first_credit _ _ _ _ _) in *. set (per_edge := (_ + linear leg)%Z).
    assert (linear leg * v <= linear leg * edges)%Z
      by (apply Z.mul_le_mono_nonneg_l; [now apply leg_bound_nonnegative|easy]).
    assert (per_edge * edges <= Z.max per_edge 0 * edges)%Z by (apply Z.mul_le_mono_nonneg_r; lia).
    assert (Total : (4 * scale * Z.of_nat (u + t) <=
                     credit + Z.max N2 F2 * edges + Z.max per_edge 0 * edges + constant leg)%Z).
    { generalize dependent (Z.max per_edge 0). subst per_edge. clearbody v.
      generalize (Z.max N2 F2). intros. lia. }
    apply (Z.mul_le_mono_nonneg_l _ _ below) in Total; [|lia]. clear - Total Credit.
    generalize dependent (Z.max per_edge 0). generalize dependent (Z.max N2 F2). intros. lia.
  Qed.

  Lemma without_first_leg D : first_leg P = None -> begins_with L firsts D -> ends_with D ->
    start_node D < n -> exists moves, within B (n - 1) moves /\ position (after A n D moves) = 0.
  Proof.
    intros NoLeg Begins First Start. destruct path_sizes as [Wide _].
    destruct (reaches_node_0_within D 0 size (first_moment (start_node D + q - 1)))
      as (moves & _ & ?);
      [|easy|unfold leg_bound; rewrite NoLeg; simpl; lia|eauto].
    split; unfold inner_starts, last_starts; rewrite ?NoLeg; auto using first_window;
      try (easy || lia).
    - apply (first_shows A T); easy || lia.
    - apply filter_In. split; [apply first_window|]. unfold is_passed. cbn [window_at fst].
      destruct (snd (stem_at _ _ _)) eqn:Sight; try easy. apply sight_right in Sight.
      simpl in Sight. lia.
  Qed.

  Lemma after_first_leg g D t : first_leg P = Some g -> begins_with L firsts D -> ends_with D ->
    position (after A n D t) = n - 1 -> (forall u, u < t -> 0 < position (after A n D u) < n - 1) ->
    exists moves, t <= moves /\ within B (n - 1) moves /\ position (after A n D moves) = 0.
  Proof.
    intros Leg Begins First Arrived Held. destruct path_sizes as [Wide _].
    pose proof accepted as [[[_ Gadgets]%both _]%both _]%both. rewrite Leg in Gadgets.
    destruct (walk_shown A T L firsts _ q scale g n Gadgets Like 0 D t Begins (Nat.le_0_l _) Held)
      as (m & Shows & Listed & Stamp & Came & Visited & _).
    destruct (leftmost_visit A n D t) as (early & Early & Leftmost).
    assert (exists wall, position (after A n D early) = S wall /\ wall <= size)
      as (wall & Wall & ?).
    { exists (position (after A n D early) - 1). specialize (Held early).
      destruct (Nat.eq_dec early t) as [->|]; lia. }
    assert (Facing : facing m = true)
      by (destruct (facing m); [easy|specialize (Came eq_refl); lia]).
    assert (Gap : gap m = size + q)
      by (destruct Shows as (_ & Faced & _); unfold faced in Faced; rewrite Facing in Faced; lia).
    assert (Fresh : forall i, i < q \/ i = size + q -> content (cells m i) = None).
    { intros i Outside. destruct (content (cells m i)) eqn:Content; [|easy].
      destruct (proj1 (Visited i)) as (u & ?%Held & ?); [congruence|lia]. }
    apply (reaches_node_0_within D t wall m);
      [split; unfold inner_starts, last_starts; rewrite ?Leg; auto|easy|].
    - split; [lia|easy].
    - apply memory_unvisited. intros u ?%Held. lia.
    - intros i Hi. apply Visited.
      destruct (passes_later A n D (S i) early t Early) as (u & ? & Here); [lia|].
      exists u. destruct (Nat.eq_dec u t) as [->|]; lia.
    - intros i Hi. apply filter_In. split; [apply listed_among_all, Listed|].
      unfold is_passed. cbn [window_at fst]. now rewrite (proj1 (sight_right q m i)) by lia.
    - apply filter_In. split; [apply listed_among_all, Listed|]. unfold is_arrival.
      cbn [window_at fst snd]. rewrite sight_between, Facing, Fresh by lia. apply Nat.eqb_eq. lia.
    - unfold leg_bound. rewrite Leg, <- gadget_bound_cost.
      apply (check_potential_sound A T L firsts _ q scale g n Gadgets Like wall _ D); [easy|lia|].
      intros u Hu. specialize (Held u Hu). specialize (Leftmost u). lia.
  Qed.

  Theorem check_path_potential_sound D : begins_with L firsts D -> ends_with D ->
    start_node D < n ->
    exists moves, within B (n - 1) moves /\ explores_within A n D moves.
  Proof.
    intros Begins First Start. assert (Two : 2 <= n) by lia.
    pose proof (fun t => mirror_walk A n D t Two Start) as Mirror.
    assert (Begins' : begins_with L firsts (mirror n D)) by (intros v; apply Begins).
    assert (First' : ends_with (mirror n D)) by (intros v; apply First).
    enough (exists moves t u, within B (n - 1) moves /\ t <= moves /\ u <= moves /\
              position (after A n D t) = n - 1 /\ position (after A n D u) = 0)
      as (moves & t & u & ? & ? & ? & ? & ?) by eauto using explores_between.
    destruct (first_leg P) as [g|] eqn:Leg.
    - pose proof accepted as [[[_ Gadgets]%both _]%both _]%both. rewrite Leg in Gadgets.
      destruct (reaches_an_endpoint A T L firsts _ q scale g n Gadgets Like D Two Begins Start)
        as (t & [Left|Right] & Held).
      + destruct (after_first_leg g (mirror n D) t Leg Begins' First') as (moves & ? & ? & ?).
        * specialize (Mirror t). lia.
        * intros u ?%Held. specialize (Mirror u). lia.
        * exists moves, moves, t. specialize (Mirror moves). split; [easy|lia].
      + destruct (after_first_leg g D t Leg Begins First Right Held) as (moves & ? & ? & ?).
        exists moves, t, moves. split; [easy|lia].
    - destruct (without_first_leg D Leg Begins First Start) as (u & ? & ?).
      destruct (without_first_leg _ Leg Begins' First') as (t & ? & ?); [simpl; lia|].
      exists (Nat.max t u), t, u. specialize (Mirror t). split; [now apply Nat.max_case|lia].
  Qed.
End Argument.
