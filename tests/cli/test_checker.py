"""dualmem-check: for each of its rules, a certificate that breaks that rule and no other."""

import codecs
import json
import os
import re
import signal
import subprocess

import pytest
from programs import CHECKER, ROOT, checker, checker_json, dualmem, dualmem_json

ROTOR = "A10A01 bouncer (0R)0R(0L) 0 after 1 1R(1R)(0L) right A shifts 0,0,0,0 cost 4 5"
SMALL = f"""dualmem certificate 1
class 1x2
shard 0/1
depth 0
------ split A0
A00--- trap 0R0L 0
A10--- split A1
A10A00 trap 0R0L 0
{ROTOR}
A10A10 trap 0R0L 0
A10A11 trap 1L1R 1
end
"""
LEAVES = [line.split(" | ")
          for line in (ROOT / "tests/must_fail/leaves.txt").read_text().splitlines()
          if line and not line.startswith("#")]


def answer(done):
    return done.stdout + done.stderr


@pytest.mark.parametrize("code, cause, leaf", LEAVES)
def test_leaf(code, cause, leaf):
    assert cause in answer(checker("--leaf", leaf, code=int(code)))


@pytest.mark.parametrize("cause, leaf", [
    ("nodes in a word", "A00A00 trap " + "0R0L" * 2049 + " 0"),
    ("nodes in a formula", ROTOR.replace("1R(1R)", "1R" * 5000 + "(1R)")),
    ("brackets in a formula", ROTOR.replace("(1R)", "(1R)" * 17)),
    ("return's word", "A10A01 return (0R)0R(" + "0L" * 65 + ") 0 mark 0 window 2 fresh 1"),
], ids=lambda text: text[:20])
def test_limit_is_never_a_proof(cause, leaf):
    assert cause in checker("--leaf", leaf, code=3).stderr


def test_leaf_has_at_most_two_lines():
    assert "two lines" in checker("--leaf", "\n".join([ROTOR] * 3), code=2).stderr


def test_small_certificate_is_proved():
    found = checker_json("-", input=SMALL)
    assert [found[key] for key in ("tables", "looping", "quadratic", "undecided")] == [16, 14, 2, 0]


@pytest.mark.parametrize("code, cause, old, new", [
    (1, "A10A10 is due", "A10A10 trap 0R0L 0\n", ""),
    (1, "A10A11 is due", "A10A11 trap 1L1R 1\n", ""),
    (1, "A10A11 is due", "A10A10 trap 0R0L 0\n", "A10A10 trap 0R0L 0\n" * 2),
    (1, "goes on", "A10A11 trap 1L1R 1\n", "A10A11 trap 1L1R 1\n" * 2),
    (1, "A00--- is due", "A00--- trap", "A00A00 trap"),
    (1, "A00--- is due", "A00--- trap", "A01--- trap"),
    (1, "defined already", "A10--- split A1", "A10--- split A0"),
    (1, "line 6: the agent reads the undefined entry A1", "A00--- trap 0R0L", "A00--- trap 0R1L"),
    (1, "line 11: the agent escapes", "1L1R 1", "1R1R 1"),
    (1, "is due", "class 1x2", "class 2x2"),
    (1, "is due", "depth 0", "depth 1"),
    (2, "truncated", "end\n", ""),
    (2, "truncated", "A10A11 trap 1L1R 1\nend\n", "A10A11 trap 1L1R 1"),
    (2, "is empty", SMALL, ""),
    (2, "is empty", SMALL, "\n# nothing\n"),
    (2, 'before the line "CLASS"', SMALL, "dualmem certificate 1\n"),
    (2, "line 13", "end\n", "end\nmore\n"),
    (2, "unexpected", "end\n", "end now\n"),
    (2, "versions 1 to 3", "certificate 1", "certificate 4"),
    (2, "not a kind of leaf in format 1", ROTOR, "A10A01 flow 1R out 1 in 0"),
    (2, "not an entry", "A10A10 trap", "trap"),
    (2, "not ASCII", "A10A10 trap", "A10A10\u00a0trap"),
    (2, "needs a state", "class 1x2", "class 0x2"),
    (2, "count from 0", "shard 0/1", "shard 1/1"),
    (2, "count from 0", "shard 0/1", "shard 0/0"),
    (2, "larger than", "shard 0/1", "shard 0/18446744073709551617"),
    (2, "larger than", "depth 0", "depth 3"),
    (2, "larger than", "split A1", "split A2"),
    (2, "not a state", "split A1", "split B1"),
    (3, "states or symbols", "class 1x2", "class 1x9"),
    (3, "entries in a table", "class 1x2", "class 4x4"),
    (3, "100000 shards", "shard 0/1", "shard 0/100001"),
    (3, "bytes in a line", "end\n", "#" * (100 << 20)),
    (3, "2 undecided", ROTOR, "A10A01 undecided"),
], ids=lambda value: str(value)[:20])
def test_tree(code, cause, old, new):
    assert old in SMALL
    assert cause in answer(checker("-", input=SMALL.replace(old, new), code=code))


