"""A `linear` problem: its run, with a message that says which kind of solution was found, and its stages."""

from qnewton.algorithms.experiment import Algorithm, Answer, Stage
from qnewton.algorithms.hybrid.solution import verdict
from qnewton.algorithms.linear.loading import load_matrix, own_loader
from qnewton.algorithms.linear.matrices import singular_values
from qnewton.algorithms.linear.refinement import Refinement, as_list
from qnewton.algorithms.linear.solve import refuse_paper_route, solved_once
from qnewton.algorithms.linear.system import LinearSystem
from qnewton.algorithms.remarks import idle_remark
from qnewton.algorithms.toolkit import labelled
from qnewton.errors import InputError
from qnewton.problems.kinds.linear import LinearProblem
from qnewton.records import Plain

_MAX_CHECKED_SIDE = 1024  # up to this size the `solution` stage checks a given sigma_min


def solve_linear(problem: LinearProblem) -> Algorithm:
    system = _system(problem)
    refinement = Refinement(system, problem.rhs, problem.rhs_encoding)
    trouble = yield from refinement.run()
    progress, history, shape = refinement.progress, refinement.history, problem.matrix.shape
    x, converged = progress.best, progress.verdict.converged
    if converged:
        is_exact = not progress.is_fit or progress.is_consistent(x)
        converged, sentences = _described(system, shape, verdict(len(history), ""), is_exact)
    else:
        sentences = [verdict(len(history), trouble), *_shape_remarks(system, shape)]
    if progress.hides_unknowns:
        sentences.append("Unknowns that are tiny beside the others are known only to their error_estimate.")
    if problem.default_rhs:
        sentences.append("No rhs was given, so all ones were used.")

    values: Plain = {"solution": as_list(x), "error_estimate": progress.error_estimate().tolist()}
    if progress.is_fit:
        values["normal_residual"] = progress.normal_residual(x)
    values |= {"residual": progress.relative_residual(x), "converged": converged, "history": history}
    idle = ("diagonal", "encoding") if problem.matrix_encoding else ("diagonal",)
    message = " ".join(sentences) + idle_remark(problem, "on this linear system", *idle)
    return Answer(converged, message, values, [*refinement.classical(), *_given_notes(problem)])


def matrix_stage(problem: LinearProblem) -> Stage:
    _refuse_paper_route(problem)
    loader = own_loader(problem)
    matrix = loader() if loader else load_matrix(problem, problem.entries)
    return Stage.of(labelled(matrix, "A"))


def solution_stage(problem: LinearProblem) -> Stage:
    if problem.sigma_min and max(problem.matrix.shape) <= _MAX_CHECKED_SIDE:
        least = singular_values(problem.entries)[-1]
        if least < problem.sigma_min * (1 - 1e-9):
            raise InputError(
                f"sigma_min is {problem.sigma_min:g}, but the matrix has a singular value of {least:.6g}. "
                "Lower it."
            )
    system = _system(problem, levels_blocks=False)
    if not system.faithful:
        raise InputError(
            "the rows or columns differ too much in size for the pseudo-inverse to be built. Rescale them."
        )
    return solved_once(system, problem.rhs, problem.rhs_encoding)


LINEAR_STAGES = {"matrix": matrix_stage, "solution": solution_stage}


def _system(problem: LinearProblem, levels_blocks: bool = True) -> LinearSystem:
    _refuse_paper_route(problem)
    if (loader := own_loader(problem)) or problem.rhs_encoding:  # scaling would change what the gates load
        return LinearSystem.unscaled(problem, problem.entries, loader)
    return LinearSystem.of(problem, problem.entries, problem.rhs if levels_blocks else None)


def _described(
    system: LinearSystem, shape: tuple[int, int], message: str, is_exact: bool
) -> tuple[bool, list[str]]:
    """Whether the point that refinement converged to answers the problem, and what it is."""
    has_many = not system.independent_columns
    if is_exact:
        which = "the shortest" if system.faithful else "the shortest once the unknowns are scaled to one size"
        return True, [
            message,
            *_shape_remarks(system, shape),
            *[f"Of the many solutions, this is {which}."] * has_many,
        ]
    fit = "shortest least-squares solution" if has_many else "least-squares solution"
    if not system.faithful:
        return False, [
            "No solution: no x meets every equation, and the rows or columns differ too much in size for a "
            f"plain fit. This is the {fit} once they are scaled to one size."
        ]
    if shape[0] == shape[1]:  # the user can hardly have been asking for a fit
        singular = f"the matrix is singular, of rank {system.rank}"
        return False, [f"No solution: {singular}, and rhs is outside its range.", f"This is the {fit}."]
    return True, [
        message,
        *_shape_remarks(system, shape),
        f"No x meets every equation, so this is the {fit}.",
    ]


def _shape_remarks(system: LinearSystem, shape: tuple[int, int]) -> list[str]:
    remarks = ["There are more unknowns than equations."] * (shape[1] > shape[0])
    return remarks + [f"The matrix is singular, of rank {system.rank}."] * (system.rank != min(shape))


def _given_notes(problem: LinearProblem) -> list[str]:
    notes = []
    if own_loader(problem):
        notes.append(
            "worked out the matrix's entries, for the residuals and sigma_min; circuits use its gates"
        )
    if problem.rhs_encoding:
        notes.append("worked out the entries of rhs, for the residuals; the first circuit uses its gates")
    return notes


def _refuse_paper_route(problem: LinearProblem) -> None:
    refuse_paper_route(problem, "write the equations as a system with mode = coherent")
