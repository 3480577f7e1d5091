"""Sessions and batches. Each is in the job record while it is open, so that even a kill cannot lose one.

A session holds the device between rounds, so only the first round queues, but all that time is charged. A
batch lets one round's jobs queue once, and is charged only for the jobs.
"""

import logging
import math

from qnewton.backends.ibm.budget import spent_seconds
from qnewton.backends.ibm.secrecy import ServiceError
from qnewton.backends.ibm.service import Service
from qnewton.backends.record import Record, Session
from qnewton.errors import BackendError

_LONGEST_SECONDS = 8 * 3600  # that IBM allows a session

_log = logging.getLogger("qnewton")


class Sessions:
    def __init__(self, service: Service) -> None:
        self._service = service
        self._refused: set[str] = set()  # modes that `auto` has tried in vain

    def refresh(self, record: Record) -> None:
        """Learn what the open ones have been charged, and let go of those that take no more jobs."""
        for session in record.sessions:
            if not session.is_closed:
                is_open, seconds = self._service.session_state(session.id)
                session.seconds = max(session.seconds, seconds)
                if not is_open:
                    self.close(record, session.mode)

    def choose(self, record: Record, jobs: int, is_waiting: bool) -> Session | None:
        """Where to send a round of this many jobs. `is_waiting` says whether later rounds follow at once."""
        execution = record.options.execution
        for mode in self._modes(execution, jobs, is_waiting):
            if held := [each for each in record.sessions if each.mode == mode and not each.is_closed]:
                return held[-1]
            # A batch's time limit is on the clock and costs nothing, so only a session gets the cap.
            left = record.options.max_total_seconds - spent_seconds(record)
            limit = max(math.floor(min(left, _LONGEST_SECONDS)), 1) if mode == "session" else None
            try:
                record.sessions.append(Session(self._service.open_session(record.backend, mode, limit), mode))
            except ServiceError as error:
                if execution != "auto":
                    raise BackendError(
                        f"{error} If the plan has no {mode} mode, use execution = auto."
                    ) from None
                self._refused.add(mode)
                _log.info("IBM Quantum gave no %s, so the run goes on without one.", mode)
            else:
                record.save()
                return record.sessions[-1]
        return None

    def close(self, record: Record, mode: str | None = None) -> None:
        """Close those of one mode, or all. Jobs that are queued in them still run. This never raises."""
        for session in record.sessions:
            if session.is_closed or mode not in (None, session.mode):
                continue
            try:
                self._service.close_session(session.id)
                session.is_closed = True
                session.seconds = max(session.seconds, self._service.session_state(session.id)[1])
            except BackendError as error:
                if not session.is_closed:
                    _log.warning("%s qnewton status on the job record tries again.", error)
            try:
                record.save()
            except BackendError as error:
                _log.warning("%s", error)

    def _modes(self, execution: str, jobs: int, is_waiting: bool) -> list[str]:
        if execution != "auto":
            return [] if execution == "job" else [execution]
        wanted = {"session": is_waiting and self._service.allows_sessions, "batch": jobs > 1}
        return [mode for mode, is_wanted in wanted.items() if is_wanted and mode not in self._refused]
