"""A matrix through its classical singular value decomposition."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.linalg import block_diag

from qnewton.encodings.arrays import bits, numeric
from qnewton.encodings.block import BlockEncoding, rounding
from qnewton.encodings.scale import zero
from qnewton.errors import LimitError
from qnewton.gates.multiplexer import multiplexer
from qnewton.gates.routine import Routine, call
from qnewton.gates.unitary import synthesis_error, synthesise

_MAX_SIZE = 128  # a unitary on 7 qubits takes seconds to synthesise and check


def dilation(matrix: ArrayLike) -> BlockEncoding:
    r"""A matrix from its singular value decomposition $A = U S V^\dagger$, with alpha its norm.

    The circuit is $V^\dagger$, a rotation of one flag that loads $S$, and $U$. The two unitaries cancel
    between the queries of a QSVT sequence, so a query costs only a CX for each row. But the classical SVD has
    already done the work of solving a system, so no builder picks this route unasked.

    Args:
        matrix: Real or complex, with up to 128 rows and columns.

    >>> A = dilation([[0, 3], [-2, 0]])
    >>> A.alpha, len(A.flag_qubits)
    (3.0, 1)
    """
    entries = numeric(matrix, "the matrix", 2)
    rows, columns = entries.shape
    if max(rows, columns) > _MAX_SIZE:
        raise LimitError(
            f"a dilation takes up to {_MAX_SIZE} rows and columns, not {rows} x {columns}. "
            "Load the matrix from its entries."
        )
    if not entries.any():
        return zero((rows, columns))
    system = bits(max(rows, columns))
    left, values, right = np.linalg.svd(entries)
    alpha = float(values[0])
    cosines = np.pad(values / alpha, (0, (1 << system) - len(values)))
    first, last = _synthesised(right, system), _synthesised(left, system)
    stretch = multiplexer("ry", 2 * np.arccos(cosines), fresh=True)
    routine = Routine("dilation", system + 1, [call(first), call(stretch), call(last)])
    error = 2 * alpha * synthesis_error(system) + rounding(routine, alpha)
    return BlockEncoding(routine, (rows, columns), alpha, error, lambda: entries)


def _synthesised(unitary: np.ndarray, qubits: int) -> Routine:
    """Gates for the unitary, which leave the padding alone."""
    return synthesise(block_diag(unitary, np.eye((1 << qubits) - len(unitary))))
