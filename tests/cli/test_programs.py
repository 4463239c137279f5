"""Lua programs: the language, its guards, and the commands that take one."""

import json
import os

import networkx
import pytest
from programs import DUALMEM, ROOT, call, dualmem, dualmem_json

AGENTS = ROOT / "examples" / "agents"
ROTOR = (AGENTS / "rotor.lua").read_text()


@pytest.fixture
def save(tmp_path):
    def write(text, name="my agent's.lua"):
        path = tmp_path / name
        path.write_bytes(text.encode() if isinstance(text, str) else text)
        return path
    return write


def replay(command, code=0):
    path = f"{DUALMEM.parent}{os.pathsep}{os.environ['PATH']}"
    return json.loads(call("sh", "-c", command + " --json", code=code,
                           env={**os.environ, "PATH": path}).stdout)


def test_the_numbering_is_fixed(save):
    table = dualmem_json("compile", save("""
        model = { memory = "clean" }
        agent = { phase = { "tip", "unused", "end" }, heading = { 0, 1 } }
        function node(degree) return { seen = { false, true }, exit = range(1, degree) } end
        function step(a, v, degree)
          if a.phase == "end" then return "stop" end
          a.phase = a.heading == 1 and "end" or "tip"
          a.heading, v.seen = 2 / 2, true
          return v.exit
        end"""))
    assert (table["states"], table["symbols"], table["memory"]) == (3, 4, "clean")
    assert table["state_names"] == ["heading=0 phase=tip", "heading=1 phase=tip",
                                    "heading=1 phase=end"]
    assert table["symbol_names"] == [f"exit={port} seen={seen}" for port in (1, 2)
                                     for seen in ("false", "true")]
    assert table["endpoint_symbol_names"] == table["symbol_names"][:2] * 2
    assert table["inner"][0] == [[1, 1, 0], [1, 1, 0], [1, 3, 1], [1, 3, 1]]
    assert table["endpoint"][1:] == [[[2, 1]] * 4, [None] * 4]


def test_helpers_constants_and_the_library_work(save):
    table = dualmem_json("compile", save("""
        local ORDER = { zebra = 1, [2] = 1, apple = 1, [true] = 1, [-1.5] = 1 }
        local function keys(t)
          local list = {}
          for key in pairs(t) do table.insert(list, tostring(key)) end
          return list
        end
        function twice(x) return 2 * x end
        SIZES = { 3, 4 }
        function node(degree) return { x = { false, table.unpack(range(1, degree)) } } end
        function step(a, v, degree)
          assert(table.concat(keys(ORDER), " ") == "true -1.5 2 apple zebra")
          local stack = { table.unpack(SIZES) }
          table.insert(stack, 1, twice(#SIZES))
          assert(table.remove(stack) == 4 and table.remove(stack, 1) == 4 and #stack == 1)
          assert(("%d%%p"):format(select("#", 1, 2)) == "2%p" and ("ab"):sub(2):upper() == "B")
          v.x = 99
          v.x = math.min(v.x, degree)
          return v.x
        end"""))
    assert table["inner"] == [[[0, 2, 1]] * 3]


HEAD = """model = { token = true }; agent = { mode = { "Out", "Back" } }
node = { count = range(0, 2) }; local calls, KEPT, T = 0, nil, { inner = {} }
local later = pairs({ {}, 2 }); function step(a, v, degree)
"""


