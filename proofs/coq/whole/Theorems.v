(** The whole one-bit algorithms that explore every path, and the least coefficient among them. *)

From Dualmem Require Import whole.Explorers whole.Rotor counts.Theorems.
From Dualmem Require Import counts.Reading whole.Reading whole.Families.
From Dualmem Require checker.Lines whole.Generated.Cover.

Definition witnesses : list (table * witness).
Proof. Lines.result_of (read_witnesses whole.Generated.Cover.certificate). Defined.

Definition echoes : list (table * list echo) :=
  Eval vm_compute in map (fun T => (T, find_echoes T)) (inner_tables witnesses).

Lemma witnesses_accepted : forallb check_witness witnesses = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Theorem theorem_whole : claim_whole.
Proof.
  apply and_assoc. split; [|exact rotor_within_n_squared].
  apply (explorers_of leaves witnesses echoes leaves_accepted witnesses_accepted).
  match goal with |- _ = ?count => vm_cast_no_check (eq_refl count) end.
Qed.
