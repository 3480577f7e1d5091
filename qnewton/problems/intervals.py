"""Interval arithmetic on NumPy arrays, rounded outward.

An interval is a set of real numbers, so an infinite end means "no bound" and is not itself a value. The
result of an operation holds its value at every point where it is defined, and is never NaN. Whether it is
defined is a separate question, which `Expression.guards` answers.

Arb's balls are not used here: held as a midpoint and a radius, a wide ball loses its sign (the square of
[-1e25, 1e25] is NaN), and each cell would cost a Python call. Callers silence NumPy's overflow warnings.
"""

import math
from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

EPSILON = 2.0**-52
TINY = float(np.finfo(float).tiny)  # covers any underflow
LIBRARY_ERROR = 4 * EPSILON  # NumPy's elementary functions are within four units in the last place
_HUGE = float(np.finfo(float).max)

Unary = Callable[[np.ndarray], np.ndarray]


class Interval(NamedTuple):
    """Lower and upper ends: floats, or arrays that hold one entry for each cell."""

    low: Any
    high: Any

    def holds_zero(self) -> np.ndarray:
        return np.asarray((self.low <= 0) & (self.high >= 0))

    def magnitude(self) -> "Interval":
        """The least and greatest absolute value. Adding zero turns -0.0, whose inverse is -inf, into 0.0."""
        least = np.maximum(np.maximum(self.low, -self.high), 0)
        return Interval(least + 0.0, np.maximum(self.high, -self.low) + 0.0)

    def clipped(self, least: Any = -np.inf, most: Any = np.inf) -> "Interval":
        return Interval(*(np.minimum(np.maximum(end, least), most) for end in self))

    def negated(self) -> "Interval":
        return Interval(-self.high, -self.low)


EVERYTHING = Interval(-np.inf, np.inf)


def exactly(value: Any) -> Interval:
    value = np.asarray(value, float)[()]
    return Interval(value, value)


def is_exact(value: float) -> bool:
    """Whether a double is whole, or is exactly the decimal that prints it."""
    return math.isfinite(value) and (value % 1 == 0 or Fraction(repr(float(value))) == Fraction(value))


@lru_cache(maxsize=4096)
def as_typed(value: float) -> Interval:
    """The numbers that a constant may stand for: 0.1 and pi were rounded when read, but 0.5 was not.

    With 0.6 and 0.09 taken as exact, x^2 - 0.6 x + 0.09 would provably have two roots or none.
    """
    if not math.isfinite(value):
        return EVERYTHING
    if is_exact(value):
        return exactly(value)
    return Interval(np.nextafter(value, -np.inf), np.nextafter(value, np.inf))


def outward(low: Any, high: Any, relative: Any = EPSILON, absolute: Any = 0.0) -> Interval:
    """Computed ends, moved apart by their possible error. An end that is NaN becomes unbounded."""
    low, high = np.minimum(low, _HUGE), np.maximum(high, -_HUGE)
    return Interval(
        np.fmax(low - (np.abs(low) * relative + absolute), -np.inf),
        np.fmin(high + (np.abs(high) * relative + absolute), np.inf),
    )


def between(ends: Iterable[Any], relative: Any = LIBRARY_ERROR, absolute: Any = 0.0) -> Interval:
    """The range of a monotonic function, from its computed values at the two ends."""
    first, second = ends
    return outward(np.minimum(first, second), np.maximum(first, second), relative, absolute)


def select(condition: Any, chosen: Interval, otherwise: Interval) -> Interval:
    return Interval(*(np.where(condition, a, b) for a, b in zip(chosen, otherwise)))


def hull(first: Interval, second: Interval) -> Interval:
    return Interval(np.minimum(first.low, second.low), np.maximum(first.high, second.high))


def intersect(first: Interval, second: Interval) -> Interval:
    return Interval(np.maximum(first.low, second.low), np.minimum(first.high, second.high))


def add(first: Interval, second: Interval) -> Interval:
    return outward(first.low + second.low, first.high + second.high)


def multiply(first: Interval, second: Interval) -> Interval:
    if first.low is first.high and np.ndim(first.low) == 0 and abs(first.low) == 1:  # exact, and common
        return second if first.low == 1 else second.negated()
    return _over_corners(np.multiply, first, second)


def divide(above: Interval, below: Interval) -> Interval:
    if not below.holds_zero().any():
        return _over_corners(np.divide, above, below)
    # A divisor that only ends at zero keeps its sign, so 1/[0, 1] is [1, inf].
    signed = Interval(np.where(below.low == 0, 0.0, below.low), np.where(below.high == 0, -0.0, below.high))
    return select((below.low < 0) & (below.high > 0), EVERYTHING, _over_corners(np.divide, above, signed))


def power(base: Interval, exponent: Interval) -> Interval:
    if exponent.low is exponent.high and np.ndim(exponent.low) == 0 and exponent.low % 1 == 0:
        return _whole_power(base, float(exponent.low))
    corners = [np.abs(a) ** b for a in base.clipped(0) for b in exponent]
    least, most = (pick(pick(*corners[:2]), pick(*corners[2:])) for pick in (np.minimum, np.maximum))
    return outward(least, most, LIBRARY_ERROR, TINY).clipped(0)


def _whole_power(base: Interval, exponent: float) -> Interval:
    if exponent % 2 == 0:
        return between((end**exponent for end in base.magnitude()), LIBRARY_ERROR, TINY).clipped(0)
    if exponent < 0:
        return divide(exactly(1), _whole_power(base, -exponent))
    # NumPy's power is many times slower on a negative base.
    ends = (np.copysign(np.abs(end) ** exponent, end) for end in base)
    return _with_sign(between(ends, LIBRARY_ERROR, TINY), base.low >= 0, base.high <= 0)


def _over_corners(operation: np.ufunc, first: Interval, second: Interval) -> Interval:
    """A product or quotient. A NaN corner, as in 0 * inf, is a limit that the other corners already span."""
    corners = [operation(a, b) for a in first for b in second]
    least, most = (pick(pick(*corners[:2]), pick(*corners[2:])) for pick in (np.fmin, np.fmax))
    values = outward(least, most, EPSILON, TINY)
    if not values.holds_zero().any():
        return values
    (first_up, second_up), (first_down, second_down) = (
        (first.low >= 0, second.low >= 0),
        (first.high <= 0, second.high <= 0),
    )
    return _with_sign(
        values,
        (first_up & second_up) | (first_down & second_down),
        (first_up & second_down) | (first_down & second_up),
    )


def _with_sign(values: Interval, never_negative: Any, never_positive: Any) -> Interval:
    """Takes back the allowance for underflow where it crossed zero, so that sqrt(x*y) stays defined."""
    return Interval(
        np.where(never_negative, np.maximum(values.low, 0), values.low),
        np.where(never_positive, np.minimum(values.high, 0), values.high),
    )
