(** Accepted leaves about clean memory that between them cover every whole one-bit algorithm. *)

From Dualmem Require Export checker.Single.

(** For each place, a leaf has a value or leaves it open. *)
Definition pattern : Set := list (option entry).

Definition is_open (p : pattern) : bool :=
  forallb (fun e : option entry => if e then false else true) p.

Definition allows (value : entry) (p : pattern) : bool :=
  match hd None p with
  | Some e => same_pair (same_pair Nat.eqb Nat.eqb) Bool.eqb e value
  | None => true
  end.

(** Splits on one place after another, until a pattern leaves all the others open. *)
Fixpoint covers (choices : list (list entry)) (patterns : list pattern) : bool :=
  if existsb is_open patterns then true else
  match choices with
  | [] => false
  | values :: later =>
    forallb (fun e => covers later (map (@tl _) (filter (allows e) patterns))) values
  end.

Definition matches (values : list entry) (p : pattern) : Prop :=
  forall i e, nth i p None = Some e -> nth_error values i = Some e.

Lemma open_matches values p : is_open p = true -> matches values p.
Proof.
  unfold is_open. rewrite forallb_forall. intros Open i e Given.
  destruct (nth_in_or_default i p None) as [Member%Open|]; [now rewrite Given in Member|congruence].
Qed.

Lemma covers_sound values choices : Forall2 (@In _) values choices ->
  forall patterns, covers choices patterns = true -> exists p, In p patterns /\ matches values p.
Proof.
  induction 1 as [|e all values later Value _ IH]; intros patterns; cbn [covers];
    (destruct (existsb _ _) eqn:Open;
     [apply existsb_exists in Open as (p & ? & ?); eauto using open_matches|]); [easy|].
  rewrite forallb_forall. intros All.
  destruct (IH _ (All e Value)) as (? & (p & <- & [Member Allows]%filter_In)%in_map_iff & Later).
  exists p. split; [easy|]. destruct p as [|head p]; intros [|i] given; try easy; [|apply Later].
  simpl. intros ->. f_equal. symmetry. revert Allows. apply pair_exact; auto with exact.
Qed.

(** * One bit *)

Definition places : list (nat * nat) := list_prod [0; 1] [0; 1].

Definition choices : list (list entry) :=
  repeat (list_prod places [false; true]) 4 ++ repeat (list_prod places [false]) 4.

