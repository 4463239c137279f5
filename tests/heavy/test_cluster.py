"""scripts/enumerate.mpi under the real Open MPI and MPICH, on this machine alone."""

import os

import pytest
from cluster import assert_whole_class, environment, leave_undecided_shard, stand_in
from programs import ROOT, call, checker_json, for_a_release

OPEN_MPI = ("mpirun.openmpi --host localhost:3 --oversubscribe --mca oob_tcp_if_include lo "
            "--mca plm isolated").split() + ["--allow-run-as-root"] * (os.geteuid() == 0)
MPICH = "mpirun.mpich -launcher fork -iface lo -hosts 127.0.0.1".split()
LAUNCHERS = [pytest.param(OPEN_MPI, id="Open MPI"),
             pytest.param(MPICH, id="MPICH", marks=for_a_release),
             pytest.param([*MPICH, "-pmi-port"], id="MPICH -pmi-port", marks=for_a_release)]
RANK = "${OMPI_COMM_WORLD_RANK:-${PMI_RANK:-$PMI_ID}}"

each_launcher = pytest.mark.parametrize("launcher", LAUNCHERS)


def launch(ranks, folder, launcher, *options, env=None, code=0):
    return call(ROOT / "scripts/enumerate.mpi", ranks, 2, 2, folder, *options, "--", *launcher,
                env=env or environment(), timeout=120, code=code)


@each_launcher
def test_each_rank_does_its_shard_whatever_it_inherits(tmp_path, launcher):
    env = environment("SLURM_PROCID=0 SLURM_STEP_NUM_TASKS=4 SLURM_ARRAY_TASK_ID=1 "
                      "SLURM_ARRAY_TASK_COUNT=2 PMI_RANK=0 PMI_SIZE=1")
    folder = tmp_path / "two words"
    assert launch(3, folder, launcher, env=env).stdout.startswith("proved: of 4096 tables")
    assert_whole_class(folder, 3)
    assert "would overlap" in launch(2, folder, launcher, code=2).stderr
    launch(2, folder, launcher, "--shards", 3)
    assert_whole_class(folder, 3)


@each_launcher
def test_an_undecided_shard_does_not_cut_the_others_short(tmp_path, launcher):
    leave_undecided_shard(tmp_path / "out", "0/2")
    slow = stand_in(tmp_path, "dualmem", f'[ "{RANK}" = 0 ] || sleep 3')
    done = launch(2, tmp_path / "out", launcher, env=environment(first_on_path=slow), code=3)
    assert done.stdout.startswith("incomplete: of 4096 tables")
    assert checker_json("--receipts", tmp_path / "out", code=3)["missing_shards"] == []


@pytest.mark.parametrize("failure, code", [("kill -9 $$", 3), ("exit 3", 3), ("exit 2", 2),
                                           ("exit 1", 1)])
def test_a_failed_rank_gives_its_code_and_the_run_resumes(tmp_path, failure, code):
    folder = tmp_path / "out"
    failing = environment(first_on_path=stand_in(tmp_path, "dualmem",
                                                 f'[ "{RANK}" = 0 ] || {failure}'))
    launch(2, folder, OPEN_MPI, env=failing, code=code)
    assert checker_json("--receipts", folder, code=3)["missing_shards"] == [1]
    launch(2, folder, OPEN_MPI)
    assert_whole_class(folder, 2)
    # The receipts of that run do not hide a failure in the next.
    assert launch(2, folder, OPEN_MPI, env=failing, code=code).stdout == ""


def test_a_launcher_that_starts_nothing_proves_nothing(tmp_path):
    launch(1, tmp_path, OPEN_MPI)
    for launcher in ("true", "false"):
        assert "started 0 of 1 ranks" in launch(1, tmp_path, [launcher], code=2).stderr
    assert "not on the PATH" in launch(1, tmp_path, ["no-such-mpirun"], code=2).stderr


@pytest.mark.parametrize("launcher", LAUNCHERS[:2])
def test_a_launchers_usage_error_is_one(tmp_path, launcher):
    said = launch(2, tmp_path, [*launcher, "--no-such-option"], code=2).stderr
    assert "mend the launcher" in said and "again" not in said


@pytest.mark.parametrize("ranks, options", [(1, []), (2, []), (2, ["--threads", "5"])])
def test_the_ranks_of_a_machine_share_all_its_cores(tmp_path, ranks, options):
    watched = stand_in(tmp_path, "dualmem", f'echo "$(nproc) $*" >> "{tmp_path}/seen"')
    launch(ranks, tmp_path / "out", OPEN_MPI, *options, env=environment(first_on_path=watched))
    cores = len(os.sched_getaffinity(0))
    threads = options[1] if options else str(-(-cores // ranks))
    seen = [line.split() for line in (tmp_path / "seen").read_text().splitlines()]
    assert [(words[0], words[-1]) for words in seen] == [(str(cores), threads)] * ranks


@each_launcher
def test_dualmem_launched_directly(tmp_path, launcher):
    command = [*launcher, "-n", 2, "dualmem", "enumerate", "--out", tmp_path]
    if "-pmi-port" in launcher:
        assert "pass --shards N" in call(*command, env=environment(), input="", code=2).stderr
        command += ["--shards", 2]
    call(*command, env=environment(), input="")
    assert len(list(tmp_path.glob("*-of-2.cert"))) == 2
    assert checker_json(tmp_path)["status"] == "proved"
