(** Whole files: headers, and shards in any order and any number to a file. *)

From Dualmem Require Export checker.Tree.

(** What all shards of a class agree on. *)
Record header := { format_2 : bool; states : nat; symbols : nat; shards : N; depth : nat }.

Definition same_header (a b : header) : bool :=
  Bool.eqb (format_2 a) (format_2 b) &&& (states a =? states b) &&& (symbols a =? symbols b) &&&
  (shards a =? shards b)%N &&& (depth a =? depth b).

Notation only_leaves what :=
  (Fail Incomplete ("limit reached: this checker reads " ++ what ++ " only in single leaves")).

(** Reads a line such as [depth 3], and gives its last word to [read]. *)
Definition header_line {A} (keywords : list word) (read : word -> outcome A) (r : reader) :=
  do (n, words, r) <- next_line r;
  do value <- on_line n (
    let n := length keywords in
    match skipn n words, same_list same_word keywords (firstn n words) with
    | [w], true => read w
    | [_; w], true => if same_word w #"endpoints" then only_leaves "endpoint rules"
                      else malformed "unexpected words at the end of the line"
    | _, _ => malformed ("expected the line " ++ quoted (hd [] keywords) ++ " of the header")
    end);
  Ok (value, r).

Definition two_numbers (separator : char) (w : word) : outcome (N * N) :=
  match pieces separator w with
  | [a; b] => do a <- number a; do b <- number b; Ok (a, b)
  | _ => malformed (quoted w ++ " is not two numbers")
  end.

(** The header, and the number of the shard. *)
Definition read_header (r : reader) : outcome (header * N * reader) :=
  do (format, r) <- header_line [#"dualmem"; #"certificate"] (fun w =>
    do format <- number w;
    require (1 <=? format) &&& (format <=? 3) else malformed "only versions 1 to 3 are known";
    require format <=? 2 else only_leaves "format 3";
    Ok format)%N r;
  do (K, M, r) <- header_line [#"class"] (fun w =>
    do (K, M) <- two_numbers (char_of Byte.x78) w;
    require 0 <? K * M else malformed "a class needs a state and a symbol";
    require (K <=? 8) &&& (M <=? 8) else past_limit "8 states or symbols";
    require K * M <=? 12 else past_limit "12 entries in a table";
    Ok (K, M))%N r;
  do (index, count, r) <- header_line [#"shard"] (fun w =>
    do (index, count) <- two_numbers slash w;
    require index <? count else malformed "shards count from 0 and stop before their number";
    require count <=? 100000 else past_limit "100000 shards";
    Ok (index, count))%N r;
  do (levels, r) <- header_line [#"depth"] (fun w =>
    do levels <- number_up_to (K * M) w;
    require (2 * K * M) ^ levels <=? 4194304
      else past_limit "4194304 tables at the depth of the units";
    Ok levels)%N r;
  Ok ({| format_2 := (format =? 2)%N; states := N.to_nat K; symbols := N.to_nat M; shards := count;
         depth := N.to_nat levels |}, index, r).

(** The shards that have been accepted, and the units of the others. *)
Record ledger := {
  class : header; accepted : list N; pending : list (N * table); findings : tally }.

Definition new_ledger (h : header) : outcome ledger :=
  do tables <- units (states h) (symbols h) (format_2 h) (depth h);
  Ok {| class := h; accepted := []; pending := deal (shards h) 0 tables [];
        findings := Tally [] 0 0 |}.

