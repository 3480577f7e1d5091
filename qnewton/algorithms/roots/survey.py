"""What the counts of one look say about f, in the user's units: a bound for each cell, or for each point."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from qnewton.algorithms.estimation.intervals import Estimate
from qnewton.algorithms.experiment import Outcome
from qnewton.algorithms.roots.cells import Box, Cells, Point
from qnewton.algorithms.roots.counts import Counts, hoeffding
from qnewton.algorithms.roots.notes import DetectionNotes
from qnewton.algorithms.roots.sites import bin_centres
from qnewton.problems.domains import to_domain
from qnewton.problems.expression import Expression
from qnewton.problems.kinds.roots import DetectingProblem, RootProblem

_LEAST_FIDELITY = 0.6  # under this, the bounds are too wide to show even a constant's sign
_AUDIT_BITS = 12  # log2 of the most bins in which the counts' pattern is tested


class Candidate(NamedTuple):
    """A measured point where the counts suggest that `function` has this sign, by `score` standard errors.

    `allows` tells whether a value of the function there, give or take a rounding error, agrees
    with the counts.
    """

    function: Expression
    point: Point
    sign: int
    score: float
    allows: Callable[[float, float], bool]


class Survey(ABC):
    """All the bounds of a survey hold at once, except with probability `risk`."""

    def __init__(
        self,
        problem: DetectingProblem,
        function: Expression,
        box: Box,
        outcome: Outcome,
        notes: DetectionNotes,
        risk: float,
    ) -> None:
        self.problem, self.function, self.box, self.notes, self._risk = problem, function, box, notes, risk
        axes = len(box) if isinstance(self, GridSurvey) else 1
        self.counts = Counts.read(outcome, notes.grid_qubits, axes)
        self.level = self._best_level()
        low, high = self.counts.limits(self.level, risk)
        self.slack = notes.alpha * notes.slack[self.level]
        self.means = notes.alpha * self.counts.bins(self.level)[1]
        self.lows, self.highs = notes.alpha * low - notes.error, notes.alpha * high + notes.error

    @abstractmethod
    def point(self, index: int) -> Point:
        """The site with this index."""

    @abstractmethod
    def floor(self, sign: int) -> np.ndarray:
        """A lower bound on sign * f in each cell, or at each point."""

    @abstractmethod
    def allows(self, index: int, value: float, rounding: float) -> bool:
        """Whether f can have this value at this site. It puts the counts to the test."""

    def least(self, sign: int) -> Estimate:
        """The minimum of sign * f."""
        highs = self.highs if sign > 0 else -self.lows
        best = np.lexsort((sign * self.means, highs))[0]
        return Estimate.within(sign * self.means[best], self.floor(sign).min(), highs[best])

    def clearance(self) -> np.ndarray:
        """A lower bound on |f| in each cell, or at each point. It is negative where f may vanish."""
        return np.maximum(self.floor(1), self.floor(-1))

    def candidates(self, sign: int, count: int) -> list[Candidate]:
        """The measured sites that most plainly have this sign, the best first."""
        strongest = self.counts.strongest(sign, self._levels_to_search(), count)
        return [self.candidate(index, sign, score) for index, score in strongest.items()]

    def candidate(self, index: int, sign: int, score: float) -> Candidate:
        return Candidate(self.function, self.point(index), sign, score, partial(self.allows, index))

    @property
    def uncertainty(self) -> float:
        """About how far a cell's bound lies from the truth."""
        return self._uncertainty(self.level) * self.notes.alpha + self.notes.error

    @property
    def is_blind(self) -> bool:
        """Whether shots or fidelity are too low to tell even a constant's sign. No zoom would help."""
        too_few = hoeffding(2, self._risk) > math.sqrt(self.counts.total) / 3
        return too_few or self.counts.fidelity < _LEAST_FIDELITY

    @cached_property
    def is_garbled(self) -> bool:
        """Whether the counts cannot be this circuit's, whatever f is."""
        return self.counts.is_uneven(self._audit_level)

    @property
    def _audit_level(self) -> int:
        return self.counts.filled_level(min(self.counts.qubits, _AUDIT_BITS // self.counts.axes))

    def _levels_to_search(self) -> list[int]:
        return [self.level]

    def _best_level(self) -> int:
        """It follows from the number of shots and not from their results, so choosing it adds no risk."""
        return min(range(len(self.notes.slack)), key=self._uncertainty)

    def _uncertainty(self, level: int) -> float:
        bits = level * self.counts.axes
        return self.notes.slack[level] + hoeffding(bits, self._risk) * math.sqrt(2**bits / self.counts.total)


class GridSurvey(Survey):
    """The cells lie between the centres of neighbouring bins, and reach on to the edges of the box."""

    def point(self, index: int) -> Point:
        return grid_point(self._kind, self.box, self.counts.qubits, index)

    @cached_property
    def cells(self) -> Cells:
        units = np.sort(bin_centres(self._kind, self.counts.qubits, self.level))
        inner = units if self._has_rim else units[1:-1]
        return Cells(
            {
                name: np.concatenate([ends[:1], to_domain(inner, ends), ends[1:]])
                for name, ends in self.box.items()
            }
        )

    def floor(self, sign: int) -> np.ndarray:
        floor = self.over_corners(self.lows if sign > 0 else -self.highs, np.minimum) - self.slack
        return np.maximum(floor, -self.notes.peak - self.notes.error)

    def over_corners(self, per_bin: np.ndarray, combine: Callable[..., np.ndarray]) -> np.ndarray:
        """For each cell, the numbers of the bins at its corners, combined two at a time."""
        values = per_bin.reshape([1 << self.level] * len(self.box), order="F")
        if self._kind == "chebyshev":
            values = np.flip(values)
        if self._has_rim:  # in the angle of a Chebyshev grid, f is mirrored at each end
            values = np.pad(values, 1, mode="edge")
        for _ in self.box:
            values = np.moveaxis(combine(values[:-1], values[1:]), 0, -1)
        return values

    def cells_to_zero(self) -> np.ndarray:
        """For each cell, about how many cells away the measured means pass through zero."""
        low, high = (self.over_corners(self.means, combine) for combine in (np.minimum, np.maximum))
        return np.abs(low + high) / 2 / (high - low + self.uncertainty / 4)

    def open_cells(self) -> np.ndarray:
        """The cells in which f is not shown to clear zero by the margin times max |f| on this box."""
        return self.clearance() <= self.problem.margin * self.notes.peak

    def allows(self, index: int, value: float, rounding: float) -> bool:
        cell = self.cells.holding([np.array([each]) for each in self.point(index).values()])
        return bool(self.floor(1)[cell].item() - rounding <= value <= rounding - self.floor(-1)[cell].item())

    @cached_property
    def is_garbled(self) -> bool:
        counts, notes, level = self.counts, self.notes, self._audit_level
        degrees = notes.degrees or [notes.degree] * counts.axes
        is_resolved = 1 << level >= 2 * max(degrees)  # else pooling itself makes the means faint
        return (
            counts.is_uneven(level)
            or counts.is_rough(level, bin_centres(self._kind, counts.qubits, level), degrees)
            or (is_resolved and counts.is_faint(level, notes.mean_square))
        )

    @property
    def _kind(self) -> str:
        return self.problem.grid if isinstance(self.problem, RootProblem) else "chebyshev"

    @property
    def _has_rim(self) -> bool:
        """Whether the outermost bins' centres fall short of the box's edges."""
        return self._kind == "chebyshev" or self.level < self.counts.qubits

    def _levels_to_search(self) -> list[int]:
        """Coarser bins show a faint, wide dip, and finer ones a narrow dip."""
        return list(
            range(max(self.level - 2, 0), min(self.level + 2 // len(self.box), self.counts.qubits) + 1)
        )


class PointSurvey(Survey):
    """Of a batch of the user's points."""

    @cached_property
    def rows(self) -> np.ndarray:
        """The row of the user's points at each site."""
        notes, size = self.notes, 1 << self.notes.grid_qubits
        return np.resize(notes.rows or np.arange(len(self._points))[notes.first :][:size], size)

    def point(self, index: int) -> Point:
        return dict(zip(self.box, self._points[self.rows[index]].tolist()))

    def floor(self, sign: int) -> np.ndarray:
        return self.lows if sign > 0 else -self.highs

    def allows(self, index: int, value: float, rounding: float) -> bool:
        return bool(self.lows[index] - rounding <= value <= self.highs[index] + rounding)

    @property
    def _points(self) -> np.ndarray:
        assert isinstance(self.problem, RootProblem) and self.problem.points is not None
        return self.problem.points

    def _best_level(self) -> int:
        return self.notes.grid_qubits


def grid_point(kind: str, box: Box, qubits: int, index: int) -> Point:
    """The site of a product grid, whose first unknown is on the lowest qubits."""
    point, size = {}, 1 << qubits
    for name, bounds in box.items():
        index, j = divmod(index, size)
        unit = math.cos(math.pi * (j + 0.5) / size) if kind == "chebyshev" else 2 * j / (size - 1) - 1
        point[name] = float(to_domain(unit, bounds))
    return point
