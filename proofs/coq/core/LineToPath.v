(** From the line to the statement's finite path. The line's first endpoint, if the agent can reach
    one, becomes the path's last node. Node 0 lies too far to the left to be visited. *)

From Dualmem Require Export core.Likeness core.Line.

Lemma first_among (test : Z -> bool) x n : exists e, (x <= e <= x + Z.of_nat n)%Z /\
  (forall y, (x <= y < e)%Z -> test y = false) /\ (e = (x + Z.of_nat n)%Z \/ test e = true).
Proof.
  induction n as [|n (e & Range & Before & Last)]; [exists x; repeat split; lia|].
  destruct (test e) eqn:Test; [exists e|exists (e + 1)%Z]; repeat split; auto; try lia.
  intros y ?. destruct (Z.eq_dec y e) as [->|]; [easy|apply Before; lia].
Qed.

Section Path.
  Context {State Symbol : Type} (A : algorithm State Symbol).
  Variables (T : program) (L : likeness State Symbol).
  Hypothesis Like : is_like A T L.

  Section Laid.
    Variables (n : nat) (r last : Z) (D : adversary Symbol).
    Hypothesis Room : (last + r + 1 < Z.of_nat n)%Z.

    Let place (v : nat) : Z := (Z.of_nat v + 1 - Z.of_nat n + last)%Z.

    Definition shows (c : configuration State Symbol) s x (line : Z -> node) :=
      state_is L s (state c) /\ place (position c) = x /\ (x <= last)%Z /\
      (forall v, node_is L D c v (line (place v))) /\
      forall y, (y <= last)%Z -> (y <= r)%Z ->
        is_end L (fst (line y)) = (y =? last)%Z /\ (y = last -> snd (line y) = true).

    Lemma move_shows c s x line s' a d : (Z.abs x <= r)%Z -> shows c s x line ->
      act T s (line x) = Some (s', a, d) -> shows (move A n D c) s' (x + sign d)%Z (write line x a).
    Proof.
      intros Hx (Hs & Hp & Hl & Nodes & Ends) Act. destruct (Ends x) as [End Port]; [lia..|].
      pose proof (Nodes (position c)) as Here. rewrite Hp in Here. unfold place in Hp.
      assert (snd a = snd (line x) /\ is_end L (fst a) = is_end L (fst (line x)) /\
              (x = last -> d = false) /\ moves_like A L n D c s' (fst a) d)
        as (Same & Kind & Back & Hs' & Hp' & Written & Kept).
      { destruct (Z.eqb_spec x last) as [Last|].
        - destruct (last_move_like A T L Like n D c s (line x) s' a d) as (? & ? & -> & ?);
            auto; try lia; [apply Here|]. rewrite End. auto.
        - destruct (inner_move_like A T L Like n D c s (line x) s' a d) as (? & ? & ?);
            auto; try lia. now rewrite End. }
      split; [easy|]. split; [unfold place; destruct d; simpl; lia|].
      split; [destruct d; simpl; lia|]. split.
      - intros v. destruct (Nat.eq_dec v (position c)) as [->|].
        + unfold place. rewrite Hp, write_here. split; [easy|]. rewrite Same. apply Here.
        + rewrite write_elsewhere by (unfold place; lia). unfold node_is. rewrite Kept by easy.
          apply Nodes.
      - intros y. unfold write. destruct (Z.eqb_spec y x) as [->|]; [|apply Ends].
        now rewrite Kind, Same.
    Qed.

    Lemma stays_inside i : forall t u s x line, shows (after A n D u) s x line ->
      stays T r t s x line -> i <= t -> 0 < position (after A n D (u + i)) < n.
    Proof.
      induction i; intros t u s x line Sh St Hi.
      - rewrite Nat.add_0_r. destruct Sh as (_ & Hp & ? & _), t, St; unfold place in Hp; lia.
      - destruct t; [lia|]. destruct St as (Hx & s' & a & d & Ha & St).
        rewrite <- Nat.add_succ_comm. eapply IHi; [|exact St|lia].
        simpl. eapply move_shows; eauto.
    Qed.
  End Laid.

  (** [pick] gives a symbol of the algorithm for each that the adversary may lay. *)
  Variables (S : stock) (pick : nat -> Symbol) (allowed : Symbol -> Prop).
  Hypothesis Picked : forall d x, may_lay S d x = true ->
    symbol_is L (fst x) (pick (fst x)) /\ allowed (pick (fst x)) /\
    (is_end L (fst x) = true -> d = true /\ snd x = true).

  Lemma line_to_path n r t x line : 2 * r + 3 <= n -> laid_from S x line ->
    stays T (Z.of_nat r) t 0 x line ->
    exists D, (forall v, allowed (dirty_memory D v)) /\
              forall i, i <= t -> 0 < position (after A n D i) < n.
  Proof.
    intros Hn Laid St. assert (Hx : (Z.abs x <= Z.of_nat r)%Z) by now destruct t, St.
    destruct (first_among (fun y => is_end L (fst (line y))) x (Z.to_nat (Z.of_nat r + 1 - x)))
      as (last & Range & Before & Last).
    pose proof (fun y => Picked _ _ (Laid y)) as Nodes.
    set (at_node v := line (Z.of_nat v + 1 - Z.of_nat n + last)%Z).
    set (D := {| port_to_next v := port_of (xorb (ports_swapped L) (snd (at_node v)));
                 dirty_memory v := pick (fst (at_node v));
                 start_node := Z.to_nat (x + Z.of_nat n - 1 - last) |}).
    exists D. split; [intros v; apply Nodes|]. intros i.
    apply (stays_inside n (Z.of_nat r) last D ltac:(lia) i t 0 0 x line); [|easy].
    split; [apply Like|]. split; [simpl; lia|]. split; [lia|].
    split; [intros v; split; [apply Nodes|easy]|]. intros y Left Near.
    destruct (Nodes y) as (_ & _ & End). destruct (Z.eqb_spec y last) as [->|].
    - destruct Last as [|Last]; [lia|]. now destruct (End Last).
    - split; [|easy]. destruct (Z.leb_spec x y); [apply Before; lia|].
      destruct (is_end L (fst (line y))); [now destruct End|easy].
  Qed.

  Theorem slow_sound : slow T S ->
    exists d n0, 0 < d /\ forall n, n0 <= n ->
      exists D, (forall v, allowed (dirty_memory D v)) /\ start_node D < n /\
        forall moves, d * moves <= n * n -> ~ explores_within A n D moves.
  Proof.
    intros (d & r0 & Slow). exists (9 * d + 1), (2 * r0 + 11). split; [lia|]. intros n Hn.
    assert (exists r, 2 * r + 3 <= n <= 2 * r + 4) as [r Hr].
    { destruct (Nat.Even_or_Odd (n - 3)) as [[r]|[r]]; exists r; lia. }
    destruct (Slow r) as (t & x & line & Long & Laid & St); [lia|].
    destruct (line_to_path n r t x line (proj1 Hr) Laid St) as (D & Allowed & Inside).
    exists D. split; [easy|]. split; [apply (Inside 0); lia|]. intros moves Few Explored.
    assert (n * n <= (3 * r) * (3 * r)) by (apply Nat.mul_le_mono; lia).
    assert (moves <= t) by (apply (Nat.mul_le_mono_pos_l _ _ (9 * d + 1)); lia).
    destruct (Explored 0) as (i & Hi & Visit); [lia|]. specialize (Inside i). lia.
  Qed.

  Corollary slow_needs_quadratic_time : slow T S -> needs_quadratic_time A.
  Proof.
    intros (d & n0 & Positive & Slow)%slow_sound. exists d, n0. split; [easy|].
    intros n (D & _ & Long)%Slow. now exists D.
  Qed.
End Path.
