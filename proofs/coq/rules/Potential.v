(** The potential on gadgets: no move raises the credit of the first k windows, and a move from one
    of the first k nodes lowers it by [scale]. docs/proofs/upper-bounds.md derives the bound. *)

From Dualmem Require Export rules.Windows core.Likeness core.Ends.
From Dualmem Require Import statements.Leaves.

(** What a cell may turn out to be, if [firsts] are the symbols with which a node may start. *)
Definition possible (firsts : list nat) (c : cell) : list node :=
  match content c with Some x => [x] | None => list_prod firsts [false; true] end.

(** A node's new mark, from the agent, the directions in which it came and goes, and the old mark.
    Any function is sound. *)
Definition marking : Set := bearer -> bool -> bool -> list nat -> list nat.

Definition unmarked : marking := fun _ _ _ _ => [].

Section Check.
  Variables (T : program) (firsts : list nat) (remark : marking).
  Variables (q : nat) (scale : Z) (l : listing).

  Definition first_most (part : weights -> Z) :=
    most (fun w => part (weight l w)) (first_windows q).

  Definition gadget_moves (test : bearer -> cell -> bool -> bool) (a : bearer) (came : bool)
                          (c _ _ : cell) : bool :=
    forallb (fun x => match act T (fst a) x with
                      | Some (s, y, d) =>
                        test (s, None) (Cell (Some y) false (remark a came d (mark c))) d
                      | None => false
                      end) (possible firsts c).

  (** A [flat] potential has no slopes, and needs only the credit of the whole gadget. *)
  Definition gadget_pays (flat : bool) (_ : cell) (all : weights) (fewer : list weights) : bool :=
    ((flat || forallb (fun part => 0 <=? base part) fewer) &&&
     (scale <=? base all) &&& (0 <=? slope all))%Z.

  Definition check_potential : bool :=
    (0 <? q) &&& (0 <? scale)%Z &&& forallb (is_listed l) (first_windows q) &&&
    check_all_scenes q l (fun _ => false) (gadget_pays (first_most slope =? 0)%Z) gadget_moves.

  (** 4 * scale times the moves on a gadget of [m] nodes. *)
  Definition gadget_cost (m : Z) : Z :=
    let w := (m + 2 * Z.of_nat q)%Z in
    (first_most slope * (w - 1) * (w - 1) + 4 * first_most base * w)%Z.

  Definition gadget_bound : bound :=
    (let c := 2 * Z.of_nat q - 1 in let (F, G) := (first_most slope, first_most base) in
     {| square := F; linear := 2 * c * F + 4 * G; constant := c * c * F + 4 * (c + 1) * G;
        divisor := 4 * scale |})%Z.

  Lemma gadget_bound_cost m : let b := gadget_bound in
    (gadget_cost m = square b * m * m + linear b * m + constant b)%Z.
  Proof. unfold gadget_cost. cbn [gadget_bound square linear constant]. lia. Qed.
End Check.

