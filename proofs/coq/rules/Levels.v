(** Finds the phi that a flow certificate implies, as shortest paths by Bellman and Ford. Nothing
    here is trusted or proved: Flow.v checks the result. *)

From Dualmem Require Export rules.Visit.

(** A situation whose phi has just fallen, and the number of visits that led there. *)
Definition fallen : Set := situation * Z * N.

Record progress := Progress { found_levels : levels; situations : N; queue : list fallen }.

Section Levels.
  Variables (T : program) (f : flow).

  Definition lower (now : progress) (x : situation) (phi : Z) (visits : N) : outcome progress :=
    let '(Progress known count later) := now in
    let key := situation_key x in
    let improved count :=
      require gained x phi else reject "a block left outward has gained nothing";
      (* Some situation has then come twice, the second time lower. *)
      require (visits <=? count)%N else reject "a cycle of visits loses weight";
      require (count <=? 65536)%N else past_limit "65536 situations in a flow";
      Ok (Progress (PositiveMap.add key (x, phi) known) count ((x, phi, visits) :: later)) in
    match PositiveMap.find key known with
    | Some (_, old) => if (old <=? phi)%Z then Ok now else improved count
    | None => improved (N.succ count)
    end.

  Fixpoint visit_all (before : nat -> situation) phi visits (states : list nat) (now : progress) :=
    match states with
    | [] => Ok now
    | s :: states =>
        do result <- visit T f (before s) s;
        do now <- match result with
                  | Some (x, gain) => lower now x (phi + gain) (N.succ visits)
                  | None => Ok now
                  end;
        visit_all before phi visits states now
    end.

  Fixpoint settle (fuel : nat) states (round : list fallen) (now : progress) : outcome levels :=
    match fuel, round, now with
    | 0, _, _ => too_long
    | _, [], Progress known _ [] => Ok known
    | S fuel, [], Progress known count later =>
        settle fuel states (rev' later) (Progress known count [])
    | S fuel, (x, phi, visits) :: round, Progress known _ _ =>
        if admits known x (Z.pred phi) then settle fuel states round now
        else do now <- visit_all (fun _ => x) phi visits states now; settle fuel states round now
    end.

  Definition find_levels : outcome levels :=
    let states := seq 0 (length (picks f)) in
    do now <- visit_all (untouched f) 0 0 states (Progress (PositiveMap.empty _) 0 []);
    settle patience states [] now.
End Levels.
