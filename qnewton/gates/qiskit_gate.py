"""A routine as a Qiskit gate that keeps the hierarchy."""

from __future__ import annotations

from qiskit import QuantumCircuit
from qiskit.circuit import ControlledGate, Gate, Operation

from qnewton.gates.circuit import append_gate
from qnewton.gates.exact_control import exactly_controlled
from qnewton.gates.routine import Routine


class RoutineGate(Gate):
    """A gate on all of a routine's qubits. Its definition is built on demand, with a gate for each callee."""

    def __init__(self, routine: Routine, shared: dict[Routine, RoutineGate] | None = None) -> None:
        # The prefix keeps Qiskit from taking a routine for a standard gate of the same name.
        label = (routine.source or routine).label
        super().__init__(f"qn_{routine.name}", max(routine.qubits, 1), [], label=label)
        self._routine = routine
        self._shared = {} if shared is None else shared  # one gate for each routine of the hierarchy

    def _define(self) -> None:
        routine = self._routine
        circuit = QuantumCircuit(self.num_qubits, name=self.name, global_phase=routine.phase)
        for op in routine.ops:
            if isinstance(op.action, str):
                append_gate(circuit, op)
            elif wires := routine.wires(op):
                circuit.append(self._gate_of(op.action), wires, copy=False)
            else:  # a routine on no qubits is a bare phase
                circuit.global_phase += op.action.total_phase
        self.definition = circuit

    def _gate_of(self, routine: Routine) -> RoutineGate:
        if routine not in self._shared:
            self._shared[routine] = RoutineGate(routine, self._shared)
        return self._shared[routine]

    def inverse(self, annotated: bool = False) -> Operation:
        return (
            super().inverse(annotated=True) if annotated else RoutineGate(self._routine.inverse, self._shared)
        )

    def control(
        self,
        num_ctrl_qubits: int = 1,
        label: str | None = None,
        ctrl_state: int | str | None = None,
        annotated: bool | None = None,
    ) -> Operation:
        """The controlled gate, with the controls first. It is never annotated: its own form is cheaper."""
        if not num_ctrl_qubits:
            return self.copy()
        routine = self._routine
        for _ in range(num_ctrl_qubits):
            routine = exactly_controlled(routine)
        definition = QuantumCircuit(num_ctrl_qubits + self.num_qubits)
        definition.append(RoutineGate(routine), range(routine.qubits), copy=False)
        name = f"c{num_ctrl_qubits if num_ctrl_qubits > 1 else ''}{self.name}"
        return ControlledGate(
            name, definition.num_qubits, [], label, num_ctrl_qubits, definition, ctrl_state, base_gate=self
        )

    def __deepcopy__(self, memo: object = None) -> RoutineGate:
        """Qiskit copies gates freely, and would otherwise copy every definition under this one."""
        copy = RoutineGate(self._routine, self._shared)
        copy.name, copy.label = self.name, self.label
        return copy

    def __reduce__(self) -> tuple[object, ...]:
        return RoutineGate, (self._routine,), {"_name": self.name, "_label": self.label}
