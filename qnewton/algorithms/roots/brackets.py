"""From intervals on which f is monotonic, or too small to resolve, to brackets that each hold one root."""

import math
from typing import NamedTuple

from qnewton.algorithms.roots.cells import is_unresolvable, merged, overlaps, widened, without
from qnewton.algorithms.roots.zeros import has_no_zero, is_monotonic, is_plainly_continuous, only_zero
from qnewton.problems.domains import Bounds
from qnewton.problems.expression import Expression
from qnewton.problems.signs import sign_at

_END_ULPS = 4  # a root this close beyond an end of the domain, as at 2 pi, is the end's own rounding
_UNDERFLOW = 1e-279  # places this close together are not told apart
SAME_ULPS = 64  # narrow brackets this close together may hold the same root


class Bracket(NamedTuple):
    """`function` has f's zeros there. At a `removable` root f is undefined, and underflows all around."""

    bounds: Bounds
    function: Expression
    removable: bool = False


class Brackets:
    """Collects intervals of functions that are continuous on them, and settles each by certain signs."""

    def __init__(self, name: str, domain: Bounds) -> None:
        self._name, self._domain = name, domain
        self._signs: dict[tuple[Expression, float], int | None] = {}
        self.found: list[Bracket] = []
        self.doubtful: list[Bounds] = []
        self.monotonic: dict[Expression, list[Bounds]] = {}
        self.blurred: dict[Expression, list[Bounds]] = {}

    @property
    def evaluations(self) -> int:
        return len(self._signs)

    def settle(self) -> None:
        """Afterwards `found` holds the roots in order, and `doubtful` what may hold others."""
        at_breaks = [each.bounds for each in self.found]
        for function, runs in self.monotonic.items():
            for run in runs:
                self._settle_monotonic(function, run)
        for function, blurs in self.blurred.items():
            for blur in merged(blurs):
                self._settle_blurred(function, blur)
        self.found = sorted(set(self.found), key=lambda each: each.bounds)
        self.doubtful = [part for part in merged(self.doubtful) if not self._is_explained(part, at_breaks)]

    def _is_explained(self, part: Bounds, at_breaks: list[Bounds]) -> bool:
        """Whether the part only surrounds a root that is found: one at a break, or the only one nearby."""
        for bounds, function, _ in self.found:
            both = min(part[0], bounds[0]), max(part[1], bounds[1])
            is_one_point = bounds in at_breaks or both[1] - both[0] < _UNDERFLOW
            if _are_adjacent(part, bounds) and (is_one_point or is_monotonic(function, self._name, both)):
                return True
        return False

    def _settle_monotonic(self, function: Expression, run: Bounds) -> None:
        """An end whose sign is lost in rounding is moved inwards, and what that leaves is a blur."""
        certain = self._inwards(function, run[0], run[1]), self._inwards(function, run[1], run[0])
        inner = [certain] if certain[0] <= certain[1] else []
        self.blurred.setdefault(function, []).extend(without([run], inner))
        if inner and (bracket := self._bracket(function, certain)):
            self.found.append(bracket)

    def _settle_blurred(self, function: Expression, blur: Bounds) -> None:
        """A sign change shows a root. Unless f is shown to be monotonic there, the blur may hide more."""
        if (zero := only_zero(function, self._name, blur)) and zero.order % 2:
            self.found.append(Bracket((zero.x, zero.x), function))
            return
        bracket = None if zero else self._bracket(function, blur)
        if not bracket or not (bracket.bounds == blur or is_unresolvable(blur)):
            self.doubtful += [blur] * (not has_no_zero(function, {self._name: blur}))
            return
        self.found.append(bracket)
        if without([blur], self.monotonic.get(function, [])):
            self.doubtful.append(blur)

    def _bracket(self, function: Expression, bounds: Bounds) -> Bracket | None:
        signs = [self._sign(function, end) for end in bounds]
        if set(signs) == {-1, 1}:
            return Bracket(bounds, function)
        for side, end in enumerate(bounds):
            if signs[side] == 0 or self._changes_just_beyond(function, end, side, signs[1 - side]):
                return Bracket((end, end), function)
        return None

    def _changes_just_beyond(self, function: Expression, end: float, side: int, inside: int | None) -> bool:
        if end != self._domain[side] or not inside:
            return False
        reach = widened((end, end), _END_ULPS)
        return self._sign(function, reach[side]) == -inside and is_plainly_continuous(
            function, {self._name: reach}
        )

    def _inwards(self, function: Expression, end: float, other: float) -> float:
        """The point nearest this end, by steps that grow, at which the sign is known. Else the other end."""
        x, step = end, math.copysign(max(4 * math.ulp(end), 1e-18 * abs(other - end)), other - end)
        while self._sign(function, x) is None:
            if abs(step) >= abs(other - end):
                return other
            x, step = end + step, 4 * step
        return x

    def _sign(self, function: Expression, x: float) -> int | None:
        if (key := (function, x)) not in self._signs:
            self._signs[key] = sign_at(function, {self._name: x})
        return self._signs[key]


def _are_adjacent(first: Bounds, second: Bounds) -> bool:
    """Whether both are a few doubles wide, and no more than that apart."""
    are_narrow = is_unresolvable(first) and is_unresolvable(second)
    return are_narrow and bool(overlaps([widened(first, SAME_ULPS)], [widened(second, SAME_ULPS)]))
