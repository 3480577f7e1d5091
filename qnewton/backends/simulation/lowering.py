"""A routine as pieces, without the work qubits that it returns to zero.

Nothing is taken on trust. A work qubit is left out where a trace of all basis states shows it back at zero.
Otherwise it is held in the state for as long as it is in use, and checked when it is let go.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import groupby
from typing import NamedTuple, TypeGuard
from weakref import WeakKeyDictionary

import numpy as np

from qnewton.backends.simulation.ladders import ladders
from qnewton.backends.simulation.pieces import (
    Diagonal,
    Piece,
    Placed,
    Step,
    multiplied_out,
    simplest,
)
from qnewton.backends.simulation.state import State
from qnewton.backends.simulation.tracing import Trace, composed
from qnewton.gates.routine import Op, Routine

# A routine this small is always multiplied out, which shows a Toffoli gate, say, to be a permutation.
_SMALL_WIDTH = 5
_SMALL_LENGTH = 16

_LOWERED: WeakKeyDictionary[Routine, Step] = WeakKeyDictionary()  # rounds often share their sub-routines


class Body(Step):
    """Steps in order. Its wires from `width` up to `wires` are work qubits, which callers do not pass."""

    def __init__(self, steps: list[Placed], width: int, wires: int) -> None:
        self.steps, self.width, self.wires = steps, width, wires

    def apply(self, state: State, qubits: Sequence[int]) -> None:
        if self.wires > self.width:
            qubits = [*qubits, *state.work_qubits(self.wires - self.width)]
        for step, wires in self.steps:
            step.apply(state, [qubits[wire] for wire in wires])

    def placed(self, wires: Sequence[int]) -> list[Placed]:
        """Its steps on a caller's wires. It must have no work qubits."""
        return [(step, tuple([wires[wire] for wire in where])) for step, where in self.steps]

    def _inverted(self) -> Body:
        return Body([(step.inverse, wires) for step, wires in reversed(self.steps)], self.width, self.wires)

    @cached_property
    def permutes(self) -> bool:
        return all(_only_permutes(step) for step, _ in self.steps)


class WorkMark(Step):
    """Marks where the state starts to hold some work qubits, or stops. They must be zero there."""

    def __init__(self, starts: bool) -> None:
        self.starts = starts

    def apply(self, state: State, qubits: Sequence[int]) -> None:
        state.release(qubits)

    def _inverted(self) -> WorkMark:
        return WorkMark(not self.starts)


class _Item(NamedTuple):
    """A step on its wires, and the wires that it borrows as work qubits, which must be zero."""

    step: Step
    wires: tuple[int, ...]
    borrowed: tuple[int, ...] = ()


def lower(routine: Routine) -> Step:
    """The routine, up to a global phase, on its `width` wires, given that its work qubits start at zero."""
    if routine.inverse_of is not None:
        return lower(routine.inverse_of).inverse
    if routine not in _LOWERED:
        steps = _Lowering(routine).steps()
        wires = max([routine.width, *(max(where, default=0) + 1 for _, where in steps)])
        _LOWERED[routine] = _simplified(Body(steps, routine.width, wires))
    return _LOWERED[routine]


def _simplified(body: Body) -> Step:
    if len(body.steps) == 1 and tuple(body.steps[0][1]) == tuple(range(body.width)):
        return body.steps[0][0]
    is_small = body.wires == body.width <= _SMALL_WIDTH and 1 < len(body.steps) <= _SMALL_LENGTH
    if is_small and all(isinstance(step, Piece) for step, _ in body.steps):
        piece = simplest(multiplied_out(body.steps, range(body.width), ()))
        if piece.permutes:
            return piece
    return body


def _only_permutes(step: Step) -> bool:
    return isinstance(step, Piece | Body) and step.permutes


def _pieces(step: Step, wires: Sequence[int]) -> Iterator[Placed]:
    if not isinstance(step, Body):
        yield step, wires
        return
    for placed in step.placed(wires):
        yield from _pieces(*placed)


