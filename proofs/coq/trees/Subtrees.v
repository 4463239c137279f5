(** What the three inductions need of a tree that hangs from a node r: each node's port towards r,
    its other ports in the order in which a turning pointer meets them, and its subtree. *)

From Coq Require Import PeanoNat List Lia Wf_nat.
From Dualmem Require Import core.Library.
From Dualmem Require Import statements.Trees trees.Spanning.
Import ListNotations.

(** The ports of a node of degree d other than [up], cyclically from [up + 1]. *)
Definition ports_after d up := seq (S up) (d - up) ++ seq 1 (up - 1).

Lemma in_ports_after d up p : up <= d -> In p (ports_after d up) <-> 1 <= p <= d /\ p <> up.
Proof. unfold ports_after. rewrite in_app_iff, !in_seq. lia. Qed.

Lemma NoDup_ports_after d up : NoDup (ports_after d up).
Proof. apply NoDup_append; try apply seq_NoDup. intros p. rewrite !in_seq. lia. Qed.

Record rooting (G : graph) (r : nat) := {
  up : nat -> nat;
  subtree : nat -> list nat;
  downs v := ports_after (degree G v) (up v);
  up_root : up r = 0;
  up_port : forall v, v < nodes G -> v <> r -> is_port G v (up v);
  to_child : forall v p, v < nodes G -> In p (downs v) ->
    let w := follow G v p in w < nodes G /\ w <> r /\ follow G w (up w) = v;
  to_parent : forall v, v < nodes G -> v <> r ->
    let u := follow G v (up v) in u < nodes G /\ exists p, In p (downs u) /\ follow G u p = v;
  subtree_unfold : forall v, v < nodes G ->
    subtree v = v :: flat_map (fun p => subtree (follow G v p)) (downs v);
  not_below_child : forall v p, v < nodes G -> In p (downs v) -> ~ In v (subtree (follow G v p));
  children_apart : forall v p q u, v < nodes G -> In p (downs v) -> In q (downs v) ->
    In u (subtree (follow G v p)) -> In u (subtree (follow G v q)) -> p = q;
  subtree_nodes : forall v u, v < nodes G -> In u (subtree v) -> u < nodes G;
  subtree_NoDup : forall v, v < nodes G -> NoDup (subtree v);
  subtree_root : forall v, v < nodes G -> In v (subtree r) }.

Arguments up {G r}. Arguments subtree {G r}. Arguments downs {G r}.
Arguments up_root {G r}. Arguments up_port {G r}. Arguments to_child {G r}.
Arguments to_parent {G r}. Arguments subtree_unfold {G r}. Arguments not_below_child {G r}.
Arguments children_apart {G r}. Arguments subtree_nodes {G r}. Arguments subtree_NoDup {G r}.
Arguments subtree_root {G r}.

