"""Confidence intervals from counts, and what else the estimators share."""

import math
from collections.abc import Callable, Generator
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy.special import betainccinv, betaincinv, ndtri

from qnewton.algorithms.experiment import Experiment, Outcome, Round, Stage
from qnewton.encodings import BlockEncoding
from qnewton.encodings.arrays import padded
from qnewton.errors import InputError
from qnewton.gates.routine import Routine, call
from qnewton.records import PlainRecord

_NORMAL_FROM = 1e7  # hits and misses from which the normal limit stands in for the beta quantiles


class Estimate(NamedTuple):
    """A measured value, and the ends of its confidence interval."""

    value: float
    low: float
    high: float

    @classmethod
    def within(cls, value: float, low: float, high: float) -> "Estimate":
        """The estimate with its value moved into the interval, if it lies outside."""
        return cls(float(min(max(value, low), high)), float(low), float(high))

    def in_units(self, scale: float, error: float, least: float = -math.inf) -> "Estimate":
        """Times `scale`, widened by `error` on each side, and no lower than `least`."""
        return Estimate(scale * self.value, max(scale * self.low - error, least), scale * self.high + error)


@dataclass(frozen=True)
class _SuccessNotes(PlainRecord):
    system: int  # the qubits below the flags


Source = BlockEncoding | Callable[[], BlockEncoding]
Estimator = Generator[Round, list[Outcome], Estimate]


def lazily(source: Source) -> Callable[[], BlockEncoding]:
    """A function that gives the encoding, and builds it at most once."""
    if isinstance(source, BlockEncoding):
        return lambda: source
    if not callable(source):
        raise InputError(
            f"expected a BlockEncoding, not a {type(source).__name__}. Load it with state or dense."
        )
    return cache(source)


def round_risk(confidence: float, number: int) -> float:
    """The chance that the interval of round `number` may be wrong. These sum to under 1 - confidence."""
    return (1 - confidence) / (number * (number + 1))


def success_experiment(name: str, vector: BlockEncoding, shots: int, notes: PlainRecord) -> Experiment:
    """Count how often the vector's flags all read zero. `notes` are stored beside its own."""
    stage = Stage.of(vector)
    if not stage.routine.width:  # a plain number: there must be a flag to measure
        stage = replace(stage, routine=Routine("number", 1, [call(stage.routine)]))
    return Experiment(
        name,
        stage,
        stage.routine.width,
        shots,
        _SuccessNotes(stage.system).to_plain() | notes.to_plain(),
        lambda: padded(np.abs(stage.block()[:, 0]) ** 2),
    )


def success_chance(outcome: Outcome, risk: float) -> Estimate:
    """The chance that the flags read zero, had no gate failed. A shot that one touched may read anything."""
    hits = outcome.tallies[outcome.results >> _SuccessNotes.from_plain(outcome.notes).system == 0].sum()
    value, low, high = binomial(hits, outcome.shots, risk)
    clean = max(outcome.fidelity, 1e-12)
    return Estimate.within(value, max(low - (1 - clean), 0) / clean, min(high / clean, 1))


def binomial(hits: float, shots: int, risk: float) -> Estimate:
    """The Clopper-Pearson interval for a chance, which misses it with probability at most `risk`."""
    hits = min(max(float(hits), 0), shots)
    misses, share = shots - hits, hits / shots
    if min(hits, misses) > _NORMAL_FROM:
        reach = -1.01 * ndtri(risk / 2) * math.sqrt(share * (1 - share) / shots)
        return Estimate.within(share, share - reach, share + reach)
    low = betaincinv(hits, misses + 1, risk / 2) if hits else 0
    return Estimate.within(share, low, betainccinv(hits + 1, misses, risk / 2) if misses else 1)
