"""Programs and large tables on paths, and the leaves of format 3 that they need."""

import json
import math
import re
import shlex

import pytest
from programs import ROOT, checker, checker_json, dualmem, dualmem_json

SAMPLES = ROOT / "tests/formats/leaf-3"
FUEL = ROOT / "examples/agents/fuel.lua"
LINES = [line.split(" | ")
         for line in (ROOT / "tests/must_fail/format-3.txt").read_text().splitlines()
         if line and not line.startswith("#")]

# It walks as the rotor-router does, and keeps two counters that have no effect.
BUSY_ROTOR = """
agent = { sum = range(0, STATES - 1) }
function node(degree) return { next = range(1, degree), count = range(0, COUNTS - 1) } end
function step(a, v, degree)
  a.sum = (a.sum + v.count + 1) % STATES
  v.count = (v.count + a.sum) % COUNTS
  local port = v.next
  v.next = port % degree + 1
  return port
end
"""
# Each pointer turns on every fifth visit. Nothing can be merged.
SLOW_ROTOR = """
function node(degree) return { next = range(1, degree), count = range(0, 4) } end
function step(a, v, degree)
  local port = v.next
  v.count = (v.count + 1) % 5
  if v.count == 0 then v.next = port % degree + 1 end
  return port
end
"""
IMPATIENT_ROTOR = """
agent = { moves = range(0, 20) }
function node(degree) return { next = range(1, degree) } end
function step(a, v, degree)
  if a.moves == 20 then return "stop" end
  a.moves = a.moves + 1
  local port = v.next
  v.next = port % degree + 1
  return port
end
"""


@pytest.fixture
def write(tmp_path):
    def written(text, name="agent.lua"):
        (tmp_path / name).write_text(text)
        return tmp_path / name
    return written


def busy_rotor(states, counts):
    return BUSY_ROTOR.replace("STATES", str(states)).replace("COUNTS", str(counts))


def replay(text, *more, code=0):
    words = shlex.split(re.search(r"dualmem run .*", text)[0])
    return dualmem_json(*words[1:], *more, code=code)


def plain_moves(compiled, path, start):
    """Walks by the output of `compile`, apart from the program's own simulator."""
    nodes = [[int(symbol), side] for symbol, side in re.findall(r"(\d+)([LRE])", path)]
    state, at, seen, moves = 0, start, {start}, 0
    while len(seen) < len(nodes):
        symbol, side = nodes[at]
        if side == "E":
            state, nodes[at][0] = compiled["endpoint"][state][symbol]
            at += 1 if at == 0 else -1
        else:
            state, nodes[at][0], port = compiled["inner"][state][symbol]
            at += 1 if (side == "R") == (port == 0) else -1
        seen.add(at)
        moves += 1
    return moves


@pytest.mark.parametrize("code, cause, line", LINES, ids=lambda value: value[-24:])
def test_a_rule_of_format_3(code, cause, line):
    done = checker("--leaf", line, code=int(code))
    assert cause in done.stdout + done.stderr


@pytest.mark.parametrize("name, verdict", [
    ("merged", "explores"), ("wide", "explores"), ("stops", "stops")])
def test_stored_leaves_still_open(name, verdict):
    with open(SAMPLES / f"{name}.leaf") as leaf:
        assert checker_json("--leaf", "-", stdin=leaf)["verdict"] == verdict


def test_both_lines_have_one_agent_and_one_merging():
    lower, upper = (SAMPLES / "merged.leaf").read_text().splitlines()
    for old, new in (("merge 0,0", "merge 0,1"), (" merge", "+stops merge"), ("/", "/ ")):
        assert old in upper
        checker("--leaf", lower + "\n" + upper.replace(old, new, 1), code=2)


