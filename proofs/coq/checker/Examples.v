(** Guards against a vacuous statement: the checker accepts something, its classes have members, and
    an exception does not excuse everyone. *)

From Dualmem Require Import checker.Kernel checker.Single checker.Receipts.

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

Definition half (index leaves : text) : file := file_of ["dualmem certificate 2
class 1x2
shard "; index; "/2
depth 2
"; leaves; "
end"]%text.

Definition receipt_0 : text :=
  "accepted class 1x2 shard 0/2 format 2 depth 2 leaves 3 potentials 0 undecided A10A01 end".
Definition receipt_1 : text :=
  "accepted class 1x2 shard 1/2 format 2 depth 2 leaves 1 potentials 0 undecided end".

Example gives_receipts :
  check_shard (half "0" "A00--- trap 0R0L 0
                         A10A00 trap 0R0L 0
                         A10A01 undecided") = Ok (receipt_0, false) /\
  check_shard (half "1" "A00--- trap 0R0L 0") = Ok (receipt_1, true).
Proof. vm_compute. now split. Qed.

Example adds_up : add_up [receipt_1; receipt_0] = Ok (1, 2, Tally [rev rotor_table] 4 0) /\
                  add_up [receipt_0] = Fail Incomplete "missing shards: 1" /\
                  add_up [receipt_0; receipt_0] = reject "overlap: shard 0 appears twice".
Proof. vm_compute. now repeat split. Qed.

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

Definition rotor_potential : list text :=
  ["A10A01/---- potential window 2 scale 1 *??:2,1 ?A>?:2,0 ??*:2,1 *?0E:0,1 *?1E:0,1 ";
   "?A>0E:0,1 ?A>1E:0,1 ?<A1L:0,0 *1L?:0,0 ?1R*:0,1 1RA>?:1,1 ?0L*:0,1 0LA>?:1,1 ?<A0R:0,0 ";
   "*0R?:0,0 ?<A0E:0,0 ?<A1E:0,0 *1L0E:0,0 1RA>0E:0,1 0LA>0E:0,1 *0R0E:0,0 *1L1E:0,0 ";
   "1RA>1E:0,1 0LA>1E:0,1 *0R1E:0,0 *1L0R:0,0 1RA>0R:2,1 0LA>0R:2,1 *0R0R:0,0 *1L1L:0,0 ";
   "1RA>1L:2,1 0LA>1L:2,1 *0R1L:0,0 0L<A1L:0,0 0L1R*:0,1 0L0L*:0,1 0L<A0R:0,0 1R<A1L:0,0 ";
   "1R1R*:0,1 1R0L*:0,1 1R<A0R:0,0 0L<A0E:0,0 0L<A1E:0,0 1R<A0E:0,0 1R<A1E:0,0 "]%text.

(** What Leaves.v says of an accepted line, spelled out for one algorithm. *)
Example rotor_explores n D : 2 <= n -> start_node D < n ->
  exists moves, moves <= (n - 1) * (n - 1) /\ explores_within (oblivious negb) n D moves.
Proof.
  intros Two Start. pose proof (check_leaf_sound (file_of rotor_potential)) as Claims.
  remember (check_leaf _) as answer eqn:Answer. vm_compute in Answer. subst answer.
  destruct (Forall_inv Claims _ _ (oblivious negb) (fun _ => tt) (Nat.eqb 1) false) with n D
    as (moves & [_ Bound] & Explored); try easy.
  - unfold has_entries_of. cbn [state_count symbol_count].
    split; [intros []; exists 0; auto|]. split; [intros []; [exists 1|exists 0]; auto|].
    split; [easy|]. intros [|s] [|[|m]] Hs Hm; try lia; split; intros * Given; now inversion Given.
  - exists moves. split; [|easy]. cbn [square linear constant divisor] in Bound. lia.
Qed.

Definition examples := (accepts, excepts, rejects, gives_receipts, adds_up, implies_theorem_3,
                        rotor_is_excepted, reader_is_not_excepted, rotor_explores).
