"""A process that runs problems one at a time, so that its crash takes only one problem with it.

It is a plain subprocess. The pools of multiprocessing either fork, which Aer's threads do not survive, or
run the caller's script again, which could submit its jobs again.
"""

import logging
import os
import pickle
import signal
import subprocess
import sys
import weakref
from contextlib import suppress
from importlib import import_module
from typing import Any

from qnewton.errors import BackendError, QNewtonError
from qnewton.runs.loading import ProblemLike
from qnewton.runs.result import Result

_log = logging.getLogger("qnewton")


def attempt(problem: ProblemLike, keywords: dict[str, Any]) -> Result | QNewtonError:
    run = import_module("qnewton").run  # only now, so that starting a worker loads no Qiskit
    try:
        return run(problem, **keywords)
    except QNewtonError as error:
        return error
    except Exception as error:  # not even a bug may lose the other problems' results
        return BackendError(f"the run failed with {error!r}. Run this problem alone to see where.")


class Worker:
    """Its process starts on first use, and again after a crash."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None

    def attempt(self, problem: ProblemLike, keywords: dict[str, Any], label: str) -> Result | QNewtonError:
        try:
            request = pickle.dumps((problem, keywords, _log.getEffectiveLevel()))
        except (AttributeError, TypeError, pickle.PicklingError) as error:
            return BackendError(f"the problem cannot be sent to a worker ({error}). Give it as plain data.")
        if self._process is None or self._process.poll() is not None:
            self._start()
        process = self._process
        assert process and process.stdin and process.stdout
        try:
            process.stdin.write(request)
            process.stdin.flush()
            while isinstance(reply := pickle.load(process.stdout), tuple):
                _log.log(reply[0], "%s: %s", label, reply[1])
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            self.stop()
            return BackendError(
                f"its worker process died (exit status {process.returncode}), perhaps for lack of memory. "
                "Run it alone, or with fewer jobs."
            )
        return reply

    def stop(self) -> None:
        if self._process is not None:
            _stop(self._process)

    def _start(self) -> None:
        code = f"import sys; sys.path[:] = {sys.path!r}; from {__name__} import serve; serve()"
        pipe = subprocess.PIPE
        self._process = subprocess.Popen([sys.executable, "-c", code], stdin=pipe, stdout=pipe)
        weakref.finalize(self, _stop, self._process)


def _stop(process: "subprocess.Popen[bytes]") -> None:
    process.kill()
    process.wait()
    for pipe in filter(None, (process.stdin, process.stdout)):
        with suppress(OSError):
            pipe.close()


def serve() -> None:
    """Answer each request on stdin with its log lines and then its result, until stdin closes."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent stops its workers itself
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a library prints must not get among the replies

    def reply(message: object) -> None:
        pickle.dump(message, replies)
        replies.flush()

    class Forward(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            reply((record.levelno, record.getMessage()))

    _log.addHandler(Forward())
    with suppress(EOFError, BrokenPipeError):
        while True:
            problem, keywords, level = pickle.load(sys.stdin.buffer)
            _log.setLevel(level)
            reply(attempt(problem, keywords))
