"""dualmem figure: what the figures show, and what is refused."""

import re
from xml.etree import ElementTree

import pydot
import pytest

from programs import ODD_NAMES, ROOT, checker, dualmem, dualmem_json, odd_program

SVG = "{http://www.w3.org/2000/svg}"
TRAP = ("Q", "--path", "0R0L1R0L", "--start", 0)
FUEL, ROTOR = ROOT / "examples/agents/fuel.lua", ROOT / "examples/agents/rotor.lua"


def figure(*arguments):
    return dualmem("figure", *arguments).stdout


def dot_edges(*arguments):
    (graph,) = pydot.graph_from_dot_data(figure(*arguments, "--format", "dot"))
    edges = set()
    for edge in graph.get_edges():
        ends = (edge.get_source(), edge.get_destination())
        edges.add((*(ends[::-1] if edge.get("dir") else ends), edge.get_label().strip('" ')))
    return edges


def tikz_edges(*arguments):
    found = re.findall(r"\\path \((\w+)\) edge .*\{\$?([^$]*?)\$?\} \((\w+)\);",
                       figure(*arguments, "--format", "tikz"))
    return {(source, target, port) for source, port, target in found}


@pytest.mark.parametrize("edges", [dot_edges, tikz_edges])
def test_a_table_has_an_arrow_for_each_defined_entry(edges):
    assert edges("table", "X") == {
        ("A0", "A1", "0"), ("A1", "B0", "0"), ("B0", "B1", "1"), ("B1", "A0", "1")}
    assert edges("table", "A01---_------") == {("A0", "A0", "1")}


@pytest.mark.parametrize("edges", [dot_edges, tikz_edges])
def test_a_gadget_has_its_ports_on_the_right_sides(edges):
    assert edges("gadget", "X", "--path", "0R1L") == {
        ("n0", "n1", "0"), ("n0", "left", "1"), ("n1", "n0", "0"), ("n1", "right", "1")}


def test_the_start_node_is_a_double_circle_under_the_state():
    tikz = figure("gadget", "X", "--path", "0R1L", "--start", 1, "--format", "tikz")
    assert re.findall(r"double.*label=\$A\$\] \((\w+)\).*\{\$(\d)\$\}", tikz) == [("n1", "1")]


def test_the_line_of_a_walk_turns_where_the_agent_does():
    gadget = ("X", "--path", "0L1L1R0R1L0L", "--start", 2)
    nodes = [moment["node"] for moment in dualmem_json("run", *gadget)["trace"]]
    turns = [t for t in range(1, len(nodes) - 1) if nodes[t - 1] == nodes[t + 1]]
    root = ElementTree.fromstring(figure("walk", *gadget))
    columns = sorted({float(circle.get("cx")) for circle in root.iter(SVG + "circle")})
    points = root.find(SVG + "polyline").get("points").split()
    drawn = [(float(point.split(",")[0]) - columns[0]) / (columns[1] - columns[0])
             for point in points]
    assert drawn == [nodes[t] for t in [0, *turns, -1]]


def test_a_loop_closes_in_the_graph_of_configurations():
    assert {edge[:2] for edge in dot_edges("walk", *TRAP)} == {
        (f"t{t}", f"t{(t + 1) % 6}") for t in range(6)}


def test_the_default_gadget_is_the_certificates():
    trap = dualmem_json("inspect", "Z")["trap"]
    drawn = dualmem_json("figure", "walk", "Z")
    assert (drawn["path"], drawn["start"], drawn["outcome"]) == (
        trap["path"], trap["start"], "loops")
    walked = dualmem_json("adversary", "X", "--nodes", 9)
    drawn = dualmem_json("figure", "walk", "X", "--nodes", 9)
    assert (drawn["path"], drawn["moves_made"]) == (walked["path"], walked["moves"])


