"""Proving that a function is defined and continuous on a box, by branch and bound on its guards.

One allowance is made. An argument that leaves a closed domain by no more than its own rounding error counts
as lying on the edge, so sqrt(0.09 - x^2) is defined on [-0.3, 0.3] however those constants were rounded.
"""

from typing import NamedTuple

import numpy as np

from qnewton.problems.domains import Domain
from qnewton.problems.enclosure import expansions
from qnewton.problems.expression import Box, Expression, Guard
from qnewton.problems.intervals import Interval, intersect

NEAR_ZERO = 1e-300  # no cell this close to zero is split, since its arithmetic would underflow
_MAX_CELLS = 1 << 14
_LOCATING_CELLS = 256  # enough to say where a singularity lies, once it is certain that there is one
_MAX_CUTS = 200  # for each unknown; the search for a double takes under 150
_EVEN_CUTS = 10  # after so many, a cell that spans many orders of magnitude is cut by its exponents
_ROUNDING_WIDTHS = 4  # a change of this many rounding errors across a cell is too small to resolve


class Inspection(NamedTuple):
    """What one guard's expression does on each of many cells.

    Attributes:
        values: Its enclosure.
        holds: Whether the singularity is ruled out.
        is_exhausted: Whether rounding hides all that a smaller cell could show.
        centre: A point of the cell, at which `at_centre` encloses the value.
    """

    values: Interval
    holds: np.ndarray
    is_exhausted: np.ndarray
    centre: dict[str, np.ndarray]
    at_centre: Interval


def find_discontinuity(function: Expression, domain: Domain) -> dict[str, float] | None:
    """None if the function is proved to be defined and continuous on the closed box.

    Otherwise a point near a pole, a jump or a gap, or one where the search ran out before ruling them out.
    """
    middle = {name: low / 2 + high / 2 for name, (low, high) in domain.items()}
    if not has_finite_constants(function):
        return middle
    for guard in function.guards:
        if guard.kind == "kink" or guard.holds(guard.expression.natural_range(domain)):
            continue
        own_axes = {name: domain[name] for name in guard.expression.symbols()}
        if (point := _find_breach(guard, own_axes) if own_axes else {}) is not None:
            return middle | point
    return None


def has_finite_constants(function: Expression) -> bool:
    """The parser refuses any other, but a substitution can leave a constant such as log(-1)."""
    return all(np.isfinite(node.number) for node, _ in function.steps)


@np.errstate(all="ignore")
def inspect_guard(guard: Guard, cells: Box) -> Inspection:
    lower, upper = expansions(guard.expression, cells)
    values, at_centre = intersect(lower.values, upper.values), lower.at_centre
    noise = _ROUNDING_WIDTHS * (at_centre.high - at_centre.low)
    is_rounding_zero = (at_centre.magnitude().high <= noise) & (noise < np.inf)
    holds = guard.holds(values)
    if guard.kind == "edge":
        holds = holds | (is_rounding_zero & (at_centre.high >= 0) & (lower.change.low >= -noise))
    is_exhausted = is_rounding_zero & (values.high - values.low <= noise)
    return Inspection(values, holds, is_exhausted, lower.centre, at_centre)


@np.errstate(all="ignore")
def cut_points(low: np.ndarray, high: np.ndarray, by_exponent: bool) -> np.ndarray:
    """Where to cut each interval: at zero if it is inside, or else in the middle. An end means nowhere."""
    near, far = Interval(low, high).magnitude()
    cuts = low / 2 + high / 2
    if by_exponent:
        geometric = np.copysign(np.sqrt(np.maximum(near, NEAR_ZERO / 2)) * np.sqrt(far), cuts)
        cuts = np.where(far > 16 * near, geometric, cuts)
    return np.where((low < 0) & (high > 0), 0.0, np.where(far > NEAR_ZERO, cuts, low))


def _find_breach(guard: Guard, domain: Domain) -> dict[str, float] | None:
    """A point where the guard fails or stays in doubt, for a guard whose own expression is continuous."""
    low, high = np.array([list(domain.values())], float).transpose(2, 0, 1)
    has_been_positive = has_been_negative = False
    for depth in range(_MAX_CUTS * len(domain)):
        found = inspect_guard(guard, dict(zip(domain, zip(low.T, high.T))))
        if found.holds.all():
            return None
        doubtful, at_centre = ~found.holds, found.at_centre
        has_been_positive |= bool((at_centre.low > 0).any())
        has_been_negative |= bool((at_centre.high < 0).any())
        distance = at_centre.high if guard.kind == "edge" else at_centre.magnitude().low
        nearest = np.flatnonzero(doubtful)[distance[doubtful].argmin()]
        is_breached = distance[nearest] < 0 if guard.kind == "edge" else distance[nearest] == 0

        low, high = low[doubtful], high[doubtful]
        cuts = cut_points(low, high, depth >= _EVEN_CUTS * len(domain))
        can_cut = (low < cuts) & (cuts < high)
        limit = _LOCATING_CELLS if has_been_positive and has_been_negative else _MAX_CELLS
        if is_breached or len(low) > limit or not can_cut.any(axis=1).all():
            break
        # The axes take turns, and a cell that cannot be cut along this one waits for the next.
        axis = depth % len(domain)
        chosen = can_cut & (np.arange(len(domain)) == axis)
        low, high = (
            np.vstack([low, np.where(chosen, cuts, low)[chosen[:, axis]]]),
            np.vstack([np.where(chosen, cuts, high), high[chosen[:, axis]]]),
        )
    return {name: float(x[nearest]) for name, x in found.centre.items()}
