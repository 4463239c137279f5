(** From any configuration of z cells, the agent comes to an extension or a turn within
    O(z log z) moves, because each sweep halves the fuel before the first fence. *)

From Dualmem Require Import fuel.Sweep.

Section Recovery.
  Variables z L T : nat.
  Hypothesis Small : z < 2 ^ S L.

  Definition solved_at_tip b a g :=
    forall q t c, closing q -> S (length t) = z -> t <> [] -> within T (At q t b [c] a g).

  (** The zone has z cells, and from either of its ends T moves are enough. *)
  Definition zone (B : list cell) b (A : list cell) a g :=
    0 < length B /\ 0 < length A /\ length B + length A = z /\
    solved_at_tip b a g /\ solved_at_tip a b (negb g).

  Lemma zone_on B b A a g B' A' : zone B b A a g ->
    0 < length B' /\ 0 < length A' /\ length B' + length A' = z -> zone B' b A' a g.
  Proof. unfold zone. tauto. Qed.

  Lemma zone_back B b A a g B' A' : zone B b A a g ->
    0 < length B' /\ 0 < length A' /\ length B' + length A' = z -> zone B' a A' b (negb g).
  Proof. unfold zone. rewrite negb_involutive. tauto. Qed.

  Lemma from_closing b a g A : forall q B, zone B b A a g -> closing q ->
    within (length A + T) (At q B b A a g).
  Proof.
    induction A as [|c [|c' A] IH]; intros q B Zone Closing;
      pose proof Zone as (Behind & Ahead & Size & Solved & _); [easy| |].
    - apply (within_le T); [|lia]. apply Solved; [easy|lengths|now destruct B].
    - apply within_step. destruct Closing as [->|[->|[->| ->]]], c as [? ? []];
        (apply IH; [apply (zone_on _ _ _ _ _ _ _ Zone); lengths|unfold closing, extending; auto]).
  Qed.

  (** A sweep ends in [home] or in a closing phase, and in [home] only with two fuel. *)
  Lemma from_sweep s n f B b A a g T' : zone B b A a g -> z + T <= T' ->
    (forall P c R c', A = P ++ c :: R -> all_near s P -> is_far s c = true ->
       2 <= fuel_up_to P c + f ->
       within T' (At home (c' :: R) a (rev (thinned s n f P) ++ B) b (negb g))) ->
    within (z + T') (At (sweeping s n f) B b A a g).
  Proof.
    intros Zone Enough Home. pose proof Zone as (Behind & Ahead & Size & _).
    assert (Closes : forall q B' A', closing q ->
              0 < length B' /\ 0 < length A' /\ length B' + length A' = z ->
              within T' (At q B' a A' b (negb g))).
    { intros q B' A' ? ?. eapply within_le; [apply from_closing; eauto using zone_back|lia]. }
    unfold closing, extending in Closes.
    destruct (first_far s A) as [Near|(P & c & R & -> & Near & Far)].
    - destruct (sweep_to_end s n f B b A a g Near) as (c & P & ? & Leads); [now destruct A|].
      apply (within_le (length A + T')); [|lia]. apply Leads, Closes; [auto|lengths].
    - apply (within_le (length P + 1 + T')); [|lengths]. apply sweep_to_far; [easy..|].
      destruct (Nat.leb_spec 2 (Nat.b2n (fuel c) + (how_many fuel P + f))).
      + apply (Home P c); auto. unfold fuel_up_to. lia.
      + destruct (4 <=? _); (apply Closes; [auto|lengths]).
  Qed.

  Lemma first_far_is_one s P c R : all_near s P -> is_far s c = true -> forall P' c' R',
    all_near s P' -> is_far s c' = true -> P ++ c :: R = P' ++ c' :: R' -> P = P' /\ c = c'.
  Proof.
    induction 1 as [|x P ? _ IH]; intros Far P' c' R' [|x' P'' ? Near'] Far' [= Head Tail];
      try (split; congruence).
    destruct (IH Far _ _ _ Near' Far' Tail). split; congruence.
  Qed.

  Lemma from_halving t b R a g j : forall P c, zone [t] b (P ++ c :: R) a g ->
    all_near false P -> is_far false c = true -> fuel_up_to P c < 2 ^ S j ->
    within (2 * z * j + (z + (z + T))) (At (sweeping false 0 0) [t] b (P ++ c :: R) a g).
  Proof.
    induction j as [j IH] using Wf_nat.lt_wf_ind. intros P c Zone Near Far Fuel.
    pose proof Zone as (_ & _ & Size & _).
    destruct (Nat.le_gt_cases 2 (fuel_up_to P c)) as [Two|Little].
    - destruct j as [|j]; [simpl in Fuel; lia|]. rewrite Nat.pow_succ_r' in Fuel.
      destruct (sweep_again false 0 t b P c R a g Near Far Two) as [Half Leads].
      eapply within_le; [apply Leads, (IH j); [lia| |now apply thinned_near|easy|lia]|].
      + apply (zone_on _ _ _ _ _ _ _ Zone). clear Half Leads. lengths.
      + clear Half Leads. lengths.
    - eapply within_le; [apply from_sweep; [easy..|]|lia]. intros P' c' R' ? Same Near' Far' Two.
      destruct (first_far_is_one _ _ _ _ Near Far _ _ _ Near' Far' Same) as [<- <-]. lia.
  Qed.

  Lemma from_home B b A a g : zone B b A a g ->
    within (2 * z * L + 3 * z + T) (At home B b A a g).
  Proof.
    intros Zone. pose proof Zone as (Behind & Ahead & Size & _).
    destruct (@exists_last _ A) as (P & t & ->); [now destruct A|].
    apply (within_le (length (rev P) + S (2 * z * L + (z + (z + T))))); [|lengths].
    rewrite <- (rev_involutive P) at 2. apply walk_back; [auto|]. apply within_step.
    change (step _) with (At (sweeping false 0 0) [t] a (rev P ++ B) b (negb g)).
    assert (Zone' : zone [t] a (rev P ++ B) b (negb g)).
    { apply (zone_back _ _ _ _ _ _ _ Zone). lengths. }
    destruct (first_far false (rev P ++ B)) as [Near|(Q & c & R & Same & Near & Far)].
    - eapply within_le; [apply from_sweep; [easy..|]|lia]. intros Q c R ? Same _ Far _.
      rewrite Same in Near. apply Forall_elt in Near. congruence.
    - rewrite Same in *. apply from_halving; try easy.
      pose proof (fuel_up_to_le Q c). destruct Zone' as (_ & _ & ? & _). lengths.
  Qed.

  Lemma from_any_sweep s n f B b A a g : zone B b A a g ->
    within (z + (2 * z * L + 3 * z + T)) (At (sweep s n f) B b A a g).
  Proof.
    intros Zone. pose proof Zone as (Behind & Ahead & Size & _).
    destruct (every_sweep_counts s n f) as (n' & f' & ->). apply from_sweep; [easy|lia|].
    intros P c R c' -> _ _ _. apply from_home, (zone_back _ _ _ _ _ _ _ Zone). lengths.
  Qed.

  Theorem recovery q B b A a g : zone B b A a g -> within (2 * z * L + 5 * z + T) (At q B b A a g).
  Proof.
    intros Zone. pose proof Zone as (Behind & Ahead & Size & _). destruct q.
    4-7: eapply within_le; [apply from_closing; unfold closing, extending; auto|lia].
    - eapply within_le; [apply within_step, from_any_sweep|lia].
      apply (zone_back _ _ _ _ _ _ _ Zone). destruct A; simpl in *; lia.
    - eapply within_le; [now apply from_any_sweep|lia].
    - eapply within_le; [now apply from_home|lia].
  Qed.
End Recovery.
