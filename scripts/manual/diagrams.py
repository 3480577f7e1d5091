"""The diagrams of the explanation pages. Their curves and bars come from real encodings."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import FancyBboxPatch, Rectangle
from qiskit.quantum_info import Statevector

from manual import DOCS
from qnewton import encodings as enc

_INK, _BLUE, _AMBER, _GREY = "#222222", "#cfe2f7", "#fde3b8", "#eeeeee"


def write() -> None:
    for draw in (_block_encoding, _qsvt, _readout, _solve):
        figure = Figure(layout="constrained")
        draw(figure)
        figure.savefig(DOCS / "pictures" / f"diagram{draw.__name__}.png", dpi=130)


def _canvas(axes: Axes, width: float, height: float) -> Axes:
    axes.set(xlim=(0, width), ylim=(0, height), aspect="equal")
    axes.axis("off")
    return axes


def _box(
    axes: Axes, x: float, y: float, size: tuple[float, float], text: str, colour: str, font: int = 13
) -> None:
    """Centred on x and y."""
    corner = (x - size[0] / 2, y - size[1] / 2)
    axes.add_patch(
        FancyBboxPatch(corner, *size, "round,pad=0,rounding_size=0.08", fc=colour, ec=_INK, zorder=3)
    )
    axes.text(x, y, text, ha="center", va="center", fontsize=font, zorder=4)


def _wires(axes: Axes, ends: tuple[float, float], rows: Sequence[tuple[float, str, str]]) -> None:
    """Each row is a wire's height, and the text at its two ends."""
    for y, before, after in rows:
        axes.plot(ends, [y, y], color=_INK, lw=1.2)
        axes.text(ends[0] - 0.1, y, before, ha="right", va="center", fontsize=12)
        axes.text(ends[1] + 0.1, y, after, ha="left", va="center", fontsize=12)


def _block_encoding(figure: Figure) -> None:
    figure.set_size_inches(9.5, 2.9)
    axes = _canvas(figure.subplots(), 12, 3.6)
    axes.add_patch(Rectangle((0.9, 0.2), 3.2, 3.2, fc=_GREY, ec=_INK))
    axes.add_patch(Rectangle((0.9, 2.1), 1.3, 1.3, fc=_BLUE, ec=_INK))
    axes.text(0.75, 1.8, "$U=$", ha="right", va="center", fontsize=15)
    axes.text(1.55, 2.75, r"$A/\alpha$", ha="center", va="center", fontsize=15)
    axes.text(2.5, 1.1, "whatever makes\n$U$ unitary", ha="center", va="center", fontsize=11, color="0.35")
    rows = [
        (2.8, r"system $|v\rangle$", r"$A|v\rangle/\alpha$"),
        (1.8, r"flags $|0\rangle$", "keep if all read 0"),
        (0.8, r"work $|0\rangle$", r"always $|0\rangle$"),
    ]
    _wires(axes, (6.6, 9.4), rows)
    _box(axes, 8, 1.8, (1.5, 2.9), "$U$", _BLUE, 17)


def _qsvt(figure: Figure) -> None:
    figure.set_size_inches(9.5, 5.2)
    top, bottom = figure.subplots(2, 1, height_ratios=(1, 1.5))
    axes = _canvas(top, 13, 2.6)
    _wires(
        axes,
        (1.9, 10.6),
        [
            (1.9, r"system $|v\rangle$", r"$p(A/\alpha)|v\rangle$"),
            (0.7, r"flags $|0\rangle$", "keep if all read 0"),
        ],
    )
    for x, query, phase in ((2.6, "U", "1"), (5.0, r"U^\dagger", "2"), (8.5, "U", "d")):
        _box(axes, x, 1.3, (0.9, 2.1), f"${query}$", _BLUE, 15)
        _box(axes, x + 1.2, 0.7, (1.0, 0.8), rf"$\phi_{phase}$", _AMBER)
    _box(axes, 7.4, 1.3, (0.8, 2.1), r"$\cdots$", "white", 15)
    axes.patches[-1].set_edgecolor("none")

    least, values = 0.2, np.linspace(1 / 128, 1, 128)
    matrix = enc.uniform_grid(7, [(1 + values[0]) / 2, (1 - values[0]) / 2])
    bottom.plot(values[12:], 1 / values[12:], "--", color=_INK, label="$1/s$")
    for eps, colour in ((0.3, "tab:orange"), (0.01, "tab:blue")):
        inverse = enc.pseudo_inverse(matrix, least, eps)
        applied = Statevector.from_int(0, 2**inverse.num_qubits).evolve(
            (inverse @ enc.state(np.ones(128))).circuit
        )
        heights = applied.data[:128].real * inverse.alpha * np.sqrt(128)
        bottom.plot(values, heights, color=colour, label=f"eps = {eps}: {inverse.resources['cx']:,} CX")
    bottom.axvspan(0, least, color=_GREY, label="below sigma_min: no promise")
    bottom.set(xlim=(0, 1), ylim=(0, 7.5), xlabel="singular value $s$", ylabel="what the circuit makes of it")
    bottom.spines[["top", "right"]].set_visible(False)
    bottom.legend(frameon=False)


