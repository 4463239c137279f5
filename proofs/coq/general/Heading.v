(** The moves on the path in terms of a heading, so that one argument serves both directions.
    A heading is [true] towards the higher nodes. *)

From Coq Require Import PeanoNat Lia.
From Dualmem Require Import statements.Paths.

Definition other (p : port) : port := match p with port0 => port1 | port1 => port0 end.

Lemma other_other p : other (other p) = p.
Proof. now destruct p. Qed.

Lemma same_or_other p q : q = p \/ q = other p.
Proof. destruct p, q; auto. Qed.

Definition next (heading : bool) (v : nat) : nat := if heading then v + 1 else v - 1.

Definition beyond (heading : bool) (v u : nat) : Prop := if heading then v < u else u < v.

Definition write {Symbol} (symbols : nat -> Symbol) v y u := if u =? v then y else symbols u.

Lemma write_here {Symbol} (symbols : nat -> Symbol) v y : write symbols v y v = y.
Proof. unfold write. now rewrite Nat.eqb_refl. Qed.

Lemma write_elsewhere {Symbol} (symbols : nat -> Symbol) v y u :
  u <> v -> write symbols v y u = symbols u.
Proof. unfold write. now intros ->%Nat.eqb_neq. Qed.

Section Moves.
  Context {State Symbol : Type} (A : algorithm State Symbol) (n : nat) (D : adversary Symbol).

  Definition towards (heading : bool) v : port :=
    if heading then port_to_next D v else other (port_to_next D v).

  Lemma towards_back heading v : towards (negb heading) v = other (towards heading v).
  Proof. destruct heading; simpl; now rewrite ?other_other. Qed.

  Definition endpoint (heading : bool) : nat := if heading then n - 1 else 0.

  Lemma move_inner heading s v symbols s' y :
    0 < v < n - 1 -> at_degree_2 A s (symbols v) = (s', y, towards heading v) ->
    move A n D (Build_configuration s v symbols) =
    Build_configuration s' (next heading v) (write symbols v y).
  Proof.
    intros Inner Rule. unfold move. simpl.
    destruct (Nat.eqb_spec v 0); [lia|]. destruct (Nat.eqb_spec v (n - 1)); [lia|].
    rewrite Rule. unfold towards. now destruct heading, (port_to_next D v).
  Qed.

  Lemma move_endpoint heading s v symbols s' y :
    2 <= n -> v = endpoint (negb heading) -> at_degree_1 A s (symbols v) = (s', y) ->
    move A n D (Build_configuration s v symbols) =
    Build_configuration s' (next heading v) (write symbols v y).
  Proof.
    intros Long End Rule. unfold move. simpl. rewrite Rule.
    destruct heading, (Nat.eqb_spec v 0), (Nat.eqb_spec v (n - 1)); simpl in End; easy || lia.
  Qed.
End Moves.

(** [Nat.iter] with the first step in front, which suits induction along a walk. *)
Fixpoint later {C} (step : C -> C) (t : nat) (c : C) : C :=
  match t with 0 => c | S t => later step t (step c) end.

Lemma later_last {C} (step : C -> C) t : forall c, later step (S t) c = step (later step t c).
Proof. induction t as [|t IH]; intros c; [easy|apply (IH (step c))]. Qed.

Lemma after_later {State Symbol} (A : algorithm State Symbol) n D t :
  after A n D t = later (move A n D) t (after A n D 0).
Proof. induction t as [|t IH]; [easy|]. now rewrite later_last, <- IH. Qed.
