"""The picture of a circuit's tree of parts, with a bar for what each costs."""

from collections.abc import Sequence

from matplotlib.figure import Figure

from qnewton.display.tree import Line
from qnewton.plots.figures import new_figure
from qnewton.plots.parts import MEASURED

_INCHES_PER_LINE = 0.27
_INCHES_PER_LETTER = 0.085
_INDENT = 3  # in letters


def tree_figure(headline: str, lines: Sequence[Line]) -> Figure:
    """Labelled parts are drawn darker than the builders between them."""
    letters = max(_INDENT * line.depth + len(line.text) for line in lines) + 2
    figure = new_figure()
    figure.set_size_inches(_INCHES_PER_LETTER * letters + 5.5, _INCHES_PER_LINE * len(lines) + 1.3)
    names, bars = figure.subplots(1, 2, sharey=True, width_ratios=(_INCHES_PER_LETTER * letters, 5.5))
    latest_at_depth: dict[int, int] = {}
    for row, line in enumerate(lines):
        left, latest_at_depth[line.depth] = _INDENT * line.depth, row
        is_labelled = bool(line.part and line.part.label)
        names.text(
            left, row, line.text, va="center", weight="bold" if is_labelled else None, parse_math=False
        )
        if line.depth:
            stem, parent = left - _INDENT + 0.6, latest_at_depth[line.depth - 1]
            names.plot([stem, stem, left - 0.5], [parent + 0.45, row, row], color="0.6", lw=0.9)
        if line.part:
            bar = bars.barh(row, 100 * line.share, 0.7, color=MEASURED, alpha=1 if is_labelled else 0.35)
            bars.bar_label(
                bar, [f"{line.calls:,} \N{MULTIPLICATION SIGN} {line.part.routine.cx:,} CX"], padding=4
            )
    names.set(xlim=(0, letters), ylim=(len(lines) - 0.4, -0.6))
    names.axis("off")
    bars.set(xlim=(0, 140), xticks=range(0, 101, 25), yticks=[], xlabel="share of all CX gates, %")
    bars.spines[["top", "right"]].set_visible(False)
    bars.spines["bottom"].set_bounds(0, 100)
    figure.suptitle(headline, fontsize=11, parse_math=False)
    return figure
