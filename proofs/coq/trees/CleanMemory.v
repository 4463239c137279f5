(** Algorithm 1. A node tries its ports from 1 to d. Behind the port to its parent the agent finds a
    visited node and comes straight back, which tells it that port. So each edge is crossed four
    times: down, up and back on trial, and up for good. *)

From Coq Require Import Bool PeanoNat List Lia.
From Dualmem Require Import core.Library.
From Dualmem Require Import statements.Trees trees.Subtrees trees.Walks.
Import ListNotations.

Lemma algorithm_1_keeps_pointers : keeps_pointers algorithm_1.
Proof.
  intros s [l q ro vi] d t s' x t' p Hs Hv. unfold algorithm_1, fits in *. simpl in Hv.
  destruct s; try congruence; cbn -[Nat.eqb];
    repeat match goal with |- context [if ?b then _ else _] => destruct b end;
    intros [= <- <- <- <-] [|]; try discriminate; simpl in *; tauto.
Qed.

Definition states_1 := [Initial; Exploring; ReturnFromParent; Completed; Terminated].

Lemma algorithm_1_keeps_states : keeps_states algorithm_1 states_1.
Proof.
  split; [now left|]. intros s v d t Hs. unfold algorithm_1.
  destruct Hs as [<-|[<-|[<-|[<-|[<-|[]]]]]]; cbn -[Nat.eqb In];
    repeat match goal with |- context [if ?b then _ else _] => destruct b end; simpl; auto 6.
Qed.

(** The memory of a node whose port to its parent is [up], 0 at the root, as the agent leaves it by
    port p for the first time. *)
Definition trying up p := Cell p (if up <? p then up else NULL) (up =? 0) true.
Definition back_in up p := if p =? up then ReturnFromParent else Completed.

Ltac compare_all :=
  repeat match goal with
  | |- context [?a =? ?b] => destruct (Nat.eqb_spec a b); try lia; cbn -[Nat.eqb Nat.ltb]
  | |- context [?a <? ?b] => destruct (Nat.ltb_spec a b); try lia; cbn -[Nat.eqb Nat.ltb]
  end.

Lemma next_port_action up p d t : 1 <= p < d ->
  algorithm_1 (back_in up p) (trying up p) d t = (Exploring, trying up (S p), Elsewhere, S p).
Proof.
  intros Hp. unfold back_in, trying, algorithm_1.
  destruct (Nat.eqb_spec p up) as [<-|]; cbn -[Nat.eqb Nat.ltb]; compare_all;
    unfold set_last; simpl; now rewrite Nat.add_1_r.
Qed.

Lemma last_port_action up d t : 1 <= d -> up <= d -> exists x,
  algorithm_1 (back_in up d) (trying up d) d t =
  (if up =? 0 then Terminated else Completed, x, Elsewhere, up).
Proof.
  intros Hd Hup. unfold back_in, trying, algorithm_1.
  destruct (Nat.eqb_spec d up) as [<-|]; cbn -[Nat.eqb Nat.ltb];
    destruct (Nat.ltb_spec up d) || idtac; compare_all; subst; eauto.
Qed.

Lemma back_in_running up p : back_in up p <> Terminated.
Proof. unfold back_in. now destruct (p =? up). Qed.

