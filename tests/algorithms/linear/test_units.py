"""The answer must not depend on the units of any equation or unknown."""

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from linear_checks import linear, solution
from support import random_array

import qnewton

PATTERNS = {
    "dense": lambda square: square,
    "triangular": np.triu,
    "banded": lambda square: np.triu(np.tril(square, 1), -1),
    "diagonal": lambda square: np.diag(np.diag(square))[::-1],
    "tall": lambda square: np.vstack([square, square[:1] + square[-1:]]),
}


def rescaled(matrix, rhs, seed, digits):
    """The run on the system in other units, and its solution and error estimate in the first ones."""
    rng = np.random.default_rng(seed)
    rows, columns = (10 ** rng.uniform(-digits, digits, side) for side in matrix.shape)
    result = qnewton.run(linear(rows[:, None] * matrix * columns, rows * rhs), backend="model", seed=seed)
    return result, columns * solution(result), columns * result.error_estimate


def well_conditioned(seed, size):
    return random_array(seed, size, size) + 4 * np.eye(size)


@settings(max_examples=25)
@given(st.sampled_from(list(PATTERNS)), st.integers(1, 5), st.integers(0, 999), st.sampled_from([7, 30]))
def test_a_solvable_system_converges_to_its_solution(pattern, size, seed, digits):
    matrix, x = PATTERNS[pattern](well_conditioned(seed, size)), random_array(seed + 1, size)
    assume(np.linalg.cond(matrix) < 20)
    result, found, estimate = rescaled(matrix, matrix @ x, seed, digits)
    assert result.converged
    assert "least-squares" not in result.message
    assert found == pytest.approx(x, abs=1e-7)
    assert (np.abs(found - x) <= 3 * estimate + 1e-14).all()
    assert estimate.max() < 1e-4


@settings(max_examples=5)
@given(st.integers(2, 4), st.integers(0, 999), st.booleans())
def test_a_singular_system_converges_only_if_it_has_a_solution(size, seed, is_solvable):
    matrix = well_conditioned(seed, size)
    matrix[-1] = matrix[:-1].sum(axis=0)
    rhs = matrix @ random_array(seed + 1, size) + (not is_solvable) * np.eye(size)[-1]
    result, found, _ = rescaled(matrix, rhs, seed, 30)
    assert result.converged == is_solvable
    if is_solvable:
        assert (np.abs(matrix @ found - rhs) <= 1e-6 * (np.abs(matrix) @ np.abs(found))).all()


@pytest.mark.parametrize(
    ("matrix", "rhs", "expected"),
    [
        ([[1e7, 1e7], [1e-7, -1e-7]], [3e7, 1e-7], [2, 1]),
        ([[1, 1e-25], [0, 1]], [0, 1e25], [-1, 1e25]),
        ([[1, 1], [0, 1]], [1, 1e-25], [1, 1e-25]),
        ([[2, 1, 0], [0, 3, 0], [1, 1, 4]], [2, 0, 9], [1, 0, 2]),
    ],
)
def test_every_unknown_gets_its_own_digits(matrix, rhs, expected):
    result = qnewton.run(linear(matrix, rhs), seed=1)
    assert result.converged
    assert result.solution == pytest.approx(expected, rel=1e-7, abs=0)


def test_a_tiny_equation_that_cannot_hold_is_noticed():
    result = qnewton.run(linear([[1, 2], [0, 0]], [1, 1e-20]), seed=1)
    assert not result.converged
    assert result.message.startswith("No solution")


def test_a_fit_is_not_passed_off_under_other_weights():
    result = qnewton.run(linear([[1e20, 1e20], [1, -1], [1, -2]], [1e20, 0, 1]), seed=1)
    assert not result.converged
    assert "scaled to one size" in result.message
