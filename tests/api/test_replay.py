"""Each kind's rounds can be replayed from a record, and taken over if a later release would ask otherwise."""

import numpy as np
import pytest
from support import ROOT

import qnewton
from qnewton.backends.choice import open_backend
from qnewton.backends.record import Record
from qnewton.kinds import make_problem
from qnewton.runs.player import Player

# The key that holds each problem's answer, and how closely two runs must agree on it.
ANSWERS = {
    "collision_robots": ("pairs", 0),
    "dynamics": ("trajectory", 1e-6),
    "levenberg_marquardt": ("solution", 1e-6),
    "linear": ("solution", 1e-6),
    "lyapunov": ("exponent", 0.05),
    "newton_coherent": ("solution", 0.02),
    "newton_hybrid": ("solution", 1e-6),
    "poisson": ("solution", 1e-6),
    "roots_tangent": ("roots", 1e-6),
    "springs": ("displacements", 1e-6),
}


def numbers(key, answer):
    if key == "pairs":
        return [["clear", "collision"].index(each["verdict"]) for each in answer]
    if key == "roots":
        return [each["point"]["x"] for each in answer]
    return (
        answer["value"]
        if key == "exponent"
        else list(answer.values())
        if isinstance(answer, dict)
        else answer
    )


def resumed(path, share, inherited):
    """The run again, from this share of its rounds."""
    record = Record.read(path)
    record.result, record.rounds = None, record.rounds[: max(round(share * len(record.rounds)), 1)]
    for entry in record.rounds:
        entry.inherited = inherited
    record.path = path.with_name("resumed.json")
    return Player(make_problem(record.problem), open_backend("model", 2), record).play(), record


@pytest.mark.parametrize("name", ANSWERS)
def test_a_record_replays_and_can_be_inherited(name, tmp_path):
    path, (key, tolerance) = tmp_path / "job.json", ANSWERS[name]
    whole = qnewton.run(
        ROOT / "circuits" / f"{name}.toml", backend="model", seed=1, record=path, max_total_seconds=np.inf
    )
    again, record = resumed(path, 1, inherited=False)
    assert {**again, "record": whole.record} == whole
    assert not any(entry.inherited for entry in record.rounds)
    taken_over, _ = resumed(path, 0.5, inherited=True)
    assert taken_over.answered
    assert np.allclose(numbers(key, taken_over[key]), numbers(key, whole[key]), rtol=0, atol=tolerance)
