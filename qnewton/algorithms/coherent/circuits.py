"""The stages and the measured circuit of one coherent round."""

import math
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from qnewton.algorithms.coherent.boxes import chosen_box, describe, unknowns_needing_box
from qnewton.algorithms.coherent.lowering import Lowering
from qnewton.algorithms.coherent.nesting import Schedule, nest, schedule
from qnewton.algorithms.coherent.polynomial_system import ROUTES
from qnewton.algorithms.coherent.route import Route, Step, Tools, within
from qnewton.algorithms.experiment import Experiment, Stage
from qnewton.algorithms.hybrid.newton import defined_start
from qnewton.algorithms.linear.conditioning import Scaling, SingularError, scalings
from qnewton.algorithms.linear.solve import DEFAULT_EPS
from qnewton.algorithms.readout import length_bound, vector_experiment, whole_shots
from qnewton.algorithms.toolkit import diagonal_of, load_vector
from qnewton.encodings import BlockEncoding
from qnewton.encodings.arrays import length
from qnewton.errors import LimitError
from qnewton.problems.kinds.system import SystemProblem

FIRST_CAUTION = 0.125
_FAR = 8  # half-widths from zero
_NOISY_EPS = 1e-2
_NOISY_SHOTS = 100_000
_WORST_CONDITION = 300  # that the default damping leaves to the inverse


class _Nest(NamedTuple):
    """The scaled system's route, its iterates from the start on, and the steps that they were built for."""

    route: Route
    columns: np.ndarray
    iterates: list[BlockEncoding]
    schedule: Schedule


