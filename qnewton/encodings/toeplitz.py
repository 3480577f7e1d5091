"""A banded Toeplitz matrix, as the top left corner of a larger circulant."""

from collections.abc import Mapping

import numpy as np

from qnewton.encodings.arguments import check_choice, check_dense_size, whole_number
from qnewton.encodings.arrays import bits, numeric
from qnewton.encodings.block import BlockEncoding, rounding
from qnewton.encodings.circulant import MAX_INDEX_QUBITS, sums_of_shifts
from qnewton.encodings.scale import zero
from qnewton.encodings.selection import cheapest, fill_slots, weighted
from qnewton.errors import InputError, LimitError
from qnewton.gates.arithmetic import flag_carry
from qnewton.gates.fourier import fourier_shift
from qnewton.gates.routine import Routine, call


def toeplitz(bands: Mapping[int, complex], size: int, *, method: str = "auto") -> BlockEncoding:
    r"""The matrix with $A_{i,i+k} = \text{bands}[k]$ and zeros elsewhere, in gates that grow as log(size).

    alpha is $\sum_k |\text{bands}[k]|$. Index flags select a band, and an adder shifts the system by its
    offset. One flag above the system catches what is shifted past either end. If the size is no power of
    two, two more flags turn the padding away.

    Args:
        bands: The value on each diagonal, by its offset: 1 is above the main diagonal, and -1 below it.
        size: The number of rows and columns, up to $2^{61}$.
        method: "ripple" adds with about 9 CX and a work qubit for each bit of the index. "fourier" adds
            between Fourier transforms, with no work qubit, and with CX that grow as the square of the
            bits. "auto" takes the cheaper.

    >>> toeplitz({0: 2, 1: -1, -1: -3}, 3).matrix
    array([[ 2., -1.,  0.],
           [-3.,  2., -1.],
           [ 0., -3.,  2.]])
    """
    check_choice(method, "method", ("auto", "ripple", "fourier"))
    size = whole_number(size, "size", 1)
    if not isinstance(bands, Mapping):
        raise InputError("bands must map each diagonal's offset to its value, as in {-1: -1, 0: 2, 1: -1}.")
    if bits(size) >= MAX_INDEX_QUBITS:
        raise LimitError(f"a Toeplitz matrix's size can be at most 2^{MAX_INDEX_QUBITS - 1}, not {size}.")
    offsets = [whole_number(offset, "an offset") for offset in bands]
    values = numeric(list(bands.values()) or [0], "the bands", 1).tolist()
    # The diagonal at offset k takes column j to row j - k.
    steps = dict(
        sorted((-offset, value) for offset, value in zip(offsets, values) if value and abs(offset) < size)
    )
    if not steps:
        return zero((size, size))

    def meaning() -> np.ndarray:
        check_dense_size((size, size))
        return np.array(sum(value * np.eye(size, k=-step) for step, value in steps.items()))

    routines = [] if method == "fourier" else _by_ripple(size, steps)
    routines += [] if method == "ripple" else [_by_fourier(size, steps)]
    routine, alpha = cheapest((each, float(sum(map(abs, steps.values())))) for each in routines)
    return BlockEncoding(routine, (size, size), alpha, rounding(routine, alpha), meaning)


def _ring_qubits(size: int, steps: dict[int, complex]) -> int:
    """The qubits of the smallest circulant in which no band wraps round into the corner."""
    return bits(size + max(map(abs, steps)))


def _by_ripple(size: int, steps: dict[int, complex]) -> list[Routine]:
    system = bits(size)
    outside = flag_carry(system, [(1 << system) - size])
    rings = sums_of_shifts(1 << _ring_qubits(size, steps), steps)
    return [_corner(ring, size, steps, outside) for ring, _ in rings]


def _by_fourier(size: int, steps: dict[int, complex]) -> Routine:
    system, width = bits(size), _ring_qubits(size, steps)
    adder = fourier_shift(width, fill_slots(list(steps)))
    ops = weighted(np.array(list(steps.values())), range(width, adder.width), [call(adder)])
    gap = (1 << system) - size  # adding it carries into the next qubit just for the padding
    test = [call(fourier_shift(system + 1, [gap])), call(fourier_shift(system, [-gap]))]
    return _corner(
        Routine("circulant", adder.width, ops), size, steps, Routine("flag_carry", system + 1, test)
    )


def _corner(ring: Routine, size: int, steps: dict[int, complex], outside: Routine) -> Routine:
    """The circulant between two tests by `outside`, which sets its top qubit for an index in the padding."""
    if size.bit_count() == 1 or set(steps) == {0}:
        return Routine("toeplitz", ring.width, ring.ops)
    system = range(bits(size))
    ops = [call(outside, [*system, ring.width]), *ring.ops, call(outside, [*system, ring.width + 1])]
    return Routine("toeplitz", ring.width + 2, ops)
