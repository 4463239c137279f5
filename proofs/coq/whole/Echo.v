(** Why an agent reaches the right endpoint.

    Until it does, the nodes from v on send the agent back each time that it enters them. They have
    a summary: a class, a rank and a counter. A visit either lowers the rank, or is steady: it keeps
    the rank, and the class alone says in which state the agent returns, what the next class is and
    what is added to the counter. The checker shows that one more node in front keeps this true,
    and that the left endpoint cannot send the agent on steady visits for ever: they stop, or make
    the counter drift, although it is bounded. *)

From Coq Require Export BinInt Znat.
From Dualmem Require Export statements.Counts core.Ends.

Record summary := Summary { class : nat; rank : nat; counter : Z }.

(** A class's steady answer to each state; and, by a node's port to the right and its symbol, the
    class after that node is put in front, with the rank's last digit and the counter's change. *)
Record description := Class {
  answers : option (bool * nat * Z) * option (bool * nat * Z); fronts : rows summary }.

(** [radix] bounds every digit and every change. Without [both_states], only state A occurs. *)
Record echo := Echo { both_states : bool; radix : nat; classes : list description }.

(** From the state and the symbol: the next state, the symbol written, and whether to go right. *)
Definition conduct : Set := bool -> bool -> bool * bool * bool.

Definition inner_conduct (A : algorithm bool bool) (right : bool) : conduct :=
  fun s m => let (e, p) := at_degree_2 A s m in (e, Bool.eqb (is_port1 p) right).
Definition end_conduct (A : algorithm bool bool) : conduct := fun s m => (at_degree_1 A s m, true).

