"""A matrix that is given as a sum of Pauli strings, and is kept as one."""

import re
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from qnewton.errors import InputError, LimitError
from qnewton.problems.limits import MAX_CELLS, check_sides


@dataclass(frozen=True)
class PauliSum:
    """Labels are in Qiskit's order: the last letter acts on qubit 0."""

    labels: tuple[str, ...]
    coefficients: np.ndarray

    @classmethod
    def checked(cls, what: str, labels: list[Any], coefficients: np.ndarray) -> "PauliSum":
        are_labels = all(isinstance(label, str) and re.fullmatch("[IXYZ]+", label) for label in labels)
        if not are_labels or len(set(map(len, labels))) != 1:
            raise InputError(
                f'the Pauli labels of {what} must be equally long strings of I, X, Y and Z, as "XZI".'
            )
        check_sides(what, [2 ** min(len(labels[0]), 64)] * 2)
        return cls(tuple(labels), coefficients)

    @property
    def shape(self) -> tuple[int, int]:
        return (1 << len(self.labels[0]),) * 2

    def to_operator(self) -> Any:
        """A `SparsePauliOp`."""
        from qiskit.quantum_info import SparsePauliOp

        return SparsePauliOp(list(self.labels), self.coefficients)

    def to_sparse(self) -> Any:
        """A `scipy.sparse.csr_array`. Each row has an entry for each pattern of flipped qubits."""
        flips = {label.replace("Y", "X").replace("Z", "I") for label in self.labels}
        if (count := len(flips) * self.shape[0]) > MAX_CELLS:
            raise LimitError(
                f"as a sparse matrix, this Pauli sum has {count:,} entries, over the limit of {MAX_CELLS:,}. "
                "Use fewer qubits or terms."
            )
        return sparse.csr_array(self.to_operator().to_matrix(sparse=True))
