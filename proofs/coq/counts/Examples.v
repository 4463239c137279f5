(** Guards against a vacuous or mistyped statements/Counts.v. *)

From Dualmem Require Import counts.Verdicts counts.Theorems class2x2.Examples.

(** * [exactly] counts *)

Theorem count_is_unique {X} (P : X -> Prop) a b : exactly a P -> exactly b P -> a = b.
Proof.
  intros (u & U & <- & InU) (v & V & <- & InV). f_equal.
  apply Nat.le_antisymm; apply NoDup_incl_length; firstorder.
Qed.

Theorem tables_and_rules :
  exactly 4096 (fun _ : one_bit_table => True) /\ exactly 256 (fun _ : endpoint_rule => True).
Proof.
  assert (All : forall X (l : list X) count,
            Listing l -> N.of_nat (length l) = count -> exactly count (fun _ : X => True))
    by (intros X l count [] ?; now exists l).
  split; [apply (All _ _ _ (listing_pairs listing_rows listing_rows))
         |apply (All _ _ _ listing_rules)];
    vm_compute; reflexivity.
Qed.

(** * [whole] and [held], by their definitions *)

(** A10B00_B11A01 and A10A01_B10B01. *)
Definition x_table : one_bit_table :=
  (((false, true, port0), (true, false, port0)), ((true, true, port1), (false, false, port1))).
Definition two_rotors : one_bit_table :=
  (((false, true, port0), (false, false, port1)), ((true, true, port0), (true, false, port1))).

Theorem x_table_is_x rule s m : at_degree_2 (whole x_table rule) s m = at_degree_2 X s m.
Proof. now destruct s, m. Qed.

(** The worst gadget of 4 nodes, which is one of those that a test gives to [dualmem run]. *)
Theorem x_is_held_for_17_moves :
  let D := spelled [R0; R0; R0; L0; L0] 2 in
  held (whole x_table any_rule) 6 D 17 /\ ~ held (whole x_table any_rule) 6 D 18.
Proof.
  split.
  - intros t Early. do 17 (destruct t as [|t]; [vm_compute; lia|]). lia.
  - intros Held. specialize (Held 17 (le_n _)). vm_compute in Held. lia.
Qed.

(** An agent that always takes port 0 stays on an edge that has port 0 at both ends. *)
Theorem always_port_0_has_a_trap :
  let entry := (false, false, port0) in has_trap ((entry, entry), (entry, entry)).
Proof.
  intros entry rule. exists 4, (spelled [R0; R0; L0] 1). intros moves t _.
  set (walk := after _ _ _). enough (position (walk t) = 1 \/ position (walk t) = 2) by lia.
  induction t as [|t IH]; [now left|]. unfold walk. cbn [after]. fold walk.
  destruct (walk t) as [[] v symbols], IH as [Here|Here]; simpl in Here; subst v;
    unfold move; simpl; destruct (symbols _); auto.
Qed.

(** * Single tables, from the certificates *)

Theorem rotor_and_x :
  costs 1 two_rotors /\ costs 3 x_table /\ ~ costs 2 x_table /\ ~ has_trap x_table.
Proof.
  assert (Verdict : forall k a b, table_verdict leaves a b = k -> k < undecided -> means k (a, b))
    by (intros k a b <-; apply (table_verdict_sound _ leaves_accepted)).
  assert (means 3 x_table) as X by (apply Verdict; [vm_compute; reflexivity|repeat constructor]).
  split; [apply (Verdict 1); [vm_compute; reflexivity|repeat constructor]|]. split; [exact X|].
  split; intros Other; [apply (means_unique 3 2) in X|apply (means_unique 3 0) in X]; easy.
Qed.

Definition examples := (@count_is_unique, tables_and_rules, x_table_is_x,
                                  x_is_held_for_17_moves, always_port_0_has_a_trap, rotor_and_x).
