"""The controlled form that Qiskit expects: the identity on every state when it is off, on no more qubits.

`control.controlled` relies on the flags and work qubits being zero. Here nothing is assumed, and an op goes
without the control only if it provably cancels against a later one.
"""

from collections.abc import Sequence

from qnewton.gates.control import control_op
from qnewton.gates.multiplexer import ladder
from qnewton.gates.routine import Op, Routine, call, gate, set_bits


def exactly_controlled(routine: Routine) -> Routine:
    """The unitary on all the routine's qubits, work qubits included, under a new control on qubit 0."""
    forms: dict[Routine, Routine] = {}
    widened: dict[Routine, Routine] = {}

    def control(part: Routine) -> Routine:
        if part.inverse_of is not None:
            return control(part.inverse_of).inverse
        if part not in forms:
            ops = _control_ladder(part) or control_each(wired(part))
            ops += [gate("rz", 0, angle=part.phase)] if part.phase else []
            forms[part] = Routine(
                f"c_{part.name}", part.qubits + 1, ops, part.phase / 2, controls=part.controls + 1
            )
        return forms[part]

    def control_each(ops: list[Op]) -> list[Op]:
        result, cancelling = [], _cancelling(ops)
        for position, op in enumerate(ops):
            if isinstance(op.action, Routine) and position not in cancelling:
                result.append(call(control(op.action), [0, *(qubit + 1 for qubit in op.qubits)]))
            else:
                result += control_op(op._replace(frame=position in cancelling))
        return result

    def wired(part: Routine) -> list[Op]:
        """Its ops, with every call passing the callee's work qubits as arguments."""
        return [
            op if isinstance(op.action, str) else call(widen(op.action), part.wires(op), frame=op.frame)
            for op in part.ops
        ]

    def widen(part: Routine) -> Routine:
        if part.qubits == part.width:
            return part
        if part.inverse_of is not None:
            return widen(part.inverse_of).inverse
        if part not in widened:
            widened[part] = Routine(part.name, part.qubits, wired(part), part.phase)
        return widened[part]

    return control(routine)


def _cancelling(ops: Sequence[Op]) -> set[int]:
    """The positions of ops which, run without the others, multiply to the identity."""
    found: set[int] = set()
    unmatched: list[int] = []
    places: dict[Op, list[int]] = {}
    for position, op in enumerate(ops):
        if not op.frame and op.angle is not None:  # a rotation is cheap to control, and seldom has a partner
            continue
        earlier = places.get(op.inverse()._replace(frame=False), [])
        while earlier and earlier[-1] not in unmatched:
            earlier.pop()
        if not earlier:
            unmatched.append(position)
            places.setdefault(op._replace(frame=False), []).append(position)
            continue
        # An op between the two that shares a qubit with them would keep them apart, so it gets the control.
        index = unmatched.index(earlier.pop())
        found |= {unmatched[index], position}
        unmatched[index:] = [
            each for each in unmatched[index + 1 :] if set(ops[each].qubits).isdisjoint(op.qubits)
        ]
    return found


def _control_ladder(routine: Routine) -> list[Op]:
    """For a multiplexer, ops with two CX for each of its rotations. For any other routine, none."""
    target = routine.qubits - 1
    basis = (
        [gate("h", target + 1)]
        if len(routine.ops) > 2 and routine.ops[0] == routine.ops[-1] == Op("h", (target,))
        else []
    )
    ops = routine.ops[1:-1] if basis else routine.ops
    axes = {op.action for op in ops} - {"cx"}
    if axes not in ({"ry"}, {"rz"}) or any(op.qubits[-1] != target for op in ops):
        return []
    # Half of each angle turns under the rotation's own parity, and minus half with the control in it too.
    rotations: dict[int, float] = {}
    parity = 0
    for op in ops:
        if op.angle is None:
            parity ^= 2 << op.qubits[0]
            continue
        pair = [(parity, op.angle / 2), (parity | 1, -op.angle / 2)]
        for mask, angle in pair[:: -1 if len(rotations) & 2 else 1]:
            rotations[mask] = rotations.get(mask, 0.0) + angle
    left_over = [new for bit in set_bits(parity >> 1) for new in control_op(gate("cx", bit, target))]
    return [*basis, call(ladder(str(axes.pop()), target + 1, rotations)), *left_over, *basis]
