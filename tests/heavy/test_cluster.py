"""A class under Open MPI, on this machine alone, and under the Slurm script."""

import json
import os

from programs import BUILD, DUALMEM, ROOT, call, checker_json

EXPECTED = json.loads((ROOT / "results/3x2.json").read_text())


def assert_whole_class(found):
    assert found["status"] == "proved"
    assert [found[key] for key in ("looping", "quadratic")] == [EXPECTED["looping"],
                                                                EXPECTED["quadratic"]]


def test_mpirun_gives_each_rank_a_shard(tmp_path):
    as_root = ["--allow-run-as-root"] if os.geteuid() == 0 else []
    call("mpirun", *as_root, "--host", "localhost:3", "--oversubscribe", "--bind-to", "none",
         "--mca", "oob_tcp_if_include", "lo", "--mca", "plm", "isolated", "-n", 3,
         DUALMEM, "enumerate", "--states", 3, "--threads", 1, "--out", tmp_path, timeout=120)
    assert len(list(tmp_path.glob("*-of-3.cert"))) == 3
    assert_whole_class(checker_json(tmp_path))


def test_slurm_script_in_the_environment_of_an_array(tmp_path):
    for task in range(2):
        env = {"PATH": f"{BUILD / 'bin'}:{os.environ['PATH']}", "SLURM_ARRAY_TASK_ID": str(task),
               "SLURM_ARRAY_TASK_COUNT": "2", "SLURM_CPUS_PER_TASK": "2"}
        call(ROOT / "scripts/enumerate.slurm", 3, 2, tmp_path, env=env)
    assert_whole_class(checker_json("--receipts", tmp_path))
