"""What an iteration hands back to the algorithm that ran it."""

from collections.abc import Generator
from typing import Any, NamedTuple

import numpy as np

from qnewton.algorithms.experiment import Answer, Outcome, Round


class Solution(NamedTuple):
    """The best point found. `message` says that it converged, or why not.

    `error_estimate` is about how far each unknown is from the root.
    """

    x: np.ndarray
    residual: float
    converged: bool
    message: str
    history: list[dict[str, Any]]
    classical: list[str]
    error_estimate: np.ndarray | None = None
    stalled: bool = False  # at a residual that no step lowered, as beside a pair of complex roots

    def answer(self, **keys: Any) -> Answer:
        """A result of these keys, followed by `residual`, `converged` and `history`."""
        keys |= {"residual": self.residual, "converged": self.converged, "history": self.history}
        return Answer(self.converged, self.message, keys, self.classical)


Solving = Generator[Round, list[Outcome], Solution]


def verdict(iterations: int, trouble: str) -> str:
    if trouble:
        return f"Not converged: {trouble}"
    return f"Converged in {iterations} iteration{'s' * (iterations != 1)}."


def history_row(
    history: list[dict[str, Any]], point: Any, residual: float, fraction: float, shots: int
) -> dict[str, Any]:
    """The row that follows `history`. `fraction` is the multiple of the measured step that was taken."""
    return {
        "iteration": len(history) + 1,
        "point": point,
        "residual": residual,
        "step_fraction": fraction,
        "shots": shots,
    }
