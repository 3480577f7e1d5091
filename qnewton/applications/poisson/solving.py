"""Newton's iteration on the modes of u. For a source without u it is iterative refinement."""

from __future__ import annotations

import math
from collections.abc import Generator

import numpy as np

from qnewton.algorithms.convergence import DEFAULT_TOL
from qnewton.algorithms.experiment import Algorithm, Outcome, Round, Stage
from qnewton.algorithms.readout import vector_experiment, whole_shots
from qnewton.applications.poisson.bands import BandNotes, StepPlan, is_band
from qnewton.applications.poisson.equation import Equation
from qnewton.applications.poisson.first_release import after_stored_round
from qnewton.applications.poisson.folds import has_no_solution
from qnewton.applications.poisson.iterate import Iterate
from qnewton.applications.poisson.jacobian import Jacobian
from qnewton.applications.poisson.line_search import importance, move
from qnewton.applications.poisson.report import Report
from qnewton.encodings import state
from qnewton.encodings.arrays import length
from qnewton.errors import LimitError
from qnewton.problems.kinds.poisson import DEFAULT_ACCURACY, PoissonProblem

# The relative error that a step aims at. A digit is cheapest at about 0.2 to 0.5.
_COARSE = 0.2
_COARSEST = 0.5
_ALONE = 1e-3  # for a round that no other follows
_ALONE_NONLINEAR = 1e-2  # one Newton step is seldom nearer to the solution than this
_ALONE_NOISY = 0.1
_AIM = 0.25  # a step that is to end the run aims at this share of the tolerance, since its noise varies

_DROPPED_SHARE = 0.6  # of the tolerance, that the modes which are not held may take
_EXHAUSTED = 0.25  # once the held modes' error is this share of the others', only more modes can help
_GUESS_LOSS = 0.25  # the share of the guess that may lie outside the modes
_BREAKDOWN = 0.25  # a Newton step that must be cut to this fraction has broken down
_MOST_DOWNHILL_STEPS = 15  # in a run, since the energy may fall without end
_PROGRESS = 0.98  # a step that leaves more of the residual is a setback
_SETBACKS = 4  # that end a run. Each good step makes up for half of one.
_UNDER_ROUNDING = 0.1  # of the bound on its rounding error, below which a residual cannot be lowered
_VANISHED = 1e-5  # of its largest size, below which u = 0 itself is tried


def solve_poisson(problem: PoissonProblem) -> Algorithm:
    """Solve the problem. Every correction of u comes from counts."""
    run = _Run(problem)
    if run.here.is_exactly_zero and not problem.is_nonlinear:  # even so, there is a circuit to compile
        zero, shots = Stage.of(state(np.zeros(2))), problem.shots or whole_shots(0)
        yield lambda: [vector_experiment("solution", zero, shots)]
    trouble = yield from run.iterate()
    return run.report.answer(run.here, trouble)


