"""The quantum Fourier transform, cut down to what diagonalising a circulant needs."""

import math
from collections.abc import Sequence

import numpy as np

from qnewton.gates.multiplexer import multiplexer
from qnewton.gates.preparation import diagonal_phases
from qnewton.gates.routine import Op, Routine, call, gate


def fourier(width: int) -> Routine:
    """|x> to the sum of exp(2 pi i x k / 2^width) |k>, up to a phase for each k: (width - 1)^2 CX.

    The bits of k come out reversed, as `frequencies` lists them. The phases cancel around any diagonal.
    """
    ops: list[Op] = []
    for target in reversed(range(width)):
        angles = {control: math.pi / 2 ** (control - target + 1) for control in range(target + 1, width)}
        if angles:
            ops.append(gate("rz", target, angle=sum(angles.values())))
            for control, angle in angles.items():
                couple = gate("cx", control, target)
                ops += [couple, gate("rz", target, angle=-angle), couple]
            ops.pop()  # past the Hadamard, this CX would be a CZ of two finished qubits
        ops.append(gate("h", target))
    return Routine("fourier", width, ops)


def fourier_shift(width: int, amounts: Sequence[int]) -> Routine:
    """|x>|i> to |x + amounts[i] mod 2^width>|i>, as `arithmetic.shift`, but with no work qubit (Draper).

    In the Fourier basis a shift is a phase on each qubit.
    """
    index = range(width, width + len(amounts).bit_length() - 1)
    if not any(amount % (1 << width) for amount in amounts):
        return Routine("fourier_shift", index.stop)
    angles = np.array(
        [[math.pi * (amount % (2 << bit)) / (1 << bit) for amount in amounts] for bit in range(width)]
    )
    transform = call(fourier(width), frame=True)
    ops = [
        transform,
        *(call(multiplexer("rz", angles[bit]), [*index, bit]) for bit in range(width)),
        call(diagonal_phases(angles.sum(axis=0) / 2), index),  # what each rz gate lacks of a phase gate
        transform.inverse(),
    ]
    return Routine("fourier_shift", index.stop, ops)


def frequencies(width: int) -> np.ndarray:
    """The k that each basis state holds after `fourier`."""
    return np.arange(1 << width).reshape([2] * width).T.ravel()
