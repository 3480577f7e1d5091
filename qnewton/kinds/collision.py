"""Which of several implicit paths meet."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from qnewton.display.values import text
from qnewton.kinds._kind import Kind
from qnewton.kinds._registry import register
from qnewton.problems.settings import (
    DETECTING,
)
from qnewton.records import Plain
from qnewton.tables import Row, Table, abridged

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from qnewton.algorithms.experiment import Algorithm, Outcome
    from qnewton.problems.expression import Expression
    from qnewton.problems.kinds.collision import CollisionProblem


@register
class Collision(Kind["CollisionProblem"]):
    name = "collision"
    settings = DETECTING

    def problem_type(self) -> type[CollisionProblem]:
        from qnewton.problems.kinds.collision import CollisionProblem

        return CollisionProblem

    def algorithm(self, problem: CollisionProblem) -> Algorithm:
        from qnewton.applications.collision import find_collisions

        return find_collisions(problem)

    def needs_later_rounds(self, problem: CollisionProblem) -> bool:
        return True

    def understood(self, problem: CollisionProblem, text: Callable[[Expression], str]) -> Plain:
        return {"paths": list(map(text, problem.paths))}

    def tables(self, keys: Plain) -> Iterator[Table]:
        def row(_: int, pair: Plain) -> Row:
            verdict = pair["verdict"] + " (touching)" * (pair.get("contact") == "touching")
            return "{} and {}".format(*pair["paths"]), verdict, text(pair["point"] or "", 10)

        # Collisions come first.
        pairs = sorted(keys.pop("pairs"), key=lambda pair: pair["verdict"] == "clear")
        yield Table(abridged(pairs, row), ("paths", "verdict", "point"))

    def picture(
        self,
        figure: Figure,
        problem: CollisionProblem,
        result: Mapping[str, Any],
        first_round: Sequence[Outcome],
    ) -> None:
        from qnewton.plots.collision import draw_collision

        draw_collision(figure, problem, result)
