"""Checks and sizes for the arrays that builders take."""

import numpy as np
from numpy.typing import ArrayLike
from qiskit.quantum_info import Pauli, SparsePauliOp

from qnewton.errors import InputError, LimitError

_MAX_DENSE_PAULI_QUBITS = 12  # 256 MB. Where memory runs out, Qiskit's conversion panics.


def bits(size: int) -> int:
    """The number of qubits that index this many entries."""
    return (int(size) - 1).bit_length()


def padded(array: np.ndarray) -> np.ndarray:
    """The array with zeros appended along each axis, up to a power of two."""
    return np.pad(array, [(0, (1 << bits(size)) - size) for size in array.shape])


def length(array: np.ndarray) -> float:
    """The 2-norm of all the entries, safe from overflow and underflow."""
    largest = float(np.abs(array).max())
    return largest * float(np.linalg.norm(np.abs(array) / largest)) if largest else 0.0


def numeric(values: ArrayLike, what: str, dimensions: int) -> np.ndarray:
    """A private copy of `values` as a non-empty, finite, real or complex array."""
    if isinstance(values, SparsePauliOp | Pauli) and values.num_qubits > _MAX_DENSE_PAULI_QUBITS:
        raise LimitError(
            f"a Pauli sum on {values.num_qubits} qubits is over the limit of {_MAX_DENSE_PAULI_QUBITS} for "
            "spreading it into an array. Load it with pauli(operator)."
        )
    try:
        array = np.array(values, dtype=complex)
    except (TypeError, ValueError) as error:
        raise InputError(f"{what} must be a regular array of numbers ({error}).") from error
    if array.ndim != dimensions or not array.size:
        raise InputError(f"{what} must be a non-empty {dimensions}-D array, but has shape {array.shape}.")
    if not np.isfinite(array).all():
        raise InputError(f"{what} must be finite, but holds a NaN or an infinity.")
    return array if array.imag.any() else array.real.copy()
