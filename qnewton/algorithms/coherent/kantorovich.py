"""Bounds for the later steps of a circuit, whose starts are not known when it is built.

Let L bound |F''|. A step of length d lowers J's least singular value by at most L d, and Newton's leaves a
residual of at most L d^2 / 2. These are Kantorovich's inequalities, and they need only the first start.
"""

import math
from typing import NamedTuple

from qnewton.algorithms.coherent.forms import Form
from qnewton.algorithms.coherent.route import Step

# Where the inequalities prove less than this, it is assumed, and the run warns.
_LEAST_SIGMA = 0.25  # times the first step's sigma_min
_LONGEST_STEP = 2.0  # times the first step's length


class Schedule(NamedTuple):
    """The steps with their bounds. `proved` is false if some step's sigma_min or length is only assumed."""

    steps: list[Step]
    proved: bool


def schedule(form: Form, first: Step, count: int, *, trust_sigma: bool) -> Schedule:
    """`count` steps from `first` on. With `trust_sigma`, its sigma_min is the user's promise for them all."""
    steps = [first._replace(length=first.gain * first.residual)]
    sigma, proved = first.sigma_min, True
    for _ in range(count - 1):
        last = steps[-1]
        radius = last.radius + last.length
        jacobian_change = form.bounds(radius).curvature * last.length if last.length else 0.0
        # Even a linear system keeps some residual, if it is damped or has more equations than unknowns.
        kept = 1 if form.shape[0] > form.shape[1] else last.damping / last.damped_sigma**2
        residual = kept * last.residual + jacobian_change * last.length / 2
        sigma = first.sigma_min if trust_sigma else max(sigma - jacobian_change, 0)
        # Damping bounds the inverse whatever J is, so where it is large enough, nothing need be assumed.
        least = _LEAST_SIGMA * first.sigma_min
        assumed = sigma if math.hypot(sigma, math.sqrt(first.damping)) >= least else least
        step = last._replace(sigma_min=assumed, residual=residual, radius=radius)
        length = step.gain * step.residual
        steps.append(step._replace(length=min(length, _LONGEST_STEP * steps[0].length)))
        proved = proved and assumed == sigma and length == steps[-1].length
    return Schedule(steps, proved)
