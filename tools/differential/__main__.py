"""Compare bezout with PARI/GP on random statements. Needs gp, with its galdata package.

A round draws cases from every generator. GP reads each of bezout's answers and compares it with its own value.
"""

import argparse
import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import abelian
import algebraic
import expressions
import finite_fields
import galois_theory
import integers
import large
import matrices
import number_fields
import permutations
import polynomials
from case import Case
from draw import Draw
from judge import judge

TOPICS = [
    integers,
    expressions,
    polynomials,
    matrices,
    algebraic,
    finite_fields,
    number_fields,
    galois_theory,
    abelian,
    permutations,
]
GENERATORS = [generator for topic in TOPICS for generator in topic.GENERATORS]
# The large cases are drawn in the first round, and then in one of this many.
LARGE_PERIOD = 5
SHOWN_FOR_EACH_KIND = 2

# PARI keeps no formula as typed, writes no code, and has neither arbitrary functions nor imperfect fields.
NOT_IN_PARI = {"is_expanded", "is_single_fraction", "code", "f", "g", "h", "is_perfect"}


def rounds(seed: int, count: int) -> Iterator[list[Case]]:
    number = drawn = 0
    while number == 0 or drawn < count:
        draw = Draw(f"{seed}/{number}")
        generators = GENERATORS + (large.GENERATORS if number % LARGE_PERIOD == 0 else [])
        cases = [case for generator in generators for case in generator(draw)]
        yield cases
        number, drawn = number + 1, drawn + len(cases)


def operator_table() -> set[str]:
    page = Path(__file__).resolve().parents[2] / "docs" / "operators.md"
    return set(re.findall(r"^### `(\w+)\(", page.read_text(encoding="utf-8"), re.MULTILINE))


def main() -> int:
    parser = argparse.ArgumentParser(prog="differential", description=__doc__)
    parser.add_argument("--binary", default="target/release/bezout")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=5000, help="the least number of cases; rounds are run whole")
    args = parser.parse_args()
    total = refusals = 0
    called: set[str] = set()
    faults: Counter[str] = Counter()
    for cases in rounds(args.seed, args.count):
        for case, verdict in zip(cases, judge(args.binary, cases), strict=True):
            total += 1
            refusals += verdict.refused and not verdict.fault
            called.update(re.findall(r"(\w+)\(", case.statement))
            if verdict.fault:
                faults[case.kind] += 1
                if faults[case.kind] <= SHOWN_FOR_EACH_KIND:
                    print(f"{case.statement[:1000]}\n    bezout: {verdict.answer[:300]}")
                    print(f"    gp: {verdict.fault[:300]}", flush=True)
    table = operator_table()
    print(
        f"{total} cases of {len(table & called)} operators, {refusals} refused by both, {faults.total()} disagreements"
    )
    for kind, count in faults.most_common():
        print(f"{count:7} {kind}")
    uncovered, stale = table - called - NOT_IN_PARI, NOT_IN_PARI - (table - called)
    if uncovered:
        print("No case calls these operators, and NOT_IN_PARI lacks them:", *sorted(uncovered))
    if stale:
        print("These do not belong in NOT_IN_PARI:", *sorted(stale))
    return int(bool(faults or uncovered or stale))


if __name__ == "__main__":
    sys.exit(main())
