"""Machine-checked bounds for mobile agents on paths.

Each function is the command of its name, with the options as keywords and the JSON as its result.
An algorithm is a table such as "X" or "X/A0A1_B0B1", the path of a Lua file, or a `program`.

    >>> import dualmem
    >>> dualmem.inspect("X").lower.coefficient
    '3/2'
"""

from . import _native
from ._algorithms import Program, Record, program
from ._commands import adversary, compare, enumerate, inspect, list, run, worst
from ._native import Error, InputError, LimitReached, Rejection
from ._results import Result, Rows, Verdict, Walk

__version__: str = _native.version
__all__ = [
    "Error", "InputError", "LimitReached", "Program", "Record", "Rejection", "Result", "Rows",
    "Verdict", "Walk", "adversary", "compare", "enumerate", "inspect", "list", "program", "run",
    "worst",
]
