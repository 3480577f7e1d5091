"""A real power of an encoded positive matrix."""

import math
from dataclasses import replace

import numpy as np

from qnewton.encodings.arguments import check_accuracy, check_square
from qnewton.encodings.block import BlockEncoding
from qnewton.encodings.qsvt import qsvt
from qnewton.errors import InputError
from qnewton.polynomials.powers import power_polynomial

_MAX_EXPONENT = 1000  # the degree is at least the exponent
_MAX_LOG = 600  # of any power that is taken, so that it stays a finite double


def power(
    encoding: BlockEncoding,
    exponent: float,
    lower_bound: float,
    eps: float = 1e-3,
    *,
    phase_solver: str | None = None,
) -> BlockEncoding:
    r"""$A^c$ for a positive definite $A$ and any real $c$ (the paper's Lemma 13), by QSVT.

    It adds one flag above the others. For $c$ from 0 to 1, it makes under ln(1 / eps) alpha / lower_bound
    queries. For a positive $c$, the new alpha is about $\alpha^c$.

    Args:
        encoding: The encoding of a Hermitian $A$.
        exponent: The number $c$.
        lower_bound: Your positive bound under the eigenvalues of $A$. The new `error` rests on it.
        eps: The error, relative to the largest that the result's norm can be.
        phase_solver: "nlft" or "pyqsp". By default it is the run's choice, or "nlft".

    >>> from qnewton import encodings as enc
    >>> power(enc.dense([[4, 0], [0, 9]]), 0.5, lower_bound=4).matrix.diagonal()
    array([2., 3.])
    """
    check_square(encoding, "power")
    check_accuracy(eps)
    if not 0 < lower_bound <= encoding.norm_bound * (1 + 1e-12):
        raise InputError(
            f"lower_bound must be positive and cannot exceed the matrix's norm, at most "
            f"{encoding.norm_bound:.6g}; it is {lower_bound}."
        )
    gap = lower_bound / encoding.alpha
    if not (
        abs(exponent) <= _MAX_EXPONENT
        and max(abs(exponent * math.log(x)) for x in (gap, encoding.alpha)) < _MAX_LOG
    ):
        raise InputError(
            f"the exponent {exponent} is out of range here. Use a smaller one, or rescale the matrix."
        )
    norm = max(lower_bound**exponent, encoding.norm_bound**exponent)
    units = encoding.alpha**exponent
    series, error = power_polynomial(exponent, gap, eps * norm / units / 1.02)
    result = qsvt(encoding, series, phase_solver=phase_solver)

    def meaning() -> np.ndarray:
        values, vectors = np.linalg.eigh(encoding.matrix)
        return vectors * np.maximum(values, lower_bound) ** exponent @ vectors.conj().T

    return replace(
        result,
        alpha=units * result.alpha,
        error=units * (result.error + error),
        meaning=meaning,
        known_norm=norm,
    )