class CoherentCircuits:
    """The stages of a system at one point, in coordinates centred on its domain.

    `caution` scales the default damping of Levenberg-Marquardt.
    """

    def __init__(
        self, problem: SystemProblem, point: np.ndarray | None = None, caution: float = FIRST_CAUTION
    ) -> None:
        self.problem, self.caution = problem, caution
        self.point = defined_start(problem) if point is None else point
        self.eps = problem.eps or (
            _NOISY_EPS if problem.noisy else min(DEFAULT_EPS, max((problem.tol or 1) / 10, 1e-10))
        )
        self.values, self.slopes = problem.values(self.point), problem.jacobian(self.point)
        needs_box = (
            problem.construction != "paper" and set(unknowns_needing_box(problem)) - problem.domain.keys()
        )
        self.chosen = chosen_box(problem, self.point, self._travel()) if needs_box else {}
        # A fit must be bounded from the centre out, so a small box far from zero is centred on too.
        far = {
            name: ends for name, ends in self.chosen.items() if abs(sum(ends)) > _FAR * (ends[1] - ends[0])
        }
        self.centre = np.array([sum((problem.domain | far).get(name, (0, 0))) / 2 for name in problem.start])
        self.unscaled = Scaling(np.ones(len(self.values)), np.ones(len(self.point)), 0.0)
        self.route, self.x = self._in_units(self.unscaled)

    def residual(self) -> Stage:
        return self._warned(Stage.of(within(partial(self.route.residual, self.x), self.eps)))

    def jacobian(self) -> Stage:
        return self._warned(Stage.of(within(partial(self.route.jacobian, self.x), self.eps)))

    def iterate(self) -> Stage:
        """x after `steps` steps. What its error bound assumes is checked once the gates are fixed."""
        built = self._nest()
        stage = self._stage(built)
        if fault := self._fault(built):
            last = built.iterates[-1]
            bound = float(built.columns.max()) * (last.alpha + length(last.matrix))
            return replace(stage, error_bound=bound, warnings=(fault, *stage.warnings))
        return stage

    def experiments(self) -> list[Experiment]:
        built = self._nest()
        stage = self._stage(built)
        if not built.schedule.proved or self._may_leave_box(built):
            warning = (
                "the error bound rests on assumptions about the later steps. --stage iterate checks them."
            )
            stage = replace(stage, warnings=(warning, *stage.warnings))
        # Shot noise gets a fifth of eps, taken as absolute, or relative to the scale if that is smaller.
        spreads = 5 * 0.7 * min(max(np.max(stage.scale), 1), 1e9) / self.eps
        shots = min(whole_shots(spreads**2), _NOISY_SHOTS) if self.problem.noisy else whole_shots(spreads**2)
        bound = length_bound(self.problem, built.iterates[-1]) if built.schedule.proved else 1.0
        experiment = vector_experiment("iterate", stage, self.problem.shots or shots, bound=bound)
        notes = {"damping": built.schedule.steps[0].damping, "box": describe(self.chosen)}
        return [
            replace(experiment, notes=experiment.notes | {key: note for key, note in notes.items() if note})
        ]

    def _stage(self, built: _Nest) -> Stage:
        return self._warned(Stage.of(built.iterates[-1], built.columns, self.centre))

    def _warned(self, stage: Stage) -> Stage:
        warning = f"with no [domain] given, the functions were approximated for {describe(self.chosen)}."
        return replace(stage, warnings=(warning,)) if self.chosen else stage

    def _in_units(self, scaling: Scaling) -> tuple[Route, BlockEncoding]:
        """The route for rows * F(centre + columns * u), and the point as u."""
        problem = self.problem
        tools = Tools(partial(load_vector, problem), partial(diagonal_of, problem))
        box, curves = problem.domain | self.chosen, problem.construction != "paper"
        lowering = Lowering(list(problem.start), self.centre, scaling.columns, box, curves)
        route = ROUTES[problem.construction](lowering.system(problem.equations, scaling.rows), tools)
        return route, tools.load((self.point - self.centre) / scaling.columns)

    def _travel(self) -> float:
        """How far the iterates that enter a later step are expected to move, with room to spare."""
        values = np.linalg.svdvals(self.slopes)
        stiffness = max(values[-1], values[0] / 10)
        return 2 * length(self.values) / stiffness if self.problem.steps > 1 and stiffness else 0.0

    def _nest(self) -> _Nest:
        problem = self.problem
        if problem.uses_lm:  # scaling would change what the damping means, and what is least
            route, x, scaling = self.route, self.x, self.unscaled
            first = self._damped_step()
        else:
            route, x, scaling = self._best_scaled()
            first = Step(scaling.sigma_min, self.eps)
        first = first._replace(residual=length(scaling.rows * self.values), radius=x.norm_bound)
        unit = float(scaling.columns.max())
        plan = schedule(route.form, first, problem.steps, unit, trust_sigma=bool(problem.sigma_min))
        return _Nest(route, scaling.columns, nest(route, x, plan.steps), plan)

    def _best_scaled(self) -> tuple[Route, BlockEncoding, Scaling]:
        distances = np.abs(self.point - self.centre)
        plain, options = (self.route, self.x), []
        for scaling in scalings(self.slopes, self.problem.sigma_min, [np.where(distances, distances, 1)]):
            route, x = self._in_units(scaling) if scaling.scales else plain
            try:
                # Scaling makes the loaded matrices less regular, and so dearer: it must earn its place.
                cost = (1.5 if scaling.scales else 1) * route.jacobian(x, self.eps).alpha / scaling.sigma_min
            except LimitError:  # in these units, a large unknown swamps a function's argument
                cost = math.inf
            options.append((cost, (route, x, scaling)))
        return min(options, key=lambda option: option[0])[1]

    def _damped_step(self) -> Step:
        largest, least = np.linalg.svdvals(self.slopes)[[0, -1]].tolist()
        if not largest and self.values.any():
            raise SingularError("the Jacobian is zero there, so no step goes downhill. Try another start.")
        least = self.problem.sigma_min or least
        if self.problem.damping:
            return Step(least, self.eps, self.problem.damping)
        # With a damping of bend * |F|, no step can raise the residual. A share of that is usually enough.
        residual, largest = length(self.values), largest or 1.0
        bend = self.route.form.growth(self.x.norm_bound + residual / largest).bend
        damping = self.caution * (bend * residual if bend < math.inf else largest**2)
        # Where J is nearly singular, a little more keeps the inverse's degree down.
        softest = largest**2 * max(self.caution / 100, _WORST_CONDITION**-2)
        floor = max(softest - least**2, 1e-12 * largest**2)
        return Step(least, self.eps, max(damping, floor))

    def _box_ends(self) -> np.ndarray:
        """The lows and the highs of the approximations' box, which is unbounded in the other unknowns."""
        box, needed = self.problem.domain | self.chosen, unknowns_needing_box(self.problem)
        return np.array([box[name] if name in needed else (-np.inf, np.inf) for name in self.problem.start]).T

    def _may_leave_box(self, built: _Nest) -> bool:
        low, high = self._box_ends()
        travel = built.columns * sum(step.reach for step in built.schedule.steps[:-1])
        return bool((self.point - travel < low).any() or (self.point + travel > high).any())

    def _fault(self, built: _Nest) -> str | None:
        """The first assumption that the exact iterates break."""
        low, high = self._box_ends()
        points = [x.matrix[:, 0].real for x in built.iterates]
        for number, (step, u, following) in enumerate(zip(built.schedule.steps, points, points[1:]), 1):
            x = self.centre + built.columns * u
            slack = built.columns * built.iterates[number - 1].error
            if number > 1 and not ((low <= x - slack) & (x + slack <= high)).all():
                return (
                    f"step {number} may start outside the domain of the approximations, so the iterate is "
                    "inaccurate. Give a wider [domain], or a better start."
                )
            least = np.linalg.svdvals(built.route.form.linearise(u)[1])[-1]
            if least < step.sigma_min * (1 - 1e-9) - 1e-14 * step.stiffness:
                return (
                    f"at step {number} the Jacobian's least singular value is {least / step.sigma_min:.2g} "
                    "times the one assumed, so the iterate is inaccurate. Give a lower sigma_min, or a "
                    "better start."
                )
            if length(following - u) > step.reach * (1 + 1e-9) + 1e-9 * step.radius:
                return f"step {number} is longer than assumed, so the iterate may be wrong. Start nearer."
        return None
