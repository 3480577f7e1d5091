"""A real IBM Quantum device as a backend: a round is prepared on disk, sent, waited for and collected."""

import base64
import io
import logging
import math
import time
import zlib
from collections import Counter
from collections.abc import Sequence
from copy import deepcopy
from dataclasses import replace
from typing import Any

from qiskit import QuantumCircuit, qpy

from qnewton.algorithms.experiment import Experiment
from qnewton.backends.base import Backend
from qnewton.backends.devices.calibration import Calibration
from qnewton.backends.devices.check import check_round_seconds, checked_routes, routed_round
from qnewton.backends.devices.placement import Routed
from qnewton.backends.devices.readout import read_out
from qnewton.backends.devices.routing import route
from qnewton.backends.ibm import budget, jobs
from qnewton.backends.ibm.secrecy import ServiceError
from qnewton.backends.ibm.service import Service, Submission
from qnewton.backends.ibm.sessions import Sessions
from qnewton.backends.ibm.splitting import levelled, split
from qnewton.backends.ibm.twirling import twirled
from qnewton.backends.options import Options
from qnewton.backends.progress import announce
from qnewton.backends.record import Record, damaged
from qnewton.backends.rounds import ENDED_BADLY, LIVE, Job, RoundEntry
from qnewton.errors import BackendError, InputError
from qnewton.export.counts import outcome_of
from qnewton.export.formats import to_qpy
from qnewton.gates.routine import Routine
from qnewton.problems.traits import BackendTraits

FIRST_POLL_SECONDS, LAST_POLL_SECONDS = 0.25, 15.0
_SESSION_POLL_SECONDS = 1.0  # a session is charged for the time until the next round is sent
_MAX_FAILED_POLLS = 5

_log = logging.getLogger("qnewton")


