"""The ranges of the gamma, Lambert and Bessel functions over intervals, from SciPy's values at the ends.

SciPy states no error bounds. Each allowance here is several times the worst error found against Arb.
"""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np
from scipy import special

from qnewton.problems.functions.elementary import Range, sine
from qnewton.problems.intervals import (
    EPSILON,
    EVERYTHING,
    Interval,
    add,
    between,
    divide,
    exactly,
    hull,
    intersect,
    multiply,
    outward,
    select,
)

RELATIVE_ERROR = 2.0**-40
UNDERFLOW = 1e-280  # SciPy returns zero well before doubles run out
BRANCH_POINT = -1 / math.e

_PI = outward(np.pi, np.pi)
_GAMMA_MINIMUM = (1.4616321449683623, 0.8856031944108887)  # where it lies on x > 0, and its value
_OVERFLOW = 1e280  # a value that SciPy gives as infinite is only known to be beyond this
_LOWEST_POLYGAMMA = -1e4  # below this argument SciPy takes a step for each unit
_LARGEST_BESSEL = 1e7  # beyond this argument SciPy's Bessel functions lose their digits


def lambert(x: np.ndarray) -> np.ndarray:
    """The principal branch, which for a real argument is NaN below -1/e."""
    if np.iscomplexobj(x):
        return special.lambertw(x, tol=1e-12)
    above = special.lambertw(np.maximum(x, np.nextafter(BRANCH_POINT, 0)), tol=1e-12).real
    return np.where(x > BRANCH_POINT, above, np.where(x == BRANCH_POINT, -1.0, np.nan))


def lambert_range(argument: Interval) -> Interval:
    # Near the branch point SciPy's value is that of a neighbouring argument, which is far from this one's.
    low, high = outward(*argument, 16 * EPSILON).clipped(BRANCH_POINT)
    return between((lambert(low), lambert(high)), RELATIVE_ERROR).clipped(-1)


def gamma_range(argument: Interval) -> Interval:
    """Left of zero, by the reflection formula: gamma(x) = pi / (sin(pi x) gamma(1 - x))."""
    mirrored = _gamma_right_of_zero(add(exactly(1), argument.negated()))
    # Between two poles the sign is known exactly, even where the rounded sine may cross zero.
    pole = np.floor(argument.low)
    size = divide(_PI, multiply(sine(multiply(_PI, argument)).magnitude(), mirrored))
    reflected = select(argument.high <= pole + 1, select(pole % 2 == 0, size, size.negated()), EVERYTHING)
    return select(
        argument.low >= 0, _gamma_right_of_zero(argument), select(argument.high <= 0, reflected, EVERYTHING)
    )


def _gamma_right_of_zero(argument: Interval) -> Interval:
    low, high = (np.abs(end) for end in argument.clipped(0))
    ends, (place, least) = (special.gamma(low), special.gamma(high)), _GAMMA_MINIMUM
    lowest = np.where((low <= place) & (place <= high), least, np.minimum(*ends))
    return outward(lowest, np.maximum(*ends), RELATIVE_ERROR)


def polygamma(order: float, x: np.ndarray) -> np.ndarray:
    if not order:
        return special.psi(x)
    if np.iscomplexobj(x):
        return np.full_like(x, np.nan)
    return special.polygamma(int(order), np.where(x < _LOWEST_POLYGAMMA, np.nan, x))


def polygamma_range(orders: Interval, argument: Interval) -> Interval:
    """Between two poles it is monotonic for an even order, and positive and convex for an odd one."""
    order, (low, high) = int(orders.low), argument
    # Left of zero, terms as large as those of the two nearest poles cancel.
    cancelled = np.where(low < 0, math.factorial(order) * 2.0 ** (order + 2), order == 0)
    values = between(
        (polygamma(order, low), polygamma(order, high)),
        RELATIVE_ERROR,
        RELATIVE_ERROR * cancelled + UNDERFLOW,
    )
    if order % 2:
        steepest = np.where(low < 0, polygamma_range(exactly(order + 1), argument).magnitude().high, 0)
        values = outward(values.low - steepest * (high - low), values.high).clipped(0)
    return select((low <= 0) & (np.ceil(low) <= high), EVERYTHING, values)


