"""dualmem explore, on what nauty, NetworkX, Graphviz and spreadsheets really write."""

import json

import networkx as nx
import pytest

from programs import call, dualmem, dualmem_json

PATH = "a b\nb c\n"


def explore(text, *options, algorithm="token", **keywords):
    return dualmem_json("explore", "-", "--algorithm", algorithm, *options, input=text, **keywords)


def edges_walked(result):
    nodes = [moment["node"] for moment in result["trace"]]
    return {frozenset(pair) for pair in zip(nodes, nodes[1:])}


def assert_reads_as(path, graph):
    result = dualmem_json("explore", path, "--algorithm", "token", "--trace", 10000)
    assert result["nodes"] == result["visited"] == len(graph)
    assert edges_walked(result) == {frozenset(map(str, edge)) for edge in graph.edges}


@pytest.mark.parametrize("algorithm, moves, bound, stop, bits", [
    ("cleanmem", 8, 8, "a", [3, 5, 11]),
    ("token", 10, 12, "a", [3, 4, 8]),
    ("rotor", 4, 4, None, [0, 1, 1]),
])
def test_report(algorithm, moves, bound, stop, bits):
    result = explore(PATH, "--memory", "worst", algorithm=algorithm)
    assert [result[key] for key in ("nodes", "visited", "moves", "bound", "stopped_at")] == [
        3, 3, moves, bound, stop]
    assert list(result["bits"].values()) == bits
    assert explore("only\n", algorithm=algorithm)["moves"] == 0


def test_text_and_trace():
    text = dualmem("explore", "-", "--algorithm", "token", "--start", "b", "--trace", 99,
                   input=PATH).stdout
    assert text.startswith("Algorithm 2 explores 3 nodes in 8 moves and stops at b.")
    assert [line.split()[2] for line in text.splitlines()[-9:]] == (
        ["Initial"] + ["Roam", "RR1", "Down", "Up"] * 2)


random_tree = getattr(nx, "random_labeled_tree", None) or nx.random_tree  # Renamed in 3.4.
NETWORKX_WRITERS = {
    "edgelist": nx.write_edgelist,
    "bare": lambda graph, path: nx.write_edgelist(graph, path, data=False),
    "commas": lambda graph, path: nx.write_edgelist(graph, path, delimiter=","),
    "weighted": nx.write_weighted_edgelist,
    "graphml": nx.write_graphml,
    "dot": nx.nx_pydot.write_dot,
    "tree.adjlist": nx.write_adjlist,
    "both-ways": lambda graph, path: nx.write_edgelist(nx.Graph(graph).to_directed(), path),
    "both-ways.xml": lambda graph, path: nx.write_graphml(nx.Graph(graph).to_directed(), path),
    "latin-2": lambda graph, path: nx.write_graphml(graph, path, encoding="iso-8859-2"),
    "utf-16": lambda graph, path: nx.write_graphml(graph, path, encoding="utf-16"),
}


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph])
@pytest.mark.parametrize("writer", NETWORKX_WRITERS)
def test_networkx_files(tmp_path, writer, kind):
    graph = kind()
    graph.add_edges_from(((f"ż{u}", f"ż{v}") for u, v in random_tree(40, seed=1).edges),
                         weight=1.5, label="x, y")
    NETWORKX_WRITERS[writer](graph, str(tmp_path / writer))
    assert_reads_as(tmp_path / writer, graph)


@pytest.mark.parametrize("write, name, words", [
    (nx.write_gml, "tree", "GML"), (nx.write_pajek, "tree", "Pajek"),
    (nx.write_gexf, "tree", "gexf"), (nx.write_adjlist, "tree", "--format adjacency"),
    (nx.write_edgelist, "tree.gz", "gzip"), (nx.write_edgelist, "tree.bz2", "bzip2"),
])
def test_networkx_files_that_are_refused_by_name(tmp_path, write, name, words):
    write(random_tree(9, seed=1), str(tmp_path / name))
    assert words in dualmem("explore", tmp_path / name, "--algorithm", "token", code=2).stderr


def test_columns_and_notes():
    done = dualmem("explore", "-", "--algorithm", "rotor", "--columns", "who,boss",
                   input="age,who,boss\n50,a,\n30,b,a\n")
    assert "2 nodes" in done.stdout and "only columns 2 and 3 are read" in done.stderr


def test_nauty_parent_arrays():
    arrays = call("nauty-gentreeg", "-q", "-p", 7).stdout
    command = ("explore", "-", "--algorithm", "token", "--json", "--trace", 99)
    assert "--format parent-array" in dualmem(*command, input=arrays, code=2).stderr
    lines = dualmem(*command, "--format", "parent-array", input=arrays).stdout.splitlines()
    assert len(lines) == 11
    for array, result in zip(arrays.splitlines(), map(json.loads, lines)):
        pairs = list(enumerate(array.split(), 1))[1:]
        assert edges_walked(result) == {frozenset((str(node), up)) for node, up in pairs}


@pytest.mark.parametrize("nodes", [1, 2, 4, 8, 16, 62, 63, 300])
@pytest.mark.parametrize("writer", [nx.write_graph6, nx.write_sparse6])
def test_networkx_graph6(tmp_path, writer, nodes):
    graph = random_tree(nodes, seed=nodes)
    writer(graph, str(tmp_path / "tree"))
    assert_reads_as(tmp_path / "tree", graph)


