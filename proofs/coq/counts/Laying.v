(** Lays a gadget on the path of a one-bit algorithm. In a table, the symbols 2 and 3 stand for an
    endpoint that holds 0 and 1, so the checkers of gadgets serve for endpoint rules too. *)

From Dualmem Require Export core.Gadget core.Walk.

Definition entry_of (A : algorithm bool bool) (s m : nat) : entry :=
  if m <? 2 then
    let '(s', m', p) := at_degree_2 A (Nat.odd s) (Nat.odd m) in
    (Nat.b2n s', Nat.b2n m', is_port1 p)
  else let (s', m') := at_degree_1 A (Nat.odd s) (Nat.odd m) in (Nat.b2n s', 2 + Nat.b2n m', false).

Definition agrees A (T : table) : bool :=
  forallb (fun '(s, m, e) => same_pair (same_pair Nat.eqb Nat.eqb) Bool.eqb e (entry_of A s m)) T.

Lemma agrees_lookup A T s m e : agrees A T = true -> lookup T s m = Some e -> e = entry_of A s m.
Proof.
  intros Agrees Same%lookup_in%(proj1 (forallb_forall _ _) Agrees).
  revert Same. apply pair_exact; auto with exact.
Qed.

(** A gadget begins at node [first]: at 0 if it begins with the endpoint, and otherwise at 1. *)
Definition confined (first : nat) (A : algorithm bool bool) n D (moves : nat) : Prop :=
  forall t, t < moves -> first <= position (after A n D t) < n - 1.

Definition is_inner (x : node) := fst x <? 2.
Definition suits (v : nat) (x : node) := if v =? 0 then negb (is_inner x || snd x) else is_inner x.

Fixpoint can_lay (first : nat) (gadget : list node) : bool :=
  match gadget with [] => true | x :: rest => suits first x && can_lay (S first) rest end.

Lemma can_lay_inner gadget : forall v, can_lay (S v) gadget = forallb is_inner gadget.
Proof. induction gadget; intros v; simpl; [easy|]. now rewrite IHgadget. Qed.

Lemma can_lay_app u w : forall v, can_lay v (u ++ w) = can_lay v u && can_lay (length u + v) w.
Proof. induction u; intros v; simpl; [easy|]. now rewrite IHu, andb_assoc, Nat.add_succ_r. Qed.

Lemma can_lay_nth gadget x : forall v i,
  can_lay v gadget = true -> nth_error gadget i = Some x -> suits (i + v) x = true.
Proof.
  induction gadget; intros v [|i]; try easy; intros []%andb_prop; [now intros [= <-]|].
  rewrite Nat.add_succ_comm. now apply IHgadget.
Qed.

(** The nodes from left to right, and how many of them lie at or left of the agent. *)
Definition nodes_of (c : view node) :=
  if heading c then rev (behind c) ++ ahead c else rev (ahead c) ++ behind c.
Definition place (c : view node) := if heading c then S (length (behind c)) else length (ahead c).

Lemma step_spelled T c e : step T c = Some e -> exists l x y r d,
  act T (mode c) x = Some (mode e, y, d) /\
  nodes_of c = l ++ x :: r /\ place c = S (length l) /\
  nodes_of e = l ++ y :: r /\ place e = if d then 2 + length l else length l.
Proof.
  destruct c as [s h b [|x a]]; [easy|]. unfold step. simpl.
  destruct (act T s x) as [[[s' y] d]|] eqn:Act; [|easy]. intros [= <-].
  exists (rev (if h then b else a)), x, y, (if h then a else b), d. unfold nodes_of, place.
  destruct h, d; simpl; now rewrite length_rev, <- ?app_assoc.
Qed.

Lemma nth_error_middle (l r : list node) x y : forall i,
  nth_error (l ++ y :: r) i = if i =? length l then Some y else nth_error (l ++ x :: r) i.
Proof. induction l; intros [|i]; simpl; auto. Qed.

Section Laying.
  Variables (A : algorithm bool bool) (T : table) (first n : nat).
  Hypotheses (Agrees : agrees A T = true) (Start : start_state A = false).

  Let shows (D : adversary bool) (c : configuration bool bool) (w : view node) : Prop :=
    state c = Nat.odd (mode w) /\ S (position c) = place w + first /\
    length (nodes_of w) + first < n /\
    forall i x, nth_error (nodes_of w) i = Some x -> suits (i + first) x = true /\
      memory c (i + first) = Nat.odd (fst x) /\ is_port1 (port_to_next D (i + first)) = snd x.

  Lemma move_acts D c s x s' y d : let v := position c in
    v < n - 1 -> suits v x = true -> state c = Nat.odd s -> memory c v = Nat.odd (fst x) ->
    is_port1 (port_to_next D v) = snd x -> act T s x = Some (s', y, d) ->
    suits v y = true /\ snd y = snd x /\ (v = 0 -> d = true) /\
    move A n D c = {| state := Nat.odd s'; memory := set_at (memory c) v (Nat.odd (fst y));
                      position := if d then S v else v - 1 |}.
  Proof.
    cbv zeta. unfold act, suits, is_inner. intros Inside Suits Hs Hm Hp.
    destruct (lookup T s (fst x)) eqn:Entry; [|easy].
    apply (agrees_lookup A) in Entry as ->; [|easy].
    unfold entry_of. rewrite <- Hs, <- Hm. destruct (Nat.eqb_spec (position c) 0) as [Zero|].
    - rewrite move_first, Zero by easy. destruct (fst x <? 2), (snd x); try easy.
      destruct (at_degree_1 _ _ _) as [[] []]; now intros [= <- <- <-].
    - rewrite move_inner, Suits, Hp by lia.
      destruct (at_degree_2 _ _ _) as [[[] []] p]; now intros [= <- <- <-].
  Qed.

  Lemma step_shows D c w e : shows D c w -> step T w = Some e ->
    first <= position c < n - 1 /\ shows D (move A n D c) e.
  Proof.
    intros (Hs & Hp & Room & Nodes)
           (l & x & y & r & d & Act & Before & From & After & To)%step_spelled.
    rewrite Before, From in *. rewrite length_app in Room. simpl in Room, Hp. injection Hp as Hp.
    split; [lia|]. destruct (Nodes (length l) x) as (Suits & Hm & Port);
      [now rewrite (nth_error_middle l r x), Nat.eqb_refl|]. rewrite <- Hp in Suits, Hm, Port.
    destruct (move_acts D c _ _ _ _ _ ltac:(lia) Suits Hs Hm Port Act)
      as (Suits' & Same & Turn & ->).
    unfold shows. rewrite After, To, length_app. cbn [state position memory length].
    split; [easy|]. split; [destruct d; lia|]. split; [easy|].
    intros i z. rewrite (nth_error_middle l r x). unfold set_at.
    destruct (Nat.eqb_spec i (length l)) as [->|].
    - intros [= <-]. now rewrite <- Hp, Nat.eqb_refl, Same.
    - rewrite (proj2 (Nat.eqb_neq _ _)) by lia. apply Nodes.
  Qed.

  Lemma leads_shows D moves w e : leads T moves w e -> forall u, shows D (after A n D u) w ->
    forall i, i < moves -> first <= position (after A n D (u + i)) < n - 1.
  Proof.
    induction 1 as [|t ? w w' e Step _ IH Fewer]; intros v Shows i Hi; [lia|].
    destruct (step_shows _ _ _ _ Shows Step). destruct i; [now rewrite Nat.add_0_r|].
    rewrite <- Nat.add_succ_comm. apply IH; [easy|lia].
  Qed.

  Definition laid (w : view node) : adversary bool := {|
    port_to_next v := if snd (nth (v - first) (nodes_of w) (0, false)) then port1 else port0;
    dirty_memory v := Nat.odd (fst (nth (v - first) (nodes_of w) (0, false)));
    start_node := place w + first - 1 |}.

  Theorem leads_confined moves w e : leads T moves w e -> mode w = 0 -> heading w = true ->
    can_lay first (nodes_of w) = true -> length (nodes_of w) + first < n ->
    confined first A n (laid w) moves.
  Proof.
    intros Leads Mode Heading Lay Room.
    assert (Shows : shows (laid w) (after A n (laid w) 0) w).
    { unfold shows. simpl. rewrite Mode, Start. split; [easy|].
      split; [unfold place; rewrite Heading; lia|]. split; [easy|]. intros i x Nth.
      rewrite Nat.add_sub, (nth_error_nth _ _ _ Nth). split; [eauto using can_lay_nth|].
      now destruct (snd x). }
    exact (leads_shows _ _ _ _ Leads 0 Shows).
  Qed.
End Laying.
