"""The Python module, as the build leaves it. scripts/test-wheel installs it with pip."""

import json
import os
import pickle
import signal
import sys
import threading
import time
import xml.etree.ElementTree as ElementTree
from fractions import Fraction

import nbclient
import nbformat
import pandas
import programs
import pytest
from programs import BUILD, ROOT, call

sys.path.insert(0, str(BUILD / "python"))
import dualmem  # noqa: E402

AGENTS = ROOT / "examples/agents"
COUNTER = "A10B01_C11A00_A00A00"


def pointer(degree):
    return {"next": range(1, degree + 1)}


@dualmem.program(node=pointer)
def rotor(a, v, degree):
    port = v.next
    v.next = port % degree + 1
    return port


def command(*words, code=0):
    return [json.loads(line)
            for line in programs.dualmem(*words, "--json", code=code).stdout.splitlines()]


@pytest.mark.parametrize("ask, words", [
    (lambda: dualmem.run("Q", path="0R0L1R0L", start=1, trace=5),
     "run Q --path 0R0L1R0L --start 1 --trace 5"),
    (lambda: dualmem.run(AGENTS / "rotor.lua", "0E1R0L0E", 2),
     f"run {AGENTS}/rotor.lua --path 0E1R0L0E --start 2"),
    (lambda: dualmem.worst("X", nodes=10), "worst X --nodes 10"),
    (lambda: dualmem.worst("X", 6, endpoints="A0A1_B0B1", memory="clean"),
     "worst X --nodes 6 --endpoints A0A1_B0B1 --memory clean"),
    (lambda: dualmem.adversary("X", nodes=30), "adversary X --nodes 30"),
    (lambda: dualmem.adversary(COUNTER, nodes=40, mirror=True),
     f"adversary {COUNTER} --nodes 40 --mirror"),
    (lambda: dualmem.inspect("X"), "inspect X"),
    (lambda: dualmem.inspect(COUNTER), f"inspect {COUNTER}"),
    (lambda: dualmem.enumerate(), "enumerate"),
    (lambda: dualmem.enumerate(states=1, endpoints=True), "enumerate --states 1 --endpoints"),
])
def test_a_result_is_the_json_of_its_command(ask, words):
    assert [ask()] == command(*words.split())


def test_rows_are_the_lines_of_the_command_and_go_into_pandas():
    rows = dualmem.compare("rotor", ["X"], nodes=[2, 3, 30], endpoints="A0A1_B0B1")
    assert rows == command("compare", "rotor", "X", "--nodes", "2,3,30", "--endpoints", "A0A1_B0B1")
    frame = pandas.DataFrame(rows).pivot(index="nodes", columns="algorithm", values="moves")
    assert list(frame["rotor/A0A1_B0B1"]) == [1, 4, 29 * 29]
    slowest = dualmem.list(coefficient=Fraction(3, 2))
    assert slowest == command("list", "--coefficient", "3/2") and len(slowest) == 8
    by_cost = dualmem.list(verdict="quadratic", sort=True)
    assert by_cost == command("list", "--verdict", "quadratic", "--sort")
    assert dualmem.list(memory="clean", verdict="linear") == command(
        "list", "--memory", "clean", "--verdict", "linear")


def test_an_incomplete_list_warns():
    with pytest.warns(UserWarning, match="incomplete"):
        dualmem.list(from_=ROOT / "tests/formats/certificate-2/1x2-0-of-2.cert")


def test_keys_are_attributes_and_a_result_can_be_stored():
    found = dualmem.inspect("X")
    assert found.upper.bound.square == found["lower"]["coefficient"] == "3/2"
    assert str(found) + "\n" == programs.dualmem("inspect", "X").stdout
    with pytest.raises(AttributeError, match="the keys are table"):
        found.verdikt
    assert pickle.loads(pickle.dumps(found)) == json.loads(json.dumps(found)) == found


def test_results_draw_themselves():
    for result in (dualmem.worst("X", 6), dualmem.adversary(rotor, 300), dualmem.inspect("Q"),
                   dualmem.compare(rotor, nodes="2..6")):
        assert ElementTree.fromstring(result._repr_svg_()).tag.endswith("svg")
    assert dualmem.enumerate(states=1)._repr_svg_() is None


def test_a_python_function_is_the_lua_program():
    ours, lua = dualmem.inspect(rotor), dualmem.inspect(AGENTS / "rotor.lua")
    assert (ours.program, ours.verdict) == ("rotor", "explores")
    assert ours.certificate == lua.certificate
    assert dualmem.worst(rotor, nodes=9).moves == 64


