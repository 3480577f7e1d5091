"""Checking what a nest of steps assumed, once its gates are fixed. Nothing here changes a gate."""

from typing import NamedTuple

import numpy as np

from qnewton.algorithms.coherent.forms import Form
from qnewton.algorithms.coherent.kantorovich import Schedule
from qnewton.encodings import BlockEncoding
from qnewton.encodings.arrays import length

_SLACK = 1e-9  # relative, so that rounding breaks no assumption


class Nest(NamedTuple):
    """Nested steps in the coordinates u, where x = centre + columns * u.

    Attributes:
        form: The scaled equations in u.
        centre: The origin of u.
        columns: Each unknown's unit.
        iterates: The encodings of u, from the start on.
        schedule: The bounds that the steps were built for.
    """

    form: Form
    centre: np.ndarray
    columns: np.ndarray
    iterates: list[BlockEncoding]
    schedule: Schedule


def may_leave(nest: Nest, start: np.ndarray, low: np.ndarray, high: np.ndarray) -> bool:
    """Whether the bounds leave room for a later step to start outside the box from `low` to `high`."""
    travel = nest.columns * sum(step.length for step in nest.schedule.steps[:-1])
    return bool((start - travel < low).any() or (start + travel > high).any())


def broken_assumption(nest: Nest, low: np.ndarray, high: np.ndarray) -> str | None:
    """The first assumption that the exact iterates break, if the approximations hold from `low` to `high`."""
    points = [iterate.matrix[:, 0].real for iterate in nest.iterates]
    for number, (step, u, following) in enumerate(zip(nest.schedule.steps, points, points[1:]), 1):
        x, error = nest.centre + nest.columns * u, nest.columns * nest.iterates[number - 1].error
        if number > 1 and not ((low <= x - error) & (x + error <= high)).all():
            return (
                f"step {number} may start outside the domain of the approximations, so the iterate is "
                "inaccurate. Give a wider [domain], or a better start."
            )
        least = np.linalg.svdvals(nest.form.linearise(u)[1])[-1]
        if least < step.sigma_min * (1 - _SLACK) - 1e-14 * step.damped_sigma:
            return (
                f"at step {number} the Jacobian's least singular value is {least / step.sigma_min:.2g} "
                "times the one assumed, so the iterate is inaccurate. Give a lower sigma_min, or a "
                "better start."
            )
        if length(following - u) > step.length + _SLACK * (step.length + step.radius):
            return f"step {number} is longer than assumed, so the iterate may be wrong. Start nearer."
    return None
