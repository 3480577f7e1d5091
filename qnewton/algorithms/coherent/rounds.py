"""Coherent Newton, the paper's Algorithm 1: `steps` steps nested in one circuit, repeated `rounds` times."""

from collections.abc import Callable, Generator
from dataclasses import replace
from functools import partial

import numpy as np

from qnewton.algorithms.coherent.boxes import box_ends, unknowns_needing_box
from qnewton.algorithms.coherent.circuits import (
    DEFAULT_EPS,
    FIRST_DAMPING_SHARE,
    TOL_PER_EPS,
    CoherentCircuits,
    RoundNotes,
)
from qnewton.algorithms.convergence import Assessment, ConvergenceTest
from qnewton.algorithms.estimation.zoom import Reading, Target, read_by_zooming
from qnewton.algorithms.evaluation import Equations
from qnewton.algorithms.experiment import Algorithm, Answer, Outcome, Round, Stage
from qnewton.algorithms.hybrid.newton import defined_start
from qnewton.algorithms.linear.conditioning import SingularError, sigma_note
from qnewton.algorithms.remarks import idle_remark
from qnewton.encodings.arrays import length
from qnewton.errors import InputError
from qnewton.problems.kinds.system import SystemProblem
from qnewton.records import Plain

# Factors on the default damping, after a circuit that lowers the residual and after one that does not.
_AFTER_GAIN, _AFTER_SETBACK = 1 / 3, 8
_LEAST_GAIN = 1e-3  # the share of the residual that a damped step must remove to count as progress
_LEVEL = 1e-2  # the cosine between F and J's range at which no direction leads downhill
_LOOSEST_TOL = 0.1  # by default, however large eps is: tol is a share of each equation's terms
_WITHIN_NOISE = 3  # standard errors: two readings of one point rarely differ by more
_HUGE = 1e150  # whose square is still a double

_SINGULAR = "The Jacobian is singular there, so there is no Newton step. Use method lm, or another start."
_FLAT = "The Jacobian is zero there, so no step goes downhill. Try another start."
_DIVERGING = "The steps diverge, or leave where the equations are defined. Start nearer a solution."
_LEAVING = "The steps keep leaving the domain. Widen it, or start elsewhere."
_FITTED = "No step goes downhill from there: it is a least-squares fit, or a saddle, and no root."
_UNFINISHED = "Take more steps or rounds, lower eps, or start nearer a solution."


def solve_coherent(problem: SystemProblem, goal: float | None = None) -> Algorithm:
    """Solve a system with F and J evaluated in the circuit. Each iterate may take several rounds to read.

    Args:
        problem: The system and its settings.
        goal: If the problem has no `tol`, the default tolerance, and the residual at which to stop early.
    """
    default_tol = min(goal or TOL_PER_EPS * (problem.eps or DEFAULT_EPS), _LOOSEST_TOL)
    run = _Run(problem, default_tol / 2)  # a share of one side, where the test weighs the terms of both
    advice = ""
    while not advice and len(run.history) < problem.rounds:
        advice = yield from run.advance()
        if run.best.converged and (problem.tol or (goal and run.best.residual <= goal)):
            break
    return run.answer(advice or _UNFINISHED)


