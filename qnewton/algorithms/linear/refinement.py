"""Iterative refinement: a linear system solved to double precision by coarse, measured corrections.

Shot noise must not change which solution is found. Where there are many, the circuit therefore gives y and
the correction is A* y, which has no part in the null space. Where there is none, progress is judged on
the normal equations, A* (b - A x) = 0.
"""

from collections.abc import Generator
from typing import Any

import numpy as np

from qnewton.algorithms.experiment import Outcome, Round
from qnewton.algorithms.hybrid.solution import history_row
from qnewton.algorithms.linear.augmented import Augmented
from qnewton.algorithms.linear.meter import Step, StepMeter
from qnewton.algorithms.linear.planning import DEFAULT_EPS
from qnewton.algorithms.linear.progress import Progress
from qnewton.algorithms.linear.system import COARSE, LinearSystem
from qnewton.encodings import BlockEncoding
from qnewton.errors import LimitError

_PATIENCE = 3  # corrections in a row that may bring no progress
_PROGRESS = 0.9  # the most of its error that a correction may leave, and still count as progress
_SPARE_DIGITS = 0.01  # corrections are paced to pass tol by this factor, as the unknowns settle later
_LARGEST_LOG_SIZE = 300


class Unchanged:
    """The system as it stands, with the attributes of an `Augmented` one."""

    def __init__(self, progress: Progress) -> None:
        self.system, self.start, self.unmet = progress.system, progress.start, progress.unmet

    def solution(self, point: np.ndarray) -> np.ndarray:
        return point


class Refinement:
    """One solve of a system for a right-hand side, which the first circuit may load from `rhs_encoding`."""

    def __init__(
        self, system: LinearSystem, rhs: np.ndarray, rhs_encoding: BlockEncoding | None = None
    ) -> None:
        self.problem, self.system, self.rhs_encoding = system.problem, system, rhs_encoding
        if system.sigma_min and _log_size(system, rhs) > _LARGEST_LOG_SIZE:
            raise LimitError("the solution may be too large for double precision. Rescale the matrix or rhs.")
        self.progress = Progress(system, rhs)
        augments = rhs_encoding is None and Augmented.pays(system)
        self.form = Augmented(system, rhs) if augments else Unchanged(self.progress)
        self.history: list[dict[str, Any]] = []

    def run(self) -> Generator[Round, list[Outcome], str]:
        """Correct the iterate until `progress` has an answer. Returns why it stopped short, if it did."""
        progress, form, meter = self.progress, self.form, StepMeter(self.problem)
        point, allowed, setbacks = form.start, self.problem.max_iterations, 0
        while progress.answer is None:
            if not allowed:
                return f"{self.state()} at max_iterations = {self.problem.max_iterations}. {self.advice()}"
            if setbacks == _PATIENCE:
                return f"the corrections stall where {self.state()}. {self.advice(stalled=True)}"
            try:
                step = yield from meter.measure(
                    form.system,
                    form.unmet(point),
                    accuracy=self.accuracy(allowed),
                    offset=point,
                    shortest=not form.system.independent_columns,
                    continues=True,
                    rhs_encoding=None if point.any() else self.rhs_encoding,
                )
            except LimitError as error:
                if self.history:
                    return f"{self.state()}, and the next circuit was refused: {error}"
                raise self.refusal(error) from error
            if not step.rounds:
                return f"{self.state()}, which is down to rounding error."
            if len(step.vector) != len(point):  # a stored round that was for the other form
                continue

            moved = (point if step.origin is None else step.origin) + step.vector
            x = form.solution(moved)
            self.record(x, step)
            # A stored round with an origin may be one of several in a correction, and may raise the residual.
            if step.error < 1 or step.origin is not None or self.problem.backend.single_round:
                point = moved
                progress.assess(x)
            allowed -= step.origin is None
            setbacks = 0 if step.error < _PROGRESS or step.inherited else setbacks + 1
        return ""

    def record(self, x: np.ndarray, step: Step) -> None:
        residual = self.progress.relative_residual(x)
        row = history_row(self.history, as_list(x), residual, step.stretch, step.shots)
        if self.progress.is_fit:
            row["normal_residual"] = self.progress.normal_residual(x)
        self.history.append(row)

    def accuracy(self, allowed: int) -> float:
        """Coarse, unless that would use up more than half of the iterations that are still allowed."""
        latest = self.progress.latest
        shortfall = 1.0 if latest.finished else max(latest.at.backward_error, self.progress.test.tol)
        paced = (_SPARE_DIGITS * self.progress.test.tol / shortfall) ** (2 / allowed)
        return float(np.clip(paced, DEFAULT_EPS, COARSE))

    def state(self) -> str:
        best = self.progress.test.best
        if self.progress.is_fit:
            return f"the residual of the normal equations is {self.progress.normal_residual(best.x):.3g}"
        residual = self.progress.relative_residual(best.x)
        if residual <= self.progress.test.tol:
            return f"{best.reason} (the residual is {residual:.3g})"
        return f"the residual is {residual:.3g}"

    def advice(self, stalled: bool = False) -> str:
        problem = self.problem
        cures = ["raise tol" if stalled else "allow more iterations"]
        cures += ["use more shots"] * bool(problem.shots)
        cures += ["lower eps"] * bool(problem.eps) + ["lower sigma_min"] * bool(problem.sigma_min)
        cures += ["use a less noisy backend"] * problem.noisy
        return f"{', or '.join(cures).capitalize()}."

    def refusal(self, error: LimitError) -> LimitError:
        if self.system.condition < 1 / DEFAULT_EPS:
            return error
        condition = self.system.scaling.condition(self.system.matrix)
        return type(error)(
            f"the matrix's condition number, |A|_F / sigma_min, is {condition:.3g} at best, and {error}"
        )

    def classical(self) -> list[str]:
        notes = ["evaluated the residual b - A x after each measured correction"]
        if self.progress.is_fit:
            notes.append("multiplied it by A* for the residual of the normal equations")
        if not self.system.independent_columns:
            notes.append("multiplied each measured vector by A*, which keeps the solution the shortest")
        if isinstance(self.form, Augmented):
            notes.append("set A and A* in one square matrix, whose solution holds x")
        return [*notes, *self.system.classical()]


def _log_size(system: LinearSystem, rhs: np.ndarray) -> float:
    """log10 of about the largest that the solution's entries can be, scaled or not."""
    rows, columns, sigma_min = system.scaling
    with np.errstate(divide="ignore"):
        scaled = (np.log10(rows) + np.log10(np.abs(rhs))).max() - np.log10(sigma_min)
    return float(scaled + max(np.log10(columns.max()), 0))


def as_list(x: np.ndarray) -> list[Any]:
    """Plain data: a complex entry becomes [real, imaginary]."""
    return (np.column_stack([x.real, x.imag]) if np.iscomplexobj(x) else x).tolist()
