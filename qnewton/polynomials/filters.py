"""The soft sign that QSVT applies to singular values."""

import numpy as np
from scipy.special import erf

from qnewton.polynomials import chebyshev


def sign_polynomial(degree: int) -> np.ndarray:
    """An odd series of at most this degree that follows erf(degree x / 4).

    It is steep at zero and close to +-1 elsewhere, so it magnifies small values and keeps their sign.
    """
    series = chebyshev.interpolate(lambda x: erf(degree * x / 4), 4 * degree)
    return chebyshev.parity_part(series[: degree + 1], 1)
