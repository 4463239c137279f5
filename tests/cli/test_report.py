"""dualmem report: one small file, whose data is that of the other commands."""

import csv
import json
import os
import re
import shutil

import pytest

from programs import DUALMEM, ROOT, call, checker, dualmem, dualmem_json


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    """Written by a copy of the program, away from the source tree."""
    folder = tmp_path_factory.mktemp("report")
    answer = json.loads(call(shutil.copy(DUALMEM, folder), "report", "--json", cwd=folder).stdout)
    written = (folder / "atlas.html").read_bytes()
    assert answer == {"file": "atlas.html", "bytes": len(written), "tables": 4096, "undecided": 0}
    return written.decode()


def data_of(page):
    return json.loads(re.search(r'id="data">(.*?)</script>', page, re.DOTALL)[1])


@pytest.fixture(scope="module")
def data(page):
    return data_of(page)


def test_the_page_is_small_and_names_nothing_outside_itself(page):
    assert len(page.encode()) < 3_000_000
    assert set(re.findall(r"https?://[\w./]+", page)) == {"http://www.w3.org/2000/svg"}
    assert all(address.startswith(("#", "data:"))
               for address in re.findall(r'(?:src|href)="([^"]*)"', page))
    assert "default-src 'none'" in page


def test_the_same_page_goes_to_standard_output(page):
    assert dualmem("report", "--out", "-").stdout == page


def test_the_tables_are_those_of_the_results(data):
    with open(ROOT / "results/2x2.csv", newline="") as file:
        expected = [(row["table"], row["verdict"], row["trap_path"], row["lower_coefficient"],
                     row["upper_coefficient"], row["paper_case"]) for row in csv.DictReader(file)]
    assert expected == [
        (record["table"], record["verdict"], record.get("trap", {}).get("path", ""),
         record.get("lower", {}).get("coefficient", ""),
         record.get("upper", {}).get("coefficient", ""), record["paper_case"])
        for record in data["tables"]]


@pytest.mark.parametrize("table", ["A10B00_B11A01", "B11A01_A10B00", "B10B01_B11A00"])
def test_certificates_and_slowest_gadgets_stand_up(data, table):
    (record,) = [record for record in data["tables"] if record["table"] == table]
    lines = [part["certificate"] for part in (record, record.get("upper")) if part]
    assert record["verdict"] in checker("--leaf", "\n".join(lines)).stdout
    slowest = record["worst"][-1]
    walked = dualmem_json("run", table, "--path", slowest["path"], "--start", slowest["start"])
    searched = dualmem_json("worst", table, "--nodes", len(record["worst"]))
    assert slowest["moves"] == walked["moves"] == searched["moves"]


def test_the_paper_and_the_stored_results_are_embedded_as_they_are(data):
    assert data["paper"] == dualmem_json("paper")
    assert {"results/2x2.json", "results/long/2x4.json", "results/long/3x3.json",
            "results/clean/2x2.json", "results/trees.csv"} <= data["results"].keys()
    for file, text in data["results"].items():
        assert text == (ROOT / file).read_text()


def test_the_whole_algorithms_are_those_of_the_results(data):
    assert data["whole"] == json.loads((ROOT / "results/2x2-endpoints.json").read_text())


def test_every_atlas_has_three_programs(data):
    assert [(key, program["verdict"]) for key, program in data["programs"].items()] == [
        ("fuel", "undecided"), ("clean", "linear"), ("rotor", "explores")]


@pytest.mark.parametrize("key", ["fuel", "clean", "rotor"])
def test_the_points_of_a_program_stand_up(data, key):
    program = data["programs"][key]
    exact = [point for point in program["points"] if point["exact"]][-1]
    last = program["points"][-1]
    for point, command in [(exact, ("worst", "--nodes", exact["nodes"])),
                           (last, ("run", "--path", last["path"], "--start", last["start"]))]:
        assert dualmem_json(*command, program["name"], cwd=ROOT)["moves"] == point["moves"]


def test_own_programs_come_first_and_leave_the_rest_as_it_is(data, tmp_path):
    """One has no table, one is saved by Windows under a name that is not UTF-8, one is a table."""
    names = ["fuel.lua", os.fsdecode(b"\xe9<!--.lua"), "A10---/A0A0+clean+stops"]
    shutil.copy(ROOT / "examples/agents/token.lua", tmp_path / names[0])
    (tmp_path / names[1]).write_text((ROOT / "examples/agents/rotor.lua").read_text(),
                                     encoding="utf-16", newline="\r\n")
    page = dualmem("report", "--with", names[0], "--with", *names[1:], "--out", "-", cwd=tmp_path)
    extended = data_of(page.stdout)
    own = [extended["programs"].pop(key) for key in "123"]
    assert extended == data and "<!--.lua" not in page.stdout
    assert [(one["has_table"], one["verdict"], one["points"][0]["memory"]) for one in own] == [
        (False, "undecided", "dirty"), (True, "explores", "dirty"), (True, "stops", "clean")]
    assert [point["moves"] for point in own[1]["points"]] == [
        point["moves"] for point in data["programs"]["rotor"]["points"]]


@pytest.mark.parametrize("given, text, cause, code", [
    ("missing.lua", None, "missing.lua", 2),
    ("a.lua", "function step(", "a.lua, line 1", 2),
    ("a.lua", "function step() return 3 end", "a.lua", 2),
    ("a.lua", "model = {entry = true} function step(a, v, d, entry) return entry end", "a.lua", 2),
    ("a.lua", "node = {x = range(1, 5000)} function step() return 1 end", "limit", 3),
    ("X", None, "needs an endpoint rule", 2),
    ("A10---/A0A0", None, "depends on entry A1", 2),
    ("atlas.html", "X/A0A1_B0B1", "would replace", 2),
])
def test_a_bad_program_is_named_and_the_old_page_stays(tmp_path, given, text, cause, code):
    (tmp_path / "atlas.html").write_text("old")
    if text:
        (tmp_path / given).write_text(text)
    before = {file: file.read_text() for file in tmp_path.iterdir()}
    assert cause in dualmem("report", "--with", given, cwd=tmp_path, code=code).stderr
    assert {file: file.read_text() for file in tmp_path.iterdir()} == before


def test_output_that_cannot_be_written_is_an_error(tmp_path):
    assert str(tmp_path) in dualmem("report", "--out", tmp_path, code=2).stderr
    assert "name a file" in dualmem("report", "--out", "", code=2).stderr
    assert "standard output" in dualmem("report", "--out", "-", "--json", code=2).stderr
