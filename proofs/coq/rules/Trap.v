(** A trap: a gadget on which a configuration recurs before the agent steps off. *)

From Dualmem Require Export core.Gadget.

(** [Stops] is for an agent that has stepped off, or stands before an undefined entry. *)
Inductive fate := Stops (last : view node) | Repeats | Unknown.

Fixpoint same_nodes (u v : list node) : bool :=
  match u, v with
  | [], [] => true
  | x :: u, y :: v => same_node x y &&& same_nodes u v
  | _, _ => false
  end.

Lemma nodes_exact : exact same_nodes.
Proof.
  intros u. induction u as [|x u IH]; intros [|y v]; try easy.
  now intros [->%node_exact ->%IH]%both.
Qed.

Definition is_view (c : view node) s d b a : bool :=
  Bool.eqb (heading c) d &&& (mode c =? s) &&& same_nodes (behind c) b &&& same_nodes (ahead c) a.

Lemma is_view_exact c s d b a : is_view c s d b a = true -> c = View s d b a.
Proof.
  intros [[[<-%bool_exact <-%nat_exact]%both <-%nodes_exact]%both <-%nodes_exact]%both.
  now destruct c.
Qed.

Section Trap.
  Variable T : program.

  (** Brent's method, on the moves in which the agent turns, since every cycle has one. [anchor] is
      moved up to the agent each time that [rest] runs out, and each stretch is twice as long as
      the last. The agent's view is [View s d b a], which is built only at a turn. *)
  Fixpoint pursue (fuel stretch rest : nat) (anchor : view node) s d (b a : list node) : fate :=
    match fuel, a with
    | 0, _ => Unknown
    | _, [] => Stops (View s d b a)
    | S fuel, (m, side) :: later =>
        match T s m with
        | None => Stops (View s d b a)
        | Some (s', m', p) =>
            if Bool.eqb d (Bool.eqb p side)
            then pursue fuel stretch rest anchor s' d ((m', side) :: b) later
            else let d' := negb d in let b' := (m', side) :: later in
                 if is_view anchor s' d' b' b then Repeats
                 else match rest with
                      | 0 => let longer := Nat.tail_add stretch stretch in
                             pursue fuel longer longer (View s' d' b' b) s' d' b' b
                      | S rest => pursue fuel stretch rest anchor s' d' b' b
                      end
        end
    end.

  Definition fate_of (c : view node) : fate :=
    pursue patience 2 1 c (mode c) (heading c) (behind c) (ahead c).

  Definition befalls (c : view node) (f : fate) : Prop :=
    match f with
    | Stops e => leads T 0 c e
    | Repeats => exists e, leads T 0 c e /\ leads T 1 e e
    | Unknown => True
    end.

  Lemma pursue_sound first fuel : forall stretch rest anchor s d b a,
    leads T 0 first anchor -> leads T 0 anchor (View s d b a) ->
    befalls first (pursue fuel stretch rest anchor s d b a).
  Proof.
    induction fuel as [|fuel IH]; [easy|]. cbn [pursue].
    intros stretch rest anchor s d b a Before L.
    pose proof (leads_trans _ _ _ _ _ _ Before L) as Here.
    destruct a as [|[m side] a]; [exact Here|].
    destruct (T s m) as [[[s' m'] p]|] eqn:Entry; [|exact Here].
    assert (L1 : leads T 1 anchor (if Bool.eqb d (Bool.eqb p side)
                                   then View s' d ((m', side) :: b) a
                                   else View s' (negb d) ((m', side) :: a) b)).
    { apply (leads_trans _ 0 1 _ _ _ L), leads_one. unfold step, act. simpl. rewrite Entry.
      now destruct d, p, side. }
    pose proof (leads_fewer _ _ 0 _ _ L1 (Nat.le_0_l _)) as L0.
    destruct (Bool.eqb d _); [now apply IH|].
    destruct (is_view _ _ _ _ _) eqn:Same; [|destruct rest; [|now apply IH]].
    - apply is_view_exact in Same as ->. eexists. exact (conj Before L1).
    - apply IH; [exact (leads_trans _ _ _ _ _ _ Before L0)|constructor].
  Qed.

  Lemma fate_of_sound c : befalls c (fate_of c).
  Proof. destruct c. apply pursue_sound; constructor. Qed.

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
