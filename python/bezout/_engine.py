"""Settings, definitions, and the calls that use them."""

from __future__ import annotations

import functools
import math
import threading
import weakref
from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypedDict

from . import _native
from ._expression import Expression, expression_of
from ._native import Expression as Term
from ._operands import Argument
from ._reading import Reader, split_hypotheses
from ._result import Result, result_of
from ._running import A, Job, T, call_back, run

OPERATORS = {row[0]: row[1:] for row in _native.operators()}
# The operators whose keywords give values to variables. Those of the others choose among words.
ASSIGNING = ("subs", "morphism")
SETTINGS = ("syntax", "lang", "steps", "certificate", "memory")


class _Settings(TypedDict):
    syntax: str
    lang: str
    steps: bool
    certificate: bool
    memory: int


class _Question:
    """The keywords that every call takes, and the engine that they give."""

    def __init__(self, owner: Engine, keywords: Mapping[str, Any]) -> None:
        self.options = dict(keywords)
        self.over = self.options.pop("over", None)
        self.modulus = self.options.pop("mod", None)
        self.hypotheses = split_hypotheses(self.options.pop("given", None))
        timeout = self.options.pop("timeout", None)
        self.seconds: float = owner._seconds if timeout is None else timeout
        changes = {name: self.options.pop(name) for name in SETTINGS if name in self.options}
        self.engine = owner._engine.with_settings(**changes) if changes else owner._engine
        self.has_operators = bool(owner._operators)
        self.reader = Reader(self.engine, (changes.get("syntax") or owner._settings["syntax"]) == "latex", self.seconds)

    def refuse_options(self) -> None:
        for name in self.options:
            raise TypeError(f"unexpected keyword argument {name!r}")

    def is_qualified(self) -> bool:
        return self.over is not None or self.modulus is not None or bool(self.hypotheses)

    def given(self, term: Term) -> Term:
        if not self.hypotheses:
            return term
        if term.kind in ("over", "mod"):
            inner, ring = term.operands
            return Term(term.kind, [self.given(inner), ring])
        earlier = term.operands if term.kind == "given" else [term]
        return Term("given", [*earlier, *map(self.reader.term, self.hypotheses)])

    def in_ring(self, term: Term) -> Term:
        if self.modulus is not None:
            term = Term("mod", [term, self.reader.term(self.modulus)])
        return term if self.over is None else Term("over", [term, self.reader.ring(self.over)])

    def run(self, job: Job[A, T], argument: A) -> T:
        return run(job, argument, self.seconds, self.has_operators)

    def answer(self, term: Term) -> Result:
        term = self.in_ring(term)
        return result_of(self.run(self.engine.compute, term), tuple(self.reader.notes))


