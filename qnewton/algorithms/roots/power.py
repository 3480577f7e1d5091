"""The paper's route: min f and max f from the largest eigenvalue of (I -+ f / alpha) / 2.

The power method starts from the uniform superposition, which has the same weight on every eigenvector of a
diagonal matrix, so its interval needs no gap. The powered state gathers on the extreme, and so the indices
that were measured along the way are the candidates for witnesses.
"""

import math
from collections.abc import Generator
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from qnewton.algorithms.estimation.intervals import Estimate, Estimator, round_risk
from qnewton.algorithms.estimation.spectrum import largest_eigenvalue
from qnewton.algorithms.experiment import Algorithm, Experiment, Outcome, Round
from qnewton.algorithms.roots.cells import Point
from qnewton.algorithms.roots.circuits import whole_look
from qnewton.algorithms.roots.notes import DetectionNotes, with_proved_error
from qnewton.algorithms.roots.sites import Sites
from qnewton.algorithms.roots.survey import Candidate, grid_point
from qnewton.algorithms.roots.verdict import Findings, Work, fit_advice, noise_advice
from qnewton.algorithms.roots.witnesses import MOST_EVALUATIONS, Witnesses
from qnewton.encodings import BlockEncoding, identity, lcu
from qnewton.encodings.arrays import bits
from qnewton.errors import InputError
from qnewton.gates.preparation import uniform
from qnewton.problems.kinds.roots import RootProblem

_FIRST_ACCURACY = 0.04  # of the eigenvalue
_FINER = 4
_GRID_ACCURACY = 0.625  # as a share of the margin, of which the grid's slack gets two fifths
_LEAST_QUBITS = {1: 5}  # by the number of unknowns, and 4 otherwise
_WORK = 18  # log2 of gates times amplitudes for one query, of the hundreds that a power makes


def detect_by_eigenvalues(problem: RootProblem) -> Algorithm:
    """Accuracy is dear in the power method, so it is raised only while the verdict is open."""
    extremes, accuracy = _Extremes(problem), _FIRST_ACCURACY
    for sign in (1, -1):
        yield from extremes.estimate(sign, accuracy)
    notes = extremes.notes
    # A third of the margin decides the verdict, unless the grid blurs more. At the user's points the margin
    # follows the measured values, which may be far under the fit's peak.
    finest = max(extremes.threshold / 3, extremes.slack / 2, problem.margin * notes.peak / 30) / (
        2 * notes.alpha
    )
    while accuracy > finest > 0 and (signs := extremes.open_signs()):
        accuracy = max(accuracy / _FINER, finest)
        for sign in signs:
            yield from extremes.estimate(sign, accuracy)
    return extremes.findings().answer()


