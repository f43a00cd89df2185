"""Running native work so that Ctrl-C can stop it.

Python handles signals on its main thread only, and not during a native call. So the main thread gives a job
a short trial, which is all that most need. A longer job starts again on a helper thread, while the main
thread waits for it and handles signals. A job changes nothing, so it is safe to repeat or abandon.
"""

import math
import os
import threading
import time
from collections.abc import Callable
from queue import Empty, SimpleQueue
from typing import Any, TypeVar, cast

from . import _native
from ._errors import DomainError

A = TypeVar("A")
T = TypeVar("T")
Job = Callable[[A, _native.Limits], T | None]

TRIAL_SECONDS = 0.002
# Not every platform lets a signal end a wait.
WAIT_SECONDS = 0.05

_TRIAL = _native.Limits(TRIAL_SECONDS, None, True)
_UNLIMITED = _native.Limits(math.inf)

_main = threading.main_thread().ident
# The kinds of job whose last one outlasted a trial. The next goes without.
_slow: set[str] = set()
_idle_helpers: list[SimpleQueue[Callable[[], None]]] = []


class _ThreadState(threading.local):
    # On a helper thread, the job that it is running.
    errand: "_Errand | None" = None
    # What a Python operator raised, on its way through the engine.
    failure: BaseException | None = None


_thread = _ThreadState()


def run(job: Job[A, T], argument: A, seconds: float = math.inf, has_operators: bool = False) -> T:
    """Runs a method of a native engine. One with Python operators gets no trial, lest they be called twice."""
    if threading.get_ident() != _main:
        return _run_here(job, argument, _UNLIMITED if seconds == math.inf else _native.Limits(seconds))
    if seconds > TRIAL_SECONDS and not has_operators and not (_slow and job.__name__ in _slow):
        outcome = job(argument, _TRIAL)
        if outcome is not None:
            return outcome
    return cast(T, _Errand(job, argument, seconds).complete())


def call_back(function: Callable[[], T]) -> T:
    """Runs a Python operator on the thread that asked for the work, and keeps what it raises."""
    try:
        return function() if _thread.errand is None else _thread.errand.on_main_thread(function)
    except BaseException as failure:
        _thread.failure = failure
        raise


def _run_here(job: Job[A, T], argument: A, limits: _native.Limits) -> T:
    try:
        return cast(T, job(argument, limits))
    except DomainError:
        failure = _thread.failure
        if failure is None:
            raise
    finally:
        _thread.failure = None
    raise failure


class _Outcome:
    """What a function returned or raised, for another thread."""

    def __init__(self, function: Callable[[], Any], caught: type[BaseException]) -> None:
        self.failure: BaseException | None = None
        try:
            self.value = function()
        except caught as failure:
            self.failure = failure

    def unwrap(self) -> Any:  # noqa: ANN401
        if self.failure is None:
            return self.value
        try:
            raise self.failure
        finally:
            self.failure = None


class _Errand:
    """A job that a helper thread runs for the main thread."""

    def __init__(self, job: Job[A, T], argument: A, seconds: float) -> None:
        self.canceller = _native.Canceller()
        limits = _native.Limits(seconds, self.canceller)
        self.name = job.__name__
        self.work: Callable[[], object] = lambda: _run_here(job, argument, limits)
        self.to_main: SimpleQueue[_Outcome | Callable[[], Any]] = SimpleQueue()
        self.to_helper: SimpleQueue[_Outcome | None] = SimpleQueue()

    def complete(self) -> object:
        try:
            helper = _idle_helpers.pop() if _idle_helpers else _start_helper()
        except RuntimeError:
            # No thread can start, as while the interpreter shuts down.
            return self.work()
        try:
            helper.put(lambda: self.run(helper))
            while not isinstance(message := self.next_message(), _Outcome):
                self.to_helper.put(_Outcome(message, Exception))
        except BaseException:
            self.canceller.cancel()
            self.to_helper.put(None)
            raise
        return message.unwrap()

    def next_message(self) -> _Outcome | Callable[[], Any]:
        while True:
            try:
                return self.to_main.get(timeout=WAIT_SECONDS)
            except Empty:
                pass

    def run(self, helper: SimpleQueue[Callable[[], None]]) -> None:
        _thread.errand, start = self, time.perf_counter()
        outcome = _Outcome(self.work, BaseException)
        (_slow.add if time.perf_counter() - start > TRIAL_SECONDS else _slow.discard)(self.name)
        _thread.errand = None
        _idle_helpers.append(helper)
        self.to_main.put(outcome)

    def on_main_thread(self, function: Callable[[], T]) -> T:
        self.to_main.put(function)
        outcome = self.to_helper.get()
        if outcome is None:
            self.to_helper.put(None)
            raise InterruptedError
        return cast(T, outcome.unwrap())


def _start_helper() -> SimpleQueue[Callable[[], None]]:
    errands: SimpleQueue[Callable[[], None]] = SimpleQueue()

    def serve() -> None:
        while True:
            errands.get()()

    threading.Thread(target=serve, name="bezout", daemon=True).start()
    return errands


def _after_fork() -> None:
    global _main
    _main = threading.get_ident()
    _idle_helpers.clear()
    _native.after_fork()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
