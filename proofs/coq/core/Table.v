(** Partial tables and nodes, as the checkers see them. States and symbols are numbers, and a
    port is a boolean, false for port 0. *)

From Coq Require Export Arith Bool List Lia.
From Dualmem Require Export core.Library.
Export ListNotations.

(** [vm_compute] evaluates both arguments of [&&], and only one branch of this. *)
Notation "a &&& b" := (if a then b else false) (at level 40, left associativity).

Lemma both (a b : bool) : a &&& b = true -> a = true /\ b = true.
Proof. now destruct a. Qed.

Ltac split_checks :=
  repeat match goal with H : _ &&& _ = true |- _ => apply both in H; destruct H as [H ?] end.

(** A test for equality whose "yes" can be trusted. *)
Definition exact {A} (same : A -> A -> bool) := forall a b, same a b = true -> a = b.

Lemma nat_exact : exact Nat.eqb.
Proof. intros a b. apply Nat.eqb_eq. Qed.

Lemma bool_exact : exact Bool.eqb.
Proof. exact eqb_prop. Qed.

Definition same_pair {A B} (f : A -> A -> bool) (g : B -> B -> bool) (x y : A * B) :=
  f (fst x) (fst y) &&& g (snd x) (snd y).

Lemma pair_exact {A B f g} : exact f -> exact g -> exact (@same_pair A B f g).
Proof.
  intros F G [a b] [c d] H. unfold same_pair in H. split_checks. f_equal; [apply F|apply G]; easy.
Qed.

Fixpoint same_list {A} (same : A -> A -> bool) (u v : list A) :=
  match u, v with
  | [], [] => true
  | a :: u, b :: v => same a b &&& same_list same u v
  | _, _ => false
  end.

Lemma list_exact {A same} : exact same -> exact (@same_list A same).
Proof.
  intros E u. induction u; intros [|b v] H; simpl in H; try easy. split_checks. f_equal; auto.
Qed.

Lemma member_exact {A same} (a : A) l : exact same -> existsb (same a) l = true -> In a l.
Proof. intros E H. apply existsb_exists in H as (b & I & S). now rewrite (E _ _ S). Qed.

Create HintDb exact.
#[export] Hint Resolve nat_exact bool_exact pair_exact list_exact : exact.

(** Next state, symbol written, port. *)
Definition entry : Set := nat * nat * bool.

(** The defined entries, each after the state and the symbol that it reads. *)
Definition table : Set := list (nat * nat * entry).

(** The rules see a table only as a function, so a large one can be stored in a quicker way. *)
Notation program := (nat -> nat -> option entry) (only parsing).

Fixpoint lookup (T : table) (s m : nat) : option entry :=
  match T with
  | [] => None
  | (s', m', e) :: T => if (s =? s') &&& (m =? m') then Some e else lookup T s m
  end.

Coercion lookup : table >-> Funclass.

Lemma lookup_in T s m e : lookup T s m = Some e -> In (s, m, e) T.
Proof.
  induction T as [|[[s' m'] e'] T IH]; simpl; [easy|].
  destruct (Nat.eqb_spec s s'), (Nat.eqb_spec m m'); auto. left. congruence.
Qed.

(** A node's symbol, and the port that leads right. *)
Definition node : Set := nat * bool.

Definition same_node : node -> node -> bool := same_pair Nat.eqb Bool.eqb.

Lemma node_exact : exact same_node.
Proof. apply pair_exact; auto with exact. Qed.
#[export] Hint Resolve node_exact : exact.

(** The next state, what the node becomes, and the direction of the move: true for right. *)
Definition act (T : program) (s : nat) (x : node) : option (nat * node * bool) :=
  match T s (fst x) with
  | Some (s', m, p) => Some (s', (m, snd x), Bool.eqb p (snd x))
  | None => None
  end.
