"""Measuring a linear step to a wanted accuracy, by rounds that are each coarse.

A round of relative error e takes 1 / e^2 shots and gains only ln(1 / e) digits. So each round measures what
the earlier ones left, to about 0.3, and the noise of one round tells the next what length to expect.
"""

import math
from collections.abc import Generator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from qnewton.algorithms.experiment import Experiment, Outcome, Round
from qnewton.algorithms.linear.conditioning import SingularError
from qnewton.algorithms.linear.correction import Correction
from qnewton.algorithms.linear.planning import Plan, cheapest_plan, device_plan, lone_plan, momentum_rate
from qnewton.algorithms.linear.reading import Reading, read_step, signal_share, step_experiment
from qnewton.algorithms.linear.routes import DenseReflection, Inverse, Reflection, Route
from qnewton.algorithms.linear.system import COARSE, POLYNOMIAL_SHARE, LinearSystem
from qnewton.encodings import BlockEncoding
from qnewton.encodings.arrays import length
from qnewton.encodings.damped_inverse import damped_norm
from qnewton.problems.kinds.base import Problem

_FINEST = 1e-12  # a finer accuracy would be lost in the residual's rounding error
_AIM = 0.85  # a round aims a little under the accuracy, since its noise varies
_SURPRISE = 2.5  # an error this many times the expected one is not shot noise
_SETBACKS = 3  # rounds that may go wrong before a step is given up
# Keeping only the rounds that help would let random counts solve a small system. So a round that goes wrong
# adds 1 to a doubt, one that goes right takes a little off, and no step is given while the doubt is high.
_MOST_DOUBT, _FORGIVEN = 3.5, 0.35
_PROGRESS = 0.95  # the most of its error that a round may leave, and still count as progress
_LENGTH_MARGIN = 1.5  # on a length that is guessed from the last step
_DAMPING_GROWTH = 4  # from one round that removes a damped step's noise to the next, which halves the degree
_MOST_DEVICE_ROUNDS = 8  # for one step, after which the caller sees how far it has come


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


