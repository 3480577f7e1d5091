import numpy as np
import pytest
from support import DESIGN_SYSTEM

import qnewton
from qnewton.backends import aer
from qnewton.kinds import make_problem
from qnewton.runs.dispatch import first_round

PROBLEMS = [
    {"kind": "roots", "function": "x^3 - 0.3*x + 0.2", "domain": {"x": [-1, 2]}, "grid_qubits": 4},
    {"kind": "roots", "function": "x^2 - 0.2", "domain": {"x": [0, 1]}, "grid": "uniform", "grid_qubits": 3},
    {"kind": "linear", "matrix": [[3, 1, 0], [-1, 4, 1], [0.5, 0, -2]], "rhs": [1, -2, 3], "eps": 1e-6},
    DESIGN_SYSTEM | {"eps": 1e-6},
]


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_model_gives_the_chances_that_the_gates_give(problem):
    for experiment in first_round(make_problem(problem)):
        routine, modelled = experiment.stage.routine, experiment.model()
        simulated = aer.probabilities(routine, experiment.measured)
        assert np.allclose(modelled, simulated[: len(modelled)], rtol=0, atol=1e-5)


def test_it_runs_what_aer_refuses_and_says_that_no_gates_ran():
    problem = DESIGN_SYSTEM | {"steps": 3}
    with pytest.raises(qnewton.LimitError, match="too large to simulate"):
        qnewton.run(problem, max_seconds=1e-3)
    result = qnewton.run(problem, backend="model", seed=1, max_seconds=1e-3)
    assert list(result.solution.values()) == pytest.approx([0.27329, 0.23998], abs=2e-3)
    assert "No gates were run" in result.message
    assert "ran no gates" in result.classical[0]
