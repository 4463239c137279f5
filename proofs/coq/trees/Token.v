(** Algorithm 2. Moving the token down an edge and up again costs four moves, if the child already
    points to its parent. A rotor walk makes it so. The walk costs two more moves for each node that
    it enters, and leaves all of those pointing to their parents, so no later walk enters them. *)

From Coq Require Import Bool PeanoNat List Lia.
From Dualmem Require Import core.Library.
From Dualmem Require Import statements.Trees trees.Subtrees trees.Walks trees.Turning.
Import ListNotations.

Lemma algorithm_2_keeps_pointers : keeps_pointers algorithm_2.
Proof.
  intros s v d t s' x t' p _ [Hlast Hparent] E _. pose proof (next_port d _ Hlast) as Hnext.
  revert E. unfold algorithm_2, if_up, fits, next in *.
  destruct s, t; try destruct (parent _ =? _); intros [= _ <- _ _]; simpl; lia.
Qed.

Definition states_2 := [Initial; Roam; RR; Down; Up; Terminated].

Lemma algorithm_2_keeps_states : keeps_states algorithm_2 states_2.
Proof.
  split; [now left|]. intros s v d t Hs. unfold algorithm_2, if_up.
  destruct Hs as [<-|[<-|[<-|[<-|[<-|[<-|[]]]]]]], t;
    try destruct (parent _ =? _); try destruct (_ && _); try destruct (d =? 0); simpl; auto 7.
Qed.

Lemma down_action v d : let p := next d (last v) in
  algorithm_2 Down v d Held =
  (if last v =? p then Up else Roam, progress (set_parent v (last v)) d,
   if last v =? p then Held else Here, p).
Proof. unfold algorithm_2, if_up, next. simpl. now destruct (_ =? _). Qed.

Lemma up_action v d : let p := next d (last v) in
  algorithm_2 Up v d Held =
  if parent v =? p then (Up, progress v d, Held, p)
  else if (p =? 1) && root v then (Terminated, progress v d, Here, NULL)
  else (Roam, progress v d, Here, p).
Proof.
  unfold algorithm_2, if_up, next. simpl. destruct (parent v =? _); [|destruct (_ && _)]; easy.
Qed.

