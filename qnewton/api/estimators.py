"""Measuring one number of an encoding on a backend, with a confidence interval."""

import math
import secrets
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from numbers import Real
from typing import Any, NamedTuple, TypeAlias

from qiskit import QuantumCircuit
from qiskit.quantum_info import Operator, Pauli, SparsePauliOp, Statevector

from qnewton import encodings
from qnewton.algorithms.estimation import amplitude, hadamard, spectrum
from qnewton.algorithms.estimation.depth import affordable_queries
from qnewton.algorithms.estimation.intervals import Estimator
from qnewton.algorithms.experiment import Outcome, Round
from qnewton.backends.choice import open_backend
from qnewton.backends.names import BackendLike
from qnewton.backends.options import OPTIONS, split_options
from qnewton.encodings import BlockEncoding
from qnewton.encodings.arguments import whole_number
from qnewton.errors import InputError
from qnewton.export.formats import measured_circuit
from qnewton.gates.routine import Routine
from qnewton.problems.settings import CONFIDENCE, SEED, SHOTS
from qnewton.problems.traits import BackendTraits
from qnewton.runs.bill import Bill
from qnewton.runs.driving import drive

VectorLike: TypeAlias = BlockEncoding | QuantumCircuit | Statevector
OperatorLike: TypeAlias = BlockEncoding | QuantumCircuit | SparsePauliOp | Pauli | Operator


class _Ran(NamedTuple):
    routine: Routine
    measured: int
    shots: int


@dataclass(frozen=True)
class Estimation:
    """A measured number, with its interval. It can be pickled.

    Attributes:
        value: The estimate.
        low: The true number is at least this...
        high: ...and at most this, with probability `confidence`.
        confidence: The probability that the interval holds the true number.
        converged: Whether the interval is as narrow as was asked.
        backend: The name of what ran the circuits.
        seed: The seed of the shots.
        total_cx: The price: CX gates times shots, over all the circuits.
        total_rounds: How often the estimator waited for counts.

    Examples:
        >>> import qnewton
        >>> from qnewton import encodings as enc
        >>> found = qnewton.estimate_overlap(enc.state([1, 0]), enc.state([0.6, 0.8]), 0.05, seed=1)
        >>> found.low < 0.6 < found.high, len(found.circuits) == len(found.shots)
        (True, True)
    """

    value: float
    low: float
    high: float
    confidence: float
    converged: bool
    backend: str
    seed: int
    _ran: tuple[_Ran, ...] = field(repr=False, compare=False)
    total_cx: int = 0
    total_rounds: int = 0

    @property
    def shots(self) -> list[int]:
        """The shots of each of `circuits`."""
        return [each.shots for each in self._ran]

    @property
    def circuits(self) -> list[QuantumCircuit]:
        """New copies of the circuits, in the order that they ran, with their measurements."""
        return [measured_circuit(each.routine, each.measured) for each in self._ran]


def estimate_overlap(
    left: VectorLike, right: VectorLike, accuracy: float = 0.01, *, imaginary: bool = False, **options: Any
) -> Estimation:
    """Measure the real or imaginary part of `numpy.vdot(left, right)`, by a Hadamard test.

    Args:
        left: An encoded vector, a `Statevector`, or a circuit that prepares a state from zero.
        right: Another of the same size.
        accuracy: The half-width of the interval to reach.
        imaginary: Measure the imaginary part.
        **options: `confidence` (0.99), `shots` for each circuit, `seed`, and `backend`, `pass_manager` and
            the backend's options as for `run`. A real device must be given as a Qiskit object, not by name.

    Returns:
        The estimate and its interval.

    Examples:
        >>> import qnewton
        >>> from qnewton import encodings as enc
        >>> found = qnewton.estimate_overlap(enc.state([1, 2]), enc.state([3, -1]), 0.2, seed=1)
        >>> found.low < 1 < found.high
        True
    """
    method = partial(hadamard.overlap, _vector(left), _vector(right), imaginary=imaginary)
    return _estimate(lambda _: method, accuracy, **options)


