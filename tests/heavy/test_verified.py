"""The checker that is extracted from Coq, against dualmem-check and under shortages."""

import codecs
import os
import random
import re
import resource
import signal
import subprocess
from fractions import Fraction

import pytest

from coq import BUILT, Checkout, assert_proved, prove, replace_once
from programs import CHECKER, ROOT, call, checker_json, dualmem

VERIFIED = BUILT / "dualmem-verified"
CERTIFICATES = ROOT / "proofs" / "certificates"
ONE_BIT = (CERTIFICATES / "2x2.cert").read_text()
LEAVES = [line.split(" | ")[2]
          for file in sorted((ROOT / "tests" / "must_fail").glob("*.txt"))
          for line in file.read_text().splitlines() if line and not line.startswith("#")]
FLOWS = ["A10A01_B10B01 flow 1R,1R out 1,1 in 0,0",
         "A10A20B20B31_B10A31A01B01 flow 3R,3R out 0,1 in -1,0",
         "A10A21B00B10_A00B21B31A31 flow 3R,3R out 1,0 in 0,-1",
         "A10A01 flow 1R1R out 1>1/2>1 in x/-1"]
SAMPLES = {f"{file.parent.name}/{file.stem}": file.read_text()
           for file in sorted((ROOT / "tests" / "formats").glob("*/*.leaf"))}
POTENTIALS = {name: text.splitlines()[-1] for name, text in SAMPLES.items() if "potential" in text}
ROTOR = re.search(r".* potential .*",
                  (ROOT / "tests/formats/whole-2/1x2-endpoints.cert").read_text())[0]
SMALL = """dualmem certificate 2
class 1x2
shard 0/1
depth 0
------ split A0
trap 0R0L 0
split A1
trap 0R0L 0
flow 1R out 1 in 0
trap 0R0L 0
trap 1L1R 1
end
"""
FALSE = SMALL.replace("1L1R 1", "1R1R 1")
UNDECIDED = SMALL.replace("flow 1R out 1 in 0", "undecided")


@pytest.fixture(scope="module", autouse=True)
def proof():
    return prove("checker")


def run(program, *arguments, text="", **options):
    return subprocess.run([program, *arguments], input=text, capture_output=True, text=True,
                          timeout=300, **options)


def compare(*arguments, text=""):
    """Asserts that the checkers differ only as the manual says. Returns the plain one's code."""
    plain = run(CHECKER, *arguments, text=text)
    proved = run(VERIFIED, *arguments, text=text)
    codes = {plain.returncode, proved.returncode}
    limited = "limit reached" in plain.stderr + proved.stderr
    spare_window = "no move concerns" in plain.stderr and codes == {0, 1}
    assert codes <= {0, 1, 2, 3}
    if "second leg" in proved.stderr and plain.returncode != 0:
        first_leg = re.sub(r" (then|beyond) .*", "", text or arguments[-1], count=1)
        assert compare("--leaf", first_leg) == 0
    else:
        assert len(codes) == 1 or codes == {1, 2} or limited or spare_window, (
            arguments, text, plain.stderr, proved.stderr)
    if codes == {0}:
        assert upper_bound(plain.stdout) == upper_bound(proved.stdout), (arguments, text)
    return plain.returncode


def upper_bound(answer):
    """Its three coefficients, if the answer has one."""
    found = re.search(r"within (?:(\S+) m(?:²|\^2) \+ )?(\S+) m \+ (\S+) moves", answer)
    return found and [Fraction(number or 0) for number in found.groups()]


def both_accept(leaf):
    """Returns the claims of the extracted checker."""
    assert compare("--leaf", "-", text=leaf) == 0
    return call(VERIFIED, "--leaf", "-", input=leaf).stdout


def mutated(text, chance):
    """Changes one digit, port or state, or drops, repeats or swaps lines or nodes."""
    def replace(pattern, change):
        found = list(re.finditer(pattern, text))
        if not found:
            return text
        match = chance.choice(found)
        return text[:match.start()] + change(match[0]) + text[match.end():]

    return chance.choice([
        lambda: replace(r"\d", lambda digit: str(int(digit) ^ 1)),
        lambda: replace(r"(?<=[ ,/>-])\d+\b", lambda n: str(int(n) + chance.choice([-1, 1, 2]))),
        lambda: replace(r"[LR]", lambda side: "LR"[side == "L"]),
        lambda: replace(r"[AB]", lambda state: "AB"[state == "A"]),
        lambda: replace(r"\d[LRE]", lambda node: chance.choice(["", node * 2])),
        lambda: replace(r"[A-D]\d\d|---", lambda entry: "A00" if entry == "---" else "---"),
        lambda: replace(r".*\n", lambda line: chance.choice(["", line * 2])),
        lambda: replace(r".*\n.*\n", lambda two: "".join(two.splitlines(True)[::-1])),
    ])()


