(** The cut lemma: either one half of a gadget can be shortened unnoticed by the other, or nearly
    all of its edges are crossed often. States are never compared; repeats come from counting. *)

From Coq Require Import PeanoNat List Lia.
From Dualmem Require Import core.Library.
From Dualmem Require Import statements.Paths general.Crossings.
Import ListNotations.

Lemma met_or_spare {T} (P : T -> Prop) (x : T) before behind items :
  (forall y, In y items -> P y -> In y (before ++ x :: behind)) ->
  (forall y, P y \/ ~ P y) ->
  In x items \/ forall y, In y items -> P y -> In y (before ++ behind).
Proof.
  intros Within Decide. induction items as [|z items IH]; [now right|].
  destruct IH as [|Rest]; [auto with datatypes..|].
  destruct (Decide z) as [Pz|]; [|right; intros y [<-|]; [easy|auto]].
  destruct (in_elt_inv _ _ _ _ (Within z (in_eq _ _) Pz)) as [->|]; [left; apply in_eq|].
  right. intros y [<-|]; auto.
Qed.

Section Cut.
  Context {State Symbol : Type} (A : algorithm State Symbol).

  Lemma half_from edge nodes near row : half A nodes near row -> In edge row ->
    exists nodes' row', half A nodes' edge row' /\ length nodes' < length nodes.
  Proof.
    induction 1 as [|x nodes near far row _ Half IH]; [easy|]. simpl. intros [<-|Further].
    - exists nodes, row. auto.
    - destruct (IH Further) as (nodes' & row' & ? & ?). exists nodes', row'. split; [easy|lia].
  Qed.

  (** Each short sequence in the row uses up one of the pool, unless it comes again further out. *)
  Lemma cut L nodes near row : half A nodes near row ->
    forall pool, (forall edge, In edge row -> length edge < L -> In edge pool) ->
    (exists nodes' row', half A nodes' near row' /\ length nodes' < length nodes) \/
    L * length nodes <= crossings row + L * length pool.
  Proof.
    induction 1 as [|x nodes near far row Fits Half IH]; intros pool Pool; [right; simpl; lia|].
    assert (Shorter :
      (exists nodes' row', half A nodes' far row' /\ length nodes' < length nodes) ->
      exists nodes' row', half A nodes' near row' /\ length nodes' < length (x :: nodes)).
    { intros (nodes' & row' & ? & ?). exists (x :: nodes'), (far :: row').
      split; [now constructor|simpl; lia]. }
    destruct (Nat.lt_ge_cases (length far) L) as [Short|Long].
    - destruct (in_split far pool) as (before & behind & ->); [auto with datatypes|].
      destruct (met_or_spare (fun edge => length edge < L) far before behind row) as [|Spare];
        [auto with datatypes|intros; lia|eauto using half_from|].
      destruct (IH _ Spare) as [|Count]; [auto|right]. rewrite length_app in *. simpl. lia.
    - destruct (IH pool); [auto with datatypes..|right; simpl; lia].
  Qed.
End Cut.

Lemma short_sequences {State} (all : list State) K :
  (forall s, In s all) -> length all <= K -> 2 <= K ->
  forall L, exists pool, length pool < K ^ L /\
    forall edge : list State, length edge < L -> In edge pool.
Proof.
  intros All Few Two. induction L as [|L (pool & Size & Pool)].
  - exists []. simpl. split; [|intros]; lia.
  - exists ([] :: map (fun '(s, edge) => s :: edge) (list_prod all pool)). split.
    + simpl. rewrite length_map, length_prod.
      pose proof (Nat.mul_le_mono_r _ _ (length pool) Few).
      pose proof (Nat.mul_le_mono_l _ _ K Size). lia.
    + intros [|s edge] Short; [now left|right]. apply in_map_iff. exists (s, edge).
      split; [easy|]. apply in_prod, Pool; [easy|simpl in Short; lia].
Qed.
