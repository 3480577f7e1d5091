"""A linear system, or its least-squares fit."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, ClassVar

from qnewton.display.values import unknown_rows
from qnewton.kinds._kind import Content, Kind
from qnewton.kinds._registry import register
from qnewton.problems.settings import (
    ENCODING,
    ITERATING,
    SIGMA_MIN,
    Group,
)
from qnewton.records import Plain
from qnewton.tables import Table

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from qnewton.algorithms.experiment import Algorithm, Outcome, Stage
    from qnewton.problems.arrays import Matrix
    from qnewton.problems.expression import Expression
    from qnewton.problems.kinds.linear import LinearProblem


@register
class Linear(Kind["LinearProblem"]):
    name = "linear"
    settings = (*ITERATING, ENCODING, SIGMA_MIN)
    contents = (
        Content("matrix", "FILE", "The matrix of a linear problem.", Group.SOLVERS),
        Content("rhs", "FILE", "Its right-hand side [default: all ones].", Group.SOLVERS),
    )
    stages: ClassVar = {"matrix": "the operator A", "solution": "the vector x after one solve"}

    def problem_type(self) -> type[LinearProblem]:
        from qnewton.problems.kinds.linear import LinearProblem

        return LinearProblem

    def problem(self, keys: Mapping[str, Any]) -> LinearProblem:
        if "qiskit" not in sys.modules:  # then no key can hold gates, and the command starts sooner
            return super().problem(keys)
        from qnewton.algorithms.linear.loading import entries_of, given_encoding

        given = {key: found for key in ("matrix", "rhs") if (found := given_encoding(key, keys.get(key)))}
        problem = super().problem({**keys, **{key: entries_of(each) for key, each in given.items()}})
        return replace(problem, matrix_encoding=given.get("matrix"), rhs_encoding=given.get("rhs"))

    def algorithm(self, problem: LinearProblem) -> Algorithm:
        from qnewton.algorithms.linear.answer import solve_linear

        return solve_linear(problem)

    def stage(self, problem: LinearProblem, name: str) -> Stage:
        from qnewton.algorithms.linear.stages import LINEAR_STAGES

        return LINEAR_STAGES[name](problem)

    def understood(self, problem: LinearProblem, text: Callable[[Expression], str]) -> Plain:
        rhs = "all ones" if problem.default_rhs else _outline(problem.rhs[:, None])
        return {"matrix": _outline(problem.matrix), "rhs": rhs}

    def tables(self, keys: Plain) -> Iterator[Table]:
        solution = keys.pop("solution")
        names = [f"x[{index}]" for index in range(len(solution))]
        yield Table(unknown_rows(names, solution, keys.pop("error_estimate", None)))

    def picture(
        self,
        figure: Figure,
        problem: LinearProblem,
        result: Mapping[str, Any],
        first_round: Sequence[Outcome],
    ) -> None:
        from qnewton.plots.linear import draw_linear

        draw_linear(figure, problem, result)


def _outline(array: Matrix) -> str:
    from qnewton.problems.pauli import PauliSum

    if isinstance(array, PauliSum):
        content = f"a sum of {len(array.labels):,} Pauli strings"
    else:
        content = "complex" if array.dtype.kind == "c" else "real"
    return "{:,} x {:,}, {}".format(*array.shape, content)
