"""Multiplexers and state preparation whose cost follows the number of non-zero entries.

Where the controls can take only s of their values, the angles at all the others are free. They are chosen so
that only s Walsh coefficients are non-zero, which takes s rotations and between s and 2 s CX.
"""

import math

import numpy as np

from qnewton.gates.multiplexer import NEGLIGIBLE_ANGLE, gray_ranks, ladder
from qnewton.gates.routine import Op, Routine, call, gate, set_bits

MAX_SPARSE_ENTRIES = 1 << 12  # finding the angles takes time in the square of the entries
CX_PER_ROTATION = 1.25  # typical, between the least of 1 and the most of 2
_PERIOD = 2 * math.tau  # of a rotation, sign included


def partial_multiplexer(axis: str, target: int, points: np.ndarray, angles: np.ndarray) -> Routine:
    """Rotate qubit `target` by `angles[i]` where the qubits under it hold `points[i]`. The rest is free."""
    return _ladder(axis, target, *_interpolate(points, angles))


def prepare_sparse(
    indices: np.ndarray, amplitudes: np.ndarray, width: int, selectors: int = 0
) -> tuple[Routine, float]:
    """|0> to the normalised state with these entries, and a bound on its rounding error.

    This is the tree of `prepare`, with each multiplexer exact only on the branches that are occupied. With
    `selectors`, that many of the lowest qubits are inputs, and each value of theirs that occurs among the
    indices gets its own normalised state on the others. Without, a qubit that is a parity of those under it,
    as most are if the entries are fewer than the qubits, is set by CX gates alone.
    """
    is_complex = bool(np.any(amplitudes.imag)) or selectors == width  # with no target, a sign is a phase
    sizes = np.abs(amplitudes) if is_complex else amplitudes.real
    phases = np.angle(amplitudes) if is_complex else np.zeros(len(sizes))
    ops: list[Op] = []
    error = 0.0
    for qubit in reversed(range(width)):  # fold the top qubit away, and note how to unfold it
        bit, below = indices >> qubit, indices & (1 << qubit) - 1
        if qubit and not selectors and (flips := _parity_gates(below, bit, qubit)) is not None:
            ops, indices = ops + flips, below
            continue
        indices, parent = np.unique(below, return_inverse=True)
        (low, high), (low_phase, high_phase), occupied = (np.zeros((2, len(indices))) for _ in range(3))
        for side, (size, phase) in enumerate([(low, low_phase), (high, high_phase)]):
            chosen = parent[bit == side]
            size[chosen], phase[chosen], occupied[side, chosen] = sizes[bit == side], phases[bit == side], 1

        # Only a branch that splits fixes its z angle. Elsewhere, the parent's phase makes up for it.
        splits = occupied.all(axis=0)
        terms = _interpolate(indices[splits], (high_phase - low_phase)[splits])
        turned = _evaluate(*terms, indices)
        phases = np.where(occupied[0], low_phase + turned / 2, high_phase - turned / 2)
        error += _distance(turned[splits], (high_phase - low_phase)[splits])
        ops.append(call(_ladder("rz", qubit, *terms)))
        if qubit >= selectors:
            angles = 2 * np.arctan2(high + 0.0, low + 0.0)  # adding 0.0 turns -0.0 into 0.0
            terms = _interpolate(indices, angles)
            error += _distance(_evaluate(*terms, indices), angles)
            ops.append(call(_ladder("ry", qubit, *terms)))
        sizes = np.hypot(low, high)
    return Routine("prepare_sparse", width, reversed(ops), phases[0]), error


def sparse_rotations(indices: np.ndarray, width: int, selectors: int = 0) -> int:
    """The most y rotations that `prepare_sparse` can need, found without making them."""
    return sum(len(np.unique(indices & (1 << qubit) - 1)) for qubit in range(selectors, width))


def _parity_gates(points: np.ndarray, values: np.ndarray, target: int) -> list[Op] | None:
    """X and CX gates that set `target` to `values[i]` where the qubits under it hold `points[i]`, if any can.

    This is a linear system over GF(2). Each order of elimination gives a solution, and the shortest is kept.
    """

    def column(bits: np.ndarray) -> int:
        return int.from_bytes(np.packbits(bits != bits[0]).tobytes())

    columns, wanted = [column(points >> qubit & 1) for qubit in range(target)], column(values)
    masks = []
    for first in range(target):
        basis: list[tuple[int, int]] = []  # sums of columns with different leading bits, and their qubits
        for qubit in [*range(first, target), *range(first)]:
            if (reduced := _reduced(columns[qubit], 1 << qubit, basis))[0]:
                basis.append(reduced)
        left, mask = _reduced(wanted, 0, basis)
        if left:
            return None
        masks.append(mask)
    mask = min(masks, key=int.bit_count)
    is_negated = (int(points[0]) & mask).bit_count() % 2 != values[0]
    return [*(gate("cx", qubit, target) for qubit in set_bits(mask)), *[gate("x", target)] * bool(is_negated)]


def _reduced(column: int, mask: int, basis: list[tuple[int, int]]) -> tuple[int, int]:
    """The column with the leading bits of the basis cleared, and the qubits whose columns it then sums."""
    for member, qubits in basis:
        if column ^ member < column:
            column, mask = column ^ member, mask ^ qubits
    return column, mask


def _interpolate(points: np.ndarray, angles: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Masks and weights, no more than the points, for which `_evaluate` gives the angles up to a period.

    With z = +-1 for the top bit in which the points differ, write the angle as g + z h. Two points that
    differ in that bit alone fix h there. Once h is known, g is fixed at every point, with that bit ignored.
    """
    if not len(points) or np.ptp(angles) <= NEGLIGIBLE_ANGLE:
        return np.zeros(len(points[:1]), dtype=np.int64), angles[:1]
    top = 1 << int(np.bitwise_or.reduce(points ^ points[0])).bit_length() - 1
    order = np.argsort((points & top - 1) << 1 | (points & top > 0))
    rest, signs, angles = points[order] & top - 1, np.where(points[order] & top, -1, 1), angles[order]
    is_repeat = np.append(False, rest[1:] == rest[:-1])
    pairs = np.flatnonzero(is_repeat)
    masks, weights = _interpolate(rest[pairs], (angles[pairs - 1] - angles[pairs]) / 2)
    rest, signs, angles = rest[~is_repeat], signs[~is_repeat], angles[~is_repeat]
    plain_masks, plain_weights = _interpolate(
        rest, _wrapped(angles - signs * _evaluate(masks, weights, rest))
    )
    return np.concatenate([plain_masks, masks | top]), np.concatenate([plain_weights, weights])


def _evaluate(masks: np.ndarray, weights: np.ndarray, points: np.ndarray) -> np.ndarray:
    """At each point, the sum of the weights, negated where the point has odd parity under the mask."""
    return (1.0 - 2.0 * (np.bitwise_count(points[:, np.newaxis] & masks) & 1)) @ weights


def _wrapped(angles: np.ndarray) -> np.ndarray:
    """The same rotations by angles nearest zero, which keeps the weights from growing."""
    return angles - _PERIOD * np.round(angles / _PERIOD)


def _distance(angles: np.ndarray, others: np.ndarray) -> float:
    return float(np.abs(_wrapped(angles - others)).max(initial=0))


def _ladder(axis: str, target: int, masks: np.ndarray, weights: np.ndarray) -> Routine:
    order = np.argsort(-gray_ranks(masks))
    terms = zip(masks[order].tolist(), weights[order].tolist())
    return ladder(axis, target, {mask: weight for mask, weight in terms if abs(weight) > NEGLIGIBLE_ANGLE})