class IBMDevice(Backend):
    """Its `name` may start as least-busy, and is the chosen device's once a round has been checked."""

    has_queue = True

    def __init__(self, name: str, service: Service, options: Options, pass_manager: Any = None) -> None:
        self.name, self.service = name, service
        self._options, self._pass_manager = options, pass_manager
        self._sessions = Sessions(service)

    @property
    def traits(self) -> BackendTraits:
        return self.service.calibration(self.name).traits

    def calibration(self, qubits: int = 1) -> Calibration:
        device = self.service.calibration(self.name, qubits)
        self.name = device.name
        return device

    def route(self, routine: Routine, measured: int) -> Routed:
        return route(routine, measured, self.calibration(routine.qubits), self._pass_manager)

    def check(self, experiments: Sequence[Experiment]) -> RoundEntry:
        options = self._options
        device = self.calibration(max(each.stage.routine.qubits for each in experiments))
        level = levelled([each.shots for each in experiments], device.empty_shot_seconds)
        experiments = [replace(each, shots=shots) for each, shots in zip(experiments, level)]
        as_posted = twirled if options.twirling else None
        routes = checked_routes(experiments, device, options.force, self._pass_manager, as_posted)
        entry = routed_round(experiments, routes)
        check_round_seconds(entry, self.name, options.max_seconds)
        for circuit, routed in zip(entry.circuits, routes):
            circuit.qpy = _packed(routed.circuit())
        seconds = [routed.shot_seconds for routed in routes]
        for positions, shots in split([each.shots for each in experiments], seconds, options):
            entry.jobs.append(Job("", positions, shots, seconds=shots * sum(seconds[at] for at in positions)))
        return entry

    def start(self, experiments: Sequence[Experiment]) -> RoundEntry:
        return self.check(experiments)

    def finish(self, record: Record, deadline: float | None) -> None:
        self.settle(record)
        _stop_if_ended_badly(record)
        if unsent := [job for job in record.open_jobs if job.state == "unsent"]:
            self._send(record, unsent, deadline)
        if deadline is not None:
            self._wait(record, deadline)
            _collect(record)

    def is_unsent(self, record: Record) -> bool:
        self.settle(record)
        return all(job.state == "unsent" and not job.lost for job in record.open_jobs)

    def close(self, record: Record) -> None:
        self._sessions.close(record)

    def settle(self, record: Record) -> None:
        """Bring the open jobs up to date, saving each change at once."""
        for job in record.open_jobs:
            before = deepcopy(job)
            jobs.settle(job, self.service)
            if job != before:
                record.save()
                if job.state != before.state:
                    _log.info("Job %s is %s.", job.id, job.state)

    def renew(self, record: Record) -> None:
        """Make each failed or cancelled job an unsent one. It gets a new tag, since the old one is taken."""
        self.settle(record)
        budget.update_charges(record, self.service)
        for job in record.open_jobs:
            if job.state in ENDED_BADLY:
                job.lost += job.charged or 0.0
                job.tag, job.state = record.tag(job.tag), "unsent"
                job.id = job.reason = job.charged = job.session = None
        record.cancelled = False
        record.save()

    def _send(self, record: Record, unsent: Sequence[Job], deadline: float | None) -> None:
        if record.cancelled:
            raise BackendError("the run was cancelled.")
        self.calibration()  # which logs in to the instance that has the device
        record.instance = self.service.instance
        self._sessions.refresh(record)
        budget.update_charges(record, self.service)
        record.save()
        spare = budget.spare_seconds(record, unsent, self.service) / len(unsent)
        session = self._sessions.choose(record, len(unsent), is_waiting=deadline is not None)
        for job in unsent:
            job.session = session.id if session else None
            circuits = [_unpacked(record.rounds[-1].circuits[position].qpy) for position in job.circuits]
            limit = budget.time_limit(job, spare, record.options.max_job_seconds)
            submission = Submission(record.backend, circuits, job.shots, job.tag, limit, job.session)
            jobs.send(job, self.service, submission, math.inf if deadline is None else deadline)
            record.save()
            _log.info("Sent job %s to %s.", job.id, record.backend)
            jobs.settle(job, self.service)  # anything on the way may have posted it twice
            record.save()
        self._sessions.close(record, "batch")

    def _wait(self, record: Record, deadline: float) -> None:
        pause, failures = FIRST_POLL_SECONDS, 0
        while waiting := [job for job in record.open_jobs if job.counts is None]:
            _stop_if_ended_badly(record)
            job = waiting[0]
            if (left := deadline - time.monotonic()) <= 0:
                raise BackendError(f"timed out while job {job.id} is {job.state}. The job goes on.")
            announce(f"Round {len(record.rounds)}: waiting for {record.backend}, where a job is {job.state}")
            time.sleep(min(pause, left))
            is_charged = any(not session.is_closed for session in record.sessions) and (
                job.state == "running" or len(record.rounds) > 1
            )
            pause = min(1.5 * pause, _SESSION_POLL_SECONDS if is_charged else LAST_POLL_SECONDS)
            try:
                self.settle(record)
                failures = 0
            except ServiceError as error:  # hours in a queue will see the network fail now and then
                if (failures := failures + 1) == _MAX_FAILED_POLLS:
                    raise
                _log.warning("%s Trying again.", error)


def _collect(record: Record) -> None:
    """Turn the counts of the open round's jobs into its outcomes."""
    entry = record.rounds[-1]
    merged: list[Counter[str]] = [Counter() for _ in entry.circuits]
    for job in entry.jobs:
        for position, counts in zip(job.circuits, job.counts or ()):
            merged[position].update(counts)
    for circuit, counts in zip(entry.circuits, merged):
        assert circuit.device is not None
        try:
            raw = outcome_of(circuit.name, circuit.notes, len(circuit.device.misreads), counts)
        except InputError as error:
            raise damaged(record.path, error) from error
        circuit.outcome, circuit.qpy = read_out(raw, circuit.device), None
    record.save()


def _stop_if_ended_badly(record: Record) -> None:
    for job in record.open_jobs:
        if job.state in ENDED_BADLY:
            how = "failed" if job.state == "failed" else "was cancelled"
            reason = job.reason or ("no reason given" if job.state == "failed" else "")
            live = sum(each.state in LIVE for each in record.open_jobs)
            others = f" {live} more of its round go on, unless you cancel them." if live else ""
            raise BackendError(f"job {job.id} {how}{reason and ': '}{reason.rstrip('.')}.{others}")


def _packed(circuit: QuantumCircuit) -> str:
    return base64.b64encode(zlib.compress(to_qpy(circuit))).decode()


def _unpacked(text: str | None) -> QuantumCircuit:
    return qpy.load(io.BytesIO(zlib.decompress(base64.b64decode(text or ""))))[0]
