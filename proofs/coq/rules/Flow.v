(** The check of a flow: Levels.v proposes the numbers phi, and every visit from every listed
    situation must keep to them. FlowArgument.v shows why that makes a table slow. *)

From Dualmem Require Export rules.Levels.
From Dualmem Require Import rules.FlowArgument.

Lemma bounded {A} (weigh : A -> nat) default l : exists w, forall i, weigh (nth i l default) <= w.
Proof.
  induction l as [|a l [w IH]]; [exists (weigh default); now intros []|].
  exists (weigh a + w). intros [|i]; simpl; [|specialize (IH i)]; lia.
Qed.

Lemma bounded_rows {A} (weigh : A -> nat) default rows :
  exists w, forall q s, weigh (nth s (nth q rows []) default) <= w.
Proof.
  induction rows as [|row rows [w IH]]; [exists (weigh default); now intros [] []|].
  destruct (bounded weigh default row) as [v Row].
  exists (v + w). intros [|q] s; simpl; [specialize (Row s)|specialize (IH q s)]; lia.
Qed.

Lemma inner_is_first nodes c :
  mode c = 0 -> heading c = true -> all_inner nodes c -> is_first nodes c = true.
Proof.
  unfold is_first. intros -> -> [-> Ahead]. simpl. rewrite forallb_forall in *.
  auto using may_lay_anywhere.
Qed.

Fixpoint all_values {A} (test : A -> bool) (m : PositiveMap.t A) : bool :=
  match m with
  | PositiveMap.Leaf _ => true
  | PositiveMap.Node l value r =>
      match value with Some a => test a | None => true end &&&
      all_values test l &&& all_values test r
  end.

Lemma all_values_found {A} test (a : A) key : forall m,
  all_values test m = true -> PositiveMap.find key m = Some a -> test a = true.
Proof.
  induction key; intros [|l value r]; try easy; intros [[Here Left]%both Right]%both; simpl; eauto.
  now intros ->.
Qed.

Section Flow.
  Variables (T : program) (f : flow) (nodes : stock).

  Definition check_visits (phi : levels) (before : nat -> situation) (difference : Z) : bool :=
    forallb (fun s => match visit T f (before s) s with
                      | Ok (Some (x, gain)) => admits phi x (difference + gain)
                      | Ok None => true
                      | Fail _ _ => false
                      end) (seq 0 (length (picks f))).

  Definition check_levels (phi : levels) : bool :=
    (0 <? length (picks f)) &&& check_visits phi (untouched f) 0 &&&
    all_values (fun '(x, least) => gained x least &&& check_visits phi (fun _ => x) least) phi.

  Definition admitted (phi : levels) (x : situation) (D : Z) := admits phi x D = true.

  Lemma check_visits_sound phi before least D s :
    check_visits phi before least = true -> (least <= D)%Z -> s < length (picks f) ->
    keeps_good (admitted phi) (visit T f (before s) s) D.
  Proof.
    intros All Least State. eapply forallb_forall in All; [|apply (in_seq _ _ s); lia].
    destruct (visit T f (before s) s) as [[[x gain]|]|]; try easy.
    unfold keeps_good, admitted, admits in *. destruct (PositiveMap.find _ _) as [[y v]|]; [|easy].
    apply both in All as [Low%Z.leb_le ->]. now rewrite (proj2 (Z.leb_le _ _)) by lia.
  Qed.

  Theorem check_levels_sound phi : forallb (forallb (may_lay nodes false)) (picks f) = true ->
    check_levels phi = true -> slow T nodes.
  Proof.
    intros Laid [[State%Nat.ltb_lt First]%both All]%both.
    assert (Listed : forall x D, admitted phi x D -> exists least, (least <= D)%Z /\
              gained x least = true /\ check_visits phi (fun _ => x) least = true).
    { unfold admitted, admits. intros x D.
      destruct (PositiveMap.find _ _) as [[y least]|] eqn:Find; [|easy].
      intros [Low%Z.leb_le <-%situation_exact]%both.
      exists least. split; [easy|]. exact (both _ _ (all_values_found _ _ _ _ All Find)). }
    destruct (bounded (@length node) [] (picks f)) as [k Short].
    destruct (bounded_rows (fun i : crossing_item => Z.abs_nat (fst i)) (0%Z, 0) (outward f))
      as [u Out].
    destruct (bounded_rows (A := option crossing_item)
                (fun i => match i with Some (a, _) => Z.abs_nat a | None => 0 end) None (inward f))
      as [v In].
    remember (u + v) as w. apply (slow_of_gadgets T nodes (2 * k * (2 * w + 1)) (4 * k * w)).
    intros j.
    destruct (held_long T f (admitted phi)) with (w := Z.of_nat w) (k := k) (t := j * j)
      (most := (2 * Z.of_nat w * Z.of_nat (j * j))%Z) (blocks := 2 * w * j + 2 * w + 1)
      (laid := nodes) as (e & (c & [Start Inner] & L) & Small%between_size); try easy.
    - intros s. now apply (check_visits_sound phi _ 0).
    - intros x D s (least & Low & _ & Later)%Listed. exact (check_visits_sound _ _ _ _ s Later Low).
    - intros b qi qo D (least & Low & Gain & _)%Listed. apply Z.leb_le in Gain. lia.
    - intros q s. specialize (Out q s). unfold cross_out. lia.
    - intros q s a q' Cross. specialize (In q s). unfold cross_in in Cross.
      rewrite Cross in In. lia.
    - clear. intros n Bound. apply Nat.nle_gt. intros Many.
      assert ((2 * w * j + 2 * w + 1) * (2 * w * j + 2) <= n * (n + 1 - 2 * w))
        by (apply Nat.mul_le_mono; lia).
      assert (w * (j * j) <= w * w * (j * j)) by (apply Nat.mul_le_mono_r; clear; nia). lia.
    - intros s. destruct (nth_in_or_default s (picks f) []) as [Pick| ->]; [|easy].
      exact (proj1 (forallb_forall _ _) Laid _ Pick).
    - rewrite (leads_size _ _ _ _ L) in Small. destruct (heading c) eqn:Heading.
      + exists (j * j), c, e. repeat split; auto using inner_is_first; lia.
      + exists (j * j), (mirrored c), (mirrored e).
        repeat split; auto using leads_mirrored; try lia.
        * apply inner_is_first; auto using all_inner_mirrored. simpl. now rewrite Heading.
        * unfold size, mirrored, flipped in *. simpl. rewrite !length_map. unfold node in *. lia.
  Qed.

  Definition check_flow : outcome unit :=
    require forallb (forallb (may_lay nodes false)) (picks f) else not_clean;
    do phi <- find_levels T f;
    require check_levels phi else reject "the flow's numbers do not hold";
    Ok tt.

  Theorem check_flow_sound : ensures check_flow (fun _ => slow T nodes).
  Proof. unfold check_flow. follow_check. eapply check_levels_sound; eassumption. Qed.
End Flow.
