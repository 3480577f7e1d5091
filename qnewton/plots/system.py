"""The picture of Newton's method."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from qnewton.plots import parts
from qnewton.plots.parts import STAR, Keys
from qnewton.problems.kinds.fields import Bounds
from qnewton.problems.kinds.system import SystemProblem
from qnewton.problems.printer import to_text

_FAR = 20  # times the start's distance from the end, beyond which an iterate would dwarf the rest
_WIDE_RANGE = 100  # positive unknowns that differ by more than this factor get a logarithmic axis


def draw_system(figure: Figure, problem: SystemProblem, result: Keys) -> None:
    left, right = parts.panels(figure, 2)
    start = np.array([*problem.start.values()])
    path = np.array([start, *(_vector(row["point"]) for row in result["history"])])
    if problem.is_complex:
        _complex_plane(left, problem, path, result)
    elif path.shape[1] > 2:
        _unknowns(left, problem, path)
    else:
        _path(left, problem, path, result)
    with np.errstate(all="ignore"):
        first_residual = float(np.linalg.norm(problem.values(start)))
    if problem.mode == "coherent":
        history = [row | {"iteration": row["iteration"] * problem.steps} for row in result["history"]]
        parts.convergence(right, history, first_residual)
        right.set_xlabel(f"coherent steps, {problem.steps} to a circuit")
    else:
        parts.convergence(right, result["history"], first_residual)
    if not result["converged"]:
        parts.normal_residual(right, result["history"])


def _vector(point: Keys) -> np.ndarray:
    return np.array([complex(*value) if isinstance(value, list) else value for value in point.values()])


def _complex_plane(axes: Axes, problem: SystemProblem, path: np.ndarray, result: Keys) -> None:
    for number, (name, column) in enumerate(zip(problem.start, path.T)):
        label = name if path.shape[1] <= parts.MOST_LABELS else None
        axes.plot(column.real, column.imag, "o--", ms=4, lw=1, color=parts.colour(number), label=label)
    end = _vector(result["solution"])
    axes.plot(path[0].real, path[0].imag, "s", color="white", mec="black", ms=8, label="start")
    axes.plot(end.real, end.imag, **STAR, label="solution" if result["converged"] else "best point")
    axes.set(xlabel="real part", ylabel="imaginary part", title="Path")


def _path(axes: Axes, problem: SystemProblem, path: np.ndarray, result: Keys) -> None:
    """The iterates over each equation's curve: its graph in one unknown, and its zeros in two."""
    places = np.vstack([path, list(result["solution"].values())])
    distances = np.abs(places - places[-1]).max(axis=1)
    near = places[distances <= _FAR * max(distances[0], np.median(distances))]
    box = {name: _around(column) for name, column in zip(problem.start, near.T)}
    for number, equation in enumerate(problem.equations[: parts.MOST_LABELS]):
        style = {
            "color": parts.colour(number),
            "label": parts.short(to_text(equation)) + " = 0" * (len(box) > 1),
        }
        if len(box) == 1:
            [(name, bounds)] = box.items()
            parts.curve(axes, equation, name, bounds, **style)
        else:
            parts.zero_line(axes, equation, box, {}, **style)
    if len(box) == 1:
        axes.set(xlim=box[axes.get_xlabel()], ylim=axes.get_ylim())
        places = np.column_stack([places, [problem.values(x)[0] for x in places]])
    axes.plot(*places[:-1].T, "o--", color="black", ms=4, lw=1, label="measured iterates")
    axes.plot(*places[0], "s", color="white", mec="black", ms=8, label="start")
    axes.plot(*places[-1], **STAR, label="solution" if result["converged"] else "best point")
    axes.set_title("Path" if len(near) == len(places) else "Path, with its farthest iterates out of view")


def _unknowns(axes: Axes, problem: SystemProblem, path: np.ndarray) -> None:
    for number, (name, column) in enumerate(zip(problem.start, path.T)):
        label = name if path.shape[1] <= parts.MOST_LABELS else None
        axes.plot(column, "o-", ms=4, color=parts.colour(number), label=label)
    if path.min() > 0 and path[-1].max() > _WIDE_RANGE * path[-1].min():
        axes.set_yscale("log")
    axes.set(xlabel="iteration", ylabel="value", title="Unknowns")
    parts.whole_ticks(axes)


def _around(values: np.ndarray) -> Bounds:
    room = max(0.5 * np.ptp(values), 0.1 * np.abs(values).max()) or 1
    return values.min() - room, values.max() + room