def estimate_expectation(
    operator: OperatorLike,
    vector: VectorLike,
    accuracy: float = 0.01,
    *,
    imaginary: bool = False,
    **options: Any,
) -> Estimation:
    """Measure the real or imaginary part of `numpy.vdot(v, A @ v)`, by a Hadamard test.

    Args:
        operator: A: an encoded matrix, a `SparsePauliOp`, an `Operator`, or a circuit for its unitary.
        vector: v: an encoded vector, a `Statevector`, or a circuit that prepares a state from zero.
        accuracy: The half-width of the interval to reach.
        imaginary: Measure the imaginary part.
        **options: As for `estimate_overlap`.

    Returns:
        The estimate and its interval.

    Examples:
        >>> import qnewton
        >>> from qiskit import QuantumCircuit
        >>> from qiskit.quantum_info import SparsePauliOp
        >>> bell = QuantumCircuit(2)
        >>> _ = bell.h(0), bell.cx(0, 1)
        >>> found = qnewton.estimate_expectation(SparsePauliOp(["ZZ", "YY"], [1, 0.5]), bell, 0.05, seed=1)
        >>> found.low < 0.5 < found.high
        True
    """
    method = partial(hadamard.expectation, _operator(operator), _vector(vector), imaginary=imaginary)
    return _estimate(lambda _: method, accuracy, **options)


def estimate_length(
    vector: VectorLike, accuracy: float = 0.01, *, max_queries: int = amplitude.MAX_QUERIES, **options: Any
) -> Estimation:
    """Measure a vector's length, by iterative amplitude estimation.

    Args:
        vector: An encoded vector, such as a matrix times a state.
        accuracy: The half-width of the interval to reach.
        max_queries: The most times that one circuit may run the vector's. A noisy or slow backend
            gets fewer.
        **options: As for `estimate_overlap`.

    Returns:
        The estimate and its interval.

    Examples:
        >>> import qnewton
        >>> from qnewton import encodings as enc
        >>> found = qnewton.estimate_length(enc.dense([[3, 0], [1, 3]]) @ enc.state([1, 1]), 0.05, seed=1)
        >>> found.low < 5 < found.high
        True
    """
    limit = whole_number(max_queries, "max_queries", 1)
    encoded = _vector(vector)

    def method(traits: BackendTraits) -> Callable[..., Estimator]:
        if traits == BackendTraits():
            return partial(amplitude.length, encoded, max_queries=limit)
        return partial(
            amplitude.length,
            encoded,
            max_queries=lambda each: min(limit, affordable_queries(each.routine, traits)),
        )

    return _estimate(method, accuracy, **options)


def estimate_largest_eigenvalue(
    operator: OperatorLike,
    accuracy: float = 0.01,
    *,
    start: VectorLike | None = None,
    overlap: float | None = None,
    max_queries: int = amplitude.MAX_QUERIES,
    **options: Any,
) -> Estimation:
    """Measure the largest eigenvalue of a positive semidefinite matrix, by the power method.

    For any other matrix it is the largest singular value. The interval needs no gap in the spectrum.

    Args:
        operator: An encoded matrix, a `SparsePauliOp` or an `Operator`.
        accuracy: The half-width of the interval to reach.
        start: A vector to start from. The interval then rests on `overlap`.
        overlap: A lower bound on |<top eigenvector|start>|^2 / start.alpha^2.
        max_queries: The most times that one circuit may run the operator's.
        **options: As for `estimate_overlap`.

    Returns:
        The estimate and its interval.

    Examples:
        >>> import qnewton
        >>> from qnewton import encodings as enc
        >>> found = qnewton.estimate_largest_eigenvalue(enc.dense([[2, 1], [1, 2]]), 0.2, seed=1)
        >>> found.low <= 3 <= found.high + 1e-9
        True
    """
    limit, first = whole_number(max_queries, "max_queries", 1), None if start is None else _vector(start)
    method = partial(
        spectrum.largest_eigenvalue, _operator(operator), start=first, overlap=overlap, max_queries=limit
    )
    return _estimate(lambda _: method, accuracy, **options)


