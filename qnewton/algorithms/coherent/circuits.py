"""The stages of one coherent round, and the iterate that it measures."""

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from qnewton.algorithms.coherent.assumptions import Nest, broken_assumption, may_leave
from qnewton.algorithms.coherent.boxes import box_ends, chosen_box, describe, unknowns_needing_box
from qnewton.algorithms.coherent.curves import FitLog
from qnewton.algorithms.coherent.forms import Form
from qnewton.algorithms.coherent.increments import Increments
from qnewton.algorithms.coherent.kantorovich import Schedule, schedule
from qnewton.algorithms.coherent.lowering import Lowering
from qnewton.algorithms.coherent.nesting import log_cost, nest
from qnewton.algorithms.coherent.polynomial_system import ROUTES
from qnewton.algorithms.coherent.route import Loaders, Route, Step, within
from qnewton.algorithms.coherent.units import Accuracy, natural_sizes
from qnewton.algorithms.estimation.zoom import Target
from qnewton.algorithms.experiment import Stage
from qnewton.algorithms.hybrid.newton import defined_start
from qnewton.algorithms.linear.conditioning import Scaling, SingularError, scalings
from qnewton.algorithms.readout import length_bound
from qnewton.algorithms.toolkit import diagonal_of, load_vector
from qnewton.encodings import BlockEncoding
from qnewton.encodings.arrays import length
from qnewton.errors import InputError, LimitError
from qnewton.problems.kinds.system import SystemProblem
from qnewton.records import PlainRecord

DEFAULT_EPS = 1e-3
TOL_PER_EPS = 10  # how much looser `tol` is than `eps`, if only one of them is given
FIRST_DAMPING_SHARE = 0.125  # of the damping at which no step can raise the residual; usually enough
_NOISY_EPS = 1e-2
_FINEST_DEFAULT_EPS = 1e-10
_SPREADS_PER_EPS = 5  # shot noise gets a fifth of eps as its standard error
_FAR = 8  # half-widths from zero, beyond which a box becomes the origin
_SCALING_HANDICAP = 1.5  # scaling makes the loaded matrices less regular, and so dearer
_WORST_CONDITION = 300  # that the default damping leaves to the inverse
_ASSUMED = "the error bound rests on assumptions about the later steps. --stage iterate checks them."


@dataclass(frozen=True)
class RoundNotes(PlainRecord):
    """How a round's circuit was built. The first release stored only `damping` and `box`."""

    damping: float = 0.0
    box: str = ""  # that was chosen for the approximations, in words
    function_samples: int = 0
    is_expanded: bool = False  # the origin is the start, so F and J there are loaded as numbers


