"""The scripts that the README names."""

import os
import re

from programs import ROOT, call


def changes():
    return sorted((path, path.stat().st_mtime_ns) for folder in ("results", "proofs", "src")
                  for path in (ROOT / folder).rglob("*"))


def test_run_prints_the_verdict_and_leaves_the_checkout_unchanged(tmp_path):
    before = changes()
    done = call(ROOT / "scripts/run", cwd=tmp_path)
    assert done.stdout.startswith("3864 loop, 232 need Ω(n²) moves, 0 undecided\n")
    assert changes() == before and list(tmp_path.iterdir()) == []


def test_run_passes_on_arguments_and_exit_codes():
    assert "is looping" in call(ROOT / "scripts/run", "inspect", "Z").stdout
    call(ROOT / "scripts/run", "inspect", "W", code=2)


def test_benchmark_runs_the_part_asked_for():
    assert "Time" in call(ROOT / "scripts/benchmark", "paper").stdout
    assert "neither" in call(ROOT / "scripts/benchmark", "nothing", code=2).stderr


def test_a_conda_environment_stands_in_for_apt(tmp_path):
    (tmp_path / "bin").mkdir()
    for name, script in (("c++", ""), ("dpkg-query", "exit 1"), ("sudo", 'exec "$@"'),
                         ("apt-get", 'echo "apt-get $*"; exit 1')):
        (tmp_path / "bin" / name).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / "bin" / name).chmod(0o755)

    def need(groups, prefix, code):
        env = {"PATH": f"{tmp_path}/bin:{os.defpath}", "CONDA_PREFIX": str(prefix)}
        return call("bash", "-euc", f'source "$0"; need_groups {groups}', ROOT / "scripts/lib.sh",
                    env=env, code=code).stderr
    assert need("build readers test", tmp_path, 0) == ""
    assert "apt-get install g++" in need("build", tmp_path / "has no compiler", 2)
    assert "apt-get install clang " in need("build sanitize", tmp_path, 2)


def test_the_scripts_for_users_need_neither_bash_4_nor_gnu_tools():
    gnu_only = (r"mapfile|readarray|(declare|local) -[An]|,,\}|\[\[ (! )?-v |read -\w*N|-printf"
                r"|realpath -m|mv -\w*T|stat -c|sed -i|xargs -\w*[rd]|install -D|\$\(nproc\)")
    for name in ("lib.sh", "run", "test", "prove", "check-shards", "regenerate", "enumerate.mpi",
                 "enumerate.slurm"):
        assert not re.search(gnu_only, (ROOT / "scripts" / name).read_text()), name
