"""The motion of a chain of springs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from qnewton.display.values import text
from qnewton.kinds._kind import Content, Kind
from qnewton.kinds._registry import register
from qnewton.problems.settings import (
    CHAIN_BOUNDARY,
    CONFIDENCE,
    ENCODING,
    ITERATING,
    MAX_TIME_STEPS,
    METHOD,
    ORDER,
    TIME,
    WINDOW,
    Group,
    Setting,
    whole,
)
from qnewton.records import Plain
from qnewton.tables import Row, Table, abridged

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from qnewton.algorithms.experiment import Algorithm, Outcome
    from qnewton.problems.kinds.dynamics import DynamicsProblem

_TIME_STEPS = Setting(
    "time_steps",
    whole(1, MAX_TIME_STEPS),
    "How many equal steps the time is cut into",
    group=Group.APPLICATIONS,
)
_MOST_COLUMNS = 4  # of masses, so that the table fits a terminal


@register
class Dynamics(Kind["DynamicsProblem"]):
    name = "dynamics"
    settings = (
        *ITERATING,
        CONFIDENCE,
        METHOD.defaulting_to("newton"),
        ENCODING,
        CHAIN_BOUNDARY,
        ORDER,
        TIME,
        _TIME_STEPS,
        WINDOW,
    )
    contents = (
        Content("masses", "X", "Every mass of a dynamics problem [default: 1].", Group.APPLICATIONS),
        Content("velocity", "X", "Their velocity at the start [default: 0].", Group.APPLICATIONS),
    )

    def problem_type(self) -> type[DynamicsProblem]:
        from qnewton.problems.kinds.dynamics import DynamicsProblem

        return DynamicsProblem

    def algorithm(self, problem: DynamicsProblem) -> Algorithm:
        from qnewton.applications.dynamics import simulate

        return simulate(problem)

    def tables(self, keys: Plain) -> Iterator[Table]:
        times, trajectory, energy, _ = (
            keys.pop(key) for key in ("times", "trajectory", "energy", "velocities")
        )
        masses = len(trajectory[0])
        more = ["..."] * (masses > _MOST_COLUMNS)

        def row(index: int, time: float) -> Row:
            positions = (text(each, 6) for each in trajectory[index][:_MOST_COLUMNS])
            return text(time, 6), *positions, *more, text(energy and energy[index])

        names = (f"x[{mass}]" for mass in range(min(masses, _MOST_COLUMNS)))
        yield Table(abridged(times, row), ("time", *names, *more, "elastic energy"))

    def picture(
        self,
        figure: Figure,
        problem: DynamicsProblem,
        result: Mapping[str, Any],
        first_round: Sequence[Outcome],
    ) -> None:
        from qnewton.plots.dynamics import draw_dynamics

        draw_dynamics(figure, problem, result)
