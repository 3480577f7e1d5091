"""Solving F(x) = 0 by measured steps, for the `system` kind and for any algorithm that needs a root."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from qnewton.algorithms.convergence import ConvergenceTest
from qnewton.algorithms.evaluation import ROUNDING, Equations, Function
from qnewton.algorithms.experiment import Algorithm
from qnewton.algorithms.hybrid.descents import descend_locally, descend_to_a_root, descend_to_least_squares
from qnewton.algorithms.hybrid.endings import explain
from qnewton.algorithms.hybrid.solution import Solution, Solving, verdict
from qnewton.algorithms.hybrid.trust_region import Ending, TrustRegion
from qnewton.algorithms.remarks import idle_remark, refuse_paper_route
from qnewton.algorithms.toolkit import settings_of
from qnewton.errors import InputError
from qnewton.problems.domains import show_point
from qnewton.problems.kinds.base import IterativeProblem, Problem
from qnewton.problems.kinds.fields import check_analytic
from qnewton.problems.kinds.system import SystemProblem

_LARGEST = 1e150  # so that squares and products stay finite
_CLASSICAL = (
    "evaluated F and J at each iterate, and F near it to test for a root",
    "gave each measured step a length and, if J was ill-conditioned, one momentum term",
)


class _Borrowed(IterativeProblem):
    """The settings of a kind that has none for iterating, with the defaults for those."""

    @staticmethod
    def read(source: Mapping[str, Any]) -> dict[str, Any]:
        return {}


def find_root(
    problem: Problem,
    values: Function,
    jacobian: Function,
    start: np.ndarray,
    *,
    term_sizes: Function | None = None,
    rounding: Function | None = None,
    **options: Any,
) -> Solving:
    """`solve_equations` for the `Equations` with these functions."""
    return solve_equations(problem, Equations(values, jacobian, term_sizes, rounding), start, **options)


def solve_equations(
    problem: Problem,
    equations: Equations,
    start: np.ndarray,
    *,
    describe: Callable[[np.ndarray], Any] = np.ndarray.tolist,
    bounds: tuple[np.ndarray | float, np.ndarray | float] | None = None,
    tol: float | None = None,
    max_iterations: int | None = None,
    method: str | None = "newton",
    damping: float | None = None,
    persist: bool = False,
) -> Solving:
    """Find a root, as `solution = yield from solve_equations(...)`. Failure is a result, not an error.

    Args:
        problem: A problem of any kind, which lends its settings.
        equations: The equations, with their Jacobian. It may be singular, or not square.
        start: The first point. A complex one makes the solve complex.
        describe: Writes a point for the history and for messages.
        bounds: The least and the greatest value of each real unknown.
        tol: Overrides the problem's.
        max_iterations: Overrides the problem's.
        method: "lm" starts with damped steps, and ends at a least-squares point if it finds no root.
        damping: The first lambda of "lm", in the units of the equations.
        persist: Whether the start may be poor, so that a stalled Newton's method should try other ways.
    """
    if not isinstance(problem, IterativeProblem):
        problem = _Borrowed(**settings_of(problem, Problem))
    problem = replace(problem, max_iterations=max_iterations or problem.max_iterations)
    start = np.asarray(start, complex if np.iscomplexobj(start) else float)
    limits = bounds and (np.broadcast_to(bounds[0], start.shape), np.broadcast_to(bounds[1], start.shape))
    run = TrustRegion(problem, ConvergenceTest(equations, tol or problem.tol), start, limits, describe)
    if method == "lm":
        ending = yield from descend_to_least_squares(run, damping)
    else:
        ending = yield from (descend_to_a_root if persist else descend_locally)(run)

    best = run.test.best
    if problem.backend.single_round and not best.converged:
        best = run.here  # the user asked for the first iterate
    error = best.error_estimate
    if run.minimum_error is not None:
        best, error = run.here, np.maximum(run.minimum_error, ROUNDING * np.abs(run.here.x))
    unused = {"damping"} if method != "lm" and not any(row["damping"] for row in run.history) else set()
    if ending is not Ending.MINIMUM and len(best.at.values) <= len(start):
        unused.add("normal_residual")
    history = [{key: value for key, value in row.items() if key not in unused} for row in run.history]
    message = verdict(len(history), "" if best.converged else explain(ending, run, problem.setting_names))
    classical = [*_CLASSICAL, *run.classical]
    if best.at.has_zeroed_unknowns:
        classical.append("set to zero the unknowns that the steps were taking there, and checked F")
    stalled = not best.converged and ending in (Ending.LEVEL, Ending.MINIMUM, Ending.STALLED, Ending.SINGULAR)
    return Solution(best.x, best.residual, best.converged, message, history, classical, error, stalled)


def defined_start(problem: SystemProblem) -> np.ndarray:
    """The start as a vector, once it is checked that the equations and their slopes are defined there."""
    start = np.array(list(problem.start.values()))
    finite = np.abs(np.column_stack([problem.values(start), problem.jacobian(start)])).max(axis=1) < _LARGEST
    if not finite.all():
        raise InputError(
            f"equation {np.argmin(finite) + 1} or its derivative is undefined or too large at the start, "
            f"{show_point(problem.start, 6)}. Start where it is defined."
        )
    return start


def solve_hybrid(problem: SystemProblem) -> Algorithm:
    """The algorithm of a `system` in hybrid mode."""
    refuse_paper_route(problem, "set mode = coherent")
    low, high = np.array([problem.domain.get(name, (-_LARGEST, _LARGEST)) for name in problem.start]).T
    found = yield from solve_equations(
        problem,
        Equations.of(problem.equations, list(problem.start)),
        defined_start(problem),
        describe=problem.point,
        bounds=(low, high) if problem.domain else None,
        method="lm" if problem.uses_lm else "newton",
        damping=problem.damping,
        persist=True,
    )
    message = found.message + (_complex_hint(problem, found.x) if found.stalled else "")
    if (spare := len(problem.start) - len(problem.equations)) > 0:
        message += (
            f" There {'is 1 more unknown' if spare == 1 else f'are {spare} more unknowns'} than equations"
            + (", so this is in general one solution of many." if found.converged else ".")
        )
    message += idle_remark(problem, "in hybrid mode", "steps", "rounds", "diagonal")
    if not problem.uses_lm:
        message += idle_remark(problem, "on Newton's method", "damping")
    errors = dict(zip(problem.start, np.asarray(found.error_estimate).tolist()))
    return found._replace(message=message).answer(solution=problem.point(found.x), error_estimate=errors)


def _complex_hint(problem: SystemProblem, x: np.ndarray) -> str:
    """A real iteration stalls where a pair of complex roots lies to either side of the real axis."""
    is_linear = all(equation.degree() <= 1 for equation in problem.equations)
    if problem.is_complex or problem.domain or is_linear or len(problem.equations) > len(x):
        return ""
    try:
        check_analytic(problem.equations)
    except InputError:
        return ""
    name, start = next(iter(problem.start.items()))
    height = max(abs(x[0] - start), abs(x[0]) / 10) or 1
    real = x[0] if abs(x[0]) > 1e-3 * height else 0
    example = f'{name} = "{real:.3g}+{height:.2g}j"'
    return f" The roots nearby may be complex: give a complex start, such as {example}."
