"""Means over a grid of any size, from a few thousand nodes on each axis.

An axis is cut into panels of 2^k points. A short panel keeps its own points. A long one has the Gauss rule of
the mean over its points, which is exact for polynomials of degree 23. Panels are halved until bounds on the
derivatives show the given functions to be polynomials on them, so that no spike or jump goes unseen.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, reduce
from typing import NamedTuple

import numpy as np
from scipy.linalg import eigh_tridiagonal

from qnewton.applications.poisson.grid import Grid
from qnewton.problems.expression import Expression
from qnewton.problems.fitting.derivative_bounds import DerivativeBounds

_NODES = 12
_SHORT_PANEL = 16  # points
_EXTRA_PANELS = {1: 512, 2: 128}  # the most that halving may add to an axis, by the number of variables
_MAX_PLANE_PANELS = 160  # on each of two axes, which keeps an array of values under 50 MB
_LEBESGUE = 3  # bounds the growth of one axis's error when the other is interpolated too
_URGENT = 1e-3  # panels with less than this share of the worst one's error wait, in case the limit is near


class _Rule(NamedTuple):
    """Nodes as places, their weights, and the weights of the two highest orthonormal polynomials."""

    nodes: np.ndarray
    weights: np.ndarray
    highest: np.ndarray


class _Axis:
    """Panels, given by the index of each one's first point and by its number of points."""

    def __init__(self, grid: Grid, starts: np.ndarray, sizes: np.ndarray) -> None:
        self.grid, self.starts, self.sizes = grid, starts, sizes
        self.shares = sizes / grid.size
        self.is_long = sizes > _SHORT_PANEL
        self.first, self.last = grid.places(starts), grid.places(starts + sizes - 1)
        rules = [_panel_rule(size) for size in sizes.tolist()]
        counts = [len(rule.nodes) for rule in rules]
        self.offsets = np.cumsum([0, *counts[:-1]])
        nodes, weights, highest = (np.concatenate(each, axis=-1) for each in zip(*rules))
        shares = np.repeat(self.shares, counts)
        self.rule = _Rule(np.repeat(self.first, counts) + shares * nodes, shares * weights, shares * highest)

    def halved(self, panels: np.ndarray) -> _Axis:
        sizes = self.sizes.copy()
        sizes[panels] //= 2
        starts = np.concatenate([self.starts, (self.starts + sizes)[panels]])
        order = starts.argsort()
        return _Axis(self.grid, starts[order], np.concatenate([sizes, sizes[panels]])[order])


@cache
def _panel_rule(points: int) -> _Rule:
    """Places count from the panel's first point, in units of its length."""
    if points <= _SHORT_PANEL:
        return _Rule(np.arange(points) / points, np.full(points, 1 / points), np.zeros((2, points)))
    # Golub and Welsch's method, on the recurrence of the discrete Chebyshev polynomials.
    k = np.arange(1, _NODES)
    nodes, vectors = eigh_tridiagonal(
        np.zeros(_NODES), k / 2 * np.sqrt((1 - (k / points) ** 2) / (4 * k**2 - 1))
    )
    return _Rule(nodes + (1 - 1 / points) / 2, vectors[0] ** 2, vectors[0] * vectors[-2:])


