"""The polynomials that QSVT applies to singular values to solve a linear system, damped or not.

All of them come from one residual polynomial,

    r(x) = T_n(y(x)) / T_n(y*),  where y(x) = (1 + gap^2 - 2 x^2) / (1 - gap^2)

and y* is y at x^2 = -damping. Of all even polynomials of degree 2 n that are 1 there, it is the smallest on
gap <= |x| <= 1. So (1 - r(x)) / (x^2 + damping) is a polynomial, and none of its degree comes closer to
1 / (x^2 + damping) in relative error. The `order` n is about ln(2 / eps) / (2 sqrt(gap^2 + damping)).
"""

import math
from typing import NamedTuple, Self

import numpy as np

from qnewton.polynomials import chebyshev

_WIDEST_GAP = 1 - 1e-12  # y(x) is undefined at a gap of 1
_COARSE = 0.01  # beyond this error a looser one saves less than half of the degree
_FASTEST_RATE = 100  # at this rate one term is exact, and cosh does not yet overflow


class InverseFit(NamedTuple):
    """The fit of order n on gap <= |x| <= 1. One of `gap` and `damping` may be zero."""

    gap: float
    damping: float
    order: int

    @classmethod
    def within(cls, eps: float, gap: float, damping: float = 0.0) -> Self:
        """The fit of least order whose relative error is at most eps. It may be too long to build."""
        rate = _rate(gap, damping)
        return cls(gap, damping, max(math.ceil(math.acosh(1 / eps) / max(rate, 1e-300) - 1e-9), 1))

    @property
    def error(self) -> float:
        """The largest |r(x)| on the interval, which is the relative error of each series."""
        return 1 / math.cosh(self.order * _rate(self.gap, self.damping))

    def inverse(self) -> np.ndarray:
        """The odd Chebyshev series, of degree 2 n - 1, for x / (x^2 + damping)."""
        return self._series(power=1)

    def normal_inverse(self) -> np.ndarray:
        """The even series, of degree 2 n - 2, for 1 / (x^2 + damping)."""
        return self._series(power=0)

    def reflection(self) -> np.ndarray:
        """The even series, of degree 2 n, for 1 + error - 2 x^2 / (x^2 + damping).

        Without damping it is 1 + error at zero and within 2 error of -(1 - error) on the interval, so it
        reflects about the kernel. This is Dalzell's polynomial (arXiv:2406.12086) times 1 + error.
        """
        series = -2 * self._series(power=2)
        series[0] += 1 + self.error
        return series

    def _series(self, power: int) -> np.ndarray:
        """The series of x^power (1 - r(x)) / (x^2 + damping)."""
        degree, gap = 2 * self.order - 2 + power, min(self.gap, _WIDEST_GAP)
        chebyshev.check_degree(degree, self._advice())

        def values(x: np.ndarray) -> np.ndarray:
            # The half angle keeps T_n accurate where y is close to 1. It is imaginary inside the gap.
            half_angle = np.arcsin(np.sqrt((x - gap) * (x + gap) / ((1 - gap) * (1 + gap)) + 0j))
            residual = self.error * np.cos(2 * self.order * half_angle).real
            return x**power * (1 - residual) / (x * x + self.damping)

        # An odd degree has no node at zero, where the undamped formula is 0 / 0.
        return chebyshev.parity_part(chebyshev.interpolate(values, degree | 1), power % 2)

    def _advice(self) -> str:
        or_eps = ", or loosen eps" * (self.error < _COARSE)
        if self.damping:
            return f"The damped inverse's degree grows with alpha / sqrt(damping): raise damping{or_eps}."
        return (
            f"The inverse's degree grows with alpha / sigma_min, here {1 / self.gap:.3g}: "
            f"improve the conditioning{or_eps}."
        )


def inverse_polynomial(gap: float, eps: float, damping: float = 0.0) -> tuple[np.ndarray, float]:
    """An odd series within a factor 1 +- eps of x / (x^2 + damping) on gap <= |x| <= 1, and its error."""
    fit = InverseFit.within(eps, gap, damping)
    return fit.inverse(), fit.error


def _rate(gap: float, damping: float) -> float:
    """The number for which T_n(y*) = cosh(n rate)."""
    gap = min(gap, _WIDEST_GAP)
    reach = math.hypot(gap, math.sqrt(damping)) / math.sqrt((1 - gap) * (1 + gap))
    return min(2 * math.asinh(reach), _FASTEST_RATE)
