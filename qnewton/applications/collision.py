"""Whether implicit paths meet: root detection excludes cells, and Newton's method finds a common point.

A cell is excluded if either path's function is clear of zero in it, or a combination of the two is. The
paper's test, a root of f1 - f2, is such a combination: it is necessary for a collision, but not enough.
All pairs share each round, and a look that two pairs need is made once.
"""

from collections.abc import Generator, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from qnewton.algorithms.experiment import Algorithm, Answer, Outcome, Round
from qnewton.algorithms.lanes import side_by_side
from qnewton.algorithms.remarks import idle_remark
from qnewton.algorithms.roots.cells import Box, Point, common_cells, is_unresolvable, middle, sides
from qnewton.algorithms.roots.circuits import Look
from qnewton.algorithms.roots.regions import SLIVER_OF_SEVERAL
from qnewton.algorithms.roots.search import Search
from qnewton.algorithms.roots.survey import GridSurvey
from qnewton.algorithms.roots.verdict import Work
from qnewton.algorithms.roots.witnesses import agrees_with_function
from qnewton.algorithms.roots.zeros import has_no_zero, is_plainly_continuous
from qnewton.applications.meeting import Meeting, PathPair
from qnewton.applications.paths import Path
from qnewton.problems.enclosure import nowhere_defined
from qnewton.problems.expression import Expression
from qnewton.problems.kinds.collision import CollisionProblem
from qnewton.records import Plain

_MOST_BOXES = 400  # for each pair
_LOOKS_PER_BOX = 5
_MOST_DEPTH = 64
_MOST_TRIES = 16  # of Newton's method, for each pair
_FINEST = 0.01  # no finer look pays, since a collision needs further rounds in any case
_FARTHEST_START = 2  # in cells, from where the counts put the two paths: Newton is not tried from farther off
_CLOSED_IN = 2.0**-20  # on a box this share of the domain, paths side by side may be found to touch


class _Screening(NamedTuple):
    """The looks at one box: at functions that vanish at a collision, and at those that are not positive."""

    box: Box
    zeros: list[Look]
    branches: list[Look]


def find_collisions(problem: CollisionProblem) -> Algorithm:
    paths = [Path.of(path) for path in problem.paths]
    indices = list(combinations(range(len(paths)), 2))
    search = Search(problem, _LOOKS_PER_BOX * _MOST_BOXES * len(indices), [path.smooth for path in paths])
    pairs = [_Pair(search, PathPair(problem, paths[first], paths[second])) for first, second in indices]
    surveys: list[GridSurvey] = []
    trouble = ""
    while plans := {pair: pair.plan() for pair in pairs if pair.pending}:
        looks = [look for plan in plans.values() for each in plan for look in (*each.zeros, *each.branches)]
        if (found := (yield from search.measure(looks)) if looks else []) is None:
            trouble = search.refusal or "too many boxes are left"
            break
        by_look = {look: survey for look, survey in zip(looks, found) if isinstance(survey, GridSurvey)}
        surveys += (fresh := list(dict.fromkeys(by_look.values())))
        if not all(agrees_with_function(each) and not each.is_blind for each in fresh):
            trouble = "the counts are too few, or not these circuits'"
            for pair in pairs:  # what earlier rounds excluded is in doubt too
                pair.left.append(problem.domain)
            break
        starts = {pair: pair.exclude(plan, by_look) for pair, plan in plans.items()}
        if not search.refusal:
            yield from side_by_side([pair.confirm(points) for pair, points in starts.items()])
    rows = [{"paths": list(both), **pair.entry()} for both, pair in zip(indices, pairs)]
    return _answer(
        problem, rows, trouble or "they may touch, or nearly", _classical(search, surveys, pairs), search
    )


