"""The transform, the sums over the grid and the written stages, against independent maths."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from poisson_checks import (
    LINE,
    PLANE,
    UNIT,
    classical,
    coordinates,
    evaluate,
    newton_step,
    poisson,
    written_out,
)
from support import assert_encodes, block, read_stage

import qnewton
from qnewton.applications.poisson.grid import Grid
from qnewton.applications.poisson.laplacian import laplacian
from qnewton.applications.poisson.modes import Modes
from qnewton.applications.poisson.quadrature import Quadrature
from qnewton.applications.poisson.transform import mode_transform
from qnewton.encodings import verify
from qnewton.kinds import make_problem
from qnewton.problems.parser import parse
from qnewton.runs.dispatch import stage

BOUNDARIES = ["periodic", "dirichlet"]


def grid_of(problem):
    return Grid.of(make_problem(problem))


@pytest.mark.parametrize("boundary", BOUNDARIES)
@pytest.mark.parametrize(("domain", "qubits", "order"), [(LINE, 1, 8), (LINE, 3, 6), (PLANE, 2, 4)])
def test_the_laplacian_and_its_modes(domain, qubits, order, boundary):
    problem = poisson(0, qubits, domain, order=order, boundary=boundary)
    grid, matrix = grid_of(problem), written_out(problem).toarray()
    assert_encodes(laplacian(grid), matrix)
    transform = block(mode_transform(grid, qubits))
    eigenvalues = Modes(Quadrature(grid, 1, [], 1.0), qubits).eigenvalues
    assert np.abs(transform.imag).max() < 1e-12
    assert transform.real @ matrix @ transform.real.T == pytest.approx(np.diag(-eigenvalues), abs=1e-9)


@pytest.mark.parametrize("boundary", BOUNDARIES)
@pytest.mark.parametrize(
    ("domain", "qubits", "bits"), [(LINE, 6, 1), (LINE, 6, 2), (LINE, 5, 4), (PLANE, 3, 2)]
)
def test_a_window_of_modes_with_phases_left_out(domain, qubits, bits, boundary):
    grid = grid_of(poisson(0, qubits, domain, boundary=boundary))
    exact, rough = mode_transform(grid, bits), mode_transform(grid, bits, 0.3)
    assert verify(exact) < 1e-12 and verify(rough) <= rough.error <= 0.3
    assert (rough.routine.cx < exact.routine.cx) == (qubits - bits > 3)


@settings(max_examples=15)
@given(
    st.floats(0.01, 0.99),
    st.floats(-6, -1),
    st.sampled_from(["sign(T)", "abs(T)", "exp(-T^2)", "sin(1/(1 + T^2))"]),
)
def test_means_over_the_grid_see_every_spike_and_jump(centre, log_width, shape):
    source = "cos(x) + " + shape.replace("T", f"((x - {centre!r})/{10**log_width!r})")
    problem, function = poisson(source, 17), parse(source, ["x"])
    quadrature, point = Quadrature(grid_of(problem), 8, [function], 1e-10), coordinates(problem)
    values, [places] = evaluate(source, point), quadrature.places
    found = quadrature.mean(quadrature.sample(function) * np.sin(15 * np.pi * places))
    error = abs(found - np.mean(values * np.sin(15 * np.pi * point["x"])))
    assert error <= quadrature.errors[function] + 1e-12 * np.abs(values).max() < 1e-6 * np.abs(values).max()
    assert len(places) < 2000


def written(problem, path, name="solution"):
    manifest = qnewton.compile_problem(problem, path / "stage.qasm", stage=name, format="qasm2")
    return manifest, read_stage(path / "stage.qasm", int(name == "matrix"))


@pytest.mark.parametrize("construction", ["auto", "paper"])
def test_the_written_matrix_stage(tmp_path, construction):
    problem = poisson("x", 2, LINE, order=4, construction=construction)
    assert written(problem, tmp_path, "matrix")[1] == pytest.approx(written_out(problem).toarray()[:, 1])


@pytest.mark.parametrize(
    "problem",
    [
        poisson("sin(pi*x) + cos(2*pi*x)/2", 2, LINE, order=4),
        poisson("exp(x)", 10),
        poisson("sign(x - 0.3)", 8, eps=0.02),
        poisson("x - 0.5 + cos(3*pi*x)", 8, LINE, boundary="periodic", order=6),
        poisson("exp(x)*(y - 1)", 4, PLANE, eps=0.02),
        poisson("sin(pi*x + 1)*(y - 1)", 3, PLANE, boundary="periodic"),
    ],
    ids=lambda problem: problem["source"],
)
def test_the_written_solution_stage_is_within_its_bound(tmp_path, problem):
    (manifest, found), true = written(problem, tmp_path), classical(problem)
    assert (
        np.linalg.norm(found - true)
        <= manifest["error_bound"]
        <= problem.get("eps", 1e-3) * np.linalg.norm(true)
    )


@pytest.mark.parametrize(
    ("problem", "slope"),
    [
        (poisson("-exp(u)", 4), "-exp(u)"),
        (poisson("-exp(u)", 8, guess="x*(1 - x)/2"), "-exp(u)"),
        (poisson("30*(u^3 - u) + x", 3, guess="1 + x/3", eps=0.01), "30*(3*u^2 - 1)"),
        (poisson("2*sinh(u) - x", 6, LINE, guess="sin(pi*x)", boundary="periodic", eps=0.01), "2*cosh(u)"),
        (poisson("x*y*u - 1", 2, PLANE, guess="y"), "x*y"),
    ],
    ids=lambda each: each if isinstance(each, str) else each["grid_qubits"],
)
def test_the_written_newton_step_is_within_its_bound(tmp_path, problem, slope):
    manifest, found = written(problem, tmp_path)
    true = newton_step(problem, evaluate(problem.get("guess", 0), coordinates(problem)), slope)
    assert (
        np.linalg.norm(found - true)
        <= manifest["error_bound"]
        <= problem.get("eps", 1e-3) * np.linalg.norm(true)
    )


def test_the_stages_grow_with_the_log_of_the_grid():
    def cx(name, source, qubits, domain=UNIT, **keys):
        return stage(make_problem(poisson(source, qubits, domain, **keys)), name).routine.cx

    assert cx("solution", "exp(x)", 20) <= 1500 and cx("solution", "exp(x)", 40) <= 1500
    assert cx("solution", "-exp(u)", 20, guess="x*(1 - x)/2") <= 4000
    for boundary in BOUNDARIES:
        small, large = (cx("matrix", 0, qubits, PLANE, order=4, boundary=boundary) for qubits in (20, 40))
        assert large < 2.3 * small < 10_000


def test_a_stage_that_cannot_hold_a_rough_source_says_so():
    found = stage(make_problem(poisson("sin(5000*x)", 20)), "solution")
    assert "too rough" in found.warnings[0] and found.error_bound > 2**10 / 5000**2 / 2


def test_a_singular_first_step_is_refused():
    with pytest.raises(qnewton.InputError, match="singular at the guess"):
        stage(make_problem(poisson("u^3 - 1", 6, boundary="periodic")), "solution")