ORBITS = """dualmem certificate 2
class 1x2
shard 0/1
depth 2
A00--- trap 0R0L 0
A10A00 trap 0R0L 0
A10A01 flow 1R out 1 in 0
end
"""
BARE = SMALL.replace("certificate 1", "certificate 2").replace("A10--- ", "").replace("A10A10 ", "")


@pytest.mark.parametrize("text", [ORBITS, BARE], ids=["orbits", "bare"])
def test_format_2_gives_the_same_counts(text):
    assert checker_json("-", input=text) == checker_json("-", input=SMALL)


@pytest.mark.parametrize("code, cause, text, old, new", [
    (1, "A10A00 is due", ORBITS, "A10A00 trap 0R0L 0\n", ""),
    (1, "A10A01 is due", ORBITS, "A10A01 flow 1R out 1 in 0\n", ""),
    (1, "goes on", ORBITS, "end", "A10A10 trap 0R0L 0\nend"),
    (1, "A00A01 is due", ORBITS, "A00--- trap", "A00A00 trap"),
    (1, "A00A00 is due", ORBITS, "A00--- trap", "A01--- trap"),
    (1, "A00A00 is due", ORBITS, "A00--- trap", "A00---_------ trap"),
    (1, "A00A00 is due", ORBITS, "A00--- trap 0R0L 0", "A00--- split A1"),
    (1, "A00A00 is due", ORBITS, "certificate 2", "certificate 1"),
    (1, "undefined entry A1", ORBITS, "A10A00 trap 0R0L 0\nA10A01 flow 1R out 1 in 0",
     "A10--- trap 0R0L 0"),
    (2, "not an entry", ORBITS, "A10A00 trap", "trap"),
    (3, "depth of the units", ORBITS, "1x2\nshard 0/1\ndepth 2", "3x4\nshard 0/1\ndepth 12"),
    (1, "escapes", BARE, ROTOR, "trap 0R0L 0"),
    (1, "A10A11 is due", BARE, "A10A11 trap 1L1R 1\n", ""),
], ids=lambda value: str(value)[:20])
def test_tree_of_format_2(code, cause, text, old, new):
    assert old in text
    assert cause in answer(checker("-", input=text.replace(old, new), code=code))


ONE_BIT = (ROOT / "proofs/certificates/2x2.cert").read_text()


def test_the_checker_reports_the_coefficients_itself():
    rows = [{"lower": c, "upper": c, "tables": n} for c, n in (("1/2", 216), ("1", 8), ("3/2", 8))]
    assert checker_json("-", input=ONE_BIT)["coefficients"] == rows
    inflated = re.sub(r":(\d+),(\d+)", r":\g<1>000,\g<2>000", ONE_BIT)
    found = checker_json("-", input=inflated)["coefficients"]
    assert [row["upper"] for row in found] == ["500", "1000", "1500"]
    assert "at least 1/2 and at most 500" in checker("-", input=inflated).stdout
    receipt = checker("--receipt", "-", input=ONE_BIT).stdout
    assert checker_json("--receipts", "-", input=receipt)["coefficients"] == rows


