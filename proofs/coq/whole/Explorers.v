(** The verdict on each whole one-bit algorithm. Certificates are given for one table of each set
    that differ only by swapping symbols or ports. *)

From Dualmem Require Export counts.Verdicts whole.Echo statements.Whole.

Lemma echo_explores E A : check_table E A = true -> check_rule E A = true ->
  start_state A = false -> explores_every_path A.
Proof.
  intros Table Rule Start n D Two Inside.
  destruct (echo_arrives E A n D Table Rule Start Two Inside) as [t Last].
  destruct (echo_arrives E A n (mirror n D) Table Rule Start Two) as [u First]; [simpl; lia|].
  exists (t + u). apply explores_by_ends; [easy..|exists t|exists u]; lia.
Qed.

Lemma alike_explores A B : alike A B -> explores_every_path A -> explores_every_path B.
Proof.
  intros [Walks _] Explores n D Two Inside. destruct (Walks D) as [D' Same].
  destruct (Explores n D' Two) as [moves All]; [now rewrite (Same n 0 : start_node D' = _)|].
  exists moves. intros v [t ?]%All. exists t. now rewrite <- Same.
Qed.

Lemma trapped_fails first A : trapped first A -> fails_on_some_path A.
Proof.
  intros (n & D & Held). pose proof (Held 1 0 (le_n _)) as Start. simpl in Start.
  exists n, D. do 2 (split; [lia|]). intros moves All.
  destruct (All (n - 1)) as (t & _ & Last); [lia|].
  specialize (Held (S t) t (le_n _)). lia.
Qed.

Lemma at_least_n_squared A : at_least 0 2 A -> needs_n_squared A.
Proof.
  intros [b Slow]. exists b. intros n Two. destruct (Slow n) as (D & [|held] & Held & Long).
  - exists {| port_to_next _ := port0; dirty_memory _ := false; start_node := 0 |}.
    split; [simpl|intros]; lia.
  - exists D. split; [specialize (Held 0); simpl in Held; lia|]. intros moves All.
    destruct (All (n - 1)) as (t & ? & Last); [lia|]. specialize (Held t). lia.
Qed.

(** Both kinds lay a gadget that begins with the left endpoint. *)
Inductive witness := Circles (gadget : list node) (start : nat) | Swings (bouncer : swing).

Definition check_witness (leaf : table * witness) : bool :=
  match leaf with
  | (T, Circles gadget start) => check_loop 0 T gadget start
  | (T, Swings bouncer) => check_swing 0 T 2 bouncer
  end.

(** Whether the algorithm has the table's inner entries, or else those at the endpoint. Unlike
    [agrees], it stops at the first that differs. It only picks out what is worth a test. *)
Fixpoint has_entries (inner : bool) (A : algorithm bool bool) (T : table) : bool :=
  match T with
  | [] => true
  | ((_, m, _) as e) :: T => (if Bool.eqb (m <? 2) inner then agrees A [e] else true) &&&
                           has_entries inner A T
  end.

Definition failing := 0.
Definition exploring := 1.

Definition shown (verdict : nat) (A : algorithm bool bool) : Prop :=
  match verdict with
  | 0 => fails_on_some_path A
  | 1 => explores_every_path A /\ needs_n_squared A
  | _ => True
  end.

