"""Measuring one step, in a circuit for each band of modes.

Shot noise is the same on every amplitude, while the inverse makes a fast mode's amplitude tiny. So each
octave of modes has a circuit of its own, whose alpha is set by the slowest of them. Only the slow modes that
the Jacobian couples must share one. The bands run in one round, and those that hold too little of the
residual to matter yet are left out.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from qnewton.algorithms.experiment import Experiment, Outcome, Stage
from qnewton.algorithms.readout import (
    MOST_AMPLIFIED_CX,
    REFLECTION_CX_PER_QUBIT,
    may_amplify,
    odd_queries,
    read_vector,
    variance_per_shot,
    vector_experiment,
    whole_shots,
)
from qnewton.applications.poisson.circuits import StepCircuits, amplified
from qnewton.applications.poisson.jacobian import Jacobian
from qnewton.applications.poisson.modes import Modes
from qnewton.applications.poisson.residual import Residual
from qnewton.encodings import BlockEncoding
from qnewton.encodings.arrays import length
from qnewton.problems.kinds.poisson import PoissonProblem
from qnewton.records import PlainRecord

# The accuracy of a step is shared between the bands that are left out, shot noise, and approximations.
_LEFT_OUT_SHARE = 0.5
_NOISE_SHARE = 0.7
_APPROXIMATION_SHARE = 0.25  # of the noise

_MEAN_DEVIATION = math.sqrt(2 / math.pi)  # the mean size of a normal error, in standard deviations
_MOST_NOISE = 0.5  # beside a band's own length, which amplification must not lose in the noise
_LARGEST_TURN = 1.0  # the angle to amplify to. Nearer the peak at pi / 2, a length is hard to read.
_LEAST_SHOTS = 100
_MOST_NOISY_SHOTS = 100_000  # more are wasted on a circuit whose gate errors outweigh its shot noise
_MOST_QUERY_BITS = 27  # queries times amplitudes, as a power of two, of a circuit narrow enough to simulate
_CONTROL_COST = 3  # the readout controls the first query, which multiplies its CX by about this


@dataclass(frozen=True)
class BandNotes(PlainRecord):
    """Beside the notes of a vector: it holds coefficients, and those of these levels are to be used."""

    first_level: int
    last_level: int


class _Band(NamedTuple):
    """The modes of some levels.

    Attributes:
        modes: How many there are.
        size: The length of W r in them.
        alpha: That of the circuit for W r.
        noise: The error to allow on each coefficient of W r.
    """

    first: int
    last: int
    modes: int
    size: float
    alpha: float
    noise: float


class StepPlan:
    """The round that measures (L - D)^-1 r to a relative `accuracy`.

    Args:
        problem: For its settings and its backend's traits.
        residual: r.
        jacobian: L - D.
        importance: The weight of each coefficient's error. The accuracy holds for the weighted sum of sizes.
        accuracy: The share of the step that may be wrong.
    """

    def __init__(
        self,
        problem: PoissonProblem,
        residual: Residual,
        jacobian: Jacobian,
        importance: np.ndarray,
        accuracy: float,
    ) -> None:
        self._problem, self._residual, self._jacobian = problem, residual, jacobian
        self._levels, self._importance = jacobian.modes.levels, importance
        self._steps = jacobian.weights * residual.coefficients  # W r, which is about as large as the step
        sizes = np.bincount(self._levels, importance * np.abs(self._steps))
        allowed = accuracy * sizes.sum()

        self._window = window = jacobian.window(accuracy)
        ranges = [(1, window)] * bool(window) + [(level, level) for level in range(window + 1, len(sizes))]
        shares = np.array([sizes[first : last + 1].sum() for first, last in ranges])
        smallest_first = np.argsort(shares)
        needed = smallest_first[np.cumsum(shares[smallest_first]) > _LEFT_OUT_SHARE * allowed]
        ranges = [ranges[each] for each in sorted(needed)]
        if problem.backend.single_round:  # one circuit, and so one file
            ranges, self._window = [(1, ranges[-1][1])], window and ranges[-1][1]
        self._bands = _sharing([self._band(*each) for each in ranges], _NOISE_SHARE * allowed)

    def experiments(self) -> list[Experiment]:
        eps = min(_approximation_error(band) / band.alpha for band in self._bands)
        circuits = StepCircuits(self._problem, self._residual, self._jacobian, eps)
        return [self._experiment(band, circuits) for band in self._bands]

    def _band(self, first: int, last: int) -> _Band:
        """With the noise that would cause an error of 1."""
        weights = self._jacobian.weights
        members = (self._levels >= first) & (self._levels <= last) & (weights != 0)
        alpha = float(np.abs(weights[members]).max()) * self._residual.norm
        noise = 1 / (_MEAN_DEVIATION * self._importance[members].sum())
        return _Band(first, last, int(members.sum()), length(self._steps[members]), alpha, noise)

    def _experiment(self, band: _Band, circuits: StepCircuits) -> Experiment:
        problem, noise = self._problem, band.noise * circuits.root_of_points
        vector = circuits.preconditioned(band.first, band.last)
        if band.last == self._window:
            # W r is amplified before A^-1 acts on it, so that the inverse is not repeated.
            vector = amplified(vector, int(self._queries(vector)[-1]))
            vector = circuits.solved(vector, band.last, _approximation_error(band) / band.size)
            noise /= 1 + self._jacobian.norm_on(band.last)  # A magnifies the step's noise
        queries = self._queries(vector)
        variances = variance_per_shot(band.modes, _amplitude(vector), queries) / band.modes
        least = max(_LEAST_SHOTS, problem.backend.round_shots / len(self._bands))
        shots = np.maximum(variances * (vector.alpha / noise) ** 2, least)
        best = int(np.argmin(shots * (queries - 1 + _CONTROL_COST)))
        planned = float(shots[best])
        if problem.noisy:
            fidelity = problem.backend.fidelity(_CONTROL_COST * vector.routine.cx)
            planned = min(planned / max(fidelity**2, 1 / _MOST_NOISY_SHOTS), _MOST_NOISY_SHOTS)
        experiment = vector_experiment(
            "step" if len(self._bands) == 1 else f"band_{band.last}",
            Stage.of(vector, 1 / circuits.root_of_points),
            problem.shots or whole_shots(planned, least),
            bound=_amplitude(vector),
            queries=int(queries[best]),
        )
        return replace(experiment, notes=experiment.notes | BandNotes(band.first, band.last).to_plain())

    def _queries(self, vector: BlockEncoding) -> np.ndarray:
        """The numbers of queries with which the vector may be amplified."""
        if not may_amplify(self._problem):
            return odd_queries(1)
        width = vector.routine.width
        query_cx = vector.routine.cx + REFLECTION_CX_PER_QUBIT * width
        affordable = min(MOST_AMPLIFIED_CX, self._problem.backend.max_cx) / query_cx
        simulable = 2.0 ** (_MOST_QUERY_BITS - width) if width < _MOST_QUERY_BITS else math.inf
        return odd_queries(min(_LARGEST_TURN / math.asin(_amplitude(vector)), affordable, simulable))


def _amplitude(vector: BlockEncoding) -> float:
    """A bound on the length of the amplitudes whose flags are zero."""
    return min((vector.norm_bound + vector.error) / vector.alpha, 1)


def _approximation_error(band: _Band) -> float:
    return _APPROXIMATION_SHARE * band.noise * math.sqrt(band.modes)


def _sharing(bands: list[_Band], allowed: float) -> list[_Band]:
    """The bands, with the noises that cause the allowed error at the least price.

    An amplified band's price is its alpha times its size over its noise squared. The sum of the prices is
    least where each band's share of the error goes as the cube root of its price at an error of 1.
    """
    shares = np.cbrt([band.alpha / band.noise * (band.size / band.noise) for band in bands])
    return [
        band._replace(noise=min(share * band.noise, _MOST_NOISE * band.size / math.sqrt(band.modes)))
        for band, share in zip(bands, allowed * shares / shares.sum())
    ]


def is_band(outcome: Outcome) -> bool:
    """Whether it holds modes. The first release measured the grid's values."""
    return "last_level" in outcome.notes


def read_band(outcome: Outcome, modes: Modes) -> np.ndarray:
    """The band's measured coefficients, with zeros for all other modes.

    Symmetry often leaves most modes empty. So a coefficient is shrunk by as much of it as may be noise.
    """
    vector, noise = read_vector(outcome)
    vector = vector * (1 - (noise / np.maximum(np.abs(vector), noise)) ** 2)
    notes = BandNotes.from_plain(outcome.notes)
    members = (modes.levels >= notes.first_level) & (modes.levels <= notes.last_level)
    return modes.padded(vector) * members
