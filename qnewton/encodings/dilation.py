"""A matrix through its classical singular value decomposition."""

import numpy as np
from numpy.typing import ArrayLike
from qiskit import QuantumCircuit
from scipy.linalg import block_diag

from qnewton.encodings.arrays import bits, numeric
from qnewton.encodings.block import BlockEncoding, rounding
from qnewton.encodings.state import zero
from qnewton.errors import LimitError
from qnewton.gates.action import Action
from qnewton.gates.circuit import from_circuit
from qnewton.gates.multiplexer import multiplexer
from qnewton.gates.routine import Routine, call

_MAX_SIZE = 128


def dilation(matrix: ArrayLike) -> BlockEncoding:
    """A = U S V* as V*, one multiplexed rotation of a single flag, and U. alpha is the norm of A.

    U and V cancel between the queries of a QSVT sequence, so a query costs only a CX per row. But the SVD
    that it starts from has already done the work of solving a system, so no builder picks it unasked.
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
    (first, first_error), (last, last_error) = _synthesised(right, system), _synthesised(left, system)
    stretch = multiplexer("ry", 2 * np.arccos(cosines), fresh=True)
    routine = Routine("dilation", system + 1, [call(first), call(stretch), call(last)])
    error = alpha * (first_error + last_error) + rounding(routine, alpha)
    return BlockEncoding(routine, (rows, columns), alpha, error, lambda: entries)


def _synthesised(unitary: np.ndarray, qubits: int) -> tuple[Routine, float]:
    """Gates for the unitary, and their error: Qiskit's synthesis rounds nearly special cases."""
    if not qubits:
        return Routine("phase", 0, phase=np.angle(unitary[0, 0])), 0.0
    whole = block_diag(unitary, np.eye((1 << qubits) - len(unitary)))
    circuit = QuantumCircuit(qubits)
    circuit.unitary(whole, range(qubits))
    routine = from_circuit(circuit)
    return routine, float(np.linalg.norm(Action().matrix(routine) - whole, 2))
