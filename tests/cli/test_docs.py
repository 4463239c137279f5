"""The README and the docs: their commands work, and their links lead somewhere.

Each line of an `sh` block runs here, and must exit 0 unless it ends in `# exit N`. A line of a
`console` block is too long for that, so it runs here on a sliver or belongs to another suite.
"""

import os
import re

import pytest
from programs import BUILD, ROOT, call

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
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


def commands(page, language):
    blocks = re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)
    return [line for block in blocks for line in block.replace("\\\n", "").splitlines() if line]


@pytest.fixture
def shell(tmp_path):
    """Runs a line in a stand-in for the project's root, so that the checkout stays as it is."""
    for name in ("src", "proofs", "results", "examples"):
        (tmp_path / name).symlink_to(ROOT / name)
    (tmp_path / "build").mkdir()
    env = {**os.environ, "PATH": f"{BUILD / 'bin'}:{os.environ['PATH']}"}

    def run(line):
        code = re.search(r"# exit (\d)$", line)
        call("bash", "-o", "pipefail", "-c", line, cwd=tmp_path, env=env,
             code=int(code[1]) if code else 0)
    return run


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_commands(page, shell):
    for line in commands(page, "sh"):
        shell(line)
    for line in commands(page, "console") if page.name != "install.md" else []:
        if line.startswith("dualmem enumerate"):
            shell(line.split("#")[0] + " --shard 1/400")
        else:
            assert (ROOT / RUN_ELSEWHERE[line.split()[0]]).exists()


def anchors(page):
    titles = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    prose = re.sub(r"(?ms)^```.*?^```", "", page.read_text())
    for link in re.findall(r"\]\(([^):]*)\)", prose):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text()
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []
