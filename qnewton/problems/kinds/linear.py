"""A linear system."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from qnewton.errors import InputError
from qnewton.problems.arrays import Matrix, as_array, as_matrix
from qnewton.problems.kinds.base import IterativeProblem
from qnewton.problems.pauli import PauliSum


@dataclass(frozen=True, kw_only=True)
class LinearProblem(IterativeProblem):
    """The system `matrix` x = `rhs`, real or complex.

    Attributes:
        matrix: Dense, sparse or a Pauli sum, as it was stored.
        default_rhs: Whether `rhs` was not given, and is all ones.
        matrix_encoding: The user's own block encoding of the matrix, if any. `source` holds only its entries.
        rhs_encoding: The same for `rhs`.
    """

    kind = "linear"
    required = ("matrix",)
    optional = ("rhs",)

    matrix: Matrix
    rhs: np.ndarray
    default_rhs: bool = False
    matrix_encoding: Any = None
    rhs_encoding: Any = None

    @cached_property
    def entries(self) -> np.ndarray | sparse.csr_array:
        """The matrix as numbers. A Pauli sum becomes a sparse array, never a dense one."""
        if not isinstance(self.matrix, PauliSum):
            return self.matrix
        entries = self.matrix.to_sparse()
        entries = entries if entries.data.imag.any() else sparse.csr_array(entries.real, copy=True)
        entries.eliminate_zeros()
        return entries

    @staticmethod
    def read(source: Mapping[str, Any]) -> dict[str, Any]:
        matrix = as_matrix("matrix", source["matrix"])
        if len(matrix.shape) != 2:
            raise InputError("matrix must be a list of rows, as in [[2, 1], [1, 3]].")
        rows = matrix.shape[0]
        if "rhs" not in source:
            return {"matrix": matrix, "rhs": np.ones(rows), "default_rhs": True}
        rhs = as_array("rhs", source["rhs"])
        if rhs.shape not in ((rows,), (rows, 1), (1, rows)):
            hint = " If its commas are decimal, end each line with ';'." if rhs.shape == (rows, 2) else ""
            raise InputError(
                f"the matrix has {rows} rows, so rhs needs {rows} entries in one row or column, but it has "
                f"{' x '.join(map(str, rhs.shape))}.{hint}"
            )
        return {"matrix": matrix, "rhs": rhs.ravel()}
