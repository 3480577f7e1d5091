import numpy as np
import pytest
from qiskit_aer import AerSimulator
from support import DESIGN_SYSTEM, final_state

import qnewton
from qnewton.algorithms.experiment import Experiment, Stage
from qnewton.backends import aer
from qnewton.backends.limits import MAX_AER_SHOTS
from qnewton.backends.options import Options
from qnewton.gates.circuit import to_circuit
from qnewton.gates.routine import Routine, gate
from qnewton.kinds import make_problem
from qnewton.runs.dispatch import first_round

ROOTS = {"kind": "roots", "function": "x^3 - 0.2", "domain": {"x": [-1, 2]}}
CHANCES = np.kron([np.cos(1.0) ** 2, np.sin(1.0) ** 2], [np.cos(0.3) ** 2, np.sin(0.3) ** 2])


def experiment(shots, repeats=1):
    """Two measured qubits with the CHANCES, and a third that is not measured."""
    ops = [gate("ry", 0, angle=0.6 / repeats), gate("ry", 1, angle=2 / repeats), gate("h", 2)] * repeats
    stage = Stage(Routine("coins", 3, ops), (4, 1), 1.0, 0.0, 0.0, None)
    return Experiment("coins", stage, 2, shots, {"name": "coins"}, None)


@pytest.mark.parametrize("method", [None, "statevector"])
@pytest.mark.parametrize("problem", [DESIGN_SYSTEM, ROOTS, ROOTS | {"grid": "uniform"}])
def test_planned_and_segmented_runs_agree_with_flat_ones(problem, method, monkeypatch):
    monkeypatch.setattr(aer, "_SEGMENT", 100)
    monkeypatch.setattr(aer, "_SHORT_SECONDS", 0)
    routine = first_round(make_problem(problem))[-1].stage.routine
    flat = (np.abs(final_state(to_circuit(routine))) ** 2)[: 1 << routine.width]
    found = aer.probabilities(routine, routine.width, Options(aer_method=method))
    assert np.allclose(found, flat, rtol=0, atol=1e-11)


@pytest.mark.parametrize("repeats", [1, 500])
def test_aer_draws_the_shots_up_to_the_limit(repeats, monkeypatch):
    honest, asked = AerSimulator.run, []

    def spy(self, circuit, **options):
        asked.append((circuit.count_ops().get("measure"), options["shots"]))
        return honest(self, circuit, **options)

    monkeypatch.setattr(AerSimulator, "run", spy)
    backend = aer.Aer(1, Options())
    for shots, sampling in [(MAX_AER_SHOTS, "aer"), (MAX_AER_SHOTS + 1, "probabilities")]:
        [outcome] = backend.run([experiment(shots, repeats)])
        assert outcome.shots == shots and outcome.results.tolist() == [0, 1, 2, 3]
        assert np.all(np.abs(outcome.tallies - shots * CHANCES) < 5 * np.sqrt(shots * CHANCES))
        assert backend.sampling == sampling
    assert [call for call in asked if call[0]] == [(2, MAX_AER_SHOTS)]


def test_circuits_rounds_and_neighbouring_seeds_get_independent_shots():
    def tallies(seed):
        backend = aer.Aer(seed, Options())
        return [each.tallies[0] for _ in range(3) for each in backend.run([experiment(2000)] * 4)]

    drawn = np.array([tallies(seed) for seed in range(8)])
    spread = np.sqrt(2000 * CHANCES[0] * (1 - CHANCES[0]))
    for axis in (0, 1):
        assert np.sqrt(drawn.var(axis=axis, ddof=1).mean()) == pytest.approx(spread, rel=0.3)
    assert tallies(0) == drawn[0].tolist()


def test_large_circuits_are_refused():
    with pytest.raises(qnewton.LimitError, match="qubits, over the limit of 26"):
        qnewton.run(ROOTS, grid_qubits=50)
    with pytest.raises(qnewton.LimitError, match="max_seconds"):
        qnewton.run(DESIGN_SYSTEM, steps=3, max_seconds=1e-3)


@pytest.mark.parametrize("method", ["density_matrix", "matrix_product_state"])
def test_other_methods(method):
    problem = {
        "kind": "linear",
        "matrix": [[3, 1, 0], [-1, 4, 1], [0.5, 0, -2]],
        "rhs": [1, -2, 3],
        "tol": 0.01,
    }
    result = qnewton.run(problem, aer_method=method, seed=1)
    assert result.solution == pytest.approx(np.linalg.solve(problem["matrix"], problem["rhs"]), abs=0.02)
