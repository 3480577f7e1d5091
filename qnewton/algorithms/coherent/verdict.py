"""Which of a coherent run's measured iterates is the best, and whether it is a root."""

from dataclasses import replace

import numpy as np

from qnewton.algorithms.convergence import DEFAULT_TOL, Assessment, ConvergenceTest, Equations, Evaluation
from qnewton.encodings.arrays import length
from qnewton.problems.kinds.system import SystemProblem

# Kantorovich's theorem gives a root if J changes by under half its least singular value over one Newton step.
_STEADY_JACOBIAN = 0.45
_DOUBTFUL = "the residual is small, but so is the slope, and the equations may only come near a root there"


class Judge:
    """The shared test of convergence, as coherent rounds need it.

    Only a measured iterate can be the answer, so a start that is already close proves nothing. And the
    default tolerance is so loose that x^2 - 2x + 1.001 meets it near 1, so a point must then also satisfy
    Kantorovich's condition for a root nearby.
    """

    def __init__(self, problem: SystemProblem, start: np.ndarray, default_tol: float) -> None:
        equations = Equations.of(problem.equations, list(problem.start))
        self._test = ConvergenceTest(equations, problem.tol, default_tol=default_tol)
        self._is_loose = problem.tol is None
        self.start = replace(
            self._test.assess(start), converged=False, reason="no round improved on the start"
        )
        self.measured: list[Assessment] = []

    def assess(self, x: np.ndarray) -> Assessment:
        """Judge the next measured iterate."""
        found = self._test.assess(x)
        if found.converged and self._is_loose and not _has_root_nearby(found.at):
            found = replace(found, converged=False, reason=_DOUBTFUL)
        self.measured.append(found)
        return found

    @property
    def best(self) -> Assessment:
        """The iterate that converged furthest, or else the point of least residual, the start included."""
        if roots := [each for each in self.measured if each.converged]:
            return min(reversed(roots), key=lambda each: each.at.backward_error)
        return min([*reversed(self.measured), self.start], key=lambda each: each.residual)


@np.errstate(all="ignore")
def _has_root_nearby(at: Evaluation) -> bool:
    """Kantorovich's condition in natural units, with the change in J sampled along each unknown."""
    if at.backward_error <= DEFAULT_TOL:
        return True
    jacobian = at.equations.jacobian
    assert jacobian is not None and at.jacobian is not None
    rows = np.where(at.sizes > 0, 1 / at.sizes, 0)[:, np.newaxis]
    units = np.where(np.isfinite(at.natural_units), at.natural_units, 0)
    moves = np.diag(at.distance(at.residuals))  # the bound on Newton's step, one unknown at a time
    changes = [
        np.max([length(rows * (jacobian(at.x + side * move) - at.jacobian) * units) for side in (1, -1)])
        for move in moves
    ]
    # `distance` is `units` times the scaled residual over the least singular value, which gives that back.
    sigma = length(rows[:, 0] * at.residuals) * units.max() / moves.max()
    return bool(length(np.array(changes)) <= _STEADY_JACOBIAN * sigma)
