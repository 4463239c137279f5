(** Theorems 1 and 2 of "Tree exploration in dual-memory model", a bound for the rotor-router, and
    the model that they speak of. This file is all that a reader has to agree with. *)

From Coq Require Import Bool PeanoNat List.
Import ListNotations.

(** * Trees *)

(** The nodes are 0, ..., nodes - 1. Port p of node v leads to node [follow v p]. *)
Record graph := { nodes : nat; degree : nat -> nat; follow : nat -> nat -> nat }.

Definition is_port (G : graph) v p := 1 <= p <= degree G v.

Inductive reaches (G : graph) (u : nat) : nat -> Prop :=
| reaches_itself : reaches G u u
| reaches_further v p : reaches G u v -> is_port G v p -> reaches G u (follow G v p).

(** Undirected, connected, and with one edge fewer than nodes. *)
Record is_tree (G : graph) : Prop := {
  undirected : forall v p, v < nodes G -> is_port G v p ->
    let w := follow G v p in w < nodes G /\ exists q, is_port G w q /\ follow G w q = v;
  connected : forall u v, u < nodes G -> v < nodes G -> reaches G u v;
  edge_count : list_sum (map (degree G) (seq 0 (nodes G))) = 2 * (nodes G - 1) }.

(** * Algorithms *)

Notation NULL := 0 (only parsing).
Record cell := Cell { last : nat; parent : nat; root : bool; visited : bool }.
Definition set_last v x := Cell x (parent v) (root v) (visited v).
Definition set_parent v x := Cell (last v) x (root v) (visited v).
Definition set_root v x := Cell (last v) (parent v) x (visited v).
Definition set_visited v x := Cell (last v) (parent v) (root v) x.

Inductive agent_state :=
  Initial | Exploring | ReturnFromParent | Completed | Roam | RR | Down | Up | Terminated.
Scheme Equality for agent_state.
Infix "==" := agent_state_beq (at level 70).

Inductive token_view := Elsewhere | Here | Held.

(** From the agent's state, the node's memory, the degree and the token, to the new state, memory
    and token and the port to leave by. The agent sees neither its node nor its port of entry. *)
Definition algorithm :=
  agent_state -> cell -> nat -> token_view -> agent_state * cell * token_view * nat.

(** Both algorithms depart from the paper in one thing: on a node of degree 0 they stop at once. *)
Definition algorithm_1 : algorithm := fun s v d _ =>
  let move s v port := (s, v, Elsewhere, port) in
  if s == Initial then
    let v := set_visited (set_root v true) true in
    if d =? 0 then move Terminated v NULL else move Exploring v (last v)
  else
    let parent_set := s == ReturnFromParent in
    let v := if parent_set then set_parent v (last v) else v in
    let s := if parent_set then Exploring else s in
    if ((s == Exploring) && (d =? 1) || (s == Completed) || parent_set)
       && negb (root v) && (last v =? d) && negb (parent v =? NULL)
    then move Completed v (parent v)
    else if (s == Completed) && root v && (last v =? d) then move Terminated v NULL
    else
      let '(s, v) :=
        if (s == Exploring) && visited v && negb parent_set then (ReturnFromParent, v)
        else if s == Completed then (Exploring, set_last v (last v + 1))
        else if visited v then (s, set_last v (last v + 1))
        else (s, set_visited v true) in
      move s v (last v).

Definition drop t := match t with Held => Here | _ => t end.
Definition take t := match t with Here => Held | _ => t end.
Definition clean v := set_parent (set_root v false) NULL.
Definition progress v d := set_last v (last v mod d + 1).
Definition if_up s v t := if parent v =? last v then (Up, v, take t) else (s, v, t).

Definition algorithm_2 : algorithm := fun s v d t =>
  let '(s, v, t) :=
    match s, t with
    | Initial, _ =>
        (if d =? 0 then Terminated else Roam, set_root (set_last (clean v) 1) true, drop t)
    | RR, Here => (Down, v, take t)
    | RR, _ => (RR, progress (clean v) d, t)
    | Down, _ => if_up Roam (progress (set_parent v (last v)) d) (drop t)
    | Up, _ =>
        let v := progress v d in
        if_up (if (last v =? 1) && root v then Terminated else Roam) v (drop t)
    | Roam, _ => (RR, clean v, t)
    | _, _ => (s, v, t)
    end in
  (s, v, t, if s == Terminated then NULL else last v).

