"""Runs of gates, multiplied out into tables that act on a state in a pass or two."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Sequence
from functools import cached_property
from typing import Self, cast

import numpy as np

from qnewton.backends.simulation.state import State

ROUNDING = 1e-13  # a smaller entry of a unitary is taken for zero
_SHORT_ROW = 32  # on shorter rows, a matrix product costs more to call than to work out


class Step:
    """A unitary on some wires, of which wire 0 is the least significant bit of any index.

    It is no `ABC`, since that slows `isinstance`, which planning calls many times for each step.
    """

    _inverse: Step | None = None

    @abstractmethod
    def apply(self, state: State, qubits: Sequence[int]) -> None:
        """Act on the state, with wire i on `qubits[i]`."""

    @abstractmethod
    def _inverted(self) -> Step: ...

    @property
    def has_inverse(self) -> bool:
        """Whether the inverse has been made."""
        return self._inverse is not None

    @property
    def inverse(self) -> Self:
        if self._inverse is None:
            self._inverse = self._inverted()
            self._inverse._inverse = self
        return cast(Self, self._inverse)

    def undoes(self, other: Step) -> bool:
        """Whether it is known to be the other's inverse. Nothing is worked out to decide."""
        return self._inverse is other


Placed = tuple[Step, Sequence[int]]


class Piece(Step):
    """A step that is one table. `targets` are the wires whose value it can change; the rest are controls."""

    targets: Sequence[int] = ()
    permutes = True  # whether it takes basis states to basis states


class Diagonal(Piece):
    """Basis state j gains the phase `values[j]`, or `values[labels[j]]` if there are labels."""

    def __init__(self, values: np.ndarray, labels: np.ndarray | None = None) -> None:
        self.values, self.labels = values, labels

    def apply(self, state: State, qubits: Sequence[int]) -> None:
        state.multiply(qubits, self.values, self.labels)

    def _inverted(self) -> Diagonal:
        return Diagonal(self.values.conj(), self.labels)


class Permutation(Piece):
    """Basis state j becomes `phases[j]` times the basis state `images[j]`."""

    def __init__(self, images: np.ndarray, phases: np.ndarray) -> None:
        self.images, self.phases = images, phases
        changed = int(np.bitwise_or.reduce(images ^ np.arange(len(images))))
        self.targets = [wire for wire in range(changed.bit_length()) if changed >> wire & 1]

    @cached_property
    def _sources(self) -> np.ndarray:
        sources = np.empty_like(self.images)
        sources[self.images] = np.arange(len(sources))
        return sources

    @cached_property
    def _has_phases(self) -> bool:
        return bool(np.abs(self.phases - 1).max() > ROUNDING)

    def apply(self, state: State, qubits: Sequence[int]) -> None:
        if self._has_phases:
            state.multiply(qubits, self.phases)
        state.data = state.arrange(qubits).reshape(len(self.images), -1).take(self._sources, axis=0).ravel()

    def _inverted(self) -> Permutation:
        return Permutation(self._sources, self.phases[self._sources].conj())


class Blocks(Piece):
    """`blocks[j]` acts on the lowest wires where the wires above them hold j."""

    permutes = False

    def __init__(self, blocks: np.ndarray) -> None:
        self.blocks = np.ascontiguousarray(blocks, dtype=complex)
        self.targets = range(blocks.shape[1].bit_length() - 1)

    @cached_property
    def _entries(self) -> np.ndarray:
        return np.ascontiguousarray(self.blocks.transpose(1, 2, 0))

    def apply(self, state: State, qubits: Sequence[int]) -> None:
        cases, size, _ = self.blocks.shape
        if size == 2 and cases > 16 and len(state.data) < _SHORT_ROW * cases:
            (a, b), (c, d) = self._entries
            low, high = state.arrange(qubits[:1], qubits[1:]).reshape(2, -1, cases)
            leak = c * low
            low *= a
            low += b * high
            high *= d
            high += leak
        else:
            state.data = (self.blocks @ state.arrange(qubits).reshape(cases, size, -1)).ravel()

    def _inverted(self) -> Blocks:
        return Blocks(self.blocks.conj().swapaxes(1, 2))


def simplest(blocks: np.ndarray) -> Piece:
    """The piece for these blocks: a diagonal or a permutation if they amount to one."""
    cases, size, _ = blocks.shape
    is_large = np.abs(blocks) > ROUNDING
    if np.count_nonzero(is_large) > cases * size:
        return Blocks(blocks)
    rows = is_large.argmax(axis=1)
    phases = np.take_along_axis(blocks, rows[:, np.newaxis], axis=1).ravel().astype(complex)
    return permutation((rows + size * np.arange(cases)[:, np.newaxis]).ravel(), phases)


def permutation(images: np.ndarray, phases: np.ndarray) -> Permutation | Diagonal:
    """The piece that takes basis state j to `phases[j]` times `images[j]`."""
    piece = Permutation(images, phases)
    return piece if piece.targets else Diagonal(phases)


def multiplied_out(parts: Sequence[Placed], targets: Sequence[int], controls: Sequence[int]) -> np.ndarray:
    """The blocks of the product of the parts, which change no wire but the targets."""
    size, columns = 1 << len(targets), range(-len(targets), 0)
    wires = [*targets, *controls]
    state = State(np.tile(np.eye(size), (1 << len(controls), 1)), [*wires[::-1], *columns[::-1]])
    for step, where in parts:
        step.apply(state, where)
    return state.arrange(wires, columns).reshape(-1, size, size)
