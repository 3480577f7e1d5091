"""Choosing a round's route, degree, amplification and shots, for the least price per digit."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from qnewton.algorithms.linear.routes import Inverse, Reflection, Route
from qnewton.algorithms.linear.system import POLYNOMIAL_SHARE
from qnewton.algorithms.readout import (
    MOST_AMPLIFIED_CX,
    REFLECTION_CX_PER_QUBIT,
    may_amplify,
    odd_queries,
    variance_per_shot,
    whole_shots,
)
from qnewton.polynomials.chebyshev import MAX_DEGREE
from qnewton.polynomials.inverse import InverseFit
from qnewton.problems.kinds.base import Problem

DEFAULT_EPS = 1e-3  # of a solve that has only one circuit

_ROUND_SHOTS = 100  # what a round is taken to cost even on a simulator, as each needs a new circuit
_FINER = (1, 0.7, 0.5, 0.3, 0.15, 0.05)  # the errors that are tried, as shares of the coarsest allowed
_LARGEST_TURN = 0.9  # of amplification, in radians. The length is only a guess, and the peak is at pi / 2.
_MOST_AMPLIFIED_QUERIES = 20_000  # to the matrix in one circuit, which takes about a second to simulate
_OVERSIZE_POWER = 4  # how steeply a circuit is marked down for being longer than the backend likes
_LOOSER_FROM = 500  # the condition number from which a lone circuit settles for ten times the default eps

_DEVICE_ERROR = 0.1  # under gate errors a finer polynomial, or less shot noise, gains nothing
_DEVICE_SHOTS = (10_000, 100_000)
_MOST_BUDGETS = 3  # the longest circuit for a device, in gate budgets: its fidelity is about 1/8
_BIAS_PER_BUDGET = 0.1  # gate errors also turn the measured step, by about this angle


class Plan(NamedTuple):
    """`noise` is the standard error to reach, as a length. Shots follow from it once the circuit is built."""

    route: Route
    fit: InverseFit
    queries: int
    noise: float

    def shots(self, scale: float, cx: float) -> int:
        """The shots for a circuit with this many CX, whose amplitudes are the correction over `scale`."""
        problem = self.route.system.problem
        if problem.shots:
            return problem.shots
        wanted = float(_variance(self.route, scale, self.queries)) / self.noise**2
        if problem.noisy:
            return whole_shots(np.clip(wanted / max(problem.backend.fidelity(cx), 0.01) ** 2, *_DEVICE_SHOTS))
        return whole_shots(wanted, least=_round_shots(problem) / 2)


def cheapest_plan(routes: Sequence[Route], coarsest: float, needed: float) -> Plan:
    """The plan with the least CX times shots for each digit gained, on a noiseless backend.

    Args:
        routes: The circuits to choose from.
        coarsest: The largest error that this round may leave, relative to the correction's length.
        needed: The relative error that would make this the last round.
    """
    problem = routes[0].system.problem
    errors = [problem.eps / POLYNOMIAL_SHARE] if problem.eps else [coarsest * share for share in _FINER]
    if not problem.eps and (problem.shots or needed > coarsest**3) and needed < coarsest:
        errors.append(needed)
    if problem.shots and not problem.eps:
        errors += [coarsest * 1e-2, coarsest * 1e-3]
    priced = [each for route in routes for error in errors for each in _priced(problem, route, error, needed)]
    return min(priced, key=lambda each: (2 * each[1].fit.order > MAX_DEGREE, each[0]))[1]


def lone_plan(route: Route) -> Plan:
    """A round that must do alone. Nothing is known of the length, so it is not amplified."""
    problem, correction = route.system.problem, route.correction
    is_long = route.alpha > _LOOSER_FROM * route.system.floor(route.damping)
    eps = problem.eps or DEFAULT_EPS * (10 if is_long else 1)
    return Plan(route, route.fit(eps), 1, eps * correction.least_energy / correction.noise_energy / 2)


def device_plan(routes: Sequence[Route]) -> Plan:
    """The plan that takes the least time per digit on a noisy device, the wait for each round included.

    The degree is whatever the gate budget allows, and the polynomial the best of that degree.
    """
    problem, correction = routes[0].system.problem, routes[0].correction
    backend, unit = problem.backend, correction.least_energy / correction.noise_energy

    def time_per_digit(plan: Plan) -> float:
        cx, scale = plan.route.cx(plan.fit), _scale_at(plan.route, plan.fit)
        shots = plan.shots(scale, cx)
        noise = math.sqrt(_variance(plan.route, scale, 1) / shots) / max(backend.fidelity(cx), 1e-100) / unit
        rate = momentum_rate(plan.fit.error) if correction.is_checkable else plan.fit.error
        # Noise and bias spoil a share of whatever the polynomial would have gained.
        spoilt = noise**2 + (_BIAS_PER_BUDGET * cx / backend.gate_budget) ** 2
        return (shots + backend.round_shots) / _digits(math.sqrt(1 - (1 - rate**2) / (1 + spoilt)))

    plans = []
    for route in routes:
        finest = route.fit(problem.eps or _DEVICE_ERROR)
        for order in [finest.order] if problem.eps else range(route.least_order, finest.order + 1):
            fit = finest._replace(order=order)
            if order > route.least_order and not problem.eps and not _is_bearable(route, fit):
                break
            plans.append(Plan(route, fit, 1, _DEVICE_ERROR / 2 * unit))
    return min(plans, key=time_per_digit)


def momentum_rate(polynomial_error: float) -> float:
    """The factor by which each round cuts the residual, when steps of this error carry momentum."""
    return polynomial_error / (1 + math.sqrt(1 - polynomial_error**2))


def _priced(problem: Problem, route: Route, error: float, needed: float) -> Iterator[tuple[float, Plan]]:
    """The price per digit of a round that aims at this error, and its plan."""
    fit = route.fit(min(POLYNOMIAL_SHARE * error, problem.eps or 1))
    noise = problem.eps or math.sqrt(max(error**2 - fit.error**2, (POLYNOMIAL_SHARE * error) ** 2))
    cx, reflection = route.cx(fit) + 1, REFLECTION_CX_PER_QUBIT * route.matrix.routine.width
    turns = _LARGEST_TURN / math.asin(min(max(route.length / route.scale, 1e-12), 1))
    max_cx = problem.backend.max_cx
    amplifies = isinstance(route, Inverse) and may_amplify(problem)
    affordable = min(
        min(MOST_AMPLIFIED_CX, max_cx) / (cx + reflection), _MOST_AMPLIFIED_QUERIES / (2 * fit.order)
    )
    queries = odd_queries(min(turns, affordable) if amplifies else 1)
    variances = _variance(route, route.scale, queries) / route.length**2
    shots = problem.shots or variances / noise**2
    prices = (queries * cx + (queries - 1) * reflection) * (shots + _round_shots(problem))
    prices *= max(cx / max_cx, 1) ** _OVERSIZE_POWER
    best = int(np.argmin(prices))
    digits = _digits(
        math.hypot(fit.error, math.sqrt(variances[best] / problem.shots) if problem.shots else noise)
    )
    # A round that just misses what is needed is followed by a whole further one.
    rounds = math.ceil(_digits(needed) / digits - 1e-6)
    useful = digits if rounds <= 1 else _digits(needed) / rounds
    yield prices[best] / useful, Plan(route, fit, int(queries[best]), noise * route.length)


def _variance(route: Route, scale: float, queries: np.ndarray | int) -> np.ndarray:
    """Shots times the expected squared error of the measured correction."""
    correction = route.correction
    size = correction.size + isinstance(route, Reflection)
    variance = variance_per_shot(
        correction.size, min(route.length / scale, 0.95), queries, correction.is_complex
    )
    return variance * scale**2 * size / correction.size / (1 - route.last_weight)


def _scale_at(route: Route, fit: InverseFit) -> float:
    """The route's scale, allowing for a polynomial that is too short to reach the inverse's peak."""
    return route.scale * min(1, 1.5 * math.sqrt(1 - fit.error))


def _is_bearable(route: Route, fit: InverseFit) -> bool:
    return (
        2 * fit.order <= MAX_DEGREE
        and route.cx(fit) <= _MOST_BUDGETS * route.system.problem.backend.gate_budget
    )


def _round_shots(problem: Problem) -> float:
    return max(problem.backend.round_shots, _ROUND_SHOTS)


def _digits(error: float) -> float:
    """ln(1 / error), continued so that it stays positive, and falls, for errors near and above 1."""
    return math.log(1 / max(error, 1e-300)) if error < 1 - 1e-9 else 1e-9 / error
