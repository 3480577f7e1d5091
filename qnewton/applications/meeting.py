"""A common point of two paths: Newton's method finds it, and interval arithmetic proves it."""

import math
from collections.abc import Generator, Sequence
from dataclasses import replace
from functools import partial
from itertools import combinations
from typing import NamedTuple

import numpy as np
from scipy.linalg import null_space

from qnewton.algorithms.evaluation import Equations
from qnewton.algorithms.experiment import Outcome, Round
from qnewton.algorithms.hybrid.newton import solve_equations
from qnewton.algorithms.roots.cells import Box, Point, middle, sides
from qnewton.algorithms.roots.zeros import is_plainly_continuous
from qnewton.applications.paths import Path
from qnewton.problems.algebra import derivative, number, substituted
from qnewton.problems.enclosure import enclose
from qnewton.problems.expression import Expression
from qnewton.problems.kinds.collision import CollisionProblem
from qnewton.problems.signs import sign_at

_SHALLOW = 0.05  # paths that meet at a smaller angle count as running side by side
_TOL = 1e-16  # so that only rounding error ends the iteration
_MOST_STEPS = 40
_TRIAL_STEPS, _PROMISING = (
    4,
    2e-3,
)  # a run goes on only if so many steps bring it within this share of its box
_FARTHEST = 1e-9  # from the reported point to the proved one, as a share of the box that Newton began in
_TOUCHING_ULPS = 64  # both paths pass within this many doubles of a point at which they touch
_PARTING = 1000  # times the rounding, by which touching paths must draw apart on both sides
_INFLATIONS = 4
_ROUNDING = float(np.finfo(float).eps)


class Meeting(NamedTuple):
    """`contact` is "crossing" or "exact" for a proved common point, and "touching" for one to rounding."""

    point: Point
    contact: str


