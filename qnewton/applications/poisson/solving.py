"""Newton's iteration on the modes of u. For a source without u it is iterative refinement."""

from __future__ import annotations

import math
from collections.abc import Generator

import numpy as np

from qnewton.algorithms.convergence import DEFAULT_TOL
from qnewton.algorithms.experiment import Algorithm, Outcome, Round, Stage
from qnewton.algorithms.readout import vector_experiment, whole_shots
from qnewton.applications.poisson.bands import BandNotes, StepPlan, is_band, read_band
from qnewton.applications.poisson.equation import Equation
from qnewton.applications.poisson.first_release import after_stored_round
from qnewton.applications.poisson.folds import has_no_solution
from qnewton.applications.poisson.iterate import Iterate
from qnewton.applications.poisson.jacobian import Jacobian
from qnewton.applications.poisson.report import Report
from qnewton.encodings import state
from qnewton.encodings.arrays import length
from qnewton.errors import LimitError
from qnewton.problems.kinds.poisson import DEFAULT_ACCURACY, PoissonProblem

# The relative error that a step aims at. A digit is cheapest at about 0.2 to 0.5.
_COARSE = 0.2
_COARSEST = 0.5
_ALONE = 1e-3  # for a round that no other follows, or a quarter of that where it is to give the answer
_ALONE_NOISY = 0.1

