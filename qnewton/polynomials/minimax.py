"""The best uniform fit on a finite grid, by Remez's exchange."""

import numpy as np

_MAX_EXCHANGES = 40  # the exchange converges quadratically, so this only stops a stall
_NEAR_BEST = 1.002  # stop when the worst error is within this factor of its lower bound


def fit_within_one(basis: np.ndarray, target: np.ndarray) -> np.ndarray | None:
    """Coefficients c with |basis c - target| <= 1 in every row, or None if there are none to be found.

    The rows are points in order, each divided by its tolerance, and the columns a Chebyshev system on them.
    """
    terms = basis.shape[1]
    # A least-squares residual changes sign at least once for each term, so it gives a first reference.
    coefficients = np.linalg.lstsq(basis, target, rcond=1e-17)[0]
    best, least, levelled = None, 1.0, 0.0
    for _ in range(_MAX_EXCHANGES):
        residual = basis @ coefficients - target
        if (worst := np.abs(residual).max()) <= least:
            best, least = coefficients, worst
        reference = _alternating_peaks(residual, terms + 1)
        if worst <= _NEAR_BEST * levelled or len(reference) <= terms:
            break
        system = np.column_stack([basis[reference], (-1.0) ** np.arange(terms + 1)])
        sizes = np.abs(system).max(axis=1)
        solution = np.linalg.solve(system / sizes[:, np.newaxis], target[reference] / sizes)
        coefficients, levelled = solution[:-1], abs(solution[-1])
        if levelled > 1:  # no fit can beat the levelled error (de la Vallee Poussin)
            break
    return best


def _alternating_peaks(residual: np.ndarray, count: int) -> list[int]:
    """The rows of at most `count` peaks that alternate in sign, the largest among them."""
    sizes = np.abs(residual)
    runs = np.split(np.arange(len(residual)), np.flatnonzero(np.diff(residual > 0)) + 1)
    peaks = [int(run[sizes[run].argmax()]) for run in runs]
    while len(peaks) > count:
        heights = sizes[peaks]
        low = int(heights.argmin())
        if len(peaks) == count + 1 or low in (0, len(peaks) - 1):
            del peaks[0 if heights[0] < heights[-1] else -1]
        else:  # an inner peak leaves with a neighbour, so that the signs still alternate
            first = low - 1 if heights[low - 1] < heights[low + 1] else low
            del peaks[first : first + 2]
    return peaks
