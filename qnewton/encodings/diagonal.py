"""The diagonal matrix of an encoded vector."""

from dataclasses import replace

import numpy as np

from qnewton.encodings.arguments import check_choice, check_vector
from qnewton.encodings.block import BlockEncoding, rounding
from qnewton.gates.control import call_when
from qnewton.gates.logic import both_set
from qnewton.gates.routine import Routine, call, gate, undo


def diagonal(vector: BlockEncoding, *, method: str = "auto", real: bool | None = None) -> BlockEncoding:
    r"""The diagonal matrix $\operatorname{diag}(v)$ of an encoded vector, with the same alpha.

    The qubits of $v$ become flags, above a new system of the same size.

    Args:
        vector: The encoding of $v$. It may have flags.
        method: "auto" makes one query. "rattew" is the construction of Rattew and Rebentrost (the paper's
            Lemma 1), with two controlled queries and one more flag. For a real $v$ its whole circuit is
            Hermitian. For a complex $v$ it takes yet another flag, and twice the alpha.
        real: For "rattew", whether $v$ is real. By default that is read from `vector.matrix`.

    >>> from qnewton import encodings as enc
    >>> diagonal(enc.state([3, -4])).matrix
    array([[ 3.,  0.],
           [ 0., -4.]])
    """
    check_vector(vector, "diagonal")
    check_choice(method, "method", ("auto", "rattew"))
    size = vector.shape[0]
    result = replace(
        vector, shape=(size, size), meaning=lambda: np.diag(vector.matrix[:, 0]), parts=(vector,)
    )
    if method == "auto":
        return replace(result, routine=_by_one_query(vector))
    if real is None:
        real = bool(np.abs(vector.matrix.imag).max() <= rounding(vector.routine, vector.alpha))
    routine, alpha = _by_interference(vector, real), vector.alpha * (1 if real else 2)
    return replace(
        result,
        routine=routine,
        alpha=alpha,
        error=vector.error + rounding(routine, alpha),
        known_norm=vector.norm_bound,
    )


def _by_one_query(vector: BlockEncoding) -> Routine:
    """v is prepared on flag qubits and the system index is added to them.

    They return to zero only in the branch that holds that index, whose amplitude is v's entry.
    """
    system = len(vector.system_qubits)
    width = system + vector.routine.width
    ops = [
        call(vector.routine, range(system, width)),
        *(gate("cx", bit, system + bit) for bit in range(system)),
    ]
    return Routine("diagonal", width, ops)


def _by_interference(vector: BlockEncoding, real: bool) -> Routine:
    """Rattew and Rebentrost's W takes index k to (|k>|0> + |v>|1>) / sqrt(2), where X has the mean Re v[k].

    So W* X W is the encoding. The reflection about zero in their version changes only the block's sign, and
    is left out. For a complex v, one more flag cuts X down to |0><1| = (X + iY) / 2.
    """
    system = len(vector.system_qubits)
    branch = system + vector.routine.width
    superpose = [
        gate("h", branch),
        *(call(both_set(), [branch, bit, system + bit]) for bit in range(system)),
        gate("x", branch),
        *call_when(vector.routine, range(system, branch), {branch: 1}),
    ]
    frames = [op._replace(frame=True) for op in superpose]
    exchange = [gate("x", branch), *([] if real else [gate("cx", branch, branch + 1)])]
    return Routine("rattew_diagonal", branch + 1 + (not real), [*frames, *exchange, *undo(frames)])
