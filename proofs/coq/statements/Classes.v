(** What the checker of certificate files claims when it accepts. Besides Paths.v, this file is
    all that a reader has to agree with. *)

From Coq Require List.
From Dualmem Require Import statements.Paths.

(** A partial table lists its defined entries: a state and a symbol, and for them the next state,
    the symbol written and the port. All are numbers, but for the port, which is [true] for 1. *)
Definition partial_table : Set := list (nat * nat * (nat * nat * bool)).

(** The numbers below [n] name every element of [X]. *)
Definition onto {X} (name : nat -> X) (n : nat) := forall x, exists i, i < n /\ name i = x.

Definition at_most (n : nat) (X : Type) := exists name : nat -> X, onto name n.

(** Under some numbering of its states from the start state on, of its symbols and of the ports,
    the algorithm has all the entries of the table. *)
Definition completes K M {State Symbol} (A : algorithm State Symbol) (T : partial_table) :=
  exists state symbol swapped,
    onto state K /\ onto symbol M /\ state 0 = start_state A /\
    forall s m s' m' p, List.In (s, m, (s', m', p)) T ->
      at_degree_2 A (state s) (symbol m) =
      (state s', symbol m', if xorb swapped p then port1 else port0).

(** Every algorithm with at most K states and M symbols needs quadratic time, but for those that
    complete one of the exceptions. *)
Definition claim_class (K M : nat) (exceptions : list partial_table) : Prop :=
  forall State Symbol (A : algorithm State Symbol), at_most K State -> at_most M Symbol ->
    needs_quadratic_time A \/ exists T, List.In T exceptions /\ completes K M A T.
