"""scripts/enumerate.slurm under a real Slurm of one node. scripts/test-slurm runs this, as root.

The daemons listen on the loopback address only. Their key, configuration and state are in a
temporary folder, so a Slurm that the machine already has is neither used nor disturbed.
"""

import contextlib
import os
import pty
import re
import socket
import subprocess
import tempfile
import time
from pathlib import Path

import pytest
from cluster import assert_whole_class, contents, environment, leave_undecided_shard, stand_in
from programs import ROOT, call, checker_json

SCRIPT = ROOT / "scripts/enumerate.slurm"
CONFIGURATION = """
ClusterName=dualmem
SlurmctldHost={host}(127.0.0.1)
SlurmctldPort={ports[0]}
SlurmdPort={ports[1]}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket={home}/munge.socket
StateSaveLocation={home}
SlurmdSpoolDir={home}/spool
SlurmctldPidFile={home}/slurmctld.pid
SlurmdPidFile={home}/slurmd.pid
MailProg=/bin/true
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
MinJobAge=3600
NodeName={host} NodeAddr=127.0.0.1 CPUs=8 RealMemory=8192
PartitionName=all Nodes=ALL Default=YES
"""


def wait_until(condition, what):
    deadline = time.monotonic() + 180
    while not condition():
        assert time.monotonic() < deadline, f"waited in vain until {what}"
        time.sleep(0.2)


def two_free_ports():
    with socket.create_server(("127.0.0.1", 0)) as a, socket.create_server(("127.0.0.1", 0)) as b:
        return a.getsockname()[1], b.getsockname()[1]


class Slurm:
    def __init__(self, home):
        self.home = home
        self.variables = f"SLURM_CONF={home}/slurm.conf"

    def __call__(self, *command, first_on_path=None, code=0):
        return call(*command, env=environment(self.variables, first_on_path), cwd=self.home,
                    input="", code=code).stdout

    def submit(self, *words, before=(), **options):
        return self(*before, "sbatch", "--parsable", *words, **options).strip()

    def exit_codes(self, job):
        """Waits for an array, and returns the exit code of each of its tasks."""
        wait_until(lambda: not self("squeue", "--noheader", "--jobs", job), f"job {job} ends")
        tasks = re.findall(r"ArrayTaskId=(\d+) .* ExitCode=(\d+):",
                           self("scontrol", "--oneliner", "show", "job", job))
        return {int(task): int(code) for task, code in tasks}

    def array(self, tasks, folder, *options, **launch):
        return self.exit_codes(self.submit(f"--array={tasks}", SCRIPT, 2, 2, folder, *options,
                                           **launch))


@pytest.fixture(scope="module")
def slurm():
    host = socket.gethostname()
    assert os.geteuid() == 0, "slurmd needs root"
    # Told not to listen everywhere, Slurm listens on the address of the machine's name.
    assert socket.gethostbyname(host) == "127.0.0.1", f"/etc/hosts must give {host} 127.0.0.1"
    with contextlib.ExitStack() as stack:
        home = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="slurm")))
        home.chmod(0o755)  # munged insists that its socket can be reached.
        (home / "slurm.conf").write_text(
            CONFIGURATION.format(host=host.split(".")[0], home=home, ports=two_free_ports()))
        cluster = Slurm(home)

        def start(*command):
            daemon = subprocess.Popen(command, env=environment(cluster.variables), cwd=home)
            stack.callback(daemon.wait)
            stack.callback(daemon.terminate)

        call("mungekey", "--create", "--keyfile", home / "munge.key")
        start("munged", "--foreground",
              *(f"--{kind}-file={home}/munge.{kind}" for kind in ("key", "pid", "seed")),
              f"--socket={home}/munge.socket")
        wait_until((home / "munge.socket").exists, "munged listens")
        start("slurmctld", "-D")
        start("slurmd", "-D")
        wait_until(lambda: cluster("sinfo", "--noheader", "--format=%T") == "idle\n",
                   "the node is idle")
        yield cluster
        cluster("scancel", "--me")
        wait_until(lambda: not cluster("squeue", "--noheader"), "all jobs have ended")


