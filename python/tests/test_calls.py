"""Arguments, keywords, verdicts, errors and engines."""

import gc
import weakref
from fractions import Fraction

import pytest

import bezout

x, y = bezout.symbols("x y")


def test_arguments_are_of_any_exact_kind() -> None:
    assert str(bezout.gcd("x^2 - 1", x**2 + 2 * x + 1, bezout.evaluate("2x + 2"))) == "x + 1"
    assert bezout.det([[1, Fraction(1, 2)], ["3", 4]]) == Fraction(5, 2)
    assert bezout.length(range(5)) == 5
    assert bezout.subs("x + y", x=2, y="1/2") == bezout.subs(x + y, {x: 2, "y": Fraction(1, 2)}) == Fraction(5, 2)
    assert str(bezout.crt([1, 2], [3, 5], method="garner")) == "7 mod 15"
    assert bezout.size("Z/12Z") == 12


@pytest.mark.parametrize("value", [0.5, 1j, None, object(), [0.5], b"x"])
def test_other_arguments_are_refused(value: object) -> None:
    with pytest.raises(TypeError):
        bezout.expand(value)


def test_keywords_name_the_ring() -> None:
    assert (
        str(bezout.factor("x^2 + 1", over="GF(2)")) == str(bezout.factor("x^2 + 1", over=bezout.GF(2))) == "(x + 1)^2"
    )
    assert bezout.order(2, mod=7) == bezout.order(2, over="Z/7Z") == 3
    assert bezout.evaluate(r"\frac{1}{2}", syntax="latex", over="GF(5)") == 3
    with pytest.raises(TypeError, match="ring"):
        bezout.evaluate("1", ring="ZZ")


def test_a_verdict_is_true_false_or_raises() -> None:
    true, false = bezout.verify("(x^2 - 1)/(x - 1)", x + 1), bezout.verify("(a + b)^2 = a^2 + b^2")
    assert true and true.truth is True and true.conditions == ["x - 1 != 0"] and str(true) == "true"
    assert not false and false.truth is False and false.counterexample == {"a": 1, "b": 1}
    assert bezout.subs("(a + b)^2 - a^2 - b^2", false.counterexample) != 0
    assert "f(t)" in bezout.verify("f(x) = f(y)").counterexample
    assert bezout.verify((x + y).equals(y + x)) and not bezout.verify(1, 1, 2)
    unknown = bezout.evaluate("unknown")
    assert unknown.truth is None
    with pytest.raises(bezout.UndecidedError):
        bool(unknown)


def test_what_is_no_verdict_cannot_pass_for_one() -> None:
    with pytest.raises(bezout.DomainError):
        bezout.verify("x + 1")
    with pytest.raises(TypeError):
        bezout.verify(x + y == y + x)
    with pytest.raises(TypeError):
        bool(x.equals(y))


@pytest.mark.parametrize(
    "typed", ["x - 1)(x + 1", "x - 1）（x + 1", "1; x^2 - 1", "x := x^2 - 1", "x^2 - 1), (x^2 - 1", ""]
)
def test_a_side_is_one_whole_expression(typed: str) -> None:
    with pytest.raises(bezout.ParseError) as caught:
        bezout.verify(typed, "x^2 - 1")
    assert caught.value.source == typed


def test_sides_are_read_as_in_one_statement() -> None:
    verdict = bezout.verify("2ab", "(a + b)^2 - a^2 - b^2")
    assert verdict and verdict.notes == ["ab was read as a*b"]
    assert bezout.simplify("1/2x").notes == bezout.evaluate("1/2x").notes != []


@pytest.mark.parametrize(
    ("source", "kind", "exception"),
    [
        ("1 +", "syntax", bezout.ParseError),
        ("1/0", "domain", bezout.DomainError),
        ("2^(2^60) + 1", "limit", bezout.LimitError),
    ],
)
def test_each_kind_of_error_has_its_class(source: str, kind: str, exception: type[bezout.Error]) -> None:
    with pytest.raises(exception) as caught:
        bezout.evaluate(source)
    assert isinstance(caught.value, bezout.Error) and caught.value.kind == kind


