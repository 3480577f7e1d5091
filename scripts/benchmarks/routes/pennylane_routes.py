"""PennyLane, through its graph decomposition. Its angle solver refuses the solves' polynomials."""

import numpy as np
import pennylane as qml
from qiskit import QuantumCircuit

from benchmarks.routes import Built

qml.decomposition.enable_graph()
_METHODS = {"CNOT": "cx", "Hadamard": "h", "PhaseShift": "p", "Identity": "", "GlobalPhase": ""}
_METHODS |= {name: name.lower() for name in ("RX", "RY", "RZ", "S", "T")}
_METHODS |= {f"Pauli{axis}": axis.lower() for axis in "XYZ"}


def _export(operation, qubits: int, alpha: float = 1.0) -> Built:
    """The system is on wires 0 to qubits - 1, the most significant first."""
    weights = dict.fromkeys(_METHODS, 1.0) | {"CNOT": 100.0}
    [tape], _ = qml.transforms.decompose(qml.tape.QuantumScript([operation]), gate_set=weights)
    wires = list(dict.fromkeys([*range(qubits), *tape.wires]))
    circuit = QuantumCircuit(len(wires))
    for gate in tape.operations:
        if method := _METHODS[gate.name]:
            getattr(circuit, method)(*np.real(gate.data).tolist(), *map(wires.index, gate.wires))
    return Built(circuit, range(qubits)[::-1], alpha)


def _cubic(workload) -> Built:
    qubits = workload.qubits
    grid = qml.dot(2 * workload.z_weights, [qml.Z(qubits - 1 - bit) for bit in range(qubits)])
    walk = qml.Qubitization(grid, [f"index{bit}" for bit in range((qubits - 1).bit_length())])
    alpha = np.abs(np.fft.fft(workload.series, 4096)).max() / 0.99
    return _export(
        qml.GQSP(walk, qml.poly_to_angles(workload.series / alpha, "GQSP"), "signal"), qubits, alpha
    )


def _ising(workload) -> Built:
    top = workload.qubits - 1
    strings = [
        qml.pauli.PauliWord({top - qubit: axis for axis, qubit in zip(axes, qubits)}).operation([0])
        for axes, qubits, _ in workload.terms
    ]
    weights = [weight for *_, weight in workload.terms]
    index = [f"index{bit}" for bit in range((len(weights) - 1).bit_length())]
    return _export(qml.PrepSelPrep(qml.ops.LinearCombination(weights, strings), index), top + 1, sum(weights))


def _laplacian(workload) -> Built:
    wires = range(workload.qubits)
    terms = qml.ops.LinearCombination(
        [2.0, -1.0, -1.0], [qml.I(0), qml.Adder(1, wires), qml.Adder(-1, wires)]
    )
    return _export(qml.PrepSelPrep(terms, ["index0", "index1"]), workload.qubits, 4.0)


ROUTES = {
    "State": {
        "Mottonen": lambda w: _export(qml.MottonenStatePreparation(w.vector, range(w.qubits)), w.qubits)
    },
    "Ising": {"PrepSelPrep": _ising},
    "Cubic": {"GQSP": _cubic},
    "Laplacian": {"PrepSelPrep": _laplacian},
}
