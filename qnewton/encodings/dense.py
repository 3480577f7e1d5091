"""A matrix loaded from its entries, by one state preparation per column and one per row.

Both routes write A[i, j] / alpha as left[i, j] * right[i, j]. Column j prepares `right` on the flags, CX
gates turn the system index into i, and row i unprepares `left`.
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

_BALANCING_STEPS = 300
MAX_ANGLES = 1 << 20


def dense(matrix: ArrayLike) -> BlockEncoding:
    """Any real or complex matrix, square or not, with no factorisation.

    alpha is either the Frobenius norm or, for about twice the gates, the spectral norm of |A|: whichever
    is cheaper to use.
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
    plain = (_by_column_norms(wide), 1.0) if wide.size <= MAX_ANGLES else None
    to_beat = plain[0].cx + overhead if plain else np.inf
    best = _balanced(wide, lambda cx, alpha: (cx + overhead) * alpha < to_beat) or plain
    if best is None:
        raise LimitError(
            f"a {rows:,} x {columns:,} matrix takes over {MAX_ANGLES:,} angles to load entry by entry, "
            "which is the limit. Use the sparse or the circulant encoding."
        )
    routine, alpha = best
    alpha *= size
    error = rounding(routine, alpha)
    return BlockEncoding(routine.inverse if tall else routine, (rows, columns), alpha, error, lambda: entries)


def _by_column_norms(matrix: np.ndarray) -> Routine:
    """For a wide matrix of Frobenius norm 1. `left` holds the column norms, the same for every row."""
    outputs, inputs = map(bits, matrix.shape)
    flags = range(inputs, inputs + outputs)
    ops = [
        call(prepare(matrix.T, on_flags=True)),
        call(prepare(np.linalg.norm(matrix, axis=0)).inverse),
        # The row index moves to the system qubits, and what they held to the flags. QSVT skips these gates.
        *(gate("cx", flag, bit, frame=True) for bit, flag in enumerate(flags)),
        *(gate("cx", bit, flag) for bit, flag in enumerate(flags)),
    ]
    return Routine("dense", flags.stop, ops)


def _balanced(matrix: np.ndarray, wins: Callable[[int, float], bool]) -> tuple[Routine, float] | None:
    """For a wide matrix, if it `wins` with its CX and alpha. The flags hold the shift i XOR j.

    The weights are those of Schur's test, so alpha approaches the norm of |A|.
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
    # A zero column can send its amplitude to any non-zero row, which ignores it.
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
    if norms.min() < alpha * (1 - 2e-15):  # one more flag takes what the shorter columns have to spare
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
    weights = np.ones(sizes.shape[1])
    for _ in range(_BALANCING_STEPS):
        previous, weights = weights, sizes.T @ (sizes @ weights)
        weights = np.maximum(weights / weights.max(), 1e-100)
        if (np.abs(weights - previous) <= 4e-16 * previous).all():
            break
    return weights
