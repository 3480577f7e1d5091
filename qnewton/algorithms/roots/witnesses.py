"""Witnesses: two measured points at which f has opposite signs, with f continuous between them.

The counts choose the points. f is evaluated at no more than eight of them.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from qnewton.algorithms.roots.cells import Box, Point, sides
from qnewton.algorithms.roots.survey import Candidate, GridSurvey, Survey
from qnewton.problems.expression import Expression
from qnewton.problems.signs import sign_at

MOST_EVALUATIONS = 8
# The z-scores from which a candidate is worth an evaluation. The first few may be spent on hints, and the
# rest are kept for signs that are all but certain.
_HINT, _SURE = 2.0, 4.0
_HINTED_EVALUATIONS = 4
_IMPOSSIBLE = 7.0  # a sign that the counts show so plainly cannot be wrong by chance
_CHECKED = 1e12  # the score of a sign that has been evaluated
_MOST_PAIRS = 60  # that one round may try to join, each with a proof of continuity


class Check(NamedTuple):
    """f at a measured point. `sign` is zero unless it is certain, and `allowed` is the counts' verdict."""

    point: Point
    value: float
    sign: int
    allowed: bool


def agrees_with_function(survey: GridSurvey) -> bool:
    """Whether the counts have the pattern of their circuit, and allow the value at one measured point."""
    if survey.is_garbled:
        return False
    [candidate] = survey.candidates(1 if survey.means.max() > -survey.means.min() else -1, 1)
    return candidate.allows(*map(float, survey.function.with_rounding(candidate.point)))


def likeliest_extremes(surveys: Sequence[Survey], count: int = 1) -> list[Candidate]:
    """The measured points at which the counts put the minimum of f, and then its maximum."""
    holders = {sign: min(surveys, key=lambda survey: survey.least(sign).high) for sign in (1, -1)}
    return [each for sign, survey in holders.items() for each in survey.candidates(-sign, count)]


class Witnesses:
    """Collects checks of f until two of them prove a root.

    Args:
        function: f as the user wrote it.
        domain: It gives the scale of distances.
        joins: Whether f is proved continuous between two points. Given this, the witnesses are sought close
            together. Without it f must be continuous everywhere, and they are sought at its extremes.
        budget: The most evaluations.
    """

    def __init__(
        self,
        function: Expression,
        domain: Box,
        joins: Callable[[Point, Point], bool] | None = None,
        budget: int = MOST_EVALUATIONS,
    ) -> None:
        self._function, self._sides, self._joins, self._budget = function, sides(domain), joins, budget
        self._checks: dict[tuple[float, ...], Check] = {}
        self._pool: list[Candidate] = []
        self.pair: tuple[Check, Check] | None = None  # the negative witness, then the positive one
        self.are_counts_garbled = False

    @property
    def checks(self) -> list[Check]:
        return sorted(self._checks.values(), key=lambda check: check.value)

    def seek(self, candidates: Sequence[Candidate]) -> None:
        """Try the pairs that the counts make likely, among these candidates and the best earlier ones."""
        earlier = (self._best(sign)[:MOST_EVALUATIONS] for sign in (-1, 1))
        self._pool = [*candidates, *(each for best in earlier for each in best)]
        self._try_pairs(_SURE, self._budget)
        self._try_pairs(_HINT, min(_HINTED_EVALUATIONS, self._budget - 2))

    def finish(self, extremes: Sequence[Candidate], last_tries: Sequence[Candidate] = ()) -> None:
        """Check f's likeliest extremes, then spend what is left on `last_tries`, however faint."""
        self._pool += last_tries
        for candidate in extremes:
            if not self.pair:
                self.check(candidate)
        self._try_pairs(-math.inf if last_tries else _SURE, self._budget)

    def narrow(self, surveys: Sequence[GridSurvey]) -> None:
        """In one unknown, move the witnesses together through the measured sites between them."""
        sites = {
            next(iter(survey.point(index).values())): survey.candidate(index, 1, 0.0)
            for survey in surveys
            for index in survey.counts.indices[:: 1 + len(survey.counts.indices) // 1024].tolist()
        }
        while self.pair:
            low, high = sorted(x for each in self.pair for x in each.point.values())
            between = sorted(x for x in sites if low < x < high)
            if not between or not (check := self.check(sites.pop(between[len(between) // 2]))):
                return
            if check.sign:
                self.pair = (check, self.pair[1]) if check.sign < 0 else (self.pair[0], check)

    def check(self, candidate: Candidate) -> Check | None:
        """None once the evaluations are spent."""
        point = candidate.point
        if (key := tuple(point.values())) in self._checks or len(self._checks) >= self._budget:
            return self._checks.get(key)
        value = float(self._function.value(point))
        measured, rounding = map(float, candidate.function.with_rounding(point))
        sign = sign_at(self._function, point) or 0
        self.are_counts_garbled |= candidate.score > _IMPOSSIBLE and candidate.sign * measured < -rounding
        self._checks[key] = Check(
            point, value, sign if sign * value > 0 else 0, candidate.allows(measured, rounding)
        )
        # From now on the point is a candidate for the sign that it really has.
        self._pool = [each for each in self._pool if each.point != point]
        if self._checks[key].sign:
            self._pool.append(candidate._replace(sign=int(np.sign(measured)), score=_CHECKED))
        return self._checks[key]

    def _best(self, sign: int) -> list[Candidate]:
        return sorted((each for each in self._pool if each.sign == sign), key=lambda each: -each.score)

    def _try_pairs(self, least_score: float, budget: int) -> None:
        while not self.pair and not self.are_counts_garbled:
            spent = len(self._checks)
            for pair in islice(self._pairs(least_score), _MOST_PAIRS if len(self._sides) > 1 else None):
                is_joined = not self._joins or self._joins(pair[0].point, pair[1].point)
                if is_joined and self._try(pair, budget):
                    return
                if len(self._checks) > spent:  # the pool has changed
                    break
            else:
                return

    def _try(self, pair: Sequence[Candidate], budget: int) -> bool:
        """The less certain point goes first, since its failure saves the other's evaluation."""
        checks = []
        for candidate in sorted(pair, key=lambda each: each.score):
            if tuple(candidate.point.values()) not in self._checks and len(self._checks) >= budget:
                return False
            check = self.check(candidate)
            if not check or not any(
                each.point == check.point and each.sign == candidate.sign for each in self._pool
            ):
                return False
            checks.append(check)
        negative, positive = sorted(checks, key=lambda check: check.sign)
        if negative.sign < 0 < positive.sign and not self.are_counts_garbled:
            self.pair = negative, positive
        return bool(self.pair)

    def _pairs(self, least_score: float) -> Iterator[tuple[Candidate, Candidate]]:
        """Candidates of opposite signs: the surest pairs first and, among sure ones, the closest."""
        below, above = ([each for each in self._best(sign) if each.score >= least_score] for sign in (-1, 1))
        if not below or not above:
            return
        first, second = (np.array([list(each.point.values()) for each in side]) for side in (below, above))
        distances = np.abs((first[:, np.newaxis] - second) / self._sides).sum(axis=2)
        surest = _SURE if self._joins else _CHECKED
        scores = [np.minimum([each.score for each in side], surest) for side in (below, above)]
        for flat in np.lexsort((distances.ravel(), -np.add.outer(*scores).ravel())):
            one, other = below[flat // len(above)], above[flat % len(above)]
            if one.function == other.function or len(self._sides) == 1:
                yield one, other
