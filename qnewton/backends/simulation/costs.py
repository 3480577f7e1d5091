"""How long a piece takes to make and to apply. Ratios steer the plan, and sums estimate its time."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

# Seconds, as measured on one core.
PER_STEP = 10e-6  # Python's own work for one step
PER_PASS = 1.5e-9  # for each amplitude that is read and written once
PER_PRODUCT = 1.5e-10  # for each multiplication inside a matrix product
_PER_BLOCK = 6e-8  # for calling one matrix product among many


class Load(NamedTuple):
    """How often a step is applied, and to how many amplitudes in all."""

    calls: float
    amplitudes: float


class Cost(NamedTuple):
    """A step takes `fixed` seconds, and `rate` for each amplitude. It holds up to `work` more qubits."""

    fixed: float
    rate: float
    work: int = 0

    def seconds(self, load: Load) -> float:
        return self.fixed * load.calls + self.rate * load.amplitudes


class Shape(NamedTuple):
    """The wires that a piece touches and those that it can change, as bit masks."""

    touched: int
    moved: int
    permutes: bool  # whether it takes basis states to basis states

    @classmethod
    def dense(cls, width: int) -> Shape:
        return cls((1 << width) - 1, (1 << width) - 1, permutes=False)

    def joined(self, other: Shape) -> Shape:
        return Shape(self.touched | other.touched, self.moved | other.moved, self.permutes and other.permutes)

    @property
    def entries(self) -> int:
        return 1 << (self.touched.bit_count() + (0 if self.permutes else self.moved.bit_count()))

    @property
    def cost(self) -> Cost:
        entries = self.entries
        if self.permutes:
            return Cost(PER_STEP + 2 * PER_PASS * entries, PER_PASS * (3 if self.moved else 1))
        size = 1 << self.moved.bit_count()
        calling = _PER_BLOCK * entries / size**2 if size > 2 else 0.0
        return Cost(PER_STEP + calling + PER_PASS * entries, 3 * PER_PASS + PER_PRODUCT * size)

    def seconds_to_make(self, parts: int) -> float:
        """Each part is applied to the table, and setting the table up costs about one part more."""
        return (parts + 1) * (2 * PER_STEP + 4 * PER_PASS * self.entries)


@cache
def piece_cost(wires: int, targets: int, permutes: bool) -> Cost:
    """For a piece on this many wires, of which it can change `targets`."""
    return Shape((1 << wires) - 1, (1 << targets) - 1, permutes).cost


@cache
def reflection_cost(states: int, width: int) -> Cost:
    """For a reflection about this many vectors on `width` wires: two thin matrix products."""
    return Cost(2 * PER_STEP + 2 * PER_PASS * (states << width), 4 * PER_PASS + 2 * PER_PRODUCT * states)
