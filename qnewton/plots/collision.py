"""The picture of paths and where they meet."""

import numpy as np
from matplotlib.figure import Figure

from qnewton.plots import parts
from qnewton.plots.parts import DOUBT, STAR, Keys
from qnewton.problems.kinds.collision import CollisionProblem
from qnewton.problems.printer import to_text

_NEAR = 0.08  # as a share of the domain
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
    labels: dict[tuple[float, float], list[str]] = {}  # points that are near each other share one
    for pair in pairs:
        x, y = [*pair["point"].values(), 0][:2]
        style = (
            STAR
            if pair["verdict"] == "collision"
            else STAR | {"marker": "X", "color": DOUBT, "markersize": 10}
        )
        axes.plot(x, y, **style, label=pair["verdict"], clip_on=False)
        sides = np.ptp(list(box.values()), axis=1)
        spot = next(
            (each for each in labels if (np.abs(np.subtract(each, (x, y))) < _NEAR * sides).all()), (x, y)
        )
        labels.setdefault(spot, []).append("{} and {}".format(*pair["paths"]))
    for spot, texts in labels.items():
        shown = "\n".join(texts[: parts.MOST_LABELS])
        axes.annotate(
            shown, spot, (11, 0), textcoords="offset points", va="center", fontsize=9, bbox=_BACKING
        )
    if fixed:
        axes.set_title(f"Slice at {', '.join(f'{name} = {value:.4g}' for name, value in fixed.items())}")
    if len(names) > 1 and 1 / 3 <= np.divide(*np.ptp(list(box.values()), axis=1)) <= 3:
        axes.set_aspect("equal")
