"""An answer in a pickle. The engine's own value stays behind, so all that can be asked of it is written down."""

from __future__ import annotations

from typing import Any, TypeAlias

from . import _native, _tables
from ._native import Expression as Term
from ._running import run

FORMATS = ("text", "markdown", "latex", "html")
PLAIN_FIELDS = (
    "text",
    "latex",
    "truth",
    "conditions",
    "counterexample",
    "reason",
    "comment",
    "notes",
    "steps",
    "certificate",
    "ratio",
    "polynomial",
)

BLANK = _native.Engine()

# A plain rational number is stored as its numerator and denominator alone.
State: TypeAlias = "dict[str, Any] | tuple[int, int]"
Answer: TypeAlias = "_native.Answer | StoredAnswer"


class StoredAnswer:
    """Stands in for a native answer."""

    text: str
    latex: str
    truth: bool | None
    conditions: list[str]
    counterexample: list[tuple[str, str]]
    reason: str | None
    comment: str | None
    notes: list[str]
    steps: list[_native._Step]
    certificate: str | None
    ratio: tuple[int, int] | None
    polynomial: tuple[list[str], list[tuple[list[int], tuple[int, int]]]] | None

    def __init__(self, state: dict[str, Any]) -> None:
        self.__dict__.update((field, state[field]) for field in PLAIN_FIELDS)
        self.state = state
        self.ring = _tables.from_table(state["ring"]) if state["ring"] else None
        self.expression = _tables.from_table(state["expression"]) if state["expression"] else None

    @property
    def counterexample_values(self) -> list[tuple[str, Answer]]:
        return [(name, restore(value)) for name, value in self.state["counterexample_values"]]

    @property
    def items(self) -> list[Answer] | None:
        return None if self.state["items"] is None else [restore(item) for item in self.state["items"]]

    def render(self, format: str) -> str:
        if format not in self.state["renderings"]:
            raise ValueError(f"unknown format {format}")
        return str(self.state["renderings"][format])

    def with_conditions(self, printed: Term) -> Term:
        """An expression with the same value and conditions: `0/c` is added for each `c != 0`."""
        if not self.conditions or self.truth is not None:
            return printed
        if self.items is not None:
            return Term("list", [term for item in self.items if (term := operand(item)) is not None])
        value = printed if self.ring is None else printed.operands[0]
        for condition in self.conditions:
            divisor = run(BLANK.parse, condition)[0].operands[0]
            value = value.plus(Term("div", [Term.number(0, 1), divisor]))
        return value if self.ring is None else Term("over", [value, self.ring])


def operand(answer: Answer) -> Term | None:
    """What stands for the answer in another expression."""
    term = answer.expression
    return answer.with_conditions(term) if term is not None and isinstance(answer, StoredAnswer) else term


def store(answer: Answer) -> State:
    if isinstance(answer, StoredAnswer):
        return answer.state
    ratio, ring = answer.ratio, answer.ring
    is_bare = not (ring or answer.comment or answer.notes or answer.steps or answer.certificate)
    if ratio and is_bare and answer.text.lstrip("-").replace("/", "").isdigit():
        return ratio
    expression, items = answer.expression, answer.items
    return {field: getattr(answer, field) for field in PLAIN_FIELDS} | {
        "ring": ring and _tables.to_table(ring),
        "expression": expression and _tables.to_table(expression),
        "counterexample_values": [(name, store(value)) for name, value in answer.counterexample_values],
        "items": None if items is None else [store(item) for item in items],
        "renderings": {format: answer.render(format) for format in FORMATS},
    }


def restore(state: State) -> Answer:
    return StoredAnswer(state) if isinstance(state, dict) else run(BLANK.compute, Term.number(*state))
