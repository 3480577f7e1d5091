"""The tensor product of encodings."""

from functools import reduce

import numpy as np

from qnewton.encodings.arguments import check_encodings
from qnewton.encodings.arrays import bits
from qnewton.encodings.block import BlockEncoding
from qnewton.encodings.product import hand_over, multiplied
from qnewton.errors import InputError
from qnewton.gates.permutation import gather, spread
from qnewton.gates.routine import Op, Routine, call


def tensor(*factors: BlockEncoding) -> BlockEncoding:
    r"""The Kronecker product $A \otimes B \otimes \cdots$, ordered as `numpy.kron` (the paper's Lemma 7).

    The last factor takes the lowest system qubits, the flags are shared above the system, and the alphas
    multiply. Square factors or vectors whose sizes are powers of two take no gate but their own and the
    sharing. Other shapes add swaps, and other sizes a permutation that closes the gaps left by padding.

    Args:
        factors: Encodings of any shapes.

    >>> from qnewton import encodings as enc
    >>> tensor(enc.state([1, 2]), enc.state([1, 0, -1])).matrix.ravel()
    array([ 1.,  0., -1.,  2.,  0., -2.])
    """
    check_encodings("tensor", *factors)
    if not factors:
        raise InputError("a tensor product needs at least one factor.")
    return reduce(_pair, factors)


def _pair(high: BlockEncoding, low: BlockEncoding) -> BlockEncoding:
    (low_out, low_in), (high_out, high_in) = map(bits, low.shape), map(bits, high.shape)
    system = len(low.system_qubits) + len(high.system_qubits)
    # The two column indices enter side by side; system qubits that start at zero follow them.
    low_fresh = range(low_in + high_in, high_in + len(low.system_qubits))
    low_wires = [*range(low_in), *low_fresh]
    high_wires = [*range(low_in, low_in + high_in), *range(low_fresh.stop, system)]

    low_flags, high_flags = len(low.flag_qubits), len(high.flag_qubits)
    shared = min(low_flags, high_flags)
    if shared > 1:
        high_start, width = system, system + max(low_flags, high_flags) + 1
        record = hand_over(range(system, system + shared), width - 1)
    else:
        high_start, width, record = system + low_flags, system + low_flags + high_flags, []

    ops = [
        *open_gaps(high.shape[1], low.shape[1]),
        call(low.routine, [*low_wires, *range(system, system + low_flags)]),
        *record,
        call(high.routine, [*high_wires, *range(high_start, high_start + high_flags)]),
        *gather([*low_wires[:low_out], *high_wires[:high_out]]),
        *(op.inverse() for op in open_gaps(high.shape[0], low.shape[0])),
    ]
    shape = (high.shape[0] * low.shape[0], high.shape[1] * low.shape[1])
    return multiplied(Routine("tensor", width, ops), shape, high, low, np.kron)


def open_gaps(high: int, low: int) -> list[Op]:
    """Take index i * low + j to the two padded registers that hold i and j."""
    if high == 1 or low.bit_count() == 1:
        return []
    destinations = (np.arange(high)[:, np.newaxis] << bits(low)) + np.arange(low)
    return [call(spread(destinations.ravel(), bits(high) + bits(low)))]