def test_a_potential_may_not_take_a_stop_for_any_entry():
    line = re.search(r".* potential .*",
                     (ROOT / "tests/formats/whole-2/1x2-endpoints.cert").read_text())[0]
    claim = line.split(" ", 1)[1]
    checker("--leaf", f"A10A01/---- {claim}")
    assert "undefined entry" in checker("--leaf", f"A10A01/----+stops {claim}", code=1).stderr


@pytest.mark.parametrize("new", ["A00---+stops trap", "A00--- merge 0 0,1 trap"])
@pytest.mark.parametrize("sample", ["whole-2/1x2-endpoints.cert", "certificate-2/1x2-0-of-2.cert"])
def test_files_of_format_2_take_none_of_it(sample, new):
    text = (ROOT / "tests/formats" / sample).read_text()
    assert "A00--- trap" in text
    checker("-", input=text.replace("A00--- trap", new, 1), code=2)


@pytest.mark.parametrize("states, counts", [(5, 3), (1024, 4), (3, 512)])
def test_what_walks_as_the_rotor_router_gets_its_bounds(write, states, counts):
    program = write(busy_rotor(states, counts))
    found = dualmem_json("inspect", program)
    assert found["verdict"] == "explores"
    assert found["lower"]["coefficient"] == found["upper"]["coefficient"] == "1"
    assert found["merged"] == "A10A01/A0A0"
    assert checker_json("--leaf", "-", input=found["certificate"])["verdict"] == "explores"
    assert dualmem_json("worst", program, "--nodes", 12)["moves"] == 11 * 11
    assert dualmem_json("adversary", program, "--nodes", 100)["moves"] == 99 * 99


def test_a_program_that_cannot_be_merged_gets_its_bounds_too(write):
    program = write(SLOW_ROTOR)
    found = dualmem_json("inspect", program, "--seconds", 600)
    assert (found["verdict"], found["merged"]) == ("explores", None)
    assert found["lower"]["coefficient"] == found["upper"]["coefficient"] == "5"
    compiled = dualmem_json("compile", program)
    for command in (["worst", "--nodes", 5], ["adversary", "--nodes", 30, "--mirror"]):
        walk = dualmem_json(command[0], program, *command[1:])
        assert walk["moves"] == plain_moves(compiled, walk["path"], walk["start"])
        assert 0 < walk["moves"] <= 5 * (walk["nodes"] - 1) ** 2


def test_a_large_table_reads_back_as_it_is_written(write):
    found = dualmem_json("inspect", write(busy_rotor(30, 6)))
    spelled = f"{found['table']}/{found['endpoints']}"
    assert "AD" in spelled
    again = dualmem_json("inspect", write(spelled.lower() + "\r\n", "table.txt"))
    assert again["certificate"] == found["certificate"]
    table_alone = dualmem_json("inspect", found["table"], "--upper-bounds")
    assert table_alone["lower"]["coefficient"] == table_alone["upper"]["coefficient"] == "1/2"
    assert "state=" in dualmem("inspect", found["table"]).stdout
    assert "state A " in dualmem("inspect", found["table"], "--proof").stdout


def test_a_stop_with_nodes_unvisited_is_a_counterexample(write):
    program = write(IMPATIENT_ROTOR, "it's late.lua")
    assert dualmem_json("inspect", program)["verdict"] == "stops"
    text = dualmem("inspect", program).stdout
    assert "stops too early" in text
    assert replay(text)["outcome"] == "stops-early"
    # It has 20 moves, and 5 nodes take 16.
    assert dualmem_json("worst", program, "--nodes", 5)["moves"] == 16
    assert dualmem_json("worst", program, "--nodes", 6)["outcome"] == "stops-early"
    assert dualmem_json("adversary", program, "--nodes", 40, "--mirror")["moves"] is None


def test_a_stop_on_the_first_node(write):
    program = write('function step() return "stop" end')
    assert dualmem_json("inspect", program)["trap"]["nodes"] == 2
    assert dualmem_json("worst", program, "--nodes", 2)["outcome"] == "stops-early"


