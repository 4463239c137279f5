(** The symbolic run of a bouncer's phase, with its cost: the moves that grow with j. *)

From Dualmem Require Export rules.Formula.

(** No walk that one-bit agents need is longer. *)
Definition short : nat := 1000.

Section Phase.
  Variable T : table.

  Fixpoint timed_run (fuel : nat) (c : view node) : nat * view node :=
    match fuel, step T c with
    | S fuel, Some c' => let (t, e) := timed_run fuel c' in (S t, e)
    | _, _ => (0, c)
    end.

  Lemma timed_run_leads fuel : forall c,
    leads T (fst (timed_run fuel c)) c (snd (timed_run fuel c)).
  Proof.
    induction fuel as [|fuel IH]; intros c; simpl; [constructor|].
    destruct (step T c) as [c'|] eqn:Step; [|constructor].
    specialize (IH c'). destruct (timed_run fuel c'). eapply leads_step; eauto.
  Qed.

  (** Crosses the bracket [w] between [b] and [a], with the shortest context that serves. *)
  Fixpoint cross (contexts : list nat) s d (b : list item) w (a : list item) :=
    match contexts with [] => None | k :: longer =>
      match take k b with None => None | Some (context, rest) =>
        let (t, e) := timed_run short (View s d context w) in
        let w' := skipn k (behind e) in
        if same_view same_node e (View s d (context ++ w') [])
        then Some (t, View s d (map One context ++ Repeated w' :: rest) a)
        else cross longer s d b w a
      end
    end.

  Lemma cross_sound j s d b w a t e contexts : cross contexts s d b w a = Some (t, e) ->
    leads T (j * t) (instance j (View s d b (Repeated w :: a))) (instance j e).
  Proof.
    induction contexts as [|k longer IH]; [easy|]. cbn [cross].
    destruct (take k b) as [[context rest]|] eqn:Take; [|easy].
    pose proof (timed_run_leads short (View s d context w)) as Once.
    destruct (timed_run _ _) as [u crossed]. destruct (same_view _ _ _) eqn:Same; [|easy].
    intros [= <- <-]. unfold instance. simpl in *.
    rewrite (spell_take j _ _ _ _ Take), spell_app, spell_ones. apply crossing.
    now rewrite <- (view_exact node_exact _ _ Same).
  Qed.

  (** One single move or one crossing, and what it costs for each repetition. *)
  Definition advance (c : view item) : option (nat * view item) :=
    let '(View s d b front) := c in
    match expose front with
    | [] => None
    | Repeated w :: a => cross (seq 0 9) s d b w a
    | (One x | Fresh x) :: a =>
        option_map (fun '(s', y, d') => (0, leave s' d d' b (One y) a)) (act T s x)
    end.

  Lemma advance_sound j c t e : advance c = Some (t, e) ->
    leads T (j * t) (instance j c) (instance j e).
  Proof.
    destruct c as [s d b front]. unfold advance, instance at 1. cbn [mode heading behind ahead].
    rewrite <- (spell_expose j front). destruct (expose front) as [|[x|x|w] a];
      [easy| | |apply cross_sound].
    all: destruct (act T s x) as [[[s' y] d']|] eqn:Act; [|easy]; intros [= <- <-].
    all: apply (leads_fewer T 1); [apply leads_one|lia].
    all: unfold step; simpl; rewrite Act; now destruct d, d'.
  Qed.

  Fixpoint timed_phase (fuel : nat) (c : view item) : nat * view item :=
    match fuel, advance c with
    | S fuel, Some (t, c') => let (u, e) := timed_phase fuel c' in (t + u, e)
    | _, _ => (0, c)
    end.

  Lemma timed_phase_leads j fuel : forall c,
    leads T (j * fst (timed_phase fuel c)) (instance j c) (instance j (snd (timed_phase fuel c))).
  Proof.
    induction fuel as [|fuel IH]; intros c; cbn [timed_phase];
      [|destruct (advance c) as [[t c']|] eqn:Advance]; try (rewrite Nat.mul_0_r; constructor).
    specialize (IH c'). destruct (timed_phase fuel c'). simpl. rewrite Nat.mul_add_distr_l.
    eauto using leads_trans, advance_sound.
  Qed.

  (** With the fresh nodes [l] and [r], F(j) leads to F(j + 1) in at least [cost] * j moves. *)
  Definition check_phase (F : view item) (l r : list node) (cost : nat) : bool :=
    let (t, e) := timed_phase short (extend (map Fresh l) (map Fresh r) F) in
    (cost <=? t) &&& same_view same_item (on_both normal e) (on_both normal (on_both grown F)).

  Theorem check_phase_sound F l r cost j : check_phase F l r cost = true ->
    leads T (j * cost) (extend l r (instance j F)) (instance (S j) F).
  Proof.
    unfold check_phase.
    pose proof (timed_phase_leads j short (extend (map Fresh l) (map Fresh r) F)) as Leads.
    destruct (timed_phase _ _) as [t e].
    intros [Cost%Nat.leb_le Next%(view_exact item_exact)%(f_equal (instance j))]%both.
    apply (leads_fewer T (j * t)); [|now apply Nat.mul_le_mono_l].
    unfold instance, extend in *. simpl in *. rewrite !spell_normal, !spell_grown in Next.
    rewrite <- Next. rewrite !spell_app in Leads.
    destruct (heading F); now rewrite !spell_fresh in Leads.
  Qed.
End Phase.