@pytest.mark.parametrize("output", [None, "-Tdot", "-Tcanon", "-Txdot"])
@pytest.mark.parametrize("source", [
    'digraph { a -> {b, "c d"}; b -> é [label=<<b>x</b>>]; "x" + "y" -> é:n }',
    'strict graph { subgraph s { a } { {b} } r -- subgraph s { c } a -- r; -1.5, b -- c}',
    'graph { node [label="]"] "q\\"" -- "a\\\nb" -- <h> // c -- d\n e -- {rank=same; ab} }',
])
def test_graphviz_files(tmp_path, source, output):
    text = call("dot", output, input=source).stdout if output else source
    edges = call("gvpr", r'E { printf("%s\t%s\n", tail.name, head.name) }', input=text).stdout
    (tmp_path / "tree").write_text(text, encoding="utf-8")
    assert_reads_as(tmp_path / "tree", nx.Graph([row.split("\t") for row in edges.splitlines()]))


@pytest.mark.parametrize("flag", ["-s", "-g"])
def test_nauty_stream_gives_one_result_a_tree(flag):
    sparse = call("nauty-gentreeg", "-q", 12).stdout
    stream = call("nauty-copyg", "-q", flag, input=sparse).stdout
    command = ("explore", "-", "--algorithm", "token", "--memory", "worst")
    lines = dualmem(*command, "--json", "--trace", 99, input=stream).stdout.splitlines()
    assert len(lines) == len(dualmem(*command, input=stream).stdout.splitlines()) == 551
    for code, result in zip(sparse.split(), map(json.loads, lines)):
        graph = nx.from_sparse6_bytes(code.encode())
        assert edges_walked(result) == {frozenset(map(str, edge)) for edge in graph.edges}
        assert result["moves"] == 6 * 11 - 2 * graph.degree(0)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_spreadsheet_export(tmp_path, encoding):
    text = "Rail map;;\r\n\r\nFrom;To;km\r\nŁódź;Nowy Sącz;1,5\r\nŁódź;東京;2"
    (tmp_path / "tree.csv").write_bytes(text.encode(encoding))
    assert_reads_as(tmp_path / "tree.csv", nx.Graph([("Łódź", "Nowy Sącz"), ("Łódź", "東京")]))
    assert "line 3" in dualmem("explore", tmp_path / "tree.csv", "--algorithm", "rotor").stderr


def test_ports_follow_the_file_unless_shuffled():
    def order(*options):
        star = "".join(f"hub {leaf}\n" for leaf in "qwertyuiop")
        trace = explore(star, "--trace", 99, *options, algorithm="cleanmem")["trace"]
        return "".join(moment["node"] for moment in trace[1::4])

    assert order() == order("--seed", 5) == "qwertyuiop"
    assert order("--shuffle", "--seed", 5) == order("--shuffle", "--seed", 5) != order("--shuffle")


def test_dirty_memory_follows_the_seed():
    moves = [dualmem_json("explore", "--family", "binary", "--nodes", 5000, "--algorithm", "token",
                          "--seed", seed)["moves"] for seed in (1, 1, 2)]
    assert moves[0] == moves[1] != moves[2]


@pytest.mark.parametrize("family, degrees", [
    ("path", [1, 1, 2, 2, 2, 2, 2]), ("star", [1, 1, 1, 1, 1, 1, 6]),
    ("binary", [1, 1, 1, 1, 2, 3, 3]), ("caterpillar", [1, 1, 1, 1, 2, 3, 3]),
])
def test_families(family, degrees):
    result = dualmem_json("explore", "--family", family, "--nodes", 7, "--algorithm", "cleanmem",
                          "--trace", 99)
    graph = nx.Graph(list(map(tuple, edges_walked(result))))
    assert sorted(degree for _, degree in graph.degree) == degrees


def test_path_of_ten_million_nodes():
    result = dualmem_json("explore", "--family", "path", "--nodes", 10**7, "--algorithm", "token",
                          "--memory", "worst")
    assert (result["moves"], result["stopped_at"]) == (6 * 10**7 - 8, "0")


def test_move_limit_is_incomplete():
    assert explore(PATH, "--max-moves", 7, algorithm="cleanmem", code=3)["outcome"] == "unfinished"
    assert explore(PATH, "--max-moves", 8, algorithm="cleanmem")["outcome"] == "explored"


@pytest.mark.parametrize("text, options, code, words", [
    ("a b\nb c\nc a\n", [], 2, "cycle"),
    ("a b\nc d\n", [], 2, "forest"),
    ("a a\n", [], 2, "self-loop"),
    ("", [], 2, "empty"),
    ("a\0\0\0\0b", [], 2, "binary"),
    (PATH, ["--start", "z"], 2, '--start: unknown node "z"'),
    (PATH, ["--set", "b.last=3"], 2, "ports are 1 to 2"),
    (PATH, ["--set", "b.colour=1"], 2, "the fields are"),
    (PATH, ["--family", "path", "--nodes", 3], 2, "either"),
    (PATH, ["--nodes", 10**9], 2, "limits"),
    (":~~~~~~~~\n", [], 3, "limit"),
])
def test_bad_input_is_named(text, options, code, words):
    done = dualmem("explore", "-", "--algorithm", "token", *options, input=text, code=code)
    assert words in done.stderr and done.stdout == ""
