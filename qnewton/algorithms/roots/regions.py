"""Where f is continuous: its domain cut at poles, kinks, jumps and gaps, and what lies at those breaks."""

import math
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np
from flint import arb, ctx

from qnewton.algorithms.roots.brackets import Bracket
from qnewton.algorithms.roots.cells import Box, Point, merged, sides, widened
from qnewton.algorithms.roots.fitting import Fitter, Pieces
from qnewton.algorithms.roots.zeros import (
    collected,
    has_no_zero,
    is_plainly_continuous,
    roundest,
    simplest_form,
    vanishes_at_break,
)
from qnewton.problems.breaks import Break, split_domain
from qnewton.problems.continuity import find_discontinuity
from qnewton.problems.domains import Bounds
from qnewton.problems.enclosure import enclose, nowhere_defined
from qnewton.problems.expression import Expression
from qnewton.problems.kinds.roots import RootProblem
from qnewton.problems.signs import ball_at, sign_at
from qnewton.records import Plain

# Next to a break no polynomial fits, so interval arithmetic may settle a box whose sides are at most this
# share of the domain's. In several unknowns a break is a curve, which a finer rule would trace in vain.
_SLIVER, SLIVER_OF_SEVERAL = 2.0**-8, 2.0**-3
_UNDERFLOW, _OVERFLOW = 1e-290, 1e250  # beyond these no polynomial can be fitted in doubles
_LINKS = 256
_HOPELESS = 2.0**-32  # of the domain: roots are sought no nearer than this to a break that stays in doubt
# Whether f grows towards a break is seen from so many of its widths away, at least so far, with so many bits.
_BESIDE, _NEAREST, _PRECISION = 1000, 1e-60, 2048


class Part(NamedTuple):
    """A box, and a function that has the same zeros there as f."""

    function: Expression
    box: Box


