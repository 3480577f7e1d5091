"""The kinds of problem, each made from the keys of a problem file and checked as it is made."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from numbers import Real
from typing import Any, ClassVar, TypeVar

import numpy as np

from qnewton.errors import InputError
from qnewton.problems.expression import Expression
from qnewton.problems.parser import parse
from qnewton.problems.settings import SETTINGS

Bounds = tuple[float, float]
_Value = TypeVar("_Value")


@dataclass(frozen=True, kw_only=True)
class Problem(ABC):
    """`source` holds the keys as plain data, from which `make_problem` makes the same problem again."""

    kind: ClassVar[str]
    required: ClassVar[tuple[str, ...]]
    optional: ClassVar[tuple[str, ...]] = ()

    source: dict[str, Any]
    shots: int | None = None
    seed: int | None = None
    eps: float | None = None
    phase_solver: str = "nlft"

    @staticmethod
    @abstractmethod
    def read(source: Mapping[str, Any]) -> dict[str, Any]:
        """The fields that come from the keys which are not settings."""


@dataclass(frozen=True, kw_only=True)
class RootProblem(Problem):
    kind = "roots"
    required = ("function", "domain")

    function: Expression
    unknown: str
    bounds: Bounds
    grid: str = "chebyshev"
    grid_qubits: int | None = None
    margin: float = 0.01
    confidence: float = 0.99

    @staticmethod
    def read(source: Mapping[str, Any]) -> dict[str, Any]:
        domain = _table(source, "domain", _bounds, "x = [-1, 1]")
        if len(domain) != 1:
            raise InputError(f"root detection takes one unknown, but the domain has {', '.join(domain)}.")
        [(unknown, bounds)] = domain.items()
        return {"function": parse(source["function"], domain), "unknown": unknown, "bounds": bounds}


@dataclass(frozen=True, kw_only=True)
class IterativeProblem(Problem):
    tol: float | None = None
    max_iterations: int = 50
    sigma_min: float | None = None


@dataclass(frozen=True, kw_only=True)
class SystemProblem(IterativeProblem):
    kind = "system"
    required = ("equations", "start")
    optional = ("domain",)

    equations: tuple[Expression, ...]
    start: dict[str, float]
    domain: dict[str, Bounds]
    mode: str = "hybrid"
    steps: int = 1
    rounds: int = 1

    @staticmethod
    def read(source: Mapping[str, Any]) -> dict[str, Any]:
        start = _table(source, "start", _number, "x = 0.5")
        domain = _table(source, "domain", _bounds, "x = [-1, 1]") if "domain" in source else {}
        for name, (low, high) in domain.items():
            if not low <= start.get(name, math.nan) <= high:
                raise InputError(f"{name} needs a start inside its domain, [{low:g}, {high:g}].")
        return {"equations": parse_system(source["equations"], list(start)), "start": start, "domain": domain}

    def values(self, x: np.ndarray) -> np.ndarray:
        point = dict(zip(self.start, x))
        return np.array([equation.value(point) for equation in self.equations])

    def jacobian(self, x: np.ndarray) -> np.ndarray:
        point = dict(zip(self.start, x))
        return np.array([equation.linearise(point)[1] for equation in self.equations])

    def point(self, x: np.ndarray) -> dict[str, float]:
        return dict(zip(self.start, x.tolist()))


@dataclass(frozen=True, kw_only=True)
class LinearProblem(IterativeProblem):
    kind = "linear"
    required = ("matrix", "rhs")

    matrix: np.ndarray
    rhs: np.ndarray

    @staticmethod
    def read(source: Mapping[str, Any]) -> dict[str, Any]:
        rows = [_numbers("each row of matrix", row) for row in _items("matrix", source["matrix"])]
        rhs = _numbers("rhs", source["rhs"])
        if {len(row) for row in rows} | {len(rhs)} != {len(rows)}:
            raise InputError(
                f"the matrix has {len(rows)} rows, so each row and rhs need {len(rows)} entries."
            )
        return {"matrix": np.array(rows), "rhs": np.array(rhs)}


_KINDS: dict[str, type[Problem]] = {kind.kind: kind for kind in (RootProblem, SystemProblem, LinearProblem)}


def make_problem(keys: Mapping[str, Any]) -> Problem:
    source = _plain(keys)
    if not isinstance(source.get("kind"), str) or source["kind"] not in _KINDS:
        raise InputError(f"a problem needs kind = one of {', '.join(_KINDS)}; it has {source.get('kind')!r}.")
    kind = _KINDS[source["kind"]]
    settings = {key: setting for key, setting in SETTINGS.items() if kind.kind in setting.kinds}
    known = ["kind", *kind.required, *kind.optional, *settings]
    if strangers := [key for key in source if key not in known]:
        raise InputError(f"a {kind.kind} problem has no key {strangers[0]!r}. It takes {', '.join(known)}.")
    if missing := [key for key in kind.required if key not in source]:
        raise InputError(f"a {kind.kind} problem needs {' and '.join(missing)}.")
    checked = {key: setting.check(key, source[key]) for key, setting in settings.items() if key in source}
    return kind(source=source, **kind.read(source), **checked)


def parse_system(equations: object, unknowns: Sequence[str]) -> tuple[Expression, ...]:
    """As many equations as unknowns, with every unknown used."""
    texts = [equations] if isinstance(equations, str) else _items("equations", equations)
    parsed = tuple(parse(text, unknowns) for text in texts)
    used = {name for equation in parsed for name in equation.symbols()}
    if unused := [name for name in unknowns if name not in used]:
        raise InputError(f"the unknown {unused[0]!r} is in no equation. Remove it, or check its spelling.")
    if len(parsed) != len(unknowns):
        raise InputError(
            f"Newton's method needs as many equations as unknowns, but has {len(parsed)} for {len(unknowns)}."
        )
    return parsed


def _plain(value: Any) -> Any:
    """Nested mappings, tuples and NumPy values as the dicts, lists and numbers of JSON."""
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items() if item is not None}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return value.tolist() if isinstance(value, np.ndarray | np.generic) else value


def _table(
    source: Mapping[str, Any], key: str, read: Callable[[str, Any], _Value], example: str
) -> dict[str, _Value]:
    table = source[key]
    if not isinstance(table, dict) or not table or not all(str(name).isidentifier() for name in table):
        raise InputError(f"{key} must give each unknown's name a value, as in {example}; it is {table!r}.")
    return {name: read(f"the {key} of {name}", value) for name, value in table.items()}


def _items(what: str, value: object) -> list[Any]:
    if not isinstance(value, list | tuple) or not value:
        raise InputError(f"{what} must be a non-empty list, not {value!r}.")
    return list(value)


def _number(what: str, value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, Real) or not abs(value) < 1e300:  # type: ignore[operator]
        raise InputError(f"{what} must be a finite real number, not {value!r}.")
    return float(value)


def _numbers(what: str, value: object) -> list[float]:
    return [_number(f"an entry of {what}", item) for item in _items(what, value)]


def _bounds(what: str, value: object) -> Bounds:
    ends = _numbers(what, value)
    if len(ends) != 2 or not ends[0] / 2 < ends[1] / 2:
        raise InputError(f"{what} must be two numbers, the lower first, not {value!r}.")
    return ends[0], ends[1]
