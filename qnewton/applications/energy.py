"""The elastic energy of a chain, measured from its displacements x.

With the stretches s = C x for a circulant C, the energy is the expectation of
A = sum_p k_p / (p + 1) diag(s)^(p-1) in the vector v = C x. The paper's route takes diag(C x)^(p+1) instead,
in the uniform superposition. Where circuits may be deep, amplitude estimation reads the number v* A v in
about 1 / eps queries. Elsewhere a Hadamard test reads it in one round, from about 1 / eps^2 shots.
"""

from collections.abc import Generator
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from qnewton.algorithms.estimation import amplitude, hadamard
from qnewton.algorithms.estimation.depth import affordable_queries
from qnewton.algorithms.estimation.intervals import Estimate, Estimator
from qnewton.algorithms.estimation.together import together
from qnewton.algorithms.experiment import Outcome, Round
from qnewton.algorithms.toolkit import diagonal_of, load_vector
from qnewton.encodings import BlockEncoding, circulant, dense, identity, lcu, product
from qnewton.problems.kinds.chain import ChainProblem

ENERGY_NOTE = "loaded the measured displacements and their differences into the energy circuit"
_DEFAULT_EPS = 1e-3
_PER_ROUND = 64  # energies, which bounds the circuits that are held at once
_NOISY_SHOTS = 20_000  # beyond these, gate errors and not shots set the interval's width


def measure_energies(
    problem: ChainProblem, rows: np.ndarray
) -> Generator[Round, list[Outcome], list[dict[str, float]]]:
    """The `value`, `low` and `high` of the energy for each row of displacements. The rows share rounds."""
    estimates: list[Estimate] = []
    for first in range(0, len(rows), _PER_ROUND):
        batch = enumerate(rows[first : first + _PER_ROUND], first)
        estimators = [_Energy(problem, x).estimator(f"energy_{number}", len(rows)) for number, x in batch]
        estimates += yield from together(estimators, partial(_inherited, problem, len(estimators)))
    return [estimate._asdict() for estimate in estimates]


def _inherited(problem: ChainProblem, count: int, outcomes: list[Outcome]) -> list[Estimate] | None:
    """The energies from a stored round, if it is one Hadamard test for each. It may be a Newton step's."""
    if len(outcomes) == count and all(map(hadamard.is_test, outcomes)):
        return [hadamard.read_test(outcome, problem.confidence) for outcome in outcomes]
    return None


@dataclass(frozen=True)
class _Energy:
    """The circuits for the energy at the displacements x."""

    problem: ChainProblem
    x: np.ndarray

    def estimator(self, name: str, count: int) -> Estimator:
        """Measure it, as one of `count` energies, to eps times the larger of it and one spring's."""
        problem, eps = self.problem, self.problem.eps or _DEFAULT_EPS
        accuracy = eps * self._largest_spring or 1.0
        if problem.noisy or problem.backend.single_round or problem.shots:
            shots = problem.shots or (_NOISY_SHOTS if problem.noisy else None)
            test = partial(hadamard.expectation, self._operator, self._vector)
            return (yield from test(accuracy, problem.confidence, shots=shots, name=name))

        # Amplitude estimation sees no sign, so an energy that may be negative is first raised above zero.
        is_positive = all(power % 2 and weight > 0 for power, weight in self._weights.items())
        shift = 0.0 if is_positive else self._largest_spring * len(self._ring)
        found = yield from amplitude.length(
            partial(self._number, shift),
            accuracy,
            problem.confidence,
            relative=eps if is_positive else 0.0,
            shots=max(amplitude.LEAST_SHOTS, round(problem.backend.round_shots / count)),
            max_queries=lambda number: affordable_queries(number.routine, problem.backend, count),
            name=name,
        )
        return Estimate(*(end - shift for end in found))

    @cached_property
    def _weights(self) -> dict[int, float]:
        """The coefficient of s^(p + 1) in a spring's energy, for each power p of its force."""
        return {power: k / (power + 1) for power, k in enumerate(self.problem.stiffness.tolist(), 1) if k}

    @cached_property
    def _ring(self) -> np.ndarray:
        """The displacements round a ring, less their median: no stretch changes, and alpha shrinks."""
        ring = np.append(self.x, 0) if self.problem.boundary == "walls" else self.x
        return ring - np.sort(ring)[len(ring) // 2]

    @cached_property
    def _largest_spring(self) -> float:
        """A bound on the size of any one spring's energy."""
        longest = np.abs(self.problem.differences @ self.x).max()
        return float(sum(abs(weight) * longest ** (power + 1) for power, weight in self._weights.items()))

    @property
    def _follows_paper(self) -> bool:
        return self.problem.construction == "paper"

    def _number(self, shift: float) -> BlockEncoding:
        """The 1 x 1 matrix shift + v* A v."""
        vector = self._vector()
        return lcu([vector.adjoint() @ (self._operator() @ vector), identity(1)], [1, shift])

    def _vector(self) -> BlockEncoding:
        return (
            load_vector(self.problem, np.ones(len(self._ring))) if self._follows_paper else self._stretches()
        )

    def _operator(self) -> BlockEncoding:
        diagonal = self._diagonal()
        counts = [power + 1 if self._follows_paper else power - 1 for power in self._weights]
        terms = [product(*[diagonal] * count) if count else identity(len(self._ring)) for count in counts]
        return lcu(terms, list(self._weights.values()))

    def _stretches(self) -> BlockEncoding:
        method = "fourier" if self._follows_paper else "auto"
        return circulant({0: -1, 1: 1}, len(self._ring), method=method) @ load_vector(
            self.problem, self._ring
        )

    def _diagonal(self) -> BlockEncoding:
        """diag s."""
        problem, stretches = self.problem, self.problem.differences @ self.x
        if self._follows_paper:
            return diagonal_of(problem, self._stretches())
        if problem.diagonal == problem.state_prep == "auto":  # one flag, where the lemma takes a register
            return dense(np.diag(stretches))
        return diagonal_of(problem, load_vector(problem, stretches))
