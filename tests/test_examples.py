"""The gallery runs, and the QASM beside it is current."""

import json
import re

import pytest
from support import ROOT

import qnewton

NUMBER = re.compile(r"-?\d+\.\d+(?:e[-+]?\d+)?")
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


@pytest.mark.parametrize("problem", sorted((ROOT / "circuits").glob("*.toml")), ids=lambda path: path.name)
def test_the_gallery_runs_and_its_qasm_is_current(problem, tmp_path):
    assert qnewton.run(problem, seed=1).answered
    stored, fresh = problem.with_suffix(".qasm"), tmp_path / f"{problem.stem}.qasm"
    manifest = qnewton.compile_problem(problem, fresh)
    advice = f"run scripts/qnewton compile circuits/{problem.name} -o circuits/{stored.name}"
    old, new = stored.read_text(), fresh.read_text()
    assert NUMBER.sub("#", old) == NUMBER.sub("#", new), advice
    old_angles, new_angles = ([float(text) for text in NUMBER.findall(qasm)] for qasm in (old, new))
    assert old_angles == pytest.approx(new_angles, abs=1e-9), advice
    kept = json.loads(stored.with_suffix(".qasm.json").read_text())
    assert kept.keys() == manifest.keys(), advice
    assert kept["scale"] == pytest.approx(manifest["scale"]), advice


@pytest.mark.parametrize("name", FIRST_RELEASE_CX)
def test_no_gallery_circuit_is_larger_than_in_the_first_release(name):
    circuit = qnewton.build(ROOT / "circuits" / f"{name}.toml").circuits[0]
    assert circuit.count_ops()["cx"] <= FIRST_RELEASE_CX[name]
