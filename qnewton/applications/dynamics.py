"""The motion of a chain: Newton's method on all the time steps of a window at once, window after window."""

import math
from collections.abc import Generator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from qnewton.algorithms.convergence import DEFAULT_TOL
from qnewton.algorithms.experiment import Algorithm, Answer, Outcome, Round
from qnewton.algorithms.remarks import paper_remark
from qnewton.applications.energy import ENERGY_NOTE, measure_energies
from qnewton.applications.resuming import Inherited, stored_moves, stored_panels, unless_inherited
from qnewton.applications.stepping import Window, choose_panels, panel_steps, summed_weights, window_unknowns
from qnewton.errors import InputError
from qnewton.problems.kinds.dynamics import DynamicsProblem

_LARGE_WINDOW = 16  # unknowns
_NOTABLE_DRIFT, _RUINOUS_DRIFT = 0.05, 0.5  # of the total energy: for a remark, and for no answer
_RUNAWAY = 1e40  # a move so long that its powers would overflow


@dataclass
class _Motion:
    """The rows found so far. The last panel may run past the end, and its extra rows are dropped."""

    problem: DynamicsProblem
    positions: list[np.ndarray]
    velocities: list[np.ndarray]
    windows: int = 0
    residual: float = 0.0
    classical: dict[str, None] = field(default_factory=dict)
    begun: np.ndarray | None = None  # the moves that stored rounds have found for the next window

    @property
    def step(self) -> float:
        return self.problem.time / self.problem.time_steps

    def accelerations(self, rows: np.ndarray) -> np.ndarray:
        return self.problem.forces(rows) / self.problem.masses

    def slopes(self, x: np.ndarray) -> np.ndarray:
        return self.problem.force_slopes(x) / self.problem.masses[:, np.newaxis]

    def phase(self, steps: int) -> float:
        """A bound on the highest frequency, here or after coasting that many steps, times their length."""
        x, span = self.positions[-1], steps * self.step
        slopes = [self.slopes(x), self.slopes(x + span * self.velocities[-1])]
        return span * math.sqrt(np.abs(slopes).sum(axis=2).max())

    @property
    def tol(self) -> float:
        return self.problem.tol or DEFAULT_TOL

    @property
    def steps_left(self) -> int:
        return self.problem.time_steps + 1 - len(self.positions)

    def window(self, panels: int) -> tuple[Window, np.ndarray]:
        """The equations of the next panels, and the unit of each mass's moves."""
        twice = summed_weights(self.problem.order, panels)[1][1:]
        coasting = self.step * np.outer(range(1, len(twice) + 1), self.velocities[-1])
        window = Window(self.positions[-1], coasting, self.step**2 * twice, self.accelerations, self.slopes)
        return window, np.full(self.problem.count, window.reach(self.tol).max())

    def follow(self) -> Generator[Round, list[Outcome], str]:
        """Extend the rows to the end, or return why not."""
        while self.steps_left > 0:
            trouble = yield from unless_inherited(self.problem, self.advance())
            if not isinstance(trouble, Inherited):
                if trouble:
                    return trouble
            elif panels := stored_panels(trouble.outcome, self.problem.count, self.problem.order):
                self.begun = stored_moves(trouble.outcome, *self.window(panels), self.begun)
        return ""

    def advance(self) -> Generator[Round, list[Outcome], str]:
        """Cross one window, or return why not."""
        problem, left, steps = self.problem, self.steps_left, panel_steps(self.problem.order)
        x, velocity, now = self.positions[-1], self.velocities[-1], self.step * (len(self.positions) - 1)
        if self.begun is None:
            most = window_unknowns(problem, _LARGE_WINDOW)
            panels = choose_panels(problem, problem.count, most, math.ceil(left / steps), self.phase)
        else:
            panels = len(self.begun) // steps
        window, units = self.window(panels)
        if not units[0] < _RUNAWAY:
            return f"The motion runs away at t = {now:.6g}. Take more time_steps, or a shorter time."
        found = yield from window.solve(problem, units, self.tol, self.begun)
        once = summed_weights(problem.order, panels)[0][1:]
        gains = self.step * once @ self.accelerations(np.vstack([x, found.x]))
        self.positions.extend(found.x[:left])
        self.velocities.extend(velocity + gains[:left])
        self.windows, self.residual, self.begun = self.windows + 1, max(self.residual, found.residual), None
        self.classical |= dict.fromkeys(found.classical)
        if found.converged:
            return ""
        return (
            f"{found.message} The rows after t = {now:.6g} are that window's best iterate. "
            "More time_steps or a smaller window make it easier."
        )


def simulate(problem: DynamicsProblem) -> Algorithm:
    """The algorithm of a `dynamics` problem: the trajectory, and then the energy at each time."""
    motion = _Motion(problem, [problem.position], [problem.velocity])
    trouble = yield from motion.follow()
    trajectory, velocities = np.array(motion.positions), np.array(motion.velocities)
    keys: dict[str, Any] = {
        "times": np.linspace(0, problem.time, problem.time_steps + 1)[: len(trajectory)].tolist(),
        "trajectory": trajectory.tolist(),
        "velocities": velocities.tolist(),
        "energy": None,
        "windows": motion.windows,
        "residual": motion.residual,
        "converged": not trouble,
    }
    classical = [*motion.classical, "summed the forces at the measured positions into velocities"]
    if trouble:
        return Answer(False, trouble, keys, classical)
    try:
        keys["energy"] = yield from measure_energies(problem, trajectory)
    except InputError as error:
        return Answer(False, f"Found the trajectory, but not its energy: {error}", keys, classical)

    drift = _drift(keys["energy"], velocities**2 @ problem.masses / 2)
    message = (
        f"Followed {problem.time_steps:,} step{'s' * (problem.time_steps != 1)} at order {problem.order} "
        f"in {motion.windows:,} window{'s' * (motion.windows != 1)}."
    )
    if drift > _NOTABLE_DRIFT:
        message += (
            f" The total energy strays by {drift:.0%}, so the steps are too long: take more time_steps."
        )
    return Answer(drift < _RUINOUS_DRIFT, message + paper_remark(problem), keys, [*classical, ENERGY_NOTE])


def _drift(potential: list[dict[str, float]], kinetic: np.ndarray) -> float:
    """The least that the total energy varies, as a share of its size. The true motion keeps it constant."""
    low, high = (np.array([each[end] for each in potential]) for end in ("low", "high"))
    size = (np.maximum(-low, high) + kinetic).max()
    return float(((low + kinetic).max() - (high + kinetic).min()) / size) if size else 0.0
