"""Root detection on a domain: a coarse look at all of it, then closer ones at the cells that stay open.

On a smaller box max |f| is smaller, and so is alpha. The same few thousand shots therefore resolve ever
smaller values, where one circuit for the whole domain would need a hundred times the shots for each digit.
"""

import math
from collections.abc import Generator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np

from qnewton.algorithms.estimation.intervals import Estimate
from qnewton.algorithms.experiment import Algorithm, Outcome, Round
from qnewton.algorithms.roots.cells import Box, is_unresolvable, middle, sides
from qnewton.algorithms.roots.circuits import (
    NOISY_FINEST,
    Look,
    deciding_accuracy,
    standing_alone,
    whole_look,
)
from qnewton.algorithms.roots.regions import SLIVER_OF_SEVERAL, Part, Regions
from qnewton.algorithms.roots.search import Search
from qnewton.algorithms.roots.survey import GridSurvey
from qnewton.algorithms.roots.verdict import Findings, Work, fit_advice, noise_advice
from qnewton.algorithms.roots.witnesses import Witnesses, likeliest_extremes
from qnewton.errors import InputError, LimitError
from qnewton.problems.domains import show_point
from qnewton.problems.enclosure import enclose
from qnewton.problems.kinds.roots import RootProblem

_MOST_LOOKS = 600
_MOST_ROUNDS = 48  # enough to close in on a point to the last digit
_MOST_HUNTS = 96  # further looks once no_root is out of reach, and only a sign change is sought
_HUNTED_PARTS = 6  # in one round
# A hunt gives up on a box that is this share of the domain, if f stays under this share of the margin there.
_SMALL_BOX, _SHALLOWEST_DIP = 1e-2, 1e-3
_NARROWEST_DIP = 1e-9  # and on any box that is this share of the domain
_BRACKET_QUBITS = 5  # in one unknown, so that the first witnesses can lie close together
_CANDIDATES = 4  # of each sign, from each look


def detect_on_domain(problem: RootProblem) -> Algorithm:
    detection = Detection(problem, _MOST_LOOKS)
    yield from detection.first_round()
    while detection.open_parts and not detection.is_over:
        yield from detection.closer_round()
    return detection.findings().answer()


