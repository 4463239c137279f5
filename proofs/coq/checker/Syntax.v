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

Fixpoint span_after {A} (test : A -> bool) (l passed : list A) : list A * list A :=
  match l with
  | a :: later => if test a then span_after test later (a :: passed) else (rev' passed, l)
  | [] => (rev' passed, [])
  end.

(** The longest beginning of which all passes the test, and the rest. *)
Definition span {A} (test : A -> bool) (l : list A) := span_after test l [].

Definition is_digit (c : char) := match c with Digit _ => true | _ => false end.
Definition is_letter (c : char) := match c with Letter _ => true | _ => false end.

Definition is_kind (kind : word) (words : list word) : bool := same_word (hd [] words) kind.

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
  let outside (_ : unit) := reject (what ++ " is not among the nodes") in
  match w with
  | [Digit n] => if longer nodes n then Ok n else outside tt
  | _ => do n <- number w; if (n <? N.of_nat (length nodes))%N then Ok (N.to_nat n) else outside tt
  end.

(** * States and symbols *)

(** States are counted as the columns of a spreadsheet are: A to Z, AA, AB, ... *)
Definition state_number (w : word) : option N :=
  require longer w 0 &&& negb (longer w 3) &&& forallb is_letter w else None;
  let add n c := match c with Letter i => 26 * n + i + 1 | _ => n end%N in
  Some (N.pred (fold_left add w 0%N)).

Definition symbol_number (w : word) : option N :=
  match w, read_digits 9999 0 w with
  | [], _ | Digit 0 :: _ :: _, _ | _, Fail _ _ => None
  | _, Ok m => Some m
  end.

Fixpoint letters (fuel s : nat) (later : word) : word :=
  match fuel, s <? 26 with
  | S fuel, false => letters fuel (s / 26 - 1) (Letter (N.of_nat (s mod 26)) :: later)
  | _, _ => Letter (N.of_nat s) :: later
  end.

Definition state_name (s : nat) : word := letters s s [].
Definition symbol_name (m : nat) : word := if m <? 10 then [Digit m] else digits m (N.of_nat m) [].

(** * Tables, and rules, which have no ports *)

Definition spell_rows (ports : bool) (K M : nat) (T : program) : word :=
  tl (flat_map (fun s => underscore :: flat_map (fun m =>
        match T s m with
        | Some (s', m', p) =>
            state_name s' ++ symbol_name m' ++ if ports then [Digit (Nat.b2n p)] else []
        | None => dash :: dash :: if ports then [dash] else []
        end) (seq 0 M)) (seq 0 K)).

Definition spell_table := spell_rows true.

(** The entries, row by row. Their numbers are binary, to save memory. *)
Definition grid : Set := list (list (option (N * N * bool))).

Definition in_unary (e : N * N * bool) : entry :=
  let '(s, m, p) := e in (N.to_nat s, N.to_nat m, p).

Definition take_entry (ports : bool) (w : word) : option (option (N * N * bool) * word) :=
  match w, ports with
  | dash :: dash :: dash :: w, true | dash :: dash :: w, false => Some (None, w)
  | _, _ =>
      let (state, w) := span is_letter w in
      let (digits, w) := span is_digit w in
      let (symbol, port) :=
        if ports then (removelast digits, last digits dash) else (digits, Digit 0) in
      match state_number state, symbol_number symbol, port with
      | Some s, Some m, Digit ((0 | 1) as p) => Some (Some (s, m, p =? 1), w)
      | _, _, _ => None
      end
  end.

Fixpoint read_row (ports : bool) (room : nat) (w : word) :=
  match w, room with
  | [], _ => Ok []
  | _, 0 => past_limit "4096 symbols"
  | _, S room =>
      match take_entry ports w with
      | Some (e, rest) => do later <- read_row ports room rest; Ok (e :: later)
      | None => malformed (quoted w ++ " does not begin with an entry")
      end
  end.

(** The numbers of states and of symbols, and the entries. *)
Definition read_grid (ports : bool) (w : word) : outcome (nat * nat * grid) :=
  let rows := pieces underscore w in
  require negb (longer rows most_nodes) else past_limit "4096 states";
  do rows <- read_all (read_row ports most_nodes) rows;
  let (K, M) := (length rows, length (hd [] rows)) in
  require (0 <? M) &&& forallb (fun row => length row =? M) rows
    else malformed (quoted w ++ " does not have the shape of a table");
  let (states, symbols) := (N.of_nat K, N.of_nat M) in
  require (states * symbols <=? 65536)%N else past_limit "65536 entries in a table";
  let fits e :=
    match e with
    | Some (s, m, _) => (s <? states) && (m <? symbols)
    | None => true
    end%N in
  require forallb (forallb fits) rows else malformed "an entry is not of this class";
  Ok (K, M, rows).

Definition entries_of (g : grid) : table :=
  flat_map (fun '(s, row) =>
              flat_map (fun '(m, e) => match e with Some e => [(s, m, in_unary e)] | None => [] end)
                       (combine (seq 0 (length row)) row))
           (combine (seq 0 (length g)) g).

Definition read_table (w : word) : outcome (nat * nat * table) :=
  do (K, M, g) <- read_grid true w; Ok (K, M, entries_of g).

Section Figures.
  Variables K M : nat.

  Definition read_state (w : word) : outcome nat :=
    let wrong (_ : unit) := malformed (quoted w ++ " is not a state of this class") in
    match state_number w with
    | Some s => let s := N.to_nat s in if s <? K then Ok s else wrong tt
    | None => wrong tt
    end.

  (** * Nodes *)

  (** An endpoint, where [ends] allows one, gets a symbol from M on. *)
  Definition read_node (ends : bool) (digits : word) (side : char) : option node :=
    let symbol :=
      match digits with [Digit m] => Some m | _ => option_map N.to_nat (symbol_number digits) end in
    match symbol with
    | Some m =>
        require m <? M else None;
        match side with
        | Letter 11%N => Some (m, true)
        | Letter 17%N => Some (m, false)
        | Letter 4%N => if ends then Some (M + m, true) else None
        | _ => None
        end
    | None => None
    end.

  (** Nearly every node has one digit and is no endpoint. *)
  Fixpoint plain_nodes (room : nat) (w : word) : option (list node) :=
    match w, room with
    | [], _ => Some []
    | Digit m :: Letter side :: w, S room =>
        require m <? M else None;
        match plain_nodes room w, side with
        | Some later, 11%N => Some ((m, true) :: later)
        | Some later, 17%N => Some ((m, false) :: later)
        | _, _ => None
        end
    | _, _ => None
    end.

  Fixpoint read_word (ends : bool) (room : nat) (w : word) : outcome (list node) :=
    match w, room with
    | [], _ => Ok []
    | _, 0 => past_limit "4096 nodes in a word"
    | _, S room =>
        let (digits, rest) := span is_digit w in
        match read_node (ends &&& negb (longer rest 1)) digits (hd dash rest) with
        | Some x => do later <- read_word ends room (tl rest); Ok (x :: later)
        | None => malformed (quoted (digits ++ firstn 1 rest) ++ " is not a node of this class")
        end
    end.

  (** Only the last node may be an endpoint. *)
  Definition read_nodes (ends : bool) (w : word) : outcome (list node) :=
    match plain_nodes most_nodes w with
    | Some all => Ok all
    | None => read_word ends most_nodes w
    end.

  Variable ends : bool.

  (** [(L)C(R)], all from left to right, or [(L)C] if C ends in the endpoint. *)
  Definition read_adversary (w : word) : outcome (list node * list node * list node) :=
    let wrong (_ : unit) := malformed (quoted w ++ " is not an adversary such as (0R)0L(1R)") in
    match map (pieces closing) (firstn 4 (pieces opening w)) with
    | [[[]]; [(_ :: _) as l; (_ :: _) as centre]; [(_ :: _) as r; []]] =>
        do l <- read_nodes false l; do r <- read_nodes false r;
        do centre <- read_nodes false centre; Ok (l, centre, r)
    | [[[]]; [(_ :: _) as l; centre]] =>
        require same_char (last centre dash) (Letter 4) else wrong tt;
        do l <- read_nodes false l; do centre <- read_nodes ends centre; Ok (l, centre, l)
    | _ => wrong tt
    end.

  (** * Traps *)

  (** The gadget and the start node. *)
  Definition read_trap (words : list word) : outcome (list node * nat) :=
    match words with
    | [gadget; start] =>
        do gadget <- read_nodes ends gadget;
        do start <- node_among gadget "the start node" start;
        Ok (gadget, start)
    | _ => malformed "expected: trap GADGET START"
    end.

  (** * Bouncers *)

  (** [0R(1L0R)1L], from left to right. *)
  Definition read_formula (w : word) : outcome (list item) :=
    require negb (longer w most_nodes &&& longer (filter is_letter w) most_nodes)
      else past_limit "4096 nodes in a formula";
    let parts := pieces opening w in
    do wall <- read_nodes ends (hd [] parts);
    do later <- read_all (fun part =>
      match pieces closing part with
      | [bracket; wall] =>
          do bracket <- read_nodes ends bracket; do wall <- read_nodes ends wall;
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
      do items <- read_all read (firstn (S K) (pieces comma row));
      require length items =? K else reject "a row lacks one weight for each state";
      Ok items).

  Definition read_flow (words : list word) : outcome flow :=
    let wrong := malformed "expected: flow PICKS out ROWS in ROWS" in
    match words with
    | [blocks; out; outs; inn; ins] =>
        do blocks <- read_all (read_nodes false) (firstn (S K) (pieces comma blocks));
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
