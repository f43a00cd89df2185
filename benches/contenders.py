"""Running bezout, FLINT, PARI/GP and NTL on a pipe, and timing one answer."""

import os
import select
import subprocess
import sys
import tempfile
import time
import zlib
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

CORES = len(os.sched_getaffinity(0))

FLINT_LOOP = f"""
import sys, flint
from flint import *
flint.ctx.threads = {CORES}
sys.set_int_max_str_digits(0)
def degrees(f): return sorted(p.degree() for p, e in f.factor()[1] for _ in range(e))
for line in sys.stdin:
    exec(line)
    sys.stdout.flush()
"""
GP_PRELUDE = (
    "default(new_galois_format,1);\ndegrees(F)=vecsort(concat(vector(#F~,k,vector(F[k,2],j,poldegree(F[k,1])))));"
)


def ask(process: subprocess.Popen[bytes], line: str, limit: float) -> str:
    assert process.stdin and process.stdout
    process.stdin.write(line.encode() + b"\n")
    process.stdin.flush()
    deadline, reply = time.monotonic() + limit, b""
    while not reply.endswith(b"\n"):
        if not select.select([process.stdout], [], [], max(0, deadline - time.monotonic()))[0]:
            raise TimeoutError
        chunk = os.read(process.stdout.fileno(), 1 << 20)
        if not chunk:
            raise BrokenPipeError
        reply += chunk
    return "".join(reply.decode().split("#")[0].split()).replace("true", "1").replace("false", "0")


@dataclass(frozen=True, order=True)
class Lap:
    """One answered run."""

    seconds: float
    answer: str
    # The most memory that the process held since its start, in MiB, and that less its mapped code.
    peak: float
    data: float


def peak_memory(pid: int) -> tuple[float, float]:
    status = dict(line.split(":", 1) for line in Path(f"/proc/{pid}/status").read_text().splitlines())
    peak, files = (int(status[name].split()[0]) / 1024 for name in ("VmHWM", "RssFile"))
    return peak, peak - files


@dataclass
class Contender:
    """A program, what it must read first, and how it is made to print an expression."""

    command: list[str]
    prelude: str = ""
    show: str = "{}"

    def lap(self, setup: list[str], timed: str, limit: float, from_start: bool) -> Lap:
        pipe, start = subprocess.PIPE, time.perf_counter()
        with subprocess.Popen(self.command, stdin=pipe, stdout=pipe, stderr=subprocess.STDOUT) as process:
            try:
                if not from_start:
                    ready = ask(process, "\n".join([self.prelude, *setup, self.show.format(0)]), 60)
                    if ready != "0":
                        raise ValueError(ready[:80])
                    start = time.perf_counter()
                answer = ask(process, self.show.format(timed), limit)
                return Lap(time.perf_counter() - start, answer, *peak_memory(process.pid))
            finally:
                process.kill()


def best(runs: int, lap: Callable[[], Lap]) -> Lap | str:
    """The fastest run, or why there is no answer."""
    try:
        laps = [lap()]
        laps += [lap() for _ in range(runs - 1 if laps[0].seconds < 3 else 0)]
        return min(laps)
    except (OSError, ValueError) as error:
        return f"{type(error).__name__} {error}".strip()


def ntl_peer() -> str:
    source = Path(__file__).resolve().with_name("ntl_peer.cpp")
    binary = Path(tempfile.gettempdir()) / f"bezout-ntl-peer-{zlib.crc32(source.read_bytes())}"
    if not binary.exists():
        subprocess.run(["c++", "-O2", source, "-o", binary, "-lntl", "-lgmp", "-pthread"], check=True)
    return str(binary)


def peers() -> dict[str, Contender]:
    gp = ["gp", "-q", "-f", "-s", "2G", "-D", "threadsizemax=2G", "-D", f"nbthreads={CORES}", "-D", "debugmem=0"]
    return {
        "flint": Contender([sys.executable, "-c", FLINT_LOOP], "", "print({})"),
        "pari": Contender(gp, GP_PRELUDE, "print({})"),
        "ntl": Contender([ntl_peer(), str(CORES)]),
    }
