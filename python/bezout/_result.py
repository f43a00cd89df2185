"""What the engine gives back."""

from __future__ import annotations

import json
import math
import numbers
import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, overload

from . import _native, _stored, _sympy, _tables
from ._errors import UndecidedError
from ._expression import Expression, expression_of, to_number
from ._native import Expression as Term
from ._operands import Argument, Operand, SymPyObject
from ._running import run


@dataclass(frozen=True)
class Step:
    """One step of the working. `claims` are its equalities, as statements that are each true."""

    __module__ = "bezout"
    text: str
    latex: str
    claims: tuple[str, ...]
    steps: tuple[Step, ...]

    def __str__(self) -> str:
        return self.text


def _steps(rows: list[_native._Step]) -> tuple[Step, ...]:
    return tuple(Step(text, latex, tuple(claims), _steps(inner)) for text, latex, claims, inner in rows)


class Result(Operand["Result"]):
    """A value or a verdict. `str()` is its text, and `repr()` adds its conditions, counterexample or reason.

    Arithmetic on results is done at once, in their ring; with an `Expression` it gives an expression. A number
    converts to `int` and `Fraction`, compares with them, and gives them for `//`, `%` and rounding.
    A list is indexed from 0. A verdict is truthy when
    true and falsy when false, and raises `UndecidedError` when unknown.
    """

    __module__ = "bezout"
    __slots__ = ("_answer", "_known_items", "_reading_notes")
    _answer: _stored.Answer
    _reading_notes: tuple[str, ...]
    _known_items: tuple[Result, ...] | None

    def __init__(self) -> None:
        raise TypeError("a result comes from evaluate, or from an operator")

    @property
    def text(self) -> str:
        """The value, which parses back to it in the same ring. It is empty for a definition."""
        return self._answer.text

    @property
    def latex(self) -> str:
        """The value as a LaTeX formula, without delimiters."""
        return self._answer.latex

    @property
    def truth(self) -> bool | None:
        """`True` or `False` if the value is that; `None` if it is unknown, or no truth value."""
        return self._answer.truth

    @property
    def conditions(self) -> list[str]:
        """What must hold for the answer to be right, like `x - 1 != 0`."""
        return list(self._answer.conditions)

    @property
    def counterexample(self) -> dict[str, Result]:
        """For a false claim, the values at which the sides differ, by variable, or by function as in `f(t)`."""
        values = dict(self._answer.counterexample_values)
        return {
            name: result_of(values[name] if name in values else run(_stored.BLANK.evaluate, text)[0])
            for name, text in self._answer.counterexample
        }

    @property
    def reason(self) -> str | None:
        """Why a claim is unknown or there is no answer, which link is false, or which axioms a proof trusts."""
        return self._answer.reason

    @property
    def notes(self) -> list[str]:
        """How doubtful input was read, and other remarks that are no part of the answer."""
        return [*self._reading_notes, *self._answer.notes]

    @property
    def steps(self) -> tuple[Step, ...]:
        """The working, if `steps=True` asked for it and a lesson covers the statement."""
        return _steps(self._answer.steps)

    @property
    def certificate(self) -> dict[str, Any] | None:
        """The JSON object that `check` reads, if `certificate=True` asked for it. If there is none, a note says why."""
        text = self._answer.certificate
        return None if text is None else dict(json.loads(text))

    @property
    def ring(self) -> Expression | None:
        """The ring that a number or an expression lies in, if one was named."""
        ring = self._answer.ring
        return None if ring is None else expression_of(ring)

    @property
    def expression(self) -> Expression:
        """The value as an expression, under `over` if it has a ring."""
        return expression_of(self._term)

    def render(self, format: str = "text") -> str:
        """The working and then the answer, as `text`, `markdown`, `latex` or `html`."""
        return self._answer.render(format)

    def equals(self, other: Argument) -> Expression:
        """The claim that the two are equal, for `verify` to decide."""
        return self.expression.equals(other)

    def to_python(self) -> Any:  # noqa: ANN401
        """An `int`, a `Fraction`, a `bool`, `None` or a list of such, as far as the value is one; else a result."""
        if (ratio := self._answer.ratio) is not None:
            return to_number(ratio)
        if (items := self._items()) is not None:
            return [item.to_python() for item in items]
        return self.truth if self.truth is not None or self.text == "none" else self

    def to_polynomial(self) -> tuple[tuple[str, ...], dict[tuple[int, ...], int | Fraction]]:
        """The variables of a polynomial with rational coefficients, and its coefficients by their exponents."""
        polynomial = self._answer.polynomial
        if polynomial is None:
            raise self._is_not("a polynomial with rational coefficients")
        return tuple(polynomial[0]), {tuple(exponents): to_number(ratio) for exponents, ratio in polynomial[1]}

    def to_sympy(self, symbols: Iterable[SymPyObject] = ()) -> Any:  # noqa: ANN401
        """The value as it is printed, without its ring or conditions, in SymPy; a list gives a list.

        Variables become plain symbols, or those given of their names.
        """
        if (items := self._items()) is not None:
            symbols = list(symbols)
            return [item.to_sympy(symbols) for item in items]
        term = self._printed()
        while term.kind in ("over", "mod"):
            term = term.operands[0]
        return _sympy.to_sympy(term, symbols)

    def _is_not(self, what: str) -> TypeError:
        text = self.text if len(self.text) <= 60 else self.text[:60] + "…"
        return TypeError(f"{text or 'a statement that prints nothing'} is not {what}")

    def _printed(self) -> Term:
        term = self._answer.expression
        if term is None:
            raise self._is_not("an expression")
        return term

    @property
    def _term(self) -> Term:
        return _stored.operand(self._answer) or self._printed()

    def _made(self, term: Term) -> Result:
        return result_of(run(_stored.BLANK.compute, term))

    def _combined(self, other: object, join: Callable[[Term, Term], Term], is_reflected: bool = False) -> Result:
        if isinstance(other, Expression):
            return NotImplemented  # type: ignore[no-any-return]
        return super()._combined(other, join, is_reflected)

    def _items(self) -> tuple[Result, ...] | None:
        if self._known_items is None and (items := self._answer.items) is not None:
            self._known_items = tuple(map(result_of, items))
        return self._known_items

    def _list(self) -> tuple[Result, ...]:
        items = self._items()
        if items is None:
            raise self._is_not("a list")
        return items

    def __len__(self) -> int:
        return len(self._list())

    def __iter__(self) -> Iterator[Result]:
        return iter(self._list())

    @overload
    def __getitem__(self, index: int) -> Result: ...
    @overload
    def __getitem__(self, index: slice) -> list[Result]: ...
    def __getitem__(self, index: int | slice) -> Result | list[Result]:
        return list(self._list()[index]) if isinstance(index, slice) else self._list()[index]

    def _number(self) -> int | Fraction:
        ratio = self._answer.ratio
        if ratio is None:
            raise self._is_not("a rational number")
        return to_number(ratio)

    @property
    def numerator(self) -> int:
        """The numerator of a rational number. A residue counts as its representative."""
        return self._number().numerator

    @property
    def denominator(self) -> int:
        """The denominator of a rational number."""
        return self._number().denominator

    def __index__(self) -> int:
        number = self._number()
        if not isinstance(number, int):
            raise self._is_not("an integer")
        return number

    def __float__(self) -> float:
        return float(self._number())

    def __floor__(self) -> int:
        return math.floor(self._number())

    def __ceil__(self) -> int:
        return math.ceil(self._number())

    def __trunc__(self) -> int:
        return math.trunc(self._number())

    def __round__(self, digits: int | None = None) -> int | Fraction:
        number = Fraction(self._number())
        return round(number) if digits is None else round(number, digits)

    def __floordiv__(self, other: Result | int | Fraction) -> int:
        return self._number() // _plain(other)

    def __rfloordiv__(self, other: int | Fraction) -> int:
        return other // self._number()

    def __mod__(self, other: Result | int | Fraction) -> int | Fraction:
        return self._number() % _plain(other)

    def __rmod__(self, other: int | Fraction) -> int | Fraction:
        return other % self._number()

    def __bool__(self) -> bool:
        if (truth := self._answer.truth) is not None:
            return truth
        if self.text == "unknown":
            raise UndecidedError("the verdict is unknown" + (f": {self.reason}" if self.reason else ""))
        value = self.to_python()
        return bool(self.text) if value is self else bool(value)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Expression):
            return self._answer.expression == other._term
        if (items := self._items()) is not None:
            others = other._items() if isinstance(other, Result) else other
            return isinstance(others, list | tuple) and items == tuple(others)
        value = self.to_python()
        if not isinstance(other, Result):
            if value is self:
                return NotImplemented
            return bool(value == other)
        if isinstance(value, Result):
            return self.text == other.text and self._answer.ring == other._answer.ring
        rings = (self._answer.ring, other._answer.ring)
        return bool(other == value) and (None in rings or rings[0] == rings[1])

    def __hash__(self) -> int:
        if (items := self._items()) is not None:
            return hash(items)
        value = self.to_python()
        return hash(self._answer.expression if value is self else value)

    def _ordered(self, other: Result | int | Fraction, order: Callable[[Any, Any], bool]) -> bool:
        return order(self._number(), _plain(other))

    def __lt__(self, other: Result | int | Fraction) -> bool:
        return self._ordered(other, operator.lt)

    def __le__(self, other: Result | int | Fraction) -> bool:
        return self._ordered(other, operator.le)

    def __gt__(self, other: Result | int | Fraction) -> bool:
        return self._ordered(other, operator.gt)

    def __ge__(self, other: Result | int | Fraction) -> bool:
        return self._ordered(other, operator.ge)

    def __str__(self) -> str:
        return self._answer.text

    def __format__(self, layout: str) -> str:
        return format(self._answer.text, layout)

    def __repr__(self) -> str:
        comment = self._answer.comment
        return f"{self.text}  # {comment}" if comment else self.text

    def _repr_latex_(self) -> str | None:
        return f"${latex}$" if (latex := self.latex) else None

    def _repr_html_(self) -> str | None:
        return self.render("html") if self.text else None

    def __reduce__(self) -> tuple[object, ...]:
        return load_result, (_tables.VERSION, _stored.store(self._answer), self._reading_notes)


def _plain(number: Result | int | Fraction) -> int | Fraction:
    return number._number() if isinstance(number, Result) else number


@numbers.Rational.register
class _RationalResult(Result):
    """`Fraction()` takes only what is registered as rational."""

    __slots__ = ()


def result_of(answer: _stored.Answer, reading_notes: tuple[str, ...] = ()) -> Result:
    result = object.__new__(Result if answer.ratio is None else _RationalResult)
    result._answer = answer
    result._reading_notes = reading_notes
    result._known_items = None
    return result


# Pickles hold the name of this function and of its module.
def load_result(version: int, state: _stored.State, reading_notes: tuple[str, ...]) -> Result:
    _tables.require_version(version)
    return result_of(_stored.restore(state), reading_notes)
