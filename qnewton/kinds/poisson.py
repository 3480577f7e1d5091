"""Poisson's equation on an interval or a rectangle."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, ClassVar

from qnewton.display.values import supported, text
from qnewton.kinds._kind import Content, Kind
from qnewton.kinds._registry import register
from qnewton.problems.settings import (
    CHAIN_BOUNDARY,
    GRID_QUBITS,
    ITERATING,
    ORDER,
    Group,
    one_of,
)
from qnewton.records import Plain
from qnewton.tables import Row, Table, abridged

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from qnewton.algorithms.experiment import Algorithm, Outcome, Stage
    from qnewton.problems.expression import Expression
    from qnewton.problems.kinds.poisson import PoissonProblem

_BOUNDARY = replace(CHAIN_BOUNDARY, rule=one_of("dirichlet", "periodic"), default="dirichlet")


@register
class Poisson(Kind["PoissonProblem"]):
    name = "poisson"
    settings = (*ITERATING, GRID_QUBITS.defaulting_to(3), _BOUNDARY, ORDER.defaulting_to(2))
    contents = (
        Content("source", "EXPR", "The source of a poisson problem. It may depend on u.", Group.APPLICATIONS),
        Content("guess", "EXPR", "The starting u of a poisson problem [default: 0].", Group.APPLICATIONS),
    )
    stages: ClassVar = {
        "matrix": "the Laplacian",
        "solution": "u on the grid or, if the source depends on u, the first Newton step from the guess",
    }

    def problem_type(self) -> type[PoissonProblem]:
        from qnewton.problems.kinds.poisson import PoissonProblem

        return PoissonProblem

    def algorithm(self, problem: PoissonProblem) -> Algorithm:
        from qnewton.applications.poisson.solving import solve_poisson

        return solve_poisson(problem)

    def stage(self, problem: PoissonProblem, name: str) -> Stage:
        from qnewton.applications.poisson.stages import POISSON_STAGES

        return POISSON_STAGES[name](problem)

    def understood(self, problem: PoissonProblem, text: Callable[[Expression], str]) -> Plain:
        keys: Plain = {"source": text(problem.function)}
        if problem.guess:
            keys["guess"] = text(problem.guess)
        return keys | {f"weight of {name}": text(weight) for name, weight in problem.integrals.items()}

    def tables(self, keys: Plain) -> Iterator[Table]:
        points, field = keys.pop("points"), keys.pop("solution")
        errors = keys.pop("error_estimate", None) or [None] * len(field)

        def row(index: int, point: Plain) -> Row:
            return *map(text, point.values()), supported(field[index], errors[index])

        rows = abridged(points, row)
        yield Table(rows, (*points[0], "solution"))
        if len(rows) < len(points):
            extremes = {"least": field.index(min(field)), "greatest": field.index(max(field))}
            rows = [(name, *row(index, points[index])) for name, index in extremes.items()]
            yield Table(rows, ("", *points[0], "solution"))
        if integrals := keys.pop("integrals", None):
            yield Table([(name, text(each)) for name, each in integrals.items()], ("integral", "value"))

    def picture(
        self,
        figure: Figure,
        problem: PoissonProblem,
        result: Mapping[str, Any],
        first_round: Sequence[Outcome],
    ) -> None:
        from qnewton.plots.poisson import draw_poisson

        draw_poisson(figure, problem, result)
