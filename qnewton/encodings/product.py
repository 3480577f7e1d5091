"""The product of encodings, with flag qubits reused from one factor to the next."""

from collections.abc import Callable, Sequence

import numpy as np

from qnewton.encodings.arguments import check_encodings
from qnewton.encodings.arrays import bits
from qnewton.encodings.block import BlockEncoding
from qnewton.errors import InputError
from qnewton.gates.logic import record_nonzero, require_zero
from qnewton.gates.routine import Op, Routine, call


def product(*factors: BlockEncoding) -> BlockEncoding:
    r"""The matrix product $A B \cdots$, in which the last factor acts first (the paper's Lemma 6).

    `A @ B` calls it. The alphas multiply. A new flag notes whether one factor's flags are all zero, and the
    next factor then reuses them. So $m$ factors need only about $\log_2 m$ flags more than the widest.

    Args:
        factors: Encodings whose inner sizes match. They may be rectangular.

    >>> from qnewton import encodings as enc
    >>> product(enc.dense([[1, 2], [3, 4]]), enc.state([1, -1])).matrix.ravel()
    array([-1., -1.])
    """
    check_encodings("product", *factors)
    if not factors:
        raise InputError("a product needs at least one factor.")
    if len(factors) == 1:
        return factors[0]
    middle = len(factors) // 2
    left, right = product(*factors[:middle]), product(*factors[middle:])
    if left.shape[1] != right.shape[0]:
        raise InputError(f"cannot multiply shapes {left.shape} and {right.shape}: the inner sizes differ.")
    shape = (left.shape[0], right.shape[1])
    return multiplied(_chain(left, right), shape, left, right, np.matmul)


def multiplied(
    routine: Routine,
    shape: tuple[int, int],
    left: BlockEncoding,
    right: BlockEncoding,
    multiply: Callable[[np.ndarray, np.ndarray], np.ndarray],
) -> BlockEncoding:
    """The encoding of a matrix or tensor product, whose scales and errors combine alike."""
    return BlockEncoding(
        routine,
        shape,
        left.alpha * right.alpha,
        left.norm_bound * right.error + left.error * (right.norm_bound + right.error),
        lambda: multiply(left.matrix, right.matrix),
        (left, right),
        left.norm_bound * right.norm_bound,
    )


def hand_over(shared: Sequence[int], width: int) -> list[Op]:
    """Note on the new flag `width` whether the `shared` flags are all zero, freeing them for reuse."""
    return record_nonzero(shared, target=width, work=width + 1)


def _chain(left: BlockEncoding, right: BlockEncoding) -> Routine:
    first, second = right.routine, left.routine
    outputs, inner, inputs = bits(left.shape[0]), bits(left.shape[1]), bits(right.shape[1])
    shared = range(inner, min(first.width, second.width))
    if len(shared) <= 1 and min(inputs, outputs) <= inner:
        # Sharing one flag would take a new one, so each factor keeps its own. The factor whose flags move
        # up is one whose row or column index does not reach into them.
        width = first.width + second.width - inner
        moved = second if outputs <= inner else first
        beside = [*range(inner), *range(width - (moved.width - inner), width)]
        if outputs <= inner:
            return Routine("product", width, [call(first), call(second, beside)])
        return Routine("product", width, [call(first, beside), call(second)])
    # Under a control that is off, a factor is the identity only if its flags are zero. The product's system
    # may hold any state, so the flags of a narrower factor are moved above it.
    first_wires, second_wires = (wires_of(factor, max(inputs, outputs)) for factor in (right, left))
    width = max(*first_wires, *second_wires) + 1
    reused = [wire for wire in first_wires[inner:] if wire in second_wires]
    # A test of flags alone does nothing under a control that is off, and so can be a frame. One that takes
    # in qubits of the product's system needs the control.
    test = require_zero if max(inputs, outputs) > inner else hand_over
    record = test(reused, width) if reused else []
    ops = [call(first, first_wires), *record, call(second, second_wires)]
    return Routine("product", width + bool(reused), ops)


def wires_of(encoding: BlockEncoding, first_flag: int) -> list[int]:
    """Its system qubits as they are, and its flags moved up to `first_flag` if they start lower."""
    start = max(first_flag, len(encoding.system_qubits))
    return [*encoding.system_qubits, *range(start, start + len(encoding.flag_qubits))]
