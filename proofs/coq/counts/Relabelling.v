(** Swapping the two symbols or the two ports changes no walk, since the adversary can swap too. *)

From Dualmem Require Export statements.Counts counts.Lower.

(** Whether the symbols are swapped, and whether the ports are. *)
Definition swaps : Set := bool * bool.
Definition all_swaps : list swaps := list_prod [false; true] [false; true].

Definition swap_port (w : swaps) p := if snd w then other p else p.
Definition swap_answer (w : swaps) (e : bool * bool) := (fst e, xorb (fst w) (snd e)).
Definition swap_entry (w : swaps) (e : bool * bool * port) :=
  (swap_answer w (fst e), swap_port w (snd e)).

Definition swap_row {E} (w : swaps) (f : E -> E) (row : E * E) :=
  (f (pick row (fst w)), f (pick row (negb (fst w)))).
Definition swap_rows {E : Set} w f (t : rows E) : rows E :=
  (swap_row w f (fst t), swap_row w f (snd t)).

Definition swap_table w : one_bit_table -> one_bit_table := swap_rows w (swap_entry w).
Definition swap_rule w : endpoint_rule -> endpoint_rule := swap_rows w (swap_answer w).

Lemma swap_rows_twice {E : Set} w (f : E -> E) t :
  (forall e, f (f e) = e) -> swap_rows w f (swap_rows w f t) = t.
Proof.
  intros Twice. destruct w as [[] ?], t as [[] []]; unfold swap_rows, swap_row; simpl;
    now rewrite !Twice.
Qed.

Lemma pick_swapped {E : Set} w (f : E -> E) t s m :
  pick (pick (swap_rows w f t) s) (xorb (fst w) m) = f (pick (pick t s) m).
Proof. now destruct w as [[] ?], s, m. Qed.

(** Every walk of [A] is one of [B]. *)
Definition imitates (B A : algorithm bool bool) : Prop :=
  forall D, exists D', forall n t, position (after B n D' t) = position (after A n D t).

Definition alike A B := imitates A B /\ imitates B A.

Lemma swapped_imitates w table rule :
  imitates (whole (swap_table w table) (swap_rule w rule)) (whole table rule).
Proof.
  intros D. set (A := whole table rule). set (B := whole _ _).
  set (D' := {| port_to_next v := swap_port w (port_to_next D v); start_node := start_node D;
                dirty_memory v := xorb (fst w) (dirty_memory D v) |}). exists D'. intros n t.
  enough (let c := after A n D t in let e := after B n D' t in position e = position c /\
          state e = state c /\ forall v, memory e v = xorb (fst w) (memory c v)) as H by apply H.
  induction t as [|t (Place & Same & Memory)]; [easy|]. cbn [after].
  generalize dependent (after A n D t). generalize (after B n D' t). intros e c Place Same Memory.
  unfold move. rewrite Place, Same, Memory. cbn [A B whole at_degree_1 at_degree_2 D' port_to_next].
  unfold swap_table, swap_rule. rewrite !pick_swapped.
  destruct (pick (pick rule _) _) as [s m], (pick (pick table _) _) as [[s' m'] p].
  unfold swap_entry, swap_answer, swap_port. cbn [fst snd].
  destruct (_ =? 0); [|destruct (_ =? n - 1); [|destruct (snd w), p, (port_to_next D _)]];
    repeat split; intros v; simpl; now destruct (v =? _).
Qed.

Theorem swapped_alike w table rule :
  alike (whole (swap_table w table) (swap_rule w rule)) (whole table rule).
Proof.
  split; [apply swapped_imitates|].
  pose proof (swapped_imitates w (swap_table w table) (swap_rule w rule)) as Back.
  unfold swap_table, swap_rule in *. rewrite !swap_rows_twice in Back; [easy|..];
    destruct w as [[] []]; (now intros [[? []] []]) || now intros [? []].
Qed.

Lemma imitates_confined A B D : imitates B A ->
  exists D', forall first n moves, confined first A n D moves -> confined first B n D' moves.
Proof.
  intros Walks. destruct (Walks D) as [D' Same]. exists D'. intros ? ? ? H t. rewrite Same. apply H.
Qed.

Lemma alike_trapped first A B : alike A B -> trapped first A -> trapped first B.
Proof.
  intros [_ Walks] (n & D & Held). destruct (imitates_confined A B D Walks) as [D' Same].
  exists n, D'. auto.
Qed.

Lemma alike_at_least first halves A B :
  alike A B -> at_least first halves A -> at_least first halves B.
Proof.
  intros [_ Walks] [b Slow]. exists b. intros n. destruct (Slow n) as (D & moves & Held & Long).
  destruct (imitates_confined A B D Walks) as [D' Same]. exists D', moves. auto.
Qed.
