"""The picture of a solution of Poisson's equation."""

from math import isqrt

import numpy as np
from matplotlib.figure import Figure

from qnewton.plots import parts
from qnewton.plots.parts import MEASURED, Keys
from qnewton.problems.kinds.poisson import PoissonProblem


def draw_poisson(figure: Figure, problem: PoissonProblem, result: Keys) -> None:
    left, right = parts.panels(figure, 2)
    names, solution = list(problem.domain), np.array(result["solution"])
    x, *more = np.array([[point[name] for name in names] for point in result["points"]]).T
    if more:
        side = isqrt(len(x))
        parts.field(left, x[:side], more[0][::side], solution.reshape(side, side), "solution")
        left.set_ylabel(names[1])
    else:
        left.plot(x, solution, "o-", ms=4, color=MEASURED)
        left.axhline(0, color="0.75", linewidth=0.8, zorder=0)
        left.set(xlim=problem.domain[names[0]], ylabel="solution")
    left.set(xlabel=names[0], title=f"Solution, {problem.boundary} boundary")
    parts.convergence(right, result["history"], 1.0 if result["history"] else None)
