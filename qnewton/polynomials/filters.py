"""Odd polynomials that QSVT applies to singular values: the inverse and a soft sign."""

import math

import numpy as np
from scipy.special import erf

from qnewton.polynomials import chebyshev


def inverse_polynomial(gap: float, eps: float) -> tuple[np.ndarray, float]:
    """An odd series p with |x p(x) - 1| <= eps on gap <= |x| <= 1, and the error that it attains.

    p(x) = (1 - T_n(y(x)) / T_n(y(0))) / x with y(x) = (1 + gap^2 - 2 x^2) / (1 - gap^2). No polynomial
    of its degree, about ln(2 / eps) / gap, has a smaller relative error.
    """
    gap = min(gap, 1 - 1e-12)
    rate = 2 * math.atanh(gap)  # T_n(y(0)) = cosh(n * rate)
    chebyshev.check_degree(
        math.acosh(1 / eps) * 2 / rate,
        f"The inverse's degree grows with alpha / sigma_min, here {1 / gap:.3g}: "
        "loosen eps, take fewer coherent steps, or improve the conditioning.",
    )
    order = math.ceil(math.acosh(1 / eps) / rate)
    error = 1 / math.cosh(order * rate)

    def inverse(x: np.ndarray) -> np.ndarray:
        # Half angles keep T_n accurate where y is close to 1.
        sine_squared = (x - gap) * (x + gap) / ((1 - gap) * (1 + gap))
        outside = np.cos(2 * order * np.arcsin(np.sqrt(np.clip(sine_squared, 0, 1))))
        inside = np.cosh(2 * order * np.arcsinh(np.sqrt(np.maximum(-sine_squared, 0))))
        return (1 - error * np.where(sine_squared >= 0, outside, inside)) / x

    return chebyshev.parity_part(chebyshev.interpolate(inverse, 2 * order - 1), 1), error


def sign_polynomial(degree: int) -> np.ndarray:
    """An odd series of at most this degree that follows erf(degree x / 4).

    It is steep at zero and close to +-1 elsewhere, so it magnifies small values and keeps their sign.
    """
    series = chebyshev.interpolate(lambda x: erf(degree * x / 4), 4 * degree)
    return chebyshev.parity_part(series[: degree + 1], 1)
