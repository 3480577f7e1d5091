"""Matrices by their structure: Pauli sums, Toeplitz bands, and sparse patterns."""

import numpy as np
import pytest
import scipy.sparse
from hypothesis import given, settings
from hypothesis import strategies as st
from lemma_checks import assert_lemma
from qiskit.circuit import Parameter
from qiskit.quantum_info import Pauli, SparsePauliOp
from support import assert_encodes, random_array

from qnewton import InputError, LimitError
from qnewton import encodings as enc
from qnewton.encodings.sparse import _by_rows_and_columns, read_entries
from qnewton.gates import controlled
from qnewton.gates.action import Action

seeds = st.integers(0, 9999)


def cost(encoding):
    return encoding.routine.cx * encoding.alpha


def ising(qubits):
    terms = [("X", [q], 1) for q in range(qubits)] + [("ZZ", [q, q + 1], 0.1) for q in range(qubits - 1)]
    return SparsePauliOp.from_sparse_list([("", [], 1), *terms], qubits)


@settings(max_examples=30)
@given(
    st.lists(st.text("IXYZ", min_size=2, max_size=2), min_size=1, max_size=11),
    seeds,
    st.booleans(),
    st.sampled_from(["unary", "multiplexed"]),
)
def test_pauli(strings, seed, is_complex, method):
    operator = SparsePauliOp(strings, random_array(seed, len(strings), complex_entries=is_complex))
    encoding = enc.pauli(operator, method=method)
    assert_encodes(encoding, operator.to_matrix())
    assert method == "unary" or not encoding.work_qubits


def test_pauli_in_a_sequence_and_under_three_controls():
    operator = SparsePauliOp(["XY", "ZI", "YY", "IX", "ZX"], [1, -2j, 0.5, -1, 3])
    assert_lemma(encoding := enc.pauli(operator, method="unary"), operator.to_matrix())
    thrice = encoding.controlled().controlled().controlled()
    assert enc.verify(thrice) < 1e-12 and thrice.routine.cx <= encoding.routine.cx + 20


def test_single_cancelling_and_tiny_paulis():
    assert_encodes(enc.pauli(Pauli("-iXY")), Pauli("-iXY").to_matrix())
    assert enc.pauli(SparsePauliOp(["X", "X"], [1, -1])).alpha == 0
    assert enc.pauli(SparsePauliOp(["X", "Z"], [1e-200, 2e-200])).alpha == pytest.approx(3e-200, abs=0)


def test_a_wide_pauli_sum_is_never_dense():
    assert enc.pauli(ising(10)).routine.cx < 250
    wide = enc.pauli(ising(80))
    assert wide.alpha == pytest.approx(88.9) and controlled(wide.routine).cx <= wide.routine.cx + 7
    with pytest.raises(LimitError, match="array"):
        _ = wide.matrix


@settings(max_examples=30)
@given(
    st.integers(1, 9),
    st.sets(st.integers(-5, 5), min_size=1, max_size=4),
    seeds,
    st.sampled_from(["ripple", "fourier"]),
)
def test_toeplitz(size, offsets, seed, method):
    bands = dict(zip(offsets, random_array(seed, len(offsets), complex_entries=seed % 2)))
    encoding = enc.toeplitz(bands, size, method=method)
    assert_encodes(encoding, [[bands.get(j - i, 0) for j in range(size)] for i in range(size)])
    assert method == "ripple" or not encoding.work_qubits


@pytest.mark.parametrize("size", [7, 8])
def test_toeplitz_in_a_sequence(size):
    expected = 2 * np.eye(size) - np.eye(size, k=1) + 3j * np.eye(size, k=-1)
    assert_lemma(enc.toeplitz({0: 2, 1: -1, -1: 3j}, size, method="ripple"), expected)


def test_toeplitz_gates_grow_with_the_log_of_the_size():
    bands = {-1: -1, 0: 4, 1: -2}
    assert enc.toeplitz(bands, 1024).routine.cx < 110 and enc.toeplitz(bands, 10**12).routine.cx < 1000
    matrix = scipy.sparse.diags_array(
        list(bands.values()), offsets=list(bands), shape=(10**5,) * 2, dtype=float
    )
    assert (
        enc.from_entries(matrix).resources
        == enc.sparse(matrix).resources
        == enc.toeplitz(bands, 10**5).resources
    )


