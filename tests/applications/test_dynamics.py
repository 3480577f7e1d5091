"""Moving chains, against solve_ivp."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from support import scramble_counts

import qnewton
from qnewton.applications.energy import measure_energies
from qnewton.applications.stepping import panel_steps, summed_weights
from qnewton.backends.choice import open_backend
from qnewton.runs.driving import drive
from qnewton.runs.loading import load

CHAIN = {
    "kind": "dynamics",
    "stiffness": [1, 0.3, 0.5],
    "masses": [1, 2],
    "position": [0.5, -0.1],
    "velocity": [0.1, 0.3],
    "time": 2,
    "time_steps": 8,
}
RING = CHAIN | {
    "boundary": "ring",
    "masses": [1, 2, 1.5],
    "position": [0.3, 0, -0.2],
    "velocity": [0, 0.4, 0.1],
}


def exact(problem):
    """Positions, velocities and potential energies at the problem's times."""
    ring, terms = problem.get("boundary") == "ring", list(enumerate(problem["stiffness"], 1))

    def stretches(x):
        return np.diff([x[-1], *x, x[0]] if ring else [0, *x, 0])

    def rates(_, state):
        x, v = np.split(state, 2)
        return [*v, *np.diff(sum(k * stretches(x) ** p for p, k in terms)) / problem["masses"]]

    times = np.linspace(0, problem["time"], problem["time_steps"] + 1)
    start = [*problem["position"], *problem["velocity"]]
    states = solve_ivp(rates, times[[0, -1]], start, "DOP853", times, rtol=1e-13, atol=1e-14).y
    x, v = np.split(states.T, 2, axis=1)
    return x, v, [sum(k * (stretches(row)[ring:] ** (p + 1)).sum() / (p + 1) for p, k in terms) for row in x]


def error(problem, **options):
    result = qnewton.run(problem, seed=1, **options)
    assert result.answered, result.message
    return np.abs(result.trajectory - exact(problem)[0]).max()


@pytest.mark.parametrize("problem", [CHAIN | {"order": 6, "time": 1.5}, RING | {"time": 1, "time_steps": 7}])
def test_the_motion_and_its_energy_match_solve_ivp(problem):
    result, (x, v, energies) = qnewton.run(problem, seed=1, window=4), exact(problem)
    assert result.answered and result.windows == 2
    assert result.times == pytest.approx(np.linspace(0, problem["time"], problem["time_steps"] + 1))
    assert np.array(result.trajectory) == pytest.approx(x, abs=1e-4)
    assert np.array(result.velocities) == pytest.approx(v, abs=1e-3)
    assert len(result.energy) == len(energies)
    for measured, energy in zip(result.energy, energies):
        assert measured["value"] == pytest.approx(energy, rel=0.005)
        assert measured["low"] <= energy <= measured["high"]


@pytest.mark.parametrize(("order", "time"), [(2, 2), (4, 2), (6, 6)])
def test_the_error_falls_at_the_stated_order(order, time):
    errors = [
        error(CHAIN | {"order": order, "time": time, "time_steps": n * time}, backend="model", tol=1e-12)
        for n in (8, 16)
    ]
    assert np.log2(errors[0] / errors[1]) == pytest.approx(order, abs=0.5)


def test_the_order_holds_on_gates_across_windows():
    problem = CHAIN | {"masses": [1], "position": [0.5], "velocity": [0.2], "window": 4}
    assert error(problem | {"time_steps": 8}) / error(problem | {"time_steps": 16}) == pytest.approx(
        16, rel=0.25
    )


def test_windows_do_not_change_the_answer():
    whole, split = (qnewton.run(CHAIN, seed=1, backend="model", window=window) for window in (8, 1))
    assert (whole.windows, split.windows) == (1, 4)
    assert np.array(whole.trajectory) == pytest.approx(np.array(split.trajectory), abs=1e-9)


@pytest.mark.parametrize("order", [2, 4, 6, 8])
def test_the_weights_integrate_polynomials(order):
    (once, twice), steps = summed_weights(order, 3), panel_steps(order)
    t = np.arange(3.0 * steps + 1)
    for power in range(steps + 1):
        assert once @ t**power == pytest.approx(t ** (power + 1) / (power + 1))
        assert twice @ t**power == pytest.approx(t ** (power + 2) / (power + 1) / (power + 2))


def test_order_four_is_numerovs_difference():
    assert [1, -2, 1] @ summed_weights(4, 1)[1] == pytest.approx(np.array([1, 10, 1]) / 12)


def test_a_long_run_keeps_its_energy():
    result = qnewton.run(CHAIN, time=30, time_steps=120, window=4, tol=1e-5, seed=1, backend="model")
    total = [each["value"] for each in result.energy] + np.square(result.velocities) @ CHAIN["masses"] / 2
    assert np.ptp(total) < 0.01 * total[0] and "strays" not in result.message


def test_springs_that_are_slack_at_the_start():
    problem = CHAIN | {
        "stiffness": [0, 0, 1],
        "position": [0, 0],
        "velocity": [2, -1],
        "time": 1,
        "time_steps": 16,
    }
    assert error(problem, backend="model") < 1e-3


@pytest.mark.parametrize(
    "changes",
    [
        {"stiffness": [1], "time": 60, "order": 2},
        {"stiffness": [1, 0, -5], "time": 8, "time_steps": 16, "max_iterations": 8},
    ],
)
def test_unstable_steps_and_blow_ups_give_no_answer(changes):
    result = qnewton.run(CHAIN | changes, seed=1, backend="model")
    assert not result.answered and "time_steps" in result.message


def test_the_energy_comes_from_the_counts(monkeypatch):
    problem = load(CHAIN, {})
    rows = np.array([CHAIN["position"]])

    def measured():
        return drive(measure_energies(problem, rows), lambda build: open_backend("aer", 1).run(build()))[0][
            0
        ]["value"]

    energy = exact(CHAIN)[2][0]
    assert measured() == pytest.approx(energy, rel=0.002)
    scramble_counts(monkeypatch)
    assert measured() != pytest.approx(energy, rel=0.1)


def test_scrambled_counts_give_no_answer(monkeypatch):
    scramble_counts(monkeypatch)
    assert not qnewton.run(CHAIN, seed=1, window=2, max_iterations=8).answered
