"""Starting a recorded run, or taking up the one that is already under way."""

import logging
import math
import shlex
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from itertools import count
from numbers import Real
from pathlib import Path

from qnewton.backends.base import Backend
from qnewton.backends.ibm.budget import CapError
from qnewton.backends.names import LEAST_BUSY, is_real
from qnewton.backends.record import Record, digest
from qnewton.backends.rounds import ENDED_BADLY
from qnewton.errors import BackendError, InputError
from qnewton.runs.loading import PathLike, as_path
from qnewton.runs.lock import locked
from qnewton.runs.player import Player
from qnewton.runs.task import Task

DIRECTORY = Path("qnewton-jobs")

_log = logging.getLogger("qnewton")


def play_recorded(task: Task, backend: Backend, path: PathLike | None, deadline: float | None) -> Record:
    """Play the task until `deadline`, or with none until its first round is sent."""
    record = task.new_record(backend, DIRECTORY if path is None else as_path("record", path))
    place = record.path = _default_path(task.name, record) if path is None else Path(path)
    with locked(place):
        if place.exists():
            record = _taken_up(record, place)
            backend = task.open(record)
        if record.result is None:
            with resumable(record):
                Player(task.problem, backend, record, deadline).play()
    return record


def deadline_after(timeout: float | None) -> float:
    if timeout is not None and not (isinstance(timeout, Real) and timeout >= 0):
        raise InputError(f"timeout must be zero or more seconds, not {timeout!r}.")
    return time.monotonic() + (math.inf if timeout is None else timeout)


@contextmanager
def resumable(record: Record) -> Iterator[None]:
    """However the run stops, say how to go on with it."""
    assert record.path is not None

    def advice() -> str:
        command = f"qnewton result {shlex.quote(str(record.path))}"
        if record.state in ENDED_BADLY:
            return f"To send only what is missing: {command} --retry"
        return f"To go on: {command}"

    try:
        with _exiting_on_sigterm() if is_real(record.backend) else nullcontext():
            yield
    except CapError as error:
        raise CapError(f"{error} {advice()} --max-total-seconds {math.ceil(2 * error.needed)}") from None
    except BackendError as error:
        if record.path.exists():
            raise BackendError(f"{error} {advice()}") from None
        raise
    except KeyboardInterrupt:
        if record.path.exists():
            _log.warning("interrupted, but the jobs go on. %s", advice())
        raise


@contextmanager
def _exiting_on_sigterm() -> Iterator[None]:
    """By default that signal ends Python on the spot, which would leave a paid session open."""
    is_main = threading.current_thread() is threading.main_thread()
    if not is_main or signal.getsignal(signal.SIGTERM) is not signal.SIG_DFL:
        yield
        return
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)


def _identity(record: Record) -> tuple[object, ...]:
    """What two runs must share for one to go on with the other's jobs, the device aside.

    The order of the keys is only that in which they were typed.
    """
    options = record.options
    return digest(sorted(record.problem.items())), options.twirling, options.dynamical_decoupling


def _default_path(name: str, request: Record) -> Path:
    """The same request gets the same name until its run has ended, so repeating a command pays nothing."""
    stem = f"{name}-{digest(request.backend, *_identity(request))[:8]}"
    paths = (DIRECTORY / f"{stem}{f'-{number}' * (number > 1)}.json" for number in count(1))
    return next(path for path in paths if not path.exists() or _is_worth_resuming(Record.read(path)))


def _is_worth_resuming(record: Record) -> bool:
    """One failed job does not end a run whose other jobs have been paid for, or still will be."""
    is_all_lost = record.state in ENDED_BADLY and {job.state for job in record.jobs} <= {
        *ENDED_BADLY,
        "unsent",
    }
    return record.result is None and not record.cancelled and not is_all_lost


def _taken_up(request: Record, path: Path) -> Record:
    record = Record.read(path)
    same_device = request.backend == record.backend or (
        request.backend == LEAST_BUSY and is_real(record.backend)
    )
    if _identity(record) != _identity(request) or not same_device:
        raise InputError(f"{path} is the record of another run. Choose another name.")
    _log.warning("going on with %s, which holds this run. For a separate run, name a new record.", path)
    record.options = request.options
    return record
