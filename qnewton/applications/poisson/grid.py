"""The grid of a Poisson problem, and the eigenvalues of its finite-difference Laplacian.

Along each axis the Laplacian is a banded circulant. With Dirichlet edges the circulant has twice the size and
acts on the odd reflection of the values. The points are then the cells' centres, so that mirroring an index
only flips its bits.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from qnewton.problems.kinds.fields import Bounds
from qnewton.problems.kinds.poisson import PoissonProblem


@dataclass(frozen=True)
class Grid:
    """2^`qubits` points on each axis. Places along an axis are fractions of its length, from 0 to 1.

    An array of values has the last variable on its first axis, so the first variable changes fastest.
    """

    domain: dict[str, Bounds]
    qubits: int
    order: int
    periodic: bool

    @classmethod
    def of(cls, problem: PoissonProblem) -> Grid:
        return cls(problem.domain, problem.grid_qubits, problem.order, problem.boundary == "periodic")

    @property
    def size(self) -> int:
        return 1 << self.qubits

    @property
    def ring(self) -> int:
        """The size of the circulant."""
        return self.size if self.periodic else 2 * self.size

    @property
    def dimensions(self) -> int:
        return len(self.domain)

    @property
    def lengths(self) -> np.ndarray:
        return np.array([high - low for low, high in self.domain.values()])

    @property
    def stencil(self) -> dict[int, float]:
        """The weights of the central second difference, by offset, for a spacing of 1."""
        order, reach = self.order, self.order // 2
        side = {
            j: 2 * (-1) ** (j + 1) * math.comb(order, reach + j) / (j * j * math.comb(order, reach))
            for j in range(1, reach + 1)
        }
        return {0: -2 * sum(side.values()), **side, **{-j: weight for j, weight in side.items()}}

    def places(self, indices: np.ndarray | None = None) -> np.ndarray:
        """Where the points with these indices lie, by default all of them."""
        indices = np.arange(self.size) if indices is None else indices
        return (indices + (0.0 if self.periodic else 0.5)) / self.size

    def coordinates(self, places: Sequence[np.ndarray]) -> dict[str, np.ndarray]:
        """Each variable at its own places, shaped so that together they broadcast to an array of values."""
        return {
            name: (low + (high - low) * each).reshape(-1, *[1] * axis)
            for axis, ((name, (low, high)), each) in enumerate(zip(self.domain.items(), places))
        }

    def eigenvalues(self, waves: np.ndarray, axis: int) -> np.ndarray:
        """Those of minus the second difference along an axis, for modes with so many waves on the ring."""
        angles = np.pi * np.asarray(waves, dtype=float) / self.ring
        unit = sum(2 * weight * np.sin(j * angles) ** 2 for j, weight in self.stencil.items())
        return unit * (self.size / self.lengths[axis]) ** 2


def along_axes(matrices: Sequence[np.ndarray], values: np.ndarray) -> np.ndarray:
    """An array of values, with one matrix applied along each variable."""
    values = values @ matrices[0].T
    return matrices[1] @ values if len(matrices) > 1 else values
