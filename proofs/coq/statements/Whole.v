(** Which whole one-bit algorithms work, and how fast the best is. Paths.v has the walk, and
    Counts.v the 4096 tables, the 256 endpoint rules, [whole] and [exactly]. *)

From Coq Require Import BinNat.
From Dualmem Require Import statements.Paths statements.Counts.

Definition explores_every_path (A : algorithm bool bool) : Prop :=
  forall n D, 2 <= n -> start_node D < n -> exists moves, explores_within A n D moves.

Definition fails_on_some_path (A : algorithm bool bool) : Prop :=
  exists n D, 2 <= n /\ start_node D < n /\ forall moves, ~ explores_within A n D moves.

(** On some path of n nodes the agent needs n * n - b * n moves. *)
Definition needs_n_squared (A : algorithm bool bool) : Prop :=
  exists b, forall n, 2 <= n -> exists D, start_node D < n /\
    forall moves, explores_within A n D moves -> n * n <= moves + b * n.

Definition within_n_squared (A : algorithm bool bool) : Prop :=
  forall n D, 2 <= n -> start_node D < n -> explores_within A n D ((n - 1) * (n - 1)).

(** The rotor-router leaves an inner node by the port that its symbol names, and flips the symbol.
    It never changes its state, nor an endpoint's symbol. *)
Definition rotor_table : one_bit_table :=
  let row s := ((s, true, port0), (s, false, port1)) in (row false, row true).
Definition keeping_rule : endpoint_rule :=
  let row s := ((s, false), (s, true)) in (row false, row true).
Definition rotor_router := whole rotor_table keeping_rule.

(** Of the 1,048,576 algorithms 29,664 explore, and none beats the rotor-router to leading order. *)
Definition claim_whole : Prop :=
  exactly 29664 (fun '(table, rule) => explores_every_path (whole table rule)) /\
  (forall table rule, let A := whole table rule in
     fails_on_some_path A \/ explores_every_path A /\ needs_n_squared A) /\
  within_n_squared rotor_router.
