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
    r"""The Moore-Penrose inverse $A^+$, by QSVT on the adjoint (the paper's matrix inversion lemma).

    The polynomial takes each singular value $s \ge \sigma_{\min}$ to $1/s$, within a factor $1 \pm \epsilon$,
    and none of its degree does better. It takes about $(\alpha / \sigma_{\min}) \ln(2 / \epsilon)$ queries.
    The new alpha is about $1.3 / \sigma_{\min}$, and one flag is added above the others.

    Args:
        encoding: The encoding of $A$, of any shape and rank.
        sigma_min: A lower bound on the non-zero singular values. The error bound rests on it.
        eps: The relative error on each singular value.
        invertible: A promise that $A$ is square and invertible. It tightens the error bound, and changes no
            gate.
        phase_solver: "nlft" or "pyqsp". By default it is the run's choice, or "nlft".

    >>> from qnewton import encodings as enc
    >>> x = enc.pseudo_inverse(enc.dense([[2, 1], [0, 3]]), sigma_min=1.8) @ enc.state([2, -12])
    >>> x.matrix.ravel().round(6).tolist(), enc.verify(x) <= x.error
    ([3.0, -4.0], True)
    """
    check_encodings("pseudo_inverse", encoding)
    check_accuracy(eps)
    shift = encoding.error
    if not shift < sigma_min <= encoding.norm_bound * (1 + 1e-12):
        raise InputError(
            f"sigma_min must exceed the encoding's error, {shift:.3g}, and cannot exceed the matrix's norm, "
            f"at most {encoding.norm_bound:.6g}; it is {sigma_min:.6g}."
        )
    floor = sigma_min - shift  # a bound for the block that the gates really hold
    series, relative = inverse_polynomial(floor / encoding.alpha, eps)
    adjoint = encoding.adjoint()
    routine, peak, error = transform(adjoint, series, phase_solver)
    alpha = peak / encoding.alpha

    drift = shift / sigma_min / floor  # how far the encoding's own error moves the inverse
    if not invertible:
        # The encoding's error can also rotate the range (Wedin's bound, after cutting back to the true rank),
        # and raise a zero singular value to where the polynomial is not zero (Bernstein's inequality).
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
