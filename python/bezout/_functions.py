"""The calls that need no engine of the caller's. Each stands alone."""

from ._engine import Engine
from ._expression import Expression
from ._operands import Argument
from ._result import Result

DEFAULT = Engine()


def parse(text: str, /, *, syntax: str | None = None) -> Expression:
    """Reads one expression or claim, without computing it."""
    return DEFAULT.parse(text, syntax=syntax)


def evaluate(source: Argument, /, **keywords: Argument | float | None) -> Result:
    """Evaluates an expression, or runs statements and describes the last. No definition outlives the call.

    The keywords are those of every call: see `Engine`.
    """
    return DEFAULT._evaluate(source, keywords)[0]


def verify(claim: Argument, /, *sides: Argument, **keywords: Argument | float | None) -> Result:
    """Decides a claim, or whether two or more sides are equal: `verify("a*x", "a*y", given="x = y")`.

    The verdict is truthy when true and falsy when false, and raises `UndecidedError` when unknown. The keywords
    are those of every call: see `Engine`.
    """
    return DEFAULT.verify(claim, *sides, **keywords)
