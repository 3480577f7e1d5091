"""Poisson's equation on an interval or a rectangle."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from qnewton.errors import InputError
from qnewton.problems.expression import Expression
from qnewton.problems.kinds.base import IterativeProblem
from qnewton.problems.kinds.fields import Bounds, as_bounds, as_number, as_table
from qnewton.problems.parser import parse


@dataclass(frozen=True, kw_only=True)
class PoissonProblem(IterativeProblem):
    """The Laplacian of u is `function`, which the file calls `source`."""

    kind = "poisson"
    required = ("source", "domain")

    function: Expression
    domain: dict[str, Bounds]
    grid_qubits: int
    order: int
    boundary: str

    @staticmethod
    def read(source: Mapping[str, Any]) -> dict[str, Any]:
        domain = as_table(source, "domain", as_bounds, "x = [0, 1]")
        if len(domain) > 2:
            raise InputError(
                f"a poisson problem takes one or two variables, but the domain has {', '.join(domain)}."
            )
        for name, (low, high) in domain.items():
            if not 1e-30 <= high - low <= 1e30:
                raise InputError(
                    f"the domain of {name} must be 1e-30 to 1e30 wide, not {high - low:g}. Change the units."
                )
        text = source["source"]
        if not isinstance(text, str):
            text = repr(as_number("source, unless it is text,", text))
        return {"function": parse(text, domain), "domain": domain}
