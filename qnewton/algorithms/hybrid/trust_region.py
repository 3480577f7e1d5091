"""The trust-region iteration: F and J are evaluated classically, and each step is solved in a circuit.

A step minimises |F + J s|^2 + lambda |s|^2 in scaled units. It is Newton's while that works and is cheap,
and Levenberg and Marquardt's otherwise. It need only be right to about a third, so it takes few shots.
"""

from collections import deque
from collections.abc import Callable, Generator
from enum import Enum, auto
from typing import Any, NamedTuple

import numpy as np

from qnewton.algorithms.convergence import Assessment, ConvergenceTest
from qnewton.algorithms.experiment import Outcome, Round
from qnewton.algorithms.hybrid.line_search import fitted, search
from qnewton.algorithms.hybrid.linear_model import Bounds, LinearModel
from qnewton.algorithms.hybrid.progress import Progress
from qnewton.algorithms.hybrid.scaling import (
    cheapest_scaling,
    least_squares_scaling,
    natural_weights,
    typical_sizes,
)
from qnewton.algorithms.hybrid.solution import history_row
from qnewton.algorithms.hybrid.step_control import StepControl
from qnewton.algorithms.linear.meter import Step, StepMeter
from qnewton.algorithms.linear.system import COARSE, LinearSystem
from qnewton.encodings.arrays import length
from qnewton.errors import LimitError
from qnewton.problems.kinds.base import IterativeProblem
from qnewton.records import Plain

_USELESS_STEP = 0.9  # the relative error from which a measured step is no better than none
_MOST_USELESS_STEPS = 3  # in a row
# A long step along a narrow, curved valley ends a little way up its wall, from where one shallow step leads
# back. So its merit may rise to this share of its length.
_VALLEY_WALL = 0.01
_SAME_PLACE = 0.01  # as a share of each unknown's size
_NOTABLE_FALL = 1e-6  # of a residual on the way outwards: enough to blame an asymptote if the descent fails


class Ending(Enum):
    """Why a descent ended."""

    ROOT = auto()
    FLAT = auto()  # the residual is small only because the equations flatten out
    LEVEL = auto()  # no step leads downhill
    MINIMUM = auto()  # level, and checked to be a local minimum of |F|
    STALLED = auto()
    SINGULAR = auto()  # stalled, although the inverse's degree was raised
    UNDEFINED = auto()
    BAD_COUNTS = auto()
    REFUSED = auto()
    OUT_OF_ITERATIONS = auto()


class Strategy(NamedTuple):
    """How a descent judges its steps.

    Attributes:
        memory: A step must improve on the worst of this many last points, as Grippo, Lampariello and Lucidi
            propose. With 0 the equations need only be defined where it ends, so it is never damped.
        patience: How many steps in a row may bring no progress.
        level: The cosine between the residual and each column of J at which a point counts as level.
        least_squares: Whether the merit is the plain |F|, whose minimum the user may want.
    """

    memory: int
    patience: int
    level: float = 1e-14
    least_squares: bool = False


