"""What can stand for an algorithm: text, a Lua file, or a function with declared variables."""

from __future__ import annotations

import inspect
import os
import sys
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Literal, Optional, Union

from . import _native

Value = Union[bool, int, str]
Variables = Mapping[str, Iterable[Value]]
Memory = Literal["dirty", "clean"]
Step = Callable[..., Union[int, str]]


class Record:
    """The agent `a` or the node `v` in a step. Its attributes are the declared variables."""

    def __init__(self, values: dict[str, Value]) -> None:
        object.__setattr__(self, "__dict__", values)

    def __getattr__(self, name: str) -> Any:
        raise self._undeclared(name)

    def __setattr__(self, name: str, value: Value) -> None:
        if name not in vars(self):
            raise self._undeclared(name)
        vars(self)[name] = value

    def _undeclared(self, name: str) -> Exception:
        line = sys._getframe(2).f_lineno
        known = ", ".join(vars(self)) or "none"
        return _native.InputError(f"line {line}: {name} is not declared; the variables are {known}")


class Program:
    """An agent with named variables. It is tabulated when it is first used, and only then."""

    def __init__(self, step: Step, *, agent: Variables | None = None,
                 node: Variables | Callable[[int], Variables] | None = None,
                 memory: Memory = "dirty", token: bool = False, entry: bool = False,
                 name: str | None = None) -> None:
        if memory not in ("dirty", "clean"):
            raise _native.InputError(f'memory is "dirty" or "clean", not {memory!r}')
        self.step = step
        self.name = name or str(getattr(step, "__name__", "program"))
        self._model = (memory == "clean", token, entry)
        self._agent = _listed(agent)
        self._node: Variables | Callable[[int], Variables] = (
            node if callable(node) else _listed(node))
        self._algorithm: _native.Algorithm | None = None

    def __repr__(self) -> str:
        return f"<dualmem.Program {self.name}>"

    def _variables_of_node(self, degree: int) -> dict[str, list[Value]]:
        return _listed(self._node(degree) if callable(self._node) else self._node)

    def _tabulated(self) -> _native.Algorithm:
        if self._algorithm is None:
            self._algorithm = _native.Algorithm(self.name, *self._model, self._agent,
                                                self._variables_of_node, _on_records(self.step))
        return self._algorithm


def program(*, agent: Variables | None = None,
            node: Variables | Callable[[int], Variables] | None = None, memory: Memory = "dirty",
            token: bool = False, entry: bool = False,
            name: str | None = None) -> Callable[[Step], Program]:
    """Makes a Program of `step(a, v, degree, entry)`, which may leave out its last parameters.

    Each variable lists its values; `node` may be a function of the degree. The step changes `a`
    and `v`, and returns a port from 1 to the degree, or "stop". It must depend on nothing else.
    """
    return lambda step: Program(step, agent=agent, node=node, memory=memory, token=token,
                                entry=entry, name=name)


def _listed(variables: Variables | None) -> dict[str, list[Value]]:
    for name, values in (variables or {}).items():
        # A set has no first value, and a string would be taken apart.
        if isinstance(values, (str, set, frozenset)) or not isinstance(values, Iterable):
            raise _native.InputError(f"{name} needs a list or a range of values, not {values!r}")
    return {name: list(values) for name, values in (variables or {}).items()}


def _on_records(step: Step) -> Step:
    parameters = inspect.signature(step).parameters.values()
    takes_all = any(parameter.kind == parameter.VAR_POSITIONAL for parameter in parameters)
    count = 4 if takes_all else len(parameters)

    def call(a: dict[str, Value], v: dict[str, Value], degree: int,
             entry: int | None) -> int | str:
        return step(*(Record(a), Record(v), degree, entry)[:count])
    return call


AnyAlgorithm = Union[str, "os.PathLike[str]", Program]


def algorithm_of(given: AnyAlgorithm, endpoints: Optional[str] = None,
                 memory: Optional[Memory] = None) -> _native.Algorithm:
    if isinstance(given, Program):
        algorithm = given._tabulated()
    elif callable(given):
        raise TypeError("a function needs its variables: decorate it with @dualmem.program(...)")
    else:
        algorithm = _native.Algorithm(os.fspath(given))
    if endpoints is None and memory is None:
        return algorithm
    return algorithm.with_settings(endpoints, memory)
