"""Matrix product states, also called tensor trains: a vector as a chain of small arrays, one for each qubit.

The chain runs from the lowest qubit up. Each array has the axes (bond below, bit, bond above), and an entry
of the vector is the product of the matrices that its bits select. The size of a bond is the Schmidt rank of
the cut there, which is small for a smooth function on a grid.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

# Few cuts use up their share of the error, so what is still allowed is split as if only this many were left.
_SHARING_CUTS = 4


class Chain(NamedTuple):
    """A matrix product state of length 1, each of whose cores is an isometry from its upper bond.

    `length` is the 2-norm of the vector that it came from, and `dropped` the relative 2-norm of the part
    that was cut off.
    """

    cores: list[np.ndarray]
    length: float
    dropped: float

    @property
    def error(self) -> float:
        """The distance from the normalised vector."""
        return 2 * math.sin(math.asin(min(self.dropped, 1)) / 2)


def factorise(values: np.ndarray, sizes: Sequence[int], tolerance: float, max_rank: int) -> Chain | None:
    """A non-zero vector's chain, whose indices have these `sizes` from the fastest to the slowest.

    The ranks are powers of two. The result is None if `tolerance` would take one over `max_rank`.
    """

    def expose(rest: np.ndarray, site: int) -> np.ndarray:
        return rest.reshape(len(rest), -1, sizes[site]).swapaxes(1, 2)

    return _sweep(values.reshape(1, -1), expose, len(sizes), tolerance, max_rank)


def compress(cores: Sequence[np.ndarray], tolerance: float, max_rank: int) -> Chain | None:
    """As `factorise`, for a vector that is a chain already, with ranks that may be needlessly high."""
    # Once all the cores above a cut are orthonormal, the singular values at the cut are Schmidt values.
    orthonormal: list[np.ndarray] = []
    weights = np.ones((1, 1))
    for core in reversed(cores):
        basis, triangle = np.linalg.qr((core @ weights).reshape(len(core), -1).T)
        orthonormal.insert(0, basis.T.reshape(len(triangle), core.shape[1], -1))
        weights = triangle.T
    return _sweep(
        weights, lambda rest, site: np.tensordot(rest, orthonormal[site], 1), len(cores), tolerance, max_rank
    )


def _sweep(
    rest: np.ndarray,
    expose: Callable[[np.ndarray, int], np.ndarray],
    sites: int,
    tolerance: float,
    max_rank: int,
) -> Chain | None:
    """Split one core after another off `rest` by an SVD. `expose` gives `rest` the site's index as axis 1."""
    length = float(np.linalg.norm(rest))
    rest, cores, dropped = rest / length, [], 0.0
    for site in range(sites):
        tensor = expose(rest, site)
        matrix = tensor.reshape(-1, tensor.shape[2])
        # The left singular vectors are those of the small triangular factor, which is quicker to decompose.
        basis, values, _ = np.linalg.svd(np.transpose(np.linalg.qr(matrix.T, mode="r")))
        tails = np.append(np.cumsum(values[::-1] ** 2)[::-1], 0.0)  # the weight from each value on
        allowed = (tolerance**2 - dropped) / min(_SHARING_CUTS, max(sites - 1 - site, 1))
        needed = max(int(np.count_nonzero(tails > allowed)), 1)
        rank = 1 << (needed - 1).bit_length()  # a register holds this many at no further cost
        if rank > max_rank:
            return None
        dropped += tails[min(rank, len(values))]
        cores.append(basis[:, :rank].reshape(*tensor.shape[:2], rank))
        rest = basis[:, :rank].conj().T @ matrix
    cores[-1] = cores[-1] * np.sign(rest[0, 0])
    return Chain(cores, length, math.sqrt(dropped))
