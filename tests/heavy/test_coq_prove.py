"""scripts/prove says "Proved" only on evidence. The theorem is a small one that the suite adds."""

import os
import shutil

import pytest

from coq import CLOSED, Checkout, replace_once, write_program
from programs import call

PROVED = ["Proved: claim_small of proofs/coq/statements/Small.v", CLOSED]
THEOREMS = "small/Theorems.v"
FALSE_LEMMA = "Lemma wrong : 0 = 1. Proof. reflexivity. Qed.\n"


@pytest.fixture(scope="module")
def proved(tmp_path_factory):
    """A theorem is its statement, one folder, and one line of the script."""
    checkout = Checkout(tmp_path_factory.mktemp("small"))
    (checkout.sources / "statements" / "Small.v").write_text(
        "Definition claim_small : Prop := 1 + 1 = 2.\n")
    (checkout.sources / "small").mkdir()
    (checkout.sources / THEOREMS).write_text(
        "From Dualmem Require Import statements.Small.\n"
        "Theorem theorem_small : claim_small. Proof. reflexivity. Qed.\n")
    (checkout.sources / "small" / "Examples.v").write_text("Definition examples := I.\n")
    replace_once(checkout.root / "scripts" / "prove", "PROVES\n",
                 "PROVES\nsmall Small - yes no a small sum\n")
    assert checkout.prove("small").stdout.splitlines() == [*PROVED, "coqchk: accepted"]
    return checkout


@pytest.fixture
def checkout(proved, tmp_path):
    copy = Checkout(tmp_path)
    shutil.copytree(proved.root, tmp_path, symlinks=True, dirs_exist_ok=True)
    return copy


def test_reuse_compiles_nothing_and_does_not_claim_a_run_of_coqchk(checkout):
    done = checkout.prove("small")
    assert done.stdout.splitlines() == [*PROVED, "coqchk: not run again on small (--reuse)"]
    assert "COQC" not in done.stderr


def test_without_reuse_all_is_done_again(checkout):
    done = call(checkout.root / "scripts" / "prove", "small")
    assert done.stdout.splitlines() == [*PROVED, "coqchk: accepted"]
    assert "COQC statements/Small.v" in done.stderr


@pytest.mark.parametrize("variable, value", [
    ("MAKEFLAGS", "-i"), ("MAKEFLAGS", "-n"), ("MAKEFLAGS", "-t"), ("GNUMAKEFLAGS", "-t"),
    ("MAKEFILES", "{ignoring}"), ("COQC", "true"), ("COQEXTRAFLAGS", "-vos"),
])
def test_no_inherited_variable_hides_a_false_lemma(checkout, tmp_path, variable, value):
    (tmp_path / "ignoring.mk").write_text(".IGNORE:\n")
    checkout.spoil_source(THEOREMS, "Theorem ", FALSE_LEMMA + "Theorem ")
    variables = {variable: value.format(ignoring=tmp_path / "ignoring.mk")}
    assert "Unable to unify" in checkout.refusal("small", **variables)


def test_a_parent_make_does_not_hinder_a_true_theorem(checkout):
    (checkout.sources / THEOREMS).touch()
    done = checkout.prove("small", MAKEFLAGS="-n")
    assert done.stdout.splitlines() == [*PROVED, "coqchk: accepted"]


@pytest.mark.parametrize("name, pattern, replacement, cause", [
    pytest.param(THEOREMS, "claim_small.*", "True. Proof. exact I. Qed.", 'has type "True"',
                 id="a theorem that proves True"),
    pytest.param(THEOREMS, "Theorem ", "Definition claim_small := 0 = 0.\nTheorem ",
                 "expected to have type", id="another claim of the same name"),
    pytest.param(THEOREMS, ".+", "", "theorem_small was not found", id="no theorem"),
    pytest.param(THEOREMS, "Proof.*", "Admitted.", "not closed", id="an admitted theorem"),
    pytest.param(THEOREMS, "Theorem .*",
                 "Unset Guard Checking. Fixpoint loop (n : nat) : claim_small := loop n.\n"
                 "Definition theorem_small := loop 0.", "not closed", id="a kernel check off"),
    pytest.param("small/Examples.v", ".+", "Axiom examples : False.", "not closed",
                 id="an assumed example"),
])
def test_only_a_closed_term_of_the_claim_is_a_proof(checkout, name, pattern, replacement, cause):
    checkout.spoil_source(name, pattern, replacement)
    assert cause in checkout.refusal("small")


