"""A weight for each equation and a unit for each unknown, from the point and not from the user's units."""

import numpy as np

from qnewton.algorithms.evaluation import Evaluation
from qnewton.algorithms.hybrid.linear_model import Bounds
from qnewton.algorithms.linear.conditioning import bounded, candidate_factors
from qnewton.algorithms.linear.matrices import stored

_MOST_SWEEPS = 200  # each sweep brings an outlying column at least 1.4 times nearer the rest
_BALANCED = 1.3  # the ratio of column lengths at which more sweeps would barely improve the condition number
# As a share of the residual. A column that is short by chance must not license a leap.
_SHORTEST_COLUMN = 1e-2
_NEAR = 4  # the spread of factors within which another scaling judges a coarse step much as the balanced one


def typical_sizes(at: Evaluation, largest: np.ndarray, bounds: Bounds | None) -> np.ndarray:
    """A positive size for each unknown, given the `largest` that it has been.

    One that is small beside the other terms of its equations gets the distance over which it matters there.
    """
    if at.equations.unknown_sizes:
        return np.broadcast_to(at.equations.unknown_sizes(at.x), at.x.shape)
    sizes = np.maximum(np.abs(at.x), np.minimum(at.natural_units, largest))
    while not sizes.all():  # those that have always been zero take their sizes from the rest
        terms = np.maximum(at.terms, _slopes(at) @ sizes)
        found = _reciprocal((_reciprocal(terms)[:, np.newaxis] * _slopes(at)).max(axis=0))
        if not found[sizes == 0].any():
            widths = np.inf if bounds is None else bounds[1] - bounds[0]
            found = np.where(widths < 1e140, widths, 1)
        sizes = np.where(sizes > 0, sizes, found)
    return sizes


def natural_weights(at: Evaluation, sizes: np.ndarray) -> np.ndarray:
    """Weights under which each equation changes by about 1 as the unknowns move by their sizes.

    An equation that is flat here is weighed by its value.
    """
    return _positive(_reciprocal(np.hypot(_lengths(_slopes(at) * sizes), at.residuals)))


def cheapest_scaling(
    at: Evaluation, sizes: np.ndarray, sigma_min: float | None
) -> tuple[np.ndarray, np.ndarray]:
    """The weights and units for Newton's step: the balanced ones, or others near them that take fewer gates.

    No scaling at all is among the others, since it keeps any pattern that makes the Jacobian cheap to load.
    """
    weights, units = _balanced(at, sizes)
    jacobian = stored(np.asarray(at.jacobian))
    near = [
        bounded(jacobian, rows, columns, sigma_min)
        for rows, columns in candidate_factors(jacobian, units)
        if _is_near(rows, weights) and _is_near(columns, units)
    ]
    if not any(each.sigma_min for each in near):
        return weights, units
    options = [bounded(jacobian, weights, units, sigma_min), *near]
    best = min(options, key=lambda each: each.cost(jacobian))
    return best.rows * np.median(weights / best.rows), best.columns * np.median(units / best.columns)


def _balanced(at: Evaluation, sizes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Weights and units that give the Jacobian's rows and columns about equal lengths.

    That makes its inverse cheap. Sinkhorn's sweeps start from `sizes`, so the user's units do not matter.
    """
    slopes, weights, units = _slopes(at), natural_weights(at, sizes), sizes
    for _ in range(_MOST_SWEEPS):
        weights = weights * _positive(_reciprocal(_lengths(weights[:, np.newaxis] * slopes * units)))
        columns = _lengths((weights[:, np.newaxis] * slopes * units).T)
        if columns.max() < _BALANCED * columns[columns > 0].min(initial=np.inf):
            break
        balanced = units * _positive(_reciprocal(columns / columns.max()))
        if np.ptp(np.log(balanced / sizes)) > 200:  # no scaling balances this pattern of entries
            break
        units = balanced
    return weights, units


def least_squares_scaling(at: Evaluation, sizes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Equal weights, since any others would move the minimum, and Marquardt's units: columns of length 1."""
    weights = np.full(len(at.values), natural_weights(at, sizes).min())
    columns = _lengths((weights[0] * _slopes(at) * sizes).T)
    shortest = _SHORTEST_COLUMN * weights[0] * at.residuals.max()
    return weights, sizes * _positive(_reciprocal(np.maximum(columns, shortest)))


def _is_near(factors: np.ndarray, others: np.ndarray) -> bool:
    return bool(np.ptp(np.log(factors) - np.log(others)) < np.log(_NEAR))


def _slopes(at: Evaluation) -> np.ndarray:
    assert at.slopes is not None
    return at.slopes


def _lengths(sizes: np.ndarray) -> np.ndarray:
    """Of each row of a matrix with no negative entry, without overflow."""
    largest = sizes.max(axis=1)
    return largest * np.linalg.norm(sizes * _reciprocal(largest)[:, np.newaxis], axis=1)


def _reciprocal(values: np.ndarray) -> np.ndarray:
    """1 / values, and zero where that would overflow."""
    return np.divide(1, values, out=np.zeros(values.shape), where=values > 1e-290)


def _positive(factors: np.ndarray) -> np.ndarray:
    return np.where(factors > 0, factors, 1)
