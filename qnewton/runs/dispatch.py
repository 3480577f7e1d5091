"""A problem's algorithm and stages, built under the choices that its settings make."""

from dataclasses import replace

from qnewton.algorithms.experiment import Algorithm, Answer, Experiment, Stage
from qnewton.errors import InputError, suggestion
from qnewton.kinds import kind_of
from qnewton.polynomials.phases import using_phase_solver
from qnewton.problems.kinds.base import IterativeProblem, Problem
from qnewton.problems.kinds.springs import SpringsProblem
from qnewton.problems.kinds.system import SystemProblem


def algorithm(problem: Problem) -> Algorithm:
    """The problem's algorithm. Its own code and its rounds both build under the problem's phase solver."""
    chosen = using_phase_solver(problem.phase_solver)
    rounds = chosen(kind_of(problem).algorithm)(problem)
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
    stages = kind_of(problem).stages
    if name not in stages:
        advice = f"It has {', '.join(stages)}." if stages else "It has none: leave the stage out."
        raise InputError(
            f"a {problem.kind} problem has no stage {name!r}.{suggestion(name, stages)} {advice}"
        )
    with using_phase_solver(problem.phase_solver):
        return kind_of(problem).stage(problem, name)


def first_round(problem: Problem) -> list[Experiment]:
    """The experiments that a run starts with, the main one first."""
    try:
        build = next(algorithm(problem))
    except StopIteration as ended:
        raise no_first_round(ended.value) from None
    return build()


def no_first_round(answer: Answer) -> InputError:
    if answer.found:
        return InputError(
            "the start already solves the problem, so a run has no circuit. Change it, or lower tol."
        )
    return InputError(f"a run ends before its first circuit. {answer.message}")


def one_round_only(problem: Problem) -> Problem:
    if isinstance(problem, SystemProblem | SpringsProblem):
        problem = replace(problem, rounds=1)
    return replace(problem, max_iterations=1) if isinstance(problem, IterativeProblem) else problem
