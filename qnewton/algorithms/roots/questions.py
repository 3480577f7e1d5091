"""Which route answers a root question."""

from dataclasses import replace

from qnewton.algorithms.experiment import Algorithm
from qnewton.algorithms.remarks import idle_remark
from qnewton.algorithms.roots.detection import detect_on_domain
from qnewton.algorithms.roots.isolation import isolate_roots
from qnewton.algorithms.roots.points import detect_at_points
from qnewton.algorithms.roots.power import detect_by_eigenvalues
from qnewton.problems.kinds.roots import RootProblem


def detect_root(problem: RootProblem) -> Algorithm:
    if problem.isolate:
        route = isolate_roots
    elif problem.construction == "paper":
        route = detect_by_eigenvalues
    else:
        route = detect_on_domain if problem.points is None else detect_at_points
    answer = yield from route(problem)
    remark = idle_remark(problem, "on isolation", "construction") * problem.isolate
    if problem.points is None:
        remark += idle_remark(problem, "on a grid, which loads no vector", "state_prep", "diagonal")
    return replace(answer, message=answer.message + remark)
