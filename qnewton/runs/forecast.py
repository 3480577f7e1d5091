"""What a whole run will cost, before any of it is paid for.

Later rounds depend on earlier counts, so the run is rehearsed: its real circuits are built and counted, and
their shots are drawn from the encodings' NumPy meaning. Only the totals leave this module, never the answer.
Where a rehearsal would be large or slow it stops, and its last round stands for those that are left.
"""

import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from qnewton.algorithms.experiment import Experiment, Outcome
from qnewton.backends.base import Backend
from qnewton.backends.devices.calibration import Calibration
from qnewton.backends.devices.check import MIN_FIDELITY, HopelessError
from qnewton.backends.model import completed
from qnewton.backends.options import Options
from qnewton.backends.record import Record
from qnewton.backends.rounds import RoundEntry
from qnewton.backends.sampling import draw
from qnewton.errors import LimitError, QNewtonError
from qnewton.problems.kinds.base import Problem
from qnewton.problems.traits import BackendTraits
from qnewton.records import PlainRecord
from qnewton.runs.bill import Bill
from qnewton.runs.player import Pause, Player

MAX_REHEARSED_QUBITS = 12  # of the index. The NumPy meaning of an operator on these takes 270 MB at most.
MAX_REHEARSAL_SECONDS = 10.0  # of CPU time
# In a short run one unlucky round changes the total several times over. So it is rehearsed again, while that
# is quick, and the median stands.
_FEW_ROUNDS, _REPEATS, _REPEAT_SECONDS = 10, 5, 2.0


@dataclass(frozen=True)
class Forecast(PlainRecord):
    """`method` is "rehearsal" or "extrapolation", and `basis` says in words how the figures were found."""

    total_shots: int
    total_cx: int
    total_rounds: int
    method: str
    basis: str
    qpu_seconds: float | None = None


def forecast(problem: Problem, backend: Backend, options: Options) -> Forecast | None:
    """None if the run would be refused before it has built a circuit."""
    began, first_seed = time.thread_time(), problem.seed or 0
    if (first := _rehearse(problem, backend, options, first_seed)) is None:
        return None
    found = [first]
    if first.method == "rehearsal" and first.total_rounds <= _FEW_ROUNDS:
        for seed in range(first_seed + 1, first_seed + _REPEATS):
            if time.thread_time() - began > _REPEAT_SECONDS:
                break
            found.append(_rehearse(problem, backend, options, seed) or first)
    return sorted(found, key=lambda each: each.total_shots)[len(found) // 2]


def _rehearse(problem: Problem, backend: Backend, options: Options, seed: int) -> Forecast | None:
    stand_in = _Rehearsal(backend.traits, seed, options.force)
    player = Player(problem, stand_in, Record(None, {}, "", stand_in.name, seed, options))
    is_answered = False
    with suppress(QNewtonError):  # the run would end there too
        is_answered = bool((answer := player.answer()) and answer.found)
    bill, method = player.bill, "rehearsal"
    basis = "a rehearsal of the whole run, with shots drawn from the circuits' NumPy meaning"
    if stand_in.stopped_at is not None:
        left, earlier = max(player.problem.expected_rounds - bill.rounds, 1), bill.rounds
        method = "extrapolation"
        basis = f"{left} x the cost of round {earlier + 1}, since {stand_in.reason}"
        basis = f"{earlier} rehearsed, then {basis}" if earlier else basis
        for _ in range(left):
            bill.add(stand_in.stopped_at)
    elif not bill.rounds and player.refusal:
        return None
    elif not is_answered:
        basis += ". It ended with no answer, so the run may too"
    device = backend.calibration()
    seconds = None if device is None else _qpu_seconds(bill, device)
    return Forecast(bill.total_shots, bill.total_cx, bill.rounds, method, basis, seconds)


def _qpu_seconds(bill: Bill, device: Calibration) -> float:
    return bill.total_shots * device.empty_shot_seconds + bill.total_cx * device.cx_seconds


class _Rehearsal(Backend):
    """Stands in for a backend with these traits. The shots that gate errors touch fall at random."""

    name = "rehearsal"

    def __init__(self, traits: BackendTraits, seed: int, force: bool) -> None:
        self.stopped_at: RoundEntry | None = None
        self.reason = ""
        self._traits, self._force = traits, force
        self._random = np.random.default_rng(seed)
        self._began = self._last_round = time.thread_time()
        self._rounds = 0

    @property
    def traits(self) -> BackendTraits:
        return self._traits

    def check(self, experiments: Sequence[Experiment]) -> RoundEntry:
        """The first round is priced even if it is hopeless, since the check of a device reports that."""
        deepest = max(each.stage.routine.cx for each in experiments)
        if self._rounds and not self._force and self.traits.fidelity(deepest) < MIN_FIDELITY:
            raise HopelessError(f"a circuit of {deepest:,} CX is hopeless on the device.")
        return RoundEntry.of(experiments)

    def start(self, experiments: Sequence[Experiment]) -> RoundEntry:
        entry, now = self.check(experiments), time.thread_time()
        if max(each.stage.system for each in experiments) > MAX_REHEARSED_QUBITS:
            raise self._stop(entry, "the problem is too large to rehearse")
        if (now - self._began) + (now - self._last_round) > MAX_REHEARSAL_SECONDS:
            raise self._stop(entry, "the rehearsal ran out of time, so the run may cost more")
        self._rounds, self._last_round = self._rounds + 1, now
        try:
            return RoundEntry.of(experiments, [self._outcome(each) for each in experiments])
        except (LimitError, MemoryError):
            raise self._stop(entry, "the problem is too large to rehearse") from None

    def _stop(self, entry: RoundEntry, reason: str) -> Pause:
        self.stopped_at, self.reason = entry, reason
        return Pause()

    def _outcome(self, experiment: Experiment) -> Outcome:
        fidelity = max(self.traits.fidelity(min(experiment.stage.routine.cx, 10**18)), MIN_FIDELITY)
        chances = fidelity * experiment.model() + (1 - fidelity) * 0.5**experiment.measured
        return draw(self._random, experiment, completed(chances, experiment))._replace(fidelity=fidelity)