class Engine:
    """Settings and definitions. Threads may share one, and a call that fails leaves it as it was.

    `syntax` is `math`, `strict` or `latex`. `lang`, `en` or `fr`, is the language of the working that `steps`
    asks for. `certificate` asks for a proof that `check` can read. `timeout` is in seconds, and `memory` in bytes.
    A call may override each by a keyword, and also takes `over` (a ring), `mod` (a modulus) and `given`
    (hypotheses). Every operator is a method: `engine.factor("P")`.
    """

    __module__ = "bezout"

    def __init__(
        self,
        *,
        syntax: str = "math",
        lang: str = "en",
        steps: bool = False,
        certificate: bool = False,
        timeout: float | None = None,
        memory: int = 2 << 30,
    ) -> None:
        self._settings = _Settings(syntax=syntax, lang=lang, steps=steps, certificate=certificate, memory=memory)
        self._seconds = math.inf if timeout is None else timeout
        self._engine = _native.Engine().with_settings(**self._settings)
        # The native engine refers to these weakly, since the garbage collector cannot see into it.
        self._operators: list[Callable[[list[_native.Answer]], Term]] = []
        self._defining = threading.RLock()

    def parse(self, text: str, /, *, syntax: str | None = None) -> Expression:
        """Reads one expression or claim, without computing it."""
        return expression_of(_Question(self, {"syntax": syntax}).reader.parse(text))

    def evaluate(self, source: Argument, /, **keywords: Argument | float | None) -> Result:
        """Evaluates an expression, or runs statements and describes the last. Their definitions are kept."""
        # A definition is written with a colon, a sign outside ASCII or a LaTeX command.
        if not isinstance(source, str) or (source.isascii() and ":" not in source and "\\" not in source):
            return self._evaluate(source, keywords)[0]
        with self._defining:
            result, engine = self._evaluate(source, keywords)
            self._engine = engine.with_settings(**self._settings)
        return result

    def _evaluate(self, source: Argument, keywords: Mapping[str, Any]) -> tuple[Result, _native.Engine]:
        if not keywords and isinstance(source, str):
            answer, engine = run(self._engine.evaluate, source, self._seconds, bool(self._operators))
            return result_of(answer), engine
        question = _Question(self, keywords)
        question.refuse_options()
        if isinstance(source, str) and not question.is_qualified():
            answer, engine = question.run(question.engine.evaluate, source)
            return result_of(answer), engine
        return question.answer(question.given(question.reader.term(source))), question.engine

    def verify(self, claim: Argument, /, *sides: Argument, **keywords: Argument | float | None) -> Result:
        """Decides a claim, or whether two or more sides are equal.

        Each side must be one whole expression, so a stray bracket in it cannot reach the others.
        """
        if isinstance(claim, str) and not sides:
            if not keywords:
                answer = run(self._engine.evaluate, claim, self._seconds, bool(self._operators))[0]
                if answer.is_claim:
                    return result_of(answer)
        elif isinstance(claim, bool) and not sides:
            raise TypeError("== compares how expressions are written; use verify(left, right)")
        question = _Question(self, keywords)
        question.refuse_options()
        question.reader.read_together("expand", [claim, *sides, *question.hypotheses] if sides else [])
        terms = [question.reader.term(side) for side in (claim, *sides)]
        return question.answer(Term("call", [question.given(Term("equal", terms) if sides else terms[0])], "verify"))

    def call(self, operator: str, /, *arguments: Argument, **keywords: Argument | float | None) -> Result:
        """Calls an operator by its name. Other keywords, and the pairs of a mapping, are passed as `name = value`."""
        question = _Question(self, keywords)
        reader = question.reader
        plain: Sequence[object] = [argument for argument in arguments if not isinstance(argument, Mapping)]
        pairs = [pair for argument in arguments if isinstance(argument, Mapping) for pair in argument.items()]
        for name, value in question.options.items():
            if isinstance(value, str) and value.isidentifier() and operator not in ASSIGNING:
                value = expression_of(Term("symbol", (), value))
            pairs.append((expression_of(Term("symbol", (), name)), value))
        reader.read_together(operator, [*plain, *pairs, *question.hypotheses])
        terms = [*map(reader.term, plain), *(Term("equal", list(map(reader.term, pair))) for pair in pairs)]
        return question.answer(question.given(Term("call", terms, operator)))

    def __getattr__(self, name: str) -> Callable[..., Result]:
        if name not in OPERATORS:
            raise AttributeError(f"'Engine' object has no attribute {name!r}")
        return functools.partial(self.call, name)

    @property
    def names(self) -> list[str]:
        """The names that have a value, in the order of their first definition."""
        return self._engine.names

    def define(self, name: str, value: Argument, /, *, over: Argument | None = None) -> None:
        """Does what `name := value` does."""
        with self._defining:
            question = _Question(self, {"over": over})
            definition = (name, question.in_ring(question.reader.term(value)))
            self._engine = question.run(self._engine.with_definition, definition)

    def define_operator(self, name: str, function: Callable[..., Argument], /) -> None:
        """Adds an operator. `function` is given a result for each argument, and what it returns is evaluated.

        An exception that it raises reaches the caller. Limits cannot interrupt the function itself.
        """

        def operator(answers: list[_native.Answer]) -> Term:
            return call_back(lambda: _Question(self, {}).reader.term(function(*map(result_of, answers))))

        with self._defining:
            self._engine = self._engine.with_operator(name, weakref.proxy(operator))
            self._operators.append(operator)

    def add_rules(self, text: str, /, *, name: str = "rules") -> None:
        """Adds the functions, rules and axioms of a rule file's text. Each rule is proved now; errors cite `name`."""
        with self._defining:
            self._engine = run(self._engine.with_rules, (name, text), self._seconds)

    def undefine(self, name: str, /) -> None:
        """Forgets a definition or an operator that was added. It raises `KeyError` if there is none."""
        with self._defining:
            engine = self._engine.without(name)
            if engine is None:
                raise KeyError(name)
            self._engine = engine
