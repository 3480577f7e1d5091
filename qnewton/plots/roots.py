"""Pictures of root detection: the first round's samples of f, the witnesses, and any roots and breaks."""

from collections.abc import Sequence
from math import isqrt

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import Collection
from matplotlib.colors import CenteredNorm, Normalize, TwoSlopeNorm
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from qnewton.algorithms.experiment import Outcome
from qnewton.plots import parts
from qnewton.plots.parts import DOUBT, FOUND, MEASURED, REFERENCE, STAR, Keys
from qnewton.plots.samples import Measured, measured
from qnewton.problems.kinds.roots import RootProblem
from qnewton.problems.printer import to_text

_MOST_PANELS = 4
_CURVE_POINTS, _HATCH_POINTS = 800, 241
_USUAL_VALUES = (8, 92)  # the percentiles of f that set the height of a picture with poles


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
        _curve(shown[0], problem, result.get("excluded", []))
        _isolated(shown[0], names[0], result)


def _against(
    axes: Axes, name: str, column: int, result: Keys, samples: Sequence[Measured], has_bars: bool
) -> None:
    label = "measured ± 2 s.e." if has_bars else "measured"
    size = 3.5 if sum(len(each.values) for each in samples) < 200 else 1.5
    for each in samples:
        x, errors = each.points[:, column], 2 * each.errors if has_bars else None
        axes.errorbar(x, each.values, errors, fmt="o", ms=size, lw=0.8, color=MEASURED, label=label)
    for key in ("min", "max"):
        if None not in (ends := (result[key]["low"], result[key]["high"])):
            axes.axhspan(*sorted(ends), color="tab:green", alpha=0.15, lw=0, label="intervals of min, max")
    for each in [] if result.get("roots") else result["witnesses"]:  # they would hide a root's star
        _witness(axes, each["point"][name], each["value"], each["value"])
    axes.axhline(0, color="0.75", linewidth=0.8, zorder=0)
    axes.set_xlabel(name)


def _curve(axes: Axes, problem: RootProblem, excluded: Sequence[Keys]) -> None:
    """f for reference. The line is broken wherever f is, so that no pole looks like a crossing."""
    [(name, bounds)] = problem.domain.items()
    even, ends = np.linspace(*bounds, _CURVE_POINTS), [end for each in excluded for end in each["part"]]
    x = np.sort(np.concatenate([even, ends]))
    values = np.ma.masked_where(np.isin(x, ends), parts.values_at(problem.function, {name: x}))
    axes.plot(x, values, color=REFERENCE, lw=1, label="f, for reference")
    for each in excluded:
        if each["kind"] == "gap":
            axes.axvspan(*each["part"], color="0.9", lw=0, zorder=0, label="gap")
        else:
            axes.axvline(each["part"][0], color="0.6", lw=0.8, ls="--", label=each["kind"])
    if any(each["kind"] == "pole" for each in excluded) and np.ma.count(values):
        low, high = np.percentile([0, *values.compressed()], _USUAL_VALUES)
        reach = max(high, 0) - min(low, 0) or 1
        axes.set_ylim(min(low, 0) - reach / 2, max(high, 0) + reach / 2)


def _isolated(axes: Axes, name: str, result: Keys) -> None:
    for root in result.get("roots", []):
        axes.axvspan(*root["bracket"], color=FOUND, alpha=0.1, lw=0, label="bracket")
        axes.plot(root["point"][name], 0, **STAR, label="root")
    for part in result.get("inconclusive", []):
        axes.axvspan(*part, color=DOUBT, alpha=0.5, lw=1.5, label="inconclusive")


def _plane(axes: Axes, problem: RootProblem, result: Keys, samples: Sequence[Measured]) -> None:
    if samples:
        drawn: Collection
        norm = _signed_norm(np.concatenate([each.values for each in samples]))
        for each in samples:
            if problem.points is None:
                side = isqrt(len(each.values))
                centres = each.points[:side, 0], each.points[::side, 1]
                edges = (_edges(*pair) for pair in zip(centres, each.box.values()))
                values = np.ma.masked_invalid(each.values.reshape(side, side))
                drawn = axes.pcolormesh(*edges, values, cmap="RdBu_r", norm=norm, rasterized=True)
            else:
                x, y = each.points.T
                drawn = axes.scatter(
                    x, y, c=each.values, cmap="RdBu_r", norm=norm, edgecolors="0.5", clip_on=False
                )
        label = f"measured f = {parts.short(to_text(problem.function))}"
        axes.figure.colorbar(drawn, ax=axes, label=label, ticks=_ticks(norm))
    parts.zero_line(axes, problem.function, problem.domain, {}, color=REFERENCE, label="f = 0, for reference")
    _hatch_negative(axes, problem)
    for witness in result["witnesses"]:
        across, up = witness["point"].values()
        _witness(axes, across, up, witness["value"])


def _hatch_negative(axes: Axes, problem: RootProblem) -> None:
    """A few shots leave a shallow dip as pale as their noise, so the region is marked too."""
    x, y = np.meshgrid(*(np.linspace(*bounds, _HATCH_POINTS) for bounds in problem.domain.values()))
    values = parts.values_at(problem.function, dict(zip(problem.domain, (x, y))))
    if np.ma.filled(values < 0, False).any():
        region = axes.contourf(x, y, values, [2 * values.min(), 0], colors="none", hatches=["//"])
        region.set(edgecolor=MEASURED, linewidth=0)
        axes.fill([], [], fill=False, hatch="//", color=MEASURED, lw=0, label="f < 0, for reference")


def _signed_norm(values: np.ndarray) -> Normalize:
    """White at zero. Each sign gets its own half of the colours, so that a shallow dip still shows."""
    low, high = np.nanmin([0, *values]), np.nanmax([0, *values])
    return TwoSlopeNorm(0, low, high) if low < 0 < high else CenteredNorm(halfrange=max(-low, high) or 1)


def _ticks(norm: Normalize) -> list[float]:
    sides = (MaxNLocator(4).tick_values(*sorted((0, end or 0))) for end in (norm.vmin, norm.vmax))
    return sorted({float(tick) for side in sides for tick in side if 0 <= norm(tick) <= 1})


def _edges(centres: np.ndarray, bounds: tuple[float, float]) -> np.ndarray:
    first, last = bounds if centres[0] < centres[-1] else bounds[::-1]
    return np.concatenate([[first], centres[:-1] / 2 + centres[1:] / 2, [last]])


def _witness(axes: Axes, x: float, y: float, value: float) -> None:
    """A triangle that points the way of f's sign."""
    marker, label = {-1: ("v", "f < 0"), 0: ("o", "f = 0"), 1: ("^", "f > 0")}[int(np.sign(value))]
    axes.plot(
        x, y, marker, ms=10, color="gold", mec="black", label=f"witness, {label}", clip_on=False, zorder=6
    )
