"""The simplest encodings: the identity, zero, and a multiple of another encoding."""

import cmath
import math

import numpy as np

from qnewton.encodings.arguments import check_encodings, whole_number
from qnewton.encodings.arrays import bits
from qnewton.encodings.block import BlockEncoding
from qnewton.errors import InputError
from qnewton.gates.routine import Routine, call, gate


def identity(size: int) -> BlockEncoding:
    """The identity matrix, with alpha 1, no gates and no flags.

    Args:
        size: The number of rows and columns.

    >>> identity(3).num_qubits
    2
    """
    size = whole_number(size, "size", 1)
    return BlockEncoding(Routine("identity", bits(size)), (size, size), 1.0, 0.0, lambda: np.eye(size))


def zero(shape: tuple[int, int]) -> BlockEncoding:
    """The zero matrix. Its alpha is 0, so it needs no gates and drops out of sums."""
    return BlockEncoding(Routine("zero", bits(max(shape))), shape, 0.0, 0.0, lambda: np.zeros(shape))


def scale(encoding: BlockEncoding, factor: complex = 1.0, *, alpha: float | None = None) -> BlockEncoding:
    r"""$c A$ for a real or complex number $c$. This is also `c * A`.

    It takes no gate: $|c|$ goes into alpha, and the phase of $c$ into the circuit's global phase.

    Args:
        encoding: The encoding of $A$.
        factor: The number $c$.
        alpha: A larger alpha than $|c| \alpha_A$, if you need one. A rotation of one new flag, above the
            others, then shrinks the block (the paper's Lemma 10).

    >>> half = scale(identity(2), -0.5, alpha=4)
    >>> half.alpha, len(half.flag_qubits), float(half.matrix[0, 0])
    (4, 1, -0.5)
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