class PathPair:
    def __init__(self, problem: CollisionProblem, first: Path, second: Path) -> None:
        self.problem, self.both = problem, (first, second)
        self.has_iterated = False
        self._low, self._high = np.array(list(problem.domain.values())).T

    def combination(self, box: Box) -> Expression | None:
        """f1 - c f2, which is flat where the paths run side by side, and so shows their gap."""
        first, second = self._gradients(middle(box)) * sides(box)
        with np.errstate(all="ignore"):
            factor = float(f"{first @ second / (second @ second):.12g}")
        return self.both[0].smooth - factor * self.both[1].smooth if 0 < abs(factor) < np.inf else None

    def may_cross(self, point: Point, box: Box) -> bool:
        return len(self._free_axes(point, box)) == 2

    def meet(self, start: Point, box: Box) -> Generator[Round, list[Outcome], Meeting | None]:
        """A point of both paths as the user wrote them, if Newton's method reaches one from here.

        Where the paths run side by side, their Jacobian is too dear to invert. Newton then moves onto the
        first alone, which is enough where they overlap, and from there to where the two are parallel.
        """
        if not (axes := self._free_axes(start, box)):
            return None
        first, second = (path.smooth for path in self.both)
        names = list(start)
        point = yield from self._solve(
            [first, second][: len(axes)], [names[axis] for axis in axes], start, box
        )
        if meeting := self.prove(point, box):
            return meeting
        if len(axes := self._free_axes(point, box)) != 1 or len(names) == 1:
            return None
        across = names[axes[0]]
        minors = {
            name: derivative(first, name) * derivative(second, across)
            - derivative(first, across) * derivative(second, name)
            for name in names
            if name != across
        }
        along = [
            name
            for name, minor in minors.items()
            if minor.symbols() and (first.degree(name) or second.degree(name))
        ]
        if not along:
            return None
        return self.prove(
            (
                yield from self._solve(
                    [first, *(minors[name] for name in along)], [across, *along], point, box
                )
            ),
            box,
        )

    def _solve(
        self, functions: Sequence[Expression], names: Sequence[str], start: Point, box: Box
    ) -> Generator[Round, list[Outcome], Point]:
        """Newton's method in these unknowns. It keeps near the box, since other boxes get their own tries."""
        axes = [list(start).index(name) for name in names]
        (low, high), widths = np.array([box[name] for name in names]).T, sides(box)[axes]

        fixed = {Expression("symbol", name=name): number(x) for name, x in start.items() if name not in names}
        equations = Equations.of([substituted(function, fixed) for function in functions], names)

        def jacobian(x: np.ndarray) -> np.ndarray:
            """Where the equations grow dependent the run ends, rather than pay for a deep inverse."""
            slopes = np.array([each.linearise(start | dict(zip(names, x)))[1][axes] for each in functions])
            with np.errstate(all="ignore"):  # the solver scales rows and columns, so only this shape counts
                scaled = slopes / np.abs(slopes * widths).max(axis=1, keepdims=True)
                scaled /= np.abs(scaled).max(axis=0)
            return slopes if _sine(scaled, scaled) > _SHALLOW / 2 else np.zeros_like(slopes)

        solve = partial(
            solve_equations,
            replace(self.problem, eps=None),
            replace(equations, jacobian=jacobian),
            bounds=(np.maximum(self._low[axes], low - widths), np.minimum(self._high[axes], high + widths)),
            tol=_TOL,
        )
        self.has_iterated, x = True, np.array([start[name] for name in names])
        units = np.abs(jacobian(x)) @ widths
        found = yield from solve(x, max_iterations=_TRIAL_STEPS)
        if not found.converged and (np.abs(equations.values(found.x)) <= _PROMISING * units).all():
            found = yield from solve(found.x, max_iterations=_MOST_STEPS)
        return start | dict(zip(names, found.x.tolist()))

    def prove(self, point: Point, box: Box) -> Meeting | None:
        """What can be proved of a point that was found from this box."""
        around = self._crossing_near(point, box)
        if around and all(path.passes_through(around) for path in self.both):
            return Meeting(point, "crossing")
        for rounded in self._roundings(point, box):
            if all(sign_at(path.written, rounded) == 0 for path in self.both):
                return Meeting(rounded, "exact")
        touches = around or (self._touches(point) and _neighbourhood(point))
        return (
            Meeting(point, "touching")
            if touches and all(path.reaches(touches) for path in self.both)
            else None
        )

    def _crossing_near(self, point: Point, box: Box) -> Box | None:
        """A tiny box in which both smooth functions are proved to vanish together, by Krawczyk's test.

        With Y an approximate inverse of the Jacobian, x - Y F(x) maps the box into itself. So by Brouwer's
        theorem it has a fixed point there, which is a common zero.
        """
        if len(axes := self._free_axes(point, box, least_sine=1e-12)) < 2:
            return None
        names, functions = [list(point)[axis] for axis in axes], [path.smooth for path in self.both]
        inverse, x = np.linalg.inv(self._gradients(point)[:, axes]), np.array([point[name] for name in names])
        at_point = {name: (each, each) for name, each in point.items()}
        values, spreads = _balls(functions, at_point)
        step, blur = inverse @ values, np.abs(inverse) @ spreads
        radii = 4 * (np.abs(step) + blur) + 4 * np.spacing(np.abs(x)) + 1e-300
        for _ in range(_INFLATIONS):
            around = at_point | {
                name: (float(a), float(b)) for name, a, b in zip(names, x - radii, x + radii)
            }
            largest = np.maximum(_FARTHEST * sides(box)[axes], _TOUCHING_ULPS * 64 * np.spacing(np.abs(x)))
            if not (
                (radii <= largest).all() and all(is_plainly_continuous(each, around) for each in functions)
            ):
                return None
            slopes, widths = _balls([derivative(each, name) for each in functions for name in names], around)
            growth = np.abs(np.eye(2) - inverse @ slopes.reshape(2, 2)) + np.abs(inverse) @ widths.reshape(
                2, 2
            )
            reach = blur + growth @ radii
            if (np.abs(step) + reach <= radii / 2).all():  # the half allows for this test's own rounding
                reach += 4 * np.spacing(np.abs(x))
                is_inside = (x - step + reach >= self._low[axes]) & (x - step - reach <= self._high[axes])
                return around if is_inside.all() else None
            radii = np.maximum(radii, 4 * (np.abs(step) + reach))
        return None

    def _touches(self, point: Point) -> bool:
        """Whether both paths pass within rounding of the point, and do so as a tangent or an overlap does.

        A path beside its asymptote comes as close, but never draws away from it on one side.
        """
        around = _neighbourhood(point)
        if not all(_changes_sign(path.smooth, point, around) for path in self.both):
            return False
        if len(point) == 1:
            return True
        if (gap := self.combination(around)) is None:
            return False
        scale, gradients = self._high - self._low, self._gradients(point)
        first, second = (path.smooth for path in self.both)
        inverse = float(f"{np.linalg.norm(gradients[1]) / np.linalg.norm(gradients[0]):.12g}")
        differences = (gap, second - inverse * first, second + inverse * first)
        if any(not sign_at(each, point) and _is_zero_around(each, point, scale) for each in differences):
            return True
        x, rounding = np.array(list(point.values())), np.abs(gradients[0]) @ sides(around)
        for tangent in null_space([gradients[0] * scale]).T:
            for share in 10.0 ** np.arange(-7, 0):
                beside = (dict(zip(point, x + side * share * tangent * scale)) for side in (-1, 1))
                if all(
                    abs(gap.value(each)) > _PARTING * max(rounding, gap.with_rounding(each)[1])
                    for each in beside
                ):
                    return True
        return False

    def _roundings(self, point: Point, box: Box) -> list[Point]:
        """The point, then with ever fewer decimals, down to about the box that it came from."""
        roundings = [point]
        for share in (1e-12, 1e-6, 1.0):
            decimals = [math.ceil(-math.log10(share * side)) - 1 for side in sides(box)]
            x = np.clip(
                [round(each, count) for each, count in zip(point.values(), decimals)], self._low, self._high
            )
            is_near = (np.abs(x - list(point.values())) <= 1e-6 * (self._high - self._low)).all()
            roundings += [dict(zip(point, (x + 0.0).tolist()))] * bool(is_near)
        return roundings

    def _free_axes(self, point: Point, box: Box, least_sine: float = _SHALLOW) -> list[int]:
        """Two axes in whose plane the paths cross, or else the one across the first path, if any."""
        gradients = self._gradients(point) * sides(box)
        if not (np.isfinite(gradients).all() and gradients[0].any()):
            return []
        planes = [list(axes) for axes in combinations(range(len(point)), 2)]
        axes = max(planes, key=lambda axes: _sine(gradients[:, axes], gradients), default=[])
        if axes and _sine(gradients[:, axes], gradients) > least_sine:
            return axes
        return [int(np.abs(gradients[0]).argmax())]

    def _gradients(self, point: Point) -> np.ndarray:
        return np.array([path.smooth.linearise(point)[1] for path in self.both])