Definition rotor_router : algorithm := fun _ v d _ => (Initial, progress v d, Elsewhere, last v).

(** * Runs *)

(** The token lies on [Some] node, or the agent carries it. *)
Record configuration :=
  At { state : agent_state; position : nat; token : option nat; memory : nat -> cell }.

Definition view (place : option nat) v :=
  match place with None => Held | Some u => if u =? v then Here else Elsewhere end.
Definition put (t : token_view) (v : nat) place :=
  match t with Held => None | Here => Some v | Elsewhere => place end.
Definition write (m : nat -> cell) v x := fun u => if u =? v then x else m u.

Definition admissible (G : graph) (m : nat -> cell) :=
  forall v, v < nodes G -> is_port G v (last (m v)) /\ parent (m v) <= degree G v.

Section Run.
  Variables (A : algorithm) (G : graph) (start : nat) (first_memory : nat -> cell).

  Definition action c :=
    let v := position c in A (state c) (memory c v) (degree G v) (view (token c) v).

  (** One action and, unless it terminates the agent, one move. *)
  Definition step c :=
    if state c == Terminated then c else
    let v := position c in
    let '(s, x, t, p) := action c in
    At s (if s == Terminated then v else follow G v p) (put t v (token c)) (write (memory c) v x).

  Definition after steps := Nat.iter steps step (At Initial start None first_memory).

  Definition visits_all_within moves :=
    forall v, v < nodes G -> exists t, t <= moves /\ position (after t) = v.

  Definition explores_and_stops_after moves :=
    visits_all_within moves /\ position (after moves) = start /\
    state (after moves) <> Terminated /\ state (after (moves + 1)) = Terminated.

  (** At all times the state is one of [states], [last] is one of d ports, [parent] is one of d
      ports or NULL, and the agent leaves by a port that exists. *)
  Definition stays_in_range states := forall t,
    In (state (after t)) states /\ admissible G (memory (after t)) /\
    (state (after (t + 1)) <> Terminated ->
     is_port G (position (after t)) (snd (action (after t)))).
End Run.

(** * Claims *)

Definition instance G start := is_tree G /\ 2 <= nodes G /\ start < nodes G.
Definition clean_memory (v : nat) := Cell 1 NULL false false.

Definition claim_algorithm_1 := forall G start, instance G start ->
  explores_and_stops_after algorithm_1 G start clean_memory (4 * (nodes G - 1)) /\
  stays_in_range algorithm_1 G start clean_memory
    [Initial; Exploring; ReturnFromParent; Completed; Terminated].

Definition claim_algorithm_2 := forall G start m, instance G start -> admissible G m ->
  (exists moves, explores_and_stops_after algorithm_2 G start m moves /\
     4 * (nodes G - 1) <= moves <= 6 * nodes G - 8) /\
  stays_in_range algorithm_2 G start m [Initial; Roam; RR; Down; Up; Terminated].

Definition claim_algorithm_2_tight := forall n, 2 <= n ->
  exists G start m, nodes G = n /\ instance G start /\ admissible G m /\
    explores_and_stops_after algorithm_2 G start m (6 * n - 8).

(** On each tree, the worst memory costs exactly 6(n - 1) - 2 degree(start) moves. *)
Definition claim_algorithm_2_worst := forall G start, instance G start ->
  let worst := 6 * (nodes G - 1) - 2 * degree G start in
  (exists m, admissible G m /\ explores_and_stops_after algorithm_2 G start m worst) /\
  forall m moves, admissible G m ->
    explores_and_stops_after algorithm_2 G start m moves -> moves <= worst.

Definition claim_rotor_router := forall G start m, instance G start -> admissible G m ->
  visits_all_within rotor_router G start m ((nodes G - 1) * (nodes G - 1)) /\
  stays_in_range rotor_router G start m [Initial].

Definition claim_trees :=
  claim_algorithm_1 /\ claim_algorithm_2 /\ claim_algorithm_2_tight /\ claim_algorithm_2_worst /\
  claim_rotor_router.
