"""Circulant and sparse matrices."""

import numpy as np
import pytest
import scipy.linalg
import scipy.sparse
from hypothesis import given, settings
from hypothesis import strategies as st
from lemma_checks import assert_lemma
from support import random_array

from qnewton import InputError
from qnewton import encodings as enc
from qnewton.gates.action import Action

seeds = st.integers(0, 9999)
LAPLACIAN = {0: 2, 1: -1, -1: -1}


@settings(max_examples=20)
@given(st.integers(1, 8), seeds, st.booleans(), st.sampled_from(["auto", "shifts", "fourier"]))
def test_circulant_from_its_row(size, seed, is_complex, method):
    row = random_array(seed, size, complex_entries=is_complex, density=0.5)
    assert_lemma(enc.circulant(row, method=method), scipy.linalg.circulant(row).T)


@pytest.mark.parametrize("size", [1, 2, 3, 8])
@pytest.mark.parametrize("band", [LAPLACIAN, {1: 0.5, -1: -0.5}, {-2: 1j, 0: 3, 1: -2, 2: 1}, {3: -2}])
def test_circulant_from_a_band(band, size):
    expected = np.zeros((size, size), dtype=complex)
    for offset, value in band.items():
        expected[range(size), (np.arange(size) + offset) % size] += value
    encoding = enc.circulant(band, size, method="shifts")
    if expected.any():
        assert_lemma(encoding, expected)
    else:
        assert encoding.alpha == 0


def test_the_periodic_laplacian_on_1024_points():
    laplacian = enc.circulant(LAPLACIAN, 1024)
    assert laplacian.alpha == 4
    assert laplacian.circuit.count_ops()["cx"] <= 81
    probe = np.exp(2j * np.pi * np.random.default_rng(0).random(64))
    small = enc.circulant(LAPLACIAN, 64)
    image = Action().apply(small.routine, np.pad(probe, (0, 2**small.num_qubits - 64))[:, None])[:64, 0]
    assert np.allclose(4 * image, 2 * probe - np.roll(probe, 1) - np.roll(probe, -1))


@pytest.mark.parametrize("size", [2**40, 10**12])
def test_a_band_needs_no_array_of_the_grid(size):
    assert enc.circulant(LAPLACIAN, size).resources["cx"] < 40 * 40


@pytest.mark.parametrize("size", [1e-200, 1e200])
@pytest.mark.parametrize("build", [lambda a: enc.circulant(a[0], method="shifts"), enc.sparse])
def test_extreme_scales(build, size):
    assert enc.verify(build(size * random_array(0, 4, 4))) < 1e-13 * size


def test_auto_takes_the_least_cx_times_alpha():
    for row in (random_array(0, 32), np.pad([2.0, -1], (0, 62))):
        routes = [enc.circulant(row, method=method) for method in ("auto", "shifts", "fourier")]
        costs = [each.alpha * each.resources["cx"] for each in routes]
        assert costs[0] == min(costs) < max(costs)
        assert routes[2].alpha == pytest.approx(np.linalg.norm(scipy.linalg.circulant(row), 2))


@settings(max_examples=20)
@given(st.integers(1, 9), st.integers(1, 9), seeds, st.booleans(), st.sampled_from([0.1, 0.3]))
def test_sparse(rows, columns, seed, is_complex, density):
    matrix = random_array(seed, rows, columns, complex_entries=is_complex, density=density)
    assert_lemma(enc.sparse(scipy.sparse.csr_array(matrix) if seed % 2 else matrix), matrix)


def test_scattered_entries_keep_alpha_within_sparsity_times_the_largest():
    rng = np.random.default_rng(0)
    matrix = sum(np.eye(30)[rng.permutation(30)] * rng.uniform(-1, 1, 30) for _ in range(2))
    encoding = enc.sparse(matrix)
    assert encoding.alpha <= 2 * np.abs(matrix).max()
    assert not encoding.work_qubits
    assert enc.verify(encoding.controlled()) < 1e-12
    assert np.array_equal(encoding.matrix, matrix)


def test_sparse_sums_repeats_and_leaves_its_input_alone():
    matrix = scipy.sparse.coo_matrix(([1, 2, 0, 5], ([0, 0, 1, 2], [1, 1, 1, 0])), shape=(3, 2))
    assert_lemma(enc.sparse(matrix), [[0, 3], [0, 0], [5, 0]])
    assert matrix.nnz == 4
    assert enc.sparse(scipy.sparse.csr_array((2, 3))).alpha == 0


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: enc.circulant(LAPLACIAN), "needs its size"),
        (lambda: enc.circulant({0.5: 1}, 4), "whole number"),
        (lambda: enc.circulant({0: np.inf}, 4), "finite"),
        (lambda: enc.circulant([1, 2], 4), "pass a mapping"),
        (lambda: enc.circulant([1, 2], method="qft"), "one of"),
        (lambda: enc.circulant(LAPLACIAN, 2**40, method="fourier"), "shifts"),
        (lambda: enc.sparse([1, 2]), "2-D"),
        (lambda: enc.sparse(scipy.sparse.csr_array([[np.nan]])), "finite"),
        (lambda: enc.sparse(scipy.sparse.diags_array(np.arange(1e6))), "circulant"),
    ],
)
def test_bad_input(build, message):
    with pytest.raises(InputError, match=message):
        build()
