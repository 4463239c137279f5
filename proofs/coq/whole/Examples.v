(** Guards against a vacuous or mistyped statements/Whole.v, by its own definitions. *)

From Dualmem Require Import statements.Counts statements.Whole core.Ends whole.Rotor.
From Dualmem Require Import class2x2.Examples.

Theorem exploring_excludes_failing A : explores_every_path A -> ~ fails_on_some_path A.
Proof.
  intros Explores (n & D & Two & Inside & Never).
  now destruct (Explores n D Two Inside) as [? []%Never].
Qed.

(** The bound of [within_n_squared] is met to the move. *)
Theorem rotor_router_needs_16_moves :
  let D := spelled [L0; L0; L0; L0; L0] 0 in
  explores_within rotor_router 5 D 16 /\ ~ explores_within rotor_router 5 D 15.
Proof. cbv zeta. rewrite <- !visits_all_spec. now vm_compute. Qed.

(** A10A01_B00B00 never leaves state A at an inner node, so it has no trap. The endpoint rule
    decides: it is the rotor-router if the endpoints keep state A, and fails if they set state B. *)
Definition lazy_in_b : one_bit_table :=
  (fst rotor_table, ((true, false, port0), (true, false, port0))).
Definition always_b : endpoint_rule := let e := (true, false) in ((e, e), (e, e)).

Theorem keeping_state_a_explores :
  explores_within (whole lazy_in_b keeping_rule) 3 (spelled [L0; L0] 0) 4.
Proof. now apply visits_all_spec. Qed.

Theorem setting_state_b_fails : fails_on_some_path (whole lazy_in_b always_b).
Proof.
  set (A := whole _ _). set (D := spelled [L0; L0] 0). exists 3, D. do 2 (split; [simpl; lia|]).
  assert (Stays : forall t, let c := after A 3 D t in
                            position c = 0 \/ position c = 1 /\ state c = true).
  { induction t as [|t IH]; [now left|]. cbn [after].
    destruct (after A 3 D t) as [[] v symbols], IH as [Here|[Here InB]]; try discriminate InB;
      simpl in Here; subst v; unfold move; simpl; destruct (symbols _); auto. }
  intros moves All. destruct (All 2) as (t & _ & Last); [lia|]. destruct (Stays t); lia.
Qed.

(** [needs_n_squared] is false of an agent that explores in linear time. *)
Theorem linear_is_too_fast A c :
  (forall n D, 2 <= n -> start_node D < n -> explores_within A n D (c * n)) -> ~ needs_n_squared A.
Proof.
  intros Fast [b Slow]. destruct (Slow (2 + b + c)) as (D & Inside & Long); [lia|].
  specialize (Long _ (Fast (2 + b + c) D ltac:(lia) Inside)). lia.
Qed.

Definition examples :=
  (exploring_excludes_failing, rotor_router_needs_16_moves, keeping_state_a_explores,
   setting_state_b_fails, linear_is_too_fast).
