"""State preparation from the Schmidt decomposition at every cut, with no flag or work qubit.

The state is given as a matrix product state, and the circuit is planned from the lowest qubit up, which is
backwards in time. A few of the qubits passed so far form the bond: they hold the Schmidt index of the
current cut. At each next qubit one of three things happens:

- The rank doubles. The qubit joins the bond, and no gate is needed, since any unitary on the bond can be
  absorbed by the next core.
- The rank stays or falls. The cosine-sine decomposition gives a rotation of the qubit that depends on the
  bond, and then a unitary on the bond that depends on the qubit.
- As many qubits are left as the bond has. The Schmidt values are loaded on them and copied to the bond, and
  each side gets a unitary (Plesch and Brukner).

A generic state takes 11/12 of a CX an entry at most. One of low rank takes a few CX a qubit.
"""

import cmath
from collections.abc import Sequence

import numpy as np
from scipy.linalg import cossin

from qnewton.gates.control import controlled
from qnewton.gates.multiplexer import multiplexer, skipped_controls
from qnewton.gates.preparation import prepare, tree_cx
from qnewton.gates.routine import Op, Routine, call, gate
from qnewton.gates.unitary import select_unitary, synthesis_error, synthesise, unitary_cx


def prepare_schmidt(cores: Sequence[np.ndarray]) -> Routine:
    """|0> to the state with these cores, which are isometries with ranks that are powers of two."""
    ops: list[Op] = []
    bond: list[int] = []
    absorbed = np.ones((1, 1))  # a unitary on the bond, which the next core has to apply too
    for qubit, core in enumerate(cores):
        if len(bond) == len(cores) - qubit:
            ops.append(call(_two_sides(absorbed, cores[qubit:]), [*bond, *range(qubit, len(cores))]))
            return Routine("prepare_schmidt", len(cores), reversed(ops))
        isometry = np.vstack([absorbed @ core[:, bit] for bit in (0, 1)])
        wires = [*bond, qubit]
        if len(isometry) == isometry.shape[1]:
            absorbed = isometry
        elif isometry.shape[1] == 1:  # a product with the qubits above
            ops.append(call(prepare(isometry[:, 0]), wires))
            absorbed = np.ones((1, 1))
        else:
            routine, absorbed = _emit(isometry)
            ops.append(call(routine, wires))
        bond = wires[: _qubits(isometry.shape[1])]
    return Routine("prepare_schmidt", len(cores), reversed(ops), cmath.phase(absorbed[0, 0]))


def schmidt_error(cores: Sequence[np.ndarray]) -> float:
    """What the unitaries of `prepare_schmidt` may be off by. There are at most two for each core."""
    return sum(2 * synthesis_error(_qubits(len(core))) for core in cores)


def schmidt_cx(cores: Sequence[np.ndarray]) -> tuple[int, int]:
    """About the CX of `prepare_schmidt` and of its controlled form, from the ranks alone."""
    total = np.zeros(2, dtype=int)
    for qubit, core in enumerate(cores):
        below, above = _qubits(core.shape[0]), _qubits(core.shape[2])
        unitary = np.array([unitary_cx(below), 2 * unitary_cx(below) + (2 << below) - 2])
        if below == len(cores) - qubit:
            total += 2 * unitary + [below, 6 * below] + tree_cx([1 << level for level in range(below)])
            break
        if not above:
            total += tree_cx([1 << level for level in range(below + 1)] * (1 + np.iscomplexobj(core)))
        elif above <= below:
            angles = (1 << above) + (1 << below)
            total += 2 * unitary + [angles - 1, 2 * angles]
    return int(total[0]), int(total[1])


def _emit(isometry: np.ndarray) -> tuple[Routine, np.ndarray]:
    """The isometry as a routine on the bond and a new top qubit, and a unitary that must run first."""
    size, rank = len(isometry) // 2, isometry.shape[1]
    completion = np.linalg.svd(isometry)[0][:, rank:]
    (if_zero, if_one), angles, (first, _) = cossin(
        np.hstack([isometry, completion]), size, rank, separate=True
    )
    if_one = np.roll(if_one, rank, axis=1)  # SciPy puts the columns that go with the sines last
    top = _qubits(size)
    wires = [*range(_qubits(rank)), top]

    def under_control() -> Routine:
        ops = [call(multiplexer("ry", 2 * angles), wires), *select_unitary(if_zero, if_one)]
        return controlled(Routine("schmidt_step", top + 1, ops))

    # The multiplexer's last CZ gates are left out, and their signs go into the unitary that follows.
    skipped = sum(1 << control for control in skipped_controls(angles * -2))
    signs = np.where(np.bitwise_count(np.arange(size) & skipped) & 1, -1, 1)
    rotate = multiplexer("ry", angles * -2, fresh=True).inverse
    ops = [call(rotate, wires), *select_unitary(if_zero, if_one * signs)]
    return Routine("schmidt_step", top + 1, ops, under_control=under_control), first


def _two_sides(absorbed: np.ndarray, cores: Sequence[np.ndarray]) -> Routine:
    """The state of the bond and of the qubits of these last cores, which are equally many."""
    matrix = absorbed[:, np.newaxis]  # (bond, index of the qubits so far, next bond)
    for core in cores:
        matrix = np.einsum("aib,bjc->ajic", matrix, core).reshape(len(matrix), -1, core.shape[2])
    lower, values, upper = np.linalg.svd(matrix[:, :, 0])
    half = len(cores)
    ops = [
        call(prepare(values), range(half, 2 * half)),
        *(gate("cx", half + bit, bit) for bit in range(half)),
        call(synthesise(lower)),
        call(synthesise(upper.T), range(half, 2 * half)),
    ]
    return Routine("schmidt_halves", 2 * half, ops)


def _qubits(rank: int) -> int:
    return rank.bit_length() - 1
