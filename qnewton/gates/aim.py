"""Which gates the builders save where they can choose: CX for today's devices, or T for fault tolerance."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from qnewton.errors import InputError
from qnewton.gates.clifford_t import t_count
from qnewton.gates.routine import Routine

AIMS = ("cx", "t")
_SYNTHESIS_EPS = 1e-6  # for comparing two routes, whose order hardly depends on it

_aim = ContextVar("aim", default="cx")


@contextmanager
def aiming_at(gates: str) -> Iterator[None]:
    """Within the block, builders choose the construction with the fewest of these gates.

    Args:
        gates: "cx", which is the default, or "t". Aiming at T gates avoids rotations that would have to be
            synthesised, at the price of some CX gates or a work qubit.

    >>> from qnewton import encodings as enc
    >>> with aiming_at("t"):
    ...     test = enc.projector(0, 8)
    >>> test.num_qubits - enc.projector(0, 8).num_qubits
    2
    """
    if gates not in AIMS:
        raise InputError(f"the gates to optimize must be one of {', '.join(AIMS)}, not {gates!r}.")
    token = _aim.set(gates)
    try:
        yield
    finally:
        _aim.reset(token)


def aims_at_t() -> bool:
    return _aim.get() == "t"


def price(routine: Routine) -> int:
    """How many of the gates aimed at the routine takes."""
    return t_count(routine, _SYNTHESIS_EPS) if aims_at_t() else routine.cx
