"""The picture of a kind that has none of its own."""

from numbers import Real

from matplotlib.figure import Figure

from qnewton.display.results import answer_keys
from qnewton.errors import inert
from qnewton.plots import parts
from qnewton.plots.parts import MEASURED, Keys

_MOST_BARS = 32


def draw_plain(figure: Figure, result: Keys) -> None:
    """A bar for each number of the answer, and the residuals if there is a history of them."""
    keys = answer_keys(result)
    history = [row for row in keys.pop("history", []) if {"iteration", "residual"} <= row.keys()]
    numbers = [pair for key, value in keys.items() for pair in _numbers(key, value)][:_MOST_BARS]
    bars, *more = parts.panels(figure, 2 if history else 1)
    bars.barh(range(len(numbers)), [value for _, value in numbers], color=MEASURED)
    bars.set_yticks(range(len(numbers)), [inert(name) for name, _ in numbers], parse_math=False)
    bars.invert_yaxis()
    if history:
        parts.convergence(more[0], history)


def _numbers(name: str, value: object) -> list[tuple[str, float]]:
    if isinstance(value, dict | list):
        entries = value.items() if isinstance(value, dict) else enumerate(value)
        return [pair for key, each in entries for pair in _numbers(f"{name}[{key}]", each)]
    return [(name, float(value))] if isinstance(value, Real) and not isinstance(value, bool) else []
