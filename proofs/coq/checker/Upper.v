(** Reads a potential's line and hands it to its rule. The claim of a class says nothing of upper
    bounds, so the checker's theorem does not rest on this file. *)

From Dualmem Require Export checker.Syntax.
From Dualmem Require rules.Windows.

Section Upper.
  Variables (K M : nat) (T : table).

  (** [*0R?], [0L<A0R], [0LA>0R] or [??*]. [nodes] holds those read so far, backwards. *)
  Fixpoint read_window (w : word) (nodes : list (option node)) (seen : option Windows.sight) :=
    let between s d := Some (Windows.Between (length nodes) s d) in
    match w, seen with
    | [], Some seen => Some (rev' nodes, seen)
    | question :: w, _ => read_window w (None :: nodes) seen
    | [star], None => Some (rev' nodes, Windows.AgentRight)
    | star :: w, None => if longer nodes 0 then None else read_window w [] (Some Windows.AgentLeft)
    | less :: Letter s :: w, None => read_window w nodes (between s false)
    | Letter s :: greater :: w, None => read_window w nodes (between s true)
    | symbol :: side :: w, _ =>
        match read_node M symbol side with
        | Some x => read_window w (Some x :: nodes) seen
        | None => None
        end
    | _, _ => None
    end.

  (** [WINDOW:SLOPE,BASE]. *)
  Definition read_credit (w : word) : outcome (Windows.window * (N * N)) :=
    match map (pieces comma) (firstn 3 (pieces colon w)) with
    | [[window]; [slope; base]] =>
        do slope <- number slope; do base <- number base;
        match read_window window [] None with
        | Some window => Ok (window, (slope, base))
        | None => reject (quoted window ++ " is not a window")
        end
    | _ => malformed (quoted w ++ " is not a window with two numbers")
    end.

  Fixpoint distinct (words : list word) : bool :=
    match words with
    | [] => true
    | w :: later => negb (existsb (same_word w) later) &&& distinct later
    end.

  (** The width of a window, the scale, and the windows with their credits. *)
  Definition read_potential (words : list word) :=
    let wrong := malformed "expected: potential window W scale S WINDOW:SLOPE,BASE ..." in
    match words with
    | word1 :: width :: word2 :: scale :: credits =>
        require same_word word1 #"window" &&& same_word word2 #"scale" else wrong;
        do width <- number width;
        do scale <- number scale;
        require (width <=? 4)%N else past_limit "4 nodes in a potential's window";
        require negb (longer credits most_nodes) else past_limit "4096 windows in a potential";
        do listed <- read_all read_credit credits;
        require distinct (map (fun w => hd [] (pieces colon w)) credits)
          else malformed "a window is listed twice";
        Ok (N.to_nat width, scale, listed)
    | _ => wrong
    end.

  Definition potential_line (words : list word) : outcome unit :=
    do (width, scale, listed) <- read_potential words;
    require Windows.check_potential T K M width scale listed
      else reject "the potential does not pay for every move";
    Ok tt.
End Upper.
