"""The Hadamard test: the overlap of two encoded vectors, and the expectation of an encoded matrix.

One more qubit, just above the system, chooses between two branches and is measured in the X basis. Among the
shots whose flags are all zero, P(0) - P(1) is the real part of the branches' overlap. One round is enough.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, fields

import numpy as np

from qnewton.algorithms.estimation.intervals import Estimate, Estimator, Source, binomial, lazily
from qnewton.algorithms.experiment import Experiment, Outcome, Stage
from qnewton.algorithms.readout import whole_shots
from qnewton.encodings import BlockEncoding
from qnewton.encodings.arguments import check_square, check_vector
from qnewton.encodings.arrays import padded
from qnewton.encodings.product import wires_of
from qnewton.errors import InputError
from qnewton.gates.control import call_when
from qnewton.gates.routine import Op, Routine, call, gate
from qnewton.records import PlainRecord

_VARIANCE_RISK = 0.1  # the share of the risk that goes to bounding the variance


@dataclass(frozen=True)
class _TestNotes(PlainRecord):
    """The test qubit's place, the overlap for a mean score of 1, and the encodings' error in the overlap."""

    system: int
    scale: float
    error: float


def overlap(
    left: Source,
    right: Source,
    accuracy: float,
    confidence: float = 0.99,
    *,
    shots: int | None = None,
    imaginary: bool = False,
    name: str = "overlap",
) -> Estimator:
    """The real or imaginary part of vdot(left, right), to within `accuracy` unless `shots` is given.

    The encodings' errors and any gate noise widen the interval further.
    """

    def build() -> list[Experiment]:
        first, second = lazily(left)(), lazily(right)()
        for vector in (first, second):
            check_vector(vector, "an overlap")
        if first.shape != second.shape:
            raise InputError(
                f"an overlap needs vectors of one size, not {first.shape[0]} and {second.shape[0]}."
            )
        system = len(first.system_qubits)
        ops = [
            op
            for side, vector in enumerate((first, second))
            for op in call_when(vector.routine, wires_of(vector, system + 1), {system: side})
        ]
        return [_experiment(name, first, second, ops, imaginary, _planner(accuracy, confidence, shots))]

    (outcome,) = yield build
    return read_test(outcome, confidence)


def expectation(
    operator: Source,
    vector: Source,
    accuracy: float,
    confidence: float = 0.99,
    *,
    shots: int | None = None,
    imaginary: bool = False,
    name: str = "expectation",
) -> Estimator:
    """As `overlap`, for vdot(v, A v). v is prepared once, and only A is controlled."""

    def build() -> list[Experiment]:
        matrix, start = lazily(operator)(), lazily(vector)()
        check_square(matrix, "an expectation")
        check_vector(start, "an expectation")
        image, system = matrix @ start, len(start.system_qubits)
        ops = [
            call(start.routine, wires_of(start, system + 1)),
            *call_when(matrix.routine, wires_of(matrix, start.routine.width + 1), {system: 1}),
        ]
        return [_experiment(name, start, image, ops, imaginary, _planner(accuracy, confidence, shots))]

    (outcome,) = yield build
    return read_test(outcome, confidence)


def _planner(accuracy: float, confidence: float, shots: int | None) -> Callable[[float, float], int]:
    """A function that gives the shots, from the overlap's scale and a bound on the chance of zero flags."""

    def plan(scale: float, kept: float) -> int:
        ratio = min(scale / accuracy, 1e9)
        # Bernstein's inequality solved for the shots, with a tenth to spare for bounding the variance.
        return shots or whole_shots(_tail(1 - confidence) * (2.2 * kept * ratio**2 + 10 * ratio))

    return plan


def _tail(risk: float) -> float:
    """The logarithm in Bernstein's inequality, for what the variance's bound leaves of the risk."""
    return math.log(2 / ((1 - _VARIANCE_RISK) * risk))


def _experiment(
    name: str,
    first: BlockEncoding,
    second: BlockEncoding,
    branches: list[Op],
    imaginary: bool,
    plan: Callable[[float, float], int],
) -> Experiment:
    """`branches` prepares `first` where the qubit above the system is 0, and `second` where it is 1."""
    system, stages = len(first.system_qubits), (Stage.of(first), Stage.of(second))
    split = gate("h", system)
    turn = [gate("rz", system, angle=-math.pi / 2)] * imaginary
    ops = [split, *turn, *branches, split]
    width = max(system + 1, *(qubit + 1 for op in ops for qubit in op.qubits))
    routine = Routine("hadamard_test", width, ops, -math.pi / 4 * imaginary)

    def amplitudes(sign: int) -> np.ndarray:
        return (stages[0].block() + sign * (-1j if imaginary else 1) * stages[1].block()) / 2

    drift = sum(each.error / (each.alpha or 1) for each in (first, second)) / 2
    kept = sum((each.norm_bound / each.alpha) ** 2 if each.alpha else 1 for each in (first, second)) / 2
    error = first.error * (second.norm_bound + second.error) + first.norm_bound * second.error
    notes = _TestNotes(system, first.alpha * second.alpha, error)
    return Experiment(
        name,
        Stage(routine, first.shape, 1.0, 0.0, drift, lambda: amplitudes(1)),
        width,
        plan(notes.scale, kept),
        notes.to_plain(),
        lambda: np.concatenate([padded(np.abs(amplitudes(sign)[:, 0]) ** 2) for sign in (1, -1)]),
    )


def is_test(outcome: Outcome) -> bool:
    """Whether these are the counts of a Hadamard test."""
    return outcome.notes.keys() == {field.name for field in fields(_TestNotes)}


def read_test(outcome: Outcome, confidence: float) -> Estimate:
    """Each shot scores 1, -1, or 0 if a flag is set. Bernstein's inequality bounds their mean."""
    notes, shots, risk = _TestNotes.from_plain(outcome.notes), outcome.shots, 1 - confidence
    plus, minus = (float(outcome.tallies[outcome.results >> notes.system == side].sum()) for side in (0, 1))
    variance = binomial(plus + minus, shots, 2 * _VARIANCE_RISK * risk).high
    range_term = 2 * _tail(risk) / (3 * shots)
    half_width = range_term + math.sqrt(range_term**2 + 3 * range_term * variance)
    mean, clean = (plus - minus) / shots, max(outcome.fidelity, 1e-12)
    half_width += 1 - clean  # a shot that a gate error touched may score anything
    low, high = np.clip([(mean - half_width) / clean, (mean + half_width) / clean], -1, 1)
    return Estimate.within(mean, low, high).in_units(notes.scale, notes.error)