@pytest.mark.parametrize("edges", [dot_edges, tikz_edges])
def test_the_papers_labels_replace_every_digit(edges):
    plain = edges("table", "X")
    assert edges("table", "X", "--labels", "paper") == {
        (source, target, "p'" if port == "1" else "p") for source, target, port in plain}


def svg_texts(*arguments):
    return [text.text for text in ElementTree.fromstring(figure(*arguments)).iter(SVG + "text")]


def test_a_walk_in_the_papers_labels_and_without_its_legend():
    walk = ("walk", "X", "--path", "0R1L", "--with-table", "--labels", "paper")
    texts = svg_texts(*walk)
    assert {"a", "a′", "v", "v′", "p", "p′", "a,v", "a′,v′"} <= set(texts)
    assert not {"A", "B", "A0"} & set(texts)
    assert set(texts) - set(svg_texts(*walk, "--no-legend")) == {
        "box: state, symbol; arrow: port", "line: agent; shaded: symbol v′"}


@pytest.mark.parametrize("reading, starts", [(["--as-printed"], ["a'", "a"]), ([], ["a", "a'"])])
def test_a_step_is_drawn_as_printed_or_as_repaired(reading, starts):
    step = ("--step", "fact-4", *reading)
    assert re.findall(r"label=\$(.*?)\$", figure(*step, "--format", "tikz")) == starts
    assert dot_edges(*step) == {
        ("n0", "left", "p'"), ("n0", "n1", "p"), ("n1", "n0", "q"), ("n1", "right", "q'")}


def test_the_walk_of_a_step_is_the_one_that_the_replay_shows():
    (step,) = dualmem_json("paper", "lemma-6-a-2")["steps"]
    for reading, trial in [(["--as-printed"], step["printed"]["counterexample"]),
                           ([], step["repaired"]["example"])]:
        drawn = dualmem_json("figure", "walk", "--step", "lemma-6-a-2", *reading)
        assert all(drawn[key] == trial[key] for key in ("table", "path", "start", "outcome"))
        assert trial["naming"] in drawn["caption"]


def test_a_step_without_a_gadget_is_drawn_as_its_table():
    drawn = dualmem_json("figure", "--step", "Q", "--as-printed")
    assert (drawn["table"], drawn["path"]) == ("B00A00_A11B01", None)
    assert "has no gadget" in drawn["caption"]


@pytest.mark.parametrize("edges", [dot_edges, tikz_edges])
def test_an_endpoint_has_one_port_and_its_rule_none(edges):
    whole = ("X", "--endpoints", "A1B0_A0A0")
    assert edges("gadget", *whole, "--path", "0E1L0E") == {
        ("n0", "n1", "0"), ("n1", "n0", "0"), ("n1", "n2", "1"), ("n2", "n1", "0")}
    assert edges("table", *whole) - edges("table", "X") == {
        ("endA0", "endA1", ""), ("endA1", "endB0", ""), ("endB0", "endA0", ""),
        ("endB1", "endA0", "")}


@pytest.mark.parametrize("table, outcome", [("rotor", "explores"), ("Z", "loops")])
def test_a_whole_algorithm_is_drawn_on_the_path_of_its_certificate(table, outcome):
    whole = (table, "--endpoints", "A0A1_B0B1")
    drawn = dualmem_json("figure", "walk", *whole, "--nodes", 9)
    run = dualmem_json("run", *whole, "--path", drawn["path"], "--start", drawn["start"])
    assert (drawn["outcome"], drawn["moves_made"], run["nodes"]) == (outcome, run["moves_made"], 9)


def test_the_sums_of_a_flow_rise_towards_the_middle():
    drawn = dualmem_json("figure", "flow", "rotor", "--nodes", 6)
    line = re.search(r"certificate (.*)\.", drawn["caption"])[1]
    assert "quadratic" in checker("--leaf", line).stdout
    sums = drawn["sums"][drawn["outcome"].removeprefix("exits-")]
    assert len(sums) == 4 and all(inner > outer for inner, outer in zip(sums, sums[1:]))
    labels = [label for *_, label in dot_edges("flow", "rotor", "--nodes", 6) if "sum" in label]
    assert sorted(int(label.split()[-1]) for label in labels) == sorted(
        drawn["sums"]["left"] + drawn["sums"]["right"])


