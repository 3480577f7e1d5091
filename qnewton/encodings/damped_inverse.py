"""The damped inverse of an encoded matrix, as a Levenberg-Marquardt step needs."""

import math

import numpy as np

from qnewton.encodings.arguments import check_accuracy, check_encodings
from qnewton.encodings.block import BlockEncoding
from qnewton.encodings.qsvt import transform
from qnewton.encodings.scale import zero
from qnewton.errors import InputError
from qnewton.polynomials.inverse import inverse_polynomial


def damped_inverse(
    encoding: BlockEncoding,
    damping: float,
    eps: float = 1e-3,
    *,
    sigma_min: float = 0.0,
    phase_solver: str | None = None,
) -> BlockEncoding:
    r"""$(A^\dagger A + \lambda)^{-1} A^\dagger$, the operator of a Levenberg-Marquardt step.

    One QSVT on the adjoint takes each singular value $s$ to $s / (s^2 + \lambda)$, in about
    $\alpha \ln(2 / \epsilon) / \sqrt{\lambda + \sigma_{\min}^2}$ queries. One flag is added above the others.

    Args:
        encoding: The encoding of $A$, of any shape and rank.
        damping: The positive number $\lambda$.
        eps: The relative error on each singular value.
        sigma_min: A lower bound on all min(rows, columns) singular values. 0 is always true, and a positive
            one keeps a small damping cheap.
        phase_solver: "nlft" or "pyqsp". By default it is the run's choice, or "nlft".

    >>> from qnewton import encodings as enc
    >>> enc.damped_inverse(enc.dense([[1, 1], [1, 1]]), damping=1).matrix.round(6).tolist()
    [[0.2, 0.2], [0.2, 0.2]]
    """
    check_encodings("damped_inverse", encoding)
    check_accuracy(eps)
    if not 0 < damping < math.inf:
        raise InputError(f"damping must be a positive number, not {damping}. For none, use pseudo_inverse.")
    if not 0 <= sigma_min <= encoding.norm_bound * (1 + 1e-12):
        raise InputError(
            f"sigma_min must lie between 0 and the matrix's norm, at most {encoding.norm_bound:.6g}; "
            f"it is {sigma_min:.6g}."
        )
    adjoint, alpha = encoding.adjoint(), encoding.alpha
    if not alpha:
        return zero(adjoint.shape)
    floor = max(sigma_min - encoding.error, 0)  # a bound for the block that the gates really hold
    series, relative = inverse_polynomial(floor / alpha, eps, damping / alpha / alpha)
    routine, peak, error = transform(adjoint, series, phase_solver)

    def meaning() -> np.ndarray:
        left, values, right = np.linalg.svd(adjoint.matrix, full_matrices=False)
        return left * (values / (values**2 + damping)) @ right

    # The result is a block of the pseudo-inverse of A stacked on sqrt(damping) I, so Wedin's bound holds.
    root = math.sqrt(damping)
    drift = math.sqrt(2) * encoding.error / math.hypot(sigma_min, root) / math.hypot(floor, root)
    error = relative * damped_norm(damping, floor) + drift + error / alpha
    norm = damped_norm(damping, sigma_min)
    return BlockEncoding(routine, adjoint.shape, peak / alpha, error, meaning, (encoding,), norm)


def damped_norm(damping: float, sigma_min: float) -> float:
    """The largest s / (s^2 + damping) from s = sigma_min up."""
    worst = max(sigma_min, math.sqrt(damping))
    return 1 / (worst + damping / worst)
