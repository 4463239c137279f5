(** Walks on a gadget, and their crossing sequences.

    The agent is pictured on an edge, in state s, about to enter the first node of the list
    [ahead]; the other nodes are in the list [behind]. Both lists run away from the agent, and each
    node records the port that leads further away. Left and right never appear, so a gadget and its
    mirror image are one value. *)

From Coq Require Import List Lia.
From Dualmem Require Import statements.Paths general.Heading.
Import ListNotations.

Section Crossings.
  Context {State Symbol : Type} (A : algorithm State Symbol).

  Notation node := (Symbol * port)%type.

  (** [stays t behind s ahead]: t moves from now the agent is still on a node of the gadget. *)
  Inductive stays : nat -> list node -> State -> list node -> Prop :=
  | stays_now behind s x ahead : stays 0 behind s (x :: ahead)
  | stays_back t behind s y ahead s' y' p : at_degree_2 A s y = (s', y', p) ->
      stays t ((y', other p) :: ahead) s' behind -> stays (S t) behind s ((y, other p) :: ahead)
  | stays_on t behind s y ahead s' y' p : at_degree_2 A s y = (s', y', p) ->
      stays t ((y', other p) :: behind) s' ahead -> stays (S t) behind s ((y, p) :: ahead).

  Lemma stays_less t behind s ahead :
    stays t behind s ahead -> forall u, u <= t -> stays u behind s ahead.
  Proof.
    induction 1 as [|? ? ? ? ? ? ? ? ? ? IH|? ? ? ? ? ? ? ? ? ? IH]; intros [|u] Less;
      try apply stays_now; [lia|eapply stays_back|eapply stays_on]; eauto; apply IH; lia.
  Qed.

  (** The states in which an edge is still to be crossed. *)
  Notation sequence := (list State).

  (** [fits x near far]: the node turns the sequence of its near edge, which the agent will cross
      first, into that of its far edge. *)
  Inductive fits : node -> sequence -> sequence -> Prop :=
  | fits_unvisited x : fits x [] []
  | fits_back s y s' y' p near far : at_degree_2 A s y = (s', y', p) ->
      fits (y', other p) near far -> fits (y, other p) (s :: s' :: near) far
  | fits_on s y s' y' p near far : at_degree_2 A s y = (s', y', p) ->
      fits (y', other p) far near -> fits (y, p) (s :: near) (s' :: far).

  (** [half nodes near row]: the row has the sequence of each node's far edge. The last edge leads
      off the gadget, and nothing comes back over it. *)
  Inductive half : list node -> sequence -> list sequence -> Prop :=
  | half_off near : length near <= 1 -> half [] near []
  | half_node x nodes near far row :
      fits x near far -> half nodes far row -> half (x :: nodes) near (far :: row).

  (** A finished walk. [here] lists the later crossings of the agent's own edge. *)
  Definition finished behind s ahead (here : sequence) (back front : list sequence) : Prop :=
    half behind here back /\ half ahead (s :: here) front.

  Fixpoint crossings (row : list sequence) : nat :=
    match row with [] => 0 | edge :: row => length edge + crossings row end.

  Lemma half_length nodes near row : half nodes near row -> length row = length nodes.
  Proof. induction 1; simpl; auto. Qed.

  Lemma half_unvisited nodes : half nodes [] (map (fun _ => []) nodes).
  Proof. induction nodes; simpl; constructor; auto using fits_unvisited. Qed.

  Lemma unvisited_row nodes row : half nodes [] row -> row = map (fun _ => []) nodes.
  Proof.
    revert row. induction nodes as [|x nodes IH]; intros row Half; [now inversion Half|].
    inversion Half as [|? ? ? ? ? Fits]. inversion Fits. subst. simpl. f_equal. auto.
  Qed.

  (** A finished walk, and the same walk begun one move earlier. *)
  Lemma finished_back behind s y ahead s' y' p here back front :
    at_degree_2 A s y = (s', y', p) ->
    finished ((y', other p) :: ahead) s' behind here front back ->
    finished behind s ((y, other p) :: ahead) (s' :: here) back front.
  Proof.
    intros Rule [Ahead Behind]. inversion Ahead. subst.
    split; eauto using half_node, fits_back.
  Qed.

  Lemma finished_on behind s y ahead s' y' p here far back front :
    at_degree_2 A s y = (s', y', p) ->
    finished ((y', other p) :: behind) s' ahead far (here :: back) front ->
    finished behind s ((y, p) :: ahead) here back ((s' :: far) :: front).
  Proof.
    intros Rule [Behind Ahead]. inversion Behind. subst.
    split; eauto using half_node, fits_on.
  Qed.

  (** Every finished walk arises in these two ways from one that has just left the gadget. *)
  Lemma finished_induction
      (P : list node -> State -> list node -> sequence -> list sequence -> list sequence -> Prop) :
    (forall behind s, P behind s [] [] (map (fun _ => []) behind) []) ->
    (forall behind s y ahead s' y' p here back front, at_degree_2 A s y = (s', y', p) ->
       P ((y', other p) :: ahead) s' behind here front back ->
       P behind s ((y, other p) :: ahead) (s' :: here) back front) ->
    (forall behind s y ahead s' y' p here far back front, at_degree_2 A s y = (s', y', p) ->
       P ((y', other p) :: behind) s' ahead far (here :: back) front ->
       P behind s ((y, p) :: ahead) here back ((s' :: far) :: front)) ->
    forall behind s ahead here back front,
      finished behind s ahead here back front -> P behind s ahead here back front.
  Proof.
    intros Off Back On.
    enough (All : forall t behind s ahead here back front,
      length here + crossings back + crossings front < t ->
      finished behind s ahead here back front -> P behind s ahead here back front) by eauto.
    induction t as [|t IH]; intros behind s ahead here back front Moves [Behind Ahead]; [lia|].
    inversion Ahead as [? Once|? ? ? ? ? Fits]; subst.
    - destruct here; [|simpl in Once; lia]. now rewrite (unvisited_row _ _ Behind).
    - inversion Fits; subst; [eapply Back|eapply On]; eauto;
        (apply IH; [simpl in *; lia|split; eauto using half_node]).
  Qed.

  (** Each crossing is a move. *)
  Lemma finished_stays behind s ahead here back front :
    finished behind s ahead here back front ->
    forall t, t < length here + crossings back + crossings front -> stays t behind s ahead.
  Proof.
    revert behind s ahead here back front. refine (finished_induction _ _ _ _).
    - intros behind s t Moves. exfalso. induction behind; simpl in *; [lia|auto].
    - intros * Rule IH [|t] Moves; [constructor|].
      eapply stays_back, IH; [eassumption|simpl in *; lia].
    - intros * Rule IH [|t] Moves; [constructor|].
      eapply stays_on, IH; [eassumption|simpl in *; lia].
  Qed.

  Lemma stays_or_finishes t : forall behind s ahead,
    stays t behind s ahead \/ exists here back front, finished behind s ahead here back front.
  Proof.
    assert (Off : forall behind s, exists here back front, finished behind s [] here back front).
    { intros. exists []. do 2 eexists. split; [apply half_unvisited|now constructor]. }
    induction t as [|t IH]; intros behind s [|[y q] ahead]; auto using stays_now.
    destruct (at_degree_2 A s y) as [[s' y'] p] eqn:Rule. destruct (same_or_other p q) as [-> | ->].
    - destruct (IH ((y', other p) :: behind) s' ahead) as [|(far & back & front & Walk)].
      + eauto using stays_on.
      + destruct back; [now destruct Walk as [Wrong%half_length _]|].
        right. eauto using finished_on.
    - destruct (IH ((y', other p) :: ahead) s' behind) as [|(here & front & back & Walk)].
      + eauto using stays_back.
      + right. eauto using finished_back.
  Qed.
End Crossings.
