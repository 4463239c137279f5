"""The README and the docs: their commands work, and their links lead somewhere.

Each line of an `sh` block runs here, and must exit 0 unless it ends in `# exit N`. A line of a
`console` block is too long for that, so it runs here on a sliver or belongs to another suite.
"""

import os
import re

import pytest
from programs import BUILD, ROOT, call, dualmem, dualmem_json

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
RUN_ELSEWHERE = {
    "scripts/test": ".ci/run",
    "scripts/lint": ".ci/run",
    "scripts/run": "tests/heavy/test_scripts.py",
    "scripts/benchmark": "tests/heavy/test_scripts.py",
    "scripts/regenerate": "scripts/test",
    "scripts/regenerate-long": "tests/heavy/test_long_results.py",
    "scripts/fuzz": "tests/fuzz/CMakeLists.txt",
    "scripts/prove": "tests/heavy/test_coq.py",
    "build/coq/dualmem-verified": "tests/heavy/test_verified.py",
    "scripts/enumerate.mpi": "tests/heavy/test_cluster.py",
    "scripts/test-slurm": "tests/slurm/test_slurm.py",
    "sbatch": "tests/slurm/test_slurm.py",
}


def name_of(page):
    return str(page.relative_to(ROOT))


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)


def commands(page, language):
    text = "".join(blocks(page, language))
    return [line for line in text.replace("\\\n", "").splitlines() if line]


@pytest.fixture
def shell(tmp_path):
    """Runs a line in a stand-in for the project's root, so that the checkout stays as it is."""
    for name in ("src", "proofs", "results", "examples"):
        (tmp_path / name).symlink_to(ROOT / name)
    (tmp_path / "build").mkdir()
    env = {**os.environ, "PATH": f"{BUILD / 'bin'}:{os.environ['PATH']}"}

    def run(line):
        code = re.search(r"# exit (\d)$", line)
        return call("bash", "-o", "pipefail", "-c", line, cwd=tmp_path, env=env,
                    code=int(code[1]) if code else 0).stdout
    return run


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_commands(page, shell):
    for line in commands(page, "sh"):
        shell(line)
    for line in commands(page, "console") if page.name != "install.md" else []:
        if line.startswith("dualmem enumerate"):
            shell(line.split("#")[0] + " --shard 1/400")
        elif line.startswith("export "):
            shell(line)
        else:
            assert (ROOT / RUN_ELSEWHERE[line.split()[0]]).exists()


def anchors(page):
    titles = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links(page):
    prose = re.sub(r"(?ms)^```.*?^```", "", page.read_text())
    for link in re.findall(r"\]\(([^):]*)\)", prose):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_the_index_lists_every_page():
    index = (DOCS / "README.md").read_text()
    assert "(docs/README.md)" in PAGES[0].read_text()
    assert [page for page in DOCS.glob("*/**/*.md")
            if f"({page.relative_to(DOCS)})" not in index] == []


def test_the_readme_shows_the_named_cases_and_its_program_as_they_are():
    rows = re.findall(r"^\| ([A-Z]) \| `(\w+)` \| (.*?) \|", PAGES[0].read_text(), re.MULTILINE)
    assert [name for name, _, _ in rows] == ["X", "Y", "Z", "R"]
    for name, table, cost in rows:
        found = dualmem_json("inspect", name)
        assert found["table"] == table
        if found["trap"]:
            assert cost == f"loops on {found['trap']['nodes']} nodes"
        else:
            for bound in (found["lower"], found["upper"]):
                assert cost == f"{bound['coefficient']} n² + O(n)"
    (program,) = blocks(PAGES[0], "lua")
    assert program in (ROOT / "examples/agents/rotor.lua").read_text()


def test_the_guide_shows_a_walk_on_a_tree_as_it_is(shell):
    page = DOCS / "guide/trees.md"
    assert blocks(page, "text")[0] in shell(commands(page, "sh")[0])


@pytest.mark.parametrize("heading, rule", [("A reserve", "A0B0_A0A0"), ("A toll", "A1B0_A0A0")])
def test_the_worked_example_quotes_the_weights_of_the_certificate(heading, rule):
    page = (DOCS / "proofs/whole-algorithms.md").read_text()
    section = page.split(f"### {heading}")[1].split("\n#")[0]
    quoted = set(re.findall(r"`(\S+:[\d,]+)`", section))
    assert quoted
    assert quoted <= set(dualmem("inspect", f"A10A01_A01B01/{rule}", "--leaf").stdout.split())
