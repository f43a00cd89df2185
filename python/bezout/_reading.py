"""From the arguments of a call to expressions."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

from . import _native
from ._errors import ParseError
from ._native import Expression as Term
from ._operands import require_term
from ._running import run

_PUNCTUATION = re.compile(r"\\,|[][(){},;#]")


def _depths(text: str) -> Iterator[tuple[re.Match[str], int]]:
    """Each mark of punctuation, and how many brackets are open after it."""
    depth = 0
    for mark in _PUNCTUATION.finditer(text):
        depth += (mark[0] in "([{") - (mark[0] in ")]}")
        yield mark, depth


def _is_closed(text: str) -> bool:
    """Whether nothing in the text can reach outside a pair of brackets put around it."""
    depth = 0
    for mark, depth in _depths(unicodedata.normalize("NFKC", text)):
        if depth < 0 or mark[0] in ";#":
            return False
    return depth == 0 and "\n" not in text


def split_hypotheses(given: object) -> list[object]:
    if not isinstance(given, str):
        return [] if given is None else list(given) if isinstance(given, list | tuple) else [given]
    if not given.strip():
        return []
    commas = [mark.start() for mark, depth in _depths(given) if mark[0] == "," and depth == 0]
    return [given[start + 1 : end] for start, end in zip([-1, *commas], [*commas, len(given)], strict=True)]


def _texts(values: Sequence[object]) -> Iterator[str]:
    for value in values:
        if isinstance(value, str):
            yield value
        elif isinstance(value, list | tuple):
            yield from _texts(value)


class Reader:
    """Reads the texts of one call, and collects the notes on them."""

    def __init__(self, engine: _native.Engine, is_latex: bool, seconds: float) -> None:
        self.engine = engine
        self.is_latex = is_latex
        self.seconds = seconds
        self.notes: list[str] = []
        self.known: dict[str, Term] = {}

    def parse(self, text: str) -> Term:
        term, notes = run(self.engine.parse, text, self.seconds)
        self.notes += notes
        return term

    def read_together(self, operator: str, values: Sequence[object]) -> None:
        """Reads the texts as arguments of one call, which tells what `2ab` and `Z` mean in each."""
        texts = list(_texts(values))
        if not texts or self.is_latex or not all(map(_is_closed, texts)):
            return
        try:
            call, notes = run(self.engine.parse, f"{operator}(({'), ('.join(texts)}))", self.seconds)
        except ParseError:
            # Each is then read alone, so that the error points into the text at fault.
            return
        operands = call.operands
        if call.kind == "call" and len(operands) == len(texts):
            self.known.update(zip(texts, operands, strict=True))
            self.notes += notes

    def term(self, value: object) -> Term:
        if isinstance(value, str):
            return self.known.get(value) or self.parse(value)
        if isinstance(value, list | tuple):
            return Term("list", [self.term(item) for item in value])
        return require_term(value)

    def ring(self, value: object) -> Term:
        if not isinstance(value, str) or (self.is_latex and "\\" in value):
            return self.term(value)
        # Only after `over` is `Z` a ring.
        engine = self.engine.with_settings(syntax="math") if self.is_latex else self.engine
        whole = run(engine.parse, f"0 over {value}", self.seconds)[0]
        if whole.kind != "over" or whole.operands[0].kind != "number":
            raise ParseError(f"{value} is not one ring")
        return whole.operands[1]
