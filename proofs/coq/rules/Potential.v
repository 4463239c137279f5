(** The potential rule: an agent whose table has an accepted potential reaches an endpoint of every
    path within the moves that docs/upper-bounds.md gives. The checker is in Windows.v. *)

From Dualmem Require Export rules.Windows.

Section Potential.
  Context {State Symbol : Type} (A : algorithm State Symbol).
  Variables (T : table) (K M r : nat) (scale : N) (listed : list (window * (N * N))).
  Variables (state_number : State -> nat) (symbol_number : Symbol -> nat).

  (** Under these numbers, the algorithm completes the table. *)
  Definition completes : Prop :=
    state_number (start_state A) = 0 /\ (forall m, symbol_number m < M) /\
    forall s m e, lookup T (state_number s) (symbol_number m) = Some e ->
      e = let '(s', m', p) := at_degree_2 A s m in (state_number s', symbol_number m', is_port1 p).

  Hypotheses (accepted : check_potential T K M r scale listed = true) (Completes : completes).

  Let F := first_most r listed fst.
  Let G := first_most r listed snd.

  (** Node v of the path is node v + (r - 2) of the moment, so that every window is whole. *)
  Let shows (D : adversary Symbol) (c : configuration State Symbol) (m : moment) : Prop :=
    covered K M r listed m /\ agent m = state_number (state c) /\
    faced m = position c + (r - 2) /\
    forall v x, cells m (v + (r - 2)) = Some x ->
      x = (symbol_number (memory c v), is_port1 (port_to_next D v)).

  Lemma inner_move_pays n D c m : 0 < position c < n - 1 -> shows D c m ->
    exists m', shows D (move A n D c) m' /\ forall k,
      (worth r listed m' (k + (r - 1)) + (if (position c <=? k)%nat then Z.of_N scale else 0)
       <= worth r listed m (k + (r - 1)))%Z.
  Proof.
    intros Inner (Covered & Agent & Faced & Cells). destruct Completes as (_ & Small & Entries).
    pose proof (accepted_sizes _ _ _ _ _ _ accepted) as [Wide _].
    destruct (move_pays _ _ _ _ _ _ accepted m (position c - 1) Covered ltac:(lia)
                (symbol_number (memory c (position c)), is_port1 (port_to_next D (position c))))
      as (s & y & d & Act & Covered' & Pays); [apply Small|rewrite Faced; apply Cells|].
    exists (moved m s y d). split.
    - unfold act in Act. rewrite Agent in Act. simpl in Act.
      destruct (lookup T _ _) eqn:Entry; [|easy]. apply Entries in Entry as ->.
      rewrite move_inner by easy. destruct (at_degree_2 _ _ _) as [[s' m'] p].
      injection Act as <- <- <-. split; [easy|]. unfold moved. rewrite Faced. repeat split.
      + unfold faced. simpl. destruct (Bool.eqb _ _); lia.
      + intros v x. simpl. unfold set_at.
        destruct (Nat.eqb_spec v (position c)) as [->|]; [rewrite Nat.eqb_refl; congruence|].
        rewrite (proj2 (Nat.eqb_neq _ _)) by lia. apply Cells.
    - intros k. specialize (Pays (k + (r - 1))).
      destruct (Nat.ltb_spec (faced m) (k + (r - 1))), (Nat.leb_spec (position c) k); lia.
  Qed.

  (** How many of the first moves are made from the nodes up to k. *)
  Fixpoint moves_from n D (k moves : nat) : nat :=
    match moves with
    | 0 => 0
    | S t => moves_from n D k t + if position (after A n D t) <=? k then 1 else 0
    end.

  Lemma few_moves_from n D k moves :
    (forall t, t < moves -> 0 < position (after A n D t) < n - 1) ->
    let w := Z.of_nat (k + (r - 1)) in
    (2 * Z.of_N scale * Z.of_nat (moves_from n D k moves) <= F * w * (w - 1) + 2 * G * w)%Z.
  Proof.
    intros Held w. set (first := first_moment (start_node D + (r - 2))).
    assert (exists m, shows D (after A n D moves) m /\
      (worth r listed m (k + (r - 1)) + Z.of_N scale * Z.of_nat (moves_from n D k moves)
       <= worth r listed first (k + (r - 1)))%Z) as (m & _ & Spent).
    { induction moves as [|t IH].
      - exists first. split; [|simpl; lia]. split; [exact (first_covered _ _ _ _ _ _ accepted _)|].
        repeat split; [symmetry; apply Completes|easy].
      - destruct IH as (m & Shows & Spent); [auto|].
        destruct (inner_move_pays n D _ m (Held t (le_n _)) Shows) as (m' & Shows' & Pays).
        exists m'. split; [easy|]. specialize (Pays k). cbn [moves_from]. destruct (_ <=? k); lia. }
    pose proof (accepted_sizes _ _ _ _ _ _ accepted) as [Wide _].
    assert (0 <= worth r listed m (k + (r - 1)))%Z
      by (apply credit_nonnegative; split; apply N2Z.is_nonneg).
    enough (2 * worth r listed first (k + (r - 1)) <= F * w * (w - 1) + 2 * G * w)%Z by lia.
    apply credit_at_most. split; apply first_most_bounds, first_window; lia.
  Qed.

  (** The path has n - 2 inner nodes. Each move is made from its left half or from its right. *)
  Theorem check_potential_sound n D moves : 2 <= n ->
    (forall t, t < moves -> 0 < position (after A n D t) < n - 1) ->
    let w := Z.of_nat (n - 2 + 2 * r - 2) in
    (4 * Z.of_N scale * Z.of_nat moves <= F * (w - 1) * (w - 1) + 4 * G * w)%Z.
  Proof.
    intros Two Held w. pose proof (accepted_sizes _ _ _ _ _ _ accepted) as [Wide _].
    assert (0 <= F /\ 0 <= G)%Z as [HF HG].
    { split; (eapply Z.le_trans; [apply N2Z.is_nonneg|]);
        apply first_most_bounds, (first_window _ 0 0); lia. }
    destruct (Nat.eq_dec moves 0) as [->|Some].
    { rewrite Z.mul_0_r. apply Z.add_nonneg_nonneg; repeat apply Z.mul_nonneg_nonneg; lia. }
    assert (Mirror : forall t,
      position (after A n (mirror n D) t) + position (after A n D t) = n - 1).
    { intros t. apply mirror_walk; [easy|]. specialize (Held 0). simpl in Held. lia. }
    assert (exists a b, a + b = n - 2 /\ (a = b \/ a = S b)) as (a & b & Sum & Halves).
    { destruct (Nat.Even_or_Odd (n - 2)) as [[h]|[h]]; [exists h, h|exists (S h), h]; lia. }
    pose proof (few_moves_from n D a moves Held) as Left.
    assert (Right := few_moves_from n (mirror n D) b moves
                       ltac:(intros t Ht; specialize (Held t Ht); specialize (Mirror t); lia)).
    assert (Split : forall t, t = moves_from n D a t + moves_from n (mirror n D) b t).
    { induction t; [easy|]. cbn [moves_from]. specialize (Mirror t).
      do 2 match goal with |- context [?u <=? ?v] => destruct (Nat.leb_spec u v) end; lia. }
    rewrite (Split moves). cbv zeta in Left, Right.
    replace w with (Z.of_nat (a + (r - 1)) + Z.of_nat (b + (r - 1)))%Z by lia.
    assert (Z.of_nat (a + (r - 1)) = Z.of_nat (b + (r - 1)) \/
            Z.of_nat (a + (r - 1)) = Z.of_nat (b + (r - 1)) + 1)%Z as [E|E] by lia;
      rewrite E in *; generalize dependent (Z.of_nat (b + (r - 1))); intros; lia.
  Qed.
End Potential.
