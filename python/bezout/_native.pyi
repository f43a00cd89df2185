from collections.abc import Callable, Sequence
from typing import Any, TypeAlias, final

_Ratio: TypeAlias = tuple[int, int]
_Step: TypeAlias = tuple[str, str, list[str], list[_Step]]

VERSION: str

def after_fork() -> None: ...
def topics() -> list[str]: ...
def operators() -> list[list[str]]: ...

@final
class Canceller:
    def cancel(self) -> None: ...

@final
class Limits:
    def __new__(cls, seconds: float, canceller: Canceller | None = None, is_trial: bool = False) -> Limits: ...

@final
class Expression:
    kind: str
    name: str | None
    ratio: _Ratio | None
    operands: list[Expression]
    symbols: list[str]
    text: str
    latex: str
    def __new__(cls, kind: str, operands: Sequence[Expression], name: str = ...) -> Expression: ...
    @staticmethod
    def number(numerator: int, denominator: int) -> Expression: ...
    def plus(self, other: Expression) -> Expression: ...
    def times(self, other: Expression) -> Expression: ...
    def substitute(self, pairs: Sequence[tuple[Expression, Expression]]) -> Expression: ...

@final
class Answer:
    text: str
    latex: str
    is_claim: bool
    truth: bool | None
    conditions: list[str]
    counterexample: list[tuple[str, str]]
    counterexample_values: list[tuple[str, Answer]]
    reason: str | None
    comment: str | None
    notes: list[str]
    steps: list[_Step]
    certificate: str | None
    ratio: _Ratio | None
    polynomial: tuple[list[str], list[tuple[list[int], _Ratio]]] | None
    items: list[Answer] | None
    ring: Expression | None
    expression: Expression | None
    def render(self, format: str) -> str: ...

@final
class Sheet:
    exercises: list[tuple[str, str, str, Answer]]
    def render(self, format: str, lang: str, contents: str, title: str | None) -> str: ...

@final
class Engine:
    names: list[str]
    def with_settings(
        self,
        *,
        syntax: str | None = None,
        lang: str | None = None,
        steps: bool | None = None,
        certificate: bool | None = None,
        memory: int | None = None,
    ) -> Engine: ...
    def with_operator(self, name: str, function: Callable[[list[Answer]], Expression]) -> Engine: ...
    def with_definition(self, definition: tuple[str, Expression], limits: Limits) -> Engine | None: ...
    def with_rules(self, file: tuple[str, str], limits: Limits) -> Engine | None: ...
    def without(self, name: str) -> Engine | None: ...
    def parse(self, source: str, limits: Limits) -> tuple[Expression, list[str]] | None: ...
    def evaluate(self, source: str, limits: Limits) -> tuple[Answer, Engine] | None: ...
    def check(self, json: str, limits: Limits) -> dict[str, Any] | None: ...
    def draw(self, request: tuple[list[str], str, int, int], limits: Limits) -> Sheet | None: ...
    def compute(self, expression: Expression, limits: Limits) -> Answer | None: ...
