"""What users do from outside the package: their own builders, labels, Qiskit gates and pickles."""

import pickle

import numpy as np
import pytest
from qiskit import QuantumCircuit, qasm3, transpile
from qiskit.circuit.library import UnitaryGate
from qiskit.quantum_info import Operator
from support import assert_encodes, random_array

from qnewton import BlockEncoding, InputError, VerificationError
from qnewton import encodings as enc
from qnewton.gates import Routine, call, gate, multiplexer, require_zero, undo
from qnewton.gates.breakdown import by_label


def own_projector(index, size):
    flag = (size - 1).bit_length()
    flips = [gate("x", bit, frame=True) for bit in range(flag) if index >> bit & 1]
    return BlockEncoding(
        routine=Routine("own_projector", flag + 1, [*flips, *require_zero(range(flag), flag), *undo(flips)]),
        shape=(size, size),
        alpha=1.0,
        meaning=lambda: np.diag(np.eye(size)[index]),
    )


def conjugated(unitary, matrix, frames=(True, True)):
    """U* A U, for a U with no flags."""
    ops = [
        call(unitary.routine, frame=frames[0]),
        call(matrix.routine),
        call(unitary.routine.inverse, frame=frames[1]),
    ]
    return BlockEncoding(
        routine=Routine("conjugated", matrix.routine.width, ops),
        shape=matrix.shape,
        alpha=matrix.alpha,
        error=matrix.error + 1e-13,
        meaning=lambda: unitary.matrix.conj().T @ matrix.matrix @ unitary.matrix,
        parts=(unitary, matrix),
        known_norm=matrix.norm_bound,
    )


def mixer():
    turns = multiplexer("ry", random_array(0, 2))
    return BlockEncoding(routine=Routine("mixer", 2, [gate("h", 0), call(turns)]), shape=(4, 4), alpha=1.0)


def test_an_outside_builder_costs_what_a_built_in_one_does():
    own, built_in = own_projector(21, 32), enc.projector(21, 32)
    assert_encodes(own, built_in.matrix)
    assert own.controlled().resources == built_in.controlled().resources
    matrix = enc.dense(array := random_array(1, 4, 4, complex_entries=True))
    whole, unitary = conjugated(mixer(), matrix), Operator(mixer().circuit).data
    assert_encodes(whole, unitary.conj().T @ array @ unitary)
    assert whole.controlled().routine.cx == matrix.controlled().routine.cx + 2 * mixer().routine.cx


def test_the_first_release_s_example_still_works():
    vector = enc.state([1, -2, 3j, 4])
    inner = vector._routine
    routine = Routine("reverse", inner.width, [call(inner), *(gate("x", q) for q in vector.system_qubits)])
    backwards = BlockEncoding(
        routine, (4, 1), vector.alpha, vector.error, lambda: vector.matrix[::-1], (vector,)
    )
    assert_encodes(backwards, [4, 3j, -2, 1])


def test_a_wrong_frame_is_blamed_on_its_builder():
    wrong = conjugated(mixer(), enc.dense(random_array(1, 4, 4)), frames=(True, False))
    with pytest.raises(VerificationError, match=r"^conjugated: .*control that is off"):
        enc.verify(wrong)
    with pytest.raises(VerificationError, match=r"^lcu > mine \(conjugated\): .*frame"):
        enc.verify(wrong.labelled("mine") + enc.identity(4))


def test_verify_sees_a_wrong_controlled_form_and_a_dirty_adjoint():
    idle = Routine("flip", 1, [gate("x", 0)], under_control=lambda: Routine("nothing", 2))
    with pytest.raises(VerificationError, match="control is on"):
        enc.verify(BlockEncoding(idle, (2, 2), 1.0))
    clean_from_zero = Routine("prepare", 1, [gate("cx", 0, 1), gate("h", 0)])
    with pytest.raises(VerificationError, match="adjoint"):
        enc.verify(BlockEncoding(clean_from_zero, (2, 1), 1.0))


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: gate("cz", 0, 1), "no gate 'cz'"),
        (lambda: gate("ry", 0), "with an angle"),
        (lambda: gate("cx", 1, 1), "no gate"),
        (lambda: call(mixer()), r"\.routine"),
        (lambda: call(mixer().routine, [0]), "2 different qubits"),
        (lambda: BlockEncoding(QuantumCircuit(1), (2, 2), 1.0), "from_circuit"),
        (lambda: BlockEncoding(mixer().routine, (5, 5), 1.0), "fits"),
        (lambda: mixer().labelled("two\nlines"), "one line"),
    ],
)
def test_slips_in_a_builder_are_named(build, message):
    with pytest.raises(InputError, match=message):
        build()


def solve(label, load=enc.dense):
    matrix = label(2 * load([[2, 1, 0], [0, 3, 1], [1, 0, 4]]), "Jacobian")
    inverse = label(enc.pseudo_inverse(matrix, 3, 0.1), "inverse")
    return label(enc.state([1, 0, 1]) - inverse @ label(enc.state([1, 2, 3j]), "F(x)"), "step 1")


