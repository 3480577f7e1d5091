"""From a round's counts to the next iterate: checking the measured step, and choosing its length."""

from typing import NamedTuple

import numpy as np

from qnewton.algorithms.experiment import Outcome
from qnewton.applications.poisson.bands import read_band
from qnewton.applications.poisson.iterate import Iterate
from qnewton.applications.poisson.jacobian import Jacobian
from qnewton.encodings.arrays import length

_NEAR_ROUNDING = 1e3  # times the residual's rounding error, below which W r is a poor guide
_USEFUL = 0.85  # the most of the linearised residual that a step may leave
_SUFFICIENT = 0.1  # the share of the promised decrease that a step must deliver (Armijo's rule)
_HALVINGS = 30
_LEAST_FIDELITY = 0.01
_RESTORING_POWERS = np.linspace(0, 1, 5)  # gate errors shorten a band by some power of its fidelity


class Move(NamedTuple):
    """Where a measured step led.

    Attributes:
        there: The next iterate, which is the last one if the step was turned down.
        fraction: The multiple of the step that was taken.
        left: The share of the residual that is left, or 0 after a step downhill.
        was_useful: Whether the step solved the linearised equation. If so, the counts are not to blame.
    """

    there: Iterate
    fraction: float
    left: float
    was_useful: bool


def importance(here: Iterate, jacobian: Jacobian) -> np.ndarray:
    """The weight of an error in each coefficient of the step, which makes the sum over W r about 1.

    A small grid must bring down the residual itself too, so there its fast modes count for more. A lone round
    cannot reach the default tol anyway, and so spends no shots on that.
    """
    weights, residual = np.abs(jacobian.weights), np.abs(here.residual.coefficients)
    problem = here.equation.problem
    if not problem.is_small or (problem.backend.single_round and not problem.tol):
        return np.full(len(weights), 1 / (weights @ residual))
    for_error = 1 / (weights @ residual + _rounding_floor(here, jacobian))
    return for_error + 1 / np.where(weights > 0, weights, np.inf) / residual.sum()


def move(here: Iterate, jacobian: Jacobian, outcomes: list[Outcome], *, downhill: bool = False) -> Move:
    """Take the longest of the measured step, its half, its quarter... that lowers W r enough.

    A step that does not even solve the linearised equation is noise. It is turned down unsearched, since a
    search along random directions would solve a small problem with no circuit at all.

    A step `downhill` must lower the energy instead, of which the residual is the gradient.
    """
    weights, start = np.abs(jacobian.weights), here.residual.coefficients
    if weights @ np.abs(start) < _rounding_floor(here, jacobian):
        weights = np.sign(weights)

    def share(residual: np.ndarray) -> float:
        return float(weights @ np.abs(residual) / (weights @ np.abs(start)))

    bands = np.array([read_band(each, jacobian.modes) * (weights > 0) for each in outcomes])
    fidelities = np.array([max(each.fidelity, _LEAST_FIDELITY) for each in outcomes])
    powers = _RESTORING_POWERS if fidelities.min() < 1 else [0.0]
    steps = [fidelities**-power @ bands for power in powers]
    promises = [share(start - jacobian.times(step)) for step in steps]
    step, promised = steps[int(np.argmin(promises))], min(promises)
    if not promised <= _USEFUL:
        return Move(here, 0.0, 1.0, was_useful=False)

    for fraction in (0.5**halvings for halvings in range(_HALVINGS)):
        there = Iterate(here.equation, here.coefficients + fraction * step)
        if not there.is_defined:
            continue
        if downhill:
            if _lowers_energy(here, there):
                return Move(there, fraction, 0.0, was_useful=True)
        elif (left := share(there.residual.coefficients)) <= 1 - _SUFFICIENT * fraction * (1 - promised):
            return Move(there, fraction, left, was_useful=True)
    return Move(here, 0.0, 1.0, was_useful=True)


def _lowers_energy(here: Iterate, there: Iterate) -> bool:
    """By Simpson's rule on the energy's slope along the step."""
    step = there.coefficients - here.coefficients
    middle = Iterate(here.equation, here.coefficients + step / 2)
    first, second, third = (
        each.residual.coefficients @ (step / length(step)) for each in (here, middle, there)
    )
    return bool((first + 4 * second + third) / 6 <= _SUFFICIENT * first < 0)


def _rounding_floor(here: Iterate, jacobian: Jacobian) -> float:
    return _NEAR_ROUNDING * here.rounding * float(np.abs(jacobian.weights).max())
