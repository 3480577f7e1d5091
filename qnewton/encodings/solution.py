"""The solution of a linear system by kernel reflection."""

import math

import numpy as np

from qnewton.encodings.arguments import check_accuracy, check_encodings, check_vector
from qnewton.encodings.arrays import bits
from qnewton.encodings.arrays import length as norm
from qnewton.encodings.block import BlockEncoding
from qnewton.encodings.product import product
from qnewton.encodings.qsvt import transform
from qnewton.encodings.scale import zero
from qnewton.errors import InputError
from qnewton.gates.control import call_when
from qnewton.gates.routine import Routine, call, gate, set_bits
from qnewton.polynomials import chebyshev
from qnewton.polynomials.inverse import InverseFit

_RANK_TOLERANCE = 1e-12  # singular values under this share of the largest count as zero


def solution(
    A: BlockEncoding,
    b: BlockEncoding,
    sigma_min: float,
    length: float,
    eps: float = 1e-3,
    *,
    phase_solver: str | None = None,
) -> BlockEncoding:
    r"""The solution $x = A^{-1} b$, by kernel reflection from a guess $t$ at its length.

    The matrix $G = [A, -b/t]$ has one more column than $A$, and $(x, t)$ is in its kernel. QSVT on $G$
    reflects that column's basis state $e$ about the kernel, which leaves

    $$\sin 2\theta \, \frac{x}{|x|} + \cos 2\theta \, e, \qquad \tan\theta = |x| / t .$$

    The encoded vector is $t$ times the first term, $2 t^2 x / (t^2 + |x|^2)$, and alpha is just above $t$.
    With the right guess that is $x$ itself, and the flags nearly always read zero. A guess that is off by a
    factor of 2 still gives the exact direction, 64% of the time.

    It takes about $(\alpha_A / \sigma_{\min}) \ln(4 / \epsilon)$ queries to each of $A$ and $b$. In
    comparison, `pseudo_inverse(A, ...) @ b` queries $b$ once, but must be amplified by a further
    $|b| / (\sigma_{\min} |x|)$. The method is Dalzell's (arXiv:2406.12086), on a simpler matrix $G$ that
    prepares $b$ once for each query. The lowest flag is 1 in the state $e$.

    Args:
        A: The matrix, of any shape. If there are many solutions, $x$ is the shortest.
        b: The right-hand side, which must lie in the range of $A$.
        sigma_min: A lower bound on the non-zero singular values of $A$. The error bound rests on it.
        length: The guess $t$.
        eps: The error, as a share of `length`.
        phase_solver: "nlft" or "pyqsp". By default it is the run's choice, or "nlft".

    Returns:
        The encoded vector.

    >>> from qnewton import encodings as enc
    >>> x = enc.solution(enc.dense([[2, 1], [0, 3]]), enc.state([2, -12]), sigma_min=1.8, length=5)
    >>> x.matrix.ravel().round(6).tolist(), round(x.alpha, 1), enc.verify(x) < 5e-3
    ([3.0, -4.0], 5.1, True)
    """
    check_encodings("solution", A)
    check_vector(b, "solution")
    check_accuracy(eps)
    if A.shape[0] != b.shape[0]:
        raise InputError(f"A has {A.shape[0]} rows, so b needs as many entries, but it has {b.shape[0]}.")
    if not 0 < length < math.inf:
        raise InputError(f"length must be a positive guess at the solution's length, not {length}.")
    if not A.error < sigma_min <= A.norm_bound * (1 + 1e-12):
        raise InputError(
            f"sigma_min must exceed the encoding's error, {A.error:.3g}, and cannot exceed the matrix's "
            f"norm, at most {A.norm_bound:.6g}; it is {sigma_min:.6g}."
        )
    if not b.alpha:
        return zero((A.shape[1], 1))

    matrix = augmented(A, b, length)
    fit = InverseFit.within(eps / 2, sigma_min / matrix.alpha)
    series = fit.reflection()
    routine, peak, error = reflected_column(matrix, matrix.shape[1] // 2, series, phase_solver)
    error += 2 * fit.error + chebyshev.sensitivity(series, matrix.error / matrix.alpha)

    def meaning() -> np.ndarray:
        x = np.linalg.pinv(A.matrix, rtol=_RANK_TOLERANCE) @ b.matrix
        return 2 * x / (1 + (norm(x) / length) ** 2)

    return BlockEncoding(routine, (A.shape[1], 1), length * peak, length * error, meaning, (matrix,), length)


def augmented(matrix: BlockEncoding, rhs: BlockEncoding, guess: float) -> BlockEncoding:
    """[A, -b / guess], with A's columns padded to a power of two so that one qubit selects the new column.

    The two alphas add in quadrature. The shape has as many columns as that qubit allows, the rest zero.
    """
    rows, columns = matrix.shape
    outputs, selector = bits(rows), bits(columns)
    first_column = Routine("first_column", selector)
    column = product(rhs, BlockEncoding(first_column, (1, columns), 1.0, 0.0, lambda: np.eye(1, columns)))
    # The selector sits just above the column index. In a tall matrix a row bit is swapped in there.
    width = max(matrix.routine.width, column.routine.width) + 1
    stand_in = max(outputs, selector)
    wires = [stand_in if qubit == selector < outputs else qubit for qubit in range(stand_in)]
    wires += range(stand_in + 1, width)
    swap = [(selector, stand_in), (stand_in, selector), (selector, stand_in)] if selector < outputs else []
    ops = [
        *call_when(matrix.routine, wires[: matrix.routine.width], {selector: 0}),
        *call_when(column.routine, wires[: column.routine.width], {selector: 1}),
        gate("ry", selector, angle=2 * math.atan2(rhs.alpha / guess, matrix.alpha)),
        *(gate("cx", *pair) for pair in swap),
    ]

    def meaning() -> np.ndarray:
        halves = matrix.matrix, -column.matrix / guess
        return np.hstack([np.pad(half, [(0, 0), (0, (1 << selector) - columns)]) for half in halves])

    return BlockEncoding(
        Routine("augmented", width, ops),
        (rows, 2 << selector),
        math.hypot(matrix.alpha, rhs.alpha / guess),
        math.hypot(matrix.error, rhs.error / guess),
        meaning,
        (matrix, rhs),
    )


def reflected_column(
    matrix: BlockEncoding, column: int, series: np.ndarray, phase_solver: str | None = None
) -> tuple[Routine, float, float]:
    """An even series of the matrix, applied to one column's basis state: routine, alpha and error."""
    reflection, peak, error = transform(matrix, series, phase_solver)
    ops = [*(gate("x", qubit) for qubit in set_bits(column)), call(reflection)]
    return Routine("solution", reflection.width, ops), peak, error
