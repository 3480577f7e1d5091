"""Lowering alpha: uniform amplification of any encoding, and amplitude amplification of a vector."""

import math

import numpy as np

from qnewton.encodings.arguments import check_accuracy, check_encodings, check_vector, whole_number
from qnewton.encodings.arrays import length
from qnewton.encodings.block import BlockEncoding
from qnewton.encodings.qsvt import transform
from qnewton.errors import InputError
from qnewton.gates.reflection import reflect_about_zero
from qnewton.gates.routine import Routine, call, set_bits
from qnewton.polynomials.amplifying import amplifying_polynomial

_FINEST_EPS = 1e-12  # below this the fit is lost in rounding
_LEAST_REACH = 1e-9  # the fit needs an interval round zero, even for a zero matrix


def amplify(
    encoding: BlockEncoding,
    factor: float,
    eps: float = 1e-3,
    *,
    norm: float | None = None,
    phase_solver: str | None = None,
) -> BlockEncoding:
    r"""The same matrix $A$, with alpha about `factor` times smaller (the paper's Lemma 11).

    QSVT applies the odd polynomial of least degree that follows $s \mapsto \text{factor} \cdot s$ on the
    singular values. It adds one flag above the others. With the norm of $A$ at half the new alpha and eps =
    1e-3, it makes about 3 * factor queries, and more as the norm comes nearer.

    Args:
        encoding: The encoding of $A$.
        factor: At least 1. The norm of $A$ must stay under alpha / factor. The new alpha may be 1% above
            that, or 11% beyond degree 200, for the margin that the phases need.
        eps: The relative error on each singular value.
        norm: Your bound on the norm of $A$, if `norm_bound` is too high. The new `error` rests on it.
        phase_solver: "nlft" or "pyqsp". By default it is the run's choice, or "nlft".

    >>> from qnewton import encodings as enc
    >>> difference = enc.state([3, 4]) - enc.state([3, 3])
    >>> round(difference.alpha, 1), round(amplify(difference, 5, norm=1).alpha, 1)
    (9.2, 1.8)
    """
    check_encodings("amplify", encoding)
    check_accuracy(eps)
    if not 1 <= factor < math.inf:
        raise InputError(f"the factor must be at least 1, not {factor}. To raise alpha, use scale.")
    if norm is not None and not norm >= 0:
        raise InputError(f"norm must not be negative, but it is {norm}.")
    if factor == 1 or not encoding.alpha:
        return encoding
    known = encoding.norm_bound if norm is None else min(norm, encoding.norm_bound)
    largest = known + encoding.error  # bounds the block that the gates hold, which is off by the error
    if factor * largest >= encoding.alpha:
        raise InputError(
            f"cannot amplify by {factor:g}: the norm may be {largest:.6g}, which is not under the new "
            f"alpha, {encoding.alpha / factor:.6g}. Use a smaller factor, or pass a tighter bound as norm."
        )
    reach = max(largest / encoding.alpha, _LEAST_REACH)
    series, relative = amplifying_polynomial(float(factor), reach, max(eps, _FINEST_EPS))
    routine, peak, error = transform(encoding, series, phase_solver)
    if peak >= factor:  # the margin that the phases need would eat the whole gain
        return encoding
    units = encoding.alpha / factor
    return BlockEncoding(
        routine,
        encoding.shape,
        units * peak,
        encoding.error + relative * largest + units * error,
        lambda: encoding.matrix,
        (encoding,),
        known,
    )


def amplify_amplitude(vector: BlockEncoding, rounds: int) -> BlockEncoding:
    r"""The vector $\sin((2k + 1) t) \, v / \|v\|$, where $\sin t = \|v\| / \alpha$, by $k$ Grover iterates.

    The new alpha is 1. The direction of $v$ is kept exactly, and so are its system and flag qubits. It makes
    $2k + 1$ queries.

    Args:
        vector: The encoding of $v$.
        rounds: The number $k$. The flags are most likely to read zero at about $\pi / (4t) - 1/2$.

    >>> from qnewton import encodings as enc
    >>> weak = enc.scale(enc.state([3, 4]), alpha=10)
    >>> amplify_amplitude(weak, 1).matrix.ravel().round(6)
    array([0.6, 0.8])
    """
    check_vector(vector, "amplify_amplitude")
    rounds = whole_number(rounds, "rounds", 0)
    if not vector.alpha:
        return vector
    queries, width = 2 * rounds + 1, vector.routine.width
    iterate = Routine(
        "grover",
        width,
        [
            call(reflect_about_zero(len(vector.flag_qubits)), vector.flag_qubits),
            call(vector.routine.inverse, frame=True),
            call(reflect_about_zero(width)),
            call(vector.routine, frame=True),
        ],
        math.pi,
    )
    # Repeated doubling keeps the description short, however many rounds there are.
    doubled = [iterate]
    while len(doubled) < rounds.bit_length():
        doubled.append(Routine("grover", width, [call(doubled[-1])] * 2))
    routine = Routine(
        "amplified", width, [call(vector.routine), *(call(doubled[bit]) for bit in set_bits(rounds))]
    )

    def meaning() -> np.ndarray:
        size = length(vector.matrix)
        return vector.matrix / (size or 1) * math.sin(queries * math.asin(min(size / vector.alpha, 1)))

    # An error in v grows by the slope of sin t -> sin(queries t): at most queries / cos t, or queries^2.
    sine = min((vector.norm_bound + vector.error) / vector.alpha, 1)
    slope = queries / max(math.sqrt(1 - sine**2), 1 / queries)
    error = slope * vector.error / vector.alpha + 1e-15 * queries * width
    return BlockEncoding(routine, vector.shape, 1.0, error, meaning, (vector,), min(queries * sine, 1))
