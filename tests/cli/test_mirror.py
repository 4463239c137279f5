"""`adversary --mirror`, the gadget that needs no certificate."""

import re
from xml.etree import ElementTree

import pytest
from programs import dualmem, dualmem_json

CHAOTIC = "A10A20B30B21_B10A21B01A01"
COUNTER = "A10B01_C11A00_A00A00"


def mirror(table, nodes, *more):
    return dualmem_json("adversary", table, "--mirror", "--nodes", nodes, *more)


def replay(found, *more):
    return dualmem_json("run", found["table"], "--path", found["path"], "--start", found["start"],
                        *more)


@pytest.mark.parametrize("table", ["rotor", "X", CHAOTIC])
@pytest.mark.parametrize("nodes, guarantee", [(1, 0), (2, 0), (15, 0), (80, 60), (1000, 1500)])
def test_the_gadget_replays_and_meets_the_guarantee(table, nodes, guarantee):
    found = mirror(table, nodes)
    assert nodes / 2 <= found["nodes"] <= nodes
    assert found["moves"] == replay(found)["moves"] > found["guarantee"] == guarantee
    assert set(found) == set(replay(found)) | {"adversary", "guarantee", "mirrors", "cuts"}


def test_the_rotor_router_gets_its_worst_case():
    assert mirror("rotor", 12)["moves"] == dualmem_json("worst", "rotor", "--nodes", 12)["moves"]
    text = dualmem("adversary", "rotor", "--mirror", "--nodes", 1000).stdout
    assert re.search(r"Guaranteed: 1500 moves .*\nReal: +500500 moves", text)


def test_a_trap_ends_the_construction():
    found = mirror("Q", 100)
    assert found["outcome"] == replay(found)["outcome"] == "loops"


def test_a_walk_that_passes_max_moves_has_met_the_goal():
    found = mirror(COUNTER, 1000, "--max-moves", 5000)
    assert (found["outcome"], found["moves"], found["moves_made"]) == ("unfinished", None, 5000)
    assert replay(found)["moves"] > 5000
    text = dualmem("adversary", COUNTER, "--mirror", "--nodes", 1000, "--max-moves", 5000).stdout
    assert "the goal is met" in text


def test_a_path_with_endpoints_has_exactly_the_nodes_asked_for():
    rule = ("--endpoints", "A0A1_B0B1")
    for table in "rotor", "X":
        found = mirror(table, 82, *rule)
        assert (found["nodes"], found["outcome"], found["guarantee"]) == (82, "explores", 60)
        assert found["moves"] == replay(found, *rule)["moves"] > mirror(table, 80)["moves"]


@pytest.mark.parametrize("table, nodes, headings", [
    ("Y", 5, ["A gadget", "After a mirror", "After a cut"]),
    (CHAOTIC, 1000, ["A gadget", "After a mirror", "After a cut"]),
    ("A00", 1, ["A gadget", "After a mirror"]),
])
def test_the_figure_has_a_letter_for_each_move(tmp_path, table, nodes, headings):
    mirror(table, nodes, "--figure", tmp_path / "round.svg")
    texts = [text.text for text in ElementTree.parse(tmp_path / "round.svg").findall("{*}text")]
    assert [text for text in texts if text.startswith(("A g", "After"))] == headings
    moves = [int(found[1]) for text in texts if (found := re.match(r"(\d+) move", text))]
    assert sum(moves) == sum(len(text) == 1 for text in texts) > 0


@pytest.mark.parametrize("cause, arguments", [
    ("entry 2", "A10---_------ --mirror --nodes 5"),
    ("1 to 20000", "X --mirror --nodes 20001"),
    ("--figure needs --mirror", "X --nodes 5 --figure round.svg"),
    (".svg", "X --mirror --nodes 5 --figure round.tex"),
    ("3 nodes", "X --mirror --nodes 2 --endpoints A0A1_B0B1"),
])
def test_bad_input_names_its_cause(tmp_path, cause, arguments):
    done = dualmem("adversary", *arguments.split(), code=2, cwd=tmp_path)
    assert cause in done.stderr and done.stdout == "" and not list(tmp_path.iterdir())
