import numpy as np
import pytest
from scipy.linalg import circulant as circulant_matrix
from support import random_array

import qnewton
from qnewton.algorithms.linear import loading
from qnewton.encodings import circulant, dense, sparse
from qnewton.kinds import make_problem

SMALL = {"kind": "linear", "matrix": [[4, 1, 0], [-1, 3, 1], [2, 0, 5]], "rhs": [2, -4, 17]}
AUTO = make_problem(SMALL)


def cost(encoding):
    return (encoding.resources["cx"] + 10) * encoding.alpha


def banded(size):
    return np.triu(np.tril(random_array(size, size, size), 1), -1)


@pytest.mark.parametrize(
    "matrix",
    [
        banded(4),
        banded(13),
        np.eye(8),
        random_array(1, 6, 6),
        random_array(2, 9, 20, density=0.1),
        np.ones((4, 4)),
    ],
)
def test_auto_is_as_cheap_as_any_route(matrix):
    chosen = loading.load_matrix(AUTO, matrix)
    assert np.allclose(chosen.matrix, matrix)
    assert cost(chosen) <= min(cost(dense(matrix)), cost(sparse(matrix))) * (1 + 1e-9)


def test_a_circulant_is_recognised():
    matrix = circulant_matrix([3, -1, *[0] * 29, -0.5])
    chosen = loading.load_matrix(AUTO, matrix)
    assert np.array_equal(chosen.matrix, matrix)
    assert cost(chosen) == cost(circulant(matrix[0], method="shifts")) < cost(sparse(matrix))


def test_each_setting_changes_the_circuit_and_not_the_answer():
    choices = [{"encoding": name} for name in ("dense", "sparse", "dilation")] + [{"state_prep": "zhang"}]
    results = [qnewton.run(SMALL, seed=1, tol=1e-4, eps=0.01, **choice) for choice in choices]
    assert len({result.resources["cx"] for result in results}) == len(choices)
    for choice, result in zip(choices, results):
        assert result.solution == pytest.approx([1, -2, 3], abs=1e-3)
        assert any("SVD" in task for task in result.classical) == (choice == {"encoding": "dilation"})
