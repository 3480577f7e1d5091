"""Phase factors by the inverse nonlinear Fourier transform, in time nearly linear in the degree.

Weiss's method completes the polynomial b to a pair with |a|^2 + |b|^2 = 1, and layer stripping then reads
off one phase at a time, by halves. The nlft-qsp package gives the same phases, and a test holds these to
it, but it is too slow to call at every Newton step (docs/benchmarks.md).
"""

import numpy as np
from scipy.fft import irfft, next_fast_len, rfft

_BLOCK = 96  # up to this many layers are stripped one by one, which beats halving
_MAX_OVERSAMPLING = 4096  # bounds the memory; phases that would need more fail their check


def symmetric_phases(b: np.ndarray) -> np.ndarray:
    """The phases for real, palindromic coefficients whose polynomial stays under 1 on the unit circle."""
    half = (len(b) + 1) // 2
    angles, _ = _strip(np.array([_complement(b)[:half], b[:half]]))
    return np.concatenate([angles, angles[: len(b) // 2][::-1]])


def _complement(b: np.ndarray) -> np.ndarray:
    """The polynomial a with |a|^2 + |b|^2 = 1 on the unit circle, and no zero inside it."""
    oversampling = 16
    while True:
        count = next_fast_len(oversampling * len(b), real=True)
        cepstrum = irfft(np.log1p(-(np.abs(rfft(b, count)) ** 2)), count)[: count // 2]
        if np.abs(cepstrum[-len(b) :]).max() < 1e-15 or oversampling == _MAX_OVERSAMPLING:
            break
        oversampling *= 2
    cepstrum[0] /= 2
    return irfft(np.exp(rfft(cepstrum, count)), count)[: len(b)]


def _strip(pair: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """A phase for each coefficient of (a, b), and the 2 x 2 matrix of polynomials that strips them all.

    One layer rotates the pair until b's lowest term is zero, then raises a by one power.
    """
    size = pair.shape[1]
    if size > _BLOCK:
        half = size // 2
        early, first = _strip(pair[:, :half])
        late, second = _strip(_times(first, pair[:, np.newaxis])[:, 0, half:size])
        return np.concatenate([early, late]), _times(second, first)
    # Each row holds the matrix's two entries and then the pair's, end to end, so one shift moves them all.
    rows = np.zeros((2, 3 * size + 2))
    rows[0, 0] = rows[1, size + 1] = 1
    rows[:, -size:] = pair
    angles = np.empty(size)
    for layer in range(size):
        a, b = rows[:, layer - size]
        angles[layer] = np.arctan2(b, a)
        upper, rows[1] = np.array([[a, b], [-b, a]]) / np.hypot(a, b) @ rows
        rows[0, 0], rows[0, 1:] = 0, upper[:-1]
    return angles, rows[:, :-size].reshape(2, 2, size + 1)


def _times(left: np.ndarray, right: np.ndarray) -> np.ndarray:
    """The product of two matrices of polynomials."""
    length = left.shape[-1] + right.shape[-1] - 1
    count = next_fast_len(length, real=True)
    return irfft(np.einsum("ikf,kjf->ijf", rfft(left, count), rfft(right, count)), count)[..., :length]
