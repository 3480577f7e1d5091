"""Showing that a nonlinear equation has no solution, as past the fold of Bratu's problem.

Multiply L u = g(x, u) by a function p >= 0 and take the mean. L is symmetric, so at any solution the mean of
(L p) u - p g(x, u) is zero. At each point that expression has a least value over all numbers u. If even those
least values have a positive mean, there is no solution. For a source that is concave in u they are easy to
find, and the Jacobian's lowest eigenvector near the fold is the best p. A convex source mirrors all this.
"""

from collections.abc import Callable

import numpy as np

from qnewton.applications.poisson.iterate import Iterate
from qnewton.problems.algebra import derivative
from qnewton.problems.kinds.poisson import UNKNOWN

_HALVINGS = 40  # of the interval that holds each least value, and as many doublings to find it
_MARGIN = 1e-9  # of the terms' size, for rounding


@np.errstate(all="ignore")
def has_no_solution(here: Iterate) -> bool:
    """Whether the argument above succeeds with the p that this iterate suggests."""
    equation, sign = here.equation, _concavity(here)
    modes, quadrature, source, slope = (
        equation.modes,
        equation.quadrature,
        equation.problem.function,
        equation.slope,
    )
    if not sign or slope is None:
        return False
    _, coefficients = here.jacobian.softest()
    p, curvature = modes.at_nodes(coefficients), modes.at_nodes(-modes.eigenvalues * coefficients)
    if p.min() < 0:
        return False

    least = _least_values(
        lambda u: sign * (curvature * u - p * equation.at_nodes(source, u)),
        lambda u: sign * (curvature - p * equation.at_nodes(slope, u)),
        here.u,
    )
    doubt = p.max() * (here.residual.sampling_error + _MARGIN * here.terms) + quadrature.roughness(least)
    return bool(quadrature.mean(least) > doubt)


def _concavity(here: Iterate) -> int:
    """1 if the source is proved smooth and concave in u for all u, -1 if convex, and otherwise 0."""
    problem, slope = here.equation.problem, here.equation.slope
    if slope is None or any(UNKNOWN in guard.expression.symbols() for guard in problem.function.guards):
        return 0
    low, high = derivative(slope, UNKNOWN).natural_range(problem.domain | {UNKNOWN: (-np.inf, np.inf)})
    tiny = np.finfo(float).tiny  # outward rounding takes the bound on exp(u) just past zero
    return 1 if high <= tiny else -1 if low >= -tiny else 0


def _least_values(
    function: Callable[[np.ndarray], np.ndarray], slope: Callable[[np.ndarray], np.ndarray], start: np.ndarray
) -> np.ndarray:
    """Lower bounds on convex functions, one at each node. They are minus infinity where none is found."""
    low, high, reach = start, start, (np.abs(start).max() or 1.0) * 2.0**-10
    for _ in range(_HALVINGS):
        too_high, too_low = ~(slope(low) <= 0), ~(slope(high) >= 0)
        if not (too_high.any() or too_low.any()):
            break
        low, high, reach = low - reach * too_high, high + reach * too_low, 2 * reach
    else:
        return np.full(start.shape, -np.inf)
    for _ in range(_HALVINGS):
        middle = low / 2 + high / 2
        falls = slope(middle) <= 0
        low, high = np.where(falls, middle, low), np.where(falls, high, middle)
    return function(low) + slope(low) * (high - low)  # a convex function lies above its tangent
