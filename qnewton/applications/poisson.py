"""Poisson's equation: QSVT inverts the Laplacian's structured encoding, and refinement adds the digits."""

import math
from functools import cache

import numpy as np

from qnewton.algorithms.experiment import Algorithm, Stage
from qnewton.algorithms.linear.refinement import refine
from qnewton.algorithms.linear.solve import Operator, solution_of
from qnewton.algorithms.readout import read_vector, vector_experiment, whole_shots
from qnewton.algorithms.remarks import idle_remark
from qnewton.applications.laplacian import Laplacian
from qnewton.errors import InputError, LimitError
from qnewton.problems.approximation import show_point
from qnewton.problems.kinds.poisson import PoissonProblem

MAX_SOLVED_QUBITS = 7
_QUADRATURE_POINTS = 256
_NEGLIGIBLE = 1e-9


class _System:
    """The discrete equations. A periodic source loses whatever mean comes only from sampling it."""

    def __init__(self, problem: PoissonProblem) -> None:
        if problem.grid_qubits > MAX_SOLVED_QUBITS:
            raise LimitError(
                f"grid_qubits = {problem.grid_qubits} is over the limit of {MAX_SOLVED_QUBITS} for a "
                "solution, as the inverse's degree grows fourfold with each. Use fewer at a higher order; "
                "--stage matrix takes any size."
            )
        self.grid = grid = Laplacian(problem)
        self.operator = Operator(grid.apply, cache(grid.encode), grid.sigma_min, singular=grid.periodic)
        self.points = grid.points()
        self.rhs = _sample(problem, self.points)
        self.remark = ""
        if not np.abs(self.rhs).max() < 1e150:
            worst = np.argmin(np.abs(self.rhs) < 1e150)
            where = show_point({name: axis[worst] for name, axis in self.points.items()}, 6)
            raise InputError(f"the source is undefined or too large at {where}. Change it, or the domain.")
        if grid.periodic:
            mean = self.rhs.mean()
            if abs(mean) > _NEGLIGIBLE * np.abs(self.rhs).max():
                _check_true_mean(problem, grid, mean)
                self.remark = f" The source's mean on the grid, {mean:.3g}, was subtracted."
            self.rhs = self.rhs - mean


def _sample(problem: PoissonProblem, points: dict[str, np.ndarray]) -> np.ndarray:
    return problem.function.value(points) + np.zeros_like(next(iter(points.values())))


def _check_true_mean(problem: PoissonProblem, grid: Laplacian, grid_mean: float) -> None:
    nodes, weights = np.polynomial.legendre.leggauss(_QUADRATURE_POINTS)
    values = _sample(problem, grid.mesh((nodes + 1) / 2))
    mean = np.prod(np.meshgrid(*[weights / 2] * len(problem.domain)), axis=0).ravel() @ values
    if not abs(mean) <= _NEGLIGIBLE * np.abs(values).max() < math.inf:
        raise InputError(
            f"a periodic problem has no solution unless the source has zero mean, but its mean is "
            f"{mean:.10g} ({grid_mean:.10g} on the grid). Subtract that from it, or use boundary dirichlet."
        )


def solve_poisson(problem: PoissonProblem) -> Algorithm:
    system = _System(problem)
    found = yield from refine(problem, system.operator, system.rhs)
    solution = found.x
    if not system.rhs.any():  # nothing was left to correct, but every run has a circuit to compile
        shots = problem.shots or whole_shots(0)
        [outcome] = yield lambda: [vector_experiment("solution", solution_stage(problem), shots)]
        solution = read_vector(outcome)[0]
    classical = [
        "sampled the source on the grid",
        "took sigma_min from the stencil's formula",
        *found.classical,
    ]
    if system.grid.periodic:
        solution = solution - solution.mean()
        classical.append("set the mean of the source and of the measured solution to zero")
    points = [
        dict(zip(system.points, point)) for point in np.column_stack([*system.points.values()]).tolist()
    ]
    remark = system.remark + idle_remark(problem, "on a linear system", "diagonal")
    found = found._replace(message=found.message + remark, classical=classical)
    return found.answer(points=points, solution=solution.tolist())


def solution_stage(problem: PoissonProblem) -> Stage:
    system = _System(problem)
    return solution_of(problem, system.operator, system.rhs)


POISSON_STAGES = {"matrix": lambda problem: Stage.of(Laplacian(problem).encode()), "solution": solution_stage}
