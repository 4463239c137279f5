(** A bouncer: a formula F(j) with words repeated j times, and a symbolic run that leads from
    F(j), with a few fresh nodes at its ends, to F(j + 1) in at least j moves. *)

From Dualmem Require Export rules.Formula core.Outcome.

(** The nodes that the adversary has yet to lay on one side, the nearest first: what is left of
    the centre, what is left of the side's word, and then that word for ever. *)
Record supply := Supply { of_centre : list node; of_word : list node; period : list node }.

Definition draw (s : supply) : node * supply :=
  match s with
  | Supply (x :: centre) w p => (x, Supply centre w p)
  | Supply [] [x] p => (x, Supply [] p p)
  | Supply [] (x :: w) p => (x, Supply [] w p)
  | Supply [] [] _ => ((0, false), s)
  end.

Record bouncer := {
  left_supply : supply; right_supply : supply; first_moves : N;
  formula : view item; shifts : list nat; slope : N; offset : N }.

(** The shifts that a symbolic run has still to make, what those before have cost, and the nodes
    to come. *)
Record course := Course {
  shifts_due : list nat; shift_cost : N; to_left : supply; to_right : supply }.

Definition after_shift (now : course) (more : N) : course :=
  let '(Course shifts cost l r) := now in Course (tl shifts) (cost + more) l r.

Definition draw_towards (right : bool) (now : course) : node * course :=
  let '(Course shifts cost l r) := now in
  if right then let (x, r) := draw r in (x, Course shifts cost l r)
  else let (x, l) := draw l in (x, Course shifts cost l r).

Section Bouncer.
  Variables (T : program) (nodes : stock).
  Notation all_laid d := (forallb (may_lay nodes d)).

  Definition in_stock (d : bool) (s : supply) : bool :=
    all_laid d (of_centre s) && all_laid d (of_word s) && all_laid d (period s).

  Definition supplied (now : course) : Prop :=
    in_stock false (to_left now) = true /\ in_stock true (to_right now) = true.

  Lemma draw_in_stock d s : in_stock d s = true ->
    may_lay nodes d (fst (draw s)) = true /\ in_stock d (snd (draw s)) = true.
  Proof.
    pose proof (may_lay_nth nodes d [] 0 eq_refl). unfold in_stock.
    destruct s as [[|x centre] [|y [|z w]] p]; simpl; rewrite ?andb_true_iff; tauto.
  Qed.

  Lemma draw_supplied d now : supplied now -> let (x, later) := draw_towards d now in
    may_lay nodes d x = true /\ supplied later /\ shifts_due later = shifts_due now.
  Proof.
    intros [Left Right]. destruct now as [shifts cost l r], d; simpl in *;
      [apply draw_in_stock in Right|apply draw_in_stock in Left]; now destruct (draw _).
  Qed.

  (** Runs until the agent has stepped off, and counts the moves. *)
  Fixpoint run_off (fuel : nat) (moves : N) (c : view node) : outcome (view node * N) :=
    match fuel, ahead c with
    | 0, _ => too_long
    | _, [] => Ok (c, moves)
    | S fuel, _ =>
        match step T c with Some c' => run_off fuel (N.succ moves) c' | None => undefined_entry end
    end.

  Lemma run_off_sound fuel : forall moves c,
    ensures (run_off fuel moves c) (fun '(e, _) => leads T (min 1 (length (ahead c))) c e).
  Proof.
    induction fuel as [|fuel IH]; intros moves c; cbn [run_off]; follow_check; [constructor|].
    eapply ensures_weaken; [apply IH|]. intros [e _] L. eapply leads_step; eauto. lia.
  Qed.

  (** Crosses the bracket [w] between [b] and [a], with the [k] nodes behind as its context. *)
  Definition shift fuel (k s : nat) (d : bool) (b : list item) (w : list node) (a : list item) :=
    require 0 <? length w else reject "a bracket of the formula is empty";
    match take k b with
    | None => reject "a shift's context is longer than the nodes behind"
    | Some (context, rest) =>
        do (crossed, moves) <- run_off fuel 0 (View s d context w);
        require Bool.eqb (heading crossed) d else reject "the agent leaves a shift by the near end";
        require mode crossed =? s else reject "a shift changes the state";
        let w' := skipn k (behind crossed) in
        require same_view same_node crossed (View s d (context ++ w') [])
          else reject "a shift changes its context";
        Ok (View s d (map One context ++ Repeated w' :: rest) a, moves)
    end.

  Lemma shift_sound j fuel k s d b w a : ensures (shift fuel k s d b w a)
    (fun '(e, _) => leads T j (instance j (View s d b (Repeated w :: a))) (instance j e)).
  Proof.
    unfold shift. destruct w as [|x w]; [exact I|].
    destruct (take k b) as [[context rest]|] eqn:Take; [|exact I].
    pose proof (run_off_sound fuel 0 (View s d context (x :: w))) as Once. follow_check.
    match goal with H : same_view _ _ _ = true |- _ =>
      apply (view_exact node_exact) in H as Crossed end.
    unfold ensures, instance. cbn [mode heading behind ahead spell].
    rewrite (spell_take j _ _ _ _ Take), spell_app, spell_ones.
    rewrite <- (Nat.mul_1_r j) at 1. apply crossing. rewrite <- Crossed. exact Once.
  Qed.

  (** Makes so many moves from [View s d b front], with the shifts between them. A shift has
      [whole] fuel. *)
  Fixpoint walk (whole fuel : nat) (moves : N) (now : course) s d (b front : list item) :=
    match fuel with 0 => too_long | S fuel =>
      match expose front, moves with
      | Repeated w :: a, _ =>
          match shifts_due now with
          | [] => reject "the phase needs more shifts than are listed"
          | k :: _ =>
              do (c, t) <- shift whole k s d b w a;
              walk whole fuel moves (after_shift now t) (mode c) (heading c) (behind c) (ahead c)
          end
      | front, N0 =>
          match shifts_due now with
          | [] => Ok (View s d b front, now)
          | _ => reject "the phase needs fewer shifts than are listed"
          end
      | [], _ => let (x, now) := draw_towards d now in walk whole fuel moves now s d b [One x]
      | (One (m, side) | Fresh (m, side)) :: a, _ =>
          match T s m with
          | Some (s', m', p) =>
              if Bool.eqb d (Bool.eqb p side)
              then walk whole fuel (N.pred moves) now s' d (One (m', side) :: b) a
              else walk whole fuel (N.pred moves) now s' (negb d) (One (m', side) :: a) b
          | None => undefined_entry
          end
      end
    end.

  (** With the same fresh nodes at its ends for every j, [c] leads to [e] in [n * j] moves. *)
  Definition grows_into (n : nat) (c e : view item) : Prop :=
    exists l r, all_laid false l = true /\ all_laid true r = true /\
      forall j, leads T (n * j) (extend l r (instance j c)) (instance j e).

  Lemma extend_nothing (c : view node) : extend [] [] c = c.
  Proof. destruct c as [s [] b a]; unfold extend; simpl; now rewrite !app_nil_r. Qed.

  Lemma grows_after n m c c' e l r : all_laid false l = true -> all_laid true r = true ->
    (forall j, leads T (n * j) (extend l r (instance j c)) (instance j c')) ->
    grows_into m c' e -> grows_into (n + m) c e.
  Proof.
    intros Left Right First (l' & r' & Left' & Right' & Then). exists (l ++ l'), (r ++ r').
    rewrite !forallb_app, Left, Right. repeat split; auto. intros j.
    rewrite <- extend_extend, Nat.mul_add_distr_r.
    eapply leads_trans; [apply leads_extend, First|apply Then].
  Qed.

  Lemma walk_sound whole fuel : forall moves now s d b front, supplied now ->
    ensures (walk whole fuel moves now s d b front) (fun '(e, later) =>
      supplied later /\ grows_into (length (shifts_due now)) (View s d b front) e).
  Proof.
    induction fuel as [|fuel IH]; [easy|]. intros moves now s d b front Supplied. cbn [walk].
    pose proof (draw_supplied d now Supplied) as Drawn.
    destruct (draw_towards d now) as [drawn later], now as [shifts cost l r].
    destruct Drawn as (Laid & Later & Kept). cbn [snd shifts_due after_shift] in *.
    apply ensures_weaken with (Q := fun '(e, later) =>
      supplied later /\ grows_into (length shifts) (View s d b (expose front)) e).
    2: { intros [e last] (? & u & v & ? & ? & L). split; [easy|]. exists u, v. repeat split; auto.
         intros j. specialize (L j). unfold instance in *. simpl in *.
         now rewrite spell_expose in L. }
    destruct (expose front) as [|[[m side]|[m side]|w] a]; follow_check.
    all: try (split; [easy|]; exists [], []; repeat split; intros j; rewrite extend_nothing;
              now constructor).
    all: eapply ensures_weaken; [now apply IH|]; intros [final last] [Last Grows]; split; [easy|];
      revert Grows; cbn [shifts_due tl].
    2-5: apply (grows_after 0 _ _ _ _ [] [] eq_refl eq_refl); intros j; rewrite extend_nothing;
      (eapply leads_step; [|constructor|lia]); unfold step, act; simpl;
      match goal with H : T _ _ = Some _, _ : Bool.eqb _ (Bool.eqb ?p _) = _ |- _ =>
        rewrite H; now destruct d, p, side end.
    - rewrite Kept.
      apply (grows_after 0 _ _ _ _ (if d then [] else [drawn]) (if d then [drawn] else []));
        [destruct d; simpl; now rewrite ?Laid..|].
      intros j. unfold extend. destruct d; simpl; rewrite app_nil_r; constructor.
    - apply (grows_after 1 _ _ _ _ [] [] eq_refl eq_refl). intros j.
      rewrite extend_nothing, Nat.mul_1_l.
      match goal with H : shift _ _ _ _ _ _ _ = _ |- _ =>
        exact (ensures_ok (shift_sound j _ _ _ _ _ _ _) H) end.
  Qed.

  Lemma power_laid d w j : all_laid d w = true -> all_laid d (power w j) = true.
  Proof. intros Laid. induction j; simpl; [easy|]. now rewrite forallb_app, Laid. Qed.

  Lemma slow_of_phases first F l r : is_first nodes first = true ->
    all_laid false l = true -> all_laid true r = true -> leads T 0 first (instance 0 F) ->
    (forall j, leads T j (extend l r (instance j F)) (instance (S j) F)) -> slow T nodes.
  Proof.
    intros Start Left Right Base Step.
    apply (slow_of_gadgets T nodes (size first) (length l + length r)). intros j.
    assert (exists t, leads T t (extend (power l j) (power r j) first) (instance j F) /\
                      j * j <= 2 * t + j) as (t & L & Long).
    { induction j as [|j (t & L & Long)].
      - exists 0. now rewrite extend_nothing.
      - exists (t + j). split; [|lia]. cbn [power]. rewrite <- !power_commutes, <- extend_extend.
        eapply leads_trans; [apply leads_extend, L|apply Step]. }
    eexists t, _, _. split; [|split; [|split; [exact L|exact Long]]];
      [auto using is_first_extend, power_laid|].
    unfold size. simpl. destruct (heading first); rewrite !length_app, !power_length; lia.
  Qed.

  Definition laid (s : supply) := match of_centre s with [] => true | _ => false end.
  Definition in_step (s s' : supply) := length (of_word s) =? length (of_word s').

  (** The tests of [laid], [in_step] and [slope] are for the exact figures that the line claims,
      which [slow] does not need. *)
  Definition check_bouncer (fuel : nat) (B : bouncer) : outcome unit :=
    let F := formula B in
    require (0 <? slope B)%N else reject "a phase's cost does not grow";
    require in_stock false (left_supply B) &&& in_stock true (right_supply B) else not_clean;
    let first := Course [] 0 (left_supply B) (right_supply B) in
    do (base, at_base) <- walk fuel fuel (first_moves B) first 0 true [] [];
    let (l, r) := (to_left at_base, to_right at_base) in
    require same_view same_node (instance 0 base) (instance 0 F)
      else reject "the agent is not at F(0)";
    require laid l &&& laid r else reject "F(0) does not cover the centre";
    require 0 <? length (shifts B) else reject "the phase has no shift";
    do (e, at_end) <- walk fuel fuel (offset B) (Course (shifts B) 0 l r)
                           (mode F) (heading F) (behind F) (ahead F);
    require (shift_cost at_end =? slope B)%N else reject "the shifts do not cost what is claimed";
    require same_view same_item (on_both normal e) (on_both normal (on_both grown F))
      else reject "the agent is not at F(j+1)";
    require in_step l (to_left at_end) &&& in_step r (to_right at_end)
      else reject "the background is in another phase at F(j+1) than at F(j)";
    Ok tt.

  Theorem check_bouncer_sound fuel B : ensures (check_bouncer fuel B) (fun _ => slow T nodes).
  Proof.
    unfold check_bouncer. follow_check. subst.
    match goal with
    | Stocked : in_stock false _ &&& _ = true,
      W0 : walk _ _ (first_moves B) _ _ _ _ _ = _, W1 : walk _ _ (offset B) _ _ _ _ _ = _,
      E0 : same_view same_node _ _ = true, E1 : same_view same_item _ _ = true,
      H : (0 <? length _) = true |- _ =>
        apply both in Stocked; apply Nat.ltb_lt in H;
        destruct (ensures_ok (walk_sound _ _ _ (Course _ _ _ _) _ _ _ _ Stocked) W0)
          as (Supplied & l0 & r0 & Left0 & Right0 & Base);
        destruct (ensures_ok (walk_sound _ _ _ (Course _ _ _ _) _ _ _ _ Supplied) W1)
          as (_ & l1 & r1 & Left1 & Right1 & Phase);
        apply (view_exact node_exact) in E0 as First; apply (view_exact item_exact) in E1 as Next
    end.
    cbn [shifts_due] in *. specialize (Base 0). rewrite First in Base.
    refine (slow_of_phases _ _ l1 r1 _ Left1 Right1 Base _); [now apply is_first_extend|].
    intros j. specialize (Phase j).
    apply (f_equal (instance j)) in Next. unfold instance in *. simpl in Next.
    rewrite !spell_normal, !spell_grown in Next. rewrite Next in Phase.
    apply (leads_fewer T _ _ _ _ Phase). nia.
  Qed.
End Bouncer.
