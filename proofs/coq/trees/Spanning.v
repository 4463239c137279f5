(** A tree can be hung from any node. A spanning tree grows from that node one edge at a time, which
    needs only that the graph is connected. Its edges use 2(n - 1) ports, so they use every port. *)

From Coq Require Import PeanoNat List Lia.
From Dualmem Require Import core.Library.
From Dualmem Require Import statements.Trees.
Import ListNotations.

Lemma NoDup_append {X} (a b : list X) :
  NoDup a -> NoDup b -> (forall x, In x a -> In x b -> False) -> NoDup (a ++ b).
Proof.
  induction 1 as [|x a Hx _ IH]; simpl; intros Hb Hab; [easy|].
  constructor; [rewrite in_app_iff; intros []|]; eauto.
Qed.

Lemma NoDup_flatten {X Y} (f : X -> list Y) l :
  NoDup l -> (forall x, In x l -> NoDup (f x)) ->
  (forall x x' y, In x l -> In x' l -> In y (f x) -> In y (f x') -> x = x') ->
  NoDup (flat_map f l).
Proof.
  induction 1 as [|x l Hx _ IH]; simpl; intros Heach Hapart; [constructor|].
  apply NoDup_append; [auto | apply IH; eauto |].
  intros y Hy (x' & Hx' & Hy')%in_flat_map. rewrite (Hapart x x' y) in Hx; auto.
Qed.

Lemma length_flatten {X Y} (f : X -> list Y) l :
  length (flat_map f l) = list_sum (map (fun x => length (f x)) l).
Proof. induction l; simpl; rewrite ?length_app; auto. Qed.

Section Spanning.
  Variables (G : graph) (r : nat).
  Hypotheses (tree : is_tree G) (r_node : r < nodes G).

  (** The edge from a node to its parent: the port at the node, the port at the parent, and the
      moment at which the edge was added. *)
  Record link := { upward : nat; downward : nat; rank : nat }.

  Definition linked (links : nat -> link) (reached : nat -> Prop) v :=
    let u := follow G v (upward (links v)) in
    is_port G v (upward (links v)) /\ reached u /\ rank (links u) < rank (links v) /\
    is_port G u (downward (links v)) /\ follow G u (downward (links v)) = v.

  (** [others] holds the nodes but r that the spanning tree has reached. *)
  Definition spans others links :=
    NoDup (r :: others) /\ upward (links r) = 0 /\
    (forall v, In v (r :: others) -> v < nodes G /\ rank (links v) <= length others) /\
    forall v, In v others -> linked links (fun u => In u (r :: others)) v.

  Lemma way_out l v : In r l -> reaches G r v ->
    In v l \/ exists u p, In u l /\ is_port G u p /\ ~ In (follow G u p) l.
  Proof.
    intros Hr. induction 1 as [|u p _ [Hu|Hout] Hp]; auto.
    destruct (in_dec Nat.eq_dec (follow G u p) l); eauto 6.
  Qed.

  Lemma node_outside l : length l < nodes G -> exists v, v < nodes G /\ ~ In v l.
  Proof.
    intros Hl.
    destruct (Forall_Exists_dec _ (fun v => in_dec Nat.eq_dec v l) (seq 0 (nodes G))) as [H|H].
    - rewrite Forall_forall in H. apply NoDup_incl_length in H; [|apply seq_NoDup].
      rewrite length_seq in H. lia.
    - apply Exists_exists in H as (v & Hv%in_seq & H). exists v. split; [lia | easy].
  Qed.

  Lemma grow k : k < nodes G -> exists others links, length others = k /\ spans others links.
  Proof.
    induction k as [|k IH]; intros Hk.
    { exists [], (fun _ => Build_link 0 0 0). split; [easy|]. split; [now repeat constructor|].
      split; [easy|]. split; [|easy]. now intros v [<-|[]]. }
    destruct IH as (l & links & Hl & Hnodup & Hroot & Hbound & Hlinked); [lia|].
    destruct (node_outside (r :: l)) as (x & Hx & Hout); [simpl; lia|].
    destruct (way_out (r :: l) x) as [|(u & p & Hu & Hp & Hw)];
      [now left | now apply tree | easy |].
    destruct (undirected G tree u p) as (Hwn & q & Hq & Hback); [now apply Hbound | easy |].
    remember (follow G u p) as w.
    set (links' v := if v =? w then Build_link q p (S k) else links v).
    assert (Hnew : links' w = Build_link q p (S k)) by (unfold links'; now rewrite Nat.eqb_refl).
    assert (Hold : forall v, In v (r :: l) -> links' v = links v).
    { intros v Hv. unfold links'. destruct (Nat.eqb_spec v w); congruence. }
    exists (w :: l), links'. split; [simpl; lia|]. split; [|split; [|split]].
    - inversion_clear Hnodup. repeat constructor; simpl in *; intuition congruence.
    - rewrite Hold; simpl; auto.
    - intros v Hv. assert (v = w \/ In v (r :: l)) as [->|Hv'] by (simpl in *; intuition auto).
      + rewrite Hnew. simpl. lia.
      + rewrite Hold by easy. apply Hbound in Hv'. simpl. lia.
    - unfold linked. intros v [<-|Hv].
      + rewrite Hnew. simpl. rewrite Hback, Hold by easy. pose proof (Hbound u Hu).
        simpl in Hu. intuition lia.
      + destruct (Hlinked v Hv) as (? & Hin & ?). rewrite (Hold v), (Hold _ Hin) by now right.
        simpl in *. tauto.
  Qed.

  Definition all_ports := flat_map (fun v => map (pair v) (seq 1 (degree G v))) (seq 0 (nodes G)).

  Lemma in_all_ports v p : In (v, p) all_ports <-> v < nodes G /\ is_port G v p.
  Proof.
    unfold all_ports, is_port. rewrite in_flat_map. split.
    - intros (u & Hu%in_seq & (q & [= -> ->] & Hq%in_seq)%in_map_iff). lia.
    - exists v. split; [|apply in_map]; apply in_seq; lia.
  Qed.

  Lemma count_all_ports : length all_ports = 2 * (nodes G - 1).
  Proof.
    unfold all_ports. rewrite length_flatten, <- (edge_count G tree). f_equal.
    apply map_ext. intros v. now rewrite length_map, length_seq.
  Qed.

  Record hangs (links : nat -> link) : Prop := {
    root_link : upward (links r) = 0;
    rank_bound : forall v, v < nodes G -> rank (links v) < nodes G;
    node_link : forall v, v < nodes G -> v <> r -> linked links (fun u => u < nodes G) v;
    port_link : forall v p, v < nodes G -> is_port G v p -> p <> upward (links v) ->
      let w := follow G v p in
      w < nodes G /\ w <> r /\ follow G w (upward (links w)) = v /\ downward (links w) = p }.

  Theorem tree_hangs : exists links, hangs links.
  Proof.
    destruct (grow (nodes G - 1)) as (l & links & Hl & Hnodup & Hroot & Hbound & Hlinked); [lia|].
    assert (Hall : forall v, v < nodes G -> In v (r :: l)).
    { intros v Hv. apply (NoDup_length_incl Hnodup (l' := seq 0 (nodes G))).
      - rewrite length_seq. simpl. lia.
      - intros u Hu%Hbound. apply in_seq. lia.
      - apply in_seq. lia. }
    apply NoDup_cons_iff in Hnodup as (Hr & Hnodup).
    set (ends v := [(v, upward (links v)); (follow G v (upward (links v)), downward (links v))]).
    assert (Hused : incl all_ports (flat_map ends l)).
    { apply NoDup_length_incl.
      - apply NoDup_flatten; [easy | |].
        + intros v (_ & _ & Hrank & _)%Hlinked. repeat constructor; [|easy].
          intros [[= E _]|[]]. rewrite E in Hrank. lia.
        + intros v w y (_ & _ & Hv & _ & Ev)%Hlinked (_ & _ & Hw & _ & Ew)%Hlinked.
          intros [<-|[<-|[]]] [[= E1 E2]|[[= E1 E2]|[]]]; try congruence.
          * rewrite E1, E2 in *. rewrite Ew in Hv. lia.
          * rewrite <- E1, <- E2 in *. rewrite Ev in Hw. lia.
      - rewrite count_all_ports, <- Hl. clear. induction l; simpl in *; lia.
      - intros y (v & Hv & Hy)%in_flat_map. destruct (Hlinked v Hv) as (? & Hu & _ & ? & _).
        destruct Hy as [<-|[<-|[]]]; apply in_all_ports; (split; [|easy]); apply Hbound;
          [now right | easy]. }
    exists links. split; [easy | | |].
    - intros v Hv%Hall%Hbound. lia.
    - intros v [|Hv%Hlinked]%Hall Hne; [congruence|].
      destruct Hv as (? & Hu%Hbound & ?). unfold linked. tauto.
    - intros v p Hv Hp Hne.
      assert (In (v, p) (flat_map ends l)) as (w & Hw & Hy)%in_flat_map
        by now apply Hused, in_all_ports.
      destruct Hy as [|[[= <- <-]|[]]]; [congruence|].
      destruct (Hlinked w Hw) as (_ & _ & _ & _ & ->). simpl.
      split; [apply Hbound; now right|]. split; [congruence | easy].
  Qed.
End Spanning.
