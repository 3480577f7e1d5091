"""The Jacobian L - D of a Poisson problem, where the diagonal matrix D holds dg/du, and its preconditioner.

For a constant c, the inverse W of L - c is diagonal in the modes, with eigenvalues that are known by formula.
So (L - D)^-1 = A^-1 W with A = I - W (D - c), whose condition number does not grow with the grid. W falls
as the square of the wave number, so A differs from the identity only on a small window of modes.
"""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from qnewton.applications.poisson.grid import Grid, along_axes
from qnewton.applications.poisson.modes import Modes, basis, slots
from qnewton.encodings.arrays import length

_WEAK_COUPLING = 0.5  # up to this norm of W (D - c), 1 minus that norm is a good bound on A's singular values
_RESONANCE = 1e-13  # an eigenvalue of L - c that is this small beside its two terms is rounding error
_MAX_WINDOW_BITS = {1: 9, 2: 5}  # by the number of variables: up to 1,024 modes, for an SVD in under a second
_PROBE_BITS = {1: 5, 2: 3}  # the window on which shifts are compared
_SETTLED = 0.1  # the least singular value counts as found once doubling the window changes it by this share,
_SLIGHT_COUPLING = 0.25  # and W (D - c) has at most this norm on the modes outside the window
_MAX_CONDITION = 1000.0  # of A, beyond which a step is damped


