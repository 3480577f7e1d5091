"""The largest Lyapunov exponent of a first-order system."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from qnewton.errors import InputError, LimitError
from qnewton.problems.expression import Expression
from qnewton.problems.kinds.base import IterativeProblem
from qnewton.problems.kinds.fields import as_number, as_table
from qnewton.problems.parser import parse
from qnewton.problems.settings import MAX_TIME_STEPS


@dataclass(frozen=True, kw_only=True)
class LyapunovProblem(IterativeProblem):
    kind = "lyapunov"
    required = ("derivatives", "start", "time", "time_step")

    derivatives: tuple[Expression, ...]
    start: dict[str, float]
    time: float
    time_step: float
    order: int
    window: int | None = None
    transient: float
    method: str
    confidence: float

    @staticmethod
    def read(source: Mapping[str, Any]) -> dict[str, Any]:
        start = as_table(source, "start", as_number, "x = 0.5")
        texts = as_table(source, "derivatives", _as_text, 'x = "-y"')
        if lonely := [name for name in {**start, **texts} if name not in start or name not in texts]:
            raise InputError(
                f"{lonely[0]!r} must be in both start and derivatives. Add it, or check its spelling."
            )
        return {"derivatives": tuple(parse(texts[name], start) for name in start), "start": start}

    def __post_init__(self) -> None:
        if self.time_step > self.time:
            raise InputError(
                f"time_step, {self.time_step:g}, is longer than time, {self.time:g}. Shorten it."
            )
        if self.time / self.time_step > MAX_TIME_STEPS:
            raise LimitError(
                f"time / time_step is {self.time / self.time_step:.3g} steps, over the limit of "
                f"{MAX_TIME_STEPS:,}. Shorten the time, or take longer steps at a higher order."
            )
        x = np.array(list(self.start.values()))
        for name, rate, slopes in zip(self.start, self.rates(x[np.newaxis])[0], self.rate_slopes(x)):
            if not np.abs([rate, *slopes]).max() < 1e150:
                raise InputError(
                    f"the derivative of {name}, or its slope, is undefined or too large at the start. "
                    "Start where it is defined."
                )

    def rates(self, rows: np.ndarray) -> np.ndarray:
        """dx/dt for each row of states."""
        points = dict(zip(self.start, rows.T))
        return np.column_stack([np.broadcast_to(each.value(points), len(rows)) for each in self.derivatives])

    def rate_slopes(self, x: np.ndarray) -> np.ndarray:
        point = dict(zip(self.start, x))
        return np.array([each.linearise(point)[1] for each in self.derivatives])


def _as_text(what: str, value: object) -> str:
    if not isinstance(value, str):
        return repr(as_number(f"{what}, unless it is text,", value))
    if "=" in value:
        raise InputError(f'{what} must be the right-hand side alone, as in x = "-y"; it is {value!r}.')
    return value
