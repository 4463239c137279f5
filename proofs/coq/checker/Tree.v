(** Follows the lines of one shard through the tables that are due. A table is [covered] once its
    leaf is accepted or listed as undecided, or all its children are covered. *)

From Dualmem Require Export checker.Leaf checker.Upper checker.Units.
From Dualmem Require Import checker.Rows.

Record tally := Tally { undecided : list table; leaves : N; potentials : N }.

(** A table begins with an entry such as A00 or ---, and a kind with two letters. *)
Definition begins_with_table (words : list word) : bool :=
  match words with (_ :: (Letter _ | underscore) :: _) :: _ => false | _ => true end.

Section Tree.
  Variables (K M : nat) (second_format : bool).

  Definition names (T : table) (words : list word) := is_kind (spell_table K M T) words.

  (** The words after the table, which must be the one that is due. *)
  Definition after_table (T : table) (words : list word) : outcome (list word) :=
    if names T words then Ok (tl words)
    else do _ <- if is_kind #"end" words then Ok (K, M, T) else read_table (hd [] words);
         reject ("the table " ++ text_of (spell_table K M T) ++ " is due here").

  Definition table_left_out (words : list word) :=
    second_format &&& negb (begins_with_table words) &&& negb (is_kind #"end" words).

  (** The next line belongs to the leaf if it is a potential for the same table. *)
  Definition take_potential (T : table) (r : reader) : outcome (reader * N) :=
    do r <- peek r;
    let (n, words) := hd (0%N, []) (ready r) in
    let words := if is_kind #"potential" (tl words) &&& names T words then tl words
                 else if second_format then words else [] in
    if is_kind #"potential" words
    then do _ <- on_line n (potential_line M T (tl words)); Ok (skip r, 1%N)
    else Ok (r, 0%N).

  Definition take_leaf (T : table) (n : N) (words : list word) (r : reader) (t : tally) :=
    let R := rows_of T in
    do decided <- on_line n
      (check_claim K M (fun s m => in_rows R s m) in_a_class second_format words);
    do (r, found) <- take_potential T r;
    let listed := if decided then undecided t else T :: undecided t in
    Ok (r, Tally listed (N.succ (leaves t)) (found + potentials t)).

  Definition read_split (T : table) (words : list word) : outcome (nat * nat) :=
    match words with
    | [state :: symbol] =>
        do s <- read_state K [state];
        do m <- number_up_to (N.of_nat (M - 1)) symbol;
        match lookup T s (N.to_nat m) with
        | None => Ok (s, N.to_nat m)
        | Some _ => reject "the entry to split is defined already"
        end
    | _ => malformed "expected: split ENTRY"
    end.

  Definition taker := table -> N -> list word -> reader -> tally -> outcome (reader * tally).

  Fixpoint take_children (take : taker) (tables : list table) (r : reader) (t : tally) :=
    match tables with
    | [] => Ok (r, t)
    | T :: tables =>
        do (n, words, r) <- next_line r;
        do words <- if table_left_out words then Ok words else on_line n (after_table T words);
        do (r, t) <- take T n words r t;
        take_children take tables r t
    end.

  (** Every split defines an entry, so the tree is no deeper than the table has entries. *)
  Fixpoint take_node (depth : nat) : taker := fun T n words r t =>
    if is_kind #"split" words then
      do (s, m) <- on_line n (read_split T (tl words));
      match depth with
      | 0 => reject "the tree is too deep"
      | S depth => take_children (take_node depth) (children K M T s m) r t
      end
    else take_leaf T n words r t.

  (** The table of a unit's first line, if that is a leaf for some of the unit's entries. *)
  Definition wider_leaf (T : table) (words : list word) : option table :=
    match second_format &&& negb (is_kind #"split" (tl words)), read_table (hd [] words) with
    | true, Ok (K', M', U) => if (K' =? K) &&& (M' =? M) &&& refines T U then Some U else None
    | _, _ => None
    end.

  (** [wider] is the table of the last unit's leaf, which serves all units that refine it. *)
  Fixpoint take_units (tables : list table) (wider : option table) (r : reader) (t : tally) :=
    match tables with
    | [] => Ok (r, t)
    | T :: tables =>
        if match wider with Some U => refines T U | None => false end
        then take_units tables wider r t
        else do (n, words, r) <- next_line r;
             match wider_leaf T words with
             | Some U => do (r, t) <- take_leaf U n (tl words) r t; take_units tables (Some U) r t
             | None =>
                 do words <- on_line n (after_table T words);
                 do (r, t) <- take_node (K * M) T n words r t;
                 take_units tables None r t
             end
    end.

  (** * Soundness *)

  Variable exceptions : list table.
  Notation covered := (covered K M exceptions).

  (** If the undecided tables are covered afterwards, then they were before, and [claim] holds. *)
  Definition shows (claim : Prop) (t : tally) (after : reader * tally) : Prop :=
    Forall covered (undecided (snd after)) -> Forall covered (undecided t) /\ claim.

  Lemma take_leaf_sound T n words r t : ensures (take_leaf T n words r t) (shows (covered T) t).
  Proof.
    unfold take_leaf. cbv zeta. destruct (on_line _ _) as [decided|] eqn:Claim; [|exact I].
    pose proof (ensures_ok (check_claim_sound _ _ _ _ _ _) (on_line_ok _ _ _ Claim)) as Slow.
    follow_check. intros All. cbn [snd undecided] in All.
    destruct decided; [|now inversion All].
    split; [easy|]. now apply slow_covered, (slow_alike _ _ _ (in_rows_of T)), Slow.
  Qed.

  Definition sound (take : taker) :=
    forall T n words r t, ensures (take T n words r t) (shows (covered T) t).

  Lemma take_children_sound take : sound take -> forall tables r t,
    ensures (take_children take tables r t) (shows (Forall covered tables) t).
  Proof.
    intros Sound. induction tables as [|T tables IH]; intros r t; cbn [take_children].
    - now split.
    - follow_check. subst. eapply ensures_weaken; [apply IH|].
      intros after Others [Listed ?]%Others.
      match goal with H : take _ _ _ _ _ = _ |- _ =>
        destruct (ensures_ok (Sound _ _ _ _ _) H Listed); auto end.
  Qed.

  Lemma take_node_sound depth : sound (take_node depth).
  Proof.
    induction depth as [|depth IH]; intros T n words r t; cbn [take_node]; follow_check;
      try apply take_leaf_sound.
    eapply ensures_weaken; [now apply take_children_sound|].
    intros after Children [? ?%children_sound]%Children. auto.
  Qed.

  Lemma wider_leaf_sound T words U : wider_leaf T words = Some U -> refines T U = true.
  Proof.
    unfold wider_leaf. destruct (second_format &&& _); [|easy].
    destruct (read_table (hd [] words)) as [[[K' M'] V]|]; [|easy].
    destruct (K' =? K), (M' =? M), (refines T V) eqn:Refines; congruence.
  Qed.

  Theorem take_units_sound tables : forall wider r t,
    ensures (take_units tables wider r t)
            (shows ((forall U, wider = Some U -> covered U) -> Forall covered tables) t).
  Proof.
    induction tables as [|T tables IH]; intros wider r t; cbn [take_units]; [now split|].
    follow_check; subst; (eapply ensures_weaken; [apply IH|]);
      intros after Others [Listed Later]%Others.
    - destruct wider as [U|]; [|easy]. eauto 7 using refines_sound.
    - match goal with H : take_leaf _ _ _ _ _ = _, W : wider_leaf _ _ = _ |- _ =>
        destruct (ensures_ok (take_leaf_sound _ _ _ _ _) H Listed); apply wider_leaf_sound in W end.
      split; [easy|]. intros _. constructor; [eauto using refines_sound|].
      apply Later. now intros U [= <-].
    - match goal with H : take_node _ _ _ _ _ _ = _ |- _ =>
        destruct (ensures_ok (take_node_sound _ _ _ _ _ _) H Listed) end.
      split; [easy|]. intros _. constructor; [easy|]. now apply Later.
  Qed.
End Tree.
