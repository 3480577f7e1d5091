"""Reading an encoded vector v to an accuracy eps in about 1 / eps queries, where sampling takes 1 / eps^2.

A first round reads v coarsely. Each later one subtracts the estimate so far by an LCU, amplifies the short
difference with as many queries as its length safely allows, and reads that. A fixed, small number of shots
then cuts the error about fourfold in every round, so the last round costs as much as all the others.
"""

import math
from collections.abc import Callable, Generator
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import NamedTuple

import numpy as np
from scipy.special import chdtri

from qnewton.algorithms.estimation.depth import affordable_queries
from qnewton.algorithms.experiment import Experiment, Outcome, Round, Stage
from qnewton.algorithms.readout import VectorNotes, read_amplitudes, vector_experiment, whole_shots
from qnewton.encodings import BlockEncoding, state
from qnewton.encodings.arrays import length
from qnewton.errors import LimitError
from qnewton.problems.kinds.base import Problem
from qnewton.problems.settings import MAX_SHOTS
from qnewton.records import PlainRecord

# One shot's standard error in an amplitude. It is larger once amplification has lengthened the vector.
_PLAIN_SPREAD, _AMPLIFIED_SPREAD = 0.7, 0.85
_RISK = 1e-4  # that the difference is longer than a round planned for
_TURN = 1.3  # the angle to which that length is amplified: under pi / 2, past which a reading is ambiguous
_ERRORS_PER_RADIUS = 2.2  # keeps the usual angle under 0.6, where the sine is still nearly straight
_ZOOM = 4  # the gain in accuracy that a round's shots are sized for
_WORTH_FINISHING = 3  # times a round's shots: up to here, finishing costs less than a deeper round would
_LEAST_DEPTH = 5  # queries; with fewer, amplifying saves too little to be worth a deeper circuit
_LEAST_FIDELITY = 0.01  # that is corrected for; under it a circuit is refused unless forced
_NOISY_SHOTS = 100_000  # beyond these, gate errors and not shots limit a reading


class Target(NamedTuple):
    """A vector to read, which stands for `offset + units * vector`.

    Attributes:
        vector: The encoding, of a real vector.
        units: A factor for each entry.
        offset: A term for each entry.
        spread: The standard error that is wanted in each entry of `vector`.
        bound: A bound on the vector's length over its alpha. A reading in one round amplifies up to it.
        warnings: For the circuits' stages.
        notes: Stored beside the readout's own.
    """

    vector: BlockEncoding
    units: np.ndarray
    offset: np.ndarray
    spread: float
    bound: float = 1.0
    warnings: tuple[str, ...] = ()
    notes: PlainRecord = PlainRecord()


class Reading(NamedTuple):
    """The vector and its standard errors in the target's units, the total shots, and the last outcome."""

    vector: np.ndarray
    spreads: np.ndarray
    shots: int
    outcome: Outcome

    @property
    def stretched(self) -> np.ndarray:
        """The vector with the shortening undone that gate errors are expected to have caused.

        The fidelity counts every error as fatal, but about half leave the interference intact. On IBM's noise
        models its square root is within a few percent of the factor by which amplitudes shrink.
        """
        offset = VectorNotes.from_plain(self.outcome.notes).offset
        return offset + (self.vector - offset) / math.sqrt(max(self.outcome.fidelity, _LEAST_FIDELITY))


@dataclass(frozen=True)
class _ZoomNotes(PlainRecord):
    is_last: bool = True  # as every reading of the first release was


class _Progress(NamedTuple):
    """What earlier rounds gave. The vector lies in the ellipsoid with semi-axes `radii` round `estimate`."""

    estimate: np.ndarray | None = None
    radii: np.ndarray | float = math.inf
    queries: int = 0
    boost: int = 1  # on the usual shots, after rounds that got no deeper
    max_queries: float = math.inf