@pytest.mark.parametrize("tasks, missing", [("0-3", 2), ("1-4", 1)])
def test_a_killed_task_is_redone_alone(slurm, tmp_path, tasks, missing):
    folder = tmp_path / "two words"
    killed = stand_in(tmp_path, "dualmem", '[ "$SLURM_ARRAY_TASK_ID" != 2 ] || kill -9 $$')
    codes = slurm.array(tasks, folder, first_on_path=killed)
    assert codes.pop(2) == 3 and list(codes.values()) == [0, 0, 0]
    assert checker_json("--receipts", folder, code=3)["missing_shards"] == [missing]
    before = contents(folder)
    assert slurm.array("2", folder) == {2: 0}
    assert_whole_class(folder, 4)
    assert before.items() < contents(folder).items()


def test_stepped_arrays_make_up_the_class(slurm, tmp_path):
    assert slurm.array("0-2:2", tmp_path) == {0: 2, 2: 2} and contents(tmp_path) == {}
    assert slurm.array("0-2:2", tmp_path, "--shards", 4) == {0: 0, 2: 0}
    assert slurm.array("1,3", tmp_path) == {1: 0, 3: 0}
    assert_whole_class(tmp_path, 4)


def test_an_undecided_shard_exits_3_and_has_its_receipt(slurm, tmp_path):
    leave_undecided_shard(tmp_path, "0/2")
    assert slurm.array("0-1", tmp_path) == {0: 3, 1: 0}
    found = checker_json("--receipts", tmp_path, code=3)
    assert found["missing_shards"] == [] and found["undecided"] > 0


@pytest.mark.parametrize("uses_script", [True, False], ids=["script", "own command"])
def test_an_array_submitted_from_inside_a_step(slurm, tmp_path, uses_script):
    first_of_three = ["srun", "-n", 3, "sh", "-c", '[ $SLURM_PROCID != 0 ] || exec "$@"', "sh"]
    work = [SCRIPT, 2, 2, tmp_path]
    if not uses_script:
        work = ["--wrap", f"dualmem enumerate --out {tmp_path}"]
    job = slurm.submit("--array=0-1", *work, before=first_of_three)
    assert slurm.exit_codes(job) == {0: 0, 1: 0}
    assert len(list(tmp_path.glob("*-of-2.cert"))) == 2
    assert checker_json(tmp_path)["status"] == "proved"


def test_srun_gives_each_task_a_shard(slurm, tmp_path):
    slurm("srun", "-n", 3, "dualmem", "enumerate", "--out", tmp_path)
    assert len(list(tmp_path.glob("*-of-3.cert"))) == 3
    assert checker_json(tmp_path)["status"] == "proved"


@pytest.mark.parametrize("mpi", ["none", "pmi2"])
def test_the_shell_of_srun_pty_is_no_task_and_can_start_some(slurm, tmp_path, mpi):
    ours, terminal = pty.openpty()
    work = f"dualmem enumerate --out {tmp_path}"
    shell = subprocess.Popen(["srun", "-n", "4", f"--mpi={mpi}", "--pty", "bash", "--norc"],
                             env=environment(slurm.variables), cwd=tmp_path,
                             stdin=terminal, stdout=terminal, stderr=terminal)
    assert os.read(ours, 1), "the shell shows its prompt"
    further = f"srun --overlap --mpi={mpi} -n 2 sh -c '{work}/tasks; true'"
    os.write(ours, f"({work}/typed; {further}) >log 2>&1; exit\n".encode())
    assert shell.wait(120) == 0
    os.close(ours)
    os.close(terminal)
    assert [path.name for path in tmp_path.glob("typed/*.cert")] == ["2x2.cert"]
    assert len(list(tmp_path.glob("tasks/*-of-2.cert"))) == 2


def test_srun_as_the_launcher_of_the_mpi_script(slurm, tmp_path):
    slurm(ROOT / "scripts/enumerate.mpi", 3, 2, 2, tmp_path, "--", "srun")
    assert_whole_class(tmp_path, 3)
