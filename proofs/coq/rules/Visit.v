(** What a flow certificate is about: one visit of the agent to one block, and the weights of the
    crossings with which it begins and ends. The block lies on the right, so outward is [true]. *)

From Coq Require Export FMapPositive.
From Dualmem Require Export rules.Trap core.Outcome.
From Dualmem Require Import rules.Context.

(** A crossing's weight, and the memory that it leaves on its edge. *)
Definition crossing_item : Set := Z * nat.

(** [picks] has a block for each state. The other two have a row for each memory, with an item for
    each state; [None] is a crossing that is claimed never to happen. *)
Record flow := {
  picks : list (list node);
  outward : list (list crossing_item);
  inward : list (list (option crossing_item)) }.

Definition cross_out (f : flow) (q s : nat) := nth s (nth q (outward f) []) (0%Z, 0).
Definition cross_in (f : flow) (q s : nat) := nth s (nth q (inward f) []) None.

(** A block's nodes, from the end by which the agent last left; whether that is the outer end;
    and the memories of the inner and the outer edge. *)
Definition situation : Set := list node * bool * nat * nat.

(** A first visit is like a later one to the adversary's pick. *)
Definition untouched (f : flow) (s : nat) : situation := (nth s (picks f) [], false, 0, 0).

Section Visit.
  Variables (T : program) (f : flow).

  (** The agent has entered the block, and the entry has changed the difference by [gain]. The
      result is the next situation and the whole change, or [None] if the visit never ends. *)
  Definition inside (c : view node) (qi qo : nat) (gain : Z) : outcome (option (situation * Z)) :=
    match step T c with None => undefined_entry | Some begun =>
      match fate_of T begun with
      | Repeats => Ok None
      | Unknown => too_long
      | Stops (View s d b []) =>
          require s <? length (picks f) else reject "a state has no block";
          if d then let (weight, q) := cross_out f qo s in
                    Ok (Some (b, true, qi, q, gain - weight)%Z)
          else match cross_in f qi s with
               | Some (weight, q) => Ok (Some (b, false, q, qo, gain + weight)%Z)
               | None => reject "the agent makes a crossing that is marked x"
               end
      | Stops _ => undefined_entry
      end
    end.

  (** The agent comes back in state [s]. *)
  Definition visit (before : situation) (s : nat) : outcome (option (situation * Z)) :=
    let '(b, d, qi, qo) := before in
    if d then match cross_in f qo s with
              | Some (weight, q) => inside (View s false [] b) qi q (- weight)
              | None => Ok None
              end
    else let (weight, q) := cross_out f qi s in inside (View s true [] b) q qo weight.
End Visit.

(** Situations with their numbers phi. No proof needs their keys to differ. *)
Definition levels := PositiveMap.t (situation * Z).

Definition situation_key (x : situation) : positive :=
  let '(b, d, qi, qo) := x in
  fold_right (fun (y : node) key => push (fst y) (if snd y then xI key else xO key))
             (push qi (push qo (if d then 3 else 2))) b.

Definition same_situation : situation -> situation -> bool :=
  same_pair (same_pair (same_pair (same_list same_node) Bool.eqb) Nat.eqb) Nat.eqb.

Lemma situation_exact : exact same_situation.
Proof. do 3 (apply pair_exact; auto with exact). Qed.

(** The situation is listed, with a phi of at most [difference]. *)
Definition admits (phi : levels) (x : situation) (difference : Z) : bool :=
  match PositiveMap.find (situation_key x) phi with
  | Some (y, least) => (least <=? difference)%Z &&& same_situation x y
  | None => false
  end.

(** A block that the agent has left outward must have gained. *)
Definition gained (x : situation) (phi : Z) : bool :=
  match x with (_, true, _, _) => (1 <=? phi)%Z | _ => true end.
