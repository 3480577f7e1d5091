"""The finite-difference Laplacian itself as a block encoding, for the `matrix` stage."""

import math
from dataclasses import replace

import numpy as np

from qnewton.applications.poisson.grid import Grid
from qnewton.encodings import BlockEncoding, circulant, identity, lcu, tensor
from qnewton.gates.routine import Routine, call, gate, undo


def laplacian(grid: Grid, method: str = "auto") -> BlockEncoding:
    """The Kronecker sum of each axis's second difference. `method` is that of `circulant`."""
    line = circulant(grid.stencil, grid.ring, method=method)
    if not grid.periodic:
        line = _on_odd_reflections(line)
    weights = (grid.size / grid.lengths) ** 2
    if grid.dimensions == 1:
        return (line * float(weights[0])).labelled("Laplacian")
    same = identity(grid.size)
    return lcu([tensor(same, line), tensor(line, same)], weights).labelled("Laplacian")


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
    return replace(ring, routine=routine, shape=(size, size), meaning=meaning, parts=(ring,))
