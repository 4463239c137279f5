(** The walk on a finite gadget, which is what the checkers of traps and bouncers compute. *)

From Dualmem Require Export core.Line.

(** The agent has moved in the direction [heading] and stands on the first node of [ahead]; if
    there is none, it has stepped off. Both lists begin with the node nearest to the agent. *)
Record view (A : Set) := View { mode : nat; heading : bool; behind : list A; ahead : list A }.
Arguments View {A}. Arguments mode {A}. Arguments heading {A}.
Arguments behind {A}. Arguments ahead {A}.

Definition same_view {A : Set} (same : A -> A -> bool) (c e : view A) :=
  (mode c =? mode e) &&& Bool.eqb (heading c) (heading e) &&&
  same_list same (ahead c) (ahead e) &&& same_list same (behind c) (behind e).

Lemma view_exact {A : Set} {same} : exact same -> exact (@same_view A same).
Proof.
  intros E [s d b a] [s' d' b' a'] H. unfold same_view in H. simpl in H. split_checks.
  f_equal; [apply nat_exact|apply bool_exact|apply (list_exact E)..]; easy.
Qed.

(** The agent in state 0 on one node of a gadget that is spelled from left to right. *)
Definition placed (gadget : list node) (start : nat) : view node :=
  View 0 true (rev (firstn start gadget)) (skipn start gadget).

Definition size (c : view node) := length (behind c) + length (ahead c).

