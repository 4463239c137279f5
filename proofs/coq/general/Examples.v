(** The claims of statements/General.v are not vacuous, and their hypotheses matter. *)

From Coq Require Import PeanoNat List Lia.
From Dualmem Require Import statements.Paths statements.General general.Theorems.
From Dualmem Require Import general.Heading general.ExampleRotor general.ExampleEntry.
From Dualmem Require Import general.ExampleClean.
Import ListNotations.

(** * The hypotheses can be met, and the conclusion is not empty *)

Lemma four_states : has_at_most 4 (bool * bool).
Proof.
  exists (list_prod [false; true] [false; true]). split; [easy|intros [[] []]; simpl; auto].
Qed.

Theorem unbounded_node_memory (A : algorithm (bool * bool) nat) : needs_n_log_n_time A.
Proof. apply no_linear_time; [exact (inhabits 0)|exists 4; exact four_states]. Qed.

(** The bound is not true merely because no finite agent explores. *)
Theorem rotor_explores_but_slowly :
  (forall n D, start_node D < n -> explores_within rotor n D (2 * n * n)) /\
  needs_n_log_n_time rotor.
Proof.
  split; [exact rotor_is_quadratic|]. apply no_linear_time; [exact (inhabits port0)|].
  exists 1, [tt]. split; [easy|intros []; now left].
Qed.

(** * Without any one of these, a claim is false *)

(** Dirty memory: one and the same agent is linear on clean paths and slow on dirty ones. *)
Theorem clean_memory_is_outside :
  (forall n D, 2 <= n -> start_node D < n -> (forall v, dirty_memory D v = None) ->
     explores_within marker n D (6 * n + 2)) /\ needs_n_log_n_time marker.
Proof.
  split; [exact marker_is_linear|].
  apply no_linear_time; [exact (inhabits None)|exists 4; exact four_states].
Qed.

(** No port of entry: the same, for an agent whose moves are [told_move] rather than [move]. *)
Theorem port_of_entry_is_outside :
  (forall n D v, 2 <= n -> start_node D < n -> v < n -> exists t, t <= 2 * n /\
     position (later (told_move onward n D) t (after onward n D 0)) = v) /\
  needs_n_log_n_time onward.
Proof.
  split; [auto using onward_is_linear|]. apply no_linear_time; [exact (inhabits tt)|].
  exists 2, [port0; port1]. split; [easy|intros []; simpl; auto].
Qed.

(** 2 <= K: with K = 1 and N = 8 every L would do, L = 100 among them, but the rotor explores. *)
Theorem one_state_must_count_as_two :
  has_at_most 1 unit /\ 8 * 1 ^ 100 <= 8 /\
  ~ exists D, start_node D < 8 + 2 /\
      forall moves, 4 * moves <= 100 * 8 -> ~ explores_within rotor (8 + 2) D moves.
Proof.
  split; [exists [tt]; split; [easy|intros []; now left]|]. split; [now rewrite Nat.pow_1_l|].
  intros (D & Start & Slow). apply (Slow (2 * 10 * 10)); [lia|now apply rotor_is_quadratic].
Qed.

(** Some symbol: otherwise there is no adversary at all. *)
Theorem some_symbol_is_needed (A : algorithm bool Empty_set) : ~ needs_n_log_n_time A.
Proof.
  intros (d & n & _ & Slow). destruct (Slow n (le_n n)) as [D _]. destruct (dirty_memory D 0).
Qed.

Definition examples := (unbounded_node_memory, rotor_explores_but_slowly,
  clean_memory_is_outside, port_of_entry_is_outside, one_state_must_count_as_two,
  some_symbol_is_needed).
