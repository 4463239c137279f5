(** The verdict on each one-bit table, from a list of partial tables with their certificates. *)

From Dualmem Require Export rules.Potential counts.Relabelling counts.Counting.

Definition at_most (halves : nat) (A : algorithm bool bool) : Prop :=
  exists b, forall n D moves, held A n D moves -> 2 * moves <= halves * n * n + b * n.

Definition one_bit : likeness bool bool := {|
  state_is s a := a = Nat.odd s; symbol_is m b := b = Nat.odd m;
  is_end m := negb (m <? 2); ports_swapped := false |}.

Lemma agrees_is_like A (T : table) : agrees A T = true -> start_state A = false ->
  is_like A T one_bit.
Proof.
  intros Agrees Start. split; [easy|]. intros s m s' m' p a b Entry Hs Hm.
  apply (agrees_lookup A _ _ _ _ Agrees) in Entry. simpl in Hs, Hm. subst a b.
  unfold entry_of in Entry. unfold yields. cbn [one_bit is_end state_is symbol_is ports_swapped].
  destruct (m <? 2);
    [destruct (at_degree_2 _ _ _) as [[[] []] []]|destruct (at_degree_1 _ _ _) as [[] []]];
    now injection Entry as -> -> ->.
Qed.

Lemma potential_at_most (T : table) q scale listed halves A :
  check_potential T [0; 1] unmarked q scale listed = true ->
  (first_most q listed slope <= 2 * scale * Z.of_nat halves)%Z ->
  agrees A T = true -> start_state A = false -> at_most halves A.
Proof.
  intros Accepted Slope Agrees Start.
  destruct (accepted_sizes _ _ _ _ _ _ Accepted) as [Wide Positive].
  set (g := Z.to_nat (first_most q listed base)). remember (S q) as r.
  exists (halves * (4 * r + 4 * r * r) + 2 * g * (1 + 2 * r)). intros n D [|t] Held; [lia|].
  assert (Two : 2 <= n) by (specialize (Held 0); lia). remember (S t) as moves.
  assert (Begins : begins_with one_bit [0; 1] D).
  { intros v. exists (Nat.b2n (dirty_memory D v)). destruct (dirty_memory D v); simpl; auto. }
  pose proof (check_potential_sound A _ _ _ _ _ _ _ n Accepted (agrees_is_like A T Agrees Start)
                0 (n - 2) D moves Begins ltac:(lia) Held) as Bound.
  assert (exists w, (Z.of_nat (n - 2) + 2 * Z.of_nat q = Z.of_nat (S w))%Z /\ S w <= n + 2 * r)
    as (w & E & Near) by (exists (n - 2 + 2 * q - 1); lia).
  unfold gadget_cost in Bound. rewrite E in Bound. clear E.
  replace (Z.of_nat (S w) - 1)%Z with (Z.of_nat w) in Bound by lia.
  assert (Short : 2 * moves <= halves * (w * w) + 2 * g * S w).
  { apply (Z.mul_le_mono_nonneg_r _ _ (Z.of_nat (w * w))) in Slope; [|lia].
    assert (Base : (first_most q listed base <= scale * Z.of_nat g)%Z) by (clear - Positive; nia).
    apply (Z.mul_le_mono_nonneg_r _ _ (Z.of_nat (S w))) in Base; [|lia].
    apply Nat2Z.inj_le, (Z.mul_le_mono_pos_l _ _ scale); lia. }
  assert (Square : w * w <= n * n + (4 * r + 4 * r * r) * n).
  { transitivity ((n + 2 * r) * (n + 2 * r)); [apply Nat.mul_le_mono; lia|].
    assert (r * r * 1 <= r * r * n) by (apply Nat.mul_le_mono_l; lia). lia. }
  assert (Linear : S w <= (1 + 2 * r) * n) by (clear - Near Two; nia).
  apply (Nat.mul_le_mono_l _ _ halves) in Square. apply (Nat.mul_le_mono_l _ _ g) in Linear. lia.
Qed.

Inductive certificate :=
| Loops (gadget : list node) (start : nat)
| Meets (halves : nat) (lower : swing) (q : nat) (scale : Z) (upper : listing).

Definition check_leaf (leaf : table * certificate) : bool :=
  match leaf with
  | (T, Loops gadget start) => check_loop 1 T gadget start
  | (T, Meets halves lower q scale upper) =>
      (0 <? halves) &&& check_swing 1 T halves lower &&&
        check_potential T [0; 1] unmarked q scale upper &&&
      (first_most q upper slope <=? 2 * scale * Z.of_nat halves)%Z
  end.

(** A verdict is 0 for a trap, and otherwise the cost in halves. *)
Definition means (verdict : nat) : one_bit_table -> Prop :=
  match verdict with 0 => has_trap | _ => costs verdict end.

Definition verdict_of (c : certificate) := match c with Loops _ _ => 0 | Meets h _ _ _ _ => h end.

Definition any_rule : endpoint_rule := let row := ((false, false), (false, false)) in (row, row).

