"""Boolean tests on qubits. All but the Toffoli are exact only up to signs, which uncomputing cancels."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from qnewton.gates.aim import aims_at_t
from qnewton.gates.multiplexer import multiplexer
from qnewton.gates.routine import Op, Routine, call, gate, undo


@cache
def both_set() -> Routine:
    """Flip qubit 2 if qubits 0 and 1 are both set, up to a sign: 3 CX."""
    return multiplexer("ry", np.array([0, 0, 0, np.pi]), fresh=True)


@cache
def any_set(count: int) -> Routine:
    """Flip the top qubit if any of the `count` below it is set, up to a sign: 2^count - 1 CX.

    It leaves the all-zero state alone, sign included.
    """
    if count == 1:
        return Routine("flip", 2, [gate("cx", 0, 1)])
    return multiplexer("ry", np.pi * (np.arange(1 << count) > 0), fresh=True)


@cache
def toffoli() -> Routine:
    """The exact doubly controlled X on qubit 2: 6 CX."""
    z_rotations = [
        call(multiplexer("rz", np.array([0, 0, 0, np.pi]))),
        call(multiplexer("rz", np.array([0, np.pi / 2]))),
        gate("rz", 0, angle=np.pi / 4),
    ]
    return Routine("toffoli", 3, [gate("h", 2), *z_rotations, gate("h", 2)], np.pi / 8, controls=2)


def mark_nonzero(qubits: Sequence[int], target: int, work: int, *, work_is_spare: bool = False) -> list[Op]:
    """Frame ops that flip `target` unless all `qubits` are zero, to be undone after a z rotation on it.

    From four qubits on they cost 3 CX a qubit, and leave the qubits and `work` scrambled until undone. Three
    qubits go that way too if the circuit has the work qubit anyway.
    """
    ops, kept = (
        ([], qubits) if _tests_directly(len(qubits), 2 if work_is_spare else 3) else _fold(qubits, work)
    )
    return [*ops, call(any_set(len(kept)), [*kept, target], frame=True)] if qubits else []


def record_nonzero(qubits: Sequence[int], target: int, work: int) -> list[Op]:
    """Frame ops that set a zero `target` unless all `qubits` are zero, and return `work` to zero."""
    if _tests_directly(len(qubits), 4):
        return [call(any_set(len(qubits)), [*qubits, target], frame=True)]
    *fold, record = mark_nonzero(qubits, target, work)
    return [*fold, record, *undo(fold)]


def require_zero(qubits: Sequence[int], flag: int) -> list[Op]:
    """Ops that set a flag unless all of `qubits` are zero, so that the block keeps only that case.

    Args:
        qubits: The qubits to test. They end as they began.
        flag: A flag that is still zero. It must be the routine's top qubit, because the test may
            take those above it as work qubits.

    >>> Routine("project", 3, require_zero([0, 1], flag=2)).cx
    3
    """
    if aims_at_t():  # a control then falls on one CX, where it would halve the angles of a multiplexer
        # The result takes the top work qubit, so that any which a control adds lie above those in use.
        result = flag + (1 if len(qubits) <= 2 else 2)
        mark = mark_nonzero(qubits, result, flag + 1)
        return [*mark, gate("cx", result, flag), *undo(mark)]
    return [op._replace(frame=flag not in op.qubits) for op in record_nonzero(qubits, flag, flag + 1)]


def _tests_directly(count: int, most: int) -> bool:
    """Whether to use one multiplexer, which up to `most` qubits saves a work qubit for hardly any CX.

    From three qubits on its angles are finer than pi/4, so each would take dozens of T gates.
    """
    return count <= (2 if aims_at_t() else most)


def _fold(qubits: Sequence[int], clean: int) -> tuple[list[Op], Sequence[int]]:
    """Ops that leave two qubits which are both zero just when all of `qubits` were.

    Once `clean` holds the OR of a pair, the pair matters only where it is zero, so it can serve as the
    next clean qubits (the conditionally clean ancillas of Khattar and Gidney).
    """
    if len(qubits) <= 2:
        return [], qubits
    first, second, *rest = qubits
    inner, kept = _fold(rest, first)
    ops = [call(any_set(2), [first, second, clean], frame=True), *inner]
    if len(kept) == 1:
        return ops, [clean, *kept]
    return [*ops, call(any_set(2), [*kept, second], frame=True)], [clean, second]
