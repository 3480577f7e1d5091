"""The finite-difference Laplacian on a Poisson problem's grid: its points, its action and its encoding.

Along each axis it is a banded circulant. With Dirichlet edges the circulant has twice the size and acts on
the odd reflection of the values. The points are then the cells' centres, so that mirroring an index only
flips its bits.
"""

import math
from dataclasses import replace

import numpy as np

from qnewton.encodings import BlockEncoding, circulant, identity, lcu, tensor
from qnewton.gates.routine import Routine, call, gate, undo
from qnewton.problems.kinds.poisson import PoissonProblem


def stencil(order: int) -> dict[int, float]:
    """The weights of the central second difference, by offset, for a spacing of 1."""
    reach = order // 2
    side = {
        j: 2 * (-1) ** (j + 1) * math.comb(order, reach + j) / (j * j * math.comb(order, reach))
        for j in range(1, reach + 1)
    }
    return {0: -2 * sum(side.values()), **side, **{-j: weight for j, weight in side.items()}}


class Laplacian:
    """Vectors are flat, and the first variable changes fastest."""

    def __init__(self, problem: PoissonProblem) -> None:
        self.domain = problem.domain
        self.periodic = problem.boundary == "periodic"
        self.size = 1 << problem.grid_qubits
        self.ring = self.size if self.periodic else 2 * self.size
        self.method = "fourier" if problem.construction == "paper" else "auto"
        self.stencil = stencil(problem.order)
        self.spacings = np.array([(high - low) / self.size for low, high in problem.domain.values()])

    def points(self) -> dict[str, np.ndarray]:
        return self.mesh((np.arange(self.size) + (0 if self.periodic else 0.5)) / self.size)

    def mesh(self, shares: np.ndarray) -> dict[str, np.ndarray]:
        """The coordinates of the grid that has points at these shares of each side."""
        axes = (low + (high - low) * shares for low, high in self.domain.values())
        return {name: grid.ravel() for name, grid in zip(self.domain, np.meshgrid(*axes))}

    def apply(self, flat: np.ndarray) -> np.ndarray:
        values = flat.reshape((self.size,) * len(self.domain))
        total = np.zeros_like(values)
        for axis, spacing in enumerate(self.spacings[::-1]):
            ring = values if self.periodic else np.concatenate([values, -np.flip(values, axis)], axis)
            for offset, weight in self.stencil.items():
                total += weight / spacing**2 * ring.take(np.arange(self.size) + offset, axis, mode="wrap")
        return total.ravel()

    @property
    def sigma_min(self) -> float:
        """The least non-zero singular value: the longest wave's. If periodic, that runs along one axis."""
        wave = sum(2 * weight * math.sin(math.pi * j / self.ring) ** 2 for j, weight in self.stencil.items())
        return float(wave * (np.min if self.periodic else np.sum)(self.spacings**-2.0))

    def encode(self) -> BlockEncoding:
        line = circulant(self.stencil, self.ring, method=self.method)
        if not self.periodic:
            line = _on_odd_reflections(line)
        if len(self.domain) == 1:
            return line / float(self.spacings[0] ** 2)
        same = identity(self.size)
        return lcu([tensor(same, line), tensor(line, same)], self.spacings**-2.0)


def _on_odd_reflections(ring: BlockEncoding) -> BlockEncoding:
    """The action on vectors (v, -reversed v), as a matrix on v. The top index qubit becomes a flag."""
    size, top = ring.shape[0] // 2, ring.system_qubits[-1]
    reflect = [
        gate("ry", top, angle=-math.pi / 2, frame=True),
        *(gate("cx", top, bit, frame=True) for bit in range(top)),
    ]

    def meaning() -> np.ndarray:
        mirror = np.vstack([np.eye(size), -np.eye(size)[::-1]])
        return mirror.T @ ring.matrix @ mirror / 2

    routine = Routine("odd_reflection", ring.routine.width, [*reflect, call(ring.routine), *undo(reflect)])
    return replace(ring, routine=routine, shape=(size, size), _meaning=meaning, parts=(ring,))
