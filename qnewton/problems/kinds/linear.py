"""A linear system."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from qnewton.errors import InputError
from qnewton.problems.arrays import as_array
from qnewton.problems.kinds.base import IterativeProblem


@dataclass(frozen=True, kw_only=True)
class LinearProblem(IterativeProblem):
    """`matrix` and `rhs` are dense, and each real or complex. `default_rhs` says that `rhs` was not given."""

    kind = "linear"
    required = ("matrix",)
    optional = ("rhs",)

    matrix: np.ndarray
    rhs: np.ndarray
    default_rhs: bool = False
    brings_matrix: bool = False
    rhs_encoding: Any = None

    @staticmethod
    def read(source: Mapping[str, Any]) -> dict[str, Any]:
        matrix = as_array("matrix", source["matrix"])
        if matrix.ndim != 2:
            raise InputError("matrix must be a list of rows, as in [[2, 1], [1, 3]].")
        if "rhs" not in source:
            return {"matrix": matrix, "rhs": np.ones(len(matrix)), "default_rhs": True}
        rhs, rows = as_array("rhs", source["rhs"]), len(matrix)
        if rhs.shape not in ((rows,), (rows, 1), (1, rows)):
            hint = " If its commas are decimal, end each line with ';'." if rhs.shape == (rows, 2) else ""
            raise InputError(
                f"the matrix has {rows} rows, so rhs needs {rows} entries in one row or column, but it has "
                f"{' x '.join(map(str, rhs.shape))}.{hint}"
            )
        return {"matrix": matrix, "rhs": rhs.ravel()}
