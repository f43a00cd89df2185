"""Certificates, made and checked."""

import json
import pickle

import pytest

import bezout

(x,) = bezout.symbols("x,")


def test_a_certificate_is_established_however_it_travels() -> None:
    verdict = bezout.verify("(x^2 - 1)/(x - 1) = x + 1", certificate=True)
    for certificate in (
        verdict.certificate,
        json.dumps(verdict.certificate),
        pickle.loads(pickle.dumps(verdict)).certificate,
    ):
        found = bezout.check(certificate)
        assert found and (found.answer, found.conditions) == ("true", ["x - 1 != 0"])
    assert bezout.verify("x = x").certificate is None


def test_expressions_and_results_are_written_into_the_statement() -> None:
    engine = bezout.Engine(certificate=True)
    for result in (engine.factor(x**4 - 1), engine.factor(bezout.expand((x + 1) ** 2 - 4)), engine.xgcd(240, 46)):
        found = bezout.check(result.certificate)
        assert found and found.answer == result.text == bezout.evaluate(found.statement).text


def test_a_changed_certificate_is_refused() -> None:
    found = bezout.check(bezout.factor(120, certificate=True).certificate | {"answer": "2^3*15"})
    assert not found and str(found).startswith("refused")


def test_a_part_with_no_witness_is_undecided() -> None:
    with pytest.raises(bezout.UndecidedError, match="is_prime"):
        bool(bezout.Check("incomplete", "", unproved=["is_prime(7)"]))


@pytest.mark.parametrize("text", ["", "{", "{}", "[1]"])
def test_what_is_no_certificate_is_an_error(text: str) -> None:
    with pytest.raises(bezout.ParseError):
        bezout.check(text)
