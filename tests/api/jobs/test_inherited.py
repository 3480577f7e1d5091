"""Runs that release a56c64f left unfinished go on, although their rounds have changed.

Each fixture was written by that release against the mock, and stopped in a later round. NAME.pending.json
holds the jobs that were then in the mock's queue. Never write these fixtures again.
"""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest
from scipy.optimize import fsolve
from support import ROOT

import qnewton

STORED = ROOT / "tests" / "fixtures" / "format1" / "unfinished"
RECORD = Path("job.json")


def chain(loads):
    """The displacements of masses between walls, on springs whose force is s + s^3 / 2."""

    def forces(x):
        stretches = np.diff([0, *x, 0])
        return np.diff(stretches + 0.5 * stretches**3) + loads

    return fsolve(forces, np.zeros(len(loads)))


def stored_system(point):
    x, y = point
    return x + 0.2 * y + y**2 / 2 - 0.35, -0.1 * x + y + x**2 / 2 - 0.25


def near(found, true, tolerance):
    found = list(found.values()) if isinstance(found, dict) else found
    return np.allclose(np.ravel(found), true, rtol=0, atol=tolerance)


IS_RIGHT = {
    "newton": lambda result: near(result.solution, fsolve(stored_system, [0.1, 0.4]), 1e-5),
    "marquardt": lambda result: near(result.solution, [1, 2], 1e-3),
    "linear": lambda result: near(result.solution, [1, 2], 1e-4),
    "coherent": lambda result: near(result.solution, [2**0.5], 2e-3),
    "springs": lambda result: near(result.displacements, chain([0.4, -0.1]), 1e-4),
    "coherent_springs": lambda result: near(result.displacements, chain([0.4]), 2e-3),
    "dynamics": lambda result: near(result.trajectory, np.cos(2 * np.linspace(0, 0.4, 5)), 2e-3),
    "poisson": lambda result: near(result.solution, [1 / 8, 1 / 8], 1e-4),
    "lyapunov": lambda result: near(result.exponent["value"], -1, 0.1),
    "roots": lambda result: (
        result.verdict != "root"
    ),  # its circuits are too deep for a verdict on this device
    "isolate": lambda result: near([each["point"]["x"] for each in result.roots], [-0.6, 0.3], 1e-6),
    "collision": lambda result: [each["verdict"] for each in result.pairs] == ["collision", "clear", "clear"],
}


@pytest.fixture(autouse=True)
def quick_routing(monkeypatch):
    """The search for the best route on 156 qubits would take most of the time here."""
    monkeypatch.setattr("qnewton.backends.devices.routing._MAX_TRIES", 1)
    monkeypatch.setattr("qnewton.backends.devices.placement._MAX_PLACEMENTS", 100)


def restore(ibm, name, state="Completed"):
    """Puts the record in the working directory and its jobs in the mock. Returns its rounds."""
    shutil.copy(STORED / f"{name}.json", RECORD)
    rounds = json.loads(RECORD.read_text())["rounds"]
    pending = json.loads((STORED / f"{name}.pending.json").read_text())
    for job in (job for entry in rounds for job in entry["jobs"]):
        collected = {
            "id": job["id"],
            "tags": [job["tag"]],
            "backend": "ibm_boston",
        }  # with no circuits to run
        ibm.jobs[job["id"]] = {**pending.get(job["id"], collected), "state": {"status": state}}
    return rounds


@pytest.mark.parametrize("name", IS_RIGHT)
def test_an_unfinished_record_goes_on(ibm, name):
    old = restore(ibm, name)
    paid = len(ibm.jobs)
    result = qnewton.result(RECORD)
    assert IS_RIGHT[name](result), result
    assert result.answered or name in ("roots", "coherent")  # whose fixed shots resolve less than its tol
    rounds = json.loads(RECORD.read_text())["rounds"]
    kept, new = rounds[: len(old)], [entry for entry in rounds[len(old) :] if entry["circuits"]]
    assert all(each["outcome"] for entry in kept for each in entry["circuits"])
    assert len(ibm.jobs) == paid + sum(len(entry["jobs"]) for entry in new)
    assert result.total_rounds == len(old) + len(new)
    old_notes = [each["notes"] for entry in old for each in entry["circuits"]]
    assert not [each for entry in new for each in entry["circuits"] if each["notes"] in old_notes]


@pytest.mark.parametrize("name", ["newton", "linear"])
def test_a_solve_goes_on_from_its_last_iterate(ibm, name):
    """Begun afresh, it would need as many new rounds as a run of its own."""
    old = restore(ibm, name)
    problem = json.loads(RECORD.read_text())["problem"]
    new_rounds = qnewton.result(RECORD).total_rounds - len(old)
    assert new_rounds < qnewton.run(problem, backend="ibm_boston").total_rounds


def test_a_resumed_record_can_stop_and_go_on_again(ibm):
    restore(ibm, "marquardt", state="Queued")
    for _ in range(2):  # first on the old round, and then on a new one
        ibm.new_state = "Queued"
        with pytest.raises(qnewton.BackendError, match="timed out"):
            qnewton.result(RECORD, timeout=0)
        ibm.move_queued("Completed")
    ibm.new_state = "Completed"
    result = qnewton.result(RECORD)
    assert IS_RIGHT["marquardt"](result) and len(ibm.jobs) == result.circuits
    assert [entry["inherited"] for entry in json.loads(RECORD.read_text())["rounds"]][2:4] == [True, False]


def test_repeating_the_old_command_goes_on_with_the_old_run(ibm):
    restore(ibm, "newton", state="Queued")
    paid, problem = len(ibm.jobs), json.loads(RECORD.read_text())["problem"]
    assert qnewton.submit(problem, backend="ibm_boston", record=RECORD)["rounds"] == 3
    assert len(ibm.jobs) == paid


def test_an_old_round_that_was_never_sent_is_dropped(ibm):
    [*_, last] = restore(ibm, "linear")
    del ibm.jobs[last["jobs"][0]["id"]]
    keys = json.loads(RECORD.read_text())
    keys["rounds"][-1]["jobs"][0].update(state="unsent", id=None)
    RECORD.write_text(json.dumps(keys))
    assert IS_RIGHT["linear"](qnewton.result(RECORD))
    assert last["jobs"][0]["tag"] not in {job["tags"][-1] for job in ibm.jobs.values()}
