"""The largest Lyapunov exponent: the mean growth rate of a separation, rescaled after each window."""

import math
from collections.abc import Generator
from typing import Any

import numpy as np
from scipy.special import stdtrit

from qnewton.algorithms.estimation.intervals import Estimate
from qnewton.algorithms.experiment import Algorithm, Answer, Outcome, Round
from qnewton.algorithms.remarks import paper_remark
from qnewton.applications.resuming import Inherited, stored_moves, stored_panels, unless_inherited
from qnewton.applications.separation import Separation, stored_separation
from qnewton.applications.stepping import Window, choose_panels, panel_steps, summed_weights, window_unknowns
from qnewton.errors import InputError, LimitError
from qnewton.problems.kinds.lyapunov import LyapunovProblem

_TOL = 1e-3  # of the distance moved in a window: like changing the derivatives by that share
_EPS = 1e-3  # over the whole time, the log of the growth gets an error of ten times this at most
_FINEST, _COARSEST = 1e-9, 0.1  # the relative error of one window's growth
_LARGE_WINDOW = 8  # unknowns
_BATCHES = 8  # of windows, whose rates show how far a longer run might move the exponent
_HISTORY_ROWS = 50
_COARSE, _TOO_COARSE = 1.0, 3.0  # the step times the fastest rate: for a remark, and for no answer
_RUNAWAY = 1e140  # beyond this, squares overflow


class _Run:
    """Time is counted in panels. The step shrinks until a whole number of them fills the time."""

    def __init__(self, problem: LyapunovProblem) -> None:
        self.problem = problem
        steps = panel_steps(problem.order)
        self.total = math.ceil(problem.time / problem.time_step / steps - 1e-9)
        self.panel, self.step = problem.time / self.total, problem.time / (self.total * steps)
        self.skipped = int(problem.transient * self.total)
        self.done = self.windows = 0
        self.x = np.array(list(problem.start.values()))
        # Roots of different degrees, so that no invariant subspace with simple coefficients holds it.
        direction = 2 ** (1 / np.arange(1, len(self.x) + 1))
        self.direction = direction / np.linalg.norm(direction)
        self.ends = [self.skipped]
        self.logs = [np.zeros(3)]  # the log of the growth since the transient: value, low, high
        self.fastest = 0.0
        self.tol = problem.tol or _TOL
        self.begun: np.ndarray | None = None  # the moves that stored rounds have found for the next window
        self.classical: dict[str, None] = {}

    @property
    def rate(self) -> float:
        """A bound on the fastest rate at the current point."""
        return float(np.abs(self.problem.rate_slopes(self.x)).sum(axis=1).max())

    def next_panels(self, most_unknowns: int) -> int:
        """The length of the next window. None straddles the end of the transient."""
        if self.begun is not None:
            return len(self.begun) // panel_steps(self.problem.order)
        rate = self.rate
        return choose_panels(
            self.problem, len(self.x), most_unknowns, self.left, lambda n: n * self.step * rate
        )

    @property
    def left(self) -> int:
        return (self.skipped if self.done < self.skipped else self.total) - self.done

    def window(self, panels: int) -> tuple[Window, np.ndarray]:
        """The equations of the next panels, and the unit of each coordinate's moves."""
        problem = self.problem
        weights = self.step * summed_weights(problem.order, panels)[0][1:]
        window = Window(self.x, 0.0, weights, problem.rates, problem.rate_slopes)
        return window, _units(
            window.reach(self.tol), panels * self.panel * np.abs(problem.rate_slopes(self.x))
        )

    def accuracy(self, panels: int) -> float:
        """The relative error allowed in a window's growth. It is less if the growth itself is small."""
        per_time = (self.problem.eps or _EPS) * min(10 / self.problem.time, self.rate or math.inf)
        return min(max(per_time * panels * self.panel, _FINEST), _COARSEST)

    def advance(self) -> Generator[Round, list[Outcome], str]:
        """Cross one window, or return why not."""
        problem = self.problem
        if not max(self.rate * problem.time, np.abs(self.x).max()) < _RUNAWAY:
            return "the trajectory runs off to infinity, or leaves the region where it is defined."
        panels = self.next_panels(window_unknowns(problem, _LARGE_WINDOW))
        window, units = self.window(panels)
        found = yield from window.solve(problem, units, self.tol, self.begun)
        self.classical |= dict.fromkeys(found.classical)
        if not found.converged:
            return f"{found.message} A shorter time_step helps, unless the trajectory blows up there."

        separation = Separation(problem, window, found.x, self.direction)
        if problem.construction == "paper":
            risk = (1 - problem.confidence) / 2 * panels / self.total
            measured = yield from separation.estimate(self.accuracy(panels), risk)
        else:
            measured = yield from separation.refine(self.accuracy(panels))
            self.classical["evaluated the residual of each measured separation, which bounds its error"] = (
                None
            )
        if measured is None:
            return "the counts do not settle the separation's length. Use more shots, or a shorter time_step."
        self.finish_window(panels, found.x[-1], *measured)
        return ""

    def inherit(self, outcome: Outcome) -> None:
        """Take what a stored round gives: a step on the trajectory, or the separation at a window's end."""
        panels = self.next_panels(_LARGE_WINDOW)
        window, units = self.window(panels)
        moves = np.zeros(window.shape) if self.begun is None else self.begun
        if np.linalg.norm(window.values(moves) / units) <= 2 * self.tol:  # the stored run rounded differently
            separation = Separation(self.problem, window, self.x + moves, self.direction)
            if measured := stored_separation(outcome, separation, self.accuracy(panels)):
                return self.finish_window(panels, self.x + moves[-1], *measured)
        if 0 < (panels := stored_panels(outcome, len(self.x), self.problem.order)) <= self.left:
            self.begun = stored_moves(outcome, *self.window(panels), self.begun)

    def finish_window(self, panels: int, end: np.ndarray, growth: Estimate, direction: np.ndarray) -> None:
        self.done, self.windows = self.done + panels, self.windows + 1
        if self.done > self.skipped:
            self.ends.append(self.done)
            self.logs.append(self.logs[-1] + np.log(growth))
            if rate := self.rate:  # a high power discounts couplings that only shear
                power = np.linalg.matrix_power(self.problem.rate_slopes(self.x) / rate, 16)
                self.fastest = max(self.fastest, rate * np.abs(power).sum(axis=1).max() ** (1 / 16))
        self.x, self.direction, self.begun = end, direction, None

    def keys(self) -> dict[str, Any]:
        """The exponent over the time so far. Half of the risk goes to the shots, and half to the batches."""
        spans, logs = self.panel * (np.array(self.ends) - self.skipped), np.array(self.logs)
        keys: dict[str, Any] = {"exponent": None, "measurement_error": None}
        if len(spans) > 1:
            value, low, high = (logs[-1] / spans[-1]).tolist()
            marks, spread = _spaced(len(spans), _BATCHES), 0.0
            if len(rates := np.diff(logs[marks, 0]) / np.diff(spans[marks])) > 1:
                quantile = stdtrit(len(rates) - 1, 1 - (1 - self.problem.confidence) / 4)
                spread = float(quantile * rates.std(ddof=1) / math.sqrt(len(rates)))
            # The panels' leading error on x' = r x at the fastest rate r, with its constant rounded up.
            order = self.problem.order
            spread += float(self.fastest * (self.step * self.fastest) ** order / (8 if order == 2 else 32))
            keys["exponent"] = {"value": value, "low": low - spread, "high": high + spread}
            keys["measurement_error"] = max(value - low, high - value)
        history = [
            {"time": self.ends[i] * self.panel, "exponent": float(logs[i, 0] / spans[i])}
            for i in _spaced(len(spans), _HISTORY_ROWS)[1:]
        ]
        end = dict(zip(self.problem.start, self.x.tolist()))
        return keys | {"windows": self.windows, "end": end, "history": history}


