(** The enumeration tree: a split covers every value of one entry, and a leaf holds a certificate
    or is an earlier table with other names. *)

From Dualmem Require Export Path Trap Bouncer Return.

Inductive tree :=
| Trap (gadget : list node) (start : nat)
| Bouncer (gadget : list node) (start : nat)
          (l : list node) (formula : list item) (r : list node) (shifts : list nat)
| Return (l centre r : list node) (start mark window fresh : nat)
| Known
| Split (s m : nat) (children : forest)
with forest := Done | More (first : tree) (others : forest).

Scheme tree_induction := Induction for tree Sort Prop
with forest_induction := Induction for forest Sort Prop.

Definition swap (a b i : nat) := if i =? a then b else if i =? b then a else i.

Lemma swap_onto a b n i : a < n -> b < n -> i < n -> swap a b i < n /\ swap a b (swap a b i) = i.
Proof.
  unfold swap. destruct (Nat.eqb_spec i a), (Nat.eqb_spec i b);
    repeat match goal with |- context [?x =? ?y] => destruct (Nat.eqb_spec x y) end; lia.
Qed.

Definition same_rule : nat * nat * entry -> nat * nat * entry -> bool :=
  same_pair (same_pair Nat.eqb Nat.eqb) (same_pair (same_pair Nat.eqb Nat.eqb) Bool.eqb).

Lemma rule_exact : exact same_rule.
Proof. repeat apply pair_exact; auto with exact. Qed.

(** The numbers below [n] name every element of [X]. *)
Definition onto {X} (name : nat -> X) (n : nat) := forall x, exists i, i < n /\ name i = x.

Lemma onto_swap {X} (name : nat -> X) n a b :
  a < n -> b < n -> onto name n -> onto (fun i => name (swap a b i)) n.
Proof.
  intros Ha Hb Onto x. destruct (Onto x) as (i & Hi & <-). exists (swap a b i).
  now destruct (swap_onto a b n i Ha Hb Hi) as [? ->].
Qed.

