"""The linear combination of encodings (LCU)."""

import cmath
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from qnewton.encodings.arguments import check_encodings
from qnewton.encodings.arrays import bits, numeric, padded
from qnewton.encodings.block import BlockEncoding
from qnewton.errors import InputError
from qnewton.gates.control import call_when
from qnewton.gates.preparation import prepare
from qnewton.gates.routine import Routine, call


def lcu(terms: Sequence[BlockEncoding], weights: ArrayLike | None = None) -> BlockEncoding:
    r"""The linear combination $\sum_i w_i A_i$ (the paper's Lemma 9). `A + B` and `A - B` call it.

    alpha is $\sum_i |w_i| \alpha_i$, even where the terms cancel. The terms share their flags, and above
    those, $\lceil \log_2(\text{count}) \rceil$ more select one.

    Args:
        terms: The encodings of the $A_i$, all of one shape.
        weights: The real or complex $w_i$. By default all are 1.

    >>> from qnewton import encodings as enc
    >>> total = lcu([enc.state([1, 0]), enc.state([0, 2])], [3, -1])
    >>> total.matrix.ravel(), total.alpha
    (array([ 3., -2.]), 5.0)
    """
    terms = tuple(terms)
    check_encodings("lcu", *terms)
    if len({term.shape for term in terms}) != 1:
        raise InputError(f"a sum needs terms of one shape, but got {[term.shape for term in terms]}.")
    factors = np.ones(len(terms)) if weights is None else numeric(weights, "the weights", 1)
    if len(factors) != len(terms):
        raise InputError(f"there are {len(terms)} terms but {len(factors)} weights. Give one for each.")

    shares = np.abs(factors) * [term.alpha for term in terms]
    # The last term gets the fewest controls, so the dearest goes there.
    used = sorted(np.flatnonzero(shares).tolist() or [0], key=lambda i: terms[i].routine.cx)
    flags = max(terms[i].routine.width for i in used)
    index = range(flags, flags + bits(len(used)))
    load = call(prepare(padded(np.sqrt(shares[used]))), index, frame=True)
    ops = [load]
    for slot, i in enumerate(used):
        routine = terms[i].routine
        if phase := cmath.phase(factors[i]):
            routine = Routine("phased", routine.width, [call(routine)], phase)
        conditions = {
            qubit: slot >> bit & 1
            for bit, qubit in enumerate(index)
            if slot ^ (1 << bit) < len(used)  # a bit needs no test if flipping it selects no term
        }
        ops += call_when(routine, range(routine.width), conditions)

    alpha = float(shares.sum())
    return BlockEncoding(
        Routine("lcu", index.stop, [*ops, load.inverse()]),
        terms[0].shape,
        alpha,
        float(np.abs(factors) @ [term.error for term in terms]) + 1e-15 * len(terms) * alpha,
        lambda: np.tensordot(factors, [term.matrix for term in terms], 1),
        terms,
        float(np.abs(factors) @ [term.norm_bound for term in terms]),
    )
