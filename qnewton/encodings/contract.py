"""A matrix that depends linearly on an encoded vector."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from qnewton.encodings.arguments import check_encodings
from qnewton.encodings.arrays import numeric, padded
from qnewton.encodings.block import BlockEncoding
from qnewton.encodings.dense import dense_within
from qnewton.encodings.scale import identity
from qnewton.encodings.selection import OVERHEAD
from qnewton.encodings.tensor import tensor
from qnewton.errors import InputError


def contract(matrices: ArrayLike, vector: BlockEncoding) -> BlockEncoding:
    """sum_k v[k] matrices[k], from one query to v: the matrices side by side, times (v tensor identity)."""
    check_encodings("contract", vector)
    stack = numeric(matrices, "the matrices", 3)
    count, rows, columns = stack.shape
    if vector.shape != (count, 1):
        raise InputError(f"{count} matrices need a vector of {count} entries, not shape {vector.shape}.")
    # Padding the columns first spares the tensor product its permutation.
    side_by_side = np.hstack(list(padded(stack)[:count, :rows]))
    loaded = dense_within(side_by_side, vector.routine.cx + OVERHEAD)
    whole = loaded @ tensor(vector, identity(side_by_side.shape[1] // count))
    return replace(
        whole,
        shape=(rows, columns),
        meaning=lambda: np.tensordot(vector.matrix[:, 0], stack, 1),
        parts=(whole,),
    )
