"""Configures a copy of the checkout, and builds nothing. scripts/test-conda builds such copies."""

import json
import re
import shutil

import pytest
from programs import ROOT, call

# Each part's package, and the entry of the cache that says where its header is.
PARTS = {"GRAPHVIZ": ("libgraphviz-dev", "DUALMEM_Graphviz_INCLUDE_DIR"),
         "EXPAT": ("libexpat1-dev", "DUALMEM_Expat_INCLUDE_DIR"),
         "LUA": ("liblua5.4-dev", "LUA_INCLUDE_DIR")}


@pytest.fixture(scope="module")
def copy(tmp_path_factory):
    copy = tmp_path_factory.mktemp("configure") / "run[1] a,b"
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".git", "build", "node_modules"))
    return copy


def configure(copy, *settings, code=0):
    done = call("cmake", "--preset", "default", *settings, cwd=copy, code=code)
    return " ".join((done.stdout + done.stderr).split())


def commands(copy):
    return json.loads((copy / "build" / "compile_commands.json").read_text())


def test_the_name_of_the_checkout_hides_no_source_and_splits_no_option(copy):
    assert "Without" not in configure(copy, "-DDUALMEM_BATCHES=OFF")
    sources = {str(path) for path in (copy / "src").rglob("*.cpp") if path.parent.name != "python"}
    assert sources <= {entry["file"] for entry in commands(copy)}
    assert not re.search(r"-Wl,[^\s]*run\[1\]", (copy / "build" / "build.ninja").read_text())


def test_only_a_quick_build_lowers_the_optimisation(copy):
    for value in ("OFF", "ON"):
        said = configure(copy, f"-DDUALMEM_QUICK_BUILD={value}")
        is_lowered = any(" -Og " in entry["command"] for entry in commands(copy))
        assert is_lowered == ("-Og" in said) == (value == "ON")


def test_a_missing_part_is_left_out_unless_it_is_asked_for(copy, tmp_path):
    hidden = ["-B", tmp_path, "-DCMAKE_DISABLE_FIND_PACKAGE_Lua=ON",
              *(f"-D{header}=" for _, header in PARTS.values())]
    said = configure(copy, *hidden)
    assert all(f"({package})" in said for package, _ in PARTS.values())
    assert not re.search("libcgraph|libexpat|liblua", (tmp_path / "build.ninja").read_text())
    tests = call("ctest", "--output-on-failure", cwd=tmp_path, code=8).stdout
    assert "need a build with liblua5.4-dev" in tests
    for part, (package, _) in PARTS.items():
        said = configure(copy, *hidden, f"-DDUALMEM_{part}=ON", code=1)
        assert re.search(f"DUALMEM_{part} needs .* in {package}", said)
        hidden.append(f"-DDUALMEM_{part}=AUTO")
