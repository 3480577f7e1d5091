"""The paper's route: min f and max f from the largest eigenvalue of (I -+ f / alpha) / 2.

The power method starts from the uniform superposition, which has the same weight on every eigenvector of a
diagonal matrix, so its interval needs no gap. The powered state gathers on the extreme, and so the indices
that were measured along the way are the candidates for witnesses.
"""

import math
from collections.abc import Generator, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from qnewton.algorithms.estimation.intervals import Estimate, Estimator, round_risk
from qnewton.algorithms.estimation.spectrum import largest_eigenvalue
from qnewton.algorithms.experiment import Algorithm, Experiment, Outcome, Round
from qnewton.algorithms.roots.circuits import RootCircuits
from qnewton.algorithms.roots.survey import Survey
from qnewton.algorithms.roots.verdict import Evidence
from qnewton.encodings import BlockEncoding, identity, lcu
from qnewton.encodings.arrays import bits
from qnewton.errors import InputError
from qnewton.gates.preparation import uniform
from qnewton.problems.kinds.roots import RootProblem

_FIRST_ACCURACY = 0.04  # of the eigenvalue
_FINER = 4


def detect_by_eigenvalues(problem: RootProblem) -> Algorithm:
    """Accuracy is dear in the power method, so it is raised only while the verdict is open."""
    survey = _PowerSurvey(problem)
    evidence, accuracy = Evidence([survey]), _FIRST_ACCURACY
    for sign in (1, -1):
        yield from survey.estimate(sign, accuracy)
    finest = max(evidence.margin / 3, survey.slack / 2, problem.margin * survey.notes["peak"] / 30)
    finest /= 2 * survey.notes["alpha"]
    while accuracy > finest > 0 and (signs := evidence.open_signs()):
        accuracy = max(accuracy / _FINER, finest)
        for sign in signs:
            yield from survey.estimate(sign, accuracy)
    return evidence.answer(evidence.checks())


class _PowerSurvey(Survey):
    def __init__(self, problem: RootProblem) -> None:
        super().__init__(problem, {})
        self._circuits = RootCircuits(problem)
        self._outcomes: dict[int, list[Outcome]] = {1: [], -1: []}
        self._runs = 0

    def estimate(self, sign: int, accuracy: float) -> Generator[Round, list[Outcome], None]:
        problem = self.problem
        self._runs += 1
        estimator = largest_eigenvalue(
            partial(self._shifted, sign),
            accuracy,
            1 - round_risk(problem.confidence, self._runs),
            start=self._start,
            overlap=2.0**-self._circuits.index_qubits,
            shots=problem.shots,
            name="min" if sign > 0 else "max",
        )
        value, high, low = (1 - 2 * each for each in (yield from self._watched(estimator, sign)))
        alpha, error = self.notes["alpha"], self.notes["error"]
        known = self.extremes.get(sign, Estimate(0, -math.inf, math.inf))
        low, high = max(alpha * low - self.slack, -alpha) - error, alpha * high + error
        self.extremes[sign] = Estimate.within(alpha * value, max(low, known.low), min(high, known.high))

    def candidates(self, sign: int) -> Iterator[int]:
        """The commonest indices among the shots whose flags were zero, from the highest power down."""
        size, found = 1 << self.notes["grid_qubits"] * self.axes, set()
        for outcome in reversed(self._outcomes[sign]):
            order = np.lexsort((-outcome.tallies, outcome.results >= size))
            for index in (outcome.results[order[:8]] % size).tolist():
                if index not in found:
                    found.add(index)
                    yield index

    @property
    def _function(self) -> BlockEncoding:
        return self._circuits.sites[0].function

    def _shifted(self, sign: int) -> BlockEncoding:
        function = self._function
        return lcu([identity(function.shape[0]), function], [0.5, -0.5 * sign / function.alpha])

    def _start(self) -> BlockEncoding:
        size = self._function.shape[0]
        return BlockEncoding(uniform(bits(size)), (size, 1), 1.0, 0.0, lambda: np.full((size, 1), size**-0.5))

    def _watched(self, estimator: Estimator, sign: int) -> Estimator:
        """The estimator, with detection's notes added to its experiments and its outcomes kept."""

        def noted(build: Round) -> list[Experiment]:
            notes: dict[str, Any] = {"detection": self._circuits.notes(self._circuits.sites[0])}
            return [replace(each, notes=each.notes | notes) for each in build()]

        try:
            build = next(estimator)
            while True:
                try:
                    outcomes = yield partial(noted, build)
                except InputError as error:
                    build = estimator.throw(error)
                else:
                    self.notes = outcomes[0].notes["detection"]
                    self.fidelity = min(self.fidelity, *(each.fidelity for each in outcomes))
                    self._outcomes[sign] += outcomes
                    build = estimator.send(outcomes)
        except StopIteration as finished:
            return finished.value
