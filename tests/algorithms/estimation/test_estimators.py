import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.polynomial.chebyshev import chebval
from qiskit.quantum_info import Statevector
from scipy.stats import binom
from support import random_array, scramble_counts

from qnewton import InputError, LimitError
from qnewton import encodings as enc
from qnewton.algorithms.estimation import amplitude, hadamard, spectrum
from qnewton.algorithms.estimation.intervals import binomial
from qnewton.api import estimators as api
from qnewton.backends.model import Model
from qnewton.export.formats import measured_circuit
from qnewton.polynomials.powers import rescaled_power
from qnewton.runs.driving import drive

U, V = random_array(0, 2, 3, complex_entries=True)
A = random_array(1, 3, 3, complex_entries=True)
POSITIVE = A @ A.conj().T
IMAGE = enc.dense(A) @ enc.state(V)

# Each case: the public function, its arguments, the generator, and the truth.
CASES = {
    "overlap": (api.estimate_overlap, (enc.state(U), IMAGE), hadamard.overlap, np.vdot(U, A @ V).real),
    "expectation": (
        api.estimate_expectation,
        (enc.dense(A), IMAGE),
        hadamard.expectation,
        np.vdot(A @ V, A @ A @ V).real,
    ),
    "length": (api.estimate_length, (IMAGE,), amplitude.length, np.linalg.norm(A @ V)),
    "eigenvalue": (
        api.estimate_largest_eigenvalue,
        (enc.dense(POSITIVE),),
        spectrum.largest_eigenvalue,
        np.linalg.eigvalsh(POSITIVE)[-1],
    ),
    "condition": (
        api.estimate_condition_number,
        (enc.dense(A + 4 * np.eye(3)),),
        spectrum.condition_number,
        np.linalg.cond(A + 4 * np.eye(3)),
    ),
}
every_case = pytest.mark.parametrize(
    ("estimate", "arguments", "generator", "truth"), CASES.values(), ids=CASES
)


def experiments(estimator):
    """All that the estimator runs, on the model backend."""
    device, ran = Model(1), []

    def measure(build):
        ran.extend(built := build())
        return device.run(built)

    drive(estimator, measure)
    return ran


@every_case
def test_the_gates_give_the_answer(estimate, arguments, generator, truth):
    found = estimate(*arguments, 0.1, confidence=0.9999, seed=1)
    assert found.converged
    assert found.low <= truth <= found.high
    assert found.low <= found.value <= found.high


@every_case
def test_scrambled_counts_do_not(estimate, arguments, generator, truth, monkeypatch):
    scramble_counts(monkeypatch)
    found = estimate(*arguments, 0.01, seed=1)
    assert not (found.converged and found.low <= truth <= found.high)


@every_case
def test_the_model_is_what_the_circuits_do(estimate, arguments, generator, truth):
    found = estimate(*arguments, 0.3, seed=1, backend="model")
    assert len(found.circuits) == len(found.shots)
    experiment = experiments(generator(*arguments, 0.3))[-1]
    circuit = measured_circuit(experiment.stage.routine, experiment.measured)
    assert circuit.count_ops()["measure"] == experiment.measured
    chances = Statevector(circuit.remove_final_measurements(inplace=False)).probabilities()
    assert np.allclose(chances[: len(experiment.model())], experiment.model())


@every_case
def test_decoding_builds_no_circuit(estimate, arguments, generator, truth):
    device, rounds = Model(0), []

    def record(build):
        rounds.append(device.run(build()))
        return rounds[-1]

    first, _ = drive(generator(*arguments, 0.1), record)
    replay = iter(rounds)
    assert drive(generator(*[pytest.fail] * len(arguments), 0.1), lambda _: next(replay))[0] == first


@every_case
@pytest.mark.parametrize("wrong_result", [0, 10**6])
def test_intervals_allow_for_gate_errors(estimate, arguments, generator, truth, wrong_result):
    device = Model(0)

    def spoil(outcome):
        tallies = np.append(0.97 * outcome.tallies, 0.03 * outcome.shots)
        return outcome._replace(
            results=np.append(outcome.results, wrong_result), tallies=tallies, fidelity=0.97
        )

    found, _ = drive(generator(*arguments, 0.05), lambda build: list(map(spoil, device.run(build()))))
    assert found.low <= truth <= found.high


def test_imaginary_parts():
    found = api.estimate_overlap(IMAGE, enc.dense(A.T) @ enc.state(U), imaginary=True, seed=1)
    assert found.low <= np.vdot(A @ V, A.T @ U).imag <= found.high <= found.low + 0.02
    found = api.estimate_expectation(enc.dense(A), enc.state(V), imaginary=True, seed=1)
    assert found.low <= np.vdot(V, A @ V).imag <= found.high <= found.low + 0.02


@pytest.mark.parametrize("chance", [0, 0.003, 0.4, 1])
def test_the_binomial_interval_covers(chance):
    missed = [
        hits
        for hits in range(201)
        if not binomial(hits, 200, 0.05).low <= chance <= binomial(hits, 200, 0.05).high
    ]
    assert binom.pmf(missed, 200, chance).sum() <= 0.05


