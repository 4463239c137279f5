(** From the lines of whole algorithms to the witnesses that Explorers.v checks. Nothing here is
    trusted or proved. *)

From Dualmem Require Import whole.Explorers counts.Reading.
From Dualmem Require Import checker.Syntax.

(** * Relabelling a witness *)

Definition change_item (change : node -> node) (i : item) : item :=
  match i with
  | One x => One (change x)
  | Fresh x => Fresh (change x)
  | Repeated w => Repeated (map change w)
  end.

Definition change_nodes (change : node -> node) (w : witness) : witness :=
  match w with
  | Circles gadget start => Circles (map change gadget) start
  | Swings B =>
      Swings {| seed := map change (seed B); origin := origin B;
                on_left := map change (on_left B); on_right := map change (on_right B);
                shape := on_both (map (change_item change)) (shape B) |}
  end.

(** A line has the right endpoint, and a witness the left one. *)
Definition mirrored (w : witness) : witness :=
  match change_nodes (fun '(m, p) => (m, negb p)) w with
  | Circles gadget start => Circles (rev gadget) (length gadget - S start)
  | Swings B =>
      let F := shape B in
      Swings {| seed := rev (seed B); origin := length (seed B) - S (origin B);
                on_left := on_right B; on_right := on_left B;
                shape := View (mode F) (negb (heading F)) (behind F) (ahead F) |}
  end.

(** A line also speaks for the rule that has the endpoint's symbols swapped. *)
Definition with_ends_swapped (leaf : table * witness) : table * witness :=
  let swap m := match m with 2 => 3 | 3 => 2 | _ => m end in
  (map (fun '(s, m, (s', m', p)) => (s, swap m, (s', swap m', p))) (fst leaf),
   change_nodes (fun '(m, p) => (swap m, p)) (snd leaf)).

(** * Lines *)

Definition read_claim (T : table) (words : list word) : outcome witness :=
  match words with
  | kind :: figures =>
      if same_word kind #"trap" then
        do (gadget, start) <- read_trap 2 true figures; Ok (Circles gadget start)
      else
        do B <- read_bouncer 2 2 true figures; Ok (Swings (snd (swing_of T B)))
  | _ => malformed "expected: TABLE/RULE, and a trap or a bouncer of one leg"
  end.

Definition read_witness (words : list word) : outcome (table * witness) :=
  match pieces slash (hd [] words) with
  | [name; rule] =>
      do (_, _, inner) <- read_table name;
      do (_, _, rule) <- read_grid false rule;
      let at_end :=
        map (fun '(s, m, (s', m', p)) => (s, 2 + m, (s', 2 + m', p))) (entries_of rule) in
      do w <- read_claim (inner ++ at_end) (tl words);
      Ok (inner ++ at_end, mirrored w)
  | _ => malformed (quoted (hd [] words) ++ " is not TABLE/RULE")
  end.

(** The traps come first, since an algorithm that loops may have a bouncer too. *)
Definition read_witnesses (text : list text) : outcome (list (table * witness)) :=
  do lines <- lines_of text;
  do listed <- read_all read_witness lines;
  let is_trap (leaf : table * witness) := if snd leaf then true else false in
  let (traps, bouncers) := partition is_trap (listed ++ map with_ends_swapped listed) in
  Ok (traps ++ bouncers).

(** The witnesses' tables without their rules, each once. *)
Definition inner_tables (witnesses : list (table * witness)) : list table :=
  let same_entry := same_pair (same_pair Nat.eqb Nat.eqb)
                              (same_pair (same_pair Nat.eqb Nat.eqb) Bool.eqb) in
  fold_left (fun known leaf =>
               let T := filter (fun '(_, m, _) => m <? 2) (fst leaf) in
               if existsb (same_list same_entry T) known then known else T :: known)
            witnesses [].
