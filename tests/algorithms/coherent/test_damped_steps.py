import re

import numpy as np
import pytest
from coherent_checks import as_function, circuits, iterate, problem, simulated
from support import block, scramble_counts

import qnewton
from qnewton import PolynomialSystem
from qnewton import encodings as enc

TALL = problem(["x^2 + y^2 - 5", "x*y - 2", "x - y + 1"], {"x": 0.5, "y": 1})
SINGULAR = problem(["x^2 + y - 2", "x + y^2 - 2"], {"x": 0.5, "y": 0.5}, method="lm")


@pytest.mark.parametrize(
    ("source", "settings"),
    [
        (TALL, {"damping": 0.3}),
        (TALL, {"damping": 1e-9}),
        (SINGULAR, {"damping": 0.5}),
        (problem(["x^2 + exp(y) - 2"], {"x": 0.5, "y": 0.5}), {"damping": 0.1}),
        (problem(["x^2 - 1", "x - 1"], {"x": 0.7}), {"damping": 0.5, "steps": 2}),
    ],
)
def test_iterates_match_numpy(source, settings):
    stage, start = circuits(source, **settings).iterate(), source["start"]
    expected = iterate(as_function(source["equations"], start), list(start.values()), **settings)
    assert np.linalg.norm(simulated(stage)[:, 0] - expected) <= stage.error_bound <= 2e-3


@pytest.mark.parametrize(("source", "root"), [(TALL, [1, 2]), (SINGULAR, [1, 1])])
def test_rounds_solve_from_shots(monkeypatch, source, root):
    result = qnewton.run(source, rounds=8, tol=1e-4, seed=1, shots=10**13)  # one reading a circuit
    assert result.converged
    assert list(result.solution.values()) == pytest.approx(root, abs=1e-4)
    assert result.history[0]["damping"] > 100 * result.history[-1]["damping"]
    scramble_counts(monkeypatch)
    assert not qnewton.run(source, rounds=3, tol=1e-2, seed=1).converged


@pytest.mark.parametrize(
    ("source", "message"),
    [
        (SINGULAR | {"method": "newton"}, "singular there.*method lm"),
        (problem("x^2 = 1", {"x": 0}, method="lm"), "Jacobian is zero"),
        (problem(["x + y = 1", "x = y", "x = 2"], {"x": 0, "y": 0}, rounds=50), "2 coherent.*least-squares"),
    ],
)
def test_no_root_is_explained(source, message):
    assert re.search(message, qnewton.run(source, seed=1).message)


def test_from_python_with_an_inexact_x():
    equations = ["x^2 - 1", "x - 1"]
    system = PolynomialSystem(equations, ["x"])
    second = system.lm_step(system.lm_step(enc.state([0.7]), 1, 0.1, sigma_min=1), 1, 1e-2, sigma_min=1)
    expected = iterate(as_function(equations, "x"), [0.7], 2, 1)
    assert abs(block(second)[0, 0] - expected[0]) <= second.error < second.alpha / 4
    assert second.matrix[0, 0] == pytest.approx(expected[0])
    with pytest.raises(qnewton.InputError, match="Use lm_step"):
        system.newton_step(enc.state([0.7]), 1)
    with pytest.raises(qnewton.InputError, match="damping must be a positive"):
        system.lm_step(enc.state([0.7]), 0)
