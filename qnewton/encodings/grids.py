"""diag p(x_j) on the two structured grids of [-1, 1], in gates that grow with the log of the grid's size."""

import math
from dataclasses import replace

import numpy as np
from numpy.polynomial.chebyshev import chebval
from numpy.typing import ArrayLike

from qnewton.encodings.arguments import whole_number
from qnewton.encodings.arrays import bits, padded
from qnewton.encodings.block import BlockEncoding, rounding
from qnewton.encodings.qsvt import qsvt, real_series
from qnewton.encodings.scale import zero
from qnewton.errors import InputError
from qnewton.gates.logic import both_set
from qnewton.gates.preparation import prepare
from qnewton.gates.routine import Op, Routine, call, gate, undo
from qnewton.polynomials import chebyshev
from qnewton.polynomials.phases import find_phases

MAX_GRID_QUBITS = 52  # beyond this, neighbouring points are the same double
_GROUP = 7  # index qubits in one sub-routine, which a simulator can then hold as a small diagonal


def chebyshev_grid(
    qubits: int, series: ArrayLike = (0, 1), *, phase_solver: str | None = None
) -> BlockEncoding:
    r"""$\operatorname{diag} p(x_j)$ at the Chebyshev points $x_j = \cos t_j$.

    The angle $t_j = \pi (j + 1/2) / 2^\text{qubits}$ is linear in the bits of $j$, so a rotation by it takes
    two CX a qubit. And $p$ is an even polynomial of twice the degree in $\cos(t_j / 2)$, whatever its own
    parity. So the circuit has 4 * qubits * degree CX and one flag above the system. alpha is just over the
    peak of $p$ on $[-1, 1]$.

    Args:
        qubits: From 1 to 52.
        series: The Chebyshev coefficients of $p$. The default is $p(x) = x$.
        phase_solver: "nlft" or "pyqsp". By default it is the run's choice, or "nlft".

    >>> chebyshev_grid(40, [0.1, 0, 0, 0.5]).resources["cx"]
    480
    """
    size, coefficients = _size(qubits), np.trim_zeros(real_series(series), "b")
    if not len(coefficients):
        return zero((size, size))
    doubled = np.zeros(2 * len(coefficients) - 1)
    doubled[::2] = coefficients
    phases = find_phases(doubled, phase_solver)

    flag = qubits
    signal = angle_signal(qubits)
    # A signal equals its inverse between y rotations by pi. Writing every second one that way makes the
    # signals cancel when a control turns the rotations off, so they can be frames. The phases put p in the
    # top right entry, and a further pi moves it to the top left.
    angles = -2 * phases.angles
    angles[1::2] += math.pi
    angles[2::2] -= math.pi
    angles[0] += math.pi
    ops = [gate("ry", flag, angle=angles[0])]
    for step, angle in enumerate(angles[1:]):
        ops += [call(signal.inverse if step % 2 else signal, frame=True), gate("ry", flag, angle=angle)]
    routine = Routine("chebyshev_grid", qubits + 1, ops)
    error = phases.error + rounding(routine, phases.scale)
    return BlockEncoding(
        routine,
        (size, size),
        phases.scale,
        error,
        lambda: np.diag(chebval(chebyshev.nodes(size), coefficients)),
    )


def angle_signal(qubits: int) -> Routine:
    """exp(i t_j Z / 2) on the top qubit, in groups of ZZ rotations small enough for a simulator to fuse."""
    groups = []
    for first in range(0, qubits, _GROUP):
        count = min(_GROUP, qubits - first)
        ops = [] if first else [gate("rz", count, angle=-math.pi / 2)]
        for bit in range(count):
            couple = gate("cx", bit, count)
            ops += [couple, gate("rz", count, angle=math.pi * 2.0 ** (first + bit - qubits - 1)), couple]
        groups.append(call(Routine("angle_bits", count + 1, ops), [*range(first, first + count), qubits]))
    return Routine("angle", qubits + 1, groups)


def uniform_grid(
    qubits: int, series: ArrayLike = (0, 1), *, phase_solver: str | None = None
) -> BlockEncoding:
    r"""$\operatorname{diag} p(x_j)$ at the points `numpy.linspace(-1, 1, 2**qubits)`.

    $\operatorname{diag} x$ is a weighted sum of one Z gate for each qubit, with alpha 1, on
    $\log_2(\text{qubits})$ flags above the system. `qsvt` turns it into $p$, and sets alpha.

    Args:
        qubits: From 1 to 52.
        series: The Chebyshev coefficients of $p$. The default is $p(x) = x$.
        phase_solver: "nlft" or "pyqsp". By default it is the run's choice, or "nlft".

    >>> uniform_grid(2).matrix.diagonal().round(3)
    array([-1.   , -0.333,  0.333,  1.   ])
    """
    size, coefficients = _size(qubits), real_series(series)
    index = range(qubits, qubits + bits(qubits))
    weights = np.sqrt(2.0 ** np.arange(qubits))
    select: list[Op] = [call(prepare(padded(weights)), index, frame=True)]
    # A tree of two-way choices copies the selected bit onto qubit 0, so a single Z serves every term.
    for level, chooser in enumerate(index):
        for kept in range(0, qubits - (1 << level), 2 << level):
            other = kept + (1 << level)
            select += [
                gate("cx", kept, other, frame=True),
                call(both_set(), [chooser, other, kept], frame=True),
            ]
    routine = Routine(
        "uniform_grid", index.stop, [*select, gate("rz", 0, angle=math.pi), *undo(select)], -math.pi / 2
    )
    grid = BlockEncoding(
        routine, (size, size), 1.0, rounding(routine, 1), lambda: np.diag(np.linspace(-1, 1, size))
    )
    if np.array_equal(coefficients, (0, 1)):
        return grid
    return replace(
        qsvt(grid, coefficients, phase_solver=phase_solver),
        meaning=lambda: np.diag(chebval(np.linspace(-1, 1, size), coefficients)),
    )


def _size(qubits: int) -> int:
    if not 1 <= whole_number(qubits, "qubits") <= MAX_GRID_QUBITS:
        raise InputError(f"a grid takes 1 to {MAX_GRID_QUBITS} qubits, not {qubits}.")
    return 1 << int(qubits)
