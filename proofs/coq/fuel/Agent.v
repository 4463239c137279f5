(** The agent of examples/agents/fuel.lua, in the same two layers. *)

From Coq Require Import Bool.
From Dualmem Require Import statements.Paths core.Walk.

(** * The upper layer *)

Inductive marking := unmarked | stop | fence.
Record cell := Cell { fuel : bool; alive : bool; mark : marking }.

Definition blank := Cell false false unmarked.
Definition fuelled := Cell true false unmarked.
Definition fuelled_stop := Cell true false stop.
Definition fenced c := Cell (fuel c) (alive c) fence.

(** The last two counts of each kind stand for all larger even and odd ones. *)
Inductive cell_count := cells0 | cells1 | cells2 | cells3 | cells4 | cells5.
Inductive fuel_count := fuel0 | fuel1 | fuel2 | fuel3.

Definition one_more_cell n :=
  match n with
  | cells0 => cells1 | cells1 => cells2 | cells2 => cells3
  | cells3 | cells5 => cells4 | cells4 => cells5
  end.
Definition no_cells n := match n with cells0 => true | _ => false end.
Definition odd_cells n := match n with cells1 | cells3 | cells5 => true | _ => false end.
Definition four_cells n := match n with cells4 | cells5 => true | _ => false end.

Definition one_more_fuel f :=
  match f with fuel0 => fuel1 | fuel1 | fuel3 => fuel2 | fuel2 => fuel3 end.
Definition odd_fuel f := match f with fuel1 | fuel3 => true | _ => false end.
Definition two_fuel f := match f with fuel2 | fuel3 => true | _ => false end.

(** [sweep true] is the program's phase "seek", and [sweep false] is "halve". *)
Inductive phase :=
| tip | sweep (seeking : bool) (n : cell_count) (f : fuel_count)
| home | clear | refill | retreat | fill.

Inductive way := on | back.

Definition counts (seeking : bool) c := alive c || seeking.
Definition is_far seeking c :=
  match mark c with unmarked => false | stop => seeking | fence => true end.

Definition sweep_in seeking n f c (at_end : bool) : phase * cell * way :=
  let counted := Cell (fuel c && odd_fuel f) (counts seeking c && odd_cells n)
                      (if counts seeking c && no_cells n then stop else mark c) in
  let n := if counts seeking c then one_more_cell n else n in
  let f := if fuel c then one_more_fuel f else f in
  if is_far seeking c then
    if two_fuel f then (home, fenced counted, back)
    else if four_cells n then (retreat, counted, back)
    else (clear, blank, back)
  else if at_end then (retreat, counted, back)
  else (sweep seeking n f, counted, on).

Definition walk_out q c : phase * cell :=
  match q, mark c with
  | clear, stop | refill, _ => (refill, Cell true false (mark c))
  | clear, _ => (clear, Cell false false (mark c))
  | fill, _ => (fill, fuelled)
  | _, _ => (q, c)
  end.

Definition upper_layer q c (at_end at_endpoint : bool) : phase * cell * way :=
  let turn := (fill, fuelled_stop, back) in
  match q, at_end with
  | tip, _ => (sweep true cells1 fuel0, blank, back)
  | sweep seeking n f, _ => sweep_in seeking n f c at_end
  | _, false => (walk_out q c, on)
  | home, true => (sweep false cells0 fuel0, c, back)
  | retreat, true => turn
  | _, true => if at_endpoint then turn else (tip, blank, on)
  end.

(** * The lower layer *)

Record mind := Mind { heading : bool; phase_of : phase }.
Record node := Node { exit : port; side : bool; is_last : bool; cell_of : cell }.

Definition leaving q := match q with tip => true | _ => false end.

Definition lower_layer a v (at_endpoint : bool) : mind * node * way :=
  let inside := negb (leaving (phase_of a)) && xorb (side v) (heading a) in
  let at_end := at_endpoint || negb inside || is_last v in
  match upper_layer (phase_of a) (if inside then cell_of v else blank) at_end at_endpoint with
  | (q, c, on) => (Mind (heading a) q, Node (other (exit v)) (heading a) false c, on)
  | (q, c, back) => (Mind (negb (heading a)) q, Node (exit v) (negb (heading a)) at_end c, back)
  end.

Definition agent : algorithm mind node := {|
  start_state := Mind false tip;
  at_degree_2 a v := let '(a, v, _) := lower_layer a v false in (a, v, exit v);
  at_degree_1 a v := fst (lower_layer a v true) |}.