class _Run:
    """The measured iterates so far, and the point and damping that the next circuit starts from."""

    def __init__(self, problem: SystemProblem, default_tol: float) -> None:
        self.problem, self.x, self.damping_share = problem, defined_start(problem), FIRST_DAMPING_SHARE
        equations = Equations.of(problem.equations, list(problem.start))
        self.test = ConvergenceTest(equations, problem.tol, default_tol=default_tol)
        # The answer must come from counts, so a start that is already close does not count as a root.
        self.start = replace(
            self.test.assess(self.x), converged=False, reason="no round improved on the start"
        )
        self.measured: list[Assessment] = []
        self.adapts_damping = problem.uses_lm and problem.damping is None
        self.history: list[Plain] = []
        self.notes: list[RoundNotes] = []
        self.readings = 0  # of which x is the mean

    @property
    def best(self) -> Assessment:
        """The iterate that converged furthest, or else the point of least residual, the start included."""
        if roots := [each for each in self.measured if each.converged]:
            return min(reversed(roots), key=lambda each: each.at.backward_error)
        return min([*reversed(self.measured), self.start], key=lambda each: each.residual)

    def advance(self) -> Generator[Round, list[Outcome], str]:
        """Measure one circuit's iterate. Returns why no other should follow, if none should."""
        problem, before = self.problem, length(self.problem.values(self.x))
        start = self._inside_domain(self.x)
        target = partial(_target, problem, start, self.damping_share)
        try:
            reading = yield from read_by_zooming("iterate", target, problem)
        except SingularError:
            return _FLAT if problem.uses_lm else _SINGULAR
        except InputError as error:
            if not self.history:
                raise
            return f"The next round was refused: {error}"

        measured, notes = self._iterate(reading), RoundNotes.from_plain(reading.outcome.notes)
        self.notes.append(notes)
        values = problem.values(measured)
        is_defined = np.abs(values).max() < _HUGE and np.abs(problem.jacobian(measured)).max() < _HUGE
        if not is_defined and not self.adapts_damping:
            return _DIVERGING
        keeps_leaving = (start != self.x).any() and (self._inside_domain(measured) != measured).any()
        if is_defined:
            self.measured.append(self.test.assess(measured))
        is_root = is_defined and self.measured[-1].converged
        if self.adapts_damping and not (is_root or (is_defined and length(values) < before)):
            self.damping_share *= _AFTER_SETBACK
        else:
            self.x, self.damping_share = measured, self.damping_share * _AFTER_GAIN

        residual = length(problem.values(self.x))
        row = {"iteration": len(self.history) + 1, "point": problem.point(self.x), "residual": residual}
        damping = {"damping": notes.damping} if notes.damping else {}
        self.history.append(row | damping | {"shots": reading.shots})
        if problem.uses_lm and not is_root and residual > (1 - _LEAST_GAIN) * before and self._is_level():
            return _FITTED
        return _LEAVING if keeps_leaving else ""

    def answer(self, advice: str) -> Answer:
        problem = self.problem
        # A circuit that the user ran is decoded for its iterate, even if the start was better.
        best = self.measured[-1] if problem.backend.single_round and self.measured else self.best
        steps = len(self.history) * problem.steps
        reached = f"after {steps} coherent step{'s' * (steps != 1)} the residual is {best.residual:.3g}"
        if best.converged:
            message = f"Converged: {reached}."
        else:
            message = f"Not converged: {reached}, and {best.reason}. {advice}"
        if len(problem.start) > len(problem.equations):
            message += " There are more unknowns than equations, so a solution is one of many."
        message += idle_remark(problem, "in coherent mode", "encoding", "max_iterations")
        message += idle_remark(problem, "on Newton's method", "damping") * (not problem.uses_lm)
        keys = {
            "solution": problem.point(best.x),
            "error_estimate": problem.point(best.error_estimate),
            "residual": best.residual,
            "converged": best.converged,
            "history": self.history,
        }
        if samples := sum(notes.function_samples for notes in self.notes):
            keys["function_samples"] = samples
        return Answer(best.converged, message, keys, self._classical_work())

    def _iterate(self, reading: Reading) -> np.ndarray:
        """The reading, corrected for gate errors if that helps, and averaged with any others of its point.

        Once Newton's steps are lost in shot noise, each further circuit reads the root again.
        """
        residuals = [length(self.problem.values(each)) for each in (reading.vector, reading.stretched)]
        measured = reading.stretched if residuals[1] < residuals[0] else reading.vector
        step = measured - self.x
        is_repeat = not self.problem.uses_lm and (np.abs(step) <= _WITHIN_NOISE * reading.spreads).all()
        self.readings = self.readings + 1 if is_repeat else 1
        return self.x + step / self.readings if self.readings > 1 else measured

    def _is_level(self) -> bool:
        """Whether the residual is nearly at right angles to every way that x can move it."""
        values, jacobian = self.problem.values(self.x), self.problem.jacobian(self.x)
        return length(values / length(values) @ jacobian) <= _LEVEL * length(jacobian)

    def _inside_domain(self, x: np.ndarray) -> np.ndarray:
        """The nearest point at which the approximations hold."""
        return np.clip(x, *box_ends(self.problem, {}))

    def _classical_work(self) -> list[str]:
        problem, slopes = self.problem, self.start.at.slopes
        work = ["collected the equations' coefficients"]
        if unknowns_needing_box(problem):
            box = next((notes.box for notes in self.notes if notes.box), None)
            where = f"a box round each round's start (first {box})" if box else "the domain"
            work.append(f"fitted polynomials to the other functions and their derivatives on {where}")
        if any(notes.is_expanded for notes in self.notes):
            work.append(
                "expanded the equations about a round's start: its first step loads F and J as numbers, "
                "and only later steps evaluate them in the circuit"
            )
        else:
            work.append("evaluated F and J at each round's start, only to size the circuit")
        work += [note for note in sigma_note(problem.sigma_min) if not (problem.uses_lm and "scaled" in note)]
        if not problem.uses_lm and slopes is not None and np.count_nonzero(slopes) == len(slopes):
            work.append(
                "with one unknown or a diagonal Jacobian, scaling and sigma_min already divide by it at the "
                "start, so the first step's inverse gives only signs"
            )
        if self.best.at.has_zeroed_unknowns:
            work.append("set to zero the unknowns that the steps were taking there, and checked F")
        if problem.noisy:
            work.append(
                "undid the loss that the calibration predicts in a reading, if that lowered the residual"
            )
        damping = ", and to set the next damping" if self.adapts_damping else ""
        return [
            *work,
            f"evaluated F and J near each measured iterate to test its convergence{damping}",
        ]


def _target(problem: SystemProblem, start: np.ndarray, damping_share: float) -> Target:
    return CoherentCircuits(problem, start, damping_share).target()


SYSTEM_STAGES: dict[str, Callable[[SystemProblem], Stage]] = {
    "residual": lambda problem: CoherentCircuits(problem).residual(),
    "jacobian": lambda problem: CoherentCircuits(problem).jacobian(),
    "iterate": lambda problem: CoherentCircuits(problem).iterate(),
}
