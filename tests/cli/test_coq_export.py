"""`dualmem coq`, and what can be said of proofs/coq without running Coq."""

import re

import pytest

from programs import ROOT, call, checker, dualmem, dualmem_json

SOURCES = ROOT / "proofs" / "coq"
STATEMENTS = SOURCES / "statements"


def contents(folder):
    return {file.name: file.read_text() for file in folder.iterdir()}


def test_export_writes_the_files_that_it_names(tmp_path):
    folder = tmp_path / "new" / "folder"
    answer = dualmem_json("coq", "--out", folder)
    files = contents(folder)
    assert answer["class"] == "2x2"
    assert sorted(answer["files"]) == sorted(files)
    assert answer["traps"] > answer["bouncers"] + answer["returns"] + answer["flows"] > 0
    for name in set(files) - {"Cover.v"}:
        assert f"Require class2x2.Generated.{name.removesuffix('.v')}." in files["Cover.v"]


def test_export_is_the_same_every_time_and_claims_no_proof(tmp_path):
    said = dualmem("coq", "--out", tmp_path / "a").stdout
    dualmem("coq", "2X2", "--out", tmp_path / "b")
    assert contents(tmp_path / "a") == contents(tmp_path / "b")
    assert "prove nothing until Coq has checked them" in said


def exported(target, folder):
    """The answer, and the text that the parts spell."""
    answer = dualmem_json("coq", target, "--out", folder)
    files = contents(folder)
    return answer, "".join(piece for name in answer["files"]
                           for piece in re.findall(r'"([^"]*)"', files[name]))


def test_the_parts_spell_the_certificate_of_enumerate(tmp_path):
    answer, text = exported("3x2", tmp_path / "coq")
    dualmem("enumerate", "--states", 3, "--shard", "0/1", "--out", tmp_path)
    assert len(answer["files"]) > 2
    assert text == (tmp_path / "3x2.cert").read_text()


def test_counts_is_the_committed_certificate_of_one_bit(tmp_path):
    answer, text = exported("counts", tmp_path)
    assert text == (ROOT / "proofs" / "certificates" / "2x2.cert").read_text()
    assert (answer["class"], answer["bouncers"]) == ("2x2", text.count(" potential "))


def test_whole_has_traps_and_single_legs_that_the_checker_accepts(tmp_path):
    answer, text = exported("whole", tmp_path)
    lines = text.splitlines()
    assert answer["traps"] == text.count(" trap ") > 0
    assert answer["bouncers"] == text.count(" after ") == len(lines) - answer["traps"] > 0
    assert all("/" in line for line in lines)
    for line in lines[::50]:
        checker("--leaf", line)


@pytest.mark.parametrize("arguments, cause", [
    (["4x2", "--out", "data"], "is not one of 2x2, 3x2, 2x3, counts, whole"),
    (["2x2"], "--out is required"),
    (["--out", ""], "--out"),
    (["--out", "file/data"], "file/data"),
])
def test_bad_usage_names_its_cause_and_writes_nothing(tmp_path, arguments, cause):
    (tmp_path / "file").write_text("kept")
    assert cause in dualmem("coq", *arguments, code=2, cwd=tmp_path).stderr
    assert contents(tmp_path) == {"file": "kept"}


def test_prove_refuses_other_classes():
    assert '"5x2"' in call(ROOT / "scripts" / "prove", "5x2", code=2).stderr


def test_the_moves_that_coq_proves_of_x_are_those_of_run():
    text = (SOURCES / "class2x2" / "Examples.v").read_text()
    rows = re.findall(r"exits X \[(.*)\] (\d+) (Left|Right) (\d+)", text)
    assert len(rows) == text.count("exits X") >= 8
    for nodes, start, side, moves in rows:
        path = "".join(node[::-1] for node in nodes.split("; "))
        walk = dualmem_json("run", "X", "--path", path, "--start", start)
        assert (walk["outcome"], walk["moves"]) == (f"exits-{side.lower()}", int(moves))


def test_the_statement_stands_alone():
    text = (STATEMENTS / "Paths.v").read_text()
    assert not re.search(r"Require|Load|certificate|gadget|enumerat", text)


def test_statements_rest_only_on_one_another():
    loaded = {(file.name, name) for file in STATEMENTS.glob("*.v")
              for line in re.findall(r"From Dualmem Require Import (.*)\.", file.read_text())
              for name in line.split() if not name.startswith("statements.")}
    assert loaded == {("Checker.v", "checker.Answer")}


@pytest.mark.parametrize("name", ["Checker", "Fuel", "General", "Trees"])
def test_the_claim_of_a_target_joins_all_others_in_its_file(name):
    text = (STATEMENTS / f"{name}.v").read_text()
    parts, joined = text.split(f"Definition claim_{name.lower()} ")
    assert re.findall(r"Definition (claim_\w+)", parts) == re.findall(r"claim_\w+", joined)
