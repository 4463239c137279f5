(** Reads and spells what a single leaf is about: [TABLE[/RULE][+clean][+stops]], and a merging.
    Nothing here needs a proof: the claim names the agent as read, and a merging is checked. *)

From Dualmem Require Export rules.Merging checker.Leaf.

Definition grid_entry (g : grid) (s m : nat) : option entry :=
  option_map in_unary (nth m (nth s g []) None).

(** The agent, whether it has a rule, and whether it stops on an undefined entry. *)
Definition read_agent (w : word) : outcome (agent * bool * bool) :=
  let parts := pieces plus w in
  do (is_clean, stops) <-
    match find (fun '(names, _) => same_list same_word names (tl parts))
               [([], (false, false)); ([#"clean"], (true, false)); ([#"stops"], (false, true));
                ([#"clean"; #"stops"], (true, true))] with
    | Some (_, settings) => Ok settings
    | None => malformed "only +clean and +stops may follow an agent, in this order"
    end;
  let (table, rule) := span (fun c => negb (same_char c slash)) (hd [] parts) in
  do (K, M, inner) <- read_grid true table;
  do (K', M', at_end) <-
    match rule with
    | [] => Ok (K, M, [])
    | _ :: rule => read_grid false rule
    end;
  require (K' =? K) &&& (M' =? M)
    else malformed (quoted (tl rule) ++ " does not have the shape of this table's endpoint rule");
  Ok ({| state_count := K; symbol_count := M; table_entry := grid_entry inner; clean := is_clean;
         rule_entry s m := option_map fst (grid_entry at_end s m) |}, longer rule 0, stops).

(** A rule without entries is left out. *)
Definition spell_agent (G : agent) : word :=
  let rule := spell_rows false (state_count G) (symbol_count G) (rule_as_table G) in
  rev_append (rev' (spell_table (state_count G) (symbol_count G) (table_entry G)))
             (if existsb is_letter rule then slash :: rule else []).

(** * Mergings *)

(** The first member of each class. Those [found] so far are listed backwards. *)
Fixpoint first_members (classes : list N) (name : nat) (count : N) (found : list nat) :=
  match classes with
  | [] => Ok (rev' found)
  | k :: classes =>
      match (k ?= count)%N with
      | Lt => first_members classes (S name) count found
      | Eq => first_members classes (S name) (N.succ count) (name :: found)
      | Gt => reject "the classes are not numbered in order"
      end
  end.

(** The number of classes, and the grouping. A surplus class repeats an earlier one. *)
Definition read_grouping (names : nat) (words : list word) : outcome (nat * grouping * list word) :=
  do classes <- read_all (number_up_to 4095) (firstn (S names) (pieces comma (hd [] words)));
  do members <- first_members classes 0 0 [];
  require length classes =? names else reject "a list does not have one class for each name";
  let (count, classes) := (length members, map N.to_nat classes) in
  Ok (count, {| class_of i := nth i classes 0; member k := nth (k mod count) members 0 |},
      tl words).

Definition read_merging (G : agent) (has_rule : bool) (words : list word) :=
  require is_kind #"merge" words else Ok (unmerged G, words);
  do (K, states, words) <- read_grouping (state_count G) (tl words);
  do (M, inner, words) <- read_grouping (symbol_count G) words;
  do (M', ends, words) <-
    if has_rule then read_grouping (symbol_count G) words else Ok (M, inner, words);
  Ok (Build_merging K (Nat.max M M') states inner ends, words).
