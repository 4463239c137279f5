(** From a file's bytes to its lines, and from each line to its words. Nothing here needs a proof:
    whatever comes out is checked. *)

From Dualmem Require Export core.Gadget core.Outcome.

(** A file gives its bytes piece by piece, so that it is never in memory as a whole. *)
Inductive file := Finished | Piece (bytes : list Byte.byte) (rest : unit -> file).

Definition file_of (pieces : list text) : file :=
  fold_right (fun piece rest => Piece (bytes_of piece) (fun _ => rest)) Finished pieces.

(** * Characters *)

(** A letter has no case, and a [Sign] has its place in [signs]. *)
Inductive char := Digit (n : nat) | Letter (n : N) | Sign (n : nat) | Space | Feed | Return.

Definition code (b : Byte.byte) : N :=
  let '(b0, (b1, (b2, (b3, (b4, (b5, (b6, b7))))))) := Byte.to_bits b in
  fold_right (fun (bit : bool) n => if bit then N.succ_double n else N.double n) 0%N
             [b0; b1; b2; b3; b4; b5; b6; b7].

Definition byte_of (n : N) : Byte.byte :=
  let bit := N.testbit n in
  Byte.of_bits (bit 0, (bit 1, (bit 2, (bit 3, (bit 4, (bit 5, (bit 6, bit 7)))))))%N.

Definition byte_order_mark := [Byte.xef; Byte.xbb; Byte.xbf].
Definition signs := bytes_of "-_(),/>#<:*?+[]" ++ byte_order_mark.

Definition char_of_code (n : N) : char :=
  (if (48 <=? n) && (n <=? 57) then Digit (N.to_nat (n - 48))
   else if (65 <=? n) && (n <=? 90) then Letter (n - 65)
   else if (97 <=? n) && (n <=? 122) then Letter (n - 97)
   else if (n =? 32) || (n =? 9) then Space
   else if n =? 10 then Feed
   else if n =? 13 then Return
   else Sign (fold_right (fun b later => if n =? code b then O else S later) O signs))%N.

(** [char_of_code], as a table. *)
Definition char_of (b : Byte.byte) : char.
Proof.
  pose (c := char_of_code (code b)).
  destruct b; let value := eval vm_compute in c in clear c; exact value.
Defined.

Definition same_char (a b : char) : bool :=
  match a, b with
  | Letter m, Letter n => (m =? n)%N
  | Digit m, Digit n | Sign m, Sign n => m =? n
  | _, _ => false
  end.

Definition word : Set := list char.

Fixpoint same_word (u v : word) : bool :=
  match u, v with
  | [], [] => true
  | a :: u, b :: v => same_char a b &&& same_word u v
  | _, _ => false
  end.

(** A word of the format, worked out when the definition is read. *)
Notation "# spelling" :=
  ltac:(let w := eval vm_compute in (map char_of (bytes_of spelling%text)) in exact w)
  (at level 0, spelling at level 0, only parsing).

Notation dash := (Sign 0).
Notation underscore := (Sign 1).
Notation opening := (Sign 2).
Notation closing := (Sign 3).
Notation comma := (Sign 4).
Notation slash := (Sign 5).
Notation greater := (Sign 6).
Notation hash := (Sign 7).
Notation less := (Sign 8).
Notation colon := (Sign 9).
Notation star := (Sign 10).
Notation question := (Sign 11).
Notation plus := (Sign 12).
Notation opening_square := (Sign 13).
Notation closing_square := (Sign 14).

(** * Encodings *)

(** The bytes of a code unit, and whether the highest comes first. *)
Record encoding := { unit_bytes : nat; big_endian : bool }.

Definition detect (bytes : list Byte.byte) : outcome encoding :=
  let first := map code (firstn 4 bytes) in
  let begins prefix := same_list N.eqb prefix (firstn (length prefix) first) in
  let zero i := (nth i first 1 =? 0)%N in
  require negb (begins [40; 181; 47; 253]%N)
    else malformed "the file is compressed; pipe it through zstd -dc and name the file -";
  let big := zero 0 || begins [254; 255]%N in
  Ok {| big_endian := big;
        unit_bytes := if zero 0 && zero 1 || zero 2 && zero 3 then 4
                      else if big || zero 1 || begins [255; 254]%N then 2 else 1 |}.

