"""What all kinds of problem share."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, ClassVar


@dataclass(frozen=True, kw_only=True)
class Problem(ABC):
    """`source` holds the keys as plain data, from which `make_problem` makes the same problem again.

    `warnings` holds doubts about how the input was read, which every result repeats.
    `noisy` is no key: it is set for a backend with gate errors, where defaults favour shallow circuits.
    """

    kind: ClassVar[str]
    required: ClassVar[tuple[str, ...]]
    optional: ClassVar[tuple[str, ...]] = ()

    source: dict[str, Any]
    warnings: tuple[str, ...] = ()
    noisy: bool = False
    shots: int | None = None
    seed: int | None = None
    eps: float | None = None
    phase_solver: str = "nlft"
    state_prep: str = "auto"
    diagonal: str = "auto"
    construction: str = "auto"

    @staticmethod
    @abstractmethod
    def read(source: Mapping[str, Any]) -> dict[str, Any]:
        """The fields that come from the keys which are not settings."""


@dataclass(frozen=True, kw_only=True)
class IterativeProblem(Problem):
    tol: float | None = None
    max_iterations: int = 50
    sigma_min: float | None = None
    encoding: str = "auto"
