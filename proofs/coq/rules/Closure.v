(** Searches for the sets that a return certificate implies. Nothing here is trusted or proved:
    Return.v checks the result. Computing the sets is much faster than parsing them. *)

From Dualmem Require Export rules.Context.

Inductive task := AddContext (c : context) (n : nat) | AddWord (d : bool) (w : list cell).

(** [waiting] holds, under the key of a window that lacks its last node, the moves that wait for
    further endings, each with the count after it. *)
Record search := { found : closure; waiting : PositiveMap.t (list (departure * nat));
                   tasks : list task }.

Section Closure.
  Variables (T : program) (limit : nat).

  Definition add_context (S : closure) waits later c n : search :=
    let S' := {| contexts := PositiveMap.add (context_key c) (c, n) (contexts S);
                 words := words S |} in
    match depart T c, n <=? limit with
    | Some m, true =>
        let key := word_key (direction m) (known_ahead m) in
        let n' := counted (entered m) n in
        {| found := S'; waiting := PositiveMap.add key ((m, n') :: listed key waits) waits;
           tasks := AddWord (negb (direction m)) (left_behind m) ::
                    map (fun z => AddContext (arrive m z) n') (listed key (words S)) ++ later |}
    | _, _ => {| found := S'; waiting := waits; tasks := [] |}  (* The check will fail on [c]. *)
    end.

  Definition add_word (S : closure) waits later d w : search :=
    let key := word_key d (removelast w) in
    let z := last w blank in
    {| found := {| contexts := contexts S;
                   words := PositiveMap.add key (z :: listed key (words S)) (words S) |};
       waiting := waits;
       tasks := map (fun '(m, n) => AddContext (arrive m z) n) (listed key waits) ++ later |}.

  Definition work (now : search) : search :=
    let '(Build_search sets waits todo) := now in
    match todo with
    | [] => now
    | AddContext c n :: later =>
        if has_context sets c n then Build_search sets waits later
        else add_context sets waits later c n
    | AddWord d w :: later =>
        if has_word sets d w then Build_search sets waits later else add_word sets waits later d w
    end.

  (** Does up to 2 ^ [depth] tasks. *)
  Fixpoint work_off (depth : nat) (now : search) : search :=
    match tasks now, depth with
    | [], _ => now
    | _, 0 => work now
    | _, S depth => work_off depth (work_off depth now)
    end.

  (** Tasks are left over only if there were more than 2 ^ 22. *)
  Definition close (first : context) (lefts rights : list (list cell)) : search :=
    work_off 22
      {| found := {| contexts := PositiveMap.empty _; words := PositiveMap.empty _ |};
         waiting := PositiveMap.empty _;
         tasks := map (AddWord false) lefts ++ map (AddWord true) rights ++
                  [AddContext first 0] |}.
End Closure.
