"""Polynomials of one parity that follow a power of x away from zero."""

import math

import numpy as np
from numpy.polynomial.chebyshev import chebval
from scipy.fft import next_fast_len
from scipy.special import erfcinv, log_ndtr

from qnewton.errors import LimitError
from qnewton.polynomials import chebyshev

_WINDOW_GROWTH = 1.5  # the power grows by e^1.5 from the bound to the middle of the window


def power_polynomial(exponent: float, gap: float, tolerance: float) -> tuple[np.ndarray, float]:
    """An even or odd series within `tolerance` of x^exponent on [gap, 1], and the error that it attains.

    Of the two parities, it takes the one with the least degree times peak.
    """
    if exponent == int(exponent) >= 0:
        return chebyshev.parity_part(
            chebyshev.interpolate(lambda x: x**exponent, int(exponent)), int(exponent) % 2
        ), 0.0
    fits = [_fit(exponent, min(gap, 0.99), tolerance, parity) for parity in (0, 1)]
    return min(fits, key=lambda fit: len(fit[0]) * chebyshev.peak(fit[0]))


def _fit(exponent: float, gap: float, tolerance: float, parity: int) -> tuple[np.ndarray, float]:
    """x^parity q(x^2), where q is the cut Chebyshev series of the matching power on [gap^2, 1].

    The series also converges under gap^2, so the polynomial stays small there with no window.
    """
    middle, half = (1 + gap**2) / 2, (1 - gap**2) / 2
    rate = 2 * math.atanh(gap)  # the terms decay as exp(-rate k)
    expected = (max(math.log(max(gap**exponent, 1) / tolerance), 1) + max(-exponent, 0)) / rate + abs(
        exponent
    )
    chebyshev.check_degree(
        expected,
        f"A power's degree grows with alpha / lower_bound, here {1 / gap:.3g}: raise the bound or eps.",
    )
    whole = chebyshev.interpolate(
        lambda u: (gap**2 + half * (1 + u)) ** ((exponent - parity) / 2), 3 * math.ceil(expected) + 16
    )
    # Terms that are only rounding noise would add up to more than a tight tolerance.
    noise = 4e-16 * np.abs(whole).sum()
    head = chebyshev.truncate(np.where(np.abs(whole) > noise, whole, 0), tolerance)
    series = chebyshev.parity_part(
        chebyshev.interpolate(
            lambda x: x**parity * chebval((x**2 - middle) / half, head), 2 * len(head) - 2 + parity
        ),
        parity,
    )
    points = chebyshev.nodes(count := 64 * len(series) + 4096)
    kept = points >= gap
    errors = chebyshev.values_at_nodes(series, count)[kept] - points[kept] ** exponent
    at_gap = chebval(gap, series) - gap**exponent
    return series, 1.01 * max(float(np.abs(errors).max()), abs(at_gap))


def rescaled_power(exponent: int, bound: float, tolerance: float, max_degree: int) -> np.ndarray:
    """An even series within `tolerance` of (x / bound)^exponent for |x| <= bound, for an even exponent.

    Beyond the bound a window turns it down before it has grown more than a few times.
    """
    margin = erfcinv(tolerance)  # widths from the bound to the window, so it costs under tolerance / 2
    width = _WINDOW_GROWTH / (exponent * margin)  # in log x

    def windowed(x: np.ndarray) -> np.ndarray:
        logs = np.log(np.maximum(np.abs(x) / bound, 1e-300))
        return np.exp(exponent * logs + log_ndtr(math.sqrt(2) * (margin - logs / width)))

    limit = min(max_degree, chebyshev.MAX_DEGREE)
    # Enough points to land several in the window, which is narrower in angle the further it lies from 1.
    count = 64 + 8 * math.ceil(1 / math.sqrt(width) + math.sqrt(1 - bound**2) / (bound * width))
    if count <= 16 * limit + 64:
        series = chebyshev.truncate(chebyshev.interpolate(windowed, next_fast_len(2 * count)), tolerance / 2)
        if len(series) <= limit + 1:
            return chebyshev.parity_part(series, 0)
    raise LimitError(
        f"the power {exponent:,} needs over {limit:,} queries. Raise max_queries, or ask for less accuracy."
    )
