"""The calls to IBM Quantum, through qiskit-ibm-runtime and the user's own account."""

import math
import os
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cached_property
from http import HTTPStatus
from typing import Any, NamedTuple

from qiskit import QuantumCircuit

from qnewton.backends.devices.calibration import Calibration
from qnewton.backends.devices.routing import check_instructions
from qnewton.backends.extras import import_extra
from qnewton.backends.ibm.secrecy import Secrets, ServiceError
from qnewton.backends.names import LEAST_BUSY, unknown_backend
from qnewton.backends.options import Options
from qnewton.errors import BackendError

_STATES = {"RUNNING": "running", "DONE": "done", "ERROR": "failed", "CANCELLED": "cancelled"}
_CALIBRATION_SECONDS = 600  # how long calibration data is used before it is fetched again
_TIMEOUTS = (10, 300)  # seconds to connect, and to wait for a reply


class Remote(NamedTuple):
    """A job as the service reports it. `handle` is the client's object."""

    id: str
    state: str
    reason: str | None
    handle: Any


class Submission(NamedTuple):
    """A job to post. IBM ends it after `time_limit` seconds of QPU time. `session` may be a batch's id."""

    backend: str
    circuits: Sequence[QuantumCircuit]
    shots: int
    tag: str
    time_limit: int
    session: str | None


