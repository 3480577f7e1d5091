from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import assert_encodes, block, random_array

from qnewton import InputError, LimitError
from qnewton import encodings as enc
from qnewton.encodings.damped_inverse import damped_inverse


def damped(matrix, damping):
    adjoint = matrix.conj().T
    return np.linalg.solve(adjoint @ matrix + damping * np.eye(len(adjoint)), adjoint)


@settings(max_examples=8)
@given(
    st.integers(1, 3), st.integers(1, 3), st.integers(0, 999), st.booleans(), st.sampled_from([0.3, 50, 1e30])
)
def test_any_shape_and_rank(rows, columns, seed, complex_entries, damping):
    matrix = random_array(seed, rows, columns, complex_entries=complex_entries, density=0.6)
    inverse = damped_inverse(enc.dense(matrix), damping, 1e-3)
    assert_encodes(inverse, damped(matrix, damping), exact=False)
    assert inverse.error <= 1e-3 / (2 * np.sqrt(damping)) + 1e-9


def test_sigma_min_keeps_a_small_damping_cheap():
    matrix = np.array([[1, 0.2], [-0.3, 1], [0.5, 0.5]])
    inverse = damped_inverse(enc.dense(matrix), 1e-12, 1e-4, sigma_min=1)
    assert_encodes(inverse, damped(matrix, 1e-12), exact=False)
    assert inverse.error <= 1e-4
    assert inverse.resources["cx"] < 400
    with pytest.raises(LimitError, match="raise damping"):
        damped_inverse(enc.dense(matrix), 1e-12, 1e-4)


def test_the_bound_covers_an_inexact_input():
    singular = np.array([[1.0, 1], [1, 1]])
    inexact = replace(enc.dense(singular + np.diag([0.01, -0.0])), error=0.01, meaning=lambda: singular)
    inverse = damped_inverse(inexact, 0.1, 1e-6)
    assert inverse.error / 4 < np.linalg.norm(block(inverse) - damped(singular, 0.1), 2) <= inverse.error


@pytest.mark.parametrize("change", [{"damping": 0}, {"eps": 1}, {"sigma_min": 2}, {"sigma_min": -1}])
def test_bad_arguments(change):
    with pytest.raises(InputError, match=next(iter(change))):
        damped_inverse(enc.identity(2), **{"damping": 1} | change)
