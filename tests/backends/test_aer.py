import numpy as np
import pytest
from support import DESIGN_SYSTEM, final_state

import qnewton
from qnewton.api.dispatch import first_round
from qnewton.backends import aer
from qnewton.backends.fusion import Fusion
from qnewton.gates.circuit import to_circuit
from qnewton.kinds import make_problem

ROOTS = {"kind": "roots", "function": "x^3 - 0.2", "domain": {"x": [-1, 2]}}


@pytest.mark.parametrize("problem", [DESIGN_SYSTEM | {"steps": 2}, ROOTS, ROOTS | {"grid": "uniform"}])
def test_fused_and_segmented_runs_agree_with_flat_ones(problem, monkeypatch):
    monkeypatch.setattr(aer, "_SEGMENT_ENTRIES", 20_000)
    routine = first_round(make_problem(problem))[-1].stage.routine
    plan = Fusion(routine)
    assert len(list(plan.instructions())) < routine.gates / 2
    flat = np.abs(final_state(to_circuit(routine))) ** 2
    assert np.allclose(aer.probabilities(plan, routine.qubits, routine.qubits), flat, rtol=0, atol=1e-11)


def test_large_circuits_are_refused():
    with pytest.raises(qnewton.LimitError, match="qubits, over the limit of 26"):
        qnewton.run(ROOTS, grid_qubits=50)
    with pytest.raises(qnewton.LimitError, match="max_seconds"):
        qnewton.run(DESIGN_SYSTEM, steps=4)


@pytest.mark.parametrize("method", ["density_matrix", "matrix_product_state"])
def test_methods_that_take_no_multiplexers(method):
    problem = {
        "kind": "linear",
        "matrix": [[3, 1, 0], [-1, 4, 1], [0.5, 0, -2]],
        "rhs": [1, -2, 3],
        "tol": 0.01,
    }
    result = qnewton.run(problem, aer_method=method, seed=1)
    assert result.solution == pytest.approx(np.linalg.solve(problem["matrix"], problem["rhs"]), abs=0.02)
