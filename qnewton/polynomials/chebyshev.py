"""Chebyshev series on [-1, 1], held as coefficient arrays and handled by cosine transforms."""

from collections.abc import Callable

import numpy as np
from scipy.fft import dct, next_fast_len

from qnewton.errors import LimitError

MAX_DEGREE = 60_000  # beyond, finding and checking the phases takes too long


def check_degree(degree: float, advice: str) -> None:
    """Refuse a polynomial whose phase factors would take minutes to find."""
    if degree > MAX_DEGREE:
        raise LimitError(
            f"this needs a polynomial of degree {degree:,.0f}, over the limit of {MAX_DEGREE:,}. {advice}"
        )


def nodes(count: int) -> np.ndarray:
    """The points cos(pi (j + 1/2) / count), which fall from near 1 to near -1."""
    return np.cos(np.pi * (np.arange(count) + 0.5) / count)


def interpolate(function: Callable[[np.ndarray], np.ndarray], degree: int) -> np.ndarray:
    """The series of this degree that equals `function` at `nodes(degree + 1)`."""
    series = dct(function(nodes(degree + 1)), type=2) / (degree + 1)
    series[0] /= 2
    return series


def values_at_nodes(series: np.ndarray, count: int) -> np.ndarray:
    """The series at `nodes(count)`, for a count above its degree."""
    return (dct(series, type=3, n=count) + series[0]) / 2


def peak(series: np.ndarray) -> float:
    """An upper bound on max |p| over [-1, 1], at most 0.13% too high."""
    count = next_fast_len(max(32 * len(series), 4096))
    # The Ehlich-Zeller inequality bounds what p can do between the nodes.
    between_nodes = np.cos(np.pi * (len(series) - 1) / (2 * count))
    return float(np.abs(values_at_nodes(series, count)).max() / between_nodes)


def truncate(series: np.ndarray, tolerance: float) -> np.ndarray:
    """The shortest head of the series whose dropped terms sum to at most `tolerance`."""
    tails = np.cumsum(np.abs(series[::-1]))[::-1]
    return series[: max(1, int(np.count_nonzero(tails > tolerance)))]


def parity_part(series: np.ndarray, parity: int) -> np.ndarray:
    """The even (0) or odd (1) terms, with trailing zeros dropped. Empty if there are none."""
    return np.trim_zeros(np.where(np.arange(len(series)) % 2 == parity, series, 0.0), "b")


def sensitivity(series: np.ndarray, shift: float) -> float:
    """A bound on |p(A) - p(B)| in operator norm, given |A| <= 1 and |A - B| <= shift.

    Telescoping the three-term recurrence gives T_k(1 + shift) - 1 for each term.
    """
    half_angles = np.arange(len(series)) * np.arcsinh(np.sqrt(shift / 2))
    return float(np.abs(series) @ (2 * np.sinh(np.minimum(half_angles, 100.0)) ** 2))
