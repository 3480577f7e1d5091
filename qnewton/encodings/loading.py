"""Choosing the builder that loads a matrix from its entries."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike
from qiskit.quantum_info import Pauli, SparsePauliOp

from qnewton.encodings.arrays import bits
from qnewton.encodings.block import BlockEncoding
from qnewton.encodings.circulant import circulant
from qnewton.encodings.dense import MAX_ANGLES, dense
from qnewton.encodings.pauli import pauli
from qnewton.encodings.scale import zero
from qnewton.encodings.selection import cheapest_encoding, cx_times_alpha
from qnewton.encodings.sparse import constant_diagonals, fullest_line, least_alpha, read_entries, sparse
from qnewton.errors import LimitError

if TYPE_CHECKING:
    from scipy.sparse import coo_array, sparray, spmatrix

_SMALL_TABLE = 1024  # a dense route of this many angles is quick to build, and may find a pattern in them
# A sparse matrix is spread into an array only if that is small, or if this share of it is filled anyway.
_SMALL_ARRAY = 1 << 14
_DENSE_SHARE = 1 / 16


def from_entries(matrix: ArrayLike | sparray | spmatrix | SparsePauliOp) -> BlockEncoding:
    """A matrix by whichever of `circulant`, `toeplitz`, `sparse` and `dense` takes the least CX times alpha.

    This is what a problem's `encoding = "auto"` does. Builders that cannot win are not tried, a large sparse
    matrix is never made dense, and no route starts from a factorisation.

    Args:
        matrix: A NumPy array, or a SciPy sparse matrix or array. A `SparsePauliOp` goes to `pauli`.

    >>> from_entries(2 * np.eye(64) - np.eye(64, k=1)).routine.name
    'toeplitz'
    """
    from scipy.sparse import issparse

    if isinstance(matrix, SparsePauliOp | Pauli):
        return pauli(matrix)
    entries = read_entries(matrix)
    rows, columns = map(int, entries.shape)
    if not entries.nnz:
        return zero((rows, columns))
    if max(rows, columns) <= 2:
        return dense(entries.toarray())
    may_spread = not issparse(matrix) or rows * columns <= max(_SMALL_ARRAY, entries.nnz / _DENSE_SHARE)
    encodings = []
    band, covered = constant_diagonals(entries, cyclic=True)
    if covered.all():
        # The other method starts from the eigenvalues.
        encodings.append(circulant(band, rows, method="shifts"))
    elif not may_spread:
        encodings.append(sparse(entries))
    elif _looks_sparse(entries):
        with suppress(LimitError):
            encodings.append(sparse(entries))

    # The dense route loads an angle for each index and each value of the bits in which i XOR j varies.
    shifts = (entries.row ^ entries.col) % (1 << bits(min(rows, columns)))
    table = 1 << bits(max(rows, columns)) + int(np.bitwise_or.reduce(shifts ^ shifts[0])).bit_count()
    to_beat = min(map(cx_times_alpha, encodings), default=np.inf)
    may_win = table <= _SMALL_TABLE or (table <= MAX_ANGLES and table * least_alpha(entries) < to_beat)
    if not encodings or (may_spread and may_win):
        encodings.append(dense(entries.toarray()))
    return cheapest_encoding(encodings)


def _looks_sparse(entries: coo_array) -> bool:
    """Whether one of `sparse`'s constructions may come near the dense one, which takes a CX an entry."""
    width = bits(max(entries.shape))
    # A slot costs about a CX for each index and bit of it, and a prepared entry about two for each bit.
    few_slots = fullest_line(entries) * max(width, 3) <= 1.5 * 2**width
    return few_slots or entries.nnz * width <= 4**width or bool(constant_diagonals(entries)[1].all())
