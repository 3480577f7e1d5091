"""The largest eigenvalue by the power method, and the condition number from it.

Let y be the largest singular value of the block B, u a bound on it, and w the start state's weight on its
singular vector. The length a_k of (B / u)^k times the start state obeys, with or without a gap,

    (y / u)^k sqrt(w) <= a_k <= (y / u)^(k/2) a_(k/2).

The right side is the power method's ratio, and bounds y from below; the left side bounds it from above.
Each round measures both lengths, then raises k and lowers u, which keeps a_k from dying out exponentially.
By default the start is half of a maximally entangled pair, so w is at least 1 / size for every matrix.
"""

import math
from collections.abc import Callable, Generator
from dataclasses import dataclass, replace
from functools import partial
from itertools import count

import numpy as np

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
from qnewton.algorithms.experiment import Experiment, Outcome, Round
from qnewton.algorithms.readout import whole_shots
from qnewton.encodings import BlockEncoding, qsvt, state
from qnewton.encodings.arguments import check_vector
from qnewton.encodings.arrays import bits
from qnewton.errors import InputError, LimitError
from qnewton.gates.routine import Routine, call, gate
from qnewton.polynomials.powers import rescaled_power
from qnewton.records import PlainRecord

_HITS = 2000  # shots with zero flags that a round plans for, if the bound is tight
_MAX_ROUNDS = 100
_STALLED = 0.98  # the share of its width that an interval keeps once further rounds no longer help


@dataclass(frozen=True)
class _PowerNotes(PlainRecord):
    """The matrix's alpha and error, u and w as above, and the measured vector's alpha and error."""

    alpha: float
    error: float
    bound: float
    weight: float
    scale: float
    slack: float


