"""Shots drawn from the encodings' NumPy meaning. No gate is run, so it says nothing about the gates."""

from collections.abc import Sequence

import numpy as np

from qnewton.algorithms.experiment import Experiment, Outcome
from qnewton.backends.sampling import draw
from qnewton.errors import LimitError

MAX_INDEX_QUBITS = 24


class Model:
    def __init__(self, seed: int) -> None:
        self._random = np.random.default_rng(seed)

    def check(self, experiments: Sequence[Experiment]) -> Sequence[Experiment]:
        if (widest := max(experiment.stage.system for experiment in experiments)) > MAX_INDEX_QUBITS:
            raise LimitError(
                f"the model backend holds a number for each of 2^{widest} indices, over its limit of "
                f"2^{MAX_INDEX_QUBITS}. Use fewer grid_qubits; estimate and compile take any size."
            )
        return experiments

    def run(self, experiments: Sequence[Experiment]) -> list[Outcome]:
        return [draw(self._random, each, completed(each.model(), each)) for each in self.check(experiments)]


def completed(chances: np.ndarray, experiment: Experiment) -> np.ndarray:
    """A model may stop after the results whose flags are zero. What is left of 1 goes to the next result."""
    if len(chances) < 1 << experiment.measured:
        return np.append(chances, max(1 - chances.sum(), 0))
    return chances