def estimate_condition_number(
    operator: OperatorLike,
    accuracy: float = 0.05,
    *,
    max_queries: int = amplitude.MAX_QUERIES,
    **options: Any,
) -> Estimation:
    """Measure a matrix's largest singular value over its smallest, by the power method.

    Args:
        operator: An encoded matrix, a `SparsePauliOp` or an `Operator`.
        accuracy: The half-width of the interval to reach, relative to the estimate.
        max_queries: The most times that one circuit may run the operator's.
        **options: As for `estimate_overlap`.

    Returns:
        The estimate and its interval. `high` is infinite if the smallest singular value cannot be told from
        zero within `max_queries`.

    Examples:
        >>> import qnewton
        >>> from qnewton import encodings as enc
        >>> found = qnewton.estimate_condition_number(enc.dense([[2, 1], [1, 2]]), 0.2, seed=1)
        >>> found.low < 3 < found.high
        True
    """
    limit = whole_number(max_queries, "max_queries", 1)
    method = partial(spectrum.condition_number, _operator(operator), max_queries=limit)
    return _estimate(lambda _: method, accuracy, True, **options)


def _vector(given: VectorLike) -> BlockEncoding:
    """Anything that is not Qiskit's is left for the estimator to check."""
    if isinstance(given, Statevector):
        return encodings.state(given.data)
    return encodings.state(given) if isinstance(given, QuantumCircuit) else given


def _operator(given: OperatorLike) -> BlockEncoding:
    if isinstance(given, SparsePauliOp | Pauli):
        return encodings.pauli(SparsePauliOp(given))
    if isinstance(given, QuantumCircuit):
        return BlockEncoding.from_circuit(given, (2**given.num_qubits, 2**given.num_qubits))
    return encodings.dense(given.data) if isinstance(given, Operator) else given


def _estimate(
    method_for: Callable[[BackendTraits], Callable[..., Estimator]],
    accuracy: float,
    relative: bool = False,
    /,
    *,
    confidence: float = 0.99,
    shots: int | None = None,
    seed: int | None = None,
    backend: BackendLike = "aer",
    pass_manager: Any = None,
    **keywords: Any,
) -> Estimation:
    if not (isinstance(accuracy, Real) and 0 < float(accuracy) < math.inf):
        raise InputError(f"accuracy must be a positive number, not {accuracy!r}.")
    options, unknown = split_options(keywords)
    if unknown:
        known = ", ".join(["confidence", "shots", "seed", "backend", "pass_manager", *OPTIONS])
        raise InputError(f"unknown option {min(unknown)!r}. An estimator takes {known}.")
    confidence = CONFIDENCE.check(confidence)
    shots = None if shots is None else SHOTS.check(shots)
    chosen: int = secrets.randbits(32) if seed is None else SEED.check(seed)
    opened = open_backend(backend, chosen, options, pass_manager, may_queue=False)
    bill, ran = Bill(), list[_Ran]()

    def measure(build: Round) -> list[Outcome]:
        entry = opened.start(experiments := build())
        bill.add(entry)
        ran.extend(_Ran(each.stage.routine, each.measured, each.shots) for each in experiments)
        return entry.outcomes()

    (value, low, high), _ = drive(method_for(opened.traits)(accuracy, confidence, shots=shots), measure)
    converged = high - low <= 2 * accuracy * (value if relative else 1)
    return Estimation(
        value, low, high, confidence, converged, opened.name, chosen, tuple(ran), bill.total_cx, bill.rounds
    )
