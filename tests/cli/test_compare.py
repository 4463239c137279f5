"""dualmem compare: every point is a real walk, and every form of output says the same."""

import csv
import io
import json
from xml.etree import ElementTree

import pytest

from programs import ROOT, dualmem, dualmem_json, odd_program

SVG = "{http://www.w3.org/2000/svg}"
AGENTS = ROOT / "examples/agents"
MIXED = ("rotor", "X/A0A1_B0B1", "Z", AGENTS / "rotor.lua", "--nodes", "2..4,6,2000")


def points(*arguments, **options):
    lines = dualmem("compare", *arguments, "--json", **options).stdout.splitlines()
    return [json.loads(line) for line in lines]


@pytest.fixture(scope="module")
def mixed():
    return points(*MIXED)


def replay(point):
    run = dualmem_json("run", point["algorithm"], "--path", point["path"],
                       "--start", point["start"], "--trace", 0)
    assert all(run[key] == point[key] for key in ("nodes", "outcome", "moves"))


def test_every_point_replays_and_keeps_to_its_bound(mixed):
    assert len(mixed) == 20
    for point in mixed:
        replay(point)
        assert point["algorithm"] == "Z" or point["moves"] <= point["upper_bound"]


def test_exact_points_are_those_of_worst_and_the_others_say_who_found_them(mixed):
    for point in mixed:
        if point["nodes"] <= 6:
            worst = dualmem_json("worst", point["algorithm"], "--nodes", point["nodes"])
            assert point["exact"] and point["moves"] == worst["moves"]
    assert [(point["goal"], point["moves"], point["exact"], point["adversary"], point["upper"])
            for point in mixed[4::15]] == [
        ("first-endpoint", 2000 * 2001 // 2, False, "certificate", "1/2"),
        ("explore", 1999 ** 2, False, "certificate", "1")]


def test_csv_has_the_rows_of_the_json(mixed):
    rows = list(csv.DictReader(io.StringIO(dualmem("compare", *MIXED, "--csv").stdout)))
    assert rows == [{key: "" if value is None else json.dumps(value).strip('"')
                     for key, value in point.items()} for point in mixed]


def test_text_latex_and_plot_say_what_is_counted_and_what_is_exact(tmp_path):
    arguments = ("compare", "rotor", "rotor/A0A1_B0B1", "Z", "--nodes", "5,2000")
    text = " ".join(dualmem(*arguments, "--plot", tmp_path / "a.svg").stdout.split())
    assert "n to the first endpoint to explore to the first endpoint 5 15 16 26 " \
        "2000 (certificate) >= 2001000 (certificate) >= 3996001 loops" in text
    assert "at least n² - O(n), and at most n² - 2 n + 1." in text
    assert "2000 & (certificate) $\\geq$ 2001000 & (certificate) $\\geq$ 3996001 & loops \\\\" in \
        dualmem(*arguments, "--latex").stdout
    plot = ElementTree.parse(tmp_path / "a.svg").getroot()
    assert {"rotor, to the first endpoint", "rotor/A0A1_B0B1, to explore",
            "Z, to the first endpoint; loops at n = 2000",
            "proved: at most n² - 2 n + 1, which is tight up to O(n)"} <= set(plot.itertext())
    hollow = [marker.get("fill") == "#ffffff" for marker in plot.iter(SVG + "polygon")]
    assert hollow == [False, False, True] * 2 + [False, False]  # Each begins with its legend.


def test_the_bytes_do_not_depend_on_the_threads_or_on_other_sizes():
    arguments = ("B10B01_C10C01_A11A00", "--seed", 7, "--nodes")
    one = points(*arguments, "20,40", "--threads", 1)
    assert one[1]["adversary"] == "climb"
    assert points(*arguments, "40,20", "--threads", 3) == one
    assert points(*arguments, "40") == one[1:]


@pytest.mark.parametrize("sizes, expected", [
    ("3, 1..2,3", [1, 2, 3]), ("1..8+3", [1, 4, 7]), ("1..9x2", [1, 2, 4, 8])])
def test_sizes(sizes, expected):
    assert [point["nodes"] for point in points("rotor", "--nodes", sizes)] == expected


def test_a_file_of_tables_and_a_rule_for_those_without_one():
    found = points("-", "X", AGENTS / "rotor.lua", "--endpoints", "A0A1_B0B1", "--nodes", 3,
                   input="X\nX/A1B0_A0A0\n")
    assert [point["algorithm"] for point in found] == [
        "A10B00_B11A01/A0A1_B0B1", "A10B00_B11A01/A1B0_A0A0", "X/A0A1_B0B1",
        str(AGENTS / "rotor.lua")]


def test_a_program_without_a_table_has_exact_points_only(tmp_path):
    found = points(AGENTS / "basic-walk.lua", "--nodes", "3,5")
    assert [(point["moves"], point["exact"]) for point in found] == [(3, True), (7, True)]
    replay(found[1])
    (tmp_path / "back.lua").write_text(
        "model = { entry = true }\nfunction step(a, v, degree, entry) return entry or 1 end\n")
    done = dualmem("compare", tmp_path / "back.lua", "--nodes", "2..4", code=3)
    assert "loops" in done.stdout and "end before 4 nodes" in done.stderr


def test_clean_memory_is_labelled_and_has_its_own_bounds():
    linear = dualmem("list", "--memory", "clean", "--sort").stdout.split()[0]
    found = points("X", linear, "--memory", "clean", "--nodes", 8)
    assert [(point["algorithm"], point["memory"]) for point in found] == [
        ("X+clean", "clean"), (linear, "clean")]
    assert found[1]["upper"] == "0" and found[1]["moves"] <= found[1]["upper_bound"]
    for point in found:
        assert set(point["path"]) <= set("0LR")
        replay(point)


def test_a_walk_past_the_limit_is_incomplete():
    (point,) = points("X", "--nodes", 100, "--max-moves", 1000, code=3)
    assert (point["outcome"], point["moves"], point["exact"]) == ("unfinished", None, False)


def test_a_files_name_stays_text(tmp_path):
    name = odd_program(tmp_path).name
    done = dualmem("compare", name, "--nodes", 3, "--csv", "--plot", "a.svg", cwd=tmp_path)
    assert [row["algorithm"] for row in csv.DictReader(io.StringIO(done.stdout))] == ["./" + name]
    assert f"{name}, to explore" in ElementTree.parse(tmp_path / "a.svg").getroot().itertext()


@pytest.mark.parametrize("arguments, cause", [
    *((["X", "--nodes", sizes], "is not a size")
      for sizes in ["", "2,", "2..", "a", "2..4x", "2x3"]),
    *((["X", "--nodes", sizes], "20000") for sizes in ["0", "2..20001", "2..8+0"]),
    (["X", "--nodes", "5..2"], "does not rise"),
    (["X", "--nodes", "2..8x1"], "does not rise"),
    (["X", "--nodes", "2..16384"], "every doubling"),
    (["X/A0A1_B0B1", "--nodes", "1..3"], "two endpoints"),
    (["X", "--nodes", 3, "--csv", "--latex"], "only one of"),
    (["X", "--nodes", 3, "--plot", "a.png"], "does not end in"),
    (["X"] * 13 + ["--nodes", 3, "--plot", "a.svg"], "12 algorithms"),
    (["X", "A10---_------", "--nodes", 3], "A10---_------"),
    (["X", "missing.lua", "--nodes", 3], "missing.lua"),
])
def test_refusals_name_their_cause_and_write_nothing(tmp_path, arguments, cause):
    done = dualmem("compare", *arguments, code=2, cwd=tmp_path)
    assert cause in done.stderr
    assert done.stdout == "" and not list(tmp_path.iterdir())