@dataclass(frozen=True)
class _PowerMethod:
    """With `complement`, the singular values x of the block are replaced by sqrt(1 - x^2)."""

    name: str
    operator: Callable[[], BlockEncoding]
    start: Callable[[], BlockEncoding] | None
    weight: float | None
    shots: int | None
    max_queries: int
    complement: bool = False

    def round(self, exponent: int, bound: float) -> list[Experiment]:
        matrix = self.operator()
        if not matrix.alpha:
            raise InputError("the power method needs a non-zero alpha. Give a zero matrix one with scale.")
        weight = self.weight or 1 / matrix.shape[1]
        if not self.complement:
            bound = min(bound, max((matrix.norm_bound + matrix.error) / matrix.alpha, 1e-3))
        tolerance = 0.01 * math.sqrt(weight)
        experiments = []
        for power in (exponent // 2, exponent):
            series = rescaled_power(power, bound, tolerance, self.max_queries)
            if self.complement:
                series[2::4] *= -1  # T_2j(sqrt(1 - x^2)) = (-1)^j T_2j(x)
            # The bounds are for the block as it really is, and its error is added once, at the end.
            powered = qsvt(replace(matrix, error=0.0), series)
            vector = _on_entangled_pair(powered) if self.start is None else powered @ self._start()
            notes = _PowerNotes(
                matrix.alpha, matrix.error, bound, weight, vector.alpha, tolerance + vector.error
            )
            shots = self.shots or whole_shots(_HITS * vector.alpha**2 / weight)
            experiments.append(success_experiment(f"{self.name}_{power}", vector, shots, notes))
        return experiments

    def _start(self) -> BlockEncoding:
        assert self.start is not None
        check_vector(vector := self.start(), "the power method's start")
        return vector / (vector.alpha or 1)

    def run(
        self, tolerance: Callable[[float, _PowerNotes], float], confidence: float
    ) -> Generator[Round, list[Outcome], tuple[Estimate, _PowerNotes]]:
        """y and the last notes. `tolerance` gives the half-width that is wanted, from the bound so far."""
        known, exponent = Estimate(0.5, 0.0, 1.0), 4
        for number in count(1):
            try:
                outcomes = yield partial(self.round, exponent, known.high)
            except LimitError:
                if number == 1:
                    raise
                break
            notes, before = _PowerNotes.from_plain(outcomes[0].notes), known.high - known.low
            value, low, high = _bounds(outcomes, exponent, round_risk(confidence, number))
            low = max(low, known.low)
            if low > high:  # the counts contradict each other, or the promised overlap
                return Estimate(value, 0.0, 1.0), notes
            known, wanted = Estimate.within(value, low, high), 2 * tolerance(high, notes)
            if high - low <= wanted or high - low > _STALLED * before or number == _MAX_ROUNDS:
                break
            # The bounds end up about a factor weight^(-1 / 2k) apart: halve that, or stop at what is wanted.
            spread = max(math.log(high / low) / 2 if low else math.inf, 0.9 * wanted / high)
            exponent = 4 * max(math.ceil(math.log(2 / notes.weight) / (8 * spread)), 1)
        return known, notes


def largest_eigenvalue(
    operator: Source,
    accuracy: float,
    confidence: float = 0.99,
    *,
    start: Source | None = None,
    overlap: float | None = None,
    shots: int | None = None,
    max_queries: int = MAX_QUERIES,
    name: str = "power",
) -> Estimator:
    """The largest eigenvalue of a positive semidefinite matrix, or the largest singular value of any other.

    A `start` vector saves the entangled copy's qubits, but then the upper end rests on `overlap`: a lower
    bound on |<top eigenvector|start>|^2 / start.alpha^2. For a diagonal matrix and the uniform superposition
    that is 1 / size. The interval stays true but wider if noise, `max_queries` or a backend's limit is met.
    """
    if (start is None) != (overlap is None) or (overlap is not None and not 0 < overlap <= 1):
        raise InputError(
            "give start and overlap together, or neither. overlap is a lower bound, over 0 and at most 1, "
            "on the start's squared overlap with the top eigenvector."
        )
    begin = None if start is None else lazily(start)
    method = _PowerMethod(name, lazily(operator), begin, overlap, shots, max_queries)
    found, notes = yield from method.run(
        lambda _, notes: max(accuracy - notes.error, accuracy / 10) / notes.alpha, confidence
    )
    return found.in_units(notes.alpha, notes.error, least=0.0)


def condition_number(
    operator: Source,
    accuracy: float,
    confidence: float = 0.99,
    *,
    shots: int | None = None,
    max_queries: int = MAX_QUERIES,
    name: str = "power",
) -> Estimator:
    """The largest singular value over the smallest, to a relative `accuracy`.

    The smallest comes from the power method on I - B* B. If it cannot be told from zero, `high` is infinite.
    """
    source = lazily(operator)

    def tall() -> BlockEncoding:
        return source() if source().shape[0] >= source().shape[1] else source().adjoint()

    share, each = accuracy / (2 + 4 * accuracy), (1 + confidence) / 2
    method = _PowerMethod(name, tall, None, None, shots, max_queries)
    top, notes = yield from method.run(lambda bound, _: share * bound, each)
    rest, _ = yield from replace(method, complement=True).run(
        lambda bound, _: share * (1 - bound**2) / bound, each
    )
    value, high, low = (math.sqrt((1 - y) * (1 + y)) for y in rest)
    top, bottom = (
        each.in_units(1, notes.error / notes.alpha, 0.0) for each in (top, Estimate(value, low, high))
    )
    least = max(top.low / bottom.high, 1)
    most = top.high / bottom.low if bottom.low else math.inf
    return Estimate.within(top.value / (bottom.value or bottom.high), least, max(most, least))


def _bounds(outcomes: list[Outcome], exponent: int, risk: float) -> Estimate:
    """y, from the measured lengths a_(k/2) and a_k by the two inequalities above."""
    notes = _PowerNotes.from_plain(outcomes[0].notes)
    half, whole = (_length(outcome, risk / 2) for outcome in outcomes)
    low = max((whole.low / half.high) ** (2 / exponent), whole.low ** (1 / exponent))
    high = min(
        (whole.high / math.sqrt(notes.weight)) ** (1 / exponent),
        (half.high / math.sqrt(notes.weight)) ** (2 / exponent),
        1,
    )
    value = (whole.value / half.value) ** (2 / exponent) if whole.low and half.low else (low + high) / 2
    return Estimate(min(value, 1), low, high).in_units(notes.bound, 0.0)


def _length(outcome: Outcome, risk: float) -> Estimate:
    notes = _PowerNotes.from_plain(outcome.notes)
    return Estimate(*map(math.sqrt, success_chance(outcome, risk))).in_units(notes.scale, notes.slack, 0.0)


def _on_entangled_pair(matrix: BlockEncoding) -> BlockEncoding:
    """A square matrix applied to the upper register of sum_j |j>|j> / sqrt(size)."""
    size = matrix.shape[0]
    copy = bits(size)
    ops = [
        call(state(np.ones(size)).routine),
        *(gate("cx", bit, copy + bit) for bit in range(copy)),
        call(matrix.routine, range(copy, copy + matrix.routine.width)),
    ]
    return BlockEncoding(
        Routine("power_method", copy + matrix.routine.width, ops),
        (size << copy, 1),
        matrix.alpha,
        matrix.error,
        lambda: (matrix.matrix @ np.eye(size, 1 << copy)).reshape(-1, 1) / math.sqrt(size),
        (matrix,),
    )
