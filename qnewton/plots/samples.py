"""f as the counts of root detection's first round give it, pooled into few enough bins to draw."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from qnewton.algorithms.experiment import Outcome
from qnewton.algorithms.roots.circuits import digest
from qnewton.algorithms.roots.counts import Counts
from qnewton.algorithms.roots.notes import DetectionNotes
from qnewton.algorithms.roots.regions import Regions
from qnewton.algorithms.roots.sites import bin_centres
from qnewton.problems.domains import to_domain
from qnewton.problems.kinds.roots import RootProblem

_BIN_BITS = {1: 6, 2: 12}  # log2 of the most bins, by the number of unknowns
_OTHER_BIN_BITS = 10


class Measured(NamedTuple):
    """One circuit's bins: a row of `points` for each, the first unknown varying fastest.

    An empty bin's value is NaN. `errors` are standard errors.
    """

    box: dict[str, tuple[float, float]]
    points: np.ndarray
    values: np.ndarray
    errors: np.ndarray


def measured(problem: RootProblem, outcomes: Sequence[Outcome]) -> list[Measured]:
    """The circuits that sample f itself. The paper's route has none, and a numerator of f is left out."""
    sampled = [
        (each, DetectionNotes.from_plain(each.notes))
        for each in outcomes
        if "slack" in each.notes and "peak" in each.notes
    ]
    own = {problem.function}
    if problem.points is None:
        own |= {part.function for part in Regions(problem).parts}
    return [
        _read(problem, outcome, notes)
        for outcome, notes in sampled
        if not notes.look or notes.look in {digest(function, notes.box, notes.rows) for function in own}
    ]


def _read(problem: RootProblem, outcome: Outcome, notes: DetectionNotes) -> Measured:
    box, qubits = notes.box or problem.domain, notes.grid_qubits
    counts = Counts.read(outcome, qubits, len(box) if problem.points is None else 1)
    if problem.points is None:
        level = max(counts.filled_level(min(qubits, _BIN_BITS.get(len(box), _OTHER_BIN_BITS) // len(box))), 1)
        if (
            len(box) > 1
        ):  # a colour has no error bar, so the bins are no finer than the shots were planned for
            level = min(level, len(notes.slack) - 1) or 1
        units = bin_centres(problem.grid, qubits, level)
        grids = np.meshgrid(*(to_domain(units, bounds) for bounds in box.values()), indexing="ij")
        points = np.column_stack([grid.ravel(order="F") for grid in grids])
    else:
        level = qubits
        points = (
            problem.points[list(notes.rows)] if notes.rows else problem.points[notes.first :][: 1 << qubits]
        )
    shots, means = (each[: len(points)] for each in counts.bins(level))
    errors = notes.alpha * np.sqrt(np.clip(1 - means**2, 0, 1) / np.maximum(shots, 1))
    return Measured(box, points, np.where(shots >= 0.5, notes.alpha * means, np.nan), errors)
