"""Conversion to and from SymPy, node by node. Nothing is printed and read back."""

from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import Any

from . import _native
from ._errors import DomainError, UnsupportedError
from ._native import Expression as Term
from ._tables import to_table

# The names that are not variables.
WORDS = frozenset(["i", "pi", "true", "false", "unknown", "none", "infinity", "ZZ", "QQ", "RR", "CC"])
SAME_NAMES = ("sin", "cos", "tan", "exp", "log", "re", "im", "conjugate", "factorial", "binomial")
# SymPy's name for a class, and the kind of node that it is.
KINDS = {"Add": "add", "Mul": "mul", "Pow": "pow", "Equality": "equal", "Unequality": "not_equal", "Tuple": "list"}


def _symbol(name: str) -> Term:
    return Term("symbol", (), name)


def _call(name: str, *arguments: Term) -> Term:
    return Term("call", arguments, name)


def _has_meaning(function: str) -> bool:
    """Whether the name is an operator's, other than the arbitrary functions `f`, `g` and `h`."""
    return len(function) > 1 and function in ["ln", "pgcd", "ppcm", *(row[0] for row in _native.operators())]


def from_sympy(whole: object) -> Term:
    import sympy
    from sympy.core.function import AppliedUndef

    known: dict[Any, Term] = {
        sympy.I: _symbol("i"),
        sympy.pi: _symbol("pi"),
        sympy.E: _call("exp", Term.number(1, 1)),
        sympy.oo: _symbol("infinity"),
        -sympy.oo: Term("neg", [_symbol("infinity")]),
        sympy.true: _symbol("true"),
        sympy.false: _symbol("false"),
    }
    functions = {getattr(sympy, name): name for name in SAME_NAMES} | {sympy.Abs: "abs"}
    kinds = {getattr(sympy, name): kind for name, kind in KINDS.items()}
    variables: dict[str, object] = {}

    def convert(value: Any) -> Term:  # noqa: ANN401
        if isinstance(value, sympy.MatrixBase):
            return Term("list", [Term("list", [convert(entry) for entry in row]) for row in value.tolist()])
        if isinstance(value, sympy.Float):
            raise TypeError(f"the float {value} is not exact; use sympy.Rational or sympy.nsimplify")
        if value not in known:
            known[value] = build(value)
        return known[value]

    def build(value: Any) -> Term:  # noqa: ANN401
        if isinstance(value, sympy.Rational):
            return Term.number(int(value.p), int(value.q))
        if isinstance(value, sympy.Symbol):
            return variable(value)
        if isinstance(value, sympy.Poly) and value.domain.characteristic() == 0:
            return convert(value.as_expr())
        if isinstance(value, sympy.Pow) and value.exp == sympy.S.Half:
            return _call("sqrt", convert(value.base))
        if isinstance(value, sympy.Mul) and value.args[0] == -1:
            return Term("neg", [product(value.args[1:])])
        if isinstance(value, sympy.Mul):
            return product(value.args)
        if type(value) in kinds:
            parts = value.as_ordered_terms() if isinstance(value, sympy.Add) else value.args
            return Term(kinds[type(value)], [convert(part) for part in parts])
        if type(value) in functions:
            return _call(functions[type(value)], *map(convert, value.args))
        if isinstance(value, AppliedUndef) and not _has_meaning(value.name):
            return _call(value.name, *map(convert, value.args))
        raise UnsupportedError(f"SymPy's {type(value).__name__} has no counterpart in bezout")

    def product(factors: tuple[Any, ...]) -> Term:
        def joined(parts: list[Any]) -> Term:
            return Term("mul", [convert(part) for part in parts]) if len(parts) > 1 else convert(parts[0])

        above, below = [], []
        for factor in factors:
            if factor.is_Pow and factor.exp.is_Integer and factor.exp < 0:
                below.append(factor.base if factor.exp == -1 else sympy.Pow(factor.base, -factor.exp, evaluate=False))
            else:
                above.append(factor)
        numerator = joined(above or [sympy.S.One])
        return Term("div", [numerator, joined(below)]) if below else numerator

    def variable(symbol: Any) -> Term:  # noqa: ANN401
        if symbol.name in WORDS:
            raise DomainError(f"the SymPy symbol {symbol.name} would be read as a constant", "rename it")
        if variables.setdefault(symbol.name, symbol) != symbol:
            raise DomainError(f"two different SymPy symbols are called {symbol.name}", "rename one")
        if not symbol.is_commutative or symbol.is_Dummy:
            raise UnsupportedError(f"the SymPy symbol {symbol.name} is a dummy, or does not commute")
        return _symbol(symbol.name)

    return convert(whole)


def to_sympy(whole: Term, symbols: Iterable[Any]) -> Any:  # noqa: ANN401
    import sympy

    def surd(radicand: Any, degree: Any) -> Any:  # noqa: ANN401
        return sympy.real_root(radicand, degree) if degree % 2 else sympy.root(radicand, degree)

    def root(polynomial: Any, place: Any) -> Any:  # noqa: ANN401
        real = sympy.Poly(polynomial).sqf_part().real_roots()
        if not 1 <= place <= len(real):
            raise UnsupportedError("SymPy numbers the roots that are not real in another order")
        return real[place - 1]

    def equal(*sides: Any) -> Any:  # noqa: ANN401
        return sympy.And(*(sympy.Eq(a, b, evaluate=False) for a, b in pairwise(sides)))

    names = {symbol.name: symbol for symbol in symbols}
    names |= {"i": sympy.I, "pi": sympy.pi, "infinity": sympy.oo, "true": sympy.true, "false": sympy.false}
    functions: dict[str, Callable[..., Any]] = {name: getattr(sympy, name) for name in (*SAME_NAMES, "sqrt")}
    functions |= {"abs": sympy.Abs, "ln": sympy.log, "surd": surd, "root": root, "cbrt": lambda a: surd(a, 3)}
    functions["zeta"] = lambda n: sympy.exp(2 * sympy.pi * sympy.I / n)
    arithmetic: dict[str, Callable[..., Any]] = {
        "add": sympy.Add,
        "mul": sympy.Mul,
        "pow": sympy.Pow,
        "neg": lambda a: -a,
        "div": lambda a, b: a / b,
        "equal": equal,
        "not_equal": lambda a, b: sympy.Ne(a, b, evaluate=False),
    }

    def build(kind: str, label: tuple[int, int] | str, operands: list[Any]) -> Any:  # noqa: ANN401
        if not isinstance(label, str):
            return sympy.Rational(*label)
        if kind == "list":
            return operands
        if kind == "symbol" and (label in names or label not in WORDS):
            return names[label] if label in names else sympy.Symbol(label)
        if any(isinstance(operand, list) for operand in operands):
            raise UnsupportedError(f"{label or kind} of a list has no counterpart in SymPy")
        if kind in arithmetic:
            return arithmetic[kind](*operands)
        if kind == "call" and (label in functions or not _has_meaning(label)):
            return (functions.get(label) or sympy.Function(label))(*operands)
        raise UnsupportedError(f"{label or kind} has no counterpart in SymPy")

    built: list[Any] = []
    for kind, label, operands in to_table(whole):
        built.append(build(kind, label, [built[k] for k in operands]))
    return built[-1]
