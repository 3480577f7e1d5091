"""The picture of root detection."""

from collections.abc import Sequence
from math import isqrt

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import CenteredNorm
from matplotlib.figure import Figure

from qnewton.algorithms.experiment import Outcome
from qnewton.plots import parts
from qnewton.plots.parts import DOUBT, FOUND, MEASURED, REFERENCE, STAR, Keys
from qnewton.plots.samples import Measured, measured
from qnewton.problems.kinds.roots import RootProblem
from qnewton.problems.printer import to_text

_MOST_PANELS = 4


def draw_roots(figure: Figure, problem: RootProblem, result: Keys, first_round: Sequence[Outcome]) -> None:
    names, samples = list(problem.domain), measured(problem, first_round)
    shown = parts.panels(figure, 1 if len(names) < 3 else min(len(names), _MOST_PANELS))
    if len(names) == 2:
        _plane(shown[0], problem, result, samples)
        return
    for column, (axes, name) in enumerate(zip(shown, names)):
        _against(axes, name, column, result, samples, has_bars=len(names) == 1)
    shown[0].set_ylabel(f"f = {parts.short(to_text(problem.function))}")
    if len(names) == 1:
        [(name, bounds)] = problem.domain.items()
        parts.curve(shown[0], problem.function, name, bounds, color=REFERENCE, lw=1, label="f, for reference")
        _isolated(shown[0], name, result)


def _against(
    axes: Axes, name: str, column: int, result: Keys, samples: Measured | None, has_bars: bool
) -> None:
    if samples:
        x, errors = samples.points[:, column], 2 * samples.errors if has_bars else None
        label = "measured ± 2 s.e." if has_bars else "measured"
        size = 3.5 if len(x) < 200 else 1.5
        axes.errorbar(x, samples.values, errors, fmt="o", ms=size, lw=0.8, color=MEASURED, label=label)
    for key in ("min", "max"):
        low, high = result[key]["low"], result[key]["high"]
        axes.axhspan(
            min(low, high),
            max(low, high),
            color="tab:green",
            alpha=0.25,
            lw=0.5,
            label="intervals of min, max",
        )
    for each in result["witnesses"]:
        _witness(axes, each["point"][name], each["value"], each["value"])
    axes.axhline(0, color="0.75", linewidth=0.8, zorder=0)
    axes.set_xlabel(name)


def _isolated(axes: Axes, name: str, result: Keys) -> None:
    for root in result.get("roots", []):
        axes.axvspan(*root["bracket"], color=FOUND, alpha=0.1, lw=0, label="bracket")
        axes.plot(root["point"][name], 0, **STAR, label="root")
    for part in result.get("inconclusive", []):
        axes.axvspan(*part, color=DOUBT, alpha=0.5, lw=1.5, label="inconclusive")


def _plane(axes: Axes, problem: RootProblem, result: Keys, samples: Measured | None) -> None:
    label = f"measured f = {parts.short(to_text(problem.function))}"
    if samples and problem.points is None:
        side = isqrt(len(samples.values))
        x, y = samples.points[:side, 0], samples.points[::side, 1]
        parts.field(axes, x, y, samples.values.reshape(side, side), label)
    elif samples:
        x, y = samples.points.T
        dots = axes.scatter(
            x,
            y,
            c=samples.values,
            cmap="RdBu_r",
            norm=CenteredNorm(),
            edgecolors="0.5",
            clip_on=False,
        )
        axes.figure.colorbar(dots, ax=axes, label=label)
    parts.zero_line(axes, problem.function, problem.domain, {}, color=REFERENCE, label="f = 0, for reference")
    for each in result["witnesses"]:
        across, up = each["point"].values()
        _witness(axes, across, up, each["value"])


def _witness(axes: Axes, x: float, y: float, value: float) -> None:
    """A triangle that points the way of f's sign."""
    marker, label = {-1: ("v", "f < 0"), 0: ("o", "f = 0"), 1: ("^", "f > 0")}[int(np.sign(value))]
    axes.plot(
        x, y, marker, ms=10, color="gold", mec="black", label=f"witness, {label}", clip_on=False, zorder=6
    )
