"""dualmem paper: the funnel, the failures, the named cases and edited proof files."""

import re
from fractions import Fraction

import pytest

from programs import ROOT, dualmem, dualmem_json

PROOF = (ROOT / "proofs/paper/theorem-3.yaml").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def replay():
    return dualmem_json("paper")


def all_steps(steps):
    for step in steps:
        yield step
        yield from all_steps(step["cases"])


def find(replay, name):
    return next(step for step in all_steps(replay["steps"]) if step["id"] == name)


def test_funnel(replay):
    assert [(step["id"], step["removes"]) for step in replay["steps"] if step["removes"]] == [
        ("fact-1", 1792), ("fact-2", 1280), ("lemma-3", 496), ("fact-4", 32), ("lemma-4", 256),
        ("lemma-5", 4), ("lemma-6", 172), ("lemma-7", 8), ("lemma-8", 24),
        ("theorem-3-node-port", 16), ("theorem-3-b-z", 8), ("theorem-3-b-omitted", 4),
        ("theorem-3-b-r", 4)]
    left = 4096
    for step in replay["steps"]:
        left -= step["removes"]
        assert step["left"] == left
    assert (replay["uncovered_as_printed"], replay["uncovered"]) == (4, 0)
    assert "B10A01_B11A00" in replay["uncovered_tables_as_printed"]
    assert sum(step["looping"] for step in replay["steps"]) == 3864
    assert sum(step["quadratic"] for step in replay["steps"]) == 232


def test_which_steps_fail_as_printed(replay):
    leaves = [step for step in all_steps(replay["steps"]) if not step["cases"]]
    assert [step["id"] for step in leaves if not step["holds_as_printed"]] == [
        "lemma-3-keeps", "fact-4", "lemma-6-a-2", "lemma-6-b-q", "lemma-7-x", "lemma-7-y",
        "theorem-3-b-omitted", "theorem-3-b-swapped", "theorem-3-b-r", "theorem-3-b-x",
        "theorem-3-b-r-prose"]
    assert all(step["holds_as_repaired"] for step in leaves)
    assert [step["id"] for step in leaves if not step["repaired"]["trials"]] == []
    assert find(replay, "lemma-3")["printed"]["unproved"] == 84
    assert find(replay, "fact-4")["printed"]["fails_on"] == 16
    assert find(replay, "lemma-6-b-q")["printed"]["fails_on"] == 8


def test_gaps_are_told_from_slips_as_in_the_errata(replay):
    faults = {step["id"]: step["fault"] for step in all_steps(replay["steps"]) if step["fault"]}
    assert [name for name in faults if faults[name] == "gap"] == [
        "lemma-3-keeps", "lemma-6-b-q", "theorem-3-b-omitted", "theorem-3-b-r"]
    rows = re.findall(r"\| (gap|slip) \|.*`(.*)` \|", (ROOT / "docs/paper/errata.md").read_text())
    assert len(rows) == 11 and {name: fault for fault, name in rows} == faults
    assert re.search("11 steps fail.*4 gaps.*7 slips", dualmem("paper").stdout, re.DOTALL)


def test_a_repair_is_shown_on_the_table_of_its_counterexample(replay):
    repaired = [step for step in all_steps(replay["steps"]) if step["repair"]]
    assert len(repaired) == 11
    for step in repaired:
        assert step["repaired"]["example"]["table"] == step["printed"]["counterexample"]["table"]


def test_the_count_for_x_is_that_of_inspect_one_node_later(replay):
    assert "greater by one than the n of" in " ".join(dualmem("paper", "X").stdout.split())
    leave = dualmem_json("inspect", "X")["lower"]["polynomial"]
    for value in find(replay, "lemma-7-x")["repaired"]["example"]["count"]["values"]:
        assert value["moves"] == sum(Fraction(leave[part]) * (value["n"] - 1) ** power
                                     for power, part in enumerate(["constant", "linear", "square"]))


def test_every_counterexample_is_shown_and_can_be_pasted(replay):
    text = dualmem("paper").stdout
    assert text.startswith("As repaired, the proof of Theorem 3 is complete")
    for step in all_steps(replay["steps"]):
        trial = step["printed"]["counterexample"]
        assert (trial is not None) == (not step["holds_as_printed"] and not step["cases"])
        if trial:
            assert trial["command"] in text
            walk = dualmem_json(*trial["command"].split()[1:])
            assert (walk["outcome"], walk["moves"]) == (trial["outcome"], trial["moves"])
            if step["printed"]["argument"]["kind"] == "trap":
                assert walk["outcome"] != "loops"


