"""The commands that take one table: inspect, run, adversary and worst."""

import json
import re
import shlex
from fractions import Fraction

import pytest
from programs import checker, dualmem, dualmem_json

COUNTER = "A10B01_C11A00_A00A00"


def replay(found, table):
    return dualmem_json("run", table, "--path", found["path"], "--start", found["start"])


def test_inspect_explains_a_bouncer():
    found = dualmem_json("inspect", "X")
    assert (found["table"], found["verdict"], found["trap"]) == ("A10B00_B11A01", "quadratic", None)
    assert found["lower"]["coefficient"] == "3/2" and len(found["relabellings"]) == 3
    assert found["paper_step"] == "lemma-7"
    checker("--leaf", found["certificate"])
    text = dualmem("inspect", "x", "--proof").stdout
    for part in ("state B", "Relabel", found["lower"]["formula"], "rule 1:", "F(j+1)", "3/2 n²"):
        assert part in text


@pytest.mark.parametrize("table", ["X", "Y", "Z", "R", "Q", "rotor"])
def test_inspect_fits_one_screen_and_its_offers_work(table):
    lines = dualmem("inspect", table).stdout.splitlines()
    assert len(lines) <= 23 and max(map(len, lines)) <= 80
    equations = re.findall(r"R3\(\d,\d\) = \S+", "\n".join(lines))
    assert dualmem_json("inspect", " ".join(equations))["name"] == table
    offers = [shlex.split(line, comments=True) for line in lines if line.startswith("    dualmem")]
    assert len(offers) >= 2
    for offer in offers:
        dualmem(*offer[1:])


def test_the_command_for_checking_again_includes_the_potential():
    text = dualmem("inspect", "X", "--proof").stdout
    leaf = re.search(r"dualmem-check --leaf '([^']*)'", text)[1]
    found = dualmem_json("inspect", "X")
    assert leaf.splitlines() == [found["certificate"], found["upper"]["certificate"]]
    checker("--leaf", leaf)


@pytest.mark.parametrize("table", ["A10A20B20B31_B10A31A01B01", "A10A21B00B10_A00B21B31A31"])
def test_inspect_explains_a_flow(table):
    found = dualmem_json("inspect", table)
    lower = found["lower"]
    assert (lower["kind"], lower["adversary"], len(lower["picks"])) == ("flow", None, 2)
    text = dualmem("inspect", table, "--proof").stdout
    assert f"\n    {lower['coefficient']} n² - O(n) moves" in text and "outward" in text
    assert f"--leaf '{found['certificate']}'" in text
    checker("--leaf", found["certificate"])
    walked = dualmem_json("adversary", table, "--nodes", 12)
    assert walked["nodes"] == 12 and replay(walked, table)["moves"] == walked["moves"] > 72


def test_inspect_and_paper_say_that_their_n_differ():
    for arguments in (["inspect", "X", "--proof"], ["paper", "X"]):
        assert "greater by one" in " ".join(dualmem(*arguments).stdout.split())


@pytest.mark.parametrize("table, nodes", [("Z", 6), ("Q", 4), ("A00---_------", 2)])
def test_inspect_gives_a_trap_that_run_confirms(table, nodes):
    found = dualmem_json("inspect", table)
    assert (found["verdict"], found["lower"], found["upper"]) == ("looping", None, None)
    assert len(found["trap"]["path"]) == 2 * nodes
    assert replay(found["trap"], table)["outcome"] == "loops"


@pytest.mark.parametrize("table", [
    "A10B21A31B00_A00A01A21A20",
    "B31B20B21B30_A21A30B11B00",
    "A10B21C21_B20C21A01_A21C01C10",
])
def test_inspect_finds_a_bouncer_that_only_sweeps_reach(table):
    found = dualmem_json("inspect", table)
    assert found["verdict"] == "quadratic" and " bouncer " in found["certificate"]
    assert "quadratic" in checker("--leaf", found["certificate"]).stdout


