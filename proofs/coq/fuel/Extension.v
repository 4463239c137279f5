(** From one turn to the next. A zone of z cells grows by at most z, within 8 z L² moves.
    If it is one run of fuel, it grows by z / 2 at least, or up to the endpoint. *)

From Dualmem Require Export fuel.Round.

Lemma blanks_near j : all_near true (blanks j).
Proof. apply Forall_forall. now intros c ->%repeat_spec. Qed.

Lemma fuelled_near j : all_near true (repeat fuelled j).
Proof. apply Forall_forall. now intros c ->%repeat_spec. Qed.

Lemma length_blanks j : length (blanks j) = j.
Proof. apply repeat_length. Qed.

Global Hint Rewrite length_blanks : length.

Lemma blanks_app i j R : blanks i ++ blanks j ++ R = blanks (i + j) ++ R.
Proof. unfold blanks. now rewrite repeat_app, app_assoc. Qed.

Lemma fuel_after_blanks j P c : fuel_up_to (blanks j ++ P) c = fuel_up_to P c.
Proof. now induction j. Qed.

Lemma fuel_of_run w : 0 < w -> fuel_up_to (repeat fuelled (w - 1)) fuelled_stop = w.
Proof.
  assert (forall j, how_many fuel (repeat fuelled j) = j) as All by (induction j; simpl; auto).
  unfold fuel_up_to. rewrite All. simpl. lia.
Qed.