def test_the_theorem_is_closed_and_passes_coqchk(proof):
    assert_proved(proof, "checker", "Checker")


@pytest.mark.parametrize("target, text, code, last_line", [
    ("1x2", SMALL, 0, "Leaves: 5"),
    ("1x2", UNDECIDED, 3, "A10A01"),
    ("1x2", FALSE, 1, "the agent escapes"),
    ("4x2", SMALL, 1, "is not shard 0/16 of 4x2"),
], ids=["true", "undecided", "false", "another class"])
def test_prove_passes_on_a_verdict_only_for_its_class(tmp_path, target, text, code, last_line):
    checkout = Checkout(tmp_path).with_build()
    replace_once(tmp_path / "scripts" / "prove", r"by_extraction=\(", "by_extraction=(1x2:1 ")
    checkout.replace_dualmem(f'echo "{text}" >"${{@: -2:1}}/{target}.cert"; echo {{}}')
    done = checkout.prove(target, code=code, DUALMEM_COQ_JOBS="1")
    assert last_line in (done.stderr if code == 1 else done.stdout).splitlines()[-1]
    assert ("Proved: every algorithm" in done.stdout) == (code != 1)


def test_no_number_is_a_machine_integer():
    assert not re.search(r"\bint\b|Obj\.magic|Stdlib", (BUILT / "checker.ml").read_text())


@pytest.mark.parametrize("leaf", LEAVES, ids=lambda leaf: leaf[:40])
def test_must_fail_leaves_get_the_same_exit_code(leaf):
    plain, proved = run(CHECKER, "--leaf", leaf), run(VERIFIED, "--leaf", leaf)
    if "proved: stops" in plain.stdout:
        assert proved.returncode == 3
    elif "second leg" in proved.stderr or re.search("symbols for a|with marks", plain.stderr):
        compare("--leaf", leaf)
    else:
        assert proved.returncode == plain.returncode, proved.stderr


@pytest.mark.parametrize("name", ["2x2.cert", "3x2.cert.zst", "2x3.cert.zst"])
def test_committed_certificates_are_proved(name):
    text = call("zstd", "-dcf", CERTIFICATES / name).stdout
    leaves = len(re.findall(r"^(\S+ )?(trap|bouncer|return|flow) ", text, flags=re.MULTILINE))
    assert call(VERIFIED, "-", input=text).stdout.splitlines()[:2] == [
        f"Proved: every algorithm with at most {name[0]} states and {name[2]} symbols "
        "needs quadratic time", f"Leaves: {leaves}"]


@pytest.mark.parametrize("folder", sorted((ROOT / "tests" / "formats").glob("certificate-*")),
                         ids=lambda folder: folder.name)
def test_stored_formats_and_their_mutations(folder):
    chance = random.Random(folder.name)
    text = "".join(file.read_text() for file in sorted(folder.glob("*-of-*.cert")))
    assert compare("-", text=text) == 0
    assert {1, 2} <= {compare("-", text=mutated(text, chance)) for _ in range(40)}


def test_mutations_of_the_one_bit_class():
    chance = random.Random(1)
    assert {0, 1} <= {compare("-", text=mutated(ONE_BIT, chance)) for _ in range(30)}


@pytest.mark.parametrize("kind", ["trap", "bouncer", "return", "flow"])
def test_mutations_of_leaves(kind):
    chance = random.Random(kind)
    lines = FLOWS + LEAVES + call("zstd", "-dc", CERTIFICATES / "2x3.cert.zst").stdout.splitlines()
    leaves = [line for line in lines if re.match(rf"[-\w]+ {kind} (?!.*(\dE|\d{{4}}))", line)]
    codes = [compare("--leaf", mutated(leaf, chance)) for leaf in chance.choices(leaves, k=40)]
    assert {0, 1} <= set(codes)


