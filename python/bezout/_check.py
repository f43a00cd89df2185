"""Checking certificates."""

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ._errors import DomainError, UndecidedError
from ._running import run
from ._stored import BLANK


@dataclass(frozen=True)
class Check:
    """What a certificate shows. `verdict` is `established`, `refused` or `incomplete`, and `text` explains it.

    It is truthy when established and falsy when refused. When incomplete it raises `UndecidedError`: the answer
    then rests on the `unproved` parts. `assumptions` are the axioms that the proof trusts.
    """

    __module__ = "bezout"
    verdict: str
    text: str
    statement: str | None = None
    answer: str | None = None
    conditions: list[str] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    unproved: list[str] = field(default_factory=list)

    def __bool__(self) -> bool:
        if self.verdict == "incomplete":
            raise UndecidedError("the certificate leaves unproved: " + ", ".join(self.unproved))
        return self.verdict == "established"

    def __str__(self) -> str:
        return self.text


def check(certificate: Mapping[str, Any] | str, /, *, timeout: float | None = None, memory: int | None = None) -> Check:
    """Checks one certificate, given as an object or as JSON. What is no certificate at all raises `ParseError`."""
    if not isinstance(certificate, str | Mapping):
        raise TypeError(f"a {type(certificate).__name__} is not a certificate")
    text = certificate if isinstance(certificate, str) else json.dumps(dict(certificate))
    try:
        found = run(BLANK.with_settings(memory=memory).check, text, math.inf if timeout is None else timeout)
    except DomainError as refusal:
        return Check("refused", f"refused: {refusal.message}")
    return Check("incomplete" if found["unproved"] else "established", **found)
