(** Counting the pairs that get a verdict. *)

From Coq Require Import BinNat.
From Dualmem Require Export core.Table statements.Counts.

Definition Listing {X} (xs : list X) := NoDup xs /\ forall x, In x xs.

Lemma listing_bool : Listing [false; true].
Proof. split; [repeat constructor; simpl; intuition easy|intros []; simpl; auto]. Qed.

Lemma listing_port : Listing [Paths.port0; Paths.port1].
Proof. split; [repeat constructor; simpl; intuition easy|intros []; simpl; auto]. Qed.

Lemma listing_pairs {X Y} {xs : list X} {ys : list Y} :
  Listing xs -> Listing ys -> Listing (list_prod xs ys).
Proof.
  intros [Xs AllX] [Ys AllY]. split; [|intros []; now apply in_prod]. clear AllX AllY.
  induction Xs as [|x xs New _ IH]; simpl; [constructor|].
  generalize (in_prod_iff xs ys x). revert IH. generalize (list_prod xs ys). intros rest IH Rest.
  assert (Other : forall y, ~ In (x, y) rest) by firstorder. clear Rest.
  induction Ys; simpl; [easy|]. constructor; [|easy].
  intros [(? & [= ->] & ?)%in_map_iff|?%Other]%in_app_or; easy.
Qed.

Definition square {X} (xs : list X) := list_prod xs xs.
Definition all_rows := square (list_prod (square [false; true]) [Paths.port0; Paths.port1]).
Definition all_rules : list endpoint_rule := square (square (square [false; true])).

Lemma listing_rows : Listing all_rows.
Proof. unfold all_rows, square. auto using listing_pairs, listing_bool, listing_port. Qed.

Lemma listing_rules : Listing all_rules.
Proof. unfold all_rules, square. repeat apply listing_pairs; apply listing_bool. Qed.

Definition tally (k : nat) (verdicts : list nat) : N :=
  N.of_nat (length (filter (Nat.eqb k) verdicts)).

Section Counting.
  Context {X Y : Type} (verdict : X -> Y -> nat) (xs : list X) (ys : list Y).

  (** [verdict x] is evaluated once for all y. *)
  Definition census : list nat := flat_map (fun x => map (verdict x) ys) xs.

  Lemma census_pairs : census = map (fun '(x, y) => verdict x y) (list_prod xs ys).
  Proof.
    unfold census. induction xs as [|x l IH]; simpl; [easy|]. now rewrite map_app, map_map, IH.
  Qed.

  Hypotheses (Xs : Listing xs) (Ys : Listing ys).

  Lemma census_all test : forallb test census = true -> forall x y, test (verdict x y) = true.
  Proof.
    rewrite census_pairs, forallb_forall. intros All x y. apply All, in_map_iff.
    exists (x, y). split; [easy|now apply listing_pairs].
  Qed.

  Theorem census_counts k count (P : X * Y -> Prop) :
    tally k census = count -> (forall x y, k = verdict x y <-> P (x, y)) -> exactly count P.
  Proof.
    intros <- Means. destruct (listing_pairs Xs Ys) as [Distinct All].
    exists (filter (fun '(x, y) => k =? verdict x y) (list_prod xs ys)).
    split; [now apply NoDup_filter|]. split.
    - unfold tally. rewrite census_pairs. f_equal. generalize (list_prod xs ys).
      induction l as [|[x y] l IH]; simpl; [easy|]. destruct (k =? _); simpl; congruence.
    - intros [x y]. rewrite filter_In, Nat.eqb_eq, Means. intuition auto.
  Qed.
End Counting.

Lemma census_nested {W X Y} (verdict : W -> X -> Y -> nat) ws xs ys :
  flat_map (fun w => census (verdict w) xs ys) ws =
  census (fun wx => verdict (fst wx) (snd wx)) (list_prod ws xs) ys.
Proof.
  unfold census. induction ws as [|w ws IH]; simpl; [easy|].
  now rewrite flat_map_app, IH, !(flat_map_concat_map _ (map _ _)), map_map, <- flat_map_concat_map.
Qed.
