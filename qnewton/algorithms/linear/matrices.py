"""Norms, scaling and singular values of a matrix that may be dense or sparse. A large sparse one stays so."""

import math
from typing import TypeAlias

import numpy as np
from scipy import sparse
from scipy.linalg import eigvalsh_tridiagonal
from scipy.sparse.linalg import LinearOperator, eigsh, splu

from qnewton.encodings.arrays import length
from qnewton.errors import LimitError

Matrix: TypeAlias = np.ndarray | sparse.csr_array

NEGLIGIBLE = 1e-14  # a singular value under this share of the norm is rounding error

_SMALL_SIDE = 128  # up to this size dense arithmetic is quicker than sparse
_SPARSE_SHARE = 0.1  # a larger matrix with at most this share of non-zeros is held as sparse
_MAX_SVD_SIDE = 1024
_MAX_DENSE_ENTRIES = 1 << 24
_MAX_FACTORED_SIDE = 2048  # beyond this the fill-in of a sparse factorisation could exhaust memory
_LANCZOS_TOLERANCE = 0.02  # relative
_FIRST_LANCZOS_STEPS, _MAX_LANCZOS_STEPS = 32, 8192
_LANCZOS_STEPS_PER_CONDITION = 30  # enough to show a singular value 2% under the least one found
_GRAM_RESOLUTION = 1e-7  # A* A squares the condition number, so smaller singular values are lost in rounding


def stored(matrix: np.ndarray | sparse.sparray) -> Matrix:
    """The matrix in whichever of the two forms suits its size and its share of non-zeros."""
    entries = math.prod(matrix.shape)
    filled = np.count_nonzero(matrix) if isinstance(matrix, np.ndarray) else matrix.count_nonzero()
    if entries > _SMALL_SIDE**2 and filled <= _SPARSE_SHARE * entries:
        return sparse.csr_array(matrix)
    return as_dense(matrix)


def as_dense(matrix: np.ndarray | sparse.sparray) -> np.ndarray:
    if isinstance(matrix, np.ndarray):
        return matrix
    if math.prod(matrix.shape) > _MAX_DENSE_ENTRIES:
        raise LimitError(
            f"a {matrix.shape[0]:,} x {matrix.shape[1]:,} matrix is too large to hold as a dense array. "
            "Use encoding = auto."
        )
    return matrix.toarray()


def scaled(matrix: Matrix, rows: np.ndarray, columns: np.ndarray) -> Matrix:
    """diag(rows) A diag(columns)."""
    if isinstance(matrix, np.ndarray):
        return rows[:, np.newaxis] * matrix * columns
    return sparse.csr_array(sparse.diags_array(rows) @ matrix @ sparse.diags_array(columns))


def frobenius_norm(matrix: Matrix) -> float:
    return length(matrix if isinstance(matrix, np.ndarray) else np.append(matrix.data, 0))


def row_lengths(matrix: Matrix) -> np.ndarray:
    """The 2-norm of each row, safe from overflow and underflow."""
    if isinstance(matrix, np.ndarray):
        return np.hypot.reduce(np.abs(matrix), axis=1, initial=0)
    entries, lengths = matrix.tocoo(), np.zeros(matrix.shape[0])
    np.hypot.at(lengths, entries.row, np.abs(entries.data))
    return lengths


def singular_values(matrix: Matrix) -> np.ndarray:
    """All of them, largest first, by a dense SVD."""
    if min(matrix.shape) > _MAX_SVD_SIDE or math.prod(matrix.shape) > _MAX_DENSE_ENTRIES:
        raise LimitError(
            f"sigma_min of a dense or singular matrix is estimated for up to {_MAX_SVD_SIDE:,} rows or "
            f"columns, and this one is {matrix.shape[0]:,} x {matrix.shape[1]:,}. Give sigma_min, a lower "
            "bound on its singular values."
        )
    return np.linalg.svdvals(as_dense(matrix))


def least_singular_value(matrix: Matrix) -> float:
    """The least of the min(rows, columns) singular values. For a sparse matrix it is about 2% under."""
    if isinstance(matrix, np.ndarray) or min(matrix.shape) <= 2:
        return float(singular_values(matrix)[-1])
    norm = float(row_lengths(matrix).max())
    tall = (matrix if matrix.shape[0] >= matrix.shape[1] else matrix.conj().T) / norm
    if not row_lengths(tall.T).all():  # an empty column, which Lanczos would take long to find
        return 0.0
    least = _by_inverse_lanczos(tall) if tall.shape[1] <= _MAX_FACTORED_SIDE else _by_lanczos(tall)
    return norm * least * (1 - _LANCZOS_TOLERANCE)  # Lanczos approaches it from above


def probe(size: int) -> np.ndarray:
    """A fixed unit vector with about an equal share of every direction."""
    entries = np.random.default_rng(0).standard_normal(size)
    return entries / length(entries)


def _by_inverse_lanczos(tall: sparse.sparray) -> float:
    """From the largest eigenvalue of (A* A)^-1. The factorisation serves this number only, and no circuit."""
    is_square = tall.shape[0] == tall.shape[1]
    try:
        factors = splu(sparse.csc_array(tall if is_square else tall.conj().T @ tall))
    except RuntimeError:  # how SuperLU reports a singular matrix
        return 0.0

    def inverse(x: np.ndarray) -> np.ndarray:
        return factors.solve(factors.solve(x, "H") if is_square else x)

    if not np.abs(inverse(probe(tall.shape[1]).astype(tall.dtype))).max() < NEGLIGIBLE**-2:
        return 0.0
    operator = LinearOperator(factors.shape, inverse, dtype=tall.dtype)
    [greatest] = eigsh(
        operator, 1, v0=probe(tall.shape[1]), tol=_LANCZOS_TOLERANCE / 4, return_eigenvectors=False
    )
    least = float(abs(greatest)) ** -0.5
    return least if is_square or least > _GRAM_RESOLUTION else 0.0


def _by_lanczos(tall: sparse.sparray) -> float:
    """From the least eigenvalue of A* A, by products with A alone.

    ARPACK will not do here: it stops at any converged eigenvalue, and can overlook an isolated smaller one.
    Lanczos's recurrence is instead run for long enough that one would have shown.
    """
    adjoint, vector = tall.conj().T, probe(tall.shape[1])
    diagonal: list[float] = []
    previous, beside, steps = np.zeros_like(vector), [0.0], _FIRST_LANCZOS_STEPS
    while steps <= _MAX_LANCZOS_STEPS:
        while len(diagonal) < steps and (not diagonal or beside[-1] > NEGLIGIBLE):
            image = adjoint @ (tall @ vector) - beside[-1] * previous
            diagonal.append(np.vdot(vector, image).real)
            image = image - diagonal[-1] * vector
            beside.append(float(np.linalg.norm(image)))
            previous, vector = vector, image / (beside[-1] or 1)
        least, *_, greatest = np.sqrt(np.abs(eigvalsh_tridiagonal(diagonal, beside[1:-1]))).repeat(2)
        if least < _GRAM_RESOLUTION * greatest:
            return 0.0
        if len(diagonal) < steps or steps * least >= _LANCZOS_STEPS_PER_CONDITION * greatest:
            return float(least)
        steps *= 2
    raise LimitError(
        "the matrix is too ill-conditioned for a sparse estimate of sigma_min. Give sigma_min, a lower bound "
        "on its singular values."
    )
