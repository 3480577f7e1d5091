"""The Hadamard test: the overlap of two encoded vectors, and the expectation of an encoded matrix.

One more qubit, just above the system, chooses between two branches and is measured in the X basis. Among the
shots whose flags are all zero, P(0) - P(1) is the real part of the branches' overlap. One round is enough.
"""

import math
from collections.abc import Callable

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

_VARIANCE_RISK = 0.1  # the share of the risk that goes to bounding the variance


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
    return _read(outcome, 1 - confidence)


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
    return _read(outcome, 1 - confidence)


def _planner(accuracy: float, confidence: float, shots: int | None) -> Callable[[float, float], int]:
    """The shots, from the scale of the result and the most that the chance of zero flags can be."""

    def plan(scale: float, kept: float) -> int:
        ratio = min(scale / accuracy, 1e9)
        return shots or whole_shots(_tail(1 - confidence) * (2.2 * kept * ratio**2 + 10 * ratio))

    return plan


def _tail(risk: float) -> float:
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
    notes = {
        "system": system,
        "scale": first.alpha * second.alpha,
        "error": first.error * (second.norm_bound + second.error) + first.norm_bound * second.error,
    }
    return Experiment(
        name,
        Stage(routine, first.shape, 1.0, 0.0, drift, lambda: amplitudes(1)),
        width,
        plan(notes["scale"], kept),
        notes,
        lambda: np.concatenate([padded(np.abs(amplitudes(sign)[:, 0]) ** 2) for sign in (1, -1)]),
    )


def _read(outcome: Outcome, risk: float) -> Estimate:
    """Each shot scores 1, -1, or 0 if a flag is set. Bernstein's inequality bounds their mean."""
    notes, shots = outcome.notes, outcome.shots
    plus, minus = (
        float(outcome.tallies[outcome.results >> notes["system"] == side].sum()) for side in (0, 1)
    )
    variance = binomial(plus + minus, shots, 2 * _VARIANCE_RISK * risk).high
    jump = 2 * _tail(risk) / (3 * shots)
    reach = jump + math.sqrt(jump**2 + 3 * jump * variance)
    mean, clean = (plus - minus) / shots, max(outcome.fidelity, 1e-12)
    reach += 1 - clean  # a shot that a gate error touched may score anything
    low, high = np.clip([(mean - reach) / clean, (mean + reach) / clean], -1, 1)
    return Estimate.within(mean, low, high).in_units(notes["scale"], notes["error"])
