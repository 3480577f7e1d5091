"""One iterate of a Poisson solve: its residual, a bound on its error, and whether it has converged."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from qnewton.algorithms.convergence import Assessment, ConvergenceTest
from qnewton.algorithms.evaluation import ROUNDING, Equations
from qnewton.applications.poisson.equation import LARGEST, Equation
from qnewton.applications.poisson.jacobian import Jacobian
from qnewton.applications.poisson.residual import Residual, Sizes
from qnewton.encodings.arrays import length

_ROUNDINGS = 4  # units in the last place of the equation's terms that a residual may be off by
_ROUNDED_SOLUTION = 1e-3  # the most relative error that rounding may excuse in a nonlinear solution


class Iterate:
    """u as coefficients of the equation's modes.

    Attributes:
        u: Its values at the nodes.
        height: The largest of their sizes.
        source: g(x, u) at the nodes.
        residual: g(x, u) - L u.
    """

    @np.errstate(all="ignore")
    def __init__(self, equation: Equation, coefficients: np.ndarray) -> None:
        modes, source = equation.modes, equation.problem.function
        self.equation, self.coefficients = equation, (coefficients := modes.padded(coefficients))
        self.u = modes.at_nodes(coefficients)
        self.height = float(np.abs(self.u).max())
        self.source = values = equation.at_nodes(source, self.u)
        self._curvature = curvature = modes.eigenvalues * coefficients  # of -L u

        def at(places: list[np.ndarray]) -> np.ndarray:
            u = modes.at(coefficients, places) if equation.slope else np.zeros(())
            return source.value(equation.point(places, u)) - equation.grid_mean + modes.at(curvature, places)

        left = values - equation.grid_mean + modes.at_nodes(curvature)
        self.residual = Residual(modes, left, at, lambda: equation.sampling_error(values))

    def widened(self) -> Iterate:
        return Iterate(self.equation.widened(), self.coefficients)

    @cached_property
    def slopes(self) -> np.ndarray | None:
        """dg/du at the nodes."""
        return self.equation.at_nodes(self.equation.slope, self.u) if self.equation.slope else None

    @property
    def is_defined(self) -> bool:
        return self.slopes is None or all(np.abs(each).max() < LARGEST for each in (self.source, self.slopes))

    def check_defined(self) -> None:
        """Raise for a start at which Newton's step is undefined."""
        if self.slopes is not None:
            advice = "Change it, or give a guess at which it is defined."
            self.equation.checked("the source", self.source, advice)
            self.equation.checked("the source's slope in u", self.slopes, advice)

    @cached_property
    def jacobian(self) -> Jacobian:
        return Jacobian.of(self.equation.modes, self.slopes)

    @cached_property
    def sizes(self) -> Sizes:
        return self.residual.peak_sizes(self.jacobian)

    @cached_property
    def terms(self) -> float:
        """The root mean square that the residual would have if none of its terms cancelled."""
        equation = self.equation
        sizes = equation.problem.function.term_size(equation.point(equation.quadrature.places, self.u))
        if self.slopes is not None:  # a lone term such as sin u may vanish, but then its slope does not
            sizes = sizes + np.abs(self.slopes * self.u)
        return equation.quadrature.norm(np.broadcast_to(sizes, self.u.shape)) + length(self._curvature)

    @property
    def rounding(self) -> float:
        return _ROUNDINGS * ROUNDING * self.terms

    @property
    def is_exactly_zero(self) -> bool:
        """Whether it is u = 0, and that solves the equation with no error at all."""
        return not (self.coefficients.any() or self.residual.values.any() or self.residual.sampling_error)

    @cached_property
    def linear_error(self) -> float:
        """The error to first order: a bound at every point on Newton's step s = W r + W (D - c) s."""
        jacobian = self.jacobian
        if not jacobian.sigma_min or jacobian.outside_factor == math.inf:
            return math.inf
        mean_step = self.residual.mean_size(jacobian) / jacobian.sigma_min
        coupled = self._peak_per_mean * jacobian.spread * mean_step if jacobian.spread else 0.0
        return sum(self.sizes) + coupled + self._response * self.rounding

    @cached_property
    @np.errstate(all="ignore")
    def error(self) -> float:
        """How far u is at most, at any point of the grid, from a solution. Infinite if none need be near.

        If what the linearisation leaves out cannot carry Newton's step beyond twice its bound, then the step
        maps that neighbourhood into itself, and a solution lies in it. That fails near a fold, and along an
        asymptote, however small the residual is.
        """
        if self.is_exactly_zero:
            return 0.0
        first = self.linear_error
        if self.slopes is None or first == math.inf:
            return first
        equation, source = self.equation, self.equation.problem.function
        left_out = [
            np.abs(equation.at_nodes(source, self.u + move) - self.source - move * self.slopes)
            for move in (2 * first, -2 * first)
        ]
        second = self._response * max(equation.quadrature.norm(np.fmax(*left_out)) - self.rounding, 0)
        return first + second if second <= first else math.inf

    @property
    def _peak_per_mean(self) -> float:
        """Bounds |W f| at any point by the root mean square of f."""
        return self.equation.modes.peak * self.jacobian.weights_length

    @property
    def _response(self) -> float:
        """Bounds |(L - D)^-1 f| likewise."""
        return self._peak_per_mean * (1 + self.jacobian.coupling / self.jacobian.sigma_min)

    def assess(self, residual_unit: float) -> Assessment:
        """The shared test of convergence, with the residual that suits the size of the grid.

        On a small grid it is g - L u, as a share of `residual_unit`. On a large one that stays large, since
        L magnifies the modes that are dropped. The bound on the error then takes its place.
        """
        equation, error, floor = self.equation, self.error, 0.0
        if 0 < error < math.inf and (self.slopes is None or error <= _ROUNDED_SOLUTION * self.height):
            floor = 2 * self._response * self.rounding  # the error that a residual at rounding level leaves
        if equation.problem.is_small:
            residual, terms, rounding = self.residual.norm, self.terms, self.rounding
        else:
            terms = residual_unit = self.height or 1.0
            residual, rounding = min(error, terms) if self.height or error <= floor else terms, floor
        equations = Equations(
            values=lambda _: np.array([residual]),
            term_sizes=lambda _: np.array([terms]),
            rounding=lambda _: np.array([rounding]),
            error_bound=lambda _: np.array([max(error - floor, 0)]),
            linear=True,  # `error` has looked for asymptotes already
        )
        test = ConvergenceTest(
            equations, equation.problem.tol, default_tol=equation.accuracy, residual_unit=residual_unit
        )
        return test.assess(np.array([self.height]))
