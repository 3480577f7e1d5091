"""Root isolation: a bracket for each root of a function of one unknown, polished by Newton's method.

Each round looks at f and f' on every open part. The counts of f exclude most cells. Where those of f' show
that it has no zero, f is monotonic, and its signs at the two ends settle the cells that are left. The rest
become smaller parts, whose margin is a share of a smaller max |f|.
"""

import math
from collections.abc import Generator, Sequence

from qnewton.algorithms.experiment import Algorithm, Answer, Outcome, Round
from qnewton.algorithms.lanes import side_by_side
from qnewton.algorithms.roots.brackets import Brackets
from qnewton.algorithms.roots.cells import SHRINK, halves, is_unresolvable, overlaps, sides, without
from qnewton.algorithms.roots.detection import Detection
from qnewton.algorithms.roots.polishing import polish, root_entries
from qnewton.algorithms.roots.regions import Part
from qnewton.algorithms.roots.search import CONTRADICTION
from qnewton.algorithms.roots.survey import GridSurvey
from qnewton.algorithms.roots.verdict import excluded_remark
from qnewton.algorithms.roots.witnesses import agrees_with_function
from qnewton.algorithms.roots.zeros import is_plainly_continuous, only_zero
from qnewton.problems.algebra import derivative
from qnewton.problems.domains import Bounds
from qnewton.problems.expression import Expression
from qnewton.problems.kinds.roots import RootProblem
from qnewton.records import Plain

_MOST_LOOKS = 4000
_SPARE = 3  # a round takes at most one in this many of the looks that are left
_FEW_PARTS = 8  # or so many parts, if they can be paid for
_MOST_UNFITTED = 16  # parts on which only f' is tried; more than these mean that the fits have run out
_MULTIPLE_ZERO = 2.0**-24  # an open part this share of the domain may hold an exact multiple zero
_SHOWN = 8
_DIGITS = (12, 17)  # in a message: as a rule, and where it takes more to tell two numbers apart
_POLISHING = (
    "evaluated f and f' at each Newton iterate; with one unknown, the circuit gives only a step's sign"
)


def isolate_roots(problem: RootProblem) -> Algorithm:
    return _Isolation(problem).run()


