"""Hybrid Newton inside a bracket, and a root as the result lists it."""

import math
from collections.abc import Generator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from qnewton.algorithms.evaluation import Equations
from qnewton.algorithms.experiment import Outcome, Round
from qnewton.algorithms.hybrid.newton import solve_equations
from qnewton.algorithms.roots.brackets import SAME_ULPS, Bracket
from qnewton.algorithms.roots.cells import is_unresolvable
from qnewton.algorithms.roots.zeros import roundest
from qnewton.problems.continuity import NEAR_ZERO
from qnewton.problems.kinds.roots import RootProblem
from qnewton.problems.signs import sign_at
from qnewton.records import Plain

_TOL = 1e-30  # so that only rounding error ends the iteration, which costs a step or two more
_MOST_STEPS = 40
_ACCURATE = 1e-9  # a root counts as converged within this share of its size


def polish(problem: RootProblem, bracket: Bracket) -> Generator[Round, list[Outcome], float | None]:
    """The point that Newton's method reaches, or None if the bracket is a few doubles wide already."""
    [name], (low, high), function = problem.domain, bracket.bounds, bracket.function
    if is_unresolvable(bracket.bounds):
        return None
    found = yield from solve_equations(
        replace(problem, eps=None),
        Equations.of([function], [name]),
        np.array([low / 2 + high / 2]),
        bounds=bracket.bounds,
        tol=_TOL,
        max_iterations=_MOST_STEPS,
    )
    return float(found.x[0])


def root_entries(
    problem: RootProblem, brackets: Sequence[Bracket], reached: Sequence[float | None]
) -> list[Plain]:
    """Each root once. One at a break may have been found both there and from the piece beside it."""
    [name] = problem.domain
    entries: list[Plain] = []
    for entry in sorted(
        map(partial(_root_entry, problem), brackets, reached), key=lambda each: each["point"][name]
    ):
        if entries and _are_one_root(entries[-1], entry, name):
            entry = min(
                entries.pop(), entry, key=lambda each: (each["value"] is None, each["error_estimate"])
            )
        entries.append(entry)
    return entries


def _are_one_root(lower: Plain, upper: Plain, name: str) -> bool:
    x, errors = upper["point"][name], lower["error_estimate"] + upper["error_estimate"]
    return x - lower["point"][name] <= max(min(errors, SAME_ULPS * math.ulp(x)), NEAR_ZERO)


def _root_entry(problem: RootProblem, bracket: Bracket, reached: float | None) -> Plain:
    """`error_estimate` is proved: f has opposite signs no farther than that on the two sides of the point."""
    [name], (low, high) = problem.domain, bracket.bounds
    x = roundest(bracket.bounds) if reached is None else reached
    if reached is not None and abs(x) < _ACCURATE * (high - low) and low <= 0 <= high:
        x = 0.0 if sign_at(bracket.function, {name: 0.0}) == 0 else x
    error = _distance_to_root(bracket, name, x)
    value = 0.0 if bracket.removable else float(problem.function.value({name: x}))
    return {
        "bracket": [low, high],
        "point": {name: x},
        "value": value if math.isfinite(value) else None,
        "error_estimate": error,
        "converged": is_unresolvable(bracket.bounds) or error <= _ACCURATE * max(abs(x), high - low),
        **({"removable": True} if bracket.removable else {}),
    }


def _distance_to_root(bracket: Bracket, name: str, x: float) -> float:
    (low, high), function = bracket.bounds, bracket.function
    if low == high or sign_at(function, {name: x}) == 0:
        return math.ulp(x) if x else 0.0
    farthest, distance = max(x - low, high - x), max(math.ulp(x), 1e-18 * (high - low))
    while distance < farthest:
        if {sign_at(function, {name: at}) for at in (max(x - distance, low), min(x + distance, high))} == {
            -1,
            1,
        }:
            return distance
        distance *= 8
    return farthest
