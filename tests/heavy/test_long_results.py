"""The records of runs that are too long for CI still describe this search."""

import hashlib
import json

import pytest
from programs import ROOT, dualmem


@pytest.mark.parametrize("path", sorted((ROOT / "results/long").glob("*.json")),
                         ids=lambda p: p.stem)
def test_a_small_shard_has_the_recorded_digest(path, tmp_path):
    record = json.loads(path.read_text())
    command = record["command"].replace(record["shard"], record["probe"]["shard"])
    dualmem(*command.split()[1:], cwd=tmp_path)
    [certificate] = tmp_path.rglob("*.cert")
    assert hashlib.sha256(certificate.read_bytes()).hexdigest() == record["probe"]["sha256"], \
        f"stale: remove build/long/{path.stem} and run scripts/regenerate-long {path.stem}"


@pytest.mark.parametrize("name", ["4x2", "2x4"])
def test_the_verified_checker_has_read_the_recorded_certificate(name):
    record = json.loads((ROOT / f"results/long/{name}.json").read_text())
    answer = (ROOT / f"results/long/{name}-coq.txt").read_text()
    assert f"sha256 {record['sha256']}" in answer
    assert "needs quadratic time\n" in answer and record["undecided"] == 0
