(** Adding up the time between lies. After a lie the agent is due at the k-th fresh node beyond
    the liar within K (k + 2) moves, unless another lie comes first. So each fresh node pays for
    3 K + 1 moves. The way back from the first endpoint takes K n more. *)

From Dualmem Require Import statements.Paths fuel.View.

Section Lies.
  Variables n L : nat.
  Hypothesis Two : 2 <= L.
  Hypothesis Small : n < 2 ^ L.

  Let K := 72 * L * L.

  (** The goal's side is cut after k + 1 fresh nodes. Until the agent stands on the last of
      them, it cannot tell. *)
  Definition cut (goal : bool) k r :=
    visited r ++ map fst (if goal then firstn (S k) (fresh r) else fresh r).

  Definition due T a B A (g : bool) :=
    0 < length (fresh (if g then A else B)) /\
    forall k, arrives (T + K * k) a (cut (negb g) k B) (cut g k A) g.

  Lemma length_cut goal k r : length (cut goal k r) =
    length (visited r) + if goal then Nat.min (S k) (length (fresh r)) else length (fresh r).
  Proof.
    unfold cut. rewrite length_app, length_map. destruct goal; [|easy]. f_equal.
    generalize (S k). induction (fresh r); intros []; simpl; auto.
  Qed.

  Lemma due_afresh x a B A (g : bool) : 0 < size B -> 0 < size A -> size B + size A = n ->
    0 < length (fresh (if g then A else B)) ->
    (if g then length (read (turned a) (cut false 0 B)) + length (visited A)
     else length (visited B) + length (read a (cut false 0 A))) < x ->
    due (K * x) a B A g.
  Proof.
    unfold size. intros Behind Ahead Size Fresh Near. split; [easy|]. intros k.
    rewrite <- Nat.mul_add_distr_l.
    destruct g; apply arrives_soon; cbn [negb]; change (cut false k) with (cut false 0);
      rewrite ?length_cut; lia.
  Qed.

  (** One move without a lie. The shift is 1 if it uses up a fresh node on the goal's side. *)
  Lemma due_later T shift a B A (g : bool) v rest a' v' w :
    due T a B A g -> 0 < length (fresh (if g then pop A else B)) ->
    (forall k, cut g (shift + k) A = v :: cut g k (pop A) /\
               cut (negb g) (shift + k) B = cut (negb g) k B) ->
    length rest = size (pop A) -> lower_layer a v (@empty (node * bool) rest) = (a', v', w) ->
    let T' := T + K * shift - 1 in
    0 < T + K * shift /\
    if negb (empty rest) && goes_on w false then due T' a' (push v' B) (pop A) g
    else due T' a' (push v' (pop A)) B (negb g).
  Proof.
    intros [_ Due] Fresh Cuts Rest Rule T'. subst T'.
    assert (Later : forall k, 0 < T + K * (shift + k) /\
      match w with
      | on => arrives (T + K * (shift + k) - 1) a' (v' :: cut (negb g) k B) (cut g k (pop A)) g
      | back => arrives (T + K * (shift + k) - 1) a' (v' :: cut g k (pop A))
                        (cut (negb g) k B) (negb g)
      end).
    { intros k. specialize (Due (shift + k)). destruct (Cuts k) as [Ahead Behind].
      rewrite Ahead, Behind in Due. pose proof (length_cut g k (pop A)) as Length.
      apply (arrives_later _ a _ v); [|intros ->; lia|easy]. rewrite <- Rule. f_equal.
      unfold size in Rest. destruct rest, (cut g k (pop A)), g; cbn [length] in *; easy || lia. }
    assert (0 < T + K * shift) by (destruct (Later 0); lia). split; [easy|].
    replace (negb (empty rest) && goes_on w false) with (goes_on w false).
    2: { destruct rest; [|easy]. pose proof (back_from_endpoint a v) as Back.
         cbn [empty] in Rule. rewrite Rule in Back. simpl in Back. now subst. }
    destruct w; (split; [now destruct g|]); intros k; rewrite ?negb_involutive;
      replace (_ - 1 + K * k) with (T + K * (shift + k) - 1) by lia; apply Later.
  Qed.

  (** The agent has just left the first node of B. *)
  Definition under_way a B A :=
    0 < size A /\ size B + size A = n /\ exists u B', visited B = u :: B' /\ side u = heading a.

  Lemma side_after a v e a' v' w : lower_layer a v e = (a', v', w) ->
    side v' = heading a' /\
    heading a' = match w with on => heading a | back => negb (heading a) end.
  Proof.
    unfold lower_layer. destruct (upper_layer _ _ _ _) as [[q c] []]; now intros [= <- <- <-].
  Qed.

  (** The liar's visited neighbour is not inside, so the old zone is forgotten. *)
  Lemma due_after_lie a B v f a' v' w : under_way a B (Row [] ((v, true) :: f)) -> 0 < length f ->
    lower_layer a v false = (a', v', w) ->
    if goes_on w true then due (K * 3) a' (push v' B) (Row [] f) true
    else due (K * 3) a' (Row [v'] f) B false.
  Proof.
    intros (_ & Size & u & B' & Visited & Side) Fresh [_ Heading]%side_after.
    destruct B as [old fb]. simpl in Visited. subst old. unfold size in Size. simpl in Size.
    destruct w; apply due_afresh; unfold size; simpl; try lia; rewrite Heading, Side.
    - rewrite xorb_nilpotent, andb_false_r. simpl. lia.
    - rewrite negb_involutive, xorb_nilpotent. destruct (xorb _ _), (is_last v'); simpl; lia.
  Qed.

  (** The moves that the fresh nodes behind and ahead pay for. *)
  Definition credit b a := (3 * K + 1) * (b + a) + K * n * Nat.min 1 (Nat.min b a).

  Lemma credit_comm b a : credit b a = credit a b.
  Proof. unfold credit. now rewrite (Nat.add_comm b), (Nat.min_comm b). Qed.

  Lemma credit_succ b a : credit b a + 3 * K + 1 <= credit b (S a).
  Proof. unfold credit. clearbody K. destruct a, b; simpl; lia. Qed.

  Definition on_time total a B A := (fresh B = [] /\ fresh A = []) \/
    exists T g, due T a B A g /\ T + credit (length (fresh B)) (length (fresh A)) <= total.

  Lemma stays_on_time total a B A g T v lies rest a' v' w :
    under_way a B A -> due T a B A g ->
    T + credit (length (fresh B)) (length (fresh A)) <= S total ->
    entries A = (v, lies) :: rest -> lower_layer a v (empty rest) = (a', v', w) ->
    if negb (empty rest) && goes_on w lies then on_time total a' (push v' B) (pop A)
    else on_time total a' (push v' (pop A)) B.
  Proof.
    intros Way Due Paid First Rule. pose proof Due as [Fresh _].
    assert (Rest : length rest = size (pop A)) by now rewrite <- length_entries, entries_pop, First.
    assert (Enough : forall (forward : bool) T' g',
      (if forward then due T' a' (push v' B) (pop A) g'
       else due T' a' (push v' (pop A)) B (negb g')) ->
      T' + credit (length (fresh B)) (length (fresh (pop A))) <= total ->
      if forward then on_time total a' (push v' B) (pop A)
      else on_time total a' (push v' (pop A)) B).
    { intros [] T' g' ? ?; right; [|rewrite credit_comm]; eauto. }
    destruct A as [[|u A] f].
    2: { injection First as -> <- _.
         destruct (due_later T 0 a B _ g v rest a' v' w Due) as [Time Due'];
           [now destruct g|easy..|].
         apply (Enough _ _ _ Due'). cbn [pop visited fresh] in *. lia. }
    unfold entries in First. simpl in First. subst f. cbn [pop visited fresh tl length] in *.
    pose proof (credit_succ (length (fresh B)) (length rest)) as Gain.
    destruct rest as [|x rest]; [|destruct lies].
    - (* An endpoint. *)
      destruct (fresh B) as [|y f] eqn:Behind; [now left|]. destruct Way as (_ & Size & _).
      unfold size in Size. rewrite Behind in Size. simpl in Size.
      apply (Enough false (K * n) false).
      + apply due_afresh; unfold size; cbn [negb]; rewrite ?Behind; try (simpl; lia).
        pose proof (read_le (turned a') [v']). simpl in *. lia.
      + clear - Paid. unfold credit in *. clearbody K. simpl in *. lia.
    - (* A lie. *)
      apply (Enough _ (K * 3) true); [|lia]. apply (due_after_lie a B v); [easy|simpl; lia|easy].
    - (* A fresh node that tells the truth. *)
      destruct (due_later T (Nat.b2n g) a B _ g v (x :: rest) a' v' w Due)
        as [Time Due']; [destruct g; [simpl; lia|easy]|now destruct g|easy..|].
      apply (Enough _ _ _ Due'). destruct g; simpl Nat.b2n in *; lia.
  Qed.

  Lemma on_time_finishes total : forall a B A,
    under_way a B A -> on_time total a B A -> finishes total a B A.
  Proof.
    induction total as [|total IH]; intros a B A Way [Done|(T & g & Due & Paid)]; try now left.
    { destruct Due as [Fresh _]. unfold credit in Paid. destruct g; lia. }
    right. pose proof Way as (Ahead & Size & u & B' & Visited & _).
    pose proof (length_entries A) as Length. pose proof (size_pop A) as Popped.
    destruct (entries A) as [|[v lies] rest] eqn:First; [simpl in Length; lia|].
    destruct (lower_layer _ _ _) as [[a' v'] w] eqn:Rule.
    pose proof (stays_on_time _ _ _ _ _ _ _ _ _ _ _ _ Way Due Paid First Rule) as Next.
    apply side_after in Rule as [Side _].
    assert (0 < size B) by (unfold size; rewrite Visited; simpl; lia).
    destruct (_ && _) eqn:Forward; (apply IH; [|easy]); unfold under_way;
      change (size (push v' ?r)) with (S (size r)); (split; [|split; [lia|simpl; eauto]]); [|easy].
    destruct rest; [easy|simpl in Length; lia].
  Qed.

  (** The first move ends the zone at the start node, whichever way it leads. *)
  Lemma after_first_move u c B A : side u = true -> is_last u = true ->
    0 < length A -> S (length B + length A) = n ->
    finishes ((4 * K + 1) * n - 1) (Mind true c) (Row [u] B) (Row [] A).
  Proof.
    intros Side Last Ahead Size. apply on_time_finishes; [unfold under_way, size; simpl; eauto 7|].
    right. exists (K * 2), true. split.
    - apply due_afresh; unfold size; simpl; rewrite ?Side, ?Last; simpl; lia.
    - unfold credit. cbn [fresh]. clearbody K. rewrite <- Size.
      destruct (length B), (length A); simpl Nat.min; lia.
  Qed.

  Theorem always_finishes B A : 0 < length B -> 0 < length A -> length B + length A = n ->
    finishes (S ((4 * K + 1) * n - 1)) (start_state agent) (Row [] B) (Row [] A).
  Proof.
    intros Behind Ahead Size. right. destruct A as [|[v lies] A]; [easy|]. simpl in Size.
    cbn [entries visited fresh map app]. unfold lower_layer. cbn - [Nat.mul Nat.sub finishes].
    rewrite orb_true_r. destruct (_ && _) eqn:Forward;
      apply after_first_move; cbn [fresh]; try (easy || lia).
    now destruct A; [|simpl; lia].
  Qed.
End Lies.
