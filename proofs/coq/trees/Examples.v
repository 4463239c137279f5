(** The statement at work, with none of the proof: what is a tree and what is not, some whole runs,
    and runs of which the claims' conclusions are false. *)

From Coq Require Import PeanoNat List Lia.
From Dualmem Require Import statements.Trees.
Import ListNotations.

(** Row v lists the neighbours of node v in the order of its ports. *)
Definition graph_of (rows : list (list nat)) :=
  {| nodes := length rows; degree v := length (nth v rows []);
     follow v p := nth (p - 1) (nth v rows []) 0 |}.
Definition memory_of (cells : list cell) v := nth v cells (clean_memory v).
Definition route A G start m moves :=
  map (fun t => position (after A G start m t)) (seq 0 (S moves)).

Definition path_3 := graph_of [[1]; [0; 2]; [1]].
Definition path_4 := graph_of [[1]; [0; 2]; [1; 3]; [2]].
Definition fork := graph_of [[3]; [4]; [3]; [2; 4; 0]; [3; 1]].

Lemma below_listed v n : v < n -> In v (seq 0 n).
Proof. rewrite in_seq. lia. Qed.

(** One goal for each member of a list. *)
Ltac each H := cbv in H; repeat destruct H as [<-|H]; try contradiction.
Ltac each_below H := apply below_listed in H; each H.

(** Looks for a way back from the goal's node to [u] of at most [fuel] edges. *)
Ltac find_way u fuel :=
  apply reaches_itself ||
  lazymatch fuel with
  | S ?less =>
      let by_port v p := apply (reaches_further fork u v p); [find_way u less | cbv; lia] in
      by_port 3 1 || by_port 3 2 || by_port 3 3 || by_port 4 1 || by_port 4 2 ||
      by_port 0 1 || by_port 1 1 || by_port 2 1
  end.

Example fork_is_a_tree : is_tree fork.
Proof.
  split; [| |reflexivity].
  - intros v p Hv [Hlow Hp]. destruct p as [|p]; [easy|]. change (p < degree fork v) in Hp.
    each_below Hv; each_below Hp; (split; [cbv; lia|]);
      solve [(exists 1 + exists 2 + exists 3); cbv; lia].
  - intros u v Hu Hv. each_below Hu; each_below Hv;
      match goal with |- reaches _ ?u _ => find_way u 3 end.
Qed.

Example a_triangle_is_no_tree : ~ is_tree (graph_of [[1; 2]; [0; 2]; [0; 1]]).
Proof. now intros [_ _ Hcount]. Qed.

(** It has the right number of edges. *)
Example a_triangle_and_a_node_are_no_tree : ~ is_tree (graph_of [[1; 2]; [0; 2]; [0; 1]; []]).
Proof.
  set (G := graph_of _). intros [_ Hconnected _]. enough (H : forall v, reaches G 3 v -> v = 3).
  - now specialize (H 0 (Hconnected 3 0 ltac:(cbn; lia) ltac:(cbn; lia))).
  - induction 1 as [|v p _ -> Hp]; [easy|]. cbv in Hp. lia.
Qed.

Lemma seen_on_route A G start m moves :
  visits_all_within A G start m moves <-> incl (seq 0 (nodes G)) (route A G start m moves).
Proof.
  unfold visits_all_within, incl, route. split; intros H v; specialize (H v);
    rewrite in_map_iff, in_seq in *; intros Hv; destruct H as (t & Ht); try lia;
    exists t; rewrite in_seq in *; lia.
Qed.

Ltac all_listed := intros v Hv; each Hv; simpl; auto 20.

Example algorithm_1_route :
  route algorithm_1 fork 4 clean_memory 16 = [4; 3; 2; 3; 2; 3; 4; 3; 0; 3; 0; 3; 4; 1; 4; 1; 4].
Proof. now vm_compute. Qed.

Example algorithm_1_stops : explores_and_stops_after algorithm_1 fork 4 clean_memory 16.
Proof. split; [apply seen_on_route; rewrite algorithm_1_route; all_listed | now vm_compute]. Qed.

(** No [parent] is NULL, and a node that is not the start claims to be the root. *)
Definition dirty := memory_of
  [Cell 1 1 false true; Cell 1 1 true true; Cell 1 1 false true; Cell 2 3 true true;
   Cell 1 1 false true].

Example dirty_is_admissible : admissible fork dirty.
Proof. intros v Hv. each_below Hv; cbv; lia. Qed.

(** 22 = 6 * 5 - 8. *)
Example algorithm_2_route : route algorithm_2 fork 1 dirty 22 =
  [1; 4; 3; 0; 3; 2; 3; 4; 1; 4; 3; 4; 3; 0; 3; 0; 3; 2; 3; 2; 3; 4; 1].
Proof. now vm_compute. Qed.

Example algorithm_2_stops : explores_and_stops_after algorithm_2 fork 1 dirty 22.
Proof. split; [apply seen_on_route; rewrite algorithm_2_route; all_listed | now vm_compute]. Qed.

(** (4 - 1) * (4 - 1) moves are needed. *)
Example rotor_route : route rotor_router path_4 0 clean_memory 9 = [0; 1; 0; 1; 2; 1; 0; 1; 2; 3].
Proof. now vm_compute. Qed.

Example rotor_needs_9 : ~ visits_all_within rotor_router path_4 0 clean_memory 8.
Proof.
  intros H. destruct (H 3 (le_n 4)) as (t & Ht%le_n_S & Hend).
  each_below Ht; now vm_compute in Hend.
Qed.

(** * Algorithm 1 on dirty memory *)

Definition trap := memory_of [Cell 1 NULL false false; Cell 2 2 false false; Cell 1 1 false false].

Example trap_is_admissible : admissible path_3 trap.
Proof. intros v Hv. each_below Hv; cbv; lia. Qed.

(** Nodes 1 and 2 each take the other for their parent. *)
Example algorithm_1_never_stops t : state (after algorithm_1 path_3 0 trap t) <> Terminated.
Proof.
  assert (Hloop : forall k, exists v m,
    after algorithm_1 path_3 0 trap (3 + k) = At Completed v None m /\
    (v = 1 \/ v = 2) /\ m 1 = Cell 2 2 false true /\ m 2 = Cell 1 1 false false).
  { induction k as [|k (v & m & E & Hv & E1 & E2)]; [do 2 eexists; split; [reflexivity | auto]|].
    change (after _ _ _ _ _)
      with (step algorithm_1 path_3 (after algorithm_1 path_3 0 trap (3 + k))).
    rewrite E. unfold step, action. cbn [state position memory token].
    destruct Hv as [-> | ->]; rewrite ?E1, ?E2; do 2 eexists; (split; [reflexivity | auto]). }
  destruct t as [|[|[|k]]]; [easy.. |]. destruct (Hloop k) as (v & m & E & _).
  change (S (S (S k))) with (3 + k). now rewrite E.
Qed.

(** Node 2 passes for visited and sends the agent back, and node 1 then asks for port 3. *)
Example algorithm_1_leaves_the_range states : ~ stays_in_range algorithm_1 path_3 1
  (memory_of [Cell 1 NULL false false; Cell 2 NULL false false; Cell 1 NULL false true]) states.
Proof.
  intros H. destruct (H 3) as (_ & Hm & _). specialize (Hm 1). vm_compute in Hm. lia.
Qed.

Definition examples :=
  (fork_is_a_tree, a_triangle_is_no_tree, a_triangle_and_a_node_are_no_tree, algorithm_1_stops,
   dirty_is_admissible, algorithm_2_stops, rotor_route, rotor_needs_9, trap_is_admissible,
   algorithm_1_never_stops, algorithm_1_leaves_the_range).