(** Where a node's steady visits to its right have got to. [back] says that the agent went left. *)
Inductive progress := Unsteady | Reached (back s m : bool) (q : nat) (added : Z).

Section Echo.
  Variable E : echo.

  Let nothing := let z := Summary 0 0 0 in Class (None, None) ((z, z), (z, z)).
  Definition answer q s := pick (answers (nth q (classes E) nothing)) s.
  Definition front right m q := pick (pick (fronts (nth q (classes E) nothing)) right) m.

  Fixpoint rounds (f : conduct) (visits : nat) s m q (added : Z) : progress :=
    match visits with 0 => Reached false s m q added | S visits =>
      let '(s, m, onward) := f s m in
      if onward then
        match answer q s with
        | Some (s, q, d) => rounds f visits s m q (added + d)
        | None => Unsteady
        end
      else Reached true s m q added
    end.

  (** Passes any lead-in that occurs, and is a multiple of the periods. *)
  Definition enough := 12.

  Definition states := if both_states E then [false; true] else [false].

  Definition every_case (test : bool -> bool -> nat -> bool) : bool :=
    forallb (fun s => forallb (fun m => forallb (test s m) (seq 0 (length (classes E))))
                              [false; true]) states.

  Definition keeps_states (f : conduct) : bool :=
    both_states E || negb (fst (fst (f false false)) || fst (fst (f false true))).

  Definition check_inner (f : conduct) (right : bool) s m q : bool :=
    let z := front right m q in
    (class z <? length (classes E)) &&& (rank z <? radix E) &&&
    (Z.abs (counter z) <=? Z.of_nat (radix E))%Z &&&
    match rounds f enough s m q 0 with
    | Unsteady => true
    | Reached back s' m' q' added =>
        let z' := front right m' q' in
        back &&& ((rank z' <? rank z) || (rank z' =? rank z) &&
          match answer (class z) s with
          | Some (t, next, d) =>
              Bool.eqb t s' &&& (next =? class z') &&& (counter z + d =? added + counter z')%Z
          | None => false
          end)
    end.

  Definition check_end (f : conduct) s m q : bool :=
    match rounds f enough s m q 0 with
    | Unsteady => true
    | Reached back s m q _ =>
        match rounds f enough s m q 0 with
        | Reached false s' m' q' drift =>
            negb back &&& Bool.eqb s s' &&& Bool.eqb m m' &&& (q =? q') &&& negb (drift =? 0)%Z
        | _ => false
        end
    end.

  Definition check_table (A : algorithm bool bool) : bool :=
    (0 <? length (classes E)) &&& keeps_states (inner_conduct A true) &&&
    forallb (fun right => every_case (check_inner (inner_conduct A right) right)) [false; true].

  Definition check_rule (A : algorithm bool bool) : bool :=
    keeps_states (end_conduct A) &&& every_case (check_end (end_conduct A)).

  (** * Soundness *)

  Lemma every_case_holds test s m q : every_case test = true ->
    In s states -> q < length (classes E) -> test s m q = true.
  Proof.
    unfold every_case. rewrite forallb_forall. intros All Live%All Class.
    rewrite forallb_forall in Live.
    apply (proj1 (forallb_forall _ _) (Live m ltac:(destruct m; simpl; auto))), in_seq. lia.
  Qed.

  Variables (A : algorithm bool bool) (n : nat) (D : adversary bool).
  Hypotheses (Table : check_table A = true) (Rule : check_rule A = true).
  Hypothesis Start : start_state A = false.

  Let walk := after A n D.
  Let right_of v := is_port1 (port_to_next D v).
  Let arrives := exists t, position (walk t) = n - 1.

  Lemma live t : In (state (walk t)) states.
  Proof.
    pose proof Table as [[_ Inner]%both _]%both. pose proof Rule as [End _]%both.
    unfold states, keeps_states in *.
    destruct (both_states E); [destruct (state _); simpl; auto|left].
    apply negb_true_iff, orb_false_elim in Inner, End.
    induction t as [|t IH]; [now simpl|]. change (walk (S t)) with (move A n D (walk t)).
    unfold move. rewrite <- IH. generalize (position (walk t)). intros v.
    generalize (memory (walk t) v). intros m.
    assert (Stays : fst (fst (inner_conduct A true false m)) = false /\
                    fst (fst (end_conduct A false m)) = false) by now destruct m.
    unfold inner_conduct, end_conduct in Stays.
    destruct (at_degree_1 A false m), (at_degree_2 A false m) as [[] []], (port_to_next D v),
      (v =? 0), (v =? n - 1); easy.
  Qed.

  Lemma inner_checked right s m q : In s states -> q < length (classes E) ->
    check_inner (inner_conduct A right) right s m q = true.
  Proof.
    pose proof Table as [_ All]%both. apply every_case_holds, (proj1 (forallb_forall _ _) All).
    destruct right; simpl; auto.
  Qed.

  (** Of the k nodes from v on. *)
  Fixpoint summary_of (symbols : nat -> bool) (v k : nat) : summary :=
    match k with 0 => Summary 0 0 0 | S k =>
      let z := summary_of symbols (S v) k in let y := front (right_of v) (symbols v) (class z) in
      Summary (class y) (rank z * radix E + rank y) (counter z + counter y)
    end.

  Lemma summary_local symbols m k : forall u v, u < v ->
    summary_of (set_at symbols u m) v k = summary_of symbols v k.
  Proof.
    induction k as [|k IH]; intros u v Left; simpl; [easy|]. rewrite IH by lia. unfold set_at.
    now rewrite (proj2 (Nat.eqb_neq _ _)) by lia.
  Qed.

  Lemma front_bounded right m q : q < length (classes E) -> let z := front right m q in
    class z < length (classes E) /\ rank z < radix E /\ (Z.abs (counter z) <= Z.of_nat (radix E))%Z.
  Proof.
    intros Class. pose proof (inner_checked right _ m q (live 0) Class)
      as [[[?%Nat.ltb_lt ?%Nat.ltb_lt]%both ?%Z.leb_le]%both _]%both. easy.
  Qed.

  Lemma summary_bounded symbols k : forall v, class (summary_of symbols v k) < length (classes E) /\
    (Z.abs (counter (summary_of symbols v k)) <= Z.of_nat (k * radix E))%Z.
  Proof.
    induction k as [|k IH]; intros v; cbn [summary_of class counter].
    - now pose proof Table as [[?%Nat.ltb_lt _]%both _]%both.
    - destruct (IH (S v)) as [Class Counter].
      destruct (front_bounded (right_of v) (symbols v) _ Class) as (? & _ & ?). lia.
  Qed.

  (** At time u the agent is at [place], and the nodes before v are as they were at time t. *)
  Let leads_on v t u place :=
    position (walk u) = place /\ forall i, i < v -> memory (walk u) i = memory (walk t) i.

  Definition settles (z : summary) s s' (z' : summary) : Prop :=
    rank z' < rank z \/ rank z' = rank z /\
    exists d, answer (class z) s = Some (s', class z', d) /\ counter z' = (counter z + d)%Z.

  Let sends_back v k := forall t, position (walk t) = v -> arrives \/ exists u,
    leads_on v t u (v - 1) /\ settles (summary_of (memory (walk t)) v k) (state (walk t))
                                      (state (walk u)) (summary_of (memory (walk u)) v k).

  Section Node.
    Variables (v k : nat) (f : conduct).
    Hypothesis Beyond : sends_back (S v) k.
    Hypothesis Conduct : forall c, position c = v ->
      move A n D c = let '(s, m, onward) := f (state c) (memory c v) in
        {| state := s; memory := set_at (memory c) v m;
           position := if onward then S v else v - 1 |}.

    Let rest t := summary_of (memory (walk t)) (S v) k.

    Lemma rounds_sound visits : forall t added, position (walk t) = v ->
      arrives \/ (exists u, leads_on v t u v /\ rank (rest u) < rank (rest t)) \/
      match rounds f visits (state (walk t)) (memory (walk t) v) (class (rest t)) added with
      | Unsteady => False
      | Reached back s m q total => exists u,
          leads_on v t u (if back then v - 1 else v) /\
          state (walk u) = s /\ memory (walk u) v = m /\ class (rest u) = q /\
          rank (rest u) = rank (rest t) /\
          (counter (rest u) + added = counter (rest t) + total)%Z
      end.
    Proof.
      induction visits as [|visits IH]; intros t added Here;
        cbn [rounds]; [do 2 right; now exists t|].
      pose proof (Conduct _ Here : walk (S t) = _) as Move. destruct (f _ _) as [[s m] onward].
      assert (Rest : rest (S t) = rest t) by (unfold rest; rewrite Move; apply summary_local; lia).
      assert (Before : forall i, i < v -> memory (walk (S t)) i = memory (walk t) i).
      { intros i ?. rewrite Move. simpl. unfold set_at.
        now rewrite (proj2 (Nat.eqb_neq _ _)) by lia. }
      assert (Written : memory (walk (S t)) v = m)
        by (rewrite Move; simpl; unfold set_at; now rewrite Nat.eqb_refl).
      pose proof (f_equal (@state _ _) Move) as State. apply (f_equal (@position _ _)) in Move.
      cbn [state position] in State, Move.
      destruct onward; [|do 2 right; exists (S t); now rewrite Rest].
      destruct (Beyond _ Move) as [|(u & [Back Kept] & Settles)]; [auto|].
      fold (rest (S t)) (rest u) in Settles. rewrite Rest, State in Settles.
      replace (S v - 1) with v in Back by lia.
      assert (Chain : forall w place, leads_on v u w place -> leads_on v t w place).
      { intros w place [? Same]. split; [easy|]. intros i ?. rewrite Same, Kept; auto. }
      destruct Settles as [Lower|(Rank & d & -> & Counter)];
        [right; left; exists u; now split; [apply Chain|]|].
      rewrite <- Written, <- Kept, <- Rank by lia.
      destruct (IH u (added + d)%Z Back) as [|[(w & ?%Chain & ?)|Reach]]; [auto|eauto|do 2 right].
      destruct (rounds _ _ _ _ _ _); [easy|]. destruct Reach as (w & ?%Chain & ? & ? & ? & ? & ?).
      exists w. do 5 (split; [easy|]). lia.
    Qed.

    Lemma inner_sends_back : f = inner_conduct A (right_of v) -> sends_back v (S k).
    Proof.
      intros Inner t. induction t as [t IH] using (induction_ltof1 _ (fun t => rank (rest t))).
      intros Here. pose proof (fun u => proj1 (summary_bounded (memory (walk u)) k (S v))) as Class.
      pose proof (inner_checked (right_of v) _ (memory (walk t) v) _ (live t) (Class t))
        as [_ Check]%both.
      cbn [summary_of]. fold (rest t) in Check |- *. rewrite <- Inner in Check.
      destruct (rounds_sound enough t 0%Z Here) as [|[(u & [Back Kept] & Lower)|Reach]]; [auto| |].
      - destruct (IH u Lower Back) as [|(w & [Left Same] & Settles)]; [auto|]. right. exists w.
        split; [split; [easy|]; intros i ?; rewrite Same, Kept; auto|]. left.
        destruct (front_bounded (right_of v) (memory (walk u) v) _ (Class u)) as (_ & Digit & _).
        apply (Nat.mul_le_mono_r _ _ (radix E)) in Lower. unfold settles, rest in *.
        cbn [summary_of rank] in *. lia.
      - destruct (rounds _ _ _ _ _ _) as [|[] s m q total]; try easy.
        destruct Reach as (u & Leads & <- & <- & <- & Rank & Counter).
        right. exists u. split; [easy|].
        unfold settles. fold (rest u). cbn [rank class counter]. rewrite Rank.
        apply orb_prop in Check as [?%Nat.ltb_lt|[?%Nat.eqb_eq Check]%andb_prop]; [lia|right].
        destruct (answer _ _) as [[[s next] d]|]; [|easy].
        apply both in Check as [[->%eqb_prop ->%Nat.eqb_eq]%both ?%Z.eqb_eq].
        split; [lia|]. exists d. split; [easy|lia].
    Qed.

    Lemma drifts s m q drift : rounds f enough s m q 0 = Reached false s m q drift ->
      forall j t, position (walk t) = v -> state (walk t) = s -> memory (walk t) v = m ->
        class (rest t) = q ->
        arrives \/ (exists u, position (walk u) = v /\ rank (rest u) < rank (rest t)) \/
        exists u, counter (rest u) = (counter (rest t) + Z.of_nat j * drift)%Z.
    Proof.
      intros Cycle.
      induction j as [|j IH]; intros t Here State Symbol Class; [do 2 right; exists t; lia|].
      pose proof (rounds_sound enough t 0%Z Here) as Round.
      rewrite State, Symbol, Class, Cycle in Round.
      destruct Round as [|[(u & [] & ?)|(u & [] & ? & ? & ? & <- & ?)]]; [auto|eauto|].
      destruct (IH u) as [|[|[w ?]]]; auto. do 2 right. exists w. lia.
    Qed.

    Lemma end_arrives : f = end_conduct A -> forall t, position (walk t) = v -> arrives.
    Proof.
      intros End t. induction t as [t IH] using (induction_ltof1 _ (fun t => rank (rest t))).
      unfold ltof in IH. intros Here. pose proof Rule as [_ Check]%both. rewrite <- End in Check.
      pose proof (fun u => summary_bounded (memory (walk u)) k (S v) : class (rest u) < _ /\
                           (Z.abs (counter (rest u)) <= _)%Z) as Bounded.
      apply (every_case_holds _ _ (memory (walk t) v) _)
        with (2 := live t) (3 := proj1 (Bounded t)) in Check.
      destruct (rounds_sound enough t 0%Z Here) as [|[(u & [] & ?)|Reach]]; [easy|eauto|].
      unfold check_end in Check. destruct (rounds _ _ _ _ _ _) as [|back s m q total]; [easy|].
      destruct (rounds f enough s m q 0) as [|[] s' m' q' drift] eqn:Cycle; try easy.
      apply both in Check as [[[[->%negb_true_iff <-%eqb_prop]%both <-%eqb_prop]%both
                               <-%Nat.eqb_eq]%both Drift%negb_true_iff%Z.eqb_neq].
      destruct Reach as (u & [Back _] & State & Symbol & Class & Rank & _).
      destruct (drifts _ _ _ _ Cycle (S (2 * (k * radix E))) u Back State Symbol Class)
        as [|[(w & ? & ?)|[w Far]]]; [easy|apply (IH w); lia|].
      destruct (Bounded u) as [_ Near], (Bounded w) as [_ Near']. exfalso.
      clear - Far Near Near' Drift. generalize dependent (k * radix E). intros. nia.
    Qed.
  End Node.

  Lemma all_send_back k : forall v, 0 < v -> v + k = n - 1 -> sends_back v k.
  Proof.
    induction k as [|k IH]; intros v Inner Sum; [intros t Here; left; exists t; lia|].
    apply (inner_sends_back v k (inner_conduct A (right_of v))); [apply IH; lia| |easy].
    intros c <-. rewrite move_inner by lia. unfold inner_conduct.
    now destruct (at_degree_2 _ _ _) as [[]].
  Qed.

  Theorem echo_arrives : 2 <= n -> start_node D < n -> exists t, position (after A n D t) = n - 1.
  Proof.
    intros Two.
    enough (From : forall t, position (walk t) < n -> arrives) by exact (From 0). intros t.
    remember (position (walk t)) as v eqn:Here. symmetry in Here. revert t Here.
    induction v as [|v IH]; intros t Here Inside.
    - apply (end_arrives 0 (n - 2) (end_conduct A)) with (t := t);
        [apply all_send_back; lia| |easy..].
      intros c First. rewrite move_first by easy. unfold end_conduct.
      now destruct (at_degree_1 _ _ _).
    - destruct (all_send_back (n - 1 - S v) (S v) ltac:(lia) ltac:(lia) t Here) as [|(u & [] & _)];
        [easy|apply (IH u); lia].
  Qed.
End Echo.