class _Extremes:
    """`least[sign]` estimates the minimum of sign * f."""

    notes: DetectionNotes

    def __init__(self, problem: RootProblem) -> None:
        look = whole_look(problem)
        accuracy = max(look.accuracy, _GRID_ACCURACY * problem.margin)
        least_qubits = look.least_qubits if problem.noisy else _LEAST_QUBITS.get(len(problem.domain), 4)
        self.problem, self.look = problem, replace(look, accuracy=accuracy, least_qubits=least_qubits)
        self.least = {sign: Estimate(0, -math.inf, math.inf) for sign in (1, -1)}
        self._outcomes: dict[int, list[Outcome]] = {1: [], -1: []}
        self._runs = 0

    @property
    def slack(self) -> float:
        return self.notes.slack[-1] * self.notes.alpha

    @property
    def threshold(self) -> float:
        """The fit's peak may lie far from the user's points, so there max |f| is the measured one."""
        measured = max(0, *(-each.high for each in self.least.values()))
        return self.problem.margin * (self.notes.peak if self.problem.points is None else measured)

    def open_signs(self) -> list[int]:
        """The signs for which a closer look at the minimum of sign * f could change the verdict."""
        return [] if self._is_clear else [sign for sign, least in self.least.items() if least.high >= 0]

    def estimate(self, sign: int, accuracy: float) -> Generator[Round, list[Outcome], None]:
        self._runs += 1
        estimator = largest_eigenvalue(
            partial(self._shifted, sign),
            accuracy,
            1 - round_risk(self.problem.confidence, self._runs),
            start=self._start,
            overlap=2.0 ** -(self._qubits * self._axes),
            shots=self.problem.shots,
            name="min" if sign > 0 else "max",
        )
        value, high, low = (1 - 2 * each for each in (yield from self._watched(estimator, sign)))
        alpha, error, known = self.notes.alpha, self.notes.error, self.least[sign]
        low, high = max(alpha * low - self.slack, -alpha) - error, alpha * high + error
        self.least[sign] = Estimate.within(alpha * value, max(low, known.low), min(high, known.high))

    def findings(self) -> Findings:
        problem, notes = self.problem, self.notes
        # With few sites, fewer evaluations are allowed, so that the counts choose and no scan does.
        budget = int(np.clip(2 ** (notes.grid_qubits * self._axes - 1), 2, MOST_EVALUATIONS))
        witnesses = Witnesses(problem.function, problem.domain, budget=budget)
        candidates = [self._candidates(sign, budget // 2) for sign in (1, -1)]
        may_change_sign = all(least.low < 0 for least in self.least.values())
        witnesses.finish([each[0] for each in candidates], [*candidates[0], *candidates[1]] * may_change_sign)
        fidelity = min(each.fidelity for outcomes in self._outcomes.values() for each in outcomes)
        coarse = "The grid is too coarse for the margin: raise grid_qubits, or narrow the domain."
        advice = noise_advice(fidelity) or fit_advice(problem, notes.error, self.threshold)
        work = Work(1, notes.degree, self.look.fit.samples)
        advice = advice or coarse * (self.slack > self.threshold / 2 > 0)
        return Findings(problem, witnesses, self.least, self._is_clear, work, advice=advice)

    @property
    def _is_clear(self) -> bool:
        return any(least.low > self.threshold for least in self.least.values())

    def _candidates(self, sign: int, count: int) -> list[Candidate]:
        """The commonest indices among the shots whose flags were zero, from the highest power down."""
        size, indices = 1 << self.notes.grid_qubits * self._axes, []
        for outcome in reversed(self._outcomes[sign]):
            order = np.lexsort((-outcome.tallies, outcome.results >= size))
            indices += (outcome.results[order[:count]] % size).tolist()

        def allows(value: float, rounding: float) -> bool:
            return self.least[1].low - rounding <= value <= rounding - self.least[-1].low

        ranked = enumerate(list(dict.fromkeys(indices))[:count])
        return [
            Candidate(self.problem.function, self._point(index), -sign, -rank, allows)
            for rank, index in ranked
        ]

    def _point(self, index: int) -> Point:
        problem = self.problem
        if problem.points is None:
            return grid_point(problem.grid, problem.domain, self.notes.grid_qubits, index)
        return dict(zip(problem.domain, problem.points[index % len(problem.points)].tolist()))

    @property
    def _axes(self) -> int:
        return 1 if self.look.rows else len(self.problem.domain)

    @cached_property
    def _qubits(self) -> int:
        if self.look.rows:
            return max(bits(len(self.look.rows)), 1)
        # The power method pools no sites, so shots that the user has fixed do not bear on the grid.
        return self.look.grid_size(replace(self.problem, shots=None), 1 - self.problem.confidence, _WORK)[0]

    @cached_property
    def _sites(self) -> Sites:
        if self.look.rows:
            return self.look.sites(self.problem, 1 - self.problem.confidence)
        return self.look.grid(self.problem).sites(self._qubits, self._qubits)

    def _shifted(self, sign: int) -> BlockEncoding:
        function = self._sites.function.labelled("f(x)")
        return lcu([identity(function.shape[0]), function], [0.5, -0.5 * sign / function.alpha])

    def _start(self) -> BlockEncoding:
        size = self._sites.function.shape[0]
        return BlockEncoding(uniform(bits(size)), (size, 1), 1.0, 0.0, lambda: np.full((size, 1), size**-0.5))

    def _watched(self, estimator: Estimator, sign: int) -> Estimator:
        """The estimator, with detection's notes added to its experiments and its outcomes kept."""

        def noted(build: Round) -> list[Experiment]:
            notes = {"detection": self.look.notes(self.problem, self._sites).to_plain()}
            return [replace(each, notes=each.notes | notes) for each in build()]

        try:
            build = next(estimator)
            while True:
                try:
                    outcomes = yield partial(noted, build)
                except InputError as error:
                    build = estimator.throw(error)
                else:
                    notes = DetectionNotes.from_plain(outcomes[0].notes["detection"])
                    self.notes = with_proved_error(notes, self.problem.function, self.problem.domain)
                    self._outcomes[sign] += outcomes
                    build = estimator.send(outcomes)
        except StopIteration as finished:
            return finished.value