Section Construction.
  Variables (G : graph) (r : nat) (links : nat -> link).
  Hypotheses (r_node : r < nodes G) (H : hangs G r links).

  Let above v := follow G v (upward (links v)).
  Let ports v := ports_after (degree G v) (upward (links v)).
  Let height v := rank (links v).

  Let in_ports v p : v < nodes G -> In p (ports v) <-> is_port G v p /\ p <> upward (links v).
  Proof.
    intros Hv. apply in_ports_after. destruct (Nat.eq_dec v r) as [->|Hr].
    - rewrite (root_link _ _ _ H). lia.
    - now apply (node_link _ _ _ H).
  Qed.

  Let child v p : v < nodes G -> In p (ports v) -> let w := follow G v p in
    w < nodes G /\ w <> r /\ above w = v /\ downward (links w) = p /\ height v < height w.
  Proof.
    intros Hv [Hp Hne]%in_ports; [|easy].
    destruct (port_link _ _ _ H v p Hv Hp Hne) as (Hw & Hr & E & ?).
    destruct (node_link _ _ _ H _ Hw Hr) as (_ & _ & Hrank & _). now rewrite E in Hrank.
  Qed.

  Let is_child v : v < nodes G -> v <> r ->
    above v < nodes G /\ exists p, In p (ports (above v)) /\ follow G (above v) p = v.
  Proof.
    intros Hv Hr. destruct (node_link _ _ _ H v Hv Hr) as (_ & Hu & Hrank & Hp & E).
    fold (above v) in *. split; [easy|]. exists (downward (links v)). split; [|easy].
    apply in_ports; [easy|]. split; [easy|]. intros Eq. rewrite Eq in *.
    destruct (Nat.eq_dec (above v) r) as [Er|Hne].
    - rewrite Er, (root_link _ _ _ H) in Hp. unfold is_port in Hp. lia.
    - destruct (node_link _ _ _ H _ Hu Hne) as (_ & _ & Hback & _). rewrite E in Hback. lia.
  Qed.

  Let from_leaves (P : nat -> Prop) :
    (forall v, v < nodes G -> (forall p, In p (ports v) -> P (follow G v p)) -> P v) ->
    forall v, v < nodes G -> P v.
  Proof.
    intros Hstep v. induction v as [v IH] using (induction_ltof1 _ (fun v => nodes G - height v)).
    intros Hv. apply Hstep; [easy|]. intros p Hp. destruct (child v p Hv Hp) as (Hw & ?).
    apply IH; [|easy]. apply (rank_bound _ _ _ H) in Hw. unfold ltof, height in *. lia.
  Qed.

  Fixpoint collect fuel v :=
    match fuel with
    | 0 => []
    | S less => v :: flat_map (fun p => collect less (follow G v p)) (ports v)
    end.

  Let enough_fuel : forall v, v < nodes G -> forall a b,
    nodes G <= a + height v -> nodes G <= b + height v -> collect a v = collect b v.
  Proof.
    refine (from_leaves _ _). intros v Hv IH a b Ha Hb.
    pose proof (rank_bound _ _ _ H v Hv : height v < _).
    destruct a, b; try lia. simpl. rewrite !flat_map_concat_map. do 2 f_equal.
    apply map_ext_in. intros p Hp. pose proof (child v p Hv Hp) as Hc. simpl in Hc.
    apply IH; [easy | lia..].
  Qed.

  Let below := collect (nodes G).

  Let below_unfold v : v < nodes G ->
    below v = v :: flat_map (fun p => below (follow G v p)) (ports v).
  Proof. intros Hv. apply (enough_fuel v Hv _ (S (nodes G))); lia. Qed.

  Let in_below v u : v < nodes G ->
    In u (below v) <-> v = u \/ exists p, In p (ports v) /\ In u (below (follow G v p)).
  Proof. intros Hv. rewrite below_unfold by easy. simpl. now rewrite in_flat_map. Qed.

  Let below_upwards u : forall v, v < nodes G -> In u (below v) -> u < nodes G /\
    height v <= height u /\ (u = v \/ In (above u) (below v) /\ height (above u) < height u).
  Proof.
    refine (from_leaves _ _). intros v Hv IH [<-|(p & Hp & Hu)]%in_below; auto.
    destruct (child v p Hv Hp) as (_ & _ & E & _ & Hlt), (IH p Hp Hu) as (? & ? & Hcase).
    split; [easy|]. split; [lia|]. right. rewrite in_below by easy.
    destruct Hcase as [->|[]]; [rewrite E|]; eauto.
  Qed.

  Let below_downwards u p : In p (ports u) ->
    forall v, v < nodes G -> In u (below v) -> In (follow G u p) (below v).
  Proof.
    intros Hp. refine (from_leaves _ _). intros v Hv IH. rewrite !(in_below v) by easy.
    intros [->|(q & Hq & Hu)]; right; [|eauto].
    exists p. split; [easy|]. apply in_below; [now apply child | auto].
  Qed.

  Let not_below v p : v < nodes G -> In p (ports v) -> ~ In v (below (follow G v p)).
  Proof.
    intros Hv Hp Hin. destruct (child v p Hv Hp) as (? & ?). apply below_upwards in Hin; lia.
  Qed.

  Let apart v p q u : v < nodes G -> In p (ports v) -> In q (ports v) ->
    In u (below (follow G v p)) -> In u (below (follow G v q)) -> p = q.
  Proof.
    intros Hv Hp Hq. pose proof (not_below v p Hv Hp). pose proof (not_below v q Hv Hq).
    destruct (child v p Hv Hp) as (Ha & _ & ? & ? & _), (child v q Hv Hq) as (Hb & _ & ? & ? & _).
    induction u as [u IH] using (induction_ltof1 _ height).
    intros (_ & _ & [|[]])%(below_upwards _ _ Ha) (_ & _ & [|[]])%(below_upwards _ _ Hb);
      try congruence.
    now apply (IH (above u)).
  Qed.

  Lemma hanging_rooting : inhabited (rooting G r).
  Proof.
    constructor. apply (Build_rooting G r (fun v => upward (links v)) below).
    - apply H.
    - intros v Hv Hr. now apply (node_link _ _ _ H).
    - intros v p Hv Hp. pose proof (child v p Hv Hp) as Hc. simpl in *. tauto.
    - exact is_child.
    - exact below_unfold.
    - exact not_below.
    - exact apart.
    - intros v u Hv Hu. now apply below_upwards in Hu.
    - refine (from_leaves _ _). intros v Hv IH. rewrite below_unfold by easy. constructor.
      + intros (p & Hp & Hin)%in_flat_map. now apply not_below in Hin.
      + apply NoDup_flatten; [apply NoDup_ports_after | easy | eauto].
    - intros v. induction v as [v IH] using (induction_ltof1 _ height). intros Hv.
      destruct (Nat.eq_dec v r) as [->|Hr]; [apply in_below; auto|].
      destruct (is_child v Hv Hr) as (Hu & p & Hp & E). rewrite <- E.
      apply below_downwards, IH; try easy. now apply (node_link _ _ _ H).
  Qed.
End Construction.