def test_a_leaf_has_its_coefficients_too():
    found = dualmem_json("inspect", "X")
    both = found["certificate"] + "\n" + found["upper"]["certificate"]
    for lines, upper in ((found["certificate"], None), (both, "3/2")):
        assert checker_json("--leaf", lines)["coefficients"] == [
            {"lower": "3/2", "upper": upper, "tables": 1}]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_foreign_character_is_no_question_mark(tmp_path, encoding):
    (tmp_path / "a.cert").write_text(ONE_BIT.replace("?", "é", 1), encoding=encoding)
    assert "not ASCII" in checker(tmp_path, code=2).stderr


@pytest.mark.parametrize("code, cause, old, new", [
    (1, "both loop and never loop", "never_loops 232", "never_loops 233"),
    (1, "above its upper bound", "1/2 1/2 216", "2/3 1/2 216"),
    (1, "do not fit the verdicts", "1/2 1/2 216", "- 1/2 216"),
    (2, "larger than", "1/2 1/2 216", "1/2 1/2 225"),
    (2, "COEFFICIENTS", "1/2 1/2 216", "1/2 1/2 215"),
    (2, "divides by zero", "1/2 1/2 216", "1/0 1/2 216"),
    (2, "no certificate format 0", "certificate 2", "certificate 0"),
])
def test_impossible_receipts(code, cause, old, new):
    receipt = checker("--receipt", "-", input=ONE_BIT).stdout
    assert old in receipt
    assert cause in checker("--receipts", "-", input=receipt.replace(old, new), code=code).stderr


def test_an_impossible_receipt_of_format_1():
    receipt = ("dualmem receipt 1\nclass 1x2\nshard 0/1\ndepth 0\n"
               "looping 16\nquadratic 0\nundecided 0\nnever_loops 16\nend\n")
    assert "both loop and never loop" in checker("--receipts", "-", input=receipt, code=1).stderr


def test_a_closed_pipe_ends_the_checker_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    assert checker("-", input=SMALL, stdout=writer, code=-signal.SIGPIPE).stderr == ""
    os.close(writer)


def test_no_prefix_of_a_certificate_is_accepted():
    for size in range(len(SMALL) - 1):
        done = subprocess.run([CHECKER, "-"], input=SMALL[:size].encode(),
                              capture_output=True)
        assert done.returncode in (1, 2), size


@pytest.mark.parametrize("data", [
    codecs.BOM_UTF8 + SMALL.encode(),
    SMALL.replace("\n", "\r\n").encode(),
    SMALL.replace("\n", "\r").encode(),
    SMALL.replace("\n", "\r\n").encode("utf-16"),
    codecs.BOM_UTF16_BE + SMALL.encode("utf-16-be"),
    SMALL.encode("utf-16-le"),
    SMALL.encode("utf-32"),
    SMALL.lower().encode(),
    SMALL.upper().encode(),
    ("\n" + SMALL.replace("\n", " \n\n# é\n  ").replace(" ", "\t ")).encode(),
    SMALL.rstrip().encode(),
], ids=range(11))
def test_files_as_people_save_them(tmp_path, data):
    (tmp_path / "Saved.CERT").write_bytes(data)
    assert checker_json(tmp_path) == checker_json("-", input=SMALL)


def test_unreadable_input(tmp_path):
    assert "no such file" in checker(tmp_path / "absent.cert", code=2).stderr
    assert "no *.cert" in checker(tmp_path, code=2).stderr
    (tmp_path / "odd.cert").write_bytes(SMALL.encode("utf-16")[:-1])
    assert "middle of a character" in checker(tmp_path, code=2).stderr
    assert "zstd -dc" in checker(ROOT / "proofs/certificates/3x2.cert.zst", code=2).stderr
    assert checker_json("-", input="", code=2)["tables"] is None
    for arguments in ([], ["--fast", "-"], ["-", "--threads"], ["-", "--threads", "0"]):
        checker(*arguments, code=2)


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_failed_output_is_not_a_proof():
    with open("/dev/full", "w") as full:
        assert "cannot write" in checker("-", input=SMALL, stdout=full, code=2).stderr


@pytest.fixture(scope="module")
def shards(tmp_path_factory):
    folder = tmp_path_factory.mktemp("shards")
    for index in range(3):
        dualmem("enumerate", "--shard", f"{index}/3", "--out", folder)
    return sorted(folder.glob("*.cert"))


