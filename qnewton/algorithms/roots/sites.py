"""Where f is sampled, and diag f there: a product grid, or some of the user's points."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.polynomial.chebyshev import chebder

from qnewton.algorithms.toolkit import diagonal_of, load_vector
from qnewton.encodings import BlockEncoding, chebyshev_grid, scale, uniform_grid
from qnewton.encodings.arrays import bits
from qnewton.encodings.points import on_points
from qnewton.encodings.separable import grid_values, product_grid
from qnewton.polynomials import multivariate
from qnewton.problems.domains import middle_and_half
from qnewton.problems.kinds.roots import RootProblem

FINEST_BINS = 22  # log2 of the most bins that counts are pooled into
_BATCH_QUBITS = 5  # n points in one circuit cost n^1.5 gates
_BATCH_WIDTH = 14  # the qubits from which a batch is slow to simulate


class Sites(NamedTuple):
    """diag f on 2^`qubits` sites per axis, and its entries in NumPy for the model backend.

    Entry k of `slack` is how far f can fall below the least mean at a cell's corners, with 2^k bins per
    axis. The last entry is for the pooling that the shots are planned for.
    """

    function: BlockEncoding
    values: Callable[[], np.ndarray]
    qubits: int
    slack: list[float]


class Grid:
    """A series on a Chebyshev or uniform product grid, and how far it can stray between the sites."""

    def __init__(self, kind: str, series: np.ndarray) -> None:
        self.kind, self.series = kind, series

    def diagonal(self, qubits: int) -> BlockEncoding:
        if self.series.ndim > 1:
            return product_grid(self.kind, qubits, self.series)
        return (chebyshev_grid if self.kind == "chebyshev" else uniform_grid)(qubits, self.series)

    def sites(self, qubits: int, level: int) -> Sites:
        slack = [self.slack(qubits, each) for each in range(level + 1)]
        function = measurable(self.diagonal(qubits))
        return Sites(function, lambda: grid_values(self.kind, qubits, self.series), qubits, slack)

    def slack(self, qubits: int, level: int) -> float:
        """With spacing h, f is within h^2 max|f''| / 8 of its linear interpolant along each axis."""
        if self.kind == "uniform":  # a bin's mean may differ from any of its sites by the slope across it
            spacing = 2 / (2**qubits - 1)
            across = (2.0 ** (qubits - level) - 1) * spacing
            return sum(self.curvatures) * spacing**2 / 8 + (self._slope * across if across else 0.0)
        # A bin's mean differs from f at its centre by up to h^2 max|f''| / 24, which makes 1/8 into 1/6.
        return sum(self.curvatures) * (math.pi / 2**level) ** 2 / (8 if level == qubits else 6)

    def affordable_qubits(self, work: int) -> int:
        """The most qubits per axis for which gates times amplitudes stay near 2^work."""
        axes = self.series.ndim
        if axes == 1:
            return FINEST_BINS
        terms = max(len(multivariate.products(self.series)), 1)
        flags, gates = axes + bits(terms) + 1, 2 * sum(self.series.shape) + axes * terms
        return max((work - flags - bits(gates)) // axes, 1 + (axes < 5))

    @cached_property
    def curvatures(self) -> list[float]:
        """A bound on the second derivative along each axis: in x, or in the angle of a Chebyshev grid."""
        series = self.series
        if self.kind == "uniform":
            return [multivariate.peak(chebder(series, 2, axis=axis)) for axis in range(series.ndim)]
        return [multivariate.peak(series * orders**2) for orders in np.indices(series.shape)]

    @cached_property
    def _slope(self) -> float:
        return sum(multivariate.peak(chebder(self.series, axis=axis)) for axis in range(self.series.ndim))


def bin_centres(kind: str, qubits: int, level: int) -> np.ndarray:
    """The centres of an axis's bins on [-1, 1], in the order of the index. A Chebyshev grid's fall."""
    shares = (np.arange(1 << level) + 0.5) / (1 << level)
    return np.cos(np.pi * shares) if kind == "chebyshev" else (2 * shares - 1) / (1 - 2.0**-qubits)


def measurable(encoding: BlockEncoding) -> BlockEncoding:
    return encoding if encoding.alpha else scale(encoding, alpha=1.0)


def diagonal_at(problem: RootProblem, series: np.ndarray, rows: Sequence[int] | np.ndarray) -> BlockEncoding:
    """diag f at these rows of the user's points."""

    def load(vector: np.ndarray) -> BlockEncoding:
        return diagonal_of(problem, load_vector(problem, vector))

    return on_points(_unit_points(problem, rows), series, load)


def point_sites(problem: RootProblem, series: np.ndarray, rows: Sequence[int]) -> Sites:
    """The rows are repeated up to a power of two, so that padding has no value of its own."""
    qubits = max(bits(len(rows)), 1)
    padded = np.resize(rows, 1 << qubits)
    function = measurable(diagonal_at(problem, series, padded))
    slack = [2 * function.alpha] * qubits + [0.0]  # points have no neighbours to be pooled with
    return Sites(
        function, lambda: multivariate.at_points(series, _unit_points(problem, padded)), qubits, slack
    )


def largest_batch(problem: RootProblem, series: np.ndarray, rows: Sequence[int]) -> int:
    """How many of these points one circuit can take and stay quick to simulate."""
    for qubits in range(_BATCH_QUBITS, 2, -1):
        if point_sites(problem, series, rows[: 1 << qubits]).function.num_qubits < _BATCH_WIDTH:
            return 1 << qubits
    return 4


def _unit_points(problem: RootProblem, rows: Sequence[int] | np.ndarray) -> np.ndarray:
    middles, halves = np.array([middle_and_half(bounds) for bounds in problem.domain.values()]).T
    return np.clip((np.asarray(problem.points)[np.asarray(rows)] - middles) / halves, -1, 1)
