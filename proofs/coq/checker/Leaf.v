(** Sends a leaf's line to the rule for its kind. *)

From Dualmem Require Export checker.Syntax rules.Flow rules.Return.

(** What the adversary may lay, whether a line may name the endpoint, and whether the agent stops
    on an undefined entry. *)
Record setting := Setting { first_nodes : stock; names_endpoint : bool; may_stop : bool }.

Definition in_a_class := Setting any_symbols false false.

(** [placed], in one pass. *)
Fixpoint unrolled (gadget : list node) (start : nat) (passed : list node) : view node :=
  match gadget, start with
  | x :: gadget, S start => unrolled gadget start (x :: passed)
  | _, _ => View 0 true passed gadget
  end.

Section Leaf.
  Variables (K M : nat) (T : program) (S : setting).
  Notation nodes := (first_nodes S).

  Definition trap_line (words : list word) : outcome unit :=
    do (gadget, start) <- read_trap M (names_endpoint S) words;
    let first := unrolled gadget start [] in
    require is_first nodes first else not_clean;
    match fate_of T first with
    | Repeats => Ok tt
    | Unknown => too_long
    | Stops (View _ _ _ []) => reject "the agent escapes from the trap"
    | Stops _ =>
        if may_stop S then Fail Incomplete "limit reached: this checker knows no agent that stops"
        else undefined_entry
    end.

  Lemma trap_line_sound words : ensures (trap_line words) (fun _ => slow T nodes).
  Proof. unfold trap_line. follow_check. eapply repeats_slow; eassumption. Qed.

  (** A claim of more than 4096 fresh nodes is tried with 4096, for which it is stronger. *)
  Definition return_line (words : list word) : outcome unit :=
    let wrong := malformed "expected: return ADVERSARY START mark M window W fresh C" in
    match words with
    | [adversary; start; word1; mark; word2; window; word3; fresh] =>
        do (l, centre, r) <- read_adversary M false adversary;
        do start <- node_among centre "the start node" start;
        require same_word word1 #"mark" &&& same_word word2 #"window" &&& same_word word3 #"fresh"
          else wrong;
        do mark <- node_among centre "the mark" mark;
        do window <- number window;
        do fresh <- number fresh;
        require (0 <? window)%N else reject "the window is empty";
        require (0 <? fresh)%N else reject "the number of fresh nodes is zero";
        require (window <=? 8)%N else past_limit "8 nodes in a window";
        require (length l <=? 64) &&& (length r <=? 64)
          else past_limit "64 nodes in a return's word";
        require forallb (may_lay nodes false) (l ++ centre ++ r) else not_clean;
        let claim := {| left_word := l; centre_word := centre; right_word := r;
                        start_index := start; mark_index := mark; window_nodes := N.to_nat window;
                        most_fresh := N.to_nat (N.min fresh 4096) |} in
        let '(Build_search sets _ left_over) := search_return T claim in
        require negb (longer left_over 0) else past_limit "4194304 steps in a closure";
        if check_return T claim sets then Ok tt
        else if (4096 <? fresh)%N then past_limit "4096 fresh nodes"
        else reject "the agent may read an undefined entry, or enter more fresh nodes than claimed"
    | _ => wrong
    end.

  Lemma return_line_sound words : ensures (return_line words) (fun _ => slow T nodes).
  Proof.
    unfold return_line. follow_check. eapply check_return_sound; [|eassumption]. assumption.
  Qed.

  (** The result is whether the table is decided. Flows belong to the second format. *)
  Definition check_claim (second_format : bool) (words : list word) : outcome bool :=
    match words with
    | [] => malformed "the line ends before its kind"
    | kind :: words =>
        if same_word kind #"trap" then do _ <- trap_line words; Ok true
        else if same_word kind #"bouncer" then
          do B <- read_bouncer K M (names_endpoint S) words;
          do _ <- check_bouncer T nodes patience B; Ok true
        else if second_format &&& same_word kind #"flow" then
          do f <- read_flow K M words; do _ <- check_flow T f nodes; Ok true
        else if same_word kind #"return" then do _ <- return_line words; Ok true
        else if same_word kind #"undecided" then
          require negb (longer words 0) else malformed "unexpected words at the end of the line";
          Ok false
        else malformed (quoted kind ++ " is not a kind of leaf in this format")
    end.

  Theorem check_claim_sound second_format words :
    ensures (check_claim second_format words) (fun decided => decided = true -> slow T nodes).
  Proof.
    unfold check_claim. follow_check; intros Decided; [..|discriminate Decided].
    - eapply (ensures_ok (trap_line_sound _)); eassumption.
    - eapply (ensures_ok (check_bouncer_sound _ _ _ _)); eassumption.
    - eapply (ensures_ok (check_flow_sound _ _ _)); eassumption.
    - eapply (ensures_ok (return_line_sound _)); eassumption.
  Qed.
End Leaf.
