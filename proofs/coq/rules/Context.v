(** What a return certificate is about: marked nodes, the agent's surroundings, and sets of them. *)

From Coq Require Export FMapPositive.
From Dualmem Require Export core.Line.

(** An unvisited node outside the centre carries its place in its side's word. *)
Inductive tag := Plain | Mark | Unvisited (place : nat).

Definition cell : Set := node * tag.

Definition tag_number t := match t with Plain => 0 | Mark => 1 | Unvisited i => S (S i) end.
Definition same_cell : cell -> cell -> bool :=
  same_pair same_node (fun a b => tag_number a =? tag_number b).

Lemma cell_exact : exact same_cell.
Proof. apply (pair_exact node_exact). intros [] [] H%nat_exact; simpl in H; congruence. Qed.
#[export] Hint Resolve cell_exact : exact.

Definition visited (t : tag) := match t with Mark => Mark | _ => Plain end.

(** The number of unvisited nodes entered since the mark, after entering [x]. *)
Definition counted (x : cell) (n : nat) :=
  match snd x with Plain => n | Mark => 0 | Unvisited _ => S n end.

(** The state, the agent's node, and the windows on its left and right, the nearest node first. *)
Definition context : Set := nat * cell * list cell * list cell.

Definition same_context : context -> context -> bool :=
  same_pair (same_pair (same_pair Nat.eqb same_cell) (same_list same_cell)) (same_list same_cell).

Lemma context_exact : exact same_context.
Proof. do 3 (apply pair_exact; auto with exact). Qed.

Definition context_at (line : Z -> cell) (W s : nat) (x : Z) : context :=
  (s, line x, read line (x + sign false) false W, read line (x + sign true) true W).

(** One move from a context. The window ahead lacks its last node, which [arrive] supplies. *)
Record departure := {
  direction : bool; left_behind : list cell; entered : cell; known_ahead : list cell;
  arrive : cell -> context }.

Definition depart (T : program) (c : context) : option departure :=
  let '(s, x, l, r) := c in
  match act T s (fst x) with
  | None => None
  | Some (s', a, d) =>
      match (if d then r else l) with
      | [] => None
      | y :: front =>
          let back := if d then l else r in
          let back' := removelast ((a, visited (snd x)) :: back) in
          Some {| direction := d; left_behind := back; entered := y; known_ahead := front;
                  arrive z := if d then (s', y, back', front ++ [z])
                              else (s', y, front ++ [z], back') |}
      end
  end.

(** Keys only make look-ups fast: no proof needs different things to have different keys. *)
Fixpoint push (n : nat) (key : positive) := match n with 0 => xI key | S n => xO (push n key) end.

Fixpoint push_cells (w : list cell) (key : positive) :=
  match w with
  | [] => key
  | (m, p, t) :: w =>
      let rest := push (tag_number t) (push_cells w key) in push m (if p then xI rest else xO rest)
  end.

Definition word_key (d : bool) (w : list cell) := push_cells w (if d then xI xH else xO xH).
Definition context_key (c : context) :=
  let '(s, x, l, r) := c in push s (push_cells (x :: l) (push_cells r xH)).

(** Contexts with their counts; and each side's words, as the nodes that may end each stem. *)
Record closure := { contexts : PositiveMap.t (context * nat); words : PositiveMap.t (list cell) }.

Definition listed {A} (key : positive) (lists : PositiveMap.t (list A)) :=
  match PositiveMap.find key lists with Some l => l | None => [] end.

Definition endings (S : closure) d w := listed (word_key d w) (words S).

Definition blank : cell := (0, false, Plain).

Definition has_word (S : closure) d w :=
  existsb (same_cell (last w blank)) (endings S d (removelast w)).

Definition has_context (S : closure) (c : context) (n : nat) :=
  match PositiveMap.find (context_key c) (contexts S) with
  | Some (c', n') => (n <=? n') &&& same_context c c'
  | None => false
  end.

(** The line [... l l centre r r ...], with the mark at position 0. *)
Definition first_line (l centre r : list node) (mark : nat) (y : Z) : cell :=
  let unvisited (w : list node) k :=
    let i := Z.to_nat (k mod Z.of_nat (length w)) in (nth i w (0, false), Unvisited i) in
  let k := (y + Z.of_nat mark)%Z in
  if (k <? 0)%Z then unvisited l k
  else if (k <? Z.of_nat (length centre))%Z
       then (nth (Z.to_nat k) centre (0, false), if (y =? 0)%Z then Mark else Plain)
       else unvisited r (k - Z.of_nat (length centre))%Z.

(** The first [n] words on side [d] that lie at least two nodes from [x]. *)
Definition first_words (line : Z -> cell) (W : nat) (x : Z) (d : bool) (n : nat) :=
  map (fun k => read line (x + sign d * (2 + Z.of_nat k)) d W) (seq 0 n).
