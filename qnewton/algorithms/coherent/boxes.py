"""The box on which the terms that are no polynomials are approximated."""

from collections.abc import Mapping

import numpy as np

from qnewton.algorithms.coherent.curves import FitLog
from qnewton.algorithms.coherent.lowering import Lowering
from qnewton.algorithms.coherent.terms import approximated_unknowns
from qnewton.errors import InputError
from qnewton.problems.domains import Bounds
from qnewton.problems.kinds.system import SystemProblem

# The Chebyshev terms within which each function must be resolved to rounding. Nested steps need room to move.
# A single step needs none, and a box far from every pole makes its circuit many times smaller.
_TERMS_FOR_ONE_STEP, _TERMS_FOR_NESTED_STEPS = 20, 80
_SHRINKS = 0.75 ** np.arange(1, 11)  # gentle at first, and to 2e-6 of the size in all


def unknowns_needing_box(problem: SystemProblem) -> list[str]:
    """The unknowns that stand inside a function, a divisor or a fractional power."""
    names = set().union(*map(approximated_unknowns, problem.equations))
    return [name for name in problem.start if name in names]


def box_ends(problem: SystemProblem, chosen: Mapping[str, Bounds]) -> np.ndarray:
    """The lows and the highs between which the approximations hold. Other unknowns are unbounded."""
    box, needed = problem.domain | dict(chosen), unknowns_needing_box(problem)
    anywhere = (-np.inf, np.inf)
    return np.array([box.get(name, anywhere) if name in needed else anywhere for name in problem.start]).T


def chosen_box(
    problem: SystemProblem, point: np.ndarray, travel: np.ndarray, fits: FitLog
) -> dict[str, Bounds]:
    """Bounds round the point for the unknowns that need a domain and have none.

    They reach half the coordinate's size each way, or its `travel` if that is more, and shrink until every
    function is smooth within them.
    """
    at, travels, ones = problem.point(point), problem.point(travel), np.ones(len(point))
    halves = {
        name: max(abs(at[name]) / 2, travels[name]) or 0.5
        for name in unknowns_needing_box(problem)
        if name not in problem.domain
    }
    # Unknowns that have a domain are held at the point, so that they do not count against the box.
    near = {name: (at[name] - 1e-9 * (high - low), at[name]) for name, (low, high) in problem.domain.items()}
    most_terms = _TERMS_FOR_ONE_STEP if problem.steps == 1 else _TERMS_FOR_NESTED_STEPS
    for shrink in _SHRINKS.tolist():
        box = {name: (at[name] - half, at[name] + half) for name, half in halves.items()}
        lowering = Lowering(list(at), 0 * ones, ones, near | box, fits=fits)
        curves = lowering.system(problem.equations, np.ones(len(problem.equations))).curves()
        rough = {curve.equation for curve in curves if curve.terms() > most_terms}
        names = {name for number in rough for name in problem.equations[number - 1].symbols()} & halves.keys()
        if not names:
            return box
        halves |= {name: shrink * halves[name] for name in names}
    raise InputError(
        f"equation {min(rough)} is not smooth round the start, as coherent mode needs. "
        "Start elsewhere, or use hybrid mode."
    )


def describe(box: Mapping[str, Bounds]) -> str:
    return ", ".join(f"{name} in [{low:.4g}, {high:.4g}]" for name, (low, high) in box.items())