def test_a_span_counts_characters() -> None:
    with pytest.raises(bezout.ParseError) as caught:
        bezout.evaluate("α² + factr(x)")
    assert caught.value.source[slice(*caught.value.span)] == "factr"
    assert "factor" in str(caught.value)


def test_steps_are_true_and_in_either_language() -> None:
    english, french = (bezout.gcd(120, 84, steps=True, lang=lang) for lang in ("en", "fr"))
    assert english.steps and english.steps[0].text != french.steps[0].text and not bezout.gcd(120, 84).steps
    claims = [claim for step in english.steps for claim in step.claims]
    assert claims and all(bezout.verify(claim) for claim in claims)
    assert "12" in english.render("markdown")
    with pytest.raises(ValueError, match="format"):
        english.render("troff")


def test_an_engine_keeps_its_definitions_and_settings() -> None:
    engine = bezout.Engine(syntax="strict")
    engine.evaluate("P := x^2 - 1", steps=True)
    engine.define("n", 7, over="GF(5)")
    assert str(engine.factor("P")) == "(x - 1)*(x + 1)" and engine.evaluate("n*n") == 4
    assert not engine.gcd(120, 84).steps
    for failing in ("2x", "Q := 1; 1/0"):
        with pytest.raises(bezout.Error):
            engine.evaluate(failing)
    engine.undefine("n")
    assert engine.names == ["P"]
    with pytest.raises(KeyError):
        engine.undefine("n")


def test_calls_without_an_engine_stand_alone() -> None:
    assert bezout.evaluate("k := 2; k") == 2
    assert str(bezout.evaluate("k")) == "k"


def test_a_python_operator_runs_once_and_its_exceptions_get_through() -> None:
    engine, calls = bezout.Engine(), []

    def digits(n: bezout.Result) -> list[int]:
        calls.append(n)
        return [int(digit) for digit in str(engine.abs(int(n)))]

    engine.define_operator("digits", digits)
    assert engine.evaluate("digits(-2^10)") == [1, 0, 2, 4] and calls == [-1024]
    with pytest.raises(TypeError, match="x is not a rational number"):
        engine.call("digits", x)
    with pytest.raises(bezout.DomainError):
        engine.evaluate("1/0")


def test_an_engine_that_its_operator_refers_to_is_freed() -> None:
    def make() -> weakref.ref[bezout.Engine]:
        engine = bezout.Engine()
        engine.define_operator("again", lambda a: engine.expand(a))
        return weakref.ref(engine)

    reference = make()
    gc.collect()
    assert reference() is None


@pytest.mark.parametrize("given", ["a*x = a*y, a != 0", ["a*x = a*y", "a != 0"], (x - y).equals(0)])
def test_hypotheses_are_text_or_a_list(given: object) -> None:
    assert bezout.verify("x = y", given=given) and bezout.verify(x, y, given=given)


def test_hypotheses_join_those_of_the_claim() -> None:
    assert bezout.verify("x = y given a*x = a*y over GF(5)", given="a != 0")
    assert not bezout.verify("x = y given a*x = a*y")
    assert bezout.simplify("x^3", given="x^2 = 1") == x


def test_a_rule_that_is_false_is_refused() -> None:
    with pytest.raises(bezout.Error, match="mine"):
        bezout.Engine().add_rules("rule wrong: (?a + ?b)^2 -> ?a^2 + ?b^2", name="mine")


def test_a_notebook_shows_the_verdict_and_the_working() -> None:
    assert "counterexample" in bezout.verify("x = y")._repr_html_()
    assert "Euclid" in bezout.gcd(120, 84, steps=True)._repr_html_()
    assert bezout.evaluate("1/2")._repr_latex_() == r"$\frac{1}{2}$"
    assert bezout.evaluate("k := 1")._repr_html_() is None
