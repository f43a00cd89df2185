"""Sheets of exercises with their solutions."""

from collections.abc import Iterable
from dataclasses import dataclass

from . import _native
from ._result import Result, result_of
from ._running import run
from ._stored import BLANK


@dataclass(frozen=True)
class Exercise:
    """A question in plain text, the statement that answers it, and that answer with its steps."""

    __module__ = "bezout"
    topic: str
    question: str
    input: str
    answer: Result


class Sheet:
    """What `exercises` draws. `str()` is the whole sheet as text."""

    __module__ = "bezout"

    def __init__(self, drawn: _native.Sheet, lang: str) -> None:
        self._drawn = drawn
        self._lang = lang
        self.exercises = tuple(Exercise(*row[:3], result_of(row[3])) for row in drawn.exercises)

    def render(self, format: str = "text", *, part: str = "both", title: str | None = None) -> str:
        """A whole document in `text`, `markdown`, `latex` or `html`, of the `questions`, `solutions` or `both`."""
        return self._drawn.render(format, self._lang, part, title)

    def __str__(self) -> str:
        return self.render()

    def _repr_markdown_(self) -> str:
        return self.render("markdown")


def topics() -> list[str]:
    """The names of the topics that exercises are drawn from, in the order of a course."""
    return _native.topics()


def exercises(
    topic: str | Iterable[str], /, *, count: int = 5, level: int = 1, seed: int = 1, lang: str = "en"
) -> Sheet:
    """Draws distinct exercises of level 1, 2 or 3, from each topic in turn. The same seed gives the same sheet."""
    names = [topic] if isinstance(topic, str) else list(topic)
    return Sheet(run(BLANK.with_settings(lang=lang).draw, (names, str(level), count, seed)), lang)