def test_mutations_of_leaves_with_a_rule_or_a_merging():
    chance = random.Random(4)
    leaves = [line for line in LEAVES if re.search(r"^\S+/| merge ", line) and "+stops" not in line]
    codes = [compare("--leaf", mutated(leaf, chance)) for leaf in chance.choices(leaves, k=80)]
    assert {0, 1} <= set(codes)


def test_mutations_of_potentials():
    chance = random.Random(2)
    pairs = re.findall(r"^(\S+ .*\n)(\S+ potential .*)", ONE_BIT, flags=re.MULTILINE)
    codes = [compare("--leaf", leaf + mutated(potential, chance))
             for leaf, potential in chance.choices(pairs, k=40)]
    assert {0, 1} <= set(codes)


@pytest.mark.parametrize("name", [name for name in SAMPLES if "stops" not in name])
def test_stored_leaves_get_the_same_bounds(name):
    assert len(both_accept(SAMPLES[name]).splitlines()) == len(SAMPLES[name].splitlines())


def test_each_kind_of_line_about_whole_algorithms():
    text = call("zstd", "-dc", CERTIFICATES / "whole" / "2x2-endpoints.cert.zst").stdout
    kinds = {tuple(re.findall(r" ([a-z]+)", line)): line
             for line in text.splitlines() if "/" in line.split()[0]}
    assert {"trap", "beyond", "then", "stamps", "traces", "turns", "cut"} <= set().union(*kinds)
    for kind, line in kinds.items():
        claim = "explores every path" if "potential" in kind else "needs quadratic time on dirty"
        assert claim in both_accept(line)


@pytest.mark.parametrize("name", POTENTIALS)
def test_mutations_of_potentials_on_paths(name):
    chance = random.Random(name)
    line = POTENTIALS[name]
    assert {0, 1} <= {compare("--leaf", mutated(line, chance)) for _ in range(20)}


@pytest.mark.parametrize("name", ["whole-2/cut", "whole-2/reserve"])
def test_reserves_and_tolls_are_tested_at_every_corner(name):
    chance = random.Random(name)
    before, then, windows = POTENTIALS[name].rpartition(" then ")
    weights = list(re.finditer(r":\d+,\d+([,\d]*)", windows))
    codes = set()
    for match in chance.sample(weights, 25):
        more = f",{chance.choice([0, 1, 9])},{chance.choice([0, 1, 9])}"
        line = windows[:match.start(1)] + more + windows[match.end(1):]
        codes.add(compare("--leaf", before + then + line))
    assert 1 in codes


@pytest.mark.parametrize("code, line", [
    (0, ROTOR.replace("/----", "/A0A1+stops")),
    (1, ROTOR.replace("/----", "/A0--+stops")),
    (1, ROTOR.replace(" *?1E:0,1", "")),
    (2, ROTOR + " ??*:2,1"),
    (2, "A10A01/A0A1 flow 1R out 1 in 0\n" + ROTOR),
    (2, "A10A01/---- merge 0 0,1 0,1 flow 1R out 1 in 0\n" + ROTOR),
    (2, "A10A01/----+clean flow 0L out 1 in 0\n" + ROTOR),
    (2, "\n".join([ROTOR] * 3)),
    (3, "A10A01/---- undecided"),
], ids=lambda value: str(value)[:32])
def test_a_potential_is_about_its_own_agent(code, line):
    call(VERIFIED, "--leaf", line, code=code)
    compare("--leaf", line)


@pytest.mark.parametrize("agent, clean, dirty", [
    ("A00---", "trap 0R0L 0", "trap 0R0L1L 0"),
    ("A10A01/A0A0", "bouncer (0R)0E 0 after 1 (0R)0E left A shifts 0,0 cost 2 3",
     "bouncer (0R)1E 0 after 1 (0R)0E left A shifts 0,0 cost 2 3"),
    ("A10A01", "bouncer (0R)0R(0L) 0 after 1 1R(1R)(0L) right A shifts 0,0,0,0 cost 4 5",
     "bouncer (1L)1L(1R) 0 after 1 0L(0L)(1R) right A shifts 0,0,0,0 cost 4 5"),
    ("A10A01", "return (0R)0R(0L) 0 mark 0 window 2 fresh 1",
     "return (1L)1L(1R) 0 mark 0 window 2 fresh 1"),
    ("A10A01", "flow 0L out 1 in 0", "flow 1R out 1 in 0"),
], ids=["trap", "endpoint", "bouncer", "return", "flow"])
def test_a_lower_bound_on_clean_memory_lays_only_symbol_0(agent, clean, dirty):
    assert both_accept(f"{agent}+clean {clean}").endswith("quadratic time on clean memory\n")
    assert both_accept(f"{agent} {dirty}").endswith("quadratic time on dirty memory\n")
    assert "symbol 0" in call(VERIFIED, "--leaf", f"{agent}+clean {dirty}", code=1).stderr
    assert compare("--leaf", f"{agent}+clean {dirty}") == 1


