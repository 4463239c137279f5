(** The lower layer reads any two rows of nodes as a tape. A move without a lie is one step on
    that tape, whatever the nodes hold. *)

From Dualmem Require Export fuel.Tape.
From Dualmem Require Import fuel.Arrival.

(** The cells of the zone among the nodes that lie before an agent with this mind. *)
Fixpoint read a (row : list node) : list cell :=
  match row with
  | [] => []
  | v :: row =>
    if negb (leaving (phase_of a)) && xorb (side v) (heading a)
    then cell_of v :: if is_last v then [] else read a row
    else [blank]
  end.

Definition room a row := length row - length (read a row).

(** Any phase but [tip] reads alike. *)
Definition turned a := Mind (negb (heading a)) home.

Definition tape_of a B A :=
  At (phase_of a) (read (turned a) B) (room (turned a) B) (read a A) (room a A).

Lemma read_le a row : length (read a row) <= length row.
Proof. induction row as [|v]; simpl; [|destruct (_ && _), (is_last v); simpl]; lia. Qed.

Lemma read_positive a row : 0 < length row -> 0 < length (read a row).
Proof. destruct row; simpl; [|destruct (_ && _); simpl]; lia. Qed.

Lemma read_alike h q row : leaving q = false -> read (Mind h q) row = read (Mind h home) row.
Proof. intros Staying. induction row as [|v row IH]; simpl; now rewrite ?Staying, ?IH. Qed.

(** The agent goes on from the zone's end only to extend it, and never from an endpoint. *)
Lemma upper_layer_ways q c at_end at_endpoint :
  match upper_layer q c at_end at_endpoint with
  | (q', _, on) => leaving q' = at_end /\ at_end && at_endpoint = false
  | (q', _, back) => leaving q' = false
  end.
Proof.
  destruct q as [|s n f| | | | |], at_end, at_endpoint; simpl; unfold sweep_in; try easy.
  1-4: destruct (is_far s c); [destruct (two_fuel _); [|destruct (four_cells _)]|]; easy.
  all: now destruct (mark c).
Qed.

Lemma back_from_endpoint a v : snd (lower_layer a v true) = back.
Proof.
  unfold lower_layer. set (c := if _ && _ then _ else _). simpl.
  pose proof (upper_layer_ways (phase_of a) c true true) as Ways.
  now destruct (upper_layer _ _ _ _) as [[q c'] []].
Qed.

Lemma read_first a v A :
  let inside := negb (leaving (phase_of a)) && xorb (side v) (heading a) in
  read a (v :: A) = (if inside then cell_of v else blank) ::
                    if empty A || negb inside || is_last v then [] else read a A.
Proof. simpl. now destruct (_ && _), (is_last v), A. Qed.

Lemma honest_move a B v A g a' v' w : lower_layer a v (empty A) = (a', v', w) ->
  step (tape_of a B (v :: A) g) =
  match w with on => tape_of a' (v' :: B) A g | back => tape_of a' (v' :: A) B (negb g) end.
Proof.
  unfold lower_layer, tape_of, room. rewrite read_first. cbv zeta.
  set (c := if _ && _ then _ else _). set (at_end := _ || _ || _).
  assert (Inner : at_end = false -> empty A = false /\ leaving (phase_of a) = false).
  { unfold at_end. now destruct (empty A), (leaving _). }
  clearbody c at_end. cbn [step hd tl length Nat.sub].
  replace (empty (if at_end then _ else _) && _) with (empty A).
  2: { destruct A as [|u A], at_end; try easy. now rewrite read_first. }
  replace (empty (if at_end then _ else _)) with at_end.
  2: { destruct at_end; [easy|]. destruct A; [now destruct Inner|now rewrite read_first]. }
  pose proof (upper_layer_ways (phase_of a) c at_end (empty A)) as Ways. destruct a as [h q].
  destruct (upper_layer _ _ _ _) as [[q' c'] []]; intros [= <- <- <-]; unfold turned; simpl in *.
  - replace (xorb h (negb h)) with true by now destruct h. destruct Ways as [Leaving Room], at_end.
    + destruct A; [easy|]. simpl. now rewrite Leaving.
    + now rewrite (read_alike h q'), (read_alike h q) by (easy || now apply Inner).
  - rewrite negb_involutive, (read_alike _ q') by easy.
    replace (xorb (negb h) h) with true by now destruct h.
    destruct at_end; [easy|]. now rewrite (read_alike h q) by now apply Inner.
Qed.

(** If no node lies, the agent reaches the end of A (or of B, if not g) within T moves. *)
Definition arrives T a B A g := within T (tape_of a B A g).

Lemma arrives_later T a B v A g a' v' w : lower_layer a v (empty A) = (a', v', w) ->
  (g = true -> 0 < length A) -> arrives T a B (v :: A) g ->
  0 < T /\ match w with
           | on => arrives (T - 1) a' (v' :: B) A g
           | back => arrives (T - 1) a' (v' :: A) B (negb g)
           end.
Proof.
  intros Rule Far Arrives. unfold arrives in *. remember (tape_of a B (v :: A) g) as t eqn:Tape.
  destruct Arrives as [|T t Within].
  - unfold tape_of, room in Tape. remember (v :: A) as row. injection Tape as _ _ _ Cells Room <-.
    rewrite <- Cells in Room. subst row. specialize (Far eq_refl). simpl in Room. lia.
  - rewrite Tape, (honest_move _ _ _ _ _ _ _ _ Rule) in Within. split; [lia|].
    replace (S T - 1) with T by lia. now destruct w.
Qed.

(** What counts is the nodes on the goal's side, and only the zone on the other. *)
Lemma arrives_soon L x a B A (g : bool) :
  2 <= L -> 0 < length B -> 0 < length A -> length B + length A < 2 ^ L ->
  (if g then length (read (turned a) B) + length A else length B + length (read a A)) <= x ->
  arrives (72 * L * L * x) a B A g.
Proof.
  intros Two Behind Ahead Small Size. pose proof (read_le a A). pose proof (read_le (turned a) B).
  eapply within_le; [apply (arrival L Two); auto using read_positive|apply Nat.mul_le_mono_l];
    unfold room; destruct g; lia.
Qed.