Theorem rooted_anywhere G r : is_tree G -> r < nodes G -> inhabited (rooting G r).
Proof.
  intros Htree Hr. destruct (tree_hangs G r Htree Hr) as [links H].
  exact (hanging_rooting G r links Hr H).
Qed.

Section Facts.
  Context {G : graph} {r : nat} (R : rooting G r).

  Definition size v := length (subtree R v).

  (** The nodes behind some ports of v, and their number. *)
  Definition behind v ports := flat_map (fun p => subtree R (follow G v p)) ports.
  Definition weight v ports := length (behind v ports).

  Lemma weight_cons v p l : weight v (p :: l) = size (follow G v p) + weight v l.
  Proof. apply length_app. Qed.

  Lemma weight_app v a b : weight v (a ++ b) = weight v a + weight v b.
  Proof. unfold weight, behind. now rewrite flat_map_app, length_app. Qed.

  Lemma size_unfold v : v < nodes G -> size v = S (weight v (downs R v)).
  Proof. intros Hv. unfold size. now rewrite subtree_unfold. Qed.

  Lemma size_bound v : v < nodes G -> size v <= nodes G.
  Proof.
    intros Hv. rewrite <- (length_seq (nodes G) 0).
    apply NoDup_incl_length; [now apply subtree_NoDup|].
    intros u Hu%subtree_nodes; [apply in_seq; lia | easy].
  Qed.

  Lemma size_root : r < nodes G -> size r = nodes G.
  Proof.
    intros Hr. apply Nat.le_antisymm; [now apply size_bound|].
    rewrite <- (length_seq (nodes G) 0). apply NoDup_incl_length; [apply seq_NoDup|].
    intros u Hu%in_seq. apply subtree_root. lia.
  Qed.

  Lemma size_child v p : v < nodes G -> In p (downs R v) -> size (follow G v p) < size v.
  Proof.
    intros Hv (a & b & E)%in_split. rewrite (size_unfold v), E, weight_app, weight_cons; lia.
  Qed.

  Lemma subtree_induction (P : nat -> Prop) :
    (forall v, v < nodes G -> v <> r -> (forall p, In p (downs R v) -> P (follow G v p)) -> P v) ->
    forall v, v < nodes G -> v <> r -> P v.
  Proof.
    intros Hstep v. induction v as [v IH] using (induction_ltof1 _ size). intros Hv Hr.
    apply Hstep; try easy. intros p Hp. apply IH; [now apply size_child | now apply (to_child R)..].
  Qed.

  Lemma up_bound v : v < nodes G -> up R v <= degree G v.
  Proof.
    intros Hv. destruct (Nat.eq_dec v r) as [->|Hr]; [rewrite up_root; lia | now apply up_port].
  Qed.

  Lemma in_downs v p : v < nodes G -> In p (downs R v) <-> is_port G v p /\ p <> up R v.
  Proof. intros Hv. now apply in_ports_after, up_bound. Qed.

  Lemma downs_root : downs R r = seq 1 (degree G r).
  Proof. unfold downs, ports_after. now rewrite up_root, Nat.sub_0_r, app_nil_r. Qed.

  Lemma root_degree : r < nodes G -> 2 <= nodes G -> 1 <= degree G r.
  Proof.
    intros Hr Hn. pose proof (size_unfold r Hr) as E. rewrite size_root, downs_root in E by easy.
    destruct (degree G r); cbn in E; lia.
  Qed.

  Lemma in_own_subtree v : v < nodes G -> In v (subtree R v).
  Proof. intros Hv. rewrite subtree_unfold; simpl; auto. Qed.

  Lemma behind_in_subtree v l u : v < nodes G -> incl l (downs R v) ->
    In u (behind v l) -> In u (subtree R v) /\ u <> v.
  Proof.
    intros Hv Hl (p & Hp%Hl & Hu)%in_flat_map. split.
    - rewrite subtree_unfold by easy. right. apply in_flat_map. eauto.
    - intros ->. now apply not_below_child in Hu.
  Qed.

  Lemma child_in_subtree v p u : v < nodes G -> In p (downs R v) ->
    In u (subtree R (follow G v p)) -> In u (subtree R v) /\ u <> v.
  Proof.
    intros Hv Hp Hu. apply (behind_in_subtree v (downs R v)); try easy. apply in_flat_map. eauto.
  Qed.

  Lemma behind_apart v p l u : v < nodes G -> In p (downs R v) -> incl l (downs R v) -> ~ In p l ->
    In u (behind v l) -> ~ In u (subtree R (follow G v p)).
  Proof.
    intros Hv Hp Hl Hout (q & Hq & Hu)%in_flat_map Hu'.
    rewrite (children_apart R v p q u) in Hout; auto.
  Qed.

  Lemma parent_outside v : v < nodes G -> v <> r -> ~ In (follow G v (up R v)) (subtree R v).
  Proof.
    intros Hv Hr. destruct (to_parent R v Hv Hr) as (Hu & p & Hp & E).
    pose proof (not_below_child R _ p Hu Hp) as Hout. now rewrite E in Hout.
  Qed.
End Facts.