def _readout(figure: Figure) -> None:
    figure.set_size_inches(9.5, 2.9)
    axes = _canvas(figure.subplots(), 12, 3.6)
    rows = [
        (3.0, r"sign $|0\rangle$", "reads 0 or 1"),
        (1.8, r"system $|0\rangle$", "reads an index $j$"),
        (0.7, r"flags $|0\rangle$", "keep if all read 0"),
    ]
    _wires(axes, (1.9, 9.5), rows)
    for x in (2.7, 8.7):
        _box(axes, x, 3.0, (0.7, 0.7), "$H$", _GREY)
    for x, fill in ((4.5, "white"), (6.9, _INK)):
        axes.plot([x, x], [3.0, 1.8], color=_INK, lw=1.2)
        axes.plot(x, 3.0, "o", ms=10, mfc=fill, mec=_INK)
    _box(axes, 4.5, 1.8, (2.0, 0.9), "uniform\nreference", _AMBER, 11)
    _box(axes, 6.9, 1.25, (2.0, 2.0), "encoding\nof $x$", _BLUE, 11)


def _solve(figure: Figure) -> None:
    """The way of one solve: down the left to the gates, and up the right to the answer."""
    figure.set_size_inches(9.5, 7)
    axes = _canvas(figure.subplots(), 12, 8.8)
    down = [
        ("cli", "qnewton solve ..."),
        ("kinds, problems", "keys become a checked Problem"),
        ("api, runs", "opens the backend, starts the algorithm"),
        ("algorithms", "asks for a step, as an Experiment"),
        ("encodings, polynomials", "inverse of J, times F"),
        ("gates", "a Routine of x, h, ry, rz and cx"),
    ]
    up = [
        ("cli", "prints, and sets the exit code"),
        ("display, plots", "tables, and a picture"),
        ("runs", "adds the cost: a Result"),
        ("algorithms", "reads the step, and judges it"),
        ("runs", "keeps the counts: an Outcome"),
        ("backends", "Aer, a device or your sampler"),
    ]
    heights, arrow = np.linspace(8.15, 0.65, 6), {"arrowstyle": "-|>", "color": _INK, "lw": 1.4}
    for x, steps, colour in ((2.5, down, _BLUE), (9.5, up, _AMBER)):
        for y, (layer, job) in zip(heights, steps):
            _box(axes, x, y, (4.8, 1.0), "", colour)
            axes.text(x, y + 0.2, layer, ha="center", va="center", fontsize=12, weight="bold", zorder=4)
            axes.text(x, y - 0.22, job, ha="center", va="center", fontsize=10.5, zorder=4)
    for upper, lower in zip(heights[:-1] - 0.5, heights[1:] + 0.5):
        axes.annotate("", (2.5, lower), (2.5, upper), arrowprops=arrow)
        axes.annotate("", (9.5, upper), (9.5, lower), arrowprops=arrow)
    for y, start, end, text in ((heights[5], 4.9, 7.1, "circuits"), (heights[3], 7.1, 4.9, "next round")):
        axes.annotate("", (end, y), (start, y), arrowprops=arrow)
        axes.text(6, y + 0.12, text, ha="center", va="bottom", fontsize=11)
