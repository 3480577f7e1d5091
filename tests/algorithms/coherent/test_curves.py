import numpy as np
import pytest
from coherent_checks import as_function, circuits, iterate, jacobian, problem, simulated
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.polynomial.chebyshev import chebval
from support import read_stage, scramble_counts

import qnewton
from qnewton import PolynomialSystem
from qnewton import encodings as enc
from qnewton.polynomials.extension import extend

FIGURE_2A = ["y + x^2 - 1", "y - exp(x) + 1"]
HALVES = {"x": 0.5, "y": 0.5}
STEP_2A = iterate(as_function(FIGURE_2A, "xy"), [0.5, 0.5])


def test_figure_2a_takes_a_step_within_its_bound(tmp_path):
    path = tmp_path / "x.qasm"
    manifest = qnewton.compile_problem(problem(FIGURE_2A, HALVES), path, stage="iterate", format="qasm2")
    assert np.linalg.norm(read_stage(path) - STEP_2A) <= manifest["error_bound"] <= 2e-3
    assert "x in [0.25, 0.75]" in manifest["warnings"][0]


@pytest.mark.parametrize("domain", [{"x": [-1, 1], "y": [-1, 1]}, {"x": [0, 1]}, {"x": [0.4, 3]}])
def test_figure_2a_on_a_domain(domain):
    stage = circuits(problem(FIGURE_2A, HALVES, domain=domain)).iterate()
    assert np.linalg.norm(simulated(stage)[:, 0] - STEP_2A) <= stage.error_bound <= 2e-3
    assert not stage.warnings


def test_unknowns_of_very_different_sizes():
    equations = ["1/x - 1", "y - 5000*x"]
    stage = circuits(problem(equations, {"x": 0.9, "y": 4000}, eps=0.5)).iterate()
    expected = iterate(as_function(equations, "xy"), [0.9, 4000])
    assert np.linalg.norm(simulated(stage)[:, 0] - expected) <= stage.error_bound <= 1


def test_a_start_far_from_zero():
    result = qnewton.solve("sin(x) = 0.5", {"x": 1000}, mode="coherent", rounds=3, seed=1)
    assert result.solution["x"] == pytest.approx(318 * np.pi + np.pi / 6, abs=2e-3)


def test_rounds_from_shots(monkeypatch):
    result = qnewton.run(problem(FIGURE_2A, HALVES), rounds=5, tol=1e-5, seed=1, shots=10**14)
    assert list(result.solution.values()) == pytest.approx([0.53727445, 0.71133617], abs=1e-5)
    assert any("x in [0.25, 0.75]" in note for note in result.classical)
    scramble_counts(monkeypatch)
    assert not qnewton.run(problem(FIGURE_2A, HALVES), seed=1).converged


@pytest.mark.parametrize(
    "equations",
    [
        ["sin(x*y) + x", "x*exp(y) - 2*sin(x*y)"],
        ["1/(1 + x^2) - y", "exp(sin(x*y))"],
        ["sin(exp(x) + y)", "x*(exp(x) + cos(y))^2"],
        ["x^y", "x/y"],
        ["sqrt(x^2 + y^2)", "log(x)*cos(y) + 2^x"],
        ["1/(x - 1) + 1/(y - 1)", "(x^2 - 1)^5 + y^40"],
    ],
)
@pytest.mark.parametrize("domain", [{"x": [0.3, 0.9], "y": [1.05, 1.2]}, None])
def test_residual_and_jacobian(equations, domain):
    point, values = np.array([0.7, 1.1]), as_function(equations, "xy")
    built = circuits(problem(equations, {"x": 0.7, "y": 1.1}, domain=domain, eps=1e-2))
    for stage, expected in [
        (built.residual(), values(point)[:, None]),
        (built.jacobian(), jacobian(values, point)),
    ]:
        assert np.linalg.norm(simulated(stage) - expected, 2) <= stage.error_bound <= 1e-2
        assert np.allclose(stage.scale * stage.block(), expected)


@settings(max_examples=6)
@given(st.sampled_from(["exp(x)", "log(x)", "tanh(3*x)", "x*sin(x)"]), st.floats(0.3, 1), st.floats(1, 3))
def test_steps_from_an_x_whose_alpha_passes_the_domain(function, point, excess):
    equations = [f"{function} + 2*x - 1"]
    system = PolynomialSystem(equations, ["x"], domain={"x": (0.25, 1)})
    following = system.newton_step(enc.scale(enc.state([point]), alpha=excess * point), 2, 1e-2)
    miss = abs(simulated(following)[0, 0] - iterate(as_function(equations, "x"), [point])[0])
    assert miss <= following.error <= 0.1


def test_two_steps_and_one_that_leaves_the_domain():
    source = problem("exp(x) = 2", {"x": 0.6}, steps=2, domain={"x": [0.3, 1]})
    stage = circuits(source).iterate()
    assert (
        abs(simulated(stage)[0, 0] - iterate(lambda x: np.exp(x) - 2, [0.6], 2)[0])
        <= stage.error_bound
        <= 1e-3
    )
    narrow = circuits(source, domain={"x": [0.3, 0.62]})
    assert "outside the domain" in narrow.iterate().warnings[0]
    assert "assumptions" in narrow.target().warnings[0]
    assert (
        "keep leaving the domain"
        in qnewton.run(source, domain={"x": [0.3, 0.62]}, steps=1, rounds=9, tol=1e-3).message
    )


@settings(max_examples=10)
@given(st.floats(-1, 0.5), st.floats(0.1, 0.5), st.sampled_from([1e-2, 1e-8]))
def test_an_extension_stays_small(low, width, eps):
    wild = np.polynomial.Chebyshev([0.3, 1, 0.2, -0.05, 0.01], domain=[low, low + width])
    series, error = extend(wild, 4, low, low + width, eps) or (None, None)
    inside = np.linspace(low, low + width, 500)
    assert np.abs(chebval(inside, series) - wild(inside)).max() <= error <= 1.5 * eps
    assert np.abs(chebval(np.linspace(-1, 1, 2000), series)).max() <= 4


@pytest.mark.parametrize(
    ("equation", "start", "domain", "message"),
    [
        ("1/x = 1", 2, [-3, 3], "undefined"),
        ("abs(x) = 1", 0.5, [-1, 1], "not smooth"),
        ("sin(x) = 0.5", 1400, [-1500, 1500], "too wavy"),
    ],
)
def test_refusals(equation, start, domain, message):
    with pytest.raises(qnewton.InputError, match=message):
        qnewton.solve(equation, {"x": start}, mode="coherent", domain=domain and {"x": domain})


def test_python_needs_a_domain():
    with pytest.raises(qnewton.InputError, match=r"no polynomial in y.*domain="):
        PolynomialSystem(["x*exp(y)", "x"], ["x", "y"], domain={"x": (0, 1)})
