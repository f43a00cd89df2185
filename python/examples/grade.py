"""Grades a JSON Lines file of answers with Dask, on this machine or on a cluster.

    python grade.py answers.jsonl grades/ [--scheduler tcp://host:8786]

A line is like {"id": 7, "expected": "(x + 1)^2", "answer": "x^2 + 2x + 1"}, and may have a "syntax". Its grade is
right, wrong, undecided or error. The grades keep the order of the input, in files grades/part-*.jsonl. On a
cluster, every worker needs bezout and both paths.
"""

import argparse
import json
from pathlib import Path

import dask.bag
from distributed import Client, LocalCluster

import bezout

GRADES = {True: "right", False: "wrong", None: "undecided"}


def grade(line: str, timeout: float) -> dict[str, object]:
    """Grades one line, whatever it holds."""
    record: dict[str, object] = {"id": None}
    try:
        request = json.loads(line)
        record["id"] = request.get("id")
        sides, syntax = (request["answer"], request["expected"]), request.get("syntax", "math")
        verdict = bezout.verify(*sides, syntax=syntax, timeout=timeout)
        # An answer like `x^2 + 1 mod 2` would be judged in a ring of its own choosing.
        if verdict.truth and len({bezout.evaluate(side, syntax=syntax, timeout=timeout).ring for side in sides}) > 1:
            return record | {"grade": "wrong", "message": "the answer lies in another ring"}
    except bezout.Error as error:
        return record | {"grade": "error", "kind": error.kind, "message": error.message}
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        return record | {"grade": "error", "kind": "syntax", "message": f"the line is no answer: {error!r}"}
    counterexample = {name: str(value) for name, value in verdict.counterexample.items()}
    return record | {"grade": GRADES[verdict.truth], "conditions": verdict.conditions, "counterexample": counterexample}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("answers", type=Path)
    parser.add_argument("grades", type=Path, help="a new or empty directory")
    parser.add_argument("--scheduler", help="the address of a running cluster; by default, one is started here")
    parser.add_argument("--workers", type=int, help="the processes of a cluster started here")
    parser.add_argument("--block", default="1MiB", help="the input that one task reads")
    parser.add_argument("--timeout", type=float, default=10, help="the seconds that one answer may take")
    options = parser.parse_args()
    if any(options.grades.glob("part-*.jsonl")):
        parser.error(f"{options.grades} already holds grades")

    lines = dask.bag.read_text(str(options.answers.resolve()), blocksize=options.block, errors="replace")
    grades = lines.filter(str.strip).map(grade, options.timeout).map(json.dumps)

    def write(cluster: object) -> None:
        with Client(cluster):
            grades.to_textfiles(str(options.grades.resolve() / "part-*.jsonl"), last_endline=True)

    if options.scheduler:
        write(options.scheduler)
    else:
        with LocalCluster(
            n_workers=options.workers, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
        ) as local:
            write(local)


if __name__ == "__main__":
    main()
