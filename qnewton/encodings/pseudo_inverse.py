"""The pseudo-inverse of an encoded matrix."""

import math

import numpy as np

from qnewton.encodings.arguments import check_accuracy, check_encodings
from qnewton.encodings.block import BlockEncoding
from qnewton.encodings.qsvt import transform
from qnewton.errors import InputError
from qnewton.polynomials.inverse import inverse_polynomial


def pseudo_inverse(
    encoding: BlockEncoding,
    sigma_min: float,
    eps: float = 1e-3,
    *,
    invertible: bool = False,
    phase_solver: str | None = None,
) -> BlockEncoding:
    """The Moore-Penrose inverse, with relative error eps on each singular value, by QSVT on the adjoint.

    `sigma_min` is a lower bound on the non-zero singular values, and the error bound rests on it. The cost
    is about ln(2 / eps) alpha / sigma_min queries, and the new alpha about 1.3 / sigma_min. Promising
    that the matrix is square and `invertible` tightens the bound; the gates are the same.
    """
    check_encodings("pseudo_inverse", encoding)
    check_accuracy(eps)
    shift = encoding.error
    if not shift < sigma_min <= encoding.norm_bound * (1 + 1e-12):
        raise InputError(
            f"sigma_min must exceed the encoding's error, {shift:.3g}, and cannot exceed the matrix's norm, "
            f"at most {encoding.norm_bound:.6g}; it is {sigma_min:.6g}."
        )
    floor = sigma_min - shift  # for the block as it really is
    series, relative = inverse_polynomial(floor / encoding.alpha, eps)
    adjoint = encoding.adjoint()
    routine, peak, error = transform(adjoint, series, phase_solver)
    alpha = peak / encoding.alpha

    drift = shift / sigma_min / floor
    if not invertible:
        # The shift can also tilt the range (Wedin's bound, after cutting back to the true rank), and lift
        # a zero singular value onto the slope of the polynomial (Bernstein's inequality).
        drift = (1 + math.sqrt(5)) * drift + alpha * len(series) * math.asin(min(shift / encoding.alpha, 1))
    return BlockEncoding(
        routine,
        adjoint.shape,
        alpha,
        relative / floor + drift + error / encoding.alpha,
        lambda: np.linalg.pinv(encoding.matrix, rtol=1e-12),
        (encoding,),
        1 / sigma_min,
    )
