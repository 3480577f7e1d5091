"""The circuit that takes values on the grid to the coefficients of a window of modes.

It is a quantum Fourier transform of which only the lowest frequencies are kept. The top qubits of the index
give the bits of the frequency. Each lower qubit then gets a phase from those bits alone, and must read zero
after a Hadamard gate. The phases halve from one qubit to the next, so all but a few are left out, and the CX
count does not grow with the grid.
"""

import math
from collections.abc import Sequence
from functools import reduce

import numpy as np

from qnewton.applications.poisson.grid import Grid
from qnewton.applications.poisson.modes import basis, fastest_slot, slots
from qnewton.encodings import BlockEncoding
from qnewton.gates.arithmetic import shift
from qnewton.gates.logic import record_nonzero
from qnewton.gates.multiplexer import multiplexer
from qnewton.gates.permutation import gather
from qnewton.gates.routine import Op, Routine, call, gate, undo

_ROUNDING = 1e-15  # of one rotation's angle


def mode_transform(grid: Grid, bits: int, eps: float = 0.0) -> BlockEncoding:
    """The matrix whose rows are the window's modes as unit vectors, with alpha 1 and an error under eps.

    A Dirichlet axis takes one flag, for the odd reflection. If the window is not the whole grid's, the
    fastest mode's slot holds half of the first pair of frequencies outside it, and is not to be used.
    """
    size, dimensions = grid.qubits, grid.dimensions
    frequency_bits = bits + (not grid.periodic)
    lower = size - bits
    # Leaving out k qubits changes a kept wave's phase by at most 2^k times this.
    per_qubit = math.pi / 2 ** (lower + 1)
    skipped = min(int(math.log2(max(eps / dimensions / per_qubit, 1))), lower)
    axis, outputs = _axis_transform(grid, frequency_bits, skipped)

    flags = range(size * dimensions, axis.width * dimensions)
    wires = [[*range(n * size, (n + 1) * size), *flags[n : n + 1]] for n in range(dimensions)]
    ops = [call(axis, each) for each in wires] + gather([each[bit] for bit in outputs for each in wires])
    routine = Routine("mode_transform", flags.stop, ops)
    error = dimensions * per_qubit * 2**skipped * (skipped > 0) + _ROUNDING * (routine.rotations + 4)

    def meaning() -> np.ndarray:
        places = grid.places()
        rows = basis(grid, places, bits).T.astype(complex)
        if lower:
            angles = np.pi * 2**bits * places
            rows[fastest_slot(grid)] = (
                np.exp(-1j * angles) if grid.periodic else np.sin(angles) / math.sqrt(2)
            )
        factors = [rows[each] / math.sqrt(grid.size) for each in slots(bits, dimensions)]
        return reduce(lambda x, y: (y[:, :, np.newaxis] * x[:, np.newaxis]).reshape(len(x), -1), factors)

    shape = (1 << bits * dimensions, 1 << size * dimensions)
    return BlockEncoding(routine, shape, 1.0, error, meaning, known_norm=1.0).labelled("Fourier transform")


def _axis_transform(grid: Grid, frequency_bits: int, skipped: int) -> tuple[Routine, list[int]]:
    """One axis's routine, and the qubits on which it leaves the bits of the slot."""
    width = grid.ring.bit_length() - 1
    frequency = [width - 1 - bit for bit in range(frequency_bits)]
    *magnitude, sign = frequency
    ops: list[Op] = []
    if not grid.periodic:  # the skipped qubits are only summed over, so flipping them would change nothing
        top = width - 1
        ops += [gate("ry", top, angle=-math.pi / 2), *(gate("cx", top, bit) for bit in range(skipped, top))]
    ops.append(call(_low_frequencies(width, frequency_bits, skipped, 0.0 if grid.periodic else 0.5)))
    if len(magnitude) > 1:  # from two's complement to a sign and a magnitude
        ops += [gate("cx", sign, bit) for bit in magnitude]
        ops.append(call(shift(len(magnitude), [0, 1]), frequency))

    # The sign qubit now chooses between the frequencies k and -k, except where the magnitude is zero.
    if grid.periodic:
        ops.append(call(_pair_to_cosine_and_sine(len(magnitude)), frequency))
        return Routine("real_fourier", width, ops), [sign, *magnitude]
    if frequency_bits == width:
        ops.append(call(_unless_zero(len(magnitude), [_steered("ry", math.pi, math.pi / 2)]), frequency))
    else:
        ops.append(gate("ry", sign, angle=math.pi / 2))
    return Routine("sine_transform", width, ops, -math.pi / 2), magnitude


def _low_frequencies(width: int, bits: int, skipped: int, offset: float) -> Routine:
    """|x> to the sum over k of exp(2 pi i k (x + offset) / 2^width) |k>, where the other qubits read zero.

    k is a signed number of this many bits. Its bit i ends on qubit width - 1 - i.
    """
    lower = width - bits
    values = [*(2.0**bit for bit in range(bits - 1)), -(2.0 ** (bits - 1))]  # what each bit adds to k
    # The lower qubits measure x from the middle of their range, so that a skipped one leaves no phase behind.
    phases = [2 * math.pi * value * ((2**lower - 1) / 2 + offset) / 2**width for value in values]
    ops: list[Op] = []
    for target in reversed(range(width)):
        known = values[: width - 1 - target] if target >= skipped else []
        angles = [2 * math.pi * value * 2.0 ** (target - width) for value in known]
        if angles:
            ops.append(gate("rz", target, angle=sum(angles) / 2))
        for bit, angle in enumerate(angles):
            couple = gate("cx", width - 1 - bit, target, frame=True)
            ops += [couple, gate("rz", target, angle=-angle / 2), couple]
            if target >= lower:  # a controlled phase is this controlled rotation, and a phase on its control
                phases[bit] += angle / 2
        ops.append(gate("h", target))
    ops += [gate("rz", width - 1 - bit, angle=phase) for bit, phase in enumerate(phases) if phase]
    return Routine("low_frequencies", width, ops, sum(phases) / 2)


def _pair_to_cosine_and_sine(bits: int) -> Routine:
    """The amplitudes (C + iS, C - iS) / sqrt 2 of the top qubit become (C, S), unless the others are zero."""
    if not bits:
        return Routine("unless_zero", 1)
    quarter_turn = Routine("phase", 2, [gate("rz", 0, angle=math.pi / 4)], math.pi / 8)
    return _unless_zero(bits, [_steered("ry", 0, -math.pi / 2), _steered("rz", 0, math.pi / 2), quarter_turn])


def _steered(axis: str, if_zero: float, otherwise: float) -> Routine:
    return multiplexer(axis, np.array([if_zero, otherwise]))


def _unless_zero(bits: int, steps: Sequence[Routine]) -> Routine:
    """Each step acts on a qubit that says whether any of the lowest `bits` is set, and on the top qubit."""
    test = record_nonzero(range(bits), bits + 1, bits + 2) if bits > 1 else []
    calls = [call(step, [bits + 1 if test else 0, bits]) for step in steps]
    return Routine("unless_zero", bits + 1, [*test, *calls, *undo(test)])
