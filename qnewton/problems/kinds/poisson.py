"""Poisson's equation on an interval or a rectangle."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from qnewton.errors import InputError, LimitError
from qnewton.problems.expression import Expression
from qnewton.problems.kinds.base import IterativeProblem
from qnewton.problems.kinds.fields import Bounds, as_bounds, as_number, as_table
from qnewton.problems.names import Unknowns
from qnewton.problems.parser import parse

UNKNOWN = "u"
DEFAULT_ACCURACY = 1e-3  # of the `solution` stage, and of a run on a large grid

_SMALL_QUBITS = {1: 7, 2: 5}  # by the number of variables
_MAX_INTEGRALS = 32
_LARGE_GRID_ROUNDS = 6


@dataclass(frozen=True, kw_only=True)
class PoissonProblem(IterativeProblem):
    """The Laplacian of u is `function`, which the file calls `source`.

    Attributes:
        guess: The starting u, if it is not zero.
        integrals: The weight w of each integral of w u that is wanted.
    """

    kind = "poisson"
    required = ("source", "domain")
    optional = ("guess", "integrals")

    function: Expression
    domain: dict[str, Bounds]
    guess: Expression | None = None
    integrals: dict[str, Expression] = field(default_factory=dict)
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
        names = [*domain] if Unknowns(domain).find(UNKNOWN) else [*domain, UNKNOWN]

        def of_place(what: str, value: object) -> Expression:
            found = _expression(what, value, names)
            if not domain.keys() >= {*found.symbols()}:
                raise InputError(f"{what} may depend on {' and '.join(domain)}, but not on u. Leave u out.")
            return found

        fields = {"function": _expression("source", source["source"], names), "domain": domain}
        if "guess" in source:
            fields["guess"] = of_place("guess", source["guess"])
        if source.get("integrals", {}) != {}:
            fields["integrals"] = as_table(source, "integrals", of_place, 'total = "1"')
            if len(source["integrals"]) > _MAX_INTEGRALS:
                raise LimitError(f"integrals is over the limit of {_MAX_INTEGRALS} entries. Ask for fewer.")
        return fields

    @property
    def is_nonlinear(self) -> bool:
        """Whether the source depends on the solution. If the domain has a variable u, it does not."""
        return UNKNOWN not in self.domain and UNKNOWN in self.function.symbols()

    @property
    def is_small(self) -> bool:
        """Whether a run holds all of the grid's modes, and brings the residual itself down to `tol`."""
        return self.grid_qubits <= _SMALL_QUBITS[len(self.domain)]

    @property
    def expected_rounds(self) -> int:
        usual = super().expected_rounds
        return usual if self.is_small or self.tol else min(usual, _LARGE_GRID_ROUNDS)


def _expression(what: str, value: object, names: Collection[str]) -> Expression:
    return parse(
        value if isinstance(value, str) else repr(as_number(f"{what}, unless it is text,", value)), names
    )
