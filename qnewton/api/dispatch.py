"""Which algorithm and which stages belong to each kind of problem."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from qnewton.algorithms.coherent.rounds import SYSTEM_STAGES, solve_coherent
from qnewton.algorithms.experiment import Algorithm, Experiment, Stage
from qnewton.algorithms.hybrid.newton import solve_hybrid
from qnewton.algorithms.hybrid.refinement import solve_linear
from qnewton.algorithms.linear.solve import LINEAR_STAGES
from qnewton.algorithms.roots.circuits import ROOT_STAGES
from qnewton.algorithms.roots.detection import detect_root
from qnewton.applications.collision import find_collisions
from qnewton.applications.dynamics import simulate
from qnewton.applications.lyapunov import estimate_exponent
from qnewton.applications.poisson import POISSON_STAGES, solve_poisson
from qnewton.applications.springs import find_equilibrium
from qnewton.errors import InputError, suggestion
from qnewton.polynomials.phases import using_phase_solver
from qnewton.problems.kinds.base import IterativeProblem, Problem
from qnewton.problems.kinds.roots import RootProblem
from qnewton.problems.kinds.springs import SpringsProblem
from qnewton.problems.kinds.system import SystemProblem


class _Route(NamedTuple):
    algorithm: Callable[[Any], Algorithm]
    stages: Mapping[str, Callable[[Any], Stage]]


def _solve_system(problem: SystemProblem) -> Algorithm:
    return solve_coherent(problem) if problem.mode == "coherent" else solve_hybrid(problem)


_ROUTES = {
    "roots": _Route(detect_root, ROOT_STAGES),
    "system": _Route(_solve_system, SYSTEM_STAGES),
    "linear": _Route(solve_linear, LINEAR_STAGES),
    "springs": _Route(find_equilibrium, {}),
    "dynamics": _Route(simulate, {}),
    "lyapunov": _Route(estimate_exponent, {}),
    "poisson": _Route(solve_poisson, POISSON_STAGES),
    "collision": _Route(find_collisions, {}),
}


def algorithm(problem: Problem) -> Algorithm:
    """The problem's algorithm. Its own code and its rounds both build under the problem's phase solver."""
    chosen = using_phase_solver(problem.phase_solver)
    rounds = chosen(_ROUTES[problem.kind].algorithm)(problem)
    try:
        build = chosen(next)(rounds)
        while True:
            try:
                outcomes = yield chosen(build)
            except InputError as error:
                build = chosen(rounds.throw)(error)
            else:
                build = chosen(rounds.send)(outcomes)
    except StopIteration as finished:
        return finished.value


def stage(problem: Problem, name: str) -> Stage:
    stages = _ROUTES[problem.kind].stages
    if name not in stages:
        advice = f"It has {', '.join(stages)}." if stages else "It has none: leave the stage out."
        raise InputError(
            f"a {problem.kind} problem has no stage {name!r}.{suggestion(name, stages)} {advice}"
        )
    with using_phase_solver(problem.phase_solver):
        return stages[name](problem)


def first_round(problem: Problem) -> list[Experiment]:
    """The experiments that a run starts with, the main one first."""
    try:
        build = next(algorithm(problem))
    except StopIteration as ended:
        if not ended.value.found:
            raise InputError(f"a run ends before its first circuit. {ended.value.message}") from None
        raise InputError(
            "the start already solves the problem, so a run has no circuit. Change it, or lower tol."
        ) from None
    return build()


def needs_later_rounds(problem: Problem) -> bool:
    """Whether the first round's counts can give no answer, nor an iterate on the way to one."""
    if isinstance(problem, RootProblem):
        return problem.construction == "paper" and not problem.isolate
    return problem.kind in ("collision", "lyapunov")


def one_round_only(problem: Problem) -> Problem:
    if isinstance(problem, SystemProblem | SpringsProblem):
        problem = replace(problem, rounds=1)
    return replace(problem, max_iterations=1) if isinstance(problem, IterativeProblem) else problem
