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
