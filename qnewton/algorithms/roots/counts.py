"""The counts of a detection circuit: each shot gives a site j and a sign whose mean is f(x_j) / alpha.

Neighbouring sites are pooled into 2^level bins per axis, so the shots needed do not grow with the grid.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from qnewton.algorithms.experiment import Outcome
from qnewton.errors import LimitError

_MAX_INDEX_BITS = 60  # an index and its sign must fit a 64-bit integer
_EMPTY = 1e-9  # the shots that an empty bin is given, so that its limits are wide and not undefined
_NORMAL_SHOTS = 20  # from this many shots in a bin, its statistics are close to normal
# Counts are garbled only if they are off by far more than chance, or any ordinary noise, would put them.
_SIGMAS = 8
_UNEVENNESS = 0.1  # the relative spread of the bins' shots
_ROUGHNESS = 0.25  # the share of the means' variance that no polynomial of the fit's degree explains
_FAINTNESS = 0.05  # the share of the expected power that must be there


def hoeffding(bits: int, risk: float) -> float:
    """A bin's mean sign is within this over sqrt(shots) of the truth.

    That holds for 2^bits bins at once, except with probability `risk`.
    """
    return math.sqrt(2 * math.log(2 * 2**bits / risk))


@dataclass(frozen=True)
class Counts:
    """Each index that came up, its shots, and the sum of their signs. An index has `qubits` bits per axis."""

    qubits: int
    axes: int
    indices: np.ndarray
    shots: np.ndarray
    signs: np.ndarray
    fidelity: float

    @classmethod
    def read(cls, outcome: Outcome, qubits: int, axes: int) -> Counts:
        if (width := qubits * axes) > _MAX_INDEX_BITS:
            raise LimitError(
                f"counts are read for up to 2^{_MAX_INDEX_BITS} points, not 2^{width}. Use fewer grid_qubits."
            )
        indices, slots = np.unique(outcome.results % (1 << width), return_inverse=True)
        signs = np.where(outcome.results >> width & 1, -1.0, 1.0) * outcome.tallies
        sums = np.bincount(slots, outcome.tallies), np.bincount(slots, signs)
        return cls(qubits, axes, indices, *sums, outcome.fidelity)

    @property
    def total(self) -> float:
        return max(float(self.shots.sum()), _EMPTY)

    def bins(self, level: int) -> tuple[np.ndarray, np.ndarray]:
        """The shots and the mean sign in each bin, the first axis varying fastest."""
        slots, count = self._slots(level), 1 << level * self.axes
        shots = np.maximum(np.bincount(slots, self.shots, count), _EMPTY)
        return shots, np.bincount(slots, self.signs, count) / shots

    def limits(self, level: int, risk: float) -> tuple[np.ndarray, np.ndarray]:
        """The least and the most that each bin's mean sign can be in an ideal circuit."""
        (shots, means), reach = self.bins(level), hoeffding(level * self.axes, risk)
        if self.fidelity >= 1:
            low, high = means - reach / np.sqrt(shots), means + reach / np.sqrt(shots)
        else:
            # A shot that an error touched may land anywhere, but it only adds to the untouched shots, which
            # fall evenly on the bins. So each sign's count bounds that sign's ideal chance from above.
            # The exponent of Chernoff's bound is doubled, because readout correction adds noise.
            seen = np.maximum(np.array([1 - means, 1 + means]) * shots / 2, 0)
            most = seen + reach**2 + reach * np.sqrt(reach**2 + 2 * seen)
            minus, plus = most / max(self.fidelity * shots.mean(), _EMPTY)
            low, high = 1 - 2 * minus, 2 * plus - 1
        return np.clip(low, -1, 1), np.clip(high, -1, 1)

    def strongest(self, sign: int, levels: Sequence[int], count: int) -> dict[int, float]:
        """Measured indices from the bins that most plainly have this sign, with those bins' z-scores."""
        found: dict[int, float] = {}
        for level in levels:
            (shots, means), slots = self.bins(level), self._slots(level)
            seen = np.flatnonzero(shots > _EMPTY)
            scores = sign * means[seen] * np.sqrt(shots[seen])
            for best in np.argsort(-scores)[:count]:
                index = self._best_site(sign, level, np.flatnonzero(slots == seen[best]))
                found[index] = max(found.get(index, -math.inf), float(scores[best]))
        return dict(sorted(found.items(), key=lambda entry: -entry[1])[:count])

    def filled_level(self, finest: int) -> int:
        """The finest level, up to this one, whose bins hold enough shots for normal statistics."""
        return int(np.clip(math.log2(self.total / _NORMAL_SHOTS) // self.axes, 0, finest))

    def is_uneven(self, level: int) -> bool:
        """Whether the shots fail to fall evenly on the bins, as the uniform superposition makes them."""
        shots, _ = self.bins(level)
        allowed = _UNEVENNESS**2 + (1 / max(self.fidelity, _EMPTY) - 1) ** 2
        return bool(len(shots) * shots.var() / shots.mean() > self._chance(len(shots)) + allowed * self.total)

    def is_rough(self, level: int, centres: np.ndarray, degrees: Sequence[int]) -> bool:
        """Whether the bins' means, at these centres, are far from every polynomial of these degrees."""
        shots, means = self.bins(level)
        smooth = means.reshape([len(centres)] * self.axes, order="F")
        for axis, degree in enumerate(degrees):
            if degree + 1 < len(centres):
                basis, _ = np.linalg.qr(chebvander(centres, degree))
                weights = np.tensordot(basis.T, smooth, (1, axis))
                smooth = np.moveaxis(np.tensordot(basis, weights, 1), 0, axis)
        residual = shots @ (means - smooth.ravel(order="F")) ** 2
        allowed = _ROUGHNESS * shots @ (means - np.average(means, weights=shots)) ** 2
        allowed += _UNEVENNESS**2 * shots @ means**2 + (2 * (1 - self.fidelity)) ** 2 * self.total
        return bool(residual > self._chance(len(shots)) + allowed)

    def is_faint(self, level: int, mean_square: float) -> bool:
        """Whether the signs look like coin tosses, although their means should have this mean square."""
        shots, means = self.bins(level)
        least = _FAINTNESS * self.fidelity**2 * mean_square * self.total
        return bool(shots @ means**2 < least and least > self._chance(len(shots)) / 2)

    def _chance(self, bins: int) -> float:
        """The most that a chi-squared statistic of this many bins reaches by chance."""
        return (bins + _SIGMAS * (math.sqrt(2 * bins) + _SIGMAS / 2)) * (1 if self.fidelity >= 1 else 2)

    def _slots(self, level: int) -> np.ndarray:
        """The bin of each measured index: its top `level` bits on every axis."""
        mask = (1 << level) - 1
        tops = ((self.indices >> ((axis + 1) * self.qubits - level)) & mask for axis in range(self.axes))
        return np.sum([top << (axis * level) for axis, top in enumerate(tops)], axis=0)

    def _best_site(self, sign: int, level: int, inside: np.ndarray) -> int:
        """One of a bin's measured indices, found by keeping to the half that leans more to this sign."""

        def leaning(half: np.ndarray) -> float:
            return sign * self.signs[half].sum() / max(self.shots[half].sum(), _EMPTY)

        for bit, axis in product(reversed(range(self.qubits - level)), range(self.axes)):
            upper = (self.indices[inside] >> (axis * self.qubits + bit)) & 1
            inside = max(filter(len, (inside[upper == side] for side in (0, 1))), key=leaning)
        return int(self.indices[inside[0]])
