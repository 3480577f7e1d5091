"""What a Poisson run reports: the solution on a sample of the grid, its integrals, and why the run ended."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from qnewton.algorithms.convergence import Assessment
from qnewton.algorithms.experiment import Answer
from qnewton.algorithms.remarks import idle_remark
from qnewton.applications.poisson.iterate import Iterate
from qnewton.problems.kinds.poisson import PoissonProblem
from qnewton.records import PlainRecord, plain

LISTED_POINTS = 128  # on each axis

_SMALL_RESIDUAL = 1e-6  # beside the equation's terms


@dataclass(frozen=True)
class _Row(PlainRecord):
    """One row of `history`. `step_fraction` is the multiple of the measured step that was taken."""

    iteration: int
    point: np.ndarray
    residual: float
    step_fraction: float
    shots: int


@dataclass(frozen=True)
class _Integral(PlainRecord):
    value: float
    low: float
    high: float


class Report:
    """Follows a run from its `start`.

    Attributes:
        residual_unit: What a small grid's residual is a share of: the source, or the guess's terms.
    """

    def __init__(self, problem: PoissonProblem, start: Iterate) -> None:
        self.problem, grid = problem, start.equation.grid
        self.history: list[_Row] = []
        source = start.equation.quadrature.norm(start.source - start.equation.grid_mean)
        self.residual_unit = (start.terms if problem.guess else source) or 1.0
        stride = max(grid.size // LISTED_POINTS, 1)
        first = 0 if grid.periodic else stride // 2
        self._places = [grid.places(np.arange(first, grid.size, stride))] * grid.dimensions
        self._residual, self._used_singular_values = 1.0, False

    @property
    def last_fraction(self) -> float:
        return self.history[-1].step_fraction if self.history else 1.0

    def add_row(self, shots: int, fraction: float) -> None:
        """A step has been measured. The next `note` says where it led."""
        self.history.append(_Row(len(self.history) + 1, np.zeros(0), math.nan, fraction, shots))

    def note(self, here: Iterate) -> Assessment:
        """Judge the run's latest iterate."""
        verdict = here.assess(self.residual_unit)
        self._residual = verdict.residual / (
            self.residual_unit if self.problem.is_small else here.height or 1
        )
        self._used_singular_values |= here.jacobian.is_estimated
        if self.history:
            self.history[-1] = replace(self.history[-1], point=self._listed(here), residual=self._residual)
        return verdict

    def no_solution(self) -> str:
        return (
            "No solution: the problem lies past its fold. Weighted by the slowest mode, the two sides of the "
            "equation cannot balance for any u. Weaken the source, or shrink the domain."
        )

    def too_rough(self, here: Iterate) -> str:
        modes = f"the most modes that are held, {(1 << here.equation.modes.bits) - 1:,} an axis"
        if self._residual >= 1:
            return f"Not converged: the source is too rough for {modes}. Smooth it, or use fewer grid_qubits."
        return (
            f"Not converged: the source is too rough for tol = {here.equation.accuracy:g}. With {modes}, the "
            f"error may still be {self._residual:.2g} of the largest value. Raise tol above that, smooth the "
            "source, or use fewer grid_qubits."
        )

    def stalled(self, here: Iterate, *, steps_were_useful: bool) -> str:
        is_balanced = np.abs(here.residual.coefficients).max() <= _SMALL_RESIDUAL * here.terms
        if is_balanced and here.error == math.inf:
            return (
                "Not converged: the residual is small, but the Jacobian is singular or nearly so, and no "
                "solution could be shown to lie near. The problem may be at its fold, or u free to drift."
            )
        if steps_were_useful and self.problem.is_nonlinear and not is_balanced:
            return (
                "Not converged: no solution was found. Newton's steps no longer lower the residual, as "
                "happens past a fold, where there is none nearby. Try another guess, or a weaker source."
            )
        return (
            f"Not converged: the corrections stall, and the residual stays at {self._residual:.3g}. Raise "
            "tol or, if you set them, use more shots."
        )

    def out_of_iterations(self) -> str:
        if self.problem.backend.single_round:
            return f"Not converged: one step leaves a residual of {self._residual:.3g}."
        return (
            f"Not converged: the residual is {self._residual:.3g} at max_iterations = {len(self.history)}. "
            "Allow more iterations or shots."
        )

    def answer(self, here: Iterate, trouble: str) -> Answer:
        """The result at the last iterate. `trouble` is empty if that has converged."""
        grid, solution = here.equation.grid, self._listed(here)
        coordinates = np.broadcast_arrays(*grid.coordinates(self._places).values())
        rows = np.column_stack([each.ravel() for each in coordinates]).tolist()
        # Where no bound holds, no digit is known.
        natural = here.residual.norm * float(grid.lengths.min()) ** 2
        error = here.error if here.error < math.inf else max(here.height, natural)
        values = {
            "points": [dict(zip(grid.domain, row)) for row in rows],
            "solution": solution.tolist(),
            "error_estimate": [error] * len(solution),
            **({"integrals": plain(_integrals(here, error))} if self.problem.integrals else {}),
            "modes": int(np.count_nonzero(here.coefficients)),
            "residual": self._residual,
            "converged": not trouble,
            "history": plain(self.history),
        }
        return Answer(not trouble, self._message(here, trouble), values, self._classical(here))

    def _listed(self, here: Iterate) -> np.ndarray:
        return here.equation.modes.at(here.coefficients, self._places).ravel()

    def _message(self, here: Iterate, trouble: str) -> str:
        problem, equation, count = self.problem, here.equation, len(self.history)
        sentences = [trouble or f"Converged in {count} iteration{'s' * (count != 1)}."]
        if not trouble and not problem.is_small:
            points = " x ".join([f"2^{problem.grid_qubits}"] * equation.grid.dimensions)
            listed = " x ".join([str(LISTED_POINTS)] * equation.grid.dimensions)
            sample = f", of which {listed} are listed" * (equation.grid.size > LISTED_POINTS)
            sentences.append(
                f"The error is under {_rounded_up(here.error):.2g} at all {points} points{sample}."
            )
        if here.is_exactly_zero and problem.is_nonlinear:
            sentences.append("This is the solution u = 0. Another guess may lead to another.")
        if equation.mean_is_notable:
            sentences.append(f"The source's mean on the grid, {equation.grid_mean:.3g}, was subtracted.")
        idle = ("diagonal",) if equation.quadrature.is_whole_grid else ("diagonal", "state_prep")
        return " ".join(sentences) + idle_remark(problem, "on this problem", *idle)

    def _classical(self, here: Iterate) -> list[str]:
        problem = self.problem
        work = [
            "sampled the residual on the grid, to load it"
            if here.equation.quadrature.is_whole_grid
            else "fitted the residual as a function, to load it, without any detail too fine for the modes",
            "took the Laplacian's eigenvalues from the stencil's formula. With them, a classical spectral "
            "method would solve this problem as cheaply",
            "found the size of the residual in each mode, to plan the shots and to bound the error",
            "summed the measured modes, for the solution" + " and its integrals" * bool(problem.integrals),
        ]
        if problem.is_nonlinear:
            work.append(
                "evaluated the source and its slope in u at each iterate, and chose each step's length"
            )
        if self._used_singular_values:
            work.append("estimated sigma_min from the singular values of the Jacobian on the slowest modes")
        if here.equation.grid.periodic and not problem.is_nonlinear:
            work.append("set the mean of the source to zero")
        return work


def _integrals(here: Iterate, error: float) -> dict[str, _Integral]:
    """Sums over the grid's cells. The interval holds that sum for the exact solution on the grid."""
    equation, quadrature = here.equation, here.equation.quadrature
    volume, found = float(np.prod(equation.grid.lengths)), {}
    for name, weight in equation.weights.items():
        value = volume * quadrature.mean(weight * here.u)
        sampling = quadrature.errors[equation.problem.integrals[name]] * (here.height + error)
        reach = min(volume * (quadrature.mean(np.abs(weight)) * error + sampling), 1e300)
        found[name] = _Integral(value, value - reach, value + reach)
    return found


def _rounded_up(bound: float) -> float:
    """To two digits."""
    unit = 10.0 ** (math.floor(math.log10(bound)) - 1) if bound else 1.0
    return math.ceil(bound / unit) * unit
