"""Choosing a round's route, degree, amplification and shots, for the least price per digit."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from qnewton.algorithms.linear.routes import Inverse, Route
from qnewton.algorithms.linear.system import POLYNOMIAL_SHARE
from qnewton.algorithms.readout import (
    MOST_AMPLIFIED_CX,
    REFLECTION_CX_PER_QUBIT,
    may_amplify,
    odd_queries,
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
_NARROW = 6  # a matrix on up to this many qubits is simulated as quickly with any number of queries
_OVERSIZE_POWER = 4  # how steeply a circuit is marked down for being longer than the backend likes
_DEVICE_SHOTS = (10_000, 100_000)  # fewer would not be worth the wait, and with more the gate errors dominate
_LOOSER_FROM = 500  # the condition number from which a lone circuit settles for ten times the default eps


class Plan(NamedTuple):
    """A round: its circuit, the queries that amplify it, and the length of the shot noise to aim at."""

    route: Route
    fit: InverseFit
    queries: int
    noise: float

    def shots(self, scale: float, cx: float) -> int:
        """The shots for a circuit with this many CX, whose amplitudes are the correction over `scale`."""
        problem = self.route.system.problem
        if problem.shots:
            return problem.shots
        wanted = float(self.route.variance(scale, self.queries)) / self.noise**2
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
    priced = [_priced(problem, route, error, needed) for route in routes for error in errors]
    return min(priced, key=lambda each: (2 * each[1].fit.order > MAX_DEGREE, each[0]))[1]


def lone_plan(route: Route) -> Plan:
    """A round that must do alone. Nothing is known of the length, so it is not amplified."""
    problem, correction = route.system.problem, route.correction
    is_long = route.alpha > _LOOSER_FROM * route.system.floor(route.damping)
    eps = problem.eps or DEFAULT_EPS * (10 if is_long else 1)
    return Plan(route, route.fit(eps), 1, eps * correction.least_energy / correction.noise_energy)


def _priced(problem: Problem, route: Route, error: float, needed: float) -> tuple[float, Plan]:
    """The price per digit of a round that aims at this error, and its plan."""
    fit = route.fit(min(POLYNOMIAL_SHARE * error, problem.eps or 1))
    noise = problem.eps or math.sqrt(max(error**2 - fit.error**2, (POLYNOMIAL_SHARE * error) ** 2))
    cx, reflection = route.cx(fit) + 1, REFLECTION_CX_PER_QUBIT * route.matrix.routine.width
    queries = odd_queries(_most_amplification(problem, route, fit, cx + reflection))
    variances = route.variance(route.scale, queries) / route.length**2
    shots = problem.shots or variances / noise**2
    prices = (queries * cx + (queries - 1) * reflection) * (shots + _round_shots(problem))
    prices *= max(cx / problem.backend.max_cx, 1) ** _OVERSIZE_POWER
    best = int(np.argmin(prices))
    left = math.sqrt(variances[best] / problem.shots) if problem.shots else noise
    gain = log_gain(math.hypot(fit.error, left))
    # A round that just misses what is needed is followed by a whole further one.
    rounds = math.ceil(log_gain(needed) / gain - 1e-6)
    useful = gain if rounds <= 1 else log_gain(needed) / rounds
    return prices[best] / useful, Plan(route, fit, int(queries[best]), noise * route.length)


def _most_amplification(problem: Problem, route: Route, fit: InverseFit, cx: float) -> float:
    """The most queries of amplitude amplification, if each takes this many CX."""
    if not isinstance(route, Inverse) or not may_amplify(problem):
        return 1
    most = _LARGEST_TURN / math.asin(min(max(route.length / route.scale, 1e-12), 1))
    if route.matrix.routine.width > _NARROW:
        most = min(most, _MOST_AMPLIFIED_QUERIES / (2 * fit.order))
    return min(most, min(MOST_AMPLIFIED_CX, problem.backend.max_cx) / cx)


def _round_shots(problem: Problem) -> float:
    return max(problem.backend.round_shots, _ROUND_SHOTS)


def log_gain(error: float) -> float:
    """ln(1 / error), continued so that it stays positive, and falls, for errors near and above 1."""
    return math.log(1 / max(error, 1e-300)) if error < 1 - 1e-9 else 1e-9 / error
