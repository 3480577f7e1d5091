"""The plan of one simulation: its steps, the qubits that it holds and the time that it will take."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

import numpy as np

from qnewton.backends.simulation.costs import Cost, Load, Shape, piece_cost, reflection_cost
from qnewton.backends.simulation.fusion import fuse, merge
from qnewton.backends.simulation.lowering import Body, WorkMark, lower
from qnewton.backends.simulation.pieces import Diagonal, Piece, Placed, Step
from qnewton.backends.simulation.reflections import Finder, Reflection, Span
from qnewton.backends.simulation.state import State
from qnewton.gates.routine import Routine

_MAX_SPAN_BITS = 24  # the images that stand in for one sub-routine take up to 256 MB
_MAX_INLINED = 24  # a sub-routine of up to this many pieces can merge with its neighbours
_MAX_MATRIX_WIDTH = 10  # of a sub-routine that is run as one matrix, which then takes 16 MB
_MATRIX_MARGIN = 0.7  # a matrix must save more than the estimates can be trusted to
_MAX_DENSE_WIDTH = 8  # a sub-routine this narrow costs no more than one dense matrix, once merged


class Plan:
    """How to find a routine's final state from all qubits at zero, up to a global phase.

    Callers are planned first, since only they know how often a sub-routine really runs. Then the pieces are
    merged, callees first. A sub-routine and its inverse share one plan.

    Attributes:
        seconds: About how long `final_state` takes.
        qubits: The most qubits that it holds at once.
    """

    def __init__(self, routine: Routine) -> None:
        self._width = routine.width
        self._spans: dict[tuple[Step, bytes], Span] = {}
        self._costs: dict[Step, Cost] = {}
        self._plans: dict[Step, Body] = {}
        top = Body([(lower(routine), range(routine.width))], routine.width, routine.width)
        bodies = list(_callees_first(top, set()))
        for body in bodies:
            self._note_cost(body, body.steps)

        whole = Load(1, 2.0**routine.width)
        self._loads: dict[Step, Load] = dict.fromkeys(bodies, Load(0, 0)) | {top: whole}
        self._as_matrices: set[Body] = set()
        steps = {}
        for body in reversed(bodies):
            if self._loads[body].calls:
                self._consider_matrix(body)
                steps[body] = self._with_reflections(body)
        self.seconds = 0.0
        for body in reversed(steps):
            self._fuse(body, steps[body])
        self._top = self._plans[top]
        self.seconds += self._costs[self._top].seconds(whole)
        self.qubits = routine.width + self._costs[self._top].work
        for span in self._spans.values():
            span.step = self._plans.get(span.step, span.step)
            cost = self._cost(span.step, range(span.width))
            self.seconds += cost.seconds(Load(1, span.entries))
            self.qubits = max(self.qubits, span.entries.bit_length() - 1 + cost.work)

    def final_state(self) -> np.ndarray:
        """The amplitudes on the routine's `width` qubits, in Qiskit's order. Its work qubits are zero."""
        state = State()
        self._top.apply(state, range(self._width))
        return state.arrange(range(self._width))

    def _cost(self, step: Step, wires: Sequence[int]) -> Cost:
        if isinstance(step, Piece):
            return piece_cost(len(wires), len(step.targets), step.permutes)
        if isinstance(step, Reflection):
            return reflection_cost(len(step.span.states), step.span.width)
        if isinstance(step, WorkMark):
            return piece_cost(wires=1, targets=1, permutes=True)
        return self._costs.get(step) or self._costs[step.inverse]

    def _note_cost(self, body: Body, steps: list[Placed]) -> None:
        fixed, rate, work = 0.0, 0.0, 0
        for (step, wires), held in zip(steps, _held(steps)):
            cost = self._cost(step, wires)
            fixed, rate, work = fixed + cost.fixed, rate + cost.rate * 2.0**held, max(work, held + cost.work)
        self._costs[body] = Cost(fixed, rate, work)

    def _add_load(self, step: Step, load: Load) -> None:
        if isinstance(step, Body):
            body = step if step in self._loads else step.inverse
            self._loads[body] = Load(*(old + new for old, new in zip(self._loads[body], load)))

    def _consider_matrix(self, body: Body) -> None:
        """A narrow body that is called often is run once on all basis states, which gives its matrix."""
        if body.width <= _MAX_MATRIX_WIDTH and not body.permutes:
            cost, load, once = self._costs[body], self._loads[body], Load(1, 4.0**body.width)
            as_matrix = cost.seconds(once) + Shape.dense(body.width).cost.seconds(load)
            fits = 2 * body.width + cost.work <= _MAX_SPAN_BITS
            if fits and as_matrix < _MATRIX_MARGIN * cost.seconds(load):
                self._as_matrices.add(body)
                self._loads[body] = once

    def _with_reflections(self, body: Body) -> list[Placed]:
        """The body's steps, with A D A^-1 replaced wherever that is quicker. Its callees get their load."""
        steps, load = body.steps, self._loads[body]
        brackets = dict(_brackets(steps))
        repeats = Counter((steps[stop][0], len(steps[stop][1])) for stop in brackets.values())
        finders = {
            step: Finder(self._most_states(step, width, Load(count * load.calls, count * load.amplitudes)))
            for (step, width), count in repeats.items()
        }
        kept: list[Placed] = []
        position = 0
        while position < len(steps):
            stop = brackets.get(position, position)
            step, wires = steps[stop]
            if stop > position and (split := finders[step].split(steps[position + 1 : stop], wires)):
                reflection = Reflection(
                    self._span(step, len(wires), split.states), split.usual, split.changes
                )
                kept.append((reflection, (*wires, *split.outside)))
                position = stop + 1
            else:
                kept.append(steps[position])
                position += 1
        calls = Counter((step, held) for (step, _), held in zip(kept, _held(kept)) if isinstance(step, Body))
        for (callee, held), count in calls.items():
            self._add_load(callee, Load(count * load.calls, count * load.amplitudes * 2.0**held))
        return kept

    def _span(self, step: Step, width: int, states: np.ndarray) -> Span:
        if (key := (step, states.tobytes())) not in self._spans:
            self._spans[key] = Span(step, width, states)
            self._add_load(step, Load(1, self._spans[key].entries))
        return self._spans[key]

    def _most_states(self, step: Step, width: int, load: Load) -> int:
        """The largest span for which a reflection beats running the step and its inverse."""
        cost = self._cost(step, range(width))
        direct = 2 * cost.seconds(load)
        if width <= _MAX_DENSE_WIDTH:
            making = cost.seconds(Load(1, 4.0**width))
            direct = min(direct, making + 3 * Shape.dense(width).cost.seconds(load))
        base = reflection_cost(0, width).seconds(load)
        each = reflection_cost(1, width).seconds(load) - base + cost.rate * 2.0**width
        affordable = max(direct - base - cost.fixed, 0) / each
        return int(min(affordable, 2.0 ** (_MAX_SPAN_BITS - width - cost.work)))

    def _fuse(self, body: Body, steps: list[Placed]) -> None:
        load, inlined = self._loads[body], []
        for step, wires in steps:
            callee = self._plans.get(step)
            if callee is None:
                inlined.append((step, wires))
            elif len(callee.steps) <= _MAX_INLINED and all(isinstance(s, Piece) for s, _ in callee.steps):
                inlined += callee.placed(wires)
            else:
                inlined.append((callee, wires))
        fused: list[Placed] = []
        for are_pieces, group in groupby(inlined, lambda placed: isinstance(placed[0], Piece)):
            run: list = list(group)
            if are_pieces and len(run) > 1:
                run, making = fuse(run, load)
                self.seconds += making
            fused += run
        plan = self._plans[body] = Body(fused, body.width, body.wires)
        self._note_cost(plan, fused)
        if body in self._as_matrices:
            self.seconds += self._costs[plan].seconds(load)
            matrix = [merge([(plan, range(body.width))], Shape.dense(body.width))]
            plan = self._plans[body] = Body(matrix, body.width, body.width)
            self._note_cost(plan, matrix)
        if body.has_inverse:
            self._plans[body.inverse] = plan.inverse


def _callees_first(body: Body, seen: set[Step]) -> Iterator[Body]:
    """The body and all that it calls, with only one of each body and its inverse."""
    seen.update([body, body.inverse] if body.has_inverse else [body])
    for step, _ in body.steps:
        if isinstance(step, Body) and step not in seen:
            yield from _callees_first(step, seen)
    yield body


def _held(steps: Sequence[Placed]) -> Iterator[int]:
    """How many work qubits the state holds at each step."""
    held = 0
    for step, wires in steps:
        if isinstance(step, WorkMark):
            held += len(wires) if step.starts else -len(wires)
        yield held


def _brackets(steps: Sequence[Placed]) -> Iterator[tuple[int, int]]:
    """The places of a step and of its inverse, wherever there are only diagonals between the two."""
    others = [place for place, (step, _) in enumerate(steps) if not isinstance(step, Diagonal)]
    for start, stop in pairwise(others):
        (first, wires), (second, same) = steps[start], steps[stop]
        if stop > start + 1 and second.undoes(first) and wires == same and not isinstance(first, WorkMark):
            yield start, stop
