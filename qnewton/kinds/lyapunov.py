"""The largest Lyapunov exponent of a first-order system."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from qnewton.kinds._kind import Kind
from qnewton.kinds._registry import register
from qnewton.problems.settings import (
    COMMON,
    CONFIDENCE,
    ENCODING,
    MAX_ITERATIONS,
    METHOD,
    ORDER,
    POSITIVE,
    TIME,
    TOL,
    WINDOW,
    Affects,
    Group,
    Setting,
    share,
)
from qnewton.records import Plain

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from qnewton.algorithms.experiment import Algorithm, Outcome
    from qnewton.problems.expression import Expression
    from qnewton.problems.kinds.lyapunov import LyapunovProblem

_TIME_STEP = Setting("time_step", POSITIVE, "The longest time step", group=Group.APPLICATIONS)
_TRANSIENT = Setting(
    "transient",
    share(0),
    "Share of the time left out of the exponent",
    1 / 3,
    "1/3",
    Group.APPLICATIONS,
    Affects.LATER_ROUNDS,
)


@register
class Lyapunov(Kind["LyapunovProblem"]):
    name = "lyapunov"
    settings = (
        *COMMON,
        TOL.defaulting_to(None, "1e-3"),
        MAX_ITERATIONS,
        CONFIDENCE,
        METHOD.defaulting_to("newton"),
        ENCODING,
        ORDER,
        TIME,
        _TIME_STEP,
        WINDOW,
        _TRANSIENT,
    )

    def problem_type(self) -> type[LyapunovProblem]:
        from qnewton.problems.kinds.lyapunov import LyapunovProblem

        return LyapunovProblem

    def algorithm(self, problem: LyapunovProblem) -> Algorithm:
        from qnewton.applications.lyapunov import estimate_exponent

        return estimate_exponent(problem)

    def needs_later_rounds(self, problem: LyapunovProblem) -> bool:
        return True

    def understood(self, problem: LyapunovProblem, text: Callable[[Expression], str]) -> Plain:
        return {"derivatives": dict(zip(problem.start, map(text, problem.derivatives)))}

    def picture(
        self,
        figure: Figure,
        problem: LyapunovProblem,
        result: Mapping[str, Any],
        first_round: Sequence[Outcome],
    ) -> None:
        from qnewton.plots.lyapunov import draw_lyapunov

        draw_lyapunov(figure, problem, result)
