"""The test of convergence, on the iterates of a classical Newton iteration."""

import numpy as np
import pytest

from qnewton.algorithms.convergence import ConvergenceTest
from qnewton.algorithms.evaluation import Equations
from qnewton.problems.parser import parse


def newton(texts, start, tol=None, steps=900):
    equations = Equations.of([parse(text, list(start)) for text in texts], list(start))
    test, x = ConvergenceTest(equations, tol), np.array(list(start.values()), float)
    for _ in range(steps):
        slopes = equations.jacobian(x)
        if test.assess(x).finished or not np.isfinite(slopes).all() or not np.linalg.det(slopes):
            break
        x = x - np.linalg.solve(slopes, equations.values(x))
    return test.best


@pytest.mark.parametrize(
    ("texts", "start", "root"),
    [
        (["1e-30*(x^2 - 2)"], {"x": 5}, [2**0.5]),
        (["1e30*(x^2 - 2)"], {"x": 5}, [2**0.5]),
        (["x^2 = 1e-58"], {"x": 1}, [1e-29]),
        (["sin(x)"], {"x": 3}, [np.pi]),
        (["sin(x)"], {"x": np.pi}, [np.pi]),
        (["x^3"], {"x": 1}, [0]),
        (["x^2"], {"x": 0}, [0]),
        (["cos(x) = 1"], {"x": 1}, [0]),
        (["sin(x)^3/x"], {"x": 0.5}, [0]),
        (["x^2 - 2*x + 1"], {"x": 3}, [1]),
        (["x^2 - 2*x + 1"], {"x": 1}, [1]),
        (["(x - 1)^3"], {"x": 3}, [1]),
        (["x^2", "y - 2 + x"], {"x": 1, "y": 0}, [0, 2]),
        (["x + sin(y) = 1", "x^2 - y = 1"], {"x": 2, "y": 0.5}, [1, 0]),
        (["h*b = 1e-14", "h + 0.1 = b"], {"h": 0.1, "b": 0.1}, [1e-13, 0.1 + 1e-13]),
    ],
)
def test_roots_pass_with_an_estimate_that_covers_their_error(texts, start, root):
    found = newton(texts, start)
    assert found.converged
    assert found.x == pytest.approx(root, rel=1e-6, abs=0 if all(root) else 1e-15)
    assert (np.abs(found.x - root) <= 4 * found.error_estimate + 1e-50).all()
    assert (found.error_estimate <= 1e-5 * np.where(root, np.abs(root), 1)).all()


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("1e-12*(x^2 + 1)", 0.7),
        ("x^2 + 1e-12", 1),
        ("x^2 - 2*x + 1 + 1e-12", 3),
        ("(x - 1e6)^2 + 1e-9", 0),
        ("x*exp(-x)", 1.02),
        ("exp(-x^2)", 0.1),
        ("exp(-x^2)", 30),
        ("tanh(x) = 1", 1),
        ("x/(1 + x) = 1", 1),
        ("exp(1000 - x) + 1 = 1", 1000),
        ("sin(x) + 2", 1e12),
        ("sin(x) + 2", 1e17),
        ("1/(x - 1)", 1 + 2e-16),
    ],
)
def test_small_residuals_that_are_no_roots_fail_with_a_reason(text, start):
    found = newton([text], {"x": start})
    assert not found.converged and found.reason


def test_a_given_tol_bounds_the_residual_and_ends_the_run_early():
    assert 1e-9 < newton(["x^2 = 200"], {"x": 30}, tol=1e-2).residual <= 1e-2


def test_an_operator_needs_no_jacobian():
    b = np.array([1e-20, 0, 3e-20j])
    equations = Equations(
        lambda x: 2 * x - b,
        term_sizes=lambda x: np.linalg.norm(b),
        error_bound=lambda residuals: np.linalg.norm(residuals) / 2,
        unknown_sizes=np.linalg.norm,
        linear=True,
    )
    test = ConvergenceTest(equations)
    assert [test.assess(b / 2 + error).converged for error in (1e-20, 1e-25, 1e-31)] == [False, False, True]
    assert test.best.error_estimate == pytest.approx([3**0.5 * 1e-31] * 3, rel=0.01, abs=0)
