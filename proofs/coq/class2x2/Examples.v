(** Guards against a vacuous or mistyped statement, by computing with its own definitions. *)

From Coq Require Import Arith Bool List Lia.
From Dualmem Require Import statements.Paths.
Import ListNotations.

(** * The rotor-router does explore *)

Definition rotor : algorithm bool bool := {|
  start_state := false;
  at_degree_2 s symbol := (s, negb symbol, if symbol then port1 else port0);
  at_degree_1 s symbol := (s, symbol) |}.

(** Per node, its symbol and the port that leads right. *)
Definition spelled (nodes : list (bool * port)) (start : nat) : adversary bool := {|
  dirty_memory v := fst (nth v nodes (false, port0));
  port_to_next v := snd (nth v nodes (false, port0));
  start_node := start |}.

Definition R0 := (false, port0).
Definition L0 := (false, port1).
Definition R1 := (true, port0).
Definition L1 := (true, port1).

Fixpoint all_paths (n : nat) : list (list (bool * port)) :=
  match n with
  | 0 => [[]]
  | S n => flat_map (fun path => [R0 :: path; L0 :: path; R1 :: path; L1 :: path]) (all_paths n)
  end.

Definition visits_all {State Symbol} (A : algorithm State Symbol) n D moves : bool :=
  let visited := map (fun t => position (after A n D t)) (seq 0 (S moves)) in
  forallb (fun v => existsb (Nat.eqb v) visited) (seq 0 n).

Lemma visits_all_spec {State Symbol} (A : algorithm State Symbol) n D moves :
  visits_all A n D moves = true <-> explores_within A n D moves.
Proof.
  unfold visits_all. rewrite forallb_forall. split; intros All v Hv.
  - destruct (proj1 (existsb_exists _ _) (All v ltac:(apply in_seq; lia)))
      as (? & (t & <- & Ht%in_seq)%in_map_iff & E%Nat.eqb_eq).
    exists t. split; [lia|easy].
  - destruct (All v) as (t & Ht & E); [apply in_seq in Hv; lia|].
    apply existsb_exists. exists v. split; [|apply Nat.eqb_refl].
    apply in_map_iff. exists t. split; [easy|apply in_seq; lia].
Qed.

(** Every path of 2 to 5 nodes, with any labelling, memory and start node. *)
Theorem rotor_explores n path start : 2 <= n <= 5 -> In path (all_paths n) -> start < n ->
  explores_within rotor n (spelled path start) ((n - 1) * (n - 1)).
Proof.
  assert (All : forallb (fun n => forallb (fun path => forallb (fun start =>
    visits_all rotor n (spelled path start) ((n - 1) * (n - 1)))
    (seq 0 n)) (all_paths n)) (seq 2 4) = true) by (vm_compute; reflexivity).
  intros Hn Hp Hs. apply visits_all_spec.
  rewrite forallb_forall in All. specialize (All n ltac:(apply in_seq; lia)).
  rewrite forallb_forall in All. specialize (All path Hp).
  rewrite forallb_forall in All. apply All, in_seq. lia.
Qed.

(** One move fewer is not enough. *)
Theorem rotor_needs_every_move : ~ explores_within rotor 5 (spelled [L0; L0; L0; L0; L0] 0) 15.
Proof. rewrite <- visits_all_spec. now vm_compute. Qed.

(** * X moves as in [dualmem run] *)

(** A10B00_B11A01, with false for state A. *)
Definition X : algorithm bool bool := {|
  start_state := false;
  at_degree_2 s symbol :=
    match s, symbol with
    | false, false => (false, true, port0)
    | false, true => (true, false, port0)
    | true, false => (true, true, port1)
    | true, true => (false, false, port1)
    end;
  at_degree_1 s symbol := (s, symbol) |}.

Inductive side := Left | Right.

(** With an endpoint at each end of the gadget, the agent first meets one after so many moves. *)
Definition exits (A : algorithm bool bool) gadget start (by_side : side) moves : bool :=
  let n := length gadget + 2 in
  let at_time t := position (after A n (spelled (R0 :: gadget) (S start)) t) in
  forallb (fun t => (0 <? at_time t) && (at_time t <? n - 1)) (seq 0 moves) &&
  (at_time moves =? match by_side with Left => 0 | Right => n - 1 end).

(** A test compares each line with [dualmem run X]. The first eight are worst cases. *)
Theorem x_moves : forallb (fun agrees => agrees) [
  exits X [R0] 0 Right 1;
  exits X [R0; L0] 0 Right 4;
  exits X [R0; R0; L0] 2 Right 9;
  exits X [R0; R0; L0; L0] 1 Right 17;
  exits X [R0; R0; L0; L0; R1] 1 Left 28;
  exits X [R0; R1; L1; L1; R1; R0] 3 Left 42;
  exits X [L0; L1; R0; R0; L0; L0; R1] 4 Right 59;
  exits X [L0; L1; R0; R0; L0; L0; R1; R0] 3 Right 79;
  exits X [L0; L0; R1; L1; R0; R0] 3 Left 4;
  exits X [L1; R1; L0; L0; L1; L1; L1; L0; L0] 4 Right 9;
  exits X [L0; L1; R0; R0; L0; R0; R1; R0; R1; L1; L1; L1] 6 Right 28;
  exits X [L1; L1; L0; R1; R0; R0; L0; L1; L0; R1; L1; R1; L1; L1] 7 Left 18
] = true.
Proof. vm_compute. reflexivity. Qed.

Definition examples := (rotor_explores, rotor_needs_every_move, x_moves).
