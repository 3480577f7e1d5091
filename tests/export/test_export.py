import json

import numpy as np
import pytest
from qiskit import transpile
from qiskit_aer import AerSimulator
from support import DESIGN_SYSTEM, load_circuit, read_stage

import qnewton
from qnewton import InputError

ROOTS = {"kind": "roots", "function": "exp(x) - 3*x", "domain": {"x": [-1, 2]}, "grid_qubits": 2}
LINEAR = {"kind": "linear", "matrix": [[4, 100, 0], [-1, 300, 1], [2, 0, 5]], "rhs": [2, -4, 17]}
SINGLE = {"kind": "linear", "matrix": [[-2]], "rhs": [3]}
NODES, EVEN = 0.5 + 1.5 * np.cos(np.pi * (np.arange(4) + 0.5) / 4), np.linspace(-1, 2, 4)


@pytest.mark.parametrize("file_format", ["qasm3", "qasm2", "qpy"])
@pytest.mark.parametrize(
    ("problem", "stage", "expected"),
    [
        (ROOTS, "grid", np.diag(NODES)),
        (ROOTS, "function", np.diag(np.exp(NODES) - 3 * NODES)),
        (ROOTS | {"grid": "uniform"}, "grid", np.diag(EVEN)),
        (ROOTS | {"grid": "uniform"}, "function", np.diag(np.exp(EVEN) - 3 * EVEN)),
        (DESIGN_SYSTEM, "residual", [[-0.09], [0.145]]),
        (DESIGN_SYSTEM, "jacobian", [[1, 0.6], [0, 1]]),
        (LINEAR, "matrix", LINEAR["matrix"]),
        (LINEAR, "solution", [[1], [-0.02], [3]]),
        (SINGLE, "matrix", [[-2]]),
        (SINGLE, "solution", [[-1.5]]),
    ],
)
def test_stages_mean_what_the_manifest_says(tmp_path, problem, stage, expected, file_format):
    path = tmp_path / "stage"
    manifest = qnewton.compile_problem(problem, path, stage=stage, format=file_format)
    found = np.column_stack([read_stage(path, column) for column in range(manifest["shape"][1])])
    assert np.linalg.norm(found - expected, 2) <= manifest["error_bound"] + 1e-12
    assert manifest["error_bound"] <= 5e-3 * np.linalg.norm(expected, 2)


def test_a_false_sigma_min_is_refused(tmp_path):
    with pytest.raises(InputError, match="has a singular value of 2"):
        qnewton.compile_problem(SINGLE, tmp_path / "x.qasm", stage="solution", sigma_min=3)


def test_the_measured_circuit_means_what_the_manifest_says(tmp_path):
    for problem, expected in [(ROOTS, np.exp(NODES) - 3 * NODES), (LINEAR, [1, -0.02, 3])]:
        manifest = qnewton.compile_problem(problem, tmp_path / "main.qasm")
        assert np.linalg.norm(read_stage(tmp_path / "main.qasm") - expected) <= manifest["error_bound"]


def counts_from_qiskit(directory, shots):
    manifest = json.loads((directory / "manifest.json").read_text())
    counts = {}
    for entry in manifest["circuits"]:
        circuit = load_circuit(directory / entry["file"], manifest["format"])
        circuit = transpile(circuit, basis_gates=["u", "cx"], optimization_level=0)
        counts[entry["name"]] = (
            AerSimulator().run(circuit, shots=shots, seed_simulator=1).result().get_counts()
        )
    return counts


@pytest.mark.parametrize("file_format", ["qasm3", "qasm2", "qpy"])
def test_decoding_counts_from_elsewhere(tmp_path, file_format, monkeypatch):
    qnewton.compile_problem(ROOTS, f"{tmp_path}/roots/", format=file_format, grid_qubits=4, margin=0.1)
    qnewton.compile_problem(DESIGN_SYSTEM, f"{tmp_path}/newton/", format=file_format)
    qnewton.compile_problem(DESIGN_SYSTEM, f"{tmp_path}/hybrid/", format=file_format, mode="hybrid")
    # Decoding builds nothing, so that manifests outlive changes to the circuits.
    monkeypatch.delattr("qnewton.polynomials.phases._find_phases")
    assert qnewton.decode(tmp_path / "roots", counts_from_qiskit(tmp_path / "roots", 4000)).verdict == "root"
    for name in ("newton", "hybrid"):
        result = qnewton.decode(tmp_path / name, counts_from_qiskit(tmp_path / name, 50_000))
        assert result.solution == pytest.approx({"x": 0.277, "y": 0.255}, abs=0.015)
        assert (result.backend, result.shots) == ("external", 50_000)


@pytest.mark.parametrize(
    ("counts", "message"),
    [
        ({"01": 5}, "measures 6 bits"),
        ({"000000": -1}, "whole number"),
        ({"000000": 0.5}, "whole number"),
        ({"000000": 0}, "no shots"),
        ({"other": {"000000": 1}}, "name a circuit 'other'"),
        ([], "give counts for each circuit"),
    ],
)
def test_counts_that_do_not_fit(tmp_path, counts, message):
    qnewton.compile_problem(DESIGN_SYSTEM, tmp_path)
    with pytest.raises(InputError, match=message):
        qnewton.decode(tmp_path, counts)


@pytest.mark.parametrize(
    ("change", "message"),
    [({"format_version": 99}, "Upgrade"), ({"circuits": []}, "stage"), ({"circuits": [{}]}, "damaged")],
)
def test_unusable_manifests(tmp_path, change, message):
    manifest = qnewton.compile_problem(DESIGN_SYSTEM, tmp_path)
    (tmp_path / "manifest.json").write_text(json.dumps(manifest | change))
    with pytest.raises(InputError, match=message):
        qnewton.decode(tmp_path, {"000000": 1})


def test_a_failed_write_changes_nothing(tmp_path):
    (tmp_path / "out.qasm").write_text("earlier")
    (tmp_path / "out.qasm.json").mkdir()
    with pytest.raises(InputError, match="cannot write"):
        qnewton.compile_problem(DESIGN_SYSTEM, tmp_path / "out.qasm")
    assert (tmp_path / "out.qasm").read_text() == "earlier"
    assert len(list(tmp_path.iterdir())) == 2


def test_the_problem_file_is_never_overwritten(tmp_path):
    (tmp_path / "p.json").write_text(json.dumps(SINGLE))
    with pytest.raises(InputError, match="overwrite"):
        qnewton.compile_problem(tmp_path / "p.json", tmp_path / "p")


def test_qasm_costs_the_description_not_the_gates(tmp_path):
    problem = {"kind": "linear", "matrix": np.random.default_rng(0).normal(size=(32, 32)), "sigma_min": 0.01}
    manifest = qnewton.compile_problem(problem, tmp_path / "x.qasm", stage="solution")
    assert (tmp_path / "x.qasm").stat().st_size < manifest["resources"]["cx"] / 10
