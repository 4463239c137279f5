(** What ties an algorithm of the statement to a program of the checkers. It is a relation, so that
    one number may stand for several states or symbols that behave alike. *)

From Dualmem Require Export core.Walk.

Definition port_of (p : bool) := if p then port1 else port0.

(** The symbols of an endpoint have numbers of their own. *)
Record likeness (State Symbol : Type) := {
  state_is : nat -> State -> Prop;
  symbol_is : nat -> Symbol -> Prop;
  is_end : nat -> bool;
  ports_swapped : bool }.
Arguments state_is {State Symbol}. Arguments symbol_is {State Symbol}.
Arguments is_end {State Symbol}. Arguments ports_swapped {State Symbol}.

Section Likeness.
  Context {State Symbol : Type} (A : algorithm State Symbol).
  Variables (T : program) (L : likeness State Symbol).

  Definition yields (s m : nat) (answer : State * Symbol) : Prop :=
    state_is L s (fst answer) /\ symbol_is L m (snd answer).

  Definition is_like : Prop :=
    state_is L 0 (start_state A) /\
    forall s m s' m' p a b, T s m = Some (s', m', p) -> state_is L s a -> symbol_is L m b ->
      is_end L m' = is_end L m /\
      if is_end L m then yields s' m' (at_degree_1 A a b) /\ p = false
      else yields s' m' (fst (at_degree_2 A a b)) /\
           snd (at_degree_2 A a b) = port_of (xorb (ports_swapped L) p).

  Definition node_is (D : adversary Symbol) (c : configuration State Symbol) v (x : node) : Prop :=
    symbol_is L (fst x) (memory c v) /\ port_to_next D v = port_of (xorb (ports_swapped L) (snd x)).

  (** The move from [c] leads to state [s], writes [m] and goes in direction [d]. *)
  Definition moves_like n D c (s m : nat) (d : bool) : Prop :=
    let c' := move A n D c in
    state_is L s (state c') /\ position c' = (if d then S (position c) else position c - 1) /\
    symbol_is L m (memory c' (position c)) /\
    forall v, v <> position c -> memory c' v = memory c v.

  Lemma last_move_yields n D c s m : 2 <= n -> position c = n - 1 ->
    yields s m (at_degree_1 A (state c) (memory c (position c))) -> moves_like n D c s m false.
  Proof.
    intros Two Last. unfold moves_like. rewrite move_last, <- Last by easy.
    destruct (at_degree_1 _ _ _). intros []. unfold set_at. simpl. rewrite Nat.eqb_refl.
    repeat split; auto. now intros v ->%Nat.eqb_neq.
  Qed.

  Hypothesis Like : is_like.

  Lemma last_move_like n D c s (x : node) s' y d : 2 <= n -> position c = n - 1 ->
    state_is L s (state c) -> symbol_is L (fst x) (memory c (position c)) ->
    is_end L (fst x) = true -> snd x = true -> act T s x = Some (s', y, d) ->
    snd y = snd x /\ is_end L (fst y) = true /\ d = false /\ moves_like n D c s' (fst y) false.
  Proof.
    intros Two Last Hs Hm End Port. unfold act.
    destruct (T s (fst x)) as [[[s1 m] p]|] eqn:Entry; [intros [= -> <- <-]|easy].
    pose proof (proj2 Like _ _ _ _ _ _ _ Entry Hs Hm) as Answer. rewrite End in Answer.
    destruct Answer as (? & ? & ->). rewrite Port. auto using last_move_yields.
  Qed.

  Lemma inner_move_like n D c s x s' y d : 0 < position c < n - 1 ->
    state_is L s (state c) -> node_is D c (position c) x ->
    is_end L (fst x) = false -> act T s x = Some (s', y, d) ->
    snd y = snd x /\ is_end L (fst y) = false /\ moves_like n D c s' (fst y) d.
  Proof.
    intros Inner Hs [Hm Port] End. unfold act.
    destruct (T s (fst x)) as [[[s1 m] p]|] eqn:Entry; [intros [= -> <- <-]|easy].
    pose proof (proj2 Like _ _ _ _ _ _ _ Entry Hs Hm) as Answer. rewrite End in Answer.
    unfold moves_like. rewrite move_inner, Port by easy.
    destruct (at_degree_2 _ _ _) as [[a b] q], Answer as (? & [] & Out). simpl in *. subst q.
    unfold set_at. rewrite Nat.eqb_refl. repeat split; auto; [|now intros v ->%Nat.eqb_neq].
    now destruct (ports_swapped L), p, (snd x).
  Qed.
End Likeness.
