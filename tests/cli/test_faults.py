"""A shortage gives the true answer, or exit code 2 or 3 with its cause, and loses no finished work.

Each command runs once in peace, which gives the true answer and counts its calls of one kind. Then
tests/faults/inject.cpp fails the n-th of those calls, alone or with all that follow, for a spread
of n. DUALMEM_FAULT_POINTS=100 makes that spread a hundred times denser.
"""

import collections
import os
import re
import resource
import shutil
import struct
import subprocess
import tempfile
from pathlib import Path

import pytest
from programs import BUILD, CHECKER, DUALMEM, ROOT, call, dualmem

CAUSES = {
    "thread": "thread",
    "allocation": "memory",
    "site": "memory",
    "read": "Input/output error|cannot be read",
    "write": "cannot write",
    "open": "Too many open files",
}
DENSITY = int(os.environ.get("DUALMEM_FAULT_POINTS", 1))
HOST = BUILD / "tests/host"
# The streams of libc++ report a failed read as the end of the file; docs/guide/install.md says so.
HIDES_READ_ERRORS = b"libc++.so" in CHECKER.read_bytes()
FOR_EVER = 2 ** 63
CODES = {"true": 0, "false": 1, "undecided": 3}
NAME = "2x2-0-of-2.cert"
SHARD = "enumerate --shard 0/2 --threads 4 --json --out ."

Outcome = collections.namedtuple("Outcome", "code stdout stderr files calls failures")


