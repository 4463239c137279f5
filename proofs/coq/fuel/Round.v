(** One round: its sweeps find k = log2 of the fuel, and put stops on the cells 2, 4, ..., 2^k. *)

From Dualmem Require Export fuel.Sweep.

(** The mark of cell i after j sweeps. The tip is cell 1. *)
Fixpoint mark_after j i :=
  match j with 0 => unmarked | S j => if i =? 2 ^ j then stop else mark_after j i end.

(** Sweep j, of which the first is number 0, counts the cells whose number is a multiple of 2^j. *)
Definition alive_after j i c := counts (j =? 0) c = true <-> Nat.divide (2 ^ j) i.
Definition counted_before j i n := n * 2 ^ j < i <= S n * 2 ^ j.

(** The cells i, i + 1, ... after j sweeps. *)
Fixpoint swept j i P :=
  match P with
  | [] => True
  | c :: P => alive_after j i c /\ mark c = mark_after j i /\ swept j (S i) P
  end.

Lemma pow_positive j : 0 < 2 ^ j.
Proof. apply Nat.neq_0_lt_0, Nat.pow_nonzero. lia. Qed.

Lemma mark_beyond j i : 2 ^ j < 2 * i -> mark_after j i = unmarked.
Proof.
  induction j as [|j IH]; [easy|]. rewrite Nat.pow_succ_r'. intros Beyond. simpl.
  destruct (Nat.eqb_spec i (2 ^ j)); [|apply IH]; lia.
Qed.

Lemma next_multiple j i n q : counted_before j i n -> i = q * 2 ^ j -> q = S n.
Proof.
  intros [Low High] ->. pose proof (pow_positive j).
  apply Nat.mul_lt_mono_pos_r in Low; [|easy]. apply Nat.mul_le_mono_pos_r in High; lia.
Qed.

Lemma sweep_one_cell j i n f c : alive_after j i c -> counted_before j i n ->
  let c' := thin (j =? 0) n f c in
  alive_after (S j) i c' /\ mark c' = (if i =? 2 ^ j then stop else mark c) /\
  counted_before j (S i) (Nat.b2n (counts (j =? 0) c) + n).
Proof.
  intros Alive Count. pose proof (pow_positive j) as Positive.
  assert (Counts : counts (j =? 0) c = (i =? S n * 2 ^ j)).
  { apply eq_true_iff_eq. rewrite Nat.eqb_eq. unfold alive_after in Alive. rewrite Alive.
    split; [|now exists (S n)]. intros [q Multiple]. now rewrite <- (next_multiple j i n q). }
  unfold alive_after, thin. rewrite Counts. cbn [mark]. split; [|split].
  - unfold counts. cbn [alive Nat.eqb].
    rewrite orb_false_r, andb_true_iff, Nat.eqb_eq, Nat.odd_spec, Nat.pow_succ_r'. split.
    + intros [-> [q ->]]. exists (S q). lia.
    + intros [q Multiple]. assert (2 * q = S n) by (apply (next_multiple j i); [easy|lia]).
      split; [nia|exists (q - 1); lia].
  - destruct n; [simpl; now rewrite Nat.add_0_r, andb_true_r|].
    rewrite andb_false_r, (proj2 (Nat.eqb_neq i _)); [easy|destruct Count; lia].
  - unfold counted_before in *. destruct (Nat.eqb_spec i (S n * 2 ^ j)); simpl Nat.b2n; lia.
Qed.

Lemma sweep_cells j P : forall i n f, swept j i P -> counted_before j i n ->
  swept (S j) i (thinned (j =? 0) n f P) /\
  counted_before j (length P + i) (how_many (counts (j =? 0)) P + n).
Proof.
  induction P as [|c P IH]; intros i n f; [easy|]. intros (Alive & Mark & Rest) Count.
  destruct (sweep_one_cell j i n f c Alive Count) as (Alive' & Mark' & Count').
  destruct (IH _ _ (Nat.b2n (fuel c) + f) Rest Count') as [Rest' Total]. split.
  - rewrite Mark in Mark'. exact (conj Alive' (conj Mark' Rest')).
  - unfold counted_before in *. cbn [length how_many]. lia.
Qed.

