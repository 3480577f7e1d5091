"""Row and column scaling, and the bound on the least singular value that an inverse needs."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import LinearOperator, cg

from qnewton.algorithms.linear.matrices import (
    NEGLIGIBLE,
    Matrix,
    frobenius_norm,
    least_singular_value,
    row_lengths,
    scaled,
    singular_values,
)
from qnewton.errors import InputError

_SWEEPS = 30  # of equilibration, which converges slowly where the matrix is nearly triangular
_LARGEST_LOG_FACTOR = 300  # keeps the product of a row factor and a column factor finite
_WELL_CONDITIONED = 10  # rms singular value over the least: no further scaling is worth looking for
_HOPELESS = 3000  # the same ratio, where even a coarse inverse nears the limit on the degree
_PATTERN_HANDICAP = 1.05  # scaling can spoil a pattern that loads cheaply
_DIGITS_TO_DOUBLE = (
    40  # factors that span this many digits about double the rounds needed in the user's units
)
_UNEVEN_BLOCKS = 1e3  # independent blocks whose right-hand sides differ by more than this are levelled


class SingularError(InputError):
    """The matrix to invert is singular to working precision."""


class Scaling(NamedTuple):
    """Factors for the rows and the columns, and a lower bound on the scaled matrix's singular values."""

    rows: np.ndarray
    columns: np.ndarray
    sigma_min: float

    def apply(self, matrix: Matrix) -> Matrix:
        return scaled(matrix, self.rows, self.columns)

    @property
    def scales(self) -> bool:
        return bool((self.rows != 1).any() or (self.columns != 1).any())

    def condition(self, matrix: Matrix) -> float:
        """The scaled matrix's Frobenius norm over the bound, which the inverse's degree follows."""
        return frobenius_norm(self.apply(matrix)) / self.sigma_min if self.sigma_min else math.inf

    def cost(self, matrix: Matrix) -> float:
        """The condition, marked up if the factors could spoil a pattern that loads cheaply."""
        return self.condition(matrix) * _PATTERN_HANDICAP**self.scales


class Conditioning(NamedTuple):
    """A scaling and the rank. Unless `faithful`, the scaling changes which fit or solution is best."""

    scaling: Scaling
    rank: int
    faithful: bool = True


def row_factors(matrix: Matrix) -> np.ndarray:
    """Factors that give each non-zero row length 1."""
    lengths = row_lengths(matrix)
    return 1 / np.where(lengths > 1e-300, lengths, 1)


def equilibrated_columns(matrix: Matrix, start: np.ndarray | None = None) -> np.ndarray:
    """Column factors after which scaling the rows to length 1 leaves the columns near length 1 too."""
    ones = np.ones(matrix.shape[1])
    columns = ones if start is None else start
    for _ in range(_SWEEPS):
        previous, columns = columns, row_factors(scaled(matrix, _unit_rows(matrix, columns), ones).T)
        if np.abs(columns / previous - 1).max() < 1e-3:
            break
    return columns


def unit_free_columns(matrix: Matrix) -> np.ndarray:
    """Equilibrating column factors that give the same scaled matrix whatever its units were.

    The sweeps start from Curtis and Reid's scaling, which makes the logarithms of the non-zero entries as
    small as possible in the least-squares sense. On their own they can take thousands of steps.
    """
    entries = sparse.coo_array(matrix)
    entries.eliminate_zeros()
    height, size = matrix.shape[0], sum(matrix.shape)
    ends = np.concatenate([entries.row, entries.col + height])  # each entry joins a row to a column

    def gather(per_entry: np.ndarray) -> np.ndarray:
        return np.bincount(ends, np.tile(per_entry, 2), size)

    normal = LinearOperator(
        (size, size), lambda logs: gather(logs[ends].reshape(2, -1).sum(axis=0)), dtype=float
    )
    logs = cg(normal, -gather(np.log(np.abs(entries.data))), rtol=1e-8, maxiter=4 * size)[0]
    return equilibrated_columns(
        matrix, np.exp(np.clip(logs[height:], -_LARGEST_LOG_FACTOR, _LARGEST_LOG_FACTOR))
    )


def candidate_factors(matrix: Matrix, start: np.ndarray) -> list[tuple[np.ndarray, np.ndarray]]:
    """Row and column factors to choose from: none, and those of equilibration from the columns `start`."""
    columns = equilibrated_columns(matrix, start)
    return [(np.ones(matrix.shape[0]), np.ones(matrix.shape[1])), (_unit_rows(matrix, columns), columns)]


def scalings(
    matrix: Matrix, sigma_min: float | None, more_columns: Iterable[np.ndarray] = ()
) -> list[Scaling]:
    """The regular ones among: no scaling, equilibration, and unit rows after each of `more_columns`.

    The bound comes from the user's `sigma_min` if there is one, and otherwise from the singular values.
    """
    if not (found := _square_scalings(matrix, sigma_min, more_columns)):
        raise SingularError("the matrix is singular.")
    return found


def bounded(matrix: Matrix, rows: np.ndarray, columns: np.ndarray, sigma_min: float | None) -> Scaling:
    """These factors with their bound, which is 0 if the matrix does not have full rank."""
    entries = scaled(matrix, rows, columns)
    if not (norm := frobenius_norm(entries)):
        return Scaling(rows, columns, 0.0)
    if sigma_min:
        return Scaling(rows, columns, float(sigma_min * rows.min() * columns.min()))
    least = least_singular_value(entries)
    return Scaling(rows, columns, least if least > NEGLIGIBLE * norm else 0.0)


