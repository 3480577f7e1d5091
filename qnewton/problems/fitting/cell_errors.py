"""A bound on |f - p| cell by cell, for a function with kinks, spikes or infinite slopes.

On a cell, f and p each stay near the multilinear function through their own corner values: within h^2/8 times
the second derivative, or h/2 times the first, summed over the axes. Where f has no useful bound on either,
its enclosure serves. The cells with the largest bounds are cut, and the bound is valid wherever that stops.
"""

import math
from typing import NamedTuple

import numpy as np

from qnewton.polynomials import multivariate
from qnewton.problems.domains import Bounds, Domain, cell_edges, grid_cells, middle_and_half
from qnewton.problems.expression import Expression
from qnewton.problems.fitting.derivative_bounds import DerivativeBounds
from qnewton.problems.intervals import EPSILON

_SLACK = 1.25  # a bound this near to the error seen at some corner is not worth tightening
_MAX_PASSES = 40  # enough to narrow a cell to the spacing of doubles
_PATIENCE, _PROGRESS = 4, 0.9  # in so many passes, a finite bound must fall to this share of itself
_NEARLY_WORST = 1 / 8  # a cell is cut if its bound is this share of the largest, so the worst go first
_CELLS_PER_TERM = 64  # a longer series is more accurate, and bends more, so it needs smaller cells
_CELL_RANGE = (1 << 11, 1 << 16)  # a pass takes from a millisecond to a few tens of them
_MORE_IN_SEVERAL = 4  # in several unknowns a cut runs through the whole grid
_FIRST_SHARE = 1 / 8  # of the budget, which leaves the rest for cuts


class CellBound(NamedTuple):
    """The bound, the cell on which it is largest, and how many values of f were computed for it."""

    error: float
    worst: dict[str, Bounds]
    samples: int


class _Pass(NamedTuple):
    """Each cell's bound, the largest error at a corner, and for each axis the cells that a cut would help."""

    errors: np.ndarray
    seen: float
    helps: list[np.ndarray]


def bound_by_cells(
    function: Expression, domain: Domain, series: np.ndarray, tolerance: float, most_cells: int
) -> CellBound:
    """For a function that is continuous on the box. No work is spent on proving less than `tolerance`."""
    least, most = _CELL_RANGE
    budget = min(max(_CELLS_PER_TERM * series.size, least), most) * (
        1 if series.ndim == 1 else _MORE_IN_SEVERAL
    )
    budget = min(budget, most_cells)
    edges = _first_edges(function.symbols(), domain, series.shape, budget)
    history: list[float] = []
    samples = 0
    while True:
        found = _bound_cells(function, domain, series, edges)
        samples += math.prod(map(len, edges.values()))
        history.append(error := float(found.errors.max()))
        goal = max(tolerance, _SLACK * found.seen)
        is_stuck = len(history) > _PATIENCE and _PROGRESS * history[-1 - _PATIENCE] < error < math.inf
        if error <= goal or is_stuck or len(history) == _MAX_PASSES:
            break
        offending = found.errors >= (max(goal, _NEARLY_WORST * error) if error < math.inf else error)
        if (finer := _refined(edges, [offending & each for each in found.helps], budget)) is None:
            break
        edges = finer
    place = np.unravel_index(found.errors.argmax(), found.errors.shape)
    worst = {name: (float(axis[i]), float(axis[i + 1])) for (name, axis), i in zip(edges.items(), place)}
    return CellBound(error, worst, samples)


def _first_edges(
    used: list[str], domain: Domain, shape: tuple[int, ...], budget: int
) -> dict[str, np.ndarray]:
    """Two cells for each term and a few more, crowded towards the ends, where p bends most."""
    most = max(int((_FIRST_SHARE * budget) ** (1 / len(used))), 2)
    counts = (min(2 * terms + 32, most) if name in used else 1 for name, terms in zip(domain, shape))
    return {
        name: cell_edges(np.cos(np.linspace(0, np.pi, count + 1))[1:-1], bounds)
        for (name, bounds), count in zip(domain.items(), counts)
    }