def test_a_linear_bound_on_clean_memory_says_nothing_of_dirty_memory():
    leaf = (CERTIFICATES / "clean" / "explorer.leaf").read_text()
    claims = both_accept(leaf)
    assert upper_bound(claims)[0] == 0 and claims.endswith("on clean memory\n")
    assert compare("--leaf", leaf.replace("+clean", "")) == 1


def test_flat_potentials_on_gadgets_and_their_mutations():
    chance = random.Random(3)
    text = (CERTIFICATES / "clean" / "2x2.cert").read_text()
    pairs = re.findall(r"^(\S+ .*\n)(\S+ potential .*)", text, flags=re.MULTILINE)
    leaf, potential = next(pair for pair in pairs if not re.search(r":[1-9]", pair[1]))
    claims = both_accept(leaf + potential)
    assert "reaches an endpoint" in claims and upper_bound(claims)[0] == 0
    assert {0, 1} <= {compare("--leaf", leaf + mutated(potential, chance)) for _ in range(20)}


def test_the_leaf_of_a_program_with_100_states_and_100_symbols(tmp_path):
    (tmp_path / "busy.lua").write_text("""
        agent = { sum = range(0, 99) }
        function node(degree) return { next = range(1, degree), count = range(0, 49) } end
        function step(a, v, degree)
          a.sum = (a.sum + v.count + 1) % 100
          v.count = (v.count + a.sum) % 50
          local port = v.next
          v.next = port % degree + 1
          return port
        end""")
    leaf = dualmem("inspect", tmp_path / "busy.lua", "--leaf").stdout
    lower, upper = both_accept(leaf).splitlines()
    assert lower.split()[5] == leaf.split()[0].removesuffix("+stops")
    assert "quadratic" in lower and upper_bound(upper) == [1, 0, 0]


@pytest.mark.parametrize("cause, agent", [
    ("4096 states", "_".join(["A00"] * 4097)),
    ("4096 symbols", "A00" * 4097),
    ("65536 entries", "_".join(["A00" * 257] * 256)),
], ids=["states", "symbols", "entries"])
def test_an_agent_past_a_limit_is_exit_3(cause, agent):
    assert cause in call(VERIFIED, "--leaf", "-", input=agent + " trap 0R0L 0", code=3).stderr


def test_the_largest_agent_is_taken():
    assert both_accept("_".join(["A00" * 256] * 256) + "/" + "_".join(["IV255" * 256] * 256)
                       + " trap 0R0L 0").count("IV255") == 65536


def test_shards_in_any_order_but_each_once(tmp_path):
    for index in range(3):
        dualmem("enumerate", "--states", 3, "--shard", f"{index}/3", "--out", tmp_path)
    dualmem("enumerate", "--states", 3, "--shard", "0/2", "--out", tmp_path / "halves")
    a, b, c = sorted(tmp_path.glob("*.cert"))
    half, = (tmp_path / "halves").glob("*.cert")
    assert compare(c, "-", text=b.read_text() + a.read_text()) == 0
    assert "missing shards: 2" in call(VERIFIED, a, code=3).stderr
    assert "appears twice" in call(VERIFIED, a, a, code=1).stderr
    assert "does not belong" in call(VERIFIED, b, half, code=1).stderr


def test_undecided_tables_are_listed_as_exceptions():
    said = call(VERIFIED, "-", input=UNDECIDED, code=3).stdout.splitlines()
    assert "but for" in said[0] and said[-1] == "A10A01"
    assert checker_json("-", input=UNDECIDED, code=3)["undecided"] == 2


def test_no_prefix_of_a_certificate_is_accepted():
    for size in range(0, len(SMALL) - 1, 3):
        assert run(VERIFIED, "-", text=SMALL[:size]).returncode in (1, 2), size


