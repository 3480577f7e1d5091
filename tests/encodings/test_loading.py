"""The paper's ways to load a vector and to make its diagonal matrix."""

from collections import defaultdict

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lemma_checks import assert_lemma
from qiskit.quantum_info import Operator
from support import DESIGN_SYSTEM, random_array

from qnewton import InputError
from qnewton import encodings as enc
from qnewton.algorithms.toolkit import diagonal_of, load_vector
from qnewton.kinds import make_problem

seeds = st.integers(0, 9999)


def sparse_state(circuit, start=0):
    """The non-zero amplitudes after a Qiskit circuit, however wide, by basis state."""
    amplitudes = {start: np.exp(1j * circuit.global_phase)}
    for item in circuit.data:
        *control, target = (1 << circuit.find_bit(qubit).index for qubit in item.qubits)
        if control:
            amplitudes = {s ^ target if s & control[0] else s: a for s, a in amplitudes.items()}
            continue
        matrix, after = item.operation.to_matrix().tolist(), defaultdict(complex)
        for basis, amplitude in amplitudes.items():
            column = bool(basis & target)
            after[basis & ~target] += matrix[0][column] * amplitude
            after[basis | target] += matrix[1][column] * amplitude
        amplitudes = {basis: amplitude for basis, amplitude in after.items() if abs(amplitude) > 1e-13}
    return amplitudes


def clean_column(encoding, start=0):
    """alpha times a column of the circuit, which must leave every work qubit at zero."""
    amplitudes, size = sparse_state(encoding.circuit, start), 1 << encoding.work_qubits.start
    assert max(amplitudes) < size
    return encoding.alpha * np.array([amplitudes.get(basis, 0) for basis in range(size)])


@settings(max_examples=10)
@given(st.integers(1, 4), seeds, st.booleans(), st.sampled_from([1.0, 0.4]))
def test_zhang_preparation(size, seed, is_complex, density):
    vector = random_array(seed, size, complex_entries=is_complex, density=density)
    assert_lemma(enc.state(vector, method="zhang"), vector)


@pytest.mark.parametrize(
    ("size", "is_complex"), [(7, True), (16, False), (27, False), (32, True), (64, True)]
)
def test_wide_zhang_preparation(size, is_complex):
    vector = random_array(size, size, complex_entries=is_complex)
    encoding = enc.state(vector, method="zhang")
    assert not encoding.flag_qubits
    assert encoding.num_qubits < 4 * size
    assert np.allclose(clean_column(encoding)[:size], vector)
    assert np.isclose(clean_column(encoding.adjoint(), 5)[0], vector[5].conj())


def test_wide_zhang_preparation_under_control():
    vector = random_array(0, 32, complex_entries=True)
    encoding = enc.state(vector, method="zhang").controlled()
    assert np.allclose(clean_column(encoding, 1)[1::2], vector)
    assert np.isclose(clean_column(encoding, 22)[22], encoding.alpha)


def test_zhang_depth_is_linear_in_the_qubits():
    five, ten = (enc.state(random_array(0, 2**n), method="zhang").circuit.depth() for n in (5, 10))
    assert ten <= 2.6 * five


@settings(max_examples=10)
@given(st.integers(1, 4), seeds, st.booleans(), st.booleans())
def test_rattew_diagonal(size, seed, is_complex, has_flags):
    matrix = random_array(seed, size, 2, complex_entries=is_complex)
    vector = enc.dense(matrix) @ enc.state([1, -2]) if has_flags else enc.state(matrix @ [1, -2])
    encoding = enc.diagonal(vector, method="rattew")
    assert encoding.alpha == vector.alpha * (1 + is_complex)
    assert_lemma(encoding, np.diag(matrix @ [1, -2]))


def test_rattew_diagonal_of_a_real_vector_is_a_hermitian_unitary():
    vector = -enc.dense(random_array(0, 3, 2)) @ enc.state([1, -2])
    unitary = Operator(enc.diagonal(vector, method="rattew").circuit).data
    assert np.allclose(unitary, unitary.conj().T)


def test_the_settings_choose_the_builders():
    problem = make_problem(DESIGN_SYSTEM | {"state_prep": "zhang", "diagonal": "rattew"})
    vector = load_vector(problem, [1, -2, 3])
    assert vector.resources == enc.state([1, -2, 3], method="zhang").resources
    assert diagonal_of(problem, vector).resources == enc.diagonal(vector, method="rattew").resources
    assert_lemma(diagonal_of(problem, vector), np.diag([1, -2, 3]))


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: enc.state([1, 2], method="rattew"), "one of auto, zhang"),
        (lambda: enc.state(np.ones(2**16), method="zhang"), "default preparation"),
        (lambda: enc.diagonal(enc.state([1, 2]), method="zhang"), "one of auto, rattew"),
        (lambda: enc.diagonal([1, 2]), "Use state"),
    ],
)
def test_bad_input(build, message):
    with pytest.raises(InputError, match=message):
        build()
