"""A D A^-1 without running A, where the diagonal D singles out only a few basis states.

Two queries of a QSVT sequence have this form, and so has a round of amplitude amplification: D gives a phase
to the states whose flags are zero. A D A^-1 then gives that phase to their images under A, and treats all
that is orthogonal to those alike. So A's gates run once on each such state, however often A is repeated.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from qnewton.backends.simulation.pieces import ROUNDING, Diagonal, Placed, Step
from qnewton.backends.simulation.state import State, bit_sums
from qnewton.backends.simulation.tracing import composed


class Span:
    """The images of some basis states under `step`, which has `width` wires, worked out on first use."""

    def __init__(self, step: Step, width: int, states: np.ndarray) -> None:
        self.step, self.width, self.states = step, width, states
        self.entries = 1 << width + (len(states) - 1).bit_length()  # of the state that they are found in

    @cached_property
    def rows(self) -> np.ndarray:
        count = len(self.states)
        numbering = range(-(count - 1).bit_length(), 0)
        data = np.zeros((1 << len(numbering), 1 << self.width))
        data[range(count), self.states] = 1
        state = State(data, [*numbering[::-1], *range(self.width)[::-1]])
        self.step.apply(state, range(self.width))
        return state.arrange(numbering, range(self.width)).reshape(data.shape)[:count]


class Reflection(Step):
    """Where the wires above the span's hold j, the phase `usual[j]`, times `1 + changes[j, i]` on image i."""

    def __init__(self, span: Span, usual: np.ndarray, changes: np.ndarray) -> None:
        self.span, self.usual, self.changes = span, usual, changes

    def apply(self, state: State, qubits: Sequence[int]) -> None:
        rows, width = self.span.rows, self.span.width
        vectors = state.arrange(qubits[width:], qubits[:width]).reshape(-1, 1 << width)
        # Conjugating the narrower of the two factors spares a copy of the other.
        overlaps = (vectors.conj() @ rows.T).conj() if len(vectors) < len(rows) else vectors @ rows.conj().T
        scaled = overlaps.reshape(len(self.changes), -1, len(rows)) * self.changes[:, np.newaxis]
        vectors += scaled.reshape(overlaps.shape) @ rows
        cases = vectors.reshape(len(self.usual), -1)
        cases *= self.usual[:, np.newaxis]

    def _inverted(self) -> Reflection:
        return Reflection(self.span, self.usual.conj(), self.changes.conj())


class Split(NamedTuple):
    """A diagonal as `usual` phases on the `outside` wires, times `1 + changes` on a few `states` of A."""

    outside: tuple[int, ...]
    usual: np.ndarray
    states: np.ndarray
    changes: np.ndarray


class Finder:
    """Finds the reflections around one step A that have at most `most_states` states."""

    def __init__(self, most_states: int) -> None:
        self._most_states = most_states
        # The phases of a sequence share their labels. Each entry keeps those, so their id stays theirs.
        self._splitters: dict[object, tuple[_Splitter, np.ndarray | None]] = {}

    def split(self, centre: Sequence[Placed], inside: Sequence[int]) -> Split | None:
        """For the diagonal D that is made of these pieces, where A is on the wires `inside`."""
        touched = {wire for _, wires in centre for wire in wires}
        if 1 << len(set(inside) - touched) > self._most_states:
            return None
        diagonal, wires = composed(centre)
        assert isinstance(diagonal, Diagonal)
        if (key := (id(diagonal.labels), tuple(wires), tuple(inside))) not in self._splitters:
            self._splitters[key] = _Splitter(diagonal.labels, wires, inside), diagonal.labels
        return self._splitters[key][0].split(diagonal, self._most_states)


class _Splitter:
    """Splits the diagonals that have these labels and wires, for a step A on the wires `inside`."""

    def __init__(self, labels: np.ndarray | None, wires: Sequence[int], inside: Sequence[int]) -> None:
        self._outside = tuple(wire for wire in wires if wire not in inside)
        shared = [wire for wire in wires if wire in inside]
        self._shared = bit_sums(tuple(1 << inside.index(wire) for wire in shared))
        self._free = bit_sums(tuple(1 << place for place, wire in enumerate(inside) if wire not in wires))
        rows, columns = (tuple(1 << wires.index(wire) for wire in each) for each in (shared, self._outside))
        table = np.add.outer(bit_sums(rows), bit_sums(columns))
        table = table if labels is None else labels.take(table)
        # States of A with equal rows of labels form a class. The last state's class is taken for the usual.
        self._unusual = np.flatnonzero((table != table[-1]).any(axis=1))
        if labels is None or not len(self._unusual):
            self._rows, self._classes = table[self._unusual], np.arange(len(self._unusual))
        else:
            unusual = np.ascontiguousarray(table[self._unusual])
            _, first, self._classes = np.unique(
                unusual.view(f"V{unusual[0].nbytes}").ravel(), return_index=True, return_inverse=True
            )
            self._rows = unusual[first]
        self._usual_row = table[-1].copy()
        self._sizes = np.bincount(self._classes, minlength=len(self._rows)) * len(self._free)
        self._members: dict[bytes, tuple[np.ndarray, np.ndarray]] = {}

    def split(self, diagonal: Diagonal, most_states: int) -> Split | None:
        """None if more than `most_states` of A's basis states differ from the usual, or if none does."""
        usual = diagonal.values.take(self._usual_row)
        changes = diagonal.values.take(self._rows) / usual - 1
        differs = (np.abs(changes) > ROUNDING).any(axis=1)
        if not 0 < self._sizes @ differs <= most_states:
            return None
        if (key := differs.tobytes()) not in self._members:
            chosen = differs[self._classes]
            states = np.add.outer(self._shared[self._unusual[chosen]], self._free).ravel()
            self._members[key] = states, np.repeat(self._classes[chosen], len(self._free))
        states, classes = self._members[key]
        return Split(self._outside, usual, states, changes.take(classes, axis=0).T)
