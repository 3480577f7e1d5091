"""The one test of convergence, which depends on the units of no equation and no unknown.

A point passes if four things hold.

1. Each equation is small beside its own terms at that point, or is down to its rounding error.
2. Each unknown is settled: the distance to the root that the residual allows is small beside it.
3. The equations are nearly linear over that distance, or at rounding error. A near miss is neither.
4. The residual rises on both sides of the point. It does not along an asymptote, or beside a pole.
   Where some direction leaves all the equations as they are, `dependence` tells solutions from asymptotes.

At a root at zero the terms vanish with the residual, so no nearby point passes the first check. Unknowns
that are no larger than their last steps are therefore tried at exactly zero.

The test evaluates the equations and takes singular values. It never solves for a step.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from qnewton.algorithms.dependence import FARTHEST_PROBE, disagree, has_run_off
from qnewton.algorithms.evaluation import LEAST_RISE, ROUNDING, TINY, Equations, Evaluation, finite
from qnewton.encodings.arrays import length

DEFAULT_TOL = 1e-10

# Unknowns are held to tol to this power. At the default that is 3e-8, all that a double root can be known to.
_UNKNOWN_EXPONENT = 0.75
_STEPS_FROM_ZERO = 10  # Newton's step towards a root of multiplicity m covers 1 / m of the way
_ALMOST_ZERO = 1e-60  # stands in for zero where the equations are undefined there, as x log x is
_PROBE_DISTANCE = 30  # in error estimates: well past the root, even a multiple one
_MOST_CURVATURE = 0.2  # of the residual: at a double root or a near miss it is a quarter or more


@dataclass(frozen=True)
class Assessment:
    """What the test made of a point.

    Attributes:
        at: The equations at the point. Unknowns that were found to vanish are exactly zero in it.
        converged: Whether the point is a root.
        finished: Whether further steps are pointless. At the default tol a run goes on, while it can, until
            the residual is under tol in the user's units too, and each small unknown has its own digits.
        reason: Why the point is no root, as a clause that follows "Not converged: ".
        flat: Whether the equations hold here only because they flatten out, so that no step can help.
    """

    at: Evaluation
    converged: bool = False
    finished: bool = False
    reason: str = ""
    flat: bool = False
    resolution: np.ndarray | float = 0.0  # how far the unknowns can move with no effect on the residual

    @property
    def x(self) -> np.ndarray:
        return self.at.x

    @property
    def residual(self) -> float:
        """|F(x)|, in the user's units."""
        return length(self.at.values) if np.isfinite(self.at.values).all() else np.inf

    @cached_property
    def error_estimate(self) -> np.ndarray:
        """About how far each unknown is from the root. It is finite, and only a guess if not converged."""
        at = self.at
        error = np.fmax(at.distance(finite(at.residuals) + at.rounding), self.resolution)
        if not self.converged:  # where the equations have no slope, nothing is known
            error = np.where(error > 0, error, np.abs(self.x))
        return np.clip(error, ROUNDING * np.abs(self.x), 1e300)


