"""A routine as instructions for Aer to apply itself, on all of the routine's qubits."""

from collections.abc import Iterator, Sequence

from qiskit import QuantumCircuit
from qiskit.circuit import CircuitInstruction, Instruction
from qiskit.circuit.library import get_standard_gate_name_mapping

from qnewton.gates.action import Action
from qnewton.gates.routine import Routine

# Aer's time on these circuits goes into taking gates over one by one, so a small sub-routine that is called
# often goes over as one matrix.
_MAX_MATRIX_QUBITS = 5
_LEAST_CALLS = 4
_GATES = get_standard_gate_name_mapping()


class Instructions:
    """Iterates over the instructions, up to a global phase. `count` is their number."""

    def __init__(self, routine: Routine) -> None:
        self.routine = routine
        uses = routine.uses()
        self._as_matrices = {
            part
            for part, calls in uses.items()
            if 0 < part.qubits <= _MAX_MATRIX_QUBITS and calls >= _LEAST_CALLS
        }
        counts: dict[object, int] = {}
        for part in uses:
            counts[part] = (
                1 if part in self._as_matrices else sum(counts.get(op.action, 1) for op in part.ops)
            )
        self.count = counts[routine]

    def __iter__(self) -> Iterator[CircuitInstruction]:
        action, matrices = Action(), {}

        def expand(routine: Routine, qubits: Sequence[object]) -> Iterator[CircuitInstruction]:
            for op in routine.ops:
                callee, wires = op.action, [qubits[wire] for wire in routine.wires(op)]
                if isinstance(callee, str):
                    gate = _GATES[callee] if op.angle is None else _GATES[callee].base_class(op.angle)
                    yield CircuitInstruction(gate, wires)
                elif callee in self._as_matrices:
                    if callee not in matrices:
                        matrices[callee] = Instruction("unitary", callee.qubits, 0, [action.matrix(callee)])
                    yield CircuitInstruction(matrices[callee], wires)
                else:
                    yield from expand(callee, wires)

        return expand(self.routine, QuantumCircuit(self.routine.qubits).qubits)
