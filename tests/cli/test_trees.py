"""dualmem trees: the counts, the witnesses and the errata."""

import csv
import json
import math
import os
from xml.etree import ElementTree

import pytest

from programs import DUALMEM, call, dualmem, dualmem_json


def trees(nodes, algorithm, *options, **keywords):
    return dualmem_json("trees", "--nodes", nodes, "--algorithm", algorithm, *options, **keywords)


def replay(witness, code=0):
    path = f"{DUALMEM.parent}{os.pathsep}{os.environ['PATH']}"
    return json.loads(call("sh", "-c", witness["command"] + " --json", code=code,
                           env={**os.environ, "PATH": path}).stdout)


@pytest.mark.parametrize("n", range(1, 9))
def test_counts_and_witnesses(n):
    expected = {"cleanmem": (4 * (n - 1), 4 * (n - 1)), "token": (4 * (n - 1), max(6 * n - 8, 0)),
                "rotor": (n - 1, (n - 1) ** 2)}
    for algorithm, moves in expected.items():
        result = trees(n, algorithm)
        assert result["instances"] == math.comb(3 * n - 3, n - 1) // (2 * n - 1)
        assert (result["min_moves"], result["max_moves"]) == moves
        for key, count in zip(("min_witness", "max_witness"), moves):
            assert replay(result[key])["moves"] == count


def test_threads_do_not_change_the_answer():
    assert trees(7, "token", "--monitors", "--threads", 1) == trees(7, "token", "--monitors")


def test_claim_1_holds():
    monitors = trees(7, "cleanmem", "--monitors")["monitors"]
    assert {each["id"]: each["holds"] for each in monitors} == {f"C.{i}": True for i in range(1, 5)}


def test_properties_fail_as_printed_and_hold_as_repaired():
    monitors = trees(6, "token", "--monitors")["monitors"]
    assert {each["id"] for each in monitors} >= {f"P.{i}" for i in range(1, 11)}
    failed = [(each["id"], each["reading"], each["counterexample"]["nodes"],
               each["counterexample"]["moves"]) for each in monitors if not each["holds"]]
    assert failed == [("P.3", "as printed", 2, 0), ("P.8", "as printed", 2, 1),
                      ("P.9", "as printed", 3, 8), ("P.9", "half repaired", 4, 4),
                      ("P.9", "half repaired", 3, 8), ("P.10", "as printed", 3, 5)]
    witness = next(each for each in monitors if each["id"] == "P.10")["counterexample"]
    assert witness["set"] == "1.last=2,1.parent=1"
    assert [step["last"] for step in replay(witness)["trace"] if step["node"] == "1"] == [2, 1, 2]


def test_algorithm_1_fails_on_dirty_memory():
    failures = trees(3, "cleanmem", "--memory", "dirty", code=1)["failures"]
    assert [each["outcome"] for each in failures] == [
        "loops", "no-such-port", "stops-early", "stops-elsewhere"]
    for failure in failures:
        assert replay(failure["witness"], code=1)["outcome"] == failure["outcome"]


def test_the_proof_is_cited_only_for_the_memory_that_it_covers():
    command = ["trees", "--nodes", 1, "--algorithm", "cleanmem"]
    assert "in Coq for all n" in dualmem(*command).stdout
    assert "Coq" not in dualmem(*command, "--memory", "dirty").stdout


def test_table_and_plot(tmp_path):
    text = dualmem("trees", "--nodes", 5, "--out", tmp_path).stdout
    assert (tmp_path / "trees.md").read_text() == text
    rows = list(csv.DictReader((tmp_path / "trees.csv").read_text().splitlines()))
    assert [(row["algorithm"], row["max_moves"]) for row in rows if row["nodes"] == "5"] == [
        ("cleanmem", "16"), ("token", "22"), ("rotor", "16")]
    plot = ElementTree.parse(tmp_path / "trees.svg").getroot()
    assert len(plot.findall("{*}polygon")) - 3 == len(rows) == 15  # Three are in the legend.
    for labelled in (text, "".join(plot.itertext())):
        assert "Checked up to n = 5; bounds proved in Coq for all n" in labelled


@pytest.mark.parametrize("options, words", [
    (["--nodes", 0], "limits"),
    (["--nodes", 13], "limits"),
    (["--nodes", 12, "--algorithm", "cleanmem", "--memory", "dirty"], "limits"),
    (["--nodes", 3, "--algorithm", "rotor", "--monitors"], "has none"),
    (["--nodes", 3, "--monitors"], "--algorithm"),
])
def test_wrong_usage(options, words):
    assert words in dualmem("trees", *options, code=2).stderr
