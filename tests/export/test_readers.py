"""Other libraries read the measured QASM, and find the same distribution."""

import cirq
import numpy as np
import pytest
from cirq.contrib.qasm_import import circuit_from_qasm
from pytket.circuit import Circuit, OpType
from pytket.passes import DecomposeBoxes
from pytket.qasm import circuit_from_qasm_str
from support import final_state

import qnewton
from qnewton.export.formats import measured_circuit
from qnewton.runs.building import build_circuits

PROBLEM = {"kind": "linear", "matrix": [[4, 1], [-1, 3]], "rhs": [6, -5], "eps": 0.1}


def by_cirq(text):
    """The chance of each result, with classical bit k as its bit k."""
    circuit = circuit_from_qasm(text)
    reads = {op.gate.key: op.qubits[0] for op in circuit.all_operations() if cirq.is_measurement(op)}
    read = [reads[f"c_{bit}"] for bit in reversed(range(len(reads)))]
    gates = cirq.Circuit(op for op in circuit.all_operations() if not cirq.is_measurement(op))
    order = [*read, *sorted(gates.all_qubits() - set(read))]
    state = cirq.Simulator(dtype=complex).simulate(gates, qubit_order=order).final_state_vector
    return (np.abs(state) ** 2).reshape(2 ** len(read), -1).sum(axis=1)


def by_pytket(text):
    circuit = circuit_from_qasm_str(text, maxwidth=64)
    DecomposeBoxes().apply(circuit)
    commands = circuit.get_commands()
    reads = {each.bits[0].index[0]: each.qubits[0] for each in commands if each.op.type == OpType.Measure}
    read = [reads[bit] for bit in reversed(range(len(reads)))]
    order = [*read, *sorted({qubit for each in commands for qubit in each.qubits} - set(read))]
    gates = Circuit(len(order))
    for each in commands:
        if each.op.type != OpType.Measure:
            gates.add_gate(each.op, [order.index(qubit) for qubit in each.qubits])
    return (np.abs(gates.get_statevector()) ** 2).reshape(2 ** len(read), -1).sum(axis=1)


@pytest.mark.parametrize("backend", ["aer", "fake_perth", "fake_brisbane"])
def test_measured_qasm_has_the_right_distribution(backend, tmp_path):
    """The devices have sx with cx, and with ecr. Routing changes no chances."""
    [experiment] = build_circuits(PROBLEM, None, {}, backend).experiments
    logical = measured_circuit(experiment.stage.routine, 0)
    chances = (np.abs(final_state(logical)) ** 2).reshape(-1, 2**experiment.measured).sum(axis=0)
    assert np.sort(chances)[-2] > 0.01
    for file_format, readers in (("qasm3", [by_cirq]), ("qasm2", [by_cirq, by_pytket])):
        qnewton.compile_problem(PROBLEM, tmp_path / "c.qasm", format=file_format, backend=backend)
        text = (tmp_path / "c.qasm").read_text()
        assert "gphase" not in text and "barrier" not in text
        for reader in readers:
            assert reader(text) == pytest.approx(chances, abs=1e-9), (file_format, reader)
