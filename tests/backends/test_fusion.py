import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qiskit import QuantumCircuit
from qiskit_aer import AerSimulator
from support import final_state, random_array

from qnewton import encodings as enc
from qnewton.backends.fusion import Fusion
from qnewton.gates.circuit import to_circuit
from qnewton.gates.control import controlled
from qnewton.gates.multiplexer import multiplexer
from qnewton.gates.routine import Routine, call, gate


def assert_same_state(routine, **options):
    circuit = QuantumCircuit(routine.qubits)
    for instruction, wires in Fusion(routine, **options).instructions():
        circuit.append(instruction, wires)
    circuit.save_statevector()
    result = AerSimulator(fusion_enable=False, enable_truncation=False).run(circuit).result()
    fused = np.asarray(result.get_statevector()) * np.exp(1j * routine.total_phase)
    assert np.allclose(fused, final_state(to_circuit(routine)), rtol=0, atol=1e-11)
    return set(circuit.count_ops())


def random_routine(rng, width, callees):
    names = [["cx", "rz"], ["cx", "ry"], ["x", "h", "ry", "rz", "cx"]][rng.integers(3)]
    target, ops = rng.choice([None, rng.integers(width)]), []
    for name in rng.choice(names, rng.integers(1, 25)).tolist():
        qubits = sorted(rng.permutation(width).tolist(), key=lambda qubit: qubit == target)
        if callees and rng.random() < 0.4:
            callee = callees[rng.integers(len(callees))]
            ops.append(call(callee, qubits[-callee.width :]))
        else:
            angle = rng.normal() if name[0] == "r" else None
            ops.append(gate(name, *qubits[-1 - (name == "cx") :], angle=angle))
    return Routine("random", width, ops, rng.normal())


@given(st.integers(0, 9999))
def test_any_hierarchy(seed):
    rng = np.random.default_rng(seed)
    leaves = [random_routine(rng, int(rng.integers(2, 5)), []) for _ in range(3)]
    leaves += [multiplexer(axis, rng.normal(size=8), fresh=axis == "ry") for axis in ("ry", "rz")]
    middle = random_routine(rng, 5, leaves)
    start = [gate("ry", qubit, angle=rng.normal()) for qubit in range(6)]
    calls = [call(middle, rng.permutation(6)[:5].tolist()) for _ in range(8)]
    assert_same_state(Routine("top", 6, start + calls))
    assert "multiplexer" not in assert_same_state(Routine("top", 6, start + calls), multiplexers=False)


@pytest.mark.parametrize("shape", [(5, 3), (16, 16)])
def test_wide_multiplexers_become_single_instructions(shape):
    matrix = enc.dense(random_array(0, *shape, complex_entries=True))
    routine = (enc.qsvt(matrix, [0] * 9 + [1]) @ enc.state(random_array(1, shape[1]))).routine
    assert "multiplexer" in assert_same_state(routine)
    switch = controlled(routine)
    assert "crz" in assert_same_state(Routine("top", switch.width, [gate("h", 0), call(switch)]))


def test_on_enough_qubits_for_aer_to_use_threads():
    routine = enc.qsvt(enc.chebyshev_grid(14, [0.1, 0.5, -0.3]), [0, 0, 0, 1]).routine
    assert_same_state(Routine("top", 16, [*(gate("h", qubit) for qubit in range(14)), call(routine)]))
