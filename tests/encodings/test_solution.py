import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import assert_encodes, block, random_array

from qnewton import InputError
from qnewton import encodings as enc
from qnewton.encodings.solution import augmented

SHAPES = [(1, 1), (2, 2), (3, 3), (2, 5), (5, 2), (4, 1), (1, 3)]


def system(seed, shape, is_complex):
    """A matrix of condition number at most 2, a right-hand side in its range, and the shortest solution."""
    left, values, right = np.linalg.svd(random_array(seed, *shape, complex_entries=is_complex), False)
    matrix = left * np.linspace(2, 1, len(values)) @ right
    rhs = matrix @ random_array(seed + 1, shape[1], complex_entries=is_complex)
    return matrix, rhs, np.linalg.pinv(matrix) @ rhs


@pytest.mark.parametrize("shape", SHAPES)
def test_the_augmented_matrix(shape):
    matrix, rhs, _ = system(1, shape, True)
    wide = augmented(enc.dense(matrix), enc.state(rhs), 0.7)
    expected = np.zeros(wide.shape, complex)
    expected[:, : shape[1]], expected[:, wide.shape[1] // 2] = matrix, -rhs / 0.7
    assert_encodes(wide, expected)


@settings(max_examples=10)
@given(st.sampled_from(SHAPES), st.integers(0, 99), st.booleans(), st.sampled_from([0.4, 1, 3]))
def test_the_gates_give_the_solution_with_its_phase(shape, seed, is_complex, ratio):
    matrix, rhs, x = system(seed, shape, is_complex)
    guess = ratio * np.linalg.norm(x)
    found = enc.solution(enc.dense(matrix), enc.state(rhs), 0.99, guess, eps=1e-2)
    assert found.error < 1.01e-2 * guess
    assert np.linalg.norm(block(found)[:, 0] - 2 * x / (1 + ratio**-2)) <= found.error


def test_the_right_guess_nearly_always_succeeds():
    matrix, rhs, x = system(3, (3, 3), False)
    flagged = enc.dense(np.diag([1, 2, 3])) @ enc.state(rhs / [1, 2, 3])
    found = enc.solution(enc.dense(matrix), flagged, 1, np.linalg.norm(x), eps=0.02)
    assert_encodes(found, x, exact=False)
    assert found.alpha < 1.03 * np.linalg.norm(x)


def test_a_zero_right_hand_side():
    assert not enc.solution(enc.identity(2), enc.state([0, 0]), 1, 1).matrix.any()


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"A": np.eye(2)}, "needs a block encoding"),
        ({"b": [1, 2]}, "encoded vector"),
        ({"b": enc.state([1, 2, 3])}, "2 rows"),
        ({"length": 0}, "positive guess"),
        ({"sigma_min": 2}, "cannot exceed"),
        ({"eps": 1}, "eps must be"),
    ],
)
def test_bad_arguments(changes, words):
    arguments = {"A": enc.identity(2), "b": enc.state([1, 2]), "sigma_min": 1, "length": 1} | changes
    with pytest.raises(InputError, match=words):
        enc.solution(**arguments)