_DROPPED_SHARE = 0.6  # of the tolerance, that the modes which are not held may take
_EXHAUSTED = 0.25  # once the held modes' error is this share of the others', only more modes can help
_GUESS_LOSS = 0.25  # the share of the guess that may lie outside the modes
_USEFUL = 0.85  # a step that leaves more of the linearised residual is taken for noise, and is not searched
_SUFFICIENT = 0.1  # of the decrease that the linearisation promises (Armijo's rule)
_HALVINGS = 30
_PROGRESS = 0.98  # a step that leaves more of the residual is a setback
_SETBACKS = 4  # that end a run. Each good step makes up for half of one.
_NEAR_ROUNDING = 1e3  # times its rounding error, below which a residual is a poor guide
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
        self.last_step_was_useful = True

    def iterate(self) -> Generator[Round, list[Outcome], str]:
        """Improve `here`, and return why it is no solution, if it is none."""
        while True:
            while self.here.equation.can_widen and self._needs_modes(self.here):
                self.here = self.here.widened()
            verdict = self.report.note(self.here)
            if verdict.finished:
                return ""
            jacobian = self.here.jacobian.damped(accuracy := self._step_accuracy())
            if trouble := self._obstacle(jacobian):
                return "" if verdict.converged else trouble
            plan = StepPlan(self.problem, self.here.residual, jacobian, self._importance(jacobian), accuracy)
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
        is_free = self.problem.is_nonlinear | (
            modes.eigenvalues > 0
        )  # else a periodic u keeps a mean of zero
        here = Iterate(equation, coefficients * is_free)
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

    def _obstacle(self, jacobian: Jacobian) -> str:
        """Why no further step is to be taken, if there is a reason."""
        here, report = self.here, self.report
        held, dropped = here.residual.peak_sizes(jacobian)
        if report.last_fraction < 1 and has_no_solution(here):
            return report.no_solution()
        if dropped and held <= _EXHAUSTED * dropped and not here.equation.can_widen:
            return report.too_rough(here)
        if self.setbacks >= _SETBACKS or not held or length(here.residual.coefficients) <= here.rounding / 10:
            return report.stalled(here, steps_were_useful=self.last_step_was_useful)
        if len(report.history) >= self.problem.max_iterations:
            return report.out_of_iterations()
        return ""

    def _step_accuracy(self) -> float:
        """Coarse, but finer after a setback, and never much finer than would finish the run."""
        problem, here = self.problem, self.here
        usual = _COARSE
        if problem.backend.single_round:
            usual = _ALONE_NOISY if problem.noisy else _ALONE if problem.is_small else self.tolerance / 4
        if problem.is_small:
            enough = self.tolerance * self.report.residual_unit / (here.residual.norm or math.inf) / 4
        else:  # the bound on the error is about proportional to the sum of the two sizes
            held, dropped = here.sizes
            allowed = self.tolerance * here.height * (held + dropped) / here.error if here.error else 0.0
            enough = (allowed - dropped) / (held or math.inf) / 2 if dropped < math.inf else 0.0
        return min(max(problem.eps or usual, enough), _COARSEST) / 2 ** math.floor(self.setbacks)

    def _importance(self, jacobian: Jacobian) -> np.ndarray:
        """The weights of a step's errors. A small grid must bring down its residual as well as its error."""
        weights, residual = np.abs(jacobian.weights), np.abs(self.here.residual.coefficients)
        floor = _NEAR_ROUNDING * self.here.rounding * weights.max() * self.problem.is_small
        importance = np.full(len(weights), 1 / (weights @ residual + floor))
        if self.problem.is_small:
            importance += 1 / np.where(weights > 0, weights, np.inf) / residual.sum()
        return importance

    def _advance(self, outcomes: list[Outcome], jacobian: Jacobian) -> float:
        """Move `here` along the measured step if that helps, and return the multiple of it that was taken."""
        if not is_band(outcomes[0]):
            if "pilot" in outcomes[0].notes:
                return 0.0
            self.here, stretch = after_stored_round(self.here, outcomes[0])
            return stretch
        while (
            max(BandNotes.from_plain(each.notes).last_level for each in outcomes)
            > self.here.equation.modes.bits
        ):
            self.here = self.here.widened()  # only an inherited round can be wider than was asked for
            jacobian = self.here.jacobian.damped(_COARSE)

        here, modes = self.here, self.here.equation.modes
        weights = np.abs(jacobian.weights)
        before = weights @ np.abs(here.residual.coefficients)
        if before < _NEAR_ROUNDING * here.rounding * weights.max():
            weights, before = np.sign(weights), np.sign(weights) @ np.abs(here.residual.coefficients)

        def left(residual: np.ndarray) -> float:
            return float(weights @ np.abs(residual) / before)

        # Gate errors shorten each band, by a factor between its fidelity and 1.
        bands = np.array([read_band(each, modes) * (jacobian.weights != 0) for each in outcomes])
        fidelities = np.array([max(each.fidelity, 0.01) for each in outcomes])
        steps = [
            fidelities**-power @ bands for power in (np.linspace(0, 1, 5) if min(fidelities) < 1 else [0])
        ]
        promises = [left(here.residual.coefficients - jacobian.times(step)) for step in steps]
        step, promised = steps[int(np.argmin(promises))], min(promises)

        self.last_step_was_useful, fraction, share = promised <= _USEFUL, 0.0, 1.0
        for trial in 0.5 ** np.arange(_HALVINGS if self.last_step_was_useful else 0):
            there = Iterate(here.equation, here.coefficients + trial * step)
            if there.is_defined and left(there.residual.coefficients) <= 1 - _SUFFICIENT * trial * (
                1 - promised
            ):
                self.here, fraction, share = (
                    self._or_zero(there),
                    float(trial),
                    left(there.residual.coefficients),
                )
                break
        if share <= _PROGRESS:
            self.setbacks = max(self.setbacks - 0.5, 0)
        elif not outcomes[0].inherited:
            self.setbacks += 1
        return fraction

    def _or_zero(self, there: Iterate) -> Iterate:
        """No iterate near u = 0 has a small relative error, so u = 0 itself is tried once it is that near."""
        self.largest = max(self.largest, there.height)
        if there.height > _VANISHED * self.largest:
            return there
        zero = Iterate(there.equation, np.zeros(1))
        return zero if zero.is_exactly_zero and zero.is_defined else there
