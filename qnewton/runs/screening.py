"""Refusals that need no circuit, and so need not wait the seconds that Qiskit takes to load."""

from qnewton.backends.limits import MAX_QUBITS, too_large
from qnewton.problems.approximation import check_defined
from qnewton.problems.kinds.base import Problem
from qnewton.problems.kinds.roots import DetectingProblem, RootProblem

_MOST_UNKNOWNS = 3  # in more, the search for poles is slow itself


def refuse_poles(problem: Problem) -> None:
    """The user's own points and the paper's route need one fit of f on the whole domain."""
    if not isinstance(problem, RootProblem) or problem.isolate or len(problem.domain) > _MOST_UNKNOWNS:
        return
    if problem.points is not None or problem.construction == "paper":
        check_defined(problem.function, problem.domain)


def refuse_wide_grid(problem: Problem, backend: object, aer_method: str | None) -> None:
    """Aer's state vector holds the grid's qubits, and at least one more."""
    if isinstance(problem, DetectingProblem) and backend == "aer" and aer_method in (None, "statevector"):
        qubits = (problem.grid_qubits or 0) * len(problem.domain) + 1
        if qubits > MAX_QUBITS:
            raise too_large(f"it has at least {qubits} qubits, over the limit of {MAX_QUBITS}")
