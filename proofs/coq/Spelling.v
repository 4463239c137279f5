(** Reads dualmem's notation, in which the generated files are written. The readers need no
    proof: whatever comes out of them is checked. *)

From Coq Require Import Ascii BinNat.
From Coq Require String.
From Dualmem Require Export Coverage.
Export String.StringSyntax.
Import String (string, String, EmptyString).
#[global] Open Scope string_scope.

Definition number (zero c : ascii) := N.to_nat (N_of_ascii c - N_of_ascii zero).

(** [0R(1L0R)1L]. *)
Fixpoint read_formula (text : string) (bracket : option (list node)) : list item :=
  match text with
  | String "(" text => read_formula text (Some [])
  | String c text =>
      match Ascii.eqb c ")", bracket, text with
      | true, Some w, _ => Repeated (rev w) :: read_formula text None
      | _, _, String side text =>
          let x := (number "0" c, Ascii.eqb side "L") in
          match bracket with
          | Some w => read_formula text (Some (x :: w))
          | None => One x :: read_formula text None
          end
      | _, _, EmptyString => []
      end
  | EmptyString => []
  end.

(** [0R0L1R0L]. *)
Definition word (text : string) : list node := spell 0 (read_formula text None).

(** [A10B00_------]. The last defined entry comes first, as in the tree. *)
Fixpoint read_table (text : string) (s m : nat) (T : table) : table :=
  match text with
  | String "_" text => read_table text (S s) 0 T
  | String next (String written (String p text)) =>
      read_table text s (S m)
        (if Ascii.eqb next "-" then T
         else (s, m, (number "A" next, number "0" written, Ascii.eqb p "1")) :: T)
  | _ => T
  end.

Definition table_of (text : string) : table := read_table text 0 0 [].

Definition forest_of (trees : list tree) : forest := fold_right More Done trees.

Definition trap gadget start := Trap (word gadget) start.
Definition bouncer gadget start l formula r shifts :=
  Bouncer (word gadget) start (word l) (read_formula formula None) (word r) shifts.
Definition returns l centre r := Return (word l) (word centre) (word r).
Definition split s m children := Split s m (forest_of children).

Lemma joined {P : table -> Prop} {l r} : Forall P l -> Forall P r -> Forall P (l ++ r).
Proof. intros. now apply Forall_app. Qed.
