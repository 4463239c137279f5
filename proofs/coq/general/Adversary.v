(** The adversary: mirror while there is room, and cut when there is none. A mirror adds a crossing
    of the edge on which the agent starts and a cut keeps that edge's sequence, so this ends. *)

From Coq Require Import PeanoNat Wf_nat List Lia.
From Dualmem Require Import core.Library.
From Dualmem Require Import statements.Paths statements.General.
From Dualmem Require Import general.Crossings general.Mirror general.Cut.
Import ListNotations.

Section Adversary.
  Context {State Symbol : Type} (A : algorithm State Symbol) (blank : Symbol).

  Definition held (N moves : nat) (s : State) : Prop :=
    exists behind ahead, length behind + length ahead <= N /\ stays A moves behind s ahead.

  Lemma mirror_and_cut L N moves s pool :
    (forall edge : list State, length edge < L -> In edge pool) ->
    (forall m, N <= 2 * m -> moves + 2 * L * length pool < L * m) ->
    forall missing behind ahead here back front,
      finished A behind s ahead here back front -> length behind + length ahead <= N ->
      moves < length here + missing -> held N moves s.
  Proof.
    intros Pool Enough. induction missing as [|missing Mirrored]; intros behind ahead.
    { intros * Walk Size Often. exists behind, ahead.
      split; [easy|]. apply (finished_stays A _ _ _ _ _ _ Walk). lia. }
    remember (length behind + length ahead) as m eqn:Nodes. revert behind ahead Nodes.
    induction m as [m Shorter] using lt_wf_ind. intros * Nodes * Walk Size Often.
    destruct (Nat.lt_ge_cases (2 * m) N) as [Room|Full].
    - destruct (mirror A blank moves _ _ _ _ _ _ Walk)
        as (more_behind & more_ahead & More & [Stays|(here' & back' & front' & Walk' & ? & _)]).
      + do 2 eexists. split; [|exact Stays]. rewrite !length_app. lia.
      + apply (Mirrored _ _ _ _ _ Walk'); rewrite ?length_app; lia.
    - pose proof Walk as [Behind Ahead].
      destruct (cut A L _ _ _ Behind pool) as [(nodes & row & Half & ?)|Back]; [auto| |].
      { refine (Shorter _ _ nodes ahead eq_refl here row front (conj Half Ahead) _ _); lia. }
      destruct (cut A L _ _ _ Ahead pool) as [(nodes & row & Half & ?)|Front]; [auto| |].
      { refine (Shorter _ _ behind nodes eq_refl here back row (conj Behind Half) _ _); lia. }
      exists behind, ahead. split; [lia|]. apply (finished_stays A _ _ _ _ _ _ Walk).
      specialize (Enough m Full). subst m. lia.
  Qed.

  Lemma some_gadget_holds K L N moves s :
    has_at_most K State -> 2 <= K -> 8 * K ^ L <= N -> 4 * moves <= L * N -> held N moves s.
  Proof.
    intros (all & Few & All) Two Large Moves.
    destruct (short_sequences all K All Few Two L) as (pool & Size & Pool).
    destruct (Nat.eq_0_gt_0_cases L) as [->|Positive].
    { exists [], [(blank, port0)]. replace moves with 0 by lia. split; [simpl; lia|constructor]. }
    apply (mirror_and_cut L N moves s pool Pool) with (S moves) [] [] [] [] [];
      [|repeat constructor|simpl; lia..].
    intros m Half. assert (Count : N + 8 * length pool + 8 <= 4 * m) by lia.
    apply (Nat.mul_le_mono_l _ _ L) in Count. lia.
  Qed.
End Adversary.
