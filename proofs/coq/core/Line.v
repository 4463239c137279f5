(** The walk on a line without ends. Every kind of certificate proves that its table is [slow]. *)

From Coq Require Export BinInt Znat.
From Dualmem Require Export core.Table.
Local Open Scope Z_scope.

Definition sign (d : bool) : Z := if d then 1 else -1.

Definition write {A} (line : Z -> A) (x : Z) (a : A) : Z -> A :=
  fun y => if y =? x then a else line y.

Lemma write_here {A} line x (a : A) : write line x a x = a.
Proof. unfold write. now rewrite Z.eqb_refl. Qed.

Lemma write_elsewhere {A} line x y (a : A) : y <> x -> write line x a y = line y.
Proof. unfold write. now destruct (Z.eqb_spec y x). Qed.

(** The [n] nodes from [x] on, in direction [d]. *)
Fixpoint read {A} (line : Z -> A) (x : Z) (d : bool) (n : nat) : list A :=
  match n with
  | O => []
  | S n => line x :: read line (x + sign d) d n
  end.

Lemma read_write {A} line x (a : A) (d : bool) n : forall y,
  (if d then x < y else y < x) -> read (write line x a) y d n = read line y d n.
Proof.
  induction n; intros y H; simpl; [easy|].
  rewrite write_elsewhere, IHn; destruct d; simpl; easy || lia.
Qed.

(** From state [s] at [x], the agent makes [t] moves, all within distance [r] of position 0. *)
Fixpoint stays (T : table) (r : Z) (t s : nat) (x : Z) (line : Z -> node) : Prop :=
  Z.abs x <= r /\
  match t with
  | O => True
  | S t => exists s' a d,
      act T s (line x) = Some (s', a, d) /\ stays T r t s' (x + sign d) (write line x a)
  end.

Definition slow (T : table) : Prop :=
  exists d r0, forall r, (r0 <= r)%nat ->
    exists t x line, (r * r <= d * t)%nat /\ stays T (Z.of_nat r) t 0 x line.
