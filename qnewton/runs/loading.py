"""A problem from a file or a mapping, with settings laid over it."""

import os
from collections.abc import Mapping
from pathlib import Path
from reprlib import repr as brief
from typing import Any, NamedTuple

from qnewton.backends.options import OPTIONS
from qnewton.errors import InputError
from qnewton.kinds import make_problem
from qnewton.problems.files import read_problem
from qnewton.problems.inlining import anchored
from qnewton.problems.kinds.base import Problem
from qnewton.problems.kinds.making import overridden, standard_keys


class Loaded(NamedTuple):
    """A problem that has been read and checked, settings included, and the file that it came from."""

    problem: Problem
    file: Path | None


PathLike = str | os.PathLike[str]
ProblemLike = PathLike | Mapping[str, Any] | Loaded

_RUN_KEYWORDS = {"backend", "pass_manager", "dry_run", "record", "timeout", *OPTIONS}


def load(problem: ProblemLike, settings: Mapping[str, Any]) -> Problem:
    """Paths in a file start at its directory; those in a mapping or in `settings` at the working one."""
    if isinstance(problem, Loaded):
        return make_problem(overridden(problem.problem.source, settings)) if settings else problem.problem
    if isinstance(problem, Mapping):
        keys = standard_keys(problem)
    elif isinstance(problem, str | os.PathLike):
        keys = anchored(standard_keys(read_problem(Path(problem))), Path(problem).parent)
    else:
        raise InputError(f"a problem is a file's name or a mapping of its keys, not {brief(problem)}.")
    if misplaced := [key for key in keys if key in _RUN_KEYWORDS]:
        raise InputError(
            f"{misplaced[0]} belongs to a run, not to its problem. Take it out, and give it as "
            f"--{misplaced[0].replace('_', '-')}, or in Python as a keyword."
        )
    return make_problem(overridden(keys, settings))


def as_path(what: str, value: object) -> Path:
    if not isinstance(value, str | os.PathLike):
        raise InputError(f"{what} must be a path, not {brief(value)}.")
    return Path(value)


def file_of(problem: ProblemLike) -> Path | None:
    if isinstance(problem, Loaded):
        return problem.file
    return None if isinstance(problem, Mapping) else Path(problem)


def preload(problem: ProblemLike, keywords: Mapping[str, Any]) -> tuple[Loaded, dict[str, Any]]:
    """The problem with its settings, and those of the keywords of `run` that are left. It needs no Qiskit."""
    rest = {key: value for key, value in keywords.items() if key in _RUN_KEYWORDS}
    settings = {key: value for key, value in keywords.items() if key not in rest}
    return Loaded(load(problem, settings), file_of(problem)), rest
