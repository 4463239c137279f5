(** The unwritten top of a certificate's tree: its units, and the shard of each. *)

From Dualmem Require Export core.Symmetry core.Outcome.

(** [flat_map], in constant stack space once it is extracted. *)
Definition gather {A B} (f : A -> list B) (l : list A) : list B :=
  rev' (fold_left (fun found a => rev_append (f a) found) l []).

Lemma gather_flat {A B} (f : A -> list B) l : gather f l = flat_map f l.
Proof.
  unfold gather, rev'. rewrite <- rev_alt. change (flat_map f l) with (rev [] ++ flat_map f l).
  generalize (@nil B). induction l as [|a l IH]; intros found; simpl; [now rewrite app_nil_r|].
  now rewrite IH, rev_append_rev, rev_app_distr, rev_involutive, app_assoc.
Qed.

Fixpoint insertions (x : nat) (l : list nat) : list (list nat) :=
  (x :: l) :: match l with [] => [] | y :: l => map (cons y) (insertions x l) end.

Definition permutations : list nat -> list (list nat) :=
  fold_right (fun x => gather (insertions x)) [[]].

Fixpoint place (x : nat) (l : list nat) : nat :=
  match l with [] => 0 | y :: l => if x =? y then 0 else S (place x l) end.

Definition compare_entries (a b : entry) : comparison :=
  let '(s, m, p) := a in let '(s', m', p') := b in
  match s ?= s', m ?= m' with Eq, Eq => Bool.compare p p' | Eq, c | c, _ => c end.

(** The order of the notation, for tables that define the same entries, the last one first. *)
Fixpoint compare_tables (T U : table) : comparison :=
  match T, U with
  | (_, a) :: T, (_, b) :: U => match compare_tables T U with Eq => compare_entries a b | c => c end
  | _, _ => Eq
  end.

Section Units.
  Variables K M : nat.

  (** * Orbits of row A *)

  Definition relabellings : list relabelling :=
    gather (fun states => gather (fun symbols =>
      map (Build_relabelling (0 :: states) symbols) [false; true])
        (permutations (seq 0 M))) (permutations (seq 1 (K - 1))).

  (** The row that [r] turns into [row]. *)
  Definition origin (r : relabelling) (row : table) : table :=
    fold_left (fun U m =>
      match lookup row 0 m with
      | Some (s', m', p) =>
          let e := (place s' (new_states r), place m' (new_symbols r), xorb (new_ports r) p) in
          (0, length U, e) :: U
      | None => U
      end) (new_symbols r) [].

  (** The least row of the orbit. The search is not proved: [least_rows] checks its result. *)
  Definition least (all : list relabelling) (row : table) : relabelling * table :=
    fold_left (fun best r =>
      let U := origin r row in match compare_tables U (snd best) with Lt => (r, U) | _ => best end)
      all (Build_relabelling (seq 0 K) (seq 0 M) false, row).

  Definition least_rows (rows : list table) : outcome (list table) :=
    let all := relabellings in
    let orbits := gather (fun row => [(row, least all row)]) rows in
    let kept := gather (fun '(row, (_, U)) => if same_table U row then [row] else []) orbits in
    require forallb (fun '(row, (r, U)) => relabels K M r U row &&& existsb (same_table U) kept)
                    orbits
      else reject "the rows that are kept do not cover the class";
    Ok kept.

  Theorem least_rows_sound exceptions rows : ensures (least_rows rows) (fun kept =>
    Forall (covered K M exceptions) kept -> Forall (covered K M exceptions) rows).
  Proof.
    unfold least_rows. follow_check. unfold ensures. rewrite !Forall_forall. intros Kept row Row.
    rewrite forallb_forall in Heqb. specialize (Heqb (row, least relabellings row)).
    destruct (least relabellings row) as [r U] eqn:Least.
    apply both in Heqb as [Relabels Listed%(member_exact _ _ table_exact)];
      [eauto using relabels_sound|].
    rewrite gather_flat. apply in_flat_map. exists row. rewrite Least. simpl. auto.
  Qed.

  (** * The levels *)

  Fixpoint split_on (entries : list (nat * nat)) (tables : list table) : list table :=
    match entries with
    | [] => tables
    | (s, m) :: entries => split_on entries (gather (fun T => children K M T s m) tables)
    end.

  Lemma split_on_sound exceptions entries : forall tables,
    Forall (covered K M exceptions) (split_on entries tables) ->
    Forall (covered K M exceptions) tables.
  Proof.
    induction entries as [|[s m] entries IH]; [easy|]. intros tables All%IH.
    rewrite gather_flat, Forall_flat_map in All. revert All. apply Forall_impl.
    intros T. apply children_sound.
  Qed.

  Definition units (by_orbit : bool) (depth : nat) : outcome (list table) :=
    let entries := firstn depth (list_prod (seq 0 K) (seq 0 M)) in
    let rows := split_on (firstn M entries) [[]] in
    do kept <- if by_orbit &&& (M <=? depth) then least_rows rows else Ok rows;
    Ok (split_on (skipn M entries) kept).

  Theorem units_sound exceptions by_orbit depth : ensures (units by_orbit depth) (fun tables =>
    Forall (covered K M exceptions) tables -> claim_class K M exceptions).
  Proof.
    unfold units. set (entries := firstn depth _). set (rows := split_on _ [[]]).
    assert (Rows : Forall (covered K M exceptions) rows -> claim_class K M exceptions)
      by (intros Root%split_on_sound%Forall_inv; now apply whole_class).
    pose proof (least_rows_sound exceptions rows) as Kept.
    destruct (by_orbit &&& _); [destruct (least_rows rows); [|easy]|];
      intros All%split_on_sound; auto.
  Qed.
End Units.

(** * Shards *)

(** Pairs each unit with its shard. [spread] is 2654435769 times its number, modulo 2 ^ 32. *)
Fixpoint deal (shards spread : N) (tables : list table) (dealt : list (N * table)) :=
  match tables with
  | [] => rev' dealt
  | T :: tables =>
      deal shards (N.land (spread + 2654435769) 4294967295) tables
           ((N.shiftr (shards * spread) 32, T) :: dealt)
  end.

Lemma deal_keeps shards tables : forall spread dealt,
  map snd (deal shards spread tables dealt) = rev (map snd dealt) ++ tables.
Proof.
  induction tables as [|T tables IH]; intros spread dealt; cbn [deal].
  - unfold rev'. now rewrite <- rev_alt, map_rev, app_nil_r.
  - rewrite IH. simpl. now rewrite <- app_assoc.
Qed.
