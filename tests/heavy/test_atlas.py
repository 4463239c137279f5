"""Runs the suites of src/atlas/tests/ on a fresh atlas, in Chromium."""

import os
import shutil

import pytest

from programs import DUALMEM, ROOT, call, dualmem

ATLAS = ROOT / "src/atlas"
SUITES = sorted(path.name for path in ATLAS.glob("tests/*.test.js"))


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    assert (ATLAS / "node_modules/playwright-core").is_dir(), "run npm ci in src/atlas first"
    chromium = os.environ.get("CHROMIUM") or shutil.which("chromium")
    assert chromium, "install chromium, or name the browser in CHROMIUM"
    atlas = tmp_path_factory.mktemp("atlas") / "atlas.html"
    dualmem("report", "--out", atlas)
    return {**os.environ, "ATLAS": str(atlas), "CHROMIUM": chromium,
            "PATH": f"{DUALMEM.parent}{os.pathsep}{os.environ['PATH']}"}


@pytest.mark.parametrize("suite", SUITES)
def test_in_chromium(environment, suite):
    call("node", ATLAS / "tests" / suite, env=environment)