class ConvergenceTest:
    """Judges the points of one run. Pass the start to `assess`, and then each iterate in turn.

    Args:
        equations: What is being solved.
        tol: The user's `tol`, if any. Besides the relative test, |F| / `residual_unit` must then reach it,
            unless rounding error prevents that.
        default_tol: The relative tolerance if `tol` is None.
        residual_unit: What the reported residual is relative to, such as |b| for a linear system.

    >>> test = ConvergenceTest(Equations(lambda x: 1e-20 * (x**2 - 2), lambda x: 1e-20 * np.diag(2 * x)))
    >>> [test.assess(np.array([x])).converged for x in (1.4, 2**0.5)]
    [False, True]
    """

    def __init__(
        self,
        equations: Equations,
        tol: float | None = None,
        *,
        default_tol: float = DEFAULT_TOL,
        residual_unit: float = 1.0,
    ) -> None:
        self.equations, self.tol, self._tol_is_given = equations, tol or default_tol, tol is not None
        self.unknown_tol = self.tol**_UNKNOWN_EXPONENT
        self._residual_goal = self.tol * residual_unit
        self._first: Evaluation | None = None
        self._last: Evaluation | None = None
        self._best: Assessment | None = None

    @property
    def best(self) -> Assessment:
        """A point that converged, or else the one of least residual."""
        assert self._best is not None
        return self._best

    def assess(self, x: np.ndarray) -> Assessment:
        """Judge the run's next point."""
        at = Evaluation(self.equations, np.array(x), 0.0 if self._last is None else self._largest_terms)
        self._remember(at)
        found = self._judge(at)
        is_exact = found.finished and not at.excess.any()
        if (is_exact or not found.finished) and (at_zero := self._judge_at_zero(at)):
            found = at_zero if at_zero.finished else min(found, at_zero, key=_rank)
        self._best = min(found, self._best or found, key=_rank)
        return found

    @np.errstate(all="ignore")
    def needed(self, found: Assessment) -> float:
        """About the share of itself to which the residual must still fall for the run to finish."""
        at = found.at
        goals = np.maximum(np.minimum(self.tol * at.sizes, self._residual_goal), at.rounding)
        return float(np.min(goals / np.maximum(at.residuals, TINY), initial=1)) / 2

    def forget_path(self) -> None:
        """Take the next point as a new start. The best point so far is kept."""
        self._last = None

    def _remember(self, at: Evaluation) -> None:
        self._first = self._first or at
        if self._last is None:
            self._largest_terms, self._largest_x, self._least_units = at.terms, np.abs(at.x), at.natural_units
            self._last_steps = np.zeros(len(at.x))
            self._unmet_at_start = at.excess > self.tol * at.sizes
        else:
            self._largest_terms = np.maximum(self._largest_terms, at.terms)
            self._largest_x = np.maximum(self._largest_x, np.abs(at.x))
            self._least_units = np.fmin(self._least_units, at.natural_units)
            steps = np.abs(at.x - self._last.x)
            self._last_steps = np.where(steps > 0, steps, self._last_steps)
        self._last = at

    def _judge(self, at: Evaluation) -> Assessment:
        if at.backward_error == np.inf:
            return Assessment(at, reason="the equations are undefined there")
        if at.backward_error > self.tol:
            share = f"{at.backward_error:.2g} of the size of its terms"
            return Assessment(at, reason=f"an equation is still off by {share}")

        own = self.equations.unknown_sizes(at.x) if self.equations.unknown_sizes else np.abs(at.x)
        # An unknown near zero may be weighed against the distance over which it affects the equations.
        wide = np.maximum(own, np.minimum(self._least_units, np.where(own > 0, 10 * self._largest_x, np.inf)))
        distance = at.distance(at.excess)
        no_slope = at.slopes is not None and (at.excess > 0)[~at.slopes.any(axis=1)].any()
        if no_slope or not (distance <= self.unknown_tol * wide).all():
            return Assessment(at, reason="the residual is small, but the unknowns have not settled")
        is_small = length(at.excess) == 0 or length(at.residuals[at.excess > 0]) <= self._residual_goal
        if self._tol_is_given and not is_small:
            return Assessment(at, reason="the residual is above tol")

        if not (self._tol_is_given or self.equations.linear):
            if not _is_straight(at, distance):
                return Assessment(at, reason="the residual is small, but may only come near zero")
            if disagree(at):
                return Assessment(at, reason="the equations depend on each other there, yet disagree")
        resolution = (
            0.0 if self.equations.linear else self._resolution(at, np.where(np.isfinite(wide), wide, own))
        )
        if resolution is None or has_run_off(self._first or at, at):
            reason = "the equations flatten out or break off there, as along an asymptote, and have no root"
            return Assessment(at, reason=reason, flat=True)
        has_digits = (distance <= self.unknown_tol * np.where(own > 0, own, wide)).all()
        if at.has_zeroed_unknowns and at.terms.all() and not own.all():
            has_digits = not at.excess.any()  # no equation forces the zeros, so they may only be small
        return Assessment(
            at, True, self._tol_is_given or bool(is_small and has_digits), resolution=resolution
        )

    @np.errstate(all="ignore")
    def _resolution(self, at: Evaluation, sizes: np.ndarray) -> np.ndarray | None:
        """How closely the rise of the residuals around the point locates it, or None if one does not rise."""
        sizes = np.where(self._has_shrunk(at), np.maximum(self._largest_x, sizes), sizes)
        farthest = FARTHEST_PROBE * np.where(sizes > 0, sizes, 1)
        spacing = np.maximum(ROUNDING * np.where(at.x != 0, np.abs(at.x), farthest), TINY)
        error = np.fmax(at.distance(at.residuals + at.rounding), spacing)
        reach = np.minimum(_PROBE_DISTANCE * error, np.maximum(farthest, LEAST_RISE * self._last_steps))
        level = at.rise_threshold
        waiting = np.full(len(level), True)
        while True:
            for direction in _directions(len(reach)):
                sides = np.abs([self.equations.values(at.x + sign * reach * direction) for sign in (1, -1)])
                waiting &= (sides <= level).any(axis=0)  # the edge of the domain counts as a rise
                if not waiting.any():
                    return np.minimum(error, reach) if (reach <= _PROBE_DISTANCE * error).all() else reach
            if (reach >= farthest).all():
                return None
            reach = np.maximum(reach, np.minimum(_PROBE_DISTANCE * reach, farthest))

    def _has_shrunk(self, at: Evaluation) -> np.ndarray:
        """Which unknowns are as far below their former sizes as `tol` would take them at a double root."""
        return np.abs(at.x) <= self.tol**0.5 * self._largest_x

    def _judge_at_zero(self, at: Evaluation) -> Assessment | None:
        """The point with its vanishing unknowns at zero, once the steps have brought the residual down."""
        if not (at.excess <= self.tol * self._largest_terms)[self._unmet_at_start].all():
            return None
        sizes = np.abs(at.x)
        within_reach = sizes <= np.minimum(_STEPS_FROM_ZERO * self._last_steps, self._largest_x / 2)
        # A small unknown that is no zero may meet either description, so each choice is tried.
        choices = (within_reach, within_reach & self._has_shrunk(at), self._has_shrunk(at))
        for chosen in {
            (each & (sizes > 0)).tobytes(): each for each in choices if sizes[each].any()
        }.values():
            zero = Evaluation(self.equations, np.where(chosen, 0, at.x), self._largest_terms)
            if not np.isfinite(zero.values).all():
                x = np.where(chosen, _ALMOST_ZERO, 1) * at.x
                zero = Evaluation(self.equations, x, self._largest_terms)
                zero.excess[zero.residuals <= _ALMOST_ZERO**0.25 * at.residuals] = 0
            zero.has_zeroed_unknowns = True
            if (found := self._judge(zero)).converged:
                return found
        return None


@np.errstate(all="ignore")
def _is_straight(at: Evaluation, distance: np.ndarray) -> bool:
    """Whether the equations are so nearly linear over this distance that they do reach zero within it.

    This is Kantorovich's condition. A multiple root fails it, as a near miss does, until rounding error.
    """
    if not at.excess.any():
        return True
    for direction in _directions(len(distance)):
        ahead, behind = (at.equations.values(at.x + sign * distance * direction) for sign in (1, -1))
        curved = np.maximum(finite(np.abs(ahead + behind - 2 * at.values)) / 2 - 2 * at.rounding, 0)
        if length(at.weights * curved) > _MOST_CURVATURE * length(at.weights * at.excess):
            return False
    return True


def _directions(size: int) -> list[np.ndarray]:
    """Fixed, irregular directions: no equation is level along all of them by symmetry."""
    return [np.cos(turn * np.arange(1, size + 1) ** 2) for turn in (0.0, 2.4, 1.1)]


def _rank(assessment: Assessment) -> tuple[bool, bool, float]:
    return not assessment.finished, not assessment.converged, assessment.residual
