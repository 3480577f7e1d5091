"""The circuit of one step s = A^-1 W r: load r on the grid, go over to its modes, and invert there."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

import numpy as np

from qnewton.algorithms.toolkit import load_vector
from qnewton.applications.poisson.jacobian import Jacobian
from qnewton.applications.poisson.residual import Residual
from qnewton.applications.poisson.transform import mode_transform
from qnewton.encodings import (
    BlockEncoding,
    amplify_amplitude,
    function_state,
    identity,
    pseudo_inverse,
    state,
)
from qnewton.encodings.arrays import bits as index_bits
from qnewton.encodings.arrays import length
from qnewton.errors import InputError
from qnewton.gates.logic import require_zero
from qnewton.gates.multiplexer import multiplexer
from qnewton.gates.routine import Op, Routine, call
from qnewton.problems.kinds.poisson import PoissonProblem

_FINEST_EPS = 1e-13
_COARSEST_EPS = 0.1
_ROUNDING = 1e-15  # of one rotation's angle
_SAMPLED_QUBITS = 16  # up to here, `function_state` looks at every point of the grid
_SEEN_PANEL = {1: 2.0**-12, 2: 2.0**-5}  # beyond, it is sure to see only detail this wide


class StepCircuits:
    """Builds the circuits of one step, which share the loaded residual.

    A vector of coefficients comes out times `root_of_points`, since it has the length of the grid's values.

    Args:
        problem: For its choice of state preparation.
        residual: r.
        jacobian: W and A.
        eps: The error of the loading and of each transform, as a share of the length of r.
    """

    def __init__(self, problem: PoissonProblem, residual: Residual, jacobian: Jacobian, eps: float) -> None:
        self._problem, self._residual, self._jacobian = problem, residual, jacobian
        self._modes, self._grid = residual.modes, residual.modes.grid
        self._eps = _usable(eps)
        self.root_of_points = math.sqrt(self._grid.size**self._grid.dimensions)

    def preconditioned(self, first: int, last: int) -> BlockEncoding:
        """W r in the modes of these levels, as a vector over the window of `last` bits."""
        modes, window = self._modes, self._modes.window(last)
        weights = (self._jacobian.weights * (modes.levels >= first) * (modes.levels <= last))[window]
        transform = mode_transform(self._grid, last, self._eps)
        vector = _diagonal(weights).labelled("inverse Laplacian") @ (transform @ self._loaded)
        entries = self.root_of_points * weights * self._residual.coefficients[window]
        return replace(vector, meaning=lambda: entries[:, np.newaxis], known_norm=length(entries))

    def solved(self, preconditioned: BlockEncoding, bits: int, eps: float) -> BlockEncoding:
        """A^-1 times a vector over a window, by an inverse with the relative error eps."""
        coupling, sigma_min = _coupling(self._jacobian, bits), self._jacobian.sigma_on(bits)
        matrix = (identity(coupling.shape[0]) - coupling).labelled("preconditioned Jacobian")
        inverse = pseudo_inverse(matrix, sigma_min, _usable(eps), invertible=True)
        return inverse.labelled("inverse") @ preconditioned

    def on_grid(self, vector: BlockEncoding, bits: int) -> BlockEncoding:
        """The values on the grid of a vector over a window."""
        back = mode_transform(self._grid, bits, self._eps).adjoint()
        # The way back needs the rest of the grid's qubits at zero, so one more flag notes whether they are.
        flag, others = vector.routine.width, range(len(vector.system_qubits), back.routine.width)
        test = require_zero(others, flag) if others else []
        routine = Routine("product", flag + bool(test), [call(vector.routine), *test, call(back.routine)])
        return replace(back @ vector, routine=routine)

    @cached_property
    def _loaded(self) -> BlockEncoding:
        residual, quadrature = self._residual, self._modes.quadrature
        if self._problem.is_small or (quadrature.is_whole_grid and self._problem.state_prep != "auto"):
            return load_vector(self._problem, residual.values.ravel()).labelled("residual")
        if quadrature.is_whole_grid:
            return state(residual.values.ravel(), eps=self._eps).labelled("residual")
        if not _is_too_fine_to_load(residual):
            try:
                return self._as_function(residual.at)
            except InputError:  # it is too rough to fit, or undefined between the nodes
                pass
        # The circuit drops the modes outside those that are held, so they may as well be left out here.
        return self._as_function(lambda places: self._modes.at(residual.coefficients, places))

    def _as_function(self, at: Callable[[list[np.ndarray]], np.ndarray]) -> BlockEncoding:
        def function(*places: np.ndarray) -> np.ndarray:
            axes, positions = zip(*(np.unique(each, return_inverse=True) for each in places))
            return at(list(axes))[positions[::-1]]

        grid, points = self._grid, "left" if self._grid.periodic else "midpoints"
        loaded = function_state(function, grid.qubits, [(0, 1)] * grid.dimensions, self._eps, points=points)
        return loaded.labelled("residual")


def amplified(vector: BlockEncoding, queries: int) -> BlockEncoding:
    """The same vector with an alpha about `queries` times smaller. Its `norm_bound` must be its length."""
    if queries == 1:
        return vector
    gain = math.sin(queries * math.asin(vector.norm_bound / vector.alpha))
    return amplify_amplitude(vector, queries // 2) * (vector.norm_bound / gain)


def _usable(eps: float) -> float:
    return min(max(eps, _FINEST_EPS), _COARSEST_EPS)


def _is_too_fine_to_load(residual: Residual) -> bool:
    """Whether it has detail that could fall between the samples from which `function_state` fits it."""
    quadrature, grid = residual.modes.quadrature, residual.modes.grid
    is_fitted = grid.qubits * grid.dimensions > _SAMPLED_QUBITS and not quadrature.is_whole_grid
    unrefined = 2.0 ** (1 - residual.modes.bits)
    return is_fitted and quadrature.shortest_panel < min(_SEEN_PANEL[grid.dimensions], unrefined)


def _coupling(jacobian: Jacobian, bits: int) -> BlockEncoding:
    """W (D - c) on a window: go to a coarse grid, multiply there, come back, and weigh the modes."""
    weights, (coarse, slopes) = jacobian.weights_on(bits), jacobian.coarse_slopes(bits)
    transform = mode_transform(coarse, coarse.qubits)
    flag = transform.routine.width
    # This transform has all of its grid's modes, so its own flags are sure to be zero between the two calls.
    to_modes = call(transform.routine, frame=True)
    ops = [to_modes.inverse(), _scale_by(slopes.ravel(), flag), to_modes, _scale_by(weights, flag + 1)]
    routine, alpha = Routine("coupling", flag + 2, ops), jacobian.norm_on(bits)
    error = alpha * _ROUNDING * (routine.rotations + 4)
    return BlockEncoding(routine, (len(weights),) * 2, alpha, error, lambda: jacobian.coupling_matrix(bits))


def _diagonal(weights: np.ndarray) -> BlockEncoding:
    flag, alpha = index_bits(len(weights)), float(np.abs(weights).max())
    routine = Routine("weights", flag + 1, [_scale_by(weights, flag)])
    error = alpha * _ROUNDING * (routine.rotations + 4)
    return BlockEncoding(routine, (len(weights),) * 2, alpha, error, lambda: np.diag(weights))


def _scale_by(values: np.ndarray, flag: int) -> Op:
    """Leaves the amplitude values[j] / max |values| on the flag's zero, where the lowest qubits hold j."""
    angles = 2 * np.arccos(values / (np.abs(values).max() or 1))
    return call(multiplexer("ry", angles, fresh=True), [*range(index_bits(len(values))), flag])
