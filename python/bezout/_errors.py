"""The exceptions. The native module raises them by these names."""

from typing import ClassVar


class Error(Exception):
    """The base of bezout's exceptions.

    `source[start:end]` is the text at fault, where `span` is `(start, end)`. Both are `None` if the input was
    not one text.
    """

    __module__ = "bezout"
    kind: ClassVar[str]

    def __init__(
        self, message: str, hint: str | None = None, span: tuple[int, int] | None = None, source: str | None = None
    ) -> None:
        super().__init__(message)
        self.message = message
        self.hint = hint
        self.span = span
        self.source = source

    def __str__(self) -> str:
        return f"{self.message} ({self.hint})" if self.hint else self.message


class ParseError(Error):
    """The input cannot be read."""

    __module__ = "bezout"
    kind = "syntax"


class DomainError(Error):
    """The input has no meaning, like `1/0`."""

    __module__ = "bezout"
    kind = "domain"


class UnsupportedError(Error):
    """The input has a meaning that is not implemented."""

    __module__ = "bezout"
    kind = "unsupported"


class LimitError(Error):
    """The work passed a limit on time, memory or size."""

    __module__ = "bezout"
    kind = "limit"


class UndecidedError(Error):
    """A verdict that is unknown was used as true or false."""

    __module__ = "bezout"
    kind = "undecided"
