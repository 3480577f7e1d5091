"""The quantum singular value transformation (QSVT)."""

import math

import numpy as np
from numpy.polynomial import Chebyshev, Polynomial
from numpy.polynomial.chebyshev import chebval
from numpy.typing import ArrayLike

from qnewton.encodings.arguments import check_encodings
from qnewton.encodings.arrays import bits, numeric
from qnewton.encodings.block import BlockEncoding
from qnewton.encodings.scale import zero
from qnewton.errors import InputError
from qnewton.gates.control import controlled
from qnewton.gates.logic import mark_nonzero
from qnewton.gates.multiplexer import multiplexer
from qnewton.gates.queries import split_query, whole_query
from qnewton.gates.routine import Op, Routine, call, gate, undo
from qnewton.polynomials import chebyshev
from qnewton.polynomials.phases import find_phases


def qsvt(
    encoding: BlockEncoding,
    polynomial: ArrayLike | Chebyshev | Polynomial,
    *,
    phase_solver: str | None = None,
) -> BlockEncoding:
    r"""A real polynomial $p$ of an encoded matrix, from as many queries as its degree (the paper's Lemma 2).

    For a Hermitian $A$ the result is $p(A)$. In general, with $A = U S V^\dagger$, the odd terms give
    $U p(S) V^\dagger$ and the even terms $V p(S) V^\dagger$. The new alpha is just over the peak of $p$ on
    $[-\alpha, \alpha]$, and one flag is added above the others. If $p$ has terms of both parities, $A$ must
    be square, there are two new flags, and alpha is the sum of the two parts' peaks.

    Args:
        encoding: The encoding of $A$.
        polynomial: An array of Chebyshev coefficients in $A / \alpha$. Or a NumPy `Polynomial` or
            `Chebyshev`, which is a function of $A$ itself.
        phase_solver: "nlft" or "pyqsp". By default it is the run's choice, or "nlft".

    >>> from qnewton import encodings as enc
    >>> qsvt(enc.dense([[2, 1], [1, 0]]), Polynomial([1, 0, 1])).matrix.round(6)
    array([[6., 2.],
           [2., 2.]])
    """
    check_encodings("qsvt", encoding)
    if not encoding.alpha:
        raise InputError("QSVT needs a non-zero alpha. Give a zero matrix one with scale(A, alpha=1).")
    if isinstance(polynomial, Chebyshev | Polynomial):
        polynomial = polynomial.convert(domain=[-encoding.alpha, encoding.alpha], kind=Chebyshev).coef
    series = real_series(polynomial)
    even, odd = chebyshev.parity_part(series, 0), chebyshev.parity_part(series, 1)
    rows, columns = encoding.shape
    if len(even) and len(odd) and rows != columns:
        raise InputError(f"a polynomial of mixed parity needs a square matrix, not {rows} x {columns}.")
    shape = (rows if len(odd) else columns, columns)
    if not series.any():
        return zero(shape)

    def meaning() -> np.ndarray:
        left, values, right = np.linalg.svd(encoding.matrix / encoding.alpha)
        result = np.zeros(shape, dtype=right.dtype)
        if len(odd):
            result += left[:, : len(values)] * chebval(values, odd) @ right[: len(values)]
        if len(even):
            result += right.conj().T * chebval(np.pad(values, (0, columns - len(values))), even) @ right
        return result

    routine, alpha, error = transform(encoding, series, phase_solver)
    error += chebyshev.sensitivity(series, encoding.error / encoding.alpha)
    return BlockEncoding(routine, shape, alpha, error, meaning, (encoding,))


def real_series(coefficients: ArrayLike) -> np.ndarray:
    series = numeric(coefficients, "the polynomial", 1)
    if np.iscomplexobj(series):
        raise InputError("the polynomial must be real. Add its real and imaginary parts with lcu.")
    return series


def transform(
    encoding: BlockEncoding, series: np.ndarray, phase_solver: str | None = None
) -> tuple[Routine, float, float]:
    """The QSVT routine for a non-zero Chebyshev series, its alpha, and the error of its phases.

    That error is against the polynomial of the block that the gates really hold. The caller adds the effect
    of `encoding.error`, which depends on the polynomial.
    """
    parts = sorted(filter(len, (chebyshev.parity_part(series, parity) for parity in (0, 1))), key=len)
    sequences = [find_phases(part, phase_solver) for part in parts]
    alpha = sum(sequence.scale for sequence in sequences)
    degree, mixed = len(parts[-1]) - 1, len(parts) == 2

    # The flag `real` runs the sequence and its complex conjugate in superposition, which keeps the real part
    # of the polynomial. If there is an even and an odd part, the flag `parity` chooses between them.
    real, parity = encoding.routine.width, encoding.routine.width + 1
    width = parity + mixed
    angles = np.zeros((max(degree, 1), len(parts)))
    for column, sequence in enumerate(sequences):
        reflection = _reflection_angles(sequence.angles)
        angles[: len(reflection), column] = reflection

    def rotate(step: int) -> Op:
        if mixed:
            return call(multiplexer("rz", -2 * angles[step]), [parity, real])
        return gate("rz", real, angle=-2 * angles[step, 0])

    opening = [gate("h", real, frame=True)]
    if mixed:
        opening.append(
            gate("ry", parity, angle=2 * math.acos(math.sqrt(sequences[0].scale / alpha)), frame=True)
        )
    parts_of = whole_query if mixed or not degree else split_query
    before, query, after, flags = parts_of(encoding.routine, *map(bits, encoding.shape))
    if degree % 2 == 0:
        before = [op._replace(frame=True) for op in before]
        after = undo(before)
    # After the first, third... query the row index is out; after the others, the column index.
    queries = (query, query.inverse)
    marks = [mark_nonzero(side, real, width, work_is_spare=query.qubits > query.width) for side in flags]
    # All that lies between two rotations: unmark, query, mark. A mark may leave its work qubit set until the
    # next call undoes it, which is safe because every call is given the same one.
    across = Routine("query", width, [*undo(marks[1]), call(query), *marks[0]])
    links = (call(across, frame=True), call(across.inverse, frame=True))
    ops = [*before, *opening, rotate(0)]
    for step in range(degree):
        side, is_last = step % 2, step == degree - 1
        if step and not is_last:
            ops += [links[side], rotate(step + 1)]
            continue
        ops += undo(marks[1 - side]) if step else []
        if mixed and is_last:  # only the longer part makes the last query
            ops.append(call(controlled(queries[side]), [parity, *range(real)]))
        else:  # without the rotations the queries cancel in pairs, so at most one needs a control
            ops.append(call(queries[side], frame=step > 0 or (degree - mixed) % 2 == 0))
        ops += [] if is_last else [*marks[side], rotate(step + 1)]
    error = sum(sequence.error for sequence in sequences) + 2e-15 * (degree + 1) * alpha
    return Routine("qsvt", width, [*ops, *undo(opening), *after]), alpha, error


def _reflection_angles(phases: np.ndarray) -> np.ndarray:
    """One overall angle, then one between each two queries, for a signal that is a reflection.

    The real part of that sequence is the polynomial.
    """
    degree = len(phases) - 1
    if degree == 0:
        return phases - math.pi / 2
    overall = phases[0] + phases[-1] + (degree - 2) % 4 * math.pi / 2
    return np.concatenate([[overall], phases[1:-1] - math.pi / 2])
