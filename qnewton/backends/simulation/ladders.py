"""Elementary gates as pieces, gathered by the qubit that they act on.

A ladder is a run of gates with one target: rotations, Hadamards, X gates and CX gates from other qubits.
Multiplexed rotations and the stages of a Fourier transform are ladders. Its blocks follow from one Walsh
transform for each run of rotations about one axis, however many gates there are.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np

from qnewton.backends.simulation.pieces import Diagonal, Piece, Placed, simplest
from qnewton.gates.action import gate_matrices
from qnewton.gates.multiplexer import walsh
from qnewton.gates.routine import Op

# A ladder's table has an entry for each value of its controls. Past this many controls it is cut in two,
# unless it has nearly as many gates as entries.
_FREE_CONTROLS = 12
_ENTRIES_PER_GATE = 16
_SHORT_LADDER = 8  # ladders of up to this many gates recur often enough to be cached

_IDENTITY = np.eye(2)[np.newaxis]
_RZ_EXPONENTS = np.array([-0.5j, 0.5j])

_Gate = tuple[str, float]  # a name, with the angle or, for a CX, the control's place among the controls


class _Ladder:
    def __init__(self, target: int) -> None:
        self.target = target
        self.controls: dict[int, int] = {}
        self.gates: list[_Gate] = []
        self.moves = False  # whether it may change the target's value

    def takes(self, control: int) -> bool:
        count = len(self.controls)
        is_small = count < _FREE_CONTROLS or 1 << count < _ENTRIES_PER_GATE * len(self.gates)
        return control in self.controls or is_small

    def placed(self) -> Placed:
        make = _short_piece if len(self.gates) <= _SHORT_LADDER else _piece
        return make(tuple(self.gates), len(self.controls)), (self.target, *self.controls)


def ladders(gates: Sequence[Op]) -> Iterator[Placed]:
    """Pieces whose product is these gates. A gate passes those that it commutes with to join its ladder."""
    growing: dict[int, _Ladder] = {}
    for name, qubits, angle, *_ in gates:
        target = qubits[-1]
        if name == "cx":
            if qubits[0] in growing and growing[qubits[0]].moves:
                yield growing.pop(qubits[0]).placed()
            if target in growing and not growing[target].takes(qubits[0]):
                yield growing.pop(target).placed()
        ladder = growing.get(target) or growing.setdefault(target, _Ladder(target))
        if name != "rz" and not ladder.moves:
            for other in [each for each in growing.values() if target in each.controls]:
                yield growing.pop(other.target).placed()
            ladder.moves = True
        detail = ladder.controls.setdefault(qubits[0], len(ladder.controls)) if name == "cx" else angle
        ladder.gates.append((str(name), detail or 0))
    yield from (ladder.placed() for ladder in growing.values())


def _piece(gates: tuple[_Gate, ...], controls: int) -> Piece:
    """Between X gates, rotations about one axis add up, with signs that are parities of the controls."""
    blocks = _IDENTITY
    position = 0
    while position < len(gates):
        if gates[position][0] == "h":
            blocks, position = gate_matrices("h") @ blocks, position + 1
            continue
        axis, weights, parity, sign, start = "", np.zeros(1 << controls), 0, 1, position
        while position < len(gates):
            name, detail = gates[position]
            if name == "cx":
                parity ^= 1 << int(detail)
            elif name == "x":
                sign = -sign
            elif name != "h" and axis in ("", name):
                axis = name
                weights[parity] += sign * detail
            else:
                break
            position += 1
        angles = walsh(weights)
        if axis == "rz" and position - start == len(gates) and (parity, sign) == (0, 1):
            return Diagonal(np.exp(angles[:, np.newaxis] * _RZ_EXPONENTS).ravel())
        rotations = gate_matrices(axis or "ry", angles)
        blocks = rotations @ blocks if start else rotations
        flipped = np.bitwise_count(np.arange(1 << controls) & parity) % 2 == (sign > 0)
        blocks[flipped] = blocks[flipped, ::-1]
    return simplest(blocks)


_cached_piece = lru_cache(maxsize=1024)(_piece)


def _short_piece(gates: tuple[_Gate, ...], controls: int) -> Piece:
    """Short ladders recur, either whole or, as the phases of a QSVT sequence do, with new angles."""
    layout = tuple([(name, 0 if name == "rz" else detail) for name, detail in gates])
    if (exponents := _exponents(layout, controls)) is None:
        return _cached_piece(gates, controls)
    return Diagonal(np.exp(exponents @ [detail for name, detail in gates if name == "rz"]))


@lru_cache(maxsize=1024)
def _exponents(layout: tuple[_Gate, ...], controls: int) -> np.ndarray | None:
    """The matrix that takes a ladder's RZ angles to the logarithm of its diagonal.

    None unless the ladder has only RZ and CX gates, and its CX gates cancel.
    """
    control_values, target = np.divmod(np.arange(2 << controls), 2)
    columns, start = [], target
    for name, detail in layout:
        if name == "rz":
            columns.append(_RZ_EXPONENTS[target])
        elif name == "cx":
            target = target ^ ((control_values >> int(detail)) & 1)
        else:
            return None
    return np.column_stack(columns) if columns and np.array_equal(target, start) else None
