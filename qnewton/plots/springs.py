"""The picture of a chain's equilibrium."""

import numpy as np
from matplotlib.figure import Figure

from qnewton.plots import parts
from qnewton.plots.parts import DOUBT, MEASURED, Keys
from qnewton.problems.kinds.springs import SpringsProblem


def draw_springs(figure: Figure, problem: SpringsProblem, result: Keys) -> None:
    left, right = parts.panels(figure, 2)
    masses, moved = np.arange(problem.count), np.array(result["displacements"])
    loads = left.twinx()
    loads.bar(masses, problem.loads, 0.5, color=DOUBT, alpha=0.3, label="load")
    left.plot(masses, moved, "o-", color=MEASURED, label="displacement")
    if problem.boundary == "walls":
        for wall, mass in ((-1, 0), (problem.count, problem.count - 1)):
            left.plot([wall, mass], [0, moved[mass]], color=MEASURED)
            left.axvline(wall, color="0.5", linewidth=4, label="wall")
    reaches = [np.abs(values).max() or 1 for values in (moved, problem.loads)]
    shares = np.concatenate([moved / reaches[0], problem.loads / reaches[1], [0]])
    for axes, reach in zip((left, loads), reaches):  # so that both have zero at one height
        axes.set_ylim(reach * (shares.min() - 0.1), reach * (shares.max() + 0.1))
    left.set(zorder=1, facecolor="none")
    left.axhline(0, color="0.75", linewidth=0.8, zorder=0)
    left.set(xlabel="mass", ylabel="displacement", title="Equilibrium")
    loads.set_ylabel("load")
    loads.spines["top"].set_visible(False)
    parts.whole_ticks(left)
    parts.convergence(right, result["history"])
