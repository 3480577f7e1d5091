"""The question whether a function has a root, on a domain or among the user's own points."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from qnewton.errors import InputError
from qnewton.problems.algebra import with_cotangents
from qnewton.problems.expression import Expression
from qnewton.problems.kinds.base import Problem
from qnewton.problems.kinds.fields import Bounds, as_bounds, as_items, as_numbers, as_table
from qnewton.problems.parser import parse
from qnewton.problems.settings import (
    CONFIDENCE,
    GRID,
    ISOLATE,
    MARGIN,
)

_SLIVER = 2.0**-10
_TINY = 1e-290


@dataclass(frozen=True, kw_only=True)
class DetectingProblem(Problem):
    domain: dict[str, Bounds]
    grid_qubits: int | None = None
    margin: float = MARGIN.default
    confidence: float = CONFIDENCE.default


@dataclass(frozen=True, kw_only=True)
class RootProblem(DetectingProblem):
    """With `points`, which has a row for each, `domain` is the box round them on which f is fitted."""

    kind = "roots"
    required = ("function",)
    optional = ("domain", "points")

    function: Expression
    points: np.ndarray | None = None
    grid: str = GRID.default
    isolate: bool = ISOLATE.default

    @staticmethod
    def read(source: Mapping[str, Any]) -> dict[str, Any]:
        domain = as_table(source, "domain", as_bounds, "x = [-1, 1]") if "domain" in source else {}
        if "points" not in source:
            if not domain:
                raise InputError("a roots problem needs domain, or points.")
            if source.get("isolate") and len(domain) > 1:
                raise InputError(f"isolate takes one unknown, but the domain has {', '.join(domain)}.")
            return {"function": with_cotangents(parse(source["function"], domain)), "domain": domain}

        if clashes := [key for key in ("grid", "grid_qubits", "isolate") if source.get(key)]:
            raise InputError(f"{clashes[0]} works on a whole domain, not on points. Remove one of the two.")
        columns = _columns(source, list(domain))
        return {
            "function": with_cotangents(parse(source["function"], columns)),
            "domain": {name: _extent(name, column, domain.get(name)) for name, column in columns.items()},
            "points": np.column_stack(list(columns.values())),
        }


def _columns(source: Mapping[str, Any], names: list[str]) -> dict[str, list[float]]:
    """Each unknown's coordinates. With no table or domain to order the unknowns, they go alphabetically."""
    if isinstance(source["points"], dict):
        table = as_table(source, "points", as_numbers, "x = [0, 0.5, 2]")
        if names and set(names) != set(table):
            raise InputError(f"the points have {', '.join(table)}, but the domain has {', '.join(names)}.")
        if len(counts := {len(column) for column in table.values()}) > 1:
            raise InputError(f"the points need lists of one length, but they have {sorted(counts)} entries.")
        return {name: table[name] for name in names or table}

    names = names or sorted(parse(source["function"]).symbols(), key=_alphabetical) or ["x"]
    items = as_items("points", source["points"])
    rows = [as_numbers("points", item if isinstance(item, list) else [item]) for item in items]
    if len(names) == len(rows) == 1:  # one line of a file
        return {names[0]: rows[0]}
    for number, row in enumerate(rows, 1):
        if len(row) != len(names):
            raise InputError(
                f"each point needs a row with a number for {', '.join(names)}, but point {number} is {row}."
            )
    return dict(zip(names, map(list, zip(*rows))))


def _alphabetical(name: str) -> tuple[str, int, str]:
    """x2 comes before x10."""
    return name.rstrip("0123456789"), len(name), name


def _extent(name: str, column: list[float], allowed: Bounds | None) -> Bounds:
    low, high = min(column), max(column)
    floor, ceiling = allowed or (-np.inf, np.inf)
    if low < floor or high > ceiling:
        raise InputError(
            f"a point has {name} = {low if low < floor else high:g}, outside its domain, "
            f"[{floor:g}, {ceiling:g}]. Widen the domain, or leave it out."
        )
    # Coordinates that are all the same, or nearly, still need an interval for f to be fitted on.
    if high - low > max(1e-12 * abs(low), _TINY):
        return low, high
    reach = _SLIVER * (abs(low) if abs(low) > _TINY else 1)
    return max(low - reach, floor), min(high + reach, ceiling)
