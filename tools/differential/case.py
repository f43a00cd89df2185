"""A case, and the scope that writes one in both languages."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from draw import INTEGERS, Ring


@dataclass(frozen=True)
class Case:
    """GP binds `setup`, reads the answer as A, and compares `view` with `expected`.

    Where `expected` has no value, bezout must give a domain error.
    """

    kind: str
    statement: str
    setup: str
    expected: str
    view: str
    read: Callable[[str], str]


Cases = Iterator[Case]


class Scope:
    """Values that some cases share. They are pasted into the statement, and are variables in GP.

    There, one with a capital name is mapped into the ring, and is a matrix if it is a list of rows.
    """

    def __init__(self, ring: Ring = INTEGERS, **values: object) -> None:
        self.ring = ring
        self.texts = {name: written(value) for name, value in values.items()}

    def same(self, statement: str, expected: str, view: str = "A", read: Callable[[str], str] = str) -> Case:
        """The answer, or this view of it, is GP's value."""
        pasted = re.sub(r"\w+", lambda word: self.texts.get(word[0], word[0]), statement)
        used = set(re.findall(r"\w+", f"{expected} {view}"))
        bindings = [f"{name}={in_ring(name, text)}" for name, text in self.texts.items() if name in used]
        over = f" over {self.ring.name}" if self.ring.name else ""
        return Case(statement, pasted + over, ",".join([self.ring.setup, *bindings]), expected, view, read)

    def holds(self, statement: str, condition: str, defined: str = "1", read: Callable[[str], str] = str) -> Case:
        """An answer that is not unique meets the condition. It exists exactly where `defined` is true."""
        return self.same(statement, f"Need(if(1,{defined}))", f"!!if(1,{condition})", read)


def written(value: object) -> str:
    if isinstance(value, list):
        return "[" + ",".join(map(written, value)) + "]"
    text = str(value)
    return text if re.fullmatch(r"\w+", text) else f"({text})"


def in_ring(name: str, text: str) -> str:
    if name.islower():
        return text
    return f"Matrix({text})*U" if text.startswith("[[") else f"{text}*U"
