"""A problem, its backend and its options, checked and ready to run."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qnewton.backends.base import Backend
from qnewton.backends.choice import open_backend
from qnewton.backends.names import BackendLike
from qnewton.backends.options import Options, split_options
from qnewton.backends.record import Record, digest
from qnewton.problems.kinds.base import Problem
from qnewton.runs.loading import ProblemLike, file_of, load
from qnewton.runs.screening import refuse_wide_grid


@dataclass(frozen=True)
class Task:
    """`name` is the stem of the problem's file, or else its kind."""

    name: str
    problem: Problem
    seed: int
    options: Options
    given: BackendLike
    pass_manager: Any = None

    def open(self, record: Record | None = None) -> Backend:
        """The backend. A record that is under way has already settled which device least-busy means."""
        if record is None:
            return open_backend(self.given, self.seed, self.options, self.pass_manager)
        given = record.backend if isinstance(self.given, str) else self.given
        return open_backend(given, record.seed, self.options, self.pass_manager, instance=record.instance)

    def new_record(self, backend: Backend, path: Path | None) -> Record:
        source = {} if path is None else self.problem.source  # a large one takes time to digest
        return Record(path, source, digest(source), backend.name, self.seed, self.options)


def make_task(
    problem: ProblemLike, backend: BackendLike, pass_manager: Any, keywords: Mapping[str, Any]
) -> Task:
    """`keywords` holds the problem's settings and the backend's options."""
    options, settings = split_options(keywords)
    loaded = load(problem, settings)
    refuse_wide_grid(loaded, backend, options.aer_method)
    seed = secrets.randbits(32) if loaded.seed is None else loaded.seed
    name = file.stem if (file := file_of(problem)) else loaded.kind
    return Task(name, replace(loaded, seed=seed), seed, options, backend, pass_manager)