def _spaced(count: int, gaps: int) -> np.ndarray:
    """Evenly spaced indices from the first to the last."""
    return np.unique(np.linspace(0, count - 1, gaps + 1).round().astype(int))


def _units(reach: np.ndarray, coupling: np.ndarray) -> np.ndarray:
    """A coordinate far slower or smaller than the rest gets its own unit, so that noise does not drown it."""
    units, largest = reach, reach.max()
    for _ in reach:  # it may be dragged along by others
        units = np.clip(np.maximum(units, coupling @ units), min(1e-6 * largest, 1), largest)
    return np.where(units > largest / 10, largest, units)


def estimate_exponent(problem: LyapunovProblem) -> Algorithm:
    """The algorithm of a `lyapunov` problem."""
    run, trouble = _Run(problem), ""
    try:
        while run.done < run.total and not trouble:
            ended = yield from unless_inherited(problem, run.advance())
            if isinstance(ended, Inherited):
                run.inherit(ended.outcome)
            else:
                trouble = ended
    except InputError as error:
        if isinstance(error, LimitError) and not run.done:
            raise
        trouble = str(error)
    keys = run.keys()
    classical = [
        *run.classical,
        "rescaled each measured separation, and averaged the logs of the measured lengths",
    ]
    if trouble:
        return Answer(False, f"Stopped at t = {run.done * run.panel:.6g}: {trouble}", keys, classical)
    message = (
        f"The largest Lyapunov exponent from t = {run.skipped * run.panel:.4g} to {problem.time:g} is "
        f"{keys['exponent']['value']:.4g}."
    )
    if run.step * run.fastest > _COARSE:
        message += (
            f" But the steps are too long to follow rates of up to {run.fastest:.3g}, so it may be wrong: "
            f"take a time_step under {_COARSE / run.fastest:.2g}."
        )
    message += paper_remark(problem)
    return Answer(bool(run.step * run.fastest <= _TOO_COARSE), message, keys, classical)