def read_by_zooming(
    name: str, target: Callable[[], Target], problem: Problem
) -> Generator[Round, list[Outcome], Reading]:
    """Read the target that this function builds, in as many rounds as its accuracy needs.

    There is only one round if the problem fixes its `shots`, or its backend has one round or bears no depth.
    A finished reading that is inherited is taken as it is, and other inherited rounds are passed over.
    """
    built, progress, shots = cache(target), _Progress(), 0
    while True:
        try:
            outcome, *_ = yield partial(_round, name, built, problem, progress)
        except LimitError:  # finish at the depth that the backend did accept
            if progress.max_queries <= progress.queries or progress.estimate is None:
                raise
            progress = progress._replace(max_queries=progress.queries)
            continue
        is_last = _ZoomNotes.from_plain(outcome.notes).is_last
        if outcome.inherited and not (is_last and "size" in outcome.notes):
            continue
        notes, shots = VectorNotes.from_plain(outcome.notes), shots + outcome.shots
        amplitudes, spreads = read_amplitudes(outcome)
        estimate = notes.offset + notes.scale * amplitudes
        if is_last:
            return Reading(estimate, notes.scale * spreads, shots, outcome)
        progress = progress._replace(
            estimate=estimate,
            radii=notes.scale * _radius(amplitudes, spreads, notes.queries),
            queries=notes.queries,
            boost=progress.boost * (_ZOOM if notes.queries <= progress.queries else 1),
        )


def _round(name: str, built: Callable[[], Target], problem: Problem, progress: _Progress) -> list[Experiment]:
    target = built()
    size = target.vector.shape[0]
    shots = (_ZOOM * _AMPLIFIED_SPREAD * _quantile(size) / _TURN) ** 2 * progress.boost
    shots = max(shots, problem.backend.round_shots)
    if progress.estimate is None:
        experiment = _first_round(name, target, problem, shots)
    else:
        experiment = _zoomed_round(name, target, problem, progress, shots)
    stage = replace(experiment.stage, warnings=target.warnings)
    return [_noted(replace(experiment, stage=stage), target.notes)]


def _first_round(name: str, target: Target, problem: Problem, shots: float) -> Experiment:
    """A coarse reading with these shots, or the only one if no other should follow."""
    vector, backend = target.vector, problem.backend
    stage = Stage.of(vector, target.units, target.offset)
    alone = (_PLAIN_SPREAD * vector.alpha / target.spread) ** 2 if vector.alpha else 0
    is_shallow = affordable_queries(vector.routine, backend) < _LEAST_DEPTH
    if problem.shots or backend.single_round or is_shallow or alone <= _LEAST_DEPTH**2 * shots:
        planned = whole_shots(min(alone, _NOISY_SHOTS) if problem.noisy else alone)
        bound = target.bound if _LEAST_DEPTH * target.bound <= _TURN else 1.0
        return vector_experiment(name, stage, problem.shots or planned, bound=bound)
    return _noted(vector_experiment(name, stage, math.ceil(shots)), _ZoomNotes(is_last=False))


def _zoomed_round(
    name: str, target: Target, problem: Problem, progress: _Progress, shots: float
) -> Experiment:
    assert progress.estimate is not None
    known = state((progress.estimate - target.offset) / target.units).labelled("estimate")
    difference = target.vector - known
    radius = float(np.max(progress.radii / target.units))
    safe = _TURN / math.asin(min(radius / difference.alpha, 1))
    effort = _AMPLIFIED_SPREAD * difference.alpha / target.spread  # queries times the root of the shots
    limit = min(affordable_queries(difference.routine, problem.backend), progress.max_queries)
    deepest = min(effort / math.sqrt(shots), limit)

    is_last = safe * math.sqrt(_WORTH_FINISHING) >= deepest
    # The round before the last need only go deep enough to make the last one safe.
    queries = max(int(min(safe, deepest if is_last else deepest / (_ZOOM - 1))) - 1, 0) | 1
    if is_last:
        shots = min(max((effort / queries) ** 2, shots), _NOISY_SHOTS if problem.noisy else MAX_SHOTS)
    stage, bound = Stage.of(difference, target.units, progress.estimate), min(radius / difference.alpha, 1)
    return _noted(
        vector_experiment(name, stage, math.ceil(shots), bound=bound, queries=queries), _ZoomNotes(is_last)
    )


def _noted(experiment: Experiment, notes: PlainRecord) -> Experiment:
    return replace(experiment, notes=experiment.notes | notes.to_plain())


def _radius(amplitudes: np.ndarray, spreads: np.ndarray, queries: int) -> float:
    """How far the amplitudes may be from this reading of them. The sine is flatter along them than across."""
    size, across = length(amplitudes), _quantile(len(spreads)) * length(spreads) / math.sqrt(len(spreads))
    if queries == 1 or not size:
        return across
    angle = queries * math.asin(min(size, 1))
    farthest = math.asin(min(math.sin(angle) * (1 + across / size), 1))
    return max(across, (farthest - angle) / queries)


def _quantile(size: int) -> float:
    """The radius to plan for, in standard errors of one entry."""
    return max(math.sqrt(chdtri(size, _RISK)), _ERRORS_PER_RADIUS * math.sqrt(size))