def test_an_undecided_table_is_shown_so():
    assert dualmem_json("inspect", "A10---_------", code=3)["verdict"] == "undecided"
    assert "n log n" in " ".join(dualmem("inspect", "A10---_------", code=3).stdout.split())
    assert "undecided" in dualmem("adversary", "A10---_------", "--nodes", 5, code=3).stderr
    assert "define it" in dualmem("worst", "A10---_------", "--nodes", 5, code=2).stderr


@pytest.mark.parametrize("table", ["rotor", "X", "R", COUNTER, "A10A20B01_B21A00A00"])
@pytest.mark.parametrize("nodes", [1, 2, 37, 200])
def test_adversary_has_exactly_the_nodes_asked_for(table, nodes):
    found = dualmem_json("adversary", table, "--nodes", nodes)
    assert len(found["path"]) == 2 * nodes
    again = replay(found, table)
    assert (again["outcome"], again["moves"]) == (found["outcome"], found["moves"])
    coefficient = Fraction(dualmem_json("inspect", table)["lower"]["coefficient"])
    assert found["moves"] >= coefficient * nodes * (nodes - 10)


def test_adversary_of_ten_thousand_nodes():
    assert dualmem_json("adversary", "rotor", "--nodes", 10000)["moves"] == 10000 * 10001 // 2


def test_adversary_pads_a_trap():
    assert dualmem_json("adversary", "Z", "--nodes", 50)["outcome"] == "loops"
    assert "needs 6 nodes" in dualmem("adversary", "Z", "--nodes", 5, code=2).stderr


def test_worst():
    found = dualmem_json("worst", "X", "--nodes", 10)
    assert found["moves"] == replay(found, "X")["moves"] == 128
    assert dualmem_json("worst", "Z", "--nodes", 5)["outcome"].startswith("exits")
    assert dualmem_json("worst", "Z", "--nodes", 30)["outcome"] == "loops"
    assert dualmem_json("worst", COUNTER, "--nodes", 8)["moves"] > 36


def test_a_walk_past_its_limit_is_incomplete():
    found = dualmem_json("adversary", "X", "--nodes", 100, "--max-moves", 50, code=3)
    assert (found["outcome"], found["moves"], found["nodes"]) == ("unfinished", None, 100)


def test_run_shows_each_move():
    found = dualmem_json("run", "rotor", "--path", "0R0L", "--start", 0)
    assert (found["outcome"], found["moves"]) == ("exits-left", 3)
    assert [step["node"] for step in found["trace"]] == [0, 1, 0, -1]


@pytest.mark.parametrize("cause, arguments", [
    ("entry 4: state C", ["inspect", "A10B00_B11C01"]),
    ("row 2", ["inspect", "A10B00_B11"]),
    ("Busy Beaver", ["inspect", "1RB1LB_1LA1RZ"]),
    ("names X, Y", ["inspect", "W"]),
    ("node 1", ["run", "X", "--path", "0R2L"]),
    ("0 to 1", ["run", "X", "--path", "0R0L", "--start", "2"]),
    ("--path", ["run", "X"]),
    ("1 to 20000", ["adversary", "X", "--nodes", "20001"]),
    ("whole number", ["adversary", "X", "--nodes", "-1"]),
    ("1 to 30", ["worst", "X", "--nodes", "0"]),
    ("not a command", ["prove"]),
])
def test_bad_input_names_place_and_cause(cause, arguments):
    done = dualmem(*arguments, code=2)
    assert cause in done.stderr and done.stdout == ""


def test_a_batch_can_leave_out_the_relabellings():
    full = dualmem_json("inspect", "X")
    assert len(full.pop("relabellings")) == 3
    assert dualmem_json("inspect", "X", "--no-relabellings") == full


def test_a_batch_is_answered_in_order():
    names = ["X", "Q", "A10B01_C11A00_A00A00", "Z", "rotor/A0A1_B0B1", "A00"] * 3
    answers = dualmem("inspect", "-", "--json", input="\n".join(names)).stdout.splitlines()
    assert [json.loads(line) for line in answers] == [
        dualmem_json("inspect", name) for name in names[:6]] * 3