def test_shards_add_up(shards):
    whole = checker_json(*shards)
    assert (whole["status"], whole["looping"], whole["quadratic"]) == ("proved", 3864, 232)
    assert checker_json("-", input="".join(shard.read_text() for shard in shards)) == whole


def test_missing_shards_are_named(shards):
    assert checker_json(shards[1], code=3)["missing_shards"] == [0, 2]
    assert "missing 1 of 3 shards: 1" in checker(shards[0], shards[2], code=3).stdout


def test_shards_that_do_not_fit_are_rejected(shards, tmp_path):
    assert "overlap" in checker(*shards, shards[0], code=1).stderr
    for other in (["--shard", "1/2"], ["--shard", "2/3", "--states", "1"]):
        folder = tmp_path / other[1][0]
        dualmem_json("enumerate", *other, "--out", folder)
        assert "does not belong" in checker(*shards[:2], folder, code=1).stderr
    renamed = shards[0].read_text().replace("shard 0/3", "shard 1/3")
    assert "is due" in checker("-", input=renamed, code=1).stderr


def test_shards_checked_apart_and_coverage_after(shards):
    receipts = [checker("--receipt", shard).stdout for shard in shards]
    assert checker_json("--receipts", "-", input="".join(receipts)) == {
        **checker_json(*shards), "from_receipts": True}
    assert checker_json(*shards)["from_receipts"] is False
    checker("--receipts", "-", input="".join(receipts[:2]), code=3)
    checker("-", input="".join(receipts), code=2)
    for counts, cause in (("looping 4096", "exceed"), ("looping 0", "do not add up")):
        lines = [counts if line.startswith("looping") else line for line in receipts[0].split("\n")]
        forged = "\n".join(lines) + "".join(receipts[1:])
        assert cause in checker("--receipts", "-", input=forged, code=1).stderr


def test_every_released_format_still_opens():
    formats = ROOT / "tests/formats"
    for version in (1, 2):
        found = checker_json(formats / f"certificate-{version}")
        assert (found["tables"], found["quadratic"], found["never_loops"]) == (16, 2, 2)
        known = found["coefficients"] if version > 1 else None
        added = checker("--receipts", "--json", formats / f"receipt-{version}")
        assert json.loads(added.stdout) == {**found, "from_receipts": True, "coefficients": known}
        assert ("check those shards again" in added.stderr) == (version == 1)


def test_a_stored_shard_with_flows_and_bare_lines_still_opens():
    found = json.loads(checker("--json", ROOT / "tests/formats/shard-2", code=3).stdout)
    assert (found["status"], found["tables"], found["undecided"]) == ("incomplete", 393216, 0)


def test_shards_of_two_formats_do_not_mix_but_their_receipts_may():
    old, new = (sorted((ROOT / "tests/formats").glob(f"certificate-{v}/*")) for v in (1, 2))
    assert "does not belong" in checker(old[0], new[1], code=1).stderr
    receipts = (ROOT / "tests/formats/receipt-1/1x2-0-of-2.receipt").read_text()
    checker("--receipts", "-", input=receipts + checker("--receipt", old[1]).stdout)


def test_dualmem_checks_compressed_files(tmp_path):
    packed = subprocess.run(["zstd"], input=ONE_BIT.encode(), capture_output=True).stdout
    (tmp_path / "a.cert.zst").write_bytes(packed)
    expected = checker_json("-", input=ONE_BIT)
    assert dualmem_json("check", tmp_path) == dualmem_json("check", "-", input=ONE_BIT) == expected
    for data, cause in ((packed[:-3], "truncated"), (packed[:-1] + b"?", "checksum"),
                        (packed + b"more", "frame"), (b"", "empty")):
        (tmp_path / "a.cert.zst").write_bytes(data)
        assert cause in dualmem("check", tmp_path, code=2).stderr
    assert "escapes" in dualmem("check", "-", input=SMALL.replace("1L1R", "1R1R"), code=1).stderr
    dualmem("check", "-", input=SMALL.replace(ROTOR, "A10A01 undecided"), code=3)
    assert "No such file" in dualmem("check", tmp_path / "absent", code=2).stderr