@pytest.mark.parametrize("line, cause", [
    ("local x = a.mood", 'a has no variable "mood"; the variables are mode'),
    ("v.cuont = 1", 'v has no variable "cuont"'),
    ("a.mode = Back", '"Back" is not defined'),
    ('a.mode = "back"', 'a.mode is set to "back"; the values of mode are "Out", "Back"'),
    ("v.count = 3", "v.count is set to 3"),
    ('v.count = "1"', 'v.count is set to "1"'),
    ("v.count = 1 / 2", "v.count is set to 0.5"),
    ("v.count = nil", "v.count is set to nil"),
    ("if true then return 0 end", "step returns 0; it must return a port from 1 to 1"),
    ("if true then return degree + 1 end", "step returns 2"),
    ('if true then return "1" end', 'step returns "1"'),
    ("if true then return end", "step returns nil"),
    ("v.token = true", "a second token"),
    ("a.token = false", "loses the token"),
    ("a.token = 1", "true or false"),
    ("port = 1", 'the global "port"'),
    ("calls = calls + 1", '"calls", a local that outlives the call'),
    ("KEPT = a", '"KEPT", a local'),
    ("later()", "a local that outlives the call"),
    ("_ENV = {}", '"_ENV", a local'),
    ("T.inner.x = v", "a table that outlives the call"),
    ("table.insert(T, 1)", "a table that outlives the call"),
    ("string.x = 1", "a table that outlives the call"),
    ("agent.mode[1] = 0", "a table that outlives the call"),
    ("while true do end", "endless loop"),
    ("table.unpack({}, 1, 1e15)", "endless loop"),
    ("local t = {}; while true do t[#t + 1] = {} end", "128 MB of memory"),
    ('local s = "x"; while true do s = s .. s end', "1000 bytes"),
    ("local function f() return 1 + f() end; f()", "stack overflow"),
    ("tostring({})", "address"),
    ('string.format("%s", step)', "address"),
    ('string.format("%5p", "x")', "address"),
    ("pairs({ [{}] = 1 })", "has no place in an order"),
    ("pairs(v)", "name each variable"),
    ('error("my own words")', "my own words"),
    ("error(T)", "a table"),
    *[(f"local x = {name}", "is not defined") for name in (
        "io os require load dofile print pcall xpcall coroutine debug next rawset setmetatable "
        "getmetatable collectgarbage _G math.random table.sort string.dump ('').rep ('').find"
    ).split()],
])
def test_a_fault_names_file_line_and_inputs(save, line, cause):
    path = save(f"{HEAD}{line}\nreturn 1\nend\n")
    message = dualmem("trees", "--algorithm", path, "--nodes", 2, code=2).stderr
    assert message.startswith(f"dualmem: {path}, line 4: ") and cause in message
    assert message.endswith(" (with a.mode=Out a.token=true v.count=0 v.token=false degree=1)\n")


@pytest.mark.parametrize("text, cause", [
    ("model = { tokens = true }", 'model has no key "tokens"'),
    ('model = { memory = "Clean" }', 'model.memory is "dirty" or "clean"'),
    ("model = { token = true }; agent = { token = { 1 } }", "no variable may have that name"),
    ("model = { entry = true }", "has no table; run, worst, inspect"),
    ("agent = { x = {} }", "has no values"),
    ("agent = { x = { 1, 1.0 } }", "lists 1 twice"),
    ("agent = { x = { 0.5 } }", "lists 0.5"),
    ("agent = { x = { nil, 1 } }", "without nil"),
    ("agent = { x = 3 }", "is not a variable with its values"),
    ('agent = { ["a b"] = { 1 } }', "needs a name"),
    ("agent = {}; for i = 1, 33 do agent['x' .. i] = { 0 } end", "32 variables"),
    ("agent = {}; for i = 1, 7 do agent['x' .. i] = range(1, 999) end", "62 bits"),
    ("function node(degree) return { x = range(2, degree) } end", "no values (with degree=1)"),
    ("function node() n = 1 end", 'line 2: this assigns to the global "n"'),
    ("step = nil", "no global function step"),
    ("x = = 1", "line 2: unexpected symbol"),
    ("while true do end", "line 2: more than the limit"),
])
def test_a_bad_declaration_is_refused(save, text, cause):
    path = save("function step() return 1 end\n" + text)
    message = dualmem("compile", path, code=2).stderr
    assert message.startswith(f"dualmem: {path}") and cause in message


def test_only_source_text_of_a_bounded_size_is_read(save):
    assert "compiled Lua" in dualmem("compile", save(b"\x1bLuaT\0"), code=2).stderr
    wide = save("node = { x = range(0, 4096) }; function step() return 1 end")
    assert "4096 symbols" in dualmem("compile", wide, code=3).stderr
    expected = dualmem_json("compile", AGENTS / "rotor.lua")["inner"]
    for text in ("\ufeff" + ROTOR, ROTOR.replace("\n", "\r\n").encode("utf-16"),
                 "#!/usr/bin/lua\n" + ROTOR, b"-- caf\xe9\n" + ROTOR.encode()):
        assert dualmem_json("compile", save(text))["inner"] == expected


