"""One Coq build for all suites. What one has compiled or rechecked is not done again."""

import fcntl
import os
import re
import shutil

from programs import DUALMEM, ROOT, call, dualmem

PROVE = ROOT / "scripts" / "prove"
BUILT = ROOT / "build" / "coq"
CLOSED = "Print Assumptions: Closed under the global context"


def prove(*targets):
    return call(PROVE, "--reuse", *targets, timeout=1800)


def assert_proved(done, target, statement):
    """Whether coqchk runs depends on what was proved before."""
    *claims, coqchk = done.stdout.splitlines()
    assert claims == [f"Proved: claim_{target} of proofs/coq/statements/{statement}.v", CLOSED]
    assert coqchk in ("coqchk: accepted", f"coqchk: not run again on {target} (--reuse)")


def replace_once(file, pattern, replacement):
    before = file.read_text()
    after = re.sub(pattern, replacement, before, count=1, flags=re.DOTALL)
    assert after != before
    file.write_text(after)


def write_program(file, commands):
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(f"#!/bin/bash\n{commands}\n")
    file.chmod(0o755)


class Checkout:
    """A copy of what scripts/prove reads, for a test to spoil. It builds no C++."""

    def __init__(self, root):
        self.root, self.sources = root, root / "proofs" / "coq"
        for folder in ("scripts", "proofs/coq", "proofs/ocaml"):
            shutil.copytree(ROOT / folder, root / folder)
        with open(root / "scripts" / "lib.sh", "a") as lib:
            lib.write("build_programs() { :; }\n")
        self.replace_dualmem(f'exec "{DUALMEM}" "$@"')

    def with_build(self):
        """Takes over the finished build, so that only what the test changes is compiled."""
        with open(f"{BUILT}.lock", "w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            shutil.copytree(BUILT, self.root / "build" / "coq", symlinks=True)
        return self

    def replace_dualmem(self, commands):
        write_program(self.root / "build" / "bin" / "dualmem", commands)

    def spoil_source(self, name, pattern, replacement):
        replace_once(self.sources / name, pattern, replacement)

    def spoil_export(self, target, name, pattern, replacement):
        data = self.root / "spoiled"
        dualmem("coq", target, "--out", data)
        replace_once(data / name, pattern, replacement)
        self.replace_dualmem(f'[[ $2 == {target} ]] || exec "{DUALMEM}" "$@"\ncp -r "{data}" "$4"')

    def prove(self, *targets, code=0, **variables):
        return call(self.root / "scripts" / "prove", "--reuse", *targets, code=code,
                    env={**os.environ, **variables})

    def refusal(self, target, **variables):
        """The message with which Coq refuses the target."""
        done = self.prove(target, code=1, **variables)
        assert not done.stdout and "Not proved" in done.stderr
        return " ".join(done.stderr.split())