Definition same_on (l : list nat) (m m' : nat -> cell) := forall u, In u l -> m' u = m u.

Section Token.
  Context {G : graph} {r : nat} (R : rooting G r).

  Notation walk := (walk algorithm_2 G).
  Notation above v := (follow G v (up R v)).
  Notation stays_admissible := (walk_admissible _ G _ _ _ algorithm_2_keeps_pointers).

  Lemma rotor_move v x m trace c : x <> v -> is_port G v (last (m v)) ->
    let turned := progress (clean (m v)) (degree G v) in
    walk (At RR (follow G v (last turned)) (Some x) (write m v turned)) trace c ->
    walk (At RR v (Some x) m) (v :: trace) c.
  Proof.
    intros Hx%Nat.eqb_neq Hp turned Hwalk.
    eapply walk_cons with (s' := RR) (t := Elsewhere); [| easy | easy | | exact Hwalk].
    - unfold view. now rewrite Hx.
    - now apply next_port.
  Qed.

  Lemma roam_move v x m trace c : x <> v -> is_port G v (last (m v)) ->
    walk (At RR (follow G v (last (m v))) (Some x) (write m v (clean (m v)))) trace c ->
    walk (At Roam v (Some x) m) (v :: trace) c.
  Proof.
    intros Hx%Nat.eqb_neq Hp Hwalk.
    eapply walk_cons with (s' := RR) (t := Elsewhere); [| easy | easy | exact Hp | exact Hwalk].
    unfold view. now rewrite Hx.
  Qed.

  Lemma admissible_clean m v : admissible G m -> admissible G (write m v (clean (m v))).
  Proof.
    intros Hm. apply admissible_write; [easy|]. split; [now apply Hm | apply Nat.le_0_l].
  Qed.

  Lemma admissible_progress m v x : admissible G m -> last x = last (m v) ->
    parent x <= degree G v -> admissible G (write m v (progress x (degree G v))).
  Proof.
    intros Hm E Hx. apply admissible_write; [easy|]. split; [|easy].
    apply next_port. rewrite E. now apply Hm.
  Qed.

  Definition aimed_at v (m : nat -> cell) :=
    is_port G (above v) (last (m (above v))) /\ follow G (above v) (last (m (above v))) = v.

  (** The token lies on the parent of v, and the agent roams to v. It is back with the token, the
      subtree explored, after between [least] and [most] moves, counting the one to v. *)
  Definition finishes v m least most := exists trace m',
    walk (At Roam v (Some (above v)) m) trace (At Up (above v) None m') /\
    same_outside (subtree R v) m m' /\ incl (subtree R v) trace /\
    least <= S (length trace) <= most.

  (** That will hold whenever the turn of v comes, if its subtree's memory is still as in m. *)
  Definition ready v m least most := forall later,
    same_on (subtree R v) m later -> admissible G later -> aimed_at v later ->
    finishes v later least most.

  Inductive all_ready v m : list nat -> nat -> nat -> Prop :=
  | none_ready : all_ready v m [] 0 0
  | more_ready p l a b a' b' : ready (follow G v p) m a b -> all_ready v m l a' b' ->
      all_ready v m (p :: l) (a + a') (b + b').

  Lemma ready_later v m m' a b : ready v m a b -> same_on (subtree R v) m m' -> ready v m' a b.
  Proof. intros H Hsame later Hlater. apply H. intros u Hu. rewrite Hlater; auto. Qed.

  Lemma all_ready_later v m m' l a b :
    all_ready v m l a b -> same_on (behind R v l) m m' -> all_ready v m' l a b.
  Proof.
    induction 1; intros Hsame; constructor; [eapply ready_later; eauto | apply IHall_ready];
      intros u Hu; apply Hsame, in_or_app; auto.
  Qed.

  Lemma all_ready_app v m l l' a b a' b' :
    all_ready v m l a b -> all_ready v m l' a' b' -> all_ready v m (l ++ l') (a + a') (b + b').
  Proof. induction 1; intros Hrest; [easy|]. rewrite <- !Nat.add_assoc. constructor; auto. Qed.

  Definition point_up l (m : nat -> cell) := forall u, In u l -> last (m u) = up R u.

  (** The first claim of the induction: any memory is ready within 6s - 2 moves. *)
  Definition always_ready v := forall m, ready v m (4 * size R v) (6 * size R v - 2).

  (** The second: a rotor walk into the subtree comes back, and it costs no more, together with the
      work that it leaves, than 6s moves. If all point up, it crosses every edge twice. *)
  Definition pays_its_way v := forall x m, ~ In x (subtree R v) -> admissible G m ->
    exists trace m' most,
    walk (At RR v (Some x) m) trace (At RR (above v) (Some x) m') /\
    same_outside (subtree R v) m m' /\ ready v m' (4 * size R v) most /\
    S (length trace) + most <= 6 * size R v /\
    (point_up (subtree R v) m -> S (length trace) = 2 * size R v).

  (** The memories on which a subtree takes all of its 6s - 2 moves. *)
  Definition slowest v (m : nat -> cell) :=
    last (m v) = next (degree G v) (up R v) /\ point_up (behind R v (downs R v)) m.

  Section Node.
    Variable v : nat.
    Hypothesis Hv : v < nodes G.

    Notation d := (degree G v).
    Notation children := (downs R v).

    Let v_inside : In v (subtree R v) := in_own_subtree R v Hv.

    Let write_inside m x : same_outside (subtree R v) m (write m v x).
    Proof. intros u Hu. apply write_other. congruence. Qed.

    Let write_above l m x : incl l children -> same_on (behind R v l) m (write m v x).
    Proof. intros Hl u []%behind_in_subtree; [now apply write_other | easy..]. Qed.

    (** With the token on v, the agent finishes the children behind p :: l one after the other. *)
    Lemma tour stop l : forall p m least most,
      incl (p :: l) children -> NoDup (p :: l) -> admissible G m ->
      turns d (last (m v)) (p :: l) stop -> parent (m v) = up R v ->
      (root (m v) = true -> ~ In 1 l) -> all_ready v m (p :: l) least most -> exists trace m',
      walk (At Roam (follow G v p) (Some v) m) trace (At Up v None m') /\
      next d (last (m' v)) = stop /\ parent (m' v) = up R v /\ root (m' v) = root (m v) /\
      same_outside (subtree R v) m m' /\ incl (behind R v (p :: l)) trace /\
      least <= S (length trace) <= most.
    Proof.
      induction l as [|q l IHl];
        intros p m least most [Hp Hl]%incl_cons_inv [Hnew Hnodup]%NoDup_cons_iff Hm [Ep Hturns]
          Hparent Hroot Hready;
        inversion_clear Hready as [|? ? a b a' b' Hfirst Hrest];
        destruct (to_child R v p Hv Hp) as (_ & _ & Eback);
        (destruct (Hfirst m) as (first & m1 & Hwalk & Hsame & Hcover & Hlen);
         [easy | easy | unfold aimed_at; rewrite Eback, Ep; now apply in_downs in Hp |]);
        rewrite Eback in Hwalk;
        assert (Em : m1 v = m v) by (now apply Hsame, not_below_child);
        assert (Hframe : same_outside (subtree R v) m m1)
          by (intros u Hu; apply Hsame; now intros []%child_in_subtree).
      - inversion_clear Hrest. exists first, m1. rewrite Em. do 5 (split; [easy|]).
        split; [now apply incl_app | lia].
      - set (m2 := write m1 v (progress (m1 v) d)).
        assert (Em2 : m2 v = progress (m v) d) by (unfold m2; now rewrite write_same, Em).
        destruct (IHl q m2 a' b') as (second & m3 & Hwalk' & ? & ? & Er & Hsame' & Hcover' & Hlen');
          rewrite ?Em2; try easy.
        + pose proof (stays_admissible Hwalk Hm) as Hm1.
          apply admissible_progress; [easy | easy | now apply Hm1].
        + intros E Hin. apply (Hroot E). now right.
        + apply (all_ready_later _ _ _ _ _ _ Hrest). intros u Hu. unfold m2.
          rewrite (write_above _ _ _ Hl) by easy. now apply Hsame, (behind_apart R v p (q :: l)).
        + destruct Hturns as [Eq _]. rewrite Em2 in Er.
          assert (is_port G v q /\ q <> up R v) as [Hq Hne] by (apply in_downs, Hl; simpl; auto).
          exists (first ++ v :: second), m3. split; [|do 3 (split; [easy|]); split; [|split]].
          * eapply walk_app; [exact Hwalk|].
            eapply walk_cons with (s' := Roam) (t := Here);
              [| easy | easy | exact Hq | exact Hwalk'].
            cbn [view]. rewrite up_action, Em, Eq, Hparent.
            destruct (Nat.eqb_spec (up R v) q); [congruence|].
            destruct (Nat.eqb_spec q 1), (root (m v)); try easy. destruct Hroot; simpl; auto.
          * intros u Hu. rewrite Hsame' by easy. unfold m2. rewrite write_inside; auto.
          * apply incl_app_app, incl_tl; easy.
          * rewrite length_app. simpl. lia.
    Qed.

    Hypothesis Hr : v <> r.

    Let Hup : is_port G v (up R v) := up_port R v Hv Hr.

    (** The token comes down to v, whose pointer shows the way back, and returns. *)
    Lemma descend m least most : admissible G m -> last (m v) = up R v -> root (m v) = false ->
      all_ready v m children least most -> exists trace m',
      walk (At Down v None m) trace (At Up (above v) None m') /\
      same_outside (subtree R v) m m' /\ incl (subtree R v) trace /\
      S least <= length trace <= S most.
    Proof.
      intros Hm Elast Eroot Hready. pose proof (down_action (m v) d) as Haction.
      pose proof (turns_full d _ Hup : turns d _ children _) as Hturns.
      pose proof (NoDup_ports_after _ _ : NoDup children) as Hnodup.
      pose proof (subtree_unfold R v Hv : _ = v :: behind R v children) as Esubtree.
      cbv zeta in Haction. rewrite Elast in Haction.
      set (m1 := write m v (progress (set_parent (m v) (up R v)) d)).
      apply (all_ready_later v m m1) in Hready; [|now apply write_above].
      assert (Hl : incl children children) by easy. revert Hl.
      destruct children as [|p l] eqn:E at 1; rewrite E in Hturns, Hnodup, Esubtree, Hready;
        intros Hl.
      - simpl in Hturns. rewrite Hturns, Nat.eqb_refl in Haction. inversion_clear Hready.
        exists [v], m1. split; [eapply walk_cons; [exact Haction | easy.. | apply walk_nil]|].
        split; [apply write_inside|]. rewrite Esubtree. split; [easy | simpl; lia].
      - assert (is_port G v p /\ p <> up R v) as [Hp Hne] by (apply in_downs, Hl; simpl; auto).
        rewrite (proj1 Hturns), (proj2 (Nat.eqb_neq _ _)) in Haction by congruence.
        destruct (tour (up R v) l p m1 least most)
          as (trace & m2 & Hwalk & Enext & Eparent & Eroot' & Hsame & Hcover & Hlen);
          try easy; try (unfold m1; rewrite write_same).
        + apply admissible_progress; [easy | easy | apply Hup].
        + now rewrite <- Elast in Hturns at 1.
        + easy.
        + simpl. congruence.
        + exists (v :: trace ++ [v]), (write m2 v (progress (m2 v) d)). split; [|split; [|split]].
          * eapply walk_cons; [exact Haction | easy.. |]. eapply walk_app; [exact Hwalk|].
            eapply walk_cons with (s' := Up) (t := Held);
              [| easy | easy | exact Hup | apply walk_nil].
            cbn [view]. now rewrite up_action, Enext, Eparent, Nat.eqb_refl.
          * intros u Hu. rewrite write_inside, Hsame by easy. now apply write_inside.
          * rewrite Esubtree. apply incl_cons; [now left | now apply incl_tl, incl_appl].
          * cbn [length]. rewrite length_app. simpl. lia.
    Qed.

    (** The same, from the end of a rotor walk that began with the move to v. *)
    Lemma fetch_token before first m least most :
      walk (At Roam v (Some (above v)) before) first (At RR (above v) (Some (above v)) m) ->
      admissible G before -> aimed_at v before -> same_outside (subtree R v) before m ->
      last (m v) = up R v -> root (m v) = false -> all_ready v m children least most ->
      forall a b, a <= length first + 3 + least -> length first + 3 + most <= b ->
      finishes v before a b.
    Proof.
      intros Hfirst Hm [Hp Ep] Hsame Elast Eroot Hready a b Ha Hb.
      apply (stays_admissible Hfirst) in Hm. rewrite <- Hsame in Hp, Ep by now apply parent_outside.
      destruct (descend (write m (above v) (m (above v))) least most)
        as (second & m' & Hwalk & Hsame' & Hcover & Hlen); rewrite ?write_back; try easy.
      - intros u. rewrite write_back. apply Hm.
      - apply (all_ready_later _ _ _ _ _ _ Hready). intros u _. apply write_back.
      - exists (first ++ above v :: second), m'. split; [|split; [|split]].
        + eapply walk_app; [exact Hfirst|].
          eapply walk_cons with (s' := Down) (t := Held);
            [| easy | easy | exact Hp | rewrite Ep; exact Hwalk].
          unfold view. now rewrite Nat.eqb_refl.
        + intros u Hu. rewrite Hsame', write_back; auto.
        + now apply incl_appr, incl_tl.
        + rewrite length_app. simpl. lia.
    Qed.

    Let parent_differs : above v <> v.
    Proof. pose proof (parent_outside R v Hv Hr). congruence. Qed.

    Lemma ready_if_pointing_up m least most : last (m v) = up R v ->
      all_ready v m children least most -> ready v m (4 + least) (4 + most).
    Proof.
      intros Elast Hready later Hlater Hm Haimed. rewrite <- Hlater in Elast by easy.
      apply (fetch_token later [v] (write later v (clean (later v))) least most);
        rewrite ?write_same; try easy.
      - apply roam_move; rewrite ?Elast; [easy | easy | apply walk_nil].
      - apply (all_ready_later _ _ _ _ _ _ Hready). intros u Hu.
        rewrite (write_above children) by easy. now apply Hlater, (behind_in_subtree R v children).
    Qed.

    Hypothesis IH : forall p, In p children ->
      always_ready (follow G v p) /\ pays_its_way (follow G v p).

    (** A rotor walk leaves v by each port of l, and then by the port to its parent. *)
    Lemma sweep x : ~ In x (subtree R v) -> forall l m,
      incl l children -> NoDup l -> admissible G m ->
      turns d (last (m v)) l (up R v) -> root (m v) = false -> exists trace m' most,
      walk (At RR (follow G v (last (m v))) (Some x) m) trace (At RR (above v) (Some x) m') /\
      last (m' v) = up R v /\ root (m' v) = false /\ same_outside (v :: behind R v l) m m' /\
      all_ready v m' l (4 * weight R v l) most /\ length trace + most <= 6 * weight R v l /\
      (point_up (behind R v l) m -> length trace = 2 * weight R v l).
    Proof.
      intros Hx. induction l as [|p l IHl]; intros m Hl Hnodup Hm Hturns Eroot; simpl in Hturns.
      { exists [], m, 0. rewrite Hturns. now repeat constructor. }
      apply incl_cons_inv in Hl as [Hp Hl]. apply NoDup_cons_iff in Hnodup as [Hnew Hnodup].
      destruct Hturns as [Ep Hturns], (to_child R v p Hv Hp) as (_ & _ & Eback).
      destruct (proj2 (IH p Hp) x m) as (first & m1 & b & Hwalk & Hsame & Hready & Hlen & Hslow);
        [now intros []%child_in_subtree | easy |].
      rewrite Eback in Hwalk. pose proof (stays_admissible Hwalk Hm) as Hm1.
      assert (Em : m1 v = m v) by now apply Hsame, not_below_child.
      destruct (IHl (write m1 v (progress (clean (m1 v)) d)))
        as (second & m2 & b' & Hwalk' & ? & ? & Hsame' & Hready' & Hlen' & Hslow');
        rewrite ?write_same in *; try easy.
      { apply admissible_progress; [easy | easy | apply Nat.le_0_l]. }
      { now rewrite Em. }
      exists (first ++ v :: second), m2, (b + b').
      rewrite weight_cons, length_app, Nat.mul_add_distr_l. cbn [length].
      split; [|do 2 (split; [easy|]); split; [|split; [|split]]].
      - rewrite Ep. eapply walk_app; [exact Hwalk|].
        apply rotor_move; [congruence | now apply Hm1 | exact Hwalk'].
      - intros u Hu. simpl in Hu. rewrite in_app_iff in Hu.
        rewrite Hsame', write_other, Hsame; simpl; intuition auto.
      - constructor; [|easy]. apply (ready_later _ _ _ _ _ Hready). intros u Hu.
        destruct (child_in_subtree R v p u) as [_ Hne]; try easy.
        rewrite Hsame'; [now apply write_other|].
        intros [|Hin]; [congruence | now apply (behind_apart R v p l u) in Hin].
      - lia.
      - intros Hpoint. rewrite Hslow', Nat.add_succ_r, <- Nat.add_succ_l, Hslow; [lia | |].
        + intros u Hu. apply Hpoint, in_or_app. auto.
        + intros u Hu. rewrite (write_above l), Hsame; try easy.
          * apply Hpoint, in_or_app. auto.
          * now apply (behind_apart R v p l).
    Qed.

    Lemma skipped_ready m l : incl l children ->
      exists most, all_ready v m l (4 * weight R v l) most /\ most <= 6 * weight R v l.
    Proof.
      induction l as [|p l IHl]; [exists 0; now repeat constructor|].
      intros [Hp (b & Hready & Hb)%IHl]%incl_cons_inv. rewrite weight_cons, Nat.mul_add_distr_l.
      eexists. split; [constructor; [now apply IH | exact Hready] | lia].
    Qed.

    (** The rest of a rotor walk that leaves v by its pointer, wherever that points. *)
    Lemma leave x m : ~ In x (subtree R v) -> admissible G m -> root (m v) = false ->
      exists trace m' most,
      walk (At RR (follow G v (last (m v))) (Some x) m) trace (At RR (above v) (Some x) m') /\
      last (m' v) = up R v /\ root (m' v) = false /\ same_outside (subtree R v) m m' /\
      all_ready v m' children (4 * weight R v children) most /\
      length trace + most <= 6 * weight R v children /\
      (slowest v m -> length trace = 2 * weight R v children).
    Proof.
      intros Hx Hm Eroot.
      destruct (turns_from d (up R v) (last (m v))) as (skipped & l & E & Hturns & Hnone);
        [easy | now apply Hm |].
      change (children = skipped ++ l) in E.
      assert (incl skipped children /\ incl l children) as [Hskipped Hl]
        by (apply incl_app_inv; now rewrite E).
      destruct (sweep x Hx l m) as (trace & m' & b & Hwalk & ? & ? & Hsame & Hready & Hlen & Hslow);
        try easy.
      { pose proof (NoDup_ports_after _ _ : NoDup children) as Hnodup. rewrite E in Hnodup.
        clear - Hnodup. induction skipped; [easy|]. inversion Hnodup. auto. }
      destruct (skipped_ready m' skipped Hskipped) as (b' & Hready' & Hb').
      exists trace, m', (b' + b). do 3 (split; [easy|]). split.
      { intros u Hu. apply Hsame. intros [->|[]%behind_in_subtree]; easy. }
      unfold slowest. rewrite E, weight_app, Nat.mul_add_distr_l.
      split; [now apply all_ready_app|]. split; [lia|]. intros [->%Hnone Hpoint]. now apply Hslow.
    Qed.

    Lemma node_pays_its_way : pays_its_way v.
    Proof.
      intros x m Hx Hm.
      destruct (leave x (write m v (progress (clean (m v)) d)))
        as (trace & m' & b & Hwalk & Elast & _ & Hsame & Hready & Hlen & Hslow);
        rewrite ?write_same in *; try easy.
      { apply admissible_progress; [easy | easy | apply Nat.le_0_l]. }
      exists (v :: trace), m', (4 + b). rewrite size_unfold by easy. cbn [length].
      split; [|split; [|split; [|split]]].
      - apply rotor_move; [congruence | now apply Hm | exact Hwalk].
      - intros u Hu. rewrite Hsame by easy. now apply write_inside.
      - rewrite Nat.mul_succ_r, Nat.add_comm. now apply ready_if_pointing_up.
      - lia.
      - intros Hpoint. rewrite Hslow; [lia|]. split.
        + rewrite write_same. now rewrite <- Hpoint.
        + intros u Hu. rewrite (write_above children) by easy.
          now apply Hpoint, (behind_in_subtree R v children).
    Qed.

    Lemma node_ready m least :
      least = 4 * size R v \/ least = 6 * size R v - 2 /\ slowest v m ->
      ready v m least (6 * size R v - 2).
    Proof.
      rewrite size_unfold by easy. intros Hleast later Hlater Hm Haimed.
      destruct (leave (above v) (write later v (clean (later v))))
        as (trace & m' & b & Hwalk & Elast & Eroot & Hsame & Hready & Hlen & Hslow);
        rewrite ?write_same in *; [now apply parent_outside | now apply admissible_clean | easy |].
      apply (fetch_token later (v :: trace) m' (4 * weight R v children) b); try easy; cbn [length].
      - apply roam_move; [easy | now apply Hm | exact Hwalk].
      - intros u Hu. rewrite Hsame by easy. now apply write_inside.
      - destruct Hleast as [|(-> & Efirst & Hpoint)]; [lia|]. rewrite Hslow; [lia|]. split.
        + now rewrite write_same, Hlater.
        + intros u Hu. rewrite (write_above children), Hlater; try easy; [now apply Hpoint|].
          now apply (behind_in_subtree R v children).
      - lia.
    Qed.
  End Node.

  Theorem every_subtree : forall v, v < nodes G -> v <> r -> always_ready v /\ pays_its_way v.
  Proof.
    refine (subtree_induction R _ _). intros v Hv Hr IH.
    split; [intros m; apply node_ready; auto | now apply node_pays_its_way].
  Qed.

  Theorem slowest_ready v m : v < nodes G -> v <> r -> slowest v m ->
    ready v m (6 * size R v - 2) (6 * size R v - 2).
  Proof.
    intros Hv Hr Hslow. apply node_ready; auto.
    intros p Hp. apply every_subtree; now apply (to_child R).
  Qed.
End Token.