@pytest.mark.parametrize("save", [
    lambda text: codecs.BOM_UTF8 + text.encode(),
    lambda text: text.replace("\n", "\r").encode(),
    lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    lambda text: text.encode("utf-16-le"),
    lambda text: text.encode("utf-32"),
    lambda text: text.swapcase().rstrip().encode(),
    lambda text: ("\n" + text.replace("\n", " \n\n# é\n  ").replace(" ", "\t ")).encode(),
])
def test_files_as_people_save_them(tmp_path, save):
    (tmp_path / "saved.cert").write_bytes(save(ONE_BIT))
    assert compare(tmp_path / "saved.cert") == 0


@pytest.mark.parametrize("code, cause, text", [
    (1, "line 11: the agent escapes", FALSE.replace("\n", "\r\n")),
    (2, "truncated", ""),
    (2, "line 2: a character is not ASCII", SMALL.replace("1x2", "1é2")),
    (3, "endpoint", SMALL.replace("1x2", "2x2 endpoints")),
    (3, "format 3", SMALL.replace("certificate 2", "certificate 3")),
    (3, "bytes in a line", SMALL + "#" * (2 << 20)),
    (3, "depth of the units", SMALL.replace("1x2", "2x4").replace("depth 0", "depth 6")),
], ids=lambda value: str(value)[:20])
def test_a_refusal_names_its_cause(code, cause, text):
    assert cause in call(VERIFIED, "-", input=text, code=code).stderr


def test_usage_input_and_output_errors_are_exit_2(tmp_path):
    assert "Usage" in call(VERIFIED, code=2).stderr
    assert "absent" in call(VERIFIED, tmp_path / "absent", code=2).stderr
    assert "directory" in call(VERIFIED, tmp_path, code=2).stderr
    assert "compressed" in call(VERIFIED, CERTIFICATES / "2x3.cert.zst", code=2).stderr
    with open("/dev/full", "w") as full:
        assert "No space" in call(VERIFIED, "-", input=SMALL, stdout=full, code=2).stderr


def capped(limit, size):
    def apply():
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(limit, (size, size))
    return apply


@pytest.mark.parametrize("text, true_code", [(SMALL, 0), (FALSE, 1), (UNDECIDED, 3)],
                         ids=["true", "false", "undecided"])
def test_a_memory_cap_gives_the_true_answer_or_neither_0_nor_1(text, true_code):
    whole = call(VERIFIED, "-", input=text, code=true_code)
    finished = set()
    for megabytes in [*range(4, 40, 2), 64, 256]:
        done = run(VERIFIED, "-", text=text, preexec_fn=capped(resource.RLIMIT_AS, megabytes << 20))
        answered = (done.returncode, done.stdout, done.stderr) == (
            true_code, whole.stdout, whole.stderr)
        assert answered or done.returncode not in (0, 1), megabytes
        finished.add(answered)
    assert finished == {False, True}


def test_a_small_stack_is_exit_3():
    deep = "A10A01 bouncer (0R)0R(0L) 0 after 1 1R(1R)(0L) right A shifts " + "0," * 10_000 + "0"
    done = run(VERIFIED, "-", text=SMALL.replace("flow 1R out 1 in 0", deep + " cost 4 5"),
               preexec_fn=capped(resource.RLIMIT_STACK, 128 << 10))
    assert (done.returncode, done.stderr) == (3, "incomplete: out of stack space\n")


def test_a_file_is_not_kept_in_memory():
    """As a list of bytes this file would take 240 MB."""
    text = SMALL.replace("\nflow", ("\n#" + "-" * 98) * 100_000 + "\nflow")
    call(VERIFIED, "-", input=text, preexec_fn=capped(resource.RLIMIT_AS, 100 << 20))


@pytest.mark.parametrize("number", [signal.SIGKILL, signal.SIGTERM, signal.SIGINT, signal.SIGXCPU])
def test_a_kill_is_no_verdict(number):
    def start():
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with subprocess.Popen([VERIFIED, "-"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          preexec_fn=start) as process:
        # More than a pipe holds, so the checker is at work.
        process.stdin.write((SMALL + "#\n" * 100_000).encode())
        process.stdin.flush()
        os.kill(process.pid, number)
        assert (process.wait(), process.stdout.read()) == (-number, b"")
