(** A table by rows, in which an entry is found without comparing numbers. *)

From Dualmem Require Export core.Line.

Definition rows : Set := list (list (option entry)).

Fixpoint in_row (row : list (option entry)) (m : nat) : option entry :=
  match row, m with [], _ => None | e :: _, 0 => e | _ :: row, S m => in_row row m end.

Fixpoint in_rows (R : rows) (s m : nat) : option entry :=
  match R, s with [], _ => None | row :: _, 0 => in_row row m | _ :: R, S s => in_rows R s m end.

Fixpoint row_with (row : list (option entry)) (m : nat) (e : entry) :=
  match m with 0 => Some e :: tl row | S m => hd None row :: row_with (tl row) m e end.

Fixpoint rows_with (R : rows) (s m : nat) (e : entry) : rows :=
  match s with 0 => row_with (hd [] R) m e :: tl R | S s => hd [] R :: rows_with (tl R) s m e end.

Fixpoint rows_of (T : table) : rows :=
  match T with [] => [] | (s, m, e) :: T => rows_with (rows_of T) s m e end.

Lemma in_row_with e m : forall row m',
  in_row (row_with row m e) m' = if m' =? m then Some e else in_row row m'.
Proof. induction m as [|m IH]; intros [|x row] [|m']; simpl; now rewrite ?IH. Qed.

Lemma in_rows_with e m m' s : forall R s',
  in_rows (rows_with R s m e) s' m' = if (s' =? s) &&& (m' =? m) then Some e else in_rows R s' m'.
Proof.
  induction s as [|s IH]; intros [|row R] [|s']; simpl; now rewrite ?IH, ?in_row_with.
Qed.

Lemma in_rows_of T s m : in_rows (rows_of T) s m = lookup T s m.
Proof. induction T as [|[[s' m'] e] T IH]; simpl; now rewrite ?in_rows_with, ?IH. Qed.

Lemma slow_alike (T U : program) nodes :
  (forall s m, T s m = U s m) -> slow T nodes -> slow U nodes.
Proof.
  intros Same (d & r0 & Slow). exists d, r0. intros r (t & x & line & Long & Laid & Stays)%Slow.
  exists t, x, line. repeat split; auto. clear Long Laid. revert x line Stays. generalize 0.
  induction t as [|t IH]; [easy|]. intros s x line (Near & s' & a & d' & Act & Later).
  split; [easy|]. exists s', a, d'. unfold act in *. rewrite <- Same. auto.
Qed.
