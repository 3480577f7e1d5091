import math

import numpy as np
import pytest
from qiskit.synthesis import gridsynth_rz
from support import DESIGN_SYSTEM, ROOT, final_state, load_circuit

import qnewton
from qnewton import encodings as enc
from qnewton.api.estimate import estimate
from qnewton.gates.breakdown import by_builder
from qnewton.gates.clifford_t import t_count
from qnewton.gates.routine import Routine, call, gate

ROOTS = {"kind": "roots", "function": "x^3 - 0.2", "domain": {"x": [-1, 2]}}
CASES = [
    *((path, None) for path in sorted((ROOT / "circuits").glob("*.toml"))),
    (ROOTS | {"grid": "uniform"}, "function"),
    *((DESIGN_SYSTEM, stage) for stage in ("residual", "jacobian", "iterate")),
]


@pytest.mark.parametrize(("problem", "stage"), CASES, ids=lambda value: getattr(value, "name", None))
def test_counts_equal_those_of_the_unrolled_circuit(problem, stage, tmp_path):
    qnewton.compile_problem(problem, tmp_path / "c.qpy", stage=stage, format="qpy")
    circuit = load_circuit(tmp_path / "c.qpy", "qpy").remove_final_measurements(inplace=False)
    counts, found = circuit.count_ops(), estimate(problem, stage=stage, forecast=False)
    assert (found["qubits"], found["cx"], found["depth"]) == (
        circuit.num_qubits,
        counts["cx"],
        circuit.depth(),
    )
    assert found["rotations"] == counts.get("ry", 0) + counts.get("rz", 0)
    assert sum(row["cx"] for row in found["breakdown"]) == found["cx"]
    assert min(row["cx"] for row in found["breakdown"]) >= 0


@pytest.mark.parametrize(("stage", "kept"), [("iterate", 2), (None, 4)])
def test_success_probability_is_that_of_the_gates(stage, kept, tmp_path):
    qnewton.compile_problem(DESIGN_SYSTEM, tmp_path / "c.qpy", stage=stage, format="qpy")
    state = final_state(load_circuit(tmp_path / "c.qpy", "qpy").remove_final_measurements(inplace=False))
    found = estimate(DESIGN_SYSTEM, stage=stage)["success_probability"]
    assert found == pytest.approx(np.sum(np.abs(state[:kept]) ** 2), rel=5e-3)


def test_breakdown_counts_calls_through_adjoints_and_controls():
    matrix = enc.dense([[1, 2], [-3, 4], [0, 5], [1, 1]])
    whole = enc.qsvt(matrix, [0] * 7 + [1]).controlled().controlled().controlled()
    calls = {row["builder"]: row["calls"] for row in by_builder(whole.routine)}
    assert (calls["qsvt"], calls["dense"]) == (1, 7)


def test_a_huge_grid_needs_no_array():
    found = estimate(ROOTS, grid_qubits=40)
    assert found["qubits"] == 42
    assert estimate(ROOTS, stage="function", grid_qubits=40)["cx"] == 4 * 40 * 3


def test_t_count_follows_real_synthesis():
    angles = np.random.default_rng(0).uniform(-3, 3, 20).tolist()
    arbitrary = Routine("arbitrary", 1, [gate("rz", 0, angle=angle) for angle in angles])
    synthesised = sum(gridsynth_rz(angle, 1e-6 / 20).count_ops()["t"] for angle in angles)
    assert t_count(arbitrary, 1e-6) == pytest.approx(synthesised, rel=0.08)
    exact = Routine("exact", 1, [gate("ry", 0, angle=step * math.pi / 4) for step in (1, 2, -3, 4)])
    assert t_count(Routine("thrice", 1, [call(exact)] * 3), 1e-6) == 6
