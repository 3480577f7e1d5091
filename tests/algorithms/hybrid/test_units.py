"""No verdict may depend on the units of an equation or an unknown."""

import json
from pathlib import Path

import numpy as np
import pytest
from commands import qnewton as command
from hypothesis import given, settings
from hypothesis import strategies as st

import qnewton

CASES = json.loads(Path(__file__).with_name("verdicts.json").read_text())
SOLVABLE = ("regular", "zero", "double", "tall")
UNSOLVABLE = ("no root", "near miss", "asymptote", "inconsistent")


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_equations_in_their_own_units(case, tmp_path):
    (tmp_path / "case.json").write_text(json.dumps(case["problem"]))
    ran = command("run", tmp_path / "case.json", "--json", "--seed", 1)
    result, is_solved = json.loads(ran.stdout), bool(case["right"]) and case["name"] != "asymptote"
    assert (ran.exit_code, result["converged"]) == ((0, True) if is_solved else (3, False))
    if is_solved:
        assert result["solution"] == pytest.approx(case["right"]["solution"], rel=1e-7, abs=0)


def rescaled(family, seed, size):
    """A random system with its root, and both its equations and its unknowns rescaled by up to 1e30.

    In the deviations d from the root, all equations but the last are regular. The family decides the last.
    """
    rng = np.random.default_rng(seed)
    units, root = 10 ** rng.uniform(-30, 30, size), rng.uniform(0.5, 2, size) * rng.choice([-1, 1], size)
    if family == "zero":
        root[0] = 0
    d = [f"(x{j}/{unit} - {value})" for j, (unit, value) in enumerate(zip(units, root))]
    mixing = np.eye(size) + 0.25 * rng.uniform(-1, 1, (size, size))
    sums = ["(" + " + ".join(f"{a}*{each}" for a, each in zip(row, d)) + ")" for row in mixing]
    equations = [f"{total} + 0.2*{d[i]}*sin({d[i - 1]})" for i, total in enumerate(sums)]
    equations[-1:] = {
        "double": [f"{sums[-1]}^2"],
        "tall": [equations[-1], f"exp({d[0]}) - 1 + {d[-1]}"],
        "no root": [f"{sums[-1]}^2 + 0.3"],
        "near miss": [f"{sums[-1]}^2 + 1e-13"],
        "asymptote": [f"exp(-{d[-1]})"],
        "inconsistent": [equations[-1], f"{equations[-1]} - 0.01"],
    }.get(family, equations[-1:])
    equations = [f"{10 ** rng.uniform(-30, 30)}*({text})" for text in equations]
    start = units * (root + rng.uniform(-0.4, 0.4, size))
    return equations, {f"x{j}": value for j, value in enumerate(start)}, root, units


@pytest.mark.parametrize("family", SOLVABLE)
@settings(max_examples=5)
@given(seed=st.integers(0, 10**6), size=st.integers(1, 3))
def test_solvable_systems_converge_in_any_units(family, seed, size):
    equations, start, root, units = rescaled(family, seed, size)
    result = qnewton.solve(equations, start, seed=seed)
    assert result.converged, result.message
    errors = np.abs(np.array([*result.solution.values()]) / units - root)
    estimates = np.array([*result.error_estimate.values()]) / units
    assert (errors <= 4 * estimates + 1e-15).all() and estimates.max() < 1e-6


@pytest.mark.parametrize("family", UNSOLVABLE)
@settings(max_examples=4)
@given(seed=st.integers(0, 10**6), size=st.integers(1, 2))
def test_unsolvable_systems_converge_in_no_units(family, seed, size):
    equations, start, _, _ = rescaled(family, seed, size)
    assert not qnewton.solve(equations, start, max_iterations=30, seed=seed).converged
