"""A sparse matrix from circuits that give the positions and the values of its entries.

The entries are dealt into slots, each with at most one in any row or column. Index flags pick a slot, a
rotation loads its entry in column j, and a permutation takes j to that entry's row. This is Lemma 48 of
Gilyen, Su, Low and Wiebe, with both position oracles joined in one that works in place.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from qnewton.encodings.arrays import bits
from qnewton.encodings.selection import Route, fill_slots, load_values, weighted
from qnewton.gates.arithmetic import shift
from qnewton.gates.network import permute
from qnewton.gates.routine import Routine, call

if TYPE_CHECKING:
    from scipy.sparse import coo_array

_MERIT_LEVELS = 1000  # the matching is found with whole-number weights, on which SciPy's method is quick


def by_diagonals(entries: coo_array, width: int, steps: np.ndarray, slots: np.ndarray) -> Route:
    """Each cyclic diagonal is a slot. `steps` are their shifts, and `slots` gives each entry's diagonal."""
    values = np.zeros((len(steps), 1 << width), dtype=entries.dtype)
    values[slots, entries.col] = entries.data
    return _assemble(values, shift(width, fill_slots(steps.tolist())))


def by_matchings(entries: coo_array, width: int, sparsity: int) -> Route:
    """Each slot is a perfect matching of the columns with the rows.

    Zero entries are added until every row and column has `sparsity` of them, so that after each matching is
    taken out, another exists.
    """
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
        merits = 1 + np.round(_MERIT_LEVELS * (np.abs(data) / (np.abs(data).max() or 1)) ** 2)
        graph = csr_array((merits, (columns.astype(np.int32), rows.astype(np.int32))), shape=(size, size))
        images[slot] = min_weight_full_bipartite_matching(graph, maximize=True)[1]
        matched = np.flatnonzero(images[slot, columns] == rows)
        taken = matched[np.unique(columns[matched], return_index=True)[1]]
        values[slot] = data[taken]
        rows, columns, data = (np.delete(each, taken) for each in (rows, columns, data))
    positions, signs = permute(images)
    return _assemble((values * signs)[:sparsity], positions)


def _assemble(values: np.ndarray, positions: Routine) -> Route:
    """values[i, j] is slot i's entry in column j, and `positions` takes |j>|i> to its row."""
    weights = np.abs(values).max(axis=1)
    index, flag = range(bits(values.shape[1]), positions.width), positions.width
    scaled = values / np.where(weights, weights, 1)[:, np.newaxis]
    select = [*load_values(scaled, range(flag + 1)), call(positions)]
    return Routine("sparse", flag + 1, weighted(weights, index, select)), float(weights.sum())
