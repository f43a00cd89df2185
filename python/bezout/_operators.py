"""A function for each operator of the engine's table."""

import builtins
from collections.abc import Callable

from ._engine import OPERATORS
from ._functions import DEFAULT
from ._operands import Argument
from ._result import Result


def _function(name: str) -> Callable[..., Result]:
    def function(*arguments: Argument, **keywords: Argument | float | None) -> Result:
        return DEFAULT.call(name, *arguments, **keywords)

    function.__module__ = "bezout"
    function.__name__ = function.__qualname__ = name
    function.__doc__ = "{}\n\n{}\n\n> {}\n{}".format(*OPERATORS[name])
    return function


_ALL = {name: _function(name) for name in OPERATORS if name != "verify"}
# `from bezout import *` leaves Python's own `abs`, `divmod` and `sum` alone.
__all__ = [name for name in _ALL if not hasattr(builtins, name)]
globals().update(_ALL)