class _Pair:
    """The search for one pair. Every point where it may meet is in a box that is `pending` or `left`."""

    def __init__(self, search: Search, paths: PathPair) -> None:
        self.search, self.paths, self.domain = search, paths, search.problem.domain
        self.pending: list[Box] = [self.domain]
        self.left: list[Box] = []
        self.meeting: Meeting | None = None
        self.depth = self.boxes = self.tries = self.slivers = 0

    def plan(self) -> list[_Screening]:
        fitter, smooth = self.search.fitter, [path.smooth for path in self.paths.both]
        accuracy, screenings = max(self.search.accuracy(len(self.pending)), _FINEST), []

        def looks(functions: Sequence[Expression | None], box: Box) -> list[Look]:
            found = (fitter.look(function, box, accuracy) for function in functions if function)
            return [look for look in found if look]

        for parent in self.pending:
            fitted, unfitted = fitter.split(smooth, parent, self.is_settled)
            self.left += unfitted
            for box in fitted:
                combination = self.paths.combination(box) if self.depth else None
                branches = looks([path.branch for path in self.paths.both], box)
                screenings.append(_Screening(box, looks([*smooth, combination], box), branches))
        self.pending = [each.box for each in screenings]
        return screenings

    def is_settled(self, box: Box) -> bool:
        """Whether the box lies in a path's gap, or is a sliver at a break where a path is proved absent."""
        paths = self.paths.both
        if any(nowhere_defined(path.smooth, box) for path in paths):
            return True
        broken = [path.smooth for path in paths if not is_plainly_continuous(path.smooth, box)]
        shares = dict(zip(box, sides(box) / sides(self.domain)))
        axes = [name for name in box if any(each.degree(name) == np.inf for each in broken)]
        is_sliver = bool(axes) and all(shares[name] <= SLIVER_OF_SEVERAL for name in axes)
        settled = is_sliver and any(has_no_zero(path.smooth, box) for path in paths)
        self.slivers += settled
        return settled

    def exclude(
        self, plan: Sequence[_Screening], surveys: Mapping[Look, GridSurvey]
    ) -> list[tuple[Point, Box]]:
        """Cover the open cells with new pending boxes. Returns starts for Newton, the best first."""
        self.pending, self.boxes, starts = [], self.boxes + len(plan), []
        for box, zeros, branches in plan:
            cells = common_cells(box, [surveys[look].cells for look in (*zeros, *branches)])
            is_open, distance = np.array(True), np.array(0.0)
            for look in (*zeros, *branches):
                survey = surveys[look]
                own = survey.cells.holding(cells.middles)
                if look in branches:
                    is_open = is_open & (survey.floor(1) <= survey.problem.margin * survey.notes.peak)[own]
                else:
                    is_open = is_open & survey.open_cells()[own]
                    distance = distance + survey.cells_to_zero()[own]
            if not is_open.any():
                continue
            best = np.argwhere(is_open)[[distance[is_open].argmin()]]
            if (nearest := float(distance[is_open].min())) <= _FARTHEST_START:
                starts.append((nearest, middle(cells.around(best)), box))
            for part in cells.cover(is_open, sides(box) / sides(self.domain)):
                is_last = (
                    part == box
                    or self.boxes >= _MOST_BOXES
                    or self.depth >= _MOST_DEPTH
                    or any(map(is_unresolvable, part.values()))
                )
                (self.left if is_last else self.pending).append(part)
        self.depth += 1
        return [(point, box) for _, point, box in sorted(starts, key=lambda start: start[0])]

    def confirm(self, starts: Sequence[tuple[Point, Box]]) -> Generator[Round, list[Outcome], None]:
        """Newton's method is tried after rounds 1, 2, 4, 8..., which leaves tries for small boxes."""
        is_due = self.depth.bit_count() == 1 or not self.pending
        for start, box in starts[: 1 + (self.depth > 2)]:
            has_closed_in = bool((sides(box) <= _CLOSED_IN * sides(self.domain)).all())
            if not (is_due or (has_closed_in and self.depth % 4 == 0)) or self.tries >= _MOST_TRIES:
                return
            if self.depth == 1 and self.pending and len(start) > 1 and not self.paths.may_cross(start, box):
                return  # whether paths side by side touch shows only in their combination
            self.tries += 1
            if meeting := (yield from self.paths.meet(start, box)):
                self.meeting, self.pending = meeting, []
                return

    def entry(self) -> Plain:
        if self.meeting:
            return {"verdict": "collision", "point": self.meeting.point, "contact": self.meeting.contact}
        if boxes := [*self.left, *self.pending]:
            smallest = min(boxes, key=lambda box: (sides(box) / sides(self.domain)).sum())
            return {"verdict": "inconclusive", "point": middle(smallest), "contact": None}
        return {"verdict": "clear", "point": None, "contact": None}


def _classical(search: Search, surveys: Sequence[GridSurvey], pairs: Sequence[_Pair]) -> list[str]:
    degree = max((survey.notes.degree for survey in surveys), default=0)
    return [
        "removed denominators and square roots, and chose combinations of two paths from their gradients",
        *Work(len(surveys), degree, search.fitter.samples).lines("the paths"),
        *["settled the slivers at a path's breaks by interval arithmetic"]
        * any(pair.slivers for pair in pairs),
        f"evaluated the paths at {len(surveys)} measured points to check them",
        *["evaluated the paths and their gradients at each Newton iterate, and proved the last one"]
        * any(pair.paths.has_iterated for pair in pairs),
    ]


def _answer(
    problem: CollisionProblem, rows: list[Plain], doubt: str, classical: list[str], search: Search
) -> Answer:
    verdicts = [row["verdict"] for row in rows]
    collide, clear, undecided = map(verdicts.count, ("collision", "clear", "inconclusive"))
    touch = sum(row["contact"] == "touching" for row in rows)
    message = f"Of {len(rows)} pair{'s' * (len(rows) != 1)}: {collide} with a collision"
    message += f" ({touch} only touching, to within rounding)" * bool(touch)
    message += f", {clear} clear" + f" with confidence {problem.confidence}" * bool(clear)
    message += f", {undecided} inconclusive: {doubt[0].lower()}{doubt[1:].rstrip('.')}" * bool(undecided)
    remark = idle_remark(problem, "on collisions", "construction", "diagonal")
    values = {"pairs": rows, "function_samples": search.fitter.samples}
    return Answer(not undecided, f"{message}.{remark}", values, classical)
