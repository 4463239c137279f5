(** The rotor-router. Hang the tree from the node to be reached. The agent leaves a subtree of s
    nodes within 2s - 1 moves, and the subtrees that it leaves grow: 1 + 3 + 5 + ... is a square. *)

From Coq Require Import PeanoNat List Lia Wf_nat.
From Dualmem Require Import core.Library.
From Dualmem Require Import statements.Trees trees.Subtrees trees.Walks trees.Turning.
Import ListNotations.

Lemma rotor_keeps_pointers : keeps_pointers rotor_router.
Proof. intros s v d t s' x t' p _ [] [= <- <- <- <-] _. split; [now apply next_port | easy]. Qed.

Section Rotor.
  Context {G : graph} {r : nat} (R : rooting G r).

  Notation walk := (walk rotor_router G).
  Notation on v m := (At Initial v None m).

  Definition escapes v m moves := exists trace m',
    walk (on v m) trace (on (follow G v (up R v)) m') /\
    same_outside (subtree R v) m m' /\ length trace < 2 * moves.

  Lemma rotor_move v m trace c : is_port G v (last (m v)) ->
    walk (on (follow G v (last (m v))) (write m v (progress (m v) (degree G v)))) trace c ->
    walk (on v m) (v :: trace) c.
  Proof. intros Hp Hwalk. now eapply walk_cons. Qed.

  Lemma escape : forall v, v < nodes G -> v <> r ->
    forall m, admissible G m -> escapes v m (size R v).
  Proof.
    refine (subtree_induction R _ _). intros v Hv Hr IH.
    assert (Hsweep : forall l m, incl l (downs R v) -> admissible G m ->
      turns (degree G v) (last (m v)) l (up R v) -> escapes v m (S (weight R v l))).
    { pose proof (in_own_subtree R v Hv) as Hown.
      induction l as [|p l IHl]; intros m Hl Hm Hturns; simpl in Hturns.
      - eexists [v], _. rewrite <- Hturns. split; [apply rotor_move, walk_nil; now apply Hm|].
        split; [|simpl; lia]. intros u Hu. apply write_other. congruence.
      - destruct Hturns as [Ep Hturns]. apply incl_cons_inv in Hl as [Hp Hl].
        set (m1 := write m v (progress (m v) (degree G v))).
        assert (Hm1 : admissible G m1).
        { apply admissible_write; [easy|]. intros _. split; [apply next_port|]; now apply Hm. }
        destruct (IH p Hp m1 Hm1) as (first & m2 & Hfirst & Hsame & Hlen).
        destruct (to_child R v p Hv Hp) as (_ & _ & Eback). rewrite Eback in Hfirst.
        destruct (IHl m2) as (second & m3 & Hsecond & Hsame' & Hlen'); [easy | | |].
        + exact (walk_admissible _ _ _ _ _ rotor_keeps_pointers Hfirst Hm1).
        + rewrite Hsame by now apply not_below_child. unfold m1. now rewrite write_same.
        + exists (v :: first ++ second), m3. split; [|split].
          * apply rotor_move; [now apply Hm|]. rewrite Ep. eapply walk_app; eauto.
          * intros u Hu. rewrite Hsame', Hsame; [apply write_other; congruence | | easy].
            now intros []%child_in_subtree.
          * rewrite weight_cons. cbn [length]. rewrite length_app. lia. }
    intros m Hm.
    destruct (turns_from (degree G v) (up R v) (last (m v))) as (a & l & E & Hturns & _);
      [now apply up_port | now apply Hm |].
    change (downs R v = a ++ l) in E.
    destruct (Hsweep l m) as (trace & m' & ? & ? & ?); [rewrite E; auto with datatypes | easy.. |].
    exists trace, m'. rewrite size_unfold, E, weight_app by easy. repeat split; [easy.. | lia].
  Qed.

  Lemma reach_root v : v < nodes G -> forall m, admissible G m -> exists trace m',
    walk (on v m) trace (on r m') /\
    length trace + (size R v - 1) * (size R v - 1) <= (nodes G - 1) * (nodes G - 1).
  Proof.
    induction v as [v IH] using (induction_ltof1 _ (fun v => nodes G - size R v)).
    intros Hv m Hm. destruct (Nat.eq_dec v r) as [->|Hr].
    { exists [], m. rewrite size_root by easy. split; constructor. }
    destruct (escape v Hv Hr m Hm) as (first & m1 & Hfirst & _ & Hlen).
    destruct (to_parent R v Hv Hr) as (Hu & p & Hp & E). set (u := follow G v (up R v)) in *.
    pose proof (size_child R u p Hu Hp) as Hgrows. rewrite E in Hgrows.
    pose proof (size_bound R u Hu).
    destruct (IH u) with (m := m1) as (second & m2 & Hsecond & Hlen');
      [unfold ltof; lia | easy | |].
    { exact (walk_admissible _ _ _ _ _ rotor_keeps_pointers Hfirst Hm). }
    exists (first ++ second), m2. split; [eapply walk_app; eauto|]. rewrite length_app.
    assert (Hsquare : size R v * size R v <= (size R u - 1) * (size R u - 1))
      by (apply Nat.mul_le_mono; lia).
    destruct (size R v) as [|s]; [lia|]. replace (S s - 1) with s by lia. lia.
  Qed.
End Rotor.

Theorem rotor_router_explores : claim_rotor_router.
Proof.
  intros G start m (Htree & _ & Hstart) Hm. split.
  - intros v Hv. destruct (rooted_anywhere G v Htree Hv) as [R].
    destruct (reach_root R start Hstart m Hm) as (trace & m' & Hwalk & Hlen).
    exists (length trace). split; [exact (Nat.le_trans _ _ _ (Nat.le_add_r _ _) Hlen)|].
    destruct (walk_in_run _ _ start m _ _ _ Hwalk 0 eq_refl) as [E _]. exact (f_equal position E).
  - apply legal_in_range; try easy; [exact rotor_keeps_pointers | split; simpl; auto |].
    intros t Hv Hnow _. now apply Hnow.
Qed.
