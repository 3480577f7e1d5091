"""A polynomial that follows a function on part of [-1, 1] and stays small on the rest, as QSVT needs."""

import math
from collections.abc import Callable

import numpy as np
from numpy.polynomial.chebyshev import chebval, chebvander
from scipy.linalg import lstsq

from qnewton.polynomials import chebyshev

MAX_EXTENSION_DEGREE = 600  # the search for the least degree takes seconds by then
_EVEN, _ODD, _MIXED = slice(0, None, 2), slice(1, None, 2), slice(None)


def extend(
    polynomial: Callable[[np.ndarray], np.ndarray], degree: int, low: float, high: float, eps: float
) -> tuple[np.ndarray, float] | None:
    """A short series within eps times the polynomial's peak on [low, high], and its error there.

    `polynomial` has at most this degree, and is evaluated on [low, high] alone. A series of one parity is
    preferred, since it saves a flag. The result is None if `MAX_EXTENSION_DEGREE` is not enough.
    """

    def inside(unit: np.ndarray) -> np.ndarray:
        return (high + low) / 2 + (high - low) / 2 * unit

    def distance(series: np.ndarray) -> float:
        difference = chebyshev.interpolate(
            lambda unit: chebval(inside(unit), series) - polynomial(inside(unit)), max(degree, len(series))
        )
        return chebyshev.peak(difference)

    height = distance(np.zeros(1))
    tolerance = eps * height
    if not height or (low < -1 + 1e-9 and high > 1 - 1e-9):
        whole = chebyshev.interpolate(polynomial, degree)
        series = chebyshev.truncate(np.where(np.abs(whole) > 2e-15 * height, whole, 0), tolerance)
        return series, distance(series)

    terms = 1
    while terms <= MAX_EXTENSION_DEGREE:
        points = inside(chebyshev.nodes(2 * terms + 16))
        basis, values = chebvander(points, terms - 1), polynomial(points)
        # How far the series may rise above the peak. That costs alpha, so it eases only at high degree.
        overshoot = 1.25 + terms / 200
        for kept in (_EVEN, _ODD, _MIXED)[: 1 if terms == 1 else None]:
            # A penalty on the coefficients, as small as the tolerance, is what holds the series down outside.
            count = basis[:, kept].shape[1]
            penalty = eps / overshoot * math.sqrt(len(points)) / 2 * np.eye(count)
            series = np.zeros(terms)
            series[kept] = lstsq(np.vstack([basis[:, kept], penalty]), np.pad(values, (0, count)))[0]
            if (
                np.abs(basis @ series - values).max() <= tolerance
                and chebyshev.peak(series) <= overshoot * height
                and (error := distance(series)) <= tolerance
            ):
                return series, error
        terms += 1 + terms // 6
    return None
