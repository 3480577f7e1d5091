"""One job's life. Its tag is on disk before it is sent, and is looked up before every attempt to send it."""

import logging
import math
import time
from http import HTTPStatus

from qnewton.backends.ibm.secrecy import ServiceError
from qnewton.backends.ibm.service import Remote, Service, Submission
from qnewton.backends.progress import announce
from qnewton.backends.rounds import LIVE, Job
from qnewton.errors import BackendError

_PROGRESS = ("cancelled", "failed", "queued", "running", "done")
_PAUSES = (1, 3, 9)  # seconds for a job to show in the list, after each failed attempt
_PASSING = (HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS)
_RATE_SECONDS = 12.0  # IBM takes five jobs a minute. This is the wait if it does not name one.
_MIN_RATE_SECONDS = 0.2  # so that a wait of zero does not turn into a flood
_MAX_RATE_SECONDS = 900.0  # of such waiting for one job

_log = logging.getLogger("qnewton")


def look(job: Job, service: Service) -> tuple[Remote | None, list[Remote]]:
    """Bring the job's state up to date, changing nothing at IBM. Returns the copy to keep, and the others."""
    copies = service.find(job.tag, job.id)
    if not copies:
        if job.id is not None:
            job.state, job.reason = "failed", "IBM Quantum does not know it; it may have been deleted"
        return None, []
    kept = max(copies, key=lambda copy: (_PROGRESS.index(copy.state), copy.id == job.id))
    job.id, job.state, job.reason = kept.id, kept.state, kept.reason
    return kept, [copy for copy in copies if copy is not kept]


def settle(job: Job, service: Service) -> None:
    """Bring the job up to date, cancel its duplicates, and fetch its counts if it is done."""
    if job.counts is not None:
        return
    kept, others = look(job, service)
    for copy in others:
        if copy.state in LIVE and service.cancel(copy):
            _log.warning("cancelled job %s, a duplicate of %s.", copy.id, job.id)
    if kept is not None and job.state == "done":
        counts = service.counts(kept)
        if len(counts) != len(job.circuits) or not all(counts):
            raise BackendError(f"job {job.id} came back without counts for its {len(job.circuits)} circuits.")
        job.counts = counts


def send(job: Job, service: Service, submission: Submission, deadline: float = math.inf) -> None:
    """Send a job that `settle` has just found to be unsent. The rate limit is waited out until `deadline`."""
    pauses, waited = list(_PAUSES), 0.0
    while job.id is None:
        try:
            job.id, job.state = service.send(submission), "queued"
        except ServiceError as error:
            _raise_if_final(error)
            is_limited = error.status == HTTPStatus.TOO_MANY_REQUESTS or error.retry_after is not None
            if is_limited:
                pause = _RATE_SECONDS if error.retry_after is None else error.retry_after
                waited += (pause := max(pause, _MIN_RATE_SECONDS))
                if waited > _MAX_RATE_SECONDS or time.monotonic() + pause > deadline:
                    raise BackendError(f"{error} IBM Quantum asks for a wait of {pause:.0f} s.") from None
                _log.info("IBM Quantum asks for a wait of %.0f s before the next job.", pause)
                announce("Waiting for IBM Quantum to take another job")
            else:
                pause = pauses.pop(0)
            time.sleep(pause)
            settle(job, service)  # it may have been accepted all the same
            if job.id is None and not pauses:
                raise


def _raise_if_final(error: ServiceError) -> None:
    """Any other 4xx status than the passing ones means that the job would be refused again."""
    if error.status == HTTPStatus.CONFLICT:
        raise BackendError(f"{error} Status 409 means that the instance's usage limit is exceeded.") from None
    if 400 <= (error.status or 0) < 500 and error.status not in _PASSING:
        raise error


def cancel(job: Job, service: Service) -> None:
    """Cancel every copy of the job that has not ended."""
    if job.counts is not None:
        return
    kept, others = look(job, service)
    for copy in [kept, *others] if kept else []:
        if copy.state in LIVE and service.cancel(copy) and copy is kept:
            job.state = "cancelled"