@pytest.fixture(scope="module")
def certificates(tmp_path_factory):
    """One shard, true and spoilt. Spaces stretch it over several of the checker's batches."""
    folder = tmp_path_factory.mktemp("shard")
    dualmem(*SHARD.split(), cwd=folder)
    lines = (folder / NAME).read_text().splitlines(keepends=True)
    traps = [i for i, line in enumerate(lines) if " trap " in line]
    middle = traps[len(traps) // 2]
    table = lines[middle].split()[0]

    def stretched(claim):
        text = "".join(lines[:middle] + [claim] + lines[middle + 1:])
        spaces = " " * (300_000 // len(traps))
        return re.sub(r" (trap|split) ", rf" \1{spaces}", text).encode()
    return {"true": stretched(lines[middle]), "false": stretched(f"{table} trap 0R 0\n"),
            "undecided": stretched(f"{table} undecided\n")}


class Trial:
    """A command, and the files that its working folder holds before each run."""

    def __init__(self, root, program, words, files=None, stdin=None):
        self.root, self.folder = root, root / "folder"
        self.command = [program, *words.split()]
        self.files, self.stdin = files or {}, stdin
        self.finished = b""  # Some file must still begin with this after a failure.

    def run(self, fault="none 0 0", before=(), files=None):
        shutil.rmtree(self.folder, ignore_errors=True)
        self.folder.mkdir()
        for name, data in (files or self.files).items():
            (self.folder / name).write_bytes(data)
        counts = self.root / "counts"
        counts.write_bytes(bytes(16))
        # LD_PRELOAD would split a path at a space.
        env = {"LD_PRELOAD": "libinject.so", "LD_LIBRARY_PATH": BUILD / "tests", "FAULT": fault,
               "FAULT_COUNTS": str(counts)}
        with open(self.folder / self.stdin if self.stdin else os.devnull) as stdin:
            done = subprocess.run([*before, *self.command], cwd=self.folder, env=env, stdin=stdin,
                                  capture_output=True, timeout=60)
        return Outcome(done.returncode, done.stdout, done.stderr.decode(errors="replace"),
                       {path.name: path.read_bytes() for path in self.folder.iterdir()},
                       *struct.unpack("QQ", counts.read_bytes()))

    def flaw(self, found, truth, cause):
        """What is wrong with an outcome, if anything."""
        if (found.code, found.stdout, found.files) == (truth.code, truth.stdout, truth.files):
            if truth.stderr == found.stderr:
                return None
        if found.code not in (2, 3):
            return f"exit code {found.code} without the true answer"
        if not re.search(cause, found.stderr):
            return "the cause is not named"
        # The checker's JSON names a failure too, and a full disk may cut that short.
        is_failure = re.match(rb'{"status":"(incomplete|unreadable)","tables":null', found.stdout)
        if not (is_failure or truth.stdout.startswith(found.stdout)):
            return "a false answer is printed"
        if not any(data.startswith(self.finished) for data in [b"", *found.files.values()]):
            return "finished units are lost"
        for name in {*found.files, *self.files}:
            allowed = [files[name] for files in (self.files, truth.files) if name in files]
            if found.files.get(name) not in allowed and not name.endswith(".partial"):
                return f"{name} is spoilt"
        return None

    def sweep(self, code, kinds, points):
        flaws = []
        for kind in kinds:
            if kind == "read" and HIDES_READ_ERRORS:
                continue
            truth = self.run(f"{kind} 0 0")
            assert (truth.code, truth.failures) == (code, 0), truth.stderr
            faults = self.faults(kind, truth.calls, points * DENSITY)
            fired = 0
            for fault in faults:
                found = self.run(fault)
                fired += found.failures > 0
                if flaw := self.flaw(found, truth, CAUSES[kind]):
                    flaws.append(f"FAULT='{fault}': {flaw}: {found.stderr[:300]}")
            # Threads make the count of calls vary, so the last points may be out of reach.
            assert 2 * fired >= len(faults) > 0, f"{kind}: {fired} of {len(faults)} faults fired"
        assert not flaws, "\n".join(flaws)

    def faults(self, kind, calls, points):
        """Few calls each fail in both ways; of many, a spread fails in one way or the other."""
        if calls <= points:
            return [f"{kind} {n} {last}" for n in range(1, calls + 1) for last in (n, FOR_EVER)]
        start = 0
        if kind in ("allocation", "site"):  # Reading the command line would take most points.
            start = Trial(self.root, self.command[0], "--version").run(f"{kind} 0 0").calls
        steps = 2 * points
        spread = sorted({1, *(calls - (calls - start) * i // steps for i in range(steps))})
        return [f"{kind} {n} {FOR_EVER if i % 3 == 2 else n}" for i, n in enumerate(spread)]


@pytest.mark.parametrize("truth", CODES)
@pytest.mark.parametrize("program, words, points", [
    (CHECKER, f"--threads 2 --receipt {NAME}", 6),
    (CHECKER, "--threads 2 --json .", 3),
    (CHECKER, "--threads 2 --receipt -", 3),
    (DUALMEM, "check --threads 2 --json .", 1),
], ids=["receipt", "folder", "standard input", "dualmem check"])
def test_checking(tmp_path, certificates, program, words, points, truth):
    files = {NAME: certificates[truth]}
    if words.endswith("."):
        dualmem("enumerate", "--shard", "1/2", "--out", tmp_path)
        files["other.cert"] = (tmp_path / "2x2-1-of-2.cert").read_bytes()
    trial = Trial(tmp_path, program, words, files, stdin=NAME)
    assert trial.run("thread 0 0").calls >= 3, "the certificate no longer fills several batches"
    kinds = ["thread", "allocation", "site", "read"]
    kinds += ["open"] * (not words.endswith("-")) + ["write"] * (truth != "false")
    trial.sweep(CODES[truth], kinds, points)


def test_adding_up_receipts(tmp_path):
    files = {path.name: path.read_bytes() for path in (ROOT / "tests/formats/receipt-1").iterdir()}
    Trial(tmp_path, CHECKER, "--receipts .", files).sweep(0, ["site", "read", "write", "open"], 16)


@pytest.mark.parametrize("truth, code", [("true", 0), ("false", 0), ("undecided", 3)])
def test_resuming_on_a_finished_shard(tmp_path, certificates, truth, code):
    trial = Trial(tmp_path, DUALMEM, SHARD, {NAME: certificates[truth]})
    assert (trial.run().files[NAME] == certificates[truth]) == (truth != "false")
    trial.sweep(code, CAUSES, 2)


@pytest.mark.parametrize("truth", ["true", "false"])
def test_resuming_on_a_draft(tmp_path, certificates, truth):
    draft = certificates[truth][:-20_000]
    trial = Trial(tmp_path, DUALMEM, SHARD, {NAME + ".partial": draft})
    kept = os.path.commonprefix([draft, trial.run().files[NAME]])
    assert (len(kept) > len(draft) * 2 // 3) == (truth == "true")
    trial.finished = kept.rpartition(b"\n")[0] if truth == "true" else b""
    trial.sweep(0, CAUSES, 2)


def test_shards_of_format_1_stay_untouched(tmp_path):
    name = "1x2-0-of-2.cert"
    files = {name: (ROOT / "tests/formats/certificate-1" / name).read_bytes()}
    Trial(tmp_path, DUALMEM, f"{SHARD} --states 1", files).sweep(2, ["read", "open"], 6)


def test_a_run_cut_short_by_a_full_disk_resumes_to_the_same_files(tmp_path):
    trial = Trial(tmp_path, DUALMEM, SHARD)
    truth = trial.run("write 0 0")
    for fault in trial.faults("write", truth.calls // 2, 2 * DENSITY):
        cut = trial.run(fault)
        assert cut.code == 2 and cut.failures > 0
        assert trial.run(files=cut.files)[:4] == truth[:4]


@pytest.mark.parametrize("words, kinds, points", [
    ("enumerate --threads 4", "thread allocation site write", 2),
    ("enumerate --threads 4 --out .", "thread site write open", 1),
    ("enumerate --threads 4 --states 3 --shard 0/8 --json", "thread", 2),
    ("enumerate --threads 1 --states 1 --upper-bounds --json", "allocation site", 3),
    ("enumerate --threads 3 --states 1 --endpoints --json", "allocation site", 2),
    ("inspect X --json", "allocation site write", 2),
    ("trees --nodes 6 --algorithm token --threads 3", "thread allocation site write", 2),
])
def test_searching(tmp_path, words, kinds, points):
    Trial(tmp_path, DUALMEM, words).sweep(0, kinds.split(), points)


def test_whole_algorithms_with_too_few_threads(tmp_path):
    """Smaller classes leave no work to share. This one has undecided algorithms."""
    words = "enumerate --threads 3 --states 1 --symbols 3 --endpoints --json"
    Trial(tmp_path, DUALMEM, words).sweep(3, ["thread"], 1)


@pytest.mark.parametrize("truth", CODES)
def test_a_shard_of_one_batch_with_no_room_for_a_thread(truth):
    """No sum over the class guards a shard that is checked on its own."""
    shard = (ROOT / "tests/formats/certificate-1/1x2-0-of-2.cert").read_text()
    claim = {"true": r"\g<0>", "false": "trap 0R 0", "undecided": "undecided"}[truth]
    command = [CHECKER, "--threads", 2, "--receipt", "-"]
    options = {"input": re.sub("trap .*", claim, shard), "code": CODES[truth]}
    capped = call("sh", "-c", 'ulimit -s 8192; ulimit -v 12000; exec "$@"', "sh", *command,
                  **options)
    assert capped.stdout == call(*command, **options).stdout


def under(trial, limit):
    return trial.run(before=["sh", "-c", f'ulimit -s 8192; ulimit {limit}; exec "$@"', "sh"])


def least_memory(trial):
    """In KiB, what the loader needs. Just above that, there is no room for a thread's stack."""
    too_little, enough = 0, 1 << 19
    while enough - too_little > 1 << 10:
        cap = (too_little + enough) // 2
        loads = under(trial, f"-v {cap}").code in (0, 1, 2, 3)
        too_little, enough = (too_little, cap) if loads else (cap, enough)
    return enough


@pytest.mark.parametrize("truth", CODES)
@pytest.mark.parametrize("program, words", [(CHECKER, f"--threads 2 --receipt {NAME}"),
                                            (DUALMEM, SHARD)], ids=["checker", "enumerate"])
def test_real_limits(tmp_path, certificates, program, words, truth):
    trial = Trial(tmp_path, program, words, {NAME: certificates[truth]})
    expected = trial.run()
    least = least_memory(trial)
    for limit in [f"-v {least + more}" for more in (0, 1000, 4000, 9000, 18000)] + ["-n 4", "-n 5"]:
        found = under(trial, limit)
        cause = "memory|thread" if "-v" in limit else CAUSES["open"]
        assert not trial.flaw(found, expected, cause), f"ulimit {limit}: {found.stderr}"


PIPELINES = pytest.mark.parametrize("program, words", [
    (DUALMEM, "enumerate --threads 6 --states 5 --symbols 1 --json"),
    (DUALMEM, "trees --nodes 5 --algorithm token --threads 6"),
    (DUALMEM, "inspect Z Q A00 A01 --json"),
    (HOST, ""),
], ids=["enumerate", "trees", "inspect", "library"])


@PIPELINES
def test_the_pipeline_in_too_little_memory(tmp_path, program, words):
    """oneTBB's allocator takes its memory from the system, where no fault can be injected."""
    trial = Trial(tmp_path, program, words)
    expected = trial.run()
    least = least_memory(trial)
    codes = set()
    for cap in [*range(least, least + 70_000, 3500 // DENSITY), 1 << 22]:
        found = under(trial, f"-v {cap}")
        assert not trial.flaw(found, expected, "memory|thread"), f"ulimit -v {cap}: {found.stderr}"
        codes.add(found.code)
    assert 0 in codes


@PIPELINES
def test_the_pipeline_with_too_few_threads_gives_the_true_answer(program, words):
    """The limit does not hold for root, so root runs a copy as a user without other processes."""
    expected = call(program, *words.split()).stdout
    user = {"user": 2 ** 30 + os.getpid()} if os.geteuid() == 0 else {}
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o755)
        for file in [program, *BUILD.glob("src/api/libdualmem.so.?")]:
            shutil.copy(file, folder)

        def limited(tasks, *command, **options):
            limit = (resource.RLIMIT_NPROC, (tasks, tasks))
            return call(*command, cwd=folder, env={"LD_LIBRARY_PATH": folder}, **user, **options,
                        preexec_fn=lambda: resource.setrlimit(*limit))
        assert "fork" in limited(1, "/bin/sh", "-c", "/bin/true; /bin/true", code=2).stderr
        for tasks in range(1, 8):
            assert limited(tasks, f"./{program.name}", *words.split()).stdout == expected


def test_the_library_does_not_end_its_host(tmp_path):
    Trial(tmp_path, HOST, "").sweep(0, ["thread", "allocation", "site"], 8)
