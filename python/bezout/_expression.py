"""Expressions as they are written."""

from __future__ import annotations

import re
from collections.abc import Mapping
from fractions import Fraction
from typing import Any, NoReturn

from . import _sympy, _tables
from ._errors import DomainError
from ._native import Expression as Term
from ._operands import Argument, Operand, SymPyObject, require_term


def to_number(ratio: tuple[int, int]) -> int | Fraction:
    return ratio[0] if ratio[1] == 1 else Fraction(*ratio)


class Expression(Operand["Expression"]):
    """An expression or a claim, as written: nothing is computed until it is evaluated.

    Make one with `symbols`, `parse` or `from_sympy`, and then with `+ - * / **`. `==` compares the writing, not
    the value.
    """

    __module__ = "bezout"
    __slots__ = ("_root",)
    _root: Term

    def __init__(self) -> None:
        raise TypeError("make an expression with symbols, parse or from_sympy")

    @property
    def _term(self) -> Term:
        return self._root

    def _made(self, term: Term) -> Expression:
        return expression_of(term)

    @property
    def kind(self) -> str:
        """What is done with the operands: `number`, `symbol`, `add`, `mul`, `neg`, `div`, `pow`, `call`, `list`,
        `index`, `adjoin`, `equal`, `not_equal`, `given`, `over` or `mod`."""
        return self._root.kind

    @property
    def operands(self) -> tuple[Expression, ...]:
        """The parts, from left to right."""
        return tuple(map(expression_of, self._root.operands))

    @property
    def name(self) -> str | None:
        """The name of a symbol, or of what a call calls."""
        return self._root.name

    @property
    def value(self) -> int | Fraction | None:
        """The value of a number. It is never negative: a sign is a `neg` above it."""
        ratio = self._root.ratio
        return None if ratio is None else to_number(ratio)

    @property
    def symbols(self) -> tuple[str, ...]:
        """The names of the symbols that occur, sorted. Words such as `pi` are among them."""
        return tuple(self._root.symbols)

    @property
    def latex(self) -> str:
        """A LaTeX formula, without delimiters."""
        return self._root.latex

    def equals(self, other: Argument) -> Expression:
        """The claim that the two are equal, for `verify` to decide."""
        return expression_of(Term("equal", [self._root, require_term(other)]))

    def substitute(self, images: Mapping[Any, Argument]) -> Expression:
        """Replaces each part that is written like a key, all at once. A key may be the name of a symbol."""
        pairs = [
            (Term("symbol", (), old) if isinstance(old, str) else require_term(old), require_term(new))
            for old, new in images.items()
        ]
        return expression_of(self._root.substitute(pairs))

    def __eq__(self, other: object) -> bool:
        return self._root == other._root if isinstance(other, Expression) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._root)

    def __bool__(self) -> NoReturn:
        raise TypeError("an expression is neither true nor false until it is evaluated; use verify")

    def __repr__(self) -> str:
        return self._root.text

    def _repr_latex_(self) -> str:
        return f"${self.latex}$"

    def __reduce__(self) -> tuple[object, ...]:
        return load_expression, (_tables.VERSION, _tables.to_table(self._root))


def expression_of(term: Term) -> Expression:
    expression = object.__new__(Expression)
    expression._root = term
    return expression


# Pickles hold the name of this function and of its module.
def load_expression(version: int, rows: list[_tables.Row]) -> Expression:
    _tables.require_version(version)
    return expression_of(_tables.from_table(rows))


def _variable(name: str) -> Expression:
    if name in _sympy.WORDS:
        raise DomainError(f"{name} is a constant, not a variable", f"choose another name, or write parse({name!r})")
    return expression_of(Term("symbol", (), name))


def symbols(names: str) -> Any:  # noqa: ANN401
    """Variables, from names parted by spaces or commas: a tuple of them, or the variable itself for a lone name.

    The name of a constant, such as `i` or `pi`, is refused: `parse` gives those.
    """
    variables = tuple(_variable(name) for name in re.findall(r"[^\s,]+", names))
    return variables[0] if len(variables) == 1 and "," not in names else variables


def from_sympy(value: SymPyObject) -> Expression:
    """The same expression, equation or matrix. Assumptions on symbols are dropped, and floats are refused."""
    return expression_of(require_term(value))
