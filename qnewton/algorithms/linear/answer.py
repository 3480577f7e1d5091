"""A `linear` problem: its run, and a message that says which kind of solution was found."""

from qnewton.algorithms.experiment import Algorithm, Answer
from qnewton.algorithms.hybrid.solution import verdict
from qnewton.algorithms.linear.loading import own_loader
from qnewton.algorithms.linear.refinement import Refinement, as_list
from qnewton.algorithms.linear.stages import system_of
from qnewton.algorithms.linear.system import LinearSystem
from qnewton.algorithms.remarks import idle_remark
from qnewton.problems.kinds.linear import LinearProblem
from qnewton.records import Plain


def solve_linear(problem: LinearProblem) -> Algorithm:
    system = system_of(problem, for_refinement=True)
    refinement = Refinement(system, problem.rhs, problem.rhs_encoding)
    trouble = yield from refinement.run()
    progress, history = refinement.progress, refinement.history
    x, converged = progress.best, progress.verdict.converged
    if converged:
        is_exact = not progress.is_fit or progress.is_consistent(x)
        converged, sentences = _described(system, len(history), is_exact)
    else:
        sentences = [verdict(len(history), trouble), *_shape_remarks(system)]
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


def _described(system: LinearSystem, iterations: int, is_exact: bool) -> tuple[bool, list[str]]:
    """Whether the point that refinement converged to answers the problem, and what it is."""
    has_many, sentences = not system.independent_columns, [verdict(iterations, ""), *_shape_remarks(system)]
    if is_exact:
        proviso = "" if system.faithful else " once the unknowns are scaled to one size"
        return True, sentences + [f"Of the many solutions, this is the shortest{proviso}."] * has_many
    fit = "shortest least-squares solution" if has_many else "least-squares solution"
    if not system.faithful:
        return False, [
            "No solution: no x meets every equation, and the rows or columns differ too much in size for a "
            f"plain fit. This is the {fit} once they are scaled to one size."
        ]
    if len(set(system.entries.shape)) == 1:  # with a square matrix the user can hardly have wanted a fit
        singular = f"the matrix is singular, of rank {system.rank}"
        return False, [f"No solution: {singular}, and rhs is outside its range.", f"This is the {fit}."]
    return True, [*sentences, f"No x meets every equation, so this is the {fit}."]


def _shape_remarks(system: LinearSystem) -> list[str]:
    shape = system.entries.shape
    remarks = ["There are more unknowns than equations."] * (shape[1] > shape[0])
    return remarks + [f"The matrix is singular, of rank {system.rank}."] * (system.rank != min(shape))


def _given_notes(problem: LinearProblem) -> list[str]:
    notes = []
    if own_loader(problem):
        notes.append("worked out the matrix's entries for the residuals; the circuits do not load them")
    if problem.rhs_encoding:
        notes.append("worked out the entries of rhs, for the residuals; the first circuit uses its gates")
    return notes
