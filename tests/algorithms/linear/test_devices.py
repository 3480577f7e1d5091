"""Solves under a gate budget. `scripts/benchmark linear` runs the same on a fake device."""

from dataclasses import replace

import numpy as np
import pytest
from linear_checks import depolarising, linear, with_condition
from support import random_array

from qnewton.algorithms.linear.answer import solve_linear
from qnewton.kinds import make_problem
from qnewton.problems.traits import BackendTraits
from qnewton.runs.driving import drive


def solved(matrix, rhs, budget, seed=1, scrambled=False):
    traits = BackendTraits(noisy=True, gate_budget=budget, round_shots=20_000)
    problem = replace(make_problem(linear(matrix, rhs) | {"tol": 1e-3}), backend=traits)
    backend = depolarising(traits, seed, scrambled)
    return drive(solve_linear(problem), backend)[0], backend.experiments


@pytest.mark.parametrize(("rows", "columns", "condition"), [(8, 8, 5), (4, 4, 20), (4, 2, 4), (2, 4, 3)])
def test_a_hard_system_gets_more_rounds_of_a_degree_that_fits(rows, columns, condition):
    matrix, rhs = with_condition(1, rows, columns, condition), random_array(2, rows)
    answer, experiments = solved(matrix, rhs, 130)
    expected = np.linalg.pinv(matrix) @ rhs
    assert answer.found
    assert np.linalg.norm(answer.values["solution"] - expected) < 0.01 * np.linalg.norm(expected)
    assert max(each.stage.routine.cx for each in experiments) < 4 * 130
    assert any("momentum" in task for task in answer.classical)


def test_a_better_device_gets_a_higher_degree_and_fewer_rounds():
    matrix, rhs = with_condition(1, 4, 4, 10), random_array(2, 4)
    (_, poor), (_, good) = solved(matrix, rhs, 60), solved(matrix, rhs, 3000)
    assert good[0].stage.routine.cx > 3 * poor[0].stage.routine.cx
    assert len(good) < len(poor) / 2


@pytest.mark.parametrize(("size", "condition"), [(2, 2), (2, 30), (8, 5)])
def test_the_length_and_the_momentum_cannot_replace_the_circuit(size, condition):
    matrix, rhs = with_condition(1, size, size, condition), random_array(2, size)
    for seed in range(8):
        assert not solved(matrix, rhs, 130, seed, scrambled=True)[0].found
