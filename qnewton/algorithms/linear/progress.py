"""Judging the iterates of a linear solve, by the shared test of convergence."""

from functools import cached_property

import numpy as np

from qnewton.algorithms.convergence import Assessment, ConvergenceTest
from qnewton.algorithms.evaluation import ROUNDING, Equations, Evaluation
from qnewton.algorithms.linear.matrices import row_lengths
from qnewton.algorithms.linear.system import LinearSystem
from qnewton.encodings.arrays import length

_ROUNDING_ULPS = 4  # the rounding error of a residual, in units in the last place of its terms
_OUT_OF_REACH = 0.01  # a residual is there to stay once a further step could remove only this share of it
_MAX_POLISHED_SIDE = 64  # a larger solution may fall through hundreds of digits, as a decaying one does


class Progress:
    """The iterates of J x = b, or of its normal equations if the rows of J are dependent.

    The verdict weighs each equation and each unknown against the whole scaled system, as shot noise does.
    That can hide an unknown that is tiny beside the others. So a small system also goes on, while it can,
    until each equation holds beside its own terms.

    Attributes:
        latest: The test's view of the last iterate.
        answer: The point to stop at, once there is one.
    """

    def __init__(self, system: LinearSystem, rhs: np.ndarray) -> None:
        self.system, self.rhs, self.unit = system, rhs, length(rhs) or 1.0
        self.rows, self.columns, sigma_min = system.scaling
        self.is_fit = not system.independent_rows
        self.start = np.zeros_like(system.adjoint_times(self.rows * rhs))
        self.first_gradient = length(self.gradient(self.start)) or 1.0

        def error_bound(residuals: np.ndarray) -> np.ndarray:
            if self.is_fit:
                return self.columns * (length(residuals) / sigma_min / sigma_min if sigma_min else 0)
            return self.columns * (length(self.rows * residuals) / sigma_min)

        equations = Equations(
            self.gradient if self.is_fit else self.residual,
            term_sizes=(lambda _: np.array(self.first_gradient)) if self.is_fit else self.normwise_sizes,
            rounding=self.gradient_rounding if self.is_fit else self.rounding,
            error_bound=error_bound,
            unknown_sizes=lambda x: self.columns * length(x / self.columns),
            linear=True,
        )
        unit = self.first_gradient if self.is_fit else self.unit
        self.test = ConvergenceTest(equations, system.problem.tol, residual_unit=unit)
        self.answer: np.ndarray | None = None
        self.assess(self.start)

    def assess(self, x: np.ndarray) -> None:
        self.latest: Assessment = self.test.assess(x)
        if self.latest.finished:
            self.answer = self._fitted(self.latest) if self.is_fit else self._polished(self.latest)

    @property
    def verdict(self) -> Assessment:
        """The test's view of the answer or, if there is none, of the best iterate."""
        return self.test.best if self.answer is None else self.latest

    @property
    def best(self) -> np.ndarray:
        """The answer or, if there is none, the best iterate."""
        return self.test.best.x if self.answer is None else self.answer

    @property
    def hides_unknowns(self) -> bool:
        """Whether the run ended while it was still finding the digits of its tiny unknowns."""
        return self.answer is None and self.verdict.finished and not self.is_fit

    def residual(self, x: np.ndarray) -> np.ndarray:
        return self.rhs - self.system.matrix @ x

    def relative_residual(self, x: np.ndarray) -> float:
        return length(self.residual(x)) / self.unit

    def gradient(self, x: np.ndarray) -> np.ndarray:
        """The residual of the scaled normal equations."""
        return self.system.adjoint_times(self.rows * self.residual(x))

    def normal_residual(self, x: np.ndarray) -> float:
        return length(self.gradient(x)) / self.first_gradient

    def unmet(self, x: np.ndarray) -> np.ndarray:
        """The residual to solve for. Equations that are down to rounding error must not drown the others."""
        residual = self.residual(x)
        if self.is_fit:  # changing its residual would move the fit
            return residual
        return np.where(np.abs(residual) > self.rounding(x), residual, 0)

    def is_consistent(self, x: np.ndarray) -> bool:
        """Whether a converged fit meets every equation, in the user's units and in that equation's own."""
        excess = np.maximum(np.abs(self.residual(x)) - _ROUNDING_ULPS * self.rounding(x), 0)
        each_holds = (excess <= 10 * self.test.unknown_tol * self.normwise_sizes(x)).all()
        return bool(each_holds and length(excess) <= self.test.tol * self.unit)

    def error_estimate(self) -> np.ndarray:
        """The normwise bound or, where that leaves some unknown no digit, a sharper one if there is one."""
        estimate, matrix = self.verdict.error_estimate, self.system.matrix
        if self.answer is None:
            return estimate
        estimate = estimate + np.abs(self.answer - self.verdict.x)
        hidden = (estimate > self.test.unknown_tol**0.5 * np.abs(self.answer))[self.answer != 0].any()
        if hidden and self._polishes and self.system.invertible and not self.system.problem.sigma_min:
            assert isinstance(matrix, np.ndarray)
            at = Evaluation(Equations(self.residual, lambda _: matrix, self.sizes), self.answer)
            sharper = at.distance(at.residuals + at.rounding)
            return np.where(sharper > 0, np.minimum(estimate, sharper), estimate)
        return estimate

    def sizes(self, x: np.ndarray) -> np.ndarray:
        """Each equation's terms, added without their signs."""
        return self._magnitudes @ np.abs(x) + np.abs(self.rhs)

    def normwise_sizes(self, x: np.ndarray) -> np.ndarray:
        """The same, as if every scaled unknown were as large as the largest."""
        return self._row_sizes * np.abs(x / self.columns).max() + np.abs(self.rhs)

    def rounding(self, x: np.ndarray) -> np.ndarray:
        return _ROUNDING_ULPS * ROUNDING * self.sizes(x)

    def gradient_rounding(self, x: np.ndarray) -> np.ndarray:
        return abs(self.system.entries).T @ (self.rows * self.rounding(x))

    def _fitted(self, assessment: Assessment) -> np.ndarray | None:
        """The point, unless further steps could still show that it meets every equation."""
        x, at = assessment.x, assessment.at
        reach = _OUT_OF_REACH * self.system.sigma_min * length(self.rows * self.residual(x))
        return x if self.is_consistent(x) or length(at.excess) <= reach else None

    def _polished(self, assessment: Assessment) -> np.ndarray | None:
        """The point, as it is or with zero for what is within its error, if each equation then holds."""
        x = assessment.x
        if not self._polishes:
            return x
        goal = max(self.test.tol, self.relative_residual(x))
        for point in (x, np.where(np.abs(x) <= assessment.error_estimate, 0, x)):
            allowed = self.test.unknown_tol * self.sizes(point) + 2 * self.rounding(point)
            each_holds = (np.abs(self.residual(point)) <= allowed).all()
            if each_holds and self.relative_residual(point) <= goal:
                return point
        return None

    @property
    def _polishes(self) -> bool:
        matrix = self.system.matrix
        return isinstance(matrix, np.ndarray) and max(matrix.shape) <= _MAX_POLISHED_SIDE and not self.is_fit

    @cached_property
    def _magnitudes(self) -> np.ndarray:
        return abs(self.system.matrix)

    @cached_property
    def _row_sizes(self) -> np.ndarray:
        return row_lengths(self.system.entries) / self.rows
