"""The picture of a Lyapunov exponent as it settles."""

from matplotlib.figure import Figure

from qnewton.plots import parts
from qnewton.plots.parts import MEASURED, Keys
from qnewton.problems.kinds.lyapunov import LyapunovProblem


def draw_lyapunov(figure: Figure, problem: LyapunovProblem, result: Keys) -> None:
    [axes], history = parts.panels(figure, 1), result["history"]
    times, exponents = ([row[key] for row in history] for key in ("time", "exponent"))
    axes.plot(times, exponents, "o-", ms=3, color=MEASURED, label="exponent so far")
    if final := result["exponent"]:
        axes.axhspan(
            final["low"], final["high"], color=MEASURED, alpha=0.15, lw=0, label="interval of the result"
        )
    if problem.transient:
        axes.axvspan(0, problem.transient * problem.time, color="0.92", zorder=0, label="transient, left out")
    axes.axhline(0, color="0.6", linewidth=0.8)
    axes.set(xlabel="time", ylabel="largest Lyapunov exponent", xlim=(0, 1.02 * problem.time))
