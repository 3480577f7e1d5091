"""A sparse matrix from its non-zero entries, which are never spread into a dense array."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from qnewton.encodings.arguments import check_dense_size
from qnewton.encodings.arrays import bits, numeric
from qnewton.encodings.block import BlockEncoding, rounding
from qnewton.encodings.dense import schur_weights
from qnewton.encodings.lcu import lcu
from qnewton.encodings.scale import zero
from qnewton.encodings.selection import OVERHEAD, cheapest_encoding, cx_times_alpha
from qnewton.encodings.slots import by_diagonals, by_matchings
from qnewton.encodings.toeplitz import toeplitz
from qnewton.errors import InputError, LimitError
from qnewton.gates.multiplexer import multiplexer
from qnewton.gates.routine import Routine, call, gate
from qnewton.gates.sparse_preparation import MAX_SPARSE_ENTRIES, prepare_sparse, sparse_rotations

if TYPE_CHECKING:
    from scipy.sparse import coo_array, sparray, spmatrix

_MAX_TABLE_BITS = 18  # a multiplexer of this many controls takes seconds to build
# Preparing rows and columns doubles the index qubits. Beyond this width that is too slow to simulate, so it
# is used only if nothing else fits.
_MAX_DOUBLED_WIDTH = 8
_LEAST_CONSTANT_SHARE = 1 / 3  # of the entries, for constant diagonals to be worth loading apart


def sparse(matrix: ArrayLike | sparray | spmatrix) -> BlockEncoding:
    r"""Any sparse matrix $A$, real or complex, square or not (the paper's Lemma 8).

    Of these constructions, it takes the one with the least CX times alpha. The flags lie above the system.

    - Constant diagonals go to `toeplitz`, and cost gates in the log of the size.
    - Other bands: flags select a diagonal, a rotation loads its entry and an adder moves the index. alpha
      is the sum of the diagonals' largest entries, and each entry takes about one CX.
    - Scattered entries, at most $s$ to a row or column: the same with $s$ matchings and a permutation
      network. alpha is at most $s \max |A_{ij}|$.
    - Rows of unequal length, as in a power grid: a sparse state preparation for the column, and the
      inverse of one for the row. alpha is about the norm of the matrix of $|A_{ij}|$. It doubles the
      qubits, so beyond 256 rows it is the last resort.

    Args:
        matrix: A SciPy sparse matrix or array, or a NumPy array. Apart from constant diagonals, the padded
            size times $s$ may be up to $2^{18}$.

    >>> from scipy.sparse import diags_array
    >>> A = sparse(diags_array([-1.0, 4.0, -2.0], offsets=[-1, 0, 1], shape=(4096, 4096)))
    >>> A.alpha, A.resources["cx"] < 150
    (7.0, True)
    """
    entries = read_entries(matrix)
    shape = (int(entries.shape[0]), int(entries.shape[1]))
    if not entries.nnz:
        return zero(shape)
    best = cheapest_encoding(_candidates(entries))
    sizes = abs(entries)
    norm = float(np.sqrt(sizes.sum(axis=0).max()) * np.sqrt(sizes.sum(axis=1).max()))

    def meaning() -> np.ndarray:
        check_dense_size(shape)
        return entries.toarray()

    return replace(best, shape=shape, meaning=meaning, known_norm=norm)


def read_entries(matrix: ArrayLike | sparray | spmatrix) -> coo_array:
    """A private copy, with each non-zero entry stored once."""
    from scipy.sparse import coo_array, issparse

    if not issparse(matrix):
        return coo_array(numeric(matrix, "the matrix", 2))
    entries = coo_array(matrix, dtype=complex, copy=True)
    if entries.ndim != 2 or not min(entries.shape):
        raise InputError(f"the matrix must be a non-empty 2-D array, but has shape {entries.shape}.")
    entries.sum_duplicates()
    entries.eliminate_zeros()
    if entries.nnz:
        entries.data = numeric(entries.data, "the matrix", 1)
    return entries


def constant_diagonals(entries: coo_array, *, cyclic: bool = False) -> tuple[dict[int, complex], np.ndarray]:
    """The value of each full, constant diagonal by its offset, and which entries lie on those diagonals."""
    size, columns = entries.shape
    if size != columns:
        return {}, np.zeros(entries.nnz, dtype=bool)
    distances = entries.col.astype(np.int64) - entries.row
    offsets, first, band, counts = np.unique(
        distances % size if cyclic else distances, return_index=True, return_inverse=True, return_counts=True
    )
    values = entries.data[first]
    varies = np.bincount(band, entries.data != values[band]) > 0
    constant = ~varies & (counts == (size if cyclic else size - np.abs(offsets)))
    return dict(zip(offsets[constant].tolist(), values[constant].tolist())), constant[band]


def fullest_line(entries: coo_array) -> int:
    """The most entries in any row or column."""
    return int(max(np.unique(ends, return_counts=True)[1].max() for ends in (entries.row, entries.col)))


def least_alpha(entries: coo_array) -> float:
    """The length of the longest column, which no encoding's alpha can be under."""
    sizes = np.abs(entries.data)
    return float(sizes.max() * np.sqrt(np.bincount(entries.col, (sizes / sizes.max()) ** 2).max()))


def _candidates(entries: coo_array) -> list[BlockEncoding]:
    """The constructions that may be the cheapest."""
    width, sparsity = bits(max(entries.shape)), fullest_line(entries)
    routes = list(_with_constant_diagonals(entries))

    def may_win(least_cx: float) -> bool:
        return all((least_cx + OVERHEAD) * least_alpha(entries) <= cx_times_alpha(each) for each in routes)

    def add(routine: Routine, alpha: float, error: float = 0.0) -> None:
        routes.append(BlockEncoding(routine, entries.shape, alpha, error + rounding(routine, alpha)))

    half = (1 << width) // 2
    if width + bits(sparsity) <= _MAX_TABLE_BITS:
        steps, slots = np.unique(
            (entries.row - entries.col + half) % (1 << width) - half, return_inverse=True
        )
        # A matching costs about `width` times as much as a diagonal, so more diagonals than this cannot win.
        if len(steps) <= 2 * sparsity * (width + 1) and may_win(half):
            add(*by_diagonals(entries, width, steps, slots))
        if len(steps) > sparsity and may_win(sparsity * half):
            add(*by_matchings(entries, width, sparsity))
    fits = width <= (_MAX_DOUBLED_WIDTH if routes else _MAX_TABLE_BITS) and entries.nnz <= MAX_SPARSE_ENTRIES
    if fits and may_win(_prepared_rotations(entries, width)):
        add(*_by_rows_and_columns(entries, width))
    if not routes:
        raise LimitError(
            f"a {entries.shape[0]:,} x {entries.shape[1]:,} matrix with up to {sparsity:,} entries in a row "
            f"or column needs a table of over 2^{_MAX_TABLE_BITS} values. Only constant diagonals, as in a "
            "Toeplitz or circulant matrix, can be longer."
        )
    return routes


def _with_constant_diagonals(entries: coo_array) -> Iterator[BlockEncoding]:
    """The constant diagonals as a Toeplitz matrix, plus whatever entries are left."""
    from scipy.sparse import coo_array

    bands, covered = constant_diagonals(entries)
    if covered.all():
        yield toeplitz(bands, entries.shape[0])
    elif covered.mean() >= _LEAST_CONSTANT_SHARE:
        rest = coo_array(
            (entries.data[~covered], (entries.row[~covered], entries.col[~covered])), entries.shape
        )
        with suppress(LimitError):
            yield lcu([toeplitz(bands, entries.shape[0]), sparse(rest)])


def _table_indices(entries: coo_array, width: int) -> tuple[np.ndarray, np.ndarray]:
    """Each entry's column, and then its row, with row XOR column in the bits above."""
    rows, columns = entries.row.astype(np.int64), entries.col.astype(np.int64)
    return columns | (rows ^ columns) << width, rows | (rows ^ columns) << width


def _prepared_rotations(entries: coo_array, width: int) -> int:
    return sum(sparse_rotations(indices, 2 * width, width) for indices in _table_indices(entries, width))


def _by_rows_and_columns(entries: coo_array, width: int) -> tuple[Routine, float, float]:
    """The routine, alpha and error of `dense`'s balanced route, with sparse state preparations.

    Column j prepares i XOR j on the flags, CX gates turn the system into i, and row i unprepares the flags.
    """
    from scipy.sparse import csr_array

    largest = float(np.abs(entries.data).max())
    magnitudes = np.abs(entries.data) / largest
    sizes = csr_array((magnitudes, (entries.row, entries.col)), entries.shape)
    column_weights = schur_weights(sizes)
    row_weights = sizes @ column_weights
    left = np.sqrt(magnitudes * column_weights[entries.col])
    right = np.sqrt(magnitudes * row_weights[entries.row] / column_weights[entries.col])
    norms = np.sqrt(np.bincount(entries.col, right**2, minlength=1 << width))
    by_column, by_row = _table_indices(entries, width)
    load, load_error = prepare_sparse(by_column, right * np.sign(entries.data), 2 * width, width)
    unload, unload_error = prepare_sparse(by_row, left, 2 * width, width)
    # One more flag scales the shorter columns down, and removes the empty ones.
    shorten = multiplexer("ry", 2 * np.arccos(norms / norms.max()), fresh=True)
    ops = [
        call(shorten, [*range(width), 2 * width]),
        call(load),
        *(gate("cx", width + bit, bit, frame=True) for bit in range(width)),
        call(unload.inverse),
    ]
    alpha = largest * float(norms.max())
    return Routine("sparse", 2 * width + 1, ops), alpha, alpha * (load_error + unload_error)
