"""Limits, threads, signals and forks."""

import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

import bezout

ENDLESS = "factor((2^521 - 1)*(2^607 - 1))"
unix = pytest.mark.skipif(os.name != "posix", reason="it needs signals or fork")


@pytest.mark.parametrize("seconds", [0, 0.001, 0.1])
def test_a_time_limit_stops_the_work(seconds: float) -> None:
    with pytest.raises(bezout.LimitError, match=f"of {seconds} s"):
        bezout.evaluate(ENDLESS, timeout=seconds)


def test_other_limits_are_checked() -> None:
    with pytest.raises(bezout.LimitError, match="memory"):
        bezout.Engine(memory=1 << 16).evaluate("3^(10^7) + 1")
    with pytest.raises(ValueError, match="timeout"):
        bezout.evaluate("1", timeout=-1)


def test_other_threads_run_during_work() -> None:
    with ThreadPoolExecutor(1) as pool:
        work, turns = pool.submit(bezout.evaluate, ENDLESS, timeout=1), 0
        while not work.done():
            turns += 1
            time.sleep(0.001)
    assert isinstance(work.exception(), bezout.LimitError) and turns > 20


def test_threads_share_an_engine_and_lose_no_definition() -> None:
    engine = bezout.Engine()
    with ThreadPoolExecutor(4) as pool:
        squares = list(pool.map(lambda k: engine.evaluate(f"v{k} := {k}; v{k}^2"), range(200)))
    assert squares == [k * k for k in range(200)] and len(engine.names) == 200


def test_long_calls_share_a_thread() -> None:
    before = threading.active_count()
    for _ in range(5):
        with pytest.raises(bezout.LimitError):
            bezout.evaluate(ENDLESS, timeout=0.02)
    assert threading.active_count() <= before + 1


@unix
@pytest.mark.parametrize("source", [ENDLESS, "wait()"])
def test_ctrl_c_stops_the_work(source: str) -> None:
    script = f"""
import signal, time, bezout
signal.signal(signal.SIGINT, signal.default_int_handler)
engine = bezout.Engine()
if "wait" in {source!r}:
    engine.define_operator("wait", lambda: time.sleep(600))
try:
    print("started", flush=True)
    engine.evaluate({source!r})
except KeyboardInterrupt:
    while not bezout._running._idle_helpers:
        time.sleep(0.01)
    print(engine.gcd(12, 18))
"""
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE, text=True) as child:
        try:
            assert child.stdout.readline() == "started\n"
            time.sleep(0.5)
            child.send_signal(signal.SIGINT)
            assert child.communicate(timeout=10)[0] == "6\n" and child.returncode == 0
        finally:
            child.kill()


@unix
def test_a_forked_child_does_not_wait_for_lost_threads() -> None:
    script = """
import multiprocessing, bezout
from concurrent.futures import ThreadPoolExecutor
def parallel(_=None):
    return bezout.length(str([f"x + {k}" for k in range(3000)]).replace("'", ""))
def child(_):
    with ThreadPoolExecutor(1) as pool:
        return parallel() + pool.submit(parallel).result()
assert parallel() == 3000
with multiprocessing.get_context("fork").Pool(2) as pool:
    assert pool.map_async(child, range(4)).get(60) == [6000] * 4
"""
    subprocess.run([sys.executable, "-c", script], check=True)
