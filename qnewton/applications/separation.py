"""Carrying the separation of two neighbouring trajectories across one window, in a circuit.

For a small separation the difference of their equations is linear, with the window's Jacobian as its matrix.
QSVT solves it, and the last time's rows are the new separation.
"""

from collections.abc import Generator
from dataclasses import replace
from functools import cache

import numpy as np

from qnewton.algorithms.estimation import amplitude
from qnewton.algorithms.estimation.intervals import Estimate
from qnewton.algorithms.experiment import Experiment, Outcome, Round, Stage
from qnewton.algorithms.linear.conditioning import SingularError
from qnewton.algorithms.linear.meter import StepMeter
from qnewton.algorithms.linear.system import LinearSystem
from qnewton.algorithms.readout import read_vector, vector_experiment, whole_shots
from qnewton.algorithms.toolkit import diagonal_of, load_vector
from qnewton.applications.stepping import Window
from qnewton.encodings import BlockEncoding, dense
from qnewton.encodings.arrays import length
from qnewton.problems.kinds.base import IterativeProblem

_MOST_PASSES = (
    12  # of refinement. One usually reaches the accuracy, unless the separation has nearly vanished.
)
_DIRECTION_ERROR = 0.01  # a wrong direction is forgotten within a few windows, as the first one is
_CERTAIN = 6  # standard errors

Growth = tuple[Estimate, np.ndarray]  # the new length of a unit separation, and its direction
Measuring = Generator[Round, list[Outcome], Growth | None]


class Separation:
    """The linear equations that carry the unit separation `direction` along the trajectory through `rows`.

    Time runs backwards along the circuits' index, so that the last time's rows come first.
    """

    def __init__(
        self, problem: IterativeProblem, window: Window, rows: np.ndarray, direction: np.ndarray
    ) -> None:
        self.problem, self.size = problem, len(direction)
        order = np.arange(rows.size).reshape(rows.shape)[::-1].ravel()
        self.matrix = window.jacobian(rows)[np.ix_(order, order)]
        self.rhs = (
            direction + np.outer(window.weights[::-1, 0], window.slopes(window.first) @ direction)
        ).ravel()
        if not np.isfinite(self.matrix).all():
            raise SingularError("the derivatives have no finite slope there.")
        self.system = LinearSystem.of(replace(problem, eps=None), self.matrix)
        if not self.system.invertible:
            raise SingularError("the window's Jacobian is singular. Take a shorter time_step.")

    def error_bound(self, solution: np.ndarray) -> float:
        """How far the last time's rows of a solution may be from the exact ones, given its residual."""
        rows, columns, sigma_min = self.system.scaling[:3]
        return (
            float(columns[: self.size].max()) * length(rows * (self.rhs - self.matrix @ solution)) / sigma_min
        )

    def refine(self, accuracy: float) -> Measuring:
        """The growth to a relative `accuracy`, by coarse rounds. None if the counts do not settle it."""
        meter, solution = StepMeter(self.system.problem), np.zeros(len(self.rhs))
        error, size = self.error_bound(solution), 1.0
        for _ in range(_MOST_PASSES if error else 0):  # a separation that vanishes at once has no log
            residual = self.rhs - self.matrix @ solution
            step = yield from meter.measure(self.system, residual, accuracy=min(accuracy * size / error, 0.5))
            solution, before = solution + step.vector, error
            error, size = self.error_bound(solution), length(solution[: self.size])
            if error <= accuracy * size or not (size and error < before / 2):
                break
        return _growth(solution[: self.size], error) if error <= accuracy * size else None

    def estimate(self, accuracy: float, risk: float) -> Measuring:
        """The growth as the paper reads it: the length by amplitude estimation, from one inverse."""
        vector = cache(lambda: self._carried(accuracy / 10))

        def build() -> list[Experiment]:
            shots = self.problem.shots or whole_shots(self.size * (vector().alpha / _DIRECTION_ERROR) ** 2)
            return [vector_experiment("direction", Stage.of(vector()), shots)]

        [outcome] = yield build
        entries, noise = read_vector(outcome)
        if not (seen := length(entries)):
            return None
        growth = yield from amplitude.length(vector, accuracy * seen, 1 - risk, shots=self.problem.shots)
        doubt = _CERTAIN * length(noise) + (1 - outcome.fidelity) * vector().alpha
        agrees = growth.low > 0 and growth.low - doubt <= seen <= growth.high + doubt
        return (growth, entries / seen) if agrees else None

    def _carried(self, eps: float) -> BlockEncoding:
        """The separation at the window's end."""
        scaling, last = self.system.scaling, dense(np.eye(self.size, len(self.rhs)))
        if scaling.scales:
            last = diagonal_of(self.problem, load_vector(self.problem, scaling.columns[: self.size])) @ last
        loaded = load_vector(self.problem, scaling.rows * self.rhs).labelled("separation")
        return last @ (self.system.inverse(eps) @ loaded)


def stored_separation(outcome: Outcome, separation: Separation, accuracy: float) -> Growth | None:
    """The growth in a round of format 1 that read the whole new separation, or None for any other round."""
    notes = outcome.notes
    if notes.get("size") != separation.size or np.ndim(notes["scale"]) or "polynomial_error" in notes:
        return None
    entries, noise = read_vector(outcome)
    return _growth(entries, _CERTAIN * length(noise) + accuracy + (1 - outcome.fidelity) * notes["scale"])


def _growth(entries: np.ndarray, error: float) -> Growth | None:
    size = length(entries)
    return (Estimate(size, size - error, size + error), entries / size) if size > error else None