class Jacobian:
    """L - D for one choice of c.

    Args:
        modes: The modes that it acts on.
        slopes: D at the nodes, or None for a source without u. A periodic L then has its pseudo-inverse.
        shift: c.

    Attributes:
        weights: W on each mode.
        spread: The norm of D - c.
        coupling: A bound on the norm of W (D - c).
    """

    def __init__(self, modes: Modes, slopes: np.ndarray | None = None, shift: float = 0.0) -> None:
        self.modes, self.slopes, self.shift = modes, slopes, shift
        shifted = modes.eigenvalues + shift
        vanishes = np.abs(shifted) <= _RESONANCE * (modes.eigenvalues + abs(shift))
        self.weights = -1 / np.where(modes.kept & ~vanishes, shifted, np.inf)
        self.is_resonant = slopes is not None and bool((vanishes & modes.kept).any())
        # Outside the modes, |W| is at most this factor over the eigenvalue of -L.
        share = min(1 + shift / modes.outside.least, 1)
        self.outside_factor = 1 / share if share > 0 else math.inf
        self.spread = 0.0 if slopes is None else float(np.abs(slopes - shift).max())
        self.coupling = self._coupling_above(0)
        self._sigmas: dict[int, float] = {}

    @classmethod
    def of(cls, modes: Modes, slopes: np.ndarray | None) -> Jacobian:
        """With the middle of D's range as the shift or, if that lies near an eigenvalue, a better one."""
        if slopes is None:
            return cls(modes)
        low, high = float(slopes.min()), float(slopes.max())
        middle = cls(modes, slopes, low / 2 + high / 2)
        if low == high or (middle.coupling <= _WEAK_COUPLING and not middle.is_resonant):
            return middle
        bits = min(modes.bits, _PROBE_BITS[modes.grid.dimensions])
        return min(
            middle, cls(modes, slopes, high), cls(modes, slopes), key=lambda each: each.condition(bits)
        )

    def damped(self, accuracy: float) -> Jacobian:
        """Itself if a circuit can invert it, or else L - D - mu for about the least mu that allows that."""
        found, eigenvalues = self, self.modes.eigenvalues
        damping = (eigenvalues[eigenvalues > 0].min() + self.spread) / _MAX_CONDITION
        while self.slopes is not None and not found.condition(found.window(accuracy)) <= _MAX_CONDITION:
            found, damping = Jacobian.of(self.modes, self.slopes + damping), 4 * damping
        return found

    def times(self, coefficients: np.ndarray) -> np.ndarray:
        """L - D applied to a function, in the modes."""
        modes = self.modes
        through_d = 0.0 if self.slopes is None else modes.analyse(self.slopes * modes.at_nodes(coefficients))
        return -modes.eigenvalues * coefficients - through_d

    def largest_weight(self, above: int = 0) -> float:
        """The norm of W on the modes above this level, all of the grid's included."""
        inside = np.abs(self.weights[self.modes.levels > above]).max(initial=0)
        return max(float(inside), self.outside_factor / self.modes.outside.least)

    @cached_property
    def weights_length(self) -> float:
        """The root of the sum of the squares of W's eigenvalues, over all of the grid's modes."""
        outside = self.outside_factor * math.sqrt(self.modes.outside.inverse_squares)
        return math.hypot(length(self.weights), outside)

    @property
    def sigma_min(self) -> float:
        """The least singular value of A on the whole grid, or 0 if it could not be found."""
        return self._estimate[0]

    @property
    def is_estimated(self) -> bool:
        """Whether `sigma_min` comes from singular values, and not from a bound."""
        return self.coupling > _WEAK_COUPLING

    def window(self, accuracy: float) -> int:
        """The bits of the window outside which A is the identity to this accuracy. 0 if it is everywhere."""
        bits, top = self._estimate[1], min(self.modes.bits, _MAX_WINDOW_BITS[self.modes.grid.dimensions])
        while bits < top and self._coupling_above(bits) > accuracy:
            bits += 1
        return bits

    def condition(self, bits: int) -> float:
        """alpha over sigma_min for the encoding of A on a window, which the inverse's degree follows."""
        sigma = 0.0 if self.is_resonant else self.sigma_on(bits)
        return (1 + self.norm_on(bits)) / sigma if sigma > 0 else math.inf

    def norm_on(self, bits: int) -> float:
        """alpha of the encoding of W (D - c) on a window."""
        if not bits:
            return 0.0
        return float(np.abs(self.coarse_slopes(bits)[1]).max() * np.abs(self.weights_on(bits)).max())

    def sigma_on(self, bits: int) -> float:
        """The least singular value of A on a window."""
        if bits not in self._sigmas:
            if (norm := self.norm_on(bits)) <= _WEAK_COUPLING:
                self._sigmas[bits] = 1 - norm
            elif bits > _MAX_WINDOW_BITS[self.modes.grid.dimensions]:
                self._sigmas[bits] = max(self.sigma_min, 1 - norm)
            else:
                matrix = np.eye(len(self.weights_on(bits))) - self.coupling_matrix(bits)
                self._sigmas[bits] = min(float(np.linalg.svdvals(matrix)[-1]), 1.0)
        return self._sigmas[bits]

    def softest(self) -> tuple[float, np.ndarray]:
        """The least eigenvalue of D - L on the slow modes, positive if u is stable, and its eigenvector."""
        modes = self.modes
        bits = min(modes.bits, _PROBE_BITS[modes.grid.dimensions] + 1)
        used = np.flatnonzero(modes.levels <= bits)
        matrix = np.diag(modes.eigenvalues[used] + self.shift) + self.slope_matrix(bits)[np.ix_(used, used)]
        values, vectors = np.linalg.eigh(matrix)
        coefficients = np.zeros(len(modes.levels))
        coefficients[used] = vectors[:, 0] * np.sign(vectors[0, 0])
        return float(values[0]), coefficients

    def weights_on(self, bits: int) -> np.ndarray:
        return (self.weights * (self.modes.levels <= bits))[self.modes.window(bits)]

    def coupling_matrix(self, bits: int) -> np.ndarray:
        """W (D - c) on a window."""
        return self.weights_on(bits)[:, np.newaxis] * self.slope_matrix(bits)

    def slope_matrix(self, bits: int) -> np.ndarray:
        """D - c between the modes of a window."""
        coarse, values = self.coarse_slopes(bits)
        columns = basis(coarse, coarse.places(), bits) / math.sqrt(coarse.size)
        if coarse.dimensions == 1:
            return columns.T * values @ columns
        pairs = (columns[:, :, np.newaxis] * columns[:, np.newaxis]).reshape(coarse.size, -1)
        table, (x, y) = along_axes([pairs.T] * 2, values), slots(bits, 2)
        return table[np.add.outer(y << bits, y), np.add.outer(x << bits, x)]

    def coarse_slopes(self, bits: int) -> tuple[Grid, np.ndarray]:
        """A grid with twice as many points as the window has slots, and values that stand for D - c on it.

        A product of two of the window's modes has no wave that this grid cannot hold. So with its faster
        waves taken out, D - c has the same matrix between those modes on this grid as on the real one.
        """
        assert self.slopes is not None
        grid, quadrature = self.modes.grid, self.modes.quadrature
        if bits + 1 >= grid.qubits:
            return grid, self.slopes - self.shift
        coarse = replace(grid, qubits=bits + 1)
        filters = [
            _even_waves(coarse, coarse.places()) @ (_even_waves(coarse, places).T * weights)
            for places, weights in zip(quadrature.places, quadrature.weights)
        ]
        return coarse, along_axes(filters, self.slopes - self.shift)

    def _coupling_above(self, level: int) -> float:
        return self.spread * self.largest_weight(level) if self.spread else 0.0

    @cached_property
    def _estimate(self) -> tuple[float, int]:
        """`sigma_min`, and the window that decides it."""
        if self.is_resonant:
            return 0.0, 0
        if not self.is_estimated:
            return 1 - self.coupling, 0
        top = min(self.modes.bits, _MAX_WINDOW_BITS[self.modes.grid.dimensions])
        for bits in range(1, top + 1):
            if (outside := self._coupling_above(bits)) > _SLIGHT_COUPLING and bits < top:
                continue
            sigma = self.sigma_on(bits)
            change = abs(sigma - self.sigma_on(bits - 1)) if outside else 0.0
            if change <= _SETTLED * sigma:
                break
        return max((sigma - 2 * change) * max(1 - outside, 0), 1 - self.coupling, 0.0), bits


def _even_waves(coarse: Grid, places: np.ndarray) -> np.ndarray:
    """The waves that the coarse grid holds of a function that is periodic, or is mirrored at the edges."""
    if coarse.periodic:
        return np.delete(basis(coarse, places, coarse.qubits), 1, axis=1)
    counts = np.arange(coarse.size)
    return np.cos(np.pi * np.multiply.outer(places, counts)) * np.where(counts, math.sqrt(2), 1)
