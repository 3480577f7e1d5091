"""The seam between algorithms and whatever runs their circuits.

An algorithm is a generator. Each round it yields a function that builds the round's experiments, and is
sent their outcomes. It reads nothing but those outcomes, notes included, so counts can come back from any
machine at any time, and decoding them builds no circuit. If building fails, the error is thrown into it.
"""

from __future__ import annotations

from collections.abc import Callable, Generator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from qnewton.encodings import BlockEncoding
from qnewton.encodings.arrays import bits
from qnewton.gates.routine import Routine


@dataclass(frozen=True)
class Stage:
    """A circuit and its meaning in the user's units, with all but the system qubits read at zero.

    An operator is `scale` times the block. Entry j of a vector is `offset` plus `scale` times amplitude j,
    where either may hold one number per entry. `block` works those amplitudes out in NumPy, not from gates.
    """

    routine: Routine
    shape: tuple[int, int]
    scale: float | np.ndarray
    offset: float | np.ndarray
    error_bound: float
    block: Callable[[], np.ndarray]
    warnings: tuple[str, ...] = ()

    @classmethod
    def of(
        cls, encoding: BlockEncoding, units: float | np.ndarray = 1.0, offset: float | np.ndarray = 0.0
    ) -> Stage:
        """The stage for `offset + units * encoding`."""
        error = float(np.max(units)) * encoding.error

        def block() -> np.ndarray:
            return encoding.matrix / (encoding.alpha or 1)

        return cls(encoding.routine, encoding.shape, units * encoding.alpha, offset, error, block)

    @property
    def system(self) -> int:
        """How many of the lowest qubits hold the index."""
        return bits(max(self.shape))


@dataclass(frozen=True)
class Experiment:
    """A stage to run `shots` times, measuring its lowest `measured` qubits.

    `notes` is plain data that comes back with the counts: all that the algorithm needs to read them.
    `model` gives the chances of the results 0, 1, 2... from the NumPy meaning, for the model backend. It may
    stop after those whose flags are all zero: what is left of 1 goes to the next result.
    """

    name: str
    stage: Stage
    measured: int
    shots: int
    notes: dict[str, Any]
    model: Callable[[], np.ndarray]


class Outcome(NamedTuple):
    """An experiment's counts: `tallies[i]` shots gave the bits `results[i]`, qubit 0 least significant.

    Tallies may be fractions once readout error is corrected. `fidelity` is a cautious estimate of the share
    of shots that no gate error touched. An `inherited` outcome comes from a job record that an earlier
    release began. It answers that release's request, not the one just made, so read it by its own notes.
    """

    notes: dict[str, Any]
    results: np.ndarray
    tallies: np.ndarray
    fidelity: float = 1.0
    inherited: bool = False

    @property
    def shots(self) -> int:
        return round(self.tallies.sum())


@dataclass(frozen=True)
class Answer:
    """The result keys of one kind of problem. `found` is false for no convergence or no verdict."""

    found: bool
    message: str
    values: dict[str, Any]
    classical: list[str]
    warnings: tuple[str, ...] = ()


Round = Callable[[], list[Experiment]]
Algorithm = Generator[Round, list[Outcome], Answer]
