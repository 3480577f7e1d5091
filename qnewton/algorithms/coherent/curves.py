"""A smooth function g of one argument, applied to each entry of a diagonal encoding by QSVT."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Chebyshev

from qnewton.encodings import BlockEncoding, identity, qsvt
from qnewton.errors import InputError, LimitError
from qnewton.polynomials import chebyshev
from qnewton.polynomials.extension import MAX_EXTENSION_DEGREE, extend
from qnewton.problems.approximation import approximate, to_domain
from qnewton.problems.expression import Expression
from qnewton.problems.kinds.fields import Bounds

ARGUMENT = "t"
_FINEST = 1e-13
_ROUGH = 1e-5  # a relative error that no smooth function's fit has
_WHOLE_DEGREE = 32  # up to which a polynomial is not cut short


class _Fit(NamedTuple):
    """g on an interval to near rounding, and how far that series and its derivative miss g and g'."""

    series: Chebyshev
    error: float
    slope_error: float


@dataclass(frozen=True)
class Curve:
    """`function` of `ARGUMENT`, which stays within `span` on the domain. `equation` counts from 1."""

    function: Expression
    span: Bounds
    equation: int

    def values(self, points: np.ndarray) -> np.ndarray:
        return np.broadcast_to(self.function.value({ARGUMENT: points}), points.shape)

    def slopes(self, points: np.ndarray) -> np.ndarray:
        return _slopes(self.function, points)

    def bounds(self, reach: float) -> tuple[float, float, float]:
        """The largest |g|, |g'| and |g''| for arguments up to `reach` in size, or infinity."""
        if (fit := _fit(self.function, self._interval(reach))) is None:
            return math.inf, math.inf, math.inf
        value, slope, bend = (chebyshev.peak(fit.series.deriv(order).coef) for order in range(3))
        return value + fit.error, slope + fit.slope_error, bend

    def terms(self) -> float:
        """How many Chebyshev terms resolve g over its whole span: infinity if none do."""
        if self.function.degree() < math.inf:
            return 0  # a polynomial has no span, and needs no box
        fit = _fit(self.function, self._interval(math.inf))
        return math.inf if fit is None else len(fit.series)

    def encode(
        self,
        argument: BlockEncoding,
        eps: float,
        *,
        value: float = 0,
        slope: float = 0,
        turn: float = 0,
    ) -> BlockEncoding:
        """value * g(t) + (slope + turn * t) g'(t) for the real diagonal t, to eps times its peak."""
        low, high = self._interval(argument.norm_bound)
        if (fit := _fit(self.function, (low, high))) is None:
            raise InputError(
                f"a function in equation {self.equation} is undefined, too large, too wavy or not smooth on "
                "the domain. Give a narrower [domain], or use hybrid mode."
            )
        weight = slope + turn * Chebyshev.identity(domain=fit.series.domain)
        target = value * fit.series + weight * fit.series.deriv()
        error = abs(value) * fit.error + (abs(slope) + abs(turn) * max(-low, high)) * fit.slope_error

        def meaning() -> np.ndarray:
            points = np.diag(argument.matrix).real
            entries = value * self.values(points) + (slope + turn * points) * self.slopes(points)
            return np.diag(np.nan_to_num(entries))

        if alpha := argument.alpha:
            whole = self.function.degree() <= _WHOLE_DEGREE and argument.norm_bound >= alpha
            ends = max(low / alpha, -1), min(high / alpha, 1)
            eps = _FINEST / 10 if whole else max(eps, 10 * _FINEST)
            if (found := extend(lambda unit: target(alpha * unit), len(target), *ends, eps)) is None:
                raise LimitError(
                    f"a function in equation {self.equation} needs a polynomial of degree over "
                    f"{MAX_EXTENSION_DEGREE}. Give a narrow [domain] round the start, loosen eps, or take "
                    "fewer steps."
                )
            built, error = qsvt(argument, found[0]), error + found[1]
        else:
            built = float(target(0.0)) * identity(argument.shape[0])
        return replace(
            built,
            shape=argument.shape,
            error=built.error + error,
            meaning=meaning,
            parts=(built,),
            known_norm=chebyshev.peak(target.coef) + error,
        )

    def _interval(self, reach: float) -> Bounds:
        """The part of the span that an argument of this size can reach."""
        low, high = self.span
        reach = max(reach, 1e-4 * min(high - low, 1))  # a fit needs some width
        return max(low, -reach), min(high, reach)


@lru_cache(maxsize=256)
def _fit(function: Expression, interval: Bounds) -> _Fit | None:
    if not -math.inf < interval[0] < interval[1] < math.inf:
        return None
    try:
        fit = approximate(function, ARGUMENT, interval, _FINEST, 1e-3)
    except LimitError:
        raise
    except InputError:
        return None
    series, height = Chebyshev(fit.series, interval), chebyshev.peak(fit.series)
    if fit.error > _ROUGH * height or len(series) > 2 * MAX_EXTENSION_DEGREE:
        return None
    # A derivative's error peaks at the ends. Half as much again allows for what lies between the points.
    points = to_domain(np.append(chebyshev.nodes(3 * len(series) + 16), [-1, 1]), interval)
    slopes = _slopes(function, points)
    slope_error = 1.5 * float(np.abs(series.deriv()(points) - slopes).max())
    steepness = max(np.abs(slopes).max(), height / (interval[1] - interval[0]))
    return _Fit(series, fit.error, slope_error) if slope_error <= _ROUGH * steepness < math.inf else None


def _slopes(function: Expression, points: np.ndarray) -> np.ndarray:
    return np.array([function.linearise({ARGUMENT: point})[1][0] for point in points])