class TrustRegion:
    """The state that the descents of one solve share: the current point, the history and the test."""

    def __init__(
        self,
        problem: IterativeProblem,
        test: ConvergenceTest,
        start: np.ndarray,
        bounds: Bounds | None,
        describe: Callable[[np.ndarray], Any],
    ) -> None:
        self.problem, self.test, self.bounds, self.describe = problem, test, bounds, describe
        self.meter = StepMeter(problem)
        self.history: list[Plain] = []
        self.classical: dict[str, None] = {}
        self.refusal = ""  # why the last circuit was refused, if it was
        self.is_singular = False  # whether the last step's Jacobian was
        self.minimum_error: np.ndarray | None = None  # the distance to a least-squares point, once found
        self._column_lengths = np.zeros(len(start))
        self._dead_ends: list[np.ndarray] = []  # where deep steps have been tried in vain
        self.restart(start)
        self._first_gradient = self._gradient_length() or self.here.residual or 1.0

    def restart(self, x: np.ndarray) -> None:
        """Make x the current point, and forget the path so far."""
        self.test.forget_path()
        self._largest_x = np.zeros(len(x))
        self.visit(x)

    def visit(self, x: np.ndarray) -> None:
        """Make x the current point."""
        self.here: Assessment = self.test.assess(x)
        self._largest_x = np.maximum(self._largest_x, np.abs(self.here.x))
        self.sizes = typical_sizes(self.here.at, self._largest_x, self.bounds)

    def model(self, strategy: Strategy, damped: bool = True) -> LinearModel:
        """The model here. A damped step depends on the units, so it gets natural ones, not the cheapest."""
        at = self.here.at
        if strategy.least_squares:
            weights, units = least_squares_scaling(at, self.sizes)
        elif damped:
            weights, units = natural_weights(at, self.sizes), self.sizes
        else:
            # Units that shrank with an unknown on its way to zero would let its noise drown the others.
            weights, units = cheapest_scaling(
                at, np.maximum(self.sizes, self._largest_x), self.problem.sigma_min
            )
        return LinearModel(at, weights, units, self.bounds)

    def descend(self, strategy: Strategy, control: StepControl) -> Generator[Round, list[Outcome], Ending]:
        """Take steps from the current point, until it is a root or something stands in the way."""
        if ending := self._ending():
            return ending
        progress = Progress(self.model(strategy))
        recent: deque[np.ndarray] = deque(maxlen=strategy.memory)
        useless = 0
        while not (ending := self._ending()):
            model = self.model(strategy, control.damping > 0)
            if control.given_damping:
                rows, columns = model.jacobian.shape
                model = LinearModel(model.at, np.ones(rows), np.ones(columns), self.bounds)
            if ending := self._obstacle(model, strategy, control, progress):
                break
            try:
                measured = yield from self._measure(model, control)
            except LimitError as error:
                if not self.history:
                    raise
                self.refusal = str(error)
                return Ending.REFUSED
            if measured.inherited:
                self._inherit(model, measured, control)
                progress = Progress(self.model(strategy))
                continue
            useless = useless + 1 if measured.error > _USELESS_STEP else 0
            if useless:
                self._record(measured, 0.0, control)
                if useless == _MOST_USELESS_STEPS:
                    return Ending.BAD_COUNTS
                continue

            has_momentum = control.is_limited and model.free.all()
            momentum = control.degree.momentum(model.at.x) if has_momentum else None
            step, multiple = fitted(model, model.placed(measured.vector), control.wanted_damping, momentum)
            recent.append(model.at.values)
            ceiling = max(map(model.merit_of, recent), default=np.inf)
            if (control.is_limited or control.degree.is_deep) and not strategy.least_squares:
                ceiling = max(ceiling, _VALLEY_WALL * min(length(step / model.units), 1))
            move = search(model, step, self.sizes, ceiling, extend=not self.problem.backend.single_round)
            natural_merit = self.model(strategy).merit
            self.visit(move.x)
            self._record(measured, move.fraction * multiple * measured.stretch, control)
            control.update(model, step, move, natural_merit, may_damp=strategy.memory > 0)
            if not self._ending():
                progress.add(self.model(strategy))
        return Ending.FLAT if ending is not Ending.ROOT and progress.drifts(_NOTABLE_FALL) else ending

    def _ending(self) -> Ending | None:
        if self.here.finished:
            return Ending.ROOT
        if self.here.flat:
            return Ending.FLAT
        if not np.isfinite(np.asarray(self.here.at.jacobian)).all():
            return Ending.UNDEFINED
        return Ending.OUT_OF_ITERATIONS if len(self.history) >= self.problem.max_iterations else None

    def _obstacle(
        self, model: LinearModel, strategy: Strategy, control: StepControl, progress: Progress
    ) -> Ending | None:
        if progress.drifts():
            return Ending.FLAT
        # If the equations contradict each other, rounding error is all that is left of the slope.
        level = model.merit_rounding / (model.merit or 1) if self.is_singular else 0
        if model.cosine <= max(strategy.level, level):
            # A level point of a system that is not overdetermined, away from any bound, has a singular J.
            self.is_singular |= bool(model.free.all()) and len(model.weights) <= len(model.units)
            return Ending.LEVEL
        if progress.setbacks >= strategy.patience:
            if not control.degree.has_risen:
                return Ending.STALLED
            self._dead_ends.append(model.at.x)
            return Ending.SINGULAR
        at_dead_end = any((np.abs(x - model.at.x) < _SAME_PLACE * self.sizes).all() for x in self._dead_ends)
        return Ending.SINGULAR if at_dead_end and control.degree.is_deep else None

    def _measure(self, model: LinearModel, control: StepControl) -> Generator[Round, list[Outcome], Step]:
        free = model.free
        system = LinearSystem.scaled(self.problem, model.jacobian[:, free], model.weights, model.units[free])
        damping, self.is_singular = control.choose_damping(model, system), not system.sigma_min
        accuracy = control.accuracy(
            self.test.needed(self.here), self.problem.max_iterations - len(self.history)
        )
        if self.problem.noisy:  # every round is then worth a new Jacobian
            accuracy = COARSE
        measured = yield from self.meter.measure(
            system, -model.unmet, accuracy=accuracy, damping=damping, offset=model.at.x[free]
        )
        self.classical |= dict.fromkeys(system.classical())
        return measured

    def _inherit(self, model: LinearModel, measured: Step, control: StepControl) -> None:
        """Go to where a stored step led, if that is better than here. It was measured at its own origin."""
        fraction = 0.0
        if measured.origin is not None and len(measured.vector) == model.free.sum():
            offset = model.placed(measured.origin - model.at.x[model.free])
            fractions = [1.0, 0.5, 0.25, 0.125, 0.0]
            points = [model.moved(offset + each * model.placed(measured.vector)) for each in fractions]
            with np.errstate(all="ignore"):
                merits = [model.merit_of(model.at.equations.values(x)) for x in points]
            if merits[best := int(np.argmin(merits))] < model.merit:
                fraction = fractions[best]
                self.visit(points[best])
        self._record(measured, fraction, control)
        control.given_damping = None

    def _record(self, measured: Step, fraction: float, control: StepControl) -> None:
        here = self.here
        row = history_row(self.history, self.describe(here.x), here.residual, fraction, measured.shots)
        normal_residual = self._gradient_length() / self._first_gradient
        self.history.append(row | {"damping": control.used_damping, "normal_residual": normal_residual})

    @np.errstate(all="ignore")
    def _gradient_length(self) -> float:
        """|J* F| over the free unknowns, with each column divided by its greatest length so far."""
        at = self.here.at
        assert at.slopes is not None
        self._column_lengths = np.maximum(self._column_lengths, np.hypot.reduce(at.slopes, axis=0, initial=0))
        units = 1 / np.maximum(self._column_lengths, 1e-290)
        model = LinearModel(at, np.ones(len(at.values)), units, self.bounds)
        return float(np.nan_to_num(model.merit * np.linalg.norm(model.gradient)))
