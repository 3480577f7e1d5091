"""The circuits of a Poisson problem that can be written out alone."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from qnewton.algorithms.experiment import Stage
from qnewton.applications.poisson.circuits import StepCircuits
from qnewton.applications.poisson.equation import Equation
from qnewton.applications.poisson.grid import Grid
from qnewton.applications.poisson.jacobian import Jacobian
from qnewton.applications.poisson.laplacian import laplacian
from qnewton.applications.poisson.residual import Residual
from qnewton.encodings.arrays import length
from qnewton.encodings.scale import zero
from qnewton.errors import InputError, LimitError
from qnewton.problems.kinds.poisson import DEFAULT_ACCURACY, PoissonProblem

# The shares of eps. The source, the inverse and the two transforms each take one for their approximations.
_DROPPED_SHARE = 0.5
_APPROXIMATION_SHARE = 0.1


def matrix_stage(problem: PoissonProblem) -> Stage:
    """The discrete Laplacian."""
    return Stage.of(laplacian(Grid.of(problem), "fourier" if problem.construction == "paper" else "auto"))


def solution_stage(problem: PoissonProblem) -> Stage:
    """u on the grid, to a relative error of eps in the 2-norm.

    For a source with u it is Newton's first step from the guess v, which is (L - D)^-1 (g - D v).
    """
    eps = problem.eps or DEFAULT_ACCURACY
    step = _FirstStep(Equation(problem, eps))
    while step.equation.can_widen and step.dropped(step.modes.bits) > _DROPPED_SHARE * eps * step.size:
        step = _FirstStep(step.equation.widened())
    grid, jacobian, residual = step.equation.grid, step.jacobian, step.residual
    if not residual.values.any():
        return Stage.of(zero((grid.size**grid.dimensions, 1)))
    if not jacobian.sigma_min:
        raise InputError(
            "the Jacobian is singular at the guess, so Newton's step is undefined. Change guess."
        )

    if step.dropped(step.modes.bits) == math.inf:
        raise LimitError(
            "the source is too rough to bound the modes that are dropped. Use fewer grid_qubits."
        )

    goal = eps * step.size
    levels = range(int(step.modes.levels[jacobian.weights != 0].min()), step.modes.bits + 1)
    bits = next((each for each in levels if step.dropped(each) <= _DROPPED_SHARE * goal), levels[-1])
    # If D is nearly constant, W alone is the inverse.
    uncoupled = jacobian.coupling * step.most
    is_coupled = uncoupled > _APPROXIMATION_SHARE * goal
    bits = max(bits, jacobian.window(1.0))
    alpha = jacobian.largest_weight() * residual.norm / jacobian.sigma_min
    circuits = StepCircuits(problem, residual, jacobian, _APPROXIMATION_SHARE * goal / alpha)
    vector = circuits.preconditioned(1, bits)
    if is_coupled:
        vector = circuits.solved(vector, bits, _APPROXIMATION_SHARE * goal / step.most)
    stage = Stage.of(
        circuits.on_grid(vector, bits).labelled("Newton step" if problem.is_nonlinear else "solution")
    )

    error = stage.error_bound + circuits.root_of_points * (step.dropped(bits) + uncoupled * (not is_coupled))
    if step.dropped(bits) <= goal:
        return replace(stage, error_bound=error)
    share = step.dropped(bits) / step.size if step.size else math.inf
    warning = (
        f"the source is too rough for eps = {eps:g}: with the most modes, {(1 << bits) - 1:,} an axis, those "
        f"that are dropped may add {share:.2g} of the solution's length. error_bound covers them."
    )
    return replace(stage, error_bound=error, warnings=(warning,))


class _FirstStep:
    """The linear problem (L - D) u = g - D v. Sizes are root mean squares over the grid.

    Attributes:
        size: About that of u.
        most: A bound on it.
    """

    @np.errstate(all="ignore")
    def __init__(self, equation: Equation) -> None:
        self.equation, self.modes = equation, equation.modes
        problem, slope = equation.problem, equation.slope

        def at(places: list[np.ndarray]) -> np.ndarray:
            shape = [len(each) for each in reversed(places)]
            guess = problem.guess.value(equation.grid.coordinates(places)) if problem.guess else np.zeros(())
            point = equation.point(places, guess)
            values = problem.function.value(point) - (
                slope.value(point) * guess if slope else equation.grid_mean
            )
            return np.broadcast_to(values, shape)

        guess, advice = equation.guess(), "Change it, or guess."
        slopes = (
            None
            if slope is None
            else equation.checked("the source's slope in u", equation.at_nodes(slope, guess), advice)
        )
        values = equation.checked("the source", at(equation.quadrature.places), advice)
        self.residual = Residual(self.modes, values, at, lambda: equation.sampling_error(values))
        self.jacobian = jacobian = Jacobian.of(self.modes, slopes)
        self.size = length(jacobian.weights * self.residual.coefficients) / (1 + jacobian.coupling)
        self.most = self.residual.mean_size(jacobian) / jacobian.sigma_min if jacobian.sigma_min else math.inf

    def dropped(self, bits: int) -> float:
        """A bound on the error from solving in a window. Outside it, g - D v + (D - c) u is left unmet."""
        jacobian = self.jacobian
        if not jacobian.sigma_min:
            return 0.0 if jacobian.is_resonant else math.inf
        coupled = jacobian.largest_weight(bits) * jacobian.spread * self.most if jacobian.spread else 0.0
        return (self.residual.mean_size(jacobian, bits) + coupled) / jacobian.sigma_min


POISSON_STAGES = {"matrix": matrix_stage, "solution": solution_stage}
