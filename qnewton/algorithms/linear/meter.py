"""Measuring a linear step to a wanted accuracy, by rounds that are each coarse.

A round of relative error e takes 1 / e^2 shots and gains only ln(1 / e) digits. So each round measures what
the earlier ones left, to about 0.3, and the noise of one round tells the next what length to expect.
"""

import numpy as np

from qnewton.algorithms.linear.conditioning import SingularError
from qnewton.algorithms.linear.correction import Correction
from qnewton.algorithms.linear.measurement import Doubt, Measurement, Measuring, Step
from qnewton.algorithms.linear.noiseless import NoiselessMeasurement
from qnewton.algorithms.linear.noisy import NoisyMeasurement
from qnewton.algorithms.linear.system import COARSE, LinearSystem
from qnewton.encodings import BlockEncoding
from qnewton.encodings.arrays import length
from qnewton.problems.kinds.base import Problem

__all__ = ["Step", "StepMeter"]

_FINEST = 1e-12  # a finer accuracy would be lost in the residual's rounding error


class StepMeter:
    """Measures the steps of one iteration. It remembers the last, since the next tends to be like it."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._last: Measurement | None = None
        self._doubt = Doubt()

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
        kind = NoisyMeasurement if self.problem.noisy else NoiselessMeasurement
        measurement = kind(correction, unit, offset, max(accuracy, _FINEST))
        if not correction.gradient.any():
            return measurement.step(correction, 0.0)
        if self._last is not None:
            measurement.follow(self._last, continues)
        step = yield from measurement.run(self._doubt)
        self._last = None if step.inherited or step.error >= 1 else measurement
        return step
