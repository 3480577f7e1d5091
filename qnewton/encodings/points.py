"""diag p(x_j) at any points of [-1, 1]^n: state preparation, the diagonal lemma, then QSVT.

Loading the coordinates as a state would divide them by their 2-norm, and amplifying them back is only
approximate. So the state holds sin(arcsin(x_j) / m), for the least m that gives it a 2-norm under 1, and the
Chebyshev polynomial T_m turns that exactly into x_j. m is about the square root of the number of points. It
multiplies the degree, and leaves alpha near the peak of p.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from itertools import count

import numpy as np

from qnewton.encodings.arrays import bits, length
from qnewton.encodings.block import BlockEncoding
from qnewton.encodings.qsvt import qsvt
from qnewton.encodings.scale import scale, zero
from qnewton.encodings.separable import Signal, sum_of_products
from qnewton.gates.logic import mark_nonzero
from qnewton.gates.routine import Op, Routine, call, gate, undo
from qnewton.polynomials import multivariate

Load = Callable[[np.ndarray], BlockEncoding]
"""From a vector to the encoding of its diagonal matrix."""


def on_points(points: np.ndarray, series: np.ndarray, load: Load) -> BlockEncoding:
    """diag p at each row of `points`. Only the coordinates are loaded, never the values of p."""
    size = len(points)
    if not series.any():
        return zero((size, size))

    def values() -> np.ndarray:
        return multivariate.at_points(series, points)

    if series.ndim > 1:
        signals, errors = zip(*(_signal(column, load) for column in points.T))
        encoding = sum_of_products(series, signals, size, values)
        drift = sum(2 * (terms - 1) * error for terms, error in zip(series.shape, errors))
        return replace(encoding, error=encoding.error + encoding.alpha * drift)

    # For odd m, T_m(sin a) = +-sin(m a), and T_k of that is T_km.
    angles = np.arcsin(points[:, 0])
    steps, sines = _amplified(lambda m: (-1) ** (m // 2) * angles, 2, load)
    stretched = np.zeros((len(series) - 1) * steps + 1)
    stretched[::steps] = series
    return replace(qsvt(sines, stretched), meaning=lambda: np.diag(values()))


def _amplified(angles: Callable[[int], np.ndarray], stride: int, load: Load) -> tuple[int, BlockEncoding]:
    """The least m of 1, 1 + stride... for which diag sin(angles(m) / m) fits alpha = 1, and that encoding."""
    candidates = ((steps, np.sin(angles(steps) / steps)) for steps in count(1, stride))
    loaded = ((steps, load(sines)) for steps, sines in candidates if length(sines) <= 1)
    return next((steps, scale(each, alpha=1.0)) for steps, each in loaded if each.alpha <= 1)


def _signal(coordinates: np.ndarray, load: Load) -> tuple[Signal, float]:
    """A variable's signal, which rotates one qubit by its angle at each point, and that signal's error.

    A query and a reflection rotate the flags' state by the arccos of the loaded sine. Quarter turns before
    and after the m queries make the direction of that rotation depend on the signal's qubit. An even
    polynomial is the same for both directions, so where the sequence succeeds the flags are back at zero, and
    the next variable can reuse them.
    """
    steps, sines = _amplified(lambda m: np.arccos((-1) ** m * coordinates) / 2, 1, load)
    query = call(sines.routine)
    qubit = sines.routine.width
    mark = mark_nonzero(range(bits(len(coordinates)), qubit), qubit, qubit + 1)

    def turn(angle: float) -> list[Op]:
        """rz(angle) unless the flags are all zero."""
        return [*mark, gate("rz", qubit, angle=-angle / 2), *undo(mark), gate("rz", qubit, angle=angle / 2)]

    reflection = call(Routine("reflection", qubit + 1, turn(math.tau)))
    quarter = call(Routine("quarter_turn", qubit + 1, turn(math.pi)))
    ops = [quarter, query]
    for step in range(1, steps):
        ops += [reflection, query.inverse() if step % 2 else query]
    return Signal(Routine("point_angle", qubit + 1, [*ops, quarter]), range(qubit)), steps * sines.error
