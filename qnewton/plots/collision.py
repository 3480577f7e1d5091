"""The picture of paths and where they meet."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from qnewton.plots import parts
from qnewton.plots.parts import DOUBT, STAR, Keys
from qnewton.problems.kinds.collision import CollisionProblem
from qnewton.problems.printer import to_text

_LABEL_DISTANCES = (0.07, 0.12, 0.17)  # from a point to its label, as shares of the picture
_LABEL_ROOM = np.array([0.12, 0.045])  # the width and height that a label needs to itself
_MOST_LABELLED = 30
_BACKING = {"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 1}


def draw_collision(figure: Figure, problem: CollisionProblem, result: Keys) -> None:
    """In more than two unknowns, this is a slice through the first point found, or else the middle."""
    [axes], names = parts.panels(figure, 1), list(problem.domain)
    figure.set_figheight(7 if len(names) > 1 else 5.5)
    pairs = sorted((pair for pair in result["pairs"] if pair["point"]), key=lambda pair: pair["verdict"])
    through = pairs[0]["point"] if pairs else {name: sum(ends) / 2 for name, ends in problem.domain.items()}
    box, fixed = (
        {name: problem.domain[name] for name in names[:2]},
        {name: through[name] for name in names[2:]},
    )
    for number, path in enumerate(problem.paths):
        label = f"{number}: {parts.short(to_text(path))} = 0" if number < parts.MOST_LABELS else None
        if len(names) == 1:
            parts.curve(axes, path, names[0], box[names[0]], color=parts.colour(number), label=label)
        else:
            parts.zero_line(axes, path, box, fixed, color=parts.colour(number), label=label)
    for pair in pairs:
        x, y = [*pair["point"].values(), 0][:2]
        style = (
            STAR
            if pair["verdict"] == "collision"
            else STAR | {"marker": "X", "color": DOUBT, "markersize": 10}
        )
        axes.plot(x, y, **style, label=pair["verdict"], clip_on=False)
    _label(axes, pairs[:_MOST_LABELLED])
    if fixed:
        axes.set_title(f"Slice at {', '.join(f'{name} = {value:.4g}' for name, value in fixed.items())}")
    if len(names) > 1 and 1 / 3 <= np.divide(*np.ptp(list(box.values()), axis=1)) <= 3:
        axes.set_aspect("equal")


def _label(axes: Axes, pairs: Sequence[Keys]) -> None:
    """Each pair's name goes to the nearest free spot, with a line back to its own point."""
    corner, size = (each([axes.get_xlim(), axes.get_ylim()], axis=1) for each in (np.min, np.ptp))
    points = [(np.array([*pair["point"].values(), 0][:2]) - corner) / size for pair in pairs]
    taken, angles = list(points), np.arange(12) * np.pi / 6
    ring = np.column_stack([1.3 * np.cos(angles), np.sin(angles)])
    for pair, point in zip(pairs, points):
        spots = np.clip(np.concatenate([point + each * ring for each in _LABEL_DISTANCES]), 0.05, 0.95)
        room = np.abs((spots[:, np.newaxis] - taken) / _LABEL_ROOM).max(axis=2).min(axis=1)
        taken.append(spots[np.minimum(room, 1).argmax()])
        axes.annotate(
            "{} and {}".format(*pair["paths"]),
            corner + size * point,
            taken[-1],
            textcoords="axes fraction",
            ha="center",
            va="center",
            fontsize=9,
            bbox=_BACKING,
            arrowprops={"arrowstyle": "-", "color": "0.3", "linewidth": 0.8, "shrinkB": 4},
        )
