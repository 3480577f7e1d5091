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
    r"""The matrix $\sum_k v_k M_k$, from one query to the vector $v$.

    It is the matrices side by side, times $v \otimes I$, so alpha is the product of those two alphas. The
    system is that of one $M_k$, and the qubits of $v$ become flags. A Jacobian that is linear in $x$ is built
    this way.

    Args:
        matrices: The $M_k$, as an array of the shape (count, rows, columns).
        vector: The encoding of $v$, with one entry for each matrix.

    >>> from qnewton import encodings as enc
    >>> contract([np.eye(2), [[0, 1], [0, 0]]], enc.state([2, 5])).matrix
    array([[2., 5.],
           [0., 2.]])
    """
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
