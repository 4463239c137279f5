(** Writes the checker as OCaml. ExtrOcamlBasic maps booleans, pairs, options and lists to OCaml's
    own. Nothing else is mapped: numbers and bytes stay the inductive types of the proofs. *)

From Coq Require Import Extraction ExtrOcamlBasic.
From Dualmem Require Import checker.Answer.

(** OCaml's compiler does not see through a function that is an argument, so these are unfolded. *)
Extraction Inline fst snd same_pair same_node same_view Bool.eqb act leave step is_view hd tl.

Extraction "checker.ml" answer_files answer_shard answer_receipts answer_leaf
  code byte_of N.of_nat N.to_nat.
