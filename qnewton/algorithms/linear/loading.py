"""Which builder loads a matrix, by the problem's `encoding`."""

from contextlib import suppress

import numpy as np

from qnewton.encodings import BlockEncoding, circulant, dense, sparse
from qnewton.encodings.arrays import bits
from qnewton.encodings.dilation import dilation
from qnewton.encodings.selection import OVERHEAD
from qnewton.errors import LimitError
from qnewton.problems.kinds.base import IterativeProblem

_SMALL_TABLE = 1024  # a dense route of this many angles is quick to build, and may find a pattern in them


def load_matrix(problem: IterativeProblem, matrix: np.ndarray) -> BlockEncoding:
    builders = {"auto": _cheapest, "dense": dense, "sparse": sparse, "dilation": dilation}
    return builders[problem.encoding](matrix)


def loading_note(problem: IterativeProblem) -> list[str]:
    if problem.encoding != "dilation":
        return []
    return ["took the matrix's SVD and built its encoding from the factors, as encoding = dilation asks"]


def _cheapest(matrix: np.ndarray) -> BlockEncoding:
    """The route from the entries with the least CX times alpha. Those that cannot win are not built."""
    rows, columns = np.nonzero(matrix)
    if not len(rows) or max(matrix.shape) <= 2:
        return dense(matrix)
    width = bits(max(matrix.shape))
    routes = []
    if matrix.shape[0] == matrix.shape[1] and np.array_equal(matrix, np.roll(matrix, 1, axis=(0, 1))):
        routes.append(circulant(matrix[0], method="shifts"))  # the other method starts from the eigenvalues
    # Each entry of the fullest row or column costs the sparse route about a CX per index and index bit.
    fullest = max(np.bincount(rows).max(), np.bincount(columns).max())
    if not routes and fullest * max(width, 3) <= 1.5 * 2**width:
        with suppress(LimitError):
            routes.append(sparse(matrix))

    # The dense route loads an angle for each index and each value of the bits in which i XOR j varies.
    shifts = (rows ^ columns) % (1 << bits(min(matrix.shape)))
    table = 1 << width + int(np.bitwise_or.reduce(shifts ^ shifts[0])).bit_count()
    least_alpha = np.hypot.reduce(np.abs(matrix), axis=0, initial=0).max()
    if table <= _SMALL_TABLE or all(table * least_alpha < _cost(route) for route in routes):
        routes.append(dense(matrix))
    return min(routes, key=lambda route: (_cost(route), route.num_qubits))


def _cost(route: BlockEncoding) -> float:
    """The queries of an inverse grow as alpha, and each brings a few CX besides its own."""
    return (route.routine.cx + OVERHEAD) * route.alpha
