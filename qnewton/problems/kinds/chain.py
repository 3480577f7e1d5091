"""A chain of masses joined by equal nonlinear springs: its forces and their slopes."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.polynomial import Polynomial

from qnewton.errors import InputError, LimitError
from qnewton.problems.kinds.base import IterativeProblem
from qnewton.problems.kinds.fields import as_numbers
from qnewton.problems.settings import (
    CHAIN_BOUNDARY,
    CONFIDENCE,
    MAX_UNKNOWNS,
)

MAX_POWER = 9
_RANGE = 1e30


@dataclass(frozen=True, kw_only=True)
class ChainProblem(IterativeProblem):
    """Spring i joins mass i to mass i + 1. The walls count as one more mass in a ring, held at zero."""

    stiffness: np.ndarray
    count: int
    boundary: str = CHAIN_BOUNDARY.default
    method: str
    confidence: float = CONFIDENCE.default

    @cached_property
    def tension(self) -> Polynomial:
        """A spring's force as a function of its stretch."""
        return Polynomial([0, *self.stiffness])

    @cached_property
    def differences(self) -> np.ndarray:
        """The matrix that takes displacements to stretches."""
        ring = np.eye(self.count + (self.boundary == "walls"))
        return (np.roll(ring, 1, axis=1) - ring)[:, : self.count]

    @np.errstate(all="ignore")
    def forces(self, x: np.ndarray) -> np.ndarray:
        """The springs' force on each mass, for one set of displacements or a row of them per time."""
        return -self.tension(x @ self.differences.T) @ self.differences

    @np.errstate(all="ignore")
    def force_slopes(self, x: np.ndarray) -> np.ndarray:
        return -self.differences.T * self.tension.deriv()(self.differences @ x) @ self.differences


def read_chain(source: Mapping[str, Any], count: int) -> dict[str, Any]:
    """The fields of a chain of `count` masses."""
    stiffness = np.trim_zeros(as_quantities("stiffness", source["stiffness"]), "b")
    if not len(stiffness):
        raise InputError(
            "stiffness is all zeros, so there are no springs. Give [k1, k2, ...], as in [1, 0, 0.5]."
        )
    if len(stiffness) > MAX_POWER:
        raise LimitError(
            f"stiffness has {len(stiffness)} entries, over the limit of {MAX_POWER}. "
            "It holds one coefficient per power of the stretch, not one per spring."
        )
    if count > MAX_UNKNOWNS:
        raise LimitError(f"the chain has {count:,} masses, over the limit of {MAX_UNKNOWNS}. Use fewer.")
    if source.get("boundary") == "ring" and count < 2:
        raise InputError('a ring needs at least 2 masses. Add one, or use boundary = "walls".')
    return {"stiffness": stiffness, "count": count}


def as_quantities(key: str, value: object) -> np.ndarray:
    """Numbers whose products and powers stay within a double."""
    numbers = np.array(as_numbers(key, value))
    largest = np.abs(numbers).max()
    if largest and not 1 / _RANGE <= largest <= _RANGE:
        raise InputError(
            f"the largest entry of {key}, {largest:g}, lies outside 1e-30 to 1e30. Change the units."
        )
    return numbers
