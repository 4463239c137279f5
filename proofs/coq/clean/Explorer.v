(** From an accepted potential without slopes to the linear bound on the statement's explorer. *)

From Dualmem Require Export checker.Single.

Definition symbol_named (m : nat) : three := match m with 0 => first | 1 => second | _ => third end.
Definition number_of (x : three) : nat := match x with first => 0 | second => 1 | third => 2 end.

Definition has_explorers_entries (G : agent) '(s, m) : bool :=
  let numbers '(a, b) := (Nat.b2n a, number_of b) in
  let same := same_pair Nat.eqb Nat.eqb in
  let (e, p) := at_degree_2 explorer (Nat.odd s) (symbol_named m) in
  match table_entry G s m with
  | Some (e', p') => same e' (numbers e) &&& Bool.eqb p' (is_port1 p)
  | None => true
  end &&&
  match rule_entry G s m with
  | Some e => same e (numbers (at_degree_1 explorer (Nat.odd s) (symbol_named m)))
  | None => true
  end.

(** On n = m + 1 nodes the bound must be at most [c] * n. *)
Definition check_explorer (c : Z) (line : list word) : outcome unit :=
  do (G, found, _) <- check_lines line None;
  require (state_count G =? 2) &&& (symbol_count G =? 3) &&&
          forallb (has_explorers_entries G) (list_prod (seq 0 2) (seq 0 3))
    else reject "the line is about another algorithm";
  match found with
  | Explores b :: _ =>
      require ((square b =? 0) &&& (linear b <=? c * divisor b) &&&
        (constant b <=? c * divisor b))%Z
        else reject "the bound is too large";
      Ok tt
  | _ => reject "the line is not a potential"
  end.

Lemma has_all_entries G : state_count G = 2 -> symbol_count G = 3 ->
  forallb (has_explorers_entries G) (list_prod (seq 0 2) (seq 0 3)) = true ->
  has_entries_of G explorer Nat.odd symbol_named false.
Proof.
  unfold has_entries_of. intros -> -> All. rewrite forallb_forall in All.
  split; [intros x; exists (Nat.b2n x); destruct x; auto|].
  split; [intros x; exists (number_of x); destruct x; auto|]. split; [easy|]. intros s m Hs Hm.
  specialize (All (s, m) ltac:(apply in_prod; apply in_seq; lia)).
  unfold has_explorers_entries in All.
  destruct (at_degree_2 explorer _ _) as [[a b] q]. apply both in All as [Table Rule]. split.
  - intros s' m' p Given. rewrite Given in Table.
    apply both in Table as [[= -> ->]%(pair_exact nat_exact nat_exact) ->%bool_exact].
    now destruct a, b, q.
  - intros s' m' Given. rewrite Given in Rule.
    now apply (pair_exact nat_exact nat_exact) in Rule as [= -> ->].
Qed.

Theorem check_explorer_sound c line : check_explorer (Z.of_nat c) line = Ok tt ->
  forall n D, 2 <= n -> is_clean first D -> start_node D < n ->
    explores_within explorer n D (c * n).
Proof.
  unfold check_explorer. pose proof (check_lines_sound line None) as Claims.
  destruct (check_lines line None) as [[[G found] note]|]; [|easy].
  destruct ((state_count G =? 2) &&& _ &&& _) eqn:Same; [|discriminate].
  destruct found as [|[| |b] found]; try easy.
  apply both in Same as [[K%nat_exact M%nat_exact]%both Entries%(has_all_entries G K M)].
  destruct ((square b =? 0)%Z &&& _ &&& _) eqn:Small; [intros _ n D Two Clean Start|easy].
  apply both in Small as [[Flat%Z.eqb_eq Linear%Z.leb_le]%both Constant%Z.leb_le].
  destruct (Forall_inv Claims _ _ _ _ _ _ Entries n D Two Start (fun _ => Clean))
    as (moves & [Positive Within] & Explored).
  intros v (t & Early & Visit)%Explored. exists t. split; [|easy]. enough (moves <= c * n) by lia.
  apply (Z.mul_le_mono_nonneg_r _ _ (Z.of_nat (n - 1))) in Linear; [|lia].
  apply Nat2Z.inj_le, (Z.mul_le_mono_pos_l _ _ _ Positive). rewrite Flat in Within.
  replace n with (S (n - 1)) at 1 by lia. generalize dependent (n - 1). intros. lia.
Qed.
