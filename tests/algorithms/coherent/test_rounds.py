import itertools
import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qiskit import QuantumCircuit
from support import (
    DESIGN_SYSTEM,
    assert_encodes,
    block,
    final_state,
    load_circuit,
    read_stage,
    scramble_counts,
)

import qnewton
from qnewton import BlockEncoding, PolynomialSystem
from qnewton import encodings as enc
from qnewton.algorithms.coherent.rounds import solve_coherent
from qnewton.backends.model import Model
from qnewton.problems.traits import BackendTraits
from qnewton.runs.driving import drive
from qnewton.runs.loading import load


class RandomSystem:
    """x + (small linear and nonlinear terms) = constant, with its own NumPy maths."""

    def __init__(self, size, seed, degrees=(0, 1, 2), keep=1.0):
        rng = np.random.default_rng(seed)
        self.names = list("wxyz"[:size])
        everything = [m for p in degrees for m in itertools.combinations_with_replacement(range(size), p)]
        self.terms = {m: rng.uniform(-0.3, 0.3, size) / (size - 1 or 1) ** bool(m) for m in everything}
        self.terms = {m: c for m, c in self.terms.items() if rng.random() < keep}
        self.start = rng.uniform(-0.4, 0.4, size)
        self.equations = [
            " + ".join(
                [name, *("*".join([str(c[i]), *(self.names[j] for j in m)]) for m, c in self.terms.items())]
            )
            for i, name in enumerate(self.names)
        ]
        self.problem = DESIGN_SYSTEM | {
            "equations": self.equations,
            "start": dict(zip(self.names, self.start)),
        }

    def values(self, x):
        return x + sum(c * math.prod(x[j] for j in m) for m, c in self.terms.items())

    def jacobian(self, x):
        return np.column_stack([self.values(x + 1e-30j * unit).imag * 1e30 for unit in np.eye(len(x))])

    def iterate(self, steps):
        x = self.start
        for _ in range(steps):
            x = x - np.linalg.solve(self.jacobian(x), self.values(x))
        return x


def design_iterate(steps, x=0.1, y=0.4):
    for _ in range(steps):
        values = [x + 0.2 * y + 0.5 * y * y - 0.35, -0.1 * x + y + 0.5 * x * x - 0.25]
        x, y = np.array([x, y]) - np.linalg.solve([[1, 0.2 + y], [x - 0.1, 1]], values)
    return np.array([x, y])


def compiled_error(problem, expected, path, **options):
    manifest = qnewton.compile_problem(problem, path, stage="iterate", **{"format": "qasm2"} | options)
    error = np.linalg.norm(read_stage(path) - expected)
    assert error <= manifest["error_bound"]
    return error, manifest


@pytest.mark.parametrize(("file_format", "steps", "qubits"), [("qasm3", 1, 5), ("qasm2", 2, 10)])
def test_exported_iterates(tmp_path, file_format, steps, qubits):
    options = {"format": file_format, "steps": steps, "eps": 1e-3}
    error, manifest = compiled_error(DESIGN_SYSTEM, design_iterate(steps), tmp_path / "x.qasm", **options)
    assert error <= manifest["error_bound"] <= 2e-3
    assert manifest["qubits"] <= qubits


@pytest.mark.parametrize(
    ("size", "steps", "seed"), [(2, 2, 0), (2, 2, 1), (3, 1, 2), (3, 1, 3), (4, 1, 4), (4, 1, 5)]
)
def test_random_quadratic_systems(tmp_path, size, steps, seed):
    system = RandomSystem(size, seed)
    error, manifest = compiled_error(system.problem, system.iterate(steps), tmp_path / "x.qasm", steps=steps)
    assert error <= 2e-3
    assert not manifest["warnings"]


@settings(max_examples=12)
@given(st.integers(1, 3), st.integers(0, 999), st.sampled_from([(0, 1, 2), (3,), (0, 2, 4)]))
def test_residual_and_jacobian_of_any_polynomial(size, seed, degrees):
    reference = RandomSystem(size, seed, degrees, keep=0.8 / size)
    system, x = PolynomialSystem(reference.equations, reference.names), enc.state(reference.start)
    assert np.allclose(block(system.residual(x))[:, 0], reference.values(reference.start), rtol=0, atol=1e-11)
    assert np.allclose(block(system.jacobian(x)), reference.jacobian(reference.start), rtol=0, atol=1e-11)