@pytest.mark.parametrize("load", [enc.dense, enc.dilation, lambda rows: enc.dense(rows).adjoint()])
def test_labels_cost_nothing_and_survive_cancellation(load):
    plain, labelled = solve(lambda encoding, _: encoding, load), solve(BlockEncoding.labelled, load)
    assert labelled.circuit == plain.circuit
    assert labelled.controlled().resources == plain.controlled().resources
    rows = {row["label"]: row for row in by_label(labelled.routine)}
    assert list(rows) == ["step 1", "inverse", "Jacobian", "F(x)"] and not by_label(plain.routine)
    assert rows["step 1"]["cx"] == sum(row["own_cx"] for row in rows.values()) == plain.routine.cx
    assert rows["Jacobian"]["calls"] > rows["inverse"]["calls"] == 1


def test_a_label_inside_itself_counts_each_gate_once():
    inner = enc.dense(random_array(0, 2, 2)).labelled("A")
    outer = (inner @ inner).labelled("A")
    assert by_label(outer.routine) == [
        {"label": "A", "calls": 3, "cx": outer.routine.cx, "own_cx": outer.routine.cx}
    ]


def lowered_cx(operation):
    circuit = QuantumCircuit(operation.num_qubits)
    circuit.append(operation, circuit.qubits)
    lowered = transpile(circuit, basis_gates=["u", "cx"], optimization_level=0, qubits_initially_zero=False)
    return lowered.count_ops().get("cx", 0)


@pytest.mark.parametrize(
    "build",
    [
        lambda: -1j * enc.state(random_array(0, 7, complex_entries=True)),
        lambda: enc.dense(random_array(1, 2, 2)) @ enc.dense(random_array(2, 2, 2)) - enc.identity(2),
        lambda: enc.qsvt(enc.dense(random_array(3, 3, 3)), [0, 0.3, 0, 0.5]),
        lambda: enc.circulant({1: 1, 0: 2j}, 8, method="shifts"),
        lambda: enc.state([-2j]),
    ],
)
def test_the_gate_its_inverse_and_its_control_are_exact_on_every_state(build):
    encoding = build()
    whole = encoding.to_gate()
    unitary = np.kron(np.eye(1 if encoding.num_qubits else 2), Operator(encoding.circuit).data)
    assert np.allclose(Operator(whole).data, unitary, atol=1e-12)
    assert np.allclose(Operator(whole.inverse()).data, unitary.conj().T, atol=1e-12)
    on = np.kron(np.eye(len(unitary)), np.diag([1, 0])) + np.kron(unitary, np.diag([0, 1]))
    assert np.allclose(Operator(whole.control()).data, on, atol=1e-12)
    assert np.allclose(Operator(whole.control().inverse()).data, on.conj().T, atol=1e-12)


def test_several_and_open_controls():
    encoding = 1j * enc.dense([[1, 2], [-3, 4]])
    expected = UnitaryGate(Operator(encoding.circuit)).control(2, ctrl_state="01", annotated=True)
    assert Operator(encoding.to_gate().control(2, ctrl_state="01")) == Operator(expected)


def test_the_gate_is_lazy_and_its_control_cheap():
    inverse = enc.pseudo_inverse(enc.dense(random_array(0, 4, 4) + 4 * np.eye(4)), 1, 0.01)
    assert lowered_cx(inverse.to_gate()) == inverse.routine.cx
    assert lowered_cx(inverse.to_gate().control()) < 1.25 * inverse.controlled().routine.cx
    for _ in range(40):
        inverse = inverse @ inverse
    circuit = QuantumCircuit(inverse.num_qubits + 1)
    circuit.append(inverse.to_gate().inverse().control(), circuit.qubits)
    assert circuit.copy().decompose().size() == 1 and inverse.routine.cx > 10**12


def test_encodings_and_their_gates_pickle():
    original = solve(BlockEncoding.labelled)
    copy = pickle.loads(pickle.dumps(original))
    assert copy.circuit == original.circuit and copy.label == "step 1"
    assert copy.controlled().resources == original.controlled().resources
    assert np.array_equal(copy.matrix, original.matrix) and enc.verify(copy) <= copy.error
    assert Operator(pickle.loads(pickle.dumps(mixer().to_gate()))) == Operator(mixer().circuit)


def test_a_pickle_keeps_shared_parts_shared():
    encoding = own_projector(1, 2)
    for _ in range(150):
        encoding = 0.5 * (encoding @ encoding) / 0.5
    payload = pickle.dumps(encoding)
    assert len(payload) < 2_000_000 and pickle.loads(payload).routine.cx == encoding.routine.cx


def test_any_name_gives_valid_qasm():
    odd = BlockEncoding(Routine("my builder (é)", 1, [gate("h", 0)]), (2, 2), 1.0)
    assert Operator(qasm3.loads((odd @ odd).to_qasm())) == Operator(np.eye(2))


def test_an_initialised_circuit_is_a_vector_with_a_cheap_control():
    vector = random_array(0, 16, complex_entries=True)
    circuit = QuantumCircuit(4)
    circuit.initialize(vector, normalize=True)
    encoding = enc.state(circuit)
    assert_encodes(encoding, vector / np.linalg.norm(vector))
    assert enc.verify(encoding.controlled().controlled().controlled()) < 1e-11
    assert encoding.controlled().routine.cx < 6 * encoding.routine.cx + 2 * encoding.routine.rotations
    circuit.reset(0)
    with pytest.raises(InputError, match="reset"):
        enc.state(circuit)


def test_a_circuit_is_a_vector():
    circuit = QuantumCircuit(2, global_phase=0.3)
    circuit.h(0)
    circuit.cry(0.7, 0, 1)
    assert_encodes(enc.state(circuit), Operator(circuit).data[:, 0])
