"""The equilibrium of a loaded chain, by Newton's method in either mode, and its elastic energy."""

from dataclasses import replace

import numpy as np

from qnewton.algorithms.coherent.circuits import TOL_PER_EPS
from qnewton.algorithms.coherent.rounds import solve_coherent
from qnewton.algorithms.evaluation import Equations
from qnewton.algorithms.experiment import Algorithm, Answer
from qnewton.algorithms.hybrid.newton import solve_equations
from qnewton.algorithms.hybrid.solution import Solution, Solving
from qnewton.algorithms.remarks import idle_remark, paper_remark
from qnewton.algorithms.toolkit import settings_of
from qnewton.applications.energy import ENERGY_NOTE, measure_energies
from qnewton.encodings.arrays import length
from qnewton.errors import InputError
from qnewton.problems.kinds.base import IterativeProblem
from qnewton.problems.kinds.springs import SpringsProblem
from qnewton.problems.kinds.system import SystemProblem

_COHERENT_TOL = 1e-3
_SLACK = 0.01  # the share of the load that the linear term must carry for Newton's method to start at zero
_NEUTRAL = 1e-3  # times the largest stiffness: a negative one this small may be the displacements' error


class _Balance:
    """The balance of forces, in units of the loads' length and of the stretch that such a force causes.

    A ring can slide freely, so a term pulls its mean displacement to zero. The other forces sum to zero,
    so that term vanishes at any solution, and the system stays square.
    """

    def __init__(self, problem: SpringsProblem) -> None:
        self.problem = problem
        self.force = length(problem.loads) or 1.0
        self.terms = {power: k for power, k in enumerate(problem.stiffness.tolist(), 1) if k}
        self.stretch = min((self.force / abs(k)) ** (1 / power) for power, k in self.terms.items())
        self.anchor = 2 / problem.count if problem.boundary == "ring" else 0.0
        if problem.sigma_min:
            bound = problem.sigma_min * self.stretch / self.force
            self.problem = replace(problem, sigma_min=min(bound, self.anchor * problem.count or bound))

    def values(self, z: np.ndarray) -> np.ndarray:
        problem = self.problem
        return self.anchor * z.sum() - (problem.forces(self.stretch * z) + problem.loads) / self.force

    def jacobian(self, z: np.ndarray) -> np.ndarray:
        return self.anchor - self.problem.force_slopes(self.stretch * z) * (self.stretch / self.force)

    def term_sizes(self, z: np.ndarray) -> np.ndarray:
        """The size of the forces that meet at each mass."""
        problem, spans = self.problem, np.abs(self.problem.differences)
        stretches = self.stretch * np.abs(problem.differences @ z)
        tensions = sum(abs(k) * stretches**power for power, k in self.terms.items())
        return self.anchor * np.abs(z).sum() + (tensions @ spans + np.abs(problem.loads)) / self.force

    def start(self) -> np.ndarray:
        """No displacement, unless the springs are so slack there that Newton's method has no useful step."""
        count, stiffness = self.problem.count, self.problem.stiffness
        if abs(stiffness[0]) * self.stretch > _SLACK * self.force or not self.problem.loads.any():
            return np.zeros(count)
        return (-1.0) ** np.arange(count) * np.linspace(0.4, 0.6, count)

    def as_system(self) -> SystemProblem:
        """The same balance as typed equations, with each stretch kept as a bracket."""
        problem = self.problem
        names = [f"x{i}" for i in range(problem.count)]
        factors = np.array([k * self.stretch**power / self.force for power, k in self.terms.items()])
        stretches = [_combination(row, names) for row in problem.differences]
        tensions = [
            _combination(factors, [f"({text})^{power}" for power in self.terms]) for text in stretches
        ]
        equations = [
            _combination(
                np.array([*column, self.anchor, -load / self.force]), [*tensions, "+".join(names), "1"]
            )
            for column, load in zip(problem.differences.T, problem.loads)
        ]
        keys = {"equations": equations, "start": dict(zip(names, self.start().tolist()))}
        settings = settings_of(problem, IterativeProblem)
        if not (problem.eps or problem.tol or problem.noisy):
            settings["eps"] = _COHERENT_TOL / TOL_PER_EPS
        return SystemProblem(
            mode="coherent",
            method=problem.method,
            steps=problem.steps,
            rounds=problem.rounds,
            **settings,
            **SystemProblem.read(keys),
        )

    def solve(self) -> Solving:
        problem = self.problem
        if problem.mode == "hybrid" or not problem.loads.any():
            equations = Equations(self.values, self.jacobian, self.term_sizes)
            return solve_equations(
                problem, equations, self.start(), describe=self.describe, method=problem.method
            )
        return self._solve_coherently()

    def _solve_coherently(self) -> Solving:
        goal = TOL_PER_EPS * self.problem.eps if self.problem.eps else _COHERENT_TOL
        answer = yield from solve_coherent(self.as_system(), goal)
        keys = answer.values
        z, errors = (np.array([*keys[name].values()]) for name in ("solution", "error_estimate"))
        history = [
            row | {"point": self.describe(np.array([*row["point"].values()]))} for row in keys["history"]
        ]
        return Solution(z, keys["residual"], answer.found, answer.message, history, answer.classical, errors)

    def describe(self, z: np.ndarray) -> list[float]:
        return (self.stretch * z).tolist()

    def energy_error(self, found: Solution) -> float:
        """Twice the first-order bound on how far the residual leaves the energy from the equilibrium's.

        Its gradient there is the loads. Near a singular point, the error grows as the residual's root.
        """
        if not found.residual:
            return 0.0
        stiffness = max(np.linalg.svdvals(self.jacobian(found.x))[-1], found.residual**0.5)
        return float(2 * self.force * self.stretch * found.residual / stiffness)


def _combination(weights: np.ndarray, texts: list[str]) -> str:
    return " + ".join(f"{weight!r}*({text})" for weight, text in zip(weights.tolist(), texts) if weight)


def find_equilibrium(problem: SpringsProblem) -> Algorithm:
    """The displacements at which the forces balance, and then the energy that the springs hold there."""
    balance = _Balance(problem)
    found = yield from balance.solve()
    errors = balance.describe(np.asarray(found.error_estimate))
    answer = found.answer(displacements=balance.describe(found.x), error_estimate=errors, energy=None)
    if not found.converged:
        return answer
    try:
        [energy] = yield from measure_energies(problem, balance.stretch * found.x[np.newaxis])
    except InputError as error:
        message = f"Found the displacements, but not their energy: {error}"
        return Answer(False, message, answer.values, answer.classical)
    widening = balance.energy_error(found)
    energy |= {"low": energy["low"] - widening, "high": energy["high"] + widening}
    slopes = np.linalg.eigvalsh(balance.jacobian(found.x))
    message = found.message + " This equilibrium is unstable." * bool(slopes[0] < -_NEUTRAL * abs(slopes[-1]))
    if problem.mode == "hybrid":
        message += paper_remark(problem) + idle_remark(problem, "in hybrid mode", "steps", "rounds")
    notes = [ENERGY_NOTE, "checked the equilibrium's stability from the stiffness matrix there"]
    return Answer(True, message, answer.values | {"energy": energy}, [*answer.classical, *notes])
