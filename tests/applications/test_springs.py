"""Loaded chains, against SciPy on the forces written out one mass at a time."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import least_squares
from support import scramble_counts

import qnewton
from qnewton.errors import InputError

CHAIN = {"kind": "springs", "stiffness": [1, 0.3, 0.5], "loads": [0.4, -0.1, 0.3, 0.2]}


def equilibrium(stiffness, loads, boundary="walls", **_):
    def stretches(x):
        return np.diff([x[-1], *x, x[0]] if boundary == "ring" else [0, *x, 0])

    def unbalanced(x):
        tension = sum(k * stretches(x) ** p for p, k in enumerate(stiffness, 1))
        return [*(np.diff(tension) + loads), x.mean() * (boundary == "ring")]

    x = least_squares(unbalanced, np.array(loads, float), xtol=1e-15, ftol=1e-15, gtol=1e-15).x
    assert np.abs(unbalanced(x)).max() < 1e-12
    springs = stretches(x)[boundary == "ring" :]
    return x, sum(k * (springs ** (p + 1)).sum() / (p + 1) for p, k in enumerate(stiffness, 1))


def assert_balances(problem, tolerance=1e-8, **options):
    result, (x, energy) = qnewton.run(problem, seed=1, **options), equilibrium(**problem)
    assert result.answered, result.message
    assert result.displacements == pytest.approx(x, abs=tolerance)
    assert result.energy["value"] == pytest.approx(energy, rel=0.02)
    assert result.energy["low"] <= energy <= result.energy["high"]
    return result


@pytest.mark.parametrize("boundary", ["walls", "ring"])
@pytest.mark.parametrize("loads", [[0.7, -0.1, 0.3, -0.9], [1.0, -0.4, 0.2, 0.6, -0.9, -0.5]])
def test_chains_match_scipy(loads, boundary):
    result = assert_balances(CHAIN | {"loads": loads, "boundary": boundary})
    assert result.energy["high"] - result.energy["low"] < 0.01 * result.energy["value"]
    assert "unstable" not in result.message
    assert 0 < max(result.error_estimate) < 1e-8


@pytest.mark.parametrize(
    "changes",
    [
        {"loads": [2.0]},
        {"loads": [0.5, -0.5], "boundary": "ring"},
        {"stiffness": [0, 0, 2], "loads": [1, -0.3, 0.2]},
        {"stiffness": [2]},
        {"method": "lm", "sigma_min": 0.3},
        {"loads": [0.3, 0.1], "diagonal": "rattew"},
        {"loads": [0.3, 0.1], "construction": "paper"},
    ],
)
def test_edge_cases(changes):
    assert_balances(CHAIN | changes)


@settings(max_examples=10)
@given(st.lists(st.integers(-20, 20), min_size=2, max_size=7).filter(np.ptp), st.booleans())
def test_any_hardening_chain_balances(loads, ring):
    loads = (np.array(loads) - ring * np.mean(loads)) / 10
    assert_balances(CHAIN | {"loads": loads, "boundary": "ring" if ring else "walls"}, backend="model")


def test_the_units_do_not_matter():
    x, energy = equilibrium(**CHAIN)
    scaled = {"stiffness": [1e-3, 0.3e6, 0.5e15], "loads": 1e-12 * np.array(CHAIN["loads"])}
    result = qnewton.run(CHAIN | scaled, seed=1, backend="model")
    assert 1e9 * np.array(result.displacements) == pytest.approx(x, abs=1e-8)
    assert result.energy["low"] <= 1e-21 * energy <= result.energy["high"] <= 1.01e-21 * energy


@pytest.mark.parametrize("changes", [{"loads": [0.3, 0.1]}, {"loads": [0.3, -0.3], "boundary": "ring"}])
def test_two_masses_in_coherent_mode(changes):
    result = assert_balances(CHAIN | {"stiffness": [1, 0, 0.5]} | changes, 1e-3, mode="coherent")
    assert "coherent step" in result.message
    assert result.history[-1]["point"] == result.displacements


def test_few_shots_widen_the_interval():
    result = qnewton.run(CHAIN, seed=1, shots=20_000, backend="model")
    assert result.energy["low"] < equilibrium(**CHAIN)[1] < result.energy["high"]
    assert result.energy["high"] - result.energy["low"] > 0.02 * result.energy["value"]


def test_an_unstable_equilibrium_is_named():
    assert "unstable" in qnewton.run(CHAIN, stiffness=[-1], seed=1, backend="model").message


def test_springs_that_cannot_hold_the_load_give_no_answer():
    result = qnewton.run(CHAIN, stiffness=[0, 1], loads=[1], seed=1, backend="model")
    assert not result.answered and result.energy is None


@pytest.mark.parametrize("mode", ["hybrid", "coherent"])
def test_a_load_just_past_what_the_springs_can_hold(mode):
    """The two springs pull with 2 (s - s^3), which is at most 0.7698."""
    result = qnewton.run(
        CHAIN, stiffness=[1, 0, -1], loads=[0.7702], mode=mode, rounds=6, seed=1, backend="model"
    )
    assert not result.answered or result.displacements[0] < -1  # the one equilibrium, beyond the far side


def test_an_energy_takes_few_shots():
    result = assert_balances(CHAIN | {"stiffness": [1, 0, 0.5]})
    assert result.total_shots < 1e5 and result.total_cx < 3e8


def test_an_unbalanced_ring_has_no_equilibrium():
    with pytest.raises(InputError, match=r"no equilibrium: its loads sum to 0\.8"):
        qnewton.run(CHAIN, boundary="ring")


def test_scrambled_counts_give_no_answer(monkeypatch):
    scramble_counts(monkeypatch)
    assert not qnewton.run(CHAIN, seed=1, max_iterations=8).answered
