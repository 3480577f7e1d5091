import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qiskit.circuit.library import CCXGate, RYGate, RZGate
from qiskit.quantum_info import Operator
from support import final_state, random_array

from qnewton import encodings as enc
from qnewton.errors import LimitError
from qnewton.gates.action import Action
from qnewton.gates.circuit import to_circuit
from qnewton.gates.control import controlled
from qnewton.gates.logic import record_nonzero, toffoli
from qnewton.gates.multiplexer import multiplexer
from qnewton.gates.permutation import spread
from qnewton.gates.preparation import prepare
from qnewton.gates.resources import resources
from qnewton.gates.routine import Routine, call, gate


def unitary(routine):
    return Operator(to_circuit(routine)).data


@pytest.mark.parametrize(("axis", "rotation"), [("ry", RYGate), ("rz", RZGate)])
@pytest.mark.parametrize("controls", range(4))
def test_multiplexer(axis, rotation, controls):
    angles = random_array(controls, 1 << controls)
    expected = sum(
        np.kron(rotation(a).to_matrix(), np.diag(row)) for a, row in zip(angles, np.eye(len(angles)))
    )
    routine = multiplexer(axis, angles)
    assert np.allclose(unitary(routine), expected, atol=1e-13)
    assert controlled(routine).cx == 2 << controls


def test_toffoli():
    assert np.allclose(unitary(toffoli()), CCXGate().to_matrix(), atol=1e-14)
    assert toffoli().cx == 6


@pytest.mark.parametrize(("controls", "size"), [(1, 8), (2, 8), (3, 8), (4, 4)])
def test_controlled_preparation_is_exact_on_every_state(controls, size):
    routine = prepare(random_array(1, size, complex_entries=True))
    expected = unitary(routine)
    for _ in range(controls):
        routine = controlled(routine)
        expected = np.kron(np.eye(len(expected)), np.diag([1, 0])) + np.kron(expected, np.diag([0, 1]))
    assert np.allclose(unitary(routine)[: len(expected), : len(expected)], expected, atol=1e-12)


@pytest.mark.parametrize("count", range(1, 8))
def test_record_nonzero(count):
    routine = Routine("record", count + 1, record_nonzero(range(count), count, count + 1))
    matrix = unitary(routine)
    assert matrix[0, 0] == pytest.approx(1)
    assert np.allclose([abs(matrix[j + (1 << count), j]) for j in range(1, 1 << count)], 1)


@given(st.permutations(range(16)), st.integers(1, 16))
def test_spread(order, count):
    matrix = Action().matrix(spread(np.array(order[:count]), 4))
    assert np.allclose(matrix[order[:count], range(count)], 1)


def test_counts_and_action_agree_with_the_unrolled_circuit():
    matrix = enc.dense(random_array(0, 3, 3)) + enc.diagonal(enc.state([1, 2j, 3]))
    routine = controlled(enc.qsvt(matrix @ matrix, [0.1, 0.2, 0.3]).routine)
    circuit = to_circuit(routine)
    counts = circuit.count_ops()
    assert set(counts) <= {"x", "h", "ry", "rz", "cx"}
    assert resources(routine) == {
        "qubits": circuit.num_qubits,
        "cx": counts["cx"],
        "rotations": counts["ry"] + counts["rz"],
        "depth": circuit.depth(),
    }
    start = np.eye(1 << routine.qubits, 1, -3)
    assert np.allclose(Action().apply(routine, start)[:, 0], final_state(circuit, 3), atol=1e-11)


def test_huge_routines_are_counted_but_not_unrolled():
    routine = Routine("leaf", 2, [gate("cx", 0, 1)])
    for _ in range(12):
        routine = Routine("level", 2, [call(routine)] * 10)
    assert resources(routine)["cx"] == resources(routine)["depth"] == 10**12
    with pytest.raises(LimitError, match="QASM"):
        to_circuit(routine)
