"""The picture of a solution of Poisson's equation."""

from math import isqrt

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from qnewton.display.values import supported
from qnewton.plots import parts
from qnewton.plots.parts import MEASURED, REFERENCE, STAR, Keys
from qnewton.problems.kinds.poisson import PoissonProblem

_MOST_MARKERS = 32


def draw_poisson(figure: Figure, problem: PoissonProblem, result: Keys) -> None:
    left, right = parts.panels(figure, 2)
    names, solution = list(problem.domain), np.array(result["solution"])
    x, *more = np.array([[point[name] for name in names] for point in result["points"]]).T
    if more:
        side = isqrt(len(x))
        parts.field(left, x[:side], more[0][::side], solution.reshape(side, side), "u")
        left.set_ylabel(names[1])
    else:
        _draw_curve(left, x, problem, result)
    points = " x ".join([f"$2^{{{problem.grid_qubits}}}$"] * len(names))
    edges = "periodic" if problem.boundary == "periodic" else "zero at the edges"
    what = "Solution" if result["converged"] else "Last iterate"
    left.set(xlabel=names[0], title=f"{what} on {points} points, {edges}")

    parts.convergence(right, result["history"], 1.0 if result["history"] and not problem.guess else None)
    if not problem.is_small:
        right.set_ylabel("bound on the error, over the largest |u|")


def _draw_curve(axes: Axes, x: np.ndarray, problem: PoissonProblem, result: Keys) -> None:
    """u, the iterates that led to it, and its largest value."""
    solution = np.array(result["solution"])
    for index, row in enumerate(result["history"][:-1]):
        axes.plot(
            x, row["point"], color=REFERENCE, alpha=0.4, lw=0.8, label=None if index else "earlier iterates"
        )
    axes.plot(x, solution, "o-" if len(x) <= _MOST_MARKERS else "-", ms=4, color=MEASURED, label="u")
    if result["converged"] and solution.any():
        peak = int(np.abs(solution).argmax())
        label = f"peak {supported(float(solution[peak]), result['error_estimate'][peak])}"
        axes.plot(x[peak], solution[peak], label=label, **STAR)
    axes.axhline(0, color="0.75", linewidth=0.8, zorder=0)
    axes.set(xlim=next(iter(problem.domain.values())), ylabel="u")
