"""Clean memory and the verdict `linear`: the commands, the files, and each check of the checker."""

import itertools
import json
import re
import shlex

import pytest
from programs import ROOT, checker, checker_json, dualmem, dualmem_json

STORED = ROOT / "proofs/certificates/clean"
SAMPLES = ROOT / "tests/formats/clean-3"
LINEAR = "B11A01_B10A10"
EXPLORER = "B11A20A00_B11A01A00/A0A0A0_A0A0A0"
CLEAN = ("--memory", "clean")
TABLES = (SAMPLES / "clean-1x2.cert").read_text()
WHOLE = (ROOT / "tests/formats/clean-whole-3/clean-1x2-endpoints.cert").read_text()
ONE_BIT = (STORED / "2x2.cert").read_text()
FLAT = re.search(r"(?m)^\S+ undecided\n.*$", ONE_BIT)[0]


def answer(done):
    return done.stdout + done.stderr


def json_lines(*arguments, **options):
    return list(map(json.loads, dualmem(*arguments, "--json", **options).stdout.splitlines()))


def rows(text, width):
    return [[(ord(row[i]) - ord("A"), int(row[i + 1]), int(row[i + 2]) if width == 3 else 0)
             for i in range(0, len(row), width)] for row in text.split("_")]


def loops(table, rule, ports, start):
    """On a gadget or, with a rule, on a path. Port 0 leads right where `ports` is 1."""
    state, symbols, node, seen, visited = 0, [0] * len(ports), start, set(), {start}
    while 0 <= node < len(ports) and not (rule and len(visited) == len(ports)):
        if (state, node, *symbols) in seen:
            return True
        seen.add((state, node, *symbols))
        is_endpoint = rule and node in (0, len(ports) - 1)
        state, symbols[node], port = (rule if is_endpoint else table)[state][symbols[node]]
        node += 1 if (node == 0 if is_endpoint else ports[node] != port) else -1
        visited.add(node)
    return False


def has_trap(table, rule=None, nodes=6):
    table, rule = rows(table, 3), rule and rows(rule, 2)
    return any(loops(table, rule, ports, start) for size in range(2, nodes + 1)
               for ports in itertools.product((0, 1), repeat=size) for start in range(size))


# Symbol 0 is never renamed.

def test_exchanging_the_symbols_changes_a_verdict():
    first, second = json_lines("inspect", LINEAR, "A11B01_A00B00", *CLEAN)
    assert (first["verdict"], second["verdict"]) == ("linear", "looping")
    assert first["relabellings"] == ["B10A00_B11A11+clean"]
    assert "A11B01_A00B00" in dualmem_json("inspect", LINEAR)["relabellings"]


@pytest.mark.parametrize("symbols", [2, 3])
def test_the_orbits_of_a_census_agree_with_brute_force(tmp_path, symbols):
    size = ("--states", 1, "--symbols", symbols)
    counts = dualmem_json("enumerate", *size, *CLEAN, "--out", tmp_path)
    listed = json_lines("list", "--from", tmp_path)
    assert len({row["table"] for row in listed}) == (2 * symbols) ** symbols
    assert all((row["verdict"] == "looping") == has_trap(row["table"]) for row in listed)
    assert counts["looping"] == sum(row["verdict"] == "looping" for row in listed)


def test_the_census_of_one_bit_agrees_with_each_table_by_itself():
    def verdicts(*source):
        listed = json_lines("list", "--matching", "B11---_B10---", *CLEAN, *source)
        return {row["table"]: row["verdict"] for row in listed}
    assert verdicts("--from", STORED / "2x2.cert") == verdicts()
    assert set(verdicts().values()) == {"looping", "quadratic", "linear"}


def test_the_renamings_of_whole_algorithms_agree_with_brute_force():
    listed = json_lines("list", "--matching", "A10B01_B11A00/----_----", *CLEAN)
    assert len(listed) == 256 and {row["verdict"] for row in listed} == {"looping", "explores"}
    for row in listed[::9]:
        assert (row["verdict"] == "looping") == has_trap(row["table"], row["endpoints"], 7), row


def test_an_orbit_keeps_symbol_0():
    dirty = "A00--- trap 0R0L 0\nA10A00 trap 0R0L 0\nA10A01 flow 0R out 1 in 0\nend\n"
    header = TABLES[:TABLES.index("A00")]
    assert "is due" in checker("-", input=header + dirty.replace(" ", "+clean ", 1)
                               .replace("A10A00", "A10A00+clean")
                               .replace("A10A01", "A10A01+clean"), code=1).stderr


