"""Circulant matrices, as a weighted sum of cyclic shifts or diagonalised by the Fourier transform."""

import math
from collections.abc import Iterator, Mapping

import numpy as np
from numpy.typing import ArrayLike

from qnewton.encodings.arguments import check_choice, check_dense_size, whole_number
from qnewton.encodings.arrays import bits, numeric
from qnewton.encodings.block import BlockEncoding, rounding
from qnewton.encodings.dense import dense
from qnewton.encodings.scale import zero
from qnewton.encodings.selection import OVERHEAD, Route, cheapest, fill_slots, load_values, weighted
from qnewton.errors import InputError, LimitError
from qnewton.gates.arithmetic import flag_carry, shift, shift_modulo
from qnewton.gates.fourier import fourier, frequencies
from qnewton.gates.routine import Routine, call, gate

MAX_INDEX_QUBITS = 62  # indices are 64-bit integers
_MAX_FOURIER_QUBITS = 20  # that route takes a gate for each eigenvalue
_MAX_DENSE_SIZE = 16  # beyond this, a gate for each entry is not worth trying


def circulant(
    row: ArrayLike | Mapping[int, complex], size: int | None = None, *, method: str = "auto"
) -> BlockEncoding:
    r"""The circulant matrix with $(C u)_i = \sum_k c_k \, u_{(i + k) \bmod N}$.

    The flags lie above the system.

    Args:
        row: The first row $c$, or a mapping from $k$ to $c_k$, which needs no array of the full size.
        size: $N$, which a mapping needs. It may be any whole number up to $2^{62}$.
        method: One of these, or "auto" for the least CX times alpha, with `dense` tried too up to size 16.

            - "shifts": a weighted sum of cyclic shifts that share one adder. alpha is $\sum_k |c_k|$. For a
              given band the CX grow as $\log N$, and are about four times more if $N$ is no power of two.
            - "fourier": the paper's route, with the eigenvalues between Fourier transforms, up to
              $N = 2^{20}$. The CX grow as $N$. alpha is the norm if $N$ is a power of two, and otherwise at
              most twice that of "shifts".

    >>> laplacian = circulant({0: 2, 1: -1, -1: -1}, 2**40)
    >>> laplacian.alpha, laplacian.resources["cx"] < 400
    (4.0, True)
    """
    check_choice(method, "method", ("auto", "shifts", "fourier"))
    size, band = _read_band(row, size)
    if not band:
        return zero((size, size))

    def meaning() -> np.ndarray:
        check_dense_size((size, size))
        column = np.zeros(size, dtype=np.array(list(band.values())).dtype)
        column[list(band)] = list(band.values())
        return column[np.subtract.outer(np.arange(size), np.arange(size))]

    routes = [] if method == "fourier" else list(sums_of_shifts(size, band))
    # The Fourier route takes about `size` CX, and at best lowers alpha by the square root of the number of
    # terms. It is built only if that could win.
    if not routes or (
        method == "auto" and size <= (cheapest(routes)[0].cx + OVERHEAD) * math.sqrt(len(band))
    ):
        routes.append(_by_fourier(size, band))
    if method == "auto" and size <= _MAX_DENSE_SIZE:
        loaded = dense(meaning())
        routes.append((loaded.routine, loaded.alpha))
    routine, alpha = cheapest(routes)
    norm = min(route[1] for route in routes)
    return BlockEncoding(routine, (size, size), alpha, rounding(routine, alpha), meaning, (), norm)


def _read_band(row: ArrayLike | Mapping[int, complex], size: int | None) -> tuple[int, dict[int, complex]]:
    """The size, and the non-zero weight of each shift |j> to |j + step>, with the steps closest to zero."""
    if isinstance(row, Mapping):
        if size is None:
            raise InputError("a circulant given as {offset: coefficient} also needs its size.")
        offsets = [whole_number(offset, "an offset") for offset in row]
        values = numeric(list(row.values()) or [0], "the coefficients", 1)
    else:
        values = numeric(row, "the first row", 1)
        offsets, size = list(range(len(values))), len(values) if size is None else size
    size = whole_number(size, "size", 1)
    if not isinstance(row, Mapping) and size != len(values):
        raise InputError(f"the first row has {len(values)} entries, not {size}. For a band, pass a mapping.")
    if bits(size) > MAX_INDEX_QUBITS:
        raise LimitError(f"a circulant's size can be at most 2^{MAX_INDEX_QUBITS}, not {size}.")
    band: dict[int, complex] = {}
    for offset, value in zip(offsets, values.tolist()):
        step = (size // 2 - offset) % size - size // 2
        band[step] = band.get(step, 0) + value
    return size, {step: value for step, value in sorted(band.items()) if value}


def sums_of_shifts(size: int, band: dict[int, complex]) -> Iterator[Route]:
    """Circuits for the sum of band[step] times the cyclic shift by that step. The steps must be in order."""
    width, alpha = bits(size), sum(map(abs, band.values()))
    wraps = size.bit_count() > 1  # so the adder needs a flag of its own
    steps, weights = fill_slots(list(band)), np.array(list(band.values()))
    select = shift_modulo(size, steps) if wraps else shift(width, steps)
    index = range(width + wraps, select.width)
    yield Routine("circulant", index.stop, weighted(weights, index, [call(select)])), alpha
    if not wraps and min(band) < 0:
        yield _mirrored(width, band), alpha


def _mirrored(width: int, band: dict[int, complex]) -> Routine:
    """One adder for both directions: x - m is the complement of (the complement of x) + m."""
    distances = sorted({abs(step) for step in band})
    weights = np.array([[band.get(distance, 0), band.get(-distance, 0)] for distance in distances])
    if distances[0] == 0:  # either direction may hold the diagonal, and this split simplifies the weights
        totals = np.abs(weights[1:]).sum(axis=0)
        weights = np.vstack([totals / totals.sum() * band[0], weights[1:]])
    adder = shift(width, fill_slots(distances))
    backwards, index = width, range(width + 1, adder.width + 1)
    # The top bit feeds no carry, so complementing it before and after would change nothing.
    mirror = [gate("cx", backwards, bit, frame=True) for bit in range(width - 1)]
    add = call(adder, [*range(width), *index], frame=distances[0] == 0)
    ops = weighted(weights.ravel(), [backwards, *index], [*mirror, add, *mirror])
    return Routine("circulant", index.stop, ops)


def _by_fourier(size: int, band: dict[int, complex]) -> Route:
    """Any other size than a power of two is cut out of a circulant on one more qubit."""
    system, is_cut = bits(size), size.bit_count() > 1
    if system > _MAX_FOURIER_QUBITS:
        raise LimitError(
            f"the Fourier route loads all {size:,} eigenvalues, over the limit of 2^{_MAX_FOURIER_QUBITS}. "
            'Use method="shifts".'
        )
    width = system + is_cut
    column = np.zeros(1 << width, dtype=complex)
    for step, value in band.items():
        column[step] = value
        if is_cut and step:
            column[step - size if step > 0 else step + size] = value
    eigenvalues = np.fft.ifft(column, norm="forward")[frequencies(width)]
    alpha = float(np.abs(eigenvalues).max())
    transform = call(fourier(width), frame=True)
    ops = [transform, *load_values(eigenvalues[np.newaxis] / alpha, range(width + 1)), transform.inverse()]
    if is_cut:  # two more flags turn the padding away, on the way in and on the way out
        outside = flag_carry(system, [(1 << system) - size])
        ops = [call(outside, [*range(system), width + 1]), *ops, call(outside, [*range(system), width + 2])]
    return Routine("circulant", width + 1 + 2 * is_cut, ops), alpha
