"""Equations, and what they come to at one point: values, slopes, the size of their terms, rounding error."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from qnewton.encodings.arrays import length
from qnewton.problems.expression import Expression

ROUNDING = float(np.finfo(float).eps)
TINY = float(np.finfo(float).tiny)
NEGLIGIBLE_SINGULAR_VALUE = 1e-14  # as a share of the largest: the equations are dependent
LEAST_RISE = 4  # how many times larger than at the point a residual must be at a probe, to have risen

Function = Callable[[np.ndarray], np.ndarray]


@dataclass(frozen=True)
class Equations:
    """The equations F(x) = 0, real or complex, as functions of the vector x.

    Give `jacobian`, or else both `term_sizes` and `error_bound`.

    Attributes:
        values: F(x).
        jacobian: Its Jacobian J, as a dense array.
        term_sizes: What each |F_i| would be if none of its terms cancelled. By default |F| + |J| |x|.
        rounding: The rounding error of each F_i. By default a few units in the last place of its terms.
        error_bound: Takes each |F_i| to how far each unknown may be from the root, as |F| / sigma_min
            does. By default it comes from the least singular value of the scaled Jacobian.
        unknown_sizes: What each unknown's error is weighed against. By default its own size.
        linear: Whether F is linear, and so has neither asymptotes nor poles.
    """

    values: Function
    jacobian: Function | None = None
    term_sizes: Function | None = None
    rounding: Function | None = None
    error_bound: Function | None = None
    unknown_sizes: Function | None = None
    linear: bool = False

    @classmethod
    def of(cls, expressions: Sequence[Expression], names: Sequence[str]) -> "Equations":
        """The equations that set each expression to zero, in the unknowns `names`."""

        def each(evaluate: Callable[[Expression, dict], np.ndarray]) -> Function:
            def function(x: np.ndarray) -> np.ndarray:
                point = dict(zip(names, x))
                return np.array([evaluate(expression, point) for expression in expressions])

            return function

        return cls(
            values=each(lambda f, point: f.value(point)),
            jacobian=each(lambda f, point: f.linearise(point)[1]),
            term_sizes=each(lambda f, point: f.term_size(point)),
            rounding=each(lambda f, point: f.with_rounding(point)[1]),
        )


class Evaluation:
    """The equations at one point, with the sizes that they and the unknowns are weighed against."""

    @np.errstate(all="ignore")
    def __init__(self, equations: Equations, x: np.ndarray, largest_terms: np.ndarray | float = 0.0) -> None:
        self.equations, self.x, self.values = equations, x, equations.values(x)
        self.jacobian = equations.jacobian(x) if equations.jacobian else None
        self.residuals = np.abs(self.values)
        self.slopes = None if self.jacobian is None else finite(np.abs(self.jacobian))
        sensitivity = np.zeros(len(self.values)) if self.slopes is None else self.slopes @ np.abs(x)
        terms = equations.term_sizes(x) if equations.term_sizes else self.residuals + sensitivity
        self.terms = np.broadcast_to(finite(terms), self.values.shape)
        # A lone term, such as sin x at pi, vanishes at the root. Its slope then shows its size.
        self.sizes = np.maximum(self.terms, np.minimum(sensitivity, largest_terms))
        own = finite(equations.rounding(x)) if equations.rounding else 4 * ROUNDING * self.terms
        self.rounding = own + ROUNDING * sensitivity
        self.excess = np.maximum(self.residuals - self.rounding, 0)
        self.has_zeroed_unknowns = False

    @property
    def relative_residuals(self) -> np.ndarray:
        """Each residual beyond rounding error, as a share of its equation's terms."""
        return self.excess / np.maximum(self.sizes, np.maximum(self.residuals, TINY))

    @property
    def backward_error(self) -> float:
        """The largest relative residual, or infinity where the equations are undefined."""
        return float(self.relative_residuals.max()) if np.isfinite(self.values).all() else np.inf

    @property
    def rise_threshold(self) -> np.ndarray:
        """What each residual must exceed at another point, to count as larger than it is here."""
        return LEAST_RISE * (self.residuals + self.rounding)

    @cached_property
    @np.errstate(all="ignore")
    def natural_units(self) -> np.ndarray:
        """How far each unknown must move to change some equation by the size of its terms."""
        if self.slopes is None:
            return np.full(len(self.x), np.inf)
        return 1 / (self.slopes * self.weights[:, np.newaxis]).max(axis=0)

    @np.errstate(all="ignore")
    def distance(self, residuals: np.ndarray) -> np.ndarray:
        """How far from the root each unknown may be, to first order, given residuals of this size."""
        if self.equations.error_bound:
            return np.broadcast_to(self.equations.error_bound(residuals), self.x.shape)
        if not (scaled := length(finite(self.unit_rows[0] * residuals))):
            return np.zeros(len(self.x))
        return finite(self.natural_units) * scaled / self._least_singular_value

    @cached_property
    def weights(self) -> np.ndarray:
        """One over the size of each equation, or zero if all its terms vanish."""
        sizes = np.maximum(self.sizes, self.rounding)
        return np.where(sizes > TINY, 1 / np.maximum(sizes, TINY), 0)

    @cached_property
    def unit_rows(self) -> tuple[np.ndarray, np.ndarray]:
        """Factors that give the Jacobian's rows a largest entry of 1 in natural units, and that matrix."""
        assert self.jacobian is not None
        scaled = finite(self.weights[:, np.newaxis] * self.jacobian * self.natural_units)
        factors = finite(1 / np.abs(scaled).max(axis=1))
        return self.weights * factors, factors[:, np.newaxis] * scaled

    @cached_property
    def singular_values(self) -> np.ndarray:
        """Those of the matrix of `unit_rows`, largest first."""
        return np.linalg.svdvals(self.unit_rows[1])

    @cached_property
    def _least_singular_value(self) -> float:
        values = self.singular_values
        return float(values[values > NEGLIGIBLE_SINGULAR_VALUE * values[0]].min(initial=np.inf))


def finite(values: np.ndarray) -> np.ndarray:
    """The values, with zero for each that is infinite or undefined."""
    return np.where(np.isfinite(values), values, 0)
