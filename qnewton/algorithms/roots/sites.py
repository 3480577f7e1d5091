"""Where f is sampled, and diag f there: a product grid, or the user's points in batches."""

import math
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.polynomial.chebyshev import chebder

from qnewton.algorithms.toolkit import diagonal_of, load_vector
from qnewton.encodings import BlockEncoding, chebyshev_grid, scale, uniform_grid
from qnewton.encodings.arrays import bits
from qnewton.encodings.grids import MAX_GRID_QUBITS
from qnewton.encodings.points import on_points
from qnewton.encodings.separable import grid_values, product_grid
from qnewton.polynomials import multivariate
from qnewton.problems.approximation import middle_and_half
from qnewton.problems.kinds.roots import RootProblem

FINEST_BINS = 22  # log2 of the most bins that counts are pooled into
_LEAST_QUBITS = 8  # finer than the margin may need, so that dips within it can still yield a witness
_WORK = 26  # log2 of gates times amplitudes, for a default product grid: a second or two on Aer
_BATCH_QUBITS = 5
_BATCH_WIDTH = 14


class Sites(NamedTuple):
    """diag f on 2^`qubits` points per axis, and its entries in NumPy.

    Entry k of `slack` is how far f can rise above its minimum in the bin that holds it, with 2^k bins per
    axis. `first` is the number of the first of the user's points in this batch.
    """

    function: BlockEncoding
    values: Callable[[], np.ndarray]
    qubits: int
    slack: list[float]
    first: int = 0


def diagonal_on(problem: RootProblem, series: np.ndarray, qubits: int) -> BlockEncoding:
    if series.ndim > 1:
        return product_grid(problem.grid, qubits, series)
    build = chebyshev_grid if problem.grid == "chebyshev" else uniform_grid
    return build(qubits, series)


def diagonal_at(problem: RootProblem, series: np.ndarray, units: np.ndarray) -> BlockEncoding:
    def load(vector: np.ndarray) -> BlockEncoding:
        return diagonal_of(problem, load_vector(problem, vector))

    return on_points(units, series, load)


def measurable(encoding: BlockEncoding) -> BlockEncoding:
    return encoding if encoding.alpha else scale(encoding, alpha=1.0)


def unit_points(problem: RootProblem) -> np.ndarray:
    middles, halves = np.array([middle_and_half(bounds) for bounds in problem.domain.values()]).T
    return np.clip((np.asarray(problem.points) - middles) / halves, -1, 1)


def batches(problem: RootProblem, series: np.ndarray) -> list[Sites]:
    """The user's points, a few to a circuit: n at once cost n^1.5 gates, and twice log2 n qubits.

    A batch is filled up to a power of two by repeating its own points, so padding has no value of its own.
    """
    units = unit_points(problem)

    def batch(first: int, limit: int) -> Sites:
        own = units[first : first + (1 << limit)]
        qubits = max(bits(len(own)), 1)
        rows = np.resize(own, (1 << qubits, series.ndim))
        function = measurable(diagonal_at(problem, series, rows))
        slack = [2 * function.alpha] * qubits + [0.0]
        return Sites(function, lambda: multivariate.at_points(series, rows), qubits, slack, first)

    if problem.construction == "paper":
        return [batch(0, bits(len(units)))]
    fitting = (
        each for each in range(_BATCH_QUBITS, 2, -1) if batch(0, each).function.num_qubits < _BATCH_WIDTH
    )
    limit = 1 if problem.noisy else next(fitting, 2)
    return [batch(first, limit) for first in range(0, len(units), 1 << limit)]


class Grid:
    """A product grid whose bins pin the extremes of a series to within `resolution`, if it can be afforded.

    One that is a `part` of a subdivided domain is one of many, so it is smaller, and its bins are its points.
    """

    def __init__(self, problem: RootProblem, series: np.ndarray, resolution: float, part: bool) -> None:
        self._problem, self._series, self._resolution, self._part = problem, series, resolution, part
        self._is_powered = problem.construction == "paper" and not part
        self.qubits = problem.grid_qubits or self._default_qubits()

    def sites(self) -> Sites:
        problem, series, qubits = self._problem, self._series, self.qubits
        slack = []
        for level in range(min(qubits, FINEST_BINS // series.ndim) + 1):
            slack.append(self._slack(qubits, level))
            if slack[-1] <= self._resolution and not self._part:
                break
        if self._is_powered:  # the power method pools nothing
            slack = [self._slack(qubits, qubits)]
        function = measurable(diagonal_on(problem, series, qubits))
        return Sites(function, lambda: grid_values(problem.grid, qubits, series), qubits, slack)

    @cached_property
    def curvatures(self) -> list[float]:
        """A bound on the second derivative along each axis, in the coordinate that the grid is even in."""
        series = self._series
        if self._problem.grid == "uniform":
            return [multivariate.peak(chebder(series, 2, axis=axis)) for axis in range(series.ndim)]
        return [multivariate.peak(series * orders**2) for orders in np.indices(series.shape)]

    def _default_qubits(self) -> int:
        series, axes = self._series, self._series.ndim
        if self._problem.noisy:
            least, most = (3, 5) if axes == 1 else (2, max(6 // axes, 2))
        elif axes == 1:
            least, most = (
                (5, FINEST_BINS) if self._part or self._is_powered else (_LEAST_QUBITS, MAX_GRID_QUBITS)
            )
        else:
            terms = max(len(multivariate.products(series)), 1)
            flags, gates = axes + bits(terms) + 1, 2 * sum(series.shape) + axes * terms
            work = _WORK - 3 * self._part - 8 * self._is_powered
            most = max((work - flags - bits(gates)) // axes, 1 + (axes < 5))
            least = min(4, most)
        return next(
            (each for each in range(least, most) if self._slack(each, each) <= self._resolution), most
        )

    def _slack(self, qubits: int, level: int) -> float:
        points = 2.0 ** (qubits - level)
        if self._problem.grid == "uniform":  # a minimum at an end has a slope
            spacing = 2 / (2**qubits - 1)
            return sum(self.curvatures) * spacing**2 / 8 + self._slope * (points - 1) * spacing
        # In the angles, f is even at both ends, so every minimum is flat. Between neighbouring points f
        # keeps close to its multilinear interpolant, so only pooled points need the mixed derivatives.
        curvature = sum(self.curvatures) + (self._twist if level < qubits else 0)
        return curvature * ((points - 0.5) * math.pi / 2**qubits) ** 2 / 2

    @cached_property
    def _slope(self) -> float:
        return sum(multivariate.peak(chebder(self._series, axis=axis)) for axis in range(self._series.ndim))

    @cached_property
    def _twist(self) -> float:
        orders = np.indices(self._series.shape)
        return float((np.abs(self._series) * (orders.sum(axis=0) ** 2 - (orders**2).sum(axis=0))).sum())
