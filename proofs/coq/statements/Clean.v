(** Clean memory on paths: one bit at each node is still too little for linear time, and three
    symbols are enough. Paths.v has the walk. *)

From Dualmem Require Import statements.Paths.

(** Every node starts with the same symbol. The adversary keeps the ports and the start node. *)
Definition is_clean {Symbol} (blank : Symbol) (D : adversary Symbol) : Prop :=
  forall v, dirty_memory D v = blank.

(** As [needs_quadratic_time], so it includes the algorithms that never finish. *)
Definition quadratic_on_clean_paths {State Symbol} (A : algorithm State Symbol) blank : Prop :=
  exists d n0, 0 < d /\ forall n, n0 <= n ->
    exists D, is_clean blank D /\ start_node D < n /\
      forall moves, d * moves <= n * n -> ~ explores_within A n D moves.

(** B11A20A00_B11A01A00/A0A0A0_A0A0A0, where [false] is state A and [first] is symbol 0. *)
Definition explorer : algorithm bool three := {|
  start_state := false;
  at_degree_2 s symbol :=
    match s, symbol with
    | _, first => (true, second, port1)
    | false, second => (false, third, port0)
    | true, second => (false, first, port1)
    | _, third => (false, first, port0)
    end;
  at_degree_1 _ _ := (false, first) |}.

Definition claim_clean : Prop :=
  (forall (A : algorithm bool bool) blank, quadratic_on_clean_paths A blank) /\
  (forall n D, 2 <= n -> is_clean first D -> start_node D < n ->
     explores_within explorer n D (5 * n)).
