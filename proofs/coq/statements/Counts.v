(** How many one-bit tables have a trap, and what the others cost. The walk is that of
    Paths.v; these two files are all that a reader has to agree with. *)

From Coq Require Import BinNat List.
From Dualmem Require Import statements.Paths.

(** A table has a row for each state, and a row has an entry for each symbol; [false] comes first.
    An endpoint rule is the same without ports. There are 4096 tables and 256 rules. *)
Definition rows (Entry : Set) : Set := (Entry * Entry) * (Entry * Entry).
Definition one_bit_table : Set := rows (bool * bool * port).
Definition endpoint_rule : Set := rows (bool * bool).

Definition pick {X} (both : X * X) (i : bool) : X := if i then snd both else fst both.

Definition whole (table : one_bit_table) (rule : endpoint_rule) : algorithm bool bool := {|
  start_state := false;
  at_degree_2 s symbol := pick (pick table s) symbol;
  at_degree_1 s symbol := pick (pick rule s) symbol |}.

Definition exactly {X} (count : N) (P : X -> Prop) : Prop :=
  exists all, NoDup all /\ N.of_nat (length all) = count /\ forall x, In x all <-> P x.

(** The agent needs at least so many moves to reach an endpoint of the path of n nodes. *)
Definition held {State Symbol} (A : algorithm State Symbol) n D (moves : nat) : Prop :=
  forall t, t < moves -> 0 < position (after A n D t) < n - 1.

Definition has_trap (table : one_bit_table) : Prop :=
  forall rule, exists n D, forall moves, held (whole table rule) n D moves.

(** On n nodes the worst case is within b * n / 2 moves of halves * n * n / 2. *)
Definition costs (halves : nat) (table : one_bit_table) : Prop :=
  forall rule, exists b, forall n,
    (forall D moves, held (whole table rule) n D moves -> 2 * moves <= halves * n * n + b * n) /\
    (exists D moves, held (whole table rule) n D moves /\ halves * n * n <= 2 * moves + b * n).

Definition claim_counts : Prop :=
  (forall table, has_trap table \/ costs 1 table \/ costs 2 table \/ costs 3 table) /\
  exactly 3864 has_trap /\ exactly 216 (costs 1) /\ exactly 8 (costs 2) /\ exactly 8 (costs 3).
