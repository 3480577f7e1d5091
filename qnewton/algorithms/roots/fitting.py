"""Splitting a box until a polynomial of low degree fits each piece.

Two circuits of degree 16 are cheaper than one of degree 200, and each has its own, smaller alpha.
"""

import math
from collections import deque
from collections.abc import Callable, Sequence
from typing import NamedTuple

from qnewton.algorithms.roots.cells import Box, halves, is_unresolvable, middle, sides, without
from qnewton.algorithms.roots.circuits import COARSE, Look
from qnewton.polynomials import multivariate
from qnewton.problems.approximation import Fit, try_fit
from qnewton.problems.expression import Expression
from qnewton.problems.kinds.roots import DetectingProblem

_DEGREES = {1: 32, 2: 12}  # the most in each unknown, by the number of unknowns
_OTHER_DEGREE = 8
_NOISY_DEGREE = 6
_FIT_SHARE = 0.08  # of a look's accuracy, asked of its fit
_WORST_FIT = 0.08  # a fit whose proved error is a larger share of its peak is no use
_UNDERFLOW = 1e-290
_DROWNED = 16  # values under this many rounding errors have no shape that a smaller box would show
_MOST_FAILURES = {1: 600, 2: 300}  # fits that prove unusable in a whole run; each takes up to 0.1 s
_OTHER_MOST_FAILURES = 150
_FIRST_ZOOM = 8  # a polynomial still fits beside a pole that is this many times nearer than the far end


class Pieces(NamedTuple):
    """The boxes on which every function has a fit, and those on which one has none however small they get."""

    fitted: list[Box]
    unfitted: list[Box]


class Fitter:
    """Fits functions on boxes, each only once, and counts the classical work."""

    def __init__(self, problem: DetectingProblem) -> None:
        self._problem, axes = problem, len(problem.domain)
        self._degree = _NOISY_DEGREE if problem.noisy else _DEGREES.get(axes, _OTHER_DEGREE)
        self._failures_left = _MOST_FAILURES.get(axes, _OTHER_MOST_FAILURES)
        self._fits: dict[tuple[object, ...], Fit] = {}
        self.samples = 0

    def look(
        self, function: Expression, box: Box, accuracy: float = COARSE, least_qubits: int = 2
    ) -> Look | None:
        """A look at this accuracy, or None if f has no usable fit on the box."""
        if not _is_usable(fit := self._fit(function, box)):
            return None
        if self._problem.shots:
            accuracy = min(accuracy, 30 / math.sqrt(self._problem.shots))  # about what those shots resolve
        if accuracy < COARSE and fit.error > _FIT_SHARE * accuracy * multivariate.peak(fit.series):
            fit = min(fit, self._fit(function, box, accuracy), key=lambda each: each.error)
        return Look(function, box, fit, accuracy, least_qubits=least_qubits)

    def split(
        self,
        functions: Sequence[Expression],
        box: Box,
        is_settled: Callable[[Box], bool] = lambda _: False,
        is_hopeless: Callable[[Box], bool] = lambda _: False,
    ) -> Pieces:
        """Cut the box until the functions fit.

        A part that `is_settled` without a look is dropped, and one that `is_hopeless` is cut no further.
        """
        fitted, unfitted, pending = [], [], deque([(box, _FIRST_ZOOM)])
        while pending:
            part, zoom = pending.popleft()
            if is_settled(part):
                continue
            if self._failures_left <= 0 and part is not box:
                unfitted.append(part)
            elif (hard := self._first_unfit(functions, part)) is None:
                fitted.append(part)
            elif is_hopeless(part) or self._is_drowned(hard, part):
                unfitted.append(part)
            elif name := self._axis_to_cut(hard, part):
                pending += _cut(part, name, self._fit(hard, part), zoom)
            else:
                unfitted.append(part)
        return Pieces(self._joined(functions, fitted), unfitted)

    def _first_unfit(self, functions: Sequence[Expression], box: Box) -> Expression | None:
        return next((each for each in functions if not _is_usable(self._fit(each, box))), None)

    def _fit(self, function: Expression, box: Box, accuracy: float = COARSE) -> Fit:
        eps = min(_FIT_SHARE * accuracy, self._problem.eps or 1)
        if (key := (function, eps, *box.values())) not in self._fits:
            degree = self._degree * (1 if accuracy == COARSE or self._problem.noisy else 2)
            self._fits[key] = fit = try_fit(function, box, eps, degree)
            self.samples += fit.samples
            self._failures_left -= not _is_usable(fit)
        return self._fits[key]

    def _is_drowned(self, function: Expression, box: Box) -> bool:
        """Whether f is lost in its own rounding error, or underflows, on the whole box."""
        fit, rounding = self._fit(function, box), float(function.with_rounding(middle(box))[1])
        peak = multivariate.peak(fit.series)
        cancels = fit.error < math.inf and peak <= _DROWNED * rounding and rounding > _UNDERFLOW
        return cancels or peak + fit.error <= _UNDERFLOW

    def _axis_to_cut(self, function: Expression, box: Box) -> str | None:
        """The longest side, relative to the domain, among those in which f is no low-degree polynomial."""
        shares = dict(zip(box, sides(box) / sides(self._problem.domain)))
        used = [name for name in box if function.degree(name)]
        names = [name for name in used if function.degree(name) > self._degree] or used
        return max(
            (name for name in names if not is_unresolvable(box[name])), key=shares.__getitem__, default=None
        )

    def _joined(self, functions: Sequence[Expression], boxes: list[Box]) -> list[Box]:
        """Closing in on a spike leaves a trail of pieces. Those that fit together share a circuit."""
        joined: list[Box] = []
        for box in sorted(boxes, key=lambda each: list(each.values())):
            union = _union(joined[-1], box) if joined and self._failures_left > 0 else None
            if union and self._first_unfit(functions, union) is None:
                joined[-1] = union
            else:
                joined.append(box)
        return joined


def _is_usable(fit: Fit) -> bool:
    return fit.error <= _WORST_FIT * multivariate.peak(fit.series)


def _cut(box: Box, name: str, fit: Fit, zoom: int) -> list[tuple[Box, int]]:
    """Cut out the place that spoils the fit, ever more tightly while it stays in the same piece.

    With no such place, or a break along a curve, the box is halved.
    """
    low, high = box[name]
    if fit.worst and (len(box) == 1 or math.isfinite(fit.error)):
        (first, last), reach = fit.worst[name], (high - low) / zoom / 2
        inner = max(first - reach, low), min(last + reach, high)
        if 0 < inner[1] - inner[0] < (high - low) / 2 and not is_unresolvable(inner):
            # A flank that is no wider than the reach is not worth its own circuit.
            inner = low if inner[0] - low < reach else inner[0], high if high - inner[1] < reach else inner[1]
            flanks = [(box | {name: each}, _FIRST_ZOOM) for each in without([box[name]], [inner])]
            return [*flanks, (box | {name: inner}, 2 * zoom)]
    return [(half, _FIRST_ZOOM) for half in halves(box, name)]


def _union(first: Box, second: Box) -> Box | None:
    """The box that the two make up, if the second continues the first along one axis."""
    differing = [name for name in first if first[name] != second[name]]
    if len(differing) != 1 or first[name := differing[0]][1] != second[name][0]:
        return None
    return first | {name: (first[name][0], second[name][1])}
