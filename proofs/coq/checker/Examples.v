(** Guards against a vacuous statement: the checker accepts something, its classes have members, and
    an exception does not excuse everyone. *)

From Dualmem Require Import checker.Kernel.

Definition one_state (rotor : text) : list (text * file) := [(Text [], file_of ["
dualmem certificate 2
class 1x2
shard 0/1
depth 0
------ split A0
trap 0R0L 0
split A1
trap 0R0L 0
"; rotor; "
trap 0R0L 0
trap 1L1R 1
end"])]%text.

Definition exceptions_of (rotor : text) :=
  do (K, M, found) <- check_files (one_state rotor); Ok (K, M, undecided found).

Definition rotor_table : partial_table := [(0, 1, (0, 0, true)); (0, 0, (0, 1, false))].

Example accepts : exceptions_of "flow 1R out 1 in 0" = Ok (1, 2, []).
Proof. vm_compute. reflexivity. Qed.

Example excepts : exceptions_of "undecided" = Ok (1, 2, [rotor_table]).
Proof. vm_compute. reflexivity. Qed.

Example rejects : exceptions_of "flow 1R out 0 in 0" =
                  reject ": line 10: a block left outward has gained nothing".
Proof. vm_compute. reflexivity. Qed.

Example implies_theorem_3 : claim_class 2 2 [] -> claim_2x2.
Proof. intros Claim A. now destruct (Claim _ _ A bool_named bool_named) as [|(T & [] & _)]. Qed.

Definition oblivious (write : bool -> bool) : algorithm unit bool := {|
  start_state := tt;
  at_degree_2 s symbol := (s, write symbol, port_of symbol);
  at_degree_1 s symbol := (s, symbol) |}.

Example rotor_is_excepted : completes 1 2 (oblivious negb) rotor_table.
Proof.
  exists (fun _ => tt), (Nat.eqb 1), false. repeat split.
  - intros []. exists 0. auto.
  - intros []; [exists 1|exists 0]; auto.
  - now intros s m s' m' p [[= <- <- <- <- <-]|[[= <- <- <- <- <-]|[]]].
Qed.

Example reader_is_not_excepted : ~ completes 1 2 (oblivious id) rotor_table.
Proof.
  intros (state & symbol & swapped & _ & Symbols & _ & Fit).
  specialize (Fit 0 0 0 1 false (or_intror (or_introl eq_refl))). injection Fit as Same _.
  destruct (Symbols (negb (symbol 0))) as ([|[|i]] & Few & Other); [..|lia];
    rewrite <- ?Same in Other; now destruct (symbol 0).
Qed.

Definition examples :=
  (accepts, excepts, rejects, implies_theorem_3, rotor_is_excepted, reader_is_not_excepted).
