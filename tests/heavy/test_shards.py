"""scripts/check-shards and the receipts of the extracted checker, on small classes."""

import hashlib
import json
import os
import shutil
import signal
import subprocess

import pytest

from coq import BUILT, Checkout, prove, replace_once, write_program
from programs import DUALMEM, ROOT, call, dualmem, dualmem_json

VERIFIED = BUILT / "dualmem-verified"
CLAIM = "Proved: every algorithm with at most {} states and 2 symbols needs quadratic time"
# Its arguments are: enumerate --states K --symbols M --shard I/N --threads 1 --out FOLDER --json
ENUMERATE = f'"{DUALMEM}" "$@"'


@pytest.fixture(scope="module", autouse=True)
def proof():
    prove("checker")


def enumerate_shards(folder, states):
    counts = [dualmem_json("enumerate", "--states", states, "--shard", f"{index}/4",
                           "--out", folder) for index in range(4)]
    return sorted(folder.glob("*.cert")), counts


def answer_for(files):
    """What the script should print, from one run of the checker on all the files."""
    digests = "".join(hashlib.sha256(file.read_bytes()).hexdigest() + "\n" for file in files)
    return (f"Certificate of {files[0].name[:3]} in 4 shards: sha256 "
            f"{hashlib.sha256(digests.encode()).hexdigest()}\n" + call(VERIFIED, *files).stdout)


@pytest.fixture(scope="module")
def shards(tmp_path_factory):
    return enumerate_shards(tmp_path_factory.mktemp("2x2"), 2)[0]


@pytest.fixture(scope="module")
def receipts(shards):
    return [call(VERIFIED, "--receipt", shard).stdout for shard in shards]


class Run:
    """The script on 2x2. Shard 2 has a fault until that is mended, and no program changes then."""

    def __init__(self, folder, enumerating=ENUMERATE, checking=f'exec "{VERIFIED}" "$@"'):
        self.folder, self.log, self.mended = folder / "run", folder / "log", folder / "mended"
        self.dualmem, self.checker = folder / "dualmem", folder / "checker"
        write_program(self.dualmem, f'echo "$7" >>"{self.log}"\n'
                      f'[[ $7 == 2/4 && ! -e "{self.mended}" ]] || exec {ENUMERATE}\n{enumerating}')
        write_program(self.checker, f'[[ $2 == *2-of-4* && ! -e "{self.mended}" ]] || '
                      f'exec "{VERIFIED}" "$@"\n{checking}')

    def command(self, jobs=1):
        return [ROOT / "scripts/check-shards", self.dualmem, self.checker, "2x2", "4", str(jobs),
                self.folder]

    def __call__(self, jobs=1, code=0):
        self.log.write_text("")
        return call(*self.command(jobs), code=code)

    def enumerated(self):
        return sorted(self.log.read_text().split())


def test_receipts_add_up_in_any_order_to_the_answer_on_the_files(shards, receipts):
    assert receipts[1].startswith("accepted class 2x2 shard 1/4 format 2 depth ")
    assert call(VERIFIED, "--receipts", "-", input="".join(receipts[::-1])).stdout == \
        call(VERIFIED, *shards).stdout


def test_receipts_of_format_1():
    files = sorted((ROOT / "tests/formats/certificate-1").glob("*-of-*.cert"))
    lines = "".join(call(VERIFIED, "--receipt", file).stdout for file in files)
    assert " format 1 " in lines
    assert call(VERIFIED, "--receipts", "-", input=lines).stdout == call(VERIFIED, *files).stdout


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-32-be"])
def test_receipts_as_people_save_them(receipts, tmp_path, encoding):
    (tmp_path / "saved").write_text("\n".join(receipts).replace("\n", "\r\n"), encoding=encoding)
    assert call(VERIFIED, "--receipts", tmp_path / "saved").stdout.startswith(CLAIM.format(2))


@pytest.mark.parametrize("code, cause, change", [
    (3, "missing shards: 1", lambda last: ""),
    (1, "shard 3 appears twice", lambda last: last * 2),
    (1, "shard 0 appears twice", lambda last: last.replace("3/4", "0/4")),
    (1, "does not belong", lambda last: last.replace("3/4", "3/5")),
    (1, "does not belong", lambda last: last.replace("2x2", "3x2")),
    (1, "does not belong", lambda last: last.replace("format 2", "format 1")),
    (1, "does not belong", lambda last: last.replace(last.split(" depth ")[1][:3], "0 l")),
    (2, "whole receipt", lambda last: last.removesuffix("end\n")),
    (2, "whole receipt", lambda last: last.replace("3/4", "4/4")),
], ids=["missing", "repeated", "in place of another", "division", "class", "format", "depth",
        "cut short", "out of range"])
def test_receipts_that_are_no_partition_prove_nothing(receipts, code, cause, change):
    done = call(VERIFIED, "--receipts", "-", input="".join(receipts[:3]) + change(receipts[3]),
                code=code)
    assert cause in done.stderr and not done.stdout


def test_a_receipt_is_for_one_whole_shard(shards):
    first, second = (shard.read_text() for shard in shards[:2])
    for code, text in (2, first + second), (2, first.removesuffix("end\n")), \
            (1, first.replace("shard 0/4", "shard 1/4")):
        assert not call(VERIFIED, "--receipt", "-", input=text, code=code).stdout


