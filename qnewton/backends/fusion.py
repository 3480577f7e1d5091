"""Fusing repeated sub-routines, so that Aer applies each as one instruction.

Aer's time on small circuits goes into handling gates one by one, and these circuits repeat a few
sub-routines thousands of times. Each fused matrix is multiplied out from the sub-routine's own gates.
"""

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np
from qiskit.circuit import Gate
from qiskit.circuit.library import CXGate, DiagonalGate, HGate, RYGate, RZGate, UnitaryGate, XGate

from qnewton.gates.action import Action
from qnewton.gates.routine import Routine

_MAX_FUSED_QUBITS = 8
_GATES = {"x": XGate, "h": HGate, "ry": RYGate, "rz": RZGate, "cx": CXGate}

# Seconds, as measured on one core. Only their ratios steer the plan; their sum is the time estimate.
_PER_INSTRUCTION = 25e-6
_PER_AMPLITUDE = 3e-9
_PER_PRODUCT = 1.2e-9
_PER_MATRIX_ENTRY = 1e-7
_PER_DIAGONAL_ENTRY = 3e-7


class Fusion:
    """A routine as instructions for Aer, equal to it up to a global phase, and the time they will take."""

    def __init__(self, routine: Routine) -> None:
        self._routine = routine
        self._fused: dict[Routine, bool] = {}  # whether each fused sub-routine is diagonal
        parts = routine.hierarchy()
        uses = Counter({routine: 1})
        for part in reversed(parts):
            for callee in part.callees():
                uses[callee] += uses[part]

        amplitudes = 2.0**routine.qubits
        one_gate = _PER_INSTRUCTION + _PER_AMPLITUDE * amplitudes
        seconds: dict[Routine, float] = {}
        diagonal: set[Routine] = set()
        for part in parts:
            seconds[part] = sum(
                seconds[op.action] if isinstance(op.action, Routine) else one_gate for op in part.ops
            )
            if uses[part] < 2 or not 1 <= part.qubits <= _MAX_FUSED_QUBITS:
                continue
            size = 1 << part.qubits
            if _is_diagonal(part, diagonal):
                diagonal.add(part)
                fused = one_gate + _PER_DIAGONAL_ENTRY * size
            else:
                fused = one_gate + _PER_PRODUCT * amplitudes * size + _PER_MATRIX_ENTRY * size**2
            fused += len(part.ops) * (_PER_INSTRUCTION + 10 * _PER_PRODUCT * size**2) / uses[part]
            if fused < seconds[part]:
                seconds[part], self._fused[part] = fused, part in diagonal
        self.seconds = seconds[routine]

    def instructions(self) -> Iterator[tuple[Gate, list[int]]]:
        action, gates = Action(), dict[Routine, Gate]()

        def expand(routine: Routine, qubits: Sequence[int]) -> Iterator[tuple[Gate, list[int]]]:
            for op in routine.ops:
                callee, wires = op.action, [qubits[wire] for wire in routine.wires(op)]
                if isinstance(callee, str):
                    yield _GATES[callee](*([] if op.angle is None else [op.angle])), wires
                elif callee not in self._fused:
                    yield from expand(callee, wires)
                else:
                    if callee not in gates:
                        matrix = action.matrix(callee)
                        gates[callee] = (
                            DiagonalGate(np.diag(matrix).tolist())
                            if self._fused[callee]
                            else UnitaryGate(matrix, check_input=False)
                        )
                    yield gates[callee], wires

        return expand(self._routine, range(self._routine.qubits))


def _is_diagonal(routine: Routine, diagonal: set[Routine]) -> bool:
    """Whether it holds only diagonal ops, and CX gates that undo each other."""
    unchanged = [1 << qubit for qubit in range(routine.qubits)]
    parities = list(unchanged)
    for op in routine.ops:
        if op.action == "cx":
            parities[op.qubits[1]] ^= parities[op.qubits[0]]
        elif op.action != "rz" and op.action not in diagonal:
            return False
    return parities == unchanged
