"""Runs the built programs for the command-line suites."""

import json
import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
BUILD = Path(os.environ.get("DUALMEM_BUILD", ROOT / "build"))
DUALMEM = BUILD / "bin" / "dualmem"
CHECKER = BUILD / "bin" / "dualmem-check"
FOR_A_RELEASE = "DUALMEM_RELEASE_CHECK" in os.environ
for_a_release = pytest.mark.skipif(not FOR_A_RELEASE, reason="run by scripts/test-release")


def call(*command, code=0, **options):
    """Runs a command to its end and asserts its exit code."""
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "timeout": 900, **options}
    done = subprocess.run([str(word) for word in command], encoding="utf-8", errors="replace",
                          **options)
    assert done.returncode == code, f"{command}: {done.returncode}\n{done.stdout}\n{done.stderr}"
    return done


def dualmem(*arguments, **options):
    return call(DUALMEM, *arguments, **options)


def checker(*arguments, **options):
    return call(CHECKER, *arguments, **options)


def dualmem_json(*arguments, **options):
    return json.loads(dualmem(*arguments, "--json", **options).stdout)


def checker_json(*arguments, **options):
    return json.loads(checker(*arguments, "--json", **options).stdout)


ODD_NAMES = ["$a}\\input{x}%", "<é>&amp;→\"#_^~--\\"]


def odd_program(folder):
    """The rotor-router, under names that would break XML, TeX, DOT or CSV."""
    first, second = (f"[[{name}]]" for name in ODD_NAMES)
    path = folder / "=a,\"b\" <&$_{.lua"
    path.write_text((ROOT / "examples/agents/rotor.lua").read_text().replace(
        "  return port", f"  a.mode = {second}\n  return port")
        + f"agent = {{ mode = {{ {first}, {second} }} }}\n", encoding="utf-8")
    return path
