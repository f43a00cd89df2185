"""Conversion to and from SymPy."""

import subprocess
import sys

import pytest
import sympy as sp

import bezout

x, y = sp.symbols("x y")


@pytest.mark.parametrize(
    "value",
    [
        sp.Rational(-3, 7),
        sp.Integer(10) ** 400,
        (x + 1) ** 3 / (y - 2) ** 2 - x / y,
        sp.sqrt(2) * sp.I + sp.pi * sp.E,
        sp.sin(x) * sp.exp(-x) + sp.log(y) + sp.Abs(x) + x ** sp.Rational(2, 3),
        sp.Function("f")(x, y),
        sp.Symbol("E") + sp.Symbol("I") + sp.Symbol("gcd") + sp.Symbol("Z") + sp.Symbol("ab") * sp.Symbol("a"),
    ],
    ids=range(7),
)
def test_a_round_trip_keeps_the_value(value: sp.Expr) -> None:
    assert bezout.from_sympy(value).to_sympy() == value
    assert sp.simplify(bezout.evaluate(value).to_sympy() - value) == 0


def test_sympy_objects_are_arguments() -> None:
    assert bezout.factor(x**2 - 1).to_sympy() == (x - 1) * (x + 1)
    assert bezout.verify(sp.Eq((x + y) ** 2, x**2 + 2 * x * y + y**2))
    assert sp.Matrix(bezout.inverse(sp.Matrix([[x, 1], [0, 1]])).to_sympy()) == sp.Matrix([[1 / x, -1 / x], [0, 1]])
    assert sp.sympify(bezout.evaluate("1/3")) == sp.Rational(1, 3)


def test_roots_keep_their_branch() -> None:
    assert bezout.parse("cbrt(-8)").to_sympy() == -2
    assert abs(bezout.root("x^5 - x - 1", 1).to_sympy().evalf() - 1.1673) < 1e-4


def test_symbols_can_be_given_back() -> None:
    positive = sp.Symbol("x", positive=True)
    assert bezout.expand((positive + 1) ** 2).to_sympy([positive]) == positive**2 + 2 * positive + 1


@pytest.mark.parametrize(
    "value",
    [
        sp.Symbol("i"),
        sp.Symbol("pi"),
        sp.Symbol("x + y"),
        x + sp.Symbol("x", real=True),
        sp.Dummy("x"),
        sp.Symbol("A", commutative=False),
        sp.Function("gcd")(x, y),
        sp.Function("sin")(x),
        sp.zeta(3),
        sp.Poly(x, modulus=5),
        sp.Float(2) * x,
    ],
    ids=str,
)
def test_what_would_be_misread_is_refused(value: sp.Basic) -> None:
    with pytest.raises((bezout.Error, TypeError)):
        bezout.from_sympy(value)


@pytest.mark.parametrize("text", ["gcd(x, y)", "x over GF(5)", "QQ", "[1, 2]*[3, 4]"])
def test_what_sympy_lacks_is_refused(text: str) -> None:
    with pytest.raises(bezout.UnsupportedError):
        bezout.parse(text).to_sympy()


def test_sympy_is_optional() -> None:
    script = "import sys, bezout; bezout.det([[1, 'x'], [2, 3]]); assert 'sympy' not in sys.modules"
    subprocess.run([sys.executable, "-c", script], check=True)