def test_an_opaque_x():
    circuit = QuantumCircuit(2)  # qubit 1 is a flag
    circuit.ry(2 * math.atan2(0.4, 0.1), 0)
    circuit.rx(2 * math.acos(math.hypot(0.1, 0.4) / 0.5), 1)
    x = BlockEncoding.from_circuit(circuit, 2, alpha=0.5)
    system = PolynomialSystem(DESIGN_SYSTEM["equations"], ["x", "y"])
    first = system.newton_step(x, sigma_min=0.65)
    second = system.newton_step(first, sigma_min=0.65)
    assert_encodes(first, design_iterate(1), exact=False)
    assert np.linalg.norm(block(second)[:, 0] - design_iterate(2)) <= min(second.error, 2e-3)
    assert enc.verify(second) <= 2e-3


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"start": {"x": 0, "y": 0}}, design_iterate(1, 0, 0)),
        ({"domain": {"x": [0, 1], "y": [-1, 0.6]}}, design_iterate(1)),
        ({"equations": ["x^2 = 2"], "start": {"x": 1.5}}, [17 / 12]),
        ({"equations": ["x^3 = 2"], "start": {"x": 1}}, [4 / 3]),
        ({"equations": ["x + y = 3", "x - y = 1"]}, [2, 1]),
        ({"equations": ["x^2 = 4e6", "1e3*y^2 = 9e-3"], "start": {"x": 1e3, "y": 1e-3}}, [2500, 5e-3]),
        (
            {"equations": ["(x - 500)^2 = 1"], "start": {"x": 502}, "domain": {"x": [498, 504]}},
            [501.25],
        ),
    ],
)
def test_awkward_systems(tmp_path, change, expected):
    assert compiled_error(DESIGN_SYSTEM | change, expected, tmp_path / "x.qasm")[0] <= 2e-3


def test_a_false_sigma_min_widens_the_bound_and_warns(tmp_path):
    error, manifest = compiled_error(DESIGN_SYSTEM, design_iterate(1), tmp_path / "x.qasm", sigma_min=1.3)
    assert error > 2e-3
    assert "sigma_min" in manifest["warnings"][0]


def test_runs_from_shots(monkeypatch):
    result = qnewton.run(DESIGN_SYSTEM, steps=2, seed=1)
    assert result.converged and len(result.history) == 1
    assert result.history[0]["shots"] == result.total_shots <= 2000
    assert result.total_cx <= 5e8
    assert list(result.solution.values()) == pytest.approx(design_iterate(2), abs=2e-3)
    scramble_counts(monkeypatch)
    assert not qnewton.run(DESIGN_SYSTEM, steps=2, seed=1).converged


def test_rounds_reach_a_tight_tolerance():
    result = qnewton.run(DESIGN_SYSTEM, rounds=10, tol=1e-6, seed=1)
    assert result.converged
    assert len(result.history) <= 4
    assert list(result.solution.values()) == pytest.approx(design_iterate(6), abs=2e-6)


def test_no_circuit_is_built_from_a_solve(monkeypatch):
    for name in ("solve", "inv", "pinv", "lstsq", "qr", "eig", "eigh"):
        monkeypatch.delattr(np.linalg, name)
    assert qnewton.run(DESIGN_SYSTEM, steps=2, seed=1).converged


def first_circuit(**traits):
    [experiment] = next(solve_coherent(replace(load(DESIGN_SYSTEM, {}), backend=BackendTraits(**traits))))()
    return experiment


def test_a_noisy_backend_gets_few_shots_and_gates():
    usual, noisy = first_circuit(single_round=True), first_circuit(noisy=True, gate_budget=200)
    assert noisy.shots <= 1e5 < usual.shots
    assert noisy.stage.routine.cx < usual.stage.routine.cx


@pytest.mark.parametrize("steps", [1, 2])
def test_one_compiled_round_decodes_to_the_iterate(tmp_path, steps):
    path = tmp_path / "x.qasm"
    manifest = qnewton.compile_problem(DESIGN_SYSTEM, path, steps=steps, format="qasm2")
    [entry] = manifest["circuits"]
    chances = np.abs(final_state(load_circuit(path, "qasm2").remove_final_measurements(inplace=False))) ** 2
    bits = len(entry["measured_qubits"])
    tallies = np.random.default_rng(0).multinomial(entry["shots"], chances.reshape(-1, 1 << bits).sum(axis=0))
    result = qnewton.decode(path, {f"{index:0{bits}b}": int(n) for index, n in enumerate(tallies) if n})
    assert list(result.solution.values()) == pytest.approx(design_iterate(steps), abs=1e-3)


def test_inherited_rounds_are_taken_as_iterates():
    """A round of the first release stands in for the reading that is asked for. Others are passed over."""
    problem = load(DESIGN_SYSTEM, {"rounds": 2})
    [stored] = Model(0).run([first_circuit(single_round=True)])
    notes = {key: stored.notes[key] for key in ("size", "scale", "offset")}
    inherited = [stored._replace(notes=each, inherited=True) for each in ({"system": 1}, notes)]
    answer, _ = drive(
        solve_coherent(problem), lambda build: [inherited.pop(0)] if inherited else Model(1).run(build())
    )
    points = [list(row["point"].values()) for row in answer.values["history"]]
    assert np.allclose(points, [design_iterate(1), design_iterate(2)], rtol=0, atol=1e-3)
    assert answer.values["history"][0]["shots"] == stored.shots


def test_gate_errors_do_not_shorten_the_iterate():
    """Uncorrected, it would be an eighth too short."""
    result = qnewton.solve(
        "exp(x) = 2", {"x": 0.7}, mode="coherent", shots=5000, seed=1, backend="fake_boston"
    )
    assert result.history[0]["point"]["x"] == pytest.approx(np.log(2), rel=0.05)
