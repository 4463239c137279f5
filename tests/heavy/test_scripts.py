"""The scripts that the README names."""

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
