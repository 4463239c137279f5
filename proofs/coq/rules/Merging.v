(** An agent of statements/Leaves.v as a program, in which states or symbols that behave alike may
    be merged. What the rules show of that program is true of every algorithm with those entries. *)

From Dualmem Require Export rules.PathArgument core.LineToPath.
From Dualmem Require Export statements.Classes statements.Clean statements.Leaves.

(** The class of each name, and a member of each class. *)
Record grouping := { class_of : nat -> nat; member : nat -> nat }.

Definition apart := {| class_of i := i; member i := i |}.

(** With M symbol classes, those of an endpoint are numbered from M on. *)
Record merging := {
  state_classes : nat; symbol_classes : nat;
  of_states : grouping; of_inner : grouping; of_ends : grouping }.

Definition unmerged (G : agent) := Build_merging (state_count G) (symbol_count G) apart apart apart.

Definition check_grouping (g : grouping) (names classes : nat) : bool :=
  (0 <? names) &&& (class_of g 0 =? 0) &&& (member g 0 =? 0) &&&
  forallb (fun i => class_of g i <? classes) (seq 0 names) &&&
  forallb (fun k => let i := member g k in (i <? names) &&& (member g (class_of g i) =? i))
          (seq 0 classes).

Section Grouping.
  Context {X : Type} (name : nat -> X) (g : grouping) (names classes : nat).

  Definition stands_for (k : nat) (x : X) : Prop :=
    exists i, i < names /\ x = name i /\ member g (class_of g i) = member g k.

  Lemma stands_for_own i : i < names -> stands_for (class_of g i) (name i).
  Proof. now exists i. Qed.

  Hypothesis checked : check_grouping g names classes = true.

  Lemma class_in_range i : i < names -> class_of g i < classes.
  Proof.
    pose proof checked as [[_ All]%both _]%both. intros Hi.
    apply Nat.ltb_lt, (proj1 (forallb_forall _ _) All), in_seq. lia.
  Qed.

  Lemma first_class : 0 < classes /\ member g 0 = 0 /\ stands_for 0 (name 0).
  Proof.
    pose proof checked
      as [[[[Some%Nat.ltb_lt Class%nat_exact]%both Member%nat_exact]%both _]%both _]%both.
    pose proof (class_in_range 0 Some). pose proof (stands_for_own 0 Some). now rewrite Class in *.
  Qed.

  Lemma stands_for_member k : k < classes -> stands_for k (name (member g k)).
  Proof.
    pose proof checked as [_ All]%both. intros Hk. rewrite forallb_forall in All.
    destruct (both _ _ (All k ltac:(apply in_seq; lia))) as [?%Nat.ltb_lt ?%nat_exact].
    now exists (member g k).
  Qed.

  Lemma some_class x : onto name names -> exists k, k < classes /\ stands_for k x.
  Proof.
    intros Onto. destruct (Onto x) as (i & ? & <-). eauto using class_in_range, stands_for_own.
  Qed.
End Grouping.

