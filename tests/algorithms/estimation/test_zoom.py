from dataclasses import replace

import numpy as np
import pytest
from support import DESIGN_SYSTEM, random_array

from qnewton import LimitError
from qnewton import encodings as enc
from qnewton.algorithms.estimation.zoom import Target, read_by_zooming
from qnewton.backends.choice import open_backend
from qnewton.problems.traits import BackendTraits
from qnewton.runs.driving import drive
from qnewton.runs.loading import load

MATRIX, VALUES = random_array(0, 3, 3), random_array(1, 3)
UNITS, OFFSET = np.array([1e-6, 1, 1e6]), np.array([0, 5, -1e6])
VECTOR = enc.dense(MATRIX) @ enc.state(VALUES)


def read(spread, seed=0, backend="model", most_cx=np.inf, **traits):
    """The errors in units of `spread`, and the circuits that were run."""
    problem, device, ran = (
        replace(load(DESIGN_SYSTEM, {}), backend=BackendTraits(**traits)),
        open_backend(backend, seed),
        [],
    )

    def measure(build):
        [experiment] = build()
        if experiment.stage.routine.cx > most_cx:
            raise LimitError("too large")
        ran.append(experiment)
        return device.run([experiment])

    reading, _ = drive(read_by_zooming("v", lambda: Target(VECTOR, UNITS, OFFSET, spread), problem), measure)
    assert reading.shots == sum(each.shots for each in ran)
    return ((reading.vector - OFFSET) / UNITS - MATRIX @ VALUES) / spread, ran


def test_the_gates_give_the_vector():
    errors, ran = read(1e-3, backend="aer")
    assert np.abs(errors).max() < 4 and 2 < len(ran) < 8


def test_the_errors_are_as_planned():
    errors = np.array([read(1e-3, seed)[0] for seed in range(60)])
    assert 0.6 < np.sqrt(np.mean(errors**2)) < 1.15 and np.abs(errors).max() < 5


def test_the_price_grows_as_one_over_eps():
    coarse, fine = (
        sum(each.shots * each.stage.routine.cx for each in read(spread)[1]) for spread in (3e-3, 3e-5)
    )
    assert 50 < fine / coarse < 200  # sampling would pay 10,000 times as much


@pytest.mark.parametrize("limit", [{"most_cx": 3000}, {"noisy": True, "gate_budget": 30_000}])
def test_a_limit_on_depth_is_made_up_in_shots(limit):
    errors, ran = read(5e-4, **limit)
    assert np.abs(errors).max() < 4
    assert (
        max(each.stage.routine.cx for each in ran)
        <= 3200
        < max(each.stage.routine.cx for each in read(5e-4)[1])
    )


@pytest.mark.parametrize("traits", [{"single_round": True}, {"noisy": True, "gate_budget": 300}])
def test_one_round_where_no_other_can_follow(traits):
    errors, [_] = read(1e-2, **traits)
    assert np.abs(errors).max() < 4
