"""QPU time: what a run has spent, and whether it may spend more."""

import math
from collections.abc import Sequence
from statistics import fmean

from qnewton.backends.ibm.service import Service
from qnewton.backends.record import Record
from qnewton.backends.rounds import LIVE, Job
from qnewton.errors import BackendError, LimitError

# IBM ends a job that runs past its limit, and its time is lost. So the limit leaves room for a poor estimate,
# and for the time that loading the job takes.
_LIMIT_FACTOR, _LIMIT_SECONDS = 2.0, 20.0
_ROUNDS_ASKED = 3


class CapError(LimitError):
    """The run has stopped at `max_total_seconds`. `needed` would let it send its next round."""

    needed: float = 0.0


def spent_seconds(record: Record) -> float:
    """What IBM reports, or else the estimate. A session is charged for as long as it holds the device."""
    by_session: dict[str | None, float] = {session.id: 0.0 for session in record.sessions}
    for job in record.jobs:
        used = 0.0 if job.state == "unsent" else job.seconds if job.charged is None else job.charged
        by_session[job.session] = by_session.get(job.session, 0.0) + used + job.lost
    for session in record.sessions:
        by_session[session.id] = max(by_session[session.id], session.seconds)
    return sum(by_session.values())


def update_charges(record: Record, service: Service) -> None:
    """IBM reports a job's usage some time after it ends, so it is asked about the last few rounds."""
    for entry in record.rounds[-_ROUNDS_ASKED:]:
        for job in entry.jobs:
            if job.id is not None and job.charged is None and job.state not in LIVE:
                job.charged = service.charged_seconds(job.id)


def spare_seconds(record: Record, unsent: Sequence[Job], service: Service) -> float:
    """The time to spare after these jobs. Stops the run if they do not fit its cap or the account."""
    spent, cap = spent_seconds(record), record.options.max_total_seconds
    needed = sum(job.seconds for job in unsent) + len(unsent) * _overhead(record)
    if spent + needed > cap:
        error = CapError(
            f"the run has used {spent:,.1f} s of QPU time, and its next round needs about {needed:,.1f} s "
            f"more, over max_total_seconds = {cap:g}. That round was not sent."
        )
        error.needed = spent + needed
        raise error
    if needed > (allowance := service.remaining_seconds()):
        raise BackendError(
            f"the IBM Quantum instance has {allowance:,.0f} s of its usage limit left, and the next round "
            f"needs about {needed:,.1f} s. That round was not sent. Wait for more time, or raise the limit."
        )
    return cap - spent - sum(job.seconds for job in unsent)


def time_limit(job: Job, spare: float, max_job_seconds: float) -> int:
    """The job's `max_execution_time`, given its share of the time to spare under the run's cap."""
    generous = _LIMIT_FACTOR * max(job.seconds, job.lost) + _LIMIT_SECONDS
    return max(math.floor(min(generous, job.seconds + spare, max_job_seconds)), math.ceil(job.seconds), 1)


def _overhead(record: Record) -> float:
    """By how much IBM's charges for the finished jobs exceeded the estimates, on average."""
    excess = [job.charged - job.seconds for job in record.jobs if job.charged and job.state == "done"]
    return max(fmean(excess), 0.0) if excess else 0.0
