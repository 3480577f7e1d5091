"""A system of equations."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from qnewton.errors import InputError
from qnewton.problems.expression import Expression
from qnewton.problems.kinds.base import IterativeProblem
from qnewton.problems.kinds.fields import Bounds, as_bounds, as_complex, as_items, as_table, check_analytic
from qnewton.problems.parser import parse
from qnewton.problems.settings import (
    MODE,
    ROUNDS,
    STEPS,
)


@dataclass(frozen=True, kw_only=True)
class SystemProblem(IterativeProblem):
    """If a start or a coefficient is complex, every entry of `start` is, and so is the solve."""

    kind = "system"
    required = ("equations", "start")
    optional = ("domain",)

    equations: tuple[Expression, ...]
    start: dict[str, Any]  # floats, or complex numbers
    domain: dict[str, Bounds]
    mode: str = MODE.default
    steps: int = STEPS.default
    rounds: int = ROUNDS.default
    method: str | None = None
    damping: float | None = None

    @staticmethod
    def read(source: Mapping[str, Any]) -> dict[str, Any]:
        start = as_table(source, "start", as_complex, "x = 0.5")
        domain = as_table(source, "domain", as_bounds, "x = [-1, 1]") if "domain" in source else {}
        has_complex_start = any(isinstance(value, complex) for value in start.values())
        equations = parse_system(source["equations"], list(start), has_complex_start)
        if has_complex_start or any(equation.is_complex for equation in equations):
            check_analytic(equations)
            if domain or source.get("mode") == "coherent":
                real_only = "a domain" if domain else "mode = coherent"
                raise InputError(f"{real_only} needs real unknowns, but this problem is complex. Drop it.")
            start = {name: complex(value) for name, value in start.items()}
        for name, (low, high) in domain.items():
            if not low <= start.get(name, math.nan).real <= high:
                raise InputError(f"{name} needs a start inside its domain, [{low:g}, {high:g}].")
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

    @property
    def is_complex(self) -> bool:
        return isinstance(next(iter(self.start.values())), complex)

    def values(self, x: np.ndarray) -> np.ndarray:
        point = dict(zip(self.start, x))
        return np.array([equation.value(point) for equation in self.equations])

    def jacobian(self, x: np.ndarray) -> np.ndarray:
        point = dict(zip(self.start, x))
        return np.array([equation.linearise(point)[1] for equation in self.equations])

    def point(self, x: np.ndarray) -> dict[str, Any]:
        """Each unknown's value as plain data: a complex one becomes [real, imaginary]."""
        return dict(
            zip(self.start, (np.column_stack([x.real, x.imag]) if np.iscomplexobj(x) else x).tolist())
        )


def parse_system(
    equations: object, unknowns: Sequence[str], lone_unit: bool = False
) -> tuple[Expression, ...]:
    """The equations, which must use every unknown. With `lone_unit`, i, j or I may be the imaginary unit."""
    texts = [equations] if isinstance(equations, str) else as_items("equations", equations)
    parsed = tuple(parse(text, unknowns, imaginary=True, lone_unit=lone_unit) for text in texts)
    used = {name for equation in parsed for name in equation.symbols()}
    if unused := [name for name in unknowns if name not in used]:
        raise InputError(f"the unknown {unused[0]!r} is in no equation. Remove it, or check its spelling.")
    return parsed
