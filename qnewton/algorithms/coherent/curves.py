"""A smooth function g of one argument, applied to each entry of a diagonal encoding by QSVT."""

import math
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Chebyshev
from numpy.polynomial.chebyshev import chebder

from qnewton.encodings import BlockEncoding, identity, qsvt
from qnewton.errors import InputError, LimitError
from qnewton.polynomials import chebyshev
from qnewton.polynomials.extension import MAX_EXTENSION_DEGREE, extend
from qnewton.problems.algebra import derivative
from qnewton.problems.approximation import try_fit
from qnewton.problems.domains import Bounds, to_domain
from qnewton.problems.expression import Expression

ARGUMENT = "t"
_FINEST = 1e-13  # the relative accuracy of a fit, which is then cut to what each use needs
_ROUGH = 1e-5  # a relative error that no smooth function's fit has
_WHOLE_DEGREE = 32  # up to which a polynomial is not cut short
_BETWEEN_POINTS = 1.5  # how much higher a derivative's error may be than where it was sampled
_NARROWEST = 1e-4  # the least share of the span that is fitted, since a derivative needs some width


class _Fit(NamedTuple):
    """g on an interval, if it is smooth there, and the errors of that series and of two derivatives."""

    samples: int
    series: Chebyshev | None = None
    errors: tuple[float, ...] = ()


class FitLog:
    """The fits that one circuit has used, whether they were made for it or found in the cache."""

    def __init__(self) -> None:
        self._fits: dict[tuple[Expression, Bounds], _Fit] = {}

    def fit(self, function: Expression, interval: Bounds) -> _Fit:
        return self._fits.setdefault((function, interval), _fit(function, interval))

    @property
    def samples(self) -> int:
        """How many values of the functions and their derivatives those fits took."""
        return sum(fit.samples for fit in self._fits.values())


@dataclass(frozen=True)
class Curve:
    """`function` of `ARGUMENT`, which stays within `span` on the domain. `equation` counts from 1."""

    function: Expression
    span: Bounds
    equation: int
    fits: FitLog = field(default_factory=FitLog, compare=False)

    def values(self, points: np.ndarray, order: int = 0) -> np.ndarray:
        """g, or its derivative of this order, at the points."""
        return _values(self.function, points, order)

    def derivative_bounds(self, reach: float, order: int) -> np.ndarray:
        """The largest |g|, |g'|... up to this order, for arguments up to `reach` in size, or infinity."""
        _, series, errors = self.fits.fit(self.function, self._interval(reach))
        if series is None:
            return np.full(order + 1, math.inf)
        peaks = np.array([chebyshev.peak(series.deriv(k).coef) for k in range(order + 1)])
        peaks[: len(errors)] += errors[: order + 1]
        return peaks

    def terms(self) -> float:
        """How many Chebyshev terms resolve g over its whole span: infinity if none do."""
        if self.function.degree() < math.inf:
            return 0  # a polynomial has no span, and needs no box
        series = self.fits.fit(self.function, self._interval(math.inf)).series
        return math.inf if series is None else len(series)

    def encode(
        self,
        argument: BlockEncoding,
        eps: float,
        *,
        value: float = 0,
        slope: float = 0,
        t_slope: float = 0,
        curvature: float = 0,
    ) -> BlockEncoding:
        """value g(t) + (slope + t_slope t) g'(t) + curvature g''(t), to eps times its peak.

        `argument` is the real diagonal t.
        """
        low, high = self._interval(argument.norm_bound)
        _, series, errors = self.fits.fit(self.function, (low, high))
        if series is None:
            raise InputError(
                f"a function in equation {self.equation} is undefined, too large, too wavy or not smooth on "
                "the domain. Give a narrower [domain], or use hybrid mode."
            )
        weight = slope + t_slope * Chebyshev.identity(domain=series.domain)
        target = value * series + weight * series.deriv() + curvature * series.deriv(2)
        error = float(
            np.dot([abs(value), abs(slope) + abs(t_slope) * max(-low, high), abs(curvature)], errors)
        )

        def meaning() -> np.ndarray:
            t = np.diag(argument.matrix).real
            weights = [value, slope + t_slope * t, curvature]
            entries = sum(each * np.nan_to_num(self.values(t, order)) for order, each in enumerate(weights))
            return np.diag(entries)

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
            # The block is diagonal whatever its error, so that error acts only through a slope: the
            # polynomial's, or the function's where the exact entry lies just past alpha.
            steepest = _steepest(found[0]) / alpha + chebyshev.peak(target.deriv().coef) * (
                argument.norm_bound > alpha
            )
            built, error = qsvt(argument.as_built(), found[0]), error + found[1] + steepest * argument.error
        else:
            built = float(target(0.0)) * identity(argument.shape[0])
        return replace(
            built,
            shape=argument.shape,
            error=built.error + error,
            meaning=meaning,
            parts=(argument, built),
            known_norm=chebyshev.peak(target.coef) + error,
        )

    def _interval(self, reach: float) -> Bounds:
        """The part of the span that an argument of this size can reach."""
        low, high = self.span
        reach = max(reach, _NARROWEST * (high - low if high - low < math.inf else 1))
        return max(low, -reach), min(high, reach)


@lru_cache(maxsize=256)
def _fit(function: Expression, interval: Bounds) -> _Fit:
    """The series' own error is proved. Those of its derivatives are measured on dense samples."""
    if not -math.inf < interval[0] < interval[1] < math.inf:
        return _Fit(0)
    fit = try_fit(function, {ARGUMENT: interval}, _FINEST, 2 * MAX_EXTENSION_DEGREE)
    series, height = Chebyshev(fit.series, interval), chebyshev.peak(fit.series)
    if not fit.error <= _ROUGH * height:
        return _Fit(fit.samples)
    # A derivative's error peaks at the ends, so they are sampled too.
    points = to_domain(np.append(chebyshev.nodes(3 * len(series) + 16), [-1, 1]), interval)
    slopes, curvatures = _values(function, points, 1), _values(function, points, 2)
    slope_error, curvature_error = (
        _BETWEEN_POINTS * float(np.abs(series.deriv(order)(points) - exact).max())
        for order, exact in ((1, slopes), (2, curvatures))
    )
    samples = fit.samples + 2 * len(points)
    steepness = max(np.abs(slopes).max(), height / (interval[1] - interval[0]))
    if not (slope_error <= _ROUGH * steepness < math.inf and curvature_error < math.inf):
        return _Fit(samples)
    return _Fit(samples, series, (fit.error, slope_error, curvature_error))


def _steepest(series: np.ndarray) -> float:
    """A bound on the slope of what QSVT makes of one entry, to which it applies each parity separately."""
    parts = (chebyshev.parity_part(series, parity) for parity in (0, 1))
    return sum(chebyshev.peak(chebder(part)) for part in parts if len(part))


def _values(function: Expression, points: np.ndarray, order: int) -> np.ndarray:
    return np.broadcast_to(_derivative(function, order).value({ARGUMENT: points}), points.shape)


@lru_cache(maxsize=256)
def _derivative(function: Expression, order: int) -> Expression:
    return derivative(_derivative(function, order - 1), ARGUMENT) if order else function
