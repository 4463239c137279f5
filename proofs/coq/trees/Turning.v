(** A pointer that is turned by [progress] runs through a node's ports to its children, and then
    comes to the port to its parent; at the root, to port 1. *)

From Coq Require Import PeanoNat List Lia.
From Dualmem Require Import core.Library.
From Dualmem Require Import statements.Trees trees.Subtrees.
Import ListNotations.

Definition next d p := p mod d + 1.

Lemma next_cases d p : 1 <= p <= d -> p < d /\ next d p = S p \/ p = d /\ next d p = 1.
Proof.
  intros Hp. unfold next. destruct (Nat.eq_dec p d) as [->|].
  - rewrite mod_same; lia.
  - rewrite Nat.mod_small; lia.
Qed.

Lemma next_port d p : 1 <= p <= d -> 1 <= next d p <= d.
Proof. intros Hp. pose proof (next_cases d p Hp). lia. Qed.

(** From p, the pointer shows the ports of the list in turn and then [stop]. *)
Fixpoint turns d p ports stop :=
  match ports with [] => p = stop | q :: rest => p = q /\ turns d (next d p) rest stop end.

Lemma turns_seq d rest stop count : forall p, 1 <= p <= d -> p + count <= S d ->
  turns d (if p + count <=? d then p + count else 1) rest stop ->
  turns d p (seq p count ++ rest) stop.
Proof.
  induction count as [|count IH]; intros p Hp Hcount; simpl.
  - rewrite Nat.add_0_r. destruct (Nat.leb_spec p d); [easy | lia].
  - intros Hrest. split; [easy|]. destruct (next_cases d p Hp) as [[? ->]|[? ->]].
    + apply IH; try lia. now rewrite Nat.add_succ_comm.
    + assert (count = 0) as -> by lia. destruct (Nat.leb_spec (p + 1) d); [lia | easy].
Qed.

Lemma turns_full d up : 1 <= up <= d -> turns d (next d up) (ports_after d up) up.
Proof.
  intros Hup. unfold ports_after.
  assert (Hlow : turns d 1 (seq 1 (up - 1)) up).
  { rewrite <- (app_nil_r (seq _ _)). apply turns_seq; try lia.
    destruct (Nat.leb_spec (1 + (up - 1)) d); simpl; lia. }
  destruct (next_cases d up Hup) as [[? ->]|[E ->]].
  - apply turns_seq; try lia. destruct (Nat.leb_spec (S up + (d - up)) d); [lia | easy].
  - now replace (d - up) with 0 by lia.
Qed.

Lemma turns_root d : 1 <= d -> turns d 1 (seq 1 d) 1.
Proof.
  intros Hd. rewrite <- (app_nil_r (seq _ _)). apply turns_seq; try lia.
  destruct (Nat.leb_spec (1 + d) d); [lia | easy].
Qed.

Lemma turns_suffix d q rest stop skipped :
  forall p, turns d p (skipped ++ q :: rest) stop -> turns d q (q :: rest) stop.
Proof. induction skipped; simpl; [now intros p [-> ?] | intros p []; eapply IHskipped; eauto]. Qed.

Lemma turns_from d up p : 1 <= up <= d -> 1 <= p <= d -> exists skipped ahead,
  ports_after d up = skipped ++ ahead /\ turns d p ahead up /\ (p = next d up -> skipped = []).
Proof.
  intros Hup Hp. pose proof (turns_full d up Hup) as Hfull.
  destruct (Nat.eq_dec p (next d up)) as [->|]; [now exists [], (ports_after d up)|].
  destruct (Nat.eq_dec p up); [exists (ports_after d up), []; now rewrite app_nil_r|].
  destruct (in_split p (ports_after d up)) as (a & b & E); [apply in_ports_after; lia|].
  exists a, (p :: b). rewrite E in Hfull. now apply turns_suffix in Hfull.
Qed.
