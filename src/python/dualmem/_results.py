"""Results are the commands' JSON objects, with their keys as attributes too."""

from __future__ import annotations

from typing import Any, TypeVar

from . import _native


class Result(dict[str, Any]):
    """A dict whose keys are also attributes. `print` gives the command's text."""

    _finished: _native.Finished | None = None

    def __getattr__(self, key: str) -> Any:
        if key not in self:
            raise AttributeError(f"there is no {key}; the keys are {', '.join(self)}")
        return self[key]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self]

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (dict(self),)

    def __str__(self) -> str:
        return self._finished.text().rstrip() if self._finished else repr(self)

    def _repr_svg_(self) -> str | None:
        return self._finished.svg() if self._finished else None


class Walk(Result):
    """One walk on one gadget or path. In a notebook it is a space-time picture."""

    table: str | None
    path: str
    start: int
    nodes: int
    outcome: str
    moves: int | None
    moves_made: int
    cycle_length: int | None
    trace: list[Result] | None


class Verdict(Result):
    """What the checker has accepted. In a notebook it is the walk on its trap or adversary."""

    table: str | None
    verdict: str
    trap: Result | None
    lower: Result | None
    upper: Result | None
    certificate: str | None


class Rows(list[Result]):
    """A row for each line of a command's JSON. `pandas.DataFrame(rows)` takes them as they are."""

    _finished: _native.Finished | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (list(self),)

    def __str__(self) -> str:
        return self._finished.text().rstrip() if self._finished else repr(self)

    def _repr_svg_(self) -> str | None:
        return self._finished.svg() if self._finished else None


AnyResult = TypeVar("AnyResult", bound=Result)


def result_of(kind: type[AnyResult], finished: _native.Finished) -> AnyResult:
    result = kind(finished.record(Result))
    result._finished = finished
    return result


def rows_of(finished: _native.Finished) -> Rows:
    rows = Rows(finished.record(Result))
    rows._finished = finished
    return rows
