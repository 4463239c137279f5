"""Runs the suites of src/atlas/tests/ on a fresh atlas, in Chromium and in Firefox."""

import os
import shutil

import pytest

from programs import DUALMEM, ROOT, call, dualmem

ATLAS = ROOT / "src/atlas"

# It stops too early, and its name, its variables and their values all look like markup.
MARKUP = """
agent = { ["__proto__"] = { "</script><img src=x onerror=alert(1)>", "<!-- data -->" } }
node = { constructor = { "a&b=c #d", "<b>bold</b>" } }
function step(a, v, degree)
  if v.constructor == "<b>bold</b>" and a.__proto__ == "<!-- data -->" then return "stop" end
  a.__proto__, v.constructor = "<!-- data -->", "<b>bold</b>"
  return degree
end
"""
# It has no variable and no table, and always goes back.
TURNING = """
model = { entry = true }
function step(a, v, degree, entry) return entry or 1 end
"""


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    assert (ATLAS / "node_modules/puppeteer-core").is_dir(), "run npm ci in src/atlas first"
    folder = tmp_path_factory.mktemp("atlas")
    atlas, markup, turning = (
        folder / name for name in ("atlas.html", "<img src=x> it's $(mine).lua", "turning.lua"))
    markup.write_text(MARKUP)
    turning.write_text(TURNING)
    # programs.test.js knows them by their places.
    own = [ROOT / "examples/agents/token.lua", markup, turning, "Q/A0A1_B0B1"]
    dualmem("report", "--out", atlas, *(word for one in own for word in ("--with", one)))
    return {**os.environ, "ATLAS": str(atlas),
            "PATH": f"{DUALMEM.parent}{os.pathsep}{os.environ['PATH']}"}


# Chromium's headless shell has the same engine, and takes half the processor time.
@pytest.mark.parametrize("browser, preferred", [("chromium", "chromium-headless-shell"),
                                                ("firefox", "firefox-esr")])
def test_in_a_browser(environment, browser, preferred):
    program = os.environ.get(browser.upper()) or shutil.which(preferred) or shutil.which(browser)
    assert program, f"install {browser}, or name the program in {browser.upper()}"
    call("node", ATLAS / "tests/run.js", browser, program, env=environment, cwd=ROOT)
