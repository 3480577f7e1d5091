"""One linear solve in a circuit: load the matrix and the right-hand side, and invert by QSVT."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.polynomial.chebyshev import chebdiv

from qnewton.algorithms.experiment import Stage
from qnewton.algorithms.linear.conditioning import Scaling, SingularError, conditioned
from qnewton.algorithms.linear.loading import load_matrix
from qnewton.algorithms.linear.planning import DEFAULT_EPS
from qnewton.algorithms.linear.system import LinearSystem
from qnewton.algorithms.readout import whole_shots
from qnewton.algorithms.toolkit import labelled, load_vector
from qnewton.encodings import BlockEncoding, pseudo_inverse, qsvt
from qnewton.encodings.arrays import length
from qnewton.encodings.damped_inverse import damped_inverse, damped_norm
from qnewton.errors import InputError
from qnewton.polynomials.chebyshev import parity_part
from qnewton.polynomials.inverse import inverse_polynomial
from qnewton.problems.kinds.base import IterativeProblem

_NOISY_EPS = 0.1
_NOISY_SHOTS = (10_000, 100_000)


class Request(NamedTuple):
    """A vector to measure, and the shots that it needs without amplification."""

    stage: Stage
    shots: int
    imaginary: bool


class LinearSolve:
    """Circuits that apply a matrix's pseudo-inverse or, with `damping`, (A* A + damping)^-1 A*.

    Nothing is built until a circuit is asked for, and then the matrix and each inverse are built once.
    """

    def __init__(
        self,
        problem: IterativeProblem,
        matrix: np.ndarray,
        scaling: Scaling,
        *,
        invertible: bool = False,
        damping: float = 0.0,
    ) -> None:
        self.problem, self.matrix, self.scaling = problem, matrix, scaling
        self.invertible, self.damping = invertible, damping
        self._inverses: dict[float, BlockEncoding] = {}

    @classmethod
    def of(cls, problem: IterativeProblem, matrix: np.ndarray) -> tuple["LinearSolve", int | None]:
        """The undamped solve under its best scaling, and the rank if the matrix is an array."""
        scaling, rank, _ = conditioned(matrix, problem.sigma_min, spectral=problem.encoding == "dilation")
        return cls(problem, matrix, scaling, invertible=rank == max(matrix.shape)), rank

    @cached_property
    def encoding(self) -> BlockEncoding:
        return load_matrix(self.problem, self.scaling.apply(self.matrix))

    @property
    def floor(self) -> float:
        """The least singular value, as damping lifts it."""
        return math.hypot(self.scaling.sigma_min, math.sqrt(self.damping))

    def is_complex(self, rhs: np.ndarray) -> bool:
        return np.iscomplexobj(rhs) or (np.iscomplexobj(self.matrix))

    def apply(self, x: np.ndarray) -> np.ndarray:
        return self.matrix @ x

    def inverse(self, eps: float) -> BlockEncoding:
        sigma_min = self.scaling.sigma_min
        if eps not in self._inverses:
            self._inverses[eps] = (
                damped_inverse(self.encoding, self.damping, eps, sigma_min=sigma_min)
                if self.damping
                else pseudo_inverse(self.encoding, sigma_min, eps, invertible=self.invertible)
            )
        return self._inverses[eps]

    def request(
        self,
        rhs: np.ndarray,
        offset: float | np.ndarray = 0.0,
        *,
        eps: float | None = None,
        enough: float = 0.0,
        multipliers: bool = False,
        least_squares: bool = False,
    ) -> Request:
        """`offset` plus the solution, with shot noise that leaves about eps of the residual.

        `enough` loosens the default eps. With `multipliers` the vector is y, where A* y is the solution.
        Shot noise follows the length of what is loaded. So with `least_squares`, once most of `rhs` is out
        of the matrix's reach, A* rhs is loaded in its place and the circuit applies (A* A + damping)^-1.
        """
        problem, scaling = self.problem, self.scaling
        condition = self.encoding.alpha / self.floor
        # Looser steps cost about the same per digit, and keep long sequences within the degree limit.
        usual = _NOISY_EPS if problem.noisy else DEFAULT_EPS if condition < 500 else 10 * DEFAULT_EPS
        eps = problem.eps or max(eps or usual, min(enough, _NOISY_EPS))
        loaded, passes = scaling.rows * rhs, 1 + multipliers
        if least_squares and (gradient := self._gradient_if_shorter(loaded)) is not None:
            vector, passes = self._normal_inverse(eps) @ load_vector(problem, gradient), passes + 1
        else:
            vector = self.inverse(eps) @ load_vector(problem, loaded)
        if multipliers:
            stage = Stage.of(self.inverse(eps).adjoint() @ vector)
        else:
            stage = Stage.of(vector, scaling.columns, offset)

        imaginary = self.is_complex(rhs)
        shots = whole_shots(
            4**imaginary * stage.shape[0] * (1.3 ** (passes - 1) * condition**passes / eps) ** 2
        )
        if problem.noisy:
            shots = int(np.clip(10 * shots, *_NOISY_SHOTS))
        return Request(stage, problem.shots or shots, imaginary)

    def _gradient_if_shorter(self, rhs: np.ndarray) -> np.ndarray | None:
        """A* rhs, if the normal equations give a smaller alpha than rhs itself does."""
        gradient = self.scaling.apply(self.matrix).conj().T @ rhs
        direct = length(rhs) * damped_norm(self.damping, self.scaling.sigma_min)
        return gradient if 4 * length(gradient) / self.floor / self.floor < direct else None

    def _normal_inverse(self, eps: float) -> BlockEncoding:
        if not self.damping:
            return self.inverse(eps) @ self.inverse(eps).adjoint()
        alpha = self.encoding.alpha
        odd, _ = inverse_polynomial(self.scaling.sigma_min / alpha, eps, self.damping / alpha**2)
        even = parity_part(chebdiv(odd, [0, 1])[0], 0)  # 1 / (s^2 + damping)
        return qsvt(self.encoding, even) / alpha**2


def solved_once(system: LinearSystem, rhs: np.ndarray, rhs_encoding: BlockEncoding | None = None) -> Stage:
    """The stage for the pseudo-inverse times rhs, within eps. `rhs_encoding` needs unscaled rows."""
    if system.rank == 0:
        raise SingularError("the matrix is zero, so there is nothing to invert.")
    system.label = "A"
    loaded = rhs_encoding or load_vector(system.problem, system.scaling.rows * rhs)
    solved = system.inverse(system.problem.eps or DEFAULT_EPS) @ labelled(loaded, "b")
    return Stage.of(solved, system.scaling.columns)


def refuse_paper_route(problem: IterativeProblem, advice: str) -> None:
    if problem.construction == "paper":
        raise InputError(
            "construction = paper is the paper's Newton iteration inside one circuit, and the paper has no "
            f"route that measures each step. Drop it, or {advice}."
        )
