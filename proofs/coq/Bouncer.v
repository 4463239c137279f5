(** A bouncer: a formula F(j) with words repeated j times, and a symbolic run that leads from
    F(j), with a few fresh nodes at its ends, to F(j + 1) in at least j moves. *)

From Dualmem Require Export Formula.

Section Bouncer.
  Variable T : table.

  (** Crosses the bracket [w] between [b] and [a], with the [k] nodes behind as its context. *)
  Definition shift (k s : nat) (d : bool) (b : list item) (w : list node) (a : list item) :=
    match take k b with None => None | Some (context, rest) =>
      match step T (View s d context w) with None => None | Some begun =>
        let crossed := run T patience begun in
        let w' := skipn k (behind crossed) in
        if same_view same_node crossed (View s d (context ++ w') [])
        then Some (View s d (map One context ++ Repeated w' :: rest) a)
        else None
      end
    end.

  Lemma crossing s d c w w' : leads T 1 (View s d c w) (View s d (c ++ w') []) ->
    forall j b a, leads T j (View s d (c ++ b) (power w j ++ a))
                            (View s d (c ++ power w' j ++ b) a).
  Proof.
    intros Once. induction j; intros b a; [constructor|]. cbn [power].
    rewrite <- (power_commutes w'), <- !app_assoc. eapply (leads_trans T 1 j); [|apply IHj].
    rewrite (app_assoc c). destruct d.
    - exact (leads_extend T b (power w j ++ a) _ _ _ Once).
    - exact (leads_extend T (power w j ++ a) b _ _ _ Once).
  Qed.

  Lemma shift_sound j k s d b w a e : shift k s d b w a = Some e ->
    leads T j (instance j (View s d b (Repeated w :: a))) (instance j e).
  Proof.
    unfold shift. generalize patience. intros fuel.
    destruct (take k b) as [[c rest]|] eqn:Take; [|easy].
    destruct (step T _) as [begun|] eqn:Step; [|easy].
    destruct (same_view _ _ _) eqn:Crossed; [|easy]. apply (view_exact node_exact) in Crossed.
    intros [= <-]. unfold instance. simpl.
    rewrite (spell_take j _ _ _ _ Take), spell_app, spell_ones. apply crossing.
    rewrite <- Crossed. eapply leads_step; eauto using run_leads.
  Qed.

  (** Runs until the agent steps off the formula. By then every shift must have been used. *)
  Fixpoint phase (fuel : nat) (shifts : list nat) (c : view item) : option (view item) :=
    match fuel with 0 => None | S fuel =>
      let '(View s d b front) := c in
      match expose front with
      | [] => match shifts with [] => Some (View s d b []) | _ => None end
      | (One x | Fresh x) :: a =>
          match act T s x with
          | Some (s', x', d') => phase fuel shifts (leave s' d d' b (One x') a)
          | None => None
          end
      | Repeated w :: a =>
          match shifts with
          | k :: later =>
              match shift k s d b w a with Some c' => phase fuel later c' | None => None end
          | [] => None
          end
      end
    end.

  Lemma phase_sound j e fuel : forall shifts c, phase fuel shifts c = Some e ->
    leads T (length shifts * j) (instance j c) (instance j e).
  Proof.
    induction fuel as [|fuel IH]; [easy|]. intros shifts [s d b front]. cbn [phase].
    replace (instance j (View s d b front)) with (instance j (View s d b (expose front)))
      by (unfold instance; simpl; now rewrite spell_expose).
    destruct (expose front) as [|[x|x|w] a].
    2, 3: destruct (act T s x) as [[[s' x'] d']|] eqn:Act; [|easy]; intros H;
      (eapply leads_step; [|exact (IH _ _ H)|lia]);
      unfold step; simpl; rewrite Act; now destruct d, d'.
    - destruct shifts; [|easy]. intros [= <-]. constructor.
    - destruct shifts as [|k later]; [easy|]. destruct (shift k s d b w a) eqn:Shift; [|easy].
      intros H. exact (leads_trans _ _ _ _ _ _ (shift_sound j _ _ _ _ _ _ _ Shift) (IH _ _ H)).
  Qed.

  (** The agent starts at [first] and comes to F(0). A phase uses up the fresh nodes [l] and [r]. *)
  Definition check_induction (first : view node) (F : view item) l r (shifts : list nat) :=
    (0 <? length shifts) &&& same_view same_node (run T patience first) (instance 0 F) &&&
    match phase patience shifts (extend (map Fresh l) (map Fresh r) F) with
    | Some e => same_view same_item (on_both normal e) (on_both normal (on_both grown F))
    | None => false
    end.

  Lemma check_induction_sound first F l r shifts :
    check_induction first F l r shifts = true -> mode first = 0 -> slow T.
  Proof.
    unfold check_induction. generalize patience. intros fuel H Start.
    apply both in H as [[Shifts%Nat.ltb_lt Base%(view_exact node_exact)]%both Same].
    destruct (phase _ _ _) as [e|] eqn:Phase; [|easy]. apply (view_exact item_exact) in Same.
    assert (Step : forall j, leads T j (extend l r (instance j F)) (instance (S j) F)).
    { intros j. apply (phase_sound j) in Phase. apply (f_equal (instance j)) in Same.
      unfold instance in *. simpl in Same, Phase. rewrite !spell_normal, !spell_grown in Same.
      rewrite Same, !spell_app in Phase. apply (leads_fewer T (length shifts * j)); [|nia].
      unfold extend. simpl. destruct (heading F); now rewrite !spell_fresh in Phase. }
    apply (slow_of_gadgets T (size first) (length l + length r)). intros j.
    assert (exists t, leads T t (extend (power l j) (power r j) first) (instance j F) /\
                      j * j <= 2 * t + j) as (t & L & Long).
    { induction j as [|j (t & L & Long)].
      - exists 0. split; [|easy]. rewrite <- Base.
        replace (extend _ _ first) with first; [apply run_leads|].
        destruct first as [s [] b a]; unfold extend; simpl; now rewrite !app_nil_r.
      - exists (t + j). split; [|lia]. cbn [power]. rewrite <- !power_commutes, <- extend_extend.
        eapply leads_trans; [apply leads_extend, L|apply Step]. }
    eexists t, _, _. split; [|split; [|split; [exact L|exact Long]]]; [easy|].
    unfold size. simpl. destruct (heading first); rewrite !app_length, !power_length; lia.
  Qed.

  Definition mirrored (f : list item) :=
    rev (map (fun i => match i with Repeated w => Repeated (rev w) | _ => i end) f).

  (** On leaving [gadget] the agent is at F(0). Every word is spelled from left to right. *)
  Definition check_bouncer gadget start (l : list node) (f : list item) (r : list node) shifts :=
    let first := placed gadget start in
    let '(View s d _ _) := run T patience first in
    check_induction first (View s d (if d then mirrored f else f) []) (rev l) r shifts.

  Theorem check_bouncer_sound gadget start l f r shifts :
    check_bouncer gadget start l f r shifts = true -> slow T.
  Proof.
    unfold check_bouncer. destruct (run _ _ _). intros H.
    exact (check_induction_sound _ _ _ _ _ H eq_refl).
  Qed.
End Bouncer.
