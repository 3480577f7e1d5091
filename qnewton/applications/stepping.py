"""Time stepping as one system of equations over a window of many steps.

A panel is `order` - 2 steps, or one step at order 2. Within it the motion is the polynomial whose derivative
obeys the equation of motion at every time point: a compact finite difference, such as Numerov's at order 4.
The differences are summed from the window's start. That leaves their solution as it is, but turns the
difference matrix, whose condition number grows as the steps squared, into the identity.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.polynomial import Polynomial
from scipy.linalg import block_diag

from qnewton.algorithms.evaluation import Equations
from qnewton.algorithms.hybrid.newton import solve_equations
from qnewton.algorithms.hybrid.solution import Solving
from qnewton.errors import LimitError
from qnewton.problems.kinds.dynamics import DynamicsProblem
from qnewton.problems.kinds.lyapunov import LyapunovProblem
from qnewton.problems.settings import MAX_UNKNOWNS

_MOST_PHASE = 2.0  # a window's length times the fastest rate, beyond which its conditioning suffers
_CHEAPEST_UNKNOWNS = 4  # a step's price grows as the cube of the unknowns, so small windows cost least


def panel_steps(order: int) -> int:
    return max(order - 2, 1)


@cache
def summed_weights(order: int, panels: int) -> tuple[np.ndarray, np.ndarray]:
    """Row m of each takes a function's values at 0, 1, 2... to its single and double integral up to m."""
    steps = panel_steps(order)
    nodes = np.arange(steps + 1)
    centred = nodes - steps / 2
    bases = [Polynomial.fromroots(np.delete(centred, j)) for j in nodes]
    local = [
        np.column_stack(
            [(basis / basis(at)).integ(n, lbnd=centred[0])(centred) for basis, at in zip(bases, centred)]
        )
        for n in (1, 2)
    ]
    once, twice = np.zeros((2, panels * steps + 1, panels * steps + 1))
    for first in range(0, panels * steps, steps):
        span = slice(first, first + steps + 1)
        twice[span] = twice[first] + np.outer(nodes, once[first])
        once[span] = once[first]
        once[span, span] += local[0]
        twice[span, span] += local[1]
    return once, twice


def choose_panels(
    problem: DynamicsProblem | LyapunovProblem, size: int, most: int, left: int, phase: Callable[[int], float]
) -> int:
    """How many of the `left` panels to solve at once, unless the problem's `window` says so.

    Args:
        problem: Gives the order and the window.
        size: The unknowns of one step.
        most: The unknowns that a window should stay within.
        left: The panels that are still to be solved.
        phase: Takes a number of steps to their length times the fastest rate.
    """
    steps, window = panel_steps(problem.order), problem.window
    panels = min(left, -(-window // steps) if window else max(most // (steps * size), 1))
    if panels * steps * size > MAX_UNKNOWNS:
        raise LimitError(
            f"a window of {panels * steps} steps has {panels * steps * size:,} unknowns, over the limit of "
            f"{MAX_UNKNOWNS}. Lower the order or the window, or use a smaller system."
        )
    while not window and panels > 1 and not phase(panels * steps) <= _MOST_PHASE:
        panels -= 1
    return panels


def window_unknowns(problem: DynamicsProblem | LyapunovProblem, when_rounds_are_dear: int) -> int:
    """The size of a default window. Larger ones take more gates and shots, but fewer rounds."""
    backend = problem.backend
    is_dear = backend.single_round or (backend.round_shots and not backend.noisy)
    return when_rounds_are_dear if is_dear else _CHEAPEST_UNKNOWNS


@dataclass(frozen=True)
class Window:
    """The equations x_m = first + drift_m + sum_j weights[m, j] field(x_j), for m = 1, 2... and x_0 = first.

    `field` takes a row per time, and `slopes` gives its Jacobian at one point.
    """

    first: np.ndarray
    drift: np.ndarray | float
    weights: np.ndarray
    field: Callable[[np.ndarray], np.ndarray]
    slopes: Callable[[np.ndarray], np.ndarray]

    @property
    def shape(self) -> tuple[int, int]:
        """Of the unknowns: a row per time."""
        return len(self.weights), len(self.first)

    @np.errstate(all="ignore")
    def values(self, moves: np.ndarray) -> np.ndarray:
        """What is left of each equation, given x_m - first as a row per time."""
        return moves - self.drift - self.weights @ self.field(np.vstack([self.first, self.first + moves]))

    @np.errstate(all="ignore")
    def jacobian(self, rows: np.ndarray) -> np.ndarray:
        """The equations' slopes in x_1, x_2..., at those rows."""
        coupling = np.kron(self.weights[:, 1:], np.eye(len(self.first)))
        return np.eye(len(coupling)) - coupling @ block_diag(*map(self.slopes, rows))

    def reach(self, tol: float) -> np.ndarray:
        """Roughly how far each coordinate will move, or enough that `tol` of it clears rounding error."""
        moves = np.abs(self.values(np.zeros(self.shape))).max(axis=0)
        return np.maximum(moves + 1e-13 / max(tol, 1e-13) * np.abs(self.first), 1e-200)

    def solve(
        self,
        problem: DynamicsProblem | LyapunovProblem,
        units: np.ndarray,
        tol: float,
        begun: np.ndarray | None = None,
    ) -> Solving:
        """Newton's method from no motion, or from the moves `begun`. The solution has a row per time.

        Each coordinate's moves, and its equations, are measured in its entry of `units`.
        """
        scales = np.tile(units, len(self.weights))

        def moves(z: np.ndarray) -> np.ndarray:
            return units * z.reshape(self.shape)

        equations = Equations(
            lambda z: self.values(moves(z)).ravel() / scales,
            lambda z: self.jacobian(self.first + moves(z)) * (scales / scales[:, np.newaxis]),
            term_sizes=lambda z: np.maximum(np.abs(z), 1),
            unknown_sizes=lambda z: np.full(len(z), max(np.abs(z).max(), 1)),
        )
        found = yield from solve_equations(
            problem,
            equations,
            np.zeros(len(scales)) if begun is None else begun.ravel() / scales,
            describe=lambda z: (self.first + moves(z)[-1]).tolist(),
            tol=tol,
            method=problem.method,
        )
        return found._replace(x=self.first + moves(found.x))
