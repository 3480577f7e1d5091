"""The T gates that a routine would need in a fault-tolerant machine."""

import math
from typing import NamedTuple

from qnewton.errors import InputError, suggestion
from qnewton.gates.routine import Routine

_ANGLE_ROUNDING = 1e-12  # an angle this close to a multiple of pi/4, in those units, is taken for one


class RotationModel(NamedTuple):
    """A rotation synthesised to an error e takes about `slope` log2(1/e) + `offset` T gates."""

    slope: float
    offset: float


ROTATION_MODELS = {
    # Ross and Selinger, arXiv:1403.2975: Clifford+T gates alone, with no ancilla or measurement.
    "ross-selinger": RotationModel(3.0, 0.0),
    # Bocharov, Roetteler and Svore, arXiv:1404.5320: the mean count with an ancilla, measured until success.
    "repeat-until-success": RotationModel(1.149, 9.2),
    # Kliuchnikov, Lauter, Minko, Paetznick and Petit, arXiv:2203.10064: the mean count for a random mix
    # of circuits that measure an ancilla once and then correct. Its error is in the diamond norm.
    "mixed-fallback": RotationModel(0.53, 4.86),
}
DEFAULT_ROTATION_MODEL = "ross-selinger"


def check_rotation_model(model: object) -> None:
    if not isinstance(model, str) or model not in ROTATION_MODELS:
        raise InputError(
            f"rotation_model must be one of {', '.join(ROTATION_MODELS)}, not {model!r}."
            f"{suggestion(model, ROTATION_MODELS)}"
        )


def non_clifford(routine: Routine) -> tuple[int, int]:
    """How many rotations are one T gate (an odd multiple of pi/4), and how many need synthesis."""
    exact = arbitrary = 0
    for part, uses in routine.uses().items():
        for op in part.ops:
            if op.angle is None:
                continue
            multiple = 4 * op.angle / math.pi
            if abs(multiple - round(multiple)) > _ANGLE_ROUNDING:
                arbitrary += uses
            elif round(multiple) % 2:
                exact += uses
    return exact, arbitrary


def t_count(routine: Routine, eps: float, model: str = DEFAULT_ROTATION_MODEL) -> int:
    """An estimate for synthesising all the rotations to a total error of `eps`, shared equally among them."""
    check_rotation_model(model)
    slope, offset = ROTATION_MODELS[model]
    exact, arbitrary = non_clifford(routine)
    return exact + arbitrary * math.ceil(slope * (math.log2(max(arbitrary, 1)) - math.log2(eps)) + offset)
