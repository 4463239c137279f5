(** The credit of the first n windows. Window i has the slope [f i] and the base [g i], and lies at
    depth n - 1 - i, where it holds depth * slope + base. *)

From Coq Require Export BinNat BinInt Znat.
From Dualmem Require Export core.Table.
Local Open Scope Z_scope.

Fixpoint slopes (f : nat -> Z) (n : nat) : Z :=
  match n with O => 0 | S n => slopes f n + f n end.

(** One more window puts each of the others one node deeper. *)
Fixpoint credit (f g : nat -> Z) (n : nat) : Z :=
  match n with O => 0 | S n => credit f g n + slopes f n + g n end.

Lemma credit_nonnegative f g n : (forall i, 0 <= f i /\ 0 <= g i) -> 0 <= credit f g n.
Proof.
  intros Signs. enough (0 <= slopes f n /\ 0 <= credit f g n) by easy.
  induction n; simpl; [easy|]. specialize (Signs n). lia.
Qed.

Lemma credit_at_most F G f g n : (forall i, f i <= F /\ g i <= G) ->
  let N := Z.of_nat n in 2 * credit f g n <= F * N * (N - 1) + 2 * G * N.
Proof.
  intros Most N. enough (slopes f n <= F * N /\ 2 * credit f g n <= F * N * (N - 1) + 2 * G * N)
    by easy.
  subst N. induction n; cbn [slopes credit]; [lia|]. specialize (Most n). lia.
Qed.

(** A move takes [df] and [dg] from the [r] windows that begin with window [p]. *)
Lemma credit_falls f g f' g' df dg (p r : nat) price :
  (forall i, (i < p \/ p + r <= i)%nat -> f i = f' i /\ g i = g' i) ->
  (forall j, (j < r)%nat -> df j = f (p + j)%nat - f' (p + j)%nat /\
                            dg j = g (p + j)%nat - g' (p + j)%nat) ->
  (forall t, (t <= r)%nat -> 0 <= credit df dg t) -> price <= credit df dg r -> 0 <= slopes df r ->
  forall n, credit f' g' n + (if (p + r <=? n)%nat then price else 0) <= credit f g n.
Proof.
  intros Outside Inside Near Paid Deep n.
  assert (Falls : let t := Nat.min (n - p) r in
    slopes f n - slopes f' n = slopes df t /\ credit df dg t <= credit f g n - credit f' g' n).
  { cbv zeta. induction n as [|n IH]; [easy|]. cbn [slopes credit].
    destruct (le_lt_dec p n); [destruct (le_lt_dec (p + r) n)|].
    - rewrite Nat.min_r in * by lia. specialize (Outside n). lia.
    - rewrite Nat.min_l in * by lia. rewrite Nat.sub_succ_l by easy. cbn [slopes credit].
      specialize (Inside (n - p)%nat). replace (p + (n - p))%nat with n in Inside by lia. lia.
    - replace (S n - p)%nat with O by lia. replace (n - p)%nat with O in IH by lia.
      specialize (Outside n). simpl in *. lia. }
  destruct Falls as [_ Falls]. destruct (Nat.leb_spec (p + r) n).
  - rewrite Nat.min_r in Falls; lia.
  - specialize (Near _ (Nat.le_min_r (n - p) r)). lia.
Qed.