class Regions:
    """`parts` and `breaks` tile the domain. In several unknowns there is one part, and no break is listed."""

    def __init__(self, problem: RootProblem) -> None:
        self.function, self.domain = problem.function, problem.domain
        self.discontinuity = find_discontinuity(self.function, self.domain)
        self.parts = [Part(self.function, self.domain)]
        self.breaks: list[Break] = []
        self.slivers: list[Box] = []  # the boxes that interval arithmetic settled
        if len(self.domain) == 1 and (problem.isolate or not self.is_continuous):
            [(name, bounds)] = self.domain.items()
            pieces, self.breaks = split_domain(self.function, name, bounds)
            self.parts = [Part(collected(piece.function), {name: piece.bounds}) for piece in pieces]
        # f is continuous on no interval that holds a point of these.
        self._walls = merged([(each.low, each.high) for each in self.breaks if each.kind != "kink"])

    @property
    def is_continuous(self) -> bool:
        return self.discontinuity is None

    def simplified(self, function: Expression) -> Expression:
        return simplest_form(function, not self.is_continuous)

    def joins(self, first: Point, second: Point) -> bool:
        """Whether f is proved continuous on the way from one point to the other."""
        if self.is_continuous:
            return True
        if len(first) > 1:  # the segment is covered by a chain of small boxes
            stops = {name: np.linspace(x, second[name], _LINKS + 1) for name, x in first.items()}
            links = {
                name: (np.minimum(x[:-1], x[1:]), np.maximum(x[:-1], x[1:])) for name, x in stops.items()
            }
            return bool(np.all(self.function.surely_continuous(links)))
        low, high = sorted([*first.values(), *second.values()])
        return not any(start < high and low < end for start, end in self._walls)

    def settles(self, function: Expression, box: Box) -> bool:
        """Whether the box is a sliver at a break, or an overflow, that is proved to hold no root."""
        if function.natural_range(box).magnitude().low > _OVERFLOW:
            self.slivers.append(box)
            return True
        if len(box) > 1 and nowhere_defined(self.function, box):
            return True
        largest = _SLIVER if len(box) == 1 else SLIVER_OF_SEVERAL
        shares = zip(box, sides(box) / sides(self.domain))
        if self.is_continuous or any(share > largest for name, share in shares if self._breaks_along(name)):
            return False
        if len(box) == 1:
            at_break = any(end in wall for bounds in box.values() for end in bounds for wall in self._walls)
        else:
            at_break = not is_plainly_continuous(self.function, box)
        if settled := at_break and (has_no_zero(self.function, box) or has_no_zero(function, box)):
            self.slivers.append(box)
        return settled

    def is_hopeless(self, box: Box) -> bool:
        """Whether the box is tiny, and lies at a break that stays in doubt even at its narrowest."""
        if len(box) > 1 or sides(box)[0] > _HOPELESS * sides(self.domain)[0]:
            return False
        [(low, high)] = box.values()
        return any(first <= high and low <= last for first, last in self.at_breaks[1])

    def split(self, fitter: Fitter, part: Part) -> Pieces:
        """The part, cut into boxes on which its function has a fit, and those on which it has none."""
        return fitter.split([part.function], part.box, partial(self.settles, part.function), self.is_hopeless)

    @cached_property
    def at_breaks(self) -> tuple[list[Bracket], list[Bounds]]:
        """The roots that lie at the breaks, and the breaks at which a root is neither shown nor ruled out."""
        roots, doubtful = [], [(each.low, each.high) for each in self.breaks if each.kind == "unresolved"]
        for sliver in (sliver for each in self.breaks for sliver in self._slivers_of(each)):
            if root := self._root_in(sliver):
                roots.append(root)
            elif not has_no_zero(self.function, dict.fromkeys(self.domain, sliver)):
                doubtful.append(sliver)
        return roots, merged(doubtful)

    def excluded(self) -> list[Plain]:
        """The result's list of the places where f is undefined or jumps."""
        if len(self.domain) > 1 and self.discontinuity:
            return [{"kind": "discontinuity", "near": self.discontinuity}]
        listed = (each for each in self.breaks if each.kind in ("pole", "jump", "gap"))
        return [
            {"kind": self._name(each), "part": [each.low, each.high]}
            | ({} if each.kind == "gap" else {"point": each.point})
            for each in listed
        ]

    def _name(self, each: Break) -> str:
        """An isolated point where f is undefined is called a pole only if f is seen to grow towards it."""
        if each.kind != "pole":
            return each.kind
        [name], near = self.domain, max(_BESIDE * (each.high - each.low), _NEAREST)

        def size(distance: float) -> float:
            with ctx.workprec(_PRECISION):  # a removable point is where doubles cancel worst
                balls = [
                    ball_at(self.function, {name: arb(each.point + side * distance)}) for side in (-1, 1)
                ]
                return max(
                    (float(abs(ball).log()) for ball in balls if ball > 0 or ball < 0), default=-math.inf
                )

        return "pole" if size(near) > size(_BESIDE * near) + 1 else "undefined"

    def _breaks_along(self, name: str) -> bool:
        return self.function.degree(name) == math.inf

    def _slivers_of(self, each: Break) -> list[Bounds]:
        """Where in a break f may be defined: all of a narrow one, and the edges of a gap."""
        if each.kind == "unresolved":
            return []
        if each.kind != "gap":
            return [(each.low, each.high)]
        [domain] = self.domain.values()
        return [(end, end) for end in (each.low, each.high) if end not in domain]

    def _root_in(self, sliver: Bounds) -> Bracket | None:
        function, [name], x = self.function, self.domain, roundest(sliver)
        if sign_at(function, {name: x}) == 0:
            return Bracket((x, x), function)
        if vanishes_at_break(function, name, sliver):
            return Bracket(sliver, function)
        around = widened(sliver, 8)
        if {sign_at(function, {name: end}) for end in around} != {-1, 1}:
            return None
        if is_plainly_continuous(function, {name: around}):
            return Bracket(around, function)
        # x exp(-1 / x^2) underflows all around 0. No pole does that, nor any jump that a double can show.
        is_flat = all(abs(end) < _UNDERFLOW for end in enclose(function, {name: around}))
        return Bracket((x, x), function, removable=True) if is_flat else None
