"""A matrix loaded from its entries, by one state preparation for its columns and one for its rows.

Both routes write A[i, j] / alpha as left[i, j] * right[i, j], where each row of `left` and each column of
`right` has length at most 1. Controlled on the column j, the flags are prepared with the amplitudes `right`.
CX gates then turn the system into the row i, and controlled on that, the preparation of `left` is undone.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from qnewton.encodings.arrays import bits, length, numeric, padded
from qnewton.encodings.block import BlockEncoding, rounding
from qnewton.encodings.scale import zero
from qnewton.encodings.selection import OVERHEAD
from qnewton.errors import LimitError
from qnewton.gates.multiplexer import multiplexer
from qnewton.gates.preparation import least_cx, prepare
from qnewton.gates.routine import Routine, call, gate
from qnewton.gates.sparse_preparation import (
    CX_PER_ROTATION,
    MAX_SPARSE_ENTRIES,
    prepare_sparse,
    sparse_rotations,
)

_BALANCING_STEPS = 300  # of power iteration; stopping early only leaves alpha a little higher
MAX_ANGLES = 1 << 20  # this many gates take seconds to build, and half a gigabyte


def dense(matrix: ArrayLike) -> BlockEncoding:
    """Any real or complex matrix $A$, square or not, from its entries and with no factorisation.

    It takes about one CX for each real entry, with alpha the Frobenius norm. For twice that, alpha can be the
    spectral norm of the matrix of $|A_{ij}|$, and the route with the least CX times alpha is taken. Above the
    system lie about as many flags as the shorter side has index qubits.

    Args:
        matrix: Up to $2^{20}$ entries, once padded to powers of two.

    >>> A = dense([[1, 2], [-2, 4]])
    >>> round(A.alpha, 6), len(A.flag_qubits), A.resources["cx"]
    (5.0, 1, 3)
    """
    return dense_within(matrix, OVERHEAD)


def dense_within(matrix: ArrayLike, overhead: float) -> BlockEncoding:
    """For a caller that spends `overhead` CX around each query. The least (CX + overhead) * alpha wins."""
    entries = numeric(matrix, "the matrix", 2)
    rows, columns = entries.shape
    if not entries.any():
        return zero((rows, columns))
    tall = rows > columns
    size = length(entries)
    wide = padded(entries.conj().T if tall else entries) / size
    routine, error = _by_column_norms(wide) if wide.size <= MAX_ANGLES else (None, 0.0)
    alpha, to_beat = size, routine.cx + overhead if routine else np.inf
    if balanced := _balanced(wide, lambda cx, alpha: (cx + overhead) * alpha < to_beat):
        routine, alpha, error = balanced[0], size * balanced[1], 0.0
    if routine is None:
        raise LimitError(
            f"a {rows:,} x {columns:,} matrix takes over {MAX_ANGLES:,} angles to load entry by entry, "
            "which is the limit. Use the sparse or the circulant encoding."
        )
    error = alpha * error + rounding(routine, alpha)
    return BlockEncoding(routine.inverse if tall else routine, (rows, columns), alpha, error, lambda: entries)


def _by_column_norms(matrix: np.ndarray) -> tuple[Routine, float]:
    """The routine and its error, for a wide matrix of Frobenius norm 1. `left` holds the column norms."""
    outputs, inputs = map(bits, matrix.shape)
    flags = range(inputs, inputs + outputs)
    columns, error = prepare(matrix.T, on_flags=True), 0.0
    # Zeros, such as those of the padding, leave angles free, which a sparse preparation turns into fewer
    # gates.
    filled = np.flatnonzero(matrix)
    if (
        len(filled) <= MAX_SPARSE_ENTRIES
        and CX_PER_ROTATION * sparse_rotations(filled, flags.stop, inputs) < columns.cx
    ):
        sparse = prepare_sparse(filled, matrix.ravel()[filled], flags.stop, inputs)
        columns, error = min((columns, error), sparse, key=lambda option: option[0].cx)
    ops = [
        call(columns),
        call(prepare(np.linalg.norm(matrix, axis=0)).inverse),
        # The row index moves to the system qubits, and what they held to the flags. QSVT skips these gates.
        *(gate("cx", flag, bit, frame=True) for bit, flag in enumerate(flags)),
        *(gate("cx", bit, flag) for bit, flag in enumerate(flags)),
    ]
    return Routine("dense", flags.stop, ops), error


def _balanced(matrix: np.ndarray, wins: Callable[[int, float], bool]) -> tuple[Routine, float] | None:
    """The routine and alpha for a wide matrix, or None unless `wins` accepts its CX and alpha.

    The flags hold i XOR j. Each entry is split between `left` and `right` with the weights of Schur's test
    for the norm, so alpha approaches the norm of |A|.
    """
    height, breadth = matrix.shape
    outputs, inputs = bits(height), bits(breadth)
    # Only the bits in which the shifts differ need flags: none for a diagonal matrix.
    row, column = np.nonzero(matrix)
    shifts = (row ^ column) % height
    varying = [bit for bit in range(outputs) if np.ptp(shifts >> bit & 1)]
    fixed = int(shifts[0]) & ~sum(1 << bit for bit in varying)
    if breadth << len(varying) > MAX_ANGLES:
        return None

    sizes = np.abs(matrix)
    column_weights = schur_weights(sizes)
    row_weights = sizes @ column_weights
    left = np.sqrt(sizes * column_weights)  # each row is normalised by its preparation
    right = np.sign(matrix) * np.sqrt(sizes * row_weights[:, np.newaxis] / column_weights)
    norms = np.linalg.norm(right, axis=0)
    alpha = float(norms.max())

    offsets = np.array([fixed])
    for bit in varying:
        offsets = np.concatenate([offsets, offsets | 1 << bit])

    column = np.arange(breadth)[:, np.newaxis]
    reached = (column ^ offsets) % height
    right_table = right[reached, column]
    # A zero column needs no flag to remove it: it can go to a non-zero row, whose `left` is zero there.
    empty = (norms == 0) & (row_weights[reached] > 0).any(axis=1)
    right_table[empty] = row_weights[reached[empty]] > 0
    norms[empty] = alpha
    row = np.arange(height)[:, np.newaxis]
    high_bits = np.arange(0, breadth, height)[:, np.newaxis]
    left_table = left[row, (row ^ (high_bits + offsets).ravel())]

    if not wins(least_cx(right_table) + least_cx(left_table), alpha):
        return None
    flags = range(inputs, inputs + len(varying))
    width = flags.stop
    ops = []
    if norms.min() < alpha * (1 - 2e-15):  # one more flag scales the shorter columns down
        ops.append(call(multiplexer("ry", 2 * np.arccos(norms / alpha), fresh=True), [*range(inputs), width]))
        width += 1
    ops += [
        call(prepare(right_table, on_flags=True)),
        *(gate("x", bit) for bit in range(outputs) if fixed >> bit & 1),
        *(gate("cx", flag, bit, frame=True) for bit, flag in zip(varying, flags)),
    ]
    unload = prepare(left_table, on_flags=inputs == outputs)  # a wide matrix's top column bits are no flags
    ops.append(call(unload.inverse, [*range(outputs), *flags, *range(outputs, inputs)]))
    routine = Routine("dense", width, ops)
    return (routine, alpha) if wins(routine.cx, alpha) else None


def schur_weights(sizes: np.ndarray) -> np.ndarray:
    """Positive column weights by power iteration. Any would do; these give the smallest alpha."""
    weights, transposed = np.ones(sizes.shape[1]), sizes.T  # slow for a sparse array, so done once
    for _ in range(_BALANCING_STEPS):
        previous, weights = weights, transposed @ (sizes @ weights)
        weights = np.maximum(weights / weights.max(), 1e-100)
        if (np.abs(weights - previous) <= 4e-16 * previous).all():
            break
    return weights
