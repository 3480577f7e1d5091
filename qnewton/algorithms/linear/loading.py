"""Which gates load a linear system: a builder chosen by the `encoding` setting, or the user's own."""

from collections.abc import Callable
from functools import cache

import numpy as np
from qiskit import QuantumCircuit

from qnewton.algorithms.linear.matrices import Matrix, as_dense
from qnewton.encodings import BlockEncoding, dense, dilation, from_entries, pauli, sparse, state
from qnewton.errors import InputError, LimitError
from qnewton.problems.kinds.base import IterativeProblem
from qnewton.problems.kinds.linear import LinearProblem
from qnewton.problems.pauli import PauliSum

_MAX_GIVEN_ENTRIES = 1 << 20  # of a given encoding, as a run needs them all for its residuals
_ROUNDING = 1e-14  # entries found by simulating gates are off by about this share of the largest


def load_matrix(problem: IterativeProblem, matrix: Matrix) -> BlockEncoding:
    """The matrix from its entries."""
    if problem.encoding in ("auto", "sparse"):
        return from_entries(matrix) if problem.encoding == "auto" else sparse(matrix)
    return (dense if problem.encoding == "dense" else dilation)(as_dense(matrix))


def loading_note(problem: IterativeProblem) -> list[str]:
    if problem.encoding != "dilation":
        return []
    return ["took the matrix's SVD and built its encoding from the factors, as encoding = dilation asks"]


def own_loader(problem: LinearProblem) -> Callable[[], BlockEncoding] | None:
    """What builds the matrix's encoding, if the matrix brings one: as an encoding, or as a Pauli sum."""
    if problem.matrix_encoding is not None:
        return lambda: problem.matrix_encoding
    if isinstance(terms := problem.matrix, PauliSum) and problem.encoding == "auto":
        return cache(lambda: pauli(terms.to_operator()))
    return None


def given_encoding(key: str, value: object) -> BlockEncoding | None:
    """The encoding that the user gave as `matrix` or `rhs`, or None if the value holds no gates."""
    if isinstance(value, QuantumCircuit):
        if key == "matrix":
            raise InputError(
                "a circuit does not say which of its blocks is the matrix. Give "
                "BlockEncoding.from_circuit(circuit, shape, alpha) as matrix."
            )
        value = state(value)
    if not isinstance(value, BlockEncoding):
        return None
    rows, columns = value.shape
    if key == "rhs" and columns != 1:
        raise InputError(f"rhs must be an encoded vector, not a {rows} x {columns} matrix.")
    if rows * columns > _MAX_GIVEN_ENTRIES:
        raise LimitError(
            f"a linear problem checks its steps against the entries of {key}, and this encoding has "
            f"{rows:,} x {columns:,}, over the limit of {_MAX_GIVEN_ENTRIES:,}. Give a sparse matrix or a "
            "Pauli sum, or build the circuit alone with encodings.solution or encodings.pseudo_inverse."
        )
    return value


def entries_of(encoding: BlockEncoding) -> np.ndarray:
    """What the encoding stands for. An imaginary part that is only rounding error is dropped."""
    entries = encoding.matrix
    return entries if np.abs(entries.imag).max() > _ROUNDING * np.abs(entries).max() else entries.real
