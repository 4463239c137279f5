"""`dualmem run --endpoints` against the model of statements/Paths.v, as Coq itself runs it."""

import random
import shutil
import subprocess

from programs import ROOT, dualmem_json

MOVES = 60
PRELUDE = """
Require Import Paths List.
Import ListNotations.
Definition agent inner ends : algorithm nat nat :=
  {| start_state := 0;
     at_degree_2 := fun s x => nth x (nth s inner []) (0, 0, port0);
     at_degree_1 := fun s x => nth x (nth s ends []) (0, 0) |}.
Definition path ports symbols start : adversary nat :=
  {| port_to_next := fun v => nth v ports port0;
     dirty_memory := fun v => nth v symbols 0; start_node := start |}.
Definition walk (A : algorithm nat nat) n D steps :=
  map (fun t => let c := after A n D t in (position c, state c, memory c (position c)))
      (seq 0 steps).
"""


def coq_list(items):
    return "[" + "; ".join(str(item).replace("'", "") for item in items) + "]"


def random_case(rng):
    """Coq's claim about one walk, and the program's answer."""
    states, symbols = rng.choice([(1, 2), (2, 2), (2, 2), (3, 2), (2, 3)])
    nodes = rng.randint(2, 6)
    inner, ends = ([[(rng.randrange(states), rng.randrange(symbols), rng.randrange(2))[:size]
                     for _ in range(symbols)] for _ in range(states)] for size in (3, 2))
    table, rule = ("_".join("".join("ABC"[entry[0]] + "".join(map(str, entry[1:])) for entry in row)
                            for row in rows) for rows in (inner, ends))
    ports = [rng.randrange(2) for _ in range(nodes)]
    memory = [rng.randrange(symbols) for _ in range(nodes)]
    start = rng.randrange(nodes)
    sides = ["E", *("RL"[port] for port in ports[1:-1]), "E"]
    found = dualmem_json("run", table, "--endpoints", rule, "--start", start, "--trace", MOVES,
                         "--path", "".join(f"{x}{side}" for x, side in zip(memory, sides)))
    steps = [(step["node"], "ABC".index(step["state"]), step["symbol"]) for step in found["trace"]]
    rows = coq_list(coq_list((s, x, f"port{p}") for s, x, p in row) for row in inner)
    claim = (f"Goal walk (agent {rows} {coq_list(map(coq_list, ends))}) {nodes} "
             f"(path {coq_list(f'port{p}' for p in ports)} {coq_list(memory)} {start}) "
             f"{len(steps)} = {coq_list(steps)}. vm_compute. reflexivity. Qed.\n")
    return claim, found


def coq_accepts(folder, claims):
    (folder / "Walks.v").write_text(PRELUDE + claims)
    return subprocess.run(["coqc", "Walks.v"], cwd=folder, timeout=300).returncode == 0


def test_walks_are_those_of_the_statement(tmp_path):
    shutil.copy(ROOT / "proofs/coq/statements/Paths.v", tmp_path)
    subprocess.run(["coqc", "Paths.v"], cwd=tmp_path, check=True, timeout=300)
    rng = random.Random(1)
    claims, answers = zip(*(random_case(rng) for _ in range(120)))
    assert coq_accepts(tmp_path, "".join(claims))
    assert not coq_accepts(tmp_path, claims[0].replace(" = [(", " = [(1 + "))

    # So the traces are right, and `moves` must be the least bound of explores_within.
    assert {found["outcome"] for found in answers} == {"explores", "loops"}
    for found in answers:
        visited = [step["node"] for step in found["trace"]]
        assert len(visited) == found["moves_made"] + 1
        assert (len(set(visited)) == found["nodes"]) == (found["outcome"] == "explores")
        if found["outcome"] == "explores":
            assert visited[-1] not in visited[:-1] and found["moves"] == len(visited) - 1