Section Explorers.
  Variables (leaves : list (table * certificate)) (witnesses : list (table * witness)).
  Variable echoes : list (table * list echo).

  (** All that does not depend on the rule is done once for the table. *)
  Definition rule_verdict (t : one_bit_table) (candidates : list echo) : endpoint_rule -> nat :=
    let inside := whole t any_rule in
    let fitting := filter (fun E => check_table E inside) candidates in
    let near := filter (fun '(T, _) => has_entries true inside T) witnesses in
    fun rule => let A := whole t rule in
      match find (fun '(T, _) => has_entries false A T &&& agrees A T) near with
      | Some (_, Circles _ _) => failing
      | Some (_, Swings _) =>
          if existsb (fun E => check_rule E A) fitting then exploring else undecided
      | None => undecided
      end.

  Definition whole_verdict a : _ -> endpoint_rule -> nat :=
    let of_table := table_verdict leaves a in fun b => let t := (a, b) in
    if of_table b =? 0 then fun _ => failing else
    match find (fun '(w, (T, _)) => inner_agrees (swap_table w t) T)
               (list_prod all_swaps echoes) with
    | Some (w, (_, candidates)) =>
        let verdict := rule_verdict (swap_table w t) candidates in
        fun rule => verdict (swap_rule w rule)
    | None => fun _ => undecided
    end.

  Hypothesis leaves_accepted : forallb check_leaf leaves = true.
  Hypothesis witnesses_accepted : forallb check_witness witnesses = true.

  Lemma rule_verdict_sound t candidates rule B : alike (whole t rule) B ->
    shown (rule_verdict t candidates rule) B.
  Proof.
    intros Alike. unfold rule_verdict. destruct (find _ _) as [[T c]|] eqn:Found; [|easy].
    apply find_some in Found as [[Leaf _]%filter_In [_ Agrees]%both].
    apply (proj1 (forallb_forall _ _) witnesses_accepted) in Leaf. destruct c.
    - exact (trapped_fails 0 _ (alike_trapped _ _ _ Alike
                                  (check_loop_sound _ _ _ _ _ Leaf Agrees eq_refl))).
    - destruct (existsb _ _) eqn:Echoes; [|easy].
      apply existsb_exists in Echoes as (E & [_ Table]%filter_In & Rule). split.
      + exact (alike_explores _ _ Alike (echo_explores E (whole t rule) Table Rule eq_refl)).
      + exact (at_least_n_squared _ (alike_at_least _ _ _ _ Alike
                                       (check_swing_sound _ _ _ _ _ Leaf Agrees eq_refl))).
  Qed.

  Lemma whole_verdict_sound t rule : shown (whole_verdict (fst t) (snd t) rule) (whole t rule).
  Proof.
    unfold whole_verdict. cbv zeta. rewrite <- surjective_pairing.
    destruct (Nat.eqb_spec (table_verdict leaves (fst t) (snd t)) 0) as [Trap|_].
    - pose proof (table_verdict_sound _ leaves_accepted (fst t) (snd t)) as Means.
      rewrite Trap, <- surjective_pairing in Means.
      exact (trapped_fails 1 _ (Means (Nat.lt_0_succ _) rule)).
    - destruct (find _ _) as [[w [T candidates]]|]; [|easy].
      apply rule_verdict_sound, swapped_alike.
  Qed.

  Definition outcome (verdicts : list nat) :=
    (forallb (fun k => k <=? exploring) verdicts, tally exploring verdicts).

  Theorem explorers_of count :
    outcome (flat_map (fun a => census (whole_verdict a) all_rows all_rules) all_rows) =
      (true, count) ->
    exactly count (fun '(t, rule) => explores_every_path (whole t rule)) /\
    forall t rule, let A := whole t rule in
      fails_on_some_path A \/ explores_every_path A /\ needs_n_squared A.
  Proof.
    pose proof (listing_pairs listing_rows listing_rows) as Tables.
    rewrite census_nested. intros [Decided Count]%pair_equal_spec.
    pose proof (census_all _ _ _ Tables listing_rules _ Decided) as All. clear Decided.
    split; [apply (census_counts _ _ _ Tables listing_rules _ _ _ Count)|];
      clear Count; intros t rule;
      specialize (All t rule); cbv beta in All; pose proof (whole_verdict_sound t rule) as Shown;
      destruct (whole_verdict _ _ rule) as [|[|]]; try discriminate All;
      simpl in Shown |- *; try tauto.
    split; [easy|]. intros Explores. destruct Shown as (n & D & Two & Inside & Never).
    now destruct (Explores n D Two Inside) as [? []%Never].
  Qed.
End Explorers.
