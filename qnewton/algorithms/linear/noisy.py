"""Measuring a step on a device, at a degree that fits its gate budget.

A polynomial that is too short to invert the matrix still points downhill. So a hard system gets more rounds,
each with the best polynomial of a bearable degree, and a momentum term as in Chebyshev's iteration.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from qnewton.algorithms.linear.measurement import PROGRESS, Measurement
from qnewton.algorithms.linear.planning import Plan, log_gain
from qnewton.algorithms.linear.reading import Reading
from qnewton.algorithms.linear.routes import Inverse, Route
from qnewton.encodings.arrays import length
from qnewton.polynomials.chebyshev import MAX_DEGREE
from qnewton.polynomials.inverse import InverseFit

_FINEST_POLYNOMIAL = 0.1  # gate errors would swamp whatever a longer one gained
_NOISE = 0.05  # the shot noise to aim at, as a share of the correction's energy
_MOST_BUDGETS = 3  # the longest circuit, in gate budgets: its fidelity is about 1/8
_BIAS_PER_BUDGET = 0.1  # gate errors also turn the measured vector, by about this angle
_MOST_ROUNDS = 8  # for one step, after which the caller sees how far it has come
_MOMENTUM_MARGIN = 2  # over the momentum that theory gives, which knows only bounds on the singular values


class NoisyMeasurement(Measurement):
    def plan(self) -> Plan:
        """The round that takes the least time per digit, the wait in the queue included."""
        correction = self.correction
        may_load_gradient = not correction.is_checkable and not self.problem.backend.single_round
        routes = [
            Inverse(correction, self.expected, correction.damping, from_gradient)
            for from_gradient in ([False, True] if may_load_gradient else [False])
        ]
        noise = _NOISE * correction.least_energy / correction.noise_energy
        plans = [Plan(route, fit, 1, noise) for route in routes for fit in self._bearable_fits(route)]
        return min(plans, key=self._time_per_digit)

    def absorb(self, reading: Reading, fidelity: float) -> tuple[float, bool]:
        before = self.correction
        measured = before.as_step(reading.significant() / self.measured_units)
        momentum = min(_MOMENTUM_MARGIN * _rate(reading.polynomial_error) ** 2, 1) * before.is_checkable
        self.stretch, move = before.fitted_move(measured, fidelity, self.last_move, momentum)
        if 2 * np.vdot(move, before.gradient).real <= before.energy(move) ** 2:  # it leads uphill
            self.last_move = np.zeros_like(move)
            return 1.0, True
        self.correction = after = replace(before, step=before.step + move)
        self.last_move, self.expected = move, self.stretch * length(reading.noise / self.measured_units)
        error = after.least_energy / self.whole_energy(self.expected)
        return error if after.is_checkable else min(max(error, reading.polynomial_error), PROGRESS), False

    def is_exhausted(self, idle: int) -> bool:
        """A step whose error cannot be checked gets one round, and the caller's iteration does the rest."""
        return not self.whole.is_checkable or self.rounds >= _MOST_ROUNDS

    def _bearable_fits(self, route: Route) -> Iterator[InverseFit]:
        """The shortest polynomial and the longer ones within the gate budget, unless the user set eps."""
        finest = route.fit(self.problem.eps or _FINEST_POLYNOMIAL)
        yield finest if self.problem.eps else finest._replace(order=route.least_order)
        most_order = 0 if self.problem.eps else min(finest.order, MAX_DEGREE // 2)
        for order in range(route.least_order + 1, most_order + 1):
            if (
                route.cx(fit := finest._replace(order=order))
                > _MOST_BUDGETS * self.problem.backend.gate_budget
            ):
                return
            yield fit

    def _time_per_digit(self, plan: Plan) -> float:
        backend, route, error = self.problem.backend, plan.route, plan.fit.error
        cx = route.cx(plan.fit)
        scale = route.scale * min(1, 1.5 * math.sqrt(1 - error))  # a short polynomial also has a lower peak
        shots = plan.shots(scale, cx)
        noise = (
            math.sqrt(route.variance(scale) / shots) / max(backend.fidelity(cx), 1e-100) * _NOISE / plan.noise
        )
        rate = _rate(error) if self.correction.is_checkable else error
        # Noise and bias spoil a share of whatever the polynomial would have gained.
        spoilt = noise**2 + (_BIAS_PER_BUDGET * cx / backend.gate_budget) ** 2
        return (shots + backend.round_shots) / log_gain(math.sqrt(1 - (1 - rate**2) / (1 + spoilt)))


def _rate(polynomial_error: float) -> float:
    """The factor by which each round cuts the residual, when steps of this error carry momentum."""
    return polynomial_error / (1 + math.sqrt(1 - polynomial_error**2))
