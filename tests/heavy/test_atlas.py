"""Runs the suites of src/atlas/tests/ on a fresh atlas, in Chromium and in Firefox."""

import os
import shutil

import pytest

from programs import DUALMEM, ROOT, call, dualmem

ATLAS = ROOT / "src/atlas"


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    assert (ATLAS / "node_modules/puppeteer-core").is_dir(), "run npm ci in src/atlas first"
    atlas = tmp_path_factory.mktemp("atlas") / "atlas.html"
    dualmem("report", "--out", atlas)
    return {**os.environ, "ATLAS": str(atlas),
            "PATH": f"{DUALMEM.parent}{os.pathsep}{os.environ['PATH']}"}


@pytest.mark.parametrize("browser", ["chromium", "firefox"])
def test_in_a_browser(environment, browser):
    program = (os.environ.get(browser.upper()) or shutil.which(f"{browser}-esr")
               or shutil.which(browser))
    assert program, f"install {browser}, or name the program in {browser.upper()}"
    call("node", ATLAS / "tests/run.js", browser, program, env=environment)