def test_as_printed_leaves_the_repairs_out():
    replay = dualmem_json("paper", "--as-printed", code=1)
    assert replay["uncovered"] == replay["uncovered_as_printed"] == 4
    assert sum(step["removes"] for step in replay["steps"]) == 4092
    assert all(step["repaired"] is None for step in replay["steps"])
    text = dualmem("paper", "--as-printed", code=1).stdout
    assert "B10A01_B11A00" in text and "repair" not in text
    dualmem("paper", "fact-4", "--as-printed", code=1)
    dualmem("paper", "fact-2", "--as-printed")


@pytest.mark.parametrize("name, table", [
    ("X", "A10B00_B11A01"), ("y", "A10B00_A11B01"), ("Z", "B10B01_B11A00"),
    ("R", "B10A01_A11B00"), ("Q", "B00A00_A11B01")])
def test_named_case(name, table):
    (step,) = dualmem_json("paper", name)["steps"]
    assert step["repaired"]["example"]["table"] == table
    text = dualmem("paper", name).stdout
    for part in (table, "R3(a',v')", "A0 -> " + table[:3], "The paper", "port 0", "dualmem run"):
        assert part in text


@pytest.mark.parametrize("name", ["lemma-7-x", "lemma-7-y"])
def test_move_count_of_x_and_y(replay, name):
    step = find(replay, name)
    count = step["printed"]["counterexample"]["count"]
    assert count["certified"] == "3/2 n^2 - 11/2 n + 6"
    assert " ".join(count["blocks"][:7]) == "RL LR RLR RL LRL LRL LR"
    assert len(count["values"]) == 8
    for value in count["values"]:
        n = value["n"]
        assert value["moves"] == (n - 2) * (3 * n - 5) // 2 + 1
        assert int(value["claimed"]) - value["moves"] == 3 * (n - 2)
    assert step["repaired"]["example"]["certificate"].startswith("bouncer")


def test_r_walks_as_a_rotor(replay):
    def exits_alternate(trial):
        trace = dualmem_json(*trial["command"].split()[1:])["trace"]
        last = {}
        for here, there in zip(trace, trace[1:]):
            if last.get(here["node"]) == there["node"]:
                return False
            last[here["node"]] = there["node"]
        return True

    step = find(replay, "theorem-3-b-r")
    assert exits_alternate(step["repaired"]["example"])
    assert not exits_alternate(step["printed"]["counterexample"])


def test_selecting_steps(replay):
    assert dualmem_json("paper", "Lemma 6")["steps"] == [find(replay, "lemma-6")]
    assert "lemma-6-b-q" in dualmem("paper", "lemma-6").stdout
    assert sum(step["removes"] for step in dualmem_json("paper", "theorem-3")["steps"]) == 32
    assert re.search("lemma-9.*X, Y, .*fact-1", dualmem("paper", "lemma-9", code=2).stderr)


def words(*arguments, **options):
    return " ".join(dualmem("paper", *arguments, **options).stdout.split())


@pytest.mark.parametrize("options, proof, code, failing", [
    ([], PROOF, 0, 11), (["--as-printed"], PROOF, 1, 11),
    (["--as-printed"], re.sub(r"(?s)          - id: lemma-6-b-q.*?(?=          - id)", "", PROOF),
     1, 11),
    (["--as-printed"], PROOF.replace("follows: lemma-4", "follows: fact-1"), 1, 12)],
    ids=["repaired", "printed", "a missing case", "more failures"])
def test_as_many_rows_are_marked_as_the_headline_counts(options, proof, code, failing):
    text = dualmem("paper", *options, "--proof", "-", input=proof, code=code).stdout
    assert f"{failing} steps fail" in text and text.count("FAILS") == failing
    assert text.count("\n    As printed    The argument fails") == failing
    assert "stands" in "".join(text.splitlines()[:2])
    if not options:
        assert (text.count("FAILS: gap"), text.count("FAILS: slip")) == (4, 7)


@pytest.mark.parametrize("arguments, code, opening", [
    ("X", 0, "the conclusion stands. The printed argument has 1 slip, which we repair. Only lower"),
    ("R", 0, "the conclusion stands. The printed argument has 1 gap, which we repair. A slip is"),
    ("lemma-6", 0, "the conclusion stands. The printed argument has 1 gap and 1 slip"),
    ("Z", 0, "the conclusion stands, and the argument holds as printed."),
    ("Y --as-printed", 1, "the conclusion stands by the enumeration, but the argument fails as "
     "printed. Only lower-order terms")])
