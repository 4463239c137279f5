(** Traps, and bouncers with their coefficient, as claims about paths. *)

From Dualmem Require Export rules.Trap counts.Laying counts.Phase.

Definition trapped first A : Prop := exists n D, forall moves, confined first A n D moves.

Definition at_least first (halves : nat) A : Prop :=
  exists b, forall n, exists D moves,
    confined first A n D moves /\ halves * n * n <= 2 * moves + b * n.

(** From node [origin] of [seed] the agent comes to F(0). A phase uses up the fresh nodes [on_left]
    and [on_right], of which the nearest come first. *)
Record swing := Swing {
  seed : list node; origin : nat; on_left : list node; shape : view item; on_right : list node }.

Lemma nodes_of_placed l r gadget start :
  nodes_of (extend l r (placed gadget start)) = rev l ++ gadget ++ r.
Proof.
  unfold nodes_of. simpl. rewrite rev_app_distr, rev_involutive, <- app_assoc. f_equal.
  now rewrite app_assoc, firstn_skipn.
Qed.

Lemma inner_power w j : forallb is_inner w = true -> forallb is_inner (power w j) = true.
Proof. intros Inner. induction j; simpl; [easy|]. now rewrite forallb_app, Inner. Qed.

Section Lower.
  Variables (first : nat) (T : table).

  Definition check_loop (gadget : list node) (start : nat) : bool :=
    can_lay first gadget &&&
    match fate_of T (placed gadget start) with Repeats => true | _ => false end.

  Theorem check_loop_sound gadget start A : check_loop gadget start = true ->
    agrees A T = true -> start_state A = false -> trapped first A.
  Proof.
    intros [Lay Fate]%both Agrees Start. pose proof (fate_of_sound T (placed gadget start)) as Loop.
    destruct (fate_of _ _); try easy. destruct Loop as (e & Reach & Cycle).
    assert (Nodes : nodes_of (placed gadget start) = gadget)
      by (unfold nodes_of; simpl; now rewrite rev_involutive, firstn_skipn).
    exists (S (length gadget + first)), (laid first (placed gadget start)). intros moves.
    apply (leads_confined A T) with (e := e); rewrite ?Nodes; auto.
    induction moves as [|t IH]; [easy|]. rewrite <- Nat.add_1_r.
    exact (leads_trans _ _ _ _ _ _ IH Cycle).
  Qed.

  (** Nothing can be laid beyond an endpoint. *)
  Definition check_swing (halves : nat) (B : swing) : bool :=
    let '(Swing gadget start l F r) := B in
    let d := length l + length r in
    (0 <? d) &&& ((0 <? first) || (0 <? length gadget) && (length l =? 0)) &&&
    can_lay first gadget &&& forallb is_inner l &&& forallb is_inner r &&&
    same_view same_node (run T short (placed gadget start)) (instance 0 F) &&&
    check_phase T F l r (halves * d * d).

  Lemma phases c F l r cost : leads T 0 c (instance 0 F) -> check_phase T F l r cost = true ->
    forall j, exists t, leads T t (extend (power l (S j)) (power r (S j)) c) (instance (S j) F) /\
                        2 * t = cost * j * S j.
  Proof.
    intros Base Phase. induction j as [|j (t & Leads & Long)].
    - exists (0 + 0 * cost). split; [|lia]. simpl power. rewrite !app_nil_r.
      eapply leads_trans; [apply leads_extend, Base|now apply check_phase_sound].
    - exists (t + S j * cost). split; [|lia].
      change (power ?w (S (S j))) with (w ++ power w (S j)).
      rewrite <- !power_commutes, <- extend_extend.
      eapply leads_trans; [apply leads_extend, Leads|now apply check_phase_sound].
  Qed.

  Lemma can_lay_padded gadget l r j : 0 < first \/ 0 < length gadget /\ length l = 0 ->
    can_lay first gadget = true -> forallb is_inner l = true -> forallb is_inner r = true ->
    can_lay first (rev (power l j) ++ gadget ++ power r j) = true.
  Proof.
    intros Room Lay Left%(inner_power _ j) Right%(inner_power _ j). destruct first.
    - destruct Room as [|[Some None]]; [lia|]. rewrite (proj1 (length_zero_iff_nil (power l j)))
        by (rewrite power_length; lia).
      simpl. rewrite can_lay_app, Lay. destruct gadget; [easy|]. simpl. now rewrite can_lay_inner.
    - rewrite can_lay_inner in *. rewrite !forallb_app, Lay, Right, andb_true_r.
      rewrite forallb_forall in *. intros x ?%in_rev. auto.
  Qed.

  Theorem check_swing_sound halves B A : check_swing halves B = true ->
    agrees A T = true -> start_state A = false -> at_least first halves A.
  Proof.
    destruct B as [gadget start l F r]. unfold check_swing. set (d := length l + length r).
    intros [[[[[[Grows%Nat.ltb_lt Room]%both Lay]%both Left]%both Right]%both
             Base%(view_exact node_exact)]%both Phase]%both Agrees Start.
    rewrite orb_true_iff, andb_true_iff, !Nat.ltb_lt, Nat.eqb_eq in Room.
    remember (length gadget + first + 1 + d) as n0. exists (2 * halves * (n0 + d)). intros n.
    enough (exists D moves x, confined first A n D moves /\ x <= n <= x + (n0 + d) /\
                              halves * x * x <= 2 * moves)
      as (D & moves & x & Confined & Near & Long).
    { exists D, moves. split; [easy|]. generalize dependent (n0 + d). intros c Near.
      assert (Square : n * n <= x * x + 2 * c * n) by (clear - Near; nia).
      apply (Nat.mul_le_mono_l _ _ halves) in Square. lia. }
    destruct (le_lt_dec n0 n).
    2: { exists (laid first (placed gadget start)), 0, 0. repeat split; lia. }
    assert (exists j, d * j <= n - n0 < d * S j) as [j Fit].
    { exists ((n - n0) / d). split; [apply mul_div_le|apply Nat.mul_succ_div_gt]; lia. }
    destruct (phases (placed gadget start) F l r _ ltac:(rewrite <- Base; apply run_leads) Phase j)
      as (t & Leads & Long).
    eexists _, t, (d * j). split; [|lia].
    apply (leads_confined A T first n Agrees Start _ _ _ Leads); try easy; rewrite nodes_of_placed.
    - now apply can_lay_padded.
    - rewrite !length_app, length_rev, !power_length. subst d. lia.
  Qed.
End Lower.
