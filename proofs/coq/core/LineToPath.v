(** From the line to the statement's finite path. An agent that stays near the middle meets no
    endpoint, so its rule for degree 1 plays no part and node 0 is not visited. *)

From Dualmem Require Export statements.Paths core.Line.

Definition port_of (p : bool) := if p then port1 else port0.

Section Path.
  Context {State Symbol : Type} (A : algorithm State Symbol).

  (** What a table's numbers stand for in the algorithm. *)
  Record naming := { state_of : nat -> State; symbol_of : nat -> Symbol; ports_swapped : bool }.

  Definition fits (N : naming) (T : table) : Prop :=
    state_of N 0 = start_state A /\
    forall s m s' m' p, In (s, m, (s', m', p)) T ->
      at_degree_2 A (state_of N s) (symbol_of N m) =
      (state_of N s', symbol_of N m', port_of (xorb (ports_swapped N) p)).

  Variables (N : naming) (T : table).
  Hypothesis fit : fits N T.

  (** Position 0 of the line is node r + 1 of the path. *)
  Let place (r v : nat) : Z := (Z.of_nat v - Z.of_nat r - 1)%Z.

  Let shows r (D : adversary Symbol) (c : configuration State Symbol) s x (line : Z -> node) :=
    state c = state_of N s /\ place r (position c) = x /\
    forall v, memory c v = symbol_of N (fst (line (place r v))) /\
              port_to_next D v = port_of (xorb (ports_swapped N) (snd (line (place r v)))).

  Lemma move_shows n r D c s x line s' a d :
    2 * r + 3 <= n -> (Z.abs x <= Z.of_nat r)%Z -> shows r D c s x line ->
    act T s (line x) = Some (s', a, d) ->
    shows r D (move A n D c) s' (x + sign d)%Z (write line x a).
  Proof.
    intros Hn Hx (Hs & Hp & Hm) Ha. unfold act in Ha.
    destruct (lookup T s (fst (line x))) as [[[s1 m] p]|] eqn:L; [|easy].
    injection Ha as -> <- <-. apply lookup_in, fit in L. unfold move.
    destruct (Nat.eqb_spec (position c) 0); [unfold place in Hp; lia|].
    destruct (Nat.eqb_spec (position c) (n - 1)); [unfold place in Hp; lia|].
    destruct (Hm (position c)) as [-> ->]. rewrite Hp, Hs, L.
    assert (Written : forall v,
      (if v =? position c then symbol_of N m else memory c v) =
        symbol_of N (fst (write line x (m, snd (line x)) (place r v))) /\
      port_to_next D v =
        port_of (xorb (ports_swapped N) (snd (write line x (m, snd (line x)) (place r v))))).
    { intros v. destruct (Nat.eqb_spec v (position c)) as [->|].
      - rewrite Hp, write_here, <- Hp. split; [easy|apply Hm].
      - rewrite write_elsewhere; [apply Hm|unfold place in *; lia]. }
    unfold shows. revert Written.
    destruct (ports_swapped N), p, (snd (line x)); simpl; intros Written;
      (split; [easy|split; [unfold place in *; lia|exact Written]]).
  Qed.

  Lemma stays_inside n r D : 2 * r + 3 <= n -> forall t u s x line,
    shows r D (after A n D u) s x line -> stays T (Z.of_nat r) t s x line ->
    forall i, i <= t -> 0 < position (after A n D (u + i)) < n.
  Proof.
    intros Hn t u s x line Sh St i. revert t u s x line Sh St.
    induction i; intros t u s x line Sh St Hi.
    - rewrite Nat.add_0_r. destruct Sh as (_ & Hp & _), t, St; unfold place in Hp; lia.
    - destruct t; [lia|]. destruct St as (Hx & s' & a & d & Ha & St).
      rewrite <- Nat.add_succ_comm. eapply IHi; [|exact St|lia].
      simpl. eapply move_shows; eauto.
  Qed.

  Theorem slow_sound : slow T -> needs_quadratic_time A.
  Proof.
    intros (d & r0 & Slow). exists (9 * d + 1), (2 * r0 + 11). split; [lia|]. intros n Hn.
    assert (exists r, 2 * r + 3 <= n <= 2 * r + 4) as [r Hr].
    { destruct (Nat.Even_or_Odd (n - 3)) as [[r]|[r]]; exists r; lia. }
    destruct (Slow r) as (t & x & line & Long & St); [lia|].
    set (D := {| port_to_next v := port_of (xorb (ports_swapped N) (snd (line (place r v))));
                 dirty_memory v := symbol_of N (fst (line (place r v)));
                 start_node := Z.to_nat (x + Z.of_nat r + 1) |}).
    assert (Inside : forall i, i <= t -> 0 < position (after A n D i) < n).
    { apply (stays_inside n r D (proj1 Hr) t 0 0 x line); [|easy].
      repeat split; [symmetry; apply fit|]. unfold place. simpl. destruct t, St; lia. }
    exists D. split; [apply (Inside 0); lia|]. intros moves Few Explored.
    assert (n * n <= (3 * r) * (3 * r)) by (apply Nat.mul_le_mono; lia).
    assert (moves <= t) by (apply (Nat.mul_le_mono_pos_l _ _ (9 * d + 1)); lia).
    destruct (Explored 0) as (i & Hi & Visit); [lia|]. specialize (Inside i). lia.
  Qed.
End Path.

Arguments naming : clear implicits.
