"""Measuring one number of an encoding on a backend, with a confidence interval."""

import math
import secrets
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from qiskit import QuantumCircuit

from qnewton.algorithms.estimation import amplitude, hadamard, spectrum
from qnewton.algorithms.estimation.intervals import Estimator
from qnewton.algorithms.experiment import Experiment, Outcome, Round
from qnewton.api.driving import drive
from qnewton.backends.choice import open_backend
from qnewton.backends.options import OPTIONS
from qnewton.encodings import BlockEncoding
from qnewton.encodings.arguments import whole_number
from qnewton.errors import InputError
from qnewton.export.formats import measured_circuit
from qnewton.problems.settings import CONFIDENCE, SEED, SHOTS


@dataclass(frozen=True)
class Estimation:
    """The true number lies from `low` to `high`, with probability at least `confidence`.

    `converged` says whether that is as narrow as was asked. `shots` has an entry for each of `circuits`.
    """

    value: float
    low: float
    high: float
    confidence: float
    converged: bool
    backend: str
    seed: int
    _experiments: tuple[Experiment, ...] = field(repr=False, compare=False)

    @property
    def shots(self) -> list[int]:
        return [experiment.shots for experiment in self._experiments]

    @property
    def circuits(self) -> list[QuantumCircuit]:
        """New copies of the circuits, in the order that they ran, with their measurements."""
        return [measured_circuit(each.stage.routine, each.measured) for each in self._experiments]


def estimate_overlap(
    left: BlockEncoding,
    right: BlockEncoding,
    accuracy: float = 0.01,
    *,
    imaginary: bool = False,
    **options: Any,
) -> Estimation:
    """The real or imaginary part of `numpy.vdot(left, right)`, to within `accuracy`, by a Hadamard test.

    Every estimator takes the options `confidence` (0.99), `shots`, `seed`, `backend` and `max_seconds`.
    """
    return _estimate(partial(hadamard.overlap, left, right, imaginary=imaginary), accuracy, **options)


def estimate_expectation(
    operator: BlockEncoding,
    vector: BlockEncoding,
    accuracy: float = 0.01,
    *,
    imaginary: bool = False,
    **options: Any,
) -> Estimation:
    """The real or imaginary part of `numpy.vdot(v, A @ v)`, to within `accuracy`, by a Hadamard test."""
    return _estimate(
        partial(hadamard.expectation, operator, vector, imaginary=imaginary), accuracy, **options
    )


def estimate_length(
    vector: BlockEncoding, accuracy: float = 0.01, *, max_queries: int = amplitude.MAX_QUERIES, **options: Any
) -> Estimation:
    """The vector's length, to within `accuracy`, by iterative amplitude estimation.

    No circuit runs the vector's more than `max_queries` times.
    """
    limit = whole_number(max_queries, "max_queries", 1)
    return _estimate(partial(amplitude.length, vector, max_queries=limit), accuracy, **options)


def estimate_largest_eigenvalue(
    operator: BlockEncoding,
    accuracy: float = 0.01,
    *,
    start: BlockEncoding | None = None,
    overlap: float | None = None,
    max_queries: int = amplitude.MAX_QUERIES,
    **options: Any,
) -> Estimation:
    """The largest eigenvalue of a positive semidefinite matrix, to within `accuracy`, by the power method.

    For any other matrix it is the largest singular value. The interval needs no gap. With a `start` vector
    it rests on `overlap`, a lower bound on |<top eigenvector|start>|^2 / start.alpha^2.
    """
    limit = whole_number(max_queries, "max_queries", 1)
    method = partial(spectrum.largest_eigenvalue, operator, start=start, overlap=overlap, max_queries=limit)
    return _estimate(method, accuracy, **options)


def estimate_condition_number(
    operator: BlockEncoding,
    accuracy: float = 0.05,
    *,
    max_queries: int = amplitude.MAX_QUERIES,
    **options: Any,
) -> Estimation:
    """The largest singular value over the smallest, to a relative `accuracy`, by the power method.

    `high` is infinite if the smallest cannot be told from zero within `max_queries`.
    """
    limit = whole_number(max_queries, "max_queries", 1)
    return _estimate(
        partial(spectrum.condition_number, operator, max_queries=limit), accuracy, True, **options
    )


def _estimate(
    method: Callable[..., Estimator],
    accuracy: float,
    relative: bool = False,
    /,
    *,
    confidence: float = 0.99,
    shots: int | None = None,
    seed: int | None = None,
    backend: str = "aer",
    **backend_options: Any,
) -> Estimation:
    if not 0 < accuracy < math.inf:
        raise InputError(f"accuracy must be a positive number, not {accuracy}.")
    if unknown := sorted(backend_options.keys() - OPTIONS.keys()):
        known = ", ".join(["confidence", "shots", "seed", "backend", *OPTIONS])
        raise InputError(f"unknown option {unknown[0]!r}. An estimator takes {known}.")
    confidence = CONFIDENCE.check(confidence)
    shots = None if shots is None else SHOTS.check(shots)
    chosen: int = secrets.randbits(32) if seed is None else SEED.check(seed)
    device = open_backend(backend, chosen, **backend_options)
    ran: list[Experiment] = []

    def measure(build: Round) -> list[Outcome]:
        outcomes = device.run(experiments := build())
        ran.extend(experiments)
        return outcomes

    (value, low, high), _ = drive(method(accuracy, confidence, shots=shots), measure)
    converged = high - low <= 2 * accuracy * (value if relative else 1)
    return Estimation(value, low, high, confidence, converged, backend, chosen, tuple(ran))
