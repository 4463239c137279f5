(** Reads a potential's line. Nothing here needs a proof: whatever comes out is checked. *)

From Dualmem Require Export checker.Syntax.
From Dualmem Require Import rules.PathPotential.

Section Upper.
  Variables (M : nat) (on_paths : bool).

  (** * Windows *)

  (** Takes [[MARK]] from the front, if it is there. *)
  Definition take_mark (w : word) : word * word :=
    match w with
    | opening_square :: w =>
        match span (fun c => negb (same_char c closing_square)) w with
        | ((_ :: _) as mark, _ :: rest) => (mark, rest)
        | _ => ([], opening_square :: w)
        end
    | _ => ([], w)
    end.

  Definition mark_of : word -> list nat :=
    map (fun c => match c with Digit n => n | Letter n => 10 + N.to_nat n | _ => 36 end).

  (** [?], [0R], [0R+[A]] or [0E]. *)
  Definition take_cell (w : word) : option (cell * word) :=
    let dressed x w :=
      let (is_near, w) := match w with plus :: w => (true, w) | _ => (false, w) end in
      let (mark, w) := take_mark w in
      Some (Cell x is_near (mark_of mark), w) in
    match w with
    | question :: w => dressed None w
    | _ => match span is_digit w with
           | (digits, side :: w) =>
               match read_node M on_paths digits side with
               | Some x => dressed (Some x) w
               | None => None
               end
           | _ => None
           end
    end.

  (** [A], or [A[B0]] with a stamp. *)
  Definition take_bearer (w : word) : option (bearer * word) :=
    let (letters, w) := span is_letter w in
    let (mark, w) := take_mark w in
    let (stamp_letters, digits) := span is_letter mark in
    match state_number letters, mark, state_number stamp_letters, symbol_number digits with
    | Some s, [], _, _ => Some (N.to_nat s, None, w)
    | Some s, _, Some s', Some m => Some (N.to_nat s, Some (N.to_nat s', M + N.to_nat m), w)
    | _, _, _, _ => None
    end.

  (** [*0R?], [0L<A0R], [0LA>0R] or [??*]. [nodes] holds those read so far, backwards. *)
  Fixpoint read_window (fuel : nat) (w : word) (nodes : list cell) (seen : option sight) :=
    match fuel with 0 => None | S fuel =>
      let between a d w := read_window fuel w nodes (Some (Between (length nodes) a d)) in
      match w, nodes, seen with
      | [], last :: nodes, Some seen => Some (rev' nodes, seen, last)
      | [star], _, None => read_window fuel [] nodes (Some AgentRight)
      | star :: w, [], None => read_window fuel w [] (Some AgentLeft)
      | less :: w, _, None =>
          match take_bearer w with Some (a, w) => between a false w | None => None end
      | Letter _ :: _, _, None =>
          match take_bearer w with Some (a, greater :: w) => between a true w | _ => None end
      | _, _, _ =>
          match take_cell w with
          | Some (c, w) => read_window fuel w (c :: nodes) seen
          | None => None
          end
      end
    end.

  (** [WINDOW:SLOPE,BASE], and on paths perhaps a reserve and a toll. *)
  Definition read_credit (q : nat) (w : word) : outcome (window * (N * N * N * N)) :=
    match firstn 3 (pieces colon w) with
    | [name; numbers] =>
        do numbers <- read_all number (firstn 5 (pieces comma numbers));
        require longer numbers 1 &&& negb (longer numbers (if on_paths then 4 else 2))
          else malformed (quoted w ++ " has the wrong number of weights");
        let wrong := reject (quoted name ++ " is not a window") in
        let weight i := nth i numbers 0%N in
        match read_window 8 name [] None with
        | Some window => require length (fst (fst window)) =? q else wrong;
                         Ok (window, (weight 0, weight 1, weight 2, weight 3))
        | None => wrong
        end
    | _ => malformed (quoted w ++ " is not a window with its weights")
    end.

  Fixpoint read_windows (q : nat) (words : list word) (l : listing) : outcome listing :=
    match words with
    | [] => Ok l
    | w :: words =>
        do item <- read_credit q w;
        require negb (is_listed l (fst item)) else malformed "a window is listed twice";
        read_windows q words (add_window l item)
    end.

  Definition read_listing q words := read_windows q words (PositiveMap.empty _).
End Upper.

(** One less than the width of a window, the scale, and the words after them. *)
Definition read_sizes (words : list word) : outcome (nat * Z * list word) :=
  let wrong := malformed "expected: potential window W scale S WINDOW:SLOPE,BASE ..." in
  match words with
  | word1 :: width :: word2 :: scale :: rest =>
      require same_word word1 #"window" &&& same_word word2 #"scale" else wrong;
      do width <- number width;
      do scale <- number scale;
      require (2 <=? width)%N else reject "a potential's window has fewer than 2 nodes";
      require (width <=? 4)%N else past_limit "4 nodes in a potential's window";
      Ok (N.to_nat width - 1, Z.of_N scale, rest)
  | _ => wrong
  end.

(** * Options *)

Inductive marks := NoMarks | Stamps | Traces | Turns | Passes.

Definition node_mark (M : nat) (kind : marks) : marking := fun a came goes old =>
  let stamp :=
    match snd a with
    | Some (s, m) => state_name s ++ symbol_name (m - M)
    | None => []
    end in
  match kind with
  | Turns => mark_of (if Bool.eqb came goes then #"P" else #"T")
  | Traces => if goes then old else mark_of (state_name (fst a) ++ stamp)
  | Passes => if Bool.eqb came goes then mark_of (if longer old 0 then #"2" else #"1") else old
  | _ => mark_of stamp
  end.

(** Reads [KEYWORD CHOICE] if it comes next. *)
Definition take_option {A} (keyword : word) (choices : list (word * A)) (default : A) words :=
  require is_kind keyword words else Ok (default, words);
  match find (fun choice => is_kind (fst choice) (tl words)) choices with
  | Some (_, value) => Ok (value, skipn 2 words)
  | None => malformed (quoted (nth 1 words []) ++ " cannot follow " ++ quoted keyword)
  end.

Definition read_potential (M : nat) (words : list word) : outcome (marking * nat * Z * listing) :=
  do (q, scale, words) <- read_sizes words;
  do (kind, words) <- take_option #"marks" [(#"passes", Passes)] NoMarks words;
  do l <- read_listing M false q words;
  Ok (node_mark M kind, q, scale, l).

Definition read_path_potential (M : nat) (words : list word) : outcome (nat * Z * path_potential) :=
  do (q, scale, words) <- read_sizes words;
  do (leg, words) <- match span (fun w => negb (same_word w #"then")) words with
                     | (before, _ :: after) =>
                         do l <- read_listing M false q before; Ok (Some l, after)
                     | _ => Ok (None, words)
                     end;
  do (kind, words) <-
    take_option #"marks" [(#"stamps", Stamps); (#"traces", Traces); (#"turns", Turns);
                          (#"passes", Passes)] NoMarks words;
  do (side, words) <- take_option #"cut" [(#"L", Some true); (#"R", Some false)] None words;
  do l <- read_listing M true q words;
  Ok (q, scale, {| first_leg := leg; second_leg := l; cut := side; remark := node_mark M kind;
                   stamped := match kind with Stamps | Traces => true | _ => false end |}).

Notation unpaid := (reject "a window is missing, an entry is undefined, or a move is not paid for").

(** In a file. The claim of a class says nothing of upper bounds, so no theorem rests on this. *)
Definition potential_line (M : nat) (T : program) (words : list word) : outcome unit :=
  do (remark, q, scale, l) <- read_potential M words;
  require check_potential T (seq 0 M) remark q scale l else unpaid;
  Ok tt.
