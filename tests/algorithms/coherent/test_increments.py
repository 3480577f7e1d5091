from itertools import pairwise

import numpy as np
import pytest
from coherent_checks import FAMILIES, Family, as_function, circuits, iterate, jacobian, problem, simulated
from support import DESIGN_SYSTEM, scramble_counts

import qnewton
from qnewton import PolynomialSystem
from qnewton import encodings as enc
from qnewton.algorithms.coherent import increments
from qnewton.algorithms.coherent.builder import FormBuilder
from qnewton.algorithms.coherent.route import Loaders
from qnewton.gates.breakdown import by_label

DESIGN = as_function(["x + 0.2*y + 0.5*y^2 - 0.35", "-0.1*x + y + 0.5*x^2 - 0.25"], "xy")
POINT, DIRECTION = np.array([0.4, -0.3]), np.array([-0.2, 0.5])
MIXED = [
    ["x*y - y^2 + 2*x", "x^2*y - 3*x*y^3"],
    ["(x - 2*y + 1)^3 + x^4", "(x + y)*(x - y + 2)^2"],
    ["exp(x) - y*sin(x)", "log(2 + x*y)"],
]


def along(values, x, direction, step=1e-4):
    """The derivative of J along the direction, by central differences."""
    return (jacobian(values, x + step * direction) - jacobian(values, x - step * direction)) / (2 * step)


@pytest.mark.parametrize("equations", MIXED)
def test_the_hessian_at_gate_level(equations):
    form = PolynomialSystem(equations, ["x", "y"], domain={"x": (-0.6, 0.6), "y": (-0.6, 0.6)})._form
    built = FormBuilder(enc.state(POINT), Loaders(), 1e-4).hessian(form, enc.state(DIRECTION))
    expected = along(as_function(equations, "xy"), POINT, DIRECTION)
    assert np.linalg.norm(simulated(built) - expected, 2) <= built.error + 1e-6 <= 1e-3
    assert np.allclose(built.matrix, expected, rtol=0, atol=1e-6)


@pytest.mark.parametrize("name", FAMILIES)
def test_the_hessian_of_each_family(name):
    family, direction = Family(name, 3, count=2), np.array([0.3, -0.1, 0.2])
    built = FormBuilder(enc.state(family.x), Loaders(), 1e-3).hessian(
        family.system()._form, enc.state(direction)
    )
    assert np.allclose(built.matrix, along(family.values, family.x, direction), rtol=0, atol=1e-6)


@pytest.mark.parametrize("equations", MIXED)
def test_derivative_bounds_hold(equations):
    form = PolynomialSystem(equations, ["x", "y"], domain={"x": (-0.6, 0.6), "y": (-0.6, 0.6)})._form
    values, unit = as_function(equations, "xy"), DIRECTION / np.linalg.norm(DIRECTION)
    circle = 0.2 * np.exp(2j * np.pi * np.arange(32) / 32)  # Cauchy's formula gives the Taylor coefficients
    taylor = (
        np.fft.fft([values(POINT + t * unit) for t in circle], axis=0)[:7] / 32 / 0.2 ** np.arange(7)[:, None]
    )
    bounds = form.majorant(0.5, 6)
    assert np.isfinite(bounds).all()
    assert (np.linalg.norm(taylor, axis=1)[1:] <= bounds[1:] + 1e-9).all()


def test_each_step_costs_a_small_factor_and_alpha_stays_level():
    stages = [circuits(DESIGN_SYSTEM, steps=steps).iterate() for steps in range(1, 7)]
    assert stages[0].routine.cx <= 340 and stages[1].routine.cx <= 3500
    assert all(later.routine.cx <= 10 * earlier.routine.cx for earlier, later in pairwise(stages))
    assert all(np.max(stage.scale) < 0.5 for stage in stages[1:])
    assert all(stage.error_bound <= 1e-3 and not stage.warnings for stage in stages)


@pytest.mark.parametrize("price", [1.0, 10.0], ids=["series", "qsvt"])
def test_both_inverses_at_gate_level(monkeypatch, price):
    monkeypatch.setattr(increments, "_QUBIT_PRICE", price)
    stage = circuits(DESIGN_SYSTEM, steps=2, eps=1e-3).iterate()
    assert (
        np.linalg.norm(simulated(stage)[:, 0] - iterate(DESIGN, [0.1, 0.4], 2)) <= stage.error_bound <= 1e-3
    )
    assert (stage.routine.width > 10) == (price == 1)


def test_the_third_step_is_in_the_gates():
    """The bound is far under the third step's length, so two steps could not pass."""
    equations = ["x^3 - 2*x - 5"]
    values, stage = (
        as_function(equations, "x"),
        circuits(problem(equations, {"x": 2.4}, steps=3, eps=1e-5)).iterate(),
    )
    second, third = (iterate(values, [2.4], steps)[0] for steps in (2, 3))
    assert abs(simulated(stage)[0, 0] - third) <= stage.error_bound <= abs(third - second) / 50


@pytest.mark.parametrize(
    ("equations", "start"),
    [
        (["x^5 + x - 1"], [0.8]),
        (["cos(x) - x"], [0.5]),
        (["y + x^2 - 1", "y - exp(x) + 1"], [0.5, 0.68]),
        (["x*y + 2*x - 1", "y - 0.3*x^2*y - z", "2*z - x + 0.1*y^2"], [0.4, 0.25, 0.25]),
        (["1e9*x^2 - 2e-9", "1e-12*y*(1 + 1e8*x) - 5"], [1.5e-9, 4e12]),
    ],
)
def test_two_steps_at_gate_level(equations, start):
    names = "xyz"[: len(start)]
    built = circuits(problem(equations, dict(zip(names, start)), steps=2, eps=1e-2))
    stage, values = built.iterate(), as_function(equations, names)
    expected = np.array(start)
    for _ in range(2):
        expected = expected - np.linalg.solve(jacobian(values, expected), values(expected))
    assert built.target().notes.is_expanded
    assert np.linalg.norm(simulated(stage)[:, 0] - expected) <= stage.error_bound
    assert simulated(stage)[:, 0] == pytest.approx(expected, rel=1e-2)


def test_the_parts_are_labelled():
    labels = {row["label"] for row in by_label(circuits(DESIGN_SYSTEM, steps=3).iterate().routine)}
    assert {"step 1", "step 2", "step 3", "Jacobian", "inverse", "F(x)"} <= labels


def test_the_expansion_is_declared_and_scrambled_counts_fail(monkeypatch):
    assert any("loads F and J as numbers" in note for note in qnewton.run(DESIGN_SYSTEM, steps=2).classical)
    scramble_counts(monkeypatch)
    assert not any(qnewton.run(DESIGN_SYSTEM, steps=2, seed=seed).converged for seed in range(3))