(** Keeps one byte of each code unit. What is not ASCII becomes a byte that no word may hold. *)
Fixpoint narrow (e : encoding) (bytes begun done : list Byte.byte) : outcome (list Byte.byte) :=
  match bytes, begun with
  | [], [] => Ok (rev' done)
  | [], _ => malformed "the file ends in the middle of a character"
  | b :: bytes, _ =>
      let begun := b :: begun in
      if length begun <? unit_bytes e then narrow e bytes begun done
      else let n := fold_right (fun b n => code b + 256 * n)%N 0%N
                               (if big_endian e then begun else rev' begun) in
           narrow e bytes [] (if (n =? 65279)%N then rev_append byte_order_mark done
                              else byte_of (N.min n 128) :: done)
  end.

(** * Lines *)

Definition line : Set := N * list word.

(** A line that is not yet finished: how many more bytes it may have, whether it follows a carriage
    return, its number, and its last word and earlier words, all backwards. *)
Record unfinished := Unfinished {
  room : nat; after_return : bool; line_number : N; last_word : word; earlier_words : list word }.

Definition with_word (w : word) (words : list word) :=
  match w with [] => words | _ => rev' w :: words end.

Definition without_mark (words : list word) : list word :=
  match words with
  | (Sign 15 :: Sign 16 :: Sign 17 :: w) :: later => match w with [] => later | _ => w :: later end
  | _ => words
  end.

(** Blank lines and comments are dropped. *)
Definition with_line (n : N) (w : word) (words : list word) (lines : list line) : list line :=
  match without_mark (rev' (with_word w words)) with
  | [] | (hash :: _) :: _ => lines
  | words => (n, words) :: lines
  end.

Fixpoint scan (bytes : list Byte.byte) room after_return n w words (lines : list line) :=
  match bytes, room with
  | [], _ => Ok (rev' lines, Unfinished room after_return n w words)
  | _, 0 => past_limit "1048576 bytes in a line"
  | b :: bytes, S room =>
      match char_of b, after_return with
      | Feed, true => scan bytes room false n w words lines
      | Feed, _ => scan bytes patience false (N.succ n) [] [] (with_line n w words lines)
      | Return, _ => scan bytes patience true (N.succ n) [] [] (with_line n w words lines)
      | Space, _ => scan bytes room false n [] (with_word w words) lines
      | c, _ => scan bytes room false n (c :: w) words lines
      end
  end.

Record reader := Reader {
  ready : list line; begun : unfinished; known_encoding : option encoding; unread : file }.

Definition open (f : file) := Reader [] (Unfinished patience false 1 [] []) None f.

Fixpoint refill (u : unfinished) (known : option encoding) (f : file) : outcome reader :=
  let '(Unfinished room after_return n w words) := u in
  match f with
  | Finished =>
      Ok (Reader (with_line n w words []) (Unfinished room false n [] []) known Finished)
  | Piece [] rest => refill u known (rest tt)
  | Piece bytes rest =>
      do e <- match known with Some e => Ok e | None => detect bytes end;
      do bytes <- if unit_bytes e =? 1 then Ok bytes else narrow e bytes [] [];
      do (lines, u) <- scan bytes room after_return n w words [];
      match lines with
      | [] => refill u (Some e) (rest tt)
      | _ => Ok (Reader lines u (Some e) (rest tt))
      end
  end.

(** Afterwards no line is [ready] only at the end of the file. *)
Definition peek (r : reader) : outcome reader :=
  match r with Reader [] u known f => refill u known f | _ => Ok r end.

Definition skip (r : reader) : reader :=
  let '(Reader lines u known f) := r in Reader (tl lines) u known f.

(** * Messages, and the next line *)

Definition byte_of_char (c : char) : Byte.byte :=
  match c with
  | Digit n => byte_of (48 + N.of_nat n)
  | Letter n => byte_of (65 + n)
  | Sign n => nth n signs Byte.x3f
  | _ => Byte.x20
  end.

Definition text_of (w : word) : text :=
  Text (fold_left (fun later c => byte_of_char c :: later) (rev' w) []).

Fixpoint digits (fuel : nat) (n : N) (later : word) : word :=
  let w := Digit (N.to_nat (n mod 10)) :: later in
  match fuel, (n / 10)%N with 0, _ | _, N0 => w | S fuel, n => digits fuel n w end.

Definition decimal (n : N) : text := text_of (digits (N.size_nat n) n []).

Definition on_line {A} (n : N) (o : outcome A) : outcome A :=
  match o with Ok _ => o | Fail kind cause => Fail kind ("line " ++ decimal n ++ ": " ++ cause) end.

Lemma on_line_ok {A} n (o : outcome A) result : on_line n o = Ok result -> o = Ok result.
Proof. now destruct o. Qed.

Fixpoint is_foreign (w : word) : bool :=
  match w with
  | [] => false
  | Sign n :: w => if 15 <=? n then true else is_foreign w
  | _ :: w => is_foreign w
  end.

Definition next_line (r : reader) : outcome (line * reader) :=
  do r <- peek r;
  match ready r with
  | (n, words) :: _ =>
      require negb (existsb is_foreign words)
        else on_line n (malformed "a character is not ASCII, or has no place in the format");
      Ok (n, words, skip r)
  | [] => malformed "the file is empty or truncated: it has no line ""end"""
  end.

(** * Text that is given in Coq *)

(** The words of each line. *)
Definition lines_of (certificate : list text) : outcome (list (list word)) :=
  do (lines, _) <- scan (flat_map bytes_of certificate) patience false 1 [] [] [];
  Ok (map snd lines).

(** The result of a reader, worked out once, so that coqchk need not run the reader again. *)
Ltac result_of reading :=
  lazymatch eval vm_compute in reading with
  | Ok ?result => exact_no_check result
  | Fail _ ?cause => fail "the exported text is unreadable:" cause
  end.
