from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from linear_checks import depolarising, with_condition
from support import final_state, random_array

from qnewton.algorithms.experiment import Outcome
from qnewton.algorithms.linear.conditioning import SingularError
from qnewton.algorithms.linear.correction import Correction
from qnewton.algorithms.linear.meter import StepMeter
from qnewton.algorithms.linear.planning import Plan
from qnewton.algorithms.linear.reading import read_step, step_experiment
from qnewton.algorithms.linear.routes import DenseReflection, Inverse, Reflection
from qnewton.algorithms.linear.system import LinearSystem
from qnewton.gates.circuit import to_circuit
from qnewton.kinds import make_problem
from qnewton.problems.traits import BackendTraits
from qnewton.runs.driving import drive

PROBLEM = make_problem({"kind": "linear", "matrix": [[1]]})


def plain(matrix, problem=PROBLEM):
    return LinearSystem.scaled(problem, matrix, *map(np.ones, matrix.shape))


def measured(system, rhs, seed=1, scrambled=False, **how):
    backend = depolarising(system.problem.backend, seed, scrambled)
    return drive(StepMeter(system.problem).measure(system, rhs, **how), backend)[0], backend.experiments


def exact_step(matrix, rhs, damping):
    stacked = np.vstack([matrix, damping**0.5 * np.eye(matrix.shape[1])])
    return stacked, np.linalg.lstsq(stacked, np.pad(rhs, (0, matrix.shape[1])))[0]


def energy_error(matrix, rhs, damping, vector):
    stacked, exact = exact_step(matrix, rhs, damping)
    return np.linalg.norm(stacked @ (vector - exact)) / np.linalg.norm(stacked @ exact)


@pytest.mark.parametrize("is_complex", [False, True])
@pytest.mark.parametrize(
    ("route", "shape", "damping", "shortest"),
    [
        ("residual", (3, 3), 0, False),
        ("residual", (2, 3), 0, True),
        ("gradient", (3, 2), 0.2, False),
        ("gradient", (2, 3), 0, True),
        ("reflection", (3, 3), 0, False),
        ("reflection", (3, 2), 0.5, False),
        ("reflection", (1, 3), 0.1, False),
        ("dense reflection", (3, 3), 0, False),
        ("dense reflection", (5, 2), 0.5, False),
        ("dense reflection", (1, 1), 0, False),
    ],
)
def test_each_route_s_gates_give_the_step(route, shape, damping, shortest, is_complex):
    matrix, rhs = with_condition(1, *shape, 1.5, is_complex), random_array(2, shape[0])
    exact = exact_step(matrix, rhs, damping)[1]
    correction = Correction(plain(matrix), rhs, damping, np.zeros_like(exact), shortest)
    size = np.linalg.norm(exact)
    if route.endswith("reflection"):
        chosen = (Reflection if route == "reflection" else DenseReflection)(
            correction, size, damping, np.linalg.norm(rhs)
        )
    else:
        chosen = Inverse(correction, size, damping, from_gradient=route == "gradient")
    origin = (1 + 2j if is_complex else 1) * np.arange(shape[1])
    experiment = step_experiment(Plan(chosen, chosen.fit(1e-3), 1, 1e-5), 2.0, origin)

    amplitudes = final_state(to_circuit(experiment.stage.routine))[: 1 << experiment.measured]
    chances, modelled = np.abs(amplitudes) ** 2, experiment.model()
    assert np.allclose(chances[: len(modelled)], modelled, rtol=0, atol=1e-8)
    reading = read_step(Outcome(experiment.notes, np.arange(len(chances)), 1e14 * chances))
    assert np.linalg.norm(correction.as_step(reading.vector) / 2 - exact) < 4e-3 * size
    assert np.array_equal(reading.origin, origin)
    assert 0.3 < chosen.cx(chosen.fit(1e-3)) / experiment.stage.routine.cx < 2.5


