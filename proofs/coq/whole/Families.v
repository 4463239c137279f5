(** Finds the classes of an echo, by putting one node after another in front of a wall. Nothing here
    is trusted or proved: Echo.v checks the result. *)

From Dualmem Require Import whole.Echo.

(** The state returned, the next class, and the counter's change; or no steady answer. *)
Definition reply : Set := option (bool * nat * Z).

(** Classes that are numbered from 0, each with its replies to the states A and B. In a *family*
    they all lead to one another. *)
Definition machine : Set := list (reply * reply).

Definition wall : machine := [(None, None)].

(** How many families an echo may have, and how many classes a family. One bit needs 5. *)
Definition most := 8.

Definition members (M : machine) : list nat := seq 0 (length M).
Definition replies (M : machine) (q : nat) : reply * reply := nth q M (None, None).

Definition has (l : list nat) (q : nat) : bool := existsb (Nat.eqb q) l.

Fixpoint index_of {X} (test : X -> bool) (l : list X) : nat :=
  match l with [] => 0 | x :: l => if test x then 0 else S (index_of test l) end.

Fixpoint all_some {X} (l : list (option X)) : option (list X) :=
  match l with
  | [] => Some []
  | Some x :: l => option_map (cons x) (all_some l)
  | None :: _ => None
  end.

(** Gives the next classes other numbers, and drops the replies that lead to a class without one. *)
Definition renumbered (number : nat -> option nat) (row : reply * reply) : reply * reply :=
  let change (r : reply) :=
    match r with
    | Some (s, q, added) => option_map (fun q => (s, q, added)) (number q)
    | None => None
    end in
  (change (fst row), change (snd row)).

(** * Comparing classes *)

Definition spelled (row : reply * reply) : list Z :=
  flat_map (fun r : reply => match r with
                             | Some (s, q, added) => [Z.b2z s; Z.of_nat q; added]
                             | None => [(-1)%Z]
                             end) [fst row; snd row].

Definition same_machine (M N : machine) : bool :=
  same_list Z.eqb (flat_map spelled M) (flat_map spelled N).

Fixpoint precedes (u v : list Z) : bool :=
  match u, v with
  | a :: u, b :: v => if (a =? b)%Z then precedes u v else (a <? b)%Z
  | [], _ :: _ => true
  | _, [] => false
  end.

(** One round of Moore's refinement. The new numbers follow the order of the spellings, so that
    equal families are numbered alike. *)
Definition refined (M : machine) (numbers : list nat) : list nat :=
  let look q := Z.of_nat (nth q numbers 0) ::
                spelled (renumbered (nth_error numbers) (replies M q)) in
  let looks := map look (members M) in
  let distinct :=
    fold_right (fun look seen => if existsb (same_list Z.eqb look) seen then seen else look :: seen)
               [] looks in
  map (fun own => length (filter (fun other => precedes other own) distinct)) looks.

(** * The family of a class *)

(** A family, a class of it, and the counter's value. *)
Record seat := Seat { family : machine; member : nat; counted : Z }.

Fixpoint settled (M : machine) (fuel : nat) (numbers : list nat) : list nat :=
  let finer := refined M numbers in
  match fuel, same_list Nat.eqb finer numbers with
  | S fuel, false => settled M fuel finer
  | _, _ => numbers
  end.

Definition in_minimal (M : machine) (q : nat) : seat :=
  let numbers := settled M (length M) (map (fun _ => 0) M) in
  let row i := renumbered (nth_error numbers) (replies M (index_of (Nat.eqb i) numbers)) in
  Seat (map row (seq 0 (S (list_max numbers)))) (nth q numbers 0) 0.

(** Every steady reply: the class, the state that enters, and the reply's three parts. *)
Definition steady_replies (M : machine) : list (nat * bool * (bool * nat * Z)) :=
  flat_map (fun '(q, s) => match pick (replies M q) s with Some r => [(q, s, r)] | None => [] end)
           (list_prod (members M) [false; true]).

(** The family as one class whose counter changes by [up] on state A and by [- up] on B, if it can
    be. Each of the old classes then stands for an offset of the counter. *)
Definition in_counter (M : machine) (q : nat) (up : Z) : option seat :=
  let change (s : bool) := if s then (- up)%Z else up in
  let all := steady_replies M in
  let spread (offset : nat -> option Z) (edge : nat * bool * (bool * nat * Z)) :=
    let '(from, s, (_, next, added)) := edge in
    match offset from, offset next with
    | Some z, None => set_at offset next (Some (z + change s - added)%Z)
    | _, _ => offset
    end in
  let offsets := Nat.iter (length M) (fold_left spread all) (set_at (fun _ => None) 0 (Some 0%Z)) in
  let offset q := match offsets q with Some z => z | None => 0%Z end in
  let reply_to s : reply :=
    option_map (fun '(_, _, (returned, _, _)) => (returned, 0, change s))
               (find (fun '(_, entering, _) => Bool.eqb s entering) all) in
  let fits '(from, s, (returned, next, added)) :=
    (offset next =? offset from + change s - added)%Z &&&
    match reply_to s with Some (always, _, _) => Bool.eqb always returned | None => false end in
  if forallb fits all then Some (Seat [(reply_to false, reply_to true)] 0 (offset q)) else None.

(** Depth first. The fuel is the length of the longest path. *)
Fixpoint explore (M : machine) (fuel : nat) (found : list nat) (q : nat) : list nat :=
  match fuel, has found q with
  | S fuel, false =>
      let follow (r : reply) found :=
        match r with Some (_, next, _) => explore M fuel found next | None => found end in
      follow (snd (replies M q)) (follow (fst (replies M q)) (q :: found))
  | _, _ => found
  end.

Definition reachable (M : machine) (q : nat) : list nat := explore M (length M) [] q.

Section Search.
  Variables (T : table) (two_states with_counter : bool).

  (** Only the replies that can lead back to [q] stay steady. The others lower the rank. *)
  Definition seat_of (M : machine) (reach : list (list nat)) (q : nat) : seat :=
    let leads_to p q := has (nth p reach []) q in
    let cycle := filter (fun p => leads_to q p &&& leads_to p q) (members M) in
    let number p := if has cycle p then Some (index_of (Nat.eqb p) cycle) else None in
    let steady := map (fun p => renumbered number (replies M p)) cycle in
    let own := index_of (Nat.eqb q) cycle in
    let as_counter up := if with_counter then in_counter steady own up else None in
    if same_machine steady wall then Seat wall 0 0 else
    match as_counter 1%Z, as_counter (-1)%Z with
    | Some s, _ | None, Some s => s
    | None, None => in_minimal steady own
    end.

  (** * One more node *)

  (** The class of a node with symbol [m] in front of class [q]. *)
  Definition paired (m q : nat) := 2 * q + m.

  (** The node sends the agent into [F] until it sends it back. [None] if it never does. *)
  Fixpoint visit (F : machine) (fuel s : nat) (x : node) (q : nat) (added : Z) : option reply :=
    match fuel, act T s x with
    | S fuel, Some (s, x, true) =>
        match pick (replies F q) (Nat.odd s) with
        | Some (s, q, more) => visit F fuel (Nat.b2n s) x q (added + more)
        | None => Some None
        end
    | S _, Some (s, x, false) => Some (Some (Nat.odd s, paired (fst x) q, added))
    | _, _ => None
    end.

  Definition behind_node (F : machine) (right : bool) : option machine :=
    let row '(q, m) :=
      let enter s := visit F (4 * length F + 1) s (m, right) q 0 in
      match enter 0, (if two_states then enter 1 else Some None) with
      | Some to_a, Some to_b => Some (to_a, to_b)
      | _, _ => None
      end in
    all_some (map row (list_prod (members F) [0; 1])).

  (** A family, with the seat and the rank of each pair, for either port to the right. *)
  Record extended := Extended { base : machine; with_port : list (seat * nat) * list (seat * nat) }.

  Definition extend_family (F : machine) : option extended :=
    let seats M :=
      let reach := map (reachable M) (members M) in
      map (fun q => (seat_of M reach q, length (nth q reach []))) (members M) in
    match behind_node F false, behind_node F true with
    | Some M0, Some M1 => Some (Extended F (seats M0, seats M1))
    | _, _ => None
    end.

  Definition all_seats (e : extended) := fst (with_port e) ++ snd (with_port e).

  (** Extends the families that are [due], and those that this brings up. *)
  Fixpoint close (fuel : nat) (done : list extended) due : option (list extended) :=
    match fuel, filter (fun F => negb (existsb (fun e => same_machine F (base e)) done)) due with
    | _, [] => Some done
    | 0, _ => None
    | S fuel, F :: due =>
        match (if length F <=? most then extend_family F else None) with
        | Some e => close fuel (done ++ [e]) (due ++ map (fun '(s, _) => family s) (all_seats e))
        | None => None
        end
    end.

  (** * The echo, whose classes are those of one family after another *)

  Definition echo_of (families : list extended) : echo :=
    let first_class F :=
      let earlier := firstn (index_of (fun e => same_machine F (base e)) families) families in
      length (flat_map base earlier) in
    let summarise '(s, digit) := Summary (first_class (family s) + member s) digit (counted s) in
    let describe e q :=
      let by_symbol seats :=
        let of_symbol m := summarise (nth (paired m q) seats (Seat wall 0 0, 0)) in
        (of_symbol 0, of_symbol 1) in
      {| answers := renumbered (fun p => Some (first_class (base e) + p)) (replies (base e) q);
         fronts := (by_symbol (fst (with_port e)), by_symbol (snd (with_port e))) |} in
    {| both_states := two_states;
       radix := list_max (map (fun '(s, digit) => Nat.max (S digit) (Z.abs_nat (counted s)))
                              (flat_map all_seats families));
       classes := flat_map (fun e => map (describe e) (members (base e))) families |}.

  Definition find_echo : option echo := option_map echo_of (close most [] [wall]).
End Search.

(** A counter forgets how far it can go, so it is used only if exact classes never close. A table
    whose row A stays in state A has a second echo, for the endpoint rules that do so too. *)
Definition find_echoes (T : table) : list echo :=
  let stays_in_a := forallb (fun '(s, _, (next, _, _)) => (0 <? s) || (next =? 0)) T in
  let for_states two :=
    match find_echo T two false with
    | Some E => [E]
    | None => match find_echo T two true with Some E => [E] | None => [] end
    end in
  for_states true ++ if stays_in_a then for_states false else [].
