"""The tree theorems build, and the functions that they speak of are those of the program."""

import os
import random
import re

import pytest

from coq import Checkout, assert_proved, prove
from programs import ROOT, call, dualmem_json

ALGORITHMS = {"cleanmem": "algorithm_1", "token": "algorithm_2", "rotor": "rotor_router"}
STATES = ["Initial", "Exploring", "ReturnFromParent", "Completed", "Roam", "RR", "Down", "Up",
          "Terminated"]
VIEWS = ["Elsewhere", "Here", "Held"]
MAX_DEGREE = 6

# Both sides spell a transition as one number: a leading 1, then a digit for each of degree, state,
# last, parent, root, visited and token, then the same for the result with the port at the end.
CPP_TRANSITIONS = """
#include <cstdio>
#include <initializer_list>
#include "trees/algorithms.hpp"
using namespace dualmem::trees;

void spell(State state, NodeMemory v, Token token) {
  std::printf("%%d%%u%%u%%d%%d%%d", int(state), v.last, v.parent, v.root, v.visited, int(token));
}

int main() {
  for (Port degree = 0; degree <= %(degree)d; ++degree)
    for (State state : {%(states)s})
      for (Port last = 1; last == 1 || last <= degree; ++last)
        for (Port parent = 0; parent <= degree; ++parent)
          for (bool root : {false, true})
            for (bool visited : {false, true})
              for (Token token : {Token::elsewhere, Token::here, Token::held}) {
                const NodeMemory v{last, parent, root, visited};
                const auto step = transition<Algorithm::%(algorithm)s>(state, v, degree, token);
                std::printf("1%%u", degree);
                spell(state, v, token);
                spell(step.state, step.memory, step.token);
                std::printf("%%u\\n", step.move);
              }
}
"""


def coq_list(items):
    return "[" + "; ".join(map(str, items)) + "]"


def numbered(names):
    return " ".join(f"| {name} => {number}" for number, name in enumerate(names))


PRELUDE = f"""
From Coq Require Import List PeanoNat PrimInt63.
From Dualmem Require Import statements.Trees trees.Examples.
Import ListNotations.
Set Printing Depth 1000000.
Definition state_number s := match s with {numbered(STATES)} end.
Definition view_number t := match t with {numbered(VIEWS)} end.
Definition fields v := [last v; parent v; Nat.b2n (root v); Nat.b2n (visited v)].
"""

COQ_TRANSITIONS = f"""
Definition decimal digits := fold_left
  (fun n digit => Nat.iter digit (PrimInt63.add 1%uint63) (PrimInt63.mul n 10%uint63))
  digits 1%uint63.
Definition spell s v t := state_number s :: fields v ++ [view_number t].
Notation "'each' x 'of' l , e" := (flat_map (fun x => e) l) (at level 200, x name).
Definition transitions (A : algorithm) d :=
  each s of {coq_list(STATES)}, each l of seq 1 (max 1 d), each q of seq 0 (S d),
  each r of [false; true], each w of [false; true], each t of {coq_list(VIEWS)},
  let '(s', v', t', p) := A s (Cell l q r w) d t in
  [decimal (d :: spell s (Cell l q r w) t ++ spell s' v' t' ++ [p])].
"""

COQ_MOMENTS = """
Definition moment A G start m t :=
  let c := after A G start m t in let c' := step A G c in
  [position c; state_number (state c')] ++ fields (memory c' (position c)) ++
  [match token c' with Some v => v | None => position c end; snd (action A G c)].
"""


@pytest.fixture(scope="module")
def proof():
    return prove("trees")


@pytest.fixture(scope="module")
def built(proof, tmp_path_factory):
    return Checkout(tmp_path_factory.mktemp("trees")).with_build().root / "build" / "coq"


def computed(folder, definitions, terms):
    """The numbers in the value of each term."""
    (folder / "Query.v").write_text(
        PRELUDE + definitions + "".join(f"Compute {term}.\n" for term in terms))
    output = call("coqc", "-q", "-noglob", "-Q", ".", "Dualmem", "Query.v", cwd=folder).stdout
    return [[int(word, 0) for word in re.findall(r"\b(?:0x[0-9a-f]+|\d+)\b", value)]
            for value in re.findall(r"= (.*?): list", output, flags=re.DOTALL)]