def test_a_trace_has_the_first_values_and_then_what_changes(write):
    program = write(busy_rotor(5, 3))
    text = dualmem("run", program, "--path", "0E0R3L0E", "--start", 1).stdout
    assert "count=1 next=2" in text and "starts on node 1, and holds sum=0" in text
    assert re.search(r" 1 +1 +1 +2  a.sum=1  v.count=1  v.next=2\n", text)
    assert re.search(r" 2 +2 +2 +3  a.sum=3  v.next=1\n", text)
    first = dualmem_json("run", program, "--path", "0E0R3L0E", "--start", 2)["trace"][0]
    assert (first["agent"], first["memory"]) == ({"sum": "0"}, {"count": "1", "next": "2"})
    assert "0 to 5" in dualmem("run", program, "--path", "0E12R0E", code=2).stderr


def test_the_tutorial_shows_its_programs_as_they_are():
    page = (ROOT / "docs/guide/tutorial.md").read_text()
    programs = [ROOT / f"examples/tutorial/{name}.lua" for name in ("first", "second")]
    assert re.findall(r"```lua\n(.*?)```", page, re.DOTALL) == [p.read_text() for p in programs]
    answers = [dualmem("inspect", p.relative_to(ROOT), cwd=ROOT).stdout for p in programs]
    for shown, answer in zip(re.findall(r"```text\n(.*?)```", page, re.DOTALL), answers):
        assert shown in answer
    assert replay(dualmem("inspect", programs[0]).stdout)["outcome"] == "loops"


def test_nothing_is_claimed_of_the_fuel_agent():
    found = dualmem_json("inspect", FUEL, "--seconds", 600, code=3)
    assert found["verdict"] == "undecided" and not found["out_of_time"]
    assert found["trap"] is found["lower"] is found["upper"] is None
    assert any("traps" in search for search in found["tried"])
    assert found["observed"]["proved"] is False
    compiled = dualmem_json("compile", FUEL)
    first = found["observed"]["walks"][0]
    assert first["moves"] == plain_moves(compiled, first["path"], first["start"])
    moves = dualmem_json("adversary", FUEL, "--nodes", 2048)["moves"]
    assert 2 * 2048 * 11 ** 2 < moves < 4.2 * 2048 * math.log2(2048) ** 2


@pytest.mark.parametrize("old, new", [
    ("not leaving and v.side ~= a.heading", "not leaving"),
    ("far and a.cells < 4", "far"),
    ("not leaving and v.side ~= a.heading", "v.side ~= a.heading"),
], ids=["side", "length", "leaving"])
def test_each_broken_fuel_agent_is_shown_up(write, old, new):
    assert FUEL.read_text().count(old) == 1
    program = write(FUEL.read_text().replace(old, new))
    lines = dualmem("inspect", program, "--leaf", "--seconds", 600, code=3).stdout
    assert checker_json("--leaf", "-", input=lines)["verdict"] == "quadratic"
    # That is four times what any adversary has got from the real agent.
    assert dualmem_json("adversary", program, "--nodes", 4096, "--search")["moves"] > 4096 ** 2 / 2


def test_inspect_warns_of_growth_far_above_its_bound():
    counter = "A10B01_C11A00_A00A00"
    text = dualmem("inspect", counter).stdout
    assert "Observed, not proved" in text and "--mirror" in text
    seen = dualmem_json("inspect", counter)["observed"]
    assert seen["far_above_bound"] and not seen["proved"]
    walk = seen["walks"][1]
    again = dualmem_json("run", counter, "--path", walk["path"], "--start", walk["start"])
    assert again["moves"] == walk["moves"] > 8 * walk["nodes"] ** 2
    for honest in ("X", "C11B00_B10B01_B11A11"):
        assert "Warning" not in dualmem("inspect", honest).stdout
    assert json.loads(dualmem("inspect", "X", "--json").stdout)["observed"] is None
