"""What may stand in an expression, and Python's operators on it."""

import numbers
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any, Generic, Protocol, TypeAlias, TypeVar, Union

from . import _sympy
from ._native import Expression as Term


class SymPyObject(Protocol):
    @property
    def free_symbols(self) -> Any: ...  # noqa: ANN401


Argument: TypeAlias = Union[
    str, int, Fraction, "Operand[Any]", SymPyObject, Sequence["Argument"], Mapping[Any, "Argument"]
]
T = TypeVar("T")


def to_term(value: object) -> Term | None:
    """`None` for a type that has no place in arithmetic. Text has none: only an engine can read it."""
    if isinstance(value, Operand):
        return value._term
    if isinstance(value, bool):
        return Term("symbol", (), "true" if value else "false")
    if isinstance(value, int):
        return Term.number(value, 1)
    if isinstance(value, list | tuple | range):
        items = [term for item in value if (term := to_term(item)) is not None]
        return Term("list", items) if len(items) == len(value) else None
    sympy = sys.modules.get("sympy")
    if sympy and isinstance(value, sympy.Basic | sympy.MatrixBase):
        return _sympy.from_sympy(value)
    if isinstance(value, numbers.Rational):
        return Term.number(int(value.numerator), int(value.denominator))
    if isinstance(value, numbers.Number):
        raise TypeError(f"{value!r} is a {type(value).__name__}; use an int, a Fraction, or text such as '0.1'")
    return None


def require_term(value: object) -> Term:
    term = to_term(value)
    if term is None:
        raise TypeError(f"a {type(value).__name__} is not an expression")
    return term


def _minus(left: Term, right: Term) -> Term:
    return left.plus(Term("neg", [right]))


def _quotient(left: Term, right: Term) -> Term:
    return Term("div", [left, right])


def _power(left: Term, right: Term) -> Term:
    return Term("pow", [left, right])


class Operand(Generic[T]):
    """What expressions and results share. Arithmetic gives a `T`."""

    __slots__ = ()

    @property
    def _term(self) -> Term:
        raise NotImplementedError

    def _made(self, term: Term) -> T:
        raise NotImplementedError

    def _combined(self, other: object, join: Callable[[Term, Term], Term], is_reflected: bool = False) -> T:
        term = to_term(other)
        if term is None:
            return NotImplemented  # type: ignore[no-any-return]
        return self._made(join(term, self._term) if is_reflected else join(self._term, term))

    def __add__(self, other: Argument) -> T:
        return self._combined(other, Term.plus)

    def __radd__(self, other: Argument) -> T:
        return self._combined(other, Term.plus, True)

    def __sub__(self, other: Argument) -> T:
        return self._combined(other, _minus)

    def __rsub__(self, other: Argument) -> T:
        return self._combined(other, _minus, True)

    def __mul__(self, other: Argument) -> T:
        return self._combined(other, Term.times)

    def __rmul__(self, other: Argument) -> T:
        return self._combined(other, Term.times, True)

    def __truediv__(self, other: Argument) -> T:
        return self._combined(other, _quotient)

    def __rtruediv__(self, other: Argument) -> T:
        return self._combined(other, _quotient, True)

    def __pow__(self, other: Argument) -> T:
        return self._combined(other, _power)

    def __rpow__(self, other: Argument) -> T:
        return self._combined(other, _power, True)

    def __neg__(self) -> T:
        return self._made(Term("neg", [self._term]))

    def __pos__(self) -> T:
        return self._made(self._term)

    def __abs__(self) -> T:
        return self._made(Term("call", [self._term], "abs"))

    def to_sympy(self, symbols: Iterable[SymPyObject] = ()) -> Any:  # noqa: ANN401
        """The same in SymPy; a list gives a list. Variables become plain symbols, or those given of their names."""
        return _sympy.to_sympy(self._term, symbols)

    def _sympy_(self) -> Any:  # noqa: ANN401
        return self.to_sympy()
