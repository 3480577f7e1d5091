"""What a QSVT sequence can leave out between a query and its adjoint."""

from collections.abc import Iterable, Sequence
from functools import reduce
from operator import or_
from typing import NamedTuple

from qnewton.gates.routine import Op, Routine, call, set_bits


class Query(NamedTuple):
    """A routine as `before`, `core` and `after`, and the qubits that are flags after and before the core."""

    before: list[Op]
    core: Routine
    after: list[Op]
    flags: tuple[Sequence[int], Sequence[int]]


def whole_query(routine: Routine, outputs: int, inputs: int) -> Query:
    """Nothing left out. The row index takes the lowest `outputs` qubits, and the column index `inputs`."""
    return Query([], routine, [], (range(outputs, routine.width), range(inputs, routine.width)))


def split_query(routine: Routine, outputs: int, inputs: int) -> Query:
    """Split off the outer ops that leave the flags alone, or only move them to other qubits.

    A reflection about the flags' new places needs none of those ops, so they cancel between the queries.
    """
    body, phase = routine, routine.phase
    label = (routine.source or routine).label
    while len(body.ops) == 1 and isinstance(inner := body.ops[0].action, Routine):
        if body.ops[0] != call(inner) or inner.width != body.width:
            break
        body, phase, label = inner, phase + inner.phase, label or (inner.source or inner).label
    start, flags_before = _reach(body.ops, inputs, body.width)
    count, flags_after = _reach(reversed(body.ops[start:]), outputs, body.width)
    if not start and not count:
        return whole_query(routine, outputs, inputs)
    stop = len(body.ops) - count
    core = Routine(body.name, body.width, body.ops[start:stop], phase)
    origin = body if body.builder else routine
    core.origin = origin if label in (None, (origin.source or origin).label) else origin.labelled(str(label))
    return Query(list(body.ops[:start]), core, list(body.ops[stop:]), (flags_after, flags_before))


def _reach(ops: Iterable[Op], index: int, width: int) -> tuple[int, list[int]]:
    """How many of these ops a reflection about the zero flags can move past, and what it then tests.

    Each flag is followed through CX gates as a parity of qubits. Any other gate must keep off those qubits.
    """
    parities = [1 << flag for flag in range(index, width)]  # as bit masks; all are zero if the flags were
    tested = reduce(or_, parities, 0)
    best = 0, set_bits(tested)
    for count, op in enumerate(ops, 1):
        if max(op.qubits, default=-1) >= width:
            break
        if op.action == "cx":
            control, target = op.qubits
            parities = [parity ^ (parity >> target & 1) << control for parity in parities]
            tested = reduce(or_, parities, 0)
        elif any(tested >> qubit & 1 for qubit in op.qubits):
            break
        if tested.bit_count() == len(parities):
            best = count, set_bits(tested)
    return best
