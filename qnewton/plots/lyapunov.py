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
    # The axes fit the curve and its interval. The transient has no curve, and zero may be far off.
    low, high = axes.get_ylim()
    if low < 0 < high:
        axes.axhline(0, color="0.6", linewidth=0.8)
    skipped = problem.transient * problem.time
    label = f"time, after a transient of about {skipped:.3g}" if skipped else "time"
    axes.set(xlabel=label, ylabel="largest Lyapunov exponent")
