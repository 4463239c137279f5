"""The shard that a launcher's variables give, and the Slurm script under an array's variables."""

import fcntl
import os
import pty
import shutil

import pytest
from cluster import assert_whole_class, contents, environment, leave_undecided_shard, stand_in
from programs import DUALMEM, ROOT, call, checker_json, dualmem, dualmem_json

# As Slurm 22.05 sets them in a batch script that was submitted from inside `srun -n 3`.
INHERITED_STEP = ("SLURM_PROCID=0 SLURM_GTIDS=0 SLURM_STEP_NUM_TASKS=3 SLURM_JOB_NUM_NODES=1 "
                  "SLURM_STEP_TASKS_PER_NODE=3 SLURM_STEP_NUM_NODES=1")
ONE_TASK_A_NODE = ("SLURM_PROCID=0 SLURM_GTIDS=0 SLURM_STEP_NUM_TASKS=3 SLURM_STEP_NUM_NODES=3 "
                   "SLURM_STEP_TASKS_PER_NODE=1(x3)")

# And in a command that is typed into the shell of `srun -n 4 --pty bash`.
PTY_SHELL = ("SLURM_PROCID=0 SLURM_GTIDS=0,1,2,3 SLURM_STEP_NUM_TASKS=4 SLURM_PTY_PORT=40000 "
             "SLURM_TASK_PID=4194305")


def array(task, tasks):
    values = {"ID": task, "COUNT": len(tasks), "MIN": min(tasks), "MAX": max(tasks)}
    return " ".join(f"SLURM_ARRAY_TASK_{key}={value}" for key, value in values.items())


def sbatch(tasks, folder, *options, only=None, variables="", first_on_path=None, code=0):
    """Runs the tasks, or some of them, and returns what the last one wrote to standard error."""
    for task in only or tasks:
        env = environment(f"{array(task, tasks)} {variables}", first_on_path)
        done = call(ROOT / "scripts/enumerate.slurm", 2, 2, folder, *options, env=env, code=code)
    return done.stderr


@pytest.mark.parametrize("variables, shard", [
    ("OMPI_COMM_WORLD_RANK=2 OMPI_COMM_WORLD_SIZE=3", "2/3"),
    ("PMI_RANK=1 PMI_SIZE=2", "1/2"),
    ("PMI_RANK=1 PMI_SIZE=2 SLURM_PROCID=0 SLURM_STEP_NUM_TASKS=1", "1/2"),
    ("SLURM_PROCID=3 SLURM_STEP_NUM_TASKS=4", "3/4"),
    ("SLURM_PROCID=0 SLURM_NTASKS=4", "0/1"),
    ("SLURM_ARRAY_TASK_ID=1 SLURM_ARRAY_TASK_COUNT=8 SLURM_ARRAY_TASK_MIN=1", "0/8"),
    ("SLURM_ARRAY_TASK_ID=2 SLURM_ARRAY_TASK_COUNT=3 PMI_RANK=1 PMI_SIZE=2", "5/6"),
    (f"{array(2, range(4))} {INHERITED_STEP}", "2/4"),
    (f"{INHERITED_STEP} SLURM_GTIDS=0,1,2", "0/3"),
    (f"{ONE_TASK_A_NODE} SLURM_JOB_NUM_NODES=1", "0/1"),
    (f"{ONE_TASK_A_NODE} SLURM_JOB_NUM_NODES=3", "0/3"),
    ("PMIX_RANK=3 SLURM_PROCID=3 SLURM_STEP_NUM_TASKS=4", "3/4"),
    (PTY_SHELL, "0/1"),
    (f"{PTY_SHELL} PMIX_RANK=0", "0/1"),
    (f"{PTY_SHELL} SLURM_PROCID=2", "2/4"),
    (f"{PTY_SHELL} PMI_RANK=0 PMI_SIZE=4", "0/4"),
])
def test_the_launcher_gives_the_shard(variables, shard):
    env = environment(variables)
    assert dualmem_json("enumerate", env=env)["shard"] == shard
    assert dualmem_json("enumerate", "--shard", "0/2", env=env)["shard"] == "0/2"


def test_a_typed_command_has_no_rank_and_the_tasks_of_a_further_srun_have():
    ours, terminal = pty.openpty()
    env = environment(f"{PTY_SHELL} PMI_RANK=0 PMI_SIZE=4")
    assert dualmem_json("enumerate", env=env, stdin=terminal)["shard"] == "0/1"
    os.close(ours)
    os.close(terminal)
    task = 'export SLURM_TASK_PID=$$; "$0" enumerate --json; true'
    done = call("sh", "-c", task, DUALMEM, env=environment(PTY_SHELL), start_new_session=True)
    assert '"shard":"0/4"' in done.stdout.replace(" ", "")