class StepMeter:
    """Measures the steps of one iteration. It remembers the last, since the next tends to be like it."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._last: _Measurement | None = None
        self._doubt = 0.0

    def measure(
        self,
        system: LinearSystem,
        rhs: np.ndarray,
        *,
        accuracy: float = COARSE,
        damping: float = 0.0,
        offset: np.ndarray | None = None,
        shortest: bool = False,
        continues: bool = False,
        rhs_encoding: BlockEncoding | None = None,
    ) -> Measuring:
        """Measure the s that minimises |rows (J s - rhs)|^2 + damping |s / columns|^2.

        Use it as `step = yield from meter.measure(...)`. Errors from building pass through it.

        Args:
            system: The matrix J, with its row and column factors.
            rhs: The right-hand side.
            accuracy: The relative error to reach in the energy norm. For a square system without damping
                that is the relative residual. The user's `eps` replaces it.
            damping: The weight of the step's own length.
            offset: The point that the step starts from, which the circuit's notes record.
            shortest: Whether shot noise must stay out of J's null space, so that the step is the shortest.
            continues: Whether `rhs` is just what the last step left of its own.
            rhs_encoding: The user's gates for `rhs`, if the rows are not scaled.
        """
        if not system.floor(damping):
            raise SingularError("the matrix is singular, so a step needs damping.")
        scaled_rhs = system.scaling.rows * rhs
        unit = length(scaled_rhs) or 1.0
        start = np.zeros_like(system.adjoint_times(scaled_rhs))
        if eps := self.problem.eps:
            accuracy = min(2 * eps, (1 + eps) / 2)  # the polynomial and the shots each add eps
        given = rhs_encoding and rhs_encoding / unit
        correction = Correction(system, scaled_rhs / unit, damping, start, shortest, given)
        measurement = _Measurement(self.problem, correction, unit, offset, max(accuracy, _FINEST))
        if not correction.gradient.any():
            return measurement.result(correction, 0.0)
        if self._last is not None:
            measurement.follow(self._last, continues)
        step = yield from measurement.run(self._doubt)
        self._doubt = measurement.doubt
        self._last = None if step.inherited or step.error >= 1 else measurement
        return step


class _Measurement:
    """The rounds of one step. It works with the scaled matrix and a right-hand side of length 1."""

    def __init__(
        self,
        problem: Problem,
        correction: Correction,
        unit: float,
        offset: np.ndarray | None,
        accuracy: float,
    ) -> None:
        self.problem, self.unit, self.offset, self.accuracy = problem, unit, offset, accuracy
        self.first = self.correction = correction
        self.system = correction.system
        self.step_units = unit * self.system.scaling.columns
        self.measured_units = unit if correction.shortest else self.step_units
        self.expected = math.inf  # the length that the next round should find
        self.found = 0.0  # the length of what has been measured, as a share of its upper bound
        self.momentum = np.zeros_like(correction.step)
        self.cleanings = self.shots = self.rounds = 0
        self.stretch = 1.0

    def follow(self, last: "_Measurement", continues: bool) -> None:
        """Take a first guess at the length from the last step."""
        if continues:
            self.expected = last.expected * (last.unit / self.unit)
            self.momentum = last.momentum * (last.unit / self.unit)
        elif last.found:
            self.expected = _LENGTH_MARGIN * last.found * self.first.length_bounds[1]

    def run(self, doubt: float) -> Measuring:
        self.doubt = doubt
        best, least_error, setbacks, idle = self.first, 1.0, 0, 0
        while True:
            self.expected = float(np.clip(self.expected, *self.correction.length_bounds))
            [outcome] = yield partial(self.build, self.correction)
            self.shots, self.rounds = self.shots + outcome.shots, self.rounds + 1
            if "pilot" in outcome.notes:  # the first release measured a length before it amplified
                continue
            reading = read_step(outcome)
            if outcome.inherited or self.problem.backend.single_round:
                return self.lone_step(reading, outcome)
            absorb = self.absorb_noisy if self.problem.noisy else self.absorb
            error, went_wrong = absorb(reading, outcome.fidelity)

            progress = error < _PROGRESS * least_error
            if not (went_wrong and progress):
                self.doubt = max(self.doubt + (1 if went_wrong else -_FORGIVEN), 0)
            if self.doubt >= _MOST_DOUBT:
                return self.result(self.first, 1.0)
            if error < least_error:
                best, least_error = self.correction, error
            setbacks += went_wrong and not progress
            idle = 0 if progress else idle + 1
            if least_error <= self.accuracy or setbacks == _SETBACKS or self.is_exhausted(idle):
                return self.result(best, least_error)
            if went_wrong:
                self.correction = self.first if self.first.damping else best
                self.expected, self.cleanings = math.inf, 0

    def is_exhausted(self, idle: int) -> bool:
        """Whether to stop after this many rounds without progress.

        The first rounds can raise the residual by up to the condition number, and later ones remove that.
        """
        if self.problem.noisy:
            return not self.first.is_checkable or self.rounds == _MOST_DEVICE_ROUNDS
        condition = self.first.noise_energy * self.first.length_bounds[1] / self.first.least_energy
        return idle > _SETBACKS + math.log2(max(condition, 1))

    # Planning a round

    def build(self, correction: Correction) -> list[Experiment]:
        origin = None if self.offset is None else self.offset + self.step_units * correction.step
        return [step_experiment(self.plan(correction), self.measured_units, origin)]

    def plan(self, correction: Correction) -> Plan:
        damping = self.residual_damping(self.cleanings)
        routes: list[Route] = [Inverse(correction, self.expected, damping, from_gradient=False)]
        if self.problem.backend.single_round:
            return device_plan(routes) if self.problem.noisy else lone_plan(routes[0])
        if not correction.is_checkable:
            routes.append(Inverse(correction, self.expected, correction.damping, from_gradient=True))
        if self.problem.noisy:
            return device_plan(routes)
        if not correction.shortest and (damping or correction.is_checkable):
            kinds = [Reflection, *[DenseReflection] * DenseReflection.applies(correction)]
            routes += [
                kind(correction, self.expected, damping, min(length(correction.residual), 1))
                for kind in kinds
            ]

        goal = _AIM * self.accuracy * self.whole_energy(self.expected) / self.expected
        coarsest = COARSE
        if correction.damping and not self.cleanings:
            coarsest = min(coarsest, goal / self.lasting_energy(), self.lasting_accuracy())
        share = (
            _AIM * self.accuracy * self.whole_energy(self.expected) / (correction.least_energy or math.inf)
        )
        return cheapest_plan(routes, coarsest, min(goal / correction.noise_energy, share or 1, 1))

    def whole_energy(self, expected: float) -> float:
        """About the energy of the exact step, if what is left of it has this length."""
        if self.first.is_checkable:
            return 1.0
        if self.correction.step.any():
            return self.energy_so_far(self.correction)
        floor = self.system.floor(self.first.damping)
        return max(self.first.least_energy, expected * floor ** (1 + self.first.shortest))

    def energy_so_far(self, correction: Correction) -> float:
        """The exact step's energy, from its overlap with the measured one, where shot noise cancels."""
        overlap = np.vdot(correction.step, self.first.gradient).real
        return max(
            self.first.least_energy, min(math.sqrt(max(overlap, 0)), correction.energy(correction.step), 1)
        )

    # A damped step cannot be refined like an undamped one: solving again for its residual would lengthen it
    # along the small singular values. But noise matters mainly along the large ones. So later rounds "clean"
    # it with more damping, which leaves the small ones nearly alone and also lowers the degree.

    def residual_damping(self, cleanings: int) -> float:
        """The damping for a round that loads the residual, after this many rounds have been kept."""
        damping = self.first.damping
        if not damping or not cleanings:
            return damping
        # A round of damping d lengthens the step by at most damping / (sigma_min^2 + d).
        floor_squared = damping / (POLYNOMIAL_SHARE * self.accuracy) * _DAMPING_GROWTH ** (cleanings - 1)
        return max(floor_squared - self.system.sigma_min**2, damping)

    def lasting_energy(self) -> float:
        """The most energy that the cleaning rounds leave of a first round's error of length 1."""
        damping, sigma_min = self.residual_damping(1), self.system.sigma_min
        left = math.sqrt(self.first.damping) * damping / (sigma_min**2 + damping)
        return min(math.hypot(damping * damped_norm(damping, sigma_min), left), self.first.noise_energy)

    def lasting_accuracy(self) -> float:
        """The first round's error, at which its polynomial leaves little that cleaning cannot remove."""
        damping = self.residual_damping(1)
        return self.accuracy * (1 + self.system.sigma_min**2 / damping)

    # Taking in a round

    def absorb(self, reading: Reading, fidelity: float) -> tuple[float, bool]:
        """Add a noiseless round to the step. Returns the step's error, and whether the round went wrong."""
        before = self.correction
        measured, noise = reading.vector / self.measured_units, length(reading.noise / self.measured_units)
        share = signal_share(measured, noise)
        signal = math.sqrt(share) * length(measured)
        # Where no signal shows, one of up to about this share of the noise may still be hidden.
        noise *= math.sqrt(min(max(share, math.sqrt(2 / before.size)), 1))
        if not before.step.any():
            self.found = math.hypot(signal, noise) / self.first.length_bounds[1]
        if before.damping and not self.cleanings:
            allowed = _SURPRISE / 2 * self.accuracy * self.whole_energy(signal)
            if noise * self.lasting_energy() > allowed and not self.problem.shots:
                # The length was guessed wrongly, and no later round could make up for so much noise.
                self.expected = math.hypot(signal, noise)
                return 1.0, False

        change = before.as_step(share * reading.significant() / self.measured_units)
        self.correction = after = replace(before, step=before.step + change)
        self.cleanings += 1
        self.expected = math.hypot(noise, reading.polynomial_error * signal)
        polynomial_energy = reading.polynomial_error * min(before.energy(change), length(before.residual))
        predicted = math.hypot(noise * before.noise_energy, polynomial_energy)
        whole, evident = self.whole_energy(self.expected), after.least_energy
        if before.damping:
            lengthening = before.damping / self.system.floor(self.residual_damping(self.cleanings)) ** 2
            self.expected = math.hypot(self.expected, lengthening * length(after.step))
            predicted_at_most = math.hypot(predicted, POLYNOMIAL_SHARE * self.accuracy * whole)
        else:
            predicted_at_most = predicted
        error = evident if after.is_checkable else max(evident, predicted)
        return error / whole, evident > _SURPRISE * predicted_at_most

    def absorb_noisy(self, reading: Reading, fidelity: float) -> tuple[float, bool]:
        """Add a round from a device, with a length and a momentum term. Returns the same as `absorb`."""
        before = self.correction
        change = before.as_step(reading.significant() / self.measured_units)
        most_momentum = min(2 * momentum_rate(reading.polynomial_error) ** 2, 1) * before.is_checkable
        self.stretch, self.momentum = _lengthened(before, change, fidelity, self.momentum, most_momentum)
        self.correction = after = replace(before, step=before.step + self.momentum)
        self.expected = self.stretch * length(reading.noise / self.measured_units)
        error = after.least_energy / self.whole_energy(self.expected)
        if 2 * np.vdot(self.momentum, before.gradient).real <= before.energy(self.momentum) ** 2:
            self.momentum = np.zeros_like(change)
            return 1.0, True  # the move went uphill
        return error if after.is_checkable else min(max(error, reading.polynomial_error), _PROGRESS), False

    def lone_step(self, reading: Reading, outcome: Outcome) -> Step:
        """A round that stands alone, with only the length restored that gate errors took."""
        vector, noise, error, stretch = reading.significant(), reading.noise, 1.0, 1.0
        if len(vector) == self.first.size:  # else an inherited round held some unknowns fixed
            if reading.row_factors is not None:  # the multipliers belong to the rows as they were scaled then
                vector = vector * reading.row_factors / self.system.scaling.rows
            change = self.first.as_step(vector / self.measured_units)
            stretch, change = _lengthened(self.first, change, outcome.fidelity, np.zeros_like(change), 0)
            after = replace(self.first, step=change)
            vector, error = self.step_units * change, after.least_energy / self.first.least_energy
            noise = np.abs(self.first.as_step(noise)) if self.first.shortest else noise
        origin = reading.origin if outcome.inherited else None
        return Step(
            vector, stretch * noise, error, self.shots, self.rounds, stretch, outcome.inherited, origin
        )

    def result(self, best: Correction, error: float) -> Step:
        per_entry = min(self.expected, best.length_bounds[1]) / math.sqrt(len(best.step))
        if best.shortest:
            per_entry *= self.system.rms_singular_value(best.size)
        noise = np.broadcast_to(self.step_units * per_entry, best.step.shape)
        return Step(self.step_units * best.step, noise, error, self.shots, self.rounds, self.stretch)


def _lengthened(
    correction: Correction, change: np.ndarray, fidelity: float, last_change: np.ndarray, most_momentum: float
) -> tuple[float, np.ndarray]:
    """The factor for a change that gate errors have shortened, and the whole move with its momentum term.

    The two factors are fitted to the equations, but within bounds: the first makes up no more than the
    fidelity says was lost, and the second is near what theory gives. So no search can replace the circuit.
    """
    system, root = correction.system, math.sqrt(correction.damping)
    images = np.array([np.append(system.times(each), root * each) for each in (change, last_change)])
    wanted = np.append(correction.residual, -root * correction.step)
    gram, overlaps = (images.conj() @ images.T).real, (images.conj() @ wanted).real
    if not gram[0, 0]:
        return 1.0, change
    momentum = float(np.clip(np.linalg.lstsq(gram, overlaps)[0][1], 0, most_momentum))
    fitted = (overlaps[0] - momentum * gram[0, 1]) / gram[0, 0]
    stretch = float(np.clip(fitted, 1, (1 + most_momentum) / max(min(fidelity, 1), 0.01)))
    return stretch, stretch * change + momentum * last_change