class _Lowering:
    """One pass through a routine's ops, which knows at each point which work qubits are zero."""

    def __init__(self, routine: Routine) -> None:
        self.items = list(_items(routine))
        self.zero = set(range(routine.width, routine.qubits))
        self.held: set[int] = set()
        self._labels: dict[object, tuple[np.ndarray, tuple[int, ...]] | None] = {}

    def steps(self) -> list[Placed]:
        steps: list[Placed] = []
        brackets, position = dict(self._brackets()), 0
        while position < len(self.items):
            item = self.items[position]
            steps += self._release(self.held.intersection(item.borrowed))
            found = self._conjugated(position, *brackets[position]) if position in brackets else None
            new = self.zero.intersection(item.wires)
            if found := found or (self._traced(position) if new else None):
                placed, position = found
                steps.append(placed)
                continue
            if new:
                steps.append((WorkMark(starts=True), tuple(new)))
                self.zero, self.held = self.zero - new, self.held | new
            steps.append((item.step, item.wires))
            position += 1
        return steps + self._release(self.held)

    def _release(self, wires: set[int]) -> list[Placed]:
        if not wires:
            return []
        self.zero, self.held = self.zero | wires, self.held - wires
        return [(WorkMark(starts=False), tuple(wires))]

    def _brackets(self) -> Iterator[tuple[int, tuple[int, int]]]:
        """Each run of diagonals between permutations and their inverses: where it all starts, and the run."""
        items, floor, stop = self.items, 0, 0
        for is_diagonal, run in groupby(items, lambda item: isinstance(item.step, Diagonal)):
            start, stop = stop, stop + len(list(run))
            depth = 0
            while is_diagonal and depth < min(start - floor, len(items) - stop):
                before, after = items[start - 1 - depth], items[stop + depth]
                if not (after.step.undoes(before.step) and after[1:] == before[1:]):
                    break
                if not _only_permutes(before.step):
                    break
                depth += 1
            if depth:
                yield start - depth, (start, stop)
                floor = stop + depth

    def _conjugated(self, position: int, start: int, stop: int) -> tuple[Placed, int] | None:
        """P D P^-1 is diagonal. A QSVT sequence has one P and a new D for each phase, so P is traced once."""
        frame, centre = self.items[position:start], self.items[start:stop]
        touched = {wire for item in frame + centre for wire in item.wires}
        if any(touched.intersection(item.borrowed) or self.held & set(item.borrowed) for item in centre):
            return None
        diagonal, wires = composed([item[:2] for item in centre])
        assert isinstance(diagonal, Diagonal)
        key = (*frame, wires, frozenset(self.held))
        if key not in self._labels:
            trace = Trace(self.zero, phases=False)  # P^-1 undoes them
            is_traced = all(self._follow(trace, item) for item in frame) and trace.has_room(wires)
            self._labels[key] = (_compact(trace.values(wires)), tuple(trace.inputs)) if is_traced else None
        if (known := self._labels[key]) is None:
            return None
        labels, inputs = known
        if diagonal.labels is not None:
            labels = diagonal.labels.take(labels)
        return (Diagonal(diagonal.values, labels), inputs), stop + start - position

    def _traced(self, position: int) -> tuple[Placed, int] | None:
        """The items from here to where the work qubits are zero again as one piece, if they only permute."""
        if not self._may_close(position):
            return None
        trace = Trace(self.zero)
        for stop in range(position, len(self.items)):
            if not self._follow(trace, self.items[stop]):
                return None
            if trace.are_zero(self.zero):
                return trace.placed(), stop + 1
        return None

    def _may_close(self, position: int) -> bool:
        """Whether a later permutation in the same run touches the work qubits that this one is first to."""
        waiting = self.zero.intersection(self.items[position].wires)
        for index in range(position, len(self.items)):
            step, wires, _ = self.items[index]
            if not _only_permutes(step):
                return False
            if index > position and not (waiting := waiting.difference(wires)):
                return True
        return False

    @staticmethod
    def _follow(trace: Trace, item: _Item) -> bool:
        if not (_only_permutes(item.step) and trace.has_room(item.wires) and trace.are_zero(item.borrowed)):
            return False
        for piece, wires in _pieces(item.step, item.wires):
            trace.follow(piece, wires)
        return True


def _compact(labels: np.ndarray) -> np.ndarray:
    return labels.astype(np.min_scalar_type(labels.max()))


def _items(routine: Routine) -> Iterator[_Item]:
    expanded: dict[Op, list[_Item]] = {}
    for are_gates, ops in groupby(routine.ops, lambda op: isinstance(op.action, str)):
        if are_gates:
            yield from (_Item(step, tuple(wires)) for step, wires in ladders(list(ops)))
            continue
        for op in ops:
            if op not in expanded:
                expanded[op] = _call_items(op, routine.wires(op))
            yield from expanded[op]


def _call_items(op: Op, wires: Sequence[int]) -> list[_Item]:
    callee = op.action
    assert isinstance(callee, Routine)
    if not _shares_work(callee):
        step = lower(callee)
        steps = step.placed(op.qubits) if _is_wrapper(step) else [(step, op.qubits)]
        return [_Item(inner, tuple(where), tuple(wires[callee.width :])) for inner, where in steps]
    return [
        _Item(step, *(tuple(wires[wire] for wire in each) for each in (inner, borrowed)))
        for step, inner, borrowed in _items(callee)
    ]


def _is_wrapper(step: Step) -> TypeGuard[Body]:
    """Whether it is better opened up, so that its caller sees the one step, or the diagonals, inside."""
    if not isinstance(step, Body):
        return False
    is_short = len(step.steps) <= _SMALL_LENGTH
    return len(step.steps) <= 1 or (is_short and all(isinstance(inner, Diagonal) for inner, _ in step.steps))


def _shares_work(routine: Routine) -> bool:
    """Whether it reads a work qubit before setting it or after clearing it, so its caller must know of it.

    The link between two phases of a QSVT sequence does: it takes over a test for zero flags half done.
    """
    if routine.qubits == routine.width:
        return False
    ops = [op for op in routine.ops if max(op.qubits, default=-1) >= routine.width]
    for direction in (ops, ops[::-1]):
        seen = set(range(routine.width))
        for op in direction:
            if any(qubit not in seen and not _may_change(op, qubit) for qubit in op.qubits):
                return True
            seen.update(op.qubits)
    return False


def _may_change(op: Op, qubit: int) -> bool:
    if isinstance(op.action, str):
        return op.action != "rz" and op.qubits[-1] == qubit
    wire = op.qubits.index(qubit)
    return any(wire in inner.qubits and _may_change(inner, wire) for inner in set(op.action.ops))