Definition inner_agrees (t : one_bit_table) (T : table) : bool :=
  agrees (whole t any_rule) T &&& forallb (fun '(_, m, _) => m <? 2) T.

Lemma inner_agrees_whole t T rule : inner_agrees t T = true -> agrees (whole t rule) T = true.
Proof.
  intros [Agrees Inner]%both. unfold agrees in *.
  rewrite forallb_forall in *. intros [[s m] e] Entry.
  specialize (Agrees _ Entry). specialize (Inner _ Entry). unfold entry_of in *. cbv beta iota in *.
  now rewrite Inner in *.
Qed.

Theorem check_leaf_sound T c w t : check_leaf (T, c) = true ->
  inner_agrees (swap_table w t) T = true -> means (verdict_of c) t.
Proof.
  intros Accepted Inner.
  pose proof (fun rule => inner_agrees_whole _ _ (swap_rule w rule) Inner) as Agrees.
  destruct c as [gadget start|[|h] lower q scale upper]; [|easy|]; intros rule.
  - exact (alike_trapped 1 _ _ (swapped_alike w t rule)
             (check_loop_sound _ _ _ _ _ Accepted (Agrees rule) eq_refl)).
  - apply both in Accepted as [[[_ Lower]%both Upper]%both Slope%Z.leb_le].
    destruct (alike_at_least _ _ _ _ (swapped_alike w t rule)
                (check_swing_sound _ _ _ _ _ Lower (Agrees rule) eq_refl)) as [a Slow].
    destruct (potential_at_most _ _ _ _ _ _ Upper Slope (Agrees rule) eq_refl) as [b Fast].
    exists (a + b). intros n. cbn [verdict_of]. split.
    + intros D moves Held.
      destruct (imitates_confined _ _ D (swapped_imitates w t rule)) as [D' Same].
      specialize (Fast n D' moves (Same 1 _ _ Held)). lia.
    + destruct (Slow n) as (D & moves & Held & Long). exists D, moves. split; [exact Held|lia].
Qed.

Lemma trap_has_no_cost halves t : has_trap t -> costs halves t -> False.
Proof.
  intros Trap Costs. destruct (Trap any_rule) as (n & D & Held), (Costs any_rule) as [b Bounds].
  pose proof (proj1 (Bounds n) D _ (Held (S (halves * n * n + b * n)))). lia.
Qed.

Lemma costs_le h k t : costs h t -> costs k t -> h <= k.
Proof.
  intros H K. destruct (H any_rule) as [a Slow], (K any_rule) as [b Fast].
  destruct (Slow (S (a + b))) as (_ & D & moves & Held%(proj1 (Fast _)) & Long).
  destruct (le_lt_dec h k) as [|More]; [easy|].
  apply (Nat.mul_le_mono_r _ _ (S (a + b) * S (a + b))) in More. lia.
Qed.

Lemma means_unique h k t : means h t -> means k t -> h = k.
Proof.
  destruct h, k; intros H K; [easy|edestruct trap_has_no_cost; eauto..|].
  apply Nat.le_antisymm; eapply costs_le; eauto.
Qed.

Section Verdicts.
  Variable leaves : list (table * certificate).

  Definition undecided := 4.

  (** The leaves that agree with row A are picked out once, for all rows B. *)
  Definition table_verdict (a : _ * _) : _ * _ -> nat :=
    let near := flat_map (fun w =>
      let A := whole (swap_table w (a, a)) any_rule in
      let row_a (T : table) := filter (fun '(s, _, _) => s =? 0) T in
      map (pair w) (filter (fun leaf => agrees A (row_a (fst leaf))) leaves)) all_swaps in
    fun b => match find (fun '(w, (T, _)) => inner_agrees (swap_table w (a, b)) T) near with
             | Some (_, (_, c)) => verdict_of c
             | None => undecided
             end.

  Hypothesis accepted : forallb check_leaf leaves = true.

  Lemma table_verdict_sound a b : table_verdict a b < undecided -> means (table_verdict a b) (a, b).
  Proof.
    unfold table_verdict. destruct (find _ _) as [[w [T c]]|] eqn:Found; [intros _|lia].
    apply find_some in Found as [(w' & _ & Near)%in_flat_map Agrees].
    apply in_map_iff in Near as (? & [= -> ->] & [Leaf _]%filter_In).
    exact (check_leaf_sound T c w _ (proj1 (forallb_forall _ _) accepted _ Leaf) Agrees).
  Qed.

  Definition summary (verdicts : list nat) :=
    (forallb (fun k => k <? undecided) verdicts, map (fun k => tally k verdicts) [0; 1; 2; 3]).

  Theorem counts_of traps half one three_halves :
    summary (census table_verdict all_rows all_rows) = (true, [traps; half; one; three_halves]) ->
    (forall t, has_trap t \/ costs 1 t \/ costs 2 t \/ costs 3 t) /\
    exactly traps has_trap /\ exactly half (costs 1) /\ exactly one (costs 2) /\
    exactly three_halves (costs 3).
  Proof.
    pose proof (census_all table_verdict _ _ listing_rows listing_rows) as All.
    pose proof (census_counts table_verdict _ _ listing_rows listing_rows) as Counts.
    generalize dependent (census table_verdict all_rows all_rows). intros verdicts All Counts.
    intros [= Decided <- <- <- <-].
    assert (Known : forall a b, table_verdict a b < 4 /\ means (table_verdict a b) (a, b)).
    { intros a b. pose proof (All _ Decided a b) as ?%Nat.ltb_lt. auto using table_verdict_sound. }
    assert (Exactly : forall k, exactly (tally k verdicts) (means k)).
    { intros k. apply (Counts k _ _ eq_refl). intros a b. destruct (Known a b) as [_ Means].
      split; [now intros ->|eauto using means_unique]. }
    refine (conj _ (conj (Exactly 0) (conj (Exactly 1) (conj (Exactly 2) (Exactly 3))))).
    intros [a b]. destruct (Known a b). destruct (table_verdict a b) as [|[|[|[|]]]]; auto; lia.
  Qed.
End Verdicts.
