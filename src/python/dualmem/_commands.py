"""The commands, with their options as keywords. See docs/reference/commands.md."""

from __future__ import annotations

import json
import operator
import os
import warnings
from collections.abc import Iterable
from fractions import Fraction
from typing import SupportsIndex

from . import _native
from ._algorithms import AnyAlgorithm, Memory, Program, algorithm_of
from ._results import Result, Rows, Verdict, Walk, result_of, rows_of


def _count(option: str, value: SupportsIndex, bits: int = 64) -> int:
    """The extension would only say that its arguments do not fit."""
    number = operator.index(value)
    if number < 0 or number >> bits:
        raise _native.InputError(f"{option}: {number} is outside the limits, 0 to {2 ** bits - 1}")
    return number


def run(algorithm: AnyAlgorithm, path: str, start: int = 0, *, endpoints: str | None = None,
        memory: Memory | None = None, trace: int = 60, max_moves: int = 4_000_000_000) -> Walk:
    """Walks one gadget such as "0R0L1R", or for a whole algorithm a path such as "0E0R1E"."""
    return result_of(Walk, _native.run(
        algorithm_of(algorithm, endpoints, memory), path, _count("start", start),
        _count("trace", trace), _count("max_moves", max_moves)))


def worst(algorithm: AnyAlgorithm, nodes: int, *, endpoints: str | None = None,
          memory: Memory | None = None) -> Walk:
    """The exact worst gadget or path of so many nodes."""
    return result_of(Walk, _native.worst(algorithm_of(algorithm, endpoints, memory),
                                         _count("nodes", nodes)))


def adversary(algorithm: AnyAlgorithm, nodes: int, *, endpoints: str | None = None,
              memory: Memory | None = None, mirror: bool = False, search: bool = False,
              seed: int = 1, effort: int = 1, max_moves: int = 1_000_000_000) -> Walk:
    """A slow gadget or path: the certificate's, the mirror's, or the slowest of a search."""
    return result_of(Walk, _native.adversary(
        algorithm_of(algorithm, endpoints, memory), _count("nodes", nodes), mirror, search,
        _count("seed", seed), _count("effort", effort), _count("max_moves", max_moves)))


def inspect(algorithm: AnyAlgorithm, *, endpoints: str | None = None, memory: Memory | None = None,
            upper_bounds: bool = False, proof: bool = False, no_relabellings: bool = False,
            seconds: int = 20) -> Verdict:
    """The verdict and the bounds that the checker has accepted. `undecided` is no error."""
    return result_of(Verdict, _native.inspect(
        algorithm_of(algorithm, endpoints, memory), upper_bounds, proof, not no_relabellings,
        _count("seconds", seconds, bits=32)))


def compare(*algorithms: AnyAlgorithm | Iterable[AnyAlgorithm], nodes: str | int | Iterable[int],
            endpoints: str | None = None, memory: Memory | None = None, seed: int = 1,
            effort: int = 1, max_moves: int = 2_000_000_000, threads: int = 0) -> Rows:
    """The worst case of each algorithm on each size. In a notebook the rows show as a plot."""
    given = [each for item in algorithms for each in _one_or_many(item)]
    if not given:
        raise _native.InputError("name at least one algorithm")
    if isinstance(nodes, Iterable) and not isinstance(nodes, str):
        nodes = ",".join(str(_count("nodes", size)) for size in nodes)
    return rows_of(_native.compare(
        [(str(each), algorithm_of(each, memory=memory)) for each in given], str(nodes), endpoints,
        _count("seed", seed), _count("effort", effort), _count("max_moves", max_moves),
        _count("threads", threads, bits=32)))


def _one_or_many(item: AnyAlgorithm | Iterable[AnyAlgorithm]) -> Iterable[AnyAlgorithm]:
    return [item] if isinstance(item, (str, os.PathLike, Program)) else item


def enumerate(*, states: int = 2, symbols: int = 2, endpoints: bool = False,
              memory: Memory | None = None, traps_first: bool = False, upper_bounds: bool = False,
              shard: str | None = None, threads: int = 0) -> Result:
    """Classifies a whole class. The counts are the checker's."""
    return result_of(Result, _native.enumerate(
        _count("states", states), _count("symbols", symbols), endpoints, memory, traps_first,
        upper_bounds, shard, _count("threads", threads, bits=32)))


def list(*, states: int = 0, symbols: int = 0, endpoints: bool = False,
         memory: Memory | None = None, verdict: str | None = None,
         coefficient: str | float | Fraction | None = None,
         below: str | float | Fraction | None = None, matching: str | None = None,
         up_to_symmetry: bool = False, traps_first: bool = False, sort: bool = False,
         from_: str | os.PathLike[str] | Iterable[str | os.PathLike[str]] = (),
         threads: int = 0) -> Rows:
    """The tables that have a verdict, a cost or certain entries. Warns if that is incomplete."""
    stored = [from_] if isinstance(from_, (str, os.PathLike)) else from_
    lines, is_complete = _native.list_tables({
        "states": _count("states", states, bits=32), "symbols": _count("symbols", symbols, bits=32),
        "endpoints": endpoints, "memory": memory, "verdict": verdict,
        "coefficient": None if coefficient is None else str(coefficient),
        "below": None if below is None else str(below), "matching": matching,
        "up_to_symmetry": up_to_symmetry, "traps_first": traps_first,
        "stored": [os.fspath(path) for path in stored],
        "threads": _count("threads", threads, bits=32)}, sort)
    if not is_complete:
        warnings.warn("the list is incomplete: a table is undecided, or a shard or the upper "
                      "bounds are missing", stacklevel=2)
    return Rows(Result(json.loads(line)) for line in lines.splitlines())