class Quadrature:
    """Nodes whose weighted sum is the mean over the grid, for the `functions` times any slow wave.

    Args:
        grid: The grid.
        panels: The least number on each axis, a power of two. A panel resolves about two waves.
        functions: Expressions in the grid's variables.
        accuracy: The error to aim at in each, as a share of its mean absolute value.

    Attributes:
        errors: For each function, a bound on its mean distance from the polynomials through its values.
    """

    def __init__(self, grid: Grid, panels: int, functions: Sequence[Expression], accuracy: float) -> None:
        self.grid, size = grid, max(grid.size // panels, 1)
        starts = np.arange(grid.size // size, dtype=np.int64) * size
        self._axes = [_Axis(grid, starts, np.full(len(starts), size))] * grid.dimensions
        limit = len(starts) + _EXTRA_PANELS[grid.dimensions]
        limit = limit if grid.dimensions == 1 else min(limit, _MAX_PLANE_PANELS)
        self.errors: dict[Expression, float] = {}
        while True:
            urgencies = [np.zeros(len(axis.sizes)) for axis in self._axes]
            for function in functions:
                self.errors[function], by_axis = self._cell_errors(function)
                scale = self.mean(np.nan_to_num(np.abs(self.sample(function)), nan=0, posinf=0))
                with np.errstate(all="ignore"):
                    urgencies = [
                        np.fmax(old, new / max(scale, 1e-290)) for old, new in zip(urgencies, by_axis)
                    ]
            chosen = [_most_urgent(each, accuracy, limit - len(each)) for each in urgencies]
            if not any(map(len, chosen)):
                return
            self._axes = [axis.halved(each) for axis, each in zip(self._axes, chosen)]

    @property
    def places(self) -> list[np.ndarray]:
        return [axis.rule.nodes for axis in self._axes]

    @property
    def weights(self) -> list[np.ndarray]:
        return [axis.rule.weights for axis in self._axes]

    @property
    def is_whole_grid(self) -> bool:
        return not any(axis.is_long.any() for axis in self._axes)

    @property
    def shortest_panel(self) -> float:
        """As a share of its axis. It is about the width of the functions' finest detail."""
        return min(axis.shares.min() for axis in self._axes)

    def sample(self, function: Expression, **others: np.ndarray) -> np.ndarray:
        """The function at the nodes, where any `others` of its symbols have these values."""
        values = function.value(self.grid.coordinates(self.places) | others)
        return np.broadcast_to(values, [len(each) for each in reversed(self.places)])

    def mean(self, values: np.ndarray) -> float:
        return float(reduce(np.matmul, self.weights, values))

    def norm(self, values: np.ndarray) -> float:
        """The root mean square."""
        height = float(np.abs(values).max())
        return height * self.mean((values / height) ** 2) ** 0.5 if 0 < height < np.inf else height

    def roughness(self, values: np.ndarray) -> float:
        """An estimate like `errors` for values at the nodes: the size of each panel's highest terms."""
        total = 0.0
        for number, axis in enumerate(self._axes):
            lines = np.atleast_2d(values.T if number else values)
            across = self.weights[1 - number] if self.grid.dimensions > 1 else np.ones(1)
            for term in axis.rule.highest if axis.is_long.any() else ():
                total += across @ np.abs(np.add.reduceat(lines * term, axis.offsets, axis=1)).sum(axis=1)
        return float(total)

    @np.errstate(all="ignore")
    def _cell_errors(self, function: Expression) -> tuple[float, list[np.ndarray]]:
        """The function's entry in `errors`, and for each axis what each of its panels is to blame for."""
        axes, grid = self._axes, self.grid
        if self.is_whole_grid:
            return 0.0, [np.zeros(len(axis.sizes)) for axis in axes]
        lows, highs = (grid.coordinates([getattr(axis, end) for axis in axes]) for end in ("first", "last"))
        bounds = DerivativeBounds(function, {name: (lows[name], highs[name]) for name in grid.domain})
        half_range = np.nan_to_num(bounds.values.high / 2 - bounds.values.low / 2, nan=np.inf, posinf=np.inf)
        areas = reduce(np.multiply.outer, [axis.shares for axis in reversed(axes)])
        distances = []
        for number, (name, axis) in enumerate(zip(grid.domain, axes)):
            # The interpolant at k Chebyshev nodes is within 2^(1 - k) times the k-th Taylor coefficient.
            taylor = bounds.along(name, (highs[name] - lows[name]) / 2, _NODES)
            best = reduce(np.fmin, [2.0 ** (1 - k) * taylor[k] for k in range(1, _NODES + 1)], half_range)
            distances.append(areas * np.where(axis.is_long.reshape(-1, *[1] * number), best, 0))
        # In the mean, the polynomial through Gauss nodes is at most twice as far off as the best one.
        total = 2 * np.fmin(_LEBESGUE ** (len(axes) - 1) * sum(distances), areas * half_range).sum()
        if len(axes) == 1:
            return float(total), distances
        return float(total), [distances[0].sum(axis=0), distances[1].sum(axis=1)]


def _most_urgent(errors: np.ndarray, accuracy: float, room: int) -> np.ndarray:
    worst_first = np.argsort(-errors)[: max(room, 0)]
    return worst_first[(errors[worst_first] > accuracy) & (errors[worst_first] >= _URGENT * errors.max())]