@np.errstate(all="ignore")
def _sine(minor: np.ndarray, gradients: np.ndarray) -> float:
    """The sine of the angle between the gradients, as far as these of their columns show it."""
    return float(np.nan_to_num(abs(np.linalg.det(minor / np.linalg.norm(gradients, axis=1, keepdims=True)))))


@np.errstate(all="ignore")
def _balls(functions: Sequence[Expression], box: Box) -> tuple[np.ndarray, np.ndarray]:
    """The centre and radius of each function's enclosure, the radius with room for rounding."""
    low, high = np.array([enclose(function, box) for function in functions], float).T
    return low / 2 + high / 2, high / 2 - low / 2 + 8 * _ROUNDING * np.maximum(-low, high)


def _neighbourhood(point: Point) -> Box:
    return {
        name: (x - _TOUCHING_ULPS * math.ulp(x), x + _TOUCHING_ULPS * math.ulp(x))
        for name, x in point.items()
    }


def _changes_sign(function: Expression, point: Point, around: Box) -> bool:
    """Whether the function is continuous in the box, and certainly zero somewhere in it."""
    rises = function.linearise(point)[1] >= 0
    corners = (
        {name: ends[int(up == side)] for (name, ends), up in zip(around.items(), rises)} for side in (0, 1)
    )
    signs = [sign_at(function, each) for each in (point, *corners)]
    return (0 in signs or {-1, 1} <= set(signs)) and is_plainly_continuous(function, around)


def _is_zero_around(function: Expression, point: Point, scale: np.ndarray) -> bool:
    """Whether thousands of bits cannot tell it from zero at a few points nearby either."""
    x, directions = (
        np.array(list(point.values())),
        np.cos(np.arange(1, 3 * len(point) + 1) ** 2).reshape(3, -1),
    )
    nearby = [dict(zip(point, (x + 1e-3 * scale * each).tolist())) for each in directions]
    return all(np.isfinite(function.value(each)) and not sign_at(function, each) for each in nearby)
