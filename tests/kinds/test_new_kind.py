"""A kind that this one file adds: the mean of some numbers, measured as an overlap."""

from dataclasses import dataclass

import numpy as np
import pytest
from commands import qnewton as command

import qnewton
from qnewton import encodings as enc
from qnewton.algorithms.estimation.hadamard import overlap
from qnewton.algorithms.experiment import Answer
from qnewton.kinds import KINDS, Kind, register, setting_summaries
from qnewton.problems.kinds.base import Problem
from qnewton.problems.kinds.fields import as_numbers
from qnewton.problems.settings import COMMON, POSITIVE, Setting


@dataclass(frozen=True, kw_only=True)
class MeanProblem(Problem):
    kind = "mean"
    required = ("numbers",)

    numbers: list
    accuracy: float

    @staticmethod
    def read(source):
        return {"numbers": as_numbers("numbers", source["numbers"])}


class Mean(Kind):
    name = "mean"
    settings = (*COMMON, Setting("accuracy", POSITIVE, "Half the interval's width", 0.05))

    def problem_type(self):
        return MeanProblem

    def algorithm(self, problem):
        weights = enc.state(np.full(len(problem.numbers), 1 / len(problem.numbers)))
        value, low, high = yield from overlap(weights, enc.state(problem.numbers), problem.accuracy, 0.99)
        return Answer(True, "Measured the mean.", {"mean": {"value": value, "low": low, "high": high}}, [])


@pytest.fixture(autouse=True)
def registered():
    register(Mean)
    yield
    del KINDS["mean"]


def test_it_solves_prints_and_plots(tmp_path):
    (problem := tmp_path / "mean.toml").write_text('kind = "mean"\nnumbers = [1, -2, 3.5]')
    ran = command("run", problem, "--seed=1", "--plot", tmp_path / "mean.png")
    assert ran.exit_code == 0 and ran.stdout.startswith("Measured the mean.\n\nmean  0.8")
    assert (tmp_path / "mean.png").read_bytes().startswith(b"\x89PNG")
    result = qnewton.run(problem, seed=1, accuracy=0.01)
    assert result.mean["low"] < 2.5 / 3 < result.mean["high"] < result.mean["low"] + 0.021
    assert [bar.get_width() for bar in result.plot().axes[0].patches] == list(result.mean.values())


def test_its_setting_is_checked_and_listed():
    with pytest.raises(qnewton.InputError, match="accuracy must be a positive number"):
        qnewton.run({"kind": "mean", "numbers": [1], "accuracy": -1})
    [summary] = [each for each in setting_summaries() if each.setting.name == "accuracy"]
    assert (summary.kinds, summary.default) == (("mean",), "0.05")
