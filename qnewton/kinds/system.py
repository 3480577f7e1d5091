"""A system of nonlinear equations, solved by Newton's method."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar

from qnewton.display.values import unknown_rows
from qnewton.kinds._kind import Kind
from qnewton.kinds._registry import register
from qnewton.problems.settings import (
    COMMON,
    DAMPING,
    ENCODING,
    MAX_ITERATIONS,
    METHOD,
    MODE,
    ROUNDS,
    SIGMA_MIN,
    STEPS,
    TOL,
)
from qnewton.records import Plain
from qnewton.tables import Table

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from qnewton.algorithms.experiment import Algorithm, Outcome, Stage
    from qnewton.problems.expression import Expression
    from qnewton.problems.kinds.system import SystemProblem


@register
class System(Kind["SystemProblem"]):
    name = "system"
    settings = (
        *COMMON,
        TOL,
        MAX_ITERATIONS.defaulting_to(200),
        METHOD,
        DAMPING,
        MODE,
        STEPS,
        ROUNDS,
        ENCODING,
        SIGMA_MIN,
    )
    stages: ClassVar = {
        "residual": "the vector F at the start, built from an encoding of x",
        "jacobian": "the operator J at the start, built from an encoding of x",
        "iterate": "the vector x after `steps` coherent steps",
    }

    def problem_type(self) -> type[SystemProblem]:
        from qnewton.problems.kinds.system import SystemProblem

        return SystemProblem

    def algorithm(self, problem: SystemProblem) -> Algorithm:
        from qnewton.algorithms.coherent.rounds import solve_coherent
        from qnewton.algorithms.hybrid.newton import solve_hybrid

        return solve_coherent(problem) if problem.mode == "coherent" else solve_hybrid(problem)

    def stage(self, problem: SystemProblem, name: str) -> Stage:
        from qnewton.algorithms.coherent.rounds import SYSTEM_STAGES

        return SYSTEM_STAGES[name](problem)

    def understood(self, problem: SystemProblem, text: Callable[[Expression], str]) -> Plain:
        return {"equations": list(map(text, problem.equations))}

    def tables(self, keys: Plain) -> Iterator[Table]:
        solution, errors = keys.pop("solution"), keys.pop("error_estimate", None)
        shown = errors and [*errors.values()]
        yield Table(unknown_rows([*solution], [*solution.values()], shown))

    def picture(
        self,
        figure: Figure,
        problem: SystemProblem,
        result: Mapping[str, Any],
        first_round: Sequence[Outcome],
    ) -> None:
        from qnewton.plots.system import draw_system

        draw_system(figure, problem, result)
