(** From the text of the one-bit certificate to the leaves that Verdicts.v checks. Nothing here is
    trusted or proved. *)

From Dualmem Require Import counts.Verdicts.
From Dualmem Require Import checker.Upper.
From Dualmem Require Export core.Outcome.

(** * The nodes that a bouncer's adversary lays *)

(** One side of the start: the nodes laid so far, the nearest first, and those to come. *)
Record side := Side { entered : list node; to_come : supply }.

Record laying := Laying { agent_view : view node; left_side : side; right_side : side }.

Definition lay_on (s : side) : node * side :=
  let (x, rest) := draw (to_come s) in (x, Side (entered s ++ [x]) rest).

(** An agent that has stepped off gets a node to stand on. *)
Definition with_node (now : laying) : laying :=
  let '(Laying c l r) := now in
  match ahead c, heading c with
  | [], true => let (x, r) := lay_on r in Laying (extend [] [x] c) l r
  | [], false => let (x, l) := lay_on l in Laying (extend [x] [] c) l r
  | _, _ => now
  end.

Definition laying_move (T : table) (now : laying) : laying :=
  let '(Laying c l r) := with_node now in Laying (run T 1 c) l r.

(** The seed is what the agent visits until F(0), and the fresh nodes are what the first phase adds.
    A phase that adds d nodes and costs s * j moves gives the coefficient s / (2 * d * d). *)
Definition swing_of (T : table) (B : bouncer) : nat * swing :=
  let start := Laying (View 0 true [] []) (Side [] (left_supply B)) (Side [] (right_supply B)) in
  let '(Laying c l r) := N.iter (first_moves B) (laying_move T) start in
  let phase := N.iter (offset B) (laying_move T)
                      (Laying c (Side [] (to_come l)) (Side [] (to_come r))) in
  let (more_left, more_right) := (entered (left_side phase), entered (right_side phase)) in
  let d := length more_left + length more_right in
  (N.to_nat (Bouncer.slope B) / (d * d),
   {| seed := rev (entered l) ++ entered r; origin := length (entered l);
      on_left := more_left; shape := formula B; on_right := more_right |}).

(** * Leaves *)

(** A table's potential is on the line after its bouncer. Other lines give no leaf. *)
Definition read_leaf (words next : list word) : outcome (list (table * certificate)) :=
  match words with
  | name :: kind :: figures =>
      if same_word kind #"trap" then
        do (_, _, T) <- read_table name;
        do (gadget, start) <- read_trap 2 false figures;
        Ok [(T, Loops gadget start)]
      else if same_word kind #"bouncer" then
        do (_, _, T) <- read_table name;
        do B <- read_bouncer 2 2 false figures;
        do (_, q, scale, upper) <- read_potential 2 (skipn 2 next);
        let (halves, lower) := swing_of T B in
        Ok [(T, Meets halves lower q scale upper)]
      else Ok []
  | _ => Ok []
  end.

Definition read_leaves (text : list text) : outcome (list (table * certificate)) :=
  do lines <- lines_of text;
  do leaves <- read_all (fun '(words, next) => read_leaf words next)
                        (combine lines (tl lines ++ [[]]));
  Ok (concat leaves).
