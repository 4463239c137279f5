(** What the checker claims when it accepts a single leaf. Paths.v has the walk, Classes.v has
    [onto], and Clean.v the clean paths. *)

From Coq Require Import BinInt.
From Dualmem Require Import statements.Paths statements.Classes statements.Clean.

(** For a state and a symbol, the table may give the next state, the symbol written and the port,
    which is [true] for 1. The rule is for the endpoints. *)
Record agent := {
  state_count : nat;
  symbol_count : nat;
  table_entry : nat -> nat -> option (nat * nat * bool);
  rule_entry : nat -> nat -> option (nat * nat);
  clean : bool }.

(** (square * m * m + linear * m + constant) / divisor moves. *)
Record bound := { square : Z; linear : Z; constant : Z; divisor : Z }.

Definition within (b : bound) (m moves : nat) : Prop :=
  let m := Z.of_nat m in
  (0 < divisor b /\ divisor b * Z.of_nat moves <= square b * m * m + linear b * m + constant b)%Z.

Inductive finding := Quadratic | ReachesEndpoint (b : bound) | Explores (b : bound).

Section Claim.
  Context (G : agent) {State Symbol : Type} (A : algorithm State Symbol).
  Variables (state : nat -> State) (symbol : nat -> Symbol) (swapped : bool).

  (** Under these names, the algorithm has all the entries of the agent. *)
  Definition has_entries_of : Prop :=
    onto state (state_count G) /\ onto symbol (symbol_count G) /\ state 0 = start_state A /\
    forall s m, s < state_count G -> m < symbol_count G ->
      (forall s' m' p, table_entry G s m = Some (s', m', p) ->
         at_degree_2 A (state s) (symbol m) =
         (state s', symbol m', if xorb swapped p then port1 else port0)) /\
      (forall s' m', rule_entry G s m = Some (s', m') ->
         at_degree_1 A (state s) (symbol m) = (state s', symbol m')).

  Definition on_every_path (P : nat -> adversary Symbol -> Prop) : Prop :=
    forall n D, 2 <= n -> start_node D < n -> (clean G = true -> is_clean (symbol 0) D) -> P n D.

  Definition is_true_of (f : finding) : Prop :=
    match f with
    | Quadratic =>
        if clean G then quadratic_on_clean_paths A (symbol 0) else needs_quadratic_time A
    | ReachesEndpoint b => on_every_path (fun n D => exists moves, within b (n - 2) moves /\
        (position (after A n D moves) = 0 \/ position (after A n D moves) = n - 1))
    | Explores b => on_every_path (fun n D => exists moves, within b (n - 1) moves /\
        explores_within A n D moves)
    end.
End Claim.

Definition claim_leaf (G : agent) (f : finding) : Prop :=
  forall State Symbol (A : algorithm State Symbol) state symbol swapped,
    has_entries_of G A state symbol swapped -> is_true_of G A symbol f.