def test_a_split_keeps_symbol_0():
    """With symbol 0 unused, A1 could only write 1 or the one other name that stands for 0 and 2."""
    lines = ["dualmem certificate 3", "class 1x3 clean", "shard 0/1", "depth 0",
             "---------+clean split A1", "undecided", "undecided", "undecided", "end"]
    assert checker_json("-", input="\n".join(lines) + "\n", code=3)["undecided"] == 216
    assert "is due" in checker("-", input="\n".join(lines[:-2] + ["end\n"]), code=1).stderr


def test_a_whole_line_is_not_credited_to_exchanged_symbols():
    def looping(line):
        text = f"dualmem certificate 3\nclass 1x2 endpoints clean\n{line}\nend\n"
        return checker_json("-", input=text, code=3)["looping"]
    assert looping("A00---+clean trap 0R0L 0") == 2 * 4 * 4
    assert looping("A00A00/A0A0+clean trap 0R0E 0") == 2


# A line about one memory is never taken for the other.

@pytest.mark.parametrize("text", [TABLES, WHOLE], ids=["tables", "whole"])
@pytest.mark.parametrize("code, cause, old, new", [
    (0, "on clean memory", "end\n", "end\n"),
    (1, "other memory", "+clean", ""),
    (1, "other memory", " clean\n", "\n"),
    (2, "unexpected", "certificate 3", "certificate 2"),
    (2, "unexpected", " clean\n", " clean clean\n"),
    (2, "unexpected", " clean\n", " dirty\n"),
    (2, "STOPS", "+clean", "+clean+stops"),
    (1, "not clean memory", "trap 0R0L", "trap 0R1L"),
], ids=lambda value: str(value)[:20])
def test_file(text, code, cause, old, new):
    assert old in text
    assert cause in answer(checker("-", input=text.replace(old, new, 1), code=code))


def test_every_line_must_name_the_memory():
    lines = TABLES.splitlines(keepends=True)
    for i in (i for i, line in enumerate(lines) if "+clean" in line):
        changed = lines[:i] + [lines[i].replace("+clean", "")] + lines[i + 1:]
        assert "other memory" in checker("-", input="".join(changed), code=1).stderr


@pytest.mark.parametrize("text", [TABLES, WHOLE], ids=["tables", "whole"])
def test_format_2_has_no_clean_line(text):
    old = text.replace("certificate 3", "certificate 2").replace(" clean\n", "\n")
    assert "needs format 3" in checker("-", input=old, code=2).stderr


def test_a_tree_has_no_endpoint_rule():
    changed = TABLES.replace("+clean", "/A0A0+clean", 1)
    assert "not a table" in checker("-", input=changed, code=2).stderr


@pytest.mark.parametrize("leaf", [
    "B00A00_A11B01{} trap 0R0L1R0L 0",
    "A10A01{} flow 1R out 1 in 0",
    "A10A01{} return (1L)0R(0L) 0 mark 0 window 2 fresh 3",
    "A10A01{} bouncer (0R)1R(0L) 0 after 1 0R(1L)(0R) left A shifts 0,0,0,0 cost 4 5",
], ids=lambda leaf: leaf.split()[1])
def test_the_adversary_lays_only_symbol_0(leaf):
    assert "not clean memory" in checker("--leaf", leaf.format("+clean"), code=1).stderr


def test_shards_of_two_memories_do_not_mix(tmp_path):
    dualmem("enumerate", "--symbols", 1, "--shard", "0/2", "--out", tmp_path)
    dualmem("enumerate", "--symbols", 1, "--shard", "1/2", "--out", tmp_path, *CLEAN)
    dirty = (tmp_path / "2x1-0-of-2.cert").read_text().replace("certificate 2", "certificate 3")
    both = dirty + (tmp_path / "clean-2x1-1-of-2.cert").read_text()
    assert "does not belong with" in checker("-", input=both, code=1).stderr


# Flat potentials.

