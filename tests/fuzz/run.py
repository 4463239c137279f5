"""Runs one fuzz target from its seeds. A failing input is saved beside the program."""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

from seeds import TARGETS


def dictionary_line(word):
    return '"' + "".join(f"\\x{byte:02x}" for byte in as_bytes(word)) + '"\n'


def as_bytes(text):
    return text.encode() if isinstance(text, str) else text


def fuzz(program, seconds, seed, scratch):
    target = TARGETS[program.name]
    corpus = scratch / "corpus"
    corpus.mkdir()
    for number, text in enumerate(target.seeds()):
        (corpus / f"seed-{number}").write_bytes(as_bytes(text))
    dictionary = scratch / "dictionary"
    dictionary.write_text("".join(map(dictionary_line, target.words)))
    # Favouring quick inputs gets further, but then the clock steers the run, and not the seed.
    steering = f"-seed={seed}" if seed else "-entropic_scale_per_exec_time=1"
    return subprocess.run(
        [program, corpus, steering, f"-max_total_time={seconds}", f"-dict={dictionary}",
         f"-max_len={target.max_bytes}", f"-artifact_prefix={program}-", "-timeout=60",
         "-malloc_limit_mb=512", "-reload=0", "-print_funcs=0",
         "-print_final_stats=1"]).returncode


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("seconds", type=int)
    parser.add_argument("--seed", type=int, help="makes the run repeatable")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        return fuzz(arguments.program.resolve(), arguments.seconds, arguments.seed, Path(scratch))


if __name__ == "__main__":
    sys.exit(main())
