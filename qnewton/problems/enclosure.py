"""Bounds on an expression over the cells of a box, tightened by the mean value theorem."""

from functools import reduce
from typing import NamedTuple

import numpy as np

from qnewton.problems.algebra import derivative
from qnewton.problems.expression import Box, Expression
from qnewton.problems.intervals import EVERYTHING, Interval, add, exactly, intersect, multiply, select


class Expansion(NamedTuple):
    """On each cell, a function's values lie in `values`, and within `change` of `at_centre`."""

    values: Interval
    centre: dict[str, np.ndarray]
    at_centre: Interval
    change: Interval


def enclose(function: Expression, box: Box) -> Interval:
    """Bounds that hold wherever the function is defined in the box. They may be infinite, but never NaN.

    Args:
        function: A real expression.
        box: Each unknown's lower and upper end: floats, or arrays with an entry for each of many cells.
    """
    return intersect(*(each.values for each in expansions(function, box)))


def nowhere_defined(function: Expression, box: Box) -> np.ndarray:
    """For each cell, whether the function is proved to be undefined on all of it."""
    found = np.zeros(np.broadcast_shapes(*(np.shape(end) for ends in box.values() for end in ends)), bool)
    for kind, expression in function.guards:
        if kind in ("edge", "pole"):
            low, high = enclose(expression, box)
            found |= high < 0 if kind == "edge" else (low == 0) & (high == 0)
    return found


@np.errstate(all="ignore")
def expansions(function: Expression, box: Box) -> tuple[Expansion, Expansion]:
    """Two mean value forms: one centred for the best lower bound, and one for the best upper bound.

    Plain interval arithmetic overestimates in proportion to a cell's width, and these forms in proportion to
    its square. Along an axis where the function is monotonic the centre is an end, and nothing is lost.
    """
    ends = np.broadcast_arrays(*(np.asarray(end, float) for pair in box.values() for end in pair))
    cells = {name: Interval(*ends[2 * axis : 2 * axis + 2]) for axis, name in enumerate(box)}
    natural = function.natural_range(cells)
    is_continuous = np.broadcast_to(function.surely_continuous(cells), ends[0].shape)
    slopes = {name: derivative(function, name).natural_range(cells) for name in function.symbols()}

    def expansion(is_lower: bool) -> Expansion:
        centre = {name: low / 2 + high / 2 for name, (low, high) in cells.items()}
        for name, slope in slopes.items():
            if_rising, if_falling = cells[name] if is_lower else reversed(cells[name])
            middle = np.clip(centre[name], *cells[name])
            centre[name] = np.where(slope.low >= 0, if_rising, np.where(slope.high <= 0, if_falling, middle))
        at_centre = function.natural_range({name: (x, x) for name, x in centre.items()})
        terms = (multiply(slope, add(cells[name], exactly(-centre[name]))) for name, slope in slopes.items())
        change = select(is_continuous, reduce(add, terms, exactly(0)), EVERYTHING)
        at_centre = Interval(*(np.broadcast_to(end, is_continuous.shape) for end in at_centre))
        return Expansion(intersect(natural, add(at_centre, change)), centre, at_centre, change)

    return expansion(True), expansion(False)
