"""The three-valued verdict and its result keys, from bounds on f's extremes and from the witnesses."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from qnewton.algorithms.estimation.intervals import Estimate
from qnewton.algorithms.experiment import Answer
from qnewton.algorithms.roots.cells import Point
from qnewton.algorithms.roots.search import CONTRADICTION
from qnewton.algorithms.roots.witnesses import Witnesses
from qnewton.problems.domains import show_point
from qnewton.problems.kinds.roots import RootProblem
from qnewton.records import Plain


class Work(NamedTuple):
    """The classical work behind the circuits: how many were fitted, how highly, and from how many values."""

    fits: int
    degree: int
    samples: int

    def lines(self, what: str = "f") -> list[str]:
        degree = (
            f"degree {self.degree}"
            if self.fits == 1
            else f"degree up to {self.degree} for each of {self.fits} circuits"
        )
        return [
            f"fitted to {what} a polynomial of {degree}, and proved bounds on its error, size and curvature",
            "found the phase factors",
        ]


@dataclass
class Findings:
    """What a route has learnt of f.

    Attributes:
        least: The minimum of f under the key 1, and that of -f under -1.
        is_clear: Whether every cell, or every point, was shown to clear zero by the margin.
        is_garbled: Whether some counts cannot be their circuit's.
        advice: What might settle an inconclusive verdict.
    """

    problem: RootProblem
    witnesses: Witnesses
    least: dict[int, Estimate]
    is_clear: bool
    work: Work
    is_garbled: bool = False
    advice: str = ""
    excluded: list[Plain] = field(default_factory=list)
    classical: list[str] = field(default_factory=list)

    @property
    def is_contradicted(self) -> bool:
        is_allowed = all(check.allowed for check in self.witnesses.checks)
        is_ordered = all(each.low <= each.high for each in self.least.values())
        return self.is_garbled or self.witnesses.are_counts_garbled or not (is_allowed and is_ordered)

    def answer(self) -> Answer:
        verdict, message = self._verdict()
        checks = [check for check in self.witnesses.checks if math.isfinite(check.value)]
        shown = self.witnesses.pair if verdict == "root" else checks[:: max(len(checks) - 1, 1)]
        value, high, low = (-each for each in self._least(-1))
        evaluations = len(self.witnesses.checks)
        values = {
            "verdict": verdict,
            "min": _plain(self._least(1)),
            "max": _plain(Estimate(value, low, high)),
            "witnesses": [{"point": each.point, "value": each.value} for each in shown or ()],
            "excluded": self.excluded,
            "classical_evaluations": evaluations,
            "function_samples": self.work.samples,
        }
        checked = f"evaluated f at {evaluations} measured point{'s' * (evaluations != 1)} to check them"
        return Answer(
            verdict != "inconclusive", message, values, [*self.work.lines(), *self.classical, checked]
        )

    def _least(self, sign: int) -> Estimate:
        """The minimum is no higher than any value that was checked."""
        value, low, high = self.least[sign]
        checked = [sign * check.value for check in self.witnesses.checks if check.sign]
        seen = min((each + 1e-9 * abs(each) for each in checked), default=math.inf)  # allows for rounding
        return Estimate.within(value, low, max(min(high, seen), min(low, high)))

    def _verdict(self) -> tuple[str, str]:
        problem, pair = self.problem, self.witnesses.pair
        if pair and not self.is_garbled:
            ends = sorted((each.point for each in pair), key=lambda point: list(point.values()))
            return "root", "f changes sign between {} and {}.".format(*_told_apart(ends))
        if self.is_contradicted:
            return "inconclusive", CONTRADICTION
        if self.is_clear:
            return "no_root", self._clearance()
        message = "No sign change was found, but f may come within the margin of zero"
        if checks := self.witnesses.checks:
            near = min(checks, key=lambda check: abs(check.value))
            message += f": it is {near.value:.4g} at {show_point(near.point)}"
        return "inconclusive", f"{message}. {self.advice or usual_advice(problem)}"

    def _clearance(self) -> str:
        problem, confidence = self.problem, f"with confidence {self.problem.confidence}"
        above, below = self.least[1].low, -self.least[-1].low
        if self.excluded or not (above > 0 or below < 0):
            return f"f has no root on the domain, {confidence}.{excluded_remark(self.excluded)}"
        side = f"above {above:.4g}" if above > 0 else f"below {below:.4g}"
        if problem.points is None:
            return f"f stays {side} on the whole domain, {confidence}."
        where = "the given point" if len(problem.points) == 1 else f"the {len(problem.points):,} given points"
        return f"f is {side} at {where}, {confidence}. This covers those points only."


def usual_advice(problem: RootProblem) -> str:
    shots = ", more shots" if problem.shots else ""
    if problem.points is not None:
        return f"To look closer, use a smaller margin{shots} or more points near there."
    return (
        "That may be a double root, a root at an end, or a near miss. "
        f"To look closer, use a smaller margin{shots} or another domain."
    )


def noise_advice(fidelity: float) -> str:
    """Empty without noise."""
    return (
        f"At a fidelity of {fidelity:.2g}, no_root needs f to stay well clear of zero: "
        "narrow the domain, or use a noiseless backend."
    ) * (fidelity < 1)


def fit_advice(problem: RootProblem, error: float, threshold: float) -> str:
    """Empty if the fit is good enough for the margin."""
    remedy = "lower eps, or narrow the domain" if problem.eps else "narrow the domain, or avoid cancellation"
    return f"The polynomial fit is only good to {error:.2g}: {remedy}." * (error > threshold > 0)


def excluded_remark(excluded: Sequence[Plain]) -> str:
    if not excluded:
        return ""
    places = "place" if len(excluded) == 1 and "part" in excluded[0] else "places"
    return f" It is undefined or jumps at the {places} listed under excluded."


def _plain(estimate: Estimate) -> dict[str, float | None]:
    """JSON has no infinity, so a missing bound is None."""
    return {key: float(each) if math.isfinite(each) else None for key, each in estimate._asdict().items()}


def _told_apart(points: Sequence[Point]) -> list[str]:
    for digits in (8, 12, 17):
        texts = [show_point(each, digits) for each in points]
        if len(set(texts)) == len(texts):
            break
    return [text if len(point) == 1 else f"({text})" for text, point in zip(texts, points)]
