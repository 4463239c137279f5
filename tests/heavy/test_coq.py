"""The one-bit theorem builds, and stops building when anything that it rests on is spoiled."""

import pytest

from coq import Checkout, assert_proved, prove


@pytest.fixture(scope="module")
def proof():
    return prove("2x2")


@pytest.fixture
def checkout(proof, tmp_path):
    return Checkout(tmp_path).with_build()


def test_theorem_3_is_closed_and_passes_coqchk(proof):
    assert_proved(proof, "2x2", "Paths")


@pytest.mark.parametrize("name, pattern, replacement, cause", [
    pytest.param("Part0.v", r"trap \w+ \d+", "trap 0R 0", "escapes", id="a trap that is left"),
    pytest.param("Part0.v", r"trap \w+ \d+", "undecided", "undecided", id="no certificate"),
    pytest.param("Cover.v", r"Part0.pieces \+\+", "", "truncated", id="a missing part"),
    pytest.param("Part0.v", r'"dualmem.*"', '"dualmem certificate 2\nclass 1x1\nshard 0/1\n'
                 'depth 0\n--- split A0\ntrap 0R0L 0\nend\n"', "another class", id="another class"),
])
def test_a_tampered_certificate_fails_the_build(checkout, name, pattern, replacement, cause):
    checkout.spoil_export("2x2", name, pattern, replacement)
    message = checkout.refusal("2x2")
    assert 'class2x2/Theorems.v", line' in message and cause in message


def test_an_admitted_lemma_fails_the_build(checkout):
    checkout.spoil_source("checker/Kernel.v", r"Proof\..*?Qed\.", "Admitted.")
    message = checkout.refusal("2x2")
    assert "is not closed" in message and "settles_sound" in message


def test_a_wrong_move_count_fails_the_build(checkout):
    checkout.spoil_source("class2x2/Examples.v", "Right 79", "Right 78")
    assert 'class2x2/Examples.v", line' in checkout.refusal("2x2")
