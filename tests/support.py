"""Helpers that simulate with Qiskit alone, so that no check leans on the code that it checks."""

import json
from pathlib import Path

import numpy as np
from qiskit import QuantumCircuit, qasm2, qasm3, qpy, transpile
from qiskit.quantum_info import Statevector
from qiskit_aer import AerSimulator

ROOT = Path(__file__).resolve().parents[1]
SHARED_DATA = ROOT.parent / "shared" / "data"


def random_array(seed, *shape, complex_entries=False, density=1.0):
    rng = np.random.default_rng(seed)
    array = rng.normal(size=shape) + (1j * rng.normal(size=shape) if complex_entries else 0)
    keep = rng.random(shape) < density
    keep.flat[rng.integers(keep.size)] = True
    return array * keep


def final_state(circuit, start=0):
    """The state after the circuit, from a basis state, by Aer on the unrolled gates."""
    whole = QuantumCircuit(circuit.num_qubits)
    for qubit in range(circuit.num_qubits):
        if start >> qubit & 1:
            whole.x(qubit)
    whole.compose(circuit, inplace=True)
    basis = ["x", "h", "ry", "rz", "cx"]
    if set(whole.count_ops()) - set(basis):
        whole = transpile(whole, basis_gates=basis, optimization_level=0)
    elif whole.size() < 60 and whole.num_qubits < 12:
        return Statevector(whole).data
    whole.save_statevector()
    result = AerSimulator(fusion_enable=False, enable_truncation=False).run(whole, shots=1).result()
    return np.asarray(result.get_statevector())


def block(encoding):
    """alpha times the top left block of the encoding's QuantumCircuit."""
    circuit, (rows, columns) = encoding.circuit, encoding.shape
    return encoding.alpha * np.column_stack([final_state(circuit, j)[:rows] for j in range(columns)])


def assert_encodes(encoding, expected, exact=True):
    """The circuit, its adjoint and its controlled form all match `expected`, phase included."""
    from qnewton.encodings import verify

    expected = np.asarray(expected).reshape(encoding.shape)
    tolerance = encoding.error + 1e-12 * encoding.alpha
    assert np.linalg.norm(block(encoding) - expected, 2) <= tolerance
    assert np.allclose(encoding.matrix, expected, rtol=0, atol=1e-10 * encoding.alpha)
    assert not exact or encoding.error <= 1e-9 * encoding.alpha
    verify(encoding)
    verify(encoding.adjoint())
    rows, columns = encoding.shape
    if rows == columns or min(rows, columns).bit_count() == 1:
        verify(encoding.controlled())


DESIGN_SYSTEM = {
    "kind": "system",
    "equations": ["x + 0.2*y + 0.5*y^2 = 0.35", "-0.1*x + y + 0.5*x^2 = 0.25"],
    "start": {"x": 0.1, "y": 0.4},
    "mode": "coherent",
}


def load_circuit(path, file_format):
    if file_format == "qpy":
        with open(path, "rb") as file:
            return qpy.load(file)[0]
    return {"qasm2": qasm2, "qasm3": qasm3}[file_format].loads(Path(path).read_text())


def read_stage(path, column=0):
    """One column of a written stage, from its file and its manifest as the docs describe them."""
    manifest = json.loads(Path(f"{path}.json").read_text())
    assert manifest["system_qubits"] + manifest["postselect_qubits"] == list(range(manifest["qubits"]))
    circuit = load_circuit(path, manifest["format"]).remove_final_measurements(inplace=False)
    amplitudes = final_state(circuit, column)[: manifest["shape"][0]] * np.exp(1j * manifest["global_phase"])
    return np.array(manifest["offset"]) + np.array(manifest["scale"]) * amplitudes


def scramble_counts(monkeypatch):
    """From now on Aer's counts are dealt out to the wrong results."""
    from qnewton.backends.aer import Aer

    honest, rng = Aer.run, np.random.default_rng(0)

    def scrambled(experiment, outcome):
        results = rng.choice(1 << experiment.measured, len(outcome.results), replace=False)
        return outcome._replace(results=np.sort(results), tallies=outcome.tallies[results.argsort()])

    monkeypatch.setattr(Aer, "run", lambda self, batch: list(map(scrambled, batch, honest(self, batch))))
