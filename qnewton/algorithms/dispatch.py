"""Which algorithm and which stages belong to each kind of problem."""

from collections.abc import Callable
from dataclasses import replace

from qnewton.algorithms.coherent import CoherentCircuits, solve_coherent
from qnewton.algorithms.experiment import Algorithm, Experiment, Stage
from qnewton.algorithms.hybrid import solve_hybrid, solve_linear
from qnewton.algorithms.linear_solve import matrix_stage, solution_stage
from qnewton.algorithms.root_circuits import RootCircuits
from qnewton.algorithms.root_detection import detect_root
from qnewton.errors import InputError
from qnewton.problems.kinds import IterativeProblem, LinearProblem, Problem, RootProblem, SystemProblem

_STAGES: dict[str, dict[str, Callable[..., Stage]]] = {
    "roots": {
        "grid": lambda problem: RootCircuits(problem).grid(),
        "function": lambda problem: RootCircuits(problem).function(),
    },
    "system": {
        "residual": lambda problem: CoherentCircuits(problem).residual(),
        "jacobian": lambda problem: CoherentCircuits(problem).jacobian(),
        "iterate": lambda problem: CoherentCircuits(problem).iterate(),
    },
    "linear": {"matrix": matrix_stage, "solution": solution_stage},
}


def algorithm(problem: Problem) -> Algorithm:
    match problem:
        case RootProblem():
            return detect_root(problem)
        case SystemProblem(mode="coherent"):
            return solve_coherent(problem)
        case SystemProblem():
            return solve_hybrid(problem)
    assert isinstance(problem, LinearProblem)
    return solve_linear(problem)


def stage(problem: Problem, name: str) -> Stage:
    stages = _STAGES[problem.kind]
    if name not in stages:
        raise InputError(f"a {problem.kind} problem has no stage {name!r}. It has {', '.join(stages)}.")
    return stages[name](problem)


def first_round(problem: Problem) -> list[Experiment]:
    """The experiments that a run starts with, the main one first."""
    build = next(algorithm(problem), None)
    if build is None:
        raise InputError(
            "the start already solves the problem, so a run has no circuit. Change it, or lower tol."
        )
    return build()


def one_round_only(problem: Problem) -> Problem:
    if isinstance(problem, SystemProblem):
        problem = replace(problem, rounds=1)
    return replace(problem, max_iterations=1) if isinstance(problem, IterativeProblem) else problem