def test_the_answer_does_not_depend_on_the_jobs(shards, tmp_path):
    for jobs in 1, 3:
        run = Run(tmp_path / str(jobs))
        done = run(jobs)
        assert done.stdout == answer_for(shards) and "4 of 4 shards checked" in done.stderr
        assert run.enumerated() == ["0/4", "1/4", "2/4", "3/4"]
        assert not list(run.folder.rglob("*.cert"))


def test_work_is_kept_only_for_the_same_programs(tmp_path):
    run = Run(tmp_path)
    answer = run().stdout
    assert run().stdout == answer and not run.enumerated()
    for program in run.dualmem, run.checker:
        program.write_text(program.read_text() + "# changed\n")
        assert run().stdout == answer and len(run.enumerated()) == 4


@pytest.mark.parametrize("code, cause, fault", [
    (1, "rejected", {"enumerating": ENUMERATE + '; sed -i "s/trap .*/trap 0R 0/" "${11}"/*.cert'}),
    (1, "is not shard 2/4", {"enumerating": f'"{DUALMEM}" "${{@/#2\\/4/1\\/4}}"'}),
    (3, "dualmem left shard 2/4", {"enumerating": "echo {}"}),
    (3, "exit code 137", {"enumerating": "kill -KILL $$"}),
    (3, "exit code 137", {"checking": "kill -KILL $$"}),
    (3, "checker left shard 2/4", {"checking": f'ulimit -c 0 -v 12000; exec "{VERIFIED}" "$@"'}),
    (3, "exit code 0", {"checking": "exit 0"}),
    (3, "exit code 1", {"checking": "exit 1"}),
], ids=["false", "repeated", "missing", "dualmem killed", "checker killed", "short of memory",
        "silent", "failed"])
def test_a_faulty_shard_gives_no_verdict_and_is_done_again(shards, tmp_path, code, cause, fault):
    run = Run(tmp_path, **fault)
    done = run(code=code)
    assert cause in done.stderr and not done.stdout
    run.mended.touch()
    assert run().stdout == answer_for(shards) and run.enumerated() == ["2/4", "3/4"]


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGHUP])
def test_an_interrupted_run_ends_its_programs_and_resumes(shards, tmp_path, number):
    os.mkfifo(tmp_path / "busy")
    run = Run(tmp_path, checking=f'exec sleep 600 >"{tmp_path}/busy"')
    with subprocess.Popen(run.command(), stdout=subprocess.PIPE) as script, \
            open(tmp_path / "busy") as busy:
        assert len(list(run.folder.rglob("*.cert"))) == 1
        script.send_signal(number)
        assert (script.wait(60), script.stdout.read(), busy.read()) == (3, b"", "")
    run.mended.touch()
    assert run(jobs=2).stdout == answer_for(shards) and run.enumerated() == ["2/4", "3/4"]


def test_damaged_work_is_done_again_or_gives_no_verdict(tmp_path):
    run = Run(tmp_path)
    answer = run().stdout
    first, second, *_ = sorted(run.folder.rglob("*.done"))
    first.write_text("")
    assert run().stdout == answer and run.enumerated() == ["0/4"]
    shutil.copy(first, second)
    done = run(code=3)
    assert "appears twice" in done.stderr and not done.stdout


def test_undecided_tables_reach_the_verdict(tmp_path):
    run = Run(tmp_path, ENUMERATE + '; sed -i "s/ trap .*/ undecided/" "${11}"/*.cert; exit 3')
    lines = run(code=3).stdout.splitlines()
    dualmem("enumerate", "--shard", "2/4", "--out", tmp_path)
    traps = [line.split()[0] for line in (tmp_path / "2x2-2-of-4.cert").read_text().splitlines()
             if " trap " in line]
    assert lines[1].startswith(CLAIM.format(2) + ", but for") and traps
    assert lines[-len(traps):] == traps


def test_one_run_leaves_both_records_of_a_class(tmp_path):
    """3x2 in 4 shards stands in for 3x3."""
    Checkout(tmp_path).with_build()
    (tmp_path / "results/long").mkdir(parents=True)
    replace_once(tmp_path / "scripts/prove", r"\n3x2 [^\n]*", "")
    replace_once(tmp_path / "scripts/prove", "3x3:128", "3x2:4")
    script = tmp_path / "scripts/regenerate-long"
    script.write_text(script.read_text().replace("3x3", "3x2").replace("--symbols 3", "--symbols 2")
                      .replace("$(scripts/prove", "$(scripts/prove --reuse"))
    call(script, "3x2-coq", timeout=900)

    files, counts = enumerate_shards(tmp_path / "shards", 3)
    answer = (tmp_path / "results/long/3x2-coq.txt").read_text()
    record = json.loads((tmp_path / "results/long/3x2.json").read_text())
    assert answer_for(files) in answer and CLAIM.format(3) + "\n" in answer
    assert f"sha256 {record['sha256']}\n" in answer and record["probe"]["sha256"] in answer
    assert (record["shard"], record["tables"], record["holdouts"]) == ("I/4", 12 ** 6, [])
    assert record["looping"] + record["quadratic"] == 12 ** 6
    assert record["bytes"] == sum(file.stat().st_size for file in files)
    assert record["lines"] == {kind: sum(shard["lines"][kind] for shard in counts)
                               for kind in counts[0]["lines"]}