@pytest.mark.parametrize("variables, shard", [
    ("PMIX_RANK=6", "6/8"),
    (f"{PTY_SHELL} PMIX_RANK=0", "0/8"),
    (array(7, [3, 7]), "7/8"),
    (array(2, [2]), "2/8"),
    (f"{array(3, [3])} PMI_RANK=1 PMI_SIZE=2", "7/8"),
    ("PMI_ID=5 SLURM_PROCID=0 SLURM_STEP_NUM_TASKS=1", "5/8"),
    ("OMPI_COMM_WORLD_RANK=1 OMPI_COMM_WORLD_SIZE=2", "1/8"),
])
def test_given_their_number_the_launcher_gives_the_index(variables, shard):
    assert dualmem_json("enumerate", "--shards", 8, env=environment(variables))["shard"] == shard


@pytest.mark.parametrize("variables, options, cause", [
    (array(7, [3, 7]), "", "pass --shards N"),
    ("PMI_ID=1", "", "pass --shards N"),
    ("PMIX_RANK=0", "", "pass --shards N"),
    ("PMI_RANK=1", "", "pass --shards N"),
    ("OMPI_COMM_WORLD_RANK=1", "", "pass --shards N"),
    ("PMIX_RANK=1 SLURM_PROCID=0 SLURM_STEP_NUM_TASKS=1", "", "pass --shards N"),
    (f"{array(0, [0])} PMI_ID=1", "--shards 2", "--shard I/N"),
    (array(8, [8]), "--shards 8", "the last is 7/8"),
    ("PMI_RANK=x PMI_SIZE=2", "", "not a whole number"),
    ("", "--shards 2", "no launcher"),
    ("", "--shards 2 --shard 0/2", "not both"),
    (array(0, [0]), "--shards 0", "limits"),
])
def test_no_shard_is_guessed(variables, options, cause):
    done = dualmem("enumerate", *options.split(), env=environment(variables), code=2)
    assert cause in done.stderr


@pytest.mark.parametrize("tasks, missing", [(range(4), 2), (range(1, 5), 1)])
def test_one_failed_task_is_redone_alone(tmp_path, tasks, missing):
    sbatch(tasks, tmp_path, only=[task for task in tasks if task != 2])
    assert checker_json("--receipts", tmp_path, code=3)["missing_shards"] == [missing]
    sbatch([2], tmp_path)
    assert_whole_class(tmp_path, 4)
    before = contents(tmp_path)
    sbatch([1, 3], tmp_path)
    sbatch(range(5, 9), tmp_path, only=[8])
    assert "outside the array" in sbatch(range(8), tmp_path, only=[7], code=2)
    assert contents(tmp_path) == before


def test_stepped_arrays_make_up_the_class(tmp_path):
    folder = tmp_path / "a folder; with 2x2.cert. in its name"
    assert "pass --shards N" in sbatch([0, 2], folder, code=2) and not folder.exists()
    sbatch([0, 2], folder, "--shards", 4, "--threads", 3, "--json")
    sbatch([1], folder)
    sbatch([9], folder, "--shard", "3/4", "--threads=2")
    assert_whole_class(folder, 4)


def test_the_ranks_of_whoever_submitted_are_ignored(tmp_path):
    sbatch(range(2), tmp_path, variables="SLURM_PROCID=0 SLURM_STEP_NUM_TASKS=4 PMI_ID=1 "
           "PMI_RANK=1 PMI_SIZE=2 OMPI_COMM_WORLD_RANK=2 OMPI_COMM_WORLD_SIZE=3 PMIX_RANK=1")
    assert_whole_class(tmp_path, 2)


def test_a_folder_is_divided_in_one_way_for_each_class(tmp_path):
    dualmem("enumerate", "--shard", "1/4", "--out", tmp_path)
    before = contents(tmp_path)
    assert "pass --shards 4" in sbatch([2], tmp_path, code=2)
    ranks = environment("PMI_RANK=0 PMI_SIZE=3")
    assert "would overlap" in dualmem("enumerate", "--out", tmp_path, env=ranks, code=2).stderr
    assert contents(tmp_path) == before
    dualmem("enumerate", "--states", 1, "--out", tmp_path, env=ranks)


@pytest.mark.parametrize("kept", ["*", "*.cert", "*.receipt"])
def test_a_mistyped_shard_leaves_a_finished_folder_alone(tmp_path, kept):
    sbatch(range(2), tmp_path)
    for path in set(tmp_path.iterdir()) - set(tmp_path.glob(kept)):
        path.unlink()
    before = contents(tmp_path)
    for shard in ("1/3", "0/1"):
        done = call(ROOT / "scripts/enumerate.slurm", 2, 2, tmp_path, "--shard", shard,
                    env=environment(), code=2)
        assert "would overlap" in done.stderr and "--shard I/2" in done.stderr
    dualmem("enumerate", "--out", tmp_path, code=2)
    assert contents(tmp_path) == before


def test_a_whole_class_is_not_joined_by_a_shard(tmp_path):
    dualmem("enumerate", "--out", tmp_path)
    assert "2x2.cert" in dualmem("enumerate", "--shard", "0/2", "--out", tmp_path, code=2).stderr
    assert checker_json(tmp_path)["status"] == "proved"


def test_a_task_killed_while_it_checks_leaves_no_draft(tmp_path):
    killer = stand_in(tmp_path, "dualmem-check", "kill -9 0")
    call(ROOT / "scripts/enumerate.slurm", 2, 2, tmp_path / "out", "--shard", "0/2", code=-9,
         env=environment(first_on_path=killer), start_new_session=True)
    assert set(contents(tmp_path / "out")) == {"2x2-0-of-2.cert", "2x2-0-of-2.json"}


