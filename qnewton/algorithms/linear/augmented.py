"""A least-squares or shortest solution as part of a square system's, so that kernel reflection can find it.

For a tall B with independent columns, and a number a, Bjorck's augmented matrix is

    K = [[a I, B], [B*, 0]].

With B = A, the solution of K (y, x) = (b, 0) holds the least-squares x. With B = A*, that of
K (z, y) = (0, b) gives the shortest x as -A* y / a. At a = sigma_min / sqrt(2), K is conditioned almost as
well as A. So its price grows with the condition number, where that of the normal equations grows as its cube.
"""

import math

import numpy as np
from scipy import sparse

from qnewton.algorithms.linear.conditioning import Scaling
from qnewton.algorithms.linear.matrices import stored
from qnewton.algorithms.linear.system import LinearSystem
from qnewton.polynomials.chebyshev import MAX_DEGREE

_SPARSE_GROWTH = 4  # about how many times more gates load K than a sparse A


class Augmented:
    """The square system for `system` x = `rhs`. Its unknowns are the scaled ones that `solution` converts."""

    def __init__(self, system: LinearSystem, rhs: np.ndarray) -> None:
        self._original, self._is_fit = system, system.independent_columns
        tall = sparse.csr_array(system.entries if self._is_fit else system.entries.conj().T)
        self._height, self._shift = tall.shape[0], system.sigma_min / math.sqrt(2)
        shifted = self._shift * sparse.eye_array(self._height)
        matrix = stored(sparse.block_array([[shifted, tall], [tall.conj().T, None]]))
        ones = np.ones(matrix.shape[0])
        self.system = LinearSystem(system.problem, matrix, Scaling(ones, ones, self._shift), len(ones))
        self.system.label, self.system.rhs_label = "augmented A", system.rhs_label
        spare = len(ones) - len(rhs)
        self._rhs = np.pad(system.scaling.rows * rhs, (0, spare) if self._is_fit else (spare, 0))
        self.start = np.zeros_like(matrix @ self._rhs)

    @staticmethod
    def pays(system: LinearSystem) -> bool:
        """Whether the system is one that can be augmented, and is ill-conditioned enough to gain by it."""
        problem, (short, long) = system.problem, sorted(system.entries.shape)
        if short == long or system.rank < short or not system.loads_entries:
            return False
        if problem.noisy or problem.backend.single_round or 2 * system.degree() > MAX_DEGREE:
            return False
        entries = (
            (long + short) ** 2 / (long * short) if isinstance(system.entries, np.ndarray) else _SPARSE_GROWTH
        )
        spread = system.rms_singular_value * math.sqrt(system.entries.shape[1] / short) / system.sigma_min
        # A's own circuits have amplitudes of about 1 / spread^2. K has more entries and unknowns.
        return spread**2 > entries * (long + short) / short

    def unmet(self, point: np.ndarray) -> np.ndarray:
        return self._rhs - self.system.times(point)

    def solution(self, point: np.ndarray) -> np.ndarray:
        """x, in the user's units."""
        lower = point[self._height :]
        scaled = lower if self._is_fit else -self._original.adjoint_times(lower) / self._shift
        return self._original.scaling.columns * scaled
