"""Tables as people have them: in the paper's notation, in files, in pipes, many at once."""

import gzip
import json
import subprocess

import pytest
from programs import DUALMEM, ROOT, dualmem, dualmem_json

X = "A10B00_B11A01"
ROTOR = "A10A01_B10B01"
X_LINES = ["R3(0,0) = (0,1,0)", "R3(0,1) = (1,0,0)", "R3(1,0) = (1,1,1)", "R3(1,1) = (0,0,1)"]
ROTOR_LINES = ["R3(A,0) = (A,1,0)", "R3(A,1) = (A,0,1)", "R3(B,0) = (B,1,0)", "R3(B,1) = (B,0,1)"]
X_TEXT = "\n".join(X_LINES) + "\n"
SPELLINGS = json.loads((ROOT / "tests/table_spellings.json").read_text(encoding="utf-8"))


def answer(text, code=0):
    done = dualmem("inspect", "-", "--json", input=text, code=code)
    return [json.loads(line)["table"] for line in done.stdout.splitlines()], done.stderr


@pytest.mark.parametrize("table, text", [
    (table, text) for table, texts in SPELLINGS.items() for text in texts])
def test_a_spelling_is_read_or_refused(table, text):
    """The atlas's reader is held to the same cases."""
    if table == "refused":
        assert "standard input" in dualmem("run", "-", "--path", "0R", input=text, code=2).stderr
    else:
        path = "0E0E" if "/" in table else "0R"
        done = subprocess.run([DUALMEM, "run", "-", "--path", path, "--json"],
                              input=text.encode(), capture_output=True, timeout=60)
        read = json.loads(done.stdout)
        assert "/".join(filter(None, [read["table"], read.get("endpoints")])) == table


@pytest.mark.parametrize("mark", [
    "- ", "  * ", "+ ", "> - ", "- [x] ", "• ", "•", "◦\t", "▪ ", "– ", "— ", "· ", "➢ ",
    "\uf0b7\t", "o\t", "\\item ", "\\item[{n}.] ", "$\\bullet$ ", "{n}. ", "{n}) ", "({n}) ",
    "[{n}] ", "{n}\t", "2.{n} ", "b) ", "(iv) ", "II. ", "① ", "{n}.\n",
])
def test_items_of_a_list(mark):
    def items(lines):
        return "".join(mark.format(n=n) + line + "\n" for n, line in enumerate(lines, 9))

    text = items(X_LINES) + items(["rotor", X]) + "- **Q**\n1. `Q`"
    assert answer(text) == ([X, ROTOR, X] + ["B00A00_A11B01"] * 2, "")


def test_a_dash_may_be_a_bullet_or_an_open_entry():
    assert answer("- ---A00\n- - - A00\n— A00\n- A00", code=3)[0] == ["---A00"] * 3 + ["A00"]
    assert "is not a state letter" in answer("--A00", code=2)[1]


def test_a_list_in_one_argument_and_numbered_equations():
    assert dualmem_json("inspect", "• " + " • ".join(X_LINES))["table"] == X
    assert answer(X_TEXT.replace("\n", " (7)\n")) == ([X], "")


@pytest.mark.parametrize("line_end", ["\n", "\n\n  "])
def test_a_line_may_break_anywhere_in_an_entry(line_end):
    text = "R3(a,v) = (a,v′,p), R3(a,v′) = (a′,v,p), R3(1,0) = (1,1,1), R3(1,1) = (0,0,1)"
    # A line that is just R names a table, so none of these has one.
    breaks = [text[:at] + line_end + text[at:] for at in range(2, len(text))]
    breaks.append(line_end.join(text).replace("R" + line_end, "R"))
    assert answer("\nrotor\n".join(breaks)) == ([X, ROTOR] * (len(breaks) - 1) + [X], "")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encodings_and_line_ends(encoding, line_end, tmp_path):
    text = f"# café\n{X_TEXT}\nrotor\nW\n".replace("\n", line_end)
    (tmp_path / "my.txt").write_bytes(text.encode(encoding))
    done = dualmem("inspect", "my.txt", "--json", cwd=tmp_path, code=2)
    assert [json.loads(line)["table"] for line in done.stdout.splitlines()] == [X, ROTOR]
    assert done.stderr.startswith("dualmem: my.txt, line 8: ") and done.stderr.count("\n") == 1


@pytest.mark.parametrize("within, between", [("\n", "\n"), ("\n", "\n\n"), ("\n\n", "\n# 2\n")])
def test_tables_in_the_papers_notation_follow_each_other(within, between):
    text = between.join([within.join(ROTOR_LINES), within.join(X_LINES), "Q"])
    assert answer(text)[0] == [ROTOR, X, "B00A00_A11B01"]


