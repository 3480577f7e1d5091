"""The projector on a basis state, and the reduced density matrix of an encoded vector."""

import numpy as np

from qnewton.encodings.arguments import check_vector, whole_number
from qnewton.encodings.arrays import bits
from qnewton.encodings.block import BlockEncoding, rounding
from qnewton.encodings.scale import identity
from qnewton.encodings.tensor import open_gaps
from qnewton.errors import InputError
from qnewton.gates.logic import require_zero
from qnewton.gates.routine import Routine, call, gate, set_bits, undo


def projector(index: int, size: int) -> BlockEncoding:
    r"""The projector $|j\rangle\langle j|$ on one basis state, with alpha 1 (the paper's Lemma 12).

    One flag above the system is set for every other state.

    Args:
        index: The number $j$, counting from 0.
        size: The number of rows and columns.

    >>> projector(1, 3).matrix.diagonal()
    array([0., 1., 0.])
    """
    size, index = whole_number(size, "size", 1), whole_number(index, "index", 0)
    if index >= size:
        raise InputError(f"index must be under the size, {size}, but it is {index}. It counts from 0.")
    if size == 1:
        return identity(1)
    flag = bits(size)
    flips = [gate("x", bit, frame=True) for bit in set_bits(index)]
    routine = Routine("projector", flag + 1, [*flips, *require_zero(range(flag), flag), *flips])
    return BlockEncoding(
        routine, (size, size), 1.0, rounding(routine, 1), lambda: np.diag(1.0 * (np.arange(size) == index))
    )


def density_matrix(vector: BlockEncoding, size: int) -> BlockEncoding:
    r"""The partial trace of $v v^\dagger$ over the high part of the index (the paper's Lemma 5).

    With `M = v.reshape(-1, size)` it is `M.T @ M.conj()`, and alpha is the square of $v$'s. The circuit
    prepares $v$ on flags above the system, swaps its low qubits with the system, and unprepares it.

    Args:
        vector: The encoding of $v$. It may have flags of its own.
        size: The size of the index that is kept. It must divide the number of entries.

    >>> from qnewton import encodings as enc
    >>> density_matrix(enc.state([1, 0, 0, 2]), 2).matrix
    array([[1., 0.],
           [0., 4.]])
    """
    check_vector(vector, "density_matrix")
    size = whole_number(size, "size", 1)
    traced, remainder = divmod(vector.shape[0], size)
    if remainder:
        raise InputError(f"size must divide the vector's {vector.shape[0]} entries, but it is {size}.")
    system, index = bits(size), len(vector.system_qubits)
    # The copy's two indices may need one more qubit when each has a register of its own.
    flags = range(2 * system + bits(traced), 2 * system + bits(traced) + len(vector.flag_qubits))
    load = [
        call(vector.routine, [*range(system, system + index), *flags], frame=True),
        call(
            Routine("split", flags.start - system, open_gaps(traced, size)),
            range(system, flags.start),
            frame=True,
        ),
    ]
    middle = require_zero(flags, flags.stop) if flags else []
    for bit in range(system):
        outer = gate("cx", system + bit, bit, frame=True)
        middle += [outer, gate("cx", bit, system + bit), outer]
    routine = Routine("density_matrix", flags.stop + bool(flags), [*load, *middle, *undo(load)])

    def meaning() -> np.ndarray:
        table = vector.matrix.reshape(traced, size)
        return table.T @ table.conj()

    alpha = vector.alpha**2
    error = vector.error * (2 * vector.norm_bound + vector.error) + rounding(routine, alpha)
    return BlockEncoding(routine, (size, size), alpha, error, meaning, (vector,), vector.norm_bound**2)
