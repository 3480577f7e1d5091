"""A problem, its backend and its options, checked and ready to run."""

import secrets
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from qnewton.algorithms.experiment import Experiment, Outcome, Round
from qnewton.api.advice import advised
from qnewton.api.dispatch import algorithm
from qnewton.api.driving import drive
from qnewton.api.loading import ProblemLike, file_of, load
from qnewton.api.reporting import Cost, make_result
from qnewton.api.result import Result
from qnewton.api.screening import refuse_wide_grid
from qnewton.backends.choice import backend_traits, open_backend
from qnewton.backends.fake import Fake
from qnewton.backends.options import Options, split_options
from qnewton.backends.progress import announce
from qnewton.gates.resources import resources
from qnewton.gates.routine import Routine
from qnewton.problems.kinds.base import Problem


@dataclass(frozen=True)
class Task:
    name: str
    problem: Problem
    backend: str
    seed: int
    options: Options

    def reseeded(self, seed: int) -> Problem:
        return replace(self.problem, seed=seed)

    def run_here(self, keep: Callable[[list[Experiment], list[Outcome]], None] | None = None) -> Result:
        """Run on a simulator or a fake device, showing each round to `keep`."""
        device, largest = open_backend(self.backend, self.seed, **vars(self.options)), Routine("nothing", 0)
        rounds = 0
        cx: list[list[int]] = []
        first: list[Outcome] = []

        def measure(build: Round) -> list[Outcome]:
            nonlocal largest, rounds, first
            rounds += 1
            announce(f"Round {rounds}: building circuits")
            experiments = build()
            announce(f"Round {rounds}: running on {self.backend}", len(experiments))
            with advised(self.problem):
                outcomes = device.run(experiments)
            largest = largest_of([largest, *(each.stage.routine for each in experiments)])
            cx.append([each.stage.routine.cx for each in experiments])
            first = first or outcomes
            if keep:
                keep(experiments, outcomes)
            return outcomes

        answer, shots = drive(algorithm(self.problem), measure)
        cost = Cost(shots, cx, resources(largest), device.figures if isinstance(device, Fake) else None)
        return make_result(self.problem, answer, self.backend, self.seed, cost, first)


def make_task(problem: ProblemLike, backend: str, keywords: Mapping[str, Any]) -> Task:
    options, settings = split_options(keywords)
    loaded = load(problem, settings)
    refuse_wide_grid(loaded, backend, options.aer_method)
    seed = secrets.randbits(32) if loaded.seed is None else loaded.seed
    name = file.stem if (file := file_of(problem)) else loaded.kind
    return Task(
        name, replace(loaded, backend=backend_traits(backend, options), seed=seed), backend, seed, options
    )


def largest_of(routines: Iterable[Routine]) -> Routine:
    return max(routines, key=lambda routine: (routine.cx, routine.gates))
