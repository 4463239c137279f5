(** A flow: weights on the crossings of the edges between blocks, such that the sum of an edge is
    at least 1 more than that of the next whenever the agent is beyond the block between them.

    When the agent first enters block n + 1 of a side, the sums of that side's edges so add up to
    about n * n / 2, and a move adds a bounded amount. The adversary lays a block only when the
    agent enters it. By mirroring the gadget whenever the agent crosses the middle, the proof keeps
    it on the right side. *)

From Dualmem Require Export rules.Visit.

Definition flipped : list node -> list node := map (fun x => (fst x, negb (snd x))).

Definition mirrored (c : view node) :=
  View (mode c) (negb (heading c)) (flipped (behind c)) (flipped (ahead c)).

Lemma flipped_twice b : flipped (flipped b) = b.
Proof. induction b as [|[m p] b IH]; simpl; now rewrite ?negb_involutive, ?IH. Qed.

Lemma leads_mirrored T t c e : leads T t c e -> leads T t (mirrored c) (mirrored e).
Proof.
  induction 1 as [|t u [s d b [|[m p] a]] c' e H]; [constructor|easy|].
  eapply leads_step; eauto. unfold step, act in *. simpl in *.
  destruct (T s m) as [[[s' m'] p']|]; [|easy]. injection H as <-. now destruct d, p, p'.
Qed.

Definition all_inner (laid : stock) (c : view node) : Prop :=
  forallb (may_lay laid false) (behind c) = true /\ forallb (may_lay laid false) (ahead c) = true.

Lemma all_inner_mirrored laid c : all_inner laid c -> all_inner laid (mirrored c).
Proof.
  assert (Same :
    forall b, forallb (may_lay laid false) (flipped b) = forallb (may_lay laid false) b)
    by (induction b as [|x b IH]; [easy|]; simpl; now rewrite IH).
  unfold all_inner. simpl. now rewrite !Same.
Qed.

(** An edge between two blocks: what it remembers, and the sum of its crossings' weights. *)
Record edge := Edge { remembered : nat; sum : Z }.

Definition uncrossed := Edge 0 0.

(** Blocks in a row, as seen from an edge at one end: how many, the total of the sums of their other
    edges, and their nodes from that end on. *)
Record stretch := Stretch { count : nat; total : Z; nodes : list node }.

Definition no_blocks := Stretch 0 0 [].

(** The block [b], then the edge [e], then the [rest]. *)
Definition with_block (b : list node) (e : edge) (rest : stretch) :=
  Stretch (S (count rest)) (sum e + total rest) (b ++ nodes rest).

(** The gadget around the agent: the blocks back to the middle, the visited blocks further out, and
    the nodes across the middle. *)
Record surroundings := Surroundings { near : stretch; far : stretch; across : list node }.

Definition inward_nodes (g : surroundings) := nodes (near g) ++ across g.
Definition outward_nodes (g : surroundings) := nodes (far g).
Definition block_count (g : surroundings) := count (near g) + count (far g).
Definition sums (g : surroundings) := (total (near g) + total (far g))%Z.

Ltac count_up :=
  unfold block_count, sums in *; cbn [near far count total sum with_block no_blocks uncrossed] in *;
  lia.

Section Argument.
  Local Open Scope Z_scope.
  Variables (T : program) (f : flow).
  Notation K := (length (picks f)).

  (** [good x D] says that the difference D is at least the phi of situation x. *)
  Variable good : situation -> Z -> Prop.

  Definition keeps_good (o : outcome (option (situation * Z))) (D : Z) : Prop :=
    match o with Ok (Some (x, gain)) => good x (D + gain) | Ok None => True | Fail _ _ => False end.

  Hypothesis first_visit : forall s, (s < K)%nat -> keeps_good (visit T f (untouched f s) s) 0.
  Hypothesis later_visit : forall x D s, good x D -> (s < K)%nat -> keeps_good (visit T f x s) D.
  Hypothesis gains : forall b qi qo D, good (b, true, qi, qo) D -> 1 <= D.

  Variables (w : Z) (k : nat).
  Hypothesis light_out : forall q s, Z.abs (fst (cross_out f q s)) <= w.
  Hypothesis light_in : forall q s a q', cross_in f q s = Some (a, q') -> Z.abs a <= w.
  Hypothesis short : forall s, (length (nth s (picks f) []) <= k)%nat.

  (** * The invariant *)

  Definition crossed_out (s : nat) (e : edge) : edge :=
    let item := cross_out f (remembered e) s in Edge (snd item) (sum e + fst item).

  Definition crossed_in (s : nat) (e : edge) : option edge :=
    option_map (fun '(a, q) => Edge q (sum e + a)) (cross_in f (remembered e) s).

  Lemma crossed_out_light s e : Z.abs (sum (crossed_out s e) - sum e) <= w.
  Proof. specialize (light_out (remembered e) s). simpl. lia. Qed.

  Lemma crossed_in_light s e e' : crossed_in s e = Some e' -> Z.abs (sum e' - sum e) <= w.
  Proof.
    unfold crossed_in. destruct (cross_in _ _ _) as [[a q]|] eqn:Cross; [|easy].
    intros [= <-]. apply light_in in Cross. simpl. lia.
  Qed.

  Lemma w_nonnegative : 0 <= w.
  Proof. specialize (light_out O O). lia. Qed.

  (** A block between its inner edge [i] and its outer edge [o], which the agent has left. *)
  Record good_block (b : list node) (left_outward : bool) (i o : edge) : Prop := {
    has_phi : good (b, left_outward, remembered i, remembered o) (sum i - sum o);
    is_short : (length b <= k)%nat }.

  (** The blocks that lie beyond an edge. *)
  Inductive outer : edge -> stretch -> Prop :=
  | unvisited : outer uncrossed no_blocks
  | beyond b i o rest : good_block b false i o -> outer o rest -> outer i (with_block b o rest).

  (** The blocks between an edge and the middle. *)
  Inductive inner : edge -> stretch -> Prop :=
  | middle e : inner e no_blocks
  | within b i o rest : good_block b true i o -> inner i rest -> inner o (with_block b i rest).

  Lemma outer_length e row : outer e row -> (length (nodes row) <= k * count row)%nat.
  Proof. induction 1 as [|b i o rest []]; simpl; rewrite ?length_app; lia. Qed.

  Lemma inner_length e row : inner e row -> (length (nodes row) <= k * count row)%nat.
  Proof. induction 1 as [|b i o rest []]; simpl; rewrite ?length_app; lia. Qed.

  Lemma inner_total e row : inner e row ->
    let n := Z.of_nat (count row) in n * (2 * sum e + n + 1) <= 2 * total row.
  Proof.
    cbv zeta. induction 1 as [|b i o rest [Gain%gains _] _ IH]; [easy|].
    cbn [with_block count total]. clear - Gain IH. nia.
  Qed.

  (** While the sums of a side add up to at most [most], it has at most [blocks] blocks. *)
  Variables (most : Z) (blocks : nat).
  Hypothesis room :
    forall n, Z.of_nat n * (Z.of_nat n + 1 - 2 * w) <= 2 * most -> (n < blocks)%nat.

  (** The side on which the agent is not. Its sums add up to at most [X]. *)
  Inductive other_side (X : Z) (side : list node) : Prop :=
  | mirror_image e row :
      outer e row -> nodes row = flipped side -> (count row <= blocks)%nat ->
      sum e + total row <= X -> other_side X side.

  (** The near blocks end at the edge [i], and the far ones begin at the edge [o]. *)
  Record in_order (X : Z) (i o : edge) (g : surroundings) : Prop := {
    near_inner : inner i (near g);
    far_outer : outer o (far g);
    across_other : other_side X (across g) }.

  (** The agent has just crossed what was the edge [e], or it repeats itself within a block. Before
      that crossing no side's sums added up to more than [X]. *)
  Inductive between (X : Z) : view node -> Prop :=
  | going_out s e g :
      (s < K)%nat -> in_order X (crossed_out s e) e g ->
      (block_count g <= blocks)%nat -> sum e + sums g <= X ->
      between X (View s true (inward_nodes g) (outward_nodes g))
  | going_in s e e' g :
      (s < K)%nat -> crossed_in s e = Some e' -> in_order X e e' g ->
      (block_count g <= blocks)%nat -> sum e + sums g <= X ->
      between X (View s false (outward_nodes g) (inward_nodes g))
  | caught c : leads T 1 c c -> (size c <= 2 * (k * blocks))%nat -> between X c.

  Lemma other_side_later X Y side : other_side X side -> X <= Y -> other_side Y side.
  Proof. intros [e row] Later. apply (mirror_image Y side e row); auto. lia. Qed.

  Lemma in_order_later X Y i o g : in_order X i o g -> X <= Y -> in_order Y i o g.
  Proof. intros [] Later. split; eauto using other_side_later. Qed.

  Lemma between_later X Y c : between X c -> X <= Y -> between Y c.
  Proof.
    intros [] Later; [eapply going_out|eapply going_in|apply caught];
      eauto using in_order_later; lia.
  Qed.

  Lemma other_side_length X side : other_side X side -> (length side <= k * blocks)%nat.
  Proof.
    intros [e row Length%outer_length Nodes Few%(Nat.mul_le_mono_l _ _ k) _].
    rewrite Nodes in Length. unfold flipped in Length. rewrite length_map in Length.
    exact (Nat.le_trans _ _ _ Length Few).
  Qed.

  Lemma in_order_length X i o g : in_order X i o g ->
    (length (inward_nodes g) + length (outward_nodes g) <= k * block_count g + k * blocks)%nat.
  Proof.
    intros [Near%inner_length Far%outer_length Across%other_side_length].
    unfold inward_nodes, outward_nodes, block_count. rewrite length_app. lia.
  Qed.

  Lemma between_size X c : between X c -> (size c <= 2 * (k * blocks))%nat.
  Proof.
    intros [s e g _ Length%in_order_length Few _|s e e' g _ _ Length%in_order_length Few _|];
      [..|easy]; apply (Nat.mul_le_mono_l _ _ k) in Few; unfold size; simpl; lia.
  Qed.

  (** * Every visit keeps it *)

  (** The agent has entered the block [b], whose edges are now [i] and [o]. *)
  Section Block.
    Variables (X : Z) (b : list node) (i o : edge) (g : surroundings).
    Hypothesis Order : in_order X i o g.
    Hypothesis Few : (block_count g < blocks)%nat.
    Hypothesis Total : sum i + sum o + sums g <= X.

    Lemma leaves_outward s b' : (s < K)%nat -> good_block b' true i (crossed_out s o) ->
      between X (View s true (b' ++ inward_nodes g) (outward_nodes g)).
    Proof.
      intros State Block. destruct Order. unfold inward_nodes. rewrite app_assoc.
      apply (going_out X s o (Surroundings (with_block b' i (near g)) (far g) (across g)));
        [easy|split; simpl; auto using within|count_up..].
    Qed.

    Lemma leaves_inward s b' i' :
      (s < K)%nat -> crossed_in s i = Some i' -> good_block b' false i' o ->
      between X (View s false (b' ++ outward_nodes g) (inward_nodes g)).
    Proof.
      intros State Cross Block. destruct Order.
      apply (going_in X s i i' (Surroundings (near g) (with_block b' o (far g)) (across g)));
        [easy|easy|split; simpl; auto using beyond|count_up..].
    Qed.

    Lemma stays_for_ever c : leads T 1 c c -> (size c <= k)%nat ->
      between X (extend (inward_nodes g) (outward_nodes g) c).
    Proof.
      intros Cycle Short. apply caught; [now apply leads_extend|].
      pose proof (in_order_length _ _ _ _ Order). pose proof (Nat.mul_le_mono_l _ _ k Few).
      unfold size in *. simpl. destruct (heading c); rewrite !length_app; lia.
    Qed.

    (** The entry has added [gain] to the difference [D] of the two sums. *)
    Lemma through_block s d D gain :
      keeps_good (inside T f (View s d [] b) (remembered i) (remembered o) gain) D ->
      D + gain = sum i - sum o -> (length b <= k)%nat ->
      exists e, leads T 1 (extend (inward_nodes g) (outward_nodes g) (View s d [] b)) e /\
                between X e.
    Proof.
      unfold inside. intros Good Difference Short.
      destruct (step T _) as [begun|] eqn:Step; [|easy]. apply leads_one in Step.
      pose proof (fate_of_sound T begun) as Fate.
      destruct (fate_of T begun) as [[s' d' b' [|]]| |]; try easy.
      - pose proof (leads_trans _ _ _ _ _ _ Step Fate) as Leads.
        eexists. split; [apply leads_extend, Leads|].
        apply leads_size in Leads. unfold size in Leads. simpl in Leads.
        destruct (Nat.ltb_spec s' K) as [State|]; [|easy]. destruct d'.
        + apply leaves_outward; [easy|]. split; [|simpl; lia]. simpl in *.
          destruct (cross_out f _ s') as [a q]. simpl in *.
          now replace (sum i - (sum o + a)) with (D + (gain - a)) by lia.
        + destruct (cross_in f _ s') as [[a q]|] eqn:Cross; [|easy].
          apply (leaves_inward s' b' (Edge q (sum i + a)) State).
          * unfold crossed_in. now rewrite Cross.
          * split; [|simpl; lia]. simpl in *.
            now replace (sum i + a - sum o) with (D + (gain + a)) by lia.
      - destruct Fate as (e & Leads%(leads_trans _ _ _ _ _ _ Step) & Cycle).
        eexists. split; [apply leads_extend, Leads|]. apply stays_for_ever; [easy|].
        now rewrite (leads_size _ _ _ _ Leads).
    Qed.
  End Block.

  Variable laid : stock.
  Hypothesis picks_laid : forall s, forallb (may_lay laid false) (nth s (picks f) []) = true.

  (** Some gadget holds the agent for [t] moves, after which it is [e]. *)
  Definition held (t : nat) (e : view node) :=
    exists c, (mode c = O /\ all_inner laid c) /\ leads T t c e.

  Lemma held_on t c X : held t c -> (exists e, leads T 1 c e /\ between X e) ->
    exists e, held (S t) e /\ between X e.
  Proof.
    intros (first & Start & L) (e & L' & Between). exists e. split; [|easy]. exists first.
    rewrite <- Nat.add_1_r. eauto using leads_trans.
  Qed.

  (** The adversary may lay a block that the agent has not yet seen. *)
  Lemma held_before_block t s seen b : forallb (may_lay laid false) b = true ->
    held t (View s true seen []) -> held t (View s true seen b).
  Proof.
    intros Block (c & (Start & Behind & Ahead) & Leads%(leads_extend T [] b)).
    exists (extend [] b c). unfold extend at 2 in Leads. simpl in Leads.
    rewrite app_nil_r in Leads. unfold all_inner. simpl. rewrite !forallb_app, Behind, Ahead.
    now destruct (heading c).
  Qed.

  Lemma held_mirrored t c : held t c -> held t (mirrored c).
  Proof.
    intros (first & [Start Inner%all_inner_mirrored] & Leads%leads_mirrored).
    now exists (mirrored first).
  Qed.

  Lemma visit_outward t X c : held t c -> between X c -> heading c = true -> X <= most ->
    exists e, held (S t) e /\ between (X + w) e.
  Proof.
    pose proof w_nonnegative. intros Held Between Heading Early.
    destruct Between as [s e [inside outside other] State Order Few Total| |c Cycle Small];
      [|easy|eauto using held_on, caught].
    pose proof (crossed_out_light s e) as Light.
    destruct (in_order_later _ (X + w) _ _ _ Order) as [Inner Outer Other]; [lia|].
    cbn [near far across] in Inner, Outer, Other. clear Order.
    destruct Outer as [|b e o rest [Good Short] Outer].
    - set (b := nth s (picks f) []). apply (held_before_block _ _ _ (b ++ [])) in Held;
        [|rewrite app_nil_r; apply picks_laid].
      apply (held_on _ _ _ Held). pose proof (first_visit s State) as First.
      eapply (through_block _ b (crossed_out s uncrossed) uncrossed
                            (Surroundings inside no_blocks other)) with (s := s) (d := true).
      + split; auto using unvisited.
      + apply room. apply inner_total in Inner. unfold block_count, sums in *.
        cbn [near far count total sum no_blocks uncrossed] in *.
        clear - Inner Light Total Early. nia.
      + count_up.
      + unfold visit, untouched in First. rewrite (surjective_pairing (cross_out _ _ _)) in First.
        exact First.
      + simpl. lia.
      + apply short.
    - apply (held_on _ _ _ Held). pose proof (later_visit _ _ s Good State) as Later.
      eapply (through_block _ b (crossed_out s e) o (Surroundings inside rest other))
        with (s := s) (d := true); [now split|count_up|count_up|..|easy].
      + unfold visit in Later. rewrite (surjective_pairing (cross_out _ _ _)) in Later. exact Later.
      + simpl. lia.
  Qed.

  Lemma next_visit t X c : held t c -> between X c -> X + w <= most ->
    exists e, held (S t) e /\ between (X + w + w) e.
  Proof.
    pose proof w_nonnegative. intros Held Between Early. destruct (heading c) eqn:Heading.
    { apply (visit_outward t _ c); auto. apply (between_later X); [easy|lia]. }
    destruct Between as [|s e e' [inside outside other] State Cross Order Few Total|c Cycle Small];
      [easy| |eauto using held_on, caught].
    pose proof (crossed_in_light _ _ _ Cross) as Light.
    destruct Order as [Inner Outer Other]. cbn [near far across] in Inner, Outer, Other.
    destruct Inner as [e|b i e rest [Good Short] Inner].
    - (* The agent crosses the middle, and the two sides change places. *)
      destruct Other as [first row Row Nodes FewThere TotalThere].
      apply held_mirrored in Held. apply (visit_outward _ _ _ Held); [|easy..].
      unfold mirrored, inward_nodes. simpl. rewrite <- Nodes.
      apply (going_out _ s first (Surroundings no_blocks row (flipped (nodes outside))));
        [easy| |count_up..].
      split; [apply middle|easy|].
      apply (mirror_image _ _ e' outside); [easy|symmetry; apply flipped_twice|count_up..].
    - apply (held_on _ _ _ Held). pose proof (later_visit _ _ s Good State) as Later.
      unfold inward_nodes. simpl. rewrite <- app_assoc.
      apply (other_side_later _ (X + w + w)) in Other; [|lia].
      unfold visit in Later. unfold crossed_in in Cross.
      destruct (cross_in _ _ _) as [[a q]|]; [injection Cross as <-|easy].
      eapply (through_block _ b i (Edge q (sum e + a)) (Surroundings rest outside other))
        with (s := s) (d := false); [now split|count_up|count_up|exact Later|count_up|easy].
  Qed.

  Lemma held_long t : (0 < K)%nat -> 2 * w * Z.of_nat t <= most ->
    exists e, held t e /\ between (2 * w * Z.of_nat t) e.
  Proof.
    pose proof w_nonnegative. intros State. induction t as [|t IH]; intros Early.
    - exists (View 0 true [] []). split; [eexists; split; [|constructor]; easy|].
      apply (going_out _ O uncrossed (Surroundings no_blocks no_blocks [])); [easy| |count_up..].
      split; [apply middle|apply unvisited|].
      apply (mirror_image _ _ uncrossed no_blocks); [apply unvisited|easy|count_up..].
    - destruct IH as (c & Held & Between); [lia|].
      replace (2 * w * Z.of_nat (S t)) with (2 * w * Z.of_nat t + w + w) by lia.
      apply (next_visit t _ c Held Between). lia.
  Qed.
End Argument.
