"""Steps nested in one circuit: what each may assume, how accurate it must be, and where to amplify."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from qnewton.algorithms.coherent.forms import Form
from qnewton.algorithms.coherent.route import FINEST_EPS, Route, Step, kept_share
from qnewton.encodings import BlockEncoding, amplify
from qnewton.errors import LimitError

_LEAST_SHARE = 0.25  # of the first step's sigma_min, assumed for a later step where less can be proved
_MOST_REACH = 2.0  # times the first step's, assumed likewise
_COARSEST_EPS = 0.02
_MOST_TIGHTENING = 30
_FILL = 0.75  # the share of the new alpha that an amplified iterate may take up
_LEAST_FACTOR = 1.6


class Schedule(NamedTuple):
    """`proved` is false if a later step's sigma_min or reach is only assumed."""

    steps: list[Step]
    proved: bool


def schedule(form: Form, first: Step, count: int, unit: float, *, trust_sigma: bool) -> Schedule:
    """Kantorovich's bounds give each step's residual and sigma_min from the start alone.

    `first.eps` is the absolute error allowed in the last iterate, or the relative one if that is smaller.
    It is in the user's units, `unit` of which make one of the form's.
    """
    steps = [first._replace(reach=first.gain * first.residual)]
    sigma, proved, bends = first.sigma_min, True, []
    for _ in range(count - 1):
        last = steps[-1]
        radius = last.radius + last.reach
        bends.append(form.growth(radius).bend)
        tilt = bends[-1] * last.reach if last.reach else 0.0
        unmet = 1 if form.shape[0] > form.shape[1] else last.damping / last.stiffness**2
        sigma = first.sigma_min if trust_sigma else max(sigma - tilt, 0)
        # Damping bounds the inverse whatever J is, so where it is large enough, nothing need be assumed.
        least = _LEAST_SHARE * first.sigma_min
        assumed = sigma if math.hypot(sigma, math.sqrt(first.damping)) >= least else least
        step = last._replace(
            sigma_min=assumed, residual=unmet * last.residual + tilt * last.reach / 2, radius=radius
        )
        reach = step.gain * step.residual
        steps.append(step._replace(reach=min(reach, _MOST_REACH * steps[0].reach)))
        proved = proved and assumed == sigma and reach == steps[-1].reach
    return Schedule(_with_accuracies(form, steps, bends, first.eps, unit), proved)


def _with_accuracies(
    form: Form, steps: list[Step], bends: list[float], eps: float, unit: float
) -> list[Step]:
    """Work back from the end. Newton corrects most of the error it is given, so early steps are coarse."""
    planned: list[Step] = []
    error = 0.0
    for index, step in reversed(list(enumerate(steps))):
        norm = step.radius + step.reach
        relative = eps / max(1, norm * unit)
        if planned and norm:  # amplifying takes half of what may be handed on
            allowed = _tolerated(form, planned[0], bends[index], error / 2) / 2
            relative = min(max(allowed / norm, relative / _MOST_TIGHTENING), max(relative, _COARSEST_EPS))
        planned.insert(0, step._replace(eps=max(relative, FINEST_EPS)))
        error = relative * norm
    return planned


def _tolerated(form: Form, step: Step, bend: float, error: float) -> float:
    """About the largest error in x that moves this step's result by no more than `error`."""
    if not bend < math.inf:
        return error
    curvature = max(bend / step.stiffness, 1e-100)
    growth = curvature * step.reach
    if step.damping:
        growth = kept_share(form, step) + math.sqrt(2) * curvature * step.residual / step.stiffness
    # The root of growth e + curvature e^2 / 2 = error, but not so much as to eat into sigma_min.
    return min(
        2 * error / (growth + math.hypot(growth, math.sqrt(2 * curvature * error)) or 1), 0.05 / curvature
    )


def nest(route: Route, start: BlockEncoding, steps: list[Step]) -> list[BlockEncoding]:
    """Every iterate from the start on, amplified between steps wherever that lowers CX times shots.

    alpha grows with each step, and with it the next inverse's degree and the final shots, which go as
    alpha^2. Amplifying multiplies the gates instead, so the few plans that could still win are all built.
    """
    plans = [[start, route.step(start, steps[0])]]
    for before, step in pairwise(steps):
        longer, refusal = [], None
        for *earlier, x in _continuations(plans, before.eps):
            try:
                longer.append([*earlier, x, route.step(x, step)])
            except LimitError as error:
                refusal = error
        if refusal and not longer:
            raise refusal
        plans = longer
    return min(plans, key=lambda plan: _cost(plan[-1], 2))


def _continuations(plans: list[list[BlockEncoding]], eps: float) -> Iterator[list[BlockEncoding]]:
    # Amplifying costs about the factor that it gains, so only the least CX times alpha is worth it.
    *earlier, x = min(plans, key=lambda plan: _cost(plan[-1], 1))
    factor = _FILL * x.alpha / ((x.norm_bound + x.error) or math.inf)
    if _LEAST_FACTOR <= factor < 1000:
        plans = [*plans, [*earlier, amplify(x, factor, eps)]]
    # What follows grows at least as alpha^2, so a plan with a larger alpha must be ahead on that measure.
    best = math.inf
    for plan in sorted(plans, key=lambda plan: plan[-1].alpha):
        if (cost := _cost(plan[-1], 2)) < best:
            best = cost
            yield plan


def _cost(x: BlockEncoding, power: int) -> float:
    """The logarithm of CX times alpha^power."""
    return math.log(x.routine.cx + 1) + power * math.log(x.alpha or 1e-300)
