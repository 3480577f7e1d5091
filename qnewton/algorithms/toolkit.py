"""A problem's settings: the builders that `state_prep` and `diagonal` choose, and lending them to another."""

from dataclasses import fields
from typing import Any

from numpy.typing import ArrayLike

from qnewton.encodings import BlockEncoding, diagonal, state
from qnewton.problems.kinds.base import Problem


def load_vector(problem: Problem, values: ArrayLike) -> BlockEncoding:
    return state(values, method=problem.state_prep)


def diagonal_of(problem: Problem, vector: BlockEncoding) -> BlockEncoding:
    """diag v, for a real v."""
    return diagonal(vector, method=problem.diagonal, real=True)


def labelled(encoding: BlockEncoding, label: str) -> BlockEncoding:
    """The encoding under this label, unless the user gave it one."""
    return encoding if encoding.label else encoding.labelled(label)


def settings_of(problem: Problem, base: type) -> dict[str, Any]:
    """The fields that the problem has from this base class."""
    return {each.name: getattr(problem, each.name) for each in fields(base)}