Section OneEnd.
  (** When the tip is the endpoint, N cells lie behind it. *)
  Variables (L N b : nat) (g : bool).
  Hypothesis Small : N < 2 ^ L.
  Hypothesis Positive : 0 < L.

  Let at_tip q t c := At q t b [c] (N - length t) g.

  (** T moves are enough from an extension with t behind the tip, and from a turn with m cells
      behind it. A zone that would be too long stands for any that ends at the endpoint, so that
      the lemmas need not ask whether there is room. *)
  Definition extends T t := forall q c t', extending q ->
    (length t < N /\ t' = t) \/ (N <= length t /\ length t' = N) -> within T (at_tip q t' c).
  Definition turns T m := forall q c t, closing q ->
    length t = Nat.min m N -> q = retreat \/ N <= m -> within T (at_tip q t c).

  Lemma extends_le T T' t : extends T t -> T <= T' -> extends T' t.
  Proof. intros Extends ? q c t' ? ?. eapply within_le; eauto. Qed.

  Lemma no_room T m t : turns T m -> N <= m -> N <= length t -> extends T t.
  Proof. intros Turns ? ? q c t' ? ?. apply Turns; [now right|lia|now right]. Qed.

  Lemma few_sweeps P c : length P < N -> Nat.log2 (fuel_up_to P c) < L.
  Proof. intros ?. pose proof (log2_fuel_le P c). apply (Nat.pow_lt_mono_r_iff 2); lia. Qed.

  Lemma paid_round T P c R k d : all_near true P -> is_far true c = true ->
    k = Nat.log2 (fuel_up_to P c) -> d = length P + 3 -> d < 4 * 2 ^ k ->
    extends T (runs k ++ blanks (d - 2 ^ k) ++ R) -> extends (2 * L * d + T) (P ++ c :: R).
  Proof.
    intros Near Far Log Number Paid Extends q x t Extending Room.
    assert (Longer : length (runs k ++ blanks (d - 2 ^ k) ++ R) = S (length (P ++ c :: R))).
    { pose proof (log2_fuel_le P c). pose proof (pow_positive k).
      rewrite length_app, length_runs. subst k. lengths. }
    destruct Room as [[Room ->]|Full]; [|apply (within_le T); [apply Extends; [easy|]|]; lia].
    destruct (round q P c R b x (N - S (length (P ++ c :: R))) g Extending Near Far)
      as (q' & t & Leads & _ & Result).
    rewrite <- Log, <- Number in *. rewrite (proj2 (Nat.ltb_lt _ _) Paid) in Result.
    destruct Result as [Extending' ->]. unfold at_tip.
    replace (N - _) with (S (N - S (length (P ++ c :: R)))) by lia.
    apply (within_le (2 * S k * d + T)).
    - apply Leads. rewrite <- Longer. apply Extends; [easy|].
      destruct (Nat.eq_dec (S (length (P ++ c :: R))) N); [right|left; split]; easy || lia.
    - assert (k < L) by (subst k; apply few_sweeps; lengths).
      pose proof (Nat.mul_le_mono_r (S k) L d). lia.
  Qed.

  Lemma turning_round T t cost : turns T (S (length t)) ->
    (forall q x a, extending q -> length t < N -> exists t', length t' = S (length t) /\
       leads cost (At q t b [x] (S a) g) (At retreat t' b [blank] a g)) ->
    extends (cost + T) t.
  Proof.
    intros Turns Round q x t' Extending [[Room ->]|Full].
    - destruct (Round q x (N - S (length t)) Extending Room) as (t' & Longer & Leads).
      unfold at_tip. replace (N - _) with (S (N - S (length t))) by lia.
      apply Leads. rewrite <- Longer. apply Turns; [now left|lia|now left].
    - apply (within_le T); [|lia]. apply Turns; [now right|lia|right; lia].
  Qed.

  Lemma unpaid_round T P c R : all_near true P -> is_far true c = true ->
    4 * 2 ^ Nat.log2 (fuel_up_to P c) <= length P + 3 -> turns T (S (length (P ++ c :: R))) ->
    extends (2 * L * (length P + 3) + T) (P ++ c :: R).
  Proof.
    intros Near Far Unpaid Turns. apply turning_round; [easy|]. intros q x a Extending Room.
    destruct (round q P c R b x a g Extending Near Far) as (q' & t & Leads & Longer & Result).
    rewrite (proj2 (Nat.ltb_ge _ _) Unpaid) in Result. subst q'. exists t. split; [easy|].
    apply (leads_le _ _ _ _ Leads), Nat.mul_le_mono_r, Nat.mul_le_mono_l, few_sweeps. lengths.
  Qed.

  (** The runs that a round lays are used up one after the other, and add 2^k - 1 cells. *)
  Lemma spend_runs k : forall T R,
    extends T (blanks (2 * 2 ^ k - 2) ++ R) -> extends (3 * k * 2 ^ k * L + T) (runs k ++ R).
  Proof.
    induction k as [|k IH]; intros T R Extends; [easy|]. pose proof (pow_positive k).
    rewrite Nat.pow_succ_r' in *. cbn [runs]. rewrite <- app_assoc.
    eapply extends_le; [apply IH|].
    - unfold run. rewrite <- app_assoc, app_assoc. eapply (paid_round _ _ _ _ k (3 * 2 ^ k)).
      + apply Forall_app. split; [apply blanks_near|apply fuelled_near].
      + easy.
      + now rewrite fuel_after_blanks, fuel_of_run, Nat.log2_pow2 by lia.
      + lengths.
      + lia.
      + apply IH. rewrite blanks_app.
        replace (_ + _) with (2 * (2 * 2 ^ k) - 2) by lia. exact Extends.
    - lia.
  Qed.

  Let cost_of_fuel := L * (3 * L + 5).

  Lemma spend_first_run T P c R k : all_near true P -> is_far true c = true ->
    k = Nat.log2 (fuel_up_to P c) -> length P < N -> length P + 3 < 4 * 2 ^ k ->
    extends T (blanks (length P + 1 + 2 ^ k) ++ R) ->
    extends (2 ^ k * cost_of_fuel + T) (P ++ c :: R).
  Proof.
    intros Near Far Log Room Paid Extends. pose proof (pow_positive k).
    pose proof (log2_fuel_le P c) as Short. pose proof (few_sweeps P c Room) as Few.
    rewrite <- Log in Short, Few. eapply extends_le.
    - eapply (paid_round _ P c R k _ Near Far Log eq_refl Paid), spend_runs. rewrite blanks_app.
      replace (_ + _) with (length P + 1 + 2 ^ k) by lia. exact Extends.
    - pose proof (Nat.mul_le_mono_r (S k) L (2 ^ k * L)).
      pose proof (Nat.mul_le_mono_l (length P + 3) (4 * 2 ^ k) L). unfold cost_of_fuel. lia.
  Qed.

  (** Whatever the cells R hold, each of them adds at most one cell before the turn. *)
  Lemma spend_all T R : forall j,
    (forall m, j + length R <= m <= j + 2 * length R + 1 -> turns T m) ->
    extends (length R * cost_of_fuel + 2 * L * (j + 2 * length R + 2) + T) (blanks j ++ R).
  Proof.
    induction R as [R IH] using (Wf_nat.induction_ltof1 _ (@length cell)). unfold Wf_nat.ltof in IH.
    intros j Turns. destruct (Nat.le_gt_cases N (j + length R)) as [Full|Room].
    { apply (extends_le T); [|lia]. apply (no_room T (j + length R)); [apply Turns|..]; lengths. }
    pose proof (blanks_near j) as Blanks.
    destruct (first_far true R) as [Near|(P & c & R' & -> & Near & Far)];
      pose proof (proj2 (Forall_app _ _ _) (conj Blanks Near)) as Near'.
    { apply (extends_le (2 * (length (blanks j ++ R) + 2) + T)).
      - apply turning_round; [apply Turns; lengths|]. intros. now apply last_round.
      - pose proof (Nat.mul_le_mono_r 1 L (j + 2 * length R + 2)). lengths. }
    rewrite app_assoc. pose proof (log2_fuel_le P c) as Short.
    rewrite <- (fuel_after_blanks j) in Short. set (k := Nat.log2 _) in *.
    rewrite length_app in *. cbn [length] in *.
    destruct (Nat.le_gt_cases (4 * 2 ^ k) (length (blanks j ++ P) + 3)) as [Unpaid|Paid].
    - eapply extends_le; [apply unpaid_round; [easy..|]; apply Turns|]; lengths.
    - eapply extends_le.
      + eapply (spend_first_run _ _ c R' k Near' Far eq_refl); [lengths|easy|].
        apply IH; [lia|]. intros m Range. apply Turns. lengths.
      + pose proof (Nat.mul_le_mono_r _ _ cost_of_fuel Short).
        pose proof (Nat.mul_le_mono_r _ _ L Short). lengths.
  Qed.

  Lemma spend_one_run T w : 0 < w <= N ->
    (forall m, 3 * w < 2 * m -> m <= 2 * w + 1 -> turns T m) ->
    extends (w * cost_of_fuel + 2 * L * (2 * w + 2) + T) (run w).
  Proof.
    intros Width Turns. destruct (Nat.log2_spec w) as [Low High]; [easy|].
    rewrite Nat.pow_succ_r' in High. eapply extends_le.
    - eapply (spend_first_run _ _ _ _ (Nat.log2 w));
        [apply fuelled_near|easy|now rewrite fuel_of_run|lengths..|].
      apply spend_all. intros m Range. apply Turns; lengths.
    - pose proof (Nat.mul_le_mono_r _ _ cost_of_fuel Low). pose proof (Nat.mul_le_mono_r _ _ L Low).
      rewrite repeat_length. replace (w - 1 + 1) with w by lia. cbn [length]. lia.
  Qed.
End OneEnd.

(** A turn makes one run of the whole zone. *)
Lemma turn q t b c a g : closing q -> q = retreat \/ a = 0 -> t <> [] ->
  exists c', leads (length t) (At q t b [c] a g) (At fill (run (length t)) a [c'] b (negb g)).
Proof.
  intros Closing Turning (P & c' & ->)%exists_last. exists c'. unfold run.
  replace (length (P ++ [c'])) with (1 + length P) by lengths.
  apply (leads_then _ _ _ (At fill [fuelled_stop] a (P ++ [c']) b (negb g))).
  - apply leads_step. destruct Turning as [->| ->]; [easy|].
    now destruct Closing as [->|[->|[->| ->]]].
  - replace (repeat _ _) with (rev (repeat fuelled (length P))).
    + apply passes_leads. clear. induction P; econstructor; [reflexivity|easy].
    + simpl. rewrite Nat.sub_0_r. induction (length P) as [|m IH]; [easy|].
      simpl. now rewrite IH, repeat_cons.
Qed.

Lemma same_cell (c c' : cell) : {c = c'} + {c <> c'}.
Proof. repeat decide equality. Qed.

(** The zone grows by e cells. Then the agent is at its goal, or about to extend the other end. *)
Theorem extension L T q t b c a g : 2 <= L -> length t + a < 2 ^ L -> closing q -> 0 < length t ->
  (forall e, e <= a -> e <= S (length t) ->
     (q = fill -> t = run (length t) -> e = a \/ S (length t) <= 2 * e) ->
     (g = true /\ e = a) \/
     forall c', within T (At fill (run (length t + e)) (a - e) [c'] b (negb g))) ->
  within (8 * L * L * S (length t) + T) (At q t b [c] a g).
Proof.
  intros Two Small Closing Behind Next. set (w := length t) in *.
  assert (Turns : forall m, w <= m <= 2 * w + 1 -> (q = fill -> t = run w -> 3 * w < 2 * m) ->
            turns (w + a) b g (2 * w + 1 + T) m).
  { intros m Range Long q' x t' Closing' Length Turning.
    destruct (Next (length t' - w)) as [[-> Goal]|Within]; [lia|lia| | |].
    - intros Fill Run. specialize (Long Fill Run). lia.
    - replace (w + a - _) with 0 by lia. constructor.
    - destruct (turn q' t' b x (w + a - length t') g Closing') as [c' Leads];
        [destruct Turning; [now left|right; lia]|intros ->; simpl in Length; lia|].
      apply (within_le (length t' + T)); [|lia]. apply Leads.
      replace (w + (length t' - w)) with (length t') in Within by lia.
      now replace (w + a - length t') with (a - (length t' - w)) by lia. }
  apply (within_le (w * (L * (3 * L + 5)) + 2 * L * (2 * w + 2) + (2 * w + 1 + T))).
  2: { assert (Cost : 3 * L * L + 9 * L + 2 <= 8 * L * L) by (clear - Two; nia).
       apply (Nat.mul_le_mono_r _ _ (S w)) in Cost. clear - Cost. lia. }
  replace a with (w + a - w) at 1 by lia. destruct Closing as [->|Extending].
  { eapply within_le; [apply (Turns w); [lia|easy|now left|lia|now left]|lia]. }
  enough (Extends : extends (w + a) b g
            (w * (L * (3 * L + 5)) + 2 * L * (2 * w + 2) + (2 * w + 1 + T)) t).
  { apply Extends; [easy|]. destruct a; [right|left; split]; easy || lia. }
  destruct (list_eq_dec same_cell t (run w)) as [Run|Other].
  - rewrite Run. apply spend_one_run; [lia..|]. intros m ? ?. apply Turns; [lia|easy].
  - apply (spend_all L _ b g Small ltac:(lia) _ t 0). intros m ?. apply Turns; [lia|easy].
Qed.
