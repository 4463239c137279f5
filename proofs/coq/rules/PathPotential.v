(** The check of a whole algorithm's potential, with all its options, and the bound that it gives.
    docs/proofs/whole-algorithms.md has the steps and the letters, and PathArgument.v the proof. *)

From Dualmem Require Export rules.Potential.
From Dualmem Require Import statements.Leaves.

(** [cut] is the port that leads right from a near node. *)
Record path_potential := {
  first_leg : option listing;
  second_leg : listing;
  cut : option bool;
  stamped : bool;
  remark : marking }.

(** [any_answer] lists what an undefined entry of the rule may be, unless none may be read. *)
Record endpoints := {
  is_endpoint : nat -> bool; end_firsts : list nat; any_answer : option (list (nat * nat)) }.

Definition endpoint (m : nat) := Cell (Some (m, true)) false [].
Definition flagged (is_near : bool) (c : cell) := Cell (content c) is_near [].

(** The largest value of a x^2 + b x y + c y^2 with x + y = 1, as a fraction. *)
Definition peak (a b c : Z) : Z * Z :=
  (if (2 * a <? b) && (2 * c <? b) then (b * b - 4 * a * c, 4 * (b - a - c)) else (Z.max a c, 1))%Z.

Section Check.
  Variables (T : program) (firsts : list nat) (E : endpoints) (q : nat) (scale : Z).
  Variable P : path_potential.
  Notation l := (second_leg P).

  Definition ends (c : cell) : bool :=
    match content c with Some x => is_endpoint E (fst x) | None => false end.

  (** The near nodes all have the cut's port, and the node before them has the other. *)
  Definition fits (c next : cell) : bool :=
    ends c || match cut P, content c with
              | None, _ => negb (near c)
              | Some _, None => true
              | Some p, Some x =>
                  if near c then Bool.eqb (snd x) p
                  else negb ((near next || ends next) && Bool.eqb (snd x) p)
              end.

  (** * Step 1: the first windows *)

  Fixpoint all_fit (nodes : list cell) (last : cell) : bool :=
    match nodes with
    | [] => fits last fresh
    | c :: rest => fits c (hd last rest) &&& all_fit rest last
    end.

  (** The nodes from place [j] on are near. The last may become an endpoint with a given symbol. *)
  Definition dressed (j : nat) (symbol : option nat) (w : window) : window :=
    (map (fun i => flagged (j <=? i) (nth i (fst (fst w)) fresh)) (seq 0 q), snd (fst w),
     match symbol with Some m => endpoint m | None => flagged (j <=? q) (snd w) end).

  Definition is_passed (w : window) := match snd (fst w) with AgentRight => true | _ => false end.

  Definition is_arrival (w : window) :=
    match snd (fst w), content (snd w) with Between i _ true, None => i =? q | _, _ => false end.

  (** At the start of the second leg: the windows before the last, and the last. *)
  Definition inner_starts : list window :=
    match first_leg P with Some g => filter is_passed (all_windows g) | None => first_windows q end.

  Definition last_starts : list window :=
    match first_leg P with
    | Some g => filter is_arrival (all_windows g)
    | None => filter (fun w => negb (is_passed w)) (first_windows q)
    end.

  Definition starts : list window :=
    filter (fun w : window => all_fit (fst (fst w)) (snd w))
      (flat_map (fun j => map (dressed j None) inner_starts ++
                          flat_map (fun m => map (dressed j (Some m)) last_starts) (end_firsts E))
                (seq 0 (q + 2))).

  Definition check_start (w : window) : bool :=
    is_listed l w &&& (ends (snd w) || (reserve (weight l w) =? 0)%Z) &&&
    (negb (ends (snd w) || near (snd w)) || (toll (weight l w) =? 0)%Z).

  (** * Steps 2 and 3: the moves *)

  Definition belies (a : bearer) (last : cell) : bool :=
    match snd a, content last with
    | Some (_, m), Some x => ends last &&& negb (m =? fst x)
    | _, _ => false
    end.

  Definition path_moves (test : bearer -> cell -> bool -> bool) (a : bearer) (came : bool)
                        (c next last : cell) : bool :=
    let leave '(s, m) := test (s, if stamped P then Some (s, m) else None) (endpoint m) false in
    if belies a last then true else
    forallb (fun x : node =>
      if ends c then
        match T (fst a) (fst x), any_answer E with
        | Some (answer, _), _ => leave answer
        | None, Some answers => forallb leave answers
        | None, None => false
        end
      else if fits (Cell (Some x) (near c) []) next then
        match act T (fst a) x with
        | Some (s, y, d) => test (s, snd a) (Cell (Some y) (near c) (remark P a came d (mark c))) d
        | None => false
        end
      else true) (possible firsts c).

  Local Open Scope Z_scope.

  Definition path_pays (last : cell) (all : weights) (_ : list weights) : bool :=
    (scale <=? base all) &&& (0 <=? reserve all) &&&
    (0 <=? reserve all + if ends last || near last then toll all else slope all) &&&
    (ends last || (0 <=? reserve all + toll all + slope all)).

  Definition check_path_potential : bool :=
    (0 <? q)%nat &&& (0 <? scale) &&&
    match first_leg P with
    | Some g => check_potential T firsts unmarked q scale g
    | None => true
    end &&&
    forallb check_start starts &&& check_all_scenes q l ends path_pays path_moves.

  (** * The bound *)

  Definition leg_bound : bound :=
    match first_leg P with Some g => gadget_bound q scale g | None => Build_bound 0 0 0 1 end.

  Lemma leg_bound_nonnegative : (0 < q)%nat -> 0 <= square leg_bound /\ 0 <= linear leg_bound.
  Proof.
    unfold leg_bound. destruct (first_leg P) as [g|]; [|easy]. cbn [gadget_bound square linear].
    assert (0 <= first_most q g slope /\ 0 <= first_most q g base)
      by (split; apply most_nonnegative).
    nia.
  Qed.

  (** Twice the slope, and the first leg's share if the last node is visited. *)
  Definition steepness (is_near : bool) (w : window) : Z :=
    if ends (snd w) || xorb is_near (near (snd w)) then 0
    else 2 * slope (weight l w) + if content (snd w) then square leg_bound else 0.

  Definition start_most (part : weights -> Z) := most (fun w => part (weight l w)) starts.

  Definition path_bound : bound :=
    let (N2, F2) := (most (steepness true) starts, most (steepness false) starts) in
    let (top, below) := peak N2 (2 * F2 + 4 * start_most toll) F2 in
    let per_edge := 4 * (start_most base + start_most reserve) - Z.max N2 F2 + linear leg_bound in
    {| square := top; linear := below * Z.max per_edge 0; constant := below * constant leg_bound;
       divisor := below * (4 * scale) |}.
End Check.
