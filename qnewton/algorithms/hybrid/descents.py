"""Which descents a solve tries, and in which order."""

from collections.abc import Generator

import numpy as np

from qnewton.algorithms.experiment import Outcome, Round
from qnewton.algorithms.hybrid.level_points import distance_to_minimum, nudged
from qnewton.algorithms.hybrid.scaling import natural_weights
from qnewton.algorithms.hybrid.step_control import FINE, StepControl
from qnewton.algorithms.hybrid.trust_region import Ending, Strategy, TrustRegion

_FIRST_DAMPING = 1e-3  # of method lm, as a share of |J|^2: the usual choice
_MOST_NUDGES = 3
_CLEAR_OF_ROUNDING = 1e-4  # a residual known less well than this may be a root's, and is called no minimum
_COMPARABLE_WEIGHTS = 30  # equations that differ in size by less than this are left as the user wrote them

_USUAL = Strategy(memory=4, patience=8)
_LOCAL = Strategy(memory=2, patience=4)
_CAUTIOUS = Strategy(memory=1, patience=8)
_BOLD = Strategy(memory=0, patience=25)  # whole Newton steps can leave a local minimum of the residual
_OVERDETERMINED = Strategy(memory=1, patience=6, level=1e-3)
_LEAST_SQUARES = Strategy(memory=1, patience=6, level=1e-10, least_squares=True)

_WORTH_ANOTHER_DESCENT = (Ending.FLAT, Ending.LEVEL, Ending.STALLED, Ending.SINGULAR, Ending.UNDEFINED)

Descending = Generator[Round, list[Outcome], Ending]


def descend_locally(run: TrustRegion) -> Descending:
    """Newton's method from a start that is known to be near the root, if there is one."""
    return run.descend(_LOCAL, StepControl())


def descend_to_a_root(run: TrustRegion) -> Descending:
    """Newton's method from any start. If it stalls, it starts again with bolder steps, then with damped ones.

    The ending is that of the descent which came nearest to a root.
    """
    start, endings = run.here.x, list[Ending]()
    attempts = [
        (_USUAL, StepControl()),
        (_BOLD, StepControl(forcing=FINE)),
        (_CAUTIOUS, StepControl(damping=_FIRST_DAMPING)),
        (_BOLD, StepControl(forcing=FINE)),
    ]
    for number, (strategy, control) in enumerate(attempts):
        if strategy is _BOLD and endings[0] is Ending.FLAT:  # they would follow the same asymptote
            continue
        if number:
            run.classical["started again when the steps stalled"] = None
            run.restart(start if number < 3 else run.here.x)
        ending = yield from _descend_off_level_points(run, strategy, control)
        endings.append(ending)
        if ending not in _WORTH_ANOTHER_DESCENT or run.test.best.converged:
            break
    return endings[0] if ending in (*_WORTH_ANOTHER_DESCENT, Ending.OUT_OF_ITERATIONS) else ending


def descend_to_least_squares(run: TrustRegion, damping: float | None) -> Descending:
    """Levenberg-Marquardt. It ends at `Ending.MINIMUM` if |F| has a local minimum that is no root.

    Equations of very different sizes are weighted at first, or the largest would hide the rest.
    """
    at, control = run.here.at, StepControl(_FIRST_DAMPING, damping)
    weights = natural_weights(at, run.sizes)
    is_tall = len(at.values) > len(at.x)
    if not is_tall or weights.max() > _COMPARABLE_WEIGHTS * weights.min():
        ending = yield from run.descend(_OVERDETERMINED if is_tall else _CAUTIOUS, control)
        if ending not in (Ending.LEVEL, Ending.STALLED, Ending.SINGULAR) or run.test.best.converged:
            return ending
        run.visit(run.test.best.x)
        control = StepControl(_FIRST_DAMPING, control.given_damping)
    for _ in range(_MOST_NUDGES + 1):
        ending = yield from run.descend(_LEAST_SQUARES, control)
        if ending not in (Ending.LEVEL, Ending.STALLED, Ending.SINGULAR) or run.test.best.converged:
            break
        run.classical["checked from differences of J whether the residual is at a minimum"] = None
        model = run.model(_LEAST_SQUARES)
        if model.merit_rounding < _CLEAR_OF_ROUNDING * model.merit:
            run.minimum_error = distance_to_minimum(model, run.sizes)
        if run.minimum_error is not None:
            return Ending.MINIMUM
        if ending is Ending.LEVEL and _nudge(run, _LEAST_SQUARES):
            control = StepControl(_FIRST_DAMPING)
        else:  # a root that the largest equations hide may still be reached under weights
            return (yield from run.descend(_CAUTIOUS, StepControl()))
    return ending


def _descend_off_level_points(run: TrustRegion, strategy: Strategy, control: StepControl) -> Descending:
    ending = yield from run.descend(strategy, control)
    for _ in range(_MOST_NUDGES):
        if ending is not Ending.LEVEL or not _nudge(run, strategy):
            break
        ending = yield from run.descend(strategy, control)
    return ending


def _nudge(run: TrustRegion, strategy: Strategy) -> bool:
    """Move just off a level point, if that changes anything."""
    beside: np.ndarray | None = nudged(run.model(strategy), run.sizes)
    if beside is not None:
        run.classical["moved off a point with no downhill step, a little way in a fixed direction"] = None
        run.visit(beside)
    return beside is not None
