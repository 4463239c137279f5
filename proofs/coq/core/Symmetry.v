(** Which tables need no certificate of their own: those that are another with new names, and the
    children of a split that differ from a sibling only in names that nothing uses yet. *)

From Dualmem Require Export core.LineToPath statements.Classes.

Definition swap (a b i : nat) := if i =? a then b else if i =? b then a else i.

Lemma swap_onto a b n i : a < n -> b < n -> i < n -> swap a b i < n /\ swap a b (swap a b i) = i.
Proof.
  unfold swap. destruct (Nat.eqb_spec i a), (Nat.eqb_spec i b);
    repeat match goal with |- context [?x =? ?y] => destruct (Nat.eqb_spec x y) end; lia.
Qed.

Lemma onto_swap {X} (name : nat -> X) n a b :
  a < n -> b < n -> onto name n -> onto (fun i => name (swap a b i)) n.
Proof.
  intros Ha Hb Onto x. destruct (Onto x) as (i & Hi & <-). exists (swap a b i).
  now destruct (swap_onto a b n i Ha Hb Hi) as [? ->].
Qed.

Definition same_entry : entry -> entry -> bool := same_pair (same_pair Nat.eqb Nat.eqb) Bool.eqb.

Lemma entry_exact : exact same_entry.
Proof. apply pair_exact; auto with exact. Qed.

Definition same_table : table -> table -> bool :=
  same_list (same_pair (same_pair Nat.eqb Nat.eqb) same_entry).

Lemma table_exact : exact same_table.
Proof. apply list_exact, pair_exact; auto using entry_exact with exact. Qed.

Definition has_entry (T : table) (s m : nat) (e : entry) : bool :=
  match lookup T s m with Some e' => same_entry e e' | None => false end.

Lemma has_entry_in T s m e : has_entry T s m e = true -> In (s, m, e) T.
Proof.
  unfold has_entry. destruct (lookup T s m) eqn:L; [|easy].
  intros <-%entry_exact. now apply lookup_in.
Qed.