def test_a_changed_statement_is_compiled_again_whatever_its_date(checkout):
    checkout.spoil_source("statements/Small.v", "= 2", "= 3")
    os.utime(checkout.sources / "statements" / "Small.v", (1, 1))
    assert "Unable to unify" in checkout.refusal("small")


def test_what_rests_on_a_deleted_file_does_not_stay_proved(checkout):
    (checkout.sources / "statements" / "Small.v").unlink()
    done = checkout.prove("small", code=3)
    assert "statements/Small.vo" in done.stderr and not done.stdout


def test_a_warning_is_no_rejection(checkout):
    checkout.spoil_source(THEOREMS, "Theorem ", '#[deprecated(since="1")] Notation old := 0.\n'
                          "Definition new := old.\nTheorem ")
    done = checkout.prove("small")
    assert "Warning" in done.stderr
    assert done.stdout.splitlines() == [*PROVED, "coqchk: accepted"]


@pytest.mark.parametrize("program, stand_in, code, cause", [
    ("coqc", "kill -KILL $$", 3, "Killed"),
    ("coqc", 'ulimit -v 150000; exec {real} "$@"', 3, "Not finished"),
    ("coqc", 'ulimit -f 0; trap "" XFSZ; exec {real} "$@"', 3, "too large"),
    ("coqc", "echo 'Error: Out of memory.' >&2; exit 1", 3, "Out of memory"),
    ("coqc", "echo 'Error: System error: No space left on device' >&2; exit 1", 3, "No space"),
    ("coqc", "exit 0", 3, "did not answer"),
    ("coqc", "echo 'Axioms: false : False'", 1, "is not closed"),
    ("coqchk", "kill -KILL $$", 3, "signal KILL"),
    ("coqchk", 'ulimit -v 20000; exec {real} "$@"', 3, "Not finished"),
    ("coqchk", "exit 0", 3, "did not answer"),
    ("coqchk", "echo 'Fatal Error: Type error' >&2; exit 1", 1, "Type error"),
])
def test_only_a_refusal_is_exit_1(checkout, tmp_path, program, stand_in, code, cause):
    real = shutil.which(program)
    write_program(tmp_path / "bin" / program,
                  f'[[ $1 != --*version ]] || exec {real} "$1"\n' + stand_in.format(real=real))
    (checkout.sources / THEOREMS).touch()
    done = checkout.prove("small", code=code, PATH=f"{tmp_path / 'bin'}:{os.environ['PATH']}")
    assert cause in done.stderr and not done.stdout


def test_another_build_folder_is_used_unless_it_holds_other_files(checkout, tmp_path):
    checkout.prove("small", DUALMEM_COQ_BUILD=str(tmp_path / "else where"), DUALMEM_COQ_JOBS="1")
    assert (tmp_path / "else where" / "small" / "Theorems.vo").exists()
    done = checkout.prove("small", code=2, DUALMEM_COQ_BUILD=str(checkout.sources))
    assert "holds other files" in done.stderr and (checkout.sources / THEOREMS).exists()


def test_the_number_of_jobs_is_a_number(checkout):
    assert "DUALMEM_COQ_JOBS" in checkout.prove("small", code=2, DUALMEM_COQ_JOBS="-i").stderr


def test_the_project_builds_in_place_for_an_editor(checkout):
    call("bash", "-c", "coq_makefile -f _CoqProject -o Makefile $(find * -name '*.v') && "
         "make small/Theorems.vo", cwd=checkout.sources)
    assert (checkout.sources / "statements" / "Small.vo").exists()
