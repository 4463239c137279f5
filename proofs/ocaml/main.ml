(* Moves bytes between the files and the checker that Coq extracts, and exits with its code. *)

let usage =
  "Usage: dualmem-verified FILE...\n\
  \       dualmem-verified --receipt FILE\n\
  \       dualmem-verified --receipts FILE...\n\
  \       dualmem-verified --leaf LINE\n\
   Checks the certificate files of one class, or one leaf, with the checker proved in Coq.\n\
   --receipt checks one shard and prints a line for it; --receipts adds up such lines.\n\
   The FILE or LINE - is standard input.\n\
   Exit codes: 0 proved, 1 rejected, 2 wrong usage or unreadable input, 3 incomplete.\n"

let rec int_of_nat = function Checker.O -> 0 | Checker.S n -> 1 + int_of_nat n
let rec nat_of_int n = if n = 0 then Checker.O else Checker.S (nat_of_int (n - 1))
let coq_bytes = Array.init 256 (fun n -> Checker.(byte_of (N.of_nat (nat_of_int n))))

let text_of string =
  let rec prepend i text =
    if i < 0 then text else prepend (i - 1) (coq_bytes.(Char.code string.[i]) :: text)
  in
  prepend (String.length string - 1) []

let print channel text =
  List.iter (fun byte -> output_byte channel (int_of_nat Checker.(N.to_nat (code byte)))) text;
  flush channel

(* Coq takes a file for a pure value, which it is if no piece is asked for twice. *)
let once read =
  let asked = ref false in
  fun () ->
    assert (not !asked);
    asked := true;
    read ()

(* Every piece but the last is full, so none ends within a character of UTF-16 or UTF-32. *)
let rec pieces channel () =
  let buffer = Bytes.create 1024 in
  let rec fill size =
    match input channel buffer size (Bytes.length buffer - size) with
    | 0 -> size
    | more -> fill (size + more)
  in
  match fill 0 with
  | 0 -> close_in channel; Checker.Finished
  | size -> Checker.Piece (text_of (Bytes.sub_string buffer 0 size), once (pieces channel))

let channel_of path = if path = "-" then stdin else open_in_bin path

let file path =
  let start () = pieces (channel_of path) () in
  (text_of (if path = "-" then "standard input" else path), Checker.Piece ([], once start))

let lines path =
  let channel = channel_of path in
  let rec read earlier =
    match input_line channel with
    | line -> read (text_of line :: earlier)
    | exception End_of_file -> close_in channel; List.rev earlier
  in
  read []

let is_option word = String.length word > 1 && word.[0] = '-'

let are_paths words = words <> [] && not (List.exists is_option words)

let run arguments =
  (* Most values are short-lived, and with 8 MB they die before they reach the major heap. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 20 };
  let say ((code, output), errors) =
    print stdout output;
    print stderr errors;
    int_of_nat code
  in
  match arguments with
  | [ ("-h" | "--help") ] -> print stdout (text_of usage); 0
  | [ "--leaf"; "-" ] -> say (Checker.answer_leaf (snd (file "-")))
  | [ "--leaf"; line ] -> say (Checker.answer_leaf (Piece (text_of line, fun () -> Finished)))
  | [ "--receipt"; path ] when are_paths [ path ] ->
    let name, shard = file path in
    say (Checker.answer_shard name shard)
  | "--receipts" :: paths when are_paths paths ->
    say (Checker.answer_receipts (List.concat_map lines paths))
  | paths when are_paths paths -> say (Checker.answer_files (List.map file paths))
  | _ -> print stderr (text_of usage); 2

(* Nearly all that the checker allocates dies at once, and the rest lives to the end. *)
let collect_seldom () =
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 20; space_overhead = 400 }

let () =
  let fail code cause = prerr_endline cause; code in
  exit
    (try collect_seldom (); run (List.tl (Array.to_list Sys.argv)) with
     | Out_of_memory -> fail 3 "incomplete: out of memory"
     | Stack_overflow -> fail 3 "incomplete: out of stack space"
     | Sys_error cause -> fail 2 ("input or output failed: " ^ cause))