def test_a_flat_potential_proves_linear_time():
    assert checker_json("--leaf", FLAT)["coefficients"] == [
        {"lower": None, "upper": "0", "constant": "6", "tables": 1}]
    assert "every gadget of m nodes within 6 m" in checker("--leaf", FLAT).stdout
    text = checker("--leaf", (STORED / "explorer.leaf").read_text()).stdout
    assert text == "proved: linear\nit explores every path of m edges within 5 m + 0 moves\n"


@pytest.mark.parametrize("code, cause, old, new", [
    (1, "is not paid for", r"scale \d+", "scale 1000"),
    (1, "is not paid for", r"(\*\?+:0),\d+", r"\1,0"),
    (1, "gains credit", r"(\*\?+):0", r"\1:1"),  # Only a flat one may gain in part.
    (1, "is missing", r"\+clean", ""),
    (1, "is missing", " marks passes", ""),
    (1, "is missing", r" \S*\[2\]\S*:\S+", ""),
    (1, "is missing", r"\[2\]", "[3]"),
    (2, "PASSES", "marks passes", "marks turns"),
    (2, "CLEAN", r"\+clean potential", " potential"),
], ids=lambda value: str(value)[:20])
def test_broken_potential_on_gadgets(code, cause, old, new):
    assert re.search(old, FLAT)
    assert cause in checker("--leaf", re.sub(old, new, FLAT), code=code).stderr


@pytest.mark.parametrize("cause, old, new", [
    ("is not paid for", r"scale \d+", "scale 1000"),
    ("is missing", r"\+clean", ""),
    ("is missing", r"(scale \d+)", r"\1 marks passes"),
], ids=lambda value: str(value)[:20])
def test_broken_potential_on_paths(cause, old, new):
    leaf = (STORED / "explorer.leaf").read_text()
    assert cause in checker("--leaf", re.sub(old, new, leaf), code=1).stderr


def test_a_slope_is_not_linear():
    leaf = dualmem("inspect", "rotor", "--leaf", *CLEAN).stdout.splitlines()
    unclaimed = leaf[1].split()[0] + " undecided\n" + leaf[1]
    assert checker_json("--leaf", unclaimed, code=3)["verdict"] == "undecided"


# Receipts.

RECEIPT = checker("--receipt", STORED / "2x2.cert").stdout


def test_receipts_keep_the_memory_and_the_constant():
    added = checker_json("--receipts", "-", input=RECEIPT)
    assert added == {**checker_json(STORED / "2x2.cert"), "from_receipts": True}
    assert checker_json("--receipts", ROOT / "tests/formats/clean-receipt-3")["tables"] == 16


@pytest.mark.parametrize("code, cause, old, new", [
    (1, "do not fit", "linear 4\nundecided 0", "linear 3\nundecided 1"),
    (1, "do not fit", "coefficients - 0 4 6", "coefficients - 1 4"),
    (2, "the constant", "coefficients - 0 4 6", "coefficients - 0 4"),
    (2, "LINEAR", "linear 4\n", ""),
    (2, "UNDECIDED", " clean\n", "\n"),
    (2, "unexpected", "receipt 3", "receipt 2"),
    (2, "needs certificate format 3", "certificate 3", "certificate 2"),
], ids=lambda value: str(value)[:20])
def test_broken_receipt(code, cause, old, new):
    assert old in RECEIPT
    assert cause in checker("--receipts", "-", input=RECEIPT.replace(old, new), code=code).stderr


# The commands.

def test_one_bit_is_settled():
    tables = checker_json(STORED / "2x2.cert")
    counts = [tables[key] for key in ("looping", "quadratic", "linear", "undecided", "never_loops")]
    assert counts == [3834, 258, 4, 0, 252]
    whole = dualmem_json("check", STORED / "2x2-endpoints.cert.zst")
    assert [whole[key] for key in ("exploring", "linear", "undecided")] == [37394, 0, 0]
    assert all(row["lower"] for row in whole["coefficients"])


