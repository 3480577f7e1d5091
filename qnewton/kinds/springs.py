"""The equilibrium of a loaded chain of springs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from qnewton.display.values import unknown_rows
from qnewton.kinds._kind import Kind
from qnewton.kinds._registry import register
from qnewton.problems.settings import (
    CHAIN_BOUNDARY,
    CONFIDENCE,
    ENCODING,
    ITERATING,
    METHOD,
    MODE,
    ROUNDS,
    SIGMA_MIN,
    STEPS,
)
from qnewton.records import Plain
from qnewton.tables import Table

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from qnewton.algorithms.experiment import Algorithm, Outcome
    from qnewton.problems.kinds.springs import SpringsProblem


@register
class Springs(Kind["SpringsProblem"]):
    name = "springs"
    settings = (
        *ITERATING,
        CONFIDENCE,
        METHOD.defaulting_to("newton"),
        MODE,
        STEPS,
        ROUNDS.defaulting_to(20, "up to 20"),
        ENCODING,
        SIGMA_MIN,
        CHAIN_BOUNDARY,
    )

    def problem_type(self) -> type[SpringsProblem]:
        from qnewton.problems.kinds.springs import SpringsProblem

        return SpringsProblem

    def algorithm(self, problem: SpringsProblem) -> Algorithm:
        from qnewton.applications.springs import find_equilibrium

        return find_equilibrium(problem)

    def tables(self, keys: Plain) -> Iterator[Table]:
        moved = keys.pop("displacements")
        masses = [str(index) for index in range(len(moved))]
        yield Table(unknown_rows(masses, moved, keys.pop("error_estimate", None)), ("mass", "displacement"))

    def picture(
        self,
        figure: Figure,
        problem: SpringsProblem,
        result: Mapping[str, Any],
        first_round: Sequence[Outcome],
    ) -> None:
        from qnewton.plots.springs import draw_springs

        draw_springs(figure, problem, result)
