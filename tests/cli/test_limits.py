"""Quick refusals past a limit, under caps on memory and time; failed output spoils nothing."""

import os
import resource
import signal

import pytest
from programs import checker, dualmem

HUGE = str(10 ** 18)
ROTOR = "A10A01 bouncer (0R)0R(0L) 0 after {} 1R(1R)(0L) right A shifts 0,0,0,0 cost 4 {}"


def caps():
    resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))


@pytest.mark.parametrize("arguments", [
    "enumerate --states 6 --symbols 2",
    f"enumerate --states {HUGE} --symbols {HUGE}",
    "enumerate --shard 0/100001",
    "enumerate --threads 1025",
    "inspect " + "_".join(["A00"] * 4097),
    "inspect " + "A00" * 4097,
    f"run X --path 0R --trace {HUGE}",
    f"adversary X --nodes {HUGE}",
    "worst X --nodes 31",
    "trees --nodes 13 --algorithm token",
    "explore --family path --nodes 20000001 --algorithm token",
])
def test_request_out_of_range(arguments):
    assert "limit" in dualmem(*arguments.split(), preexec_fn=caps, code=2).stderr


@pytest.mark.parametrize("arguments", [
    "paper --proof /dev/zero",
    "worst X --nodes 30",
    "adversary X --nodes 20000 --max-moves 1000",
])
def test_limit_met_during_the_work(arguments):
    done = dualmem(*arguments.split(), preexec_fn=caps, code=3)
    assert "limit" in done.stdout + done.stderr


@pytest.mark.parametrize("leaf", [
    ROTOR.format(10 ** 9, 5),
    ROTOR.format(1, 10 ** 9).replace("(0R)0R(0L)", "(0R)0R(0R)").replace("(1R)(0L)", "(1R)"),
    "A10A01 return (0R)0R(0R) 0 mark 0 window 8 fresh 1000000000",
])
def test_a_small_certificate_cannot_run_without_bound(leaf):
    assert "limit reached" in checker("--leaf", leaf, preexec_fn=caps, code=3).stderr


def test_an_endless_line_is_refused():
    assert "bytes in a line" in checker("/dev/zero", preexec_fn=caps, code=3).stderr


@pytest.mark.parametrize("arguments", ["inspect X", "enumerate", "paper", "--help"])
def test_a_closed_pipe_is_quiet_and_a_full_disk_is_not(arguments, tmp_path):
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing, "w") as pipe, open("/dev/full", "w") as full:
        done = dualmem(*arguments.split(), stdout=pipe, env={"TMPDIR": str(tmp_path)},
                       code=-signal.SIGPIPE)
        assert done.stderr == "" and list(tmp_path.iterdir()) == []
        assert "cannot write" in dualmem(*arguments.split(), stdout=full, code=2).stderr


def test_a_full_disk_spoils_no_earlier_output(tmp_path):
    def cap_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    dualmem("enumerate", "--out", tmp_path)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    assert "2x2.csv" in dualmem("enumerate", "--out", tmp_path, preexec_fn=cap_files, code=2).stderr
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_folder_that_cannot_be_written(tmp_path):
    (tmp_path / "file").write_text("kept")
    assert "cannot write" in dualmem("enumerate", "--out", tmp_path / "file", code=2).stderr
    assert (tmp_path / "file").read_text() == "kept"
