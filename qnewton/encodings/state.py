"""The simplest encodings: a vector, the identity, zero, and a multiple of another encoding."""

import cmath
import math

import numpy as np
from numpy.typing import ArrayLike
from qiskit import QuantumCircuit

from qnewton.encodings.arguments import check_choice, check_encodings, whole_number
from qnewton.encodings.arrays import bits, length, numeric, padded
from qnewton.encodings.block import BlockEncoding, rounding
from qnewton.errors import InputError, LimitError
from qnewton.gates.one_hot import prepare_shallow
from qnewton.gates.preparation import prepare
from qnewton.gates.routine import Routine, call, gate

_MAX_SHALLOW_ENTRIES = 1 << 15


def state(vector: ArrayLike | QuantumCircuit, *, method: str = "auto") -> BlockEncoding:
    """A real or complex vector as one column, with alpha its length and no flags.

    "auto" takes the fewest gates. "zhang" has a depth that grows with the log of the size, on about two work
    qubits an entry.
    """
    check_choice(method, "method", ("auto", "zhang"))
    if isinstance(vector, QuantumCircuit):
        return BlockEncoding.from_circuit(vector, 1 << vector.num_qubits)
    entries = numeric(vector, "the vector", 1)
    alpha = length(entries)
    if not alpha:
        return zero((len(entries), 1))
    is_shallow = method == "zhang" and len(entries) > 1
    if is_shallow and len(entries) > _MAX_SHALLOW_ENTRIES:
        raise LimitError(
            f"Zhang preparation takes two qubits an entry, up to {_MAX_SHALLOW_ENTRIES:,} entries; "
            f"this vector has {len(entries):,}. Use the default preparation."
        )
    routine = (prepare_shallow if is_shallow else prepare)(padded(entries / alpha))
    return BlockEncoding(
        routine, (len(entries), 1), alpha, rounding(routine, alpha), lambda: entries[:, None]
    )


def identity(size: int) -> BlockEncoding:
    """The identity matrix: no gates and no flags."""
    size = whole_number(size, "size", 1)
    return BlockEncoding(Routine("identity", bits(size)), (size, size), 1.0, 0.0, lambda: np.eye(size))


def zero(shape: tuple[int, int]) -> BlockEncoding:
    """The zero matrix. Its alpha is 0, so it needs no gates and drops out of sums."""
    return BlockEncoding(Routine("zero", bits(max(shape))), shape, 0.0, 0.0, lambda: np.zeros(shape))


def scale(encoding: BlockEncoding, factor: complex = 1.0, *, alpha: float | None = None) -> BlockEncoding:
    """`factor` times the encoding, at no cost in gates: its size goes into alpha and its sign into a phase.

    A larger `alpha`, if given, shrinks the block itself with one rotation on a new flag (the paper's
    scaling lemma).
    """
    check_encodings("scale", encoding)
    if not cmath.isfinite(factor):
        raise InputError(f"the factor must be finite, not {factor}.")
    size, width = abs(factor), encoding.routine.width
    least = size * encoding.alpha
    ops = [call(encoding.routine)]
    if alpha is None or alpha == least:
        alpha = least
    elif least < alpha < math.inf:
        ops.append(gate("ry", width, angle=2 * math.acos(least / alpha)))
        width += 1
    else:
        raise InputError(f"scaling can only raise alpha: ask for at least {least:.6g}, not {alpha}.")
    return BlockEncoding(
        Routine("scale", width, ops, cmath.phase(factor)),
        encoding.shape,
        alpha,
        size * encoding.error + 1e-15 * alpha,
        lambda: factor * encoding.matrix,
        (encoding,),
        size * encoding.norm_bound,
    )