def test_an_entry_may_be_left_open_and_the_class_may_be_larger():
    assert answer("R3(0,0)=(0,0,0)\nR3(0,1)=---\nR3(0,2)=---")[0] == ["A00------"]


@pytest.mark.parametrize("lines, cause", [
    (X_LINES[:2] + X_LINES[3:], "line 2: R3(1,0) is missing"),
    (X_LINES + ["R3(0,1) = (0,0,0)"], "line 2: the entry R3(0,1) is repeated, on lines 3 and 6"),
    (ROTOR_LINES[:2] + ROTOR_LINES[1:], "line 2: the entry R3(0,1) is repeated"),
    (X_LINES[:3] + ["R3(1,1) = (0,0,2)"], "line 5: \"R3(1,1) = (0,0,2)\": a port is one of 0 to 1"),
    (ROTOR_LINES[:2] + ["R3(1,0) = (1,1)"], "line 4: \"R3(1,0) = (1,1)\": expected a comma and"),
    (ROTOR_LINES[:2] + ["R3(1,0) = (1,"], "line 4: \"R3(1,0) = (1,\": expected a symbol"),
    (["R3(a,v) = (a 0 ,v,p)"], "a prime seems to have become a 0"),
    (["R3(a,v) = (a,v,p0)"], "a prime seems to have become a 0"),
    (["R_2(0,0) = (0,1)"], "R2 leaves out the port"),
    (["R3(0,0) = (7,7,0)"], "past the limit of 16 entries"),
    (["A10B00_B11A01,checked"], "a line holds one table"),
    (["A10B00_B11C01"], "line 2: table \"A10B00_B11C01\", entry 4"),
])
def test_one_bad_table_is_named_and_the_rest_are_answered(lines, cause):
    tables, errors = answer("\n".join(["rotor", *lines, "", *X_LINES, "rotor"]), code=2)
    assert tables == [ROTOR, X, ROTOR]
    assert cause in errors and errors.count("\n") == 1


def test_a_table_that_comes_again_is_answered_again():
    assert answer("X\nA10---_------\nrotor\n" * 2, code=3)[0] == [X, "A10---_------", ROTOR] * 2


def test_bad_input_outranks_an_undecided_table():
    assert len(answer("A10---_------\nX", code=3)[0]) == 2
    assert len(answer("W\nA10---_------\nX", code=2)[0]) == 2


def test_several_arguments_are_answered_in_order(tmp_path):
    (tmp_path / "X").write_text("Q")
    done = dualmem("inspect", "X", "my.txt", "./X", "; ".join(ROTOR_LINES), "--json",
                   cwd=tmp_path, code=2)
    assert [json.loads(line)["name"] for line in done.stdout.splitlines()] == ["X", "Q", "rotor"]
    assert done.stderr == "dualmem: my.txt: cannot read: No such file or directory\n"


@pytest.mark.parametrize("path, cause", [
    ("/dev/null", "there is no table in it"), ("/", "Is a directory"), (DUALMEM, "binary file"),
    ("/dev/zero", "binary file"),
])
def test_a_file_without_tables(path, cause):
    done = dualmem("inspect", path, code=2)
    assert cause in done.stderr and done.stdout == ""


def test_a_file_that_ends_inside_an_entry():
    assert "line 2: \"R3(0,0) =\": expected" in answer("X\nR3(0,0) =\n", code=2)[1]


def test_a_compressed_file_is_named(tmp_path):
    (tmp_path / "tables.txt").write_bytes(gzip.compress(X_TEXT.encode(), mtime=0))
    assert "gzip" in dualmem("inspect", tmp_path / "tables.txt", code=2).stderr


def test_an_endless_line_is_refused():
    assert "16 MiB" in answer("A" * 17_000_000, code=2)[1]


def test_an_answer_does_not_wait_for_the_end_of_the_pipe():
    with subprocess.Popen([DUALMEM, "inspect", "-", "--json"], stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE, text=True) as process:
        print("X", file=process.stdin, flush=True)
        assert json.loads(process.stdout.readline())["table"] == X


@pytest.mark.parametrize("command", ["run --path 0R0L", "worst --nodes 3", "adversary --nodes 5"])
def test_commands_for_one_table(command):
    name, *options = command.split()
    assert dualmem_json(name, "-", *options, input=X_TEXT) == dualmem_json(name, "X", *options)
    assert "line 2: a second table" in dualmem(name, "-", *options, input="X\nQ", code=2).stderr
