"""SPIN, on the benchmark's Promela model, agrees with the committed results."""

import csv
import random

from programs import ROOT, call, for_a_release


@for_a_release
def test_spin_finds_the_same_traps(tmp_path):
    call(ROOT / "tests/benchmarks/compile-spin", tmp_path)
    with open(ROOT / "results/2x2.csv", newline="") as file:
        rows = list(csv.DictReader(file))
    hard = [row for row in rows if row["trap_nodes"] in ("", "6")]
    for row in hard + random.Random(1).sample(rows, 200):
        report = call(tmp_path / "pan", "-a", "-n", "-w14", "-m1000", cwd=tmp_path,
                      env={"TABLE": row["table"]}).stdout
        assert "too small" not in report
        assert ("errors: 1" in report) == (row["verdict"] == "looping"), row["table"]
