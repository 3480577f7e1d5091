"""Running without waiting: `submit`, and then `status`, `result` or `cancel` from any later process."""

import time
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from qnewton.backends.ibm import jobs
from qnewton.backends.ibm.device import LAST_POLL_SECONDS, IBMDevice
from qnewton.backends.ibm.service import Service
from qnewton.backends.names import BackendLike
from qnewton.backends.record import Record, digest
from qnewton.errors import InputError
from qnewton.kinds import make_problem
from qnewton.runs.loading import PathLike, ProblemLike, as_path
from qnewton.runs.lock import BusyError, locked
from qnewton.runs.player import Player
from qnewton.runs.recording import deadline_after, play_recorded, resumable
from qnewton.runs.reporting import stored_result
from qnewton.runs.result import Result
from qnewton.runs.task import make_task

RecordLike = PathLike | Mapping[str, Any]

_CANCEL_SECONDS = 3 * LAST_POLL_SECONDS  # for a process that drives the record to see the cancellation


def submit(
    problem: ProblemLike,
    *,
    backend: BackendLike,
    pass_manager: Any = None,
    record: PathLike | None = None,
    **settings: Any,
) -> dict[str, Any]:
    """Write a job record, send a problem's first round to a device, and return without waiting.

    Repeating the call goes on with the same record, and pays for nothing twice.

    Args:
        problem: The path of a problem file, or a mapping with the same keys.
        backend: `ibm_*`, "least-busy" or an `IBMBackend`. Any other backend runs the whole problem at once.
        pass_manager: Routes this round for a backend object. `result` routes later rounds itself.
        record: Where to keep the job record. By default it goes in qnewton-jobs/.
        **settings: As for `run`.

    Returns:
        What `status` returns.

    Examples:
        >>> import qnewton, tempfile
        >>> problem = {"kind": "system", "equations": ["x^2 = 2"], "start": {"x": 1}}
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     qnewton.submit(problem, backend="aer", record=f"{folder}/job.json")["state"]
        'done'
    """
    task = make_task(problem, backend, pass_manager, settings)
    return _status(play_recorded(task, task.open(), record, deadline=None))


def status(record: RecordLike) -> dict[str, Any]:
    """Tell where a submitted run stands. It stores counts that have come back, and never sends a job.

    Args:
        record: The job record's path, or what `submit` returned.

    Returns:
        `record`, `backend`, `rounds`, the `state` of the latest round ("unsent", "queued", "running", "done",
        "failed" or "cancelled"), whether the run is `finished`, and its `jobs`, each with its `round`, `id`,
        `tag`, `state` and `reason`.

    Examples:
        >>> import qnewton, tempfile
        >>> problem = {"kind": "system", "equations": ["x^2 = 2"], "start": {"x": 1}}
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     sent = qnewton.submit(problem, backend="aer", record=f"{folder}/job.json")
        ...     qnewton.status(sent)["finished"]
        True
    """
    seen = Record.read(path := _path(record))
    if not seen.open_jobs and all(session.is_closed for session in seen.sessions):
        return _status(seen)
    device = _device(seen)
    try:
        with locked(path, patience=0):
            seen = Record.read(path)
            device.close(seen)  # nobody drives the run, so an open session is one that a kill left behind
            device.settle(seen)
    except BusyError:  # its driver keeps the record, so only look
        for job in seen.open_jobs:
            jobs.look(job, device.service)
    return _status(seen)


def result(
    record: RecordLike,
    *,
    timeout: float | None = None,
    retry: bool = False,
    force: bool | None = None,
    max_seconds: float | None = None,
    max_total_seconds: float | None = None,
    execution: str | None = None,
) -> Result:
    """Wait for a submitted run's jobs, send any further rounds, and return the answer.

    Args:
        record: The job record's path, or what `submit` returned.
        timeout: The seconds after which to stop waiting and raise `BackendError`. The jobs go on.
        retry: Send failed and cancelled jobs again.
        force: Run circuits that the check finds hopeless.
        max_seconds: A new limit on a round's QPU time.
        max_total_seconds: A new cap on the whole run's QPU time, which counts what it has used already.
        execution: A new way to queue jobs: "auto", "job", "batch" or "session".

    Returns:
        The result, as from `run`. A finished record holds it, and then needs no account.

    Examples:
        >>> import qnewton, tempfile
        >>> problem = {"kind": "system", "equations": ["x^2 = 2"], "start": {"x": 1}}
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     sent = qnewton.submit(problem, backend="aer", record=f"{folder}/job.json")
        ...     round(qnewton.result(sent).solution["x"], 6)
        1.414214
    """
    deadline, seen = deadline_after(timeout), Record.read(path := _path(record))
    if seen.result is not None:
        return stored_result(seen)
    changes: dict[str, Any] = {
        "force": force or None,
        "max_seconds": max_seconds,
        "max_total_seconds": max_total_seconds,
        "execution": execution,
    }
    with locked(path):
        seen = Record.read(path)
        if seen.result is None:
            if digest(seen.problem) != seen.problem_digest:
                raise InputError(f"the problem in {path} was edited after it was sent. Undo the edit.")
            seen.options = replace(
                seen.options, **{key: new for key, new in changes.items() if new is not None}
            )
            problem, device = make_problem(seen.problem), _device(seen)
            with resumable(seen):
                if retry:
                    device.renew(seen)
                Player(problem, device, seen, deadline).play()
    return stored_result(seen)


def cancel(record: RecordLike) -> dict[str, Any]:
    """Cancel a run's jobs that have not ended, and stop further ones. Counts that came back are kept.

    Args:
        record: The job record's path, or what `submit` returned.

    Returns:
        What `status` returns. `result` with `retry=True` takes a cancelled run up again.

    Examples:
        >>> import qnewton, tempfile
        >>> problem = {"kind": "system", "equations": ["x^2 = 2"], "start": {"x": 1}}
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     sent = qnewton.submit(problem, backend="aer", record=f"{folder}/job.json")
        ...     qnewton.cancel(sent)["state"]  # it had finished already
        'done'
    """
    seen = Record.read(path := _path(record))
    device, give_up = _device(seen), time.monotonic() + _CANCEL_SECONDS
    while seen.result is None:
        for job in seen.open_jobs:  # a process that is waiting on them then stops, and frees the lock
            jobs.cancel(job, device.service)
        with suppress(BusyError), locked(path):
            seen = Record.read(path)
            for job in seen.open_jobs:
                jobs.cancel(job, device.service)
            device.close(seen)
            seen.cancelled = seen.result is None
            seen.save()
            break
        if time.monotonic() > give_up:
            raise BusyError(f"another process is still driving {path}. Stop it, and cancel again.")
        seen = Record.read(path)
    return _status(seen)


def _path(record: RecordLike) -> Path:
    return as_path("the record", record.get("record") if isinstance(record, Mapping) else record)


def _device(record: Record) -> IBMDevice:
    """Only a real device leaves a record unfinished."""
    return IBMDevice(record.backend, Service(record.options, record.instance), record.options)


def _status(record: Record) -> dict[str, Any]:
    ran = [entry for entry in record.rounds if entry.circuits]
    return {
        "record": str(record.path),
        "backend": record.backend,
        "state": record.state,
        "finished": record.result is not None,
        "rounds": len(ran),
        "jobs": [
            {"round": number, "id": job.id, "tag": job.tag, "state": job.state, "reason": job.reason}
            for number, entry in enumerate(ran, 1)
            for job in entry.jobs
        ],
    }
