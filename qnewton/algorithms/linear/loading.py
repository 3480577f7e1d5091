"""Which builder loads a matrix, by the problem's `encoding`."""

from qnewton.algorithms.linear.matrices import Matrix, as_dense
from qnewton.encodings import BlockEncoding, dense, dilation, from_entries, sparse
from qnewton.problems.kinds.base import IterativeProblem


def load_matrix(problem: IterativeProblem, matrix: Matrix) -> BlockEncoding:
    if problem.encoding in ("auto", "sparse"):
        return from_entries(matrix) if problem.encoding == "auto" else sparse(matrix)
    return (dense if problem.encoding == "dense" else dilation)(as_dense(matrix))


def loading_note(problem: IterativeProblem) -> list[str]:
    if problem.encoding != "dilation":
        return []
    return ["took the matrix's SVD and built its encoding from the factors, as encoding = dilation asks"]
