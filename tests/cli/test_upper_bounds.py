"""Upper bounds as users get them from enumerate, inspect and the checker."""

import csv
import json
import re
import signal
import subprocess
import time
from fractions import Fraction

import pytest

from programs import DUALMEM, ROOT, checker, checker_json, dualmem, dualmem_json

COMMITTED = ROOT / "proofs" / "certificates" / "2x2.cert"
LARGER = "C11B00_B10B01_B11A11"


@pytest.fixture(scope="module")
def census(tmp_path_factory):
    folder = tmp_path_factory.mktemp("upper")
    return folder, dualmem_json("enumerate", "--upper-bounds", "--threads", 1, "--out", folder)


def bound_at(upper, nodes):
    square, linear, constant = (Fraction(upper["bound"][key])
                                for key in ("square", "linear", "constant"))
    return square * nodes**2 + linear * nodes + constant


def test_all_232_are_certified_and_tight(census):
    folder, answer = census
    assert (answer["quadratic"], answer["never_loops"], answer["tight"]) == (232, 232, 232)
    assert answer["coefficients"] == [{"lower": value, "upper": value, "tables": tables}
                                      for value, tables in (("1/2", 216), ("1", 8), ("3/2", 8))]
    assert checker_json(folder)["never_loops"] == 232


def test_threads_do_not_change_the_bytes(census, tmp_path):
    text = dualmem("enumerate", "--upper-bounds", "--threads", 3, "--out", tmp_path).stdout
    assert "232 tables always reach an end" in text and "meet for 232" in text
    assert (tmp_path / "2x2.cert").read_bytes() == (census[0] / "2x2.cert").read_bytes()


