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
Fixpoint stays (T : program) (r : Z) (t s : nat) (x : Z) (line : Z -> node) : Prop :=
  Z.abs x <= r /\
  match t with
  | O => True
  | S t => exists s' a d,
      act T s (line x) = Some (s', a, d) /\ stays T r t s' (x + sign d) (write line x a)
  end.

(** The symbols besides 0 with which an inner node may start, and those of an endpoint. *)
Record stock := Stock { inner_symbol : nat -> bool; end_symbol : nat -> bool }.

Definition any_symbols := Stock (fun _ => true) (fun _ => false).

(** An endpoint may lie only from the start node on to the [right], with its port 0 to the left. *)
Definition may_lay (S : stock) (right : bool) (x : node) : bool :=
  inner_symbol S (fst x) || (fst x =? 0)%nat || right && snd x && end_symbol S (fst x).

Lemma may_lay_anywhere S d x : may_lay S false x = true -> may_lay S d x = true.
Proof. unfold may_lay. rewrite orb_false_r. now intros ->. Qed.

Lemma may_lay_nth S d w i :
  forallb (may_lay S d) w = true -> may_lay S d (nth i w (O, false)) = true.
Proof.
  rewrite forallb_forall. destruct (nth_in_or_default i w (O, false)) as [| ->]; [auto|].
  unfold may_lay. simpl. now rewrite orb_true_r.
Qed.

Definition laid_from (S : stock) (x : Z) (line : Z -> node) : Prop :=
  forall y, may_lay S (x <=? y) (line y) = true.

Definition slow (T : program) (S : stock) : Prop :=
  exists d r0, forall r, (r0 <= r)%nat -> exists t x line,
    (r * r <= d * t)%nat /\ laid_from S x line /\ stays T (Z.of_nat r) t 0 x line.
