"""The gallery runs, and the QASM beside it is current."""

import json

import numpy as np
import pytest
from qiskit import transpile
from support import ROOT, final_state, load_circuit

import qnewton

FIRST_RELEASE_CX = {
    "collision_robots": 120,
    "dynamics": 182,
    "least_squares": 161,
    "levenberg_marquardt": 187,
    "linear": 362,
    "lyapunov": 302,
    "newton_coherent": 12_782,
    "newton_exponential": 2718,
    "newton_hybrid": 68,
    "newton_paper": 302,
    "poisson": 9774,
    "roots_cubic": 110,
    "roots_points": 322,
    "roots_two_variables": 146,
    "springs": 1444,
}


def cx_and_chances(path):
    circuit = load_circuit(path, "qasm3").remove_final_measurements(inplace=False)
    gates = transpile(circuit, basis_gates=["x", "h", "ry", "rz", "cx"], optimization_level=0)
    return gates.count_ops().get("cx", 0), np.abs(final_state(gates)) ** 2


@pytest.mark.parametrize("problem", sorted((ROOT / "circuits").glob("*.toml")), ids=lambda path: path.name)
def test_the_gallery_runs_and_its_qasm_is_current(problem, tmp_path):
    assert qnewton.run(problem, seed=1).answered
    stored, fresh = problem.with_suffix(".qasm"), tmp_path / f"{problem.stem}.qasm"
    manifest = qnewton.compile_problem(problem, fresh)
    advice = f"run scripts/qnewton compile circuits/{problem.name} -o circuits/{stored.name}"
    if stored.read_text() != fresh.read_text():  # angles that are rounding error differ between machines
        (old_cx, old_chances), (new_cx, new_chances) = map(cx_and_chances, (stored, fresh))
        assert old_cx == new_cx and np.abs(old_chances - new_chances).max() < 1e-9, advice
    kept = json.loads(stored.with_suffix(".qasm.json").read_text())
    assert kept.keys() == manifest.keys(), advice
    assert kept["scale"] == pytest.approx(manifest["scale"]), advice


@pytest.mark.parametrize("name", FIRST_RELEASE_CX)
def test_no_gallery_circuit_is_larger_than_in_the_first_release(name):
    circuit = qnewton.build(ROOT / "circuits" / f"{name}.toml").circuits[0]
    assert circuit.count_ops()["cx"] <= FIRST_RELEASE_CX[name]
