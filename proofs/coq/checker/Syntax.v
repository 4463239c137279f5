(** Reads and spells the words of a line: numbers, tables, nodes and the figures of each kind of
    leaf. Nothing here needs a proof: whatever comes out is checked. *)

From Dualmem Require Export checker.Lines rules.Bouncer rules.Visit.

Definition quoted (w : word) : text := """" ++ text_of (firstn 60 w) ++ """".

Fixpoint read_all {A B} (read : A -> outcome B) (l : list A) : outcome (list B) :=
  match l with
  | [] => Ok []
  | a :: l => do b <- read a; do later <- read_all read l; Ok (b :: later)
  end.

(** The pieces of a word between the separators. *)
Definition pieces (separator : char) (w : word) : list word :=
  let (piece, later) :=
    fold_left (fun '(piece, later) c =>
                 if same_char c separator then ([], piece :: later) else (c :: piece, later))
              (rev' w) ([], []) in
  piece :: later.

Fixpoint longer {A} (l : list A) (n : nat) : bool :=
  match l, n with [], _ => false | _, 0 => true | _ :: l, S n => longer l n end.

Definition most_nodes : nat := N.to_nat 4096.
Definition most_chars : nat := most_nodes + most_nodes.

(** * Numbers *)

Fixpoint read_digits (most value : N) (w : word) : outcome N :=
  match w with
  | [] => Ok value
  | Digit d :: w =>
      let value := (10 * value + N.of_nat d)%N in
      require (value <=? most)%N else malformed ("a number is larger than " ++ decimal most);
      read_digits most value w
  | _ => malformed "a word is not a whole number"
  end.

Definition number_up_to (most : N) (w : word) : outcome N :=
  match w with [] => malformed "a number is missing" | _ => read_digits most 0 w end.

Definition number := number_up_to 1000000000.

Definition node_among (nodes : list node) (what : text) (w : word) : outcome nat :=
  do n <- number w;
  require (n <? N.of_nat (length nodes))%N else reject (what ++ " is not among the nodes");
  Ok (N.to_nat n).

(** * Tables *)

Definition spell_table (K M : nat) (T : table) : word :=
  tl (flat_map (fun s => underscore :: flat_map (fun m =>
        match lookup T s m with
        | Some (s', m', p) => [Letter s'; Digit m'; Digit (Nat.b2n p)]
        | None => [dash; dash; dash]
        end) (seq 0 M)) (seq 0 K)).

Fixpoint read_entries (K M s m : nat) (w : word) (T : table) : outcome table :=
  match w with
  | [] => Ok T
  | underscore :: w => read_entries K M (S s) 0 w T
  | dash :: dash :: dash :: w => read_entries K M s (S m) w T
  | Letter s' :: Digit m' :: Digit p :: w =>
      require (s' <? K) &&& (m' <? M) &&& (p <? 2) else malformed "an entry is not of this class";
      read_entries K M s (S m) w ((s, m, (s', m', p =? 1)) :: T)
  | _ => malformed "an entry is not of this class"
  end.

(** The numbers of states and of symbols, and the table. *)
Definition read_table (w : word) : outcome (nat * nat * table) :=
  let misshapen := malformed (quoted w ++ " does not have the shape of a table") in
  let rows := pieces underscore (firstn 60 w) in
  let K := length rows in
  let M := length (hd [] rows) / 3 in
  require (0 <? M) &&& (K <=? 8) &&& (M <=? 8) &&& (K * M <=? 16) &&&
          forallb (fun row => length row =? 3 * M) rows else misshapen;
  do T <- read_entries K M 0 0 w [];
  Ok (K, M, T).

Section Figures.
  Variables K M : nat.

  Definition read_state (w : word) : outcome nat :=
    let wrong (_ : unit) := malformed (quoted w ++ " is not a state of this class") in
    match w with [Letter s] => if s <? K then Ok s else wrong tt | _ => wrong tt end.

  (** * Nodes *)

  Definition read_node (symbol side : char) : option node :=
    match symbol, side with
    | Digit m, Letter 11 => if m <? M then Some (m, true) else None
    | Digit m, Letter 17 => if m <? M then Some (m, false) else None
    | _, _ => None
    end.

  Fixpoint read_pairs (w : word) : outcome (list node) :=
    match w with
    | [] => Ok []
    | symbol :: side :: w =>
        match read_node symbol side with
        | Some x => do later <- read_pairs w; Ok (x :: later)
        | None => malformed (quoted [symbol; side] ++ " is not a node of this class")
        end
    | _ => malformed (quoted w ++ " is not a node of this class")
    end.

  Definition read_nodes (w : word) : outcome (list node) :=
    require negb (longer w most_chars) else past_limit "4096 nodes in a word";
    read_pairs w.

  (** [(L)C(R)], all from left to right. *)
  Definition read_adversary (w : word) : outcome (list node * list node * list node) :=
    match map (pieces closing) (firstn 4 (pieces opening w)) with
    | [[[]]; [(_ :: _) as l; (_ :: _) as centre]; [(_ :: _) as r; []]] =>
        do l <- read_nodes l; do r <- read_nodes r; do centre <- read_nodes centre;
        Ok (l, centre, r)
    | _ => malformed (quoted w ++ " is not an adversary such as (0R)0L(1R)")
    end.

  (** * Traps *)

  (** The gadget and the start node. *)
  Definition read_trap (words : list word) : outcome (list node * nat) :=
    match words with
    | [gadget; start] =>
        do gadget <- read_nodes gadget;
        do start <- node_among gadget "the start node" start;
        Ok (gadget, start)
    | _ => malformed "expected: trap GADGET START"
    end.

  (** * Bouncers *)

  (** [0R(1L0R)1L], from left to right. *)
  Definition read_formula (w : word) : outcome (list item) :=
    require negb (longer w most_chars) else past_limit "4096 nodes in a formula";
    let parts := pieces opening w in
    do wall <- read_nodes (hd [] parts);
    do later <- read_all (fun part =>
      match pieces closing part with
      | [bracket; wall] =>
          do bracket <- read_nodes bracket; do wall <- read_nodes wall;
          require 0 <? length bracket else reject "a bracket of the formula is empty";
          Ok (Repeated bracket :: map One wall)
      | _ => malformed "a bracket is not closed once"
      end) (tl parts);
    require length later <=? 16 else past_limit "16 brackets in a formula";
    Ok (map One wall ++ concat later).

  Definition backwards (f : list item) :=
    rev' (map (fun i => match i with Repeated w => Repeated (rev' w) | _ => i end) f).

  Definition read_bouncer (words : list word) : outcome bouncer :=
    let wrong := malformed
      "expected: bouncer ADVERSARY START after T FORMULA SIDE STATE shifts K,K,... cost A B" in
    match words with
    | [adversary; start; after; moves; f; side; state; shifts; contexts; cost; slope; offset] =>
        do (l, centre, r) <- read_adversary adversary;
        do start <- node_among centre "the start node" start;
        require same_word after #"after" &&& same_word shifts #"shifts" &&& same_word cost #"cost"
          else wrong;
        do moves <- number moves;
        let d := same_word side #"right" in
        require d || same_word side #"left" else malformed "the side is neither left nor right";
        do f <- read_formula f;
        do state <- read_state state;
        do slope <- number slope;
        do offset <- number offset;
        do contexts <- read_all (fun w => do k <- number_up_to 4096 w; Ok (N.to_nat k))
                                (pieces comma contexts);
        let l := rev' l in
        Ok {| left_supply := Supply (rev' (firstn start centre)) l l;
              right_supply := Supply (skipn start centre) r r;
              first_moves := moves; formula := View state d (if d then backwards f else f) [];
              Bouncer.shifts := contexts; Bouncer.slope := slope; Bouncer.offset := offset |}
    | _ => wrong
    end.

  (** * Flows *)

  (** [W] or [W>N]. *)
  Definition read_crossing (memories : N) (w : word) : outcome crossing_item :=
    let weight w := match w with
                    | dash :: w => do n <- number_up_to 1000000 w; Ok (- Z.of_N n)%Z
                    | _ => do n <- number_up_to 1000000 w; Ok (Z.of_N n)
                    end in
    match pieces greater w with
    | [w] => do a <- weight w; Ok (a, 0)
    | [w; q] =>
        do a <- weight w; do q <- number q;
        require (q <? memories)%N else reject "a crossing leads to a memory that has no row";
        Ok (a, N.to_nat q)
    | _ => malformed (quoted w ++ " is not a crossing")
    end.

  Definition read_rows {A} (read : word -> outcome A) : list word -> outcome (list (list A)) :=
    read_all (fun row =>
      do items <- read_all read (firstn 64 (pieces comma row));
      require length items =? K else reject "a row lacks one weight for each state";
      Ok items).

  Definition read_flow (words : list word) : outcome flow :=
    let wrong := malformed "expected: flow PICKS out ROWS in ROWS" in
    match words with
    | [blocks; out; outs; inn; ins] =>
        do blocks <- read_all read_nodes (firstn 64 (pieces comma blocks));
        let k := length (hd [] blocks) in
        require (0 <? k) &&& forallb (fun b => length b =? k) blocks
          else reject "the picks are not blocks of one length";
        require length blocks =? K else reject "there is not one pick for each state";
        require k <=? 8 else past_limit "8 nodes in a block";
        require same_word out #"out" &&& same_word inn #"in" else wrong;
        let (outs, ins) := (pieces slash outs, pieces slash ins) in
        require length outs =? length ins else reject "the two directions differ in their memories";
        require length outs <=? 64 else past_limit "64 memories of an edge";
        let crossing := read_crossing (N.of_nat (length outs)) in
        do ins <- read_rows (fun w => if same_word w #"x" then Ok None
                                      else do c <- crossing w; Ok (Some c)) ins;
        do outs <- read_rows crossing outs;
        Ok {| picks := blocks; outward := outs; inward := ins |}
    | _ => wrong
    end.
End Figures.