Section Shows.
  Context {State Symbol : Type} (A : algorithm State Symbol).
  Variables (T : program) (L : likeness State Symbol) (firsts : list nat) (q n : nat).

  Definition begins_with (D : adversary Symbol) : Prop :=
    forall v, exists m, In m firsts /\ is_end L m = false /\ symbol_is L m (dirty_memory D v).

  Definition cell_is D c v (x : cell) : Prop :=
    exists y, In y (possible firsts x) /\ is_end L (fst y) = false /\ node_is L D c v y.

  (** The first window ends in the node after [wall], so that every window is whole. *)
  Definition shows (wall : nat) D (c : configuration State Symbol) (m : moment) : Prop :=
    state_is L (fst (who m)) (state c) /\ S (faced m + wall) = position c + q /\
    forall i, S (i + wall) < n - 1 -> cell_is D c (S (i + wall)) (cells m (i + q)).

  Lemma first_shows wall D : is_like A T L -> begins_with D -> 0 < q -> wall <= start_node D ->
    shows wall D (after A n D 0) (first_moment (start_node D + q - S wall)).
  Proof.
    intros Like Begins Wide Start. split; [apply Like|]. split; [unfold faced; simpl; lia|].
    intros i _. destruct (Begins (S (i + wall))) as (m & First & Inner & Same).
    exists (m, xorb (ports_swapped L) (is_port1 (port_to_next D (S (i + wall))))).
    repeat split; auto; simpl.
    - apply in_prod; [easy|]. destruct (xorb _ _); simpl; auto.
    - now destruct (ports_swapped L), (port_to_next D _).
  Qed.

  Lemma move_shows wall D c m s stamp written x d : 0 < q -> shows wall D c m ->
    wall < position c -> moves_like A L n D c s written d ->
    (position c < n - 1 -> cell_is D (move A n D c) (position c) x) ->
    shows wall D (move A n D c) (moved m (s, stamp) x d).
  Proof.
    intros Wide (_ & Faced & Cells) Right (State' & Position & _ & Kept) Here.
    split; [easy|]. split; [rewrite Position; unfold faced at 1; destruct d; simpl; lia|].
    intros i Inner. simpl. unfold set_at. destruct (Nat.eqb_spec (i + q) (faced m)).
    - replace (S (i + wall)) with (position c) by lia. apply Here. lia.
    - unfold cell_is, node_is. rewrite Kept by lia. now apply Cells.
  Qed.

  Lemma inner_move_shows wall D c m : is_like A T L -> 0 < q -> shows wall D c m ->
    wall < position c < n - 1 ->
    exists x, In x (possible firsts (cells m (faced m))) /\ node_is L D c (position c) x /\
      forall s y d stamp is_near marked, act T (fst (who m)) x = Some (s, y, d) ->
        shows wall D (move A n D c) (moved m (s, stamp) (Cell (Some y) is_near marked) d).
  Proof.
    intros Like Wide Shows Inner. pose proof Shows as (Agent & Faced & Cells).
    destruct (Cells (position c - S wall)) as (x & Possible & Kind & Node); [lia|].
    replace (position c - S wall + q) with (faced m) in Possible by lia.
    replace (S (position c - S wall + wall)) with (position c) in Node by lia.
    exists x. do 2 (split; [easy|]). intros s y d stamp is_near marked Act.
    destruct (inner_move_like A T L Like n D c _ x s y d ltac:(lia) Agent Node Kind Act)
      as (Port & Kind' & Move).
    apply move_shows with (fst y); try easy.
    intros _. exists y. split; [now left|]. split; [easy|].
    split; [apply Move|]. rewrite Port. apply Node.
  Qed.
End Shows.

Section Potential.
  Context {State Symbol : Type} (A : algorithm State Symbol).
  Variables (T : program) (L : likeness State Symbol) (firsts : list nat).
  Variables (remark : marking) (q : nat) (scale : Z) (l : listing) (n : nat).
  Hypotheses (accepted : check_potential T firsts remark q scale l = true) (Like : is_like A T L).

  Let F := first_most q l slope.
  Let G := first_most q l base.
  Let worth m k := base (total (weight_at q l m) k).
  Let all_listed m := forall i, is_listed l (window_at q m i) = true.

  Lemma accepted_sizes : 0 < q /\ (0 < scale)%Z.
  Proof. now pose proof accepted as [[[?%Nat.ltb_lt ?%Z.ltb_lt]%both _]%both _]%both. Qed.

  Lemma inner_move_pays wall D c m : wall < position c < n - 1 ->
    shows L firsts q n wall D c m -> all_listed m ->
    exists s y marked d, let m' := moved m (s, None) (Cell (Some y) false marked) d in
      shows L firsts q n wall D (move A n D c) m' /\ all_listed m' /\
      forall k, F <> 0%Z \/ position c <= k + wall ->
        (worth m' (k + q) + (if (position c <=? k + wall)%nat then scale else 0) <=
          worth m (k + q))%Z.
  Proof.
    intros Inner Shows Listed. destruct accepted_sizes as [Wide Positive].
    pose proof accepted as [_ Scenes]%both. set (p := position c - S wall).
    assert (Faced : faced m = p + q) by (destruct Shows as (_ & ? & _); lia).
    destruct (inner_move_shows A T L firsts q n wall D c m Like Wide Shows Inner)
      as (x & Possible & _ & Move).
    destruct (scene_checked q l) with (7 := Scenes) (m := m) (p := p) (last := q)
      as (test & Moves & Paid); auto; [lia|].
    rewrite Faced in Possible. apply (proj1 (forallb_forall _ _) Moves) in Possible.
    destruct (act T _ x) as [[[s y] d]|]; [|easy]. apply Paid in Possible as Pays.
    eexists s, y, (remark (who m) (facing m) d (mark (cells m (p + q)))), d. intros m'.
    split; [now apply Move|].
    split; [intros i; eapply paid_listed; eauto; lia|]. intros k Counts.
    apply both in Pays as [_ [[Near Whole%Z.leb_le]%both Deep%Z.leb_le]%both].
    fold m' in Near, Whole, Deep.
    destruct (total_falls (weight_at q l m) (weight_at q l m') p (S q)) with (n := k + q)
      as (_ & Falls & _).
    { intros i Hi. unfold weight_at, m'. now rewrite <- (moved_outside q m p). }
    fold (loss q l m m' p) in Falls. cbn [minus base] in Falls. unfold worth.
    destruct (Nat.leb_spec (position c) (k + wall)).
    - rewrite Nat.min_r in Falls by lia. nia.
    - rewrite Nat.min_l, Nat.sub_diag in Falls by lia.
      enough (0 <= base (loss q l m m' p (k + q - p)))%Z by lia.
      apply orb_prop in Near as [Flat%Z.eqb_eq|Near]; [unfold F in Counts; lia|].
      destruct (Nat.eq_dec (k + q - p) 0) as [->|]; [easy|].
      apply Z.leb_le, (proj1 (forallb_forall _ _) Near), in_map, in_seq. lia.
  Qed.

  (** How many of the first moves are made from the nodes up to k. *)
  Fixpoint moves_from D (k moves : nat) : nat :=
    match moves with
    | 0 => 0
    | S t => moves_from D k t + if position (after A n D t) <=? k then 1 else 0
    end.

  Theorem walk_shown wall D moves : begins_with L firsts D -> wall <= start_node D ->
    (forall t, t < moves -> wall < position (after A n D t) < n - 1) ->
    exists m, shows L firsts q n wall D (after A n D moves) m /\ all_listed m /\
      snd (who m) = None /\ (facing m = false -> position (after A n D moves) < n - 1) /\
      (forall i, content (cells m i) <> None <->
                 exists t, t < moves /\ S (i + wall) = position (after A n D t) + q) /\
      forall k, F <> 0%Z \/ n - 2 <= k + wall ->
        (worth m (k + q) + scale * Z.of_nat (moves_from D (k + wall) moves)
         <= worth (first_moment (start_node D + q - S wall)) (k + q))%Z.
  Proof.
    intros Begins Start. destruct accepted_sizes as [Wide _].
    induction moves as [|t IH]; intros Held.
    - eexists. split; [now apply (first_shows A T)|]. repeat split; try easy.
      + pose proof accepted as [[_ First]%both _]%both. intros i.
        apply (proj1 (forallb_forall _ _) First), first_window.
      + now intros (t & ? & _).
      + intros k _. simpl. lia.
    - destruct IH as (m & Shows & Listed & _ & _ & Visited & Spent); [auto|].
      specialize (Held t (le_n _)). pose proof Shows as (_ & Faced & _).
      destruct (inner_move_pays wall D _ m Held Shows Listed)
        as (s & y & ? & d & Shows' & ? & Pays).
      eexists. split; [exact Shows'|]. do 2 (split; [easy|]). split; [|split].
      + destruct Shows' as (_ & Faced' & _). cbn [moved facing after]. intros ->.
        unfold faced at 1 in Faced'. simpl in Faced'. lia.
      + intros i. cbn [moved cells]. unfold set_at. destruct (Nat.eqb_spec i (faced m)).
        * split; [exists t; lia|easy].
        * rewrite Visited. split; intros (u & ? & ?); exists u; [lia|].
          destruct (Nat.eq_dec u t) as [->|]; lia.
      + intros k Counts. specialize (Pays k ltac:(lia)). specialize (Spent k Counts).
        cbn [moves_from].
        destruct (_ <=? k + wall); lia.
  Qed.

  Lemma few_moves_from wall D k moves : begins_with L firsts D -> wall <= start_node D ->
    (forall t, t < moves -> wall < position (after A n D t) < n - 1) ->
    F <> 0%Z \/ n - 2 <= k + wall -> let w := Z.of_nat (k + q) in
    (2 * scale * Z.of_nat (moves_from D (k + wall) moves) <= F * w * (w - 1) + 2 * G * w)%Z.
  Proof.
    intros Begins Start Held Counts w.
    destruct (walk_shown wall D moves Begins Start Held) as (m & _ & _ & _ & _ & _ & Spent).
    specialize (Spent k Counts). set (first := first_moment _) in Spent.
    assert (0 <= worth m (k + q))%Z by (apply total_nonnegative; intros; apply weight_nonnegative).
    enough (2 * worth first (k + q) <= F * w * (w - 1) + 2 * G * w)%Z by lia.
    apply credit_at_most. intros i.
    split; apply (most_bounds (fun w => _ (weight l w))), first_window.
  Qed.

  (** The agent stays on the [size] nodes before the last. Each move is made from their left half
      or from their right. *)
  Theorem check_potential_sound wall size D moves : begins_with L firsts D -> wall + size + 2 = n ->
    (forall t, t < moves -> wall < position (after A n D t) < n - 1) ->
    (4 * scale * Z.of_nat moves <= gadget_cost q l (Z.of_nat size))%Z.
  Proof.
    intros Begins Size Held. destruct accepted_sizes as [Wide _]. unfold gadget_cost. fold F G.
    assert (0 <= F /\ 0 <= G)%Z as [HF HG] by (split; apply most_nonnegative).
    destruct (Nat.eq_dec moves 0) as [->|Some].
    { rewrite Z.mul_0_r. apply Z.add_nonneg_nonneg; repeat apply Z.mul_nonneg_nonneg; lia. }
    pose proof (Held 0 ltac:(lia)) as Start. simpl in Start.
    destruct (Z.eq_dec F 0) as [Flat|Steep].
    { pose proof (few_moves_from wall D size moves Begins ltac:(lia) Held ltac:(lia)) as All.
      assert (Every : forall t, t <= moves -> moves_from D (size + wall) t = t).
      { induction t as [|t IH]; intros Ht; [easy|]. cbn [moves_from]. specialize (Held t Ht).
        rewrite IH, leb_correct; lia. }
      cbv zeta in All. rewrite Every, Flat in All by easy. rewrite Flat.
      pose proof (Z.mul_nonneg_nonneg _ _ HG (Nat2Z.is_nonneg q)). lia. }
    pose proof (fun t => mirror_walk A n D t ltac:(lia) ltac:(lia)) as Mirror.
    assert (exists a b, a + b = size /\ (a = b \/ a = S b)) as (a & b & Sum & Halves).
    { destruct (Nat.Even_or_Odd size) as [[h]|[h]]; [exists h, h|exists (S h), h]; lia. }
    pose proof (few_moves_from wall D a moves Begins ltac:(lia) Held (or_introl Steep)) as Left.
    assert (Right := few_moves_from 0 (mirror n D) b moves (fun v => Begins _) (Nat.le_0_l _)
                       ltac:(intros t Ht; specialize (Held t Ht); specialize (Mirror t); lia)
                       (or_introl Steep)).
    assert (Split : forall t, t = moves_from D (a + wall) t + moves_from (mirror n D) (b + 0) t).
    { induction t; [easy|]. cbn [moves_from]. specialize (Mirror t).
      do 2 match goal with |- context [?u <=? ?v] => destruct (Nat.leb_spec u v) end; lia. }
    rewrite (Split moves). cbv zeta in Left, Right.
    replace (Z.of_nat size + 2 * Z.of_nat q)%Z with (Z.of_nat (a + q) + Z.of_nat (b + q))%Z by lia.
    assert (Z.of_nat (a + q) = Z.of_nat (b + q) \/ Z.of_nat (a + q) = Z.of_nat (b + q) + 1)%Z
      as [E|E] by lia; rewrite E in *; generalize dependent (Z.of_nat (b + q)); intros; lia.
  Qed.

  Corollary reaches_an_endpoint D : 2 <= n -> begins_with L firsts D -> start_node D < n ->
    exists moves, (position (after A n D moves) = 0 \/ position (after A n D moves) = n - 1) /\
                  forall t, t < moves -> 0 < position (after A n D t) < n - 1.
  Proof.
    intros Two Begins Start. destruct accepted_sizes as [_ Positive].
    destruct (first_time (fun t => 0 < position (after A n D t) < n - 1)
                         (Z.to_nat (gadget_cost q l (Z.of_nat (n - 2))))) as (moves & Out & Held).
    - intros t. lia.
    - intros t Held%(check_potential_sound 0 (n - 2)); [nia|easy|lia].
    - exists moves. pose proof (on_the_path A n D moves Two Start). split; [lia|easy].
  Qed.
End Potential.
