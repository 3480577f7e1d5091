"""The equilibrium of a loaded chain of springs."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from qnewton.errors import InputError
from qnewton.problems.kinds.chain import ChainProblem, as_quantities, read_chain
from qnewton.problems.settings import (
    MODE,
    STEPS,
)


@dataclass(frozen=True, kw_only=True)
class SpringsProblem(ChainProblem):
    kind = "springs"
    required = ("stiffness", "loads")

    loads: np.ndarray
    mode: str = MODE.default
    steps: int = STEPS.default
    rounds: int

    @staticmethod
    def read(source: Mapping[str, Any]) -> dict[str, Any]:
        loads = as_quantities("loads", source["loads"])
        chain = read_chain(source, len(loads))
        if source.get("boundary") == "ring" and abs(loads.sum()) > 1e-12 * np.abs(loads).sum():
            raise InputError(
                f"the ring has no equilibrium: its loads sum to {loads.sum():.6g}, so it accelerates as a "
                'whole. Make them sum to zero, or use boundary = "walls".'
            )
        return {**chain, "loads": loads}
