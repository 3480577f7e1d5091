"""Playing a problem's algorithm against a backend. Plain, dry, recorded and rehearsed runs all come here.

Rounds that the record already holds are replayed from it, and the rest are built and go to the backend. A
stored round that the algorithm would now ask for differently is handed to it as inherited, with all after it.
"""

import json
import logging
import math
from dataclasses import replace
from typing import Any

import numpy as np

from qnewton.algorithms.experiment import Answer, Experiment, Outcome, Round
from qnewton.backends.base import Backend
from qnewton.backends.progress import announce
from qnewton.backends.record import Record, damaged
from qnewton.backends.rounds import Refusal, RoundEntry
from qnewton.errors import BackendError, InputError, LimitError
from qnewton.problems.kinds.base import Problem
from qnewton.runs.advice import advised
from qnewton.runs.bill import Bill
from qnewton.runs.dispatch import algorithm, no_first_round
from qnewton.runs.driving import drive
from qnewton.runs.reporting import make_result
from qnewton.runs.result import Result

_REFUSED = "refused"

_log = logging.getLogger("qnewton")


class Pause(Exception):
    """Leaves the algorithm without its seeing why. With an `error`, that is then raised."""

    def __init__(self, error: InputError | None = None) -> None:
        self.error = error


class Player:
    """The caller holds the lock of a record that is on disk.

    Args:
        deadline: When to stop waiting for a queue, by `time.monotonic`. With None, play stops once a round
            has been sent.

    Attributes:
        problem: The problem with the run's seed and the backend's traits.
        bill: The cost of the rounds played so far.
        refusal: The last error that the algorithm was told of.
    """

    def __init__(
        self, problem: Problem, backend: Backend, record: Record, deadline: float | None = math.inf
    ) -> None:
        record.traits = record.traits or backend.traits
        self.problem = replace(problem, backend=record.traits, seed=record.seed)
        self.bill = Bill()
        self._backend, self._record, self._deadline = backend, record, deadline
        self._played = 0  # of the record's rounds
        self._is_replaying = bool(record.rounds)  # and so whether a malformed value is the record's fault
        self._is_dry = False
        self._checked = RoundEntry()  # in a dry run
        self.refusal: InputError | None = None

    def play(self) -> Result | None:
        """The result, which the record then holds too. None if play has stopped to leave a round queued."""
        if (answer := self.answer()) is None:
            return None
        record = self._record
        result = make_result(self.problem, answer, self.bill, self._backend, record.seed)
        record.result = dict(result)
        record.save()
        return result

    def check_first_round(self) -> RoundEntry:
        """A dry run: the first round that the backend accepts, without running it."""
        self._is_dry = True
        if (answer := self.answer()) is not None:
            raise self.refusal or no_first_round(answer)
        return self._checked

    def answer(self) -> Answer | None:
        """None if play has paused."""
        try:
            answer, _ = drive(algorithm(self.problem), self._measure)
            while entry := self._next_stored(None):  # paid for, although the answer came without them
                self._complete(entry)
        except Pause as pause:
            if pause.error:
                raise pause.error from None
            return None
        except (AttributeError, LookupError, TypeError, ValueError) as error:
            if isinstance(error, InputError) or not self._is_replaying:
                raise
            raise damaged(self._record.path, error) from error
        finally:
            self._backend.close(self._record)
        return answer

    def _measure(self, build: Round) -> list[Outcome]:
        return self._complete(self._next_stored(build) or self._new_round(build))

    def _complete(self, entry: RoundEntry) -> list[Outcome]:
        if entry.is_open:
            try:
                self._backend.finish(self._record, self._deadline)
            except InputError as error:  # such as the cap on QPU time, which is not the round's fault
                raise Pause(error) from None
        if entry.is_open:
            raise Pause
        self.bill.add(entry)
        return entry.outcomes()

    def _new_round(self, build: Round) -> RoundEntry:
        """An error is saved only along with what the algorithm does next, so one that ends it is not."""
        record, backend, number = self._record, self._backend, self.bill.rounds + 1
        self._is_replaying, experiments = False, None
        if record.cancelled:
            raise BackendError("the run was cancelled.")
        try:
            announce(f"Round {number}: building circuits")
            experiments = build()
            announce(f"Round {number}: running on {backend.name}", len(experiments))
            with advised(self.problem):
                entry = backend.check(experiments) if self._is_dry else backend.start(experiments)
        except InputError as error:
            if experiments is not None and not isinstance(error, LimitError):
                raise Pause(error) from None  # such as a wrong name, which no other round would mend
            self.refusal = error
            self._add(
                RoundEntry(error=Refusal(_REFUSED if experiments else type(error).__name__, str(error)))
            )
            raise
        if self._is_dry:
            self._checked = entry
            self.bill.add(entry)
            raise Pause
        record.backend = backend.name
        self._add(entry)
        if entry.is_open:
            self._save_before_sending(entry)
        return entry

    def _add(self, entry: RoundEntry) -> None:
        self._record.add(entry)
        self._played = len(self._record.rounds)

    def _save_before_sending(self, entry: RoundEntry) -> None:
        for circuit in entry.circuits:  # so that a resumed run sees just what this one does
            circuit.notes = _as_stored(circuit.notes)
        path = self._record.path
        is_new = path is not None and not path.exists()
        self._record.save()
        if is_new:
            _log.info("The job record is %s.", path)

    def _next_stored(self, build: Round | None) -> RoundEntry | None:
        """The record's next round with circuits, if it has one. An error that it holds is raised again."""
        rounds = self._record.rounds
        while self._played < len(rounds):
            entry = rounds[self._played]
            self._played += 1
            if not entry.inherited and (build is None or not _is_asked_for(entry, build)):
                _log.info("From round %d on, the record's circuits differ from today's.", self._played)
                for later in rounds[self._played - 1 :]:
                    later.inherited = True
            if entry.inherited and entry.is_open and self._backend.is_unsent(self._record):
                rounds.pop()  # nothing was paid for it, and the algorithm would not ask for it
                self._played -= 1
            elif entry.circuits:
                return entry
        return None


def _is_asked_for(entry: RoundEntry, build: Round) -> bool:
    """Whether the algorithm builds the stored round again. If that met an error, it meets it again."""
    try:
        experiments = build()
    except InputError as error:
        if entry.error and entry.error.type == type(error).__name__:
            raise
        return False
    if entry.error and entry.error.type == _REFUSED:
        raise LimitError(entry.error.message)
    return _matches(experiments, entry)


def _as_stored(notes: dict[str, Any]) -> dict[str, Any]:
    return json.loads(json.dumps(notes))


def _matches(experiments: list[Experiment], entry: RoundEntry) -> bool:
    asked = [[each.name, _as_stored(each.notes)] for each in experiments]
    return _is_close(asked, [[each.name, each.notes] for each in entry.circuits])


def _is_close(one: Any, other: Any, floor: float = 0.0) -> bool:
    """Equal but for rounding, which differs from one machine to the next. A list's entries share a scale."""
    if isinstance(one, dict) and isinstance(other, dict):
        return one.keys() == other.keys() and all(_is_close(one[key], other[key]) for key in one)
    if isinstance(one, list) and isinstance(other, list):
        floor = 1e-14 * np.abs([each for each in one if isinstance(each, float) and math.isfinite(each)]).max(
            initial=0
        )
        return len(one) == len(other) and all(_is_close(*pair, floor) for pair in zip(one, other))
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=1e-9, abs_tol=floor)
    return bool(one == other)
