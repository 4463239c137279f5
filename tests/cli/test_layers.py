"""Dependencies point one way, and the checker stands alone."""

import re

import pytest
from programs import ROOT

BELOW_SEARCH = {"check", "support", "model", "certificate", "search"}
RESULTS = BELOW_SEARCH | {"census", "paper", "program", "trees", "subject"}
ALLOWED = {
    "check": set(),
    "support": set(),
    "model": {"support"},
    "certificate": {"check", "support", "model"},
    "search": BELOW_SEARCH,
    "census": BELOW_SEARCH,
    "paper": BELOW_SEARCH | {"census"},
    "program": {"support", "model"},
    "trees": BELOW_SEARCH | {"program"},
    "subject": BELOW_SEARCH | {"census", "program", "trees"},
    "api": BELOW_SEARCH | {"census", "program", "subject", "dualmem"},
    "present": RESULTS,
    "atlas": RESULTS | {"present"},
    "python": RESULTS | {"present", "api", "dualmem"},
    "cli": RESULTS | {"present", "atlas"},
}
LAYERS = sorted(folder.name for folder in (ROOT / "src").iterdir())


def sources(layer):
    folder = ROOT / "src" / layer
    found = sorted(path for path in folder.rglob("*.[ch]pp")
                   if not path.is_relative_to(folder / "node_modules"))
    assert found
    return [(path, path.read_text()) for path in found]


def includes(text):
    return re.findall(r"^\s*#\s*include\s*(\S+)", text, re.MULTILINE)


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_includes_only_those_below_it(layer):
    for path, text in sources(layer):
        for header in includes(text):
            folder = header[1:].split("/")[0]
            if header.startswith('"') or folder in LAYERS:
                assert folder in ALLOWED[layer] | {layer}, f"{path} includes {header}"


def test_the_checker_includes_the_standard_library_and_nothing_else():
    for path, text in sources("check"):
        for header in includes(text):
            assert re.fullmatch(r'<[a-z_]+>|"check/[a-z_/]+\.hpp"', header), f"{path}: {header}"


@pytest.mark.parametrize("layer", sorted(set(LAYERS) - {"cli"}))
def test_only_the_programs_print(layer):
    for path, text in sources(layer):
        printing = re.search(r"std::c(out|err)|\bstd(out|err)\b|fmt::print|printf\(", text)
        assert not printing or path.name == "main.cpp", path
