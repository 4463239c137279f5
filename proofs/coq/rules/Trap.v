(** A trap: a gadget on which a configuration recurs before the agent steps off. *)

From Dualmem Require Export core.Gadget.

(** [Stops] is for an agent that has stepped off, or stands before an undefined entry. *)
Inductive fate := Stops (last : view node) | Repeats | Unknown.

Section Trap.
  Variable T : program.

  (** Brent's method. [anchor] is moved up to the agent each time that [rest] runs out, and each
      stretch is twice as long as the last. *)
  Fixpoint pursue (fuel stretch rest : nat) (anchor c : view node) : fate :=
    match fuel, step T c with
    | 0, _ => Unknown
    | _, None => Stops c
    | S fuel, Some c' =>
        if same_view same_node anchor c' then Repeats
        else match rest with
             | 0 => let longer := Nat.tail_add stretch stretch in pursue fuel longer longer c' c'
             | S rest => pursue fuel stretch rest anchor c'
             end
    end.

  Definition fate_of (c : view node) : fate := pursue patience 4 4 c c.

  Definition befalls (c : view node) (f : fate) : Prop :=
    match f with
    | Stops e => leads T 0 c e
    | Repeats => exists e, leads T 0 c e /\ leads T 1 e e
    | Unknown => True
    end.

  Lemma pursue_sound first fuel : forall stretch rest anchor c,
    leads T 0 first anchor -> leads T 0 anchor c ->
    befalls first (pursue fuel stretch rest anchor c).
  Proof.
    induction fuel as [|fuel IH]; simpl; intros stretch rest anchor c Before L; [easy|].
    destruct (step T c) as [c'|] eqn:Step; [|exact (leads_trans _ _ _ _ _ _ Before L)].
    pose proof (leads_trans _ _ _ _ _ _ L (leads_one _ _ _ Step)) as L1.
    pose proof (leads_fewer _ _ 0 _ _ L1 (Nat.le_0_l _)) as L0.
    destruct (same_view same_node anchor c') eqn:Same; [|destruct rest; [|auto]].
    - apply (view_exact node_exact) in Same as <-. now exists anchor.
    - apply IH; [exact (leads_trans _ _ _ _ _ _ Before L0)|constructor].
  Qed.

  Lemma fate_of_sound c : befalls c (fate_of c).
  Proof. apply pursue_sound; constructor. Qed.

  Theorem repeats_slow nodes c : is_first nodes c = true -> fate_of c = Repeats -> slow T nodes.
  Proof.
    intros Start H. pose proof (fate_of_sound c) as Fate. rewrite H in Fate.
    destruct Fate as (e & L & Cycle).
    assert (Forever : forall t, leads T t c e).
    { induction t; [easy|]. rewrite <- Nat.add_1_r. eauto using leads_trans. }
    apply (slow_of_gadgets T nodes (size c) 0). intros j. exists (j * j), c, e.
    repeat split; auto; lia.
  Qed.
End Trap.
