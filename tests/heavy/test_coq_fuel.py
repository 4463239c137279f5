"""The O(n log² n) theorem builds, and its agent is the one of examples/agents/fuel.lua."""

import pytest

from coq import BUILT, Checkout, assert_proved, prove
from programs import ROOT, call, dualmem_json

PROGRAM = ROOT / "examples" / "agents" / "fuel.lua"


@pytest.fixture(scope="module")
def proof():
    return prove("fuel")


@pytest.fixture(scope="module")
def table():
    return dualmem_json("compile", PROGRAM)


def test_the_theorem_is_closed_and_passes_coqchk(proof):
    assert_proved(proof, "fuel", "Fuel")


def test_a_stronger_claim_fails_the_build(proof, tmp_path):
    checkout = Checkout(tmp_path).with_build()
    checkout.spoil_source("statements/Fuel.v", r"\+ 1\) \^ 2", "+ 1) ^ 1")
    assert 'fuel/Theorems.v", line' in checkout.refusal("fuel")


def variables(name):
    return dict(word.split("=") for word in name.split())


def coq_bit(value):
    return {"0": "false", "1": "true"}[value]


def coq_state(name):
    a = variables(name)
    phase = a["phase"]
    if phase in ("seek", "halve"):
        seeking = "true" if phase == "seek" else "false"
        phase = f"(sweep {seeking} cells{a['cells']} fuel{a['fuel']})"
    else:
        assert a["cells"] == a["fuel"] == "0"
    return f"Mind {coq_bit(a['heading'])} {phase}"


def coq_symbol(name):
    v = variables(name)
    mark = "unmarked" if v["mark"] == "none" else v["mark"]
    cell = f"(Cell {v['fuel']} {v['alive']} {mark})"
    return f"Node port{int(v['exit']) - 1} {coq_bit(v['side'])} {v['last']} {cell}"


def comparison(table):
    """A Coq file that compiles only if the agent starts in the table's state 0, has as many
    symbols, and has each of the table's entries."""
    symbols = range(table["symbols"])
    lines = [
        "From Dualmem Require Import statements.Paths fuel.Tape fuel.Finite.",
        *(f"Definition a{i} := {coq_state(name)}." for i, name in enumerate(table["state_names"])),
        *(f"Definition v{i} := {coq_symbol(table['symbol_names'][i])}." for i in symbols),
        f"Definition symbols := [{'; '.join(f'v{i}' for i in symbols)}].",
        "Goal start_state agent = a0. reflexivity. Qed.",
        "Goal length symbols = length all_nodes. reflexivity. Qed.",
        "Inductive entries := Entries (a : mind) (v : node) (p : port) (a' : mind) (v' : node).",
        "Definition entries_of a v := let '(a2, v2, p) := at_degree_2 agent a v in",
        "  let (a1, v1) := at_degree_1 agent a v in Entries a2 v2 p a1 v1.",
    ]
    for state in range(table["states"]):
        row = "; ".join("Entries a{} v{} port{} a{} v{}".format(
            *table["inner"][state][symbol], *table["endpoint"][state][symbol])
            for symbol in symbols)
        lines.append(f"Goal map (entries_of a{state}) symbols = [{row}]. reflexivity. Qed.")
    return "\n".join(lines) + "\n"


def compare(table, folder, code):
    (folder / "Same.v").write_text(comparison(table))
    return call("coqc", "-q", "-Q", BUILT, "Dualmem", "Same.v", cwd=folder, code=code)


def test_the_program_and_the_agent_in_coq_are_one_table(proof, table, tmp_path):
    assert len({coq_state(name) for name in table["state_names"]}) == table["states"] == 88
    assert len({coq_symbol(name) for name in table["symbol_names"]}) == table["symbols"] == 96
    compare(table, tmp_path, code=0)


def test_one_other_entry_is_noticed(proof, table, tmp_path):
    (state, symbol, port), *rest = table["inner"][0]
    spoiled = {**table, "inner": [[[state, symbol, 1 - port], *rest], *table["inner"][1:]]}
    assert "Unable to unify" in compare(spoiled, tmp_path, code=1).stderr
