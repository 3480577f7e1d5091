"""Measuring a step where shot noise is the only noise.

The noise of one round is the signal of the next, and its length is known. So each round can be scaled, by
amplification or by kernel reflection, to fill the amplitudes, and needs only about 10 shots for each unknown.

A damped step cannot be refined like that: solving again for its residual would lengthen it along the small
singular values. But noise matters mainly along the large ones. So later rounds "clean" it with more damping,
which leaves the small ones nearly alone and also lowers the degree.
"""

import math
from dataclasses import replace

from qnewton.algorithms.linear.measurement import SETBACKS, Measurement
from qnewton.algorithms.linear.planning import Plan, cheapest_plan, lone_plan
from qnewton.algorithms.linear.reading import Reading
from qnewton.algorithms.linear.routes import DenseReflection, Inverse, Reflection, Route
from qnewton.algorithms.linear.system import COARSE, POLYNOMIAL_SHARE
from qnewton.encodings.arrays import length
from qnewton.encodings.damped_inverse import damped_norm

_AIM = 0.85  # a round aims a little under the accuracy, since its noise varies
_SURPRISE = 2.5  # an error this many times the predicted one is not shot noise
_RETAKE_FROM = 1.25  # a damped step's first round is taken again if it misses the accuracy by this factor
_DAMPING_GROWTH = 4  # from one cleaning round to the next, which halves the degree


class NoiselessMeasurement(Measurement):
    _kept = 0  # the rounds that make up the step so far

    def plan(self) -> Plan:
        correction, expected = self.correction, self.expected
        damping = self._damping(self._kept if correction.step.any() else 0)
        routes: list[Route] = [Inverse(correction, expected, damping, from_gradient=False)]
        if self.problem.backend.single_round:
            return lone_plan(routes[0])
        if not correction.is_checkable:
            routes.append(Inverse(correction, expected, correction.damping, from_gradient=True))
        if not correction.shortest and (damping or correction.is_checkable):
            kinds = [Reflection, DenseReflection] if DenseReflection.applies(correction) else [Reflection]
            # The best step leaves no more of the residual than there is now, or than there was at first.
            routes += [
                kind(correction, expected, damping, min(length(correction.residual), 1)) for kind in kinds
            ]

        allowed_energy = _AIM * self.accuracy * self.whole_energy(expected)
        needed = allowed_energy / max(
            expected * correction.noise_energy, correction.least_energy, allowed_energy
        )
        coarsest = COARSE
        if correction.damping and not correction.step.any():  # cleaning will remove only part of the error
            for_polynomial = self.accuracy * (1 + self.system.sigma_min**2 / self._damping(1))
            coarsest = min(coarsest, allowed_energy / expected / self._lasting_energy(), for_polynomial)
        return cheapest_plan(routes, coarsest, needed)

    def absorb(self, reading: Reading, fidelity: float) -> tuple[float, bool]:
        before = self.correction
        measured, noise = (
            length(reading.vector / self.measured_units),
            length(reading.noise / self.measured_units),
        )
        # Shrinking the vector by the share of it that is signal gives the least error (James and Stein).
        share = 1 - (noise / measured) ** 2 if measured > noise else 0.0
        signal = math.sqrt(share) * measured
        # The error is then smaller too. But even where no signal shows, a share sqrt(2 / size) may be hidden.
        noise *= math.sqrt(min(max(share, math.sqrt(2 / before.size)), 1))
        if not before.step.any():
            self._kept, self.found = 0, math.hypot(signal, noise) / self.whole.length_bounds[1]
            if self._needs_retake(signal, noise):
                self.expected = math.hypot(signal, noise)
                return 1.0, False

        move = before.as_step(share * reading.significant() / self.measured_units)
        self.correction = after = replace(before, step=before.step + move)
        self._kept += 1
        self.expected = math.hypot(noise, reading.polynomial_error * signal)
        from_polynomial = reading.polynomial_error * min(before.energy(move), length(before.residual))
        predicted = math.hypot(noise * before.noise_energy, from_polynomial)
        whole_energy, from_cleaning = self.whole_energy(self.expected), 0.0
        if before.damping:
            lengthening = before.damping / self.system.floor(self._damping(self._kept)) ** 2
            self.expected = math.hypot(self.expected, lengthening * length(after.step))
            from_cleaning = POLYNOMIAL_SHARE * self.accuracy * whole_energy
        error = after.least_energy if after.is_checkable else max(after.least_energy, predicted)
        return error / whole_energy, after.least_energy > _SURPRISE * math.hypot(predicted, from_cleaning)

    def is_exhausted(self, idle: int) -> bool:
        """The first round can raise the residual by the condition number, which takes its log to remove."""
        condition = self.whole.noise_energy * self.whole.length_bounds[1] / self.whole.least_energy
        return idle > SETBACKS + math.log2(max(condition, 1))

    def _damping(self, kept: int) -> float:
        """The damping for a round that loads the residual, after this many rounds have been kept."""
        damping = self.whole.damping
        if not damping or not kept:
            return damping
        # A cleaning round of damping d lengthens the step by a share of at most damping / (sigma_min^2 + d).
        floor_squared = damping / (POLYNOMIAL_SHARE * self.accuracy) * _DAMPING_GROWTH ** (kept - 1)
        return max(floor_squared - self.system.sigma_min**2, damping)

    def _lasting_energy(self) -> float:
        """The most energy that cleaning leaves of a first round's error of length 1."""
        damping, sigma_min = self._damping(1), self.system.sigma_min
        in_residual = damping * damped_norm(damping, sigma_min)
        in_length = math.sqrt(self.whole.damping) * damping / (sigma_min**2 + damping)
        return min(math.hypot(in_residual, in_length), self.whole.noise_energy)

    def _needs_retake(self, signal: float, noise: float) -> bool:
        """Whether a damped step's length was guessed so badly that cleaning could not make up for it."""
        if not self.whole.damping or self.problem.shots:
            return False
        return noise * self._lasting_energy() > _RETAKE_FROM * self.accuracy * self.whole_energy(signal)
