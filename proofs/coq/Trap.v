(** A trap: a gadget on which a configuration recurs before the agent steps off. *)

From Dualmem Require Export Gadget.

Section Trap.
  Variable T : table.

  (** Brent's method. [anchor] is moved up to the agent each time that [rest] runs out, and each
      stretch is twice as long as the last. *)
  Fixpoint recurs (fuel stretch rest : nat) (anchor c : view node) : bool :=
    match fuel, step T c with
    | S fuel, Some c' =>
        if same_view same_node anchor c' then true
        else match rest with
             | 0 => let longer := stretch + stretch in recurs fuel longer longer c' c'
             | S rest => recurs fuel stretch rest anchor c'
             end
    | _, _ => false
    end.

  Definition check_trap (gadget : list node) (start : nat) : bool :=
    let c := placed gadget start in recurs patience 4 4 c c.

  Lemma recurs_sound fuel : forall stretch rest anchor c,
    recurs fuel stretch rest anchor c = true -> leads T 0 anchor c ->
    exists e, leads T 0 anchor e /\ leads T 1 e e.
  Proof.
    induction fuel as [|fuel IH]; simpl; intros stretch rest anchor c H L; [easy|].
    destruct (step T c) as [c'|] eqn:Step; [|easy].
    pose proof (leads_trans _ _ _ _ _ _ L (leads_one _ _ _ Step)) as L1.
    pose proof (leads_fewer _ _ 0 _ _ L1 (Nat.le_0_l _)) as L0.
    destruct (same_view same_node anchor c') eqn:Same; [|destruct rest; [|eauto]].
    - apply (view_exact node_exact) in Same as <-. eauto.
    - apply IH in H as (e & Le & Cycle); [|constructor].
      exists e. split; [exact (leads_trans _ _ _ _ _ _ L0 Le)|easy].
  Qed.

  Theorem check_trap_sound gadget start : check_trap gadget start = true -> slow T.
  Proof.
    unfold check_trap. generalize patience. intros fuel H.
    apply recurs_sound in H as (e & L & Cycle); [|constructor].
    assert (Forever : forall t, leads T t (placed gadget start) e).
    { induction t; [easy|]. rewrite <- Nat.add_1_r. eauto using leads_trans. }
    apply (slow_of_gadgets T (size (placed gadget start)) 0). intros j.
    exists (j * j), (placed gadget start), e. repeat split; auto; lia.
  Qed.
End Trap.
