"""What a solve says when it has found no root."""

from collections.abc import Collection

import numpy as np

from qnewton.algorithms.hybrid.trust_region import Ending, TrustRegion
from qnewton.problems.domains import show_point

_MOST_SHOWN = 6  # unknowns of a point in a message


def explain(ending: Ending, run: TrustRegion, settings: Collection[str]) -> str:
    """The cause and the remedy, after "Not converged: ". `settings` are those that advice may name."""
    best, problem = run.test.best, run.problem
    residual = f"{best.residual:.3g}"
    state = f"the residual stays at {residual}, and {best.reason}"
    match ending:
        case Ending.FLAT:
            return (
                "the steps diverge. The residual is small only because the equations flatten out, as along "
                "an asymptote. Start nearer a solution, if there is one."
            )
        case Ending.MINIMUM:
            inside = (
                "" if run.bounds is None or not np.any(np.equal(run.bounds, best.x)) else " within the domain"
            )
            return (
                f"the equations have no solution near the start{inside}. This is their least-squares "
                f"point, where the residual has a local minimum of {best.residual:.6g}."
            )
        case Ending.UNDEFINED:
            return f"the Jacobian is undefined{_at(run, run.here.x)}. Try another start."
        case Ending.SINGULAR | Ending.REFUSED:
            cause = f"The next circuit was refused: {run.refusal}" if run.refusal else "Try another start."
            if ending is Ending.SINGULAR:
                cause = f"The Jacobian is nearly singular{_at(run, best.x)}. {cause}"
            return f"{state}. {cause}"
        case Ending.BAD_COUNTS:
            remedies = {"shots": "more shots", "eps": "a lower eps", "sigma_min": "a lower sigma_min"}
            given = [text for key, text in remedies.items() if key in settings and getattr(problem, key)]
            advice = (
                f"Try {' or '.join(given)}." if given else "The counts are too noisy, or not these circuits'."
            )
            return f"the measured steps do not solve the linearised equations, so {state}. {advice}"
        case Ending.OUT_OF_ITERATIONS:
            count = len(run.history)
            if "max_iterations" not in settings:
                return f"the residual is {residual} after {count} iterations, and {best.reason}."
            return (
                f"the residual is {residual} at max_iterations = {count}, and {best.reason}. "
                "Allow more iterations, or start nearer a solution."
            )
    singular = " The Jacobian is singular." * run.is_singular
    advice = "There may be no solution near the start: try another."
    return f"the steps diverge or stall{_at(run, best.x)}: {state}.{singular} {advice}"


def _at(run: TrustRegion, x: np.ndarray) -> str:
    point = run.describe(x)
    if len(point) > _MOST_SHOWN or np.iscomplexobj(x):
        return ""
    return f" at {show_point(point, 6) if isinstance(point, dict) else point}"
