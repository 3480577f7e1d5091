"""Whole steps nested in one circuit, each from the encoding of the iterate before it.

This serves every method and route. It decides how accurate each step must be, and where to amplify.
"""

import math
from collections.abc import Iterator
from itertools import pairwise

from qnewton.algorithms.coherent.forms import Form
from qnewton.algorithms.coherent.route import FINEST_EPS, Route, Step, uncorrected_share
from qnewton.encodings import BlockEncoding, amplify
from qnewton.errors import LimitError

_COARSEST_EPS = 0.02  # of an early step, however well the later ones correct it
_MOST_TIGHTENING = 30  # how many times finer than the last step an early one may be asked to be
_MOST_SIGMA_LOSS = 0.05  # the share of a step's sigma_min that the error of its start may take
_FILL = (
    0.75  # the share of the new alpha that an amplified vector may take up; more needs a far higher degree
)
_LEAST_FACTOR = 1.6  # a smaller gain in alpha does not pay for three or more queries
_MOST_FACTOR = 1000  # beyond which the bound on the vector's length is too doubtful to amplify to


def nest(route: Route, start: BlockEncoding, steps: list[Step], allowed: float) -> list[BlockEncoding]:
    """Every iterate from the start on, the last with an error of about `allowed`.

    alpha grows with each step, and with it the next inverse's degree and the cost of the readout. Amplifying
    between steps multiplies the gates instead, so the few plans that could still be cheapest are all built.
    """
    steps = _with_accuracies(route.form, steps, allowed)
    plans = [[start, route.step(start, steps[0]).labelled("step 1")]]
    for number, (before, step) in enumerate(pairwise(steps), 2):
        longer, refusal = [], None
        for *earlier, x in _continuations(plans, before.eps):
            try:
                longer.append([*earlier, x, route.step(x, step).labelled(f"step {number}")])
            except LimitError as error:
                refusal = error
        if refusal and not longer:
            raise refusal
        plans = longer
    return min(plans, key=lambda plan: log_cost(plan[-1], 2))


def amplified(vector: BlockEncoding, eps: float) -> BlockEncoding:
    """The vector with alpha brought down to near the bound on its length, or itself if that gains little."""
    factor = _FILL * vector.alpha / ((vector.norm_bound + vector.error) or math.inf)
    return amplify(vector, factor, eps) if _LEAST_FACTOR <= factor < _MOST_FACTOR else vector


def log_cost(x: BlockEncoding, power: int) -> float:
    """The logarithm of CX times alpha^power. An amplified readout pays power 1, and sampling power 2."""
    return math.log(x.routine.cx + 1) + power * math.log(x.alpha or 1e-300)


def _with_accuracies(form: Form, steps: list[Step], allowed: float) -> list[Step]:
    """Work back from the end. Newton corrects most of the error it is given, so early steps are coarse."""
    planned: list[Step] = []
    error = 0.0
    for step in reversed(steps):
        norm = step.radius + step.length
        eps = min(step.eps, allowed / norm) if norm else step.eps
        if planned and norm:
            # The next step's own error takes half of its allowance, and amplifying takes half of the rest.
            handed_on = _tolerated(form, planned[0], error / 2) / 2
            eps = min(max(handed_on / norm, eps / _MOST_TIGHTENING), max(eps, _COARSEST_EPS))
        planned.insert(0, step._replace(eps=max(eps, FINEST_EPS)))
        error = eps * norm
    return planned


def _tolerated(form: Form, step: Step, error: float) -> float:
    """About the largest error in x that moves this step's result by no more than `error`."""
    if not (curvature := form.bounds(step.radius).curvature) < math.inf:
        return error
    # An error e in x moves the result by linear * e + quadratic * e^2 / 2.
    quadratic = max(curvature / step.damped_sigma, 1e-100)
    linear = quadratic * step.length
    if step.damping:
        linear = uncorrected_share(form, step) + math.sqrt(2) * quadratic * step.residual / step.damped_sigma
    root = 2 * error / (linear + math.hypot(linear, math.sqrt(2 * quadratic * error)) or 1)
    return min(root, _MOST_SIGMA_LOSS / quadratic)


def _continuations(plans: list[list[BlockEncoding]], eps: float) -> Iterator[list[BlockEncoding]]:
    """The plans, amplified or not, that no other beats whatever follows."""
    # Amplifying costs about the factor that it gains, so only the least CX times alpha is worth it.
    *earlier, x = min(plans, key=lambda plan: log_cost(plan[-1], 1))
    plans = [*plans, [*earlier, amplified(x, eps)]]
    # What follows grows at least as alpha^2, so a plan with a larger alpha must be ahead on that measure.
    best = math.inf
    for plan in sorted(plans, key=lambda plan: plan[-1].alpha):
        if (cost := log_cost(plan[-1], 2)) < best:
            best = cost
            yield plan
