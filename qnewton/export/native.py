"""Writing a routed circuit, which is flat and holds a device's own gates."""

import math

from qiskit import QuantumCircuit

from qnewton.errors import InputError
from qnewton.export.formats import QASM_VERSIONS, keeps_phase, to_qpy
from qnewton.gates import qasm

# Gates that both stdgates.inc and qelib1.inc define as Qiskit does.
_STANDARD = {"id", "x", "y", "z", "h", "s", "sdg", "t", "tdg", "rx", "ry", "rz", "cx", "cy", "cz"}
# Native gates that a standard library lacks: the definition, and the phase by which that falls short.
_DEFINITIONS = {
    "sx": ("sx a", "sdg a; h a; sdg a;", math.pi / 4),
    "ecr": ("ecr a, b", "s a; sdg b; h b; sdg b; cx a, b; x a;", 0.0),
    "rzz": ("rzz(t) a, b", "cx a, b; rz(t) b; cx a, b;", 0.0),
}


def render_native(circuit: QuantumCircuit, file_format: str) -> bytes:
    """QASM has no barriers, which change no counts and stop some readers."""
    if file_format == "qpy":
        return to_qpy(circuit)
    if strangers := circuit.count_ops().keys() - {*_STANDARD, *_DEFINITIONS, "measure", "barrier"}:
        raise InputError(f"the backend's gate {min(strangers)} cannot be written as QASM. Use format qpy.")
    version = QASM_VERSIONS[file_format]
    lines = qasm.header(version)
    lines += [f"gate {head} {{ {body} }}" for head, body, _ in _definitions(circuit, file_format).values()]
    lines += qasm.registers(circuit.num_qubits, circuit.num_clbits, version)
    if keeps_phase(file_format, circuit.num_clbits) and (phase := _phase(circuit, file_format)):
        lines.append(f"gphase({qasm.real(phase)});")
    for item in circuit.data:
        qubits = [circuit.find_bit(qubit).index for qubit in item.qubits]
        if item.name == "measure":
            lines.append(qasm.measurement(qubits[0], circuit.find_bit(item.clbits[0]).index, version))
        elif item.name != "barrier":
            angles = ", ".join(qasm.real(float(angle)) for angle in item.params)
            targets = ", ".join(f"q[{qubit}]" for qubit in qubits)
            lines.append(f"{item.name}{angles and f'({angles})'} {targets};")
    return "\n".join([*lines, ""]).encode()


def phase_left_out(circuit: QuantumCircuit, file_format: str) -> float:
    """The global phase that the written circuit lacks."""
    return 0.0 if keeps_phase(file_format, circuit.num_clbits) else _phase(circuit, file_format)


def _definitions(circuit: QuantumCircuit, file_format: str) -> dict[str, tuple[str, str, float]]:
    lacking = circuit.count_ops().keys() - ({"sx"} if file_format == "qasm3" else set())
    return {name: definition for name, definition in _DEFINITIONS.items() if name in lacking}


def _phase(circuit: QuantumCircuit, file_format: str) -> float:
    uses = circuit.count_ops()
    shortfall = sum(uses[name] * phase for name, (*_, phase) in _definitions(circuit, file_format).items())
    return math.remainder(float(circuit.global_phase) + shortfall, math.tau)
