"""Adding and comparing with a constant that a few index qubits select from a table.

Each routine has the register on its lowest qubits and the index on top. It is exact, phase included: the
carries are found with relative-phase Toffolis, whose signs cancel when the carries are cleared.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from qnewton.errors import InputError
from qnewton.gates.logic import both_set, toffoli
from qnewton.gates.multiplexer import multiplexer
from qnewton.gates.routine import Op, Routine, call, gate, undo


class _Bit(NamedTuple):
    """A bit of the constant: a qubit's value, or 0 if there is none, and inverted on request."""

    qubit: int | None
    inverted: bool

    def onto(self, target: int) -> list[Op]:
        copy = [] if self.qubit is None else [gate("cx", self.qubit, target)]
        return [*copy, *[gate("x", target)] * self.inverted]


def shift(width: int, amounts: Sequence[int]) -> Routine:
    """An adder: |x>|i> to |x + amounts[i] mod 2^width>|i>, exactly, phase included.

    Each bit of x takes a work qubit, and 7 CX where the amounts agree or 12 where they differ.

    Args:
        width: The qubits of x, which are the lowest.
        amounts: 2^k whole numbers, for an index i on the k qubits above. A single one needs no index.

    >>> shift(3, [1, -1]).width
    4
    """
    if len(amounts).bit_count() != 1:
        raise InputError(f"shift needs a number of amounts that is a power of two, not {len(amounts)}.")
    return _from_table("shift", width, amounts, lambda bits, work: _ripple(bits, work, write=True))


def flag_carry(width: int, amounts: Sequence[int]) -> Routine:
    """Flip the qubit above the register x if x + amounts[i] >= 2^width, for amounts under 2^width."""
    return _from_table("flag_carry", width + 1, amounts, lambda bits, work: _ripple(bits, work, write=False))


def shift_modulo(size: int, amounts: Sequence[int]) -> Routine:
    """|x>|0>|i> to |x + amounts[i] mod size>|0>|i> for x < size. The middle qubit may end set for other x."""
    width = (size - 1).bit_length()
    steps = [amount % size for amount in amounts]
    flips = [gate("x", bit, frame=True) for bit in range(width)]
    ops = [
        call(flag_carry(width, [step and step + (1 << width) - size for step in steps])),
        call(shift(width, [step - wraps * size for step in steps for wraps in (0, 1)])),
        *flips,
        call(flag_carry(width, steps)),  # clears the middle qubit: the sum wrapped if it is under the step
        *flips,
    ]
    return Routine("shift_modulo", width + len(steps).bit_length(), ops)


def _from_table(
    name: str, width: int, amounts: Sequence[int], body: Callable[[list[_Bit], int], list[Op]]
) -> Routine:
    """Look the bits of the selected amount up, run `body` on them and the next work qubit, and clear them."""
    index = range(width, width + len(amounts).bit_length() - 1)
    slots = np.arange(len(amounts))
    # A column holds one bit of every amount. Equal or complementary columns share one looked-up qubit, and
    # a column that equals a bit of the index needs no look-up.
    holders: dict[tuple[int, ...], int | None] = {(0,) * len(amounts): None}
    holders |= {tuple((slots >> bit & 1).tolist()): qubit for bit, qubit in enumerate(index)}
    lookups: list[Op] = []
    bits = []
    for position in range(width):
        first = amounts[0] >> position & 1
        column = tuple(amount >> position & 1 ^ first for amount in amounts)
        if column not in holders:
            holders[column] = work = index.stop + len(lookups)
            lookups.append(call(multiplexer("ry", np.pi * np.array(column), fresh=True), [*index, work]))
        bits.append(_Bit(holders[column], bool(first)))

    def under_control() -> Routine:
        """The control is one more index qubit, which selects zero when it is off."""
        wider = _from_table(name, width, [each for amount in amounts for each in (0, amount)], body)
        wires = [*range(1, width + 1), 0, *range(width + 1, index.stop + 1)]
        return Routine(f"c_{name}", index.stop + 1, [call(wider, wires)], controls=1)

    ops = [*lookups, *body(bits, index.stop + len(lookups)), *undo(lookups)]
    return Routine(name, index.stop, ops, under_control=under_control)


def _ripple(bits: list[_Bit], work: int, *, write: bool) -> list[Op]:
    """Add the bits to the lowest qubits. Unless `write`, only the top one changes.

    The carries rise through work qubits, the last straight into the top qubit. On the way back down each is
    cleared, and then the qubit under it takes its sum.
    """
    top = len(bits) - 1
    rise: list[Op] = []
    fall: list[Op] = []
    carry: int | None = None
    for position, bit in enumerate(bits[:top]):
        is_last = position == top - 1
        target, conjunction = (top, toffoli()) if is_last else (work, both_set())
        finish = bit.onto(position) * write
        if carry is not None:  # the majority of x, c and a is a + (x + a)(c + a), modulo 2
            rise += [*bit.onto(position), *bit.onto(carry)]
            step = [call(conjunction, [carry, position, target]), *bit.onto(target)]
            finish = [*bit.onto(carry), *([gate("cx", carry, position)] if write else bit.onto(position))]
            carry, work = target, work + 1
        elif bit.qubit is not None:
            flip = [gate("x", bit.qubit)] * bit.inverted
            step = [*flip, call(conjunction, [bit.qubit, position, target]), *flip]
            carry, work = target, work + 1
        elif bit.inverted:  # adding 1 carries exactly when the qubit is set, so it serves as the carry
            step, carry = [gate("cx", position, top)] * is_last, position
        else:
            continue
        rise += step
        fall = [*([] if is_last else undo(step)), *finish, *fall]
    return [*rise, *(bits[top].onto(top) if bits else []), *fall]