def test_a_flow_shows_its_weights_unless_the_legend_is_left_out():
    flow = ("flow", "A10A20B20B31_B10A31A01B01")
    legend = set(svg_texts(*flow)) - set(svg_texts(*flow, "--no-legend"))
    assert {line.split(":")[0] for line in legend} == {
        "line", "bar", "outward weights", "inward weights"}


@pytest.mark.parametrize("moves, outcome", [(5, "unfinished"), (6, "loops")])
def test_moves_cuts_a_walk_short(moves, outcome):
    drawn = dualmem_json("figure", "walk", *TRAP, "--moves", moves)
    assert (drawn["moves_made"], drawn["outcome"]) == (moves, outcome)


@pytest.mark.parametrize("edges", [dot_edges, tikz_edges])
def test_a_programs_ports_count_from_one(edges):
    assert {("A0", "A1", "1"), ("A1", "A0", "2")} <= edges("table", ROTOR)


def test_a_programs_names_stay_text(tmp_path):
    program = odd_program(tmp_path)
    names = {f"A: mode={ODD_NAMES[0]}", f"B: mode={ODD_NAMES[1]}", "1: last=2"}
    assert names <= set(svg_texts("table", program))
    assert names <= set(svg_texts("walk", program, "--path", "0E1R0E", "--start", 1))
    assert not names & set(svg_texts("table", program, "--no-legend"))
    assert "\\input" not in figure("table", program, "--format", "tikz")


def test_a_large_table_is_a_grid_of_its_entries():
    entries = [f"{'AB'[symbol % 2]}{(symbol + state) % 12}{state}"
               for state in range(2) for symbol in range(12)]
    texts = svg_texts("table", "".join(entries[:12]) + "_" + "".join(entries[12:]))
    assert [text.replace(", ", "") for text in texts if re.fullmatch(r"\w+, \d", text)] == entries


def test_a_programs_flow_is_that_of_its_inner_nodes():
    assert dualmem_json("figure", "flow", ROTOR)["sums"] == dualmem_json(
        "figure", "flow", "A10A01")["sums"]


def test_a_long_walk_keeps_its_shape_and_its_shades():
    """The agent paints 1,000 nodes on its way right, so the painted part is a triangle."""
    root = ElementTree.fromstring(figure("walk", "A10A10", "--path", "0R" * 1000))
    *bars, frame = ([float(rect.get(key, 1)) for key in ("x", "y", "width", "height", "opacity")]
                    for rect in list(root.iter(SVG + "rect"))[1:])
    left, top, width, height, _ = frame
    points = [[float(part) for part in point.split(",")]
              for point in root.find(SVG + "polyline").get("points").split()]
    assert points == [pytest.approx([left, top], abs=1),
                      pytest.approx([left + width, top + height], abs=1)]
    assert sum(bar[2] * bar[3] * bar[4] / 0.35 for bar in bars) == pytest.approx(
        width * height / 2, rel=0.02)
    assert all((x - left) / width < (y - top) / height + 0.02 for x, y, *_ in bars)


@pytest.mark.parametrize("form", ["svg", "tikz"])
@pytest.mark.parametrize("arguments", [
    ("X", "--nodes", 2000), ("X", "--nodes", 20_000, "--moves", 3),
    ("A10B01_C11A00_A00A00", "--path", "0R1L0L" * 9 + "1R" + "0R1R0L" * 9, "--start", 27),
    (FUEL, "--path", "0E" + "0R" * 500 + "0E", "--start", 250, "--shade", "side")])
