"""A sparse matrix from circuits that give the positions and the values of its entries.

The entries are dealt into slots, each with at most one in any row or column. Index flags pick a slot, a
rotation loads its entry in column j, and a permutation takes j to that entry's row. This is Lemma 48 of
Gilyen, Su, Low and Wiebe, with both position oracles joined in one that works in place.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from qnewton.encodings.arrays import bits, numeric
from qnewton.encodings.block import BlockEncoding, rounding
from qnewton.encodings.selection import Route, cheapest, fill_slots, load_values, weighted
from qnewton.encodings.state import zero
from qnewton.errors import InputError, LimitError
from qnewton.gates.arithmetic import shift
from qnewton.gates.network import permute
from qnewton.gates.routine import Routine, call

if TYPE_CHECKING:
    from scipy.sparse import coo_array, sparray, spmatrix

_MAX_TABLE_BITS = 18


def sparse(matrix: ArrayLike | sparray | spmatrix) -> BlockEncoding:
    """Any NumPy or SciPy sparse matrix, with alpha the sum of each slot's largest entry.

    The slots are either s matchings, for at most s entries in a row or column, which keeps alpha within s
    times the largest entry; or the diagonals, whose positions cost only an adder. The least CX times alpha
    wins. The gates grow as the slots times the size, since every value is loaded.
    """
    entries = _read(matrix)
    shape = (int(entries.shape[0]), int(entries.shape[1]))
    if not entries.nnz:
        return zero(shape)
    width = bits(max(shape))
    sparsity = int(max(np.bincount(entries.row).max(), np.bincount(entries.col).max()))
    if width + bits(sparsity) > _MAX_TABLE_BITS:
        raise LimitError(
            f"a {shape[0]} x {shape[1]} matrix with up to {sparsity} entries in a row or column needs a "
            f"table of over 2^{_MAX_TABLE_BITS} values. For constant diagonals, use circulant."
        )
    half = (1 << width) // 2
    steps, slots = np.unique((entries.row - entries.col + half) % (1 << width) - half, return_inverse=True)
    # Matchings cost about `width` times more a slot, and one at best replaces all the diagonals' alpha.
    routes = [_by_matchings(entries, width, sparsity)] if len(steps) > sparsity else []
    if len(steps) <= 2 * sparsity * (width + 1):
        values = np.zeros((1 << bits(len(steps)), 1 << width), dtype=entries.dtype)
        values[slots, entries.col] = entries.data
        routes.append(_assemble(values, shift(width, fill_slots(steps.tolist()))))
    routine, alpha = cheapest(routes)
    norm = np.sqrt(abs(entries).sum(axis=0).max()) * np.sqrt(abs(entries).sum(axis=1).max())
    return BlockEncoding(routine, shape, alpha, rounding(routine, alpha), entries.toarray, (), float(norm))


def _read(matrix: ArrayLike | sparray | spmatrix) -> coo_array:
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


def _by_matchings(entries: coo_array, width: int, sparsity: int) -> Route:
    """Spare edges give every row and column `sparsity` of them, so a perfect matching is always left."""
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import min_weight_full_bipartite_matching

    size = 1 << width
    states = np.arange(size)
    rows, columns = (
        np.concatenate([ends, np.repeat(states, sparsity - np.bincount(ends, minlength=size))])
        for ends in (entries.row, entries.col)
    )
    data = np.pad(entries.data, (0, len(rows) - entries.nnz))
    images = np.tile(states, (1 << bits(sparsity), 1))
    values = np.zeros(images.shape, dtype=data.dtype)
    for slot in range(sparsity):
        # Large entries go first, since those that share a slot count only once in alpha.
        merits = 1 + np.round(1000 * (np.abs(data) / (np.abs(data).max() or 1)) ** 2)
        graph = csr_array((merits, (columns.astype(np.int32), rows.astype(np.int32))), shape=(size, size))
        images[slot] = min_weight_full_bipartite_matching(graph, maximize=True)[1]
        matched = np.flatnonzero(images[slot, columns] == rows)
        taken = matched[np.unique(columns[matched], return_index=True)[1]]
        values[slot] = data[taken]
        rows, columns, data = (np.delete(each, taken) for each in (rows, columns, data))
    positions, signs = permute(images)
    return _assemble(values * signs, positions)


def _assemble(values: np.ndarray, positions: Routine) -> Route:
    """values[i, j] is slot i's entry in column j, and `positions` takes |j>|i> to its row."""
    weights = np.abs(values).max(axis=1)
    index, flag = range(bits(values.shape[1]), positions.width), positions.width
    scaled = values / np.where(weights, weights, 1)[:, np.newaxis]
    select = [*load_values(scaled.ravel(), range(flag + 1)), call(positions)]
    return Routine("sparse", flag + 1, weighted(weights, index, select)), float(weights.sum())