Section Coverage.
  Variables K M : nat.

  (** Every algorithm with at most K states and M symbols that completes the table is slow. *)
  Definition settled (T : table) : Prop :=
    forall State Symbol (A : algorithm State Symbol) (N : naming State Symbol),
      onto (state_of N) K -> onto (symbol_of N) M -> fits A N T -> needs_quadratic_time A.

  Lemma slow_settled T : slow T -> settled T.
  Proof. intros Slow State Symbol A N _ _ Fit. exact (slow_sound A N T Fit Slow). Qed.

  (** [T] is [U] after the swaps of names that turn the newest entry of [U] into that of [T]. *)
  Definition renames (T U : table) : bool :=
    match T, U with
    | (_, _, (s1, m1, p1)) :: _, (_, _, (s2, m2, p2)) :: _ =>
        (s1 <? K) &&& (s2 <? K) &&& (m1 <? M) &&& (m2 <? M) &&& (swap s1 s2 0 =? 0) &&&
        forallb (fun '(s, m, (s', m', p)) =>
          existsb (same_rule (swap s1 s2 s, swap m1 m2 m,
                              (swap s1 s2 s', swap m1 m2 m', xorb (xorb p1 p2) p))) T) U
    | _, _ => false
    end.

  Lemma renames_sound T U : renames T U = true -> settled U -> settled T.
  Proof.
    unfold renames. destruct T as [|[[] [[s1 m1] p1]] ?], U as [|[[] [[s2 m2] p2]] ?]; try easy.
    intros [[[[[S1 S2]%both M1]%both M2]%both Start%nat_exact]%both Rules]%both Settled.
    apply Nat.ltb_lt in S1, S2, M1, M2. intros State Symbol A N States Symbols [First Fit].
    apply (Settled _ _ A {| state_of i := state_of N (swap s1 s2 i);
                            symbol_of i := symbol_of N (swap m1 m2 i);
                            ports_swapped := xorb (ports_swapped N) (xorb p1 p2) |});
      [now apply onto_swap..|].
    split; cbn [state_of symbol_of ports_swapped]; [now rewrite Start|].
    intros s m s' m' p Rule. rewrite xorb_assoc. apply Fit, (member_exact _ _ rule_exact).
    exact (proj1 (forallb_forall _ _) Rules _ Rule).
  Qed.

  Definition all_entries : list entry := list_prod (list_prod (seq 0 K) (seq 0 M)) [false; true].

  Lemma split_sound T s m : (forall e, In e all_entries -> settled ((s, m, e) :: T)) -> settled T.
  Proof.
    intros Children State Symbol A N States Symbols [First Fit].
    destruct (at_degree_2 A (state_of N s) (symbol_of N m)) as [[a v] p] eqn:E.
    destruct (States a) as (s' & Hs & <-), (Symbols v) as (m' & Hm & <-).
    assert (exists q, port_of (xorb (ports_swapped N) q) = p) as [q <-].
    { destruct (ports_swapped N), p; (now exists true) || now exists false. }
    refine (Children (s', m', q) _ _ _ A N States Symbols _).
    - repeat apply in_prod; try (apply in_seq; lia). destruct q; simpl; auto.
    - split; [easy|]. intros ? ? ? ? ? [[= <- <- <- <- <-]|]; auto.
  Qed.

  (** [known] holds tables that are settled already. Each child joins it for its later siblings. *)
  Fixpoint check_tree (known : list table) (T : table) (t : tree) : bool :=
    match t with
    | Trap gadget start => check_trap T gadget start
    | Bouncer gadget start l formula r shifts => check_bouncer T gadget start l formula r shifts
    | Return l centre r start mark window fresh => check_return T l centre r start mark window fresh
    | Known => existsb (renames T) known
    | Split s m children => check_forest known (map (fun e => (s, m, e) :: T) all_entries) children
    end
  with check_forest (known tables : list table) (f : forest) : bool :=
    match f, tables with
    | Done, [] => true
    | More t others, T :: tables => check_tree known T t &&& check_forest (T :: known) tables others
    | _, _ => false
    end.

  Local Opaque check_trap check_bouncer check_return.

  Theorem check_forest_sound f : forall known tables,
    Forall settled known -> check_forest known tables f = true -> Forall settled tables.
  Proof.
    induction f using forest_induction with
      (P := fun t => forall known T,
                     Forall settled known -> check_tree known T t = true -> settled T);
      intros known T Settled H.
    - exact (slow_settled _ (check_trap_sound _ _ _ H)).
    - exact (slow_settled _ (check_bouncer_sound _ _ _ _ _ _ _ H)).
    - exact (slow_settled _ (check_return_sound _ _ _ _ _ _ _ _ H)).
    - apply existsb_exists in H as (U & HU & Renames).
      exact (renames_sound _ _ Renames (proj1 (Forall_forall _ _) Settled U HU)).
    - apply (split_sound T s m), Forall_forall.
      exact (proj1 (Forall_map _ _ _) (IHf _ _ Settled H)).
    - now destruct T.
    - destruct T as [|T tables]; [easy|]. apply both in H as [First Others]. eauto 6.
  Qed.
End Coverage.

(** The numbers below the length of a complete list name its elements, and [first] has number 0. *)
Lemma onto_from {X} (all : list X) (first : X) : (forall x, In x all) ->
  exists name, name 0 = first /\ onto name (length all).
Proof.
  intros All. destruct (In_nth all first first (All first)) as (i & Hi & E).
  exists (fun k => nth (swap 0 i k) all first). split; [easy|].
  apply (onto_swap (fun k => nth k all first)); try lia. intros x. apply In_nth, All.
Qed.

(** The table without entries stands for every algorithm, whatever its start state. *)
Theorem whole_class {State Symbol} (states : list State) (symbol : Symbol) (symbols : list Symbol) :
  (forall s, In s states) -> (forall m, In m (symbol :: symbols)) ->
  Forall (settled (length states) (length (symbol :: symbols))) [[]] ->
  forall A : algorithm State Symbol, needs_quadratic_time A.
Proof.
  intros States Symbols Settled%Forall_inv A.
  destruct (onto_from states (start_state A) States) as (f & First & F).
  destruct (onto_from _ symbol Symbols) as (g & _ & G).
  now apply (Settled _ _ A {| state_of := f; symbol_of := g; ports_swapped := false |}).
Qed.
