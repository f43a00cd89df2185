"""Exact computer algebra that shows its working: simplify, verify and factor.

>>> import bezout
>>> bezout.factor("x^4 - 1")
(x - 1)*(x + 1)*(x^2 + 1)
>>> bezout.verify("(a + b)^2", "a^2 + b^2")
false  # counterexample: a = 1, b = 1

Every operator of the language is a function here. `Engine` describes the keywords that they all take.
"""

from . import _native, _operators
from ._check import Check, check
from ._engine import Engine
from ._errors import DomainError, Error, LimitError, ParseError, UndecidedError, UnsupportedError
from ._exercises import Exercise, Sheet, exercises, topics
from ._expression import Expression, from_sympy, symbols
from ._functions import evaluate, parse, verify
from ._operators import *
from ._operators import abs as abs
from ._operators import divmod as divmod
from ._operators import sum as sum
from ._result import Result, Step

__version__: str = _native.VERSION

__all__ = [
    "Check",
    "DomainError",
    "Engine",
    "Error",
    "Exercise",
    "Expression",
    "LimitError",
    "ParseError",
    "Result",
    "Sheet",
    "Step",
    "UndecidedError",
    "UnsupportedError",
    "check",
    "evaluate",
    "exercises",
    "from_sympy",
    "parse",
    "symbols",
    "topics",
    "verify",
]
__all__ += _operators.__all__
