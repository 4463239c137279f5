(** The checker's exit code and its words. *)

From Dualmem Require Export checker.Single checker.Receipts.

(** The exit code, standard output and standard error. *)
Definition answer : Set := nat * text * text.

Definition newline : text := Text [Byte.x0a].

Definition failure (kind : fault) (cause : text) : answer :=
  let (code, name) := match kind return nat * text with
                      | Rejected => (1, "rejected"%text)
                      | Unreadable => (2, "unreadable"%text)
                      | Incomplete => (3, "incomplete"%text)
                      end in
  (code, Text [], name ++ ": " ++ cause ++ newline)%text.

Definition report (K M : nat) (t : tally) : text :=
  let exceptions := gather (fun T : table => bytes_of (text_of (spell_table K M T) ++ newline))
                           (rev' (undecided t)) in
  "Proved: every algorithm with at most " ++ decimal (N.of_nat K) ++ " states and " ++
  decimal (N.of_nat M) ++ " symbols needs quadratic time" ++
  match undecided t with
  | [] => Text []
  | _ => ", but for those that complete an undecided table below under some names"
  end ++ newline ++ "Leaves: " ++ decimal (leaves t) ++ newline ++
  match potentials t with
  | N0 => Text []
  | n => "Potentials: " ++ decimal n ++ newline
  end ++ Text exceptions.

Definition answer_class (verdict : outcome (nat * nat * tally)) : answer :=
  match verdict with
  | Ok (K, M, t) => (match undecided t with [] => 0 | _ => 3 end, report K M t, Text [])
  | Fail kind cause => failure kind cause
  end.

Definition answer_files (files : list (text * file)) := answer_class (check_files files).
Definition answer_receipts (lines : list text) := answer_class (add_up lines).

Definition answer_shard (name : text) (f : file) : answer :=
  match in_file name (check_shard f) with
  | Ok (line, decided) => (if decided then 0 else 3, (line ++ newline)%text, Text [])
  | Fail kind cause => failure kind cause
  end.

(** In lowest terms. No bound has a negative coefficient. *)
Definition fraction (top below : Z) : text :=
  let part z := decimal (Z.to_N (z / Z.gcd top below)) in
  if (Z.gcd top below =? below)%Z then part top else part top ++ "/" ++ part below.

Definition polynomial (b : bound) : text :=
  let term z := fraction z (divisor b) in
  (if (square b =? 0)%Z then Text [] else term (square b) ++ " m^2 + ") ++
  term (linear b) ++ " m + " ++ term (constant b) ++ " moves".

Definition leaf_report (G : agent) (found : list finding) : text :=
  let name := text_of (spell_agent G) in
  let claim f : text :=
    match f with
    | Quadratic => "needs quadratic time"
    | ReachesEndpoint b =>
      "reaches an endpoint of every path of m + 2 nodes within " ++ polynomial b
    | Explores b => "explores every path of m + 1 nodes within " ++ polynomial b
    end%text in
  Text (gather (fun f => bytes_of (
    "Proved: every algorithm that completes " ++ name ++ " " ++ claim f ++
    (if clean G then " on clean memory" else " on dirty memory") ++ newline)) found).

Definition answer_leaf (f : file) : answer :=
  match check_leaf f with
  | Ok (G, found, second_leg) =>
      (0, leaf_report G found,
       if second_leg then "The second leg is not needed for this, and was not read." ++ newline
       else Text [])%text
  | Fail kind cause => failure kind cause
  end.