(** The agent leaves the node [x], between [b] and [a], in direction [d']. *)
Definition leave {A : Set} s (d d' : bool) (b : list A) x a :=
  if Bool.eqb d d' then View s d (x :: b) a else View s d' (x :: a) b.

(** More nodes at the left end and at the right end, the nearest first. *)
Definition extend {A : Set} (l r : list A) (c : view A) :=
  View (mode c) (heading c) (behind c ++ if heading c then l else r)
       (ahead c ++ if heading c then r else l).

Lemma extend_extend l r l' r' (c : view node) :
  extend l' r' (extend l r c) = extend (l ++ l') (r ++ r') c.
Proof. destruct c as [s [] b a]; unfold extend; simpl; now rewrite !app_assoc. Qed.

(** The agent is about to start, among nodes that the adversary may lay. *)
Definition is_first (nodes : stock) (c : view node) : bool :=
  (mode c =? 0) &&& heading c &&& forallb (may_lay nodes false) (behind c) &&&
  forallb (may_lay nodes true) (ahead c).

Lemma is_first_extend nodes l r c : is_first nodes c = true ->
  forallb (may_lay nodes false) l = true -> forallb (may_lay nodes true) r = true ->
  is_first nodes (extend l r c) = true.
Proof.
  unfold is_first. intros [[[Start Right]%both Behind]%both Ahead]%both L R. simpl.
  now rewrite Start, Right, !forallb_app, Behind, Ahead, L.
Qed.

Section Gadget.
  Variable T : program.

  Definition step (c : view node) : option (view node) :=
    match ahead c with
    | [] => None
    | x :: a =>
        match act T (mode c) x with
        | Some (s, x', d) => Some (leave s (heading c) d (behind c) x' a)
        | None => None
        end
    end.

  (** [c] leads to [e] in at least [t] moves. *)
  Inductive leads : nat -> view node -> view node -> Prop :=
  | leads_here c : leads 0 c c
  | leads_step t u c c' e : step c = Some c' -> leads t c' e -> u <= S t -> leads u c e.

  Lemma leads_fewer t u c e : leads t c e -> u <= t -> leads u c e.
  Proof.
    intros [] Hu; [replace u with 0 by lia; constructor|eapply leads_step; eauto; lia].
  Qed.

  Lemma leads_trans t u c e f : leads t c e -> leads u e f -> leads (t + u) c f.
  Proof. induction 1; intros; [easy|eapply leads_step; eauto; lia]. Qed.

  Lemma leads_one c e : step c = Some e -> leads 1 c e.
  Proof. intros. eapply leads_step; eauto using leads_here. Qed.

  Lemma leads_size t c e : leads t c e -> size e = size c.
  Proof.
    induction 1 as [|t u [s d b [|x a]] c' e H _ ->]; try easy. unfold step in H. simpl in H.
    destruct (act T s x) as [[[s' x'] d']|]; [|easy]. injection H as <-.
    destruct d, d'; unfold size; simpl; lia.
  Qed.

  Lemma leads_extend l r t c e : leads t c e -> leads t (extend l r c) (extend l r e).
  Proof.
    induction 1 as [|t u [s d b [|x a]] c' e H]; [constructor|easy|].
    eapply leads_step; eauto. unfold step in *. simpl in *.
    destruct (act T s x) as [[[s' x'] d']|]; [|easy]. injection H as <-. now destruct d, d'.
  Qed.

  (** Runs until the agent has stepped off, or is stuck, or the fuel is spent. *)
  Fixpoint run (fuel : nat) (c : view node) : view node :=
    match fuel with
    | 0 => c
    | S fuel => match step c with Some c' => run fuel c' | None => c end
    end.

  Lemma run_leads fuel : forall c, leads 0 c (run fuel c).
  Proof.
    induction fuel; intros c; simpl; [constructor|].
    destruct (step c) eqn:E; [eapply leads_step; eauto|constructor].
  Qed.

  Local Open Scope Z_scope.

  (** The line spells [w] from [x] on, and the position after it is still within distance [r]. *)
  Fixpoint spells (r : Z) (line : Z -> node) (x : Z) (d : bool) (w : list node) : Prop :=
    Z.abs x <= r /\
    match w with [] => True | a :: w => line x = a /\ spells r line (x + sign d) d w end.

  Lemma spells_write r line x a d w : forall y, (if d : bool then x < y else y < x) ->
    spells r line y d w -> spells r (write line x a) y d w.
  Proof.
    induction w as [|b w IH]; simpl; [easy|]. intros y Hy (Hr & Hb & Hw).
    rewrite write_elsewhere by (destruct d; lia). repeat split; auto.
    apply IH; [destruct d; simpl; lia|easy].
  Qed.

  Lemma leads_stays r t c e : leads t c e -> forall u x line, (u <= t)%nat ->
    spells r line x (heading c) (ahead c) ->
    spells r line (x - sign (heading c)) (negb (heading c)) (behind c) ->
    stays T r u (mode c) x line.
  Proof.
    induction 1 as [c|t v [s d b [|y a]] c' e H _ IH Hv]; intros u x line Hu Ha Hb; [|easy|].
    - replace u with O by lia. destruct (ahead c), Ha; easy.
    - unfold step in H. simpl in *. destruct Ha as (Hx & <- & Ha). destruct u; [easy|].
      split; [easy|]. destruct (act T s (line x)) as [[[s' y] d']|]; [|easy].
      injection H as <-. exists s', y, d'. split; [easy|].
      apply (spells_write _ _ x y) in Ha, Hb; try (destruct d; simpl; lia).
      specialize (IH u (x + sign d') (write line x y)).
      destruct d, d'; simpl in *; rewrite Z.add_simpl_r, write_here in IH; apply IH; auto; lia.
  Qed.

  Lemma spells_nth r line d (w : list node) : forall x, Z.abs x + Z.of_nat (length w) <= r ->
    (forall i, line (x + sign d * Z.of_nat i) = nth i w (O, false)) -> spells r line x d w.
  Proof.
    induction w as [|a w IH]; intros x Hr Hw; cbn [spells length] in *; (split; [lia|]); [easy|].
    split; [rewrite <- (Hw O : _ = a); f_equal; lia|].
    apply IH; [destruct d; simpl; lia|]. intros i.
    rewrite <- (Hw (S i) : _ = nth i w _). f_equal. lia.
  Qed.

  Lemma leads_on_line nodes r t c e : is_first nodes c = true -> leads t c e -> (size c < r)%nat ->
    exists line, laid_from nodes 0 line /\ stays T (Z.of_nat r) t 0 0 line.
  Proof.
    unfold size. intros [[[Start%nat_exact Right]%both Behind]%both Ahead]%both L Hr.
    exists (fun y => if 0 <=? y then nth (Z.to_nat y) (ahead c) (O, false)
                     else nth (Z.to_nat (- y - 1)) (behind c) (O, false)).
    split; [intros y; destruct (0 <=? y); now apply may_lay_nth|].
    pose proof (leads_stays (Z.of_nat r) t c e L t 0) as Stays. rewrite Start, Right in Stays.
    apply Stays; auto; apply spells_nth; cbn [sign negb]; try lia; intros i;
      match goal with |- context [0 <=? ?k] => destruct (Z.leb_spec 0 k) end; lia || (f_equal; lia).
  Qed.

  Local Close Scope Z_scope.

  (** Gadgets that grow linearly, and hold the agent for 0 + 1 + ... + (j - 1) moves. *)
  Theorem slow_of_gadgets nodes n0 growth :
    (forall j, exists t c e,
       is_first nodes c = true /\ size c <= n0 + growth * j /\ leads t c e /\ j * j <= 2 * t + j) ->
    slow T nodes.
  Proof.
    intros Family. remember (n0 + growth + 1) as k. exists (16 * k * k), (k * 2). intros r Hr.
    assert (exists j, 2 <= j /\ k * j <= r < k * S j) as (j & Hj & Low & High).
    { exists (r / k). repeat split;
        [apply Nat.div_le_lower_bound|apply mul_div_le|apply Nat.mul_succ_div_gt]; lia. }
    destruct (Family j) as (t & c & e & Start & Small & L & Long).
    destruct (leads_on_line nodes r t c e Start L) as [line St]; [nia|].
    exists t, 0%Z, line. split; [|easy].
    assert (r * r <= (2 * k * j) * (2 * k * j)) by (apply Nat.mul_le_mono; nia).
    assert (k * k * (j * j) <= k * k * (4 * t)) by (apply Nat.mul_le_mono_l; nia). lia.
  Qed.
End Gadget.

(** How many moves, or rules, a checker tries before it rejects. *)
Definition patience : nat := BinPos.Pos.iter S 0 1048576%positive.
