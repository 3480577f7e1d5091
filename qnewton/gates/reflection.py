"""The reflection about the all-zero state."""

import math
from functools import cache

from qnewton.gates.aim import aims_at_t
from qnewton.gates.logic import mark_nonzero, toffoli
from qnewton.gates.routine import Routine, call, gate, undo


def reflect_about_zero(width: int) -> Routine:
    """2 |0><0| - I: every state but the all-zero one changes sign."""
    return _reflection(width, aims_at_t())


@cache
def _reflection(width: int, _aims_at_t: bool) -> Routine:
    """Shared by all its callers. The aim is part of the cache's key, because `mark_nonzero` depends on it."""
    if width <= 1:
        return Routine("reflect", width, [gate("rz", 0, angle=math.pi)] * width, width * math.pi / 2)
    top = width - 1
    if width <= 3:
        flips = [*(gate("x", qubit, frame=True) for qubit in range(width)), gate("h", top, frame=True)]
        centre = gate("cx", 0, 1) if width == 2 else call(toffoli())
        return Routine("reflect", width, [*flips, centre, *undo(flips)], math.pi)
    mark = mark_nonzero(range(top), width, width + 1)
    return Routine("reflect", width, [*mark, call(reflect_about_zero(2), [top, width]), *undo(mark)])
