"""The odd polynomial of least degree that is linear near zero and stays within [-1, 1]."""

import math
from functools import lru_cache

import numpy as np

from qnewton.errors import LimitError
from qnewton.polynomials import chebyshev
from qnewton.polynomials.minimax import fit_within_one

_PREFERRED_TERMS = 40  # a fit of this size takes milliseconds, and more terms barely lower the degree
_MAX_TERMS = 400  # a larger fit takes many seconds
_POINTS_PER_TERM = 16  # of the grid on which the fit is made
_BETWEEN_POINTS = 1.02  # how much higher the error may be than on the grid
_ADVICE = "Ask for a smaller factor, which leaves more room above the norm, or loosen eps."


@lru_cache(maxsize=64)
def amplifying_polynomial(factor: float, reach: float, eps: float) -> tuple[np.ndarray, float]:
    """An odd series p with |p(x) / (factor x) - 1| <= eps for |x| <= reach, and the error that it attains.

    |p| stays within about 1 on [-1, 1], so factor * reach must be under 1. With x = sin t, p is a sum of
    sin(k t) over odd k. A long series uses only the multiples of an odd stride, which keeps the fit small.
    """
    chebyshev.check_degree(factor, _ADVICE)  # the slope at zero is at most the degree
    fill = factor * reach
    # A first guess at the degree, which only starts the search.
    expected = factor * (1 + 0.5 * math.log(1 / eps) * math.sqrt(fill / (1 - fill)))
    stride = max(1, int(min(expected / (2 * _PREFERRED_TERMS), factor / 2)) - 1 | 1)

    # Grow, then bisect: `enough` terms have a fit, and `too_few` have none.
    too_few, enough = 0, min(math.ceil(expected / stride / 2), _MAX_TERMS)
    while (best := _fit(factor, reach, eps, stride, enough)) is None:
        if enough == _MAX_TERMS:
            raise LimitError(
                f"amplifying to {fill:.6g} of the new alpha within eps = {eps:g} needs a "
                f"polynomial of degree over {2 * _MAX_TERMS * stride:,}. {_ADVICE}"
            )
        too_few, enough = enough, min(math.ceil(1.5 * enough), _MAX_TERMS)
    while enough - too_few > 1 + enough // 64:
        middle = (too_few + enough) // 2
        if (found := _fit(factor, reach, eps, stride, middle)) is None:
            too_few = middle
        else:
            best, enough = found, middle

    sines, error = best
    degrees = stride * np.arange(1, 2 * enough, 2)
    chebyshev.check_degree(degrees[-1], _ADVICE)
    series = np.zeros(degrees[-1] + 1)
    series[degrees] = sines * (-1.0) ** (degrees // 2)
    series.setflags(write=False)
    return series, error


def _fit(factor: float, reach: float, eps: float, stride: int, terms: int) -> tuple[np.ndarray, float] | None:
    """The weights of sin(stride t), sin(3 stride t)... and their relative error, if that many will do."""
    edge, count = stride * math.asin(reach), _POINTS_PER_TERM * (terms + 4)
    # The peaks of the error crowd towards the edge of the linear part.
    inside = edge * np.sin(np.linspace(0, math.pi / 2, count + 1)[1:])
    outside = np.linspace(edge, math.pi / 2, 2 * count + 1)[1:]
    line = factor * np.sin(inside / stride)
    tolerance = np.concatenate([line * eps / _BETWEEN_POINTS, np.ones(len(outside))])
    basis = np.sin(np.outer(np.concatenate([inside, outside]), np.arange(1, 2 * terms, 2)))
    sines = fit_within_one(basis / tolerance[:, np.newaxis], np.pad(line, (0, len(outside))) / tolerance)
    if sines is None:
        return None
    return sines, _BETWEEN_POINTS * float(np.abs(basis[:count] @ sines / line - 1).max())