def test_a_long_walk_or_a_long_path_stays_small(arguments, form):
    assert 1000 < len(figure("walk", *arguments, "--format", form)) < 100_000


@pytest.mark.parametrize("name, form", [("a.svg", "svg"), ("a.TEX", "tikz"), ("a.gv", "dot")])
def test_the_ending_picks_the_format(tmp_path, name, form):
    answer = dualmem_json("figure", "table", "X", "--out", tmp_path / name)
    assert (answer["format"], answer["figure"]) == (form, None)
    assert (tmp_path / name).read_text() == figure("table", "X", "--format", form)


@pytest.mark.parametrize("arguments, code, cause", [
    (["tree", "X"], 2, "not one of"),
    (["table", "X", "--path", "0R"], 2, "for a gadget or a walk"),
    (["gadget", "X", "--moves", 3], 2, "for a walk"),
    (["gadget", "X", "--start", 1], 2, "needs --path"),
    (["gadget", "X", "--path", "0R", "--nodes", 2], 2, "not both"),
    (["gadget", "X", "--path", "0R", "--start", 1], 2, "not on the gadget"),
    (["gadget", "X", "--path", "0R" * 65], 2, "65 nodes"),
    (["gadget", "X", "--path", "0R}\\input{x"], 2, "gadget"),
    (["gadget", "Z", "--nodes", 5], 2, "needs 6 nodes"),
    (["table", "X", "--standalone", "--format", "svg"], 2, "for TikZ"),
    (["table", "X", "--width", "8cm"], 2, "for TikZ"),
    *((["table", "X", "--out", "x.tex", "--width", width], 2, "such as 8cm")
      for width in ["8", "", "0cm", "-8cm", "8,5cm", "900cm", "nancm", "8px", "8cm}\\input{x"]),
    (["table", "X", "--out", "x.png"], 2, "give --format"),
    (["table", "X", "--out", ""], 2, "name a file"),
    (["walk"], 2, "or give --step"),
    (["table", "A10B01_C11A00_A00A00", "--labels", "paper"], 2, "is 3x2"),
    (["--step", "lemma-3"], 2, "name one of lemma-3-setup, lemma-3-keeps"),
    (["--step", "lemma-99"], 2, "neither a step"),
    (["gadget", "X", "--step", "fact-4"], 2, "its own table"),
    (["gadget", "X", "--as-printed"], 2, "needs --step"),
    (["gadget", "X", "--endpoints", "A0A1_B0B1", "--nodes", 1], 2, "two endpoints"),
    (["flow", "rotor", "--nodes", 1], 2, "on each side needs 2"),
    (["flow", "rotor", "--path", "0R"], 2, "its own gadget"),
    (["flow", "rotor/A0A1_B0B1"], 2, "without an endpoint rule"),
    (["flow", "A10---_------"], 3, "no flow was found"),
    (["gadget", "A10---_------"], 3, "undecided"),
    (["walk", "A10B01_C11A00_A00A00", "--path", "0R1L0L" * 9 + "1R" + "0R1R0L" * 9, "--start", 27,
      "--format", "dot"], 3, "--moves N"),
    (["walk", "X", "--nodes", 65, "--format", "dot"], 2, "a walk in SVG or TikZ may have"),
    (["walk", "X", "--path", "0R" * 20_001], 2, "20001 nodes"),
    (["flow", "rotor", "--nodes", 66], 2, "66 nodes"),
    (["table", FUEL], 2, "--format dot has none"),
    (["walk", ROTOR, "--shade", "colour"], 2, "last=1"),
    (["table", ROTOR, "--shade", "last"], 2, "for a walk"),
    (["table", ROTOR, "--labels", "paper"], 2, "its own names"),
])
def test_refusals_name_their_cause_and_write_nothing(tmp_path, arguments, code, cause):
    done = dualmem("figure", *arguments, code=code, cwd=tmp_path)
    assert cause in done.stderr
    assert done.stdout == "" and not list(tmp_path.iterdir())
