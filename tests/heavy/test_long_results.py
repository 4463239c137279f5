"""The records of runs that are too long for CI still describe this search."""

import hashlib
import json
import re
from fractions import Fraction

import pytest
from programs import ROOT, checker_json, dualmem, dualmem_json


@pytest.mark.parametrize("path", sorted((ROOT / "results/long").glob("*.json")),
                         ids=lambda p: p.stem)
def test_a_small_shard_has_the_recorded_digest(path, tmp_path):
    record = json.loads(path.read_text())
    command = record["command"].replace(record["shard"], record["probe"]["shard"])
    dualmem(*command.split()[1:], cwd=tmp_path)
    [certificate] = tmp_path.rglob("*.cert")
    assert hashlib.sha256(certificate.read_bytes()).hexdigest() == record["probe"]["sha256"], \
        f"stale: remove build/long/{path.stem} and run scripts/regenerate-long {path.stem}"


@pytest.mark.parametrize("path", sorted((ROOT / "results/long").glob("*-coq.txt")),
                         ids=lambda p: p.stem)
def test_the_verified_checker_has_read_a_certificate_of_the_recorded_search(path):
    record = json.loads(path.with_name(path.name.replace("-coq.txt", ".json")).read_text())
    answer = path.read_text()
    assert {record["sha256"], record["probe"]["sha256"]} & set(answer.split()), \
        f"stale: run scripts/regenerate-long {path.stem}"
    assert record["tables"] == record["class_tables"]
    assert ("needs quadratic time\n" in answer) == (record["undecided"] == 0)
    assert record["undecided"] == 0 or record["states"] * record["symbols"] > 8


def test_the_plot_has_the_recorded_digest_and_its_first_points_are_fresh():
    folder = ROOT / "results/long/compare"
    record = json.loads((folder / "record.json").read_text())
    assert hashlib.sha256((folder / "plot.svg").read_bytes()).hexdigest() == record["plot_sha256"]
    algorithms = record["command"].split(" --")[0].split()[1:]
    lines = dualmem(*algorithms, "--nodes", "2..32x2", "--json", cwd=ROOT).stdout.splitlines()
    assert [json.loads(line)["moves"] for line in lines] == [
        point["moves"] for point in record["points"] if point["nodes"] <= 32], \
        "stale: run scripts/regenerate-long compare"


def test_the_manual_lists_the_tables_that_may_beat_the_rotor_router():
    _, *leaves = (ROOT / "results/long/3x2-fastest.txt").read_text().strip().split("\n\n")
    lower = {leaf.split()[0]: checker_json("--leaf", "-", input=leaf)["coefficients"][0]["lower"]
             for leaf in leaves}
    page = (ROOT / "docs/proofs/upper-bounds.md").read_text()
    assert f"{len(leaves)} tables up to symmetry" in page
    assert dict(re.findall(r"^\| `(\w{20})` \| ([\d/]+) \|", page, re.MULTILINE)) == {
        table: value for table, value in lower.items() if Fraction(value) < Fraction(1, 2)}
    table = min(lower)
    assert dualmem_json("inspect", table, "--upper-bounds")["lower"]["coefficient"] == lower[table]


def test_no_algorithm_with_three_states_and_a_clean_bit_is_recorded_as_fast():
    record = json.loads((ROOT / "results/long/clean-3x2.json").read_text())
    assert record["below_quadratic"]["algorithms"] == []
    page = (ROOT / "docs/proofs/clean-memory.md").read_text()
    assert f"{record['linear']} reach" in page and f"{record['undecided']} are undecided" in page
    for table in record["holdouts"][:2]:
        assert dualmem("list", "--matching", table, "--endpoints", "--below", 0).stdout == ""
