(** The credit of the first n windows. Window i lies at depth n - 1 - i, where it holds
    depth * slope + base. Reserves and tolls, which only paths have, are simply added up. *)

From Coq Require Export BinNat BinInt Znat.
From Dualmem Require Export core.Table.
Local Open Scope Z_scope.

Record weights := Weights { slope : Z; base : Z; reserve : Z; toll : Z }.

Definition no_weights := Weights 0 0 0 0.

Definition minus (u v : weights) :=
  Weights (slope u - slope v) (base u - base v) (reserve u - reserve v) (toll u - toll v).

Definition nonnegative (w : weights) :=
  0 <= slope w /\ 0 <= base w /\ 0 <= reserve w /\ 0 <= toll w.

(** Its base is the credit: one more window puts each of the others one node deeper. *)
Fixpoint total (w : nat -> weights) (n : nat) : weights :=
  match n with
  | O => no_weights
  | S n => let (s, x) := (total w n, w n) in
           Weights (slope s + slope x) (base s + slope s + base x) (reserve s + reserve x)
                   (toll s + toll x)
  end.

Lemma total_ext u w n : (forall i, (i < n)%nat -> u i = w i) -> total u n = total w n.
Proof. induction n; intros Same; simpl; [easy|]. rewrite IHn, Same; auto. Qed.

Lemma total_nonnegative w n : (forall i, nonnegative (w i)) -> nonnegative (total w n).
Proof.
  unfold nonnegative. intros Signs. induction n; simpl; [easy|]. specialize (Signs n). lia.
Qed.

Lemma credit_at_most F G w n : (forall i, slope (w i) <= F /\ base (w i) <= G) ->
  let N := Z.of_nat n in 2 * base (total w n) <= F * N * (N - 1) + 2 * G * N.
Proof.
  intros Most N.
  enough (slope (total w n) <= F * N /\ 2 * base (total w n) <= F * N * (N - 1) + 2 * G * N)
    by easy.
  subst N. induction n; cbn [total slope base no_weights]; [lia|]. specialize (Most n). lia.
Qed.

(** A move changes only the [r] windows that begin with window [p]. *)
Lemma total_falls w w' (p r : nat) : (forall i, (i < p \/ p + r <= i)%nat -> w i = w' i) ->
  forall n, let t := Nat.min (n - p) r in
    let loss := total (fun j => minus (w (p + j)%nat) (w' (p + j)%nat)) t in
    let fall := minus (total w n) (total w' n) in
    slope fall = slope loss /\ base fall = base loss + Z.of_nat (n - p - t) * slope loss /\
    reserve fall = reserve loss /\ toll fall = toll loss.
Proof.
  intros Outside. cbv zeta. set (d j := minus (w (p + j)%nat) _).
  induction n as [|n IH]; [easy|]. cbn [total minus slope base reserve toll] in *.
  destruct (le_lt_dec p n); [destruct (le_lt_dec (p + r) n)|].
  - rewrite Nat.min_r in * by lia. rewrite Outside by lia.
    replace (S n - p - r)%nat with (S (n - p - r)) by lia. lia.
  - rewrite Nat.min_l, Nat.sub_diag in * by lia. rewrite Nat.sub_succ_l by easy.
    cbn [total slope base reserve toll].
    replace (d (n - p)%nat) with (minus (w n) (w' n)) by (unfold d; do 2 f_equal; lia).
    cbn [minus slope base reserve toll]. lia.
  - replace (S n - p)%nat with O by lia. replace (n - p)%nat with O in IH by lia.
    rewrite Outside by lia. simpl in *. lia.
Qed.

Definition most {X} (part : X -> Z) (l : list X) : Z := fold_right (fun x => Z.max (part x)) 0 l.

Lemma most_bounds {X} (part : X -> Z) l x : In x l -> part x <= most part l.
Proof. induction l; intros []; subst; simpl; intuition lia. Qed.

Lemma most_nonnegative {X} (part : X -> Z) l : 0 <= most part l.
Proof. induction l; simpl; lia. Qed.