@pytest.mark.parametrize("name", ["cleanmem", "token", "rotor"])
@pytest.mark.parametrize("limit", [[], ["--max-degree", 2], ["--max-degree", 3]])
def test_an_example_has_the_figures_of_the_built_in_algorithm(name, limit):
    built_in, program = (dualmem_json("trees", "--nodes", 6, "--algorithm", algorithm, *limit)
                         for algorithm in (name, AGENTS / f"{name}.lua"))
    for key in ("holds", "memory", "instances", "min_moves", "max_moves"):
        assert program[key] == built_in[key]
    assert (program["instances"] == 273) == (not limit)
    assert program["stops_at_start"] == (0 if name == "rotor" else program["runs"])
    assert replay(program["max_witness"]["command"])["moves"] == program["max_moves"]


NO_THIRD_PORT = """
function node(degree) return { last = range(1, degree), tag = { "-", "a,b=c" } } end
function step(a, v, degree)
  v.last = v.last % (v.tag == "-" and degree or math.min(degree, 2)) + 1
  return v.last
end"""


def test_a_failure_is_shown_on_the_smallest_tree_on_any_number_of_threads(save):
    command = ("trees", "--nodes", 9, "--algorithm", save(NO_THIRD_PORT))
    result = dualmem_json(*command, code=1)
    assert (result["holds"], result["nodes"], result["checked_nodes"]) == (False, 9, 4)
    (failure,) = result["failures"]
    assert replay(failure["witness"]["command"], code=1)["outcome"] == failure["outcome"] == "loops"
    assert "FAILS on a tree of 4 nodes" in dualmem(*command, code=1).stdout
    command = ("trees", "--nodes", 7, "--algorithm", AGENTS / "token.lua", "--threads")
    assert dualmem(*command, 1).stdout == dualmem(*command, 5).stdout


def test_a_run_that_is_too_long_is_no_verdict(save):
    path = save("""agent = { x = range(0, 9999), y = range(0, 9999) }
        function step(a) a.x = (a.x + 1) % 10000; if a.x == 0 then a.y = a.y + 1 end
          return 1 end""")
    run = dualmem_json("explore", "--family", "path", "--nodes", 3, "--algorithm", path,
                       "--max-moves", 99, code=3)
    assert run["outcome"] == "unfinished"


def test_a_program_may_stop_anywhere_once_it_has_explored(save):
    path = save("""model = { entry = true }
        function step(a, v, degree, entry)
          if entry and degree == 1 then return "stop" end
          return (entry or 0) % degree + 1
        end""")
    command = ("explore", "--family", "path", "--nodes", 4, "--algorithm", path, "--start")
    assert dualmem_json(*command, 0)["stopped_at"] == "3"
    assert dualmem_json(*command, 1, code=1)["outcome"] == "stops-early"
    verdict = dualmem_json("inspect", path)
    assert (verdict["verdict"], verdict["trap"]["nodes"]) == ("stops", 3)
    assert replay(verdict["trap"]["command"])["outcome"] == "stops-early"


def test_a_trace_gives_first_values_and_then_changes():
    command = ("explore", "-", "--algorithm", AGENTS / "token.lua", "--memory", "clean", "--set",
               "b.parent=1", "--trace", 2)
    assert dualmem(*command, input="a b\n").stdout.endswith("""
The agent starts with mode=Initial and the token.

      t  node  the agent
      0  a     finds last=1 parent=0 root=false; sets a.mode=Roam v.root=true; drops the token; \
leaves by 1
      1  b     finds last=1 parent=1 root=false; sets a.mode=RR v.parent=0; leaves by 1
      2  a     sets a.mode=Down; takes the token; leaves by 1
    ... --trace N lists moments 0 to N.
""")
    moment = dualmem_json(*command, input="a b\n")["trace"][1]
    assert (moment["found"]["parent"], moment["memory"]["parent"]) == ("1", "0")
    assert "values of parent are 0, 1" in dualmem(*command[:-3], "b.parent=2", input="a b\n",
                                                  code=2).stderr