class _Isolation:
    def __init__(self, problem: RootProblem) -> None:
        self.problem, self.detection = problem, Detection(problem, _MOST_LOOKS)
        self.search, self.regions = self.detection.search, self.detection.regions
        [(self.name, self.domain)] = problem.domain.items()
        self.brackets = Brackets(self.name, self.domain)
        self.surveys: list[GridSurvey] = []  # after the first round
        self.unfinished: list[Bounds] = []  # for want of shots, looks or fits
        self.halved: set[Bounds] = set()  # parts of a run that hardly shrank, where f' would be of little use
        self.is_contradicted = False

    def run(self) -> Algorithm:
        yield from self.detection.first_round()
        findings = self.detection.findings()
        self.is_contradicted = findings.is_contradicted
        parts = self.first_parts()
        while parts and not self.is_contradicted:
            parts = yield from self.closer_round(parts)

        brackets, whole = self.brackets, findings.answer()
        if not self.is_contradicted:
            brackets.found += self.regions.at_breaks[0]
            brackets.doubtful += self.regions.at_breaks[1]
        brackets.doubtful += self.unfinished
        brackets.settle()
        # The witnesses prove a root, so counts that excluded every cell were wrong.
        self.is_contradicted |= whole.values["verdict"] == "root" and not (
            brackets.found or brackets.doubtful
        )
        polished = yield from side_by_side([polish(self.problem, each) for each in brackets.found])
        roots = root_entries(self.problem, brackets.found, polished)
        return self.answer(whole, roots, [self.domain] if self.is_contradicted else brackets.doubtful)

    def first_parts(self) -> list[Part]:
        runs = [part.box[self.name] for part in self.detection.unfitted]
        for survey in self.detection.surveys:
            (self.unfinished if survey.is_blind else runs).extend(survey.cells.runs(survey.open_cells()))
        return [
            Part(self.regions.simplified(function), {self.name: run})
            for function, box in self.regions.parts
            for run in overlaps(runs, [box[self.name]])
        ]

    def closer_round(self, parts: Sequence[Part]) -> Generator[Round, list[Outcome], list[Part]]:
        """Look at f and f' on each part, and return the smaller parts that stay open."""
        fitter, accuracy = self.search.fitter, self.search.accuracy()
        plans = {}
        for function, box in self.affordable(self.pieces(parts) if self.search.looks_left > 1 else parts):
            slope = derivative(function, self.name)
            looks = [fitter.look(function, box, accuracy, least_qubits=3), None]
            if not looks[0] or box[self.name] not in self.halved:
                looks[1] = fitter.look(slope, box, accuracy, least_qubits=3)
            plans[function, box[self.name]] = [look if look and look.peak else None for look in looks]
        wanted = [look for looks in plans.values() for look in looks if look]
        if (found := (yield from self.search.measure(wanted)) if wanted else []) is None:
            self.unfinished += [bounds for _, bounds in plans]
            return []
        surveys = {look: survey for look, survey in zip(wanted, found) if isinstance(survey, GridSurvey)}
        self.surveys += surveys.values()
        if not all(map(agrees_with_function, surveys.values())):
            self.is_contradicted = True
            return []
        smaller = []
        for (function, bounds), looks in plans.items():
            values, slopes = (surveys[look] if look else None for look in looks)
            runs = self.divide(function, bounds, values, slopes)
            smaller += [Part(function, {self.name: run}) for run in runs]
        return smaller

    def affordable(self, parts: Sequence[Part]) -> Sequence[Part]:
        """The widest parts, as many as leave room for their own closer looks. The others stay unfinished."""
        left = self.search.looks_left
        count = max(left // (2 * _SPARE), min(left // 2, _FEW_PARTS))
        widest = sorted(parts, key=lambda part: -sides(part.box)[0])
        self.unfinished += [part.box[self.name] for part in widest[count:]]
        return widest[:count]

    def pieces(self, parts: Sequence[Part]) -> list[Part]:
        pieces = []
        for part in parts:
            function, box = part
            if is_unresolvable(box[self.name]) or self.holds_multiple_zero(part):
                self.brackets.blurred.setdefault(function, []).append(box[self.name])
                continue
            fitted, unfitted = self.regions.split(self.search.fitter, part)
            if len(unfitted) > _MOST_UNFITTED:
                self.unfinished += [each[self.name] for each in unfitted]
                unfitted = []
            pieces += [Part(function, each) for each in (*fitted, *unfitted)]
        return pieces

    def holds_multiple_zero(self, part: Part) -> bool:
        """Round a multiple zero, or one of infinite slope, every smaller part would look just the same."""
        function, box = part
        (low, high), (first, last) = box[self.name], self.domain
        if high - low > _MULTIPLE_ZERO * (last - first) or not (
            zero := only_zero(function, self.name, (low, high))
        ):
            return False
        return zero.order > 1 or not is_plainly_continuous(derivative(function, self.name), box)

    def divide(
        self, function: Expression, whole: Bounds, values: GridSurvey | None, slopes: GridSurvey | None
    ) -> list[Bounds]:
        """Hand the monotonic runs of open cells to the brackets, and return the other runs."""
        runs = values.cells.runs(values.open_cells()) if values else [whole]
        monotonic = slopes.cells.runs(~slopes.open_cells()) if slopes else []
        self.brackets.monotonic.setdefault(function, []).extend(overlaps(runs, monotonic))
        left = without(runs, monotonic)
        if not values and not monotonic:  # f is lost in rounding error, or has no fit
            self.brackets.blurred.setdefault(function, []).append(whole)
            return []
        if any(survey and survey.is_blind for survey in (values, slopes)):
            self.unfinished += left
            return []
        long = [run for run in left if run[1] - run[0] > SHRINK * (whole[1] - whole[0])]
        parts = [half[self.name] for run in long for half in halves({self.name: run}, self.name)]
        self.halved.update(parts)
        return [*(run for run in left if run not in long), *parts]

    def answer(self, whole: Answer, roots: list[Plain], inconclusive: Sequence[Bounds]) -> Answer:
        has_root = roots or whole.values["verdict"] == "root"
        work = self.detection.work(self.surveys)
        evaluations = whole.values["classical_evaluations"] + len(self.surveys) + self.brackets.evaluations
        values = whole.values | {
            "verdict": "root" if has_root else "inconclusive" if inconclusive else "no_root",
            "classical_evaluations": evaluations,
            "function_samples": work.samples,
            "roots": roots,
            "inconclusive": [list(part) for part in inconclusive],
        }
        classical = [
            *work.lines("f or f'"),
            *self.detection.classical(self.surveys),
            f"evaluated f or f' at {evaluations} measured points and ends of parts, to check them",
            *[_POLISHING] * any(each["bracket"][0] < each["bracket"][1] for each in roots),
        ]
        rough = [f"{each['point'][self.name]:.6g}" for each in roots if not each["converged"]]
        warnings = (f"Newton's method did not converge near {_listed(rough)}: rely on the bracket.",) * bool(
            rough
        )
        return Answer(
            bool(roots) or not inconclusive, self.message(roots, inconclusive), values, classical, warnings
        )

    def message(self, roots: Sequence[Plain], inconclusive: Sequence[Bounds]) -> str:
        for digits in _DIGITS:
            texts = [_supported(root["point"][self.name], root["error_estimate"], digits) for root in roots]
            if len(set(texts)) == len(texts):
                break
        shown = _listed(texts)
        found = f"Found {len(roots)} root{'s' * (len(roots) != 1)}: {self.name} = {shown}. " * bool(roots)
        excluded = excluded_remark(self.regions.excluded())
        if not inconclusive:
            others = "no other" if roots else "no root"
            return (
                f"{found}f has {others} on the domain, with confidence {self.problem.confidence}.{excluded}"
            )
        if self.is_contradicted:
            reason = f". {CONTRADICTION}"
        elif self.unfinished:
            reason = f". {self.search.refusal or 'Narrow the domain, or allow more shots.'}"
        elif all(overlaps([part], self.regions.at_breaks[1]) for part in inconclusive):
            reason = ": f breaks there, and could not be bounded away from zero."
        else:
            reason = ": f comes too close to zero there to tell, as at a double root or a cluster of roots."
        parts = _listed([_interval(*part) for part in inconclusive])
        return f"{found}Inconclusive on {parts}{reason}{excluded}"


def _supported(x: float, error: float, most: int) -> str:
    """x, to at most so many of the digits that its error leaves."""
    digits = math.ceil(math.log10(abs(x) / error)) if x and error else most
    return f"{x:.{min(max(digits, 1), most)}g}"


def _interval(low: float, high: float) -> str:
    digits = next((each for each in _DIGITS if f"{low:.{each}g}" != f"{high:.{each}g}"), _DIGITS[-1])
    return f"[{low:.{digits}g}, {high:.{digits}g}]"


def _listed(items: Sequence[str]) -> str:
    more = len(items) - _SHOWN
    return ", ".join(items[:_SHOWN]) + (f" and {more} more" if more > 0 else "")
