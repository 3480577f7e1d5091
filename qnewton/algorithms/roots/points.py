"""Root detection among the user's own points: a coarse look at all, then finer ones at those still open."""

import math
from dataclasses import replace

import numpy as np

from qnewton.algorithms.estimation.intervals import Estimate
from qnewton.algorithms.experiment import Algorithm
from qnewton.algorithms.roots.circuits import COARSE, Look, whole_look
from qnewton.algorithms.roots.search import Search
from qnewton.algorithms.roots.sites import largest_batch
from qnewton.algorithms.roots.survey import PointSurvey
from qnewton.algorithms.roots.verdict import Findings, Work, fit_advice, noise_advice
from qnewton.algorithms.roots.witnesses import MOST_EVALUATIONS, Witnesses, likeliest_extremes
from qnewton.problems.kinds.roots import RootProblem

_FINER = 3  # times as accurate in each round, for 9 times the shots, so the earlier rounds cost little
_FEW_POINTS = 32  # up to here, two points to a circuit are cheapest, and the circuits are not too many
_MOST_LOOKS = 100_000


def detect_at_points(problem: RootProblem) -> Algorithm:
    whole, search = whole_look(problem), Search(problem, _MOST_LOOKS, [problem.function])
    # With few points, fewer evaluations are allowed, so that the counts choose and no scan does.
    budget = int(np.clip(len(whole.rows) // 2, 2, MOST_EVALUATIONS))
    witnesses, bounds = Witnesses(problem.function, problem.domain, budget=budget), _Bounds(len(whole.rows))
    accuracy = whole.accuracy if problem.backend.single_round or problem.noisy else COARSE
    rows, surveys = whole.rows, []
    while found := (yield from search.measure(_batches(problem, replace(whole, accuracy=accuracy), rows))):
        batches = [each for each in found if isinstance(each, PointSurvey)]
        surveys += batches
        for batch in batches:
            bounds.add(batch)
        if any(batch.is_garbled for batch in batches):
            break
        witnesses.seek([each for batch in batches for sign in (1, -1) for each in batch.candidates(sign, 1)])
        threshold = problem.margin * bounds.largest()
        rows = bounds.open_rows(threshold)
        # The margin is a share of max |f| at the points, which may be far under the fit's peak.
        finest = whole.accuracy * max(bounds.largest() / (whole.peak or 1), problem.margin)
        if witnesses.pair or not rows or accuracy <= finest or problem.shots or problem.noisy:
            break
        accuracy = max(accuracy / _FINER, finest)

    least = {sign: bounds.least(sign) for sign in (1, -1)}
    if not (is_garbled := any(survey.is_garbled for survey in surveys)):
        may_change_sign = all(each.low < 0 for each in least.values())
        witnesses.finish(likeliest_extremes(surveys), likeliest_extremes(surveys, 2) * may_change_sign)
    threshold = problem.margin * bounds.largest()
    advice = search.shortfall or noise_advice(min(survey.counts.fidelity for survey in surveys))
    return Findings(
        problem,
        witnesses,
        least,
        max(each.low for each in least.values()) > threshold,
        Work(1, surveys[0].notes.degree, whole.fit.samples),
        is_garbled,
        advice or fit_advice(problem, surveys[0].notes.error, threshold),
    ).answer()


def _batches(problem: RootProblem, whole: Look, rows: tuple[int, ...]) -> list[Look]:
    """All the circuits share one fit, so that only the points' coordinates are loaded."""
    in_pairs = problem.noisy or (len(rows) <= _FEW_POINTS and not problem.backend.single_round)
    size = 2 if in_pairs else largest_batch(problem, whole.fit.series, rows)
    return [replace(whole, rows=rows[first : first + size]) for first in range(0, len(rows), size)]


class _Bounds:
    """The latest estimate of f at each point, within the tightest limits so far."""

    def __init__(self, count: int) -> None:
        self.means, self.lows, self.highs = (
            np.zeros(count),
            np.full(count, -math.inf),
            np.full(count, math.inf),
        )

    def add(self, survey: PointSurvey) -> None:
        self.means[survey.rows] = survey.means
        np.maximum.at(self.lows, survey.rows, survey.lows)
        np.minimum.at(self.highs, survey.rows, survey.highs)

    def largest(self) -> float:
        """A lower bound on max |f|."""
        return float(max(self.lows.max(), -self.highs.min(), 0))

    def open_rows(self, threshold: float) -> tuple[int, ...]:
        return tuple(np.flatnonzero(np.maximum(self.lows, -self.highs) <= threshold).tolist())

    def least(self, sign: int) -> Estimate:
        lows, highs = (self.lows, self.highs) if sign > 0 else (-self.highs, -self.lows)
        return Estimate.within(sign * self.means[highs.argmin()], lows.min(), highs.min())