def test_the_next_run_removes_the_drafts_that_nobody_writes(tmp_path):
    abandoned = ["2x2-0-of-2.json.77.tmp", "2x2-0-of-2.receipt.78.tmp"]
    others = ["2x2-0-of-2.json.79.tmp", "2x2-0-of-2.json.mine.tmp", "2x2-1-of-2.json.77.tmp"]
    for name in abandoned + others:
        (tmp_path / name).write_text("half")
    with open(tmp_path / others[0]) as in_use:
        fcntl.flock(in_use, fcntl.LOCK_EX)
        sbatch(range(2), tmp_path, only=[0])
    assert sorted(path.name for path in tmp_path.glob("*.tmp")) == others


def mpi(folder, ranks, *options, launcher="seq 0 $(($n - 1))", first_on_path=None, code=0):
    """Under a launcher that starts a rank for each number that `launcher` prints, one by one."""
    script = f'n=$1; shift; all=$({launcher}) || exit; for i in $all; do PMIX_RANK=$i "$@"; done'
    return call(ROOT / "scripts/enumerate.mpi", ranks, 2, 2, folder, *options, "--", "sh", "-c",
                script, env=environment("PMI_RANK=5", first_on_path), code=code)


def test_the_advice_to_a_second_division_works_with_any_number_of_ranks(tmp_path):
    dualmem("enumerate", "--shard", "1/3", "--out", tmp_path)
    assert "pass --shards 3" in mpi(tmp_path, 2, code=2).stderr
    assert mpi(tmp_path, 2, "--shards", 3).stdout.startswith("proved")
    assert_whole_class(tmp_path, 3)
    assert mpi(tmp_path, 4, "--shards=3").stdout.startswith("proved")
    assert "--shard:" in mpi(tmp_path, 2, "--shard", "1/3", code=2).stderr
    assert "not a number of shards" in mpi(tmp_path, 2, "--shards", "x", code=2).stderr


@pytest.mark.parametrize("launcher, code", [
    ("exit 1", 2), ("exit 255", 2), ("true", 2), ("echo 0", 2), ("kill -9 $$", 3)])
def test_only_a_launcher_that_was_killed_is_to_be_tried_again(tmp_path, launcher, code):
    said = mpi(tmp_path, 2, launcher=launcher, code=code).stderr
    assert ("same command again" in said, "mend the launcher" in said) == (code == 3, code == 2)


@pytest.mark.parametrize("program", ["dualmem", "dualmem-check"])
def test_a_killed_rank_is_named_even_if_it_is_the_only_one(tmp_path, program):
    killed = stand_in(tmp_path, program, "kill -9 $$")
    said = mpi(tmp_path / "out", 1, first_on_path=killed, code=3).stderr
    assert f"{program} was killed by signal 9" in said and "same command again" in said


def test_a_folder_of_format_1_is_left_untouched(tmp_path):
    for kind in ("certificate", "receipt"):
        shutil.copytree(ROOT / f"tests/formats/{kind}-1", tmp_path, dirs_exist_ok=True)
    before = contents(tmp_path)
    done = call(ROOT / "scripts/enumerate.slurm", 1, 2, tmp_path, code=2,
                env=environment(array(0, range(2))))
    assert "format 1" in done.stderr and contents(tmp_path) == before


def test_an_undecided_shard_exits_3_and_has_its_receipt(tmp_path):
    leave_undecided_shard(tmp_path, "0/2")
    sbatch(range(2), tmp_path, only=[0], code=3)
    sbatch(range(2), tmp_path, only=[1])
    found = checker_json("--receipts", tmp_path, code=3)
    assert found["missing_shards"] == [] and found["undecided"] > 0


@pytest.mark.parametrize("program, script, code", [
    ("dualmem", "kill -9 $$", 3),
    ("dualmem", "exit 3", 3),
    ("dualmem", "exit 2", 2),
    ("dualmem", "exit 127", 2),
    ("dualmem-check", "echo dualmem receipt 2; kill -9 $$", 3),
    ("dualmem-check", "echo dualmem receipt 2; exit 2", 2),
    ("dualmem-check", "exit 3", 3),
    ("dualmem-check", "exit 1", 1),
])
def test_a_failed_task_keeps_its_code_and_leaves_no_receipt(tmp_path, program, script, code):
    sbatch([0], tmp_path / "out", first_on_path=stand_in(tmp_path, program, script), code=code)
    assert list(tmp_path.glob("out/*receipt*")) == []


@pytest.mark.parametrize("words", ["enumerate.slurm 2 2 out", "enumerate.slurm", "enumerate.mpi",
                                   "enumerate.mpi 0 2 2 out", "enumerate.mpi two 2 2 out"])
def test_usage(tmp_path, words):
    script, *arguments = words.split()
    done = call(ROOT / "scripts" / script, *arguments, env=environment(), cwd=tmp_path, code=2)
    assert done.stderr.startswith("Usage") and contents(tmp_path) == {}