def test_shards_resume_beside_those_of_dirty_memory(tmp_path):
    size = ("--states", 1, "--symbols", 3, "--out", tmp_path)
    dualmem("enumerate", *size)
    for shard in ("0/2", "1/2"):
        dualmem("enumerate", *size, *CLEAN, "--shard", shard)
    files = sorted(tmp_path.glob("clean-1x3-*.cert"))
    assert checker_json(*files)["tables"] == 216
    text = files[0].read_text()
    files[0].unlink()
    files[0].with_suffix(".cert.partial").write_text(text[:len(text) * 3 // 4])
    assert "from an earlier run" in dualmem("enumerate", *size, *CLEAN, "--shard", "0/2").stdout
    assert files[0].read_text() == text


def test_a_list_can_be_piped():
    listed = dualmem("list", "--from", STORED / "2x2.cert", "--verdict", "linear").stdout
    found = json_lines("inspect", "-", input=listed)
    assert [(row["memory"], row["constant"]) for row in found] == [("clean", "6")] * 4


@pytest.mark.parametrize("command", [
    ["inspect", "X"], ["run", "X", "--path", "0R0L"], ["worst", "X", "--nodes", 4],
    ["adversary", "rotor", "--nodes", 9], ["figure", "gadget", "rotor"],
    ["enumerate", "--states", 1], ["enumerate", "--states", 1, "--endpoints"],
    ["list", "--matching", "X"],
], ids=lambda command: command[0])
def test_json_names_only_clean_memory(command):
    assert dualmem_json(*command, *CLEAN)["memory"] == "clean"
    assert "memory" not in dualmem_json(*command, "--memory", "dirty")


def test_worst_walks_keep_the_linear_bounds():
    def moves(agent, sizes):
        return [dualmem_json("worst", agent, "--nodes", n, *CLEAN)["moves"] for n in sizes]
    assert moves(LINEAR, (4, 8, 12, 16)) == [12, 36, 60, 84]
    assert moves(EXPLORER, (2, 4, 8, 16)) == [1, 11, 31, 71]


@pytest.mark.parametrize("agent", [LINEAR, EXPLORER, "rotor", "rotor/A0A1_B0B1",
                                   ROOT / "examples/agents/rotor.lua"], ids=str)
def test_an_adversary_is_clean_and_can_be_replayed(agent):
    found = dualmem_json("adversary", agent, "--nodes", 12, *CLEAN)
    assert re.fullmatch("(0[LRE]){12}", found["path"])
    text = dualmem("adversary", agent, "--nodes", 12, *CLEAN).stdout
    replayed = dualmem_json(*shlex.split(text.split("dualmem ")[-1]))
    assert (replayed["memory"], replayed["moves"]) == ("clean", found["moves"])


@pytest.mark.parametrize("agent", [LINEAR, EXPLORER])
def test_a_linear_verdict_is_explained(agent):
    text = dualmem("inspect", agent, "--proof", *CLEAN).stdout
    assert "linear" in text.splitlines()[0] and "log n" not in text
    assert "linear" in checker("--leaf", re.search(r"--leaf '([^']*)'", text)[1]).stdout


@pytest.mark.parametrize("cause, command", [
    ("drop --memory dirty", ["inspect", "X+clean", "--memory", "dirty"]),
    ("starts with symbol 0", ["run", "X", "--path", "0R1L", *CLEAN]),
    ("needs dirty memory", ["adversary", "X", "--mirror", "--nodes", 9, *CLEAN]),
    ("--memory", ["worst", "X", "--nodes", 3, "--memory", "tidy"]),
    ("--memory", ["figure", "--step", "fact-4", *CLEAN]),
    ("for dirty memory, not clean", ["list", "--from", STORED.parent / "2x2.cert", *CLEAN]),
    ("for clean memory, not dirty", ["list", "--from", STORED / "2x2.cert", "--matching", "X"]),
], ids=lambda value: str(value)[:20])
def test_refusals(cause, command):
    assert cause in dualmem(*command, code=2).stderr


def test_fast_algorithms_of_a_larger_class_are_those_that_inspect_finds():
    pattern = EXPLORER.replace("A00/", "---/")
    fast = json_lines("list", "--matching", pattern, "--below", 0, *CLEAN)
    agents = [pattern.replace("---", "".join(entry))
              for entry in itertools.product("AB", "012", "01")]
    each = json_lines("inspect", *agents, *CLEAN, code=3)  # One has a lower bound only.
    linear = [row["table"] for row in each if row["verdict"] == "linear"]
    assert [row["table"] for row in fast] == linear and 0 < len(linear) < len(agents)
    assert "--below 0" in dualmem("list", "--matching", pattern, *CLEAN, code=2).stderr


def test_no_whole_algorithm_of_a_stored_small_class_is_fast():
    assert dualmem("list", "--from", SAMPLES, "--endpoints", "--below", 0).stdout == ""
