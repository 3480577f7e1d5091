"""What several pictures are made of: panels, curves of expressions, fields and convergence."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import CenteredNorm
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from qnewton.problems.algebra import numerator
from qnewton.problems.expression import Expression
from qnewton.problems.kinds.fields import Bounds

Keys = Mapping[str, Any]

MEASURED, FOUND, REFERENCE, DOUBT = "tab:blue", "tab:red", "0.35", "tab:orange"
STAR: dict[str, Any] = {
    "marker": "*",
    "markersize": 14,
    "color": FOUND,
    "markeredgecolor": "white",
    "ls": "",
    "zorder": 5,
}
MOST_LABELS = 8

_CURVE_POINTS, _CONTOUR_POINTS = 800, 241
_LONGEST_LABEL = 40
_PALETTE = (
    "tab:blue",
    "tab:green",
    "tab:purple",
    "tab:brown",
    "tab:cyan",
    "tab:olive",
    "tab:pink",
    "tab:gray",
)


def panels(figure: Figure, count: int) -> list[Axes]:
    figure.set_size_inches(3 + 4.2 * count, 5)
    axes = list(figure.subplots(1, count, squeeze=False, gridspec_kw={"wspace": 0.08})[0])
    for each in axes:
        each.spines[["top", "right"]].set_visible(False)
    return axes


def colour(index: int) -> str:
    return _PALETTE[index % len(_PALETTE)]


def short(expression: str) -> str:
    return expression if len(expression) <= _LONGEST_LABEL else f"{expression[: _LONGEST_LABEL - 3]}..."


def whole_ticks(axes: Axes) -> None:
    axes.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))


def values_at(expression: Expression, point: Mapping[str, Any]) -> np.ndarray:
    """Masked where the expression is undefined."""
    shape = np.broadcast_shapes(*map(np.shape, point.values()))
    return np.ma.masked_invalid(expression.value(point) + np.zeros(shape))


def curve(axes: Axes, expression: Expression, name: str, bounds: Bounds, **style: Any) -> None:
    x = np.linspace(*bounds, _CURVE_POINTS)
    axes.plot(x, values_at(expression, {name: x}), **style)
    axes.axhline(0, color="0.75", linewidth=0.8, zorder=0)
    axes.set_xlabel(name)


def zero_line(
    axes: Axes, expression: Expression, box: Mapping[str, Bounds], fixed: Mapping[str, float], **style: Any
) -> None:
    """Where the expression is zero in the plane of `box`, with any other unknowns `fixed`."""
    x, y = np.meshgrid(*(np.linspace(*bounds, _CONTOUR_POINTS) for bounds in box.values()))
    expression = numerator(expression)  # the sign changes at a pole too
    while expression.op == "abs" or (expression.op == "^" and expression.args[1].number > 0):
        expression = expression.args[0]  # it has the same zeros, and may cross them
    values = values_at(expression, {**fixed, **dict(zip(box, (x, y)))})
    if np.ma.count(values) and values.min() <= 0 <= values.max() and values.min() < values.max():
        axes.contour(x, y, values, levels=[0], colors=style["color"], linewidths=1.5)
    axes.plot([], [], **style)  # a contour has no entry in the legend
    (across, width), (up, height) = box.items()
    axes.set(xlabel=across, ylabel=up, xlim=width, ylim=height)


def field(axes: Axes, x: np.ndarray, y: np.ndarray, values: np.ndarray, label: str) -> None:
    """Cells at these middles or edges, with white for zero."""
    shown = np.ma.masked_invalid(values)
    norm = CenteredNorm(halfrange=float(np.abs(shown.filled(0)).max()) or 1)
    mesh = axes.pcolormesh(x, y, shown, cmap="RdBu_r", norm=norm, shading="auto", rasterized=True)
    axes.figure.colorbar(mesh, ax=axes, label=label)


def convergence(axes: Axes, history: Sequence[Keys], start: float | None = None) -> None:
    """The residual of each iteration, and of the start if that is known."""
    rows = [(0, start)] if start is not None and np.isfinite(start) else []
    steps, residuals = np.reshape(rows + [(row["iteration"], row["residual"]) for row in history], (-1, 2)).T
    axes.set(xlabel="iteration", ylabel="residual", title="Convergence")
    whole_ticks(axes)
    if not (residuals > 0).any():
        axes.plot(steps, residuals, "o-", color=MEASURED)
        return
    floor = min(residuals[residuals > 0].min() / 100, 1e-16)
    axes.semilogy(
        steps, np.maximum(residuals, floor), "o-", color=MEASURED, markersize=5 if len(steps) < 40 else 2
    )
    for step in steps[residuals == 0][:1]:
        axes.annotate(
            "exactly 0", (step, floor), (-8, 0), textcoords="offset points", ha="right", va="center"
        )
    axes.grid(alpha=0.25)


def normal_residual(axes: Axes, history: Sequence[Keys]) -> None:
    """Adds to `convergence`. At a least-squares point the residual stays, and its gradient is what falls."""
    rows = [(row["iteration"], row["normal_residual"]) for row in history if "normal_residual" in row]
    if rows:
        axes.lines[0].set_label("residual")
        steps, values = np.transpose([(0, 1), *rows])
        label = "relative residual of the normal equations"
        axes.semilogy(steps, np.maximum(values, 1e-17), "s-", ms=4, color=FOUND, label=label)