def test_lengths_are_covered_as_often_as_stated():
    lengths = [0, 1, 1e-3, *np.random.default_rng(0).random(57)]
    found = [
        api.estimate_length(
            enc.scale(enc.state([size]), alpha=1), 1e-3, confidence=0.8, seed=seed, backend="model"
        )
        for seed, size in enumerate(lengths)
    ]
    assert sum(each.converged and each.low <= size <= each.high for each, size in zip(found, lengths)) >= 48


def test_amplitude_estimation_beats_sampling():
    def gates(accuracy):
        return sum(
            each.shots * each.stage.routine.cx for each in experiments(amplitude.length(IMAGE, accuracy))
        )

    assert gates(1e-3) < 500 * gates(1e-1)  # sampling would take 10,000 times as many


def test_a_limit_leaves_a_true_but_wider_interval():
    truth, device = np.linalg.norm(A @ V), Model(0)

    def refuse_deep_circuits(build):
        if build()[0].stage.routine.cx > 1000:
            raise LimitError("too large")
        return device.run(build())

    found, _ = drive(amplitude.length(IMAGE, 1e-6), refuse_deep_circuits)
    assert found.low <= truth <= found.high
    assert 2e-6 < found.high - found.low < 0.5
    found = api.estimate_largest_eigenvalue(enc.dense(POSITIVE), 1e-6, max_queries=60, seed=1)
    assert not found.converged
    assert found.low <= np.linalg.norm(POSITIVE, 2) <= found.high


@given(st.integers(1, 2000), st.floats(0.05, 1), st.sampled_from([1e-2, 1e-5]))
@settings(max_examples=15)
def test_rescaled_power(half, bound, tolerance):
    exponent = 2 * min(half, int(100 * bound / np.sqrt(1.001 - bound**2)))
    series = rescaled_power(exponent, bound, tolerance, 20_000)
    x = np.linspace(0, bound, 2001)
    assert np.abs(chebval(x, series) - (x / bound) ** exponent).max() <= tolerance
    assert np.abs(chebval(np.linspace(0, 1, 2001), series)).max() < 3


@pytest.mark.parametrize(
    "values", [np.linspace(0, 0.6, 8), [0.6] * 8, [0.6, *[0.55] * 7], [0.6, *[0] * 7]], ids=range(4)
)
def test_the_power_method_needs_no_gap(values):
    matrix = enc.scale(enc.dense(np.diag(values)), alpha=1)
    matrix = enc.BlockEncoding.from_circuit(matrix.circuit, (8, 8), matrix=np.diag(values))  # hides the norm
    start = enc.state(np.ones(8))
    found = api.estimate_largest_eigenvalue(matrix, 0.01, start=start, overlap=1 / 8, seed=1)
    assert found.converged
    assert found.low <= 0.6 <= found.high


def test_the_default_start_finds_a_vector_that_the_uniform_state_misses():
    found = api.estimate_largest_eigenvalue(enc.circulant({0: 2, 1: -1, -1: -1}, 3), 0.05, seed=1)
    assert found.low <= 3 <= found.high <= 3.1


def test_condition_numbers_of_wide_and_singular_matrices():
    found = api.estimate_condition_number(enc.dense(A[:2]), seed=1)
    assert found.low <= np.linalg.cond(A[:2]) <= found.high < 1.11 * found.low
    found = api.estimate_condition_number(enc.dense([[1, 2], [2, 4]]), max_queries=300, seed=1)
    assert (found.converged, found.high) == (False, np.inf)
    assert found.low > 20


def test_the_encodings_error_widens_the_interval():
    solution = enc.pseudo_inverse(enc.dense([[2, 1], [0, 1]]), 0.8, eps=0.1) @ enc.state([3, 1])
    for found, truth in (
        (api.estimate_length(solution, 1e-3, seed=1), np.sqrt(2)),
        (api.estimate_overlap(solution, enc.state([1, 0]), 1e-3, seed=1), 1),
    ):
        assert not found.converged
        assert found.low <= truth <= found.high


def test_a_zero_vector_has_no_length():
    assert api.estimate_length(enc.state([0]), seed=1).high == 0


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: api.estimate_length([1, 2]), "Load it with state"),
        (lambda: api.estimate_length(enc.identity(2)), "needs a vector"),
        (lambda: api.estimate_length(IMAGE, 0), "accuracy"),
        (lambda: api.estimate_length(IMAGE, confidence=1), "confidence"),
        (lambda: api.estimate_length(IMAGE, shots=0), "shots"),
        (lambda: api.estimate_length(IMAGE, backend="nowhere"), "backend"),
        (lambda: api.estimate_length(IMAGE, sead=1), "sead"),
        (lambda: api.estimate_overlap(IMAGE, enc.state([1, 2])), "one size"),
        (lambda: api.estimate_expectation(enc.dense(A[:2]), IMAGE), "square"),
        (lambda: api.estimate_largest_eigenvalue(enc.dense(A), start=IMAGE), "together"),
        (lambda: api.estimate_largest_eigenvalue(enc.dense([[0]])), "non-zero alpha"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(InputError, match=message):
        call()
