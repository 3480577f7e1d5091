"""What all kinds of problem share."""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar

from qnewton.problems.settings import (
    CONSTRUCTION,
    DIAGONAL,
    ENCODING,
    MAX_ITERATIONS,
    PHASE_SOLVER,
    STATE_PREP,
)
from qnewton.problems.traits import BackendTraits

WARNINGS_KEY = "reading_warnings"
"""Keeps the doubts about a file with its numbers, so that a run from a stored problem repeats them."""

_USUAL_GAIN = 0.2  # the factor by which one coarse step cuts the residual


@dataclass(frozen=True, kw_only=True)
class Problem(ABC):
    """`source` holds the keys as plain data, from which `make_problem` makes the same problem again.

    `setting_names` are those that the user can set, and so the only ones that advice may name.
    `warnings` holds doubts about how the input was read, which every result repeats.
    `backend` is no key: it is set once the backend is known, and defaults follow it.
    """

    kind: ClassVar[str]
    required: ClassVar[tuple[str, ...]]
    optional: ClassVar[tuple[str, ...]] = ()

    source: dict[str, Any]
    setting_names: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    backend: BackendTraits = field(default_factory=BackendTraits)
    shots: int | None = None
    seed: int | None = None
    eps: float | None = None
    phase_solver: str = PHASE_SOLVER.default
    state_prep: str = STATE_PREP.default
    diagonal: str = DIAGONAL.default
    construction: str = CONSTRUCTION.default

    @classmethod
    def keys(cls) -> tuple[str, ...]:
        """The keys that a problem of this kind takes, beside its settings."""
        return ("kind", *cls.required, *cls.optional, "let")

    @staticmethod
    @abstractmethod
    def read(source: Mapping[str, Any]) -> dict[str, Any]:
        """The fields that come from the keys which are not settings."""

    @property
    def noisy(self) -> bool:
        return self.backend.noisy

    @property
    def expected_rounds(self) -> int:
        """How many rounds a run usually takes. A forecast uses it where the run is too large to rehearse."""
        return 1


@dataclass(frozen=True, kw_only=True)
class IterativeProblem(Problem):
    tol: float | None = None
    max_iterations: int = MAX_ITERATIONS.default
    sigma_min: float | None = None
    encoding: str = ENCODING.default

    @property
    def expected_rounds(self) -> int:
        steps = math.ceil(math.log(self.tol or 1e-10) / math.log(_USUAL_GAIN))
        return min(max(steps, 1), self.max_iterations)
