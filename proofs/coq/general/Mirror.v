(** The mirror lemma: a gadget of m nodes that the agent leaves is part of one of 2m + 1 nodes on
    which it crosses each of the old edges more often, or stays for as long as we like. *)

From Coq Require Import Bool PeanoNat List Lia.
From Dualmem Require Import statements.Paths general.Heading general.Crossings.
Import ListNotations.

Section Mirror.
  Context {State Symbol : Type} (A : algorithm State Symbol) (blank : Symbol) (wanted : nat).

  (** The second row may go on where the first ends. *)
  Inductive busier : list (list State) -> list (list State) -> Prop :=
  | busier_off row : busier [] row
  | busier_edge edge edge' row row' :
      length edge < length edge' -> busier row row' -> busier (edge :: row) (edge' :: row').

  (** The agent ends beyond an edge if it crosses it an odd number of times. *)
  Definition passed (edge : list State) : bool := Nat.odd (length edge).

  Lemma passed_cons s edge : passed (s :: edge) = negb (passed edge).
  Proof. unfold passed. simpl length. now rewrite Nat.odd_succ, Nat.negb_odd. Qed.

  Lemma passed_crossed edge : passed edge = true -> 0 < length edge.
  Proof. destruct edge; simpl; easy || lia. Qed.

  Lemma fits_passed x near far : fits A x near far -> passed near = passed far.
  Proof. induction 1; rewrite ?passed_cons, ?negb_involutive; congruence. Qed.

  Lemma passed_half nodes near row :
    half A nodes near row -> passed near = true -> busier (map (fun _ => []) nodes) row.
  Proof.
    induction 1 as [|? ? ? ? ? Fits%fits_passed]; intros Passed; constructor;
      rewrite Fits in Passed; auto using passed_crossed.
  Qed.

  Definition outlasts behind s ahead (here : list State) back front : Prop :=
    stays A wanted behind s ahead \/
    exists here' back' front', finished A behind s ahead here' back' front' /\
      length here < length here' /\ busier back back' /\ busier front front'.

  (** Between two copies of the same nodes, the agent's first move leads to the same picture
      whichever way the middle node's ports lie. So one of the two ways sends it out behind. *)
  Lemma middle_node nodes s :
    exists q, outlasts nodes s ((blank, q) :: nodes) [] (map (fun _ => []) nodes) [].
  Proof.
    destruct (at_degree_2 A s blank) as [[s' y'] p] eqn:Rule.
    destruct (stays_or_finishes A wanted ((y', other p) :: nodes) s' nodes)
      as [Stays|(here & back & front & Walk)].
    { exists p. left. apply (stays_less A (S wanted)); eauto using stays_on. }
    pose proof Walk as [Behind Ahead].
    inversion Behind as [|? ? ? far row Fits%fits_passed Half]. subst.
    destruct (passed far) eqn:Passed; [exists p|exists (other p)]; right; do 3 eexists.
    - split; [eapply finished_on; eauto|].
      eauto using passed_crossed, passed_half, busier_off.
    - assert (passed (s' :: here) = true) by now rewrite passed_cons, Fits.
      split; [eapply finished_back; eauto|].
      eauto using passed_crossed, passed_half, busier_off.
  Qed.

  Lemma mirror behind s ahead here back front :
    finished A behind s ahead here back front ->
    exists more_behind more_ahead,
      length more_behind + length more_ahead = length behind + length ahead + 1 /\
      outlasts (behind ++ more_behind) s (ahead ++ more_ahead) here back front.
  Proof.
    revert behind s ahead here back front. refine (finished_induction A _ _ _ _).
    - intros behind s. destruct (middle_node behind s) as [q Outlasts].
      exists [], ((blank, q) :: behind). rewrite app_nil_r. split; [simpl; lia|easy].
    - intros * Rule (more_ahead & more_behind & Size & Outlasts).
      exists more_behind, more_ahead. split; [simpl in *; lia|].
      destruct Outlasts as [|(here' & front' & back' & Walk & More & ? & ?)].
      + left. apply (stays_less A (S wanted)); [eapply stays_back|]; eauto.
      + right. exists (s' :: here'), back', front'.
        split; [eapply finished_back; eauto|]. split; [simpl; lia|easy].
    - intros * Rule (more_behind & more_ahead & Size & Outlasts).
      exists more_behind, more_ahead. split; [simpl in *; lia|].
      destruct Outlasts as [|(far' & back' & front' & Walk & More & Back & ?)].
      + left. apply (stays_less A (S wanted)); [eapply stays_on|]; eauto.
      + inversion Back. subst. right. do 3 eexists. split; [eapply finished_on; eauto|].
        repeat split; auto. constructor; [simpl; lia|easy].
  Qed.
End Mirror.