@settings(max_examples=20)
@given(st.integers(1, 9), st.integers(1, 9), seeds, st.booleans(), st.sampled_from([0.1, 0.4]))
def test_prepared_rows_and_columns(rows, columns, seed, is_complex, density):
    matrix = random_array(seed, rows, columns, complex_entries=is_complex, density=density)
    routine, alpha, error = _by_rows_and_columns(read_entries(matrix), (max(rows, columns) - 1).bit_length())
    assert_encodes(enc.BlockEncoding(routine, matrix.shape, alpha, error, lambda: matrix), matrix)
    assert alpha <= 1.02 * np.linalg.norm(abs(matrix), 2)


def test_a_varying_diagonal_between_constant_ones():
    def matrix(size):
        return np.diag(random_array(0, size) + 5) + sum(np.eye(size, k=k) / k for k in (-2, -1, 1, 2))

    assert enc.sparse(matrix(256)).routine.cx < 3 * 256
    assert enc.verify(enc.sparse(matrix(16))) < 1e-12


def test_three_bands_cost_three_cx_a_row():
    matrix = np.triu(np.tril(random_array(0, 256, 256), 1), -1)
    assert enc.sparse(matrix).routine.cx < 3.5 * 256


def test_a_network_with_hubs_beats_the_dense_route():
    rng = np.random.default_rng(0)
    matrix = np.eye(53)
    for node in range(1, 53):
        for other in rng.integers(0, node, 2):
            matrix[node, other], matrix[other, node] = rng.uniform(-0.3, 0, 2)
    encoding = enc.from_entries(scipy.sparse.csr_array(matrix))
    assert cost(encoding) < cost(enc.dense(matrix)) / 2
    probe = random_array(1, 53)
    image = Action().apply(encoding.routine, np.pad(probe, (0, 2**encoding.num_qubits - 53)))
    assert np.allclose(encoding.alpha * image[:53], matrix @ probe, rtol=0, atol=1e-10)


def test_one_full_row_does_not_make_a_matrix_too_large():
    size = 520
    arrow = scipy.sparse.lil_array(scipy.sparse.eye_array(size))
    arrow[0] = random_array(0, size)
    encoding = enc.from_entries(arrow)
    assert encoding.routine.cx < size**2 / 10
    assert encoding.alpha == pytest.approx(np.linalg.norm(abs(arrow).toarray(), 2), rel=0.02)


@settings(max_examples=20)
@given(st.integers(1, 12), st.integers(1, 12), seeds, st.sampled_from([0.1, 1.0]))
def test_from_entries_is_never_dearer_than_dense(rows, columns, seed, density):
    matrix = random_array(seed, rows, columns, density=density)
    chosen, plain = enc.from_entries(scipy.sparse.csc_array(matrix)), enc.dense(matrix)
    assert np.array_equal(chosen.matrix, matrix) and enc.verify(chosen) < 1e-11
    assert cost(chosen) + 10 * chosen.alpha <= (cost(plain) + 10 * plain.alpha) * (1 + 1e-8)


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: enc.pauli(np.eye(2)), "SparsePauliOp"),
        (lambda: enc.pauli(SparsePauliOp(["X"], np.array([Parameter("t")]))), "unbound"),
        (lambda: enc.pauli(SparsePauliOp(["X"], [np.nan])), "finite"),
        (lambda: enc.toeplitz([1, 2], 4), "map each"),
        (lambda: enc.toeplitz({0.5: 1}, 4), "whole number"),
        (lambda: enc.toeplitz({0: 1}, 2**62), "at most"),
    ],
)
def test_bad_input(build, message):
    with pytest.raises(InputError, match=message):
        build()


def test_no_builder_spreads_a_wide_pauli_sum_into_an_array():
    wide = SparsePauliOp(["X" * 16, "Z" * 16], [1, 2])
    assert enc.from_entries(wide).resources == enc.pauli(wide).resources
    for builder in (enc.dense, enc.sparse, enc.dilation, enc.state):
        with pytest.raises(LimitError, match="Load it with pauli"):
            builder(wide)
