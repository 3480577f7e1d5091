"""Boxes, the cells that a grid cuts them into, and covering the open cells with a few smaller boxes."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from qnewton.problems.domains import Bounds

Box = dict[str, Bounds]
Point = dict[str, float]

SHRINK = 0.7  # a box is worth a new circuit only if its sides are, on average, this share of its parent's
_FEWEST_DOUBLES = 4096  # a narrower side has too few distinct coordinates for a grid and a fit
_SMALLEST_SIDE = 1e-280  # under this, slopes and curvatures overflow


class Cells(NamedTuple):
    """Cell i of an axis lies between its edges i and i + 1, which rise."""

    edges: dict[str, np.ndarray]

    def cover(self, chosen: np.ndarray, weights: Sequence[float] | np.ndarray | float = 1.0) -> list[Box]:
        """Boxes that hold all the chosen cells, each one clearly smaller than the whole.

        Size is the mean of the sides as shares of the whole's, with these weights. An axis of weight zero
        is never cut.
        """
        shares = np.ones(chosen.ndim) * (np.asarray(weights) if np.any(weights) else 1.0)
        return [box for cluster in clusters(chosen) for box in self._split(cluster, shares / shares.sum())]

    def around(self, cells: np.ndarray) -> Box:
        """The least box that holds these cells, given as a row of indices each."""
        ends = zip(self.edges.items(), cells.min(axis=0), cells.max(axis=0) + 1)
        return {name: (float(edges[first]), float(edges[last])) for (name, edges), first, last in ends}

    def runs(self, chosen: np.ndarray) -> list[Bounds]:
        """In one unknown, the intervals that the chosen cells make up."""
        return [bounds for cluster in clusters(chosen) for bounds in self.around(cluster).values()]

    def holding(self, coordinates: Sequence[np.ndarray]) -> tuple[np.ndarray, ...]:
        """An index that picks the cell of each point of the product of these coordinates."""
        places = zip(self.edges.values(), coordinates)
        return np.ix_(*(np.searchsorted(edges[1:-1], along, side="right") for edges, along in places))

    @property
    def middles(self) -> list[np.ndarray]:
        return [edges[:-1] / 2 + edges[1:] / 2 for edges in self.edges.values()]

    def _split(self, cells: np.ndarray, weights: np.ndarray) -> Iterator[Box]:
        box = self.around(cells)
        wholes = np.array([edges[-1] - edges[0] for edges in self.edges.values()])
        shares = weights * sides(box) / wholes
        divisible = shares * (np.ptp(cells, axis=0) > 0)
        if shares.sum() <= SHRINK or not divisible.any():
            yield box
            return
        along = cells[:, np.argmax(divisible)]
        lower = along <= (along.min() + along.max()) // 2
        yield from self._split(cells[lower], weights)
        yield from self._split(cells[~lower], weights)


def common_cells(box: Box, grids: Sequence[Cells]) -> Cells:
    """The cells of the box that all these grids cut it into together."""
    return Cells(
        {
            name: np.unique(np.clip(np.concatenate([bounds, *(grid.edges[name] for grid in grids)]), *bounds))
            for name, bounds in box.items()
        }
    )


def clusters(chosen: np.ndarray) -> list[np.ndarray]:
    """The indices of each group of chosen cells that touch."""
    labels, _ = ndimage.label(chosen, np.ones([3] * chosen.ndim))
    return [np.column_stack(each) for each in ndimage.value_indices(labels, ignore_value=0).values()]


def sides(box: Box) -> np.ndarray:
    return np.array([high - low for low, high in box.values()])


def middle(box: Box) -> Point:
    return {name: low / 2 + high / 2 for name, (low, high) in box.items()}


def halves(box: Box, name: str) -> list[Box]:
    (low, high), cut = box[name], middle(box)[name]
    return [box | {name: (low, cut)}, box | {name: (cut, high)}]


def is_unresolvable(bounds: Bounds) -> bool:
    """Whether an interval is too narrow for double precision to tell its points apart."""
    low, high = bounds
    return high - low <= max(_FEWEST_DOUBLES * math.ulp(max(-low, high)), _SMALLEST_SIDE)


def widened(bounds: Bounds, ulps: int) -> Bounds:
    low, high = bounds
    return low - ulps * math.ulp(low), high + ulps * math.ulp(high)


def merged(intervals: Sequence[Bounds]) -> list[Bounds]:
    """The union, as intervals in order that do not touch."""
    union: list[Bounds] = []
    for low, high in sorted(intervals):
        if union and union[-1][1] >= low:
            low, high = union[-1][0], max(union.pop()[1], high)
        union.append((low, high))
    return union


def overlaps(first: Sequence[Bounds], second: Sequence[Bounds]) -> list[Bounds]:
    """The intervals, of some width, that lie in both."""
    shared = ((max(one[0], other[0]), min(one[1], other[1])) for one in first for other in second)
    return [(low, high) for low, high in shared if low < high]


def without(intervals: Sequence[Bounds], removed: Sequence[Bounds]) -> list[Bounds]:
    ends = [-math.inf, *(end for bounds in merged(removed) for end in bounds), math.inf]
    return overlaps(intervals, list(zip(ends[::2], ends[1::2])))
