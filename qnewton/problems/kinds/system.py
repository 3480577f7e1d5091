"""A system of equations."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from qnewton.errors import InputError
from qnewton.problems.expression import Expression
from qnewton.problems.kinds.base import IterativeProblem
from qnewton.problems.kinds.fields import Bounds, as_bounds, as_items, as_number, as_table
from qnewton.problems.parser import parse
from qnewton.problems.settings import (
    MODE,
    ROUNDS,
    STEPS,
)


@dataclass(frozen=True, kw_only=True)
class SystemProblem(IterativeProblem):
    kind = "system"
    required = ("equations", "start")
    optional = ("domain",)

    equations: tuple[Expression, ...]
    start: dict[str, float]
    domain: dict[str, Bounds]
    mode: str = MODE.default
    steps: int = STEPS.default
    rounds: int = ROUNDS.default
    method: str | None = None
    damping: float | None = None

    @staticmethod
    def read(source: Mapping[str, Any]) -> dict[str, Any]:
        start = as_table(source, "start", as_number, "x = 0.5")
        domain = as_table(source, "domain", as_bounds, "x = [-1, 1]") if "domain" in source else {}
        for name, (low, high) in domain.items():
            if not low <= start.get(name, math.nan) <= high:
                raise InputError(f"{name} needs a start inside its domain, [{low:g}, {high:g}].")
        equations = parse_system(source["equations"], list(start))
        if source.get("method") == "newton" and len(equations) != len(start):
            raise InputError(
                f"Newton's method needs as many equations as unknowns, but has {len(equations)} for "
                f"{len(start)}. Use method lm."
            )
        return {"equations": equations, "start": start, "domain": domain}

    @property
    def uses_lm(self) -> bool:
        """Levenberg-Marquardt is the default for a system that is not square, or that sets `damping`."""
        if self.method:
            return self.method == "lm"
        return len(self.equations) != len(self.start) or self.damping is not None

    def values(self, x: np.ndarray) -> np.ndarray:
        point = dict(zip(self.start, x))
        return np.array([equation.value(point) for equation in self.equations])

    def jacobian(self, x: np.ndarray) -> np.ndarray:
        point = dict(zip(self.start, x))
        return np.array([equation.linearise(point)[1] for equation in self.equations])

    def point(self, x: np.ndarray) -> dict[str, float]:
        return dict(zip(self.start, x.tolist()))


def parse_system(equations: object, unknowns: Sequence[str]) -> tuple[Expression, ...]:
    """The equations, which must use every unknown."""
    texts = [equations] if isinstance(equations, str) else as_items("equations", equations)
    parsed = tuple(parse(text, unknowns) for text in texts)
    used = {name for equation in parsed for name in equation.symbols()}
    if unused := [name for name in unknowns if name not in used]:
        raise InputError(f"the unknown {unused[0]!r} is in no equation. Remove it, or check its spelling.")
    return parsed
