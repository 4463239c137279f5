"""The theorem for every finite agent builds, and its constants and hypotheses are really read."""

import pytest

from coq import Checkout, assert_proved, prove


@pytest.fixture(scope="module")
def proof():
    return prove("general")


def test_the_theorem_is_closed_and_passes_coqchk(proof):
    assert_proved(proof, "general", "General")


def test_a_stronger_claim_fails_the_build(proof, tmp_path):
    checkout = Checkout(tmp_path).with_build()
    checkout.spoil_source("statements/General.v", r"4 \* moves <= L \* N", "3 * moves <= L * N")
    assert 'general/Theorems.v", line' in checkout.refusal("general")