def test_a_resumed_run_counts_the_earlier_units(census, tmp_path):
    whole = (census[0] / "2x2.cert").read_bytes()
    (tmp_path / "2x2.cert.partial").write_bytes(whole[:len(whole) * 3 // 4])
    assert dualmem_json("enumerate", "--upper-bounds", "--out", tmp_path) == census[1]
    assert (tmp_path / "2x2.cert").read_bytes() == whole


def test_shards_add_up():
    parts = [dualmem_json("enumerate", "--upper-bounds", "--shard", f"{i}/2") for i in range(2)]
    assert sum(part["tight"] for part in parts) == 232


def test_a_run_without_potentials_is_not_taken_for_one_with_them(tmp_path):
    assert dualmem_json("enumerate", "--out", tmp_path)["never_loops"] == 0
    assert dualmem_json("enumerate", "--upper-bounds", "--out", tmp_path)["never_loops"] == 232


def test_the_committed_certificate_and_results_have_them():
    assert checker_json(COMMITTED)["never_loops"] == 232
    with open(ROOT / "results" / "2x2.csv", encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["upper_coefficient"]]
    assert len(rows) == 232
    assert all(row["upper_coefficient"] == row["lower_coefficient"] for row in rows)


@pytest.mark.parametrize("old, new, cause", [
    (r"(\?\?\*):\d+,", r"\1:0,", "the move from"),
    (r" \?A>\?:\d+,\d+", "", "is missing"),
    (r"scale (\d+)", r"scale \g<1>000", "is not paid for"),
])
def test_a_tampered_potential_is_rejected(tmp_path, old, new, cause):
    path = tmp_path / "tampered.cert"
    path.write_text(re.sub(old, new, COMMITTED.read_text(), count=1))
    assert cause in checker(path, code=1).stderr


@pytest.mark.parametrize("table, coefficient", [("rotor", "1/2"), ("R", "1/2"), ("X", "3/2"),
                                                ("A10B00_A10B01", "1")])
def test_inspect_shows_both_coefficients(table, coefficient):
    answer = dualmem_json("inspect", table)
    assert answer["lower"]["coefficient"] == answer["upper"]["coefficient"] == coefficient
    worst = dualmem_json("worst", table, "--nodes", 10)["moves"]
    assert worst <= bound_at(answer["upper"], 10) <= 2 * worst
    lines = answer["certificate"] + "\n" + answer["upper"]["certificate"]
    assert "never loops" in checker("--leaf", lines).stdout


def test_inspect_states_the_bound():
    text = dualmem("inspect", "X").stdout
    assert "Θ(n²)" in text and "at least 3/2 and at most 3/2" in text
    assert "within 3/2 m² + 3 m + 3/2 moves" in text
    assert "does not promise" not in text


def test_a_larger_table_is_solved_on_request():
    assert dualmem_json("inspect", LARGER)["upper"] is None
    assert "--upper-bounds" in dualmem("inspect", LARGER).stdout
    assert dualmem_json("inspect", LARGER, "--upper-bounds")["upper"]["coefficient"] == "1/2"


@pytest.mark.parametrize("table", ["A10B01_C11A00_A00A00", "Z", "Q"])
def test_counters_and_looping_tables_get_no_bound(table):
    assert dualmem_json("inspect", table, "--upper-bounds")["upper"] is None


@pytest.mark.parametrize("agent, cause, code", [
    ("A10B01_C11A00_A00A00", "pay for every move", 0),
    ("A10A01_B10B01_------", None, 0),
    ("A10B01_B10---", "undefined entry", 3),
    ("B11B20B30B40B50B60B70B00_A10A20A30A40A50A60A70A01", "limit of 500 windows", 0),
    ("A10A20A01/A0A0A0", "pay for every move", 3),
])
def test_inspect_says_why_it_has_no_bound(agent, cause, code):
    reason = dualmem_json("inspect", agent, "--upper-bounds", code=code)["why_no_upper"]
    text = " ".join(dualmem("inspect", agent, "--upper-bounds", code=code).stdout.split())
    assert "--upper-bounds looks" not in text
    assert (cause in reason and reason in text) if cause else reason is None


@pytest.mark.parametrize("agent", ["X", "rotor", "rotor/A0A1_B0B1", "A10A01_A01B01/A1B0_A0A0"])
def test_the_proof_works_one_move_and_gives_the_line_once(agent):
    text = dualmem("inspect", agent, "--proof").stdout
    line = dualmem_json("inspect", agent)["upper"]["certificate"]
    credits = {"before": 0, "after": 0}
    depth = 5
    for moment in credits:
        windows = re.search(rf"^ +{moment} +(\S+) +(\S+)", text, re.MULTILINE).groups()
        for deeper, window in zip((1, 0), windows):
            assert window in line.split()
            slope, base = map(int, window.split(":")[1].split(",")[:2])
            credits[moment] += slope * (depth + deeper) + base
    spent = re.search(r"this move spends (\d*)d(?: [-+] \d*[mk])*(?: \+ (\d+))?\.", text)
    assert credits["before"] - credits["after"] == int(spent[1] or 1) * depth + int(spent[2] or 0)
    assert text.count(line) == 1 and len(re.findall(r":\d+,\d", text.replace(line, ""))) == 4


@pytest.mark.parametrize("bytes_written", [1000, 20_000, 60_000])
def test_ctrl_c_ends_a_run_in_the_solver_as_it_ends_any_other(tmp_path, bytes_written):
    command = [DUALMEM, "enumerate", "--states", "3", "--upper-bounds", "--out", tmp_path]
    draft = tmp_path / "3x2.cert.partial"
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                          preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as run:
        while run.poll() is None and not (draft.exists() and draft.stat().st_size > bytes_written):
            time.sleep(0.01)
        run.send_signal(signal.SIGINT)
        assert (run.communicate(timeout=60), run.returncode) == ((b"", b""), -signal.SIGINT)


def test_the_3x2_record_adds_up():
    record = json.loads((ROOT / "results" / "long" / "3x2-upper-bounds.json").read_text())
    rows = record["coefficients"]
    assert record["looping"] + record["quadratic"] + record["undecided"] == 12**6
    assert sum(row["tables"] for row in rows) == record["never_loops"]
    assert all(Fraction(row["lower"]) <= Fraction(row["upper"]) for row in rows)
