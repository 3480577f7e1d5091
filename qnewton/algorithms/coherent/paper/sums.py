"""The paper's two ways to put the sums matrix @ y on a diagonal, given diag y.

Each reads them off a density matrix, which is positive. So each returns the diagonal of the sums plus known
shifts, and the shifts, for the caller to subtract together with its other constants.
"""

import math
from dataclasses import replace

import numpy as np

from qnewton.algorithms.coherent.route import Loaders
from qnewton.encodings import BlockEncoding, density_matrix, identity, lcu, power, tensor
from qnewton.encodings.arrays import bits, padded
from qnewton.encodings.block import rounding
from qnewton.gates.control import call_when
from qnewton.gates.preparation import prepare
from qnewton.gates.routine import Routine, call, gate

Shifted = tuple[BlockEncoding, np.ndarray]


def by_overlap(matrix: np.ndarray, y: BlockEncoding, loaders: Loaders) -> Shifted:
    """The first approach, for one row a: a Hadamard test's density matrix holds (1 + a.y) / 2."""
    row = matrix[0]
    roots = np.sqrt(np.abs(row))
    left, right = loaders.load(roots), y @ loaders.load(np.sign(row) * roots)
    width = 1 + max(left.routine.width, right.routine.width)
    ops = [
        gate("h", 0),
        *call_when(left.routine, range(1, 1 + left.routine.width), {0: 0}),
        *call_when(right.routine, range(1, 1 + right.routine.width), {0: 1}),
        gate("h", 0),
    ]
    # What y leaves under its flags is traced out with the rest, so here no qubit is a flag.
    routine = Routine("overlap", width, ops)
    test = BlockEncoding(routine, (1 << width, 1), 1.0, 0.0, NotImplemented).as_built()
    density, shift = density_matrix(test, 2), left.alpha * right.alpha
    corner = replace(
        density,
        shape=(1, 1),
        alpha=2 * shift,
        error=left.alpha * right.error + left.error * right.alpha + 1e-14 * shift,
        meaning=lambda: shift + (matrix @ np.diag(y.matrix).real)[np.newaxis],
        parts=(left, right),
        known_norm=math.inf,
    )
    return corner, np.array([shift])


def by_square_root(matrix: np.ndarray, y: BlockEncoding, loaders: Loaders, eps: float) -> Shifted:
    """The second approach, for all rows: amplitudes sqrt(|a_jk| (c + sign(a_jk) y_k)), traced over k."""
    table = padded(matrix).T  # the row index j takes the lowest qubits
    rows = table.shape[1]
    signed = _signs(table.ravel()) @ tensor(filled(y), identity(rows))
    level = 2 * y.alpha  # which keeps the operator well clear of zero
    positive = lcu([identity(table.size), signed], [level, 1])
    root = power(positive, 0.5, y.alpha - min(y.error, y.alpha / 2), eps)
    amplitudes = root @ loaders.load(np.sqrt(np.abs(table)).ravel())
    density = density_matrix(_with_copy(amplitudes, rows), rows)
    count = len(matrix)
    kept = replace(density, shape=(count, count), meaning=lambda: density.matrix[:count, :count])
    return kept, level * np.abs(matrix).sum(axis=1)


def filled(diagonal: BlockEncoding) -> BlockEncoding:
    """The diagonal of a vector with its padding, which is zero, counted in."""
    size = 1 << len(diagonal.system_qubits)
    return replace(diagonal, shape=(size, size), meaning=lambda: padded(diagonal.matrix))


def _signs(values: np.ndarray) -> BlockEncoding:
    signs = np.where(values < 0, -1.0, 1.0)
    routine = prepare(signs[:, np.newaxis])
    return BlockEncoding(routine, (len(signs),) * 2, 1.0, rounding(routine, 1), lambda: np.diag(signs))


def _with_copy(vector: BlockEncoding, size: int) -> BlockEncoding:
    """The vector with its low index, of this size, copied on top. Tracing that out leaves a diagonal."""
    system, extra, entries = len(vector.system_qubits), bits(size), vector.shape[0]
    width = vector.routine.width + extra
    ops = [
        call(vector.routine, [*range(system), *range(system + extra, width)]),
        *(gate("cx", bit, system + bit) for bit in range(extra)),
    ]

    def meaning() -> np.ndarray:
        matches = np.arange(size)[:, np.newaxis] == np.arange(entries) % size
        return (matches * vector.matrix[:, 0]).reshape(-1, 1)

    routine = Routine("copy", width, ops)
    return replace(vector, routine=routine, shape=(size * entries, 1), meaning=meaning, parts=(vector,))