def test_a_step_opens_with_whether_its_conclusion_stands(arguments, code, opening):
    assert words(*arguments.split(), code=code).split("): ", 1)[1].startswith(opening)


def test_a_wrong_leading_term_or_repair_is_not_excused():
    assert "lower-order" not in words("X", "--proof", "-", input=PROOF.replace("3n+1", "5n+1"))
    text = words("X", "--proof", "-", input=PROOF.replace("3n-5", "3n-7"), code=1)
    assert "the conclusion is not shown" in text and "stands" not in text


def test_the_notation_that_is_used_is_explained():
    text = words("R")
    assert "p'(*)p" in text and "* in place of v is either symbol" in text
    assert " naming" not in text + words()
    for name, term, is_used in [("R", "R3(a,v) The entry", True), ("X", "RL, LRL Blocks", True),
                                ("Z", "RL, LRL", False), ("Z", "port 0 Heads a walk", True)]:
        assert (term in words(name).split(" Key ")[1]) == is_used


def test_several_steps_at_once(replay):
    ids = ["lemma-7-x", "lemma-7-y", "theorem-3-b-z", "theorem-3-b-r"]
    assert dualmem_json("paper", *"XYZR")["steps"] == [find(replay, name) for name in ids]
    text = words(*"XYZR")
    assert text.startswith("For these 4 steps, the conclusion stands. The printed argument has "
                           "1 gap and 2 slips")
    assert re.findall(r"\(([\w-]+)\): the conclusion stands", text) == ids
    again = dualmem_json("paper", "R", "X", "lemma-7", "r", "Y")["steps"]
    assert [step["id"] for step in again] == ["theorem-3-b-r", "lemma-7"]
    dualmem("paper", "Z", "fact-2", "--as-printed")
    dualmem("paper", "Z", "X", "--as-printed", code=1)
    assert dualmem("paper", "X", "W", code=2).stdout == ""


def test_the_built_in_proof_is_the_file():
    assert dualmem("paper", "--print-proof").stdout == PROOF
    assert dualmem_json("paper", "--print-proof") == {"proof": PROOF}
    dualmem("paper", "X", "--print-proof", code=2)


def test_an_author_can_try_a_repair():
    mended = PROOF.replace("a: 1\n        a': 0", "a: 0\n        a': 1")
    dualmem("paper", "fact-4", "--as-printed", "--proof", "-", input=mended)
    spoilt = PROOF.replace("gadget: p'(v)p p'(v)p\n          a: 0\n        - gadget: p'(v')p",
                           "gadget: p'(v)p p(v)p'\n          a: 0\n        - gadget: p(v')p'")
    replay = dualmem_json("paper", "--proof", "-", input=spoilt, code=1)
    assert replay["uncovered_tables"] == replay["uncovered_tables_as_printed"]
    assert "leaves uncovered (4)" in dualmem("paper", "--proof", "-", input=spoilt, code=1).stdout


@pytest.mark.parametrize("saved", [
    PROOF.replace("\n", "\r\n").encode("utf-8-sig"), PROOF.encode("utf-16"),
    PROOF.upper().rstrip().encode()], ids=["windows", "utf-16", "capitals"])
def test_files_as_people_save_them(tmp_path, saved, replay):
    (tmp_path / "p.yaml").write_bytes(saved)
    steps = dualmem_json("paper", "--proof", tmp_path / "p.yaml")["steps"]
    for key in ("id", "removes", "holds_as_printed"):
        assert [step[key] for step in steps] == [step[key] for step in replay["steps"]]


def test_bad_files(tmp_path):
    path = tmp_path / "p.yaml"
    assert "p.yaml" in dualmem("paper", "--proof", path, code=2).stderr
    path.write_text(PROOF.replace("one-state: a", "one-state: v"))
    line = PROOF.splitlines().index("    one-state: a") + 1
    done = dualmem("paper", "--proof", path, code=2)
    assert f"p.yaml, line {line}: one-state: expected a state" in done.stderr
    assert done.stdout == ""
    path.write_text("[" * 1000)
    assert "nest" in dualmem("paper", "--proof", path, code=3).stderr
