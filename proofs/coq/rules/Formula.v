(** Formulas: words of nodes in which each bracket is repeated j times, for an unknown j. *)

From Dualmem Require Export core.Gadget.

(** [Fresh] means the same as [One], but no bracket rotates over it. The symbolic run then meets
    the same shifts as that of dualmem-check, which sees a fresh node only on entering it. *)
Inductive item := One (x : node) | Fresh (x : node) | Repeated (w : list node).

Definition same_item (a b : item) :=
  match a, b with
  | One x, One y => same_node x y
  | Repeated u, Repeated v => same_list same_node u v
  | _, _ => false
  end.

Lemma item_exact : exact same_item.
Proof.
  intros [] [] H; try easy; f_equal; [apply node_exact|apply (list_exact node_exact)]; easy.
Qed.

(** * What a formula means *)

Fixpoint power (w : list node) (j : nat) := match j with 0 => [] | S j => w ++ power w j end.

Fixpoint spell (j : nat) (f : list item) : list node :=
  match f with
  | [] => []
  | (One x | Fresh x) :: f => x :: spell j f
  | Repeated w :: f => power w j ++ spell j f
  end.

Definition instance j (c : view item) :=
  View (mode c) (heading c) (spell j (behind c)) (spell j (ahead c)).

Lemma power_commutes w j : power w j ++ w = w ++ power w j.
Proof. induction j; simpl; [now rewrite app_nil_r|now rewrite <- app_assoc, IHj]. Qed.

Lemma power_rotates x u j rest : power (x :: u) j ++ x :: rest = x :: power (u ++ [x]) j ++ rest.
Proof. induction j; simpl; [easy|]. now rewrite <- !app_assoc, IHj. Qed.

Lemma power_length w j : length (power w j) = length w * j.
Proof. induction j; simpl; rewrite ?length_app; lia. Qed.

Lemma spell_app j f g : spell j (f ++ g) = spell j f ++ spell j g.
Proof. induction f as [|[] f IH]; simpl; now rewrite ?IH, ?app_assoc. Qed.

Lemma spell_ones j w : spell j (map One w) = w.
Proof. induction w; simpl; congruence. Qed.

Lemma spell_fresh j w : spell j (map Fresh w) = w.
Proof. induction w; simpl; congruence. Qed.

(** * Rotating brackets *)

(** Brings a single node to the front if rotations can: (xu)x is x(ux). *)
Fixpoint expose (f : list item) : list item :=
  match f with
  | Repeated (x :: u) :: g =>
      match expose g with
      | One y :: h => if same_node x y then One x :: Repeated (u ++ [x]) :: h else f
      | _ => f
      end
  | _ => f
  end.

Lemma spell_expose j f : spell j (expose f) = spell j f.
Proof.
  induction f as [|[y|y|[|x u]] g IH]; try easy. cbn [expose].
  destruct (expose g) as [|[y|y|v] h]; try easy.
  destruct (same_node x y) eqn:E; [|easy]. apply node_exact in E as <-.
  cbn [spell] in *. now rewrite <- IH, power_rotates.
Qed.

(** The first [k] nodes, if they do not depend on j, and the rest. *)
Fixpoint take (k : nat) (f : list item) : option (list node * list item) :=
  match k with
  | 0 => Some ([], f)
  | S k => match expose f with
           | One x :: g => match take k g with Some (w, h) => Some (x :: w, h) | None => None end
           | _ => None
           end
  end.

Lemma spell_take j k : forall f w h, take k f = Some (w, h) -> spell j f = w ++ spell j h.
Proof.
  induction k; intros f w h; simpl; [now intros [= <- <-]|]. rewrite <- (spell_expose j f).
  destruct (expose f) as [|[x|x|v] g]; try easy. destruct (take k g) as [[]|] eqn:E; [|easy].
  intros [= <- <-]. simpl. f_equal. auto.
Qed.

(** [Repeated w :: f], with the bracket rotated as far as it goes. *)
Fixpoint rotated (w : list node) (f : list item) : list item :=
  match w, f with
  | x :: u, One y :: g => if same_node x y then One x :: rotated (u ++ [x]) g else Repeated w :: f
  | _, _ => Repeated w :: f
  end.

Fixpoint normal (f : list item) : list item :=
  match f with
  | [] => []
  | (One x | Fresh x) :: f => One x :: normal f
  | Repeated w :: f => rotated w (normal f)
  end.

(** F(j + 1), as a formula in j. *)
Fixpoint grown (f : list item) : list item :=
  match f with
  | [] => []
  | Repeated w :: f => map One w ++ Repeated w :: grown f
  | i :: f => i :: grown f
  end.

Lemma spell_rotated j f : forall w, spell j (rotated w f) = power w j ++ spell j f.
Proof.
  induction f as [|[y|y|v] g IH]; intros [|x u]; try easy. cbn [rotated].
  destruct (same_node x y) eqn:E; [|easy]. apply node_exact in E as <-.
  cbn [spell]. now rewrite IH, power_rotates.
Qed.

Lemma spell_normal j f : spell j (normal f) = spell j f.
Proof. induction f as [|[] f IH]; simpl; now rewrite ?spell_rotated, ?IH. Qed.

Lemma spell_grown j f : spell j (grown f) = spell (S j) f.
Proof.
  induction f as [|[] f IH]; simpl; rewrite ?spell_app, ?spell_ones; simpl;
    now rewrite ?IH, ?app_assoc.
Qed.

Definition on_both (change : list item -> list item) (c : view item) :=
  View (mode c) (heading c) (change (behind c)) (change (ahead c)).

(** A word that is crossed in [t] moves, and hands its context on, may be repeated. *)
Lemma crossing T t s d c w w' : leads T t (View s d c w) (View s d (c ++ w') []) ->
  forall j b a, leads T (j * t) (View s d (c ++ b) (power w j ++ a))
                                (View s d (c ++ power w' j ++ b) a).
Proof.
  intros Once. induction j; intros b a; [constructor|]. cbn [power].
  rewrite <- (power_commutes w'), <- !app_assoc. eapply (leads_trans T t (j * t)); [|apply IHj].
  rewrite (app_assoc c). destruct d.
  - exact (leads_extend T b (power w j ++ a) _ _ _ Once).
  - exact (leads_extend T (power w j ++ a) b _ _ _ Once).
Qed.