def conditioned(matrix: Matrix, sigma_min: float | None, *, spectral: bool = False) -> Conditioning:
    """The scaling that makes the pseudo-inverse cheapest without changing what it gives, and the rank.

    Scaling the rows reweights a least-squares fit, and scaling the columns changes which solution is
    shortest. So rows are scaled only if they are independent, and likewise columns, unless nothing could be
    solved otherwise. A given `sigma_min` promises full rank. `spectral` says that alpha will be the spectral
    norm.
    """
    height, breadth = matrix.shape
    full_rank = min(matrix.shape)

    def cost(each: Scaling) -> float:
        size = singular_values(each.apply(matrix))[0] / each.sigma_min if spectral else each.condition(matrix)
        digits = np.ptp(np.log10(each.rows)) + np.ptp(np.log10(each.columns))
        return float(size * _PATTERN_HANDICAP**each.scales * (1 + digits / _DIGITS_TO_DOUBLE))

    def is_under(limit: float, options: list[Scaling], rank: int = full_rank) -> bool:
        return any(each.condition(matrix) < limit * math.sqrt(rank) for each in options)

    if height == breadth:
        options = _square_scalings(matrix, sigma_min)
    else:
        rows = row_factors(matrix) if height < breadth else np.ones(height)
        columns = row_factors(matrix.T) if height > breadth else np.ones(breadth)
        options = _regular(matrix, sigma_min, [(rows, columns)])
    if options and (sigma_min or is_under(_WELL_CONDITIONED if height == breadth else _HOPELESS, options)):
        return Conditioning(min(options, key=cost), full_rank)
    if not frobenius_norm(matrix):
        return Conditioning(Scaling(np.ones(height), np.ones(breadth), 0.0), 0)

    columns = unit_free_columns(matrix)
    balanced = bounded(matrix, _unit_rows(matrix, columns), columns, None)
    if options or balanced.sigma_min:
        best = min([*options, balanced], key=lambda each: cost(each) if each.sigma_min else math.inf)
        return Conditioning(best, full_rank, height == breadth or best is not balanced)

    rank, least = _deficient_rank(balanced.apply(matrix))
    plain = Scaling(np.ones(height), np.ones(breadth), float(singular_values(matrix)[rank - 1]))
    balanced = balanced._replace(sigma_min=least)
    if is_under(_HOPELESS, [plain], rank) or plain.condition(matrix) < balanced.condition(matrix):
        return Conditioning(plain, rank)
    return Conditioning(balanced, rank, False)


def unscaled(matrix: Matrix, sigma_min: float | None) -> tuple[Scaling, int]:
    """No scaling, with a bound on the non-zero singular values, and the rank."""
    plain = bounded(matrix, np.ones(matrix.shape[0]), np.ones(matrix.shape[1]), sigma_min)
    if plain.sigma_min or not frobenius_norm(matrix):
        return plain, min(matrix.shape) if plain.sigma_min else 0
    rank, least = _deficient_rank(matrix)
    return plain._replace(sigma_min=least), rank


@np.errstate(over="ignore")
def levelled(scaling: Scaling, matrix: Matrix, rhs: np.ndarray) -> Scaling:
    """The scaling with equal right-hand sides for independent blocks of equations, if they were far apart.

    Multiplying a block's rows and dividing its columns by one number leaves the scaled matrix as it is.
    Without this, shot noise from the largest block would swamp the others until it had converged.
    """
    pattern = sparse.csr_array(matrix != 0)
    count, block = connected_components(
        sparse.block_array([[None, pattern], [pattern.T, None]]), directed=False
    )
    row_block, column_block = block[: len(rhs)], block[len(rhs) :]
    sizes = np.zeros(count)
    np.maximum.at(sizes, row_block, np.abs(scaling.rows * rhs))
    if not sizes.any() or sizes.max() < _UNEVEN_BLOCKS * sizes[sizes > 0].min():
        return scaling
    sizes = np.clip(np.where(sizes > 0, sizes, sizes[sizes > 0].min()), 1e-150, 1e150)
    return scaling._replace(
        rows=scaling.rows / sizes[row_block], columns=scaling.columns * sizes[column_block]
    )


def sigma_note(sigma_min: float | None, scales: bool = True) -> list[str]:
    """What was done classically to condition the inverse."""
    estimate = [] if sigma_min else ["estimated sigma_min from singular values"]
    return [
        *["scaled rows and columns"] * scales,
        *estimate,
        "found the inverse polynomial and its phase factors",
    ]


def _deficient_rank(matrix: Matrix) -> tuple[int, float]:
    """The rank and the least non-zero singular value of a matrix that is singular, but not zero."""
    values = singular_values(matrix)
    rank = min(int(np.count_nonzero(values > NEGLIGIBLE * frobenius_norm(matrix))), len(values) - 1)
    return rank, float(values[rank - 1])


def _unit_rows(matrix: Matrix, columns: np.ndarray) -> np.ndarray:
    """The row factors that give each row length 1 once the columns are scaled."""
    return row_factors(scaled(matrix, np.ones(matrix.shape[0]), columns))


def _square_scalings(
    matrix: Matrix, sigma_min: float | None, more_columns: Iterable[np.ndarray] = ()
) -> list[Scaling]:
    candidates = (equilibrated_columns(matrix), *more_columns)
    return _regular(matrix, sigma_min, [(_unit_rows(matrix, columns), columns) for columns in candidates])


def _regular(
    matrix: Matrix, sigma_min: float | None, factors: list[tuple[np.ndarray, np.ndarray]]
) -> list[Scaling]:
    """Those of full rank among no scaling and each pair of row and column `factors`."""
    pairs = [(np.ones(matrix.shape[0]), np.ones(matrix.shape[1])), *factors]
    return [each for rows, columns in pairs if (each := bounded(matrix, rows, columns, sigma_min)).sigma_min]