Section Clean.
  Context {G : graph} {r : nat} (R : rooting G r).

  Notation walk := (walk algorithm_1 G).
  Notation on s v m := (At s v None m).

  Definition clean_on l (m : nat -> cell) := forall u, In u l -> m u = clean_memory u.

  (** The parent of v sends an exploring agent straight back. *)
  Definition bounces v (m : nat -> cell) := let u := follow G v (up R v) in
    exists p, is_port G u p /\ follow G u p = v /\
      forall t, algorithm_1 Exploring (m u) (degree G u) t = (ReturnFromParent, m u, Elsewhere, p).

  Definition explores v := forall m, clean_on (subtree R v) m -> bounces v m -> exists trace m',
    walk (on Exploring v m) trace (on Completed (follow G v (up R v)) m') /\
    same_outside (subtree R v) m m' /\ incl (subtree R v) trace /\ S (length trace) = 4 * size R v.

  Definition beyond v p := if p =? up R v then [] else subtree R (follow G v p).
  Definition price v p := if p =? up R v then 2 else 4 * size R (follow G v p).

  Section Node.
    Variable v : nat.
    Hypotheses (Hv : v < nodes G) (IH : forall p, In p (downs R v) -> explores (follow G v p)).

    Lemma in_beyond p u : is_port G v p -> In u (beyond v p) ->
      In p (downs R v) /\ In u (subtree R (follow G v p)).
    Proof.
      unfold beyond. intros Hp. destruct (Nat.eqb_spec p (up R v)); [easy|]. now rewrite in_downs.
    Qed.

    Lemma beyond_inside p u : is_port G v p -> In u (beyond v p) -> In u (subtree R v) /\ u <> v.
    Proof. intros Hp []%in_beyond; [|easy]. now apply (child_in_subtree R v p). Qed.

    Lemma try_port p m : is_port G v p -> m v = trying (up R v) p ->
      clean_on (beyond v p) m -> (v <> r -> bounces v m) -> exists trace m',
      walk (on Exploring (follow G v p) m) trace (on (back_in (up R v) p) v m') /\
      same_outside (beyond v p) m m' /\ incl (beyond v p) trace /\ S (length trace) = price v p.
    Proof.
      intros Hp Em. unfold beyond, price, back_in.
      destruct (Nat.eqb_spec p (up R v)) as [->|Hne]; intros Hclean Hbounces.
      - destruct Hbounces as (q & Hq & Eq & Haction).
        { intros E. rewrite E, up_root in Hp. unfold is_port in Hp. lia. }
        eexists [_], _. split; [eapply walk_cons; try easy; rewrite Eq; apply walk_nil|].
        split; [intros u _; apply write_back | easy].
      - assert (Hdown : In p (downs R v)) by now apply in_downs.
        destruct (to_child R v p Hv Hdown) as (_ & _ & Eback).
        specialize (IH p Hdown m Hclean). unfold bounces in IH. rewrite Eback in IH. apply IH.
        exists p. split; [easy|]. split; [easy|]. intros t. rewrite Em.
        pose proof (up_bound R v Hv). unfold is_port in Hp. unfold algorithm_1, trying.
        cbn -[Nat.eqb Nat.ltb]. now compare_all.
    Qed.

    Lemma try_ports more : forall p m, 1 <= p -> p + more = degree G v -> m v = trying (up R v) p ->
      (forall q, p <= q <= degree G v -> clean_on (beyond v q) m) -> (v <> r -> bounces v m) ->
      exists trace m',
      walk (on Exploring (follow G v p) m) trace (on (back_in (up R v) (degree G v)) v m') /\
      m' v = trying (up R v) (degree G v) /\ same_outside (subtree R v) m m' /\
      (forall q, p <= q <= degree G v -> incl (beyond v q) trace) /\
      S (length trace) = list_sum (map (price v) (seq p (S more))).
    Proof.
      induction more as [|more IHmore]; intros p m H1 Hd Em Hclean Hbounces;
        assert (Hp : is_port G v p) by (unfold is_port; lia);
        (destruct (try_port p m) as (first & m1 & Hfirst & Hsame & Hcover & Hlen);
         [easy | easy | apply Hclean; lia | easy |]);
        assert (Em1 : m1 v = trying (up R v) p)
          by (rewrite Hsame; [|intros []%beyond_inside]; easy);
        assert (Hframe : same_outside (subtree R v) m m1)
          by (intros u Hu; apply Hsame; now intros []%beyond_inside).
      - assert (p = degree G v) as <- by lia. exists first, m1. do 3 (split; [easy|]).
        split; [|simpl; lia]. intros q Hq. now replace q with p by lia.
      - set (m2 := write m1 v (trying (up R v) (S p))).
        assert (Hframe2 : same_outside (subtree R v) m m2).
        { intros u Hu. unfold m2. rewrite write_other; [auto|]. intros ->.
          now apply Hu, in_own_subtree. }
        destruct (IHmore (S p) m2) as (second & m3 & Hsecond & Em3 & Hsame' & Hcover' & Hlen');
          [lia | lia | apply write_same | | |].
        + intros q Hq u Hu. assert (Hport : is_port G v q) by (unfold is_port; lia).
          unfold m2. rewrite write_other by now apply (beyond_inside q).
          rewrite Hsame; [apply (Hclean q); [lia | easy]|].
          intros []%in_beyond; [|easy]. apply in_beyond in Hu as []; [|easy].
          enough (p = q) by lia. now apply (children_apart R v p q u).
        + intros Hr. unfold bounces. rewrite Hframe2 by now apply parent_outside.
          now apply Hbounces.
        + exists (first ++ v :: second), m3. split; [|split; [easy | split; [|split]]].
          * eapply walk_app, walk_cons; [exact Hfirst | rewrite Em1; apply next_port_action; lia
              | apply back_in_running | easy | unfold is_port; lia | exact Hsecond].
          * intros u Hu. rewrite Hsame'; auto.
          * intros q Hq. destruct (Nat.eq_dec q p) as [->|]; [now apply incl_appl|].
            apply incl_appr, incl_tl, Hcover'. lia.
          * rewrite length_app. simpl in *. lia.
    Qed.

    Lemma price_children l : ~ In (up R v) l -> list_sum (map (price v) l) = 4 * weight R v l.
    Proof.
      induction l as [|p l IHl]; [easy|]. intros [Hne Hl%IHl]%not_in_cons.
      rewrite weight_cons. cbn [map]. unfold price at 1.
      destruct (Nat.eqb_spec p (up R v)); [congruence | simpl; lia].
    Qed.

    Lemma price_total : list_sum (map (price v) (seq 1 (degree G v))) =
      4 * weight R v (downs R v) + if up R v =? 0 then 0 else 2.
    Proof.
      pose proof (up_bound R v Hv). unfold downs, ports_after. rewrite weight_app.
      destruct (Nat.eqb_spec (up R v) 0) as [E|].
      - rewrite price_children by (rewrite in_seq; lia). rewrite E, Nat.sub_0_r. cbn. lia.
      - replace (degree G v) with (up R v - 1 + S (degree G v - up R v)) at 1 by lia.
        rewrite seq_app. replace (1 + (up R v - 1)) with (up R v) by lia.
        rewrite map_app, list_sum_app. cbn [seq map]. unfold price at 2. rewrite Nat.eqb_refl.
        change (list_sum (2 :: ?l)) with (2 + list_sum l).
        rewrite !price_children by (rewrite in_seq; lia). lia.
    Qed.

    (** From the first action on v up to the last. *)
    Lemma try_all_ports s m : 1 <= degree G v -> s <> Terminated ->
      algorithm_1 s (clean_memory v) (degree G v) Held =
        (Exploring, Cell 1 NULL (up R v =? 0) true, Elsewhere, 1) ->
      clean_on (subtree R v) m -> (v <> r -> bounces v m) -> exists trace m',
      walk (on s v m) trace (on (back_in (up R v) (degree G v)) v m') /\
      m' v = trying (up R v) (degree G v) /\ same_outside (subtree R v) m m' /\
      incl (subtree R v) trace /\
      length trace = 4 * weight R v (downs R v) + if up R v =? 0 then 0 else 2.
    Proof.
      intros Hd Hs Haction Hclean Hbounces. pose proof (in_own_subtree R v Hv) as Hown.
      set (m1 := write m v (Cell 1 NULL (up R v =? 0) true)).
      assert (Hframe : same_outside (subtree R v) m m1)
        by (intros u Hu; apply write_other; congruence).
      destruct (try_ports (degree G v - 1) 1 m1)
        as (trace & m2 & Hwalk & Em & Hsame & Hcover & Hlen); [lia | lia | | | |].
      - unfold m1. rewrite write_same. now destruct (up R v).
      - intros q Hq u []%(beyond_inside q _ Hq). unfold m1. rewrite write_other; auto.
      - intros Hr. unfold bounces. rewrite Hframe by now apply parent_outside. now apply Hbounces.
      - exists (v :: trace), m2. split; [|split; [easy | split; [|split]]].
        + eapply walk_cons; [rewrite Hclean by easy; exact Haction | easy | easy | easy | easy].
        + intros u Hu. rewrite Hsame; auto.
        + rewrite subtree_unfold by easy. intros u [->|(p & Hp & Hu)%in_flat_map]; [now left|].
          apply in_downs in Hp as [Hp Hne%Nat.eqb_neq]; [|easy].
          right. apply (Hcover p Hp). unfold beyond. now rewrite Hne.
        + cbn [length]. rewrite Hlen, <- price_total. do 3 f_equal. lia.
    Qed.
  End Node.

  Lemma explores_subtree : forall v, v < nodes G -> v <> r -> explores v.
  Proof.
    refine (subtree_induction R _ _). intros v Hv Hr IH m Hclean Hbounces.
    pose proof (up_port R v Hv Hr) as Hup. unfold is_port in Hup.
    assert (Hinner : (up R v =? 0) = false) by (apply Nat.eqb_neq; lia).
    destruct (try_all_ports v Hv IH Exploring m)
      as (trace & m' & Hwalk & Em & Hsame & Hcover & Hlen); [lia | easy | | easy | easy |].
    { rewrite Hinner. unfold algorithm_1. cbn -[Nat.eqb]. now compare_all. }
    destruct (last_port_action (up R v) (degree G v) Held) as [x Haction]; [lia.. |].
    rewrite Hinner in *. exists (trace ++ [v]), (write m' v x). split; [|split; [|split]].
    - eapply walk_app, walk_cons; [exact Hwalk | rewrite Em; exact Haction
        | apply back_in_running | easy | easy | apply walk_nil].
    - intros u Hu. rewrite write_other; [auto|]. intros ->. now apply Hu, in_own_subtree.
    - now apply incl_appl.
    - rewrite length_app, size_unfold by easy. simpl. lia.
  Qed.

  Lemma clean_admissible : 1 <= degree G r -> admissible G clean_memory.
  Proof.
    intros Hd v Hv. pose proof (up_port R v Hv). unfold is_port in *. simpl.
    destruct (Nat.eq_dec v r) as [->|]; lia.
  Qed.
End Clean.

Theorem algorithm_1_explores : claim_algorithm_1.
Proof.
  intros G r (Htree & Hn & Hr). destruct (rooted_anywhere G r Htree Hr) as [R].
  pose proof (root_degree R Hr Hn) as Hd.
  destruct (try_all_ports R r Hr) with (s := Initial) (m := clean_memory)
    as (trace & m & Hwalk & Em & _ & Hcover & Hlen); try easy.
  { intros p Hp. apply explores_subtree; now apply (to_child R). }
  { rewrite up_root. now destruct (degree G r). }
  destruct (last_port_action 0 (degree G r) Held) as [x Haction]; [lia.. |].
  pose proof (size_unfold R r Hr) as Hsize. rewrite size_root in Hsize by easy.
  rewrite up_root in *.
  replace (4 * (nodes G - 1)) with (length trace) by (cbn [Nat.eqb] in Hlen; lia).
  eapply complete_walk; try eassumption.
  - now apply (clean_admissible R).
  - exact algorithm_1_keeps_pointers.
  - exact algorithm_1_keeps_states.
  - apply back_in_running.
  - rewrite Em. exact Haction.
  - intros v Hv. now apply Hcover, subtree_root.
Qed.
