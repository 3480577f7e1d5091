"""A `linear` problem's system, and its stages: the matrix, and the solution from one circuit."""

from qnewton.algorithms.experiment import Stage
from qnewton.algorithms.linear.conditioning import SingularError
from qnewton.algorithms.linear.loading import load_matrix, own_loader
from qnewton.algorithms.linear.matrices import singular_values
from qnewton.algorithms.linear.planning import DEFAULT_EPS
from qnewton.algorithms.linear.system import LinearSystem
from qnewton.algorithms.remarks import refuse_paper_route
from qnewton.algorithms.toolkit import labelled, load_vector
from qnewton.encodings import BlockEncoding
from qnewton.errors import InputError
from qnewton.problems.kinds.linear import LinearProblem

_MAX_CHECKED_SIDE = 1024  # up to this size the `solution` stage checks a given sigma_min
_PAPER_ADVICE = "write the equations as a system with mode = coherent"


def system_of(problem: LinearProblem, *, for_refinement: bool) -> LinearSystem:
    """The problem's matrix, scaled unless that would change what the user's own gates load."""
    refuse_paper_route(problem, _PAPER_ADVICE)
    if (loader := own_loader(problem)) or problem.rhs_encoding:
        system = LinearSystem.unscaled(problem, problem.entries, loader)
    else:
        system = LinearSystem.of(problem, problem.entries, problem.rhs if for_refinement else None)
    system.label, system.rhs_label = "A", "residual" if for_refinement else "b"
    return system


def matrix_stage(problem: LinearProblem) -> Stage:
    """The matrix, unscaled."""
    refuse_paper_route(problem, _PAPER_ADVICE)
    loader = own_loader(problem)
    return Stage.of(labelled(loader() if loader else load_matrix(problem, problem.entries), "A"))


def solution_stage(problem: LinearProblem) -> Stage:
    """The pseudo-inverse times rhs, to within eps."""
    _check_sigma_min(problem)
    system = system_of(problem, for_refinement=False)
    if system.rank == 0:
        raise SingularError("the matrix is zero, so there is nothing to invert.")
    if not system.faithful:
        raise InputError("the rows or columns differ too much in size for a pseudo-inverse. Rescale them.")
    rhs: BlockEncoding = problem.rhs_encoding or load_vector(problem, system.scaling.rows * problem.rhs)
    solved = system.inverse(problem.eps or DEFAULT_EPS) @ labelled(rhs, system.rhs_label)
    return Stage.of(solved, system.scaling.columns)


LINEAR_STAGES = {"matrix": matrix_stage, "solution": solution_stage}


def _check_sigma_min(problem: LinearProblem) -> None:
    """A run checks its own residual, but nothing else would notice a stage built on a false bound."""
    if problem.sigma_min and max(problem.matrix.shape) <= _MAX_CHECKED_SIDE:
        least = singular_values(problem.entries)[-1]
        if least < problem.sigma_min * (1 - 1e-9):
            raise InputError(
                f"sigma_min is {problem.sigma_min:g}, but the matrix has a singular value of {least:.6g}. "
                "Lower it."
            )
