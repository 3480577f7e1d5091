"""Files that format 1 wrote must open in every later release. Never write these fixtures again."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest
from ibm_mock.client import command
from support import ROOT

import qnewton

STORED = ROOT / "tests" / "fixtures" / "format1"


def test_a_finished_record(ibm):
    record = shutil.copy(STORED / "finished.json", ".")
    status, result = qnewton.status(record), qnewton.result(record)
    assert result.solution["x"] == pytest.approx(2**0.5, abs=1e-4)
    assert status["finished"] and len(status["jobs"]) == result.circuits > 1
    assert result.total_rounds == result.circuits and result.total_cx == 2 * result.total_shots
    assert "two-qubit gates after routing" in command("result", record).stdout


def test_a_record_whose_counts_have_not_been_read(ibm):
    result = qnewton.result(shutil.copy(STORED / "uncollected.json", "."))
    assert result.solution["x"] == pytest.approx(1.5, abs=0.1)
    assert result.total_shots == 2000 and not ibm.jobs


def test_a_manifest():
    result = qnewton.decode(STORED, STORED / "counts.json")
    assert result.solution == pytest.approx({"x": 0.277, "y": 0.255}, abs=0.03)


def decoded(name):
    counts = json.loads((STORED / "kinds" / "counts.json").read_text())
    return qnewton.decode(STORED / "kinds" / f"{name}.json", counts[name])


@pytest.mark.parametrize(
    ("name", "verdict", "least", "most"),
    [
        *((name, "no_root", 0.5, 4.5) for name in ("chebyshev", "uniform", "isolate")),
        ("plane", "root", -4, 1),
        *((name, "root", -0.931, 1.5) for name in ("points", "batches")),
    ],
)
def test_manifests_of_root_questions(name, verdict, least, most):
    result = decoded(name)
    assert result.verdict == verdict
    for found, true in ((result.min, least), (result.max, most)):
        assert found["low"] <= true <= found["high"]
        assert found["value"] == pytest.approx(true, abs=0.2)


def iterate(steps=1, damping=0.0):
    """Of the stored system, in NumPy."""
    x, y = 0.1, 0.4
    for _ in range(steps):
        values = [x + 0.2 * y + y**2 / 2 - 0.35, -0.1 * x + y + x**2 / 2 - 0.25]
        slopes = np.array([[1, 0.2 + y], [x - 0.1, 1]])
        x, y = (x, y) - np.linalg.solve(slopes.T @ slopes + damping * np.eye(2), slopes.T @ values)
    return [x, y]


@pytest.mark.parametrize(
    ("name", "key", "true"),
    [
        *((name, "solution", iterate()) for name in ("hybrid", "coherent")),
        *((name, "solution", iterate(damping=0.1)) for name in ("marquardt", "coherent_marquardt")),
        ("nested", "solution", iterate(steps=2)),
        ("linear", "solution", [1, 2]),
        ("complex", "solution", [[1, 0], [2, 0]]),
        ("tall", "solution", [5 / 6, 3 / 2]),
        ("poisson", "solution", [1 / 16, 1 / 8, 1 / 8, 1 / 16]),
        *((name, "displacements", [0.1, 0]) for name in ("springs", "coherent_springs")),
        ("dynamics", "trajectory", np.cos([[0], [0.2], [0.4]])),
    ],
)
def test_manifests_of_solvers(name, key, true):
    found = decoded(name)[key]
    found = [*found.values()] if isinstance(found, dict) else found
    assert np.allclose(found, true, rtol=0, atol=0.01 * np.max(true))


@pytest.mark.parametrize("name", ["eigenvalues", "collision", "lyapunov"])
def test_manifests_whose_first_round_gives_no_answer(name):
    """Their notes are read all the same. If they could not be, the manifest would be called damaged."""
    try:
        message = decoded(name).message
    except qnewton.InputError as error:
        message = str(error)
    assert "use run or submit" in message.lower()


@pytest.mark.parametrize(
    ("change", "text"),
    [
        (lambda keys: keys.update(format_version=3), "Upgrade qnewton"),
        (lambda keys: keys.pop("seed"), "is damaged"),
        (lambda keys: keys["rounds"][0]["jobs"][0].update(state="lost"), "is damaged"),
        (lambda keys: keys["rounds"][0]["jobs"][0].update(counts=[{"2": 1}]), "is damaged"),
        (lambda keys: keys["rounds"][0]["circuits"][0].update(notes={}), "is damaged"),
    ],
)
def test_a_record_that_cannot_be_read(ibm, change, text):
    keys = json.loads((STORED / "uncollected.json").read_text())
    change(keys)
    Path("job.json").write_text(json.dumps(keys))
    ran = command("result", "job.json")
    assert ran.exit_code == 2 and text in ran.stderr
    assert not ibm.jobs
