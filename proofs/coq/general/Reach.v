(** What the agents of the examples share: an agent that gets to both endpoints has explored. *)

From Coq Require Import PeanoNat Lia.
From Dualmem Require Import statements.Paths general.Heading.

Section Reach.
  Context {State Symbol : Type}.
  Notation C := (configuration State Symbol).
  Variable step : C -> C.

  Definition reaches (moves : nat) (goal : C -> Prop) (c : C) : Prop :=
    exists t, t <= moves /\ goal (later step t c).

  Lemma reaches_now moves (goal : C -> Prop) c : goal c -> reaches moves goal c.
  Proof. exists 0. split; [lia|easy]. Qed.

  Lemma reaches_step moves goal c : reaches moves goal (step c) -> reaches (S moves) goal c.
  Proof. intros (t & ? & ?). exists (S t). split; [lia|easy]. Qed.

  Lemma reaches_then early late moves (halfway goal : C -> Prop) c :
    reaches early halfway c -> (forall c, halfway c -> reaches late goal c) ->
    early + late <= moves -> reaches moves goal c.
  Proof.
    intros (t & Early & Halfway) Rest Total. destruct (Rest _ Halfway) as (u & Late & Goal).
    exists (t + u). split; [lia|]. clear - Goal. revert c Goal. induction t; simpl; auto.
  Qed.

  (** From the start, or from the endpoint behind, to the endpoint ahead. *)
  Definition distance n (heading : bool) v := if heading then n - 1 - v else v.

  Lemma sweep n heading cost (good : C -> Prop) :
    (forall c, good c -> position c < n) ->
    (forall c, good c -> position c <> endpoint n heading ->
       reaches cost (fun c' => good c' /\ position c' = next heading (position c)) c) ->
    forall c, good c ->
      reaches (cost * n) (fun c' => good c' /\ position c' = endpoint n heading) c.
  Proof.
    intros Inside Advance.
    enough (Far : forall k c, good c -> distance n heading (position c) <= k ->
      reaches (cost * k) (fun c' => good c' /\ position c' = endpoint n heading) c).
    { intros c Good. apply Far; [easy|]. specialize (Inside c Good). destruct heading; simpl; lia. }
    induction k as [|k IH]; intros c Good Near; specialize (Inside c Good);
      (destruct (Nat.eq_dec (position c) (endpoint n heading)) as [|Away];
       [now apply reaches_now|]).
    - destruct heading; simpl in *; lia.
    - apply (reaches_then _ (cost * k) _ _ _ _ (Advance c Good Away)); [|lia].
      intros c' [? Next]. apply IH; [easy|]. destruct heading; simpl in *; lia.
  Qed.

  Hypothesis along_edges : forall c, exists heading, position (step c) = next heading (position c).

  Lemma passes v t : forall c,
    position c <= v <= position (later step t c) \/ position (later step t c) <= v <= position c ->
    reaches t (fun c => position c = v) c.
  Proof.
    induction t as [|t IH]; simpl; intros c Between; [apply reaches_now; lia|].
    destruct (Nat.eq_dec (position c) v); [now apply reaches_now|].
    apply reaches_step, IH. destruct (along_edges c) as [[] Next]; simpl in Next; lia.
  Qed.

  Lemma both_ends n moves c :
    (forall heading, reaches moves (fun c => position c = endpoint n heading) c) ->
    forall v, v < n -> reaches moves (fun c => position c = v) c.
  Proof.
    intros Ends v Inside. destruct (Ends (position c <=? v)) as (t & Early & End).
    destruct (passes v t c) as (u & ? & ?); [|exists u; split; [lia|easy]].
    destruct (Nat.leb_spec (position c) v); simpl in End; lia.
  Qed.
End Reach.

Lemma move_along_edges {State Symbol} (A : algorithm State Symbol) n D c :
  exists heading, position (move A n D c) = next heading (position c).
Proof.
  unfold move. destruct (at_degree_1 A _ _), (at_degree_2 A _ _) as [[? ?] []],
    (port_to_next D (position c)), (position c =? 0), (position c =? n - 1);
    (now exists true) || now exists false.
Qed.

Lemma explores_by_both_ends {State Symbol} (A : algorithm State Symbol) n D moves :
  (forall heading,
     reaches (move A n D) moves (fun c => position c = endpoint n heading) (after A n D 0)) ->
  explores_within A n D moves.
Proof.
  intros Ends v Inside.
  destruct (both_ends _ (move_along_edges A n D) n moves _ Ends v Inside) as (t & ? & ?).
  exists t. now rewrite after_later.
Qed.

Lemma some_heading {Symbol} (D : adversary Symbol) v p : exists heading, p = towards D heading v.
Proof. destruct (same_or_other (port_to_next D v) p); [now exists true|now exists false]. Qed.

Lemma inner_or_endpoint n v :
  v < n -> 0 < v < n - 1 \/ exists heading, v = endpoint n (negb heading).
Proof.
  intros. destruct (Nat.eq_dec v 0); [right; now exists true|].
  destruct (Nat.eq_dec v (n - 1)); [right; now exists false|lia].
Qed.
