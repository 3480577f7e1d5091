"""diag p(x_j, y_j, ...) for a polynomial in several variables, with one flag qubit per variable.

p is a sum of products of polynomials in one variable each. An index register picks the product. Each
variable has one phase sequence whose angles that register selects, so all products share its queries.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from qnewton.encodings.arrays import bits, padded
from qnewton.encodings.block import BlockEncoding, rounding
from qnewton.encodings.grids import angle_signal, uniform_grid
from qnewton.encodings.lcu import lcu
from qnewton.encodings.scale import zero
from qnewton.encodings.tensor import tensor
from qnewton.gates.multiplexer import multiplexer
from qnewton.gates.preparation import prepare
from qnewton.gates.routine import Op, Routine, call, gate
from qnewton.polynomials import chebyshev, multivariate
from qnewton.polynomials.phases import Phases, find_phases

_MAX_LISTED_QUBITS = 7  # up to here, listing a uniform grid's angles takes fewer CX than its sum of Z gates


class Signal(NamedTuple):
    """exp(+-i t_j Z / 2) on one more qubit, where a variable is cos(t_j). `qubits` are the others."""

    routine: Routine
    qubits: Sequence[int]


def grid_units(grid: str, qubits: int) -> np.ndarray:
    """The points of a "chebyshev" or "uniform" grid on [-1, 1]."""
    return chebyshev.nodes(1 << qubits) if grid == "chebyshev" else np.linspace(-1, 1, 1 << qubits)


def grid_values(grid: str, qubits: int, series: np.ndarray) -> np.ndarray:
    """The series at each index of the product grid."""
    return multivariate.on_grid(series, [grid_units(grid, qubits)] * series.ndim).ravel(order="F")


def product_grid(grid: str, qubits: int, series: np.ndarray) -> BlockEncoding:
    """diag p on a grid of 2^qubits points per variable, the first variable on the lowest qubits."""
    size = 1 << qubits * series.ndim
    if not series.any():
        return zero((size, size))
    if grid == "chebyshev":
        signal = angle_signal(qubits)
    elif qubits <= _MAX_LISTED_QUBITS:
        signal = multiplexer("rz", np.arccos(grid_units(grid, qubits)))
    else:
        return lcu(
            [
                tensor(*(uniform_grid(qubits, each) for each in reversed(factors)))
                for factors in multivariate.products(series)
            ]
        )
    signals = [Signal(signal, range(axis * qubits, (axis + 1) * qubits)) for axis in range(series.ndim)]
    return sum_of_products(series, signals, size, lambda: grid_values(grid, qubits, series))


def sum_of_products(
    series: np.ndarray,
    signals: Sequence[Signal],
    size: int,
    values: Callable[[], np.ndarray],
) -> BlockEncoding:
    """The diagonal matrix of a non-zero series, from a signal per variable. `values` gives it in NumPy.

    alpha is the sum of the products' peaks.
    """
    terms = multivariate.products(series)
    sequences = [[_sequence(factor) for factor in term] for term in terms]
    weights = np.array([math.prod(each.scale for each in term) for term in sequences])
    relative_errors = [sum(each.error / each.scale for each in term) for term in sequences]
    by_variable = list(zip(*sequences))
    used = [axis for axis, column in enumerate(by_variable) if any(each.angles.any() for each in column)]

    first = max([bits(size), *(max(signals[axis].qubits, default=-1) + 1 for axis in used)])
    index = range(first + len(used), first + len(used) + bits(len(terms)))
    load = call(prepare(padded(np.sqrt(weights))), index, frame=True)
    ops = [load]
    for flag, axis in enumerate(used, first):
        ops += _selected_sequence(by_variable[axis], signals[axis], index, flag)
    routine, alpha = Routine("sum_of_products", index.stop, [*ops, load.inverse()]), float(weights.sum())
    error = float(weights @ relative_errors) + rounding(routine, alpha)
    return BlockEncoding(routine, (size, size), alpha, error, lambda: np.diag(values()))


def _sequence(series: np.ndarray) -> Phases:
    """A palindrome of rotation angles, for a sequence that alternates the signal with its inverse."""
    if len(series) == 1:
        return Phases(np.array([math.tau * (series[0] < 0)]), abs(series[0]), 0.0)
    # In cos(t / 2) the polynomial is even and of twice the degree, as in `chebyshev_grid`.
    phases = find_phases(np.insert(-series, range(1, len(series)), 0.0))
    forward, backward = phases.angles, phases.angles[::-1]
    angles = -(forward + backward) - math.pi * (-1) ** np.arange(len(forward))
    return Phases(angles, phases.scale, phases.error + phases.scale * np.abs(forward - backward).sum())


def _selected_sequence(sequences: Sequence[Phases], signal: Signal, index: range, flag: int) -> list[Op]:
    """Sequence i on `flag` where the index holds i. A short one is centred, so the spare signals cancel."""
    middle = max(len(each.angles) for each in sequences) // 2
    table = np.zeros((1 << len(index), middle + 1))
    for row, each in zip(table, sequences):
        half = each.angles[len(each.angles) // 2 :]
        row[: len(half)] = half
    # Rotating about x in place of y leaves the block unchanged. Between Hadamards, the rotations that the
    # index selects are then diagonal.
    turn = gate("h", flag, frame=True)
    rotations = [call(multiplexer("rz", angles), [*index, flag]) for angles in table.T]
    query = call(signal.routine, [*signal.qubits, flag], frame=True)
    ops = [turn, rotations[middle], turn]
    for step in range(2 * middle):
        ops += [query.inverse() if step % 2 else query, turn, rotations[abs(step + 1 - middle)], turn]
    return ops
