"""Expressions and results as Python values, and their pickles."""

import pickle
from fractions import Fraction
from typing import TypeVar

import pytest

import bezout

T = TypeVar("T")
x, y = bezout.symbols("x, y")


def copied(value: T) -> T:
    return pickle.loads(pickle.dumps(value))


def test_expressions_stay_as_written() -> None:
    square = (x + 1) ** 2 - 1 / y
    assert str(square) == "(x + 1)^2 - 1/y" and square == bezout.parse("(x + 1)^2 - 1/y") and x + y != y + x
    assert (square.kind, square.symbols, square.operands[0].operands[1].value) == ("add", ("x", "y"), 2)
    assert str(square.substitute({"x": 3, y: x})) == "(3 + 1)^2 - 1/x"
    assert bezout.evaluate(Fraction(-1, 2) ** 3 * x / x + Fraction(1, 8)) == 0
    assert bezout.evaluate(((-2) ** x).substitute({x: 2})) == 4
    assert square._repr_latex_() == f"${square.latex}$"
    with pytest.raises(TypeError):
        x + 0.5
    with pytest.raises(bezout.DomainError):
        bezout.symbols("i j")


def test_numbers_convert_and_compare() -> None:
    half, six = bezout.evaluate("1/2"), bezout.gcd(12, 18)
    assert (Fraction(half), float(half), int(six), list(range(six))[-1]) == (Fraction(1, 2), 0.5, 6, 5)
    assert 0 < half <= Fraction(1, 2) < six and Fraction(1, 2) == half and six != 5 and six != "6"
    assert (six // 4, 7 % six, round(half + 1), f"{half:>4}") == (1, 1, 2, " 1/2")
    assert {six, half} == {6, Fraction(1, 2)} and isinstance(six, bezout.Result)
    assert not bezout.evaluate("0") and not bezout.crt([0, 1], [2, 4]) and bezout.evaluate("x")
    for refused in (half, bezout.sqrt(2)):
        with pytest.raises(TypeError):
            int(refused)


def test_integers_have_any_size() -> None:
    large = -(7**20000)
    assert int(bezout.evaluate(large) + 1) == large + 1
    assert copied(bezout.evaluate(Fraction(large, 3))) == Fraction(large, 3)


def test_results_keep_their_ring_and_conditions() -> None:
    three = bezout.evaluate("3", over="GF(7)")
    assert (three * 5, 1 / three, -three, str((three**2).ring)) == (1, 5, 4, str(three.ring))
    assert three != bezout.evaluate("3", over="GF(5)")
    assert isinstance(three + x, bezout.Expression) and str(bezout.expand((three + x) ** 7)) == "x^7 + 3"
    assert (bezout.evaluate("x/x") + 1).conditions == ["x != 0"]
    assert bezout.simplify(bezout.sin(x) ** 2 + bezout.cos(x) ** 2) == 1
    assert bezout.verify(bezout.sin(2 * x), 2 * bezout.sin(x) * bezout.cos(x))


def test_lists_are_sequences() -> None:
    g, u, v = result = bezout.xgcd(240, 46)
    assert u * 240 + v * 46 == g == result[0] and len(result) == 3 and result[1:] == [u, v] and 2 in result
    assert bezout.factors(12) == [[2, 2], [3, 1]] == bezout.factors(12).to_python()
    assert bezout.inverse([[1, 2], [3, 4]]) * [[1, 2], [3, 4]] == bezout.identity(2)
    with pytest.raises(TypeError):
        len(g)


def test_polynomials_give_their_terms() -> None:
    assert bezout.expand("x*(y/2 + x)").to_polynomial() == (("x", "y"), {(2, 0): 1, (1, 1): Fraction(1, 2)})


@pytest.mark.parametrize(
    "source",
    [
        "-3/2",
        "factor(12)",
        "(x^2 - 1)/(x - 1) over GF(7)",
        "[factor(x^2 - 1), [1/2, y/y]]",
        "(a + b)^2 = a^2 + b^2",
        "f(x) = f(y)",
        "x^5 = x over GF(5)",
        "gcd(120, 84)",
        "crt([1, 2], [3, 5])",
        "symmetric(3)",
        "none",
        "1/2x",
        "P := 1",
    ],
)
def test_a_result_survives_a_pickle(source: str) -> None:
    result = bezout.evaluate(source, steps=True)
    copy = copied(copied(result))
    assert copy == result and hash(copy) == hash(result) and repr(copy) == repr(result) and bool(copy) == bool(result)
    for name in ("latex", "truth", "conditions", "counterexample", "reason", "notes", "steps", "ring"):
        assert getattr(copy, name) == getattr(result, name)
    assert copy.render("markdown") == result.render("markdown")
    if result.text and result.truth is None:
        again = bezout.evaluate(copy)
        assert (again.conditions, again.ring) == (result.conditions, result.ring)
        assert again == result or "factor" in source


def test_a_pickle_keeps_sharing_and_any_depth() -> None:
    shared = deep = x
    for _ in range(100):
        shared = shared**shared
    for _ in range(5000):
        deep = 1 / (deep + 1)
    assert len(pickle.dumps(shared)) < 5000 and copied(shared) == shared and copied(deep) == deep


def test_errors_and_functions_survive_a_pickle() -> None:
    with pytest.raises(bezout.ParseError) as caught:
        bezout.evaluate("(1 + 2")
    copy = copied(caught.value)
    assert type(copy) is bezout.ParseError and vars(copy) == vars(caught.value) and copy.span
    assert copied(bezout.factor) is bezout.factor and copied(bezout.verify) is bezout.verify


def test_pickles_have_a_version() -> None:
    first = b"cbezout._expression\nload_expression\n(I1\n(l(Vsymbol\nVx\n(ltatR."
    assert pickle.loads(first) == x
    with pytest.raises(pickle.UnpicklingError, match="version 2"):
        pickle.loads(first.replace(b"I1", b"I2"))
