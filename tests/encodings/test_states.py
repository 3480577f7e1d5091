"""Vectors by their structure: Schmidt form, few non-zeros, and smooth functions."""

import math

import numpy as np
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from lemma_checks import assert_lemma
from qiskit_aer import AerSimulator
from scipy.linalg import expm
from scipy.stats import unitary_group
from support import assert_encodes, block, random_array

from qnewton import InputError, LimitError
from qnewton import encodings as enc
from qnewton.gates import aiming_at, controlled
from qnewton.gates.action import Action
from qnewton.gates.unitary import synthesise

seeds = st.integers(0, 9999)


def costs(encoding):
    return encoding.routine.cx, controlled(encoding.routine).cx


@settings(max_examples=40)
@given(
    st.integers(1, 70),
    seeds,
    st.booleans(),
    st.sampled_from([1.0, 0.1]),
    st.sampled_from(["schmidt", "sparse"]),
)
def test_each_method(size, seed, is_complex, density, method):
    vector = random_array(seed, size, complex_entries=is_complex, density=density)
    assert_encodes(enc.state(vector, method=method), vector)


@pytest.mark.parametrize("method", ["schmidt", "sparse"])
def test_each_method_inside_a_controlled_sequence(method):
    vector = random_array(0, 27, complex_entries=True, density=0.5)
    assert_lemma(enc.state(vector, method=method), vector)


@pytest.mark.parametrize("is_complex", [False, True])
def test_a_state_on_ten_qubits(is_complex):
    vector = random_array(0, 1024, complex_entries=is_complex)
    encoding = enc.state(vector)
    assert encoding.circuit.count_ops()["cx"] <= 913 and encoding.num_qubits == 10
    assert np.linalg.norm(block(encoding)[:, 0] - vector) <= encoding.error < 1e-10 * encoding.alpha
    assert costs(encoding)[1] <= costs(enc.state(vector, method="tree"))[1]


@settings(max_examples=30)
@given(st.integers(2, 128), seeds, st.booleans(), st.sampled_from([1.0, 0.3, 0.03]))
def test_auto_is_never_dearer_than_the_tree(size, seed, is_complex, density):
    vector = random_array(seed, size, complex_entries=is_complex, density=density)
    assert np.all(np.less_equal(costs(enc.state(vector)), costs(enc.state(vector, method="tree"))))


@pytest.mark.parametrize("qubits", range(2, 9))
def test_a_complex_state_takes_no_more_cx_than_in_qiskit(qubits):
    vector = random_array(qubits, 1 << qubits, complex_entries=True)
    assert enc.state(vector).routine.cx <= 2**qubits - qubits - 1


def test_aiming_at_t_keeps_the_tree_for_its_fewer_rotations():
    with aiming_at("t"):
        assert enc.state(random_array(0, 256)).resources["rotations"] == 255


@pytest.mark.parametrize("qubits", [1, 2, 3, 4])
@pytest.mark.parametrize("distance", [0, 1e-8, 1e-5, 1])
def test_nearly_special_unitaries_stay_exact(qubits, distance):
    size = 1 << qubits
    hermitian = (lambda u: u + u.conj().T)(unitary_group.rvs(size, random_state=qubits))
    unitary = np.roll(np.eye(size), 1, axis=0) @ expm(1j * distance * hermitian)
    routine = synthesise(unitary)
    on = np.kron(np.eye(size), np.diag([1, 0])) + np.kron(unitary, np.diag([0, 1]))
    assert np.abs(Action().matrix(routine) - unitary).max() < 1e-12
    assert np.abs(Action().matrix(controlled(routine)) - on).max() < 2e-12


@pytest.mark.parametrize("is_complex", [False, True])
def test_eight_non_zeros_on_sixteen_qubits(is_complex):
    vector = np.zeros(1 << 16, dtype=complex)
    places = np.random.default_rng(1).choice(1 << 16, 8, replace=False)
    vector[places] = random_array(0, 8, complex_entries=is_complex)
    for encoding in (enc.state(vector), enc.sparse_state(dict(zip(places, vector[places])), 1 << 16)):
        assert encoding.routine.cx <= 80 and costs(encoding)[1] <= 300 and encoding.num_qubits == 16
        assert np.linalg.norm(block(encoding)[:, 0] - vector) <= encoding.error + 1e-13


@given(st.integers(1, 5), seeds, st.booleans())
def test_fewer_non_zeros_than_qubits(count, seed, is_complex):
    """Most qubits are then parities of others, and the signs must pass through them."""
    vector = np.zeros(64, dtype=complex)
    vector[np.random.default_rng(seed).choice(64, count, replace=False)] = random_array(
        seed, count, complex_entries=is_complex
    )
    assert_encodes(enc.state(vector, method="sparse"), vector)


def test_many_non_zeros_stay_accurate():
    vector = random_array(0, 1 << 12, complex_entries=True, density=0.05)
    encoding = enc.state(vector, method="sparse")
    assert np.linalg.norm(block(encoding)[:, 0] - vector) <= encoding.error < 1e-10 * encoding.alpha


def test_a_gaussian_on_sixteen_qubits():
    values = np.exp(-(np.linspace(-5, 4, 1 << 16) ** 2) / 2)
    for encoding in (
        enc.function_state(lambda x: np.exp(-(x**2) / 2), 16, (-5, 4)),
        enc.state(values, eps=1e-4),
    ):
        assert encoding.routine.cx <= 350 and encoding.num_qubits == 16
        assert np.linalg.norm(block(encoding)[:, 0] - values) <= encoding.error <= 1e-4 * encoding.alpha