PETERSEN = networkx.petersen_graph()
COMPLETE = networkx.complete_graph(7)


@pytest.mark.parametrize("text, nodes", [
    ("\n".join(networkx.generate_edgelist(PETERSEN, data=False)), 10),
    ("\n".join(networkx.generate_graphml(PETERSEN)), 10),
    (networkx.to_graph6_bytes(COMPLETE).decode(), 7),
    (networkx.to_sparse6_bytes(COMPLETE).decode(), 7),
    ("graph {" + " ".join(f"{a} -- {b};" for a, b in COMPLETE.edges) + "}", 7),
])
def test_any_graph(text, nodes):
    runs = [dualmem_json("explore", "-", "--any-graph", "--memory", "clean", "--algorithm", rotor,
                         input=text) for rotor in ("rotor", AGENTS / "rotor.lua")]
    assert [(run["visited"], run["bound"]) for run in runs] == [(nodes, None)] * 2
    assert runs[0]["moves"] == runs[1]["moves"]
    assert "cycle" in dualmem("explore", "-", "--algorithm", "rotor", input=text, code=2).stderr


def test_any_graph_reads_every_edge():
    text = networkx.to_graph6_bytes(COMPLETE).decode()
    run = dualmem_json("explore", "-", "--any-graph", "--algorithm", "rotor", input=text)
    assert run["bits"]["all_nodes"] == 7 * 3


@pytest.mark.parametrize("text, cause", [
    ("a b\nb c\nc a\nd e\n", "not connected"),
    ("a b\nb c\nc a\nd e\ne f\nf d\n", "not connected"),
    ("a b\nb c\nc a\na b\n", "listed twice"),
    ("a b\nb c\nc a\nc c\n", "self-loop"),
    ("3 2\n2 1\n1 3\n", "ambiguous"),
])
def test_any_graph_must_be_simple_and_connected(text, cause):
    assert cause in dualmem("explore", "-", "--any-graph", "--algorithm", "rotor", input=text,
                            code=2).stderr


def test_cycles():
    command = ("explore", "--family", "cycle", "--algorithm")
    walk = dualmem_json(*command, AGENTS / "basic-walk.lua", "--nodes", 1000, "--shuffle")
    assert walk["moves"] == 999
    assert "at least 3" in dualmem(*command, "rotor", "--nodes", 2, code=2).stderr
    assert "trees only" in dualmem(*command, "rotor", "--nodes", 3, "--memory", "worst",
                                   code=2).stderr


def test_paths_without_a_table(save):
    tableless = save("model = { entry = true }\n" + ROTOR)
    for nodes in (2, 3, 7):
        worst = dualmem_json("worst", tableless, "--nodes", nodes)
        assert (worst["moves"], worst["exhaustive"]) == ((nodes - 1) ** 2, True)
        run = replay(worst["command"])
        table = dualmem_json("run", AGENTS / "rotor.lua", "--path", worst["path"], "--start",
                             worst["start"])
        assert set(table) <= set(run)
        assert (run["moves"], run["trace"]) == (table["moves"], table["trace"])
    assert "not proved for all n" in dualmem("worst", tableless, "--nodes", 3).stdout
    assert "1 to 20" in dualmem("worst", tableless, "--nodes", 21, code=2).stderr
    assert "run, worst, inspect" in dualmem("adversary", tableless, "--nodes", 5, code=2).stderr


def test_inspect_claims_nothing_for_all_n_without_a_table():
    result = dualmem_json("inspect", AGENTS / "basic-walk.lua", "--seconds", 1, code=3)
    assert (result["verdict"], result["certificate"]) == ("undecided", None)
    sizes = range(2, result["exhaustive_up_to"] + 1)
    assert [worst["moves"] for worst in result["worst"]] == [2 * n - 3 for n in sizes]


def test_a_worst_case_that_is_out_of_reach_is_refused():
    refused = dualmem("worst", ROOT / "examples/agents/token.lua", "--nodes", 20, code=3)
    assert "or fewer" in refused.stderr
