(** A return: the agent never enters more than C unvisited nodes without visiting the mark.

    Let the mark be at 0 and the agent at x, let it have stayed within distance R, and let n be its
    count. Then R * R + 2 (C - n) |x| grows by at most 2 C in a move, so it takes about
    r * r / (2 C) moves to reach distance r. *)

From Dualmem Require Export rules.Closure.
Local Open Scope Z_scope.

Lemma read_snoc {A} (line : Z -> A) d n : forall x,
  read line x d (S n) = read line x d n ++ [line (x + sign d * Z.of_nat n)].
Proof.
  induction n; intros x; [simpl; do 2 f_equal; lia|].
  change (read line x d (S (S n))) with (line x :: read line (x + sign d) d (S n)).
  rewrite IHn. cbn [read app]. do 4 f_equal. lia.
Qed.

Section Closed.
  Variables (T : program) (V C : nat) (sets : closure).
  Notation W := (S V).

  Definition check_context (c : context) (n : nat) : bool :=
    match depart T c with
    | Some m =>
        (n <=? C)%nat &&& has_word sets (negb (direction m)) (left_behind m) &&&
        forallb (fun z => has_context sets (arrive m z) (counted (entered m) n))
                (endings sets (direction m) (known_ahead m))
    | None => false
    end.

  Definition check_closed : bool :=
    forallb (fun '(_, (c, n)) => check_context c n) (PositiveMap.elements (contexts sets)).

  Hypothesis closed : check_closed = true.

  Lemma has_context_checked c n : has_context sets c n = true ->
    exists n', (n <= n' <= C)%nat /\ check_context c n' = true.
  Proof.
    unfold has_context. destruct (PositiveMap.find _ _) as [[c' n']|] eqn:Find; [|easy].
    intros [Le%Nat.leb_le <-%context_exact]%both. apply PositiveMap.elements_correct in Find.
    pose proof (proj1 (forallb_forall _ _) closed _ Find : check_context c n' = true) as H.
    exists n'. repeat split; auto. unfold check_context in H. destruct (depart T c); [|easy].
    now apply both in H as [[H%Nat.leb_le _]%both _].
  Qed.

  Definition words_known (line : Z -> cell) (x : Z) : Prop :=
    forall d k, 2 <= k -> has_word sets d (read line (x + sign d * k) d W) = true.

  Lemma depart_at line s x m : depart T (context_at line W s x) = Some m ->
    exists s' a d, act T s (fst (line x)) = Some (s', a, d) /\ direction m = d /\
      left_behind m = read line (x + sign (negb d)) (negb d) W /\
      entered m = line (x + sign d) /\ known_ahead m = read line (x + sign d * 2) d V /\
      arrive m (line (x + sign d * 2 + sign d * Z.of_nat V)) =
        context_at (write line x (a, visited (snd (line x)))) W s' (x + sign d).
  Proof.
    unfold depart, context_at. destruct (act T s _) as [[[s' a] d]|]; [|easy].
    set (line' := write line x (a, visited (snd (line x)))).
    assert (Back : removelast ((a, visited (snd (line x))) ::
                               read line (x + sign (negb d)) (negb d) W) =
                   read line' (x + sign d + sign (negb d)) (negb d) W).
    { rewrite read_snoc, app_comm_cons, removelast_last.
      replace (x + sign d + sign (negb d)) with x by (destruct d; simpl; lia). unfold line'.
      cbn [read]. rewrite write_here, read_write; [easy|destruct d; simpl; lia]. }
    assert (Twice : x + sign d * 2 = x + sign d + sign d) by lia.
    assert (Front : read line' (x + sign d + sign d) d W = read line (x + sign d + sign d) d W)
      by (apply read_write; destruct d; simpl; lia).
    assert (Here : line' (x + sign d) = line (x + sign d))
      by (apply write_elsewhere; destruct d; simpl; lia).
    intros H. exists s', a, d. fold line'. rewrite Twice, Here. rewrite (read_snoc line) in Front.
    destruct d; cbn [negb] in *; rewrite <- Back, Front; injection H as <-; now repeat split.
  Qed.

  (** The sets contain the real context and the real words after a move, if they do before it. *)
  Lemma closed_move line s x n :
    check_context (context_at line W s x) n = true -> words_known line x ->
    exists s' a d, act T s (fst (line x)) = Some (s', a, d) /\
      let line' := write line x (a, visited (snd (line x))) in
      has_context sets (context_at line' W s' (x + sign d))
                  (counted (line (x + sign d)) n) = true /\
      words_known line' (x + sign d).
  Proof.
    unfold check_context. destruct (depart _ _) as [m|] eqn:Depart; [|easy].
    apply depart_at in Depart as (s' & a & d & Act & -> & -> & -> & -> & Arrive).
    intros [[_ Behind]%both Ahead]%both Words. exists s', a, d. repeat split; [easy|..].
    - rewrite <- Arrive. apply (proj1 (forallb_forall _ _) Ahead).
      specialize (Words d 2 (Z.le_refl 2)). unfold has_word in Words.
      rewrite read_snoc, last_last, removelast_last in Words.
      exact (member_exact _ _ cell_exact Words).
    - intros side k Hk. rewrite read_write by (destruct d, side; cbn [sign]; lia).
      destruct (bool_dec side d) as [->|Other]; [|destruct (Z.eq_dec k 2) as [->|]].
      + rewrite <- (Words d (k + 1)) by lia. do 2 f_equal. lia.
      + rewrite <- Behind. destruct d, side; try easy; cbn [sign negb]; do 2 f_equal; lia.
      + rewrite <- (Words side (k - 1)) by lia. do 2 f_equal.
        destruct d, side; try easy; cbn [sign]; lia.
  Qed.

  Definition tags_true (line : Z -> cell) (R : Z) : Prop :=
    forall y, match snd (line y) with Plain => Z.abs y <= R | Mark => y = 0 | _ => True end.

  Definition potential (R : Z) (n : nat) (x : Z) :=
    R * R + 2 * (Z.of_nat C - Z.of_nat n) * Z.abs x.

  Lemma potential_move line R n n' x d :
    tags_true line R -> Z.abs x <= R -> (n <= C)%nat ->
    (counted (line (x + sign d)%Z) n <= n' <= C)%nat ->
    potential (Z.max R (Z.abs (x + sign d))) n' (x + sign d) <= potential R n x + 2 * Z.of_nat C.
  Proof.
    intros Tags Hx Hn. specialize (Tags (x + sign d)). unfold counted, potential.
    assert (Near : Z.abs (x + sign d) <= Z.abs x + 1) by (destruct d; simpl; lia).
    pose proof (Z.abs_nonneg x). pose proof (Z.abs_nonneg (x + sign d)).
    destruct (snd (line (x + sign d))); [|apply Z.abs_0_iff in Tags|];
      generalize dependent (Z.abs (x + sign d)); generalize dependent (Z.abs x); intros u ? ? v;
      intros; destruct (Z.max_spec R v) as [[? ->]|[? ->]]; nia.
  Qed.

  Lemma closed_stays r : 0 <= r -> forall t s x line plain R n,
    (forall y, plain y = fst (line y)) ->
    check_context (context_at line W s x) n = true -> (n <= C)%nat -> words_known line x ->
    tags_true line R -> Z.abs x <= R ->
    potential R n x + 2 * Z.of_nat C * Z.of_nat t <= r * r -> stays T r t s x plain.
  Proof.
    intros Hr. induction t as [|t IH]; intros s x line plain R n Same Check Hn Words Tags Hx Low;
      (split; [enough (R * R <= r * r) by nia; unfold potential in Low; nia|]); [easy|].
    destruct (closed_move _ _ _ _ Check Words) as (s' & a & d & Act & Has & Words').
    apply has_context_checked in Has as (n' & Hn' & Check').
    exists s', a, d. split; [now rewrite Same|].
    pose proof (potential_move _ _ _ _ _ _ Tags Hx Hn Hn').
    eapply (IH _ _ _ _ (Z.max R (Z.abs (x + sign d))) n'); eauto; try lia; intros y; unfold write.
    - now destruct (y =? x).
    - specialize (Tags y). destruct (Z.eqb_spec y x) as [->|]; cbn [snd];
        destruct (snd (line _)); simpl; lia.
  Qed.

  Lemma closed_slow nodes line x R : laid_from nodes x (fun y => fst (line y)) ->
    has_context sets (context_at line W 0 x) 0 = true ->
    words_known line x -> tags_true line R -> Z.abs x <= R -> slow T nodes.
  Proof.
    intros Laid (n & Hn & Check)%has_context_checked Words Tags Hx.
    remember (Z.to_nat (potential R n x)) as p. remember (4 * S C)%nat as k.
    exists (2 * k)%nat, (2 * p + k)%nat. intros r Hr.
    assert (r <= r * r)%nat by (clear; nia).
    assert (exists t, k * t <= r * r < k * S t)%nat as (t & Low & High).
    { exists (r * r / k)%nat. split; [apply mul_div_le|apply Nat.mul_succ_div_gt]; lia. }
    exists t, x, (fun y => fst (line y)). split; [destruct t; lia|]. split; [easy|].
    apply (closed_stays _ (Nat2Z.is_nonneg r) t _ _ line _ R n); try easy. subst k. lia.
  Qed.
End Closed.

(** The adversary (L)C(R), two of its centre's nodes, and the numbers W and C. *)
Record return_claim := {
  left_word : list node; centre_word : list node; right_word : list node;
  start_index : nat; mark_index : nat; window_nodes : nat; most_fresh : nat }.

Section Return.
  Variables (T : program) (claim : return_claim).
  Notation l := (left_word claim).
  Notation centre := (centre_word claim).
  Notation r := (right_word claim).
  Notation start := (start_index claim).
  Notation mark := (mark_index claim).
  Notation W := (window_nodes claim).
  Notation C := (most_fresh claim).
  Let line := first_line l centre r mark.
  Let x := Z.of_nat start - Z.of_nat mark.
  Let period (d : bool) := length (if d then r else l).
  Let sample d := first_words line W x d (length centre + period d).

  Definition search_return : search :=
    close T C (context_at line W 0 x) (sample false) (sample true).

  Definition check_return (sets : closure) : bool :=
    ((0 <? W) &&& (start <? length centre) &&& (mark <? length centre))%nat &&&
    forallb (fun d => (0 <? period d)%nat &&& forallb (has_word sets d) (sample d))
            [false; true] &&&
    has_context sets (context_at line W 0 x) 0 &&& check_closed T C sets.

  Lemma first_line_periodic d n : (0 < period d)%nat -> forall y,
    (if d then Z.of_nat (length centre) <= y + Z.of_nat mark else y + Z.of_nat mark < 0) ->
    read line (y + sign d * Z.of_nat (period d)) d n = read line y d n.
  Proof.
    intros Hp. induction n; intros y Hy; [easy|]. cbn [read]. f_equal.
    - unfold line, first_line, period in *.
      destruct d; cbn [sign];
        repeat match goal with |- context [?a <? ?b] => destruct (Z.ltb_spec a b); try lia end.
      + symmetry. rewrite <- (Z.mod_add _ 1) by lia.
        now replace (y + 1 * Z.of_nat (length r) + Z.of_nat mark - Z.of_nat (length centre))
          with (y + Z.of_nat mark - Z.of_nat (length centre) + 1 * Z.of_nat (length r)) by lia.
      + symmetry. rewrite <- (Z.mod_add _ (-1)) by lia. now rewrite Z.add_shuffle0.
    - rewrite Z.add_shuffle0. apply IHn. destruct d; simpl; lia.
  Qed.

  Lemma sample_suffices (P : list cell -> bool) d : (start < length centre)%nat ->
    (0 < period d)%nat -> forallb P (sample d) = true ->
    forall k, P (read line (x + sign d * (2 + Z.of_nat k)) d W) = true.
  Proof.
    intros Start Hp All k. induction k as [k IH] using lt_wf_ind.
    destruct (le_lt_dec (length centre + period d) k).
    - rewrite <- (IH (k - period d)%nat) by lia. f_equal. symmetry.
      rewrite <- (first_line_periodic d W Hp); [f_equal|]; unfold x; destruct d; cbn [sign]; lia.
    - apply (proj1 (forallb_forall _ _) All), in_map_iff. exists k. split; [easy|apply in_seq; lia].
  Qed.

  Lemma first_line_laid nodes : forallb (may_lay nodes false) (l ++ centre ++ r) = true ->
    laid_from nodes x (fun y => fst (line y)).
  Proof.
    rewrite !forallb_app. intros [Left [Centre Right]%andb_prop]%andb_prop y.
    apply may_lay_anywhere. unfold line, first_line.
    destruct (_ <? 0); [|destruct (_ <? Z.of_nat _)]; now apply may_lay_nth.
  Qed.

  Theorem check_return_sound nodes sets : forallb (may_lay nodes false) (l ++ centre ++ r) = true ->
    check_return sets = true -> slow T nodes.
  Proof.
    intros Laid%first_line_laid.
    intros [[[[[Wide Start]%both Marked]%both Sides]%both First]%both Closed]%both.
    apply Nat.ltb_lt in Wide, Start, Marked. assert (E : S (pred W) = W) by lia.
    apply (closed_slow T (pred W) C sets Closed nodes line x (Z.of_nat (length centre)) Laid).
    - now rewrite E.
    - intros d k Hk. rewrite E. replace k with (2 + Z.of_nat (Z.to_nat (k - 2))) by lia.
      assert (Side : In d [false; true]) by (destruct d; simpl; auto).
      apply (proj1 (forallb_forall _ _) Sides), both in Side as [Hp%Nat.ltb_lt All].
      now apply sample_suffices.
    - intros y. unfold line, first_line. destruct (Z.ltb_spec (y + Z.of_nat mark) 0); [easy|].
      destruct (Z.ltb_spec (y + Z.of_nat mark) (Z.of_nat (length centre))); [|easy].
      destruct (Z.eqb_spec y 0); simpl; lia.
    - unfold x. lia.
  Qed.
End Return.
