"""The picture of a result of any kind, with its title and legend."""

from collections.abc import Callable
from textwrap import fill

from matplotlib.figure import Figure

from qnewton.errors import inert
from qnewton.plots.parts import Keys
from qnewton.plots.saving import rendered

_LETTERS_PER_INCH = 11


class _Picture(Figure):
    """A figure that a notebook shows even if pyplot was never loaded."""

    def _repr_png_(self) -> bytes:
        return rendered(self, "png")


def new_figure() -> Figure:
    return _Picture(layout="constrained")


def figure_of(draw: Callable[[Figure], None], result: Keys) -> Figure:
    """What `draw` draws, under the result's message and over one legend."""
    draw(figure := new_figure())
    letters = int(_LETTERS_PER_INCH * figure.get_figwidth())
    message = fill(inert(result["message"]), letters, max_lines=3, placeholder=" ...")
    run = f"{result['total_shots']:,} shots on {inert(result['backend'])}"
    figure.suptitle(f"{message}\n({run})", fontsize=11, parse_math=False)
    entries = {
        label: handle for axes in figure.axes for handle, label in zip(*axes.get_legend_handles_labels())
    }
    if entries:
        columns = max(min(letters // (max(map(len, entries)) + 3), len(entries)), 1)
        figure.legend(entries.values(), entries, loc="outside lower center", ncols=columns, frameon=False)
    return figure
