(** One shard by itself, the line that says it was accepted, and the sum of such lines. Neither the
    spelling of that line nor its reading is trusted: a line is read back before it is given out. *)

From Dualmem Require Export checker.Files.

Record receipt := Receipt { its_header : header; its_shard : N; its_findings : tally }.

Definition spell_receipt (r : receipt) : text :=
  let '(Receipt h index t) := r in
  let unary n := decimal (N.of_nat n) in
  let spell (T : table) := bytes_of (text_of (spell_table (states h) (symbols h) T) ++ " ") in
  "accepted class " ++ unary (states h) ++ "x" ++ unary (symbols h) ++
  " shard " ++ decimal index ++ "/" ++ decimal (shards h) ++
  " format " ++ (if format_2 h then "2" else "1") ++ " depth " ++ unary (depth h) ++
  " leaves " ++ decimal (leaves t) ++ " potentials " ++ decimal (potentials t) ++
  " undecided " ++ Text (gather spell (rev' (undecided t))) ++ "end".

Definition read_receipt (words : list word) : outcome receipt :=
  match words with
  | w0 :: w1 :: class :: w2 :: shard :: w3 :: format :: w4 :: depth :: w5 :: leaves :: w6 ::
    potentials :: w7 :: later =>
      let backwards := rev' later in
      require same_list same_word [w0; w3; w5; w6; w7; hd [] backwards]
                [#"accepted"; #"format"; #"leaves"; #"potentials"; #"undecided"; #"end"]
        else malformed "";
      let lines := [[#"dualmem"; #"certificate"; format]; [w1; class]; [w2; shard]; [w4; depth]] in
      do (h, index, _) <-
        read_header (Reader (map (pair 1%N) lines) (begun (open Finished)) None Finished);
      do leaves <- number_up_to (2 ^ 64) leaves;
      do potentials <- number_up_to (2 ^ 64) potentials;
      do tables <- read_all (fun w =>
        do (K, M, T) <- read_table w;
        require (K =? states h) &&& (M =? symbols h) else malformed ""; Ok T) (tl backwards);
      Ok (Receipt h index (Tally tables leaves potentials))
  | _ => malformed ""
  end.

(** A blank line or a comment has no receipt. The bytes that are dropped are those that UTF-16 and
    UTF-32 add to ASCII. *)
Definition receipts_in (line : text) : outcome (list receipt) :=
  let added b := existsb (N.eqb (code b)) [0; 254; 255]%N in
  let bytes := gather (fun b => if added b then [] else [b]) (bytes_of line) in
  do lines <- lines_of [Text bytes; Text [Byte.x0a]];
  match read_all read_receipt lines with
  | Fail _ _ => malformed ("""" ++ Text (firstn 60 bytes) ++ """ does not begin a whole receipt")
  | read => read
  end.

(** The line, and whether the shard has no undecided table. *)
Definition check_shard (f : file) : outcome (text * bool) :=
  do (h, index, r) <- read_header (open f);
  do l <- new_ledger h;
  do (r, t) <- take_shard h (share index (pending l)) r (Tally [] 0 0);
  require negb (longer (ready r) 0) else malformed "a receipt is for a file of one shard";
  let line := spell_receipt (Receipt h index t) in
  do read <- receipts_in line;
  require forallb (fun '(Receipt h' index' t') =>
            same_header h' h &&& (index' =? index)%N &&&
            forallb (fun T => existsb (refines T) (undecided t')) (undecided t)) read
    else Fail Incomplete "the receipt does not read as it was meant";
  Ok (line, negb (longer (undecided t) 0)).

Definition sum (a b : tally) : tally :=
  Tally (undecided b ++ undecided a) (leaves a + leaves b) (potentials a + potentials b).

Fixpoint enter_all (l : ledger) (receipts : list receipt) : outcome ledger :=
  match receipts with
  | [] => Ok l
  | Receipt h index t :: receipts =>
      do _ <- may_enter l h index; enter_all (enter l index (sum (findings l) t)) receipts
  end.

(** The same answer as that of [check_files] on the shards. *)
Definition add_up (lines : list text) : outcome (nat * nat * tally) :=
  do read <- read_all receipts_in lines;
  match concat read with
  | [] => malformed "there is no receipt to add up"
  | r :: _ => do l <- new_ledger (its_header r); do l <- enter_all l (concat read); close l
  end.

(** * Soundness *)

Lemma header_exact : exact same_header.
Proof.
  intros [] []. unfold same_header. simpl.
  now intros [[[[->%bool_exact ->%nat_exact]%both ->%nat_exact]%both ->%N.eqb_eq]%both
              ->%nat_exact]%both.
Qed.

(** Once the receipt's undecided tables are settled, so are the units of its shard. *)
Definition holds (r : receipt) : Prop := forall l exceptions,
  let h := its_header r in let settled := Forall (covered (states h) (symbols h) exceptions) in
  new_ledger h = Ok l -> settled (undecided (its_findings r)) ->
  settled (share (its_shard r) (pending l)).

Lemma check_shard_sound f :
  ensures (check_shard f) (fun '(line, _) => ensures (receipts_in line) (Forall holds)).
Proof.
  unfold check_shard. destruct (read_header _) as [[[h index] r]|]; [|exact I].
  destruct (new_ledger h) as [l|] eqn:New; [|exact I].
  destruct (take_shard _ _ _ _) as [[later t]|] eqn:Taken; [|exact I].
  apply (ensures_ok (take_shard_sound _ _ _ _)) in Taken. destruct (negb _); [|exact I].
  generalize (spell_receipt (Receipt h index t)). intros line. cbv zeta.
  destruct (receipts_in line) as [read|] eqn:Read; [|exact I].
  destruct (forallb _ read) eqn:Alike; [|exact I]. unfold ensures at 1. rewrite Read.
  apply Forall_forall. intros [h' index' t'] Same%(proj1 (forallb_forall _ _) Alike).
  apply both in Same as [[->%header_exact ->%N.eqb_eq]%both Listed].
  intros l' exceptions. cbn [its_header its_shard its_findings]. rewrite New. intros [= <-] Settled.
  apply Taken. rewrite Forall_forall in *. rewrite forallb_forall in Listed.
  intros T (U & Named & Refines)%Listed%existsb_exists. eauto using refines_sound.
Qed.

Lemma enter_all_sound whole receipts : Forall holds receipts -> forall l,
  new_ledger (class l) = Ok whole -> incl (pending l) (pending whole) -> balanced l ->
  ensures (enter_all l receipts) balanced.
Proof.
  induction 1 as [|[h index t] receipts Holds _ IH]; intros l New Part Balanced; [easy|].
  cbn [enter_all]. unfold may_enter. destruct (same_header h (class l)) eqn:Same; [|exact I].
  apply header_exact in Same as ->. destruct (negb _); [|exact I]. apply IH; [exact New|..].
  - cbn [enter pending]. rewrite gather_flat. intros u ([i T] & Unit & Kept)%in_flat_map.
    destruct (i =? index)%N; [easy|]. destruct Kept as [<-|[]]. auto.
  - apply enter_sound; [easy|]. intros exceptions settled [Own Earlier]%Forall_app.
    split; [easy|]. apply (Holds whole exceptions New) in Own. revert Own. apply incl_Forall.
    unfold share. rewrite !gather_flat. intros T (u & Unit & Own)%in_flat_map.
    apply in_flat_map. eauto.
Qed.

Theorem add_up_sound lines :
  (forall line, In line lines -> exists f decided, check_shard f = Ok (line, decided)) ->
  ensures (add_up lines) (fun '(K, M, t) => claim_class K M (undecided t)).
Proof.
  intros Given.
  assert (Hold : ensures (read_all receipts_in lines) (fun read => Forall holds (concat read))).
  { induction lines as [|line lines IH]; [constructor|]. cbn [read_all].
    destruct (Given line (in_eq _ _)) as (f & decided & Own%(ensures_ok (check_shard_sound f))).
    specialize (IH (fun line Later => Given line (in_cons _ _ _ Later))).
    cbv beta iota in Own.
    destruct (receipts_in line); [|exact I]. destruct (read_all receipts_in lines); [|exact I].
    apply Forall_app. exact (conj Own IH). }
  unfold add_up. destruct (read_all receipts_in lines) as [read|]; [|exact I].
  unfold ensures in Hold. destruct (concat read) as [|r receipts]; [exact I|].
  destruct (new_ledger (its_header r)) as [l|] eqn:New; [|exact I].
  assert (Class : new_ledger (class l) = Ok l).
  { rewrite <- New. f_equal. unfold new_ledger in New. destruct (units _ _ _ _); [|easy].
    now injection New as <-. }
  pose proof (enter_all_sound l _ Hold l Class (incl_refl _) (ensures_ok (new_ledger_sound _) New)).
  destruct (enter_all _ _); [now apply close_sound|exact I].
Qed.
