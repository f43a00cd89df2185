"""An expression as a table of nodes, each after its operands. It is what a pickle holds."""

import pickle
from typing import TypeAlias

from ._native import Expression as Term

VERSION = 1

# A kind, a number or a name if the kind has one, and the positions of the operands.
Row: TypeAlias = tuple[str, tuple[int, int] | str, list[int]]


def require_version(version: int) -> None:
    if version != VERSION:
        raise pickle.UnpicklingError(f"version {version} of bezout's pickles is unknown; upgrade bezout")


def to_table(whole: Term) -> list[Row]:
    """Equal parts are listed once, and the whole comes last."""
    rows: list[Row] = []
    places: dict[Term, int] = {}
    pending = [whole]
    while pending:
        term = pending.pop()
        if term in places:
            continue
        operands = term.operands
        if missing := [operand for operand in operands if operand not in places]:
            pending += [term, *missing]
        else:
            places[term] = len(rows)
            rows.append((term.kind, term.ratio or term.name or "", [places[operand] for operand in operands]))
    return rows


def from_table(rows: list[Row]) -> Term:
    built: list[Term] = []
    for kind, label, operands in rows:
        built.append(Term(kind, [built[k] for k in operands], label) if isinstance(label, str) else Term.number(*label))
    return built[-1]
