"""Whether a function has a root, and where its roots are."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar

from qnewton.display.values import interval, key_rows, supported, text
from qnewton.kinds._kind import Content, Kind
from qnewton.kinds._registry import register
from qnewton.problems.settings import (
    DETECTING,
    GRID,
    ISOLATE,
    Group,
)
from qnewton.records import Plain
from qnewton.tables import Row, Table, abridged

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from qnewton.algorithms.experiment import Algorithm, Outcome, Stage
    from qnewton.problems.expression import Expression
    from qnewton.problems.kinds.roots import RootProblem


@register
class Roots(Kind["RootProblem"]):
    name = "roots"
    settings = (*DETECTING, GRID, ISOLATE)
    contents = (
        Content("function", "EXPR", "The function of a roots problem.", Group.DETECTION),
        Content("points", "FILE", "Points to use in place of a grid, one to a row.", Group.DETECTION),
    )
    stages: ClassVar = {
        "grid": "the operator diag x, for the first unknown",
        "function": "the operator diag f",
    }
    plots_counts = True

    def problem_type(self) -> type[RootProblem]:
        from qnewton.problems.kinds.roots import RootProblem

        return RootProblem

    def algorithm(self, problem: RootProblem) -> Algorithm:
        from qnewton.algorithms.roots.questions import detect_root

        return detect_root(problem)

    def stage(self, problem: RootProblem, name: str) -> Stage:
        from qnewton.algorithms.roots.circuits import root_stage

        return root_stage(problem, name)

    def needs_later_rounds(self, problem: RootProblem) -> bool:
        return problem.construction == "paper" and not problem.isolate

    def understood(self, problem: RootProblem, text: Callable[[Expression], str]) -> Plain:
        if problem.points is None:
            return {"function": text(problem.function)}
        count, width = problem.points.shape
        return {
            "function": text(problem.function),
            "points": f"{count:,} x {width} ({', '.join(problem.domain)})",
        }

    def tables(self, keys: Plain) -> Iterator[Table]:
        def root(_: int, each: Plain) -> Row:
            [(name, x)] = each["point"].items()
            remark = " (f is undefined at this point)" * each.get("removable", False)
            shown = supported(x, each["error_estimate"])
            return f"{name} = {shown}{remark}", text(each["value"], 2), interval(each["bracket"])

        def excluded(_: int, each: Plain) -> Row:
            if "near" in each:
                return "excluded", f"wherever f is undefined or jumps, as near {text(each['near'], 6)}"
            where = f"on {interval(each['part'])}" if each["kind"] == "gap" else f"at {each['point']:.12g}"
            return "excluded", f"{each['kind']} {where}"

        yield Table(abridged(keys.pop("roots", []), root), ("root", "f", "bracket"))
        rows = key_rows("verdict", keys.pop("verdict"))
        for key in ("min", "max"):  # beside a pole there is no extreme to show
            rows += key_rows(key, extreme) if None not in (extreme := keys.pop(key)).values() else []
        rows += [
            ("witness", f"f({text(each['point'])}) = {text(each['value'], 5)}")
            for each in keys.pop("witnesses")
        ]
        rows += abridged(keys.pop("excluded", []), excluded)
        yield Table(
            rows + abridged(keys.pop("inconclusive", []), lambda _, part: ("inconclusive", interval(part)))
        )

    def picture(
        self, figure: Figure, problem: RootProblem, result: Mapping[str, Any], first_round: Sequence[Outcome]
    ) -> None:
        from qnewton.plots.roots import draw_roots

        draw_roots(figure, problem, result, first_round)
