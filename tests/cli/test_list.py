"""dualmem list: each table once, with the verdict that the checker has counted."""

import itertools
import json
import signal
from collections import Counter
from fractions import Fraction

import pytest
from programs import DUALMEM, ROOT, call, checker_json, dualmem, dualmem_json

STORED = ROOT / "proofs" / "certificates"
OLD_SHARDS = ROOT / "tests" / "formats" / "certificate-1"


def tables(*arguments, **options):
    return dualmem("list", *arguments, **options).stdout.splitlines()


def verdicts(*arguments, **options):
    rows = [json.loads(line) for line in tables(*arguments, "--json", **options)]
    found = {row["table"]: row["verdict"] for row in rows}
    assert len(found) == len(rows)
    return found


@pytest.fixture(scope="module")
def one_bit():
    return verdicts()


def test_the_one_bit_class_comes_whole_and_in_order(one_bit):
    entries = ["".join(entry) for entry in itertools.product("AB", "01", "01")]
    assert list(one_bit) == ["{}{}_{}{}".format(*four)
                             for four in itertools.product(entries, repeat=4)]
    assert Counter(one_bit.values()) == {"looping": 3864, "quadratic": 232}


def test_a_stored_certificate_gives_the_same_verdicts(one_bit):
    assert verdicts("--from", STORED / "2x2.cert") == one_bit
    assert verdicts("--from", OLD_SHARDS) == verdicts("--states", 1)


def test_a_coefficient_pipes_into_inspect():
    done = dualmem("list", "--coefficient", "3/2")
    assert done.stderr == "" and "A10B00_B11A01\n" in done.stdout
    rows = dualmem("inspect", "-", "--json", input=done.stdout).stdout.splitlines()
    assert {json.loads(row)["upper"]["coefficient"] for row in rows} == {"3/2"}
    counted = checker_json(STORED / "2x2.cert")["coefficients"]
    assert {"lower": "3/2", "upper": "3/2", "tables": len(rows)} in counted
    stored = tables("--coefficient", "1.5", "--from", STORED / "2x2.cert")
    assert sorted(stored) == done.stdout.splitlines()


def test_completions_without_a_trap(one_bit):
    expected = [table for table, verdict in one_bit.items()
                if verdict == "quadratic" and table[3:10] == "B00_B11"]
    assert expected and tables("--matching", "---B00_B11---", "--verdict", "Quadratic") == expected


def test_up_to_symmetry_keeps_one_of_each_class_that_matches():
    arguments = ["--matching", "A10---_------", "--verdict", "quadratic"]
    every = set(tables(*arguments))
    rows = dualmem("inspect", "-", "--json", input="\n".join(every)).stdout.splitlines()
    firsts = {min(every & {row["table"], *row["relabellings"]}) for row in map(json.loads, rows)}
    assert tables(*arguments, "--up-to-symmetry") == sorted(firsts) and firsts < every


@pytest.mark.parametrize("states, symbols", [(5, 1), (1, 5)])
def test_a_census_is_spelled_out_without_loss(tmp_path, states, symbols):
    size = ["--states", states, "--symbols", symbols]
    counted = dualmem_json("enumerate", *size, "--out", tmp_path)
    expected = Counter(looping=counted["looping"], quadratic=counted["quadratic"])
    assert Counter(verdicts("--from", tmp_path).values()) == expected
    assert len(verdicts(*size)) == counted["tables"]


@pytest.mark.parametrize("arguments, trap_free_nodes, every", [
    (["--states", 3], 7, 199),
    (["--matching", "B11---_------_------"], 7, 19),
    (["--matching", "A10------_---------"], 5, 499),
])
def test_a_search_leaves_out_tables_with_small_traps(arguments, trap_free_nodes, every):
    listed = tables(*arguments, "--verdict", "quadratic")
    assert len(listed) == len(set(listed)) > 10 * every
    rows = dualmem("inspect", "-", "--json", input="\n".join(listed[::every])).stdout.splitlines()
    traps = [row["trap"]["nodes"] for row in map(json.loads, rows) if row["trap"]]
    assert all(nodes > trap_free_nodes for nodes in traps)


def test_a_pattern_gives_what_the_census_gives_of_it():
    """The pattern does not use state C, so no child may stand for another."""
    size = ["--verdict", "quadratic", "--traps-first", "--threads", 3]
    census = tables("--states", 5, "--symbols", 1, *size)
    assert tables("--matching", "B00_---_---_---_---", *size) == sorted(
        table for table in census if table.startswith("B00"))
    found = verdicts("--matching", "A00---_------_------")
    assert len(found) == 12 ** 5 and set(found.values()) == {"looping"}


def test_a_pattern_needs_no_census_of_its_class():
    """A census of this class of 3·10^16 tables would never end."""
    pattern = "A10A20A30A01_B00B00------_B00---------"
    done = call("bash", "-o", "pipefail", "-c", f"'{DUALMEM}' list --matching {pattern} | head -99",
                code=128 + signal.SIGPIPE, timeout=120)
    assert len({line for line in done.stdout.split() if line.startswith(pattern[:19])}) == 99


