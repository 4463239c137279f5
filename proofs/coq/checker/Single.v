(** A leaf by itself, perhaps with a potential on a second line. *)

From Dualmem Require Export checker.Agent checker.Upper.

Section Claims.
  Variables (G : agent) (g : merging) (has_rule stops : bool).
  Let T := merged G g.
  Let firsts := seq 0 (first_count G g).

  Definition upper_claim (words : list word) : outcome (list finding) :=
    if has_rule then
      do (q, scale, P) <- read_path_potential (symbol_classes g) words;
      let E := endpoints_of G g stops in
      require check_path_potential T firsts E q scale P else unpaid;
      Ok [Explores (path_bound E q scale P)]
    else
      do (marks, q, scale, l) <- read_potential (symbol_classes g) words;
      require check_potential T firsts marks q scale l else unpaid;
      Ok [ReachesEndpoint (gadget_bound q scale l)].

  (** A second leg only raises the coefficient, of which [Quadratic] says nothing. *)
  Definition has_second_leg (words : list word) : bool :=
    has_rule &&& is_kind #"bouncer" words &&& longer words 13 &&&
    (is_kind #"then" (skipn 13 words) || is_kind #"beyond" (skipn 13 words)).

  Definition first_claim (words : list word) : outcome (list finding) :=
    if has_rule &&& is_kind #"potential" words then upper_claim (tl words) else
    do decided <- check_claim (state_classes g) (symbol_classes g) T
                    (Setting (stock_of G g) has_rule stops) true
                    (if has_second_leg words then firstn 13 words else words);
    Ok (if decided then [Quadratic] else []).

  Hypothesis merges : check_merging G g = true.

  Lemma upper_claim_sound words : ensures (upper_claim words) (Forall (claim_leaf G)).
  Proof.
    unfold upper_claim. follow_check; repeat apply Forall_cons; try apply Forall_nil;
      intros State Symbol A state symbol swapped Entries.
    - eapply potential_explores; eassumption.
    - eapply potential_reaches; eassumption.
  Qed.

  Lemma first_claim_sound words : ensures (first_claim words) (Forall (claim_leaf G)).
  Proof.
    unfold first_claim. destruct (has_rule &&& _); [apply upper_claim_sound|].
    destruct (check_claim _ _ _ _ _ _) as [[]|] eqn:Claim; [|apply Forall_nil|exact I].
    apply Forall_cons; [|apply Forall_nil]. intros State Symbol A state symbol swapped Entries.
    eapply slow_is_quadratic; [eassumption..|].
    exact (ensures_ok (check_claim_sound _ _ _ _ _ _) Claim eq_refl).
  Qed.
End Claims.

(** A quadratic bound on gadgets leaves a table undecided. *)
Definition is_verdict (f : finding) : bool :=
  match f with ReachesEndpoint b => (square b =? 0)%Z | _ => true end.

(** The agent, what is proved of it, and whether a second leg was passed over. *)
Definition check_lines (leaf : list word) (upper : option (list word)) :=
  do (G, has_rule, stops) <- read_agent (hd [] leaf);
  do (g, claim) <- read_merging G has_rule (tl leaf);
  require check_merging G g else reject "two entries that are merged do not agree";
  do found <- first_claim G g has_rule stops claim;
  do more <- match upper with
             | None => Ok []
             | Some words =>
                 let n := length leaf - length claim in
                 require same_list same_word (firstn (S n) words) (firstn n leaf ++ [#"potential"])
                   else malformed "only its potential may follow a leaf";
                 upper_claim G g has_rule stops (skipn (S n) words)
             end;
  require existsb is_verdict (found ++ more) else Fail Incomplete "the table is undecided";
  Ok (G, found ++ more, has_second_leg has_rule claim).

Theorem check_lines_sound leaf upper :
  ensures (check_lines leaf upper) (fun '(G, found, _) => Forall (claim_leaf G) found).
Proof.
  unfold check_lines. follow_check. subst. apply Forall_app. split.
  - eapply (ensures_ok (first_claim_sound _ _ _ _ _ _)). eassumption.
  - match goal with H : match upper with _ => _ end = Ok _ |- _ => revert H end.
    destruct upper; [|now intros [= <-]]. cbv zeta. destruct (same_list _ _ _); [|easy].
    now apply ensures_ok, upper_claim_sound.
  Unshelve. assumption.
Qed.

Definition optional_line (r : reader) : outcome (option (list word) * reader) :=
  do r <- peek r;
  match ready r with
  | [] => Ok (None, r)
  | _ => do (_, words, r) <- next_line r; Ok (Some words, r)
  end.

Definition check_leaf (f : file) : outcome (agent * list finding * bool) :=
  do (leaf, r) <- optional_line (open f);
  do (upper, r) <- optional_line r;
  do (surplus, _) <- optional_line r;
  match leaf, surplus with
  | Some leaf, None => check_lines leaf upper
  | _, _ => malformed "a leaf has one line or two"
  end.

Theorem check_leaf_sound f :
  ensures (check_leaf f) (fun '(G, found, _) => Forall (claim_leaf G) found).
Proof. unfold check_leaf. follow_check. apply check_lines_sound. Qed.
