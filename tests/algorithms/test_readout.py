from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import final_state, random_array

from qnewton.algorithms import readout
from qnewton.algorithms.experiment import Outcome, Stage
from qnewton.encodings import dense, scale, state
from qnewton.gates.circuit import to_circuit
from qnewton.kinds import make_problem
from qnewton.problems.traits import BackendTraits

PROBLEM = make_problem({"kind": "linear", "matrix": [[1]]})


def faint(vector, amplitude):
    """The vector, through a product so that it has flags, with amplitudes of this length."""
    turn = np.linalg.qr(random_array(0, len(vector), len(vector)))[0]
    whole = dense(turn) @ state(turn.T @ vector)
    return scale(whole, alpha=np.linalg.norm(vector) / amplitude)


def chances(experiment):
    amplitudes = final_state(to_circuit(experiment.stage.routine))
    return (np.abs(amplitudes) ** 2).reshape(-1, 1 << experiment.measured).sum(axis=0)


def sampled(experiment, exact, rng):
    tallies = rng.multinomial(experiment.shots, exact / exact.sum())
    return Outcome(experiment.notes, np.arange(len(exact)), tallies)


@settings(max_examples=15)
@given(st.integers(1, 5), st.booleans(), st.sampled_from([1, 0.05]), st.integers(0, 99))
def test_vectors_are_read_with_sign_phase_and_length(size, is_complex, bound, seed):
    vector, units = random_array(seed, size, complex_entries=is_complex), 1 + np.arange(size)
    stage = Stage.of(faint(vector, min(0.9 * bound, 0.3)), units, offset=2.0)
    experiment = readout.vector_experiment("v", stage, 10**14, imaginary=is_complex, bound=bound)
    if size > 2:  # in a smaller circuit the reflections may outweigh the saving
        assert ("queries" in experiment.notes) == (bound < 1)
    exact, modelled = chances(experiment), experiment.model()
    assert np.allclose(exact[: len(modelled)], modelled, rtol=0, atol=1e-10)
    read, noise = readout.read_vector(sampled(experiment, exact, np.random.default_rng(seed)))
    assert (np.abs(read - 2 - units * vector) < 10 * noise).all()
    assert (noise < 1e-4 * units * np.linalg.norm(vector)).all()


def test_amplification_lowers_gates_times_shots_at_the_same_accuracy():
    vector, rng = random_array(1, 4), np.random.default_rng(1)
    stage, costs, errors = Stage.of(faint(vector, 0.02)), [], []
    for bound in (1, 0.022):
        experiment = readout.vector_experiment("v", stage, 10**9, bound=bound)
        exact = chances(experiment)
        errors.append(
            np.std([readout.read_vector(sampled(experiment, exact, rng))[0] - vector for _ in range(100)])
        )
        costs.append(experiment.stage.routine.cx * experiment.shots)
    assert costs[1] < costs[0] / 5
    assert errors[1] < 1.15 * errors[0]


def test_an_amplified_stage_keeps_within_its_error_bound():
    vector = random_array(2, 3)
    stage = readout.vector_experiment("v", Stage.of(faint(vector, 0.1)), 10**9, bound=0.1).stage
    stated = stage.offset + stage.scale * final_state(to_circuit(stage.routine))[:3]
    assert 0 < np.linalg.norm(stated - vector) <= stage.error_bound * (1 + 1e-9)


def test_noise_and_given_shots_turn_amplification_off():
    vector = scale(state([3, 4]), alpha=100)
    assert readout.length_bound(PROBLEM, vector) == pytest.approx(0.05)
    assert readout.length_bound(replace(PROBLEM, backend=BackendTraits(noisy=True)), vector) == 1
    assert readout.length_bound(replace(PROBLEM, shots=100), vector) == 1


@pytest.mark.parametrize("is_complex", [False, True])
def test_a_last_entry_gets_its_own_share_of_the_reference(is_complex):
    vector = random_array(4, 5, complex_entries=is_complex)
    stage = Stage.of(faint(vector, 0.4))
    experiment = readout.vector_experiment("v", stage, 10**12, imaginary=is_complex, last_weight=0.3)
    exact, modelled = chances(experiment), experiment.model()
    assert np.allclose(exact[: len(modelled)], modelled, rtol=0, atol=1e-10)
    read, _ = readout.read_vector(sampled(experiment, exact, np.random.default_rng(1)))
    assert read == pytest.approx(vector, abs=1e-4)


@pytest.mark.parametrize(("amplitude", "queries"), [(0.45, 1), (0.05, 1), (0.05, 17)])
def test_the_planned_variance_is_the_real_one(amplitude, queries):
    vector, rng = random_array(5, 4), np.random.default_rng(1)
    stage = Stage.of(faint(vector, amplitude))
    experiment = readout.vector_experiment("v", stage, 10**5, queries=queries, bound=amplitude)
    exact = chances(experiment)
    errors = [readout.read_vector(sampled(experiment, exact, rng))[0] - vector for _ in range(300)]
    planned = readout.variance_per_shot(4, amplitude, queries) * stage.scale**2 / 10**5
    assert np.sum(np.square(errors)) / 300 == pytest.approx(planned, rel=0.2)