Section Merging.
  Variables (G : agent) (g : merging).
  Notation K := (state_classes g).
  Notation M := (symbol_classes g).

  Definition rule_as_table : program :=
    fun s m => match rule_entry G s m with Some e => Some (e, false) | None => None end.

  Definition renamed (symbols : grouping) (offset : nat) : option entry -> option entry :=
    option_map (fun '(s, m, p) => (class_of (of_states g) s, offset + class_of symbols m, p)).

  Definition merged_part (T : program) (symbols : grouping) (offset : nat) : program :=
    fun s m => renamed symbols offset (T (member (of_states g) s) (member symbols m)).

  Definition merged : program := fun s m =>
    if m <? M then merged_part (table_entry G) (of_inner g) 0 s m
    else merged_part rule_as_table (of_ends g) M s (m - M).

  Definition check_part (T : program) (symbols : grouping) (offset : nat) : bool :=
    check_grouping symbols (symbol_count G) M &&&
    forallb (fun s => forallb (fun m =>
      let e := T s m in
      match e with
      | Some (s', m', _) => (s' <? state_count G) &&& (m' <? symbol_count G)
      | _ => true
      end &&&
      same_option (same_pair (same_pair Nat.eqb Nat.eqb) Bool.eqb) (renamed symbols offset e)
                  (merged_part T symbols offset (class_of (of_states g) s) (class_of symbols m)))
      (seq 0 (symbol_count G))) (seq 0 (state_count G)).

  Definition check_merging : bool :=
    check_grouping (of_states g) (state_count G) K &&&
    check_part (table_entry G) (of_inner g) 0 &&& check_part rule_as_table (of_ends g) M.

  (** * What the adversary may lay *)

  Definition first_count := if clean G then 1 else M.

  Definition stock_of : stock :=
    Stock (fun m => m <? first_count) (fun m => (M <=? m) && (m <? M + first_count)).

  Definition endpoints_of (stops : bool) : endpoints := {|
    is_endpoint := Nat.leb M; end_firsts := seq M first_count;
    any_answer := if stops then None else Some (list_prod (seq 0 K) (seq M M)) |}.

  (** * Soundness *)

  Hypothesis checked : check_merging = true.

  Lemma part_entry T symbols offset s m j k j' k' p : check_part T symbols offset = true ->
    s < state_count G -> m < symbol_count G ->
    member (of_states g) (class_of (of_states g) s) = member (of_states g) j ->
    member symbols (class_of symbols m) = member symbols k ->
    merged_part T symbols offset j k = Some (j', k', p) ->
    exists s' m', T s m = Some (s', m', p) /\ s' < state_count G /\ m' < symbol_count G /\
      j' = class_of (of_states g) s' /\ k' = offset + class_of symbols m' /\
        class_of symbols m' < M.
  Proof.
    intros [Grouping All]%both Hs Hm State Symbol Entry. rewrite forallb_forall in All.
    specialize (All s ltac:(apply in_seq; lia)). rewrite forallb_forall in All.
    destruct (both _ _ (All m ltac:(apply in_seq; lia))) as [Range Same].
    apply option_exact in Same; [|apply pair_exact; auto with exact].
    unfold merged_part in *. rewrite State, Symbol, Entry in Same.
    destruct (T s m) as [[[s' m'] p']|]; [injection Same as <- <- <-|easy].
    apply both in Range as [?%Nat.ltb_lt ?%Nat.ltb_lt]. exists s', m'. eauto 8 using class_in_range.
  Qed.

  Lemma groupings : check_grouping (of_states g) (state_count G) K = true /\
    check_grouping (of_inner g) (symbol_count G) M = true /\
    check_grouping (of_ends g) (symbol_count G) M = true.
  Proof. now pose proof checked as [[? [? _]%both]%both [? _]%both]%both. Qed.

  Section Algorithm.
    Context {State Symbol : Type} (A : algorithm State Symbol).
    Variables (state : nat -> State) (symbol : nat -> Symbol) (swapped : bool).
    Hypothesis Entries : has_entries_of G A state symbol swapped.

    Let in_class symbols := stands_for symbol symbols (symbol_count G).

    Let L : likeness State Symbol := {|
      state_is := stands_for state (of_states g) (state_count G);
      symbol_is m := if M <=? m then in_class (of_ends g) (m - M) else in_class (of_inner g) m;
      is_end := Nat.leb M; ports_swapped := swapped |}.

    Lemma as_inner k b : k < M -> in_class (of_inner g) k b ->
      is_end L k = false /\ symbol_is L k b.
    Proof. simpl. now intros ->%leb_correct_conv. Qed.

    Lemma as_end k b : in_class (of_ends g) k b -> is_end L (M + k) = true /\ symbol_is L (M + k) b.
    Proof. simpl. rewrite leb_correct by lia. now replace (M + k - M) with k by lia. Qed.

    Lemma merged_is_like : is_like A merged L.
    Proof.
      pose proof Entries as (_ & _ & Start & Fit).
      pose proof checked as [[States Inner]%both End]%both.
      split; [rewrite <- Start; apply (first_class _ _ _ _ States)|].
      intros j k j' k' p a b Entry (s & Hs & -> & Class). unfold merged in Entry.
      rewrite Nat.ltb_antisym in Entry. change (is_end L k) with (M <=? k). cbn [symbol_is L].
      destruct (M <=? k); intros (m & Hm & -> & Class').
      - destruct (part_entry _ _ _ s m _ _ _ _ _ End Hs Hm Class Class' Entry)
          as (s' & m' & Rule & ? & Hm' & -> & -> & _).
        unfold rule_as_table in Rule. destruct (rule_entry G s m) eqn:Given; [|easy].
        injection Rule as -> <-. apply Fit in Given as ->; [|easy..].
        destruct (as_end _ _ (stands_for_own symbol _ _ m' Hm')).
        repeat split; auto. now apply (stands_for_own state).
      - destruct (part_entry _ _ _ s m _ _ _ _ _ Inner Hs Hm Class Class' Entry)
          as (s' & m' & Given & ? & Hm' & -> & -> & Range).
        apply Fit in Given as ->; [|easy..].
        destruct (as_inner _ _ Range (stands_for_own symbol _ _ m' Hm')).
        repeat split; auto. now apply (stands_for_own state).
    Qed.

    Lemma slow_is_quadratic : slow merged stock_of -> is_true_of G A symbol Quadratic.
    Proof.
      destruct groupings as (_ & Inner & End).
      destruct (first_class symbol _ _ _ Inner) as (Some & Blank & _).
      destruct (first_class symbol _ _ _ End) as (_ & Blank' & _).
      assert (Count : 0 < first_count <= M /\ (clean G = true -> first_count = 1))
        by (unfold first_count; destruct (clean G); lia).
      set (pick m :=
        symbol (if M <=? m then member (of_ends g) (m - M) else member (of_inner g) m)).
      intros Slow%(slow_sound A _ L merged_is_like _ pick
        (fun b => clean G = true -> b = symbol 0)).
      - destruct Slow as (d & n0 & Positive & Slow). simpl. clear Count.
        destruct (clean G); exists d, n0; (split; [easy|]); intros n (D & Clean & Long)%Slow;
          exists D; [split; [intros v; now apply Clean|]|]; easy.
      - intros d [m p]. unfold may_lay, pick.
        cbn [fst snd stock_of inner_symbol end_symbol L is_end symbol_is].
        rewrite !orb_true_iff, !andb_true_iff, !Nat.ltb_lt, Nat.eqb_eq.
        destruct (Nat.leb_spec M m); intros Laid; (split; [eapply stands_for_member; eauto; lia|]).
        + split; [|intuition lia]. intros One%Count.
          now replace (m - M) with 0 by lia; rewrite Blank'.
        + split; [|easy]. intros One%Count. now replace m with 0 by lia; rewrite Blank.
    Qed.

    Lemma first_symbol symbols D v : check_grouping symbols (symbol_count G) M = true ->
      (clean G = true -> is_clean (symbol 0) D) ->
      exists k, k < first_count /\ k < M /\ in_class symbols k (dirty_memory D v).
    Proof.
      unfold first_count. intros Grouping Clean. destruct (clean G).
      - exists 0. rewrite (Clean eq_refl).
        destruct (first_class symbol _ _ _ Grouping) as (? & _ & ?).
        auto.
      - destruct (some_class symbol _ _ _ Grouping (dirty_memory D v)) as (k & ? & ?);
          [apply Entries|eauto].
    Qed.

    Lemma begins D : (clean G = true -> is_clean (symbol 0) D) ->
      begins_with L (seq 0 first_count) D.
    Proof.
      intros Clean v.
      destruct (first_symbol (of_inner g) D v) as (k & ? & ? & ?); [apply groupings|easy|].
      exists k. split; [apply in_seq; lia|now apply as_inner].
    Qed.

    Lemma potential_reaches marks q scale l :
      check_potential merged (seq 0 first_count) marks q scale l = true ->
      is_true_of G A symbol (ReachesEndpoint (gadget_bound q scale l)).
    Proof.
      intros Accepted n D Two Start Begins%begins.
      destruct (reaches_an_endpoint A _ L _ _ _ _ _ n Accepted merged_is_like D Two Begins Start)
        as (moves & Reached & Held).
      exists moves. split; [|easy]. destruct (accepted_sizes _ _ _ _ _ _ Accepted).
      split; [cbn [gadget_bound divisor]; lia|]. rewrite <- gadget_bound_cost.
      apply (check_potential_sound A _ L _ _ _ _ _ n Accepted merged_is_like 0 _ D); easy || lia.
    Qed.

    Lemma potential_explores stops q scale P :
      check_path_potential merged (seq 0 first_count) (endpoints_of stops) q scale P = true ->
      is_true_of G A symbol (Explores (path_bound (endpoints_of stops) q scale P)).
    Proof.
      intros Accepted n D Two Start Clean. destruct groupings as (States & _ & End).
      apply (check_path_potential_sound A _ L _ _ _ _ _ Accepted merged_is_like)
        with (size := n - 2);
        auto using begins; [|lia|].
      - intros answers a b. destruct stops; [easy|]. intros [= <-].
        destruct (some_class state _ _ _ States (fst (at_degree_1 A a b))) as (s & ? & ?);
          [apply Entries|].
        destruct (some_class symbol _ _ _ End (snd (at_degree_1 A a b))) as (k & ? & []%as_end);
          [apply Entries|].
        exists s, (M + k). split; [apply in_prod; apply in_seq; lia|easy].
      - intros v. destruct (first_symbol _ D v End Clean) as (k & ? & ? & ?).
        exists (M + k). split; [apply in_seq; lia|now apply as_end].
    Qed.
  End Algorithm.
End Merging.
