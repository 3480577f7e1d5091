"""Running without waiting: submit, then status, result or cancel from any later process."""

import math
import time
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from numbers import Real
from typing import Any

from qnewton.api.jobs import rounds
from qnewton.api.jobs.lock import BusyError, locked
from qnewton.api.jobs.record import Record, digest
from qnewton.api.jobs.replay import Replay
from qnewton.api.jobs.starting import resumable, start
from qnewton.api.loading import PathLike, ProblemLike, as_path
from qnewton.api.result import Result
from qnewton.api.task import make_task
from qnewton.backends.ibm import jobs
from qnewton.backends.ibm.service import Service
from qnewton.errors import InputError
from qnewton.kinds import make_problem

RecordLike = PathLike | Mapping[str, Any]

_CANCEL_SECONDS = 3 * rounds.LAST_POLL_SECONDS


def submit(
    problem: ProblemLike, *, backend: str, record: PathLike | None = None, **settings: Any
) -> dict[str, Any]:
    """Send a problem's first round, and return its `status` without waiting. Takes the settings of `run`.

    The job record goes to `record`, by default in qnewton-jobs/. A simulator or fake device runs at once.
    """
    return _status(start(make_task(problem, backend, settings), record, deadline=None))


def status(record: RecordLike) -> dict[str, Any]:
    """Where a run stands. It sends no job. `record` is the file, or what `submit` returned."""
    seen = _read(record)
    if not seen.open_jobs:
        return _status(seen)
    try:
        with locked(seen.path, patience=0):
            seen = _read(record)
            rounds.settle(seen, _service(seen))
    except BusyError:  # its driver keeps the record, so only look
        service = _service(seen)
        for job in seen.open_jobs:
            jobs.look(job, service)
    return _status(seen)


def result(
    record: RecordLike,
    *,
    timeout: float | None = None,
    retry: bool = False,
    force: bool | None = None,
    max_seconds: float | None = None,
) -> Result:
    """Wait for a run's jobs, send any further rounds, and return the answer.

    After `timeout` seconds it raises `BackendError`, and the jobs go on. `retry` sends failed and cancelled
    jobs again. `force` and `max_seconds` replace those that the run began with.
    """
    deadline, seen = deadline_after(timeout), _read(record)
    if seen.result is not None:
        return result_of(seen)
    with locked(seen.path):
        seen = _read(record)
        if seen.result is None:
            if digest(seen.problem) != seen.problem_digest:
                raise InputError(f"the problem in {seen.path} was edited after it was sent. Undo the edit.")
            changes: dict[str, Any] = {"force": force, "max_seconds": max_seconds}
            seen.options = replace(seen.options, **{key: new for key, new in changes.items() if new})
            service = _service(seen)
            traits = service.calibration(seen.backend).traits
            problem = replace(make_problem(seen.problem), backend=traits, seed=seen.seed)
            with resumable(seen):
                if retry:
                    rounds.renew(seen, service)
                Replay(problem, seen, service, deadline).play()
    return result_of(seen)


def cancel(record: RecordLike) -> dict[str, Any]:
    """Cancel a run's jobs that have not ended, and return its `status`. Counts that came back are kept."""
    seen = _read(record)
    service, give_up = _service(seen), time.monotonic() + _CANCEL_SECONDS
    while seen.result is None:
        for job in seen.open_jobs:  # a process that is waiting on them then stops, and frees the lock
            jobs.cancel(job, service)
        with suppress(BusyError), locked(seen.path):
            seen = _read(record)
            for job in seen.open_jobs:
                jobs.cancel(job, service)
            seen.cancelled = seen.result is None
            seen.save()
            break
        if time.monotonic() > give_up:
            raise BusyError(f"another process is still driving {seen.path}. Stop it, and cancel again.")
        seen = _read(record)
    return _status(seen)


def deadline_after(timeout: float | None) -> float:
    if timeout is not None and not (isinstance(timeout, Real) and timeout >= 0):
        raise InputError(f"timeout must be zero or more seconds, not {timeout!r}.")
    return time.monotonic() + (math.inf if timeout is None else timeout)


def result_of(record: Record) -> Result:
    first = [circuit.kept() for stored in record.rounds[:1] for circuit in stored.circuits]
    return Result({**(record.result or {}), "record": str(record.path)}, record.problem, first)


def _read(record: RecordLike) -> Record:
    return Record.read(as_path("the record", record.get("record") if isinstance(record, Mapping) else record))


def _service(record: Record) -> Service:
    return Service(record.options, record.instance)


def _status(record: Record) -> dict[str, Any]:
    ran = [stored for stored in record.rounds if stored.circuits]
    return {
        "record": str(record.path),
        "backend": record.backend,
        "state": record.state,
        "finished": record.result is not None,
        "rounds": len(ran),
        "jobs": [
            {"round": number, "id": job.id, "tag": job.tag, "state": job.state, "reason": job.reason}
            for number, stored in enumerate(ran, 1)
            for job in stored.jobs
        ],
    }