@np.errstate(all="ignore")
def _bound_cells(
    function: Expression, domain: Domain, series: np.ndarray, edges: dict[str, np.ndarray]
) -> _Pass:
    maps = {name: middle_and_half(bounds) for name, bounds in domain.items()}
    units = [np.clip((edges[name] - middle) / half, -1, 1) for name, (middle, half) in maps.items()]
    p = multivariate.on_grid(series, units)
    f = function.natural_range({name: (x, x) for name, x in zip(edges, np.ix_(*edges.values()))})
    cells = grid_cells(edges)
    bounds = DerivativeBounds(function, cells)

    # For each axis, how far f and p can lie from the chord across a cell.
    f_off_chord, p_off_chord = [], []
    for axis, (name, (low, high)) in enumerate(cells.items()):
        width = (high / 2 - low / 2) / maps[name][1] * 2
        _, slope, half_curvature = bounds.along(name, maps[name][1], 2)
        f_off_chord.append(
            np.fmin(np.fmin(width / 2 * slope, width**2 / 4 * half_curvature), bounds.variation(name))
        )
        p_off_chord.append(width**2 / 8 * _curvature(series, axis, units[axis]).reshape(width.shape))
    at_corners = np.maximum(f.high - p, p - f.low)
    by_corners = _over_corners(np.maximum, at_corners) + sum(f_off_chord)
    by_range = np.maximum(
        bounds.values.high - _over_corners(np.minimum, p), _over_corners(np.maximum, p) - bounds.values.low
    )
    # The rounding of p's own values, which Clenshaw's recurrence magnifies by the square of the degree.
    evaluation = 4 * EPSILON * float((np.abs(series) * (1 + np.indices(series.shape).sum(axis=0)) ** 2).sum())
    errors = np.minimum(by_corners, by_range) + sum(p_off_chord) + evaluation

    off_chord = np.broadcast_arrays(errors, *(own + fitted for own, fitted in zip(f_off_chord, p_off_chord)))[
        1:
    ]
    largest = np.max(off_chord, axis=0)
    helps = [(each > 0) & (each >= largest / 4) for each in off_chord]
    return _Pass(errors, float(at_corners.max()) + evaluation, helps)


def _curvature(series: np.ndarray, axis: int, units: np.ndarray) -> np.ndarray:
    """A bound on |p''| between neighbouring points: Bernstein's in the middle, Markov's near the ends."""
    weights = np.abs(np.moveaxis(series, axis, 0)).reshape(series.shape[axis], -1).sum(axis=1)
    k = np.arange(len(weights), dtype=float)
    sine = np.sqrt(1 - np.maximum(units[:-1] ** 2, units[1:] ** 2))
    return np.fmin(weights @ k**2 / sine**2 + weights @ k / sine**3, weights @ (k**2 * (k**2 - 1) / 3))


def _over_corners(pick: np.ufunc, values: np.ndarray) -> np.ndarray:
    for axis in range(values.ndim):
        along = np.moveaxis(values, axis, 0)
        values = np.moveaxis(pick(along[:-1], along[1:]), 0, axis)
    return values


def _refined(
    edges: dict[str, np.ndarray], chosen: list[np.ndarray], budget: int
) -> dict[str, np.ndarray] | None:
    """The grid with each axis cut through its chosen cells, or None if that adds nothing or too much."""
    for parts in (8, 4, 2) if len(edges) == 1 else (4, 2):
        finer, shares = {}, np.arange(1, parts)[:, np.newaxis] / parts
        for axis, (name, points) in enumerate(edges.items()):
            is_cut = np.moveaxis(chosen[axis], axis, 0).reshape(len(points) - 1, -1).any(axis=1)
            low, high = points[:-1][is_cut], points[1:][is_cut]
            finer[name] = np.union1d(points, np.clip(low * (1 - shares) + high * shares, low, high))
        if math.prod(len(points) - 1 for points in finer.values()) <= budget:
            return finer if sum(map(len, finer.values())) > sum(map(len, edges.values())) else None
    return None
