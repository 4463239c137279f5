(** The upper layer on a true tape, where it is to reach one of the two endpoints. *)

From Coq Require Export Bool PeanoNat List Lia.
From Dualmem Require Export core.Library fuel.Agent.
Export ListNotations.

(** The zone's cells behind the agent and ahead of it, nearest first, each with the room that is
    left beyond them. The agent stands on the first cell ahead. *)
Inductive tape :=
  At (q : phase) (behind : list cell) (room_behind : nat) (ahead : list cell) (room_ahead : nat)
     (goal_ahead : bool).

Definition empty {X} (l : list X) := match l with [] => true | _ => false end.

Definition step '(At q B b A a g) : tape :=
  match upper_layer q (hd blank A) (empty (tl A)) (empty (tl A) && (a =? 0)) with
  | (q, c, back) => At q (c :: tl A) a B b (negb g)
  | (q, c, on) => if empty (tl A) then At q (c :: B) b [blank] (a - 1) g
                  else At q (c :: B) b (tl A) a g
  end.

(** The agent stands on its goal within so many moves. *)
Inductive within : nat -> tape -> Prop :=
| within_goal T q B b c : within T (At q B b [c] 0 true)
| within_step T t : within T (step t) -> within (S T) t.

Lemma within_le T T' t : within T t -> T <= T' -> within T' t.
Proof.
  intros Within. revert T'. induction Within; intros T' Later; [constructor|].
  destruct T'; [lia|]. apply within_step, IHWithin. lia.
Qed.

(** From [t] the goal is at most [cost] moves further off than from [t']. *)
Definition leads cost t t' := forall T, within T t' -> within (cost + T) t.

Lemma leads_step t t' : step t = t' -> leads 1 t t'.
Proof. intros <- T. apply within_step. Qed.

Lemma leads_then m m' t t' t'' : leads m t t' -> leads m' t' t'' -> leads (m + m') t t''.
Proof. intros First Second T Within. rewrite <- Nat.add_assoc. auto. Qed.

Lemma leads_le m m' t t' : leads m t t' -> m <= m' -> leads m' t t'.
Proof. intros Leads Later T Within%Leads. apply (within_le _ _ _ Within). lia. Qed.

(** The agent walks on over the cells P, and leaves P' in their place. *)
Inductive passes : phase -> list cell -> phase -> list cell -> Prop :=
| passes_nil q : passes q [] q []
| passes_cons q c q' c' P q'' P' :
    upper_layer q c false false = (q', c', on) -> passes q' P q'' P' ->
    passes q (c :: P) q'' (c' :: P').

Lemma passes_app q P q' P' R q'' R' :
  passes q P q' P' -> passes q' R q'' R' -> passes q (P ++ R) q'' (P' ++ R').
Proof. induction 1; simpl; eauto using passes. Qed.

Lemma passes_leads q P q' P' B b c R a g : passes q P q' P' ->
  leads (length P) (At q B b (P ++ c :: R) a g) (At q' (rev P' ++ B) b (c :: R) a g).
Proof.
  intros Passes. revert B. induction Passes as [|q x q' x' P q'' P' Rule _ IH]; intros B.
  { now intros T. }
  simpl. rewrite <- app_assoc. eapply (leads_then 1); [apply leads_step|apply IH].
  simpl. replace (empty (P ++ c :: R)) with false by now destruct P. simpl. now rewrite Rule.
Qed.

(** The phases [home] and [retreat] only walk out. *)
Lemma walk_back q P B b c a g : q = home \/ q = retreat ->
  leads (length P) (At q B b (rev P ++ [c]) a g) (At q (P ++ B) b [c] a g).
Proof.
  intros Phase. rewrite <- (length_rev P). rewrite <- (rev_involutive P) at 3. apply passes_leads.
  induction (rev P); econstructor; [|eassumption]. now destruct Phase; subst.
Qed.

(** The phases that end in an extension, and those that end in an extension or a turn. *)
Definition extending q := q = clear \/ q = refill \/ q = fill.
Definition closing q := q = retreat \/ extending q.

Global Hint Rewrite @length_app @length_rev @length_map length_seq repeat_length : length.

(** Linear arithmetic on the lengths of lists. *)
Ltac lengths := repeat (autorewrite with length in *; cbn [length] in * ); lia.