@pytest.mark.parametrize("question, count", [
    (["--coefficient", "1..3/2"], 16), (["--coefficient", "..1"], 224),
    (["--coefficient", "0.6.."], 16), (["--coefficient", "0.6..0.9"], 0),
    (["--below", "1"], 216), (["--below", "1/2"], 0)])
def test_a_range_of_coefficients(question, count):
    assert len(tables(*question)) == count


def test_a_range_holds_both_bounds_and_below_asks_only_for_the_lower():
    loose = ("--matching", "B00B11_C01C10_A10A01")  # From 3/8 to 3/2.
    assert tables(*loose, "--coefficient", "3/8..3/2") == tables(*loose, "--below", "1/2") != []
    assert tables(*loose, "--coefficient", "..1") == tables(*loose, "--coefficient", "1/2..") == []


def test_sorting_puts_the_cheapest_first_and_the_looping_last():
    rows = [json.loads(line) for line in tables("--sort", "--json")]
    costs = [Fraction(row["upper"] or 99) for row in rows]
    assert costs == sorted(costs) and len(set(costs)) == 4
    assert sorted(row["table"] for row in rows) == tables()


def test_a_coefficient_needs_a_certificate_with_upper_bounds():
    done = dualmem("list", "--from", STORED / "2x3.cert.zst", "--coefficient", "1", code=3)
    assert done.stdout == "" and "has no upper bounds" in done.stderr
    assert tables("--from", STORED / "2x2.cert", "--coefficient", "7") == []


def test_a_larger_class_carries_its_caveat():
    stored = STORED / "3x2.cert.zst"
    done = dualmem("list", "--from", stored, "--verdict", "quadratic")
    listed = done.stdout.splitlines()
    assert len(listed) == len(set(listed)) == json.loads(
        (ROOT / "results" / "3x2.json").read_text())["quadratic"]
    assert "at least quadratic" in done.stderr
    assert len(set(tables("--from", stored, "--matching", "C11B00_------_A10---"))) == 12 ** 3


def test_whole_algorithms_pipe_into_inspect():
    counted = json.loads((ROOT / "results" / "2x2-endpoints.json").read_text())
    exploring = tables("--endpoints", "--verdict", "explores")
    assert len(set(exploring)) == counted["exploring"] == 29_664
    chosen = tables("--matching", "rotor/A0--_----", "--verdict", "explores")
    assert chosen == [line for line in exploring if line.startswith("A10A01_B10B01/A0")]
    rows = dualmem("inspect", "-", "--json", input="\n".join(chosen)).stdout.splitlines()
    assert [json.loads(row)["verdict"] for row in rows] == ["explores"] * len(chosen)


def test_the_first_tables_of_four_billion_come_at_once():
    done = call("bash", "-o", "pipefail", "-c", f"'{DUALMEM}' list --symbols 4 | head -2",
                code=128 + signal.SIGPIPE, timeout=120)
    assert len(done.stdout.splitlines()) == 2 and done.stderr == ""


def test_an_incomplete_list_says_so(tmp_path):
    done = dualmem("list", "--from", OLD_SHARDS / "1x2-0-of-2.cert", code=3)
    assert 0 < len(done.stdout.splitlines()) < 16 and "missing shards: 1" in done.stderr
    blank = "dualmem certificate 1\nclass 1x1\nshard 0/1\ndepth 0\n--- undecided\nend\n"
    done = dualmem("list", "--from", "-", "--verdict", "undecided", input=blank, code=3)
    assert done.stdout == "A00\nA01\n" and "undecided" in done.stderr


def test_a_false_certificate_lists_nothing_false():
    false = "dualmem certificate 1\nclass 1x1\nshard 0/1\ndepth 1\nA00 trap 0R0R 0\nend\n"
    assert tables("--from", "-", input=false, code=1) == []


@pytest.mark.parametrize("cause, arguments", [
    ("3/2 or 1.5", ["--coefficient", "1/0"]),
    ("3/2 or 1.5", ["--coefficient", ".."]),
    ("is empty", ["--coefficient", "2..1"]),
    ("--below", ["--below", "1..2"]),
    ("3/2 or 1.5", ["--coefficient", "9" * 19]),
    ("class 2x2, not 3x2", ["--states", 3, "--matching", "X"]),
    ("class 2x2, not 2x3", ["--symbols", 3, "--from", STORED / "2x2.cert"]),
    ("limit", ["--states", 8, "--symbols", 8]),
    ("11 open entries, and the limit is 10",
     ["--matching", "A10---------_------------_------------"]),
    ("class 2x2, not 1x2", ["--verdict", "undecided", "--from", OLD_SHARDS, STORED / "2x2.cert"]),
    ("without --from", ["--from", STORED / "whole"]),
    ("2 states and 2 symbols only", ["--states", 3, "--endpoints"]),
    ("only a whole algorithm", ["--verdict", "explores"]),
    ("explores, looping or undecided", ["--endpoints", "--verdict", "quadratic"]),
    ("none.cert", ["--from", "none.cert"]),
])
def test_a_question_that_does_not_fit(cause, arguments):
    done = dualmem("list", *arguments, code=2)
    assert cause in done.stderr and done.stdout == ""
