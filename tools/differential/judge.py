"""Running bezout and GP on a list of cases."""

import json
import subprocess
from dataclasses import dataclass
from pathlib import Path

from case import Case
from reading import for_gp

PRELUDE = Path(__file__).with_name("prelude.gp")
SECONDS_FOR_A_CASE = 60


@dataclass(frozen=True)
class Verdict:
    answer: str
    refused: bool
    # What GP has against the answer; empty if it agrees.
    fault: str


def judge(binary: str, cases: list[Case]) -> list[Verdict]:
    requests = [json.dumps({"input": case.statement, "timeout_ms": 1000 * SECONDS_FOR_A_CASE}) for case in cases]
    replies = [json.loads(line) for line in run([binary, "batch"], requests)]
    script, answers = [], []
    for number, (case, reply) in enumerate(zip(cases, replies, strict=True)):
        if reply["ok"]:
            answers.append(reply["text"])
            view = f"my(A={for_gp(case.read(reply['text']))});{case.view}"
        else:
            answers.append("{kind} error: {message}".format(**reply["error"]))
            view = json.dumps(reply["error"]["kind"])
        script.append(f"Judge({number},{SECONDS_FOR_A_CASE},()->my({case.setup});[(()->{case.expected}),(()->{view})])")
    lines = run(["gp", "-q", "-f", "-s", "64M", "--default", "parisizemax=2G", str(PRELUDE)], script)
    faults = {number: fault for number, _, fault in (line.partition(":") for line in lines)}
    return [
        Verdict(answer, not reply["ok"], faults.get(str(number), "cannot read the case"))
        for number, (answer, reply) in enumerate(zip(answers, replies, strict=True))
    ]


def run(command: list[str], lines: list[str]) -> list[str]:
    text = "".join(line + "\n" for line in lines)
    return subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=True).stdout.splitlines()