class Service:
    """Logs in on first use.

    Args:
        instance: The one that a record's jobs are in.
        backend: The user's own `IBMBackend`, whose login is then used.
    """

    def __init__(self, options: Options, instance: str | None = None, backend: Any = None) -> None:
        self.instance = instance
        self._given = backend
        self._sessions: dict[str, Any] = {}
        self._options = options
        self._secrets = Secrets()
        self._backend: Any = None
        self._calibration: Calibration | None = None
        self._stale_at = 0.0

    @cached_property
    def _runtime(self) -> Any:
        return import_extra("qiskit_ibm_runtime", "ibm", "IBM Quantum")

    @cached_property
    def _client(self) -> Any:
        log_in = self._runtime.QiskitRuntimeService
        self._secrets.add(os.environ.get("QISKIT_IBM_TOKEN"))
        with suppress(Exception):  # logging in reports a damaged file of accounts
            for account in log_in.saved_accounts().values():
                self._secrets.add(account.get("token"))
        if self._given is not None:
            self._secrets.add((self._given.service.active_account() or {}).get("token"))
            return self._given.service
        with self._secrets.guard("log in to IBM Quantum"):
            try:
                return log_in(name=self._options.account, instance=self.instance)
            except self._runtime.accounts.AccountNotFoundError:
                named = f" named {self._options.account!r}" if self._options.account else ""
                raise BackendError(
                    f"there is no IBM Quantum account{named}. Save one with QiskitRuntimeService."
                    "save_account, or set QISKIT_IBM_TOKEN and QISKIT_IBM_INSTANCE."
                ) from None

    def calibration(self, name: str, qubits: int = 1) -> Calibration:
        """`qubits` is the least that the least busy device must have."""
        if self._calibration is None or self._calibration.name != name or time.time() > self._stale_at:
            with self._secrets.guard(f"read the calibration of {name}"):
                self._backend = self._choose(name, qubits)
                self._calibration = Calibration(self._backend)
                self.instance = self._client.active_instance()
            self._stale_at = time.time() + _CALIBRATION_SECONDS
        return self._calibration

    def _choose(self, name: str, qubits: int) -> Any:
        if self._given is not None:
            if self._calibration is not None:
                self._given.refresh()
            return self._given
        if name == LEAST_BUSY:
            return self._client.least_busy(min_num_qubits=qubits)
        if found := self._client.backends(name):
            return found[0]
        if not (names := sorted(each.name for each in self._client.backends())):
            raise BackendError("IBM Quantum lists no devices for this account. Check its instance.")
        if name in names:
            return self._client.backend(name)
        raise unknown_backend(name, names, f"This account has {', '.join(names)}.")

    def send(self, job: Submission) -> str:
        """Post one job, once, and return its id. After an error the job may exist all the same."""
        device, chosen = self.calibration(job.backend), self._options
        for circuit in job.circuits:
            check_instructions(circuit, device)
        options: dict[str, Any] = {
            "environment": {"job_tags": ["qnewton", job.tag]},
            "max_execution_time": job.time_limit,
            "twirling": {"enable_gates": chosen.twirling, "enable_measure": chosen.twirling},
        }
        if chosen.dynamical_decoupling:
            options["dynamical_decoupling"] = {"enable": True, "sequence_type": chosen.dynamical_decoupling}
        with self._secrets.guard("submit a job"), self._no_blind_retries():
            mode = self._backend if job.session is None else self._attached(job.session)
            return self._runtime.Sampler(mode, options).run(job.circuits, shots=job.shots).job_id()

    def find(self, tag: str, known_id: str | None) -> list[Remote]:
        """The jobs with this tag, oldest first. The list can lag, so the known one is asked for by id."""
        with self._secrets.guard("look a job up"):
            self._limit_waiting()
            listed = self._client.jobs(job_tags=[tag], limit=50, descending=False, instance=self.instance)
            handles = {job.job_id(): job for job in listed if tag in (job.tags or ())}
            if known_id and known_id not in handles:
                with suppress(self._runtime.exceptions.RuntimeJobNotFound):
                    handles[known_id] = self._client.job(known_id)
            return [self._describe(job) for job in handles.values()]

    def _describe(self, job: Any) -> Remote:
        state = _STATES.get(job.status(), "queued")
        # For a cancelled job, the client keeps the reason but has no public way to it.
        reason = job.error_message() if state == "failed" else getattr(job, "_reason", None)
        reason = self._secrets.hide(str(reason or ""))[-600:] if state in ("failed", "cancelled") else ""
        return Remote(job.job_id(), state, " ".join(reason.split("\n")[1:]) or reason or None, job)

    def counts(self, job: Remote) -> list[dict[str, int]]:
        with self._secrets.guard(f"fetch the result of job {job.id}"):
            return [dict(sorted(each.data.c.get_counts().items())) for each in job.handle.result()]

    def charged_seconds(self, job_id: str) -> float | None:
        """None if IBM does not say yet. The estimate then stands, so a failure here is no error."""
        with suppress(ServiceError), self._secrets.guard(f"read the usage of job {job_id}"):
            return float(self._client.job(job_id).usage() or 0) or None
        return None

    def cancel(self, job: Remote) -> bool:
        """False if the job ended first."""
        with self._secrets.guard(f"cancel job {job.id}"):
            try:
                job.handle.cancel()
            except self._runtime.exceptions.RuntimeInvalidStateError:
                return False
        return True

    def remaining_seconds(self) -> float:
        """What is left of the instance's usage limit."""
        with self._secrets.guard("read the instance's usage"):
            usage = self._client.usage()
        return 0.0 if usage.get("usage_limit_reached") else usage.get("usage_remaining_seconds", math.inf)

    @cached_property
    def allows_sessions(self) -> bool:
        """False on the Open plan. Other plans may refuse too, which shows when one is asked for."""
        with self._secrets.guard("read the instance's plan"):
            plans = [each.get("plan") for each in self._client.instances() if each["crn"] == self.instance]
        return "open" not in plans

    def open_session(self, name: str, mode: str, max_seconds: int | None) -> str:
        """Open a "session" or a "batch" on a device, and return its id."""
        self.calibration(name)
        opener = self._runtime.Session if mode == "session" else self._runtime.Batch
        with self._secrets.guard(f"open a {mode}"), self._no_blind_retries():
            opened = opener(self._backend, max_time=max_seconds)
            if not opened.session_id:
                raise ServiceError(f"could not open a {mode}: IBM Quantum gave it no id.")
        self._sessions[opened.session_id] = opened
        return opened.session_id

    def session_state(self, session: str) -> tuple[bool, float]:
        """Whether it takes jobs, and the seconds charged for it."""
        details: dict[str, Any] = {"state": "closed"}
        with self._unless_forgotten(f"read the state of session {session}"):
            details = self._attached(session).details() or {}
        is_open = details.get("state") != "closed" and details.get("accepting_jobs") is not False
        return is_open, float(details.get("usage_time") or 0)

    def close_session(self, session: str) -> None:
        with self._unless_forgotten(f"close session {session}"):
            self._attached(session).close()

    @contextmanager
    def _unless_forgotten(self, doing: str) -> Iterator[None]:
        """A session that IBM no longer knows is as good as closed."""
        try:
            with self._secrets.guard(doing):
                yield
        except ServiceError as error:
            if error.status != HTTPStatus.NOT_FOUND:
                raise

    def _attached(self, session: str) -> Any:
        """The client's object for a session or batch, which an earlier process may have opened."""
        if session not in self._sessions:
            try:
                self._sessions[session] = self._runtime.Session.from_id(session, self._client)
            except self._runtime.exceptions.IBMInputValueError:  # its mode is the other one
                self._sessions[session] = self._runtime.Batch.from_id(session, self._client)
        return self._sessions[session]

    # The client has no public setting for the next two. If its insides change they do nothing, and looking
    # up tags still finds and cancels any duplicate.

    def _connection(self) -> Any:
        return self._client._get_api_client(self.instance)._session

    def _limit_waiting(self) -> None:
        """By default a dropped connection would be waited on for ever."""
        with suppress(AttributeError):
            self._connection()._timeout = _TIMEOUTS

    @contextmanager
    def _no_blind_retries(self) -> Iterator[None]:
        """By default the client posts a job again after a 5xx, although the first may have been accepted."""
        retries = {}
        with suppress(AttributeError):
            retries = {adapter: adapter.max_retries for adapter in self._connection().adapters.values()}
        for adapter, retry in retries.items():
            adapter.max_retries = retry.new(status_forcelist=(), respect_retry_after_header=False)
        try:
            yield
        finally:
            for adapter, retry in retries.items():
                adapter.max_retries = retry