class Detection:
    """The state of the search. Every point of the domain is in a cleared cell, an open part or a lost box."""

    def __init__(self, problem: RootProblem, budget: int) -> None:
        self.problem, self.regions = problem, Regions(problem)
        self.search = Search(problem, budget, [problem.function])
        is_plain = len(problem.domain) > 1 and self.regions.is_continuous  # no bracket, and no break to avoid
        self.witnesses = Witnesses(problem.function, problem.domain, None if is_plain else self.regions.joins)
        self.surveys: list[GridSurvey] = []
        self.open_parts: list[Part] = []
        self.unfitted: list[Part] = []
        self.is_garbled = False
        self._is_stopped = self._is_sized_by_fit = False
        self._is_hunting = False  # f comes within the margin somewhere, so only `root` is left to find
        self._threshold: float | None = None  # margin times max |f|, unless f has breaks
        self._own = {problem.function, *(part.function for part in self.regions.parts)}
        self._floors = {1: math.inf, -1: math.inf}  # of sign * f, outside the open parts
        self._open_floors = dict(self._floors)

    @property
    def is_over(self) -> bool:
        return self._is_stopped or self.is_garbled or bool(self.witnesses.pair)

    def first_round(self) -> Generator[Round, list[Outcome], None]:
        problem, regions = self.problem, self.regions
        looks = self._one_look() or self._plan(list(map(self._without_poles, regions.parts)), _BRACKET_QUBITS)
        if not looks:  # f is lost in rounding error, or undefined: its counts can only show as much
            if not regions.is_continuous:
                where = show_point(regions.discontinuity or {}, 6)
                raise InputError(
                    f"the function is undefined or too large on the whole domain, as near {where}. "
                    "Choose another domain."
                )
            looks = [replace(whole_look(problem), accuracy=self.search.accuracy(), least_qubits=2)]
            self.unfitted.clear()
        surveys = yield from self._measure(looks)
        if regions.is_continuous:
            self._threshold = problem.margin * max(survey.notes.peak for survey in surveys)
        elif any(regions.at_breaks):
            self._start_hunting()
        self._absorb(surveys)

    def closer_round(self) -> Generator[Round, list[Outcome], None]:
        """Look at the open parts. A hunt for a sign change takes only a few, where f was seen smallest."""
        count = min(_HUNTED_PARTS, self.search.looks_left) if self._is_hunting else len(self.open_parts)
        parts, deferred = self.open_parts[:count], self.open_parts[count:]
        if not 0 < count <= self.search.looks_left or self.search.rounds >= _MOST_ROUNDS:
            self._is_stopped = True
            return
        looks = self._plan(parts)
        if looks and not (surveys := (yield from self._measure(looks))):
            self._is_stopped = True
            return
        if deferred:
            self._floors = {sign: min(floor, self._open_floors[sign]) for sign, floor in self._floors.items()}
        self._absorb(surveys if looks else [])
        self.open_parts += deferred

    def findings(self) -> Findings:
        least = {sign: self._least(sign) for sign in (1, -1)}
        self._check_extremes()
        roots, doubtful = self.regions.at_breaks
        is_clear = not (self.open_parts or self.unfitted or self._is_hunting or roots or doubtful)
        if self._threshold is not None:
            is_clear &= max(each.low for each in least.values()) > self._threshold
        return Findings(
            self.problem,
            self.witnesses,
            least,
            is_clear,
            self.work(),
            self.is_garbled,
            self._advice([*(root.bounds for root in roots), *doubtful]),
            self.regions.excluded(),
            self.classical(),
        )

    def work(self, others: Sequence[GridSurvey] = ()) -> Work:
        surveys = [*self.surveys, *others]
        return Work(len(surveys), max(each.notes.degree for each in surveys), self.search.fitter.samples)

    def _one_look(self) -> list[Look]:
        """A round that is handed to the user has one circuit, if any degree can fit the whole domain."""
        problem = self.problem
        if problem.backend.single_round and self.regions.is_continuous:
            with suppress(LimitError):
                look = whole_look(problem)
                self.search.fitter.samples += look.fit.samples
                if look.fit.error <= max(look.accuracy, 2 * (problem.eps or 0)) * look.peak:
                    alone = standing_alone(problem, look)
                    self._is_sized_by_fit = alone.accuracy > look.accuracy and not problem.shots
                    return [alone]
        return []

    def _without_poles(self, part: Part) -> Part:
        """A constant would leave the circuit nothing to say, so then f itself is measured."""
        simple = self.regions.simplified(part.function)
        return Part(simple, part.box) if simple.symbols() and not self.regions.is_continuous else part

    def _plan(self, parts: Sequence[Part], least_qubits: int = 2) -> list[Look]:
        fitter, pieces = self.search.fitter, []
        for function, box in parts:
            fitted, unfitted = self.regions.split(fitter, Part(function, box))
            pieces += [Part(function, each) for each in fitted]
            self.unfitted += [Part(function, each) for each in unfitted]
        least_qubits = least_qubits if len(self.problem.domain) == 1 and not self.problem.noisy else 2
        accuracy = self.search.accuracy(len(pieces) if self.search.rounds else 1)
        looks = (fitter.look(*piece, self._accuracy(piece, accuracy), least_qubits) for piece in pieces)
        return [look for look in looks if look]

    def _accuracy(self, part: Part, usual: float) -> float:
        """Where f is already near the margin, no smaller box can shrink alpha. Only more shots help there."""
        problem, look = self.problem, self.search.fitter.look(*part)
        if not (self._threshold and look and look.peak) or self._is_hunting:
            return usual
        deciding = deciding_accuracy(problem) * self._threshold / problem.margin / look.peak
        wanted = min(deciding, usual) if look.peak <= 4 * self._threshold else max(min(deciding, 0.25), usual)
        return max(wanted, NOISY_FINEST * problem.noisy)

    def _measure(self, looks: list[Look]) -> Generator[Round, list[Outcome], list[GridSurvey]]:
        surveys = yield from self.search.measure(looks)
        return [each for each in dict.fromkeys(surveys or []) if isinstance(each, GridSurvey)]

    def _absorb(self, surveys: list[GridSurvey]) -> None:
        """Take in a round: seek witnesses, clear what cells it can, and cover the rest with new parts."""
        self.surveys += surveys
        self.is_garbled |= any(survey.is_garbled for survey in surveys)
        if not self.is_garbled:
            self.witnesses.seek(
                [
                    each
                    for survey in surveys
                    for sign in (1, -1)
                    for each in survey.candidates(sign, _CANDIDATES)
                ]
            )
            self.is_garbled = self.witnesses.are_counts_garbled
        if any(map(self._rules_out_clearance, surveys)):
            self._start_hunting()
        self.open_parts, self._open_floors = [], {1: math.inf, -1: math.inf}
        for survey in sorted(surveys, key=lambda each: each.notes.peak):
            kept = self._cells_to_keep(survey)
            function = (
                survey.function if self.regions.is_continuous else self.regions.simplified(survey.function)
            )
            self.open_parts += [
                Part(function, box) for box in survey.cells.cover(kept, survey.notes.curvatures)
            ]
            for sign in (1, -1):
                floor = (
                    survey.floor(sign) if survey.function in self._own else self._enclosed(sign, survey.box)
                )
                for floors, chosen in ((self._floors, ~kept), (self._open_floors, kept)):
                    floors[sign] = np.broadcast_to(floor, kept.shape).min(where=chosen, initial=floors[sign])

    def _rules_out_clearance(self, survey: GridSurvey) -> bool:
        """Whether f is seen within the margin, or a look fine enough to decide has left cells open."""
        if not (threshold := self._threshold):
            # Both signs may belong to a break, but interval arithmetic would have settled so small a box.
            is_small = (sides(survey.box) <= SLIVER_OF_SEVERAL / 2 * sides(self.problem.domain)).all()
            return bool(is_small and survey.highs.min() < 0 < survey.lows.max())
        room = min(threshold, threshold / self.problem.margin - threshold)
        is_decisive = survey.uncertainty <= room / 2 and survey.clearance().min() <= threshold
        return is_decisive or np.maximum(-survey.lows, survey.highs).min() <= threshold

    def _start_hunting(self) -> None:
        if not self._is_hunting and not self.problem.isolate:
            self.search.limit(_MOST_HUNTS)
        self._is_hunting = True

    def _cells_to_keep(self, survey: GridSurvey) -> np.ndarray:
        """The cells worth a closer look. Open cells that are not worth one rule out `no_root`."""
        if self._threshold is None:
            kept = survey.open_cells()
        else:
            kept = survey.clearance() <= (0 if self._is_hunting else self._threshold)
        share, peak = (sides(survey.box) / sides(self.problem.domain)).min(), survey.notes.peak
        is_flat = peak <= survey.notes.error or (
            share < _SMALL_BOX and peak <= _SHALLOWEST_DIP * (self._threshold or 0)
        )
        is_narrow = any(map(is_unresolvable, survey.box.values())) or (
            self._is_hunting and share < _NARROWEST_DIP
        )
        if kept.any() and (survey.is_blind or is_flat or is_narrow or kept.size == 1):
            self._start_hunting()
            return np.zeros_like(kept)
        return kept

    def _enclosed(self, sign: int, box: Box) -> float:
        """A lower bound on sign * f by interval arithmetic, where no circuit has measured f itself."""
        low, high = enclose(self.problem.function, box)
        return float(low if sign > 0 else -high)

    def _least(self, sign: int) -> Estimate:
        regions = self.regions
        breaks = [dict.fromkeys(regions.domain, (each.low, each.high)) for each in regions.breaks]
        unmeasured = [*(part.box for part in self.unfitted), *regions.slivers, *breaks]
        low = min(
            self._floors[sign], self._open_floors[sign], *map(partial(self._enclosed, sign), unmeasured)
        )
        seen = [survey.least(sign) for survey in self.surveys if survey.function in self._own]
        value, _, high = min(seen, key=lambda each: each.high, default=(math.inf,) * 3)
        return Estimate.within(value, low, high)

    def _check_extremes(self) -> None:
        """Evaluate f where the counts put its extremes, which also puts the counts to the test."""
        witnesses, surveys = self.witnesses, self.surveys
        if self.is_garbled:
            return
        may_change_sign = self._is_open and all(self._least(sign).low < 0 for sign in (1, -1))
        witnesses.finish(
            likeliest_extremes(surveys), likeliest_extremes(surveys, _CANDIDATES) * may_change_sign
        )
        if witnesses.pair and len(self.problem.domain) == 1:
            witnesses.narrow(surveys)

    @property
    def _is_open(self) -> bool:
        return bool(self.open_parts) or self._is_hunting

    def _advice(self, breaks: Sequence[tuple[float, float]]) -> str:
        problem, search = self.problem, self.search
        if advice := search.shortfall or noise_advice(min(survey.counts.fidelity for survey in self.surveys)):
            return advice
        if self.unfitted or (breaks and not self._is_open):
            box = self.unfitted[0].box if self.unfitted else dict.fromkeys(problem.domain, breaks[0])
            cause = "No polynomial fits f" if self.unfitted else "f breaks, and may vanish,"
            return f"{cause} near {show_point(middle(box), 6)}. Choose a domain that leaves that out."
        if self.open_parts and search.refusal:
            worst = max(self.surveys, key=lambda survey: survey.slack)
            coarse = "The grid is too coarse for the margin: raise grid_qubits. " * (
                worst.slack > (self._threshold or math.inf) / 2
            )
            error = max(survey.notes.error for survey in self.surveys)
            return fit_advice(problem, error, self._threshold or 0) or coarse + search.refusal
        if self.open_parts and not self._is_hunting:
            return f"{search.looks} looks did not settle it: narrow the domain, or raise grid_qubits."
        return ""

    def classical(self, others: Sequence[GridSurvey] = ()) -> list[str]:
        regions, lines = self.regions, []
        if regions.breaks or regions.slivers:
            lines.append(
                "found where f breaks or overflows, and settled the slivers there by interval arithmetic"
            )
        if self._is_sized_by_fit:
            lines.append("bounded f's extremes from the fit's coefficients, only to size the shots")
        measured = {survey.function for survey in (*self.surveys, *others)}
        if measured & ({regions.simplified(each) for each in self._own} - self._own):
            lines.append("multiplied away f's denominators and the factors that cannot vanish")
        return lines
