"""Playing an algorithm from its record: stored rounds are replayed, and new ones go to the device."""

import json
import logging
import math
from typing import Any

import numpy as np

from qnewton.algorithms.experiment import Experiment, Outcome, Round
from qnewton.api.advice import advised
from qnewton.api.dispatch import algorithm
from qnewton.api.driving import drive
from qnewton.api.jobs import rounds
from qnewton.api.jobs.record import Record, StoredRound, damaged
from qnewton.api.reporting import Cost, make_result
from qnewton.backends.ibm.service import Service
from qnewton.errors import InputError, LimitError, VerificationError
from qnewton.problems.kinds.base import Problem

_REFUSED = "refused"

_log = logging.getLogger("qnewton")


class _Pause(Exception):
    """Leaves the algorithm without its seeing why. With an `error`, that is then raised."""

    def __init__(self, error: InputError | None = None) -> None:
        self.error = error


class Replay:
    """The caller holds the record's lock. With no `deadline`, play stops once a round has been sent."""

    def __init__(self, problem: Problem, record: Record, service: Service, deadline: float | None) -> None:
        self._problem, self._record, self._service, self._deadline = problem, record, service, deadline
        self._played = 0
        self._is_replaying = bool(record.rounds)

    def play(self) -> None:
        record = self._record
        try:
            answer, shots = drive(algorithm(self._problem), self._measure)
        except _Pause as pause:
            if pause.error:
                raise pause.error from None
            return
        except (AttributeError, LookupError, TypeError, ValueError) as error:
            if isinstance(error, InputError) or not self._is_replaying:
                raise
            raise damaged(record.path, error) from error
        if self._played < len(record.rounds):
            raise self._drift(self._played + 1, "the solve now ends before it")
        circuits = [circuit for stored in record.rounds for circuit in stored.circuits]
        largest = max((each.resources for each in circuits), key=lambda cost: cost["cx"], default=None)
        cx = [
            [each.resources["cx"] for each in stored.circuits] for stored in record.rounds if stored.circuits
        ]
        cost = Cost(shots, cx, largest, [circuit.device or {} for circuit in circuits])
        record.result = dict(make_result(self._problem, answer, record.backend, record.seed, cost))
        record.save()

    def _measure(self, build: Round) -> list[Outcome]:
        self._played += 1
        if self._played <= len(self._record.rounds):
            self._confirm(self._record.rounds[self._played - 1], build)
        else:
            self._is_replaying = False
            self._add(build)
        stored = self._record.rounds[self._played - 1]
        if stored.is_open:
            try:
                rounds.send_unsent(self._record, self._service)
                if self._deadline is None:
                    raise _Pause
                rounds.collect(self._record, self._service, self._deadline)
            except InputError as error:
                raise _Pause(error) from None
        return [circuit.kept() for circuit in stored.circuits]

    def _add(self, build: Round) -> None:
        """An error is saved only along with what the algorithm does next, so one that ends it is not."""
        record, kind = self._record, None
        rounds.refuse_if_cancelled(record)
        try:
            experiments = build()
            kind = _REFUSED
            with advised(self._problem):
                stored = rounds.prepare(experiments, record, self._service)
        except InputError as error:
            if kind == _REFUSED and not isinstance(error, LimitError):
                raise _Pause(error) from None  # such as a wrong name, which is not the round's fault
            error_keys = {"type": kind or type(error).__name__, "message": str(error)}
            record.rounds.append(StoredRound(error=error_keys))
            raise
        for circuit in stored.circuits:
            circuit.notes = _as_stored(circuit.notes)
        record.rounds.append(stored)
        is_new = not record.path.exists()
        record.save()
        if is_new:
            _log.info("The job record is %s.", record.path)

    def _confirm(self, stored: StoredRound, build: Round) -> None:
        """Make sure that the algorithm asks for what the record holds, and raise any error that it met.

        The first round follows from the problem alone and is read by its own notes, as a manifest is. A later
        one follows from the counts before it, so it is built again and compared.
        """
        if self._played == 1 and stored.error is None:
            return
        try:
            experiments = build()
        except InputError as error:
            if stored.error and stored.error["type"] == type(error).__name__:
                raise
            raise self._drift(self._played, f"it can no longer be built ({error})") from error
        if stored.error and stored.error["type"] == _REFUSED:
            raise LimitError(stored.error["message"])
        if not _matches(experiments, stored):
            raise self._drift(self._played, "the solve now asks for other circuits")

    def _drift(self, number: int, how: str) -> VerificationError:
        return VerificationError(
            f"{self._record.path} cannot be resumed at round {number}: {how}. Nothing was sent, and its "
            "counts are kept. Finish it with the release and the machine that began it, or cancel it and "
            "submit the problem again."
        )


def _as_stored(notes: dict[str, Any]) -> dict[str, Any]:
    return json.loads(json.dumps(notes))


def _matches(experiments: list[Experiment], stored: StoredRound) -> bool:
    asked = [[each.name, _as_stored(each.notes)] for each in experiments]
    return _is_close(asked, [[each.name, each.notes] for each in stored.circuits])


def _is_close(one: Any, other: Any, floor: float = 1e-14) -> bool:
    """Equal but for rounding, which differs from one machine to the next."""
    if isinstance(one, dict) and isinstance(other, dict):
        return one.keys() == other.keys() and all(_is_close(one[key], other[key]) for key in one)
    if isinstance(one, list) and isinstance(other, list):
        floor = 1e-14 * np.abs([each for each in one if isinstance(each, float)]).max(initial=1)
        return len(one) == len(other) and all(_is_close(*pair, floor) for pair in zip(one, other))
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=1e-9, abs_tol=floor)
    return bool(one == other)
