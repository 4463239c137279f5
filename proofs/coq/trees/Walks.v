(** Pieces of a run, which the inductions join end to end, and the way back from them to the terms
    of the statement. *)

From Coq Require Import PeanoNat List Lia.
From Dualmem Require Import statements.Trees.
Import ListNotations.

Lemma write_same m v x : write m v x v = x.
Proof. unfold write. now rewrite Nat.eqb_refl. Qed.

Lemma write_other m v x u : u <> v -> write m v x u = m u.
Proof. unfold write. now intros ->%Nat.eqb_neq. Qed.

Lemma write_back m v u : write m v (m v) u = m u.
Proof. unfold write. now destruct (Nat.eqb_spec u v) as [->|]. Qed.

Definition same_outside (l : list nat) (m m' : nat -> cell) := forall u, ~ In u l -> m' u = m u.

Lemma running s : s <> Terminated -> (s == Terminated) = false.
Proof. now destruct s. Qed.

Definition fits d v := 1 <= last v <= d /\ parent v <= d.

(** An action that takes a real port, or stops, leaves the node's pointers in range. *)
Definition keeps_pointers (A : algorithm) := forall s v d t s' x t' p,
  s <> Terminated -> fits d v -> A s v d t = (s', x, t', p) ->
  s' = Terminated \/ 1 <= p <= d -> fits d x.

Definition keeps_states (A : algorithm) states :=
  In Initial states /\ forall s v d t, In s states -> In (fst (fst (fst (A s v d t)))) states.

Lemma admissible_write G m v x :
  admissible G m -> (v < nodes G -> fits (degree G v) x) -> admissible G (write m v x).
Proof.
  intros Hm Hx u Hu. unfold write.
  destruct (Nat.eqb_spec u v) as [->|]; [apply Hx | apply Hm]; easy.
Qed.

Section Walks.
  Variables (A : algorithm) (G : graph).

  (** The list holds the node from which each move is made. Every move is through a real port. *)
  Inductive walk : configuration -> list nat -> configuration -> Prop :=
  | walk_nil c : walk c [] c
  | walk_cons s v k m s' x t p trace c :
      A s (m v) (degree G v) (view k v) = (s', x, t, p) ->
      s <> Terminated -> s' <> Terminated -> is_port G v p ->
      walk (At s' (follow G v p) (put t v k) (write m v x)) trace c ->
      walk (At s v k m) (v :: trace) c.

  Lemma walk_app a b c first second :
    walk a first b -> walk b second c -> walk a (first ++ second) c.
  Proof. induction 1; simpl; eauto using walk. Qed.

  Lemma walk_admissible a trace b :
    keeps_pointers A -> walk a trace b -> admissible G (memory a) -> admissible G (memory b).
  Proof.
    intros Hkeeps. induction 1 as [|s v k m s' x t p trace c E Hs _ Hp _ IH]; [easy|].
    intros Hm. apply IH, admissible_write; [easy|]. intros Hv.
    exact (Hkeeps _ _ _ _ _ _ _ _ Hs (Hm v Hv) E (or_intror Hp)).
  Qed.

  Variables (start : nat) (m0 : nat -> cell).
  Notation run := (after A G start m0).

  Lemma run_next t : run (S t) = step A G (run t).
  Proof. reflexivity. Qed.

  Definition legal c :=
    state (step A G c) <> Terminated -> is_port G (position c) (snd (action A G c)).

  Lemma walk_in_run a trace b : walk a trace b -> forall t, run t = a ->
    run (t + length trace) = b /\
    forall i, i < length trace -> position (run (t + i)) = nth i trace 0 /\ legal (run (t + i)).
  Proof.
    induction 1 as [|s v k m s' x tok p trace c E Hs Hs' Hp _ IH]; intros t Ht; simpl length.
    { now rewrite Nat.add_0_r. }
    destruct (IH (S t)) as (Hend & Hall).
    { rewrite run_next, Ht. unfold step, action. simpl. now rewrite E, !running. }
    split; [now rewrite Nat.add_succ_r|]. intros [|i] Hi.
    - rewrite Nat.add_0_r, Ht. unfold legal, action. simpl. now rewrite E.
    - rewrite Nat.add_succ_r. apply Hall. lia.
  Qed.

  Lemma stays_terminated t t' :
    t <= t' -> state (run t) = Terminated -> state (run t') = Terminated.
  Proof.
    induction 1 as [|t' _ IH]; [easy|]. intros E%IH. rewrite run_next. unfold step.
    now rewrite E.
  Qed.

  Lemma stops_once a b : explores_and_stops_after A G start m0 a ->
    explores_and_stops_after A G start m0 b -> a <= b.
  Proof.
    intros (_ & _ & Ha & _) (_ & _ & _ & Hb). apply Nat.nlt_ge. intros Hlt.
    apply Ha, (stays_terminated (b + 1)); [lia | easy].
  Qed.

  Hypotheses (tree : is_tree G) (start_node : start < nodes G) (first_memory : admissible G m0).
  Variable states : list agent_state.
  Hypotheses (pointers_kept : keeps_pointers A) (states_kept : keeps_states A states).

  Lemma legal_in_range :
    (forall t, position (run t) < nodes G -> admissible G (memory (run t)) -> legal (run t)) ->
    stays_in_range A G start m0 states.
  Proof.
    intros Hlegal.
    assert (Hgood : forall t, position (run t) < nodes G /\ admissible G (memory (run t)) /\
                              In (state (run t)) states).
    { induction t as [|t (Hv & Hm & Hs)]; [now destruct states_kept|].
      specialize (Hlegal t Hv Hm). rewrite run_next. revert Hlegal. unfold legal, step, action.
      destruct (run t) as [s v k m]. simpl in *.
      destruct (agent_state_eq_dec s Terminated) as [->|Hrun]; [easy|]. rewrite (running s Hrun).
      apply (proj2 states_kept s (m v) (degree G v) (view k v)) in Hs.
      destruct (A _ _ _ _) as [[[s' x] tok] p] eqn:E. simpl in *. intros Hp.
      pose proof (pointers_kept _ _ _ _ _ _ _ _ Hrun (Hm v Hv) E) as Hx.
      destruct (agent_state_eq_dec s' Terminated) as [->|Hne].
      - auto 7 using admissible_write.
      - rewrite running by easy. specialize (Hp Hne).
        split; [now apply tree|]. auto 7 using admissible_write. }
    intros t. destruct (Hgood t) as (Hv & Hm & Hs). rewrite Nat.add_1_r.
    exact (conj Hs (conj Hm (Hlegal t Hv Hm))).
  Qed.

  Lemma complete_walk trace s k m x t p :
    walk (At Initial start None m0) trace (At s start k m) -> s <> Terminated ->
    A s (m start) (degree G start) (view k start) = (Terminated, x, t, p) ->
    (forall v, v < nodes G -> In v trace) ->
    explores_and_stops_after A G start m0 (length trace) /\ stays_in_range A G start m0 states.
  Proof.
    intros Hwalk Hs E Hcover. destruct (walk_in_run _ _ _ Hwalk 0 eq_refl) as (Hend & Hall).
    cbn [Nat.add] in *.
    assert (Hstop : state (run (S (length trace))) = Terminated).
    { rewrite run_next, Hend. unfold step, action. simpl. now rewrite running, E. }
    split.
    - split; [|now rewrite Nat.add_1_r, Hstop, Hend].
      intros v (i & Hi & <-)%Hcover%(In_nth _ _ 0). exists i. split; [lia | now apply Hall].
    - apply legal_in_range. intros i _ _.
      destruct (Nat.lt_ge_cases i (length trace)); [now apply Hall|].
      intros []. apply (stays_terminated (S (length trace)) (S i)); [lia | easy].
  Qed.
End Walks.
