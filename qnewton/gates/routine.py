"""The routine: a list of elementary gates and calls to shared routines.

Each construction is stated once, in this form. Circuits, adjoints, controlled forms, QASM and gate counts
all derive from it, and all but the flat circuit cost the size of the description.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from qnewton.errors import InputError
from qnewton.gates.pickling import Picklable

# For each elementary gate, how many qubits it takes and whether it takes an angle.
_SIGNATURES = {"x": (1, False), "h": (1, False), "ry": (1, True), "rz": (1, True), "cx": (2, False)}


class Op(NamedTuple):
    """One step of a routine: an elementary gate or a call. Make one with `gate` or `call`.

    Attributes:
        action: The gate's name, or the routine that is called.
        qubits: The qubits that it acts on.
        angle: The angle of an `ry` or `rz` gate.
        frame: Whether the op stays uncontrolled when its routine is controlled. In V M V*, only M needs
            the control, because V and V* cancel without it. The rule is that a routine's frame ops, run
            on their own, must leave unchanged every state whose flag qubits are zero.

    >>> gate("ry", 0, angle=0.5).inverse()
    Op(action='ry', qubits=(0,), angle=-0.5, frame=False)
    """

    action: str | Routine
    qubits: tuple[int, ...]
    angle: float | None = None
    frame: bool = False

    def inverse(self) -> Op:
        """The op that undoes this one. It is a frame if this one is."""
        if isinstance(self.action, Routine):
            return Op(self.action.inverse, self.qubits, None, self.frame)
        return self if self.angle is None else Op(self.action, self.qubits, -self.angle, self.frame)


def call(routine: Routine, qubits: Iterable[int] | None = None, *, frame: bool = False) -> Op:
    """An op that runs another routine. The callee is shared, not copied.

    Args:
        routine: The callee, such as the `routine` of a block encoding.
        qubits: Where each of its `width` qubits goes. By default they are the lowest ones.
        frame: Whether the call needs no control. See `Op`.

    >>> flip = Routine("flip", 1, [gate("x", 0)])
    >>> Routine("both", 2, [call(flip), call(flip, [1])]).gates
    2
    """
    if not isinstance(routine, Routine):
        raise InputError(f"call needs a routine, not a {type(routine).__name__}. An encoding has `.routine`.")
    wires = tuple(range(routine.width) if qubits is None else qubits)
    if not len(wires) == len(set(wires)) == routine.width or min(wires, default=0) < 0:
        raise InputError(f"{routine.name} needs {routine.width} different qubits, but was given {wires}.")
    return Op(routine, wires, None, frame)


def gate(name: str, *qubits: int, angle: float | None = None, frame: bool = False) -> Op:
    """An op that applies one elementary gate, defined as in Qiskit.

    Args:
        name: "x", "h", "ry", "rz" or "cx".
        qubits: Its qubit, or for "cx" the control and then the target.
        angle: The angle of "ry" or "rz", in radians.
        frame: Whether the gate needs no control. See `Op`.

    >>> Routine("bell", 2, [gate("h", 0), gate("cx", 0, 1)]).cx
    1
    """
    if _SIGNATURES.get(name) != (len(qubits), angle is not None) or len(set(qubits)) < len(qubits):
        raise InputError(
            f"there is no gate {name!r} on the qubits {qubits} with the angle {angle}. The gates are x and h "
            "on one qubit, ry and rz on one qubit with an angle, and cx on two. For any other, wrap a Qiskit "
            "circuit with BlockEncoding.from_circuit."
        )
    return Op(name, qubits, None if angle is None else float(angle), frame)


def undo(ops: Iterable[Op]) -> list[Op]:
    """The inverse of a list of ops: the inverse of each, in reverse order.

    >>> [op.action for op in undo([gate("h", 0), gate("cx", 0, 1)])]
    ['cx', 'h']
    """
    return [op.inverse() for op in reversed(list(ops))]


def set_bits(mask: int) -> list[int]:
    """The qubits that are 1 in this basis state."""
    return [bit for bit in range(mask.bit_length()) if mask >> bit & 1]


class Routine(Picklable):
    """An immutable unitary on `width` qubits: exp(i `phase`) times its ops, applied in order.

    Ops may also use qubits from `width` up. Those are work qubits, which must start and end at zero.
    Callers never pass them. A callee's work qubits are placed above both its caller's width and its own
    arguments, so the qubits there must be zero at the call.

    Args:
        name: What QASM files and `qnewton draw` call it.
        width: The number of qubits that a caller passes.
        ops: Its gates and calls, from `gate` and `call`.
        phase: A global phase, in radians. It matters once the routine is controlled.
        under_control: A function that builds the controlled form, with the control as qubit 0, if there
            is a cheaper one than controlling every op but the frames.
        controls: How many of the lowest qubits are controls of the whole routine.

    Attributes:
        qubits: The width plus the work qubits.
        cx: The CX gates of the unrolled circuit. `rotations` and `gates` count likewise.

    >>> outer = gate("cx", 0, 1, frame=True)
    >>> Routine("swap", 2, [outer, gate("cx", 1, 0), outer])
    <Routine swap: 2 qubits, 3 CX>
    """

    _caches = ("inverse", "total_phase", "controlled_form")

    label: str | None = None  # the part that it plays in a larger circuit, such as "Jacobian"
    builder: str | None = None  # set if it is the whole of a block encoding
    origin: Routine | None = None  # the routine that this is the adjoint, controlled form or core of
    inverse_of: Routine | None = None
    controlled_form: Routine | None = None  # the cache of `control.controlled`

    def __init__(
        self,
        name: str,
        width: int,
        ops: Iterable[Op] = (),
        phase: float = 0.0,
        *,
        under_control: Callable[[], Routine] | None = None,
        controls: int = 0,
    ) -> None:
        self.name = name
        self.width = width
        self.ops = tuple(op for op in ops if not (isinstance(op.action, Routine) and op.action.is_empty))
        self.phase = float(phase)
        self.under_control = under_control
        self.controls = controls
        self.is_empty: bool = not self.ops and not self.phase

        self.qubits: int = width  # with the work qubits
        self.cx: int = 0
        self.rotations: int = 0
        self.gates: int = 0
        for op, count in Counter(self.ops).items():
            if isinstance(op.action, str):
                self.qubits = max(self.qubits, max(op.qubits) + 1)
                self.cx += count * (op.action == "cx")
                self.rotations += count * (op.angle is not None)
                self.gates += count
            else:
                self.qubits = max(self.qubits, max(self.wires(op), default=-1) + 1)
                self.cx += count * op.action.cx
                self.rotations += count * op.action.rotations
                self.gates += count * op.action.gates

    def wires(self, op: Op) -> tuple[int, ...]:
        """The qubits that one of this routine's ops touches, the callee's work qubits included."""
        callee = op.action
        if isinstance(callee, str) or callee.qubits == callee.width:
            return op.qubits
        first = max(self.width, max(op.qubits, default=-1) + 1)
        return (*op.qubits, *range(first, first + callee.qubits - callee.width))

    @cached_property
    def inverse(self) -> Routine:
        """The adjoint. It is built once, and shared."""
        if self.inverse_of is not None:
            return self.inverse_of
        inverse = Routine(f"{self.name}_dg", self.width, undo(self.ops), -self.phase, controls=self.controls)
        inverse.inverse_of = inverse.origin = self
        return inverse

    def labelled(self, label: str) -> Routine:
        """The same gates, shown under this label by `qnewton draw` and `qnewton estimate`."""
        if not (isinstance(label, str) and label.strip() and label.isprintable()):
            raise InputError(f"a label must be one line of text, not {label!r}.")
        if self.inverse_of is not None:
            return self.inverse_of.labelled(label).inverse
        # A copy that shares the ops, because a wrapper would hide the outer ones from cancellation.
        twin = Routine.__new__(Routine)
        vars(twin).update({name: value for name, value in vars(self).items() if name not in self._caches})
        twin.label, twin.builder, twin.origin = label, (self.source or self).builder or self.name, None
        return twin

    @property
    def source(self) -> Routine | None:
        """The builder's own routine, if this is one or is its adjoint, controlled form or core."""
        routine: Routine | None = self
        while routine is not None and routine.builder is None:
            routine = routine.origin
        return routine

    @cached_property
    def total_phase(self) -> float:
        """The global phase of this routine and of all that it calls."""
        phases = [self.phase, *(callee.total_phase for callee in self.callees())]
        return math.remainder(math.fsum(phases), math.tau)

    def callees(self) -> Iterator[Routine]:
        """The routine of each call, repeats included."""
        return (op.action for op in self.ops if isinstance(op.action, Routine))

    def hierarchy(self) -> list[Routine]:
        """This routine and all that it calls, each once, callees before callers."""
        found: dict[Routine, None] = {}

        def visit(routine: Routine) -> None:
            for callee in routine.callees():
                if callee not in found:
                    visit(callee)
            found[routine] = None

        visit(self)
        return list(found)

    def uses(self) -> dict[Routine, int]:
        """How often each routine of the hierarchy runs in the unrolled circuit, callees before callers."""
        counts = dict.fromkeys(self.hierarchy(), 0) | {self: 1}
        for part in reversed(counts):
            for callee in part.callees():
                counts[callee] += counts[part]
        return counts

    def _dependencies(self) -> list[Routine]:
        return self.hierarchy()

    def __repr__(self) -> str:
        return f"<Routine {self.name}: {self.qubits} qubits, {self.cx} CX>"
