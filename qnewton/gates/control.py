"""Control by structure: frame ops stay as they are, and only the rest gain a control."""

from collections.abc import Sequence
from math import pi

from qnewton.gates.logic import both_set, toffoli
from qnewton.gates.routine import Op, Routine, call, gate


def controlled(routine: Routine) -> Routine:
    """A routine under a new control, which becomes qubit 0. Its frame ops stay as they are.

    With the control at 1 it is exactly `routine`. At 0 it is the identity on all states whose flags are zero,
    which is as much as a block encoding needs. The result is built once, and shared.

    >>> outer = gate("cx", 0, 1, frame=True)
    >>> controlled(Routine("swap", 2, [outer, gate("cx", 1, 0), outer])).cx
    8
    """
    if routine.controlled_form is None:
        routine.controlled_form = _build(routine)
        routine.controlled_form.origin = routine
    return routine.controlled_form


def call_when(routine: Routine, qubits: Sequence[int], conditions: dict[int, int]) -> list[Op]:
    """Ops that call a routine only where some other qubits have given values.

    Args:
        routine: The callee. Where it is off, its flags must be zero.
        qubits: Where each of its qubits goes.
        conditions: The value, 0 or 1, that each of the other qubits must have.

    >>> flip = Routine("flip", 1, [gate("x", 0)])
    >>> Routine("toffoli", 3, call_when(flip, [0], {1: 1, 2: 0})).cx
    6
    """
    for _ in conditions:
        routine = controlled(routine)
    flips = [gate("x", qubit, frame=True) for qubit, value in conditions.items() if not value]
    return [] if routine.is_empty else [*flips, call(routine, [*conditions, *qubits]), *flips]


def merge_controls(routine: Routine) -> Routine:
    """A controlled routine under one more control: a work qubit holds the AND of the two, for 6 CX."""
    width = routine.width + 1
    merge = call(both_set(), (0, 1, width), frame=True)
    ops = [] if routine.is_empty else [merge, call(routine, (width, *range(2, width))), merge.inverse()]
    return Routine(f"c_{routine.name}", width, ops, controls=routine.controls + 1)


def _build(routine: Routine) -> Routine:
    if routine.inverse_of is not None:
        return controlled(routine.inverse_of).inverse
    if routine.controls >= 2:  # each direct control doubles a multiplexer, so a third costs more than merging
        return merge_controls(routine)
    if routine.under_control is not None:
        return routine.under_control()
    known = {op: control_op(op) for op in dict.fromkeys(routine.ops)}  # a long sequence repeats its queries
    ops = [new for op in routine.ops for new in known[op]]
    if routine.phase:
        ops.append(gate("rz", 0, angle=routine.phase))
    return Routine(
        f"c_{routine.name}", routine.width + 1, ops, routine.phase / 2, controls=routine.controls + 1
    )


def control_op(op: Op) -> list[Op]:
    """The op moved up by one qubit and, unless it is a frame, controlled by qubit 0."""
    qubits = tuple(qubit + 1 for qubit in op.qubits)
    if op.frame:
        return [Op(op.action, qubits, op.angle, True)]
    if isinstance(op.action, Routine):
        return [call(controlled(op.action), (0, *qubits))]
    if op.action == "cx":
        return [call(toffoli(), (0, *qubits))]
    if op.angle is not None:
        half, flip = Op(op.action, qubits, op.angle / 2), gate("cx", 0, *qubits, frame=True)
        return [half, flip, half.inverse(), flip]
    if op.action == "h":
        basis = gate("ry", *qubits, angle=pi / 4, frame=True)  # H is X in a basis turned by pi / 4
        return [basis, gate("cx", 0, *qubits), basis.inverse()]
    return [gate("cx", 0, *qubits)]
