"""A state vector that holds only the qubits in use, in whichever order the last operation left them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache

import numpy as np

_CACHED_BITS = 14  # index tables up to this size are kept, at 128 kB each at most
_INNER_BITS = 7  # NumPy's loops reach full speed on runs of about 2^7 entries
_STRAY_NORM = 1e-8  # rounding leaves far less than this on a work qubit that the gates return to zero


class WorkQubitError(Exception):
    """A routine left a work qubit set, so it can be simulated only with every qubit held."""


class State:
    """Amplitudes over the qubits in `order`, the most significant first. Every other qubit is zero.

    Qubits are named by integers. Negative ones are never passed in by a caller: they number the columns when
    several states are evolved at once, and name the work qubits.
    """

    def __init__(self, data: np.ndarray | None = None, order: Iterable[int] = ()) -> None:
        self.data = np.ones(1, dtype=complex) if data is None else data.astype(complex).ravel()
        self.order = list(order)
        self._last_name = min([0, *self.order])

    def work_qubits(self, count: int) -> range:
        """Names for this many new qubits."""
        self._last_name -= count
        return range(self._last_name, self._last_name + count)

    def arrange(self, high: Sequence[int], low: Sequence[int] = ()) -> np.ndarray:
        """Put these qubits at the top and the bottom of the index, each least significant first."""
        order, top = self.order, list(high[::-1])
        if not low and order[: len(top)] == top:
            return self.data
        chosen = {*high, *low}
        self._hold(chosen)
        order = self.order
        wanted = [*top, *(qubit for qubit in order if qubit not in chosen), *low[::-1]]
        moving = len(order)
        while moving and wanted[moving - 1] == order[moving - 1]:
            moving -= 1
        if moving:
            weights = tuple(1 << (moving - 1 - order.index(qubit)) for qubit in wanted[moving - 1 :: -1])
            self.data = self.data.reshape(1 << moving, -1).take(bit_sums(weights), axis=0).ravel()
            self.order = wanted
        return self.data

    def multiply(self, qubits: Sequence[int], values: np.ndarray, labels: np.ndarray | None = None) -> None:
        """Multiply by `values[j]`, or by `values[labels[j]]`, where these qubits hold j."""
        order = self.order
        weights = dict(zip(qubits, [1 << bit for bit in range(len(qubits))]))
        # The table is repeated along the lowest qubits, so that the innermost loop is a long one.
        outer, inner = order[:-_INNER_BITS], order[-_INNER_BITS:]
        listed = [*(qubit for qubit in outer if qubit in weights), *inner]
        index = bit_sums(tuple([weights.get(qubit, 0) for qubit in reversed(listed)]))
        table = values.take(index if labels is None else labels.take(index))
        view = self.data.reshape(*[2] * len(outer), -1)
        view *= table.reshape(*[1 + (qubit in weights) for qubit in outer], -1)

    def release(self, qubits: Iterable[int]) -> None:
        """Stop holding these qubits, after checking that they are zero."""
        if held := [qubit for qubit in qubits if qubit in self.order]:
            rows = self.arrange(held).reshape(1 << len(held), -1)
            if np.vdot(rows[1:], rows[1:]).real > _STRAY_NORM**2 * np.vdot(rows[0], rows[0]).real:
                raise WorkQubitError
            self.data, self.order = rows[0].copy(), self.order[len(held) :]

    def _hold(self, qubits: set[int]) -> None:
        if new := qubits.difference(self.order):
            data = np.zeros(len(self.data) << len(new), dtype=complex)
            data[: len(self.data)] = self.data
            self.data, self.order = data, [*sorted(new, reverse=True), *self.order]


def bit_sums(weights: tuple[int, ...]) -> np.ndarray:
    """For each j, the sum of `weights[b]` over the bits b that are set in j. Do not change the result."""
    if len(weights) <= _CACHED_BITS:
        return _small_bit_sums(weights)
    half = len(weights) // 2
    return np.add.outer(bit_sums(weights[half:]), bit_sums(weights[:half])).ravel()


@lru_cache(maxsize=256)
def _small_bit_sums(weights: tuple[int, ...]) -> np.ndarray:
    sums = np.zeros(1 << len(weights), dtype=np.int64)
    for bit, weight in enumerate(weights):
        np.add(sums[: 1 << bit], weight, out=sums[1 << bit : 2 << bit])
    return sums