class _Run:
    def __init__(self, problem: PoissonProblem) -> None:
        default = DEFAULT_TOL if problem.is_small else min(problem.eps or 1, DEFAULT_ACCURACY)
        self.problem, self.tolerance = problem, problem.tol or default
        self.here = self._start(Equation(problem, self.tolerance))
        self.report = Report(problem, self.here)
        self.setbacks, self.largest = 0.0, self.here.height
        self.last_step_was_useful, self.is_downhill, self.downhill_steps = True, False, 0

    def iterate(self) -> Generator[Round, list[Outcome], str]:
        """Improve `here`, and return why it is no solution, if it is none."""
        while True:
            while self.here.equation.can_widen and self._needs_modes(self.here):
                if not (wider := self.here.widened()).is_defined:
                    break
                self.here = wider
            verdict = self.report.note(self.here)
            if verdict.finished:
                return ""
            jacobian = self._next_jacobian().damped(accuracy := self._step_accuracy())
            if trouble := self._obstacle(jacobian):
                return "" if verdict.converged else trouble
            weights = importance(self.here, jacobian)
            plan = StepPlan(self.problem, self.here.residual, jacobian, weights, accuracy)
            try:
                outcomes = yield plan.experiments
            except LimitError as error:
                if not self.report.history:
                    raise
                return "" if verdict.converged else f"Not converged: the next circuit was refused: {error}"
            fraction = self._advance(outcomes, jacobian)
            self.report.add_row(sum(each.shots for each in outcomes), fraction)

    def _start(self, equation: Equation) -> Iterate:
        """The guess, on enough modes to hold it and its residual."""
        modes, quadrature, guess = equation.modes, equation.quadrature, equation.guess()
        coefficients = modes.analyse(guess)
        is_lost = quadrature.norm(guess - modes.at_nodes(coefficients)) > _GUESS_LOSS * quadrature.norm(guess)
        if not self.problem.is_nonlinear:  # a periodic u then keeps a mean of zero
            coefficients = coefficients * (modes.eigenvalues > 0)
        here = Iterate(equation, coefficients)
        here.check_defined()
        if equation.can_widen and (is_lost or self._needs_modes(here)):
            return self._start(equation.widened())
        return here

    def _needs_modes(self, here: Iterate) -> bool:
        held, dropped = here.sizes
        if here.is_exactly_zero or not dropped:
            return False
        size = max(here.height, length(here.jacobian.weights * here.residual.coefficients))
        is_exhausted = held <= _EXHAUSTED * dropped and here.error > self.tolerance * here.height
        return is_exhausted or dropped > _DROPPED_SHARE * self.tolerance * size

    def _next_jacobian(self) -> Jacobian:
        """The true one or, where Newton's steps break down at an unstable u, one with |D| in place of D.

        That one's step goes downhill in the energy. Such steps go on until u is stable.
        """
        here = self.here
        broke_down = self.last_step_was_useful and self.report.last_fraction <= _BREAKDOWN
        self.is_downhill = (broke_down or self.is_downhill) and self._can_descend()
        if not self.is_downhill or here.slopes is None:
            return here.jacobian
        self.downhill_steps += 1
        return Jacobian.of(here.equation.modes, np.abs(here.slopes))

    def _can_descend(self) -> bool:
        is_allowed = self.problem.is_nonlinear and self.downhill_steps < _MOST_DOWNHILL_STEPS
        return is_allowed and self.here.jacobian.softest()[0] < 0

    def _obstacle(self, jacobian: Jacobian) -> str:
        """Why no further step is to be taken, if there is a reason."""
        here, report = self.here, self.report
        held, dropped = here.residual.peak_sizes(jacobian)
        if (report.last_fraction < 1 or self.is_downhill) and has_no_solution(here):
            return report.no_solution()
        if dropped and held <= _EXHAUSTED * dropped and not here.equation.can_widen:
            return report.too_rough(here)
        is_spent = not held or length(here.residual.coefficients) <= _UNDER_ROUNDING * here.rounding
        if is_spent or self.setbacks >= _SETBACKS:
            return report.stalled(here, steps_were_useful=self.last_step_was_useful)
        if len(report.history) >= self.problem.max_iterations:
            return report.out_of_iterations()
        return ""

    def _step_accuracy(self) -> float:
        """Coarse, but finer after a setback, and never much finer than would finish the run."""
        problem, here = self.problem, self.here
        usual = self._accuracy_alone() if problem.backend.single_round else _COARSE
        held, dropped = here.sizes
        if problem.is_small:
            enough = _AIM * self.tolerance * self.report.residual_unit / (here.residual.norm or math.inf)
        elif held and here.error < math.inf:
            # The bound on the error is about proportional to the sum of the two sizes, and only one falls.
            allowed = (held + dropped) * (self.tolerance * here.height / here.error)
            enough = 2 * _AIM * (allowed - dropped) / held
        else:
            enough = 0.0
        return min(max(problem.eps or usual, enough), _COARSEST) / 2 ** math.floor(self.setbacks)

    def _accuracy_alone(self) -> float:
        """For a round that no other follows. On a large grid it solves a linear problem."""
        if self.problem.noisy:
            return _ALONE_NOISY
        if self.problem.is_nonlinear:
            return _ALONE_NONLINEAR
        return _ALONE if self.problem.is_small else _AIM * self.tolerance

    def _advance(self, outcomes: list[Outcome], jacobian: Jacobian) -> float:
        """Move `here` along the measured step if that helps, and return the multiple that was taken."""
        if not is_band(outcomes[0]):
            self.here, stretch = after_stored_round(self.here, outcomes[0])
            return stretch
        widest = max(BandNotes.from_plain(each.notes).last_level for each in outcomes)
        while self.here.equation.modes.bits < widest:  # an inherited round may be wider than was asked for
            self.here = self.here.widened()
            jacobian = self.here.jacobian.damped(_COARSE)

        moved = move(self.here, jacobian, outcomes, downhill=self.is_downhill)
        self.last_step_was_useful = moved.was_useful
        if moved.was_useful and moved.fraction <= _BREAKDOWN and not self.is_downhill and self._can_descend():
            return 0.0  # even a short way along such a step, u may grow layers that no later step removes
        self.here = self._or_zero(moved.there)
        if moved.left <= _PROGRESS:
            self.setbacks = max(self.setbacks - 0.5, 0)
        elif not outcomes[0].inherited:
            self.setbacks += 1
        return moved.fraction

    def _or_zero(self, there: Iterate) -> Iterate:
        """No iterate near u = 0 has a small relative error, so u = 0 itself is tried once it is that near."""
        self.largest = max(self.largest, there.height)
        if there.height > _VANISHED * self.largest:
            return there
        zero = Iterate(there.equation, np.zeros(1))
        return zero if zero.is_exactly_zero and zero.is_defined else there