(** A leaf also speaks for the algorithms that have the two ports the other way round. *)
Definition pattern_of (swapped : bool) (G : agent) : pattern :=
  map (fun '(s, m) => option_map (fun '(e, p) => (e, xorb swapped p)) (table_entry G s m)) places ++
  map (fun '(s, m) => rule_as_table G s m) places.

Definition is_one_clean_bit (G : agent) :=
  (state_count G =? 2) &&& (symbol_count G =? 2) &&& clean G.

Definition patterns_of (line : list word) : outcome (list pattern) :=
  do (G, found, _) <- check_lines line None;
  require is_one_clean_bit G else reject "a line is not about one bit of clean memory";
  match found with
  | Quadratic :: _ => Ok [pattern_of false G; pattern_of true G]
  | _ => reject "a line is not a lower bound"
  end.

Definition check_cover (lines : list (list word)) : outcome unit :=
  do patterns <- read_all patterns_of lines;
  require covers choices (concat patterns) else reject "some algorithm has no leaf";
  Ok tt.

Section Algorithm.
  Variables (A : algorithm bool bool) (blank : bool).

  Let state i := xorb (start_state A) (Nat.odd i).
  Let symbol i := xorb blank (Nat.odd i).
  Let numbers '(a, b) := (Nat.b2n (xorb (start_state A) a), Nat.b2n (xorb blank b)).

  Definition values : list entry :=
    map (fun '(s, m) => let e := at_degree_2 A (state s) (symbol m) in
                        (numbers (fst e), is_port1 (snd e))) places ++
    map (fun '(s, m) => (numbers (at_degree_1 A (state s) (symbol m)), false)) places.

  Lemma numbers_name e s m : numbers e = (s, m) -> e = (state s, symbol m).
  Proof.
    unfold numbers, state, symbol.
    destruct e as [[] []], (start_state A), blank; now intros [= <- <-].
  Qed.

  Lemma values_are_choices : Forall2 (@In _) values choices.
  Proof.
    assert (Place : forall e, In (numbers e) places).
    { intros [a b]. unfold numbers. destruct (xorb _ a), (xorb _ b); simpl; auto. }
    repeat apply Forall2_cons; try apply Forall2_nil; apply in_prod; try apply Place;
      try destruct (is_port1 _); simpl; auto.
  Qed.

  Lemma bit_onto base : onto (fun i => xorb base (Nat.odd i)) 2.
  Proof. intros x. exists (Nat.b2n (xorb base x)). destruct base, x; simpl; auto. Qed.

  Lemma matching_leaf swapped G : is_one_clean_bit G = true -> claim_leaf G Quadratic ->
    matches values (pattern_of swapped G) -> quadratic_on_clean_paths A blank.
  Proof.
    intros [[K%nat_exact M%nat_exact]%both Clean]%both Claim Matches.
    specialize (Claim _ _ A state symbol swapped). unfold has_entries_of, is_true_of in Claim.
    rewrite K, M, Clean in Claim. rewrite <- (xorb_false_r blank). apply Claim. clear Claim.
    split; [apply bit_onto|]. split; [apply bit_onto|]. split; [apply xorb_false_r|].
    intros s m Hs Hm. split.
    - intros s' m' p Given.
      assert (Same : Some (numbers (fst (at_degree_2 A (state s) (symbol m))),
                           is_port1 (snd (at_degree_2 A (state s) (symbol m)))) =
                     Some (s', m', xorb swapped p)).
      { destruct s as [|[|]], m as [|[|]]; try lia;
          [apply (Matches 0)|apply (Matches 1)|apply (Matches 2)|apply (Matches 3)];
          simpl; now rewrite Given. }
      destruct (at_degree_2 _ _ _) as [e q]. injection Same as ->%numbers_name <-. now destruct q.
    - intros s' m' Given. apply numbers_name.
      enough (Some (numbers (at_degree_1 A (state s) (symbol m)), false) = Some (s', m', false))
        by congruence.
      destruct s as [|[|]], m as [|[|]]; try lia;
        [apply (Matches 4)|apply (Matches 5)|apply (Matches 6)|apply (Matches 7)];
        simpl; unfold rule_as_table; now rewrite Given.
  Qed.

  Lemma patterns_of_sound line : ensures (patterns_of line)
    (Forall (fun p => matches values p -> quadratic_on_clean_paths A blank)).
  Proof.
    unfold patterns_of. pose proof (check_lines_sound line None) as Claims.
    destruct (check_lines line None) as [[[G found] note]|]; [|exact I]. follow_check.
    apply Forall_inv in Claims.
    repeat apply Forall_cons; try apply Forall_nil; now apply matching_leaf.
  Qed.

  Theorem check_cover_sound lines : check_cover lines = Ok tt -> quadratic_on_clean_paths A blank.
  Proof.
    unfold check_cover. destruct (read_all _ _) as [patterns|] eqn:Read; [|easy].
    pose proof (covers_sound _ _ values_are_choices (concat patterns)) as Covers.
    destruct (covers _ _); [intros _|discriminate].
    destruct (Covers eq_refl) as (p & Member & Matches). clear Covers.
    revert patterns Read Member. induction lines as [|line lines IH]; cbn [read_all];
      [now intros ? [= <-]|].
    pose proof (patterns_of_sound line) as Own. destruct (patterns_of line); [|easy].
    destruct (read_all _ _); [|easy]. intros ? [= <-] [Here|]%in_app_or; [|eauto].
    exact (proj1 (Forall_forall _ _) Own p Here Matches).
  Qed.
End Algorithm.
