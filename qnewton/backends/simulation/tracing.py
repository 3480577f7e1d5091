"""Following every basis state through steps that only permute states and change their phases.

Adders, comparators and tests for zero are such steps. Their work qubits start at zero, so they add nothing to
the number of states that are followed, and the trace shows when they are back at zero.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence

import numpy as np

from qnewton.backends.limits import MAX_QUBITS
from qnewton.backends.simulation.pieces import Diagonal, Permutation, Placed, Step, permutation
from qnewton.backends.simulation.state import bit_sums

_MAX_WIRES = 62  # a basis state is held in a 64-bit integer


class Trace:
    """Where each basis state of the `inputs` has got to.

    Args:
        zero: Wires that start at zero, and so are no inputs.
        phases: Whether to follow the phases too. `placed` needs them.
    """

    def __init__(self, zero: Collection[int] = (), *, phases: bool = True) -> None:
        self.inputs: list[int] = []
        self._zero = zero
        self._bits: dict[int, int] = {}
        self._states = np.zeros(1, dtype=np.int64)
        self._phases = np.ones(int(phases), dtype=complex)

    def has_room(self, wires: Sequence[int]) -> bool:
        new = [wire for wire in wires if wire not in self._bits]
        inputs = len(self.inputs) + sum(wire not in self._zero for wire in new)
        return inputs <= MAX_QUBITS and len(self._bits) + len(new) <= _MAX_WIRES

    def follow(self, piece: Step, wires: Sequence[int]) -> None:
        """Take the states through a permutation or a diagonal."""
        held = self.values(wires)
        if isinstance(piece, Permutation):
            changes, phases = piece.images ^ np.arange(len(piece.images)), piece.phases
            self._states ^= bit_sums(tuple(1 << self._bits[wire] for wire in wires)).take(changes).take(held)
        else:
            assert isinstance(piece, Diagonal)
            phases = piece.values if piece.labels is None else piece.values.take(piece.labels)
        if len(self._phases):
            self._phases *= phases.take(held)

    def values(self, wires: Sequence[int]) -> np.ndarray:
        """The number that these wires hold in each state. Any that are new become inputs."""
        for wire in wires:
            if wire not in self._bits:
                self._bits[wire] = bit = len(self._bits)
                if wire not in self._zero:
                    self.inputs.append(wire)
                    self._states = np.concatenate([self._states, self._states | 1 << bit])
                    self._phases = np.concatenate([self._phases, self._phases])
        masks: dict[int, int] = {}  # bits that move by the same distance move together
        for place, wire in enumerate(wires):
            distance = self._bits[wire] - place
            masks[distance] = masks.get(distance, 0) | 1 << place
        values = np.zeros_like(self._states)
        for distance, mask in masks.items():
            values |= (self._states >> distance if distance >= 0 else self._states << -distance) & mask
        return values

    def are_zero(self, wires: Collection[int]) -> bool:
        """Whether these wires are known to be zero in every state."""
        mask = sum(1 << self._bits[wire] for wire in wires if wire in self._bits)
        untouched = all(wire in self._zero for wire in wires if wire not in self._bits)
        return untouched and not (mask and (self._states & mask).any())

    def placed(self) -> Placed:
        """The steps so far as one piece on the inputs. The `zero` wires must be back at zero."""
        return permutation(self.values(self.inputs), self._phases), tuple(self.inputs)


def composed(parts: Sequence[Placed]) -> Placed:
    """Permutations and diagonals as one piece."""
    if len(parts) == 1:
        return parts[0]
    trace = Trace()
    for piece, wires in parts:
        trace.follow(piece, wires)
    return trace.placed()
