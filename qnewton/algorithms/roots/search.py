"""The rounds of a search over cells: it measures looks, shares out the risk, and keeps to a budget."""

import math
from collections.abc import Generator, Sequence
from functools import partial

from qnewton.algorithms.estimation.intervals import round_risk
from qnewton.algorithms.experiment import Experiment, Outcome, Round
from qnewton.algorithms.roots.circuits import COARSE, NOISY_FINEST, Look, deciding_accuracy
from qnewton.algorithms.roots.fitting import Fitter
from qnewton.algorithms.roots.notes import DetectionNotes, with_proved_error
from qnewton.algorithms.roots.survey import GridSurvey, PointSurvey, Survey
from qnewton.errors import InputError
from qnewton.problems.expression import Expression
from qnewton.problems.kinds.roots import DetectingProblem, RootProblem

CONTRADICTION = "The counts contradict each other or f's checked values. Check that they are these circuits'."
ONE_ROUND = "Closer looks need more rounds than this one: use run or submit."
_MOST_NOISY_LOOKS = 40  # for each function, since every round on a device waits in its queue
_CROWD = 8  # with more open boxes than this, finer looks settle them sooner than more boxes would


class Search:
    """The k-th look may be wrong with probability (1 - confidence) / (k (k + 1)).

    Those sum to under 1 - confidence however many looks there are, so a search may stop whenever it likes.

    Args:
        problem: It lends its settings.
        budget: The most looks after the first round.
        functions: The functions that format 1 measured first, one to a round, each on the whole domain.
    """

    def __init__(self, problem: DetectingProblem, budget: int, functions: Sequence[Expression]) -> None:
        self.problem, self.fitter = problem, Fitter(problem)
        self.looks = self.rounds = 0
        self.refusal = ONE_ROUND if problem.backend.single_round else ""
        self.shortfall = ""  # advice, if counts from elsewhere hold far fewer shots than were asked for
        self._budget = min(budget, _MOST_NOISY_LOOKS * len(functions)) if problem.noisy else budget
        self._format_1 = list(functions)
        self._is_one_function = len(functions) == 1
        self._inherited: dict[Expression, Survey] = {}
        self._outcomes: dict[str, Outcome] = {}

    def accuracy(self, open_boxes: int = 1) -> float:
        """The accuracy for a round that looks at this many boxes."""
        deciding = deciding_accuracy(self.problem)
        if self.problem.backend.single_round:
            wanted = deciding
        else:
            wanted = max(COARSE * min(math.sqrt(_CROWD / max(open_boxes, 1)), 1), deciding)
            wanted = min(wanted, COARSE, 0.4 * (1 - self.problem.margin))
        return max(wanted, NOISY_FINEST * self.problem.noisy)

    @property
    def looks_left(self) -> int:
        return 0 if self.refusal else self._budget

    def limit(self, looks: int) -> None:
        """Allow at most this many more looks."""
        self._budget = min(self._budget, looks)

    def measure(self, looks: Sequence[Look]) -> Generator[Round, list[Outcome], list[Survey] | None]:
        """A survey for each look, all from one round. None if a later round cannot run.

        An inherited survey of the whole domain stands in for every look at its function.
        """
        distinct = {look.digest: look for look in looks}
        if self.rounds and len(distinct) > self.looks_left:
            return None
        risks = {digest: self._next_risk() for digest in distinct}
        self._budget -= len(distinct) * bool(self.rounds)
        while missing := [
            look
            for look in distinct.values()
            if look.digest not in self._outcomes and not self._stand_in(look)
        ]:
            try:
                outcomes = yield partial(self._experiments, missing, [risks[look.digest] for look in missing])
            except InputError as error:
                if not self.rounds:
                    raise
                self.refusal = f"A closer look could not run: {error}"
                return None
            if batches := self._take(outcomes, risks[missing[0].digest]):
                self.rounds += 1
                return batches
        self.rounds += 1
        surveys = {
            digest: self._stand_in(look) or self._read(look, self._outcomes.pop(digest), risks[digest])
            for digest, look in distinct.items()
        }
        self._inherited.clear()
        return [surveys[look.digest] for look in looks]

    def _next_risk(self) -> float:
        self.looks += 1
        return round_risk(self.problem.confidence, self.looks)

    def _experiments(self, looks: Sequence[Look], risks: Sequence[float]) -> list[Experiment]:
        least_shots = self.problem.backend.round_shots / 2 / len(looks)  # fewer save little beside the wait
        names = ["values"] if len(looks) == 1 else [f"values_{number + 1}" for number in range(len(looks))]
        plans = zip(looks, names, risks)
        return [look.experiment(self.problem, name, risk, least_shots) for look, name, risk in plans]

    def _read(self, look: Look, outcome: Outcome, risk: float) -> Survey:
        kind, notes = PointSurvey if look.rows else GridSurvey, DetectionNotes.from_plain(outcome.notes)
        if self.problem.backend.single_round and outcome.shots < notes.shots / 2:
            self.refusal = self.shortfall = (
                f"A circuit that was sized for {notes.shots:,} shots got {outcome.shots:,}. Take more, or "
                "use run or submit, whose closer looks need far fewer."
            )
        return kind(self.problem, look.function, look.box, outcome, notes, risk)

    def _stand_in(self, look: Look) -> Survey | None:
        if self._is_one_function and self._inherited:
            return next(iter(self._inherited.values()))
        return self._inherited.get(look.function)

    def _take(self, outcomes: Sequence[Outcome], risk: float) -> list[Survey]:
        """File each outcome by its own notes. Format 1's batches of points are returned as they are."""
        problem = self.problem
        self._outcomes |= {each.notes["look"]: each for each in outcomes if "look" in each.notes}
        old = [each for each in outcomes if "look" not in each.notes and "slack" in each.notes]
        if old and self._format_1:
            function = self._format_1.pop(0)
            notes = [
                with_proved_error(DetectionNotes.from_plain(each.notes), function, problem.domain)
                for each in old
            ]
            if isinstance(problem, RootProblem) and problem.points is not None:
                return [
                    PointSurvey(problem, function, problem.domain, *each, risk / len(old))
                    for each in zip(old, notes)
                ]
            self._inherited[function] = GridSurvey(problem, function, problem.domain, old[0], notes[0], risk)
        elif not any(each.inherited or "look" in each.notes for each in outcomes):
            raise KeyError("look")  # these are no detection circuit's notes
        return []
