"""A matrix made ready for solving: scaled, with a bound on its singular values, and loaded on demand."""

import math
from collections.abc import Callable
from functools import cached_property
from typing import Self

import numpy as np
from scipy import sparse

from qnewton.algorithms.linear.conditioning import (
    Scaling,
    bounded,
    conditioned,
    levelled,
    sigma_note,
    unscaled,
)
from qnewton.algorithms.linear.loading import load_matrix, loading_note
from qnewton.algorithms.linear.matrices import Matrix, frobenius_norm, stored
from qnewton.algorithms.toolkit import labelled
from qnewton.encodings import BlockEncoding, pseudo_inverse
from qnewton.errors import InputError
from qnewton.problems.kinds.base import IterativeProblem

COARSE = 0.3  # the relative error per round at which a digit is about cheapest
POLYNOMIAL_SHARE = 0.4  # of a round's error: this split with the shot noise takes the least gates times shots

_EXTREME = 1e40  # a matrix of this size, or its reciprocal, is rescaled so that its powers stay finite
_PLANNED = "multiplied by the matrix and its adjoint to check each measured step, and to plan the next shots"
_FITTED = (
    "fitted each measured step's length and one momentum term, within bounds that the fidelity sets; where "
    "the gate budget allows only degree 1, the circuit merely multiplies by the matrix's adjoint"
)
_ONLY_SIGNS = (
    "divided by the {}, as part of scaling: that fixes the size of each entry of the step, and the circuit "
    "gives only the signs"
)


