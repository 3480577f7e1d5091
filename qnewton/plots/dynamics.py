"""The picture of a chain's motion."""

import numpy as np
from matplotlib.figure import Figure

from qnewton.plots import parts
from qnewton.plots.parts import DOUBT, FOUND, Keys
from qnewton.problems.kinds.dynamics import DynamicsProblem


def draw_dynamics(figure: Figure, problem: DynamicsProblem, result: Keys) -> None:
    left, right = parts.panels(figure, 2)
    times, trajectory = np.array(result["times"]), np.array(result["trajectory"])
    line = "o-" if len(times) < 40 else "-"
    if problem.count > parts.MOST_LABELS:
        parts.field(left, times, np.arange(problem.count), trajectory.T, "displacement")
        left.set_ylabel("mass")
    else:
        for mass, column in enumerate(trajectory.T):
            left.plot(times, column, line, ms=3, color=parts.colour(mass), label=f"mass {mass}")
        left.set_ylabel("displacement")
    left.set(xlabel="time", title="Trajectory")
    kinetic = np.square(result["velocities"]) @ problem.masses / 2
    right.plot(times, kinetic, line.replace("-", "--"), ms=3, color=DOUBT, label="kinetic")
    if energies := result["energy"]:
        elastic, low, high = ([each[key] for each in energies] for key in ("value", "low", "high"))
        right.plot(times, elastic, line, ms=3, color=FOUND, label="elastic, measured")
        right.fill_between(times, low, high, color=FOUND, alpha=0.2, lw=0)
        right.plot(times, kinetic + elastic, color="black", lw=1, label="total")
    right.set(xlabel="time", ylabel="energy", title="Energy")
