"""The rounds of one step: when to go on, when to go back, and when to give up."""

import math
from abc import ABC, abstractmethod
from collections.abc import Generator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from qnewton.algorithms.experiment import Experiment, Outcome, Round
from qnewton.algorithms.linear.correction import Correction
from qnewton.algorithms.linear.planning import Plan
from qnewton.algorithms.linear.reading import Reading, read_step, step_experiment

PROGRESS = 0.95  # the most of its error that a round may leave, and still count as progress
SETBACKS = 3  # rounds that may go wrong before a step is given up

_LENGTH_MARGIN = 1.5  # on a length that is guessed from the last step
_MOST_DOUBT = 3.5  # four wrong rounds in a row
_FORGIVEN = 0.35  # so the doubt grows if more than about a quarter of the rounds go wrong


class Step(NamedTuple):
    """A measured step, in the user's units and without its offset.

    Attributes:
        vector: The step.
        noise: About the error of each entry.
        error: The relative error attained, in the energy norm. Above the accuracy, the meter gave up.
        stretch: The factor by which the last round was lengthened, to make up for gate errors.
        inherited: Whether the counts came from a stored round in place of the one that was asked for.
        origin: For an inherited round, the point that it was a step from, if its notes give one.
    """

    vector: np.ndarray
    noise: np.ndarray
    error: float
    shots: int = 0
    rounds: int = 0
    stretch: float = 1.0
    inherited: bool = False
    origin: np.ndarray | None = None


Measuring = Generator[Round, list[Outcome], Step]


@dataclass
class Doubt:
    """A running score of rounds that went wrong, over all the steps of a run.

    Keeping only the rounds that help would let random counts solve a small system. So no step is given while
    the score is high.
    """

    score: float = 0.0

    def add(self, went_wrong: bool) -> None:
        self.score = max(self.score + (1 if went_wrong else -_FORGIVEN), 0)

    @property
    def is_high(self) -> bool:
        return self.score >= _MOST_DOUBT


class Measurement(ABC):
    """One step being measured, for the scaled matrix and a right-hand side of length 1.

    Args:
        correction: The whole step, as the correction to a step of zero.
        unit: The length that the scaled right-hand side was divided by.
        offset: The point that the step starts from, in the user's units.
        accuracy: The relative error to reach.

    Attributes:
        whole: That first correction. `correction` is what is missing after the rounds so far.
        expected: The length that the next round should find.
        found: The whole step's length as a share of its upper bound, once a round has shown it.
    """

    def __init__(
        self, correction: Correction, unit: float, offset: np.ndarray | None, accuracy: float
    ) -> None:
        self.whole = self.correction = correction
        self.unit, self.offset, self.accuracy = unit, offset, accuracy
        self.system, self.problem = correction.system, correction.system.problem
        self.step_units = unit * self.system.scaling.columns
        self.measured_units = unit if correction.shortest else self.step_units
        self.expected, self.found, self.stretch = math.inf, 0.0, 1.0
        self.last_move = np.zeros_like(correction.step)
        self.shots = self.rounds = 0

    @abstractmethod
    def plan(self) -> Plan:
        """The next round. It is asked for only when a circuit is built."""

    @abstractmethod
    def absorb(self, reading: Reading, fidelity: float) -> tuple[float, bool]:
        """Add a round to the step. Returns the step's relative error, and whether the round went wrong."""

    @abstractmethod
    def is_exhausted(self, idle: int) -> bool:
        """Whether to stop, now that this many rounds in a row have brought no progress."""

    def follow(self, last: "Measurement", continues: bool) -> None:
        """Take a first guess at the length from the last step."""
        if continues:
            self.expected = last.expected * (last.unit / self.unit)
            self.last_move = last.last_move * (last.unit / self.unit)
        elif last.found:
            self.expected = _LENGTH_MARGIN * last.found * self.whole.length_bounds[1]

    def run(self, doubt: Doubt) -> Measuring:
        best, least_error, setbacks, idle = self.whole, 1.0, 0, 0
        while True:
            self.expected = float(np.clip(self.expected, *self.correction.length_bounds))
            [outcome] = yield self._experiments
            self.shots, self.rounds = self.shots + outcome.shots, self.rounds + 1
            if "pilot" in outcome.notes:  # in format 1, a round that only measured a length
                continue
            if outcome.inherited or self.problem.backend.single_round:
                return self._lone_step(outcome)
            error, went_wrong = self.absorb(read_step(outcome), outcome.fidelity)

            progress = error < PROGRESS * least_error
            if not (went_wrong and progress):
                doubt.add(went_wrong)
            if doubt.is_high:
                return self.step(self.whole, 1.0)
            if error < least_error:
                best, least_error = self.correction, error
            setbacks += went_wrong and not progress
            idle = 0 if progress else idle + 1
            if least_error <= self.accuracy or setbacks == SETBACKS or self.is_exhausted(idle):
                return self.step(best, least_error)
            if went_wrong:  # the length may have been guessed too short, so start again from its upper bound
                self.correction, self.expected = self.whole if self.whole.damping else best, math.inf

    def step(self, best: Correction, error: float) -> Step:
        """The step so far, in the user's units."""
        per_entry = min(self.expected, best.length_bounds[1]) / math.sqrt(len(best.step))
        if best.shortest:
            per_entry *= self.system.rms_singular_value
        noise = self.step_units * per_entry
        return Step(self.step_units * best.step, noise, error, self.shots, self.rounds, self.stretch)

    def whole_energy(self, expected: float) -> float:
        """About the energy of the exact step, if what is missing of it has this length."""
        whole, step = self.whole, self.correction.step
        if whole.is_checkable:
            return 1.0
        if not step.any():
            return max(
                whole.least_energy, expected * self.system.floor(whole.damping) ** (1 + whole.shortest)
            )
        # Shot noise adds to the measured step's own energy, but cancels in its overlap with the exact one.
        overlap = max(np.vdot(step, whole.gradient).real, 0)
        return max(whole.least_energy, min(math.sqrt(overlap), whole.energy(step), 1))

    def _experiments(self) -> list[Experiment]:
        origin = None if self.offset is None else self.offset + self.step_units * self.correction.step
        return [step_experiment(self.plan(), self.measured_units, origin)]

    def _lone_step(self, outcome: Outcome) -> Step:
        """A round that stands alone, with only the length restored that gate errors took."""
        whole, reading = self.whole, read_step(outcome)
        vector, noise, error, stretch = reading.significant(), reading.noise, 1.0, 1.0
        if len(vector) == whole.size:  # else an inherited round was for other unknowns
            if reading.row_factors is not None:  # the multipliers belong to the rows as they were scaled then
                vector = vector * reading.row_factors / self.system.scaling.rows
            stretch, move = whole.fitted_move(whole.as_step(vector / self.measured_units), outcome.fidelity)
            vector, error = (
                self.step_units * move,
                replace(whole, step=move).least_energy / whole.least_energy,
            )
            noise = stretch * np.abs(whole.as_step(noise))
        origin = reading.origin if outcome.inherited else None
        return Step(vector, noise, error, self.shots, self.rounds, stretch, outcome.inherited, origin)