(** [T] has all the entries of [U]. *)
Definition refines (T U : table) : bool := forallb (fun '(s, m, e) => has_entry T s m e) U.

(** For each state and each symbol, its other name; and whether the ports change places. *)
Record relabelling := { new_states : list nat; new_symbols : list nat; new_ports : bool }.

Definition lists_all (names : list nat) (n : nat) : bool :=
  (length names =? n) &&& forallb (fun i => existsb (Nat.eqb i) names) (seq 0 n).

Lemma onto_listed {X} (name : nat -> X) names n :
  lists_all names n = true -> onto name n -> onto (fun i => name (nth i names 0)) n.
Proof.
  intros [<-%nat_exact All]%both Onto x. destruct (Onto x) as (i & Hi & <-).
  eapply forallb_forall in All; [|apply (in_seq _ _ i); lia].
  apply (member_exact _ _ nat_exact), (In_nth _ _ 0) in All as (j & Hj & <-). eauto.
Qed.

(** The names below [n] that are used, and the first that is not. *)
Definition choices (used : nat -> bool) (n : nat) : list nat :=
  match find (fun i => negb (used i)) (seq 0 n) with
  | Some spare => filter (fun i => (i =? spare) || used i) (seq 0 n)
  | None => seq 0 n
  end.

Lemma choices_suffice {X} (name : nat -> X) used n x : onto name n ->
  exists name' i, onto name' n /\ In i (choices used n) /\ name' i = x /\
                  forall j, used j = true -> name' j = name j.
Proof.
  intros Onto. destruct (Onto x) as (i & Hi & <-). unfold choices.
  assert (In i (seq 0 n)) by (apply in_seq; lia).
  destruct (find _ _) as [spare|] eqn:First; [|now exists name, i].
  apply find_some in First as [Listed Unused%negb_true_iff]. destruct (used i) eqn:Used.
  - exists name, i. now rewrite filter_In, Used, orb_true_r.
  - exists (fun j => name (swap spare i j)), spare. rewrite filter_In. repeat split; auto.
    + apply onto_swap; auto. apply in_seq in Listed. lia.
    + now rewrite Nat.eqb_refl.
    + unfold swap. now rewrite Nat.eqb_refl.
    + intros j Hj. unfold swap.
      destruct (Nat.eqb_spec j spare), (Nat.eqb_spec j i); congruence.
Qed.

Section Symmetry.
  Variables K M : nat.

  (** [T] has all the entries of [U], once these are relabelled. *)
  Definition relabels (r : relabelling) (U T : table) : bool :=
    let state i := nth i (new_states r) 0 in
    let symbol i := nth i (new_symbols r) 0 in
    lists_all (new_states r) K &&& lists_all (new_symbols r) M &&& (state 0 =? 0) &&&
    forallb (fun '(s, m, (s', m', p)) =>
               has_entry T (state s) (symbol m) (state s', symbol m', xorb (new_ports r) p)) U.

  Definition uses_state (T : table) (read i : nat) : bool :=
    (i =? 0) || (i =? read) || existsb (fun '(s, _, (s', _, _)) => (i =? s) || (i =? s')) T.

  Definition uses_symbol (T : table) (read i : nat) : bool :=
    (i =? read) || existsb (fun '(_, m, (_, m', _)) => (i =? m) || (i =? m')) T.

  (** The children of a split, in the order of their notation. *)
  Definition children (T : table) (s m : nat) : list table :=
    map (fun e => (s, m, e) :: T)
        (list_prod (list_prod (choices (uses_state T s) K) (choices (uses_symbol T m) M))
                   match T with [] => [false] | _ => [false; true] end).

  Variable exceptions : list table.

  (** The claim of the class, for the algorithms that complete [T]. *)
  Definition covered (T : table) : Prop :=
    forall State Symbol (A : algorithm State Symbol), completes K M A T ->
      needs_quadratic_time A \/ exists U, In U exceptions /\ completes K M A U.

  Lemma slow_covered (T : table) : slow T any_symbols -> covered T.
  Proof.
    intros Slow State Symbol A (state & symbol & swapped & _ & _ & Start & Fit). left.
    set (L := {| state_is s a := a = state s; symbol_is m b := b = symbol m;
                 is_end _ := false; ports_swapped := swapped |}).
    apply (slow_needs_quadratic_time A T L) with any_symbols symbol (fun _ => True); try easy.
    split; [easy|]. simpl. intros s m s' m' p a b Entry%lookup_in%Fit -> ->. now rewrite Entry.
  Qed.

  Lemma exception_covered T : In T exceptions -> covered T.
  Proof. intros Listed State Symbol A Completes. eauto. Qed.

  Theorem refines_sound T U : refines T U = true -> covered U -> covered T.
  Proof.
    intros All Covered State Symbol A (state & symbol & swapped & States & Symbols & Start & Fit).
    apply Covered. exists state, symbol, swapped. repeat split; auto. intros s m s' m' p Entry.
    apply Fit, has_entry_in. exact (proj1 (forallb_forall _ _) All _ Entry).
  Qed.

  Theorem relabels_sound r U T : relabels r U T = true -> covered U -> covered T.
  Proof.
    intros [[[NewStates NewSymbols]%both First%nat_exact]%both All]%both Covered.
    intros State Symbol A (state & symbol & swapped & States & Symbols & Start & Fit).
    apply Covered. exists (fun i => state (nth i (new_states r) 0)),
      (fun i => symbol (nth i (new_symbols r) 0)), (xorb swapped (new_ports r)).
    repeat split; auto using onto_listed; [now rewrite First|]. intros s m s' m' p Entry.
    rewrite xorb_assoc. apply Fit, has_entry_in. exact (proj1 (forallb_forall _ _) All _ Entry).
  Qed.

  Theorem children_sound T s m : Forall covered (children T s m) -> covered T.
  Proof.
    intros Children State Symbol A (state & symbol & swapped & States & Symbols & Start & Fit).
    destruct (at_degree_2 A (state s) (symbol m)) as [[a v] p] eqn:Entry.
    destruct (choices_suffice state (uses_state T s) K a States)
      as (state' & s' & States' & Hs & <- & SameState).
    destruct (choices_suffice symbol (uses_symbol T m) M v Symbols)
      as (symbol' & m' & Symbols' & Hm & <- & SameSymbol).
    assert (exists swapped' q, In q match T with [] => [false] | _ => [false; true] end /\
              port_of (xorb swapped' q) = p /\ (T <> [] -> swapped' = swapped))
      as (swapped' & q & Hq & <- & SamePorts).
    { set (b := match p with port0 => false | port1 => true end).
      destruct T; [exists b, false|exists swapped, (xorb swapped b)];
        destruct p, swapped; simpl; intuition auto. }
    apply (proj1 (Forall_forall _ _) Children ((s, m, (s', m', q)) :: T)).
    { apply (in_map (fun e => (s, m, e) :: T)). now repeat apply in_prod. }
    exists state', symbol', swapped'. repeat split; auto; [now rewrite SameState|].
    intros s1 m1 s2 m2 p [[= <- <- <- <- <-]|Old].
    - rewrite (SameState s), (SameSymbol m); [easy|..]; unfold uses_state, uses_symbol;
        now rewrite Nat.eqb_refl, ?orb_true_r.
    - rewrite SamePorts, !SameState, !SameSymbol; [now apply Fit|..|now intros ->];
        apply orb_true_iff; right; apply existsb_exists; exists (s1, m1, (s2, m2, p));
        now rewrite Nat.eqb_refl, ?orb_true_r.
  Qed.

  (** The table without entries stands for every algorithm, whatever its start state. *)
  Theorem whole_class : covered [] -> claim_class K M exceptions.
  Proof.
    intros Covered State Symbol A [state States] [symbol Symbols]. apply Covered.
    destruct (States (start_state A)) as (i & Hi & Start).
    exists (fun j => state (swap 0 i j)), symbol, false. repeat split; try easy.
    apply onto_swap; auto; lia.
  Qed.
End Symmetry.
