"""The counts of tables and of whole algorithms build, and stop building on spoiled data."""

import pytest

from coq import CLOSED, Checkout, prove

REJECTED = "while it is expected to have type"


@pytest.fixture(scope="module")
def proof():
    return prove("counts", "whole")


@pytest.fixture
def checkout(proof, tmp_path):
    return Checkout(tmp_path).with_build()


def expected_type(checkout, target):
    """What the theorem's file could not show."""
    message = checkout.refusal(target)
    assert f'{target}/Theorems.v", line' in message
    return message.partition(REJECTED)[2]


def test_both_theorems_are_closed_and_the_counts_pass_coqchk(proof):
    *claims, coqchk = proof.stdout.splitlines()
    assert claims == ["Proved: claim_counts of proofs/coq/statements/Counts.v",
                      "Proved: claim_whole of proofs/coq/statements/Whole.v", CLOSED]
    assert coqchk in ("coqchk: accepted counts", "coqchk: not run again on counts (--reuse)")


@pytest.mark.parametrize("pattern, replacement, check", [
    pytest.param(r"trap \w+ \d+", "trap 0R 0", "check_leaf", id="a trap that is left"),
    pytest.param("cost 4 5", "cost 8 5", "check_leaf", id="more than the bouncer costs"),
    pytest.param("cost 12 7", "cost 8 7", "check_leaf", id="less than the potential allows"),
    pytest.param(r"scale \d+", "scale 1000", "check_leaf", id="an unpaid move"),
    pytest.param(r" \*\?\?:\d+,\d+", "", "check_leaf", id="a missing window"),
    pytest.param(r"\S+ trap \w+ \d+\n", "", "census", id="tables without a leaf"),
])
def test_a_spoiled_leaf_fails_the_build(checkout, pattern, replacement, check):
    checkout.spoil_export("counts", "Part0.v", pattern, replacement)
    assert check in expected_type(checkout, "counts")


def test_unreadable_text_is_refused_with_its_cause(checkout):
    checkout.spoil_export("counts", "Part0.v", "trap 0R", "trap 0Q")
    assert "is not a node" in checkout.refusal("counts")


def test_a_wrong_count_fails_the_build(checkout):
    checkout.spoil_source("statements/Counts.v", "exactly 216", "exactly 215")
    assert "215" in expected_type(checkout, "counts")


@pytest.mark.parametrize("claim", [
    pytest.param("trap 0L1E 0", id="a trap that is left"),
    pytest.param("bouncer (0R)0E 0 after 1 (1R)0E left A shifts 0,0 cost 2 3",
                 id="a wrong formula"),
])
def test_a_false_witness_fails_the_build(checkout, claim):
    checkout.spoil_export("whole", "Cover.v", r"Part0\.pieces.*",
                          f'["A10A01_A00A00/A0B1_B0B1 {claim}\n"]%text.')
    assert "check_witness" in expected_type(checkout, "whole")


def test_no_echo_shows_that_a_looping_algorithm_explores(checkout):
    checkout.spoil_source("whole/Reading.v", r"Ok \(traps \+\+ bouncers\)",
                          "Ok (bouncers ++ traps)")
    assert "census" in expected_type(checkout, "whole")


def test_a_wrong_echo_fails_the_build(checkout):
    checkout.spoil_source("whole/Families.v", r"\(returned, 0, change s\)", "(returned, 0, 0%Z)")
    assert "census" in expected_type(checkout, "whole")
