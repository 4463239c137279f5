(** One inward sweep, with the agent's bounded counts replaced by numbers. *)

From Dualmem Require Export fuel.Tape.

Definition cell_tally n := Nat.iter n one_more_cell cells0.
Definition fuel_tally f := Nat.iter f one_more_fuel fuel0.
Definition sweeping seeking n f := sweep seeking (cell_tally n) (fuel_tally f).

Lemma cell_tally_tells n :
  no_cells (cell_tally n) = (n =? 0) /\ odd_cells (cell_tally n) = Nat.odd n /\
  four_cells (cell_tally n) = (4 <=? n).
Proof.
  do 4 (destruct n as [|n]; [easy|]).
  assert (Large : cell_tally (4 + n) = if Nat.odd n then cells5 else cells4).
  { induction n as [|n IH]; [easy|]. rewrite Nat.odd_succ, <- Nat.negb_odd.
    change (cell_tally (4 + S n)) with (one_more_cell (cell_tally (4 + n))).
    rewrite IH. now destruct (Nat.odd n). }
  cbn [Nat.add] in Large. rewrite Large, !Nat.odd_succ_succ. now destruct (Nat.odd n).
Qed.

Lemma fuel_tally_tells f :
  odd_fuel (fuel_tally f) = Nat.odd f /\ two_fuel (fuel_tally f) = (2 <=? f).
Proof.
  induction f as [|f [Odd Two]]; [easy|]. do 2 (destruct f as [|f]; [easy|]).
  rewrite Nat.odd_succ, <- Nat.negb_odd, <- Odd.
  change (fuel_tally (S (S (S f)))) with (one_more_fuel (fuel_tally (S (S f)))).
  now destruct (fuel_tally (S (S f))).
Qed.

Lemma every_sweep_counts seeking n f : exists n' f', sweep seeking n f = sweeping seeking n' f'.
Proof.
  exists match n with
         | cells0 => 0 | cells1 => 1 | cells2 => 2 | cells3 => 3 | cells4 => 4 | cells5 => 5
         end, match f with fuel0 => 0 | fuel1 => 1 | fuel2 => 2 | fuel3 => 3 end.
  now destruct n, f.
Qed.

Fixpoint how_many (test : cell -> bool) P :=
  match P with [] => 0 | c :: P => Nat.b2n (test c) + how_many test P end.

Lemma how_many_app test P R : how_many test (P ++ R) = how_many test P + how_many test R.
Proof. induction P; simpl; lia. Qed.

Lemma how_many_le test P : how_many test P <= length P.
Proof. induction P as [|c]; simpl; [|destruct (test c); simpl]; lia. Qed.

(** What is left of a cell, and of a row, if n cells and f fuel have been counted before it. *)
Definition thin s n f c :=
  Cell (fuel c && Nat.odd f) (counts s c && Nat.odd n)
       (if counts s c && (n =? 0) then stop else mark c).

Fixpoint thinned s n f P :=
  match P with
  | [] => []
  | c :: P => thin s n f c :: thinned s (Nat.b2n (counts s c) + n) (Nat.b2n (fuel c) + f) P
  end.

Lemma length_thinned s P : forall n f, length (thinned s n f P) = length P.
Proof. induction P; simpl; auto. Qed.

Global Hint Rewrite length_thinned : length.

Lemma sweep_rule s n f c at_end at_endpoint :
  upper_layer (sweeping s n f) c at_end at_endpoint =
  let n' := Nat.b2n (counts s c) + n in
  let f' := Nat.b2n (fuel c) + f in
  if is_far s c then
    if 2 <=? f' then (home, fenced (thin s n f c), back)
    else if 4 <=? n' then (retreat, thin s n f c, back)
    else (clear, blank, back)
  else if at_end then (retreat, thin s n f c, back)
  else (sweeping s n' f', thin s n f c, on).
Proof.
  cbv zeta. unfold thin.
  destruct (cell_tally_tells n) as (<- & <- & _), (fuel_tally_tells f) as [<- _].
  destruct (cell_tally_tells (Nat.b2n (counts s c) + n)) as (_ & _ & <-).
  destruct (fuel_tally_tells (Nat.b2n (fuel c) + f)) as [_ <-].
  unfold sweeping, upper_layer, sweep_in. now destruct (counts s c), (fuel c).
Qed.

Definition all_near s := Forall (fun c => is_far s c = false).

Lemma first_far s A : all_near s A \/
  exists P c R, A = P ++ c :: R /\ all_near s P /\ is_far s c = true.
Proof.
  unfold all_near. induction A as [|x A IH]; [now left|]. destruct (is_far s x) eqn:Far.
  { right. now exists [], x, A. }
  destruct IH as [|(P & c & R & -> & ? & ?)]; [left|right; exists (x :: P), c, R]; auto.
Qed.

Lemma thinned_near s P : all_near s P -> forall n f, all_near false (thinned s n f P).
Proof.
  induction 1 as [|c P Near _ IH]; constructor; [|apply IH].
  unfold is_far in *. simpl. now destruct (_ && _), (mark c).
Qed.

Lemma sweep_passes s P : all_near s P -> forall n f,
  passes (sweeping s n f) P
         (sweeping s (how_many (counts s) P + n) (how_many fuel P + f)) (thinned s n f P).
Proof.
  induction 1 as [|c P Near _ IH]; intros n f; econstructor.
  - now rewrite sweep_rule, Near.
  - cbn [how_many]. rewrite !(Nat.add_comm _ (how_many _ P)), <- !Nat.add_assoc. apply IH.
Qed.

(** A sweep that finds no far cell. *)
Lemma sweep_to_end s n f B b A a g : all_near s A -> A <> [] ->
  exists c P, S (length P) = length A /\
    leads (length A) (At (sweeping s n f) B b A a g) (At retreat [c] a (rev P ++ B) b (negb g)).
Proof.
  intros Near (P & c & ->)%exists_last. apply Forall_app in Near as [Near Last%Forall_inv].
  eexists _, (thinned s n f P). split; [lengths|]. rewrite length_app.
  eapply leads_then; [apply passes_leads, sweep_passes, Near|]. apply leads_step.
  cbn [step hd tl empty]. now rewrite sweep_rule, Last.
Qed.

(** A sweep up to the far cell c, and what the agent decides there. *)
Lemma sweep_to_far s n f B b P c R a g : all_near s P -> is_far s c = true ->
  let c' := thin s (how_many (counts s) P + n) (how_many fuel P + f) c in
  let back_in q c := At q (c :: R) a (rev (thinned s n f P) ++ B) b (negb g) in
  leads (length P + 1) (At (sweeping s n f) B b (P ++ c :: R) a g)
    (if 2 <=? Nat.b2n (fuel c) + (how_many fuel P + f) then back_in home (fenced c')
     else if 4 <=? Nat.b2n (counts s c) + (how_many (counts s) P + n) then back_in retreat c'
     else back_in clear blank).
Proof.
  intros Near Far c' back_in. eapply leads_then; [apply passes_leads, sweep_passes, Near|].
  apply leads_step. cbn [step hd tl]. rewrite sweep_rule, Far. cbv zeta.
  destruct (2 <=? _); [easy|]. now destruct (4 <=? _).
Qed.

Definition fuel_up_to P c := Nat.b2n (fuel c) + how_many fuel P.

Lemma fuel_up_to_le P c : fuel_up_to P c <= S (length P).
Proof. apply (how_many_le fuel (c :: P)). Qed.

Lemma thinned_fuel s P : forall n f,
  2 * how_many fuel (thinned s n f P) + Nat.b2n (Nat.odd (how_many fuel P + f)) =
  how_many fuel P + Nat.b2n (Nat.odd f).
Proof.
  induction P as [|c P IH]; intros n f; [easy|]. cbn [thinned how_many thin fuel].
  specialize (IH (Nat.b2n (counts s c) + n) (Nat.b2n (fuel c) + f)).
  rewrite !Nat.odd_add in *.
  destruct (fuel c), (Nat.odd f), (Nat.odd (how_many fuel P)); simpl in *; lia.
Qed.

(** With two fuel or more, the agent comes home to sweep again, and half the fuel is left. *)
Lemma sweep_again s n t b P c R a g : all_near s P -> is_far s c = true -> 2 <= fuel_up_to P c ->
  let P' := thinned s n 0 P in
  let c' := fenced (thin s (how_many (counts s) P + n) (how_many fuel P + 0) c) in
  2 * fuel_up_to P' c' <= fuel_up_to P c <= 2 * fuel_up_to P' c' + 1 /\
  leads (2 * (length P + 1)) (At (sweeping s n 0) [t] b (P ++ c :: R) a g)
        (At (sweeping false 0 0) [t] b (P' ++ c' :: R) a g).
Proof.
  intros Near Far Two P' c'. unfold fuel_up_to in *. split.
  - pose proof (thinned_fuel s P n 0) as Half. fold P' in Half. simpl fuel.
    destruct (fuel c), (Nat.odd (_ + 0)); simpl in *; lia.
  - eapply leads_le; [eapply leads_then; [now apply sweep_to_far|]|].
    + cbv zeta. rewrite (proj2 (Nat.leb_le 2 _)) by lia.
      eapply leads_then; [apply walk_back; auto|]. apply leads_step.
      simpl. now rewrite negb_involutive.
    + lengths.
Qed.