(** From sweep j on, with k + 1 sweeps to go. The far cell c has the number d. *)
Lemma sweeps t b R a g d k : forall j n P c, d = length P + 2 ->
  swept j 2 P -> all_near (j =? 0) P -> alive_after j d c -> is_far (j =? 0) c = true ->
  counted_before j 2 n -> (k = 0 \/ 2 ^ k <= fuel_up_to P c) -> fuel_up_to P c < 2 * 2 ^ k ->
  exists P' c', swept (S (k + j)) 2 P' /\ length P' = length P /\
    leads ((2 * k + 1) * (length P + 1)) (At (sweeping (j =? 0) n 0) [t] b (P ++ c :: R) a g)
      (if d <? 4 * 2 ^ (k + j) then At clear (blank :: R) a (rev P' ++ [t]) b (negb g)
       else At retreat (c' :: R) a (rev P' ++ [t]) b (negb g)).
Proof.
  induction k as [|k IH]; intros j n P c Number Swept Near Alive Far Count Low High;
    destruct (sweep_cells j P 2 n 0 Swept Count) as [Swept' Count']; rewrite <- Number in Count';
    destruct (sweep_one_cell j d _ (how_many fuel P + 0) c Alive Count') as (Alive' & _ & Total).
  - eexists _, _. split; [exact Swept'|]. split; [apply length_thinned|].
    pose proof (sweep_to_far _ n 0 [t] b P c R a g Near Far) as Leads. cbv zeta in Leads.
    rewrite (proj2 (Nat.leb_gt 2 _)) in Leads by (unfold fuel_up_to in High; simpl in High; lia).
    set (total := Nat.b2n _ + (_ + n)) in *. rewrite Nat.mul_1_l, Nat.add_0_l.
    replace (d <? 4 * 2 ^ j) with (negb (4 <=? total)); [rewrite if_negb; exact Leads|].
    clear - Total.
    destruct Total, (Nat.leb_spec 4 total), (Nat.ltb_spec d (4 * 2 ^ j)); easy || nia.
  - rewrite Nat.pow_succ_r' in Low, High. pose proof (pow_positive k). pose proof (pow_positive j).
    destruct (sweep_again _ n t b P c R a g Near Far) as [Half Leads]; [lia|].
    set (P1 := thinned _ _ _ _) in *. set (c1 := fenced _) in *.
    assert (Length : length P1 = length P) by apply length_thinned.
    destruct (IH (S j) 0 P1 c1) as (P' & c' & Done & Same & Rest);
      [lia|easy|now apply thinned_near|exact Alive'|easy|split; simpl; lia|lia|lia|].
    rewrite (Nat.add_succ_r k j) in Done, Rest. exists P', c'. split; [easy|]. split; [lia|].
    apply (leads_le _ _ _ _ (leads_then _ _ _ _ _ Leads Rest)). lia.
Qed.

Lemma unmarked_swept P : all_near true P -> forall i, swept 0 i P.
Proof.
  induction 1 as [|c P Near _ IH]; intros i; [easy|]. split; [|split; [|easy]].
  - split; [intros _; apply Nat.divide_1_l|intros _; apply orb_true_r].
  - unfold is_far in Near. now destruct (mark c).
Qed.

(** Cell i, as the walk back to the tip leaves it. *)
Definition laid k i := Cell (i <=? 2 ^ k) false (mark_after (S k) i).

Lemma refill_passes k P : forall i, swept (S k) i P -> 2 ^ k < length P + i ->
  passes clear (rev P) (if i <=? 2 ^ k then refill else clear)
         (rev (map (laid k) (seq i (length P)))).
Proof.
  induction P as [|c P IH]; intros i Swept Long; cbn [length] in Long.
  { rewrite (proj2 (Nat.leb_gt i _)) by easy. constructor. }
  destruct Swept as (_ & Mark & Swept). apply (passes_app _ _ _ _ _ _ _ (IH _ Swept ltac:(lia))).
  econstructor; [|constructor]. unfold laid. rewrite <- Mark.
  destruct (Nat.leb_spec (S i) (2 ^ k)), (Nat.leb_spec i (2 ^ k)); [easy|lia| |]; simpl in *.
  - rewrite (proj2 (Nat.eqb_eq i _)) in Mark by lia. now rewrite Mark.
  - rewrite (proj2 (Nat.eqb_neq i _)), mark_beyond in Mark by lia. now rewrite Mark.
Qed.

Definition blanks := repeat blank.

(** A run of w cells of fuel, and the runs of 1, 2, ..., 2^(k - 1) in a row. *)
Definition run w := repeat fuelled (w - 1) ++ [fuelled_stop].
Fixpoint runs k := match k with 0 => [] | S k => runs k ++ run (2 ^ k) end.

Lemma length_run w : 0 < w -> length (run w) = w.
Proof. unfold run. lengths. Qed.

Lemma length_runs k : length (runs k) = 2 ^ k - 1.
Proof.
  induction k; [easy|]. pose proof (pow_positive k). simpl. rewrite length_app, length_run; lia.
Qed.

Lemma map_constant (f : nat -> cell) c m : forall i,
  (forall x, i <= x < i + m -> f x = c) -> map f (seq i m) = repeat c m.
Proof.
  induction m as [|m IH]; intros i All; [easy|]. simpl.
  f_equal; [|apply IH; intros]; apply All; lia.
Qed.

Lemma laid_runs k : map (laid k) (seq 2 (2 ^ k - 1)) = runs k.
Proof.
  induction k as [|k IH]; [easy|]. pose proof (pow_positive k).
  replace (2 ^ S k - 1) with (2 ^ k - 1 + (2 ^ k - 1 + 1)) by (simpl; lia).
  rewrite !seq_app, !map_app. cbn [runs seq map]. rewrite <- IH. unfold run, laid.
  remember (S k) as k'. assert (2 ^ k' = 2 * 2 ^ k) by now subst. f_equal; [|f_equal].
  - apply map_ext_in. intros i Range%in_seq. cbn [mark_after].
    rewrite !(proj2 (Nat.leb_le i _)), (proj2 (Nat.eqb_neq i (2 ^ k'))); easy || lia.
  - apply map_constant. intros i Range. cbn [mark_after].
    rewrite (proj2 (Nat.leb_le i _)), (proj2 (Nat.eqb_neq i _)), mark_beyond; easy || lia.
  - cbn [mark_after]. rewrite (proj2 (Nat.leb_le _ _)), (proj2 (Nat.eqb_eq _ _)); easy || lia.
Qed.

Lemma laid_cells k m : 2 ^ k <= S m -> map (laid k) (seq 2 m) = runs k ++ blanks (S m - 2 ^ k).
Proof.
  intros Long. pose proof (pow_positive k).
  replace m with (2 ^ k - 1 + (S m - 2 ^ k)) at 1 by lia.
  rewrite seq_app, map_app, laid_runs. f_equal. apply map_constant. intros i Range. unfold laid.
  rewrite (proj2 (Nat.leb_gt _ _)), mark_beyond; [easy|simpl; lia|lia].
Qed.

Lemma add_a_cell q t b c a g : extending q ->
  leads 2 (At q t b [c] (S a) g) (At (sweeping true 1 0) [blank] a (blank :: t) b (negb g)).
Proof.
  intros Extending T Within. do 2 apply within_step.
  destruct Extending as [->|[->| ->]]; simpl; now rewrite Nat.sub_0_r.
Qed.

Lemma log2_bounds f : (Nat.log2 f = 0 \/ 2 ^ Nat.log2 f <= f) /\ f < 2 * 2 ^ Nat.log2 f.
Proof.
  destruct f; [cbv; lia|]. pose proof (Nat.log2_spec (S f)). rewrite Nat.pow_succ_r' in *. lia.
Qed.

Lemma log2_fuel_le P c : 2 ^ Nat.log2 (fuel_up_to P c) <= S (length P).
Proof.
  pose proof (fuel_up_to_le P c). destruct (log2_bounds (fuel_up_to P c)) as [[->|] _]; simpl; lia.
Qed.

(** A round whose first marked cell is c. *)
Theorem round q P c R b x a g : extending q -> all_near true P -> is_far true c = true ->
  let k := Nat.log2 (fuel_up_to P c) in
  let d := length P + 3 in
  exists q' t, leads (2 * S k * d) (At q (P ++ c :: R) b [x] (S a) g) (At q' t b [blank] a g) /\
    length t = S (length (P ++ c :: R)) /\
    if d <? 4 * 2 ^ k then extending q' /\ t = runs k ++ blanks (d - 2 ^ k) ++ R else q' = retreat.
Proof.
  intros Extending Near Far k d. assert (Near' : all_near true (blank :: P)) by now constructor.
  destruct (log2_bounds (fuel_up_to P c)) as [Low High]. pose proof (log2_fuel_le P c) as Short.
  fold k in Low, High, Short.
  destruct (sweeps blank a R b (negb g) d k 0 1 (blank :: P) c) as (P' & c' & Swept & Size & Leads);
    [simpl; lia|now apply unmarked_swept|easy| |easy|split; simpl; lia|easy..|].
  { split; [intros _; apply Nat.divide_1_l|intros _; apply orb_true_r]. }
  rewrite Nat.add_0_r, ?negb_involutive in *. cbn [length] in Size, Leads.
  apply (leads_then _ _ _ _ _ (add_a_cell q _ b x a g Extending)) in Leads.
  destruct (d <? 4 * 2 ^ k); eexists _, _; split.
  - eapply leads_le; [eapply leads_then; [exact Leads|]|].
    + apply passes_leads, refill_passes; [exact Swept|lia].
    + clear Leads. lengths.
  - clear Leads. rewrite rev_involutive. split; [lengths|]. split.
    + unfold extending. destruct (2 <=? _); auto.
    + rewrite laid_cells, <- app_assoc by lia. f_equal.
      replace (d - 2 ^ k) with (S (length P') - 2 ^ k + 1) by lia.
      unfold blanks. now rewrite repeat_app, <- app_assoc.
  - eapply leads_le; [eapply leads_then; [exact Leads|apply walk_back; auto]|lia].
  - clear Leads. split; [lengths|easy].
Qed.

(** A round that finds no mark. *)
Theorem last_round q t b x a g : extending q -> all_near true t ->
  exists t', length t' = S (length t) /\
    leads (2 * (length t + 2)) (At q t b [x] (S a) g) (At retreat t' b [blank] a g).
Proof.
  intros Extending Near.
  destruct (sweep_to_end true 1 0 [blank] a (blank :: t) b (negb g)) as (c & P & Size & Leads);
    [now constructor|easy|].
  rewrite negb_involutive in Leads. exists (P ++ [c]). split; [lengths|]. eapply leads_le.
  - eapply leads_then; [now apply add_a_cell|].
    eapply leads_then; [exact Leads|apply walk_back; auto].
  - lengths.
Qed.