class CoherentCircuits:
    """The stages of a system at one point, in coordinates centred on its domain.

    Args:
        problem: The system and its settings.
        point: Where the steps start. By default, the problem's start.
        damping_share: Scales the default damping of Levenberg-Marquardt.
    """

    def __init__(
        self,
        problem: SystemProblem,
        point: np.ndarray | None = None,
        damping_share: float = FIRST_DAMPING_SHARE,
    ) -> None:
        self.problem, self.damping_share, self.fits = problem, damping_share, FitLog()
        self.point = defined_start(problem) if point is None else point
        self.values, self.slopes = problem.values(self.point), problem.jacobian(self.point)
        from_tol = max((problem.tol or 1) / TOL_PER_EPS, _FINEST_DEFAULT_EPS)
        self.eps = problem.eps or (_NOISY_EPS if problem.noisy else min(DEFAULT_EPS, from_tol))
        sizes = natural_sizes(problem, self.point)
        # Levenberg-Marquardt is never scaled, so it cannot give a small unknown more digits than a large one.
        self.accuracy = Accuracy(self.eps, np.full_like(sizes, sizes.max()) if problem.uses_lm else sizes)
        self.loaders = Loaders(partial(load_vector, problem), partial(diagonal_of, problem))

        lacks_box = set(unknowns_needing_box(problem)) - problem.domain.keys()
        needs_box = lacks_box and problem.construction != "paper"
        self.chosen = chosen_box(problem, self.point, self._travel(), self.fits) if needs_box else {}
        # A fit must be bounded from the centre out, so a small box far from zero is centred on too.
        far = {
            name: ends for name, ends in self.chosen.items() if abs(sum(ends)) > _FAR * (ends[1] - ends[0])
        }
        self.centre = np.array([sum((problem.domain | far).get(name, (0, 0))) / 2 for name in problem.start])
        self.unscaled = Scaling(np.ones(len(self.values)), np.ones(len(self.point)), 0.0)
        self.route, self.x = self._in_units(self.unscaled)

    def residual(self) -> Stage:
        """F at the point, from an encoding of it."""
        built = within(partial(self.route.residual, self.x), self.eps)
        return replace(Stage.of(built), warnings=self._box_warnings)

    def jacobian(self) -> Stage:
        """J at the point, from an encoding of it."""
        built = within(partial(self.route.jacobian, self.x), self.eps)
        return replace(Stage.of(built), warnings=self._box_warnings)

    def iterate(self) -> Stage:
        """x after `steps` steps. What its error bound assumes is checked once the gates are fixed."""
        built = self._nest()
        last = built.iterates[-1]
        stage = replace(Stage.of(last, built.columns, built.centre), warnings=self._box_warnings)
        if fault := broken_assumption(built, *box_ends(self.problem, self.chosen)):
            bound = float(built.columns.max()) * (last.alpha + length(last.matrix))
            return replace(stage, error_bound=bound, warnings=(fault, *stage.warnings))
        return stage

    def target(self) -> Target:
        """The same iterate, with what the readout needs to know of it."""
        built = self._nest()
        last, proved = built.iterates[-1], built.schedule.proved
        is_assumed = not proved or may_leave(built, self.point, *box_ends(self.problem, self.chosen))
        norm = length((built.centre - self.centre) / built.columns) + last.alpha
        return Target(
            last,
            built.columns,
            built.centre,
            self.accuracy.allowed(built.columns, norm) / _SPREADS_PER_EPS,
            length_bound(self.problem, last) if proved else 1.0,
            (_ASSUMED,) * is_assumed + self._box_warnings,
            RoundNotes(
                built.schedule.steps[0].damping,
                describe(self.chosen),
                self.fits.samples,
                not built.iterates[0].alpha,
            ),
        )

    @property
    def _box_warnings(self) -> tuple[str, ...]:
        warning = f"with no [domain] given, the functions were approximated for {describe(self.chosen)}."
        return (warning,) if self.chosen else ()

    def _form(self, scaling: Scaling, centre: np.ndarray) -> Form:
        """rows * F(centre + columns * u)."""
        problem = self.problem
        box, curves = problem.domain | self.chosen, problem.construction != "paper"
        lowering = Lowering(list(problem.start), centre, scaling.columns, box, curves, self.fits)
        return lowering.system(problem.equations, scaling.rows)

    def _in_units(self, scaling: Scaling) -> tuple[Route, BlockEncoding]:
        """The route for the scaled form, and the point as u."""
        route = ROUTES[self.problem.construction](self._form(scaling, self.centre), self.loaders)
        return route, self.loaders.load((self.point - self.centre) / scaling.columns).labelled("start")

    def _travel(self) -> np.ndarray:
        """How far each unknown is expected to move before the last step, with room to spare."""
        sizes = self.accuracy.sizes
        rows = 1 / np.maximum(np.abs(self.slopes) @ sizes, np.finfo(float).tiny)
        largest, least = np.linalg.svdvals(rows[:, np.newaxis] * self.slopes * sizes)[[0, -1]]
        if self.problem.steps == 1 or not largest:
            return 0 * sizes
        # Where J is nearly singular, the step may be any length, and a box for that would be of no use.
        return 2 * sizes * length(rows * self.values) / max(least, largest / 10)

    def _nest(self) -> Nest:
        """The steps as increments if their bounds are proved, and otherwise in the cheaper of both ways."""
        problem = self.problem
        if problem.uses_lm:  # scaling would change what the damping means, and which residual is least
            return self._whole_steps(self.route, self.x, self.unscaled, self._damped_step())
        options = self._scalings()
        nests = []
        if problem.steps > 1 and problem.construction != "paper" and self.values.any():
            with suppress(InputError):  # whole steps may still fit, and if not, they say why
                nests.append(self._increments(options))
        if not (nests and nests[0].schedule.proved):
            route, x, scaling = self._best_scaled(options)
            try:
                nests.append(self._whole_steps(route, x, scaling, Step(scaling.sigma_min, self.eps)))
            except LimitError:
                if not nests:
                    raise
        return min(nests, key=lambda each: (not each.schedule.proved, self._log_cost(each)))

    def _log_cost(self, built: Nest) -> float:
        return log_cost(built.iterates[-1], 1) - math.log(self.accuracy.allowed(built.columns, math.inf))

    def _schedule(self, form: Form, scaling: Scaling, first: Step, radius: float) -> Schedule:
        first = first._replace(residual=length(scaling.rows * self.values), radius=radius)
        return schedule(form, first, self.problem.steps, trust_sigma=bool(self.problem.sigma_min))

    def _whole_steps(self, route: Route, x: BlockEncoding, scaling: Scaling, first: Step) -> Nest:
        plan = self._schedule(route.form, scaling, first, x.norm_bound)
        iterates = nest(route, x, plan.steps, self.accuracy.allowed(scaling.columns, math.inf))
        return Nest(route.form, self.centre, scaling.columns, iterates, plan)

    def _increments(self, options: list[Scaling]) -> Nest:
        plans = []
        for scaling in options:
            form = self._form(scaling, self.point)
            plan = self._schedule(form, scaling, Step(scaling.sigma_min, self.eps), 0.0)
            travel = sum(step.length for step in plan.steps)
            norm = length((self.point - self.centre) / scaling.columns) + travel
            allowed = self.accuracy.allowed(scaling.columns, norm)
            # The inverses' degree, times the queries of the readout.
            cost = length(scaling.apply(self.slopes)) / plan.steps[-1].sigma_min * travel / allowed
            plans.append(((not plan.proved, _handicap(scaling) * cost), scaling, form, plan, allowed))
        _, scaling, form, plan, allowed = min(plans, key=lambda each: each[0])
        steps = Increments(
            form, scaling.rows * self.values, scaling.apply(self.slopes), plan.steps, self.loaders
        )
        iterates = steps.iterates(allowed)
        if not iterates[-1].error <= 2 * allowed:
            raise LimitError("the increments do not reach the accuracy.")
        return Nest(form, self.point, scaling.columns, iterates, plan)

    def _scalings(self) -> list[Scaling]:
        distances = np.abs(self.point - self.centre)
        columns = [np.where(distances, distances, 1), self.accuracy.sizes]
        return scalings(self.slopes, self.problem.sigma_min, columns)

    def _best_scaled(self, options: list[Scaling]) -> tuple[Route, BlockEncoding, Scaling]:
        """The units with the least product of the inverse's degree and the readout's queries."""
        costs = []
        for scaling in options:
            route, x = self._in_units(scaling) if scaling.scales else (self.route, self.x)
            norm = x.alpha + length(scaling.rows * self.values) / scaling.sigma_min
            queries = norm / self.accuracy.allowed(scaling.columns, norm) if norm else 1
            try:
                cost = _handicap(scaling) * route.jacobian(x, self.eps).alpha / scaling.sigma_min * queries
            except LimitError:  # in these units, a large unknown swamps a function's argument
                cost = math.inf
            costs.append((cost, (route, x, scaling)))
        return min(costs, key=lambda option: option[0])[1]

    def _damped_step(self) -> Step:
        largest, least = np.linalg.svdvals(self.slopes)[[0, -1]].tolist()
        if not largest and self.values.any():
            raise SingularError("the Jacobian is zero there, so no step goes downhill. Try another start.")
        least = self.problem.sigma_min or least
        if self.problem.damping:
            return Step(least, self.eps, self.problem.damping)
        # With a damping of |F''| |F|, no step can raise the residual.
        residual, largest = length(self.values), largest or 1.0
        curvature = self.route.form.bounds(self.x.norm_bound + residual / largest).curvature
        damping = self.damping_share * (curvature * residual if curvature < math.inf else largest**2)
        # Where J is nearly singular, a little more keeps the inverse's degree down.
        softest = largest**2 * max(self.damping_share / 100, _WORST_CONDITION**-2)
        return Step(least, self.eps, max(damping, softest - least**2, 1e-12 * largest**2))


def _handicap(scaling: Scaling) -> float:
    return _SCALING_HANDICAP if scaling.scales else 1.0
