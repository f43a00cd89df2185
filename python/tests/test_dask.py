"""The Dask example, on two worker processes, grades as `bezout batch` does."""

import json
import os
import random
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BINARY = os.environ.get("BEZOUT", ROOT / "target/debug/bezout")


def answers(count: int) -> list[dict[str, object]]:
    generator = random.Random(1)
    records: list[dict[str, object]] = []
    for number in range(count):
        a, b = generator.randint(1, 9), generator.randint(1, 9)
        shapes = [
            f"x^2 + {a + b}x + {a * b}",
            f"x² + {a * b}",
            f"(x + {a})^2(x + {b})/(x + {a})",
            f"(x + {a})/({b} - {b})",
            f"x^2 + * {a}",
        ]
        records.append({"id": number, "expected": f"(x + {a})(x + {b})", "answer": generator.choice(shapes)})
    return records


def test_a_cluster_agrees_with_the_batch(tmp_path: Path) -> None:
    records = answers(2000)
    cheat = {"expected": "(x + 1)^2", "answer": "x^2 + 1 mod 2"}
    source = tmp_path / "answers.jsonl"
    source.write_text("".join(json.dumps(record) + "\n" for record in records) + f"\n{json.dumps(cheat)}\nnot JSON\n")
    script = [sys.executable, ROOT / "python/examples/grade.py", source, tmp_path / "grades"]
    subprocess.run([*script, "--workers", "2", "--block", "10kB"], check=True, timeout=300)
    parts = sorted((tmp_path / "grades").iterdir())
    *grades, cheated, last = (json.loads(line) for part in parts for line in part.read_text().splitlines())
    assert len(parts) > 10
    assert (cheated["grade"], last["grade"]) == ("wrong", "error")

    requests = "".join(json.dumps({"id": r["id"], "input": f"{r['answer']} = {r['expected']}"}) + "\n" for r in records)
    batch = subprocess.run([BINARY, "batch"], input=requests, capture_output=True, text=True, check=True, timeout=300)
    for grade, reply in zip(grades, map(json.loads, batch.stdout.splitlines()), strict=True):
        assert grade["id"] == reply["id"]
        if reply["ok"]:
            assert grade["grade"] == {"true": "right", "false": "wrong"}[reply["text"]]
            assert grade["conditions"] == reply["conditions"]
            assert grade["counterexample"] == reply.get("counterexample", {})
        else:
            assert (grade["grade"], grade["kind"]) == ("error", reply["error"]["kind"])
    assert {grade["grade"] for grade in grades} == {"right", "wrong", "error"}