def test_a_python_function_may_have_the_port_of_entry():
    @dualmem.program(entry=True)
    def basic_walk(a, v, degree, entry):
        return (entry or 0) % degree + 1
    assert dualmem.worst(basic_walk, nodes=7).moves == 11
    assert dualmem.inspect(basic_walk, seconds=1).verdict == "undecided"


@pytest.mark.parametrize("step, message", [
    (lambda a, v: v.nxet, r"<lambda>, line \d+: nxet is not declared.* next .*v.next=1 degree=1"),
    (lambda a, v: setattr(v, "next", 3) or 1, r"3.*values of next are 1.*degree=1"),
    (lambda: 2, "must return a port from 1 to 1"),
    (lambda: None, "step returns None"),
    (lambda: 1.0, "step returns 1.0"),
])
def test_a_fault_of_a_function_names_its_inputs(step, message):
    with pytest.raises(dualmem.InputError, match=message):
        dualmem.inspect(dualmem.Program(step, node=pointer))


def test_what_a_function_raises_passes_through():
    with pytest.raises(ZeroDivisionError):
        dualmem.inspect(dualmem.Program(lambda a, v, degree: 1 // (2 - degree)))
    with pytest.raises(dualmem.InputError, match="list or a range"):
        dualmem.Program(lambda: 1, agent={"mode": {"out", "back"}})


@pytest.mark.parametrize("error, ask, words, code", [
    (dualmem.InputError, lambda: dualmem.inspect("A10B00_B11C01"), "inspect A10B00_B11C01", 2),
    (ValueError, lambda: dualmem.run("X", "0R", 3), "run X --path 0R --start 3", 2),
    (dualmem.InputError, lambda: dualmem.inspect("absent.lua"), "inspect absent.lua", 2),
    (dualmem.LimitReached, lambda: dualmem.worst("X", 30), "worst X --nodes 30", 3),
])
def test_an_error_has_the_message_of_the_program(error, ask, words, code):
    with pytest.raises(error) as raised:
        ask()
    assert programs.dualmem(*words.split(), code=code).stderr == f"dualmem: {raised.value}\n"


@pytest.mark.parametrize("ask", [
    lambda: dualmem.worst("X", 0), lambda: dualmem.worst("X", -1), lambda: dualmem.worst("X", 99),
    lambda: dualmem.adversary("X", 10 ** 9), lambda: dualmem.enumerate(states=0),
    lambda: dualmem.list(states=100), lambda: dualmem.list(verdict="fast"),
    lambda: dualmem.compare(nodes=5), lambda: dualmem.compare("X", nodes=[]),
    lambda: dualmem.worst("X", 3, memory="tidy"),
])
def test_a_request_out_of_range_is_refused(ask):
    with pytest.raises(dualmem.InputError):
        ask()


@pytest.mark.parametrize("ask", [
    lambda: dualmem.enumerate(states=3, symbols=3),
    lambda: dualmem.adversary(COUNTER, nodes=2000, mirror=True, max_moves=10 ** 15),
    lambda: dualmem.compare("X", COUNTER, nodes="10000..20000+100", max_moves=10 ** 15),
], ids=["enumerate", "adversary", "compare"])
def test_other_threads_run_meanwhile_and_ctrl_c_ends_a_call(ask):
    """Each call would take hours. Only a thread that gets the GIL can send the signal."""
    def interrupt():
        time.sleep(0.3)
        os.kill(os.getpid(), signal.SIGINT)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=interrupt).start()
    with pytest.raises(KeyboardInterrupt):
        ask()
    signal.signal(signal.SIGINT, previous)
    assert dualmem.worst("X", 3).moves > 0


def test_the_stubs_describe_the_extension():
    call(sys.executable, "-m", "mypy", "--strict", "--cache-dir", os.devnull, "-c",
         "import dualmem; size: int = dualmem.worst('X', nodes=3).nodes",
         env={**os.environ, "MYPYPATH": str(BUILD / "python")}, cwd=BUILD)
    stubs = (ROOT / "src/python/dualmem/_native.pyi").read_text()
    for name in dir(dualmem._native):
        assert name.startswith("_") or f" {name}" in stubs or f"\n{name}:" in stubs


def test_the_example_notebook_runs(monkeypatch, tmp_path):
    monkeypatch.setenv("PYTHONPATH", str(BUILD / "python"))
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    notebook = nbformat.read(ROOT / "examples/tour.ipynb", as_version=4)
    nbclient.NotebookClient(notebook, resources={"metadata": {"path": tmp_path}}).execute()
    shown = [output.data for cell in notebook.cells for output in cell.get("outputs", [])
             if "data" in output]
    assert sum("image/svg+xml" in data for data in shown) == 3
