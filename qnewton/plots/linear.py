"""The picture of a linear solve."""

import numpy as np
from matplotlib.figure import Figure

from qnewton.plots import parts
from qnewton.plots.parts import Keys
from qnewton.problems.kinds.linear import LinearProblem


def draw_linear(figure: Figure, problem: LinearProblem, result: Keys) -> None:
    left, right = parts.panels(figure, 2)
    columns = np.reshape(result["solution"], (problem.matrix.shape[1], -1)).T
    for number, column in enumerate(columns):
        label = ("real part", "imaginary part")[number] if len(columns) > 1 else None
        places = np.arange(len(column)) + 0.4 * number - 0.2 * (len(columns) - 1)
        left.bar(places, column, 0.8 / len(columns), color=parts.colour(number), label=label)
    left.axhline(0, color="0.75", linewidth=0.8)
    left.set(xlabel="index", ylabel="x", title="Solution")
    parts.whole_ticks(left)
    parts.convergence(right, result["history"], 1.0 if problem.rhs.any() else None)
    parts.normal_residual(right, result["history"])
