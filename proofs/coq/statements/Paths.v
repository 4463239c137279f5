(** Theorem 3 of "Tree exploration in dual-memory model", and the model that it speaks of.
    This file imports nothing. For that theorem it is all that a reader has to agree with. *)

Set Implicit Arguments.

Inductive port := port0 | port1.

(** The agent reads its state, the node's symbol and the node's degree. It takes a new state,
    writes a symbol and picks a port, of which an endpoint has only one. *)
Record algorithm (State Symbol : Type) := {
  start_state : State;
  at_degree_2 : State -> Symbol -> State * Symbol * port;
  at_degree_1 : State -> Symbol -> State * Symbol }.

(** The path has the nodes 0, ..., n - 1. The adversary picks the port that leads from each inner
    node v to v + 1 (the other leads to v - 1), every node's first symbol, and the start node. *)
Record adversary (Symbol : Type) := {
  port_to_next : nat -> port;
  dirty_memory : nat -> Symbol;
  start_node : nat }.

Section Walk.
  Variables (State Symbol : Type) (A : algorithm State Symbol) (n : nat) (D : adversary Symbol).

  Record configuration := { state : State; position : nat; memory : nat -> Symbol }.

  Definition move (c : configuration) : configuration :=
    let v := position c in
    let go s symbol target :=
      {| state := s; position := target;
         memory := fun u => if Nat.eqb u v then symbol else memory c u |} in
    if Nat.eqb v 0 then
      let '(s, symbol) := at_degree_1 A (state c) (memory c v) in go s symbol (v + 1)
    else if Nat.eqb v (n - 1) then
      let '(s, symbol) := at_degree_1 A (state c) (memory c v) in go s symbol (v - 1)
    else
      let '(s, symbol, p) := at_degree_2 A (state c) (memory c v) in
      match p, port_to_next D v with
      | port0, port0 | port1, port1 => go s symbol (v + 1)
      | port0, port1 | port1, port0 => go s symbol (v - 1)
      end.

  Fixpoint after (moves : nat) : configuration :=
    match moves with
    | 0 => {| state := start_state A; position := start_node D; memory := dirty_memory D |}
    | S earlier => move (after earlier)
    end.

  Definition explores_within (moves : nat) : Prop :=
    forall v, v < n -> exists t, t <= moves /\ position (after t) = v.
End Walk.

(** There is a constant c = 1/d > 0 such that, for every large enough n, some path of n nodes is
    not fully visited within c * n * n moves. *)
Definition needs_quadratic_time State Symbol (A : algorithm State Symbol) : Prop :=
  exists d n0, 0 < d /\ forall n, n0 <= n ->
    exists D, start_node D < n /\
      forall moves, d * moves <= n * n -> ~ explores_within A n D moves.

Inductive three := first | second | third.

(** One bit at the agent and one bit at each node; then three states; then three symbols. *)
Definition claim_2x2 : Prop := forall A : algorithm bool bool, needs_quadratic_time A.
Definition claim_3x2 : Prop := forall A : algorithm three bool, needs_quadratic_time A.
Definition claim_2x3 : Prop := forall A : algorithm bool three, needs_quadratic_time A.
