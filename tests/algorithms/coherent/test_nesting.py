import numpy as np
import pytest
from coherent_checks import circuits, iterate, problem, simulated
from support import DESIGN_SYSTEM

import qnewton
from qnewton.algorithms.coherent import nesting
from qnewton.algorithms.coherent.route import Step
from qnewton.algorithms.experiment import Stage


def cost(stage):
    return stage.routine.cx * np.max(stage.scale) ** 2


def whole_steps(equations, start, count, eps):
    """The last of `count` steps that each take the iterate before them, as the damped method's do."""
    built = circuits(problem(equations, start, steps=count, eps=eps))
    route, x, scaling = built._best_scaled(built._scalings())
    nest = built._whole_steps(route, x, scaling, Step(scaling.sigma_min, eps))
    return Stage.of(nest.iterates[-1], nest.columns, nest.centre)


def test_amplifying_whole_steps_lowers_gates_times_shots(monkeypatch):
    arguments = DESIGN_SYSTEM["equations"], DESIGN_SYSTEM["start"], 4, 1e-3
    chosen = whole_steps(*arguments)
    monkeypatch.setattr(nesting, "_LEAST_FACTOR", np.inf)
    assert 10 * cost(chosen) <= cost(whole_steps(*arguments))


def test_an_amplified_nest_at_gate_level(monkeypatch):
    stage = whole_steps("x^2 - 3*x + 2", {"x": 2.05}, 2, 1e-2)
    expected = iterate(lambda x: x**2 - 3 * x + 2, [2.05], 2)
    assert abs(simulated(stage)[0, 0] - expected[0]) <= stage.error_bound <= 1.5e-2
    monkeypatch.setattr(nesting, "_LEAST_FACTOR", np.inf)
    assert cost(stage) < cost(whole_steps("x^2 - 3*x + 2", {"x": 2.05}, 2, 1e-2))


@pytest.mark.parametrize("steps", [5, 8])
def test_deep_nests_stay_short_to_write(tmp_path, steps):
    path = tmp_path / "x.qasm"
    manifest = qnewton.compile_problem(DESIGN_SYSTEM, path, stage="iterate", steps=steps)
    assert manifest["error_bound"] <= 1.5e-3
    assert not manifest["warnings"]
    assert path.stat().st_size <= 150_000 * steps


def test_a_false_assumption_is_reported():
    built = circuits(problem("x^2 + 1", {"x": 1.1}, steps=2))
    assert "assumptions" in built.target().warnings[0]
    stage = built.iterate()
    assert "at step 2" in stage.warnings[0]
    assert 1 < abs(simulated(stage)[0, 0] - iterate(lambda x: x**2 + 1, [1.1], 2)[0]) <= stage.error_bound


def test_state_prep_and_diagonal_take_effect():
    expected = circuits(DESIGN_SYSTEM).iterate()
    for settings, name in [({"diagonal": "rattew"}, "rattew"), ({"state_prep": "zhang"}, "prepare_shallow")]:
        stage = circuits(DESIGN_SYSTEM, **settings).iterate()
        assert any(name in part.name for part in stage.routine.hierarchy())
        assert np.allclose(simulated(stage), simulated(expected), rtol=0, atol=1e-9)
