"""The length of an encoded vector, by iterative amplitude estimation (Grinko, Gacon, Zoufal and Woerner).

With sin t = |v| / alpha, the flags read zero with chance sin^2(m t) after m queries, which is (m - 1) / 2
Grover iterates. Each round takes a large odd m for which that chance is monotone over the interval known to
hold t, and narrows the interval. Its width falls as 1 / (m sqrt(shots)), so depth is cheaper than shots.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy.special import ndtri

from qnewton.algorithms.estimation.depth import MAX_QUERIES
from qnewton.algorithms.estimation.intervals import (
    Estimate,
    Estimator,
    Source,
    lazily,
    round_risk,
    success_chance,
    success_experiment,
)
from qnewton.algorithms.experiment import Experiment
from qnewton.encodings import BlockEncoding, amplify_amplitude
from qnewton.errors import LimitError
from qnewton.problems.settings import MAX_SHOTS
from qnewton.records import PlainRecord

LEAST_SHOTS = 100  # enough to let the next round make about three times the queries
_QUADRANT = math.pi / 2
_MAX_ROUNDS = 60
_SPARE_WIDTH = 1.1  # Clopper and Pearson's interval is a little wider than the normal one
_WORTH_FINISHING = 4  # times a round's shots: up to here, finishing costs less than a deeper round would
_LEAST_DEEPENING = 1.8  # a smaller gain in queries does not pay for a round
_STALLED = 0.9  # the share of its width that an interval keeps once gate noise has the upper hand


@dataclass(frozen=True)
class LengthNotes(PlainRecord):
    """The vector's alpha and error, the circuit's queries, and the most that a later circuit may make."""

    alpha: float
    error: float
    queries: int
    max_queries: int


class _Plan(NamedTuple):
    queries: int
    shots: int


def length(
    vector: Source,
    accuracy: float,
    confidence: float = 0.99,
    *,
    relative: float = 0.0,
    shots: int | None = None,
    max_queries: int | Callable[[BlockEncoding], int] = MAX_QUERIES,
    name: str = "length",
) -> Estimator:
    """|v| to within `accuracy`, from a number of queries that grows as alpha / accuracy.

    The interval stays true but wider if the encoding's error, gate noise or a backend's size limit is in
    the way. Counts that contradict each other give the whole range from 0 to alpha. Inherited rounds are
    passed over, since nothing in their notes says which vector they measured.

    Args:
        vector: The encoding of v, or a function that builds it.
        accuracy: The half-width of the interval that is wanted.
        confidence: The chance that the interval holds |v|, over all the rounds together.
        relative: A half-width of this share of |v| will do too, if that is wider.
        shots: The least shots of a round. It gets more to finish, or where its circuit cannot be deeper.
        max_queries: The most queries in one circuit, or a function that works that out from the encoding.
        name: The name of the circuits.
    """
    source, least_shots = lazily(vector), shots or LEAST_SHOTS
    angle, plan, notes = Estimate(_QUADRANT / 2, 0, _QUADRANT), _Plan(1, least_shots), None
    number = 1
    while number <= _MAX_ROUNDS:
        try:
            outcome, *_ = yield partial(_round, name, source, plan, max_queries)
        except LimitError:
            if notes is None:
                raise
            break
        if outcome.inherited:
            continue
        # The first release stored no depth. Only its first round, of one query, is ever decoded.
        notes = LengthNotes.from_plain({"queries": 1, "max_queries": 1} | outcome.notes)
        seen = _angle(success_chance(outcome, round_risk(confidence, number)), notes.queries, angle)
        low, high = max(angle.low, seen.low), min(angle.high, seen.high)
        if low > high:
            angle = Estimate(seen.value, 0, _QUADRANT)
            break
        stalled = outcome.fidelity < 1 and high - low > _STALLED * (angle.high - angle.low)
        angle, number = Estimate.within(seen.value, low, high), number + 1
        wanted = max(accuracy, relative * notes.alpha * math.sin(low))
        width = 2 * max(wanted - notes.error, wanted / 10)
        excess = notes.alpha * (math.sin(high) - math.sin(low)) / width
        if excess <= 1 or stalled:
            break
        # No number of shots gets under the width that gate errors add.
        aim = max((high - low) / excess, (1 - outcome.fidelity) / notes.max_queries)
        plan = _next_plan(angle, aim, round_risk(confidence, number), plan, least_shots, notes.max_queries)
    assert notes is not None
    return Estimate(*map(math.sin, angle)).in_units(notes.alpha, notes.error, least=0.0)


def _next_plan(angle: Estimate, width: float, risk: float, last: _Plan, shots: int, limit: int) -> _Plan:
    """The next round on the way to an interval of this `width` for the angle."""
    effort = -_SPARE_WIDTH * ndtri(risk / 2) / width  # queries times the root of the shots, to get there
    queries = _most_queries(angle.low, angle.high, min(effort / math.sqrt(shots), limit))
    to_finish = math.ceil(min((effort / queries) ** 2, MAX_SHOTS))
    if to_finish <= _WORTH_FINISHING * shots or _LEAST_DEEPENING * queries > limit:
        return _Plan(queries, max(to_finish, shots))
    if queries < _LEAST_DEEPENING * last.queries:  # the interval straddles the end of most quadrants
        return _Plan(queries, min(2 * last.shots, to_finish))
    return _Plan(queries, shots)


def _round(
    name: str, source: Callable[[], BlockEncoding], plan: _Plan, limit: int | Callable[[BlockEncoding], int]
) -> list[Experiment]:
    vector = source()
    amplified = amplify_amplitude(vector, plan.queries // 2)
    notes = LengthNotes(vector.alpha, vector.error, plan.queries, limit(vector) if callable(limit) else limit)
    return [success_experiment(name, amplified, plan.shots, notes)]


def _angle(chance: Estimate, queries: int, known: Estimate) -> Estimate:
    """t from sin^2(queries t), in the quadrant that holds what is known."""
    quadrant = int(queries * (known.low + known.high) / 2 / _QUADRANT)
    turns = np.arcsin(np.sqrt(chance))
    value, *ends = (quadrant * _QUADRANT + (_QUADRANT - turns if quadrant % 2 else turns)) / queries
    return Estimate.within(value, *sorted(ends))


def _most_queries(low: float, high: float, limit: float) -> int:
    """An odd m up to `limit`, as large as can be found, that keeps m [low, high] within one quadrant."""
    top = min(limit, _QUADRANT / (high - low))
    odd = 2 * np.floor(np.linspace(0, (top - 1) / 2, 2000).clip(0)) + 1
    fits = odd * high / _QUADRANT <= np.floor(odd * low / _QUADRANT + 1e-12) + 1 + 1e-12
    return int(odd[fits].max(initial=1))
