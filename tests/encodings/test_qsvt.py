import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.polynomial import Polynomial
from support import assert_encodes, block, random_array

from qnewton import encodings as enc

seeds = st.integers(0, 9999)


def slightly_wrong(matrix, seed, error):
    """An encoding that stands for `matrix` but whose gates are `error` away from it."""
    noise = random_array(seed + 7, *matrix.shape)
    real = enc.dense(matrix + error * noise / np.linalg.norm(noise, 2))
    return enc.BlockEncoding.from_circuit(real.circuit, matrix.shape, real.alpha, error=error, matrix=matrix)


@given(st.integers(1, 5), st.integers(0, 7), seeds, st.sampled_from([1.0, 0.5]))
def test_any_polynomial_of_a_hermitian_matrix(size, degree, seed, density):
    half = random_array(seed, size, size, complex_entries=True)
    matrix = (half + half.conj().T) / 4
    coefficients = random_array(seed, degree + 1, density=density)
    expected = sum(c * np.linalg.matrix_power(matrix, k) for k, c in enumerate(coefficients))
    assert_encodes(enc.qsvt(enc.dense(matrix), Polynomial(coefficients)), expected)


@given(st.integers(1, 5), st.integers(1, 5), seeds)
def test_singular_values_of_any_matrix(rows, columns, seed):
    a = random_array(seed, rows, columns, complex_entries=True)
    gram = a.conj().T @ a
    assert_encodes(enc.qsvt(enc.dense(a), Polynomial([0, 2, 0, -1])), 2 * a - a @ gram)
    assert_encodes(enc.qsvt(enc.dense(a), Polynomial([3, 0, -1])), 3 * np.eye(columns) - gram)


def test_nested_with_many_flags_and_both_solvers():
    v = random_array(3, 3)
    inner = enc.qsvt(enc.diagonal(enc.state(v)), Polynomial([1, -2, 0, 1]), phase_solver="pyqsp")
    outer = enc.qsvt(inner @ inner, Polynomial([0.5, 1, 1]))
    assert len(outer.work_qubits) > 0
    squared = (1 - 2 * v + v**3) ** 2
    assert_encodes(outer, np.diag(0.5 + squared + squared**2))


def test_control_costs_only_the_phases():
    even = enc.qsvt(enc.dense(random_array(0, 8, 8)), [0] * 20 + [1])
    assert even.controlled().resources["cx"] == even.resources["cx"] + 2 * 20


@pytest.mark.parametrize(("rows", "columns", "rank"), [(3, 3, 3), (5, 2, 2), (2, 3, 2), (3, 3, 2), (1, 1, 1)])
def test_pseudo_inverse(rows, columns, rank):
    left = np.linalg.qr(random_array(1, rows, rank, complex_entries=True))[0]
    right = np.linalg.qr(random_array(2, columns, rank))[0]
    values = np.linspace(2, 5, rank)
    inverse = enc.pseudo_inverse(enc.dense(left * values @ right.T), sigma_min=2, eps=1e-4)
    assert inverse.error < 1e-4
    assert_encodes(inverse, right / values @ left.conj().T, exact=False)


@given(seeds, st.sampled_from([1e-2, 1e-4]))
def test_error_bounds_hold_for_inexact_parts(seed, error):
    a, b = random_array(seed, 2, 2) + 4 * np.eye(2), 20 * random_array(seed + 1, 2, 2)
    left, right = slightly_wrong(a, seed, error), slightly_wrong(b, seed + 1, 3 * error)
    flat = np.outer(a[0], a[1])
    for result in (
        left @ right,
        2 * left - right,
        enc.tensor(left, right),
        enc.qsvt(left, [0.3, -1, 0.5, 0, 2]),
        enc.pseudo_inverse(left, np.linalg.svd(a)[1][-1], 1e-6, invertible=True),
        enc.pseudo_inverse(slightly_wrong(flat, seed, error), np.linalg.norm(flat) / 2, 1e-6),
    ):
        assert error / 1e6 < np.linalg.norm(block(result) - result.matrix, 2) <= result.error
