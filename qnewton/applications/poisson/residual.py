"""The right-hand side r of one linear step (L - D) s = r, and bounds on how large the step s can be.

When r is the residual of an iterate, those bound the iterate's error. They take only the sizes of r's
coefficients, never their signs, so the step itself is left to the circuits.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from qnewton.applications.poisson.jacobian import Jacobian
from qnewton.applications.poisson.modes import Modes
from qnewton.encodings.arrays import length


class Sizes(NamedTuple):
    """Bounds on |W r| at any point: from the modes that are held, and from all that they leave out."""

    held: float
    dropped: float


class Residual:
    """A function on the grid.

    Args:
        modes: The modes that are held.
        values: The function at the nodes.
        at: Gives it on the product of any places, for loading.
        sampling_error: Gives its mean distance from the polynomials through `values`.
    """

    def __init__(
        self,
        modes: Modes,
        values: np.ndarray,
        at: Callable[[list[np.ndarray]], np.ndarray],
        sampling_error: Callable[[], float],
    ) -> None:
        self.modes, self.values, self.at, self._sampling_error = modes, values, at, sampling_error
        self.coefficients = modes.analyse(values)

    @cached_property
    def norm(self) -> float:
        """The root mean square over the grid."""
        return self.modes.quadrature.norm(self.values)

    @cached_property
    def sampling_error(self) -> float:
        return self._sampling_error()

    @cached_property
    def _rest(self) -> float:
        """The root mean square of the part outside the modes."""
        if self.modes.is_complete:
            return 0.0
        return self.modes.quadrature.norm(self.values - self.modes.at_nodes(self.coefficients))

    def peak_sizes(self, jacobian: Jacobian) -> Sizes:
        """Outside the modes, the better of the Cauchy-Schwarz inequality and a bound on each coefficient."""
        modes, outside, factor = self.modes, self.modes.outside, jacobian.outside_factor
        held = modes.peak * float(np.abs(jacobian.weights * self.coefficients).sum())
        if factor == math.inf:
            return Sizes(held, math.inf)
        each_coefficient = modes.peak * modes.quadrature.mean(np.abs(self.values))
        rest = min(self._rest * math.sqrt(outside.inverse_squares), each_coefficient * outside.inverses)
        all_weights = float(np.abs(jacobian.weights).sum()) + factor * outside.inverses
        return Sizes(held, modes.peak * (factor * rest + modes.peak * self.sampling_error * all_weights))

    def mean_size(self, jacobian: Jacobian, above: int = 0) -> float:
        """A bound on the root mean square of W r, from the modes above this level."""
        modes = self.modes
        if jacobian.outside_factor == math.inf:
            return math.inf
        held = length(jacobian.weights * self.coefficients * (modes.levels > above))
        rest = jacobian.outside_factor * self._rest / modes.outside.least
        return math.hypot(held, rest) + modes.peak * self.sampling_error * jacobian.weights_length
