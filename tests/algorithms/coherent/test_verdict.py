"""A coherent run never calls a wrong point a root, whatever the units."""

import numpy as np
import pytest
from commands import qnewton as invoke
from hypothesis import given, settings
from hypothesis import strategies as st

import qnewton


def solve(equations, start, **options):
    return qnewton.solve(equations, start, **{"mode": "coherent", "seed": 1, "backend": "model"} | options)


@pytest.mark.parametrize(("equation", "start"), [("0.001*(x^2+1)", 2), ("x^2 = 0.0001", 0.15)])
def test_a_small_residual_is_no_root_on_the_command_line(equation, start):
    ran = invoke("solve", equation, "--start", f"x={start}", "--mode", "coherent", "--seed", "1")
    assert ran.exit_code == 3 and "Not converged" in ran.stdout


@pytest.mark.parametrize("rounds", [1, 3])
@pytest.mark.parametrize(
    ("equation", "start"),
    [
        ("x^2 - 2*x + 1.0005", 1.1),
        ("x^2 + 1e-8", 0.01),
        ("x*exp(-x)", 9),
        ("1/x", 1e4),
        ("sin(x) = 1.0005", 1000.5),
        ("atan(x) = 1.571", 400),
    ],
)
def test_near_misses_and_asymptotes(equation, start, rounds):
    assert not solve(equation, {"x": start}, rounds=rounds).converged


@pytest.mark.parametrize(
    ("equations", "start"), [("x + x^2", {"x": 0.05}), (["x + y^2", "y - x^2"], {"x": 0.05, "y": 0.02})]
)
def test_a_root_at_zero(equations, start):
    result = solve(equations, start, rounds=3)
    assert result.converged and set(result.solution.values()) == {0}


def test_a_coarse_eps_does_not_loosen_the_test_without_limit():
    assert not solve("x^2 = 2", {"x": 3}, eps=0.3).converged


def test_the_best_point_is_returned():
    result = solve("x^3 - 2*x + 2", {"x": 0}, rounds=2)  # Newton's method cycles between 0 and 1
    assert [row["point"]["x"] for row in result.history] == pytest.approx([1, 0], abs=0.01)
    assert result.solution == result.history[0]["point"] and not result.converged
    result = solve("x^2 + 1", {"x": 0.1})
    assert result.solution == {"x": 0.1} and "no round improved" in result.message


def test_the_error_estimate_and_the_samples():
    result = solve("exp(x) = 2", {"x": 0.6})
    assert 0.5 < result.error_estimate["x"] / abs(result.solution["x"] - np.log(2)) < 5
    assert result.function_samples == solve("exp(x) = 2", {"x": 0.6}).function_samples > 10
    assert "function_samples" not in solve("x^2 = 2", {"x": 1.4})


@settings(max_examples=12)
@given(
    st.integers(0, 10**6),
    st.lists(st.integers(-30, 30), min_size=4, max_size=4),
    st.booleans(),
    st.integers(1, 2),
)
def test_any_units(seed, exponents, solvable, steps):
    rng, steps = np.random.default_rng(seed), steps if solvable else 1  # near a singular J, nests are huge
    first, second, x_unit, y_unit = (10.0 ** np.array(exponents)).tolist()
    root, (a, b) = rng.uniform(0.5, 2, 2), rng.uniform(-0.4, 0.4, 2)
    x, y = f"(x/{x_unit})", f"(y/{y_unit})"
    hard = (
        f"{x}^2 + {a}*{y} - {root[0] ** 2 + a * root[1]}"
        if solvable
        else f"({x} - {root[0]})^2 + {abs(a) / 100 + 1e-4}"
    )
    equations = [f"{first}*({hard})", f"{second}*({y} + {b}*{x}*{y}/2 - {root[1] * (1 + b * root[0] / 2)})"]
    start = root * rng.uniform(0.85, 1.15, 2) * [x_unit, y_unit]
    result = solve(equations, dict(zip("xy", start)), rounds=4 // steps if solvable else 2, steps=steps)
    assert result.converged == solvable, result.message
    if solvable:
        assert np.array([*result.solution.values()]) / [x_unit, y_unit] == pytest.approx(root, rel=5e-3)


def test_rounds_at_the_noise_floor_are_averaged():
    def error(rounds):
        runs = [solve("x^2 - x = 1", {"x": 1.6}, rounds=rounds, shots=1000, seed=seed) for seed in range(5)]
        return np.linalg.norm([run.history[-1]["point"]["x"] - (1 + 5**0.5) / 2 for run in runs])

    assert error(12) < 0.6 * error(1)