def bessel_j_range(orders: Interval, argument: Interval) -> Interval:
    order = float(orders.low)
    if order < 0 and order.is_integer():
        return multiply(exactly((-1) ** order), bessel_j_range(exactly(-order), argument))

    def right_of_zero(x: Interval) -> Interval:
        height = _modulus(order, x.low) if order < 0 else np.ones_like(x.low)  # |J| <= 1 from order 0 up
        return _oscillating(special.jv, order, x, height, rises_until=order)

    return _by_parity(order, argument, right_of_zero)


def bessel_y_range(orders: Interval, argument: Interval) -> Interval:
    # For an order from 0 up it rises at least until x = order, and until x = 2.
    order = float(orders.low)
    if order < 0 and order.is_integer():
        return multiply(exactly((-1) ** order), bessel_y_range(exactly(-order), argument))
    rises_until = max(order, 2) if order >= 0 else -1
    x = argument.clipped(0)
    return _oscillating(special.yv, order, x, _modulus(order, x.low), rises_until)


def bessel_i_range(orders: Interval, argument: Interval) -> Interval:
    order = float(orders.low)
    if order < 0 and not order.is_integer():
        weight = divide(multiply(exactly(2), sine(multiply(_PI, exactly(-order)))), _PI)
        decaying = multiply(weight, bessel_k_range(orders, argument))
        return add(bessel_i_range(exactly(-order), argument), decaying)

    def rising(x: Interval) -> Interval:
        ends = (np.where(end > _LARGEST_BESSEL, np.inf, special.iv(abs(order), end)) for end in x)
        return _between_bessel(ends).clipped(0)

    return _by_parity(order, argument, rising)


def bessel_k_range(orders: Interval, argument: Interval) -> Interval:
    ends = (special.kv(abs(orders.low), end) for end in argument.clipped(0, _LARGEST_BESSEL))
    return _between_bessel(ends).clipped(0)


def _between_bessel(
    ends: Iterable[np.ndarray], relative: Any = RELATIVE_ERROR, absolute: Any = 0.0
) -> Interval:
    low, high = between(ends, relative, absolute + UNDERFLOW)
    return Interval(np.minimum(low, _OVERFLOW), np.maximum(high, -_OVERFLOW))


def _by_parity(order: float, argument: Interval, right_of_zero: Range) -> Interval:
    """A whole order makes the function even or odd. Any other leaves it undefined left of zero."""
    if not order.is_integer() or np.all(argument.low >= 0):
        return right_of_zero(argument.clipped(0))
    if order % 2 == 0:
        return right_of_zero(argument.magnitude())
    right, left = right_of_zero(argument.clipped(0)), right_of_zero(argument.negated().clipped(0)).negated()
    return select(argument.low >= 0, right, select(argument.high <= 0, left, hull(left, right)))


def _oscillating(
    value: np.ufunc, order: float, x: Interval, height: np.ndarray, rises_until: float
) -> Interval:
    """J or Y on x >= 0, given a bound on its `height`.

    It stays near the chord between the ends, since its second derivative is (C[n-2] - 2 C[n] + C[n+2]) / 4.
    """
    ends = [value(order, end) for end in x]
    error = RELATIVE_ERROR * (1 + (abs(order) + x.high) / 16)
    # The modulus grows with |order|, so the highest order bounds all three terms.
    is_bounded = value is special.jv and (order >= 2 or order.is_integer())
    curvature = 1.0 if is_bounded else _modulus(abs(order) + 2, x.low)
    off_chord = np.where(x.high > x.low, curvature * (x.high - x.low) ** 2 / 8, 0)
    near_chord = _between_bessel(ends, error, off_chord * (1 + error) + height * error)
    envelope = outward(-height, height, RELATIVE_ERROR, UNDERFLOW)
    values = intersect(select(x.high < _LARGEST_BESSEL, near_chord, EVERYTHING), envelope)
    near_zero = value is special.yv  # Y crosses zero as it rises, and there its error is not relative
    return select(x.high <= rises_until, _between_bessel(ends, error, error * near_zero), values)


def _modulus(order: float, x: np.ndarray) -> np.ndarray:
    """A bound on |J| and |Y| from x onwards: by Nicholson's formula, J^2 + Y^2 falls as x grows."""
    x = np.minimum(x, _LARGEST_BESSEL / 2)
    return np.fmin(np.hypot(special.jv(order, x), special.yv(order, x)) * (1 + 1e-6), np.inf)
