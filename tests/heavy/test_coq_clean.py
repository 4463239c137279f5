"""The theorem on clean paths builds, and stops building on spoiled data."""

import shutil

import pytest

from coq import Checkout, assert_proved, prove, replace_once
from programs import ROOT

DATA = "proofs/certificates/clean"


@pytest.fixture(scope="module")
def proof():
    return prove("clean")


@pytest.fixture
def checkout(proof, tmp_path):
    shutil.copytree(ROOT / DATA, tmp_path / DATA)
    return Checkout(tmp_path).with_build()


def test_the_theorem_is_closed_and_passes_coqchk(proof):
    assert_proved(proof, "clean", "Clean")


@pytest.mark.parametrize("name, pattern, replacement, check", [
    pytest.param("2x2.cert", r"\S+ trap \w+ \d+\n", "", "check_cover", id="tables without a leaf"),
    pytest.param("2x2.cert", r"\+clean trap", " trap", "check_cover", id="dirty memory"),
    pytest.param("explorer.leaf", r"scale \d+", "scale 1000", "check_explorer",
                 id="an unpaid move"),
    pytest.param("explorer.leaf", r"potential window 3 scale 2", "potential window 3 scale 1",
                 "check_explorer", id="a bound of 10n"),
])
def test_spoiled_data_fails_the_build(checkout, name, pattern, replacement, check):
    replace_once(checkout.root / DATA / name, pattern, replacement)
    assert check in checkout.refusal("clean")
