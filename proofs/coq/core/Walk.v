(** Single moves of the statement's walk, and its mirror image. *)

From Dualmem Require Export statements.Paths core.Table.

Definition is_port1 (p : port) : bool := match p with port0 => false | port1 => true end.
Definition other (p : port) : port := match p with port0 => port1 | port1 => port0 end.

Definition set_at {X} (f : nat -> X) (v : nat) (x : X) : nat -> X :=
  fun u => if u =? v then x else f u.

Section Walk.
  Context {State Symbol : Type} (A : algorithm State Symbol).

  Lemma move_inner n D c : 0 < position c < n - 1 ->
    let v := position c in
    move A n D c =
    let '(s, m, p) := at_degree_2 A (state c) (memory c v) in
    {| state := s; memory := set_at (memory c) v m;
       position := if Bool.eqb (is_port1 p) (is_port1 (port_to_next D v)) then S v else v - 1 |}.
  Proof.
    intros Inner v. unfold move. fold v in Inner |- *. rewrite !(proj2 (Nat.eqb_neq v _)) by lia.
    rewrite Nat.add_1_r. now destruct (at_degree_2 _ _ _) as [[s m] []], (port_to_next D v).
  Qed.

  Lemma move_first n D c : position c = 0 ->
    move A n D c = let (s, m) := at_degree_1 A (state c) (memory c 0) in
                   {| state := s; memory := set_at (memory c) 0 m; position := 1 |}.
  Proof. unfold move. now intros ->. Qed.

  Lemma move_last n D c : 2 <= n -> position c = n - 1 ->
    move A n D c = let (s, m) := at_degree_1 A (state c) (memory c (n - 1)) in
                   {| state := s; memory := set_at (memory c) (n - 1) m; position := n - 1 - 1 |}.
  Proof.
    unfold move. intros Two ->. now rewrite Nat.eqb_refl, (proj2 (Nat.eqb_neq _ 0)) by lia.
  Qed.

  Lemma memory_elsewhere n D c v : v <> position c -> memory (move A n D c) v = memory c v.
  Proof.
    intros Other%Nat.eqb_neq. unfold move.
    destruct (at_degree_1 _ _ _), (at_degree_2 _ _ _) as [[] []], (port_to_next _ _),
      (position c =? 0), (position c =? n - 1); simpl; now rewrite Other.
  Qed.

  Lemma memory_unvisited n D v t : (forall u, u < t -> v <> position (after A n D u)) ->
    memory (after A n D t) v = dirty_memory D v.
  Proof. induction t; intros Never; [easy|]. simpl. rewrite memory_elsewhere; auto. Qed.

  Definition mirror n (D : adversary Symbol) : adversary Symbol := {|
    port_to_next v := other (port_to_next D (n - 1 - v));
    dirty_memory v := dirty_memory D (n - 1 - v);
    start_node := n - 1 - start_node D |}.

  Lemma mirror_walk n D t : 2 <= n -> start_node D < n ->
    position (after A n (mirror n D) t) + position (after A n D t) = n - 1.
  Proof.
    intros Two Start.
    enough (let c := after A n D t in let e := after A n (mirror n D) t in
            position e + position c = n - 1 /\ state e = state c /\
            forall u v, u + v = n - 1 -> memory e u = memory c v) as H by apply H.
    induction t as [|t (Place & Same & Memory)]; cbn [after].
    { simpl. repeat split; [lia|]. intros u v H. f_equal. lia. }
    set (c := after A n D t) in *. set (e := after A n (mirror n D) t) in *.
    assert (Written : forall a b m, a + b = n - 1 -> forall u v, u + v = n - 1 ->
              set_at (memory e) a m u = set_at (memory c) b m v).
    { intros a b m ? u v ?. unfold set_at.
      destruct (Nat.eqb_spec u a), (Nat.eqb_spec v b); auto; lia. }
    destruct (Nat.eq_dec (position c) 0); [|destruct (Nat.eq_dec (position e) 0)].
    - rewrite (move_first _ _ c), (move_last _ _ e), Same, (Memory _ 0) by lia.
      destruct (at_degree_1 _ _ _). simpl. repeat split; [|apply Written]; lia.
    - rewrite (move_last _ _ c), (move_first _ _ e), Same, (Memory _ (n - 1)) by lia.
      destruct (at_degree_1 _ _ _). simpl. repeat split; [|apply Written]; lia.
    - rewrite !move_inner, Same, (Memory _ _ Place) by lia. simpl.
      replace (n - 1 - position e) with (position c) by lia.
      destruct (at_degree_2 _ _ _) as [[s m] []], (port_to_next D _); simpl;
        (repeat split; [|apply Written]; lia).
  Qed.
End Walk.
