"""dualmem figure: what the figures show, and what is refused."""

import re
from xml.etree import ElementTree

import pydot
import pytest

from programs import dualmem, dualmem_json

SVG = "{http://www.w3.org/2000/svg}"
TRAP = ("Q", "--path", "0R0L1R0L", "--start", 0)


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
    found = re.findall(r"\\path \((\w+)\) edge .*\{\$(\d)\$\} \((\w+)\);",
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


@pytest.mark.parametrize("moves, outcome", [(5, "unfinished"), (6, "loops")])
def test_moves_cuts_a_walk_short(moves, outcome):
    drawn = dualmem_json("figure", "walk", *TRAP, "--moves", moves)
    assert (drawn["moves_made"], drawn["outcome"]) == (moves, outcome)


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
    (["table", "X", "--out", "x.png"], 2, "give --format"),
    (["table", "X", "--out", ""], 2, "name a file"),
    (["gadget", "A10---_------"], 3, "undecided"),
    (["walk", "A10B01_C11A00_A00A00", "--path", "0R1L0L" * 9 + "1R" + "0R1R0L" * 9, "--start", 27],
     3, "--moves N"),
])
def test_refusals_name_their_cause_and_write_nothing(tmp_path, arguments, code, cause):
    done = dualmem("figure", *arguments, code=code, cwd=tmp_path)
    assert cause in done.stderr
    assert done.stdout == "" and not list(tmp_path.iterdir())
