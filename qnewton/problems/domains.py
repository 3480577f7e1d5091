"""Boxes of unknowns, and their map onto [-1, 1] along each axis."""

from collections.abc import Mapping

import numpy as np

Bounds = tuple[float, float]
Domain = Mapping[str, Bounds]


def middle_and_half(bounds: Bounds) -> tuple[float, float]:
    """The midpoint and half the width, halved first so that neither overflows."""
    low, high = bounds
    return low / 2 + high / 2, high / 2 - low / 2


def to_domain(unit: np.ndarray | float, bounds: Bounds) -> np.ndarray:
    """Points of [-1, 1] mapped onto the bounds, which rounding never lets them pass."""
    middle, half = middle_and_half(bounds)
    return np.clip(middle + half * np.asarray(unit), *bounds)


def cell_edges(unit: np.ndarray, bounds: Bounds) -> np.ndarray:
    """`to_domain`, in rising order with no repeats, from exactly one bound to exactly the other."""
    return np.unique(np.append(to_domain(unit, bounds), bounds))


def grid_cells(edges: Mapping[str, np.ndarray]) -> dict[str, tuple[np.ndarray, np.ndarray]]:
    """The cells between these edges, as arrays that broadcast to one axis for each unknown."""
    lows, highs = (np.ix_(*(axis[ends] for axis in edges.values())) for ends in (slice(-1), slice(1, None)))
    return dict(zip(edges, zip(lows, highs)))


def show_point(point: Mapping[str, float], digits: int = 8) -> str:
    return ", ".join(f"{name} = {value:.{digits}g}" for name, value in point.items())