class LinearSystem:
    """The matrix of a linear solve. Circuits hold A = diag(rows) `matrix` diag(columns), the scaled matrix.

    Nothing is built until `encoding` is used, and then only once. Make one with `of`, `scaled` or `unscaled`.

    Attributes:
        entries: The scaled matrix A.
        faithful: Whether the scaling leaves the least-squares fit and the shortest solution as they were.
    """

    def __init__(
        self,
        problem: IterativeProblem,
        matrix: Matrix,
        scaling: Scaling,
        rank: int,
        faithful: bool = True,
        encode: Callable[[], BlockEncoding] | None = None,
    ) -> None:
        self.problem, self.matrix, self.scaling = problem, matrix, scaling
        self.rank, self.faithful, self._encode = rank, faithful, encode
        self.entries = scaling.apply(matrix)
        self.label, self.rhs_label = "Jacobian", "F(x)"  # what `draw` calls the two
        self._inverses: dict[float, BlockEncoding] = {}

    @classmethod
    def of(
        cls,
        problem: IterativeProblem,
        matrix: np.ndarray | sparse.sparray,
        rhs: np.ndarray | None = None,
    ) -> Self:
        """The matrix under the scaling that makes its pseudo-inverse cheapest. A typical `rhs` may help."""
        matrix = stored(matrix)
        scaling, rank, faithful = conditioned(
            matrix, problem.sigma_min, spectral=problem.encoding == "dilation"
        )
        if rhs is not None and rank:
            scaling = levelled(scaling, matrix, rhs)
        if rank and not 1 / _EXTREME < scaling.sigma_min < _EXTREME:
            scaling = scaling._replace(rows=scaling.rows / scaling.sigma_min, sigma_min=1.0)
        return cls(problem, matrix, scaling, rank, faithful)

    @classmethod
    def scaled(
        cls,
        problem: IterativeProblem,
        matrix: np.ndarray | sparse.sparray,
        rows: np.ndarray,
        columns: np.ndarray,
    ) -> Self:
        """The matrix under the caller's scaling. If it is singular, it can be solved only with damping."""
        matrix = stored(matrix)
        scaling = bounded(matrix, rows, columns, problem.sigma_min)
        return cls(problem, matrix, scaling, min(matrix.shape) - (not scaling.sigma_min))

    @classmethod
    def unscaled(
        cls,
        problem: IterativeProblem,
        matrix: np.ndarray | sparse.sparray,
        encode: Callable[[], BlockEncoding] | None = None,
    ) -> Self:
        """The matrix as it is, as it must be if it brings its own encoding."""
        matrix = stored(matrix)
        scaling, rank = unscaled(matrix, problem.sigma_min)
        return cls(problem, matrix, scaling, rank, encode=encode)

    @cached_property
    def encoding(self) -> BlockEncoding:
        """The block encoding of the scaled matrix."""
        loaded = self._encode() if self._encode else load_matrix(self.problem, self.entries)
        if self.problem.sigma_min and self.sigma_min > loaded.norm_bound * (1 + 1e-12):
            raise InputError(f"sigma_min is {self.problem.sigma_min:g}, above the matrix's norm. Lower it.")
        return labelled(loaded, self.label)

    @property
    def sigma_min(self) -> float:
        return self.scaling.sigma_min

    @property
    def loads_entries(self) -> bool:
        """Whether the circuits are built from the entries, as the matrix brings no encoding of its own."""
        return self._encode is None

    @property
    def is_complex(self) -> bool:
        return self.entries.dtype.kind == "c"

    @property
    def independent_rows(self) -> bool:
        """Whether every right-hand side has a solution."""
        return self.rank == self.entries.shape[0]

    @property
    def independent_columns(self) -> bool:
        return self.rank == self.entries.shape[1]

    @property
    def invertible(self) -> bool:
        return self.independent_rows and self.independent_columns

    @property
    def condition(self) -> float:
        """About alpha / sigma_min, the number that the inverse's degree follows."""
        return self._alpha / self.sigma_min if self.sigma_min else math.inf

    def degree(self, damping: float = 0.0, accuracy: float = COARSE) -> float:
        """About the queries to the matrix in each circuit of a step. Nothing is built to find it."""
        floor = self.floor(damping)
        return _queries_per_condition(self.problem, accuracy) * self._alpha / floor if floor else math.inf

    def damping_for(self, degree: float, accuracy: float = COARSE) -> float:
        """The least damping that keeps a step's circuits to about this degree."""
        floor = _queries_per_condition(self.problem, accuracy) * self._alpha / degree
        return max((floor - self.sigma_min) * (floor + self.sigma_min), 0.0)

    def floor(self, damping: float) -> float:
        """A lower bound on the singular values of A stacked on sqrt(damping) I."""
        return math.hypot(self.sigma_min, math.sqrt(damping))

    def inverse(self, eps: float) -> BlockEncoding:
        """The scaled matrix's pseudo-inverse, built once for each eps."""
        if eps not in self._inverses:
            built = pseudo_inverse(self.encoding, self.sigma_min, eps, invertible=self.invertible)
            self._inverses[eps] = built.labelled("inverse")
        return self._inverses[eps]

    def times(self, x: np.ndarray) -> np.ndarray:
        """A x, for the scaled matrix."""
        return self.entries @ x

    def adjoint_times(self, y: np.ndarray) -> np.ndarray:
        """A* y, for the scaled matrix."""
        return self._adjoint @ y

    @cached_property
    def rms_singular_value(self) -> float:
        """How much the scaled matrix stretches a random vector, such as shot noise."""
        return frobenius_norm(self.entries) / math.sqrt(self.entries.shape[1])

    def classical(self) -> list[str]:
        """What was done classically for the circuits of this matrix."""
        notes = [
            *sigma_note(self.problem.sigma_min, self.scaling.scales),
            _PLANNED,
            *[_FITTED] * self.problem.noisy,
        ]
        if not self.loads_entries:
            return notes
        nonzero = self.entries != 0
        is_diagonal = nonzero.sum(axis=0).max() == 1 == nonzero.sum(axis=1).max()
        if is_diagonal and np.ptp(sizes := np.abs(self.entries[nonzero])) <= COARSE * sizes.max():
            notes.append(_ONLY_SIGNS.format("slope" if self.entries.shape == (1, 1) else "diagonal"))
        return [*notes, *loading_note(self.problem)]

    @cached_property
    def _adjoint(self) -> Matrix:
        return self.entries.conj().T

    @cached_property
    def _alpha(self) -> float:
        """An estimate: the dense loader gives the Frobenius norm, and the others about Schur's bound."""
        sizes = abs(self.entries)
        schur = math.sqrt(sizes.sum(axis=0).max()) * math.sqrt(sizes.sum(axis=1).max())
        return min(frobenius_norm(self.entries), schur)


def _queries_per_condition(problem: IterativeProblem, accuracy: float) -> float:
    """A finer accuracy than `COARSE` takes more rounds, and no higher degree."""
    return math.acosh(1 / (problem.eps or POLYNOMIAL_SHARE * max(min(accuracy, 1), COARSE)))
