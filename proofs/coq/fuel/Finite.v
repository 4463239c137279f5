(** All the agent's states and symbols, in two lists. *)

From Dualmem Require Import statements.Paths fuel.Tape.

Definition bits := [false; true].

Definition all_phases :=
  [tip; home; clear; refill; retreat; fill] ++
  map (fun '(seeking, n, f) => sweep seeking n f)
      (list_prod (list_prod bits [cells0; cells1; cells2; cells3; cells4; cells5])
                 [fuel0; fuel1; fuel2; fuel3]).

Definition all_minds := map (fun '(h, q) => Mind h q) (list_prod bits all_phases).

Definition all_cells :=
  map (fun '(f, a, m) => Cell f a m) (list_prod (list_prod bits bits) [unmarked; stop; fence]).

Definition all_nodes :=
  map (fun '(p, s, l, c) => Node p s l c)
      (list_prod (list_prod (list_prod [port0; port1] bits) bits) all_cells).

Lemma in_bits b : In b bits.
Proof. destruct b; simpl; auto. Qed.

Lemma in_all_minds a : In a all_minds.
Proof.
  destruct a as [h q]. apply in_map_iff. exists (h, q). split; [easy|].
  apply in_prod; [apply in_bits|]. apply in_or_app.
  destruct q as [|s n f| | | | |]; try (left; simpl; tauto). right.
  apply in_map_iff. exists (s, n, f). split; [easy|].
  repeat apply in_prod; [apply in_bits|destruct n|destruct f]; simpl; tauto.
Qed.

Lemma in_all_nodes v : In v all_nodes.
Proof.
  destruct v as [p s l [f a m]]. apply in_map_iff. exists (p, s, l, Cell f a m). split; [easy|].
  repeat apply in_prod; try apply in_bits; [destruct p; simpl; auto|].
  apply in_map_iff. exists (f, a, m). split; [easy|].
  repeat apply in_prod; try apply in_bits. destruct m; simpl; auto.
Qed.
