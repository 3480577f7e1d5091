"""The Laplacian's eigenvectors, in the order in which the circuits number them.

Along a Dirichlet axis, slot m holds sin(pi m t), where t runs from 0 to 1. Along a periodic one, slots 2j and
2j + 1 hold cos(2 pi j t) and sin(2 pi j t). The slot whose sine would vanish holds the grid's fastest mode,
which alternates from point to point. Each mode is scaled to a mean square of 1.

A *window* of b bits is the first 2^b slots on each axis. The bits of two axes' slots alternate in a mode's
index, so a window is always the start of a vector of coefficients. A mode's *level* is the smallest window
that serves it: the fastest mode needs the whole grid's.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np
from numpy.polynomial.polynomial import polyval

from qnewton.applications.poisson.grid import Grid, along_axes
from qnewton.applications.poisson.quadrature import Quadrature

_BLOCK_GROWTH = 1.05  # eigenvalues are summed in blocks of wave numbers, each this much above the last


def fastest_slot(grid: Grid) -> int:
    return int(grid.periodic)


def waves(grid: Grid, bits: int) -> np.ndarray:
    """How many waves the mode in each slot has on the ring."""
    counts = np.arange(1 << bits) >> grid.periodic
    counts[fastest_slot(grid)] = grid.ring // 2
    return counts


def basis(grid: Grid, places: np.ndarray, bits: int) -> np.ndarray:
    """One axis's modes at these places, with a column for each slot."""
    factors = _factors(grid, bits)
    angles = np.multiply.outer(_angles(grid, places), waves(grid, bits))
    return np.abs(factors) * np.sin(angles + np.angle(factors))


def _summed(grid: Grid, table: np.ndarray, places: np.ndarray) -> np.ndarray:
    """The modes times the rows of a table, summed at many places by Horner's rule."""
    bits = len(table).bit_length() - 1
    counts = waves(grid, bits)
    used = np.flatnonzero((counts < grid.ring // 2) | (bits == grid.qubits))
    series = np.zeros((counts[used].max() + 1, *table.shape[1:]), dtype=complex)
    np.add.at(series, counts[used], (_factors(grid, bits) * table.T).T[used])
    return polyval(np.exp(1j * _angles(grid, places)), series).imag


def _angles(grid: Grid, places: np.ndarray) -> np.ndarray:
    return 2 * np.pi * grid.size / grid.ring * places


def _factors(grid: Grid, bits: int) -> np.ndarray:
    """Each slot's mode is the imaginary part of its factor times exp(i waves angle)."""
    counts = waves(grid, bits)
    is_single = (counts == 0) | (counts == grid.ring // 2)  # no sine and cosine share these waves
    is_cosine = grid.periodic & (is_single | (np.arange(len(counts)) % 2 == 0))
    return np.where(is_single, 1, math.sqrt(2)) * np.where(is_cosine, 1j, 1)


def slots(bits: int, dimensions: int) -> list[np.ndarray]:
    """For each axis, the slot of each mode in a window."""
    index = np.arange(1 << bits * dimensions)
    return [
        sum(((index >> bit * dimensions + axis & 1) << bit for bit in range(bits)), 0 * index)
        for axis in range(dimensions)
    ]


class Outside(NamedTuple):
    """Of the eigenvalues of the modes outside a window: the least, and sums of their inverses."""

    least: float
    inverses: float
    inverse_squares: float


class Modes:
    """The modes of levels up to `bits`, and the sums that take values at the nodes to coefficients and back.

    Attributes:
        eigenvalues: Those of minus the Laplacian, for each mode.
        levels: Each mode's level.
        kept: Whether that is at most `bits`. Every other coefficient is always zero.
        peak: The largest value of any mode.
    """

    def __init__(self, quadrature: Quadrature, bits: int) -> None:
        self.quadrature, self.grid, self.bits = quadrature, (grid := quadrature.grid), bits
        self._slots = slots(bits, grid.dimensions)
        counts = waves(grid, bits)
        self.eigenvalues = np.sum(
            [grid.eigenvalues(counts, n)[each] for n, each in enumerate(self._slots)], axis=0
        )
        levels = np.array([max(slot.bit_length(), 1) for slot in range(1 << bits)])
        levels[fastest_slot(grid)] = grid.qubits
        self.levels = np.max([levels[each] for each in self._slots], axis=0)
        self.kept = self.levels <= bits
        self.peak = math.sqrt(2) ** grid.dimensions
        self._bases = [basis(grid, places, bits) for places in quadrature.places]

    @property
    def is_complete(self) -> bool:
        """Whether it has all of the grid's modes."""
        return self.bits == self.grid.qubits

    def window(self, bits: int) -> slice:
        return slice(1 << bits * self.grid.dimensions)

    def padded(self, coefficients: np.ndarray) -> np.ndarray:
        """Those of a smaller window, with zeros for the other modes."""
        return np.pad(coefficients, (0, len(self.levels) - len(coefficients)))

    def analyse(self, values: np.ndarray) -> np.ndarray:
        """The coefficients of a function, from its values at the nodes."""
        weights = reduce(np.multiply.outer, self.quadrature.weights[::-1])
        table = along_axes([each.T for each in self._bases], weights * values)
        return table[tuple(self._slots[::-1])] * self.kept

    def at_nodes(self, coefficients: np.ndarray) -> np.ndarray:
        return along_axes(self._bases, self._table(coefficients))

    def at(self, coefficients: np.ndarray, places: Sequence[np.ndarray]) -> np.ndarray:
        """The function on the product of these places. Windows that are all zero cost nothing."""
        bits = int(self.levels[coefficients != 0].max(initial=1))
        table = self._table(coefficients)[(slice(1 << bits),) * len(places)]
        for each in reversed(places):  # each pass sums over the first axis, and puts its places last
            table = _summed(self.grid, table, each)
        return table

    def _table(self, coefficients: np.ndarray) -> np.ndarray:
        table = np.zeros((1 << self.bits,) * self.grid.dimensions)
        table[tuple(self._slots[::-1])] = coefficients
        return table

    @cached_property
    def outside(self) -> Outside:
        """Eigenvalues grow with the waves, so each block of modes counts at its first one's eigenvalue."""
        grid = self.grid
        if self.is_complete:
            return Outside(math.inf, 0.0, 0.0)
        edge, stop = 1 << self.bits - grid.periodic, grid.ring // 2 + 1
        steps = _BLOCK_GROWTH ** np.arange(math.log(stop, _BLOCK_GROWTH))
        firsts = np.unique([*steps.astype(np.int64), edge, *[0] * grid.periodic])
        counts = np.diff(firsts, append=stop) * np.where(firsts > 0, 1.0 + grid.periodic, 1.0)
        axes = range(grid.dimensions)
        eigenvalues = reduce(np.add.outer, [grid.eigenvalues(firsts, axis) for axis in axes])
        is_outside = reduce(np.logical_or.outer, [firsts >= edge for _ in axes])
        sizes, eigenvalues = (
            reduce(np.multiply.outer, [counts for _ in axes])[is_outside],
            eigenvalues[is_outside],
        )
        return Outside(
            float(eigenvalues.min()), float(sizes @ (1 / eigenvalues)), float(sizes @ eigenvalues**-2.0)
        )
