"""A real power of an encoded positive matrix."""

import math
from dataclasses import replace

import numpy as np

from qnewton.encodings.arguments import check_accuracy, check_square
from qnewton.encodings.block import BlockEncoding
from qnewton.encodings.qsvt import qsvt
from qnewton.errors import InputError
from qnewton.polynomials.powers import power_polynomial

_MAX_EXPONENT = 1000


def power(
    encoding: BlockEncoding,
    exponent: float,
    lower_bound: float,
    eps: float = 1e-3,
    *,
    phase_solver: str | None = None,
) -> BlockEncoding:
    """A^exponent for a Hermitian A whose eigenvalues are at least `lower_bound` > 0 (the power lemma).

    Any real exponent will do, and the error is eps times the largest that the result's norm can be. It
    takes about ln(1 / eps) alpha / lower_bound queries at most. A positive exponent raises alpha to it too.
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
        and max(abs(exponent * math.log(x)) for x in (gap, encoding.alpha)) < 600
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
