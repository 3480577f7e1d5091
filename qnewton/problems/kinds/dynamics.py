"""The motion of a chain of springs."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from qnewton.errors import InputError
from qnewton.problems.kinds.chain import ChainProblem, as_quantities, read_chain


@dataclass(frozen=True, kw_only=True)
class DynamicsProblem(ChainProblem):
    kind = "dynamics"
    required = ("stiffness", "position", "time", "time_steps")
    optional = ("masses", "velocity")

    masses: np.ndarray
    position: np.ndarray
    velocity: np.ndarray
    time: float
    time_steps: int
    order: int
    window: int | None = None

    @staticmethod
    def read(source: Mapping[str, Any]) -> dict[str, Any]:
        position = as_quantities("position", source["position"])

        def per_mass(key: str, default: float) -> np.ndarray:
            value = source.get(key, default)
            numbers = as_quantities(key, value if isinstance(value, list) else [value] * len(position))
            if len(numbers) != len(position):
                raise InputError(
                    f"{key} has length {len(numbers)}, but position has length {len(position)}. "
                    "Give one entry for each mass."
                )
            return numbers

        masses, velocity = per_mass("masses", 1.0), per_mass("velocity", 0.0)
        if masses.min() < 1e-30:
            raise InputError(f"masses must be positive, and at least 1e-30, but one is {masses.min():g}.")
        return {
            **read_chain(source, len(position)),
            "masses": masses,
            "position": position,
            "velocity": velocity,
        }

    def __post_init__(self) -> None:
        if not np.abs(self.forces(self.position)).max() < 1e100:
            raise InputError("the springs' forces at the start are over 1e100. Change the units.")
