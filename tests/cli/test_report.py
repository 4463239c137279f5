"""dualmem report: one small file, whose data is that of the other commands."""

import csv
import json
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


@pytest.fixture(scope="module")
def data(page):
    return json.loads(re.search(r'id="data">(.*?)</script>', page)[1])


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
    assert data["trees"] == (ROOT / "results/trees.csv").read_text()
    classes = {census.pop("file"): census for census in data["classes"]}
    assert {"results/2x2.json", "results/3x2.json", "results/2x3.json"} <= classes.keys()
    for file, census in classes.items():
        assert census == json.loads((ROOT / file).read_text())


def test_the_whole_algorithms_add_up(data):
    kinds, tables = data["whole"]["kinds"], data["whole"]["tables"]
    assert sum(kind["algorithms"] for kind in kinds) == 4096 * 256 and len(tables) == 232
    for number, kind in enumerate(kinds):
        code = 3 if kind["verdict"] == "undecided" else 0
        assert dualmem_json("inspect", kind["example"], code=code)["verdict"] == kind["verdict"]
        listed = sum(int(digit, 36) == number for digit in "".join(tables.values()))
        assert kind["algorithms"] - listed == (3864 * 256 if kind["verdict"] == "looping" else 0)


def test_output_that_cannot_be_written_is_an_error(tmp_path):
    assert str(tmp_path) in dualmem("report", "--out", tmp_path, code=2).stderr
    assert "name a file" in dualmem("report", "--out", "", code=2).stderr
    assert "standard output" in dualmem("report", "--out", "-", "--json", code=2).stderr
