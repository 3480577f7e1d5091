"""A routine as the contents of a QASM or QPY file."""

import io

from qiskit import ClassicalRegister, QuantumCircuit, qpy

from qnewton.gates.circuit import to_circuit
from qnewton.gates.qasm import states_phase, to_qasm
from qnewton.gates.routine import Routine

SUFFIXES = {"qasm3": ".qasm", "qasm2": ".qasm", "qpy": ".qpy"}
QASM_VERSIONS = {"qasm3": 3, "qasm2": 2}


def render(routine: Routine, measured: int, file_format: str) -> bytes:
    if file_format == "qpy":  # it repeats a definition at every call, so flat is no larger
        return to_qpy(measured_circuit(routine, measured))
    return to_qasm(routine, measured, QASM_VERSIONS[file_format]).encode()


def keeps_phase(file_format: str, measured: int) -> bool:
    """Whether such a file holds its circuit's global phase."""
    return file_format == "qpy" or states_phase(QASM_VERSIONS[file_format], measured)


def measured_circuit(routine: Routine, measured: int) -> QuantumCircuit:
    """Unrolled, with the lowest `measured` qubits read into register c."""
    circuit = to_circuit(routine)
    if measured:
        circuit.add_register(ClassicalRegister(measured, "c"))
        circuit.measure(range(measured), range(measured))
    return circuit


def to_qpy(circuit: QuantumCircuit) -> bytes:
    buffer = io.BytesIO()
    qpy.dump(circuit, buffer)
    return buffer.getvalue()