@settings(max_examples=30)
@given(
    st.integers(1, 6),
    st.integers(1, 6),
    st.sampled_from([(1.5, 0), (30, 0), (30, 1e-6), (1e8, 1e-3), (3, 5)]),
    st.sampled_from([0.3, 0.02]),
    st.booleans(),
    st.integers(0, 99),
)
def test_a_step_has_about_the_accuracy_that_was_asked(rows, columns, hardness, accuracy, is_complex, seed):
    condition, damping = hardness
    matrix, rhs = (
        with_condition(seed, rows, columns, condition, is_complex),
        1e9 * random_array(seed + 1, rows),
    )
    step, _ = measured(plain(matrix), rhs, seed, accuracy=accuracy, damping=damping)
    assert step.error <= accuracy
    assert energy_error(matrix, rhs, damping, step.vector) < 2.5 * accuracy


def test_the_caller_s_scaling_sets_what_is_minimised():
    matrix, rhs, rows, columns = (
        random_array(1, 4, 3),
        random_array(2, 4),
        1 + np.arange(4),
        0.5 ** np.arange(3),
    )
    step, _ = measured(LinearSystem.scaled(PROBLEM, matrix, rows, columns), rhs, accuracy=1e-3, damping=2.0)
    assert energy_error(rows[:, None] * matrix * columns, rows * rhs, 2.0, step.vector / columns) < 3e-3


def test_shots_grow_with_neither_the_condition_nor_the_accuracy():
    step, experiments = measured(plain(with_condition(1, 4, 4, 100)), random_array(2, 4), accuracy=1e-6)
    assert step.error <= 1e-6
    assert max(each.shots for each in experiments) < 1000
    assert sum("unknowns" in each.notes for each in experiments) > len(experiments) / 2  # kernel reflections


def test_a_dear_right_hand_side_is_amplified_instead():
    matrix = np.kron([[1, 0.9], [0.9, 1]], np.eye(128))
    _, experiments = measured(plain(matrix), np.tile(random_array(1, 128), 2), accuracy=0.3)
    assert any("queries" in each.notes for each in experiments)
    assert not any("unknowns" in each.notes for each in experiments)


def test_a_backend_that_unrolls_gets_shorter_circuits():
    matrix, rhs, longest = with_condition(1, 4, 2, 10), random_array(2, 4), []
    for traits in (BackendTraits(), BackendTraits(max_cx=1000)):
        step, experiments = measured(plain(matrix, replace(PROBLEM, backend=traits)), rhs, accuracy=0.01)
        assert step.error <= 0.01
        longest.append(max(each.stage.routine.cx for each in experiments))
    assert longest[1] < longest[0] / 2


def test_a_lone_round_is_fine_enough_by_itself():
    matrix, rhs = with_condition(1, 3, 3, 10), random_array(2, 3)
    step, experiments = measured(
        plain(matrix, replace(PROBLEM, backend=BackendTraits(single_round=True))), rhs
    )
    assert len(experiments) == 1
    assert energy_error(matrix, rhs, 0, step.vector) < 2e-3


def test_the_degree_is_known_before_building():
    system = plain(with_condition(1, 4, 4, 1e6))
    damping = system.damping_for(200)
    assert system.degree(damping) == pytest.approx(200)
    assert system.damping_for(1e9) == 0
    assert "encoding" not in vars(system)
    route = Inverse(Correction(system, np.ones(4), damping, np.zeros(4)), 1, damping, from_gradient=False)
    assert 2 * route.fit(0.12).order == pytest.approx(200, rel=0.3)


def test_a_singular_matrix_needs_damping():
    system = plain(np.ones((2, 2)))
    assert system.degree() == np.inf
    with pytest.raises(SingularError):
        measured(system, np.ones(2))


def test_nothing_is_measured_where_the_gradient_vanishes():
    step, experiments = measured(plain(np.ones((2, 1))), np.array([1.0, -1.0]))
    assert not step.vector.any()
    assert not experiments


@pytest.mark.parametrize("damping", [0, 0.01])
def test_scrambled_counts_give_no_step(damping):
    system, rhs = plain(with_condition(1, 6, 6, 10)), random_array(2, 6)
    for seed in range(4):
        step, experiments = measured(system, rhs, seed, scrambled=True, damping=damping)
        assert step.error > 0.5
        assert len(experiments) < 15
