(** The claims of statements/Fuel.v are not vacuous. *)

From Dualmem Require Import statements.Paths statements.General core.Walk.
From Dualmem Require Import general.Theorems fuel.Tape fuel.Finite fuel.Theorems.

(** * There are adversaries, and the agent has to work against them *)

(** Eight nodes that hold the first symbol, whose exit is port 0. The start is node 3. *)
Definition eight_nodes (ports : nat -> port) : adversary node :=
  {| port_to_next := ports; dirty_memory _ := Node port0 false false blank; start_node := 3 |}.

(** No inner node lies; then every one does. *)
Definition truthful := eight_nodes (fun v => if v <? 3 then port0 else port1).
Definition lying := eight_nodes (fun v => if v <? 3 then port1 else port0).

Definition visits_all n D moves :=
  let walk := map (fun t => position (after agent n D t)) (seq 0 (S moves)) in
  forallb (fun v => existsb (Nat.eqb v) walk) (seq 0 n).

Lemma visits_all_spec n D moves : explores_within agent n D moves <-> visits_all n D moves = true.
Proof.
  unfold visits_all. rewrite forallb_forall. split; intros All v Node.
  - destruct (All v) as (t & Early & Visit); [apply in_seq in Node; lia|].
    apply existsb_exists. exists v. split; [|apply Nat.eqb_refl].
    apply in_map_iff. exists t. split; [easy|apply in_seq; lia].
  - destruct (proj1 (existsb_exists _ _) (All v ltac:(apply in_seq; lia)))
      as (? & (t & <- & Early%in_seq)%in_map_iff & Visit%Nat.eqb_eq).
    exists t. split; [lia|easy].
Qed.

Theorem two_exact_walks :
  (explores_within agent 8 truthful 60 /\ ~ explores_within agent 8 truthful 59) /\
  (explores_within agent 8 lying 39 /\ ~ explores_within agent 8 lying 38).
Proof. rewrite !visits_all_spec. now vm_compute. Qed.

(** The lower bound holds of the same agent, so one logarithm is all that is in doubt. *)
Theorem between_the_bounds :
  needs_n_log_n_time agent /\
  forall n D, 2 <= n -> start_node D < n ->
    explores_within agent n D (300 * n * (Nat.log2 n + 1) ^ 2).
Proof.
  split; [|exact agent_explores].
  apply no_linear_time; [exact (inhabits (Node port0 false false blank))|].
  exists (length all_minds), all_minds. split; [apply le_n|exact in_all_minds].
Qed.

(** * Neither claim holds of every agent *)

Definition stubborn : algorithm unit unit := {|
  start_state := tt; at_degree_2 _ _ := (tt, tt, port0); at_degree_1 _ _ := (tt, tt) |}.

Definition leftwards := {| port_to_next _ := port1; dirty_memory _ := tt; start_node := 0 |}.

Theorem stubborn_never_explores n moves : 3 <= n -> ~ explores_within stubborn n leftwards moves.
Proof.
  intros Three Explores. destruct (Explores 2 Three) as (t & _ & Visit).
  enough (position (after stubborn n leftwards t) <= 1) by lia. clear Visit.
  induction t as [|t IH]; cbn [after]; [simpl; lia|].
  destruct (Nat.eq_dec (position (after stubborn n leftwards t)) 0);
    [rewrite move_first|rewrite move_inner]; simpl; lia.
Qed.

Theorem stubborn_is_quadratic : needs_quadratic_time stubborn.
Proof.
  exists 1, 3. split; [lia|]. intros n Three. exists leftwards. split; [simpl; lia|].
  intros moves _. now apply stubborn_never_explores.
Qed.

(** Without a symbol, both would hold of any agent. *)
Theorem some_symbol_is_needed (A : algorithm unit Empty_set) :
  (forall n D, explores_within A n D 0) /\ ~ needs_quadratic_time A.
Proof.
  split; [intros n D|intros (d & n & _ & Slow); destruct (Slow n (le_n n)) as [D _]];
    destruct (dirty_memory D 0).
Qed.

Definition examples := (two_exact_walks, between_the_bounds, stubborn_never_explores,
  stubborn_is_quadratic, some_symbol_is_needed).