def test_a_function_as_an_expression():
    y, x = np.linspace(1, 2, 4)[:, np.newaxis], np.linspace(0, 1, 8)
    for function, qubits, domain, values in [
        ("exp(2j t) - t²", 3, (0, 1), np.exp(2j * x) - x**2),
        ("y - 3x", (3, 2), [(0, 1), (1, 2)], y - 3 * x),
        ("y - 3x", (2, 3), {"y": (1, 2), "x": (0, 1)}, (y - 3 * x).T),
        ("x", (3, 2), {"x": (0, 1), "y": (1, 2)}, x + 0 * y),
        ("-2", 3, (0, 1), np.full(8, -2)),
        (sympy.cos(sympy.Symbol("x")), 3, (0, 1), np.cos(x)),
    ]:
        assert_encodes(enc.function_state(function, qubits, domain), values, exact=False)


@pytest.mark.parametrize(
    ("points", "grid"),
    [
        ("ends", np.linspace(1, 3, 32)),
        ("left", 1 + np.arange(32) / 16),
        ("midpoints", 1 + (np.arange(32) + 0.5) / 16),
        ("interior", np.linspace(1, 3, 34)[1:-1]),
    ],
)
def test_the_kinds_of_grid(points, grid):
    encoding = enc.function_state(math.log, 5, (1, 3), 1e-3, points=points)
    assert_encodes(encoding, np.log(grid), exact=False)
    assert encoding.error <= 1e-3 * encoding.alpha


@pytest.mark.parametrize(
    ("function", "qubits", "domain"),
    [
        (lambda x: 1e-200 * np.exp(9j * x) / (1 + 25 * (x - 0.2) ** 2), 18, (-1, 1)),
        (lambda x: np.sqrt(x) - abs(x - 0.3), 17, (0, 1)),
        (lambda x, y: np.sin(3 * x + y**2) + x, (9, 9), [(0, 1), (-1, 2)]),
        (lambda x, y: np.exp(x * y), (2, 15), [(0, 1), (-1, 2)]),
    ],
)
def test_fitted_functions_match_the_whole_grid(function, qubits, domain):
    encoding = enc.function_state(function, qubits, domain, 1e-3)
    axes = [np.linspace(*ends, 1 << n) for ends, n in zip(np.atleast_2d(domain), np.atleast_1d(qubits))]
    values = function(*np.meshgrid(*axes)).ravel()
    assert np.allclose(encoding.matrix[:, 0] / encoding.alpha, values / encoding.alpha, atol=1e-12)
    distance = np.linalg.norm((block(encoding)[:, 0] - values) / encoding.alpha)
    assert distance <= encoding.error / encoding.alpha <= 1e-3


def test_a_function_on_forty_qubits():
    def function(x):
        return np.sin(5 * x) + x**2

    encoding, coarse = (enc.function_state(function, qubits, (0, 1), 1e-6) for qubits in (40, 30))
    assert encoding.routine.cx <= coarse.routine.cx + 10
    indices = [0, 12345678901, 2**39 + 5, 2**40 - 1]
    circuit = encoding.circuit
    circuit.save_matrix_product_state()
    simulator = AerSimulator(method="matrix_product_state", matrix_product_state_truncation_threshold=1e-24)
    sites, weights = simulator.run(circuit).result().data()["matrix_product_state"]
    for index in indices:
        row = np.ones(1)
        for qubit, (site, weight) in enumerate(zip(sites, [*weights, 1])):
            row = row @ site[index >> qubit & 1] * weight
        assert abs(encoding.alpha * row[0]) == pytest.approx(abs(function(index / (2**40 - 1))), abs=3e-5)
    assert enc.function_state(np.exp, 40, (0, 1)).routine.cx == 0  # a product state


@pytest.mark.parametrize(
    ("build", "error", "message"),
    [
        (lambda: enc.function_state([1, 2], 4, (0, 1)), InputError, "callable"),
        (lambda: enc.function_state("a*x", 4, (0, 1)), InputError, "variables are a, x"),
        (lambda: enc.function_state("x", 4, [(0, 1), (0, 2)]), InputError, "by name"),
        (lambda: enc.function_state("a*x", 4, {"x": (0, 1)}), InputError, "'a'"),
        (lambda: enc.function_state(np.exp, 4, (1, 0)), InputError, "low < high"),
        (lambda: enc.function_state(np.exp, (4, 4), (0, 1)), InputError, "as many"),
        (lambda: enc.function_state(np.exp, 53, (0, 1)), InputError, "1 to 52"),
        (lambda: enc.function_state(np.log, 30, (0, 1)), InputError, "finite"),
        (lambda: enc.function_state(lambda x: x > 0.3, 30, (0, 1)), LimitError, "not smooth"),
        (lambda: enc.function_state(np.exp, 30, (0, 1)).matrix, LimitError, "smaller instance"),
        (lambda: enc.sparse_state({8: 1}, 8), InputError, "under the size"),
        (lambda: enc.sparse_state([1, 2], 8), InputError, "use state"),
    ],
)
def test_bad_input(build, error, message):
    with pytest.raises(error, match=message):
        build()