def test_the_theorems_are_closed_and_pass_coqchk(proof):
    assert_proved(proof, "trees", "Trees")


def test_an_admitted_lemma_fails_the_build(proof, tmp_path):
    checkout = Checkout(tmp_path).with_build()
    checkout.spoil_source("trees/Rotor.v", r"Proof\..*?Qed\.", "Admitted.")
    assert "rotor_keeps_pointers" in checkout.refusal("trees")


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_the_transitions_agree_on_every_input(built, tmp_path, algorithm):
    states = ("State::" + re.sub(r"(?<=[a-z])(?=[A-Z])", "_", name).lower() for name in STATES)
    source = CPP_TRANSITIONS % {"degree": MAX_DEGREE, "algorithm": algorithm,
                                "states": ", ".join(states)}
    program = tmp_path / "transitions"
    call(os.environ.get("CXX", "c++"), "-std=c++20", "-I", ROOT / "src", "-o", program,
         "-x", "c++", "-", input=source)
    in_cpp = [int(line) for line in call(program).stdout.split()]

    degrees = range(MAX_DEGREE + 1)
    in_coq = sum(computed(built, COQ_TRANSITIONS,
                          [f"transitions {ALGORITHMS[algorithm]} {d}" for d in degrees]), [])
    memories = sum(max(d, 1) * (d + 1) * 4 for d in degrees)
    assert len(set(in_cpp)) == len(in_coq) == memories * len(STATES) * len(VIEWS)
    assert [pair for pair in zip(in_cpp, in_coq) if pair[0] != pair[1]][:5] == []


def random_instance(seed, dirty):
    """Edges in the order of the ports, each node's neighbours, a start and a memory."""
    chance = random.Random(seed)
    size = 2 + seed
    names = chance.sample(range(size), size)
    edges = [(names[v], names[chance.randrange(v)]) for v in range(1, size)]
    chance.shuffle(edges)
    rows = [[a + b - v for a, b in edges if v in (a, b)] for v in range(size)]
    memory = [(chance.randint(1, len(row)), chance.randint(0, len(row)),
               chance.choice(["false", "true"]), chance.choice(["false", "true"]))
              if dirty else (1, 0, "false", "false") for row in rows]
    return edges, rows, chance.randrange(size), memory


def run_program(algorithm, edges, start, memory):
    settings = ",".join(
        f"{v}.last={last},{v}.parent={parent or 'null'},{v}.root={root},{v}.visited={visited}"
        for v, (last, parent, root, visited) in enumerate(memory))
    return dualmem_json("explore", "-", "--algorithm", algorithm, "--start", start, "--memory",
                        "clean", "--set", settings, "--trace", 1000,
                        input="".join(f"{a} {b}\n" for a, b in edges))


@pytest.mark.parametrize("algorithm, keys", [
    ("cleanmem", ["node", "last", "parent", "root", "visited", "port"]),
    ("token", ["node", "last", "parent", "root", "token", "port"]),
    ("rotor", ["node", "last", "port"]),
])
def test_whole_walks_agree(built, algorithm, keys):
    runs, terms = [], []
    for seed in range(16):
        edges, rows, start, memory = random_instance(seed, dirty=algorithm != "cleanmem")
        runs.append(run_program(algorithm, edges, start, memory))
        cells = coq_list("Cell %d %d %s %s" % cell for cell in memory)
        terms.append(f"flat_map (moment {ALGORITHMS[algorithm]} "
                     f"(graph_of {coq_list(map(coq_list, rows))}) {start} (memory_of {cells})) "
                     f"(seq 0 {runs[-1]['moves'] + 1})")

    columns = ["node", "state", "last", "parent", "root", "visited", "token", "port"]
    for run, numbers in zip(runs, computed(built, COQ_MOMENTS, terms), strict=True):
        moments = [dict(zip(columns, numbers[i:i + len(columns)]))
                   for i in range(0, len(numbers), len(columns))]
        if algorithm == "rotor":  # The program ends the run before it acts on the last node.
            assert moments.pop()["node"] == int(run["position"])
        else:
            assert STATES[moments[-1]["state"]] == "Terminated"
        assert ([[moment[key] for key in keys] for moment in moments] ==
                [[int(moment[key] or 0) for key in keys] for moment in run["trace"]])
