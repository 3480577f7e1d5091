"""Points that the equations do not pin down: true solutions converge, and asymptotes do not."""

import numpy as np
import pytest

import qnewton
from qnewton.kinds import make_problem


def solve(equations, start, seed=1):
    return qnewton.solve(equations, dict(zip("xyz", start)), seed=seed, backend="model")


@pytest.mark.parametrize("seed", [0, 1])
@pytest.mark.parametrize(
    ("equations", "start"),
    [
        (["exp(x) = y", "y = 0"], (1, 1)),
        (["exp(-x) + y = 1", "y = 1", "x*(y - 1)"], (1, 0)),
        (["exp(-x*y) + z = 1", "z = 1"], (1, 1, 0)),
        (["tanh(x + y) = z", "z = 1", "x = y"], (0, 0, 0)),
        (["1e9*tanh(x/1e-6) = y", "y = 1e9"], (1e-6, 0)),
    ],
)
def test_an_asymptote_in_several_unknowns_is_no_root(equations, start, seed):
    assert not solve(equations, start, seed).converged


@pytest.mark.parametrize(
    ("equations", "start"),
    [
        (["x^2 + y^2 = 1", "2*x^2 + 2*y^2 = 2"], (2, 1)),
        (["x*(y - 1)", "y = 1"], (3, 0)),
        (["exp(-x) + y = 1"], (1, 0)),
        (["tanh(x) = y", "y = 0.999999"], (0, 0)),
        (["x + exp(-y) = 1", "y = 40"], (0, 0)),
        (["x + 1e-13*y = 1"], (0, 1)),
        (["(x - 2)^4 + y = 1", "y = 1"], (1, 0)),
    ],
)
def test_solutions_with_an_idle_direction_converge(equations, start):
    result = solve(equations, start)
    system = make_problem({"kind": "system", "equations": equations, "start": result.solution})
    assert result.converged and np.abs(system.values(np.array([*result.solution.values()]))).max() < 1e-10
