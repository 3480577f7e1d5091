"""Merging neighbouring pieces, for as long as a merged piece saves more time than it takes to make."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property

from qnewton.backends.simulation.costs import Load, Shape
from qnewton.backends.simulation.pieces import Blocks, Piece, Placed, multiplied_out
from qnewton.backends.simulation.state import State
from qnewton.backends.simulation.tracing import composed
from qnewton.gates.routine import set_bits

_MAX_TABLE = 1 << 20  # entries, or 16 MB


class _Merged(Piece):
    """A product of pieces. It is worked out on first use, so a plan that is refused costs little."""

    def __init__(self, make: Callable[[], Placed], targets: int, permutes: bool) -> None:
        self._make, self.targets, self.permutes = make, range(targets), permutes

    @cached_property
    def _product(self) -> Placed:
        return self._make()

    def resolved(self, wires: Sequence[int]) -> Placed:
        step, inner = self._product
        return step, [wires[wire] for wire in inner]

    def apply(self, state: State, qubits: Sequence[int]) -> None:
        step, wires = self.resolved(qubits)
        step.apply(state, wires)

    def _inverted(self) -> _Merged:
        return _Merged(lambda: (self._product[0].inverse, self._product[1]), len(self.targets), self.permutes)


def _shape_of(piece: Piece, wires: Sequence[int]) -> Shape:
    moved = sum([1 << wires[target] for target in piece.targets])
    return Shape(sum([1 << wire for wire in wires]), moved, piece.permutes)


def fuse(run: Sequence[tuple[Piece, Sequence[int]]], load: Load) -> tuple[list[Placed], float]:
    """Fewer pieces with the same product, and the seconds that it will take to make them."""
    groups: list[tuple[list[Placed], Shape, float]] = []
    for placed in run:
        shape = _shape_of(*placed)
        alone = shape.cost.seconds(load)
        if groups:
            parts, so_far, seconds = groups[-1]
            joined = so_far.joined(shape)
            if joined.entries <= _MAX_TABLE:
                together = joined.cost.seconds(load) + joined.seconds_to_make(len(parts) + 1)
                if together < seconds + alone:
                    parts.append(placed)
                    groups[-1] = parts, joined, together
                    continue
        groups.append(([placed], shape, alone))
    making = sum(shape.seconds_to_make(len(parts)) for parts, shape, _ in groups if len(parts) > 1)
    return [merge(parts, shape) if len(parts) > 1 else parts[0] for parts, shape, _ in groups], making


def merge(parts: list[Placed], shape: Shape) -> Placed:
    """The parts as one piece of this shape."""
    targets, controls = set_bits(shape.moved), set_bits(shape.touched & ~shape.moved)
    wires = targets + controls

    def make() -> Placed:
        tables = [step.resolved(at) if isinstance(step, _Merged) else (step, at) for step, at in parts]
        if not shape.permutes:
            return Blocks(multiplied_out(tables, targets, controls)), range(len(wires))
        piece, inputs = composed(tables)
        return piece, [wires.index(wire) for wire in inputs]

    return _Merged(make, len(targets), shape.permutes), wires