Definition share (index : N) : list (N * table) -> list table :=
  gather (fun '(i, T) => if (i =? index)%N then [T] else []).

Definition may_enter (l : ledger) (h : header) (index : N) : outcome unit :=
  require same_header h (class l) else reject "the shard does not belong with the first";
  require negb (existsb (N.eqb index) (accepted l))
    else reject ("overlap: shard " ++ decimal index ++ " appears twice");
  Ok tt.

Definition enter (l : ledger) (index : N) (t : tally) : ledger :=
  {| class := class l; accepted := index :: accepted l; findings := t;
     pending := gather (fun '(i, T) => if (i =? index)%N then [] else [(i, T)]) (pending l) |}.

(** The lines of a shard, from its header to its end. *)
Definition take_shard (h : header) (own : list table) (r : reader) (t : tally) :=
  do (r, t) <- take_units (states h) (symbols h) (format_2 h) own None r t;
  do (n, words, r) <- next_line r;
  do _ <- on_line n (
    require is_kind #"end" words else reject "the tree is complete, but the file goes on";
    require negb (longer words 1) else malformed "unexpected words at the end of the line";
    Ok tt);
  do r <- peek r;
  Ok (r, t).

(** No shard comes twice, so the fuel outlasts them. *)
Fixpoint take_file (fuel : nat) (so_far : option ledger) (r : reader) : outcome ledger :=
  match fuel with 0 => too_long | S fuel =>
    do (h, index, r) <- read_header r;
    do l <- match so_far with Some l => Ok l | None => new_ledger h end;
    do _ <- may_enter l h index;
    do (r, t) <- take_shard (class l) (share index (pending l)) r (findings l);
    let l := enter l index t in
    match ready r with [] => Ok l | _ => take_file fuel (Some l) r end
  end.

Definition in_file {A} (name : text) (o : outcome A) : outcome A :=
  match o with Ok _ => o | Fail kind cause => Fail kind (name ++ ": " ++ cause) end.

Fixpoint take_files (so_far : option ledger) (files : list (text * file)) : outcome ledger :=
  match files, so_far with
  | [], Some l => Ok l
  | [], None => malformed "there is no certificate to check"
  | (name, f) :: files, _ =>
      do l <- in_file name (take_file patience so_far (open f)); take_files (Some l) files
  end.

(** The numbers of states and of symbols, and the undecided tables among other findings. *)
Definition close (l : ledger) : outcome (nat * nat * tally) :=
  let missing := (shards (class l) - N.of_nat (length (accepted l)))%N in
  require (missing =? 0)%N &&& negb (longer (pending l) 0)
    else Fail Incomplete ("missing shards: " ++ decimal missing);
  Ok (states (class l), symbols (class l), findings l).

Definition check_files (files : list (text * file)) : outcome (nat * nat * tally) :=
  do l <- take_files None files; close l.

(** * Soundness *)

(** The class is settled once the undecided tables and the pending units are. *)
Definition balanced (l : ledger) : Prop := forall exceptions,
  let K := states (class l) in let M := symbols (class l) in
  Forall (covered K M exceptions) (undecided (findings l)) ->
  Forall (covered K M exceptions) (map snd (pending l)) -> claim_class K M exceptions.

Lemma new_ledger_sound h : ensures (new_ledger h) balanced.
Proof.
  unfold new_ledger. destruct (units _ _ _ _) eqn:Units; [|exact I]. intros exceptions K M _.
  cbn [pending]. rewrite deal_keeps. exact (ensures_ok (units_sound _ _ _ _ _) Units).
Qed.

(** Once the undecided tables of [after] are settled, so are those of [before], and [own]. *)
Definition accounts (h : header) (own : list table) (before after : tally) := forall exceptions,
  let settled := Forall (covered (states h) (symbols h) exceptions) in
  settled (undecided after) -> settled (undecided before) /\ settled own.

Lemma take_shard_sound h own r t :
  ensures (take_shard h own r t) (fun '(_, after) => accounts h own t after).
Proof.
  unfold take_shard. follow_check. subst. intros exceptions settled Listed.
  match goal with H : take_units _ _ _ _ _ _ _ = _ |- _ =>
    destruct (ensures_ok (take_units_sound _ _ _ exceptions _ _ _ _) H Listed) as [Earlier Own] end.
  split; [easy|now apply Own].
Qed.

Lemma enter_sound l index t : balanced l ->
  accounts (class l) (share index (pending l)) (findings l) t -> balanced (enter l index t).
Proof.
  intros Balanced Accounts exceptions K M [Earlier Own]%Accounts Others.
  apply (Balanced exceptions Earlier). cbn [enter pending] in Others. unfold share in Own.
  rewrite Forall_forall in *. intros T ([i U] & <- & Unit)%in_map_iff.
  destruct (i =? index)%N eqn:Shard; [apply Own|apply Others, in_map];
    rewrite gather_flat; apply in_flat_map; exists (i, U); rewrite Shard; simpl; auto.
Qed.

Lemma take_file_sound fuel : forall so_far r,
  (forall l, so_far = Some l -> balanced l) -> ensures (take_file fuel so_far r) balanced.
Proof.
  induction fuel as [|fuel IH]; [easy|]. intros so_far r Balanced. cbn [take_file].
  destruct (read_header r) as [[[h index] r']|]; [|exact I].
  assert (Opened : ensures match so_far with Some l => Ok l | None => new_ledger h end balanced)
    by (destruct so_far; [now apply Balanced|apply new_ledger_sound]).
  destruct (match so_far with Some l => Ok l | None => new_ledger h end) as [l|]; [|exact I].
  destruct (may_enter l h index); [|exact I].
  destruct (take_shard _ _ _ _) as [[later t]|] eqn:Taken; [|exact I].
  apply (ensures_ok (take_shard_sound _ _ _ _)), (enter_sound l index t Opened) in Taken.
  follow_check; [exact Taken|]. apply IH. now intros ? [= <-].
Qed.

Lemma take_files_sound files : forall so_far,
  (forall l, so_far = Some l -> balanced l) -> ensures (take_files so_far files) balanced.
Proof.
  induction files as [|[name f] files IH]; intros so_far Balanced; cbn [take_files].
  - destruct so_far; [now apply Balanced|exact I].
  - pose proof (take_file_sound patience so_far (open f) Balanced) as Taken.
    destruct (take_file _ _ _); [|exact I]. apply IH. now intros ? [= <-].
Qed.

Lemma close_sound l :
  balanced l -> ensures (close l) (fun '(K, M, t) => claim_class K M (undecided t)).
Proof.
  intros Balanced. unfold close. follow_check. apply Balanced.
  - apply Forall_forall, exception_covered.
  - apply both in Heqb as [_ Done]. destruct (pending l); [constructor|easy].
Qed.

Theorem check_files_sound files :
  ensures (check_files files) (fun '(K, M, t) => claim_class K M (undecided t)).
Proof.
  unfold check_files. pose proof (take_files_sound files None ltac:(easy)) as Balanced.
  destruct (take_files None files) as [l|]; [now apply close_sound|exact I].
Qed.
